//! A picture of one colour, which needs no storage.

use core::marker::PhantomData;

use super::changes::fingerprint::{Accent, Fingerprint, Hasher};
use super::geometry::Dots;
use super::picture::{Place, Source};
use super::{Glass, dots_or};
use crate::color::{Color, pattern};

pub(crate) struct Solid<P, C> {
    ink: u8,
    dots: Dots,
    glass: PhantomData<fn() -> (P, C)>,
}

impl<P: Glass, C: Color> Solid<P, C> {
    pub fn new(color: C, dots: Dots) -> Self {
        Self::of_code(color.ink() ^ C::WHITE_CODE, dots)
    }

    /// The code need not be a colour's.
    pub const fn of_code(code: u8, dots: Dots) -> Self {
        Self { ink: code ^ C::WHITE_CODE, dots, glass: PhantomData }
    }

    /// As a frame filled with the colour, in which the padding of each row stays white.
    #[inline(never)]
    fn hashed(&self) -> Hasher {
        let (dots, mut hasher) = (self.dots(), Hasher::default());
        let padding = dots.whole().columns() * 8 - usize::from(dots.width);
        // White leaves a hash of zero as it is.
        for _ in 0..if self.ink == 0 { 0 } else { dots.height } {
            for plane in 0..C::PLANES {
                let (byte, white) = (pattern::<C>(self.ink, plane), pattern::<C>(0, plane));
                let mut rest = dots.whole().columns().saturating_sub(1);
                while let Some(piece @ [_, ..]) = [byte; 32].get(..rest.min(32)) {
                    hasher.add_bytes::<C>(plane, piece);
                    rest -= piece.len();
                }
                hasher.add_bytes::<C>(plane, &[((byte ^ white) << padding) ^ white]);
            }
            hasher.end_rows(dots, 1);
        }
        hasher
    }
}

impl<P: Glass, C: Color> Source<P> for Solid<P, C> {
    type Stored = C;

    fn dots(&self) -> Dots {
        dots_or::<P>(self.dots)
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        out.fill(pattern::<C>(self.ink, place.plane));
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        Some(self.hashed().fingerprint())
    }

    fn accent(&mut self) -> Accent {
        self.hashed().accent()
    }
}
