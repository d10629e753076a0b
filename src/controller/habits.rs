//! What the driver must know of a chip besides its scripts.
//!
//! These are inlined so that a panel's record folds away, and stays out of flash.

use super::{DirtyRegisters, PanelData, ScriptId, Switch, Tuning};
use crate::chip::data::Windows;
use crate::color::ColorKind;
use crate::command::TemperatureSource;
use crate::input::InputError;

/// How late BUSY may assert for a step. Other drivers allow 1 to 10 ms.
pub const STEP_ONSET_MILLIS: u8 = 20;

#[inline(always)]
pub const fn is_high_when_busy(panel: &PanelData) -> bool {
    panel.chip.is_solomon()
}

#[inline(always)]
pub const fn keeps_ram_asleep(panel: &PanelData) -> bool {
    panel.keeps_ram_asleep
}

/// Whether a reply ends when CS rises. Otherwise the chip puts each byte out when CS falls.
#[inline(always)]
pub const fn replies_under_one_select(panel: &PanelData) -> bool {
    panel.chip.is_solomon()
}

#[inline(always)]
pub const fn selects_each_byte(panel: &PanelData) -> bool {
    panel.chip.ultrachip().selects_each_byte
}

/// Whether both pictures of a partial refresh can be written anew. With one plane, only a refresh
/// fills the old bank.
#[inline(always)]
pub const fn can_restore(panel: &PanelData) -> bool {
    matches!(panel.colors, ColorKind::Mono) && !panel.chip.solomon().has_one_plane
}

#[inline(always)]
pub const fn has_windows(panel: &PanelData) -> bool {
    !matches!(panel.chip.ultrachip().windows, Windows::None)
}

/// Whether pixels of one bit may have to become wider ones. With no facts, the panel may be any.
pub const fn may_widen(panel: Option<&PanelData>) -> bool {
    !matches!(panel, Some(panel) if !panel.chip.has_pixel_codes() && !panel.chip.is_multi_color())
}

/// How rows must be changed on their way to a chip that cannot be set up for them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Reshaping {
    /// Bytes of padding that the chip does not take at the end of each row.
    pub trim: u8,
    pub is_upside_down: bool,
}

#[inline(always)]
pub const fn reshaping(panel: &PanelData, tuning: &Tuning) -> Reshaping {
    let spare_pixels = (panel.width.next_multiple_of(8) - panel.row_pixels) as u8;
    Reshaping {
        trim: spare_pixels / if matches!(panel.colors, ColorKind::Quad) { 4 } else { 2 },
        is_upside_down: panel.chip.is_multi_color()
            && tuning.has(Switch::Mirrored) != panel.is_mirrored,
    }
}

#[inline(always)]
pub const fn clean_code(panel: &PanelData) -> Option<u8> {
    panel.chip.multi_color().clean_code
}

/// The part that stops the booster after a refresh that left these registers.
#[inline(always)]
pub const fn power_off(panel: &PanelData, left: DirtyRegisters) -> ScriptId {
    match panel.chip.has_pixel_codes() && left.has_tables() {
        true => ScriptId::PowerOffAfterTables,
        false => ScriptId::PowerOff,
    }
}

#[inline(always)]
pub const fn require_source(
    panel: &PanelData,
    source: TemperatureSource,
) -> Result<(), InputError> {
    let is_possible = match (source, panel.chip.is_solomon()) {
        (TemperatureSource::Host(_), true) => panel.chip.has(0x1a),
        (TemperatureSource::Host(_), false) => panel.chip.has(0xe0),
        (_, true) => panel.chip.has(0x18),
        (TemperatureSource::External, false) if !panel.chip.ultrachip().has_external_sensor => {
            false
        }
        (_, false) => panel.chip.has(0x41),
    };
    match is_possible {
        true => Ok(()),
        false => Err(InputError::Unsupported(
            "this chip cannot be given a temperature, or choose that sensor",
        )),
    }
}

#[inline(always)]
pub const fn require_border_control(panel: &PanelData) -> Result<(), InputError> {
    panel.chip.require(if panel.chip.is_solomon() { 0x3c } else { 0x50 })
}
