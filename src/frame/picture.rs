//! What the driver needs from anything that it shows.

use super::Glass;
use super::changes::fingerprint::{Fingerprint, RedHash};
use super::changes::windows::Windows;
use super::geometry::{PanelSize, Window};
use crate::color::Color;

/// Anything the driver can show on panel `P`. Only this crate implements it.
///
/// | Picture | Its pixels |
/// |---|---|
/// | [`&Frame`](crate::Frame), [`&OwnedFrame`](crate::OwnedFrame) | are in RAM, and the frame knows what was drawn since it was shown |
/// | [`frame.since(&previous)`](crate::Frame::since) | are in RAM, and are compared with another frame |
/// | [`Packed`](crate::Packed) | are in flash |
/// | [`Bands`](crate::Bands) | come from a closure, a few rows at a time |
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a picture for the panel `{P}`",
    label = "this cannot be shown on `{P}`",
    note = "pass a `&Frame`, a `Packed` or `Bands` made for the same panel type as the driver"
)]
pub trait Picture<P: Glass>: Source<P, Stored = <Self as Picture<P>>::Color> {
    /// The type of its pixels.
    type Color: Color;
}

#[diagnostic::do_not_recommend]
impl<P: Glass, S: Source<P>> Picture<P> for S {
    type Color = S::Stored;
}

/// The hidden side of [`Picture`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a picture for the panel `{P}`",
    label = "this cannot be shown on `{P}`",
    note = "pass a `&Frame`, a `Packed` or `Bands` made for the same panel type as the driver"
)]
pub trait Source<P: Glass> {
    type Stored: Color;

    /// Whether [`plane`](Self::plane) always answers, and whether [`previous`](Self::previous) may.
    /// Firmware links only the code that its pictures can need.
    const IS_IN_RAM: bool = false;
    const HAS_PREVIOUS: bool = false;
    /// Whether reading it runs the user's code.
    const RUNS_CLOSURE: bool = false;

    fn panel_size(&self) -> PanelSize;

    /// A whole plane, if it is in RAM, where DMA can read it.
    fn plane(&self, _index: usize) -> Option<&[u8]> {
        None
    }

    /// Fills `out` from one row of a window.
    fn read(&mut self, place: Place, out: &mut [u8]);

    /// Identifies the whole picture. Later changes are counted from here.
    fn fingerprint(&mut self) -> Option<Fingerprint>;

    fn red_hash(&mut self) -> RedHash;

    /// Fills in where the picture may differ from the one with the fingerprint `shown`.
    fn find_changes(&mut self, _shown: Option<Fingerprint>, changes: &mut Changes) {
        changes.set(self.panel_size().whole(), self.fingerprint());
    }

    /// What the glass is believed to show now, if the picture brings that along.
    fn previous(&self) -> Option<super::Packed<'_, P, Self::Stored>> {
        None
    }

    /// Whether what was read is not the picture, since drawing it failed.
    #[inline(always)]
    fn has_failed(&self) -> bool {
        false
    }

    /// Whether it has given two different pictures since it was rewound.
    #[inline(always)]
    fn has_varied(&self) -> bool {
        false
    }

    /// Drops whatever an earlier call left cached.
    fn rewind(&mut self) {}
}

/// A byte in a row of a window.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub(crate) window: Window,
    pub(crate) plane: usize,
    pub(crate) row: u16,
    /// Bytes from the window's left edge.
    pub(crate) offset: usize,
}

impl Place {
    /// Copies from planes that hold `stored`, a window around this place.
    pub(super) fn copy<C: Color>(self, bytes: &[u8], stored: Window, out: &mut [u8]) {
        let row = self.plane * stored.rows() + usize::from(self.row - stored.top);
        let column = row * stored.columns() + usize::from(self.window.left - stored.left);
        let start = column * C::DEPTH + self.offset;
        if let Some(source) = bytes.get(start..start + out.len()) {
            out.copy_from_slice(source);
        }
    }
}

/// The windows to send, and the fingerprint of the glass after that.
#[derive(Debug, Default)]
pub struct Changes {
    pub(crate) windows: Windows,
    pub(crate) fingerprint: Option<Fingerprint>,
}

impl Changes {
    pub(crate) fn set(&mut self, window: Window, fingerprint: Option<Fingerprint>) {
        self.windows.set(window);
        self.fingerprint = fingerprint;
    }
}

pub(super) fn plane_of<C: Color>(planes: &[u8], index: usize) -> &[u8] {
    let len = planes.len() / C::PLANES;
    planes.get(index * len..(index + 1) * len).unwrap_or_default()
}
