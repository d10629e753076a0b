//! Glass that is too large for one chip. Each of its chips drives a rectangle of it, called a tile.

use crate::frame::geometry::{PanelSize, Window};

/// Some chips of a panel, as a bit for each. Chip 1 is the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Chips(pub u8);

impl Chips {
    pub const NONE: Self = Self(0);
    pub const FIRST: Self = Self(0b0001);
    pub const ALL: Self = Self(0b1111);
    /// Of four: the pair that is mounted upside down.
    pub const UPPER: Self = Self(0b1100);
}

/// How many chips a glass has, and how a command reaches only one of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tiling {
    OneChip,
    /// Two SSD1683 side by side. Bit 7 of an opcode addresses the RAM of the right one, whose
    /// columns run from the right edge.
    Cascade,
    /// Two colour chips side by side, of which command `A2` chooses. They take their rows from the
    /// bottom and the top in turn.
    ChosenByCommand,
    /// Two chips side by side, each with a select line.
    TwoSelects,
    /// Bottom left, bottom right, top right and top left, each with a select line.
    FourSelects,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tile {
    pub chip: Chips,
    /// The whole bytes around its pixels. Where a seam runs through a byte, both tiles have that.
    pub window: Window,
    /// The pixels of its first byte that belong to the tile on its left.
    pub overlap: u8,
    pub is_upside_down: bool,
}

impl Tiling {
    /// The command of [`ChosenByCommand`](Self::ChosenByCommand). Zero chooses both chips.
    pub const CHOOSE: u8 = 0xa2;

    pub const fn selects(self) -> u8 {
        match self {
            Self::OneChip | Self::Cascade | Self::ChosenByCommand => 1,
            Self::TwoSelects => 2,
            Self::FourSelects => 4,
        }
    }

    /// The pixels to the left of the seam. The left half of the 12.48" is a byte narrower than its right.
    const fn seam(self, width: u16) -> u16 {
        if matches!(self, Self::FourSelects) { width / 16 * 8 } else { width / 2 }
    }

    pub const fn largest_tile(self, size: PanelSize) -> PanelSize {
        match self {
            Self::OneChip => size,
            Self::FourSelects => {
                PanelSize { width: size.width - self.seam(size.width), height: size.height / 2 }
            }
            _ => PanelSize { width: size.width / 2, ..size },
        }
    }

    /// The tiles in the order of a picture's rows. Mirroring it exchanges the upper and the lower ones.
    pub fn tiles(self, size: PanelSize, is_mirrored: bool) -> impl Iterator<Item = Tile> {
        // Each is a chip, and whether it is on the right and whether it is in the upper half.
        let places: &[(u8, bool, bool)] = match self {
            Self::OneChip => &[],
            Self::FourSelects => {
                &[(8, false, true), (4, true, true), (1, false, false), (2, true, false)]
            }
            _ => &[(1, false, false), (2, true, false)],
        };
        let (whole, seam, height) =
            (size.whole(), self.seam(size.width), self.largest_tile(size).height);
        places.iter().map(move |&(chip, is_right, is_upper)| {
            let top = if is_upper == is_mirrored { size.height - height } else { 0 };
            let (left, right, overlap) = match is_right {
                false => (0, seam.div_ceil(8) as u8, 0),
                true => ((seam / 8) as u8, whole.right, (seam % 8) as u8),
            };
            let window = Window { left, right, top, bottom: top + height };
            Tile { chip: Chips(chip), window, overlap, is_upside_down: is_upper }
        })
    }
}

impl Tile {
    /// The part of a window that lies on this tile, if any.
    pub fn cut(&self, window: Window) -> Option<Window> {
        let cut = Window {
            left: window.left.max(self.window.left),
            right: window.right.min(self.window.right),
            top: window.top.max(self.window.top),
            bottom: window.bottom.min(self.window.bottom),
        };
        (!cut.is_empty()).then_some(cut)
    }

    /// A window on this tile, counted from the tile's own corner.
    pub const fn local(&self, window: Window) -> Window {
        let Window { left, top, .. } = self.window;
        Window {
            left: window.left - left,
            right: window.right - left,
            top: window.top - top,
            bottom: window.bottom - top,
        }
    }
}
