//! Which plane of a picture goes to which RAM of the chip, and in what form.

use super::drive::Quirks;
use super::{Feed, PanelData, RefreshSpec, Tuning, solomon, ultrachip};
use crate::chip::data::Family;
use crate::color::ColorKind;
use crate::command::solomon::{Plane, encode::plane_opcode};
use crate::command::ultrachip::encode::{FIRST_PLANE, SECOND_PLANE};
use crate::command::ultrachip::uc82xx::Polarity;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    Plain,
    Inverted,
    /// The opposite of each black or white pixel, and white for a red one.
    Contrary,
    Ones,
    Zeros,
    /// One or two 1-bit planes become the UC8159's 4-bit pixels.
    Expanded,
    /// A colour chip's pixels of two or of four bits, to which a black-and-white picture is widened.
    TwoBits,
    FourBits,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PlaneWrite {
    pub opcode: u8,
    /// The picture's plane.
    pub source: u8,
    pub encoding: Encoding,
    /// Whether it is the old picture of a partial refresh.
    pub is_old: bool,
}

impl PlaneWrite {
    const fn new(opcode: u8, source: u8) -> Self {
        Self { opcode, source, encoding: Encoding::Plain, is_old: false }
    }

    const fn inverted_if(self, is_inverted: bool) -> Self {
        Self { encoding: if is_inverted { Encoding::Inverted } else { self.encoding }, ..self }
    }

    const fn fed(self, feed: Feed) -> Option<Self> {
        let encoding = match feed {
            Feed::Picture => Encoding::Plain,
            Feed::Inverse => Encoding::Inverted,
            Feed::White => Encoding::Ones,
            Feed::Black => Encoding::Zeros,
            Feed::Nothing => return None,
        };
        Some(Self { encoding, ..self })
    }

    const fn old(self) -> Self {
        Self { is_old: true, ..self }
    }
}

/// How rows must be changed on their way to a chip that cannot be set up for them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Reshaping {
    /// Bytes of padding that the chip does not take at the end of each row.
    pub trim: u8,
    pub is_upside_down: bool,
}

impl Reshaping {
    pub const fn of(panel: &PanelData, tuning: &Tuning) -> Self {
        let spare_pixels = (panel.width.next_multiple_of(8) - panel.row_pixels) as u8;
        Self {
            trim: spare_pixels / if matches!(panel.colors, ColorKind::Quad) { 4 } else { 2 },
            is_upside_down: panel.chip.is_multi_color() && tuning.reverses_rows_of(panel),
        }
    }
}

/// The writes of a whole picture, in order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Planes {
    writes: [PlaneWrite; 2],
    len: u8,
}

const BLACK_PLANE: u8 = plane_opcode(Plane::BlackAndWhite);
const RED_PLANE: u8 = plane_opcode(Plane::Red);

impl Planes {
    /// A picture's two planes as they are, for a Solomon chip's `24` and `26`.
    pub const SOLOMON_BOTH: Self =
        Self::two(PlaneWrite::new(BLACK_PLANE, 0), PlaneWrite::new(RED_PLANE, 1));

    const fn one(write: PlaneWrite) -> Self {
        Self { writes: [write; 2], len: 1 }
    }

    const fn two(first: PlaneWrite, second: PlaneWrite) -> Self {
        Self { writes: [first, second], len: 2 }
    }

    #[inline]
    pub fn as_slice(&self) -> &[PlaneWrite] {
        self.writes.get(..self.len.into()).unwrap_or_default()
    }

    /// A black-and-white picture in both RAMs, so that a partial refresh can follow it.
    #[inline]
    pub const fn paired(panel: &PanelData) -> Self {
        match panel.chip.is_solomon() {
            true if panel.chip.has_one_plane() => Self::one(PlaneWrite::new(BLACK_PLANE, 0)),
            true => Self::two(PlaneWrite::new(BLACK_PLANE, 0), PlaneWrite::new(RED_PLANE, 0).old()),
            false => {
                Self::two(PlaneWrite::new(FIRST_PLANE, 0).old(), PlaneWrite::new(SECOND_PLANE, 0))
            }
        }
    }

    pub const fn are_plain(self) -> bool {
        matches!(
            (self.writes[0].encoding, self.writes[1].encoding),
            (Encoding::Plain, Encoding::Plain)
        )
    }

    pub const fn without_old(self) -> Self {
        match self.writes {
            [PlaneWrite { is_old: true, .. }, new] | [new, PlaneWrite { is_old: true, .. }] => {
                Self::one(new)
            }
            _ => self,
        }
    }

    /// An old picture that differs from the new one in every pixel but the red ones.
    #[inline]
    pub const fn contrary(panel: &PanelData) -> Self {
        let opcode = if panel.chip.is_solomon() { RED_PLANE } else { FIRST_PLANE };
        Self::one(PlaneWrite { encoding: Encoding::Contrary, ..PlaneWrite::new(opcode, 0) })
    }

    pub(super) const fn of(spec: &RefreshSpec<'_>) -> Self {
        match spec.colors {
            ColorKind::Code => Self::one(PlaneWrite::new(FIRST_PLANE, 0)),
            ColorKind::Quad | ColorKind::Acep | ColorKind::Spectra => {
                let encoding = if matches!(spec.colors, ColorKind::Quad) {
                    Encoding::TwoBits
                } else {
                    Encoding::FourBits
                };
                Self::one(PlaneWrite { encoding, ..PlaneWrite::new(FIRST_PLANE, 0) })
            }
            _ if spec.chip().has_pixel_codes() => Self::one(PlaneWrite {
                encoding: Encoding::Expanded,
                ..PlaneWrite::new(FIRST_PLANE, 0)
            }),
            ColorKind::Mono if spec.is_differential() => Self::paired(spec.panel),
            ColorKind::Mono => Self::paired(spec.panel).fed(spec),
            ColorKind::Gray if spec.is_differential() => Self::SOLOMON_BOTH,
            ColorKind::Gray => Self::of_grays(spec),
            ColorKind::TriColor => Self::of_three_colors(spec),
        }
    }

    const fn of_three_colors(spec: &RefreshSpec<'_>) -> Self {
        let Family::UltraChip(chip) = spec.family else {
            return Self::SOLOMON_BOTH;
        };
        let polarity = ultrachip::polarity(&spec.within(chip));
        Self::two(
            PlaneWrite::new(FIRST_PLANE, 0).inverted_if(!polarity.contains(Polarity::WHITE_IS_ONE)),
            PlaneWrite::new(SECOND_PLANE, 1).inverted_if(polarity.contains(Polarity::RED_IS_ZERO)),
        )
    }

    const fn fed(self, spec: &RefreshSpec<'_>) -> Self {
        const fn fed(write: PlaneWrite, spec: &RefreshSpec<'_>) -> Option<PlaneWrite> {
            write.fed(if write.is_old { spec.drive.old_plane } else { spec.drive.new_plane })
        }
        let [first, second] = self.writes;
        match (fed(first, spec), fed(second, spec)) {
            (Some(first), Some(second)) => Self { writes: [first, second], len: self.len },
            (Some(only), None) | (None, Some(only)) => Self::one(only),
            (None, None) => Self { len: 0, ..self },
        }
    }

    const fn of_grays(spec: &RefreshSpec<'_>) -> Self {
        let low = spec.has(Quirks::SWAPPED_GRAYS) as u8;
        let Family::Solomon(chip) = spec.family else {
            return Self::two(
                PlaneWrite::new(FIRST_PLANE, 1 - low),
                PlaneWrite::new(SECOND_PLANE, low),
            );
        };
        let is_inverted = solomon::gray_white_is_zero(&spec.within(chip));
        Self::two(
            PlaneWrite::new(BLACK_PLANE, low).inverted_if(is_inverted),
            PlaneWrite::new(RED_PLANE, 1 - low).inverted_if(is_inverted),
        )
    }

    /// Whether a whole refresh leaves something else in the RAM than [`paired`](Self::paired) planes.
    pub(super) const fn need_sync(spec: &RefreshSpec<'_>) -> bool {
        let is_plain =
            matches!((spec.drive.old_plane, spec.drive.new_plane), (Feed::Picture, Feed::Picture));
        matches!(spec.colors, ColorKind::Mono) && (!is_plain || spec.chip().has_one_plane())
    }
}
