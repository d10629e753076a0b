//! The encoders that the sequences use too, for a chip that is given by its data.

use super::{BorderDrive, EntryMode, GateOrder, Plane, PlaneUse, Sleep, Stages};
use crate::chip::ChipData;
use crate::chip::data::{SolomonData, SourceSelect};
use crate::chip::scale::BoosterScale;
use crate::command::{
    Booster, Command, DisplayOptions, Effect, FrameRate, Query, REPLY_CAPACITY, Sensor,
    Temperature, Vcom, Voltages, defined,
};
use crate::input::{InputError, const_try, steps};

pub const fn gates<C>(chip: &SolomonData, count: u16, order: GateOrder) -> Command<'static, C> {
    let command =
        Addresses::of(chip).y(Command::new(0x01, [], Effect::Alters), count.saturating_sub(1));
    command.and(&[defined!(GateOrder, order)])
}

pub const fn gate_voltage<C>(voltages: &Voltages<C>) -> Command<'static, C> {
    Command::setting(0x03, [voltages.gate])
}

pub const fn source_voltages<C>(voltages: &Voltages<C>) -> Command<'static, C> {
    Command::setting(0x04, voltages.sources)
}

pub const fn booster_soft_start<C>(chip: &ChipData, booster: &Booster<C>) -> Command<'static, C> {
    match chip.scales.booster {
        Some(BoosterScale::Levels(fixed)) => Command::setting(0x0c, fixed).and(&[booster.codes[0]]),
        _ => Command::setting(0x0c, booster.codes),
    }
}

pub const fn deep_sleep<C>(chip: &SolomonData, sleep: Sleep) -> Command<'static, C> {
    // The chips with one plane have only the first bit.
    Command::new(0x10, [if chip.has_one_plane { 1 } else { sleep as u8 }], Effect::Sleeps)
}

pub const fn entry_mode<C>(mode: EntryMode) -> Command<'static, C> {
    Command::new(0x11, [defined!(EntryMode, mode)], Effect::Alters)
}

pub const fn soft_reset<C>() -> Command<'static, C> {
    Command::new(0x12, [], Effect::Runs)
}

pub const fn detect_low_supply<C>(millivolts: u16) -> Result<Command<'static, C>, InputError> {
    let allowed = "the low-supply level is 2200 to 2600 mV in steps of 100";
    let code = const_try!(steps(millivolts as i32, (2200, 2600, 100), allowed));
    Ok(Command::new(0x15, [3 + code], Effect::Measures))
}

pub const fn select_sensor<C>(sensor: Sensor) -> Command<'static, C> {
    Command::setting(0x18, [if matches!(sensor, Sensor::Internal) { 0x80 } else { 0x48 }])
}

pub const fn force_temperature<C>(
    chip: &SolomonData,
    temperature: Temperature,
) -> Command<'static, C> {
    match chip.has_whole_degrees {
        true => Command::setting(0x1a, [temperature.celsius() as u8]),
        false => Command::setting(0x1a, (temperature.sixteenths() << 4).to_be_bytes()),
    }
}

pub const fn temperature<C>(chip: &SolomonData) -> Query<C, Temperature> {
    let len = if chip.has_whole_degrees { 1 } else { 2 };
    Query::new(0x1b, len, |[whole, part, ..]| Temperature::from_register(whole, part))
}

pub const fn activate<C>() -> Command<'static, C> {
    Command::new(0x20, [], Effect::Runs)
}

pub const fn plane_use<C>(
    chip: &SolomonData,
    black_and_white: PlaneUse,
    red: PlaneUse,
    is_inset: bool,
) -> Command<'static, C> {
    let command = Command::new(0x21, [((red as u8) << 4) | black_and_white as u8], Effect::Alters);
    match chip.source_select {
        SourceSelect::Absent => command,
        SourceSelect::Zero => command.and(&[0]),
        SourceSelect::Inset => command.and(&[(is_inset as u8) << 7]),
    }
}

pub const fn stages<C>(stages: Stages) -> Command<'static, C> {
    Command::setting(0x22, [stages.bits()])
}

pub const fn plane_opcode(plane: Plane) -> u8 {
    if matches!(plane, Plane::Red) { 0x26 } else { 0x24 }
}

pub const fn measure_vcom<C>() -> Command<'static, C> {
    Command::new(0x28, [], Effect::Runs)
}

pub const fn vcom_measuring_time<C>(seconds: u8) -> Result<Command<'static, C>, InputError> {
    let code = const_try!(steps(seconds as i32, (1, 16, 1), "VCOM is measured for 1 to 16 s"));
    Ok(Command::setting(0x29, [0x40 | code]))
}

pub const fn vcom<C>(vcom: &Vcom<C>) -> Command<'static, C> {
    Command::setting(0x2c, [vcom.code])
}

/// `2D`, with its reply as it comes.
pub const fn display_options<C>(chip: &SolomonData) -> Query<C, [u8; REPLY_CAPACITY]> {
    Query::new(0x2d, if chip.has_short_options { 8 } else { 11 }, |reply| reply)
}

pub const fn decode_options(
    data: &ChipData,
    chip: &SolomonData,
    reply: [u8; REPLY_CAPACITY],
) -> DisplayOptions {
    let [select, vcom, a, b, c, d, e, f, g, h, i] = reply;
    let (display_mode, version) = match chip.has_short_options {
        true => ([a, b, c, d, 0], [0, 0, e, f]),
        false => ([a, b, c, d, e], [f, g, h, i]),
    };
    DisplayOptions {
        uses_spare_vcom: select & 0x80 != 0,
        vcom_millivolts: crate::command::vcom_millivolts(data, vcom),
        display_mode,
        waveform_version: u32::from_be_bytes(version),
    }
}

/// `2F`, with its reply as it comes.
pub const fn status<C>() -> Query<C, u8> {
    Query::new(0x2f, 1, |[bits, ..]| bits)
}

/// `2F` after `15`.
pub const fn is_supply_low<C>() -> Query<C, bool> {
    status::<C>().with_decoder(|[bits, ..]| bits & 0x10 != 0)
}

pub const fn compute_otp_crc<C>() -> Command<'static, C> {
    Command::new(0x34, [], Effect::Measures)
}

pub const fn otp_crc<C>() -> Query<C, u16> {
    Query::new(0x35, 2, |[high, low, ..]| u16::from_be_bytes([high, low]))
}

pub const fn dummy_lines<C>(chip: &ChipData, rate: &FrameRate<C>) -> Command<'static, C> {
    Command::setting(0x3a, [rate.codes(chip)[0]])
}

pub const fn gate_line_width<C>(chip: &ChipData, rate: &FrameRate<C>) -> Command<'static, C> {
    Command::setting(0x3b, [rate.codes(chip)[1]])
}

pub const fn border<C>(chip: &SolomonData, drive: BorderDrive) -> Command<'static, C> {
    let through_red = chip.has_border_red_bit && (drive as u8) < 4;
    Command::setting(0x3c, [drive as u8 | ((through_red as u8) << 2)])
}

pub const WAVEFORM_END: u8 = 0x3f;

pub const fn waveform_end<C>(keep_level: bool) -> Command<'static, C> {
    Command::setting(WAVEFORM_END, [if keep_level { 0x07 } else { 0x22 }])
}

/// The widths of a chip's RAM addresses. It is all that a window needs of the chip's data, which
/// therefore stays out of flash.
#[derive(Clone, Copy)]
pub struct Addresses {
    x_counts_pixels: bool,
    has_short_y: bool,
}

impl Addresses {
    #[inline(always)]
    pub const fn of(chip: &SolomonData) -> Self {
        Self { x_counts_pixels: chip.x_counts_pixels, has_short_y: chip.has_short_y }
    }

    const fn x<C>(self, command: Command<'static, C>, x: u16) -> Command<'static, C> {
        if self.x_counts_pixels {
            command.and(&x.to_le_bytes())
        } else {
            command.and(&[(x / 8) as u8])
        }
    }

    const fn y<C>(self, command: Command<'static, C>, y: u16) -> Command<'static, C> {
        if self.has_short_y { command.and(&[y as u8]) } else { command.and(&y.to_le_bytes()) }
    }

    pub const fn x_range<C>(self, first: u16, last: u16) -> Command<'static, C> {
        // The higher end is its column's last pixel.
        let (first, last) = if first <= last { (first, last | 7) } else { (first | 7, last) };
        self.x(self.x(Command::new(0x44, [], Effect::Alters), first), last)
    }

    pub const fn y_range<C>(self, first: u16, last: u16) -> Command<'static, C> {
        self.y(self.y(Command::new(0x45, [], Effect::Alters), first), last)
    }

    pub const fn x_address<C>(self, x: u16) -> Command<'static, C> {
        self.x(Command::new(0x4e, [], Effect::Alters), x)
    }

    pub const fn y_address<C>(self, y: u16) -> Command<'static, C> {
        self.y(Command::new(0x4f, [], Effect::Alters), y)
    }
}

pub const fn analog_block<C>() -> Command<'static, C> {
    Command::setting(0x74, [0x54])
}

pub const fn digital_block<C>() -> Command<'static, C> {
    Command::setting(0x7e, [0x3b])
}
