//! What the driver must know of a chip besides its scripts.
//!
//! These are inlined so that a panel's record folds away, and stays out of flash.

use super::{Facts, Overrides, Part};
use crate::input::InputError;

#[inline(always)]
pub const fn is_high_when_busy(facts: &Facts) -> bool {
    facts.chip.is_solomon()
}

#[inline(always)]
pub const fn keeps_ram_asleep(facts: &Facts) -> bool {
    facts.chip.keeps_ram_asleep
}

/// Whether a reply ends when CS rises. Otherwise the chip puts each byte out when CS falls.
#[inline(always)]
pub const fn replies_under_one_select(facts: &Facts) -> bool {
    facts.chip.is_solomon()
}

/// The part that stops the booster after a refresh that left these registers.
#[inline(always)]
pub const fn power_off(facts: &Facts, left: Overrides) -> Part {
    match facts.chip.has_pixel_codes() && left.has_tables() {
        true => Part::PowerOffAfterTables,
        false => Part::PowerOff,
    }
}

#[inline(always)]
pub const fn require_host_temperature(facts: &Facts) -> Result<(), InputError> {
    match facts.chip.has_pixel_codes() {
        true => Err(InputError::Unsupported("this chip cannot be given a temperature")),
        false => Ok(()),
    }
}
