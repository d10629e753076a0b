//! Addressing a part of the chip's RAM.

use super::{Aim, Facts, Script, Tuning, solomon, ultrachip};
use crate::chip::data::Windows;
use crate::frame::geometry::Window;

#[inline(always)]
pub const fn address(script: &mut Script, facts: &Facts, tuning: &Tuning, aim: Aim) {
    match facts.chip.is_solomon() {
        true => solomon::Layout::of(facts, tuning).address(script, aim),
        false => ultrachip::address(script, facts.chip, aim),
    }
}

/// Widens a window to one that the chip accepts: an UltraChip's ends must lie past its starts.
#[inline(always)]
pub fn fit(facts: &Facts, window: &mut Window) {
    let whole = facts.whole();
    if facts.chip.ultrachip().windows == Windows::None {
        *window = whole;
    } else if !facts.chip.is_solomon() {
        window.right = window.right.max(window.left + 2).min(whole.right);
        window.left = window.left.min(window.right.saturating_sub(2));
        window.bottom = window.bottom.max(window.top + 2).min(whole.bottom);
        window.top = window.top.min(window.bottom.saturating_sub(2));
    }
}
