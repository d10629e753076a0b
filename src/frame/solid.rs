//! A picture of one colour, which needs no storage.

use core::marker::PhantomData;

use super::changes::fingerprint::{Fingerprint, Hasher, RedHash};
use super::geometry::PanelSize;
use super::picture::{Place, Source};
use super::{Glass, panel_size_or};
use crate::color::{Color, pattern};

pub(crate) struct Solid<P, C> {
    ink: u8,
    panel_size: PanelSize,
    glass: PhantomData<fn() -> (P, C)>,
}

impl<P: Glass, C: Color> Solid<P, C> {
    pub fn new(color: C, panel_size: PanelSize) -> Self {
        Self::of_code(color.ink() ^ C::WHITE_CODE, panel_size)
    }

    /// The code need not be a colour's.
    pub const fn of_code(code: u8, panel_size: PanelSize) -> Self {
        Self { ink: code ^ C::WHITE_CODE, panel_size, glass: PhantomData }
    }

    /// As a frame filled with the colour, in which the padding of each row stays white.
    #[inline(never)]
    fn hashed(&self) -> Hasher {
        let (panel_size, mut hasher) = (self.panel_size(), Hasher::default());
        let padding = panel_size.whole().columns() * 8 - usize::from(panel_size.width);
        // White leaves a hash of zero as it is.
        for _ in 0..if self.ink == 0 { 0 } else { panel_size.height } {
            for plane in 0..C::PLANES {
                let (byte, white) = (pattern::<C>(self.ink, plane), pattern::<C>(0, plane));
                let mut rest = panel_size.whole().columns().saturating_sub(1);
                while let Some(piece @ [_, ..]) = [byte; 32].get(..rest.min(32)) {
                    hasher.add_bytes::<C>(plane, piece);
                    rest -= piece.len();
                }
                hasher.add_bytes::<C>(plane, &[((byte ^ white) << padding) ^ white]);
            }
            hasher.end_rows(panel_size, 1);
        }
        hasher
    }
}

impl<P: Glass, C: Color> Source<P> for Solid<P, C> {
    type Stored = C;

    fn panel_size(&self) -> PanelSize {
        panel_size_or::<P>(self.panel_size)
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        out.fill(pattern::<C>(self.ink, place.plane));
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        Some(self.hashed().fingerprint())
    }

    fn red_hash(&mut self) -> RedHash {
        self.hashed().red_hash()
    }
}
