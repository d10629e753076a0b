//! Addressing a window, which is a rectangle of whole bytes in the chip's RAM.

use super::{cascade, solomon, ultrachip};
use crate::chip::data::Family;
use crate::controller::{AddressTarget, Chips, PanelData, Script, Tile, Tuning};
use crate::frame::geometry::Window;

pub const fn address(
    script: &mut Script,
    panel: &PanelData,
    tuning: &Tuning,
    target: AddressTarget,
) {
    match &panel.chip.family {
        Family::Solomon(chip) => solomon::Layout::of(panel, chip, tuning).address(script, target),
        Family::UltraChip(chip) if panel.has_reversed_sources => {
            ultrachip::address(script, chip, mirrored(target, panel.whole().right))
        }
        Family::UltraChip(chip) => ultrachip::address(script, chip, target),
        Family::MultiColor(_) => {}
    }
}

/// The same on one tile of glass with several chips. The window counts from the corner of the glass.
pub fn address_tile(
    script: &mut Script,
    panel: &PanelData,
    tuning: &Tuning,
    tile: &Tile,
    target: AddressTarget,
) {
    match (&panel.chip.family, target) {
        (Family::Solomon(chip), _) => {
            let layout = solomon::Layout::of(panel, chip, tuning);
            match tile.chip {
                Chips::FIRST => layout.within(tile.window).address(script, target),
                _ => cascade::address(script, layout, tile.window, target),
            }
        }
        (Family::UltraChip(chip), AddressTarget::Write(window, plane)) => {
            let local = AddressTarget::Write(tile.local(window), plane);
            let columns = tile.window.columns() as u8;
            let target = if tile.is_upside_down { mirrored(local, columns) } else { local };
            ultrachip::address(script, chip, target)
        }
        (Family::UltraChip(chip), _) => ultrachip::address(script, chip, AddressTarget::Whole),
        (Family::MultiColor(_), _) => {}
    }
}

/// An UltraChip that shifts its sources leftwards still counts a window's columns from source 0,
/// although its rows follow the scan. No sheet says so, but GxEPD2 and epd-waveshare agree.
const fn mirrored(target: AddressTarget, columns: u8) -> AddressTarget {
    match target {
        AddressTarget::Write(window, plane) => AddressTarget::Write(mirror(window, columns), plane),
        AddressTarget::Refresh(window) => AddressTarget::Refresh(mirror(window, columns)),
        AddressTarget::Whole => target,
    }
}

const fn mirror(window: Window, columns: u8) -> Window {
    Window { left: columns - window.right, right: columns - window.left, ..window }
}

/// Widens a window to one that the chip accepts: an UltraChip's ends must lie past its starts.
pub fn fit(panel: &PanelData, window: &mut Window) {
    let whole = panel.whole();
    match &panel.chip.family {
        _ if !panel.chip.has_windows() => *window = whole,
        Family::UltraChip(chip) => {
            fit_columns(window, whole);
            fit_rows(window, whole);
            // A symmetric window is right whichever way the chip counts.
            if panel.has_reversed_sources && chip.may_count_windows_along_scan {
                *window = window.envelope(mirror(*window, whole.right));
            }
        }
        _ => {}
    }
}

/// Makes a window at least two bytes wide, within `bounds`.
pub fn fit_columns(window: &mut Window, bounds: Window) {
    window.right = window.right.max(window.left + 2).min(bounds.right);
    window.left = window.left.min(window.right.saturating_sub(2)).max(bounds.left);
}

/// Makes a window at least two rows high, within `bounds`.
pub fn fit_rows(window: &mut Window, bounds: Window) {
    window.bottom = window.bottom.max(window.top + 2).min(bounds.bottom);
    window.top = window.top.min(window.bottom.saturating_sub(2)).max(bounds.top);
}
