//! What the panel shows, as a picture.

use core::fmt;
use core::ops::Deref;
use std::vec::Vec;

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use embedded_graphics_core::primitives::{PointsIter, Rectangle};

use crate::color::{Color, ColorKind};
use crate::frame::{Frame, Glass, OwnedFrame, Rotation};

/// What the panel shows. [`Simulator::glass`](super::Simulator::glass) gives it in the panel's own
/// size and orientation, and [`with_rotation`](Self::with_rotation) turns it.
///
/// White, black and the colours are pure. Greys are those of the ink model and are in the right order, but
/// are not real shades. Two snapshots are equal if they have the same size and pixels.
#[derive(Clone)]
pub struct Snapshot {
    size: Size,
    pixels: Vec<Rgb888>,
    rotation: Rotation,
}

impl Snapshot {
    pub(super) fn new(size: Size, pixels: Vec<Rgb888>) -> Self {
        Self { size, pixels, rotation: Rotation::Deg0 }
    }

    /// The same picture as a frame with this rotation sees it, so that the frame's drawing is upright
    /// and has the same coordinates. As on a frame, the rotation replaces any earlier one.
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
    /// use epaper::{Frame, Mono, Rotation, panels::Gdey0213b74 as Screen, sim::Simulator};
    ///
    /// # let (sim, mut buffer) = (Simulator::new(Screen), vec![0; Frame::<Screen>::LEN]);
    /// let mut frame = Frame::<Screen>::new(&mut buffer)?.with_rotation(Rotation::Deg90);
    /// Pixel(Point::new(200, 10), Mono::Black).draw(&mut frame)?;
    /// sim.epd().show(&frame)?;
    ///
    /// let shown = sim.glass().with_rotation(frame.rotation());
    /// assert_eq!(shown.size(), Size::new(250, 122));
    /// assert_eq!(shown.pixel(Point::new(200, 10)), Some(Rgb888::BLACK));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_rotation(&self, rotation: Rotation) -> Self {
        let quarters = (4 + quarter_turns(rotation) - quarter_turns(self.rotation)) % 4;
        Self { rotation, ..(0..quarters).fold(self.clone(), |picture, _| picture.turned_left()) }
    }

    fn turned_left(&self) -> Self {
        let size = Size::new(self.height(), self.width());
        let right = self.width() as i32 - 1;
        let pixels = points(size).filter_map(|Point { x, y }| self.pixel(Point::new(right - y, x)));
        Self::new(size, pixels.collect())
    }

    /// Pixels across.
    pub fn width(&self) -> u32 {
        self.size.width
    }

    /// Pixels down.
    pub fn height(&self) -> u32 {
        self.size.height
    }

    /// The colour at a point, or `None` outside the picture.
    pub fn pixel(&self, point: Point) -> Option<Rgb888> {
        let (x, y) = (u32::try_from(point.x).ok()?, u32::try_from(point.y).ok()?);
        if x >= self.width() || y >= self.height() {
            return None;
        }
        self.pixels.get((y * self.width() + x) as usize).copied()
    }

    /// Every pixel, row by row from the top left.
    pub fn pixels(&self) -> &[Rgb888] {
        &self.pixels
    }

    /// Red, green and blue for each pixel, as image encoders take them.
    pub fn to_rgb_bytes(&self) -> Vec<u8> {
        self.pixels.iter().flat_map(|color| [color.r(), color.g(), color.b()]).collect()
    }

    /// The points at which the panel differs from a [`Frame`] or an [`OwnedFrame`], in the frame's
    /// drawing coordinates. The snapshot's own rotation does not matter.
    ///
    /// Greys go by their order: the frame's darker one must be the darkest grey on the panel, and its
    /// lighter one the lightest.
    pub fn differences<P: Glass, C: Color>(
        &self,
        frame: &(impl FrameOrOwnedFrame<P, C> + ?Sized),
    ) -> Vec<Point> {
        let (size, rotation) = frame.size_and_rotation();
        let shown = self.with_rotation(rotation);
        let wanted = |point| frame.color_at(point).map(Into::<Rgb888>::into);
        let has_grays = matches!(C::KIND, ColorKind::Gray | ColorKind::Code);
        let grays = self.pixels.iter().copied().take_while(|_| has_grays).filter(is_gray);
        let (dark, light) = (grays.clone().min_by_key(Rgb888::g), grays.max_by_key(Rgb888::g));
        let first_gray = points(size).take_while(|_| has_grays).filter_map(wanted).find(is_gray);
        let expected = |point| match wanted(point) {
            // One shade on the panel cannot stand for both greys.
            Some(color) if is_gray(&color) && dark == light && Some(color) != first_gray => None,
            Some(color) if is_gray(&color) && color.g() < 128 => dark,
            Some(color) if is_gray(&color) => light,
            // The ink has one red.
            Some(color) if C::KIND == ColorKind::Code && color.r() != color.g() => {
                Some(Rgb888::RED)
            }
            color => color,
        };
        points(size).filter(|&point| shown.pixel(point) != expected(point)).collect()
    }
}

pub(super) fn points(size: Size) -> impl Iterator<Item = Point> {
    Rectangle::new(Point::zero(), size).points()
}

const fn quarter_turns(rotation: Rotation) -> u8 {
    match rotation {
        Rotation::Deg0 => 0,
        Rotation::Deg90 => 1,
        Rotation::Deg180 => 2,
        Rotation::Deg270 => 3,
    }
}

fn is_gray(color: &Rgb888) -> bool {
    color.r() == color.g() && !matches!(color.g(), 0 | 255)
}

/// What [`Snapshot::differences`] reads of a frame.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a `Frame` nor an `OwnedFrame`",
    note = "to compare two snapshots, use `==`"
)]
pub trait FrameOrOwnedFrame<P, C> {
    fn size_and_rotation(&self) -> (Size, Rotation);

    fn color_at(&self, point: Point) -> Option<C>;
}

impl<P: Glass, C: Color> FrameOrOwnedFrame<P, C> for Frame<'_, P, C> {
    fn size_and_rotation(&self) -> (Size, Rotation) {
        (self.size(), self.rotation())
    }

    fn color_at(&self, point: Point) -> Option<C> {
        self.pixel(point)
    }
}

impl<P: Glass, const LEN: usize, C: Color> FrameOrOwnedFrame<P, C> for OwnedFrame<P, LEN, C> {
    fn size_and_rotation(&self) -> (Size, Rotation) {
        (self.size(), self.rotation())
    }

    fn color_at(&self, point: Point) -> Option<C> {
        self.pixel(point)
    }
}

/// A generic argument gets no deref coercion, so this stands in for it.
#[diagnostic::do_not_recommend]
impl<P, C, T: Deref<Target: FrameOrOwnedFrame<P, C>>> FrameOrOwnedFrame<P, C> for T {
    fn size_and_rotation(&self) -> (Size, Rotation) {
        self.deref().size_and_rotation()
    }

    fn color_at(&self, point: Point) -> Option<C> {
        self.deref().color_at(point)
    }
}

impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        self.size == other.size && self.pixels == other.pixels
    }
}

impl Eq for Snapshot {}

impl OriginDimensions for Snapshot {
    fn size(&self) -> Size {
        self.size
    }
}

impl fmt::Debug for Snapshot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = |color| self.pixels.iter().filter(|&&pixel| pixel == color).count();
        f.debug_struct("Snapshot")
            .field("size", &self.size)
            .field("white", &count(Rgb888::WHITE))
            .field("black", &count(Rgb888::BLACK))
            .field("red", &count(Rgb888::RED))
            .finish_non_exhaustive()
    }
}
