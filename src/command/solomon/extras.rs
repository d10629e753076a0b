//! The commands in the chips' sheets that no refresh of ours needs.

use super::Plane;
use crate::chip::data::SolomonData;
use crate::chip::data::TableFormat;
use crate::chip::{Chip, Solomon, Ssd1677};
use crate::command::{Command, DisplayOptions, Effect, Query};
use crate::input::{InputError, const_try, position, require};

/// `09`: the initial code, whose bytes the sheets reserve. Not on the SSD1619A.
pub const fn write_initial_code<C: Chip<Family = Solomon>>(
    code: [u8; 4],
) -> Result<Command<'static, C>, InputError> {
    const_try!(C::DATA.require(0x09));
    Ok(Command::new(0x09, code, Effect::Alters))
}

/// `0A`: what [`write_initial_code`] wrote. The sheets give no length, so it is taken to be the same.
pub const fn initial_code<C: Chip<Family = Solomon>>() -> Result<Query<C, [u8; 4]>, InputError> {
    const_try!(C::DATA.require(0x0a));
    Ok(Query::new(0x0a, 4, |[a, b, c, d, ..]| [a, b, c, d]))
}

/// `0F`: the gate line at which the scan starts. Only the SSD1619A, SSD1675A, SSD1675B, SSD1680 and
/// SSD1685 have it.
pub const fn first_gate<C: Chip<Family = Solomon>>(
    gate: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(C::DATA.require(0x0f));
    const_try!(require(gate < C::DATA.gates, "the first gate is one that the chip has"));
    Ok(Command::new(0x0f, gate.to_le_bytes(), Effect::Alters))
}

/// `25`: data for the dithering engine, between a start and a stop of [`dithering`].
pub const fn write_dithered(pixels: &[u8]) -> Command<'_, Ssd1677> {
    Command::block(0x25, pixels)
}

/// `27`: ten bytes from the address counter on, of the plane that [`plane_to_read`] chose.
pub const fn read_plane<C: Chip<Family = Solomon>>() -> Query<C, [u8; 10]> {
    Query::new(0x27, 11, |[_dummy, bytes @ ..]| bytes)
}

/// `2B`, with the one value that the sheets give. It lessens the glitch when VCOM toggles. Only
/// the SSD1675B, SSD1677, SSD1680 and SSD1681 have it.
pub const fn vcom_control<C: Chip<Family = Solomon>>() -> Result<Command<'static, C>, InputError> {
    const_try!(C::DATA.require(0x2b));
    Ok(Command::setting(0x2b, [0x04, 0x63]))
}

/// `31`: loads the waveform from OTP. The clock must be on.
pub const fn load_waveform<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    Command::new(0x31, [], Effect::Runs)
}

/// `37`: writes what [`display_options`](super::display_options) reads, but for VCOM. Bit 6 of the
/// last display-mode byte turns ping-pong on. The SSD1619A has four such bytes and a 16-bit version.
pub const fn write_display_options<C: Chip<Family = Solomon>>(
    options: DisplayOptions,
) -> Result<Command<'static, C>, InputError> {
    let ([a, b, c, d, e], [f, g, h, i]) =
        (options.display_mode, options.waveform_version.to_be_bytes());
    let spare = (options.uses_spare_vcom as u8) << 7;
    if options.uses_spare_vcom && !SolomonData::of::<C>().has_spare_vcom {
        return Err(InputError::Unsupported("this chip has no spare VCOM"));
    }
    let command = Command::new(0x37, [spare, a, b, c, d], Effect::Alters);
    if !SolomonData::of::<C>().has_short_options {
        return Ok(command.and(&[e, f, g, h, i]));
    }
    const_try!(require(
        e | f | g == 0,
        "this chip has four display-mode bytes and a 16-bit version"
    ));
    Ok(command.and(&[h, i]))
}

/// `41`: the plane that [`read_plane`] reads.
pub const fn plane_to_read<C: Chip<Family = Solomon>>(plane: Plane) -> Command<'static, C> {
    let command = Command::setting(0x41, [matches!(plane, Plane::Red) as u8]);
    // The SSD1683's further bytes count for a CRC of the RAM.
    if matches!(C::DATA.tables, TableFormat::OwnTiming) { command.and(&[0, 0]) } else { command }
}

/// `46` or `47`: fills a plane with a chequerboard whose first cell holds `first_bit`. Each side of
/// a cell is 8, 16, 32 and so on pixels, or the RAM's whole width or height.
pub const fn fill_plane<C: Chip<Family = Solomon>>(
    plane: Plane,
    first_bit: bool,
    cell_width: u16,
    cell_height: u16,
) -> Result<Command<'static, C>, InputError> {
    const fn code(side: u16, whole: u16) -> Result<u8, InputError> {
        let allowed = "a cell's side is a power of two from 8 on, or the RAM's";
        const_try!(require(side <= whole, allowed));
        let side = if side == whole { whole.next_power_of_two() } else { side };
        position(side, &[8, 16, 32, 64, 128, 256, 512, 1024], allowed)
    }
    let (sources, gates) = (C::DATA.sources, C::DATA.gates);
    let pattern = ((first_bit as u8) << 7)
        | (const_try!(code(cell_height, gates)) << 4)
        | const_try!(code(cell_width, sources));
    Ok(Command::new(if matches!(plane, Plane::Red) { 0x46 } else { 0x47 }, [pattern], Effect::Runs))
}

/// The methods of the SSD1677's [`dithering`] engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dithering {
    /// Sierra Lite.
    SierraLite,
    /// Floyd-Steinberg.
    FloydSteinberg,
}

/// `4D`: starts the dithering engine, or with `None` stops it.
pub const fn dithering(method: Option<Dithering>) -> Command<'static, Ssd1677> {
    let first = match method {
        Some(Dithering::SierraLite) => 0x80,
        Some(Dithering::FloydSteinberg) => 0x83,
        None => 0x00,
    };
    Command::new(0x4d, [first, 0x00, 0x78, 0x00], Effect::Alters)
}

/// `7F`: does nothing but end a write or read of RAM.
pub const fn no_operation<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    Command::setting(0x7f, [])
}
