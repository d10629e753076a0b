//! The commands of the Solomon chips. Sending one that the chip lacks is an `Err`.
//!
//! X addresses are in pixels here, and multiples of 8; the encoders turn them into each chip's unit.

pub(crate) mod encode;
mod extras;
mod options;

pub use extras::*;
pub use options::{BorderDrive, EntryMode, GateOrder, Plane, PlaneUse, Sleep, Stages};

use self::encode::Addresses;
use super::{
    Booster, Command, DisplayOptions, Effect, FrameRate, Query, Sensor, Status, Temperature, Vcom,
    Voltages,
};
use crate::bytes::at;
use crate::chip::data::SolomonData;
use crate::chip::data::TableFormat;
use crate::chip::sealed::Chip as _;
use crate::chip::{Chip, ChipData, Solomon, Ssd1619a, Ssd1680};
use crate::input::{InputError, const_try, require, require_length};

/// `01`: how many gate lines the glass has, from 16 (SSD1677: 300) up to the chip's, and their order.
pub const fn gates<C: Chip<Family = Solomon>>(
    count: u16,
    order: GateOrder,
) -> Result<Command<'static, C>, InputError> {
    const_try!(C::DATA.require_size(1, count));
    if order.contains(GateOrder::REVERSE) && !SolomonData::of::<C>().can_scan_in_reverse {
        return Err(InputError::Unsupported("this chip cannot scan in reverse"));
    }
    Ok(encode::gates(SolomonData::of::<C>(), count, order))
}

/// `03`: the gate voltage of `voltages`.
pub const fn gate_voltage<C: Chip<Family = Solomon>>(voltages: Voltages<C>) -> Command<'static, C> {
    encode::gate_voltage(&voltages)
}

/// `04`: the source voltages of `voltages`.
pub const fn source_voltages<C: Chip<Family = Solomon>>(
    voltages: Voltages<C>,
) -> Command<'static, C> {
    encode::source_voltages(&voltages)
}

/// `0C`.
pub const fn booster_soft_start<C: Chip<Family = Solomon>>(
    booster: Booster<C>,
) -> Command<'static, C> {
    encode::booster_soft_start(C::DATA, &booster)
}

/// `10`: deep sleep, in which BUSY stays high until a hardware reset. Not every chip has
/// [`Sleep::KeepRam`].
pub const fn deep_sleep<C: Chip<Family = Solomon>>(
    sleep: Sleep,
) -> Result<Command<'static, C>, InputError> {
    if matches!(sleep, Sleep::KeepRam) && !C::DATA.keeps_ram_asleep {
        return Err(InputError::Unsupported("this chip cannot keep its RAM in deep sleep"));
    }
    Ok(encode::deep_sleep(SolomonData::of::<C>(), sleep))
}

/// `11`.
pub const fn entry_mode<C: Chip<Family = Solomon>>(mode: EntryMode) -> Command<'static, C> {
    encode::entry_mode(mode)
}

/// `12`: resets the registers and leaves RAM alone.
pub const fn soft_reset<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    encode::soft_reset()
}

/// `14`: tests once whether the booster is ready, for [`status`]. The booster must be on.
pub const fn detect_high_voltage<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    let command = Command::new(0x14, [], Effect::Measures);
    if SolomonData::of::<C>().repeats_voltage_check { command.and(&[0]) } else { command }
}

/// `15`: tests whether the supply is below 2200 (SSD1683: 2300) to 2600 mV, in steps of 100, for [`status`].
/// The booster must be on.
pub const fn detect_low_supply<C: Chip<Family = Solomon>>(
    millivolts: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require(
        millivolts >= SolomonData::of::<C>().lowest_supply_check,
        "the low-supply level is below this chip's lowest"
    ));
    encode::detect_low_supply(millivolts)
}

/// `18`.
pub const fn select_sensor<C: Chip<Family = Solomon>>(sensor: Sensor) -> Command<'static, C> {
    encode::select_sensor(sensor)
}

/// `1A`: sets the temperature register.
pub const fn force_temperature<C: Chip<Family = Solomon>>(
    temperature: Temperature,
) -> Command<'static, C> {
    encode::force_temperature(SolomonData::of::<C>(), temperature)
}

/// `1B`: the temperature register, which [`Stages::SENSE`] fills.
pub const fn temperature<C: Chip<Family = Solomon>>() -> Query<C, Temperature> {
    encode::temperature(SolomonData::of::<C>())
}

/// `1C`: writes to the external sensor. `message` is nothing, or a register pointer below 64 and up
/// to two bytes. The clock must be on.
pub const fn write_sensor<C: Chip<Family = Solomon>>(
    message: &[u8],
) -> Result<Command<'static, C>, InputError> {
    const_try!(require(
        message.len() <= 3 && at(message, 0) < 64,
        "a sensor message is a pointer below 64 and up to 2 bytes"
    ));
    let length = (message.len() as u8 + 3) % 4;
    Ok(Command::new(
        0x1c,
        [(length << 6) | at(message, 0), at(message, 1), at(message, 2)],
        Effect::Measures,
    ))
}

/// `20`: runs the [`stages`].
pub const fn activate<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    encode::activate()
}

/// `21`: how a refresh reads the planes. On the SSD1680 it also selects source lines 8 to 167.
pub const fn plane_use<C: Chip<Family = Solomon>>(
    black_and_white: PlaneUse,
    red: PlaneUse,
) -> Command<'static, C> {
    encode::plane_use(SolomonData::of::<C>(), black_and_white, red, true)
}

/// `22`: what the next [`activate`] does.
pub const fn stages<C: Chip<Family = Solomon>>(stages: Stages) -> Command<'static, C> {
    encode::stages(stages)
}

/// `24` or `26`.
pub const fn write_plane<C: Chip<Family = Solomon>>(plane: Plane, pixels: &[u8]) -> Command<'_, C> {
    Command::block(encode::plane_opcode(plane), pixels)
}

/// `28`: measures VCOM into its register. The booster must be on.
pub const fn measure_vcom<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    encode::measure_vcom()
}

/// `29`: how long [`measure_vcom`] takes, 1 to 16 seconds.
pub const fn vcom_measuring_time<C: Chip<Family = Solomon>>(
    seconds: u8,
) -> Result<Command<'static, C>, InputError> {
    encode::vcom_measuring_time(seconds)
}

/// `2C`.
pub const fn vcom<C: Chip<Family = Solomon>>(vcom: Vcom<C>) -> Command<'static, C> {
    encode::vcom(&vcom)
}

/// `2D`.
pub const fn display_options<C: Chip<Family = Solomon>>() -> Query<C, DisplayOptions> {
    encode::display_options::<C>(SolomonData::of::<C>())
        .with_decoder(|reply| encode::decode_options(C::DATA, SolomonData::of::<C>(), reply))
}

/// `2E`: the ten bytes that the panel's maker stored in OTP. The SSD1685 has 30, and these are the
/// first.
pub const fn user_id<C: Chip<Family = Solomon>>() -> Query<C, [u8; 10]> {
    Query::new(0x2e, 10, |[id @ .., _]| id)
}

/// `2F`.
pub const fn status<C: Chip<Family = Solomon>>() -> Query<C, Status<C>> {
    encode::status::<C>().with_decoder(|[bits, ..]| Status::new(bits))
}

/// `32`: a waveform of the [chip's length](crate::waveform::Waveform::from_bytes).
pub const fn write_lut<C: Chip<Family = Solomon>>(
    table: &[u8],
) -> Result<Command<'_, C>, InputError> {
    let len = match C::DATA.tables {
        TableFormat::SharedTiming(len) => len,
        TableFormat::OwnTiming => 227,
        _ => return Err(InputError::Unsupported("no length is known for this chip's table")),
    };
    const_try!(require_length(len as usize, table.len()));
    Ok(Command::block(0x32, table))
}

/// `34`: computes the CRC of the OTP, for [`otp_crc`].
pub const fn compute_otp_crc<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    encode::compute_otp_crc()
}

/// `35`.
pub const fn otp_crc<C: Chip<Family = Solomon>>() -> Query<C, u16> {
    encode::otp_crc()
}

/// `3A`: one half of the frame rate. Reserved on the other chips.
pub const fn dummy_lines(rate: FrameRate<Ssd1619a>) -> Command<'static, Ssd1619a> {
    encode::dummy_lines(Ssd1619a::DATA, &rate)
}

/// `3B`: the other half of the frame rate. Reserved on the other chips.
pub const fn gate_line_width(rate: FrameRate<Ssd1619a>) -> Command<'static, Ssd1619a> {
    encode::gate_line_width(Ssd1619a::DATA, &rate)
}

/// `3C`. On the SSD1680 a table is followed through its red phases too.
pub const fn border<C: Chip<Family = Solomon>>(drive: BorderDrive) -> Command<'static, C> {
    encode::border(SolomonData::of::<C>(), drive)
}

/// `3F`: whether the sources keep their last level at the end of the waveform.
pub const fn waveform_end(keep_level: bool) -> Command<'static, Ssd1680> {
    encode::waveform_end(keep_level)
}

/// [`waveform_end`] for any chip that has `3F`, such as the SSD1681 and SSD1683.
pub const fn waveform_end_on<C: Chip<Family = Solomon>>(keep_level: bool) -> Command<'static, C> {
    encode::waveform_end(keep_level)
}

const fn require_x(chip: &ChipData, x: u16) -> Result<(), InputError> {
    require(x % 8 == 0 && x < chip.sources, "an X address is a multiple of 8 within the RAM")
}

const fn require_y(chip: &ChipData, y: u16) -> Result<(), InputError> {
    require(y < chip.gates, "a Y address lies within the RAM")
}

/// `44`: the first and the last column of eight pixels, in counting order, each by its left pixel.
pub const fn x_range<C: Chip<Family = Solomon>>(
    first: u16,
    last: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require_x(C::DATA, first));
    const_try!(require_x(C::DATA, last));
    Ok(Addresses::of(SolomonData::of::<C>()).x_range(first, last))
}

/// `45`: the first and the last row, in counting order.
pub const fn y_range<C: Chip<Family = Solomon>>(
    first: u16,
    last: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require_y(C::DATA, first));
    const_try!(require_y(C::DATA, last));
    Ok(Addresses::of(SolomonData::of::<C>()).y_range(first, last))
}

/// `4E`: where the next byte goes.
pub const fn x_address<C: Chip<Family = Solomon>>(
    x: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require_x(C::DATA, x));
    Ok(Addresses::of(SolomonData::of::<C>()).x_address(x))
}

/// `4F`: where the next byte goes.
pub const fn y_address<C: Chip<Family = Solomon>>(
    y: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require_y(C::DATA, y));
    Ok(Addresses::of(SolomonData::of::<C>()).y_address(y))
}

/// `74`, with the one value that the sheet gives.
pub const fn analog_block() -> Command<'static, Ssd1619a> {
    encode::analog_block()
}

/// `7E`, with the one value that the sheet gives.
pub const fn digital_block() -> Command<'static, Ssd1619a> {
    encode::digital_block()
}
