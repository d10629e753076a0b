//! Commands that burn one-time-programmable memory.
//!
//! <div class="warning">
//!
//! **These are permanent.** A mistake destroys the stored waveform or VCOM, and with it the panel.
//! The programming sequences and voltages are the chip maker's and are not in this crate.
//!
//! </div>

use super::{Command, Effect};
use crate::chip::{Chip, Solomon, Uc82xx, Uc8253};
use crate::input::{InputError, const_try, require};

/// UltraChip `A0` PGM: plane `10` takes OTP data until a hardware reset. **Leads to a permanent change.**
pub const fn enter_program_mode<C: Uc82xx>() -> Command<'static, C> {
    Command::new(0xa0, [], Effect::Alters)
}

/// UltraChip `A1` APG: burns the data. **Permanent.**
pub const fn program<C: Uc82xx>() -> Command<'static, C> {
    Command::new(0xa1, [], Effect::Runs)
}

/// UC8253 `A3` PGAR: the first and the last address to burn, up to `0x1FFF`. **Leads to a permanent change.**
pub const fn program_range(first: u16, last: u16) -> Result<Command<'static, Uc8253>, InputError> {
    const_try!(require(
        first <= last && last <= 0x1fff,
        "an OTP range runs upwards to at most 0x1FFF"
    ));
    let ([first_high, first_low], [last_high, last_low]) =
        (first.to_be_bytes(), last.to_be_bytes());
    Ok(Command::new(0xa3, [first_high, first_low, last_high, last_low], Effect::Alters))
}

/// Solomon `08`: burns the [initial code](super::solomon::write_initial_code). Not on the SSD1619A. **Permanent.**
pub const fn program_initial_code<C: Chip<Family = Solomon>>()
-> Result<Command<'static, C>, InputError> {
    const_try!(C::DATA.require(0x08));
    Ok(Command::new(0x08, [], Effect::Runs))
}

/// Solomon `2A`: burns the VCOM register. **Permanent.**
pub const fn program_vcom<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    Command::new(0x2a, [], Effect::Runs)
}

/// Solomon `30`: burns the waveforms that were written to RAM. **Permanent.**
pub const fn program_waveforms<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    Command::new(0x30, [], Effect::Runs)
}

/// Solomon `36`: burns the user ID, and the display options as they stand. **Permanent.**
pub const fn program_options<C: Chip<Family = Solomon>>() -> Command<'static, C> {
    Command::new(0x36, [], Effect::Runs)
}

/// Solomon `38`: the user ID that [`program_options`] burns. **Leads to a permanent change.**
pub const fn user_id<C: Chip<Family = Solomon>>(id: [u8; 10]) -> Command<'static, C> {
    Command::new(0x38, id, Effect::Alters)
}

/// Solomon `39`: whether the chip makes the programming voltage itself. **Leads to a permanent change.**
pub const fn internal_program_voltage<C: Chip<Family = Solomon>>(
    enabled: bool,
) -> Command<'static, C> {
    Command::new(0x39, [if enabled { 0x03 } else { 0x00 }], Effect::Alters)
}
