//! The glass as a picture.

use core::fmt;
use std::vec::Vec;

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use crate::color::{Color, Kind};
use crate::frame::{Frame, Glass, Rotation};

/// What the glass shows, in the panel's own size and orientation.
///
/// White, black and the colours are pure. Greys are those of the ink model and are in the right order, but
/// are not real shades.
#[derive(Clone, PartialEq, Eq)]
pub struct Snapshot {
    pub(super) size: Size,
    pub(super) pixels: Vec<Rgb888>,
}

impl Snapshot {
    /// Pixels across.
    pub fn width(&self) -> u32 {
        self.size.width
    }

    /// Pixels down.
    pub fn height(&self) -> u32 {
        self.size.height
    }

    /// The colour at a point, or `None` off the glass.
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

    /// The points, in the frame's drawing coordinates, at which the glass differs from it.
    ///
    /// Greys go by their order: the frame's darker one must be the darkest grey on the glass, and its
    /// lighter one the lightest.
    pub fn differences<P: Glass, C: Color>(&self, frame: &Frame<'_, P, C>) -> Vec<Point> {
        let Size { width, height } = frame.size();
        let (right, bottom) = (width as i32 - 1, height as i32 - 1);
        let on_glass = |Point { x, y }| match frame.rotation() {
            Rotation::Deg0 => Point::new(x, y),
            Rotation::Deg90 => Point::new(bottom - y, x),
            Rotation::Deg180 => Point::new(right - x, bottom - y),
            Rotation::Deg270 => Point::new(y, right - x),
        };
        let points = (0..=bottom).flat_map(|y| (0..=right).map(move |x| Point::new(x, y)));
        let wanted = |point| frame.pixel(point).map(Into::<Rgb888>::into);
        let has_grays = matches!(C::KIND, Kind::Gray | Kind::Code);
        let grays = self.pixels.iter().copied().take_while(|_| has_grays).filter(is_gray);
        let (dark, light) = (grays.clone().min_by_key(Rgb888::g), grays.max_by_key(Rgb888::g));
        let first_gray = points.clone().take_while(|_| has_grays).filter_map(wanted).find(is_gray);
        let expected = |point| match wanted(point) {
            // One shade on the glass cannot stand for both greys.
            Some(color) if is_gray(&color) && dark == light && Some(color) != first_gray => None,
            Some(color) if is_gray(&color) && color.g() < 128 => dark,
            Some(color) if is_gray(&color) => light,
            // The ink has one red.
            Some(color) if C::KIND == Kind::Code && color.r() != color.g() => Some(Rgb888::RED),
            color => color,
        };
        points.clone().filter(|&point| self.pixel(on_glass(point)) != expected(point)).collect()
    }
}

fn is_gray(color: &Rgb888) -> bool {
    color.r() == color.g() && !matches!(color.g(), 0 | 255)
}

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
