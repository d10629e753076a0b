//! What a frame remembers, so that an update costs what changed.

use core::mem::ManuallyDrop;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use heapless::Vec;

use super::fingerprint::{Fingerprint, STRIPS, hash_strip, strips};
use crate::color::Color;
use crate::frame::draw::canvas::{Canvas, History};
use crate::frame::geometry::{PanelSize, Window};
use crate::frame::picture::Changes;

pub(in crate::frame) struct ChangeLog {
    /// What was drawn on before the canvas's own box. With a destructor, a frame could not be
    /// made in a constant.
    earlier: ManuallyDrop<Vec<Window, 6>>,
    /// The hash of each strip when the frame was last shown. Atomic, since showing takes `&Frame`.
    /// A frame that was never drawn on is white, and needs none.
    strips: Option<Strips>,
}

type Strips = [AtomicU32; STRIPS];

const fn of_white() -> Strips {
    [const { AtomicU32::new(0) }; STRIPS]
}

impl ChangeLog {
    /// For a white frame that counts as not drawn on.
    pub const fn unused() -> Self {
        Self { earlier: ManuallyDrop::new(Vec::new()), strips: None }
    }

    /// For a frame that counts as drawn on, from white.
    pub const fn new() -> Self {
        Self { strips: Some(of_white()), ..Self::unused() }
    }

    fn strips(&self) -> &[AtomicU32] {
        self.strips.as_ref().map_or(&[], |strips| strips)
    }
}

impl History for ChangeLog {
    fn begin(&mut self) {
        self.earlier.clear();
        self.strips.get_or_insert_with(of_white);
    }

    #[inline(never)]
    fn keep(&mut self, window: Window) -> bool {
        match self.earlier.iter_mut().find(|earlier| earlier.meets(window)) {
            Some(earlier) => *earlier = earlier.envelope(window),
            None => return self.earlier.push(window).is_ok(),
        }
        true
    }
}

impl<B: AsRef<[u8]>, C: Color> Canvas<B, C, ChangeLog> {
    /// The picture's fingerprint. Later changes are counted from here.
    #[inline(always)]
    pub fn settle(&self, panel_size: PanelSize) -> Fingerprint {
        let (is_touched, mut sum) = (self.is_touched(), Fingerprint::WHITE);
        for (rows, strip) in strips(panel_size).zip(self.history.strips()) {
            if is_touched {
                strip.store(hash_strip::<C>(self.bytes.as_ref(), panel_size, &rows), Relaxed);
            }
            sum = sum.and_strip(strip.load(Relaxed));
        }
        self.forget_touched();
        sum
    }

    /// Settles too, but hashes only the strips that were drawn on, and notes the parts that differ.
    #[inline(never)]
    pub fn find_changes(
        &self,
        panel_size: PanelSize,
        shown: Option<Fingerprint>,
        changes: &mut Changes,
    ) {
        let latest = self.touched().map(Window::around);
        let earlier = if latest.is_some() { self.history.earlier.as_slice() } else { &[] };
        let (mut old, mut new) = (Fingerprint::WHITE, Fingerprint::WHITE);
        for (rows, strip) in strips(panel_size).zip(self.history.strips()) {
            let (before, mut after) = (strip.load(Relaxed), None);
            for window in earlier.iter().chain(&latest) {
                let (top, bottom) = (window.top.max(rows.start), window.bottom.min(rows.end));
                let hash = || hash_strip::<C>(self.bytes.as_ref(), panel_size, &rows);
                if top < bottom && *after.get_or_insert_with(hash) != before {
                    changes.windows.cover(Window { top, bottom, ..*window });
                }
            }
            if let Some(after) = after {
                strip.store(after, Relaxed);
            }
            (old, new) = (old.and_strip(before), new.and_strip(after.unwrap_or(before)));
        }
        self.forget_touched();
        changes.fingerprint = Some(new);
        match shown == Some(old) {
            true => changes.windows.tidy(),
            false => changes.windows.set(panel_size.whole()),
        }
    }
}
