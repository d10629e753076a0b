//! Thin lines, drawn straight into the planes.

use embedded_graphics_core::geometry::Point;

use super::canvas::{Canvas, History};
use super::plane;
use crate::color::{Color, pattern};
use crate::frame::geometry::Area;

/// A line's course along x or y.
#[derive(Clone, Copy)]
struct Axis {
    start: i32,
    is_rising: bool,
    len: u32,
    /// Bits from one pixel to the next.
    stride: isize,
    /// The first and last step that lie within the clip.
    first: u32,
    last: u32,
}

impl Axis {
    /// The line must reach into `low..high`.
    fn new(start: i32, end: i32, (low, high): (i32, i32), stride: isize) -> Self {
        let is_rising = end >= start;
        let step = |place: i32| place.clamp(start.min(end), start.max(end)).abs_diff(start);
        let (first, last) =
            if is_rising { (step(low), step(high - 1)) } else { (step(high - 1), step(low)) };
        Self {
            start,
            is_rising,
            len: end.abs_diff(start),
            stride: if is_rising { stride } else { -stride },
            first,
            last,
        }
    }

    const fn at(self, step: u32) -> i32 {
        if self.is_rising {
            self.start.wrapping_add_unsigned(step)
        } else {
            self.start.wrapping_sub_unsigned(step)
        }
    }
}

/// Bresenham's walk: it steps along the minor axis whenever `room` is used up.
#[derive(Clone, Copy)]
struct Walk {
    position: usize,
    room: u32,
    major: Axis,
    minor: Axis,
}

impl Walk {
    /// Moves to the first step within the clip, if there is one.
    fn enter(&mut self) -> Option<()> {
        let (major, minor) = (u64::from(self.major.len.max(1)), u64::from(self.minor.len));
        let bias = (major - 1) / 2;
        self.room = (major - bias) as u32;
        // A 64-bit quotient is a library call on small cores, and most lines start on screen.
        if self.major.first != 0 || self.minor.first != 0 {
            let reach =
                (u64::from(self.minor.first) * major).saturating_sub(bias).div_ceil(minor.max(1));
            self.major.first = self.major.first.max(u32::try_from(reach).ok()?);
            let sum = minor * u64::from(self.major.first) + bias;
            (self.minor.first, self.room) = ((sum / major) as u32, (major - sum % major) as u32);
        }
        (self.major.first <= self.major.last && self.minor.first <= self.minor.last).then_some(())
    }

    #[inline(always)]
    fn draw(&self, plane: &mut [u8], depth: usize, pattern: u8) {
        let Self { mut position, mut room, major, minor } = *self;
        let (mut steps, mut turns) = (major.last - major.first, minor.last - minor.first);
        loop {
            plane::put_pixel(plane, position, depth, pattern);
            if room <= minor.len {
                let Some(fewer) = turns.checked_sub(1) else { return };
                (turns, room) = (fewer, room.wrapping_add(major.len));
                position = position.wrapping_add_signed(minor.stride);
            }
            let Some(fewer) = steps.checked_sub(1) else { return };
            (steps, room) = (fewer, room.wrapping_sub(minor.len));
            position = position.wrapping_add_signed(major.stride);
        }
    }

    #[inline(never)]
    fn draw_bits<const PATTERN: u8>(&self, plane: &mut [u8]) {
        self.draw(plane, 1, PATTERN);
    }
}

impl<B: AsRef<[u8]> + AsMut<[u8]>, C: Color, H: History> Canvas<B, C, H> {
    pub fn draw_line(&mut self, start: Point, end: Point, color: C) -> Option<()> {
        let seen = Area::pixel(start).envelope(Area::pixel(end)).overlap(self.clip())?;
        let (step_x, step_y) = self.steps();
        let x = Axis::new(start.x, end.x, (seen.left, seen.right), step_x);
        let y = Axis::new(start.y, end.y, (seen.top, seen.bottom), step_y);
        let is_steep = y.len >= x.len;
        let (major, minor) = if is_steep { (y, x) } else { (x, y) };
        let mut walk = Walk { position: 0, room: 0, major, minor };
        walk.enter()?;
        let (along, across) = (major.at(walk.major.first), minor.at(walk.minor.first));
        walk.position =
            if is_steep { self.position(across, along) } else { self.position(along, across) };
        self.touch(seen);
        for index in 0..C::PLANES {
            match (C::DEPTH, pattern::<C>(color.ink(), index)) {
                (1, 0) => walk.draw_bits::<0>(self.plane(index)),
                (1, _) => walk.draw_bits::<0xff>(self.plane(index)),
                (depth, pattern) => walk.draw(self.plane(index), depth, pattern),
            }
        }
        Some(())
    }
}
