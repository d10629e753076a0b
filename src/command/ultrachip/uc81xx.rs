//! The commands that the UC8151D, UC8176 and UC8179 have besides those in [`uc82xx`](super::uc82xx).

use crate::chip::data::UltraChipData;
use crate::chip::{HasTwoPlanes, Uc8151d, Uc8179};
use crate::command::{Command, Effect, Query, Temperature};
use crate::input::{InputError, const_try, require, require_length, steps};

/// UC8179 `15` DUSPI: whether data comes over two lines. The driver's own writes need it off.
pub const fn dual_spi(enabled: bool) -> Command<'static, Uc8179> {
    Command::new(0x15, [if enabled { 0x30 } else { 0x00 }], Effect::Alters)
}

/// UC8179 `25` LUTBD: the border's table, of 42 bytes.
pub const fn write_border_lut(table: &[u8]) -> Result<Command<'_, Uc8179>, InputError> {
    const_try!(require_length(42, table.len()));
    Ok(Command::block(0x25, table))
}

/// UC8179 `2A` LUTOPT: a bit for each of the ten groups, lowest first, in which all gates are on.
pub const fn all_gates_on(groups: u16) -> Result<Command<'static, Uc8179>, InputError> {
    const_try!(require(groups < 1 << 10, "there are ten groups"));
    Ok(Command::setting(0x2a, [((groups >> 8) as u8) << 6, groups as u8]))
}

/// UC8151D `2A` LUTOPT: the same for its first six groups.
pub const fn all_gates_on_uc8151d(groups: u8) -> Result<Command<'static, Uc8151d>, InputError> {
    const_try!(require(groups < 1 << 6, "there are six groups"));
    Ok(Command::setting(0x2a, [groups, 0]))
}

/// When the UC8179 plays only some groups of a three-colour waveform.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SkipRed {
    /// It plays them all.
    Never = 0,
    /// For every picture.
    Always = 1,
    /// For a picture with no red.
    WithoutRed = 2,
}

/// UC8179 `2B` KWOPT: `groups` has a bit for each of the ten groups that then play.
pub const fn skip_red(when: SkipRed, groups: u16) -> Result<Command<'static, Uc8179>, InputError> {
    const_try!(require(groups < 1 << 10, "there are ten groups"));
    const_try!(require(
        groups != 0 || matches!(when, SkipRed::Never),
        "at least one group must play"
    ));
    Ok(Command::new(0x2b, [when as u8, ((groups >> 8) as u8) << 6, groups as u8], Effect::Alters))
}

/// `44` PBC: whether the glass passes the check for cracks. Not on the UC8176 and UC8151C.
pub const fn is_glass_intact<C: HasTwoPlanes>() -> Result<Query<C, bool>, InputError> {
    const_try!(C::DATA.require(0x44));
    Ok(super::encode::is_glass_intact())
}

/// What the UC8179's border carries after a refresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BorderEnd {
    /// 0 V.
    Ground = 0,
    /// The DC level of VCOM.
    Vcom = 2,
    /// Nothing.
    Floating = 3,
}

/// UC8179 `52` EVS: what VCOM and the border carry after a refresh.
pub const fn end_voltages(vcom_floats: bool, border: BorderEnd) -> Command<'static, Uc8179> {
    Command::setting(0x52, [((vcom_floats as u8) << 3) | border as u8])
}

/// `65` GSST: the first source line, a multiple of 8, and the first gate line. Not on the UC8151C.
pub const fn first_lines<C: HasTwoPlanes>(
    source: u16,
    gate: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(C::DATA.require(0x65));
    const_try!(require(
        source % 8 == 0 && source < C::DATA.sources && gate < C::DATA.gates,
        "the first lines are the chip's, and the source is a multiple of 8"
    ));
    Ok(super::encode::Coordinates::of(UltraChipData::of::<C>()).pair(0x65, source, gate))
}

/// `E4` LVSEL: the level of [`is_supply_low`](super::is_supply_low), 2200 to 2500 mV in steps of 100.
/// Not on the UC8176 and UC8151C.
pub const fn low_supply_level<C: HasTwoPlanes>(
    millivolts: u16,
) -> Result<Command<'static, C>, InputError> {
    const_try!(C::DATA.require(0xe4));
    let code = const_try!(steps(
        millivolts as i32,
        (2200, 2500, 100),
        "the low-supply level is 2200 to 2500 mV in steps of 100"
    ));
    Ok(Command::setting(0xe4, [code]))
}

/// UC8179 `E7` TSBDRY: the temperature up to which the booster's fourth byte is in use.
pub const fn booster_boundary(temperature: Temperature) -> Command<'static, Uc8179> {
    Command::setting(0xe7, [temperature.celsius() as u8])
}
