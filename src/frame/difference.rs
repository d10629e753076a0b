//! Finding the windows in which two frames differ.

use core::fmt;

use super::geometry::{Dots, Window};
use super::picture::{Changes, Fingerprint, Place, Source, plane_of};
use super::windows::Windows;
use super::{Glass, Packed};
use crate::color::Color;

/// A frame together with the one shown before it. [`Frame::since`](crate::Frame::since) makes it.
pub struct Difference<'a, P: Glass, C = <P as Glass>::Native> {
    previous: Packed<'a, P, C>,
    next: Packed<'a, P, C>,
}

impl<'a, P: Glass, C: Color> Difference<'a, P, C> {
    pub(super) const fn new(previous: Packed<'a, P, C>, next: Packed<'a, P, C>) -> Self {
        Self { previous, next }
    }

    #[inline(never)]
    fn cover(&self, windows: &mut Windows) {
        let row_len = self.dots().whole().columns() * C::DEPTH;
        for plane in 0..C::PLANES {
            let rows = |picture: Packed<'a, P, C>| {
                plane_of::<C>(picture.as_bytes(), plane).chunks(row_len.max(1))
            };
            for (top, (old, new)) in (0..).zip(rows(self.previous).zip(rows(self.next))) {
                let differing =
                    old.iter().zip(new).enumerate().filter(|(_, (old, new))| old != new);
                for (index, _) in differing {
                    let left = (index / C::DEPTH) as u8;
                    windows.cover(Window { left, right: left + 1, top, bottom: top + 1 });
                }
            }
        }
        windows.tidy();
    }
}

impl<P: Glass, C> Clone for Difference<'_, P, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: Glass, C> Copy for Difference<'_, P, C> {}

impl<P: Glass, C> fmt::Debug for Difference<'_, P, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Difference").finish_non_exhaustive()
    }
}

impl<P: Glass, C: Color> Source<P> for Difference<'_, P, C> {
    type Stored = C;
    const IN_RAM: bool = true;

    fn dots(&self) -> Dots {
        self.next.dots()
    }

    fn plane(&self, index: usize) -> &[u8] {
        plane_of::<C>(self.next.as_bytes(), index)
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        self.next.read(place, out);
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        self.next.fingerprint()
    }

    fn find_changes(&mut self, shown: Option<Fingerprint>, changes: &mut Changes) {
        changes.fingerprint = self.fingerprint();
        match self.previous.dots() == self.dots() && self.previous.fingerprint() == shown {
            true => self.cover(&mut changes.windows),
            false => changes.windows.cover(self.dots().whole()),
        }
    }

    fn previous(&self) -> Option<Packed<'_, P, C>> {
        Some(self.previous).filter(|previous| previous.dots() == self.dots())
    }
}
