//! Which plane of a picture goes to which RAM of the chip, and in what form.

use super::Facts;
use crate::chip::{Model, Ssd1680, Uc8276};
use crate::color::Kind;
use crate::command::solomon::{self, Plane};
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::ultrachip::{self, uc82xx};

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

/// The writes of a whole picture, in order.
pub(crate) struct Planes {
    writes: [PlaneWrite; 2],
    len: usize,
    /// Lets the compiler drop the code that converts a plane.
    pub are_plain: bool,
}

impl Planes {
    #[inline]
    pub fn as_slice(&self) -> &[PlaneWrite] {
        self.writes.get(..self.len).unwrap_or_default()
    }
}

/// A black-and-white picture goes into both RAMs, so that a partial refresh can follow it.
pub(crate) const fn planes(model: Model, colors: Kind, facts: &Facts) -> Planes {
    const fn write(opcode: u8, source: u8, inverted: bool, is_old: bool) -> PlaneWrite {
        let encoding = if inverted { Encoding::Inverted } else { Encoding::Plain };
        PlaneWrite { opcode, source, encoding, is_old }
    }
    let (first, second) = match model.is_solomon() {
        true => (
            solomon::write_plane::<Ssd1680>(Plane::BlackAndWhite, &[]).opcode(),
            solomon::write_plane::<Ssd1680>(Plane::Red, &[]).opcode(),
        ),
        false => (
            ultrachip::write_first_plane::<Uc8276>(&[]).opcode(),
            uc82xx::write_second_plane::<Uc8276>(&[]).opcode(),
        ),
    };
    let writes = match (model, colors) {
        (Model::Uc8159, Kind::Code) => [write(first, 0, false, false); 2],
        (Model::Uc8159, _) => {
            [PlaneWrite { encoding: Encoding::Expanded, ..write(first, 0, false, false) }; 2]
        }
        (Model::Uc8276 | Model::Uc8253, Kind::Mono) => {
            [write(first, 0, false, true), write(second, 0, false, false)]
        }
        (Model::Uc8276 | Model::Uc8253, Kind::Gray) => {
            [write(first, 1, false, false), write(second, 0, false, false)]
        }
        (Model::Uc8276 | Model::Uc8253, _) => [
            write(first, 0, !facts.polarity.contains(Polarity::WHITE_IS_ONE), false),
            write(second, 1, facts.polarity.contains(Polarity::RED_IS_ZERO), false),
        ],
        (_, Kind::Mono) => [write(first, 0, false, false), write(second, 0, false, true)],
        // The vendors' grey waveforms take white as zero.
        (_, Kind::Gray) => [write(first, 0, true, false), write(second, 1, true, false)],
        _ => [write(first, 0, false, false), write(second, 1, false, false)],
    };
    let are_plain =
        matches!((writes[0].encoding, writes[1].encoding), (Encoding::Plain, Encoding::Plain));
    Planes { writes, len: if matches!(model, Model::Uc8159) { 1 } else { 2 }, are_plain }
}
