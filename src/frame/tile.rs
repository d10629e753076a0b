//! The part of a picture that one chip of several shows, in the order in which that chip takes it.

use super::Glass;
use super::changes::fingerprint::{Fingerprint, RedHash};
use super::geometry::{PanelSize, Window};
use super::picture::{Place, Source};
use crate::color::Layout;

pub(crate) struct TileOf<'a, S> {
    pub picture: &'a mut S,
    /// What is asked of the picture. It is the same for every tile, so that bands can notice a
    /// closure that draws differently for one of them.
    pub window: Window,
    /// The pixels by which each row is moved to the left, where a seam runs through a byte.
    pub shift: u8,
    /// Whether the rows come from the bottom and the top in turn.
    pub is_folded: bool,
    pub is_upside_down: bool,
}

impl<P: Glass, S: Source<P>> Source<P> for TileOf<'_, S> {
    type Stored = S::Stored;

    const RUNS_CLOSURE: bool = S::RUNS_CLOSURE;

    fn panel_size(&self) -> PanelSize {
        self.picture.panel_size()
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        let last_row = self.panel_size().height - 1;
        let row = match (self.is_folded, place.row % 2) {
            (false, _) => place.row,
            (true, 0) => last_row - place.row / 2,
            (true, _) => place.row / 2,
        };
        let row = if self.is_upside_down { last_row - row } else { row };
        let (window, depth) = (self.window.envelope(place.window), S::Stored::DEPTH);
        let first_bit =
            (usize::from(place.window.left - window.left) * 8 + usize::from(self.shift)) * depth;
        let start = Place { window, row, offset: first_bit / 8 + place.offset, ..place };
        self.picture.read(start, out);

        if let shift @ 1.. = first_bit % 8 {
            let (mut next, after) = ([0], Place { offset: start.offset + out.len(), ..start });
            if after.offset < window.columns() * depth {
                self.picture.read(after, &mut next);
            }
            let [mut next] = next;
            for byte in out.iter_mut().rev() {
                (*byte, next) = ((*byte << shift) | (next >> (8 - shift)), *byte);
            }
        }
    }

    // The driver hashes the picture itself, and not a tile.
    fn fingerprint(&mut self) -> Option<Fingerprint> {
        None
    }

    fn red_hash(&mut self) -> RedHash {
        self.picture.red_hash()
    }

    fn has_failed(&self) -> bool {
        self.picture.has_failed()
    }
}
