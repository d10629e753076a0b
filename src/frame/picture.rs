//! What the driver needs from anything that it shows.

use core::marker::PhantomData;
use core::num::NonZeroU16;

use super::geometry::{Dots, Window};
use super::windows::Windows;
use super::{Glass, dots_or};
use crate::color::{Color, Layout, pattern};

/// Anything the driver can show on panel `P`. Only this crate implements it.
///
/// | Picture | Its pixels |
/// |---|---|
/// | [`&Frame`](crate::Frame) | are in RAM, and the frame knows what was drawn since it was shown |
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
    /// Whether `plane` returns bytes that DMA can read.
    const IN_RAM: bool = false;

    fn dots(&self) -> Dots;

    /// A whole plane, if `IN_RAM`.
    fn plane(&self, _index: usize) -> &[u8] {
        &[]
    }

    /// Fills `out` from one row of a window.
    fn read(&mut self, place: Place, out: &mut [u8]);

    /// Identifies the whole picture. Later changes are counted from here.
    fn fingerprint(&mut self) -> Option<Fingerprint>;

    /// Fills in where the picture may differ from the one with the fingerprint `shown`.
    fn find_changes(&mut self, _shown: Option<Fingerprint>, changes: &mut Changes) {
        changes.set(self.dots().whole(), self.fingerprint());
    }

    /// What the glass is believed to show now, if the picture brings that along.
    fn previous(&self) -> Option<super::Packed<'_, P, Self::Stored>> {
        None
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
    pub(super) fn set(&mut self, window: Window, fingerprint: Option<Fingerprint>) {
        self.windows.cover(window);
        self.fingerprint = fingerprint;
    }
}

/// A 32-bit hash of a picture, by which the driver knows what the glass shows without a copy of it.
///
/// It is part of the stored resume state, so it must never change. White hashes to zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fingerprint(pub(crate) u32);

impl Fingerprint {
    pub(crate) const WHITE: Self = Self(0);

    pub(super) fn of<C: Color>(bytes: &[u8]) -> Self {
        let mut hasher = Hasher::default();
        hasher.add::<C>(bytes);
        hasher.finish()
    }

    /// Identifies one window of a black-and-white picture.
    pub(crate) fn of_window<P: Glass>(picture: &mut impl Source<P>, window: Window) -> Self {
        picture.rewind();
        let (mut hash, mut byte) = (0, [0]);
        for row in window.top..window.bottom {
            for offset in 0..window.columns() {
                picture.read(Place { window, plane: 0, row, offset }, &mut byte);
                hash = mix(hash, byte[0]);
            }
        }
        Self(hash)
    }
}

/// A short hash of a picture's second plane, by which the driver knows whether its red has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Accent(pub NonZeroU16);

impl Accent {
    pub fn of<P: Glass, S: Source<P>>(picture: &mut S) -> Self {
        let (window, mut hash, mut piece) = (picture.dots().whole(), 0, [0; 32]);
        picture.rewind();
        for row in (0..window.bottom).filter(|_| S::Stored::PLANES == 2) {
            for offset in (0..window.columns()).step_by(piece.len()) {
                let bytes =
                    piece.get_mut(..(window.columns() - offset).min(32)).unwrap_or_default();
                picture.read(Place { window, plane: 1, row, offset }, bytes);
                hash = bytes.iter().fold(hash, |hash, &byte| mix(hash, byte));
            }
        }
        Self(NonZeroU16::new((hash >> 16) as u16).unwrap_or(NonZeroU16::MIN))
    }
}

/// Hashes each plane apart, so that the result does not depend on how bands divide the rows.
#[derive(Default)]
pub(super) struct Hasher([u32; 2]);

impl Hasher {
    /// Adds the next rows, given as one plane after the other.
    pub fn add<C: Color>(&mut self, planes: &[u8]) {
        for (index, hash) in self.0.iter_mut().enumerate().take(C::PLANES) {
            let white = pattern::<C>(0, index);
            for byte in plane_of::<C>(planes, index) {
                *hash = mix(*hash, byte ^ white);
            }
        }
    }

    pub fn finish(self) -> Fingerprint {
        Fingerprint(self.0[0] ^ self.0[1].rotate_left(16))
    }
}

const fn mix(hash: u32, ink: u8) -> u32 {
    (hash.rotate_left(5) ^ ink as u32).wrapping_mul(0x9e37_79b9)
}

pub(super) fn plane_of<C: Color>(planes: &[u8], index: usize) -> &[u8] {
    let len = planes.len() / C::PLANES;
    planes.get(index * len..(index + 1) * len).unwrap_or_default()
}

/// One colour everywhere.
pub(crate) struct Solid<P, C> {
    ink: u8,
    dots: Dots,
    glass: PhantomData<fn() -> (P, C)>,
}

impl<P, C: Color> Solid<P, C> {
    pub fn new(color: C, dots: Dots) -> Self {
        Self::of_code(color.ink() ^ C::WHITE_CODE, dots)
    }

    /// The code need not be a colour's.
    pub const fn of_code(code: u8, dots: Dots) -> Self {
        Self { ink: code ^ C::WHITE_CODE, dots, glass: PhantomData }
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

    /// That of a frame filled with the colour, in which the padding of each row stays white.
    fn fingerprint(&mut self) -> Option<Fingerprint> {
        let whole = self.dots().whole();
        let padding = whole.columns() * 8 - usize::from(self.dots().width);
        let mut hasher = Hasher::default();
        for (plane, hash) in hasher.0.iter_mut().enumerate().take(C::PLANES) {
            let ink = pattern::<C>(self.ink, plane) ^ pattern::<C>(0, plane);
            for _ in 0..if ink == 0 { 0 } else { whole.rows() } {
                *hash = (1..whole.columns()).fold(*hash, |hash, _| mix(hash, ink));
                *hash = mix(*hash, ink << padding);
            }
        }
        Some(hasher.finish())
    }
}
