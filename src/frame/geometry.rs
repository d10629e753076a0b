//! Rotations, and rectangles in drawing coordinates and in the chip's RAM.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::color::Color;

/// How far a drawing appears turned on the glass, clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// The panel's own orientation.
    #[default]
    Deg0,
    /// The drawing's top is at the right of the glass.
    Deg90,
    /// Upside down.
    Deg180,
    /// The drawing's top is at the left of the glass.
    Deg270,
}

/// The size of the glass, in its own orientation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PanelSize {
    pub(crate) width: u16,
    pub(crate) height: u16,
}

impl PanelSize {
    #[inline(always)]
    pub(crate) const fn whole(self) -> Window {
        Window::whole(self.width, self.height)
    }

    /// The bytes of one row, in all planes.
    #[inline(always)]
    pub(crate) const fn row_len<C: Color>(self) -> usize {
        self.whole().columns() * C::DEPTH * C::PLANES
    }

    #[inline(always)]
    pub(crate) const fn frame_len<C: Color>(self) -> usize {
        self.row_len::<C>() * self.height as usize
    }

    #[inline(always)]
    pub(super) const fn view(self, rotation: Rotation) -> View {
        View { width: self.width, height: self.height, rotation }
    }
}

/// The glass as the one who draws sees it.
#[derive(Clone, Copy, Debug)]
pub(super) struct View {
    /// Of the glass, in its own orientation.
    pub width: u16,
    pub height: u16,
    pub rotation: Rotation,
}

impl View {
    pub const fn size(self) -> Size {
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(self.width as u32, self.height as u32),
            Rotation::Deg90 | Rotation::Deg270 => Size::new(self.height as u32, self.width as u32),
        }
    }

    pub const fn bounds(self) -> Area {
        let Size { width, height } = self.size();
        Area::new(0, 0, width as i32, height as i32)
    }

    /// Where an area within `bounds` lies on the glass.
    #[inline]
    pub const fn to_glass(self, area: Area) -> Area {
        let (width, height) = (self.width as i32, self.height as i32);
        let Area { left, top, right, bottom } = area;
        match self.rotation {
            Rotation::Deg0 => area,
            Rotation::Deg90 => Area::new(width - bottom, left, width - top, right),
            Rotation::Deg180 => {
                Area::new(width - right, height - bottom, width - left, height - top)
            }
            Rotation::Deg270 => Area::new(top, height - right, bottom, height - left),
        }
    }

    /// The inverse of `to_glass`.
    #[inline(always)]
    pub const fn to_drawing(self, area: Area) -> Area {
        let Size { width, height } = self.size();
        let rotation = match self.rotation {
            Rotation::Deg90 => Rotation::Deg270,
            Rotation::Deg270 => Rotation::Deg90,
            own_inverse => own_inverse,
        };
        Self { width: width as u16, height: height as u16, rotation }.to_glass(area)
    }
}

/// A rectangle by its edges; `right` and `bottom` lie outside it. Unlike `Rectangle`'s, its
/// operations cannot overflow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Area {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Area {
    pub const fn new(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { left, top, right, bottom }
    }

    pub const fn pixel(Point { x, y }: Point) -> Self {
        Self::new(x, y, x.saturating_add(1), y.saturating_add(1))
    }

    #[inline]
    pub const fn of(rectangle: &Rectangle) -> Self {
        let Rectangle { top_left: Point { x, y }, size } = *rectangle;
        Self::new(
            x,
            y,
            x.saturating_add_unsigned(size.width),
            y.saturating_add_unsigned(size.height),
        )
    }

    pub const fn width(self) -> u32 {
        self.right.wrapping_sub(self.left) as u32
    }

    pub const fn height(self) -> u32 {
        self.bottom.wrapping_sub(self.top) as u32
    }

    pub const fn rectangle(self) -> Rectangle {
        Rectangle::new(Point::new(self.left, self.top), Size::new(self.width(), self.height()))
    }

    /// What both cover, if anything.
    #[inline]
    pub fn overlap(self, other: Self) -> Option<Self> {
        let (left, right) = (self.left.max(other.left), self.right.min(other.right));
        let (top, bottom) = (self.top.max(other.top), self.bottom.min(other.bottom));
        (left < right && top < bottom).then_some(Self { left, top, right, bottom })
    }

    /// The smallest area that covers both.
    #[inline]
    pub fn envelope(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }
}

/// A part of the chip's RAM: rows, and columns of eight pixels. The ends lie outside it.
// Aligned so that a small core copies it in two words, not through `memcpy`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(align(4))]
pub struct Window {
    pub(crate) left: u8,
    pub(crate) right: u8,
    pub(crate) top: u16,
    pub(crate) bottom: u16,
}

impl Window {
    pub(crate) const EMPTY: Self = Self { left: 0, right: 0, top: 0, bottom: 0 };

    pub(crate) const fn whole(width: u16, height: u16) -> Self {
        Self::around(Area::new(0, 0, width as i32, height as i32))
    }

    /// The smallest window that holds an area of the glass.
    pub(super) const fn around(area: Area) -> Self {
        Self {
            left: (area.left >> 3) as u8,
            right: ((area.right + 7) >> 3) as u8,
            top: area.top as u16,
            bottom: area.bottom as u16,
        }
    }

    /// The pixels it holds on glass of this width.
    pub(super) const fn area(self, width: u16) -> Area {
        let right = self.right as i32 * 8;
        let right = if right < width as i32 { right } else { width as i32 };
        Area::new(self.left as i32 * 8, self.top as i32, right, self.bottom as i32)
    }

    pub(crate) const fn columns(self) -> usize {
        self.right.saturating_sub(self.left) as usize
    }

    pub(crate) const fn rows(self) -> usize {
        self.bottom.saturating_sub(self.top) as usize
    }

    pub(crate) const fn is_empty(self) -> bool {
        self.columns() == 0 || self.rows() == 0
    }

    pub(crate) fn envelope(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other,
            (_, true) => self,
            _ => Self {
                left: self.left.min(other.left),
                right: self.right.max(other.right),
                top: self.top.min(other.top),
                bottom: self.bottom.max(other.bottom),
            },
        }
    }

    /// Whether the two overlap or touch.
    pub(super) const fn meets(self, other: Self) -> bool {
        self.left <= other.right
            && other.left <= self.right
            && self.top <= other.bottom
            && other.top <= self.bottom
    }
}
