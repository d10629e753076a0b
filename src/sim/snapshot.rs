//! The glass as a picture.

use core::fmt;
use std::vec::Vec;

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use crate::frame::{Frame, Glass, Rotation};

/// What the glass shows, in the panel's own size and orientation.
///
/// White, black and red are pure. Greys are those of the ink model and are in the right order, but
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
    pub fn differences<P: Glass>(&self, frame: &Frame<'_, P>) -> Vec<Point> {
        let Size { width, height } = frame.size();
        let (right, bottom) = (width as i32 - 1, height as i32 - 1);
        let on_glass = |Point { x, y }| match frame.rotation() {
            Rotation::Deg0 => Point::new(x, y),
            Rotation::Deg90 => Point::new(bottom - y, x),
            Rotation::Deg180 => Point::new(right - x, bottom - y),
            Rotation::Deg270 => Point::new(y, right - x),
        };
        let points = (0..=bottom).flat_map(|y| (0..=right).map(move |x| Point::new(x, y)));
        points
            .filter(|&point| self.pixel(on_glass(point)) != frame.pixel(point).map(Into::into))
            .collect()
    }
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
