//! A frame with its storage inside.

use core::fmt;
use core::marker::PhantomData;

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use super::canvas::Canvas;
use super::fingerprint::{Accent, Fingerprint};
use super::geometry::{Dots, Rotation, View};
use super::ledger::Ledger;
use super::picture::{Changes, Place, Source, plane_of};
use super::target::draw_on_canvas;
use super::{Frame, Glass, Packed, dots_of};
use crate::color::{Color, Mono, pattern};

/// A [`Frame`] that owns its `LEN` bytes, so that one struct can hold it and the driver.
///
/// It belongs in a `static`, not on an MCU's stack. A new one is all zeros, so it takes no flash
/// there, and is white all the same.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use epaper::{Frame, Mono, OwnedFrame, panels::Depg0420Bnu276f14 as Screen};
/// use static_cell::ConstStaticCell;
///
/// type Picture = OwnedFrame<Screen, { Frame::<Screen>::LEN }>;
/// static PICTURE: ConstStaticCell<Picture> = ConstStaticCell::new(Picture::new());
///
/// # let mut epd = epaper::sim::Simulator::new(Screen).epd();
/// let picture = PICTURE.take();
/// picture.fill_solid(&Rectangle::new(Point::new(8, 8), Size::new(40, 20)), Mono::Black)?;
/// epd.update(&picture)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct OwnedFrame<P: Glass, const LEN: usize, C = <P as Glass>::Native> {
    /// It has no size until it is first drawn on.
    canvas: Canvas<[u8; LEN], C, Ledger>,
    glass: PhantomData<fn() -> P>,
}

impl<P: Glass, const LEN: usize, C: Color> OwnedFrame<P, LEN, C> {
    /// Makes a white frame. It does not compile unless `LEN` is [`Frame::LEN`].
    pub const fn new() -> Self {
        const { assert!(LEN == Frame::<P, C>::LEN, "the length must be `Frame::LEN`") };
        let nothing = Dots { width: 0, height: 0 }.view(Rotation::Deg0);
        Self { canvas: Canvas::blank([0; LEN], Ledger::unused(), nothing), glass: PhantomData }
    }

    const fn is_blank(&self) -> bool {
        self.canvas.view().height == 0
    }

    fn view(&self) -> View {
        dots_of::<P>().view(self.rotation())
    }

    #[inline(always)]
    fn canvas(&mut self) -> &mut Canvas<[u8; LEN], C, Ledger> {
        if self.is_blank() {
            self.start();
        }
        &mut self.canvas
    }

    #[cold]
    #[inline(never)]
    fn start(&mut self) {
        self.canvas.lay_out(self.view(), dots_of::<P>().whole());
        self.canvas.whiten();
    }

    /// Turns what is drawn from now on. What is already there stays as it is.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.canvas().set_rotation(rotation);
    }

    /// How drawing is turned.
    pub const fn rotation(&self) -> Rotation {
        self.canvas.view().rotation
    }

    /// The colour at a point in drawing coordinates, or `None` off the screen.
    pub fn pixel(&self, point: Point) -> Option<C> {
        match self.is_blank() {
            true => self.bounding_box().contains(point).then(|| Mono::White.into()),
            false => self.canvas.pixel(point),
        }
    }

    /// The picture's bytes, as for [`Frame::since`] or to store.
    pub fn packed(&mut self) -> Packed<'_, P, C> {
        Packed::over(&self.canvas().bytes, dots_of::<P>())
    }

    /// The packed planes, to change directly. The whole frame then counts as drawn on.
    pub fn as_bytes_mut(&mut self) -> &mut [u8] {
        self.canvas().touch_all();
        &mut self.canvas.bytes
    }
}

draw_on_canvas!(impl[P: Glass, const LEN: usize, C: Color] OwnedFrame<P, LEN, C>);

impl<P: Glass, const LEN: usize, C: Color> Default for OwnedFrame<P, LEN, C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P: Glass, const LEN: usize, C: Color> fmt::Debug for OwnedFrame<P, LEN, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OwnedFrame").field("size", &self.size()).finish_non_exhaustive()
    }
}

macro_rules! owned_sources {
    ($($reference:ty),*) => {$(
        impl<P: Glass, const LEN: usize, C: Color> Source<P> for $reference {
            type Stored = C;

            fn dots(&self) -> Dots {
                dots_of::<P>()
            }

            fn plane(&self, index: usize) -> Option<&[u8]> {
                (!self.is_blank()).then(|| plane_of::<C>(&self.canvas.bytes, index))
            }

            fn read(&mut self, place: Place, out: &mut [u8]) {
                match self.is_blank() {
                    true => out.fill(pattern::<C>(0, place.plane)),
                    false => place.copy::<C>(&self.canvas.bytes, self.dots().whole(), out),
                }
            }

            fn fingerprint(&mut self) -> Option<Fingerprint> {
                Some(self.canvas.settle(self.dots()))
            }

            fn accent(&mut self) -> Accent {
                Accent::of::<C>(&self.canvas.bytes)
            }

            fn find_changes(&mut self, shown: Option<Fingerprint>, changes: &mut Changes) {
                self.canvas.find_changes(self.dots(), shown, changes);
            }
        }
    )*};
}

owned_sources!(&OwnedFrame<P, LEN, C>, &mut OwnedFrame<P, LEN, C>, &&mut OwnedFrame<P, LEN, C>);
