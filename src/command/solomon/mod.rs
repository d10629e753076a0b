//! The commands of the SSD1619A, SSD1677 and SSD1680.
//!
//! X addresses are in pixels here, and multiples of 8; the encoders turn them into each chip's unit.

mod extras;
mod options;

pub use extras::*;
pub use options::{BorderDrive, EntryMode, GateOrder, Plane, PlaneUse, Sleep, Stages};

use super::window::require_size;
use super::{
    Booster, Command, DisplayOptions, Effect, FrameRate, Query, Sensor, Status, Temperature, Vcom,
    Voltages, defined,
};
use crate::bytes::at;
use crate::chip::{Chip, Model, Solomon, Ssd1619a, Ssd1680};
use crate::input::{InputError, const_try, require, require_length, steps};

/// `01`: how many gate lines the glass has, from 16 (SSD1677: 300) up to the chip's, and their order.
pub const fn gates<C: Chip<Family = Solomon>>(
    count: u16,
    order: GateOrder,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require_size(C::MODEL, 1, count));
    if matches!(C::MODEL, Model::Ssd1677) && order.contains(GateOrder::REVERSE) {
        return Err(InputError::Unsupported("the SSD1677 cannot scan in reverse"));
    }
    Ok(gates_unchecked(count, order))
}

pub(crate) const fn gates_unchecked<C>(count: u16, order: GateOrder) -> Command<'static, C> {
    let [low, high] = count.saturating_sub(1).to_le_bytes();
    Command::new(0x01, [low, high, defined!(GateOrder, order)], Effect::Alters)
}

/// `03`: the gate voltage of `voltages`.
pub const fn gate_voltage<C: Chip<Family = Solomon>>(voltages: Voltages<C>) -> Command<'static, C> {
    Command::setting(0x03, [voltages.gate])
}

/// `04`: the source voltages of `voltages`.
pub const fn source_voltages<C: Chip<Family = Solomon>>(
    voltages: Voltages<C>,
) -> Command<'static, C> {
    Command::setting(0x04, voltages.sources)
}

/// `0C`.
pub const fn booster_soft_start<C: Chip<Family = Solomon>>(
    booster: Booster<C>,
) -> Command<'static, C> {
    match C::MODEL {
        Model::Ssd1677 => Command::setting(0x0c, [0xae, 0xc7, 0xc3, 0xc0, booster.codes[0]]),
        _ => Command::setting(0x0c, booster.codes),
    }
}

/// `10`: deep sleep, in which BUSY stays high until a hardware reset. The SSD1677 has only
/// [`Sleep::LoseRam`].
pub const fn deep_sleep<C: Chip<Family = Solomon>>(
    sleep: Sleep,
) -> Result<Command<'static, C>, InputError> {
    match (C::MODEL, sleep) {
        (Model::Ssd1677, Sleep::KeepRam) => {
            Err(InputError::Unsupported("the SSD1677 cannot keep its RAM in deep sleep"))
        }
        _ => Ok(deep_sleep_unchecked(sleep)),
    }
}

pub(crate) const fn deep_sleep_unchecked<C>(sleep: Sleep) -> Command<'static, C> {
    Command::new(0x10, [sleep as u8], Effect::Sleeps)
}

/// `11`.
pub const fn entry_mode<C: Chip<Family = Solomon>>(mode: EntryMode) -> Command<'static, C> {
    Command::new(0x11, [defined!(EntryMode, mode)], Effect::Alters)
}

/// `12`: resets the registers and leaves RAM alone.
pub const fn soft_reset<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    Command::new(0x12, [], Effect::Runs)
}

/// `14`: tests once whether the booster is ready, for [`status`]. The booster must be on.
pub const fn detect_high_voltage<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    match C::MODEL {
        Model::Ssd1619a => Command::new(0x14, [], Effect::Measures),
        _ => Command::new(0x14, [0], Effect::Measures),
    }
}

/// `15`: tests whether the supply is below 2200 to 2600 mV, in steps of 100, for [`status`].
/// The booster must be on.
pub const fn detect_low_supply<C: Chip<Family = Solomon>>(
    millivolts: u16,
) -> Result<Command<'static, C>, InputError> {
    let code = const_try!(steps(
        millivolts as i32,
        (2200, 2600, 100),
        "the low-supply level is 2200 to 2600 mV in steps of 100"
    ));
    Ok(Command::new(0x15, [3 + code], Effect::Measures))
}

/// `18`.
pub const fn select_sensor<C: Chip<Family = Solomon>>(sensor: Sensor) -> Command<'static, C> {
    Command::setting(0x18, [if matches!(sensor, Sensor::Internal) { 0x80 } else { 0x48 }])
}

/// `1A`: sets the temperature register.
pub const fn force_temperature<C: Chip<Family = Solomon>>(
    temperature: Temperature,
) -> Command<'static, C> {
    Command::setting(0x1a, (temperature.sixteenths() << 4).to_be_bytes())
}

/// `1B`: the temperature register, which [`Stages::SENSE`] fills.
pub const fn temperature<C: Chip<Family = Solomon>>() -> Query<C, Temperature> {
    Query::new(0x1b, 2, |[whole, part, ..]| Temperature::from_register(whole, part))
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
    Command::new(0x20, [], Effect::Runs)
}

/// `21`: how a refresh reads the planes. On the SSD1680 it also selects source lines 8 to 167.
pub const fn plane_use<C: Chip<Family = Solomon>>(
    black_and_white: PlaneUse,
    red: PlaneUse,
) -> Command<'static, C> {
    let uses = ((red as u8) << 4) | black_and_white as u8;
    match C::MODEL {
        Model::Ssd1680 => Command::new(0x21, [uses, 0x80], Effect::Alters),
        _ => Command::new(0x21, [uses], Effect::Alters),
    }
}

/// `22`: what the next [`activate`] does.
pub const fn stages<C: Chip<Family = Solomon>>(stages: Stages) -> Command<'static, C> {
    Command::setting(0x22, [stages.bits()])
}

/// `24` or `26`.
pub const fn write_plane<C: Chip<Family = Solomon>>(plane: Plane, pixels: &[u8]) -> Command<'_, C> {
    Command::block(if matches!(plane, Plane::Red) { 0x26 } else { 0x24 }, pixels)
}

/// `28`: measures VCOM into its register. The booster must be on.
pub const fn measure_vcom<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    Command::new(0x28, [], Effect::Runs)
}

/// `29`: how long [`measure_vcom`] takes, 1 to 16 seconds.
pub const fn vcom_measuring_time<C: Chip<Family = Solomon>>(
    seconds: u8,
) -> Result<Command<'static, C>, InputError> {
    let code = const_try!(steps(seconds as i32, (1, 16, 1), "VCOM is measured for 1 to 16 s"));
    Ok(Command::setting(0x29, [0x40 | code]))
}

/// `2C`.
pub const fn vcom<C: Chip<Family = Solomon>>(vcom: Vcom<C>) -> Command<'static, C> {
    Command::setting(0x2c, [vcom.code])
}

/// `2D`.
pub const fn display_options<C: Chip<Family = Solomon>>() -> Query<C, DisplayOptions> {
    Query::new(
        0x2d,
        if matches!(C::MODEL, Model::Ssd1619a) { 8 } else { 11 },
        |[select, vcom, a, b, c, d, e, f, g, h, i]| {
            let (display_mode, version) = match C::MODEL {
                Model::Ssd1619a => ([a, b, c, d, 0], [0, 0, e, f]),
                _ => ([a, b, c, d, e], [f, g, h, i]),
            };
            DisplayOptions {
                uses_spare_vcom: select & 0x80 != 0,
                vcom_millivolts: Vcom::<C>::decode(vcom),
                display_mode,
                waveform_version: u32::from_be_bytes(version),
            }
        },
    )
}

/// `2E`: the ten bytes that the panel's maker stored in OTP.
pub const fn user_id<C: Chip<Family = Solomon>>() -> Query<C, [u8; 10]> {
    Query::new(0x2e, 10, |[id @ .., _]| id)
}

/// `2F`.
pub const fn status<C: Chip<Family = Solomon>>() -> Query<C, Status<C>> {
    Query::new(0x2f, 1, |[bits, ..]| Status::new(bits))
}

pub(crate) const fn lut_len(model: Model) -> usize {
    match model {
        Model::Ssd1619a => 70,
        Model::Ssd1677 => 105,
        _ => 153,
    }
}

/// `32`: a waveform of 70 (SSD1619A), 105 (SSD1677) or 153 bytes (SSD1680).
pub const fn write_lut<C: Chip<Family = Solomon>>(
    table: &[u8],
) -> Result<Command<'_, C>, InputError> {
    const_try!(require_length(lut_len(C::MODEL), table.len()));
    Ok(Command::block(0x32, table))
}

/// `34`: computes the CRC of the OTP, for [`otp_crc`].
pub const fn compute_otp_crc<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    Command::new(0x34, [], Effect::Measures)
}

/// `35`.
pub const fn otp_crc<C: Chip<Family = Solomon>>() -> Query<C, u16> {
    Query::new(0x35, 2, |[high, low, ..]| u16::from_be_bytes([high, low]))
}

/// `3A`: one half of the frame rate. Reserved on the other chips.
pub const fn dummy_lines(rate: FrameRate<Ssd1619a>) -> Command<'static, Ssd1619a> {
    Command::setting(0x3a, [rate.codes()[0]])
}

/// `3B`: the other half of the frame rate. Reserved on the other chips.
pub const fn gate_line_width(rate: FrameRate<Ssd1619a>) -> Command<'static, Ssd1619a> {
    Command::setting(0x3b, [rate.codes()[1]])
}

/// `3C`. On the SSD1680 a table is followed through its red phases too.
pub const fn border<C: Chip<Family = Solomon>>(drive: BorderDrive) -> Command<'static, C> {
    let through_red = matches!(C::MODEL, Model::Ssd1680) && (drive as u8) < 4;
    Command::setting(0x3c, [drive as u8 | ((through_red as u8) << 2)])
}

/// `3F`: whether the sources keep their last level at the end of the waveform.
pub const fn waveform_end(keep_level: bool) -> Command<'static, Ssd1680> {
    Command::setting(0x3f, [if keep_level { 0x07 } else { 0x22 }])
}

const fn require_x(model: Model, x: u16) -> Result<(), InputError> {
    let sources = if matches!(model, Model::Ssd1680) { 176 } else { model.max_size().0 };
    require(x % 8 == 0 && x < sources, "an X address is a multiple of 8 within the RAM")
}

const fn require_y(model: Model, y: u16) -> Result<(), InputError> {
    require(y < model.max_size().1, "a Y address lies within the RAM")
}

/// `44`: the first and the last column of eight pixels, in counting order, each by its left pixel.
pub const fn x_range<C: Chip<Family = Solomon>>(
    first: u16,
    last: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require_x(C::MODEL, first));
    const_try!(require_x(C::MODEL, last));
    Ok(x_range_unchecked(first, last))
}

pub(crate) const fn x_range_unchecked<C: Chip>(first: u16, last: u16) -> Command<'static, C> {
    if !matches!(C::MODEL, Model::Ssd1677) {
        return Command::new(0x44, [(first / 8) as u8, (last / 8) as u8], Effect::Alters);
    }
    // This chip counts pixels, so the higher end is its column's last.
    let (first, last) = if first <= last { (first, last | 7) } else { (first | 7, last) };
    range(0x44, first, last)
}

/// `45`: the first and the last row, in counting order.
pub const fn y_range<C: Chip<Family = Solomon>>(
    first: u16,
    last: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require_y(C::MODEL, first));
    const_try!(require_y(C::MODEL, last));
    Ok(y_range_unchecked(first, last))
}

pub(crate) const fn y_range_unchecked<C>(first: u16, last: u16) -> Command<'static, C> {
    range(0x45, first, last)
}

const fn range<C>(opcode: u8, first: u16, last: u16) -> Command<'static, C> {
    let ([first_low, first_high], [last_low, last_high]) =
        (first.to_le_bytes(), last.to_le_bytes());
    Command::new(opcode, [first_low, first_high, last_low, last_high], Effect::Alters)
}

/// `4E`: where the next byte goes.
pub const fn x_address<C: Chip<Family = Solomon>>(
    x: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require_x(C::MODEL, x));
    Ok(x_address_unchecked(x))
}

pub(crate) const fn x_address_unchecked<C: Chip>(x: u16) -> Command<'static, C> {
    match C::MODEL {
        Model::Ssd1677 => Command::new(0x4e, x.to_le_bytes(), Effect::Alters),
        _ => Command::new(0x4e, [(x / 8) as u8], Effect::Alters),
    }
}

/// `4F`: where the next byte goes.
pub const fn y_address<C: Chip<Family = Solomon>>(
    y: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require_y(C::MODEL, y));
    Ok(y_address_unchecked(y))
}

pub(crate) const fn y_address_unchecked<C>(y: u16) -> Command<'static, C> {
    Command::new(0x4f, y.to_le_bytes(), Effect::Alters)
}

/// `74`, with the one value that the sheet gives.
pub const fn analog_block() -> Command<'static, Ssd1619a> {
    Command::setting(0x74, [0x54])
}

/// `7E`, with the one value that the sheet gives.
pub const fn digital_block() -> Command<'static, Ssd1619a> {
    Command::setting(0x7e, [0x3b])
}
