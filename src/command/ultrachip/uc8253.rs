//! The commands that only the UC8253 has.

use bitflags::bitflags;

use super::encode;
use crate::chip::Uc8253;
use crate::command::{Command, Effect, Query, defined};
use crate::input::{InputError, const_try, require, steps};

bitflags! {
    /// The switches of [`lut_options`].
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct LutFlags: u8 {
        /// EOPT: the first option for the end of the waveform.
        const END_OPTION = 0x80;
        /// ESO: the second option for the end of the waveform.
        const SECOND_END_OPTION = 0x40;
        /// ATRED: the chip finds out whether the picture has red.
        const DETECT_RED = 0x02;
        /// NORED: the picture has no red.
        const NO_RED = 0x01;
    }
}

/// `2A` LUTOPT. Each bit of `all_gates_on` is a half group, and each bit of `groups_without_red`
/// a group that is played when there is no red; bit 0 is the first.
pub const fn lut_options(
    flags: LutFlags,
    all_gates_on: u16,
    groups_without_red: u8,
) -> Command<'static, Uc8253> {
    let [low, high] = all_gates_on.to_le_bytes();
    let flags = defined!(LutFlags, flags);
    Command::new(0x2a, [flags & 0xf0, low, high, groups_without_red, flags & 0x0f], Effect::Alters)
}

/// `44` PBC: whether the glass is unbroken.
pub const fn is_glass_intact() -> Query<Uc8253, bool> {
    encode::is_glass_intact()
}

/// `65` GSST: the first source line, a multiple of 8 below 240, and the first gate line, below 480.
pub const fn first_lines(source: u16, gate: u16) -> Result<Command<'static, Uc8253>, InputError> {
    const_try!(require(
        source < 240 && source % 8 == 0,
        "the first source is a multiple of 8 below 240"
    ));
    const_try!(require(gate < 480, "the first gate is below 480"));
    let [high, low] = gate.to_be_bytes();
    Ok(Command::new(0x65, [source as u8, high, low], Effect::Alters))
}

/// `72` CRC: CRC-16/CCITT of the OTP from `0000` to `1FEF`.
pub const fn otp_crc() -> Query<Uc8253, u16> {
    encode::otp_crc()
}

/// `E4` LVSEL: the supply counts as low below 2200 to 2500 mV, in steps of 100.
pub const fn low_supply_level(millivolts: u16) -> Result<Command<'static, Uc8253>, InputError> {
    let code = const_try!(steps(
        millivolts as i32,
        (2200, 2500, 100),
        "the low-supply level is 2200 to 2500 mV in steps of 100"
    ));
    Ok(Command::setting(0xe4, [code]))
}
