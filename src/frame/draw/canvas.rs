//! The drawing code that frames and bands share: clipping, rotation and change tracking.

use core::marker::PhantomData;
use core::sync::atomic::{AtomicU32, Ordering};

use embedded_graphics_core::Pixel;
use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;

use super::bitmap::Bitmap;
use super::crop::Crop;
use super::pen::Pen;
use super::plane;
use crate::color::{Color, from_code, pattern};
use crate::frame::geometry::{Area, Rotation, View, Window};

/// Planes that hold one window of the glass, one after the other, in the storage `B`.
// In this order an array is aligned, and a small core reaches the busy fields in one instruction.
#[repr(C)]
pub(in crate::frame) struct Canvas<B, C, H = ()> {
    touched: Touched,
    addressing: Addressing,
    plane_len: usize,
    /// The window, in drawing coordinates.
    clip: Area,
    view: View,
    window: Window,
    pub bytes: B,
    pub history: H,
    color: PhantomData<C>,
}

/// The parts of the glass that were drawn on before the canvas's own box.
pub(in crate::frame) trait History {
    /// The canvas is about to be drawn on, for the first time since it was shown.
    fn begin(&mut self);

    /// Returns `false` if there is no room.
    fn keep(&mut self, window: Window) -> bool;
}

impl History for () {
    fn begin(&mut self) {}

    fn keep(&mut self, _: Window) -> bool {
        false
    }
}

/// Drawing that lies further than this from the present box starts a new one.
const NEAR: u32 = 32;

/// A pixel's bit position is linear in x and y at every rotation, so no inner loop asks which.
#[derive(Clone, Copy)]
struct Addressing {
    origin: i32,
    step_x: i32,
    step_y: i32,
}

impl Addressing {
    #[inline(always)]
    const fn new(view: View, window: Window, depth: usize) -> Self {
        let (pixel, row) = (depth as i32, (window.columns() * depth * 8) as i32);
        let (step_x, step_y) = match view.rotation {
            Rotation::Deg0 => (pixel, row),
            Rotation::Deg90 => (row, -pixel),
            Rotation::Deg180 => (-pixel, -row),
            Rotation::Deg270 => (-row, pixel),
        };
        let corner = view.to_glass(Area::pixel(Point::zero()));
        let (x, y) = (corner.left - window.left as i32 * 8, corner.top - window.top as i32);
        Self { origin: x * pixel + y * row, step_x, step_y }
    }

    /// Only for pixels within the clip.
    #[inline(always)]
    fn position(self, x: i32, y: i32) -> usize {
        (self.origin + x * self.step_x + y * self.step_y) as usize
    }
}

/// The box around the latest drawing, in drawing coordinates. It lies within the clip, so one test
/// tells that a pixel needs neither clipping nor tracking.
struct Touched {
    left: i32,
    top: i32,
    /// Zero when nothing was drawn. Atomic so that showing a shared frame can reset it.
    width: AtomicU32,
    height: u32,
}

impl Touched {
    const fn new(area: Area) -> Self {
        let width = AtomicU32::new(area.width());
        Self { left: area.left, top: area.top, width, height: area.height() }
    }

    #[inline(always)]
    fn with_width(&self, width: u32) -> Option<Area> {
        let (right, bottom) = (self.left + width as i32, self.top + self.height as i32);
        (width != 0).then_some(Area::new(self.left, self.top, right, bottom))
    }

    #[inline(always)]
    fn contains(&mut self, Point { x, y }: Point) -> bool {
        (x.wrapping_sub(self.left) as u32) < *self.width.get_mut()
            && (y.wrapping_sub(self.top) as u32) < self.height
    }

    #[inline(always)]
    fn is_near(&mut self, Point { x, y }: Point) -> bool {
        (x.wrapping_sub(self.left) as u32).wrapping_add(NEAR) < *self.width.get_mut() + 2 * NEAR
            && (y.wrapping_sub(self.top) as u32).wrapping_add(NEAR) < self.height + 2 * NEAR
    }
}

impl<B, C: Color, H> Canvas<B, C, H> {
    /// The whole window counts as drawn on.
    #[inline]
    pub const fn new(bytes: B, history: H, view: View, window: Window) -> Self {
        let clip = view.to_drawing(window.area(view.width));
        Self {
            touched: Touched::new(clip),
            addressing: Addressing::new(view, window, C::DEPTH),
            bytes,
            history,
            plane_len: window.columns() * C::DEPTH * window.rows(),
            clip,
            window,
            view,
            color: PhantomData,
        }
    }

    /// All zeros, to be [laid out](Self::lay_out) before it is drawn on.
    pub const fn blank(bytes: B, history: H, view: View) -> Self {
        let mut canvas = Self::new(bytes, history, view, Window::EMPTY);
        canvas.addressing.step_x = 0;
        canvas
    }

    pub const fn view(&self) -> View {
        self.view
    }

    #[cfg(feature = "text")]
    pub const fn window(&self) -> Window {
        self.window
    }

    /// The bits from a pixel to its neighbours to the right and below.
    pub const fn steps(&self) -> (isize, isize) {
        (self.addressing.step_x as isize, self.addressing.step_y as isize)
    }

    /// Only for pixels within the clip.
    pub fn position(&self, x: i32, y: i32) -> usize {
        self.addressing.position(x, y)
    }

    pub const fn clip(&self) -> Area {
        self.clip
    }

    pub fn lay_out(&mut self, view: View, window: Window) {
        let Canvas { addressing, plane_len, clip, .. } = Canvas::<(), C>::new((), (), view, window);
        (self.addressing, self.plane_len, self.clip) = (addressing, plane_len, clip);
        (self.view, self.window) = (view, window);
    }

    pub fn set_rotation(&mut self, rotation: Rotation) {
        let touched = self.touched();
        self.lay_out(View { rotation, ..self.view }, self.window);
        match touched {
            Some(area) => self.touched = Touched::new(self.view.to_drawing(area)),
            None => self.forget_touched(),
        }
    }

    #[inline(always)]
    pub fn is_touched(&self) -> bool {
        self.touched.width.load(Ordering::Acquire) != 0
    }

    /// The part of the glass that was drawn on last. With none, the history is out of date too.
    pub fn touched(&self) -> Option<Area> {
        let area = self.touched.with_width(self.touched.width.load(Ordering::Acquire))?;
        Some(self.view.to_glass(area))
    }

    pub fn forget_touched(&self) {
        self.touched.width.store(0, Ordering::Release);
    }
}

impl<B: AsRef<[u8]> + AsMut<[u8]>, C: Color, H: History> Canvas<B, C, H> {
    pub fn touch_all(&mut self) {
        self.history.begin();
        self.touched = Touched::new(self.clip);
    }

    /// Makes everything white, the padding at the end of each row too.
    #[inline]
    pub fn whiten(&mut self) {
        for index in 0..C::PLANES {
            plane::fill_all(self.plane(index), pattern::<C>(0, index));
        }
    }

    #[inline(always)]
    pub fn plane(&mut self, index: usize) -> &mut [u8] {
        match C::PLANES {
            1 => self.bytes.as_mut(),
            _ => {
                let start = index * self.plane_len;
                self.bytes.as_mut().get_mut(start..start + self.plane_len).unwrap_or_default()
            }
        }
    }

    pub fn pixel(&self, point: Point) -> Option<C> {
        Area::pixel(point).overlap(self.clip)?;
        let position = self.addressing.position(point.x, point.y);
        let mut code = 0;
        for index in 0..C::PLANES {
            let byte = self.bytes.as_ref().get(index * self.plane_len + (position >> 3))?;
            code |= (byte << (position & 7)) >> (8 - C::DEPTH) << index;
        }
        from_code(code)
    }

    /// Notes drawing on an area within the clip.
    #[inline(always)]
    pub fn touch(&mut self, area: Area) {
        let is_covered = self.touched.contains(Point::new(area.left, area.top))
            && self.touched.contains(Point::new(area.right - 1, area.bottom - 1));
        if !is_covered {
            self.grow(area);
        }
    }

    #[inline(always)]
    fn grow(&mut self, area: Area) {
        let width = *self.touched.width.get_mut();
        let grown = match self.touched.with_width(width) {
            Some(old) if self.touched.is_near(Point::new(area.left, area.top)) => {
                old.envelope(area)
            }
            old => self.next_box(old, area),
        };
        self.touched = Touched::new(grown);
    }

    #[cold]
    #[inline(never)]
    fn next_box(&mut self, old: Option<Area>, area: Area) -> Area {
        let Some(old) = old else {
            self.history.begin();
            return area;
        };
        let is_kept = old.overlap(area).is_none()
            && self.history.keep(Window::around(self.view.to_glass(old)));
        if is_kept { area } else { old.envelope(area) }
    }

    #[cold]
    #[inline(never)]
    fn admit_pixel(&mut self, x: i32, y: i32) -> bool {
        let Area { left, top, right, bottom } = self.clip;
        let inside = (top..bottom).contains(&y) && (left..right).contains(&x);
        if inside {
            self.grow(Area::new(x, y, x + 1, y + 1));
        }
        inside
    }

    #[inline]
    pub fn draw_iter(&mut self, pixels: impl IntoIterator<Item = Pixel<C>>) {
        for Pixel(point, color) in pixels {
            if self.touched.contains(point) || self.admit_pixel(point.x, point.y) {
                let position = self.addressing.position(point.x, point.y);
                plane::put_pixel(
                    self.bytes.as_mut(),
                    position,
                    C::DEPTH,
                    pattern::<C>(color.ink(), 0),
                );
                if C::PLANES == 2 {
                    plane::put_pixel(
                        self.bytes.as_mut(),
                        position + self.plane_len * 8,
                        1,
                        pattern::<C>(color.ink(), 1),
                    );
                }
            }
        }
    }

    pub fn fill_solid(&mut self, area: &Rectangle, color: C) {
        let Some(visible) = Area::of(area).overlap(self.clip) else { return };
        self.touch(visible);
        let on_glass = self.view.to_glass(visible);
        let stride = self.window.columns() * C::DEPTH;
        let bit = |x: i32| (x as usize - usize::from(self.window.left) * 8) * C::DEPTH;
        let byte = |y: i32| (y as usize - usize::from(self.window.top)) * stride;
        let (left, right) = (bit(on_glass.left), bit(on_glass.right));
        let (start, end) = (byte(on_glass.top), byte(on_glass.bottom));
        for index in 0..C::PLANES {
            if let Some(rows) = self.plane(index).get_mut(start..end) {
                plane::fill(rows, stride, left, right, pattern::<C>(color.ink(), index));
            }
        }
    }

    #[inline(always)]
    fn pen(&mut self, visible: Area) -> Pen<'_> {
        self.touch(visible);
        Pen {
            start: self.addressing.position(visible.left, visible.top),
            planes: self.bytes.as_mut(),
            step_x: self.addressing.step_x as isize,
            step_y: self.addressing.step_y as isize,
            width: visible.width(),
            height: visible.height(),
        }
    }

    #[inline]
    pub fn fill_contiguous(&mut self, area: &Rectangle, colors: impl Iterator<Item = C>) {
        if let Some(Crop { visible, before, between }) = Crop::new(area, self.clip) {
            self.pen(visible).fill(colors, before, between);
        }
    }

    pub fn blit(&mut self, bitmap: &Bitmap<'_>, top_left: Point, set: C, clear: Option<C>) {
        if let Some(visible) =
            Area::of(&Rectangle::new(top_left, bitmap.dimensions())).overlap(self.clip)
        {
            let corner = (visible.left.abs_diff(top_left.x), visible.top.abs_diff(top_left.y));
            self.pen(visible).blit(bitmap, corner, set, clear);
        }
    }
}
