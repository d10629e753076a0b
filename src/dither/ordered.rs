//! Ordered dithering: a fixed pattern of thresholds, so that pixels can be drawn in any order.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use super::adapter::{self, Method, dithering_target};
use super::gamut::Gamut;
use super::pack::{Inks, pack, require_packed};
use super::{ColorGlass, Palette, RealInks, Shade, default_gamut, nth, pure, shares};
use crate::frame::geometry::Area;
use crate::input::InputError;

/// Dithers colours of type `S` with an 8x8 Bayer pattern.
///
/// A pixel depends only on its colour and position, so it needs no buffer, gives the same picture
/// through [`Bands`](crate::Bands), and leaves unchanged areas unchanged between updates.
#[derive(Debug)]
pub struct Ordered<'a, D, S = Rgb888> {
    target: &'a mut D,
    method: Bayer<'a>,
    source: PhantomData<S>,
}

impl<'a, D: DrawTarget<Color: Palette>, S> Ordered<'a, D, S> {
    /// Wraps a frame, a band or any other target with a [`Palette`].
    pub fn new(target: &'a mut D) -> Self {
        Self { target, method: Bayer::default(), source: PhantomData }
    }
}

dithering_target!(Ordered);

/// Gives the pixels of [`Ordered`] for whole rows, from the top left of the picture.
///
/// ```
/// use embedded_graphics::{pixelcolor::Gray8, prelude::*, primitives::Rectangle};
/// use epaper::{Frame, dither::OrderedRows, panels::Depg0213Bn};
///
/// # let mut buffer = vec![0; Frame::<Depg0213Bn>::LEN];
/// # let mut frame = Frame::<Depg0213Bn>::new(&mut buffer)?;
/// let mut rows = OrderedRows::new();
/// for y in 0..250 {
///     let place = Rectangle::new(Point::new(0, y), Size::new(122, 1));
///     frame.fill_contiguous(&place, rows.next_row(&[Gray8::new(y as u8); 122]))?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct OrderedRows<'a, C> {
    method: Bayer<'a>,
    y: i32,
    color: PhantomData<C>,
}

impl<C: Palette> Default for OrderedRows<'_, C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a, C: Palette> OrderedRows<'a, C> {
    /// Starts at the top.
    pub fn new() -> Self {
        Self { method: Bayer::default(), y: 0, color: PhantomData }
    }

    /// Replaces the default look of the inks.
    #[must_use]
    pub fn with_inks(mut self, inks: &'a RealInks<C>) -> Self
    where
        C: ColorGlass,
    {
        self.method.set_gamut(&inks.gamut);
        self
    }

    /// Dithers the next row.
    #[inline]
    pub fn next_row<S: Shade>(&mut self, row: &[S]) -> impl Iterator<Item = C> {
        let (thresholds, method, mut x) = (thresholds(self.y), &mut self.method, 0);
        self.y = self.y.wrapping_add(1);
        row.iter().map(
            #[inline(always)]
            move |&color| {
                let threshold = thresholds.get(x & 7).copied().unwrap_or_default();
                x += 1;
                method.choose(color, threshold)
            },
        )
    }

    /// Dithers the next row into its [packed](crate::manual::formats) bytes, one plane's after the
    /// other's, as for [`Rows::push_packed`](crate::Rows) or a row of a frame with one plane.
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless `out` is as long as the packed row.
    #[inline(never)]
    pub fn pack_row<S: Shade>(&mut self, row: &[S], out: &mut [u8]) -> Result<(), InputError> {
        let thresholds = thresholds(self.y);
        require_packed::<C>(row.len(), out.len())?;
        pack::<C, S>(row, out, 8, |pixels| self.method.eight::<C>(pixels, thresholds));
        self.y = self.y.wrapping_add(1);
        Ok(())
    }
}

/// Evenly spread over each 8x8 tile, but kept from 5 to 249, so that nearly black and nearly white get no dots.
fn thresholds(y: i32) -> &'static [u8; 8] {
    const TILE: [[u8; 8]; 8] = [
        [5, 130, 34, 162, 10, 138, 42, 170],
        [194, 66, 226, 98, 202, 74, 234, 106],
        [50, 178, 18, 146, 58, 186, 26, 154],
        [242, 114, 210, 82, 249, 122, 218, 90],
        [14, 142, 46, 174, 6, 134, 38, 166],
        [206, 78, 238, 110, 198, 70, 230, 102],
        [62, 190, 30, 158, 54, 182, 22, 150],
        [249, 126, 222, 94, 246, 118, 214, 86],
    ];
    TILE.get(y as usize & 7).unwrap_or(&[0; 8])
}

#[derive(Debug, Default)]
struct Bayer<'a> {
    gamut: Option<&'a Gamut>,
}

impl Bayer<'_> {
    #[inline(always)]
    fn eight<C: Palette>(&mut self, pixels: &[impl Shade], thresholds: &[u8; 8]) -> Inks {
        let mut inks = Inks::default();
        for (&color, &threshold) in pixels.iter().zip(thresholds) {
            inks = inks.push::<C>(self.choose(color, threshold));
        }
        inks
    }

    #[inline(always)]
    fn choose<C: Palette>(&mut self, color: impl Shade, threshold: u8) -> C {
        if !C::KIND.is_multi() {
            return shares::ordered(color, threshold.into());
        }
        let color = color.into();
        pure(color).unwrap_or_else(|| {
            let gamut = self.gamut.unwrap_or(default_gamut::<C>());
            nth(gamut.mix(color).ordered(threshold.into()).into())
        })
    }
}

impl<'a> Method<'a> for Bayer<'a> {
    const NEEDS_EVERY_PIXEL: bool = false;

    fn set_gamut(&mut self, gamut: &'a Gamut) {
        self.gamut = Some(gamut);
    }

    #[inline]
    fn dither<C: Palette>(&mut self, point: Point, color: Rgb888) -> Option<C> {
        Some(self.choose(color, *thresholds(point.y).get(point.x as usize & 7)?))
    }
}
