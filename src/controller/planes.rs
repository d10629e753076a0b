//! Which plane of a picture goes to which RAM of the chip, and in what form.

use super::{Facts, Job};
use crate::color::Kind;
use crate::command::solomon::{Plane, encode::plane_opcode};
use crate::command::ultrachip::encode::{FIRST_PLANE, SECOND_PLANE};
use crate::command::ultrachip::uc82xx::Polarity;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    Plain,
    Inverted,
    /// One or two 1-bit planes become the UC8159's 4-bit pixels.
    Expanded,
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

    const fn old(self) -> Self {
        Self { is_old: true, ..self }
    }
}

/// The writes of a whole picture, in order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Planes {
    pub(super) writes: [PlaneWrite; 2],
    len: u8,
}

const BLACK_PLANE: u8 = plane_opcode(Plane::BlackAndWhite);
const RED_PLANE: u8 = plane_opcode(Plane::Red);

impl Planes {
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
    #[inline(always)]
    pub const fn paired(facts: &Facts) -> Self {
        match facts.chip.is_solomon() {
            true => Self::two(PlaneWrite::new(BLACK_PLANE, 0), PlaneWrite::new(RED_PLANE, 0).old()),
            false => {
                Self::two(PlaneWrite::new(FIRST_PLANE, 0).old(), PlaneWrite::new(SECOND_PLANE, 0))
            }
        }
    }

    pub(super) const fn of(job: &Job<'_>) -> Self {
        match job.colors {
            Kind::Code => Self::one(PlaneWrite::new(FIRST_PLANE, 0)),
            _ if job.chip().has_pixel_codes() => Self::one(PlaneWrite {
                encoding: Encoding::Expanded,
                ..PlaneWrite::new(FIRST_PLANE, 0)
            }),
            Kind::Mono => Self::paired(job.facts),
            _ if job.chip().is_solomon() => {
                // The vendors' grey waveforms take white as zero.
                let is_gray = matches!(job.colors, Kind::Gray);
                Self::two(
                    PlaneWrite::new(BLACK_PLANE, 0).inverted_if(is_gray),
                    PlaneWrite::new(RED_PLANE, 1).inverted_if(is_gray),
                )
            }
            Kind::Gray => {
                Self::two(PlaneWrite::new(FIRST_PLANE, 1), PlaneWrite::new(SECOND_PLANE, 0))
            }
            Kind::TriColor => {
                let polarity = job.facts.polarity;
                Self::two(
                    PlaneWrite::new(FIRST_PLANE, 0)
                        .inverted_if(!polarity.contains(Polarity::WHITE_IS_ONE)),
                    PlaneWrite::new(SECOND_PLANE, 1)
                        .inverted_if(polarity.contains(Polarity::RED_IS_ZERO)),
                )
            }
        }
    }
}
