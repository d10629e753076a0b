//! Comparing a new picture with the one that the glass shows.

use super::{PictureHash, Ram, Red, Shown, State};
use crate::controller::{PanelData, RefreshKind, window};
use crate::driver::settings::Settings;
use crate::frame::Glass;
use crate::frame::changes::fingerprint::Fingerprint;
use crate::frame::geometry::Window;
use crate::frame::picture::{Changes, Source};
use crate::panels::Drivable;

pub(crate) struct Comparison {
    /// The windows are ones that the chip accepts.
    pub changes: Changes,
    pub is_unchanged: bool,
    /// Of the new picture.
    pub red: Red,
    /// This is found out only for the mode `Black`, and the next for `PartialGray` too.
    pub has_same_red: bool,
    /// Whether the new picture brings the shown one along.
    pub has_previous: bool,
}

impl Comparison {
    pub const fn new(changes: Changes) -> Self {
        Self {
            changes,
            is_unchanged: false,
            red: Red::Unknown,
            has_same_red: false,
            has_previous: false,
        }
    }

    /// Returns `None` if the picture could not be drawn.
    pub fn of<P: Drivable>(
        picture: &mut impl Source<P>,
        kind: RefreshKind,
        state: &mut State,
        settings: &Settings<P>,
    ) -> Option<Self> {
        let panel = settings.panel();
        picture.rewind();
        if let Some(mut previous) = picture.previous() {
            recognize(&mut previous, state, panel);
        }
        recognize(picture, state, panel);
        let shown = state.shown(settings.tuning());
        if shown.is_some_and(|shown| shown.has_grays) {
            return Self::of_whole(picture);
        }
        let shown_hash = shown.and_then(|shown| shown.hash.whole());
        let mut this = Self::new(Changes::default());
        picture.find_changes(shown_hash, &mut this.changes);
        if picture.has_failed() {
            return None;
        }
        this.is_unchanged = match this.changes.fingerprint {
            Some(_) => this.changes.fingerprint == shown_hash,
            None => shown.is_some() && this.changes.windows.as_slice().is_empty(),
        };
        if this.is_unchanged {
            return Some(this);
        }
        for window in this.changes.windows.as_mut_slice() {
            window::fit(panel, window);
        }
        this.red = Red::of(picture, panel);
        if panel.has_black_refresh && kind == RefreshKind::Black {
            let mut previous = picture.previous().filter(|_| shown_hash.is_some());
            previous.take_if(|previous| previous.fingerprint() != shown_hash);
            this.has_previous = previous.is_some();
            // With both pictures at hand the answer is exact, and otherwise as good as the hash.
            this.has_same_red = match (previous, picture.plane(1)) {
                (Some(previous), Some(reds)) => previous.as_bytes().ends_with(reds),
                _ => shown.is_some_and(|shown| shown.red.matches(this.red)),
            };
        }
        Some(this)
    }

    /// The same for a picture of greys, which differs either everywhere or nowhere.
    pub fn of_grays<P: Glass>(picture: &mut impl Source<P>, shown: Option<&Shown>) -> Option<Self> {
        picture.rewind();
        let mut this = Self::of_whole(picture)?;
        if let Some(hash) = shown.filter(|it| it.has_grays).and_then(|it| it.hash.whole()) {
            this.is_unchanged = this.changes.fingerprint == Some(hash);
            this.has_previous =
                picture.previous().and_then(|mut it| it.fingerprint()) == Some(hash);
        }
        Some(this)
    }

    fn of_whole<P: Glass>(picture: &mut impl Source<P>) -> Option<Self> {
        let mut this = Self::new(Changes::default());
        this.changes.set(picture.panel_size().whole(), picture.fingerprint());
        (!picture.has_failed()).then_some(this)
    }

    /// The new picture, once it is on the glass.
    pub fn shown<P: Drivable>(&self, settings: &Settings<P>, ram: Ram) -> Shown {
        let (hash, is_mirrored) =
            (PictureHash::of(self.changes.fingerprint), settings.tuning().is_mirrored);
        Shown { hash, red: self.red, is_mirrored, has_grays: false, ram }
    }
}

impl Red {
    pub fn of<P: Glass>(picture: &mut impl Source<P>, panel: &PanelData) -> Self {
        if panel.has_black_refresh { Self::Hashed(picture.red_hash()) } else { Self::Unknown }
    }
}

/// Brings a hash from version 1 of the resume state up to date, if it is this picture's.
pub(crate) fn recognize<P: Glass>(
    picture: &mut impl Source<P>,
    state: &mut State,
    panel: &PanelData,
) {
    let Some(&Shown { hash: PictureHash::WholeByVersion1(old), .. }) = state.last_shown() else {
        return;
    };
    if Fingerprint::of_version_1(picture) == old {
        if let Some(fingerprint) = picture.fingerprint() {
            state.picture_recognized(fingerprint, Red::of(picture, panel));
        }
    }
}

impl Shown {
    /// Whether this is `picture`, which has no greys. Of a picture with no whole hash, the caller's word is taken.
    pub fn may_be<P: Glass>(&self, picture: &mut impl Source<P>) -> bool {
        match self.hash {
            _ if self.has_grays => false,
            PictureHash::Whole(hash) => picture.fingerprint() == Some(hash),
            PictureHash::WholeByVersion1(_) => false,
            PictureHash::None | PictureHash::OfWindow(_) => true,
        }
    }

    /// The window that is out of sync, if that is all that was drawn of the picture.
    pub const fn lone_window(&self) -> Option<Window> {
        match (self.hash, self.ram) {
            (PictureHash::None | PictureHash::OfWindow(_), Ram::OutOfSync(window)) => Some(window),
            _ => None,
        }
    }
}
