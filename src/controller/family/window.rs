//! Addressing a window, which is a rectangle of whole bytes in the chip's RAM.

use super::{solomon, ultrachip};
use crate::chip::data::Family;
use crate::controller::{AddressTarget, PanelData, Script, Tuning};
use crate::frame::geometry::Window;

pub const fn address(
    script: &mut Script,
    panel: &PanelData,
    tuning: &Tuning,
    target: AddressTarget,
) {
    match &panel.chip.family {
        Family::Solomon(chip) => solomon::Layout::of(panel, chip, tuning).address(script, target),
        Family::UltraChip(chip) => ultrachip::address(script, chip, target),
        Family::MultiColor(_) => {}
    }
}

/// Widens a window to one that the chip accepts: an UltraChip's ends must lie past its starts.
pub fn fit(panel: &PanelData, window: &mut Window) {
    let whole = panel.whole();
    if !panel.chip.has_windows() {
        *window = whole;
    } else if !panel.chip.is_solomon() {
        window.right = window.right.max(window.left + 2).min(whole.right);
        window.left = window.left.min(window.right.saturating_sub(2));
        window.bottom = window.bottom.max(window.top + 2).min(whole.bottom);
        window.top = window.top.min(window.bottom.saturating_sub(2));
    }
}
