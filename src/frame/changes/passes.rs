//! Noticing that a closure of [`Bands`](crate::frame::Bands) drew two different pictures in one call.

use super::fingerprint::mix_bytes;
use crate::frame::geometry::Window;

/// Compares the passes that draw one window, each from its top to its bottom.
#[derive(Clone, Copy, Debug)]
pub(in crate::frame) struct Passes {
    window: Window,
    /// The hash of the first whole pass.
    first: Option<u32>,
    /// The hash of the present pass, and the row at which it goes on.
    present: (u32, u16),
    differ: bool,
}

impl Passes {
    pub const NONE: Self =
        Self { window: Window::EMPTY, first: None, present: (0, 0), differ: false };

    /// The window that the latest band belongs to.
    pub const fn window(&self) -> Window {
        self.window
    }

    pub const fn differ(&self) -> bool {
        self.differ
    }

    /// Takes the bytes of `band`, which is some rows of `window`.
    #[inline(never)]
    pub fn add(&mut self, window: Window, band: Window, bytes: &[u8]) {
        if window != self.window {
            *self = Self { window, differ: self.differ, ..Self::NONE };
        }
        let hash = match self.present {
            _ if band.top == window.top => 0,
            (hash, row) if row == band.top => hash,
            // Only mirrored colour glass is drawn upwards, and it takes a single pass.
            _ => return,
        };
        let hash = mix_bytes(hash, bytes, 0);
        self.present = (hash, band.bottom);
        if band.bottom == window.bottom {
            self.differ |= *self.first.get_or_insert(hash) != hash;
        }
    }
}
