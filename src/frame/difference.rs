//! Finding the windows in which two frames differ.

use core::fmt;

use super::geometry::Window;
use super::picture::{Changes, Fingerprint, Place, Source, Windows, plane_of};
use super::{Glass, Packed};
use crate::color::Color;

/// A frame together with the one shown before it. [`Frame::since`](crate::Frame::since) makes it.
pub struct Difference<'a, P: Glass, C = <P as Glass>::Native> {
    previous: Packed<'a, P, C>,
    next: Packed<'a, P, C>,
}

/// Addressing one more window costs about this many bytes on the bus.
const WINDOW_COST: usize = 32;

impl<'a, P: Glass, C: Color> Difference<'a, P, C> {
    pub(super) const fn new(previous: Packed<'a, P, C>, next: Packed<'a, P, C>) -> Self {
        Self { previous, next }
    }

    #[inline(never)]
    fn windows(&self) -> Windows {
        let mut windows = [Window::EMPTY; 4];
        let row_len = P::WHOLE.columns() * C::DEPTH;
        for plane in 0..C::PLANES {
            let rows = |picture: Packed<'a, P, C>| {
                plane_of::<C>(picture.as_bytes(), plane).chunks(row_len.max(1))
            };
            for (top, (old, new)) in (0..).zip(rows(self.previous).zip(rows(self.next))) {
                let differing =
                    old.iter().zip(new).enumerate().filter(|(_, (old, new))| old != new);
                for (index, _) in differing {
                    let left = (index / C::DEPTH) as u8;
                    cover(&mut windows, Window { left, right: left + 1, top, bottom: top + 1 });
                }
            }
        }
        // Windows that grew towards each other may now be cheaper as one.
        let mut merged = [Window::EMPTY; 4];
        for window in windows.into_iter().filter(|window| !window.is_empty()) {
            cover(&mut merged, window);
        }
        let all = merged.into_iter().fold(Window::EMPTY, Window::envelope);
        if cost(all) <= merged.into_iter().map(cost).sum() {
            [all, Window::EMPTY, Window::EMPTY, Window::EMPTY]
        } else {
            merged
        }
    }
}

fn cost(window: Window) -> usize {
    if window.is_empty() { 0 } else { WINDOW_COST + window.columns() * window.rows() }
}

/// Grows the window that it costs least to grow, which may be an empty one.
fn cover(windows: &mut Windows, addition: Window) {
    let growth = |window: &&mut Window| cost(window.envelope(addition)) - cost(**window);
    if let Some(cheapest) = windows.iter_mut().min_by_key(growth) {
        *cheapest = cheapest.envelope(addition);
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
        changes.set(P::WHOLE, self.fingerprint());
        if self.previous.fingerprint() == shown {
            changes.windows = self.windows();
        }
    }

    fn previous(&self) -> Option<Packed<'_, P, C>> {
        Some(self.previous)
    }
}
