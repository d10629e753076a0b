//! The encoders that the sequences use too, for a chip that is given by its data.

use super::uc82xx::{CascadeFlags, Planes, Polarity, PowerFlags};
use super::{MeasureFlags, PanelFlags, PanelOptions};
use crate::bytes::{at, head};
use crate::chip::ChipData;
use crate::chip::data::{RevisionReply, UltraChipData};
use crate::command::{
    Booster, Border, Command, Effect, FrameRate, Query, Revision, Sensor, Temperature, Vcom,
    Voltages, defined,
};
use crate::frame::geometry::Window;
use crate::input::{InputError, const_try, position, require, steps};

pub const FIRST_PLANE: u8 = 0x10;
pub const SECOND_PLANE: u8 = 0x13;
pub const READ_OTP: u8 = 0xa2;
/// The low bits of `50` for the usual 10 lines between VCOM and data.
pub const USUAL_INTERVAL: u8 = 7;

pub const fn panel_setting<C>(
    chip: &UltraChipData,
    flags: PanelFlags,
    options: PanelOptions,
) -> Command<'static, C> {
    let effect = if flags.contains(PanelFlags::RUN) { Effect::Alters } else { Effect::Runs };
    let command = Command::new(0x00, [flags.bits()], effect);
    match chip.option_bits {
        0 => command,
        bits => command.and(&[options.bits() & bits]),
    }
}

/// `00` with the second byte, if any, that a maker sends.
pub const fn panel_setting_with<C>(flags: PanelFlags, rest: &[u8]) -> Command<'static, C> {
    Command::new(0x00, [flags.bits()], Effect::Alters).and(head(rest, 1))
}

pub const fn power_setting<C>(
    chip: &UltraChipData,
    flags: PowerFlags,
    voltages: &Voltages<C>,
) -> Command<'static, C> {
    let [with_sources, fixed] = chip.power_bits;
    let supplies = if flags.contains(PowerFlags::INTERNAL_SOURCES) { with_sources } else { 0 };
    let source_count = if chip.is_black_and_white_only { 2 } else { 3 };
    Command::setting(0x01, [defined!(PowerFlags, flags) | supplies, fixed | voltages.gate])
        .and(head(&voltages.sources, source_count))
}

pub const fn power_off<C>() -> Command<'static, C> {
    Command::new(0x02, [], Effect::Runs)
}

pub const fn power_on<C>() -> Command<'static, C> {
    Command::new(0x04, [], Effect::Runs)
}

pub const fn booster_soft_start<C>(
    chip: &UltraChipData,
    booster: &Booster<C>,
) -> Command<'static, C> {
    let [a, b, c, _] = booster.codes;
    let command = Command::setting(0x06, [a, b, c]);
    // Its top bit is clear, so the fourth byte is not in use.
    if chip.has_long_booster { command.and(&[c]) } else { command }
}

pub const fn deep_sleep<C>() -> Command<'static, C> {
    Command::new(0x07, [0xa5], Effect::Sleeps)
}

pub const fn refresh<C>() -> Command<'static, C> {
    Command::new(0x12, [], Effect::Runs)
}

pub const fn auto_refresh<C>() -> Command<'static, C> {
    Command::new(0x17, [0xa5], Effect::Runs)
}

pub const fn frame_rate<C>(chip: &ChipData, rate: &FrameRate<C>) -> Command<'static, C> {
    Command::setting(0x30, [rate.codes(chip)[0]])
}

pub const fn temperature<C>(chip: &UltraChipData, sensor: Sensor) -> Query<C, Temperature> {
    let query = match sensor {
        Sensor::External => {
            Query::new(0x40, 2, |[whole, part, ..]| Temperature::from_register(whole, part & 0xe0))
        }
        // Seven bits of degrees, so bit 6 is the sign.
        _ if chip.senses_half_degrees => Query::new(0x40, 2, |[whole, part, ..]| {
            Temperature::from_register(((whole << 1) as i8 >> 1) as u8, part & 0x80)
        }),
        _ => Query::new(0x40, 2, |[whole, ..]| Temperature::from_register(whole, 0)),
    };
    query.with_effect(Effect::Measures)
}

pub const fn select_sensor<C>(sensor: Sensor, offset_code: u8) -> Command<'static, C> {
    Command::setting(0x41, [((matches!(sensor, Sensor::External) as u8) << 7) | offset_code])
}

pub const fn is_glass_intact<C>() -> Query<C, bool> {
    Query::new(0x44, 1, |[flags, ..]| flags & 1 != 0).with_effect(Effect::Measures)
}

/// The fields of `50`.
#[derive(Clone, Copy)]
pub struct Interval {
    /// As it is coded when white is one. The code is a pixel's, so it turns over with the polarity.
    border: u8,
    pub polarity: Polarity,
    lines_code: u8,
    /// A bit of its own in the two-byte form, and a code of its own on the UC8175.
    floats: bool,
    /// The two-byte form only.
    copies_new_plane: bool,
}

impl Interval {
    pub const fn new(planes: Planes, polarity: Polarity, border: Border, lines_code: u8) -> Self {
        Self { border: 0, polarity, lines_code, floats: false, copies_new_plane: false }
            .with_border(planes, border)
    }

    pub const fn decode(chip: &UltraChipData, parameters: &[u8]) -> Self {
        let (first, is_wide) = (at(parameters, 0), chip.has_wide_interval);
        let (border, polarity, lines_code) = match (is_wide, parameters) {
            (true, [_, lines_code, ..]) => ((first >> 4) & 3, first << 4, *lines_code),
            (true, _) => ((first >> 4) & 3, first << 4, USUAL_INTERVAL),
            (false, _) => (first >> 6, first, first & 0x0f),
        };
        let polarity = Polarity::from_bits_truncate(polarity);
        let (floats, copies_new_plane) =
            (is_wide && first & 0x80 != 0, is_wide && first & 0x08 != 0);
        Self {
            border: Self::turned(border, polarity),
            polarity,
            lines_code,
            floats,
            copies_new_plane,
        }
    }

    pub const fn with_border(mut self, planes: Planes, border: Border) -> Self {
        self.border = match (planes, border) {
            (Planes::ThreeColor, Border::Black) => 0,
            (Planes::ThreeColor, Border::White) | (Planes::BlackAndWhite, Border::Black) => 1,
            (Planes::ThreeColor, Border::Red) | (Planes::BlackAndWhite, Border::White) => 2,
            _ => 3,
        };
        self.floats = self.border == 3;
        self
    }

    pub const fn is_floating(self) -> bool {
        self.floats
    }

    const fn turned(border: u8, polarity: Polarity) -> u8 {
        if polarity.contains(Polarity::WHITE_IS_ONE) { border } else { 3 - border }
    }

    pub const fn command<C>(self, chip: &UltraChipData) -> Command<'static, C> {
        // On the UC8175 the others' code for floating is VCOM.
        let border = if self.floats && chip.is_black_and_white_only { 0 } else { self.border };
        let (border, polarity) =
            (Self::turned(border, self.polarity), defined!(Polarity, self.polarity));
        if !chip.has_wide_interval {
            return Command::new(
                0x50,
                [(border << 6) | polarity | self.lines_code],
                Effect::Alters,
            );
        }
        let switches = ((self.floats as u8) << 7) | ((self.copies_new_plane as u8) << 3);
        Command::new(
            0x50,
            [switches | (border << 4) | (polarity >> 4), self.lines_code],
            Effect::Alters,
        )
    }
}

pub const fn is_supply_low<C>() -> Query<C, bool> {
    Query::new(0x51, 1, |[flags, ..]| flags & 1 == 0).with_effect(Effect::Measures)
}

pub const fn non_overlap<C>(
    source_to_gate: u8,
    gate_to_source: u8,
) -> Result<Command<'static, C>, InputError> {
    let allowed = "a non-overlap period is 4 to 64 in steps of 4";
    let first = const_try!(steps(source_to_gate as i32, (4, 64, 4), allowed));
    let second = const_try!(steps(gate_to_source as i32, (4, 64, 4), allowed));
    Ok(Command::setting(0x60, [(first << 4) | second]))
}

pub const fn revision<C>(chip: &UltraChipData) -> Query<C, Revision> {
    match chip.revision {
        RevisionReply::Waveform => Query::new(0x70, 2, |[low, high, ..]| Revision {
            chip: None,
            waveform: u32::from_le_bytes([low, high, 0, 0]),
        }),
        RevisionReply::ShortWaveform => {
            Query::new(0x70, 1, |[waveform, ..]| Revision { chip: None, waveform: waveform.into() })
        }
        RevisionReply::ShortWaveformThenChip => Query::new(0x70, 2, |[waveform, chip, ..]| {
            Revision { chip: Some(chip & 0x0f), waveform: waveform.into() }
        }),
        RevisionReply::ProductWaveformChip => {
            Query::new(0x70, 7, |[_, _, _, high, middle, low, chip, ..]| Revision {
                chip: Some(chip),
                waveform: u32::from_be_bytes([0, high, middle, low]),
            })
        }
        RevisionReply::ChipThenWaveform => {
            Query::new(0x70, 5, |[_, chip, low, middle, high, ..]| Revision {
                chip: Some(chip),
                waveform: u32::from_le_bytes([low, middle, high, 0]),
            })
        }
    }
}

/// `71`, with its reply as it comes.
pub const fn status<C>() -> Query<C, u8> {
    Query::new(0x71, 1, |[bits, ..]| bits)
}

pub const fn otp_crc<C>() -> Query<C, u16> {
    Query::new(0x72, 2, |[high, low, ..]| u16::from_be_bytes([high, low]))
        .with_effect(Effect::Measures)
}

pub const fn measure_vcom<C>(
    seconds: u8,
    flags: MeasureFlags,
) -> Result<Command<'static, C>, InputError> {
    let time = const_try!(position(
        seconds as u16,
        &[3, 5, 8, 10],
        "VCOM is measured for 3, 5, 8 or 10 s"
    ));
    Ok(Command::new(0x80, [(time << 4) | defined!(MeasureFlags, flags)], Effect::Measures))
}

/// `81`, with its reply as it comes.
pub const fn measured_vcom<C>() -> Query<C, u8> {
    Query::new(0x81, 1, |[code, ..]| code)
}

pub const fn vcom<C>(vcom: &Vcom<C>) -> Command<'static, C> {
    Command::setting(0x82, [vcom.code])
}

/// The widths of a chip's coordinates. It is all that a window needs of the chip's data, which therefore
/// stays out of flash.
#[derive(Clone, Copy)]
pub struct Coordinates {
    source_bytes: u8,
    gate_bytes: u8,
}

impl Coordinates {
    #[inline(always)]
    pub const fn of(chip: &UltraChipData) -> Self {
        Self { source_bytes: chip.source_bytes, gate_bytes: chip.gate_bytes }
    }

    const fn put<C>(command: Command<'static, C>, value: u16, bytes: u8) -> Command<'static, C> {
        if bytes == 2 { command.and(&value.to_be_bytes()) } else { command.and(&[value as u8]) }
    }

    pub const fn pair<C>(self, opcode: u8, source: u16, gate: u16) -> Command<'static, C> {
        Self::put(
            Self::put(Command::new(opcode, [], Effect::Alters), source, self.source_bytes),
            gate,
            self.gate_bytes,
        )
    }

    pub const fn resolution<C>(self, whole: Window) -> Command<'static, C> {
        self.pair(0x61, whole.right as u16 * 8, whole.bottom)
    }

    /// `14` or `15`, up to its pixels. `plane` is the opcode for the whole plane.
    pub const fn windowed_write<C>(self, plane: u8, window: Window) -> Command<'static, C> {
        let command = self.pair(
            if plane == FIRST_PLANE { 0x14 } else { 0x15 },
            window.left as u16 * 8,
            window.top,
        );
        Self::put(
            Self::put(command, window.columns() as u16 * 8, self.source_bytes),
            window.rows() as u16,
            self.gate_bytes,
        )
    }

    pub const fn window<C>(self, window: Window, scan_all: bool) -> Command<'static, C> {
        let command = Self::put(
            Command::new(0x90, [], Effect::Alters),
            window.left as u16 * 8,
            self.source_bytes,
        );
        let command =
            Self::put(command, (window.right as u16 * 8).saturating_sub(1), self.source_bytes);
        let command = Self::put(command, window.top, self.gate_bytes);
        Self::put(command, window.bottom.saturating_sub(1), self.gate_bytes).and(&[scan_all as u8])
    }
}

pub const fn enter_window<C>() -> Command<'static, C> {
    Command::new(0x91, [], Effect::Alters)
}

pub const fn leave_window<C>() -> Command<'static, C> {
    Command::new(0x92, [], Effect::Alters)
}

pub const fn cascade<C>(flags: CascadeFlags) -> Command<'static, C> {
    Command::setting(0xe0, [defined!(CascadeFlags, flags)])
}

pub const fn power_saving<C>(
    vcom_width: u8,
    source_width: u8,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require(vcom_width < 16 && source_width < 16, "a power-saving width is 0 to 15"));
    Ok(Command::setting(0xe3, [(vcom_width << 4) | source_width]))
}

pub const fn force_temperature<C>(temperature: Temperature) -> Command<'static, C> {
    Command::setting(0xe5, [temperature.celsius() as u8])
}
