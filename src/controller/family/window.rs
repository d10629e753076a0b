//! Addressing a part of the chip's RAM.

use crate::chip::data::Windows;
use crate::controller::{AddressTarget, PanelData, Script, Tuning, solomon, ultrachip};
use crate::frame::geometry::Window;

#[inline(always)]
pub const fn address(
    script: &mut Script,
    panel: &PanelData,
    tuning: &Tuning,
    target: AddressTarget,
) {
    match panel.chip.is_solomon() {
        true => solomon::Layout::of(panel, tuning).address(script, target),
        false => ultrachip::address(script, panel.chip, target),
    }
}

/// Widens a window to one that the chip accepts: an UltraChip's ends must lie past its starts.
#[inline(always)]
pub fn fit(panel: &PanelData, window: &mut Window) {
    let whole = panel.whole();
    if panel.chip.ultrachip().windows == Windows::None {
        *window = whole;
    } else if !panel.chip.is_solomon() {
        window.right = window.right.max(window.left + 2).min(whole.right);
        window.left = window.left.min(window.right.saturating_sub(2));
        window.bottom = window.bottom.max(window.top + 2).min(whole.bottom);
        window.top = window.top.min(window.bottom.saturating_sub(2));
    }
}
