//! A picture of four greys as the two refreshes that show it with no flash.

use super::Glass;
use super::changes::fingerprint::{Fingerprint, RedHash};
use super::geometry::PanelSize;
use super::picture::{Place, Source};
use crate::color::Gray2;

/// The bytes of each plane that are combined at a time.
const PIECE: usize = 32;

/// What the two planes hold.
#[derive(Clone, Copy)]
pub(crate) enum Layer {
    /// The picture with its greys black, and the old picture for a partial refresh to that.
    ///
    /// A pixel that is grey on the glass must be driven, whatever it becomes, so its old value is
    /// the opposite of its new one. Without the previous picture, every pixel may be such a one.
    Base { has_previous: bool },
    /// The dark grey pixels, and all the grey ones.
    Grays,
}

pub(crate) struct GrayLayers<'a, S> {
    pub picture: &'a mut S,
    pub layer: Layer,
}

/// The low and the high bits of some pixels' lumas. Both are set for white, and one for a grey.
fn bits<P: Glass>(picture: &mut impl Source<P>, place: Place, len: usize) -> [[u8; PIECE]; 2] {
    let mut planes = [[0; PIECE]; 2];
    for (plane, bytes) in planes.iter_mut().enumerate() {
        picture.read(Place { plane, ..place }, bytes.get_mut(..len).unwrap_or_default());
    }
    planes
}

impl<P: Glass, S: Source<P>> Source<P> for GrayLayers<'_, S> {
    type Stored = Gray2;

    const RUNS_CLOSURE: bool = S::RUNS_CLOSURE;

    fn panel_size(&self) -> PanelSize {
        self.picture.panel_size()
    }

    fn read(&mut self, mut place: Place, out: &mut [u8]) {
        for piece in out.chunks_mut(PIECE) {
            let [lows, highs] = bits(self.picture, place, piece.len());
            for ((byte, low), high) in piece.iter_mut().zip(lows).zip(highs) {
                *byte = match (self.layer, place.plane) {
                    (Layer::Base { .. }, 0) => low & high,
                    (Layer::Base { .. }, _) => !(low & high),
                    (Layer::Grays, 0) => low & !high,
                    (Layer::Grays, _) => low ^ high,
                };
            }
            if let (Layer::Base { has_previous: true }, 1, Some(mut previous)) =
                (self.layer, place.plane, self.picture.previous())
            {
                let [lows, highs] = bits(&mut previous, place, piece.len());
                for ((opposite, low), high) in piece.iter_mut().zip(lows).zip(highs) {
                    *opposite = (low & high) | (*opposite & (low ^ high));
                }
            }
            place.offset += PIECE;
        }
    }

    // The driver hashes the picture itself, and not a layer.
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
