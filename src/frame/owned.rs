//! A frame with its storage inside.

use core::fmt;
use core::marker::PhantomData;

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use super::changes::fingerprint::{Fingerprint, RedHash};
use super::changes::log::ChangeLog;
use super::draw::canvas::Canvas;
use super::draw::target::draw_on_canvas;
use super::geometry::{PanelSize, Rotation, View};
use super::picture::{Changes, Place, Source, plane_of};
use super::{Difference, Frame, Glass, Packed, panel_size_of};
use crate::color::{Color, Mono, pattern};

/// A [`Frame`] that owns its `LEN` bytes, so that it has no lifetime and can be a `static`.
///
/// A new one is all zeros, so it takes no flash there, and is white all the same. To hold it in one
/// struct with the driver, store the `&'static mut` that the static gives. A struct that holds the
/// frame by value is built on the stack, which a large frame overflows.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use epaper::{Frame, Mono, OwnedFrame, Rotation, panels::Depg0420Bnu276f14 as Screen};
/// use static_cell::ConstStaticCell;
///
/// type ScreenFrame = OwnedFrame<Screen, { Frame::<Screen>::LEN }>;
/// static FRAME: ConstStaticCell<ScreenFrame> = ConstStaticCell::new(ScreenFrame::new());
///
/// # type Driver = epaper::sim::SimEpd<Screen>;
/// # let epd = epaper::sim::Simulator::new(Screen).epd();
/// struct Display {
///     epd: Driver,
///     frame: &'static mut ScreenFrame,
/// }
///
/// let mut display = Display { epd, frame: FRAME.take() };
/// display.frame.set_rotation(Rotation::Deg90);
/// display.frame.fill_solid(&Rectangle::new(Point::new(8, 8), Size::new(40, 20)), Mono::Black)?;
/// display.epd.update(&display.frame)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct OwnedFrame<P: Glass, const LEN: usize, C = <P as Glass>::Native> {
    /// It has no size until it is first drawn on.
    canvas: Canvas<[u8; LEN], C, ChangeLog>,
    glass: PhantomData<fn() -> P>,
}

impl<P: Glass, const LEN: usize, C: Color> OwnedFrame<P, LEN, C> {
    /// Makes a white frame. It does not compile unless `LEN` is [`Frame::LEN`].
    pub const fn new() -> Self {
        const { assert!(LEN == Frame::<P, C>::LEN, "the length must be `Frame::LEN`") };
        Self::blank(Rotation::Deg0)
    }

    const fn blank(rotation: Rotation) -> Self {
        let nothing = PanelSize { width: 0, height: 0 }.view(rotation);
        Self { canvas: Canvas::blank([0; LEN], ChangeLog::unused(), nothing), glass: PhantomData }
    }

    /// [`set_rotation`](Self::set_rotation), for a new frame.
    ///
    /// On an MCU, prefer `set_rotation`. In a `static` this makes the frame other than all zeros, so
    /// that it takes its size in flash too; anywhere else it moves the frame through the stack.
    #[must_use]
    pub const fn with_rotation(self, rotation: Rotation) -> Self {
        if self.is_blank() {
            return Self::blank(rotation);
        }
        let (view, window) = (panel_size_of::<P>().view(rotation), panel_size_of::<P>().whole());
        let canvas = Canvas::new(self.canvas.bytes, ChangeLog::new(), view, window);
        Self { canvas, glass: PhantomData }
    }

    const fn is_blank(&self) -> bool {
        self.canvas.view().height == 0
    }

    fn view(&self) -> View {
        panel_size_of::<P>().view(self.rotation())
    }

    #[inline(always)]
    fn canvas(&mut self) -> &mut Canvas<[u8; LEN], C, ChangeLog> {
        if self.is_blank() {
            self.start();
        }
        &mut self.canvas
    }

    #[cold]
    #[inline(never)]
    fn start(&mut self) {
        self.canvas.lay_out(self.view(), panel_size_of::<P>().whole());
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

    /// The picture, as the previous one for [`since`](Self::since) or [`Frame::since`].
    pub fn packed(&mut self) -> Packed<'_, P, C> {
        Packed::over(self.as_bytes(), panel_size_of::<P>())
    }

    /// This frame as a picture of which only what differs from `previous` is sent, as with
    /// [`Frame::since`]. Pass another `OwnedFrame` as `previous.packed()`, or by `&mut`.
    ///
    /// ```
    /// use embedded_graphics::prelude::*;
    /// use epaper::{Frame, Mono, OwnedFrame, Refresh, panels::Gdey0213b74 as Screen};
    ///
    /// # let mut epd = epaper::sim::Simulator::new(Screen).epd();
    /// # type ScreenFrame = OwnedFrame<Screen, { Frame::<Screen>::LEN }>;
    /// # let (previous, next) = (&mut ScreenFrame::new(), &mut ScreenFrame::new());
    /// epd.show(&previous)?;
    /// Pixel(Point::new(3, 5), Mono::Black).draw(next)?;
    /// assert_eq!(epd.update(next.since(previous.packed()))?, Refresh::Partial);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn since<'a>(&'a mut self, previous: impl Into<Packed<'a, P, C>>) -> Difference<'a, P, C> {
        Difference::new(previous.into(), self.packed())
    }

    /// The packed planes, in the [stored format](crate::manual::formats).
    ///
    /// Like [`packed`](Self::packed) and [`since`](Self::since), it takes `&mut self` because a new
    /// frame's zeros become white bytes only when they are first needed.
    pub fn as_bytes(&mut self) -> &[u8] {
        &self.canvas().bytes
    }

    /// The packed planes, to change directly. The whole frame then counts as drawn on.
    pub fn as_bytes_mut(&mut self) -> &mut [u8] {
        self.canvas().touch_all();
        &mut self.canvas.bytes
    }
}

draw_on_canvas!(impl[P: Glass, const LEN: usize, C: Color] OwnedFrame<P, LEN, C>);

impl<'a, P: Glass, const LEN: usize, C: Color> From<&'a mut OwnedFrame<P, LEN, C>>
    for Packed<'a, P, C>
{
    fn from(frame: &'a mut OwnedFrame<P, LEN, C>) -> Self {
        frame.packed()
    }
}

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

            fn panel_size(&self) -> PanelSize {
                panel_size_of::<P>()
            }

            fn plane(&self, index: usize) -> Option<&[u8]> {
                (!self.is_blank()).then(|| plane_of::<C>(&self.canvas.bytes, index))
            }

            fn read(&mut self, place: Place, out: &mut [u8]) {
                match self.is_blank() {
                    true => out.fill(pattern::<C>(0, place.plane)),
                    false => place.copy::<C>(&self.canvas.bytes, self.panel_size().whole(), out),
                }
            }

            fn fingerprint(&mut self) -> Option<Fingerprint> {
                Some(self.canvas.settle(self.panel_size()))
            }

            fn red_hash(&mut self) -> RedHash {
                RedHash::of::<C>(&self.canvas.bytes)
            }

            fn find_changes(&mut self, shown: Option<Fingerprint>, changes: &mut Changes) {
                self.canvas.find_changes(self.panel_size(), shown, changes);
            }
        }
    )*};
}

owned_sources!(&OwnedFrame<P, LEN, C>, &mut OwnedFrame<P, LEN, C>, &&mut OwnedFrame<P, LEN, C>);
