//! What the driver must know of a chip besides its scripts.
//!
//! These are inlined so that a panel's record folds away, and stays out of flash.

use super::{Facts, Overrides, Part, Switch, Tuning};
use crate::chip::data::Windows;
use crate::color::ColorKind;
use crate::command::TemperatureSource;
use crate::input::InputError;

/// How late BUSY may assert for a step. Other drivers allow 1 to 10 ms.
pub const STEP_ONSET_MILLIS: u8 = 20;

#[inline(always)]
pub const fn is_high_when_busy(facts: &Facts) -> bool {
    facts.chip.is_solomon()
}

#[inline(always)]
pub const fn keeps_ram_asleep(facts: &Facts) -> bool {
    facts.keeps_ram_asleep
}

/// Whether a reply ends when CS rises. Otherwise the chip puts each byte out when CS falls.
#[inline(always)]
pub const fn replies_under_one_select(facts: &Facts) -> bool {
    facts.chip.is_solomon()
}

#[inline(always)]
pub const fn selects_each_byte(facts: &Facts) -> bool {
    facts.chip.ultrachip().selects_each_byte
}

/// Whether both pictures of a partial refresh can be written anew. With one plane, only a refresh
/// fills the old bank.
#[inline(always)]
pub const fn can_restore(facts: &Facts) -> bool {
    matches!(facts.colors, ColorKind::Mono) && !facts.chip.solomon().has_one_plane
}

#[inline(always)]
pub const fn has_windows(facts: &Facts) -> bool {
    !matches!(facts.chip.ultrachip().windows, Windows::None)
}

/// Whether pixels of one bit may have to become wider ones. With no facts, the panel may be any.
pub const fn may_widen(facts: Option<&Facts>) -> bool {
    !matches!(facts, Some(facts) if !facts.chip.has_pixel_codes() && !facts.chip.is_multi_color())
}

/// How rows must be changed on their way to a chip that cannot be set up for them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Reshaping {
    /// Bytes of padding that the chip does not take at the end of each row.
    pub trim: u8,
    pub is_upside_down: bool,
}

#[inline(always)]
pub const fn reshaping(facts: &Facts, tuning: &Tuning) -> Reshaping {
    let spare_pixels = (facts.width.next_multiple_of(8) - facts.row_pixels) as u8;
    Reshaping {
        trim: spare_pixels / if matches!(facts.colors, ColorKind::Quad) { 4 } else { 2 },
        is_upside_down: facts.chip.is_multi_color()
            && tuning.has(Switch::Mirrored) != facts.is_mirrored,
    }
}

#[inline(always)]
pub const fn clean_code(facts: &Facts) -> Option<u8> {
    facts.chip.multi_color().clean_code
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
pub const fn require_source(facts: &Facts, source: TemperatureSource) -> Result<(), InputError> {
    let is_possible = match (source, facts.chip.is_solomon()) {
        (TemperatureSource::Host(_), true) => facts.chip.has(0x1a),
        (TemperatureSource::Host(_), false) => facts.chip.has(0xe0),
        (_, true) => facts.chip.has(0x18),
        (TemperatureSource::External, false) if !facts.chip.ultrachip().has_external_sensor => {
            false
        }
        (_, false) => facts.chip.has(0x41),
    };
    match is_possible {
        true => Ok(()),
        false => Err(InputError::Unsupported(
            "this chip cannot be given a temperature, or choose that sensor",
        )),
    }
}

#[inline(always)]
pub const fn require_border_control(facts: &Facts) -> Result<(), InputError> {
    facts.chip.require(if facts.chip.is_solomon() { 0x3c } else { 0x50 })
}
