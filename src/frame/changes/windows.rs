//! Covering the changed pixels with a few rectangles, called windows, which are sent one by one.

use heapless::Vec;

use crate::frame::geometry::Window;

/// Addressing one more window costs about this many bytes on the bus.
const WINDOW_COST: usize = 32;

/// Up to four windows, none of them empty.
#[derive(Debug, Default)]
pub(crate) struct Windows(Vec<Window, 4>);

fn cost(window: Window) -> usize {
    WINDOW_COST + window.columns() * window.rows()
}

impl Windows {
    pub fn as_slice(&self) -> &[Window] {
        &self.0
    }

    pub fn as_mut_slice(&mut self) -> &mut [Window] {
        &mut self.0
    }

    /// The smallest window around all of them.
    pub fn envelope(&self) -> Window {
        self.0.iter().copied().fold(Window::EMPTY, Window::envelope)
    }

    /// Grows the window that it costs least to grow, or adds one if that costs less.
    #[inline(never)]
    pub(in crate::frame) fn cover(&mut self, addition: Window) {
        if addition.is_empty() {
            return;
        }
        let is_full = self.0.is_full();
        let growth = |window: &Window| cost(window.envelope(addition)) - cost(*window);
        match self.0.iter_mut().min_by_key(|window| growth(window)) {
            Some(cheapest) if is_full || growth(cheapest) <= cost(addition) => {
                *cheapest = cheapest.envelope(addition)
            }
            _ => drop(self.0.push(addition)),
        }
    }

    /// Joins windows that have grown towards each other, where one is cheaper.
    #[inline(never)]
    pub(in crate::frame) fn tidy(&mut self) {
        let (all, apart) = (self.envelope(), core::mem::take(self));
        apart.0.iter().for_each(|&window| self.cover(window));
        if cost(all) <= self.0.iter().copied().map(cost).sum() {
            self.set(all);
        }
    }

    pub(in crate::frame) fn set(&mut self, only: Window) {
        self.0.clear();
        self.cover(only);
    }

    /// Adds a row to a window just above it that is hardly wider, if there is one.
    pub(in crate::frame) fn extend_down(&mut self, row: Window) -> bool {
        let fits = |window: &&mut Window| {
            (window.top..=window.bottom).contains(&row.top)
                && window.left <= row.left
                && row.right <= window.right
                && window.columns() - row.columns() < WINDOW_COST
        };
        self.0
            .iter_mut()
            .find(fits)
            .map(|window| window.bottom = window.bottom.max(row.bottom))
            .is_some()
    }
}
