//! The `DrawTarget` side that both kinds of dithering share.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use super::Palette;
use super::gamut::Gamut;
use crate::frame::draw::crop::{Crop, skip};
use crate::frame::geometry::Area;

pub(super) trait Method<'a> {
    /// Whether a pixel that the target passes over still affects the others.
    const NEEDS_EVERY_PIXEL: bool;

    fn set_gamut(&mut self, gamut: &'a Gamut);

    fn dither<C: Palette>(&mut self, point: Point, color: Rgb888) -> Option<C>;
}

/// Dithers the visible part of an area, and passes over the rest.
pub(super) fn fill<'a, D: DrawTarget<Color: Palette>, S: Into<Rgb888>>(
    target: &mut D,
    area: &Rectangle,
    colors: impl Iterator<Item = S>,
    method: &mut impl Method<'a>,
) -> Result<(), D::Error> {
    let Some(crop) = Crop::new(area, Area::of(&target.bounding_box())) else { return Ok(()) };
    let (visible, point) = (crop.visible, Point::new(crop.visible.left, crop.visible.top));
    let dithered = Dithered { colors, method, crop, point, color: PhantomData };
    target.fill_contiguous(&visible.rectangle(), dithered.fuse())
}

struct Dithered<'m, I, M, C> {
    colors: I,
    method: &'m mut M,
    /// Its `before` counts the colours that come before the next visible one.
    crop: Crop,
    point: Point,
    color: PhantomData<C>,
}

impl<I, M, C> Dithered<'_, I, M, C> {
    /// Moves right by at most the rest of the row.
    #[inline]
    fn advance(&mut self, count: u32) {
        self.point.x = self.point.x.wrapping_add_unsigned(count);
        if self.point.x == self.crop.visible.right {
            self.point = Point::new(self.crop.visible.left, self.point.y + 1);
            self.crop.before += u64::from(self.crop.between);
        }
    }
}

impl<'a, I: Iterator<Item: Into<Rgb888>>, M: Method<'a>, C: Palette> Iterator
    for Dithered<'_, I, M, C>
{
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        if self.point.y == self.crop.visible.bottom {
            return None;
        }
        if self.crop.before != 0 {
            skip(&mut self.colors, core::mem::take(&mut self.crop.before))?;
        }
        let color = self.method.dither(self.point, self.colors.next()?.into());
        self.advance(1);
        color
    }

    /// A band passes over most of a picture.
    fn nth(&mut self, mut count: usize) -> Option<C> {
        while count != 0 && self.point.y != self.crop.visible.bottom {
            if M::NEEDS_EVERY_PIXEL {
                self.next()?;
                count -= 1;
            } else {
                let passed = count.min(self.crop.visible.right.abs_diff(self.point.x) as usize);
                self.crop.before += passed as u64;
                self.advance(passed as u32);
                count -= passed;
            }
        }
        self.next()
    }
}

/// Implements `DrawTarget` for a type with the fields `target` and `method`.
macro_rules! dithering_target {
    ($adapter:ident) => {
        impl<'a, D: DrawTarget, S> $adapter<'a, D, S> {
            /// Replaces the default look of the inks.
            #[must_use]
            pub fn with_inks(mut self, inks: &'a RealInks<D::Color>) -> Self
            where
                D::Color: ColorGlass,
            {
                self.method.set_gamut(&inks.gamut);
                self
            }

            /// The target that it draws on, as for showing a frame.
            pub fn target(&self) -> &D {
                self.target
            }
        }

        impl<D: DrawTarget, S> Dimensions for $adapter<'_, D, S> {
            fn bounding_box(&self) -> Rectangle {
                self.target.bounding_box()
            }
        }

        impl<D: DrawTarget<Color: Palette>, S: PixelColor + Into<Rgb888>> DrawTarget
            for $adapter<'_, D, S>
        {
            type Color = S;
            type Error = D::Error;

            fn draw_iter<I: IntoIterator<Item = Pixel<S>>>(
                &mut self,
                pixels: I,
            ) -> Result<(), D::Error> {
                self.target.draw_iter(pixels.into_iter().filter_map(|Pixel(point, color)| {
                    Some(Pixel(point, self.method.dither(point, color.into())?))
                }))
            }

            fn fill_contiguous<I: IntoIterator<Item = S>>(
                &mut self,
                area: &Rectangle,
                colors: I,
            ) -> Result<(), D::Error> {
                adapter::fill(self.target, area, colors.into_iter(), &mut self.method)
            }

            fn fill_solid(&mut self, area: &Rectangle, color: S) -> Result<(), D::Error> {
                if let Some(pure) = pure(color.into()) {
                    return self.target.fill_solid(area, pure);
                }
                match Area::of(area).overlap(Area::of(&self.bounding_box())) {
                    Some(visible) => {
                        self.fill_contiguous(&visible.rectangle(), core::iter::repeat(color))
                    }
                    None => Ok(()),
                }
            }
        }
    };
}
pub(super) use dithering_target;
