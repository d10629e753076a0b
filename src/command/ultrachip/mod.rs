//! The commands that the UltraChips share. The submodules hold the rest. Sending one that the chip
//! lacks is an `Err`.

pub(crate) mod encode;
pub mod uc8159;
pub mod uc81xx;
pub mod uc8253;
pub mod uc82xx;

use bitflags::bitflags;
use embedded_graphics_core::primitives::Rectangle;

use self::encode::Coordinates;
use super::{
    Booster, Command, Effect, FrameRate, Query, Revision, Sensor, Status, Temperature, Vcom,
    vcom_millivolts,
};
use crate::chip::data::UltraChipData;
use crate::chip::{Chip, UltraChip};
use crate::frame::geometry::Window;
use crate::input::{InputError, const_try, require, steps};

bitflags! {
    /// The first byte of [`panel_setting`].
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct PanelFlags: u8 {
        /// RES1: with `RESOLUTION_LOW`, picks a preset size, which [`resolution`] overrides.
        const RESOLUTION_HIGH = 0x80;
        /// RES0.
        const RESOLUTION_LOW = 0x40;
        /// REG: the waveform comes from the registers.
        const REGISTER_WAVEFORM = 0x20;
        /// KW: the planes hold the old and the new picture, not black and red.
        const BLACK_AND_WHITE = 0x10;
        /// UD: the first row goes to the first gate.
        const SCAN_UP = 0x08;
        /// SHL: the first pixel goes to the first source.
        const SHIFT_RIGHT = 0x04;
        /// SHD_N: the booster may run.
        const BOOSTER = 0x02;
        /// RST_N: without it, the command is a soft reset.
        const RUN = 0x01;
    }

    /// The second byte of [`panel_setting`]. The UC8159's sheet defines none of these.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct PanelOptions: u8 {
        /// UC8159: the waveform comes from the registers, as in OpenEPaperLink's firmware. It is
        /// not sent to other chips.
        const UC8159_REGISTER_WAVEFORM = 0x80;
        /// VCMZ: VCOM always floats.
        const FLOAT_VCOM = 0x10;
        /// TS_AUTO: the temperature is sensed before the booster starts.
        const SENSE_AT_POWER_ON = 0x08;
        /// TIEG: VGL is grounded after power-off.
        const GROUND_GATES = 0x04;
        /// NORG: VCOM is grounded outside a refresh.
        const GROUND_IDLE_VCOM = 0x02;
        /// VC_LUTZ: VCOM floats after a refresh.
        const FLOAT_VCOM_AFTER_REFRESH = 0x01;
    }

    /// The switches of [`measure_vcom`].
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct MeasureFlags: u8 {
        /// XON: all gates are on.
        const ALL_GATES_ON = 0x08;
        /// AMVS: the sources carry the red voltage, not 0 V.
        const DRIVE_SOURCES = 0x04;
        /// AMV: the result is an analogue signal.
        const ANALOG = 0x02;
        /// AMVE: the measurement starts.
        const START = 0x01;
    }
}

/// `00` PSR.
pub const fn panel_setting<C: Chip<Family = UltraChip>>(
    flags: PanelFlags,
    options: PanelOptions,
) -> Command<'static, C> {
    encode::panel_setting(UltraChipData::of::<C>(), flags, options)
}

/// `02` POF: switches the booster off.
pub const fn power_off<C: Chip<Family = UltraChip>>() -> Command<'static, C> {
    encode::power_off()
}

/// `03` PFS: the frames, 1 to 4, between the sources and the gates going off.
pub const fn power_off_sequence<C: Chip<Family = UltraChip>>(
    frames: u8,
) -> Result<Command<'static, C>, InputError> {
    let code =
        const_try!(steps(frames as i32, (1, 4, 1), "the power-off interval is 1 to 4 frames"));
    Ok(Command::setting(0x03, [code << 4]))
}

/// `04` PON: switches the booster on.
pub const fn power_on<C: Chip<Family = UltraChip>>() -> Command<'static, C> {
    encode::power_on()
}

/// `06` BTST.
pub const fn booster_soft_start<C: Chip<Family = UltraChip>>(
    booster: Booster<C>,
) -> Command<'static, C> {
    encode::booster_soft_start(UltraChipData::of::<C>(), &booster)
}

/// `07` DSLP: deep sleep, which loses RAM and ends only with a hardware reset.
pub const fn deep_sleep<C: Chip<Family = UltraChip>>() -> Command<'static, C> {
    encode::deep_sleep()
}

/// `10` DTM1: the old picture or the black plane; on the UC8159, the only plane.
pub const fn write_first_plane<C: Chip<Family = UltraChip>>(pixels: &[u8]) -> Command<'_, C> {
    Command::block(encode::FIRST_PLANE, pixels)
}

/// `11` DSP: whether a whole picture has arrived. If so, a refresh starts.
pub const fn data_stop<C: Chip<Family = UltraChip>>() -> Query<C, bool> {
    Query::new(0x11, 1, |[flags, ..]| flags & 0x80 != 0).with_effect(Effect::Runs)
}

/// `12` DRF: refreshes the glass.
pub const fn refresh<C: Chip<Family = UltraChip>>() -> Command<'static, C> {
    encode::refresh()
}

/// `30` PLL.
pub const fn frame_rate<C: Chip<Family = UltraChip>>(rate: FrameRate<C>) -> Command<'static, C> {
    encode::frame_rate(C::DATA, &rate)
}

/// `40` TSC: senses the temperature with the sensor that [`select_sensor`] chose.
///
/// The internal sensor of the UC8276 and UC8253 gives whole degrees and that of the UC8159 halves.
pub const fn temperature<C: Chip<Family = UltraChip>>(sensor: Sensor) -> Query<C, Temperature> {
    encode::temperature(UltraChipData::of::<C>(), sensor)
}

/// `41` TSE: the sensor, and an offset to its reading of -8 to 7 °C in whole degrees, or on the
/// UC8159 -4 to 3.5 °C in halves.
pub const fn select_sensor<C: Chip<Family = UltraChip>>(
    sensor: Sensor,
    offset: Temperature,
) -> Result<Command<'static, C>, InputError> {
    Ok(encode::select_sensor(sensor, const_try!(C::DATA.scales.offset_code(offset.sixteenths()))))
}

/// `42` TSW: writes to the LM75 whose address pins are `address`, 0 to 7. `message` is nothing, or
/// a register pointer of 0 to 7 and up to two bytes.
pub const fn write_sensor<C: Chip<Family = UltraChip>>(
    address: u8,
    message: &[u8],
) -> Result<Command<'static, C>, InputError> {
    use crate::bytes::at;
    const_try!(require(
        address < 8 && at(message, 0) < 8,
        "the sensor's address and pointer are 0 to 7"
    ));
    const_try!(require(message.len() <= 3, "a sensor message has at most 3 bytes"));
    let attributes = ((message.len() as u8) << 6) | (address << 3) | at(message, 0);
    Ok(Command::new(0x42, [attributes, at(message, 1), at(message, 2)], Effect::Measures))
}

/// `43` TSR: the LM75 register that was last pointed at.
pub const fn read_sensor<C: Chip<Family = UltraChip>>() -> Query<C, u16> {
    Query::new(0x43, 2, |[high, low, ..]| u16::from_be_bytes([high, low]))
        .with_effect(Effect::Measures)
}

/// The low bits of `50`.
const fn interval_code(lines: u8) -> Result<u8, InputError> {
    steps(lines as i32, (17, 2, 1), "the VCOM and data interval is 2 to 17 lines")
}

/// `51` LPD: whether the supply is below 2.5 V, or the level set by [`uc8253::low_supply_level`].
pub const fn is_supply_low<C: Chip<Family = UltraChip>>() -> Query<C, bool> {
    encode::is_supply_low()
}

/// `60` TCON: the gaps from source to gate and back, 4 to 64 in steps of 4, in units of
/// 650 ns (UC8159: 500 to 660 ns, as its sheets differ).
pub const fn non_overlap<C: Chip<Family = UltraChip>>(
    source_to_gate: u8,
    gate_to_source: u8,
) -> Result<Command<'static, C>, InputError> {
    encode::non_overlap(source_to_gate, gate_to_source)
}

/// `61` TRES: a size that the chip can drive, with a width that is a multiple of 8.
pub const fn resolution<C: Chip<Family = UltraChip>>(
    width: u16,
    height: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(C::DATA.require_size(width, height));
    const_try!(require(width % 8 == 0, "an UltraChip's width is a multiple of 8"));
    Ok(Coordinates::of(UltraChipData::of::<C>()).resolution(Window::whole(width, height)))
}

/// `70` REV.
pub const fn revision<C: Chip<Family = UltraChip>>() -> Query<C, Revision> {
    encode::revision(UltraChipData::of::<C>())
}

/// `71` FLG.
pub const fn status<C: Chip<Family = UltraChip>>() -> Query<C, Status<C>> {
    encode::status::<C>().with_decoder(|[bits, ..]| Status::new(bits))
}

/// `80` AMV: measures VCOM for 3, 5, 8 or 10 seconds. The booster must be on.
pub const fn measure_vcom<C: Chip<Family = UltraChip>>(
    seconds: u8,
    flags: MeasureFlags,
) -> Result<Command<'static, C>, InputError> {
    encode::measure_vcom(seconds, flags)
}

/// `81` VV: what [`measure_vcom`] found, in millivolts.
pub const fn measured_vcom<C: Chip<Family = UltraChip>>() -> Query<C, i16> {
    encode::measured_vcom::<C>().with_decoder(|[code, ..]| vcom_millivolts(C::DATA, code))
}

/// `82` VDCS.
pub const fn vcom<C: Chip<Family = UltraChip>>(vcom: Vcom<C>) -> Command<'static, C> {
    encode::vcom(&vcom)
}

/// `90` PTL: a window of at least 16 by 2 on the chip's lines, whose left edge and width are
/// multiples of 8. With `scan_all`, a refresh scans the gates outside it too.
///
/// `90` to `92` are in no UC8159 sheet, and unproven on the 7.5" glass.
pub const fn window<C: Chip<Family = UltraChip>>(
    area: Rectangle,
    scan_all: bool,
) -> Result<Command<'static, C>, InputError> {
    let (left, top) = (area.top_left.x as i64, area.top_left.y as i64);
    let (right, bottom) = (left + area.size.width as i64, top + area.size.height as i64);
    let inside =
        0 <= left && right <= C::DATA.sources as i64 && 0 <= top && bottom <= C::DATA.gates as i64;
    const_try!(require(inside, "a window lies on the chip's lines"));
    // The sheets want each end past its start.
    const_try!(require(
        area.size.width >= 16 && area.size.height >= 2,
        "a window is at least 16 by 2 pixels"
    ));
    const_try!(require(
        left % 8 == 0 && right % 8 == 0,
        "a window's left edge and width are multiples of 8"
    ));
    let window = Window {
        left: (left / 8) as u8,
        right: (right / 8) as u8,
        top: top as u16,
        bottom: bottom as u16,
    };
    Ok(Coordinates::of(UltraChipData::of::<C>()).window(window, scan_all))
}

/// `91` PTIN: confines writes and refreshes to the [`window`].
pub const fn enter_window<C: Chip<Family = UltraChip>>() -> Command<'static, C> {
    encode::enter_window()
}

/// `92` PTOUT.
pub const fn leave_window<C: Chip<Family = UltraChip>>() -> Command<'static, C> {
    encode::leave_window()
}

/// `E3` PWS: how long VCOM (in lines) and the sources (in units of 650 ns, UC8159: 500 ns) save
/// power when they change polarity; 0 to 15 each.
pub const fn power_saving<C: Chip<Family = UltraChip>>(
    vcom_width: u8,
    source_width: u8,
) -> Result<Command<'static, C>, InputError> {
    encode::power_saving(vcom_width, source_width)
}
