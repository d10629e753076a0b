//! The frame: a whole picture in the caller's RAM.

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
use super::{Difference, Glass, Packed, panel_size_of, panel_size_or};
use crate::color::{Color, Gray2, PixelCode};
use crate::input::{InputError, const_try, require_length};

/// A picture for panel `P` to draw on with embedded-graphics, in storage that the caller lends.
///
/// It clips whatever is off the screen, and notes what was drawn since it was last shown, so that
/// [`update`](crate::Epd::update) sends only the parts that differ. Draw fonts and images in
/// `BinaryColor` or `Rgb888` on embedded-graphics' `frame.color_converted()`.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::{Circle, PrimitiveStyle}};
/// use epaper::{Frame, Rotation, TriColor, panels::Se0352n14};
/// use static_cell::ConstStaticCell;
///
/// const LEN: usize = Frame::<Se0352n14>::LEN;
/// static BUFFER: ConstStaticCell<[u8; LEN]> = ConstStaticCell::new([0; LEN]);
///
/// let mut frame = Frame::<Se0352n14>::new_sized(BUFFER.take()).with_rotation(Rotation::Deg90);
/// assert_eq!(frame.size(), Size::new(360, 240));
/// Circle::new(Point::new(20, 20), 200)
///     .into_styled(PrimitiveStyle::with_fill(TriColor::Red))
///     .draw(&mut frame)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Frame<'a, P: Glass, C = <P as Glass>::Native> {
    canvas: Canvas<&'a mut [u8], C, ChangeLog>,
    glass: PhantomData<fn() -> P>,
}

/// A frame of four greys, for panels that implement [`HasGray`](crate::panels::HasGray).
pub type GrayFrame<'a, P> = Frame<'a, P, Gray2>;

/// A frame of all eight UC8159 pixel codes, in the chip's own layout of two pixels a byte.
pub type CodeFrame<'a, P> = Frame<'a, P, PixelCode>;

impl<'a, P: Glass, C: Color> Frame<'a, P, C> {
    /// The length of the storage, in bytes.
    pub const LEN: usize = panel_size_of::<P>().frame_len::<C>();

    /// Makes a white frame.
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless `buffer` has [`LEN`](Self::LEN) bytes.
    #[inline]
    pub fn new(buffer: &'a mut [u8]) -> Result<Self, InputError> {
        Self::white(buffer, panel_size_of::<P>())
    }

    /// [`new`](Self::new) for an array, whose length the compiler checks.
    #[inline]
    pub fn new_sized<const N: usize>(buffer: &'a mut [u8; N]) -> Self {
        const { assert!(N == Self::LEN, "the array's length must be `Frame::LEN`") };
        Self::whitened(buffer, panel_size_of::<P>())
    }

    #[inline]
    pub(crate) fn white(buffer: &'a mut [u8], panel_size: PanelSize) -> Result<Self, InputError> {
        require_length(panel_size.frame_len::<C>(), buffer.len())?;
        Ok(Self::whitened(buffer, panel_size))
    }

    #[inline(always)]
    fn whitened(buffer: &'a mut [u8], panel_size: PanelSize) -> Self {
        let mut frame = Self::over(buffer, panel_size, ChangeLog::unused());
        frame.canvas.whiten();
        frame.canvas.forget_touched();
        frame
    }

    /// Makes a frame that keeps the picture already in `buffer`, as from retained RAM.
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless `buffer` has [`LEN`](Self::LEN) bytes.
    #[inline]
    pub const fn from_bytes(buffer: &'a mut [u8]) -> Result<Self, InputError> {
        Self::of_size(buffer, panel_size_of::<P>())
    }

    #[inline]
    pub(crate) const fn of_size(
        buffer: &'a mut [u8],
        panel_size: PanelSize,
    ) -> Result<Self, InputError> {
        const_try!(require_length(panel_size.frame_len::<C>(), buffer.len()));
        Ok(Self::over(buffer, panel_size, ChangeLog::new()))
    }

    #[inline]
    const fn over(buffer: &'a mut [u8], panel_size: PanelSize, log: ChangeLog) -> Self {
        let canvas = Canvas::new(buffer, log, panel_size.view(Rotation::Deg0), panel_size.whole());
        Self { canvas, glass: PhantomData }
    }

    /// [`set_rotation`](Self::set_rotation), for a new frame.
    #[must_use]
    pub fn with_rotation(mut self, rotation: Rotation) -> Self {
        self.set_rotation(rotation);
        self
    }

    /// Turns what is drawn from now on. What is already there stays as it is.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.canvas.set_rotation(rotation);
    }

    /// How drawing is turned.
    pub const fn rotation(&self) -> Rotation {
        self.canvas.view().rotation
    }

    /// The colour at a point in drawing coordinates, or `None` off the screen.
    pub fn pixel(&self, point: Point) -> Option<C> {
        self.canvas.pixel(point)
    }

    /// The packed planes, in the [stored format](crate::manual::formats).
    pub const fn as_bytes(&self) -> &[u8] {
        self.canvas.bytes
    }

    /// The packed planes, to change directly. The whole frame then counts as drawn on.
    pub fn as_bytes_mut(&mut self) -> &mut [u8] {
        self.canvas.touch_all();
        self.canvas.bytes
    }

    /// Gives the storage back.
    pub fn into_bytes(self) -> &'a mut [u8] {
        self.canvas.bytes
    }

    /// This frame as a picture of which only what differs from `previous` is sent.
    ///
    /// `previous` is the `&Frame` or [`Packed`] that was shown last. It finds the smallest
    /// windows, and lets partial updates go on after the chip has lost its RAM.
    pub fn since<'b>(&'b self, previous: impl Into<Packed<'b, P, C>>) -> Difference<'b, P, C> {
        Difference::new(previous.into(), self.into())
    }

    #[inline(always)]
    const fn view(&self) -> View {
        self.canvas.view()
    }

    #[inline(always)]
    fn canvas(&mut self) -> &mut Canvas<&'a mut [u8], C, ChangeLog> {
        &mut self.canvas
    }

    #[inline(always)]
    pub(super) const fn glass_size(&self) -> PanelSize {
        let view = self.canvas.view();
        panel_size_or::<P>(PanelSize { width: view.width, height: view.height })
    }
}

draw_on_canvas!(impl[P: Glass, C: Color] Frame<'_, P, C>);

impl<P: Glass, C: Color> embedded_graphics_core::image::GetPixel for Frame<'_, P, C> {
    type Color = C;

    fn pixel(&self, point: Point) -> Option<C> {
        self.canvas.pixel(point)
    }
}

impl<P: Glass, C: Color> fmt::Debug for Frame<'_, P, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Frame");
        fields
            .field("size", &self.size())
            .field("rotation", &self.rotation())
            .finish_non_exhaustive()
    }
}

/// Every way in which a function that holds a frame, or was lent one, naturally passes it on.
macro_rules! frame_sources {
    ($($reference:ty),*) => {$(
        impl<P: Glass, C: Color> Source<P> for $reference {
            type Stored = C;

            const IS_IN_RAM: bool = true;

            fn panel_size(&self) -> PanelSize {
                self.glass_size()
            }

            #[inline(always)]
            fn plane(&self, index: usize) -> Option<&[u8]> {
                Some(plane_of::<C>(self.as_bytes(), index))
            }

            fn read(&mut self, place: Place, out: &mut [u8]) {
                place.copy::<C>(self.as_bytes(), self.panel_size().whole(), out);
            }

            fn fingerprint(&mut self) -> Option<Fingerprint> {
                Some(self.canvas.settle(self.panel_size()))
            }

            fn red_hash(&mut self) -> RedHash {
                RedHash::of::<C>(self.as_bytes())
            }

            fn find_changes(&mut self, shown: Option<Fingerprint>, changes: &mut Changes) {
                self.canvas.find_changes(self.panel_size(), shown, changes);
            }
        }
    )*};
}

frame_sources!(&Frame<'_, P, C>, &mut Frame<'_, P, C>, &&mut Frame<'_, P, C>);
