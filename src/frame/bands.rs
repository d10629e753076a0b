//! Drawing a picture a few rows at a time.

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use super::changes::fingerprint::{Fingerprint, Hasher, RedHash};
use super::changes::passes::Passes;
use super::draw::canvas::Canvas;
use super::draw::target::draw_on_canvas;
use super::geometry::{Area, PanelSize, Rotation, View, Window};
use super::picture::{Changes, Place, Source};
use super::{Glass, Scene, panel_size_of, panel_size_or};
use crate::color::Color;
use crate::input::{InputError, require_room};

/// A picture that a closure draws through a buffer as small as one row of the panel.
///
/// The closure draws the whole scene in whole-screen coordinates on a white [`Band`], which keeps
/// only its own rows. It is called several times for each band and must draw the same each time, so
/// read a clock or a sensor before the call and not within the closure. If two passes differ, the
/// glass may show a mixture, and the next update is a full refresh.
///
/// [`Epd::bands`](crate::Epd::bands) and [`Epd::try_bands`](crate::Epd::try_bands) take more kinds of closure.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::{Circle, PrimitiveStyle}};
/// use epaper::{Bands, Mono, panels::Depg1330Bns770f0};
///
/// # let mut epd = epaper::sim::Simulator::new(Depg1330Bns770f0).epd();
/// let disc = Circle::new(Point::new(180, 40), 600).into_styled(PrimitiveStyle::with_fill(Mono::Black));
/// let mut buffer = [0; 8 * Bands::<Depg1330Bns770f0>::ROW_LEN];
/// epd.show(Bands::new_sized(&mut buffer, |band| band.draw_if_visible(&disc)))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Bands<'a, P: Glass, C = <P as Glass>::Native, F = ()> {
    buffer: &'a mut [u8],
    draw: F,
    panel_size: PanelSize,
    rotation: Rotation,
    changed: Option<Rectangle>,
    /// What the buffer holds.
    drawn: Window,
    /// Takes each whole band as it is drawn, so that the hash needs no pass of its own.
    hasher: Hasher,
    passes: Passes,
    has_failed: bool,
    kind: PhantomData<fn() -> (P, C)>,
}

impl<'a, P: Glass, C: Color> Bands<'a, P, C> {
    /// The bytes that one row of the panel takes, in its own orientation.
    pub const ROW_LEN: usize = panel_size_of::<P>().row_len::<C>();

    /// Makes the picture. A band has as many rows as fit into `buffer`.
    ///
    /// # Errors
    /// [`InputError::TooShort`] if `buffer` has fewer than [`ROW_LEN`](Self::ROW_LEN) bytes.
    pub fn new<F>(buffer: &'a mut [u8], draw: F) -> Result<Bands<'a, P, C, F>, InputError>
    where
        F: FnMut(&mut Band<'_, C>) -> Result<(), Infallible>,
    {
        Self::of_size(buffer, panel_size_of::<P>(), draw)
    }

    pub(crate) fn of_size<F>(
        buffer: &'a mut [u8],
        panel_size: PanelSize,
        draw: F,
    ) -> Result<Bands<'a, P, C, F>, InputError> {
        require_room(buffer, panel_size.row_len::<C>())?;
        Ok(Self::over(buffer, panel_size, draw))
    }

    /// [`new`](Self::new) for an array, whose length the compiler checks.
    pub fn new_sized<const N: usize, F>(buffer: &'a mut [u8; N], draw: F) -> Bands<'a, P, C, F>
    where
        F: FnMut(&mut Band<'_, C>) -> Result<(), Infallible>,
    {
        const { assert!(N >= Self::ROW_LEN, "the array's length must be at least `Bands::ROW_LEN`") };
        Self::over(buffer, panel_size_of::<P>(), draw)
    }

    fn over<F>(buffer: &'a mut [u8], panel_size: PanelSize, draw: F) -> Bands<'a, P, C, F> {
        let (rotation, drawn) = (Rotation::Deg0, Window::EMPTY);
        Bands {
            buffer,
            draw,
            panel_size,
            rotation,
            changed: None,
            drawn,
            hasher: Hasher::default(),
            passes: Passes::NONE,
            has_failed: false,
            kind: PhantomData,
        }
    }
}

impl<P: Glass, C, F> Bands<'_, P, C, F> {
    /// Turns the drawing on the glass.
    #[must_use]
    pub fn with_rotation(mut self, rotation: Rotation) -> Self {
        self.rotation = rotation;
        self
    }

    /// Says that only `area`, in drawing coordinates, differs from what the glass shows, so that
    /// an update draws and sends no more.
    ///
    /// The closure must still be able to draw the whole scene: the driver widens the area to
    /// whole bytes, and asks for everything when it falls back to a full refresh.
    #[must_use]
    pub fn with_window(mut self, area: Rectangle) -> Self {
        self.changed = Some(area);
        self
    }
}

impl<P: Glass, C: Color, F: Scene<C>> Bands<'_, P, C, F> {
    /// Draws as many rows of `window` from `top` on as fit, unless the buffer holds that row.
    #[inline(always)]
    fn band_at(&mut self, window: Window, top: u16) {
        let row_len = (window.columns() * C::DEPTH * C::PLANES).max(1);
        let drawn = self.drawn;
        let is_same_window = window == self.passes.window();
        let is_drawn = is_same_window && (drawn.top..drawn.bottom).contains(&top);
        if !is_drawn {
            let rows = (self.buffer.len() / row_len).min(window.rows()) as u16;
            // Rows are asked for upwards when the picture is mirrored on its way.
            let is_upwards = is_same_window && top + 1 == drawn.top;
            let top = if is_upwards { (top + 1).saturating_sub(rows).max(window.top) } else { top };
            self.drawn = Window { top, bottom: (top + rows).min(window.bottom), ..window };
            let len = self.drawn.rows() * row_len;
            self.draw_band(len);
            self.passes.add(window, self.drawn, self.buffer.get(..len).unwrap_or_default());
            let panel_size = panel_size_or::<P>(self.panel_size);
            if window.columns() == panel_size.whole().columns()
                && self.drawn.top == self.hasher.rows()
            {
                self.hasher.add::<C>(self.buffer, panel_size, self.drawn.rows() as u16);
            }
        }
    }

    // Out of line, so that the band is off the stack by the time it is hashed.
    #[inline(never)]
    fn draw_band(&mut self, len: usize) {
        let bytes = self.buffer.get_mut(..len).unwrap_or_default();
        let mut band =
            Band::new(bytes, panel_size_or::<P>(self.panel_size).view(self.rotation), &self.drawn);
        band.canvas.whiten();
        self.has_failed |= !self.draw.paint(&mut band);
    }

    fn hashed(&mut self) -> &Hasher {
        let whole = panel_size_or::<P>(self.panel_size).whole();
        while self.hasher.rows() < whole.bottom {
            self.drawn = Window::EMPTY;
            self.band_at(whole, self.hasher.rows());
        }
        &self.hasher
    }
}

impl<P: Glass, C, F> fmt::Debug for Bands<'_, P, C, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Bands");
        fields
            .field("rotation", &self.rotation)
            .field("window", &self.changed)
            .finish_non_exhaustive()
    }
}

macro_rules! band_sources {
    ($($bands:ty),*) => {$(
        impl<P: Glass, C: Color, F: Scene<C>> Source<P> for $bands {
            type Stored = C;

            const RUNS_CLOSURE: bool = true;

            fn panel_size(&self) -> PanelSize {
                panel_size_or::<P>(self.panel_size)
            }

            fn read(&mut self, place: Place, out: &mut [u8]) {
                self.band_at(place.window, place.row);
                place.copy::<C>(self.buffer, self.drawn, out);
            }

            fn fingerprint(&mut self) -> Option<Fingerprint> {
                Some(self.hashed().fingerprint())
            }

            fn red_hash(&mut self) -> RedHash {
                self.hashed().red_hash()
            }

            fn find_changes(&mut self, _shown: Option<Fingerprint>, changes: &mut Changes) {
                let Some(area) = self.changed else {
                    return changes.set(self.panel_size().whole(), self.fingerprint());
                };
                let view = self.panel_size().view(self.rotation);
                let visible = Area::of(&area).overlap(view.bounds());
                if let Some(area) = visible {
                    changes.set(Window::around(view.to_glass(area)), None);
                }
            }

            fn rewind(&mut self) {
                (self.drawn, self.hasher) = (Window::EMPTY, Hasher::default());
                (self.passes, self.has_failed) = (Passes::NONE, false);
            }

            fn has_varied(&self) -> bool {
                self.passes.differ()
            }

            #[inline(always)]
            fn has_failed(&self) -> bool {
                F::CAN_FAIL && self.has_failed
            }
        }
    )*};
}

band_sources!(Bands<'_, P, C, F>, &mut Bands<'_, P, C, F>);

/// The `DrawTarget` that the closure of [`Bands`] draws on. It has the size of the whole screen.
pub struct Band<'a, C> {
    canvas: Canvas<&'a mut [u8], C>,
}

impl<'a, C: Color> Band<'a, C> {
    #[inline(always)]
    fn new(bytes: &'a mut [u8], view: View, window: &Window) -> Self {
        Self { canvas: Canvas::new(bytes, (), view, *window) }
    }

    #[inline(always)]
    const fn view(&self) -> View {
        self.canvas.view()
    }

    #[inline(always)]
    fn canvas(&mut self) -> &mut Canvas<&'a mut [u8], C> {
        &mut self.canvas
    }

    /// The part of the screen that this band keeps, in drawing coordinates.
    pub const fn area(&self) -> Rectangle {
        self.canvas.clip().rectangle()
    }

    /// Whether anything drawn within `area` would be kept.
    pub fn is_visible(&self, area: &Rectangle) -> bool {
        Area::of(area).overlap(self.canvas.clip()).is_some()
    }

    /// Draws a shape, text or image unless it lies outside the band, which saves computing its
    /// pixels for every band.
    ///
    /// # Errors
    /// None; the `Result` is there to match `Drawable::draw`.
    pub fn draw_if_visible(
        &mut self,
        item: &(impl Drawable<Color = C> + Dimensions),
    ) -> Result<(), Infallible> {
        if self.is_visible(&item.bounding_box()) {
            item.draw(self)?;
        }
        Ok(())
    }
}

draw_on_canvas!(impl[C: Color] Band<'_, C>);

impl<C: Color> fmt::Debug for Band<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Band").field("area", &self.area()).finish_non_exhaustive()
    }
}
