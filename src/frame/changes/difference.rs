//! Finding the windows in which two frames differ.

use core::fmt;

use super::fingerprint::{Fingerprint, RedHash, hash_strip, rows_of, strips};
use super::windows::Windows;
use crate::color::Color;
use crate::frame::geometry::{PanelSize, Window};
use crate::frame::picture::{Changes, Place, Source, plane_of};
use crate::frame::{Glass, Packed};

/// A frame together with the one shown before it. [`Frame::since`](crate::Frame::since) makes it.
pub struct Difference<'a, P: Glass, C = <P as Glass>::Native> {
    previous: Packed<'a, P, C>,
    next: Packed<'a, P, C>,
}

impl<'a, P: Glass, C: Color> Difference<'a, P, C> {
    pub(in crate::frame) const fn new(previous: Packed<'a, P, C>, next: Packed<'a, P, C>) -> Self {
        Self { previous, next }
    }

    /// Covers what differs, and gives the fingerprints of the previous picture and the next.
    #[inline(never)]
    fn compare(&self, windows: &mut Windows) -> (Fingerprint, Fingerprint) {
        let (panel_size, old, new) =
            (self.panel_size(), self.previous.as_bytes(), self.next.as_bytes());
        let mut sums = (Fingerprint::WHITE, Fingerprint::WHITE);
        for strip in strips(panel_size) {
            let (before, after) = (
                hash_strip::<C>(old, panel_size, &strip),
                hash_strip::<C>(new, panel_size, &strip),
            );
            sums = (sums.0.and_strip(before), sums.1.and_strip(after));
            for top in strip.take_while(|_| before != after) {
                for plane in 0..C::PLANES {
                    let row = |planes| rows_of::<C>(planes, panel_size, plane, &(top..top + 1));
                    cover_row::<C>(windows, top, row(old), row(new));
                }
            }
        }
        windows.tidy();
        sums
    }
}

/// Changes with no more than this many equal bytes between them share a span.
const GAP: usize = 8;

fn cover_row<C: Color>(windows: &mut Windows, top: u16, old: &[u8], new: &[u8]) {
    let differs = |(old, new): (&u8, &u8)| old != new;
    let Some(first) = old.iter().zip(new).position(differs) else { return };
    let last = old.iter().zip(new).rposition(differs).unwrap_or(first);
    let span = |first: usize, last: usize| Window {
        left: (first / C::DEPTH) as u8,
        right: (last / C::DEPTH) as u8 + 1,
        top,
        bottom: top + 1,
    };
    let differs_at = |&index: &usize| old.get(index) != new.get(index);
    // Where much has changed, the ends and the middle of each row say enough.
    let middle = (first + last) / 2;
    if (middle..=middle + GAP).any(|index| differs_at(&index))
        && windows.extend_down(span(first, last))
    {
        return;
    }
    let (mut start, mut end) = (first, first);
    for index in (first..=last).filter(differs_at) {
        if index > end + GAP {
            windows.cover(span(core::mem::replace(&mut start, index), end));
        }
        end = index;
    }
    windows.cover(span(start, end));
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

    const IS_IN_RAM: bool = true;
    const HAS_PREVIOUS: bool = true;

    fn panel_size(&self) -> PanelSize {
        self.next.panel_size()
    }

    fn plane(&self, index: usize) -> Option<&[u8]> {
        Some(plane_of::<C>(self.next.as_bytes(), index))
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        self.next.read(place, out);
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        self.next.fingerprint()
    }

    fn find_changes(&mut self, shown: Option<Fingerprint>, changes: &mut Changes) {
        if self.previous.panel_size() != self.panel_size() {
            return changes.set(self.panel_size().whole(), self.fingerprint());
        }
        let (old, new) = self.compare(&mut changes.windows);
        changes.fingerprint = Some(new);
        if shown != Some(old) {
            changes.windows.set(self.panel_size().whole());
        }
    }

    fn red_hash(&mut self) -> RedHash {
        self.next.red_hash()
    }

    fn previous(&self) -> Option<Packed<'_, P, C>> {
        Some(self.previous).filter(|previous| previous.panel_size() == self.panel_size())
    }
}
