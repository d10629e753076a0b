//! The `DrawTarget` side that both kinds of dithering share.

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::frame::crop::{Crop, skip};
use crate::frame::geometry::Area;

/// Dithers the visible part of an area, and passes over the rest.
pub(super) fn fill<D: DrawTarget, S: Into<Rgb888>>(
    target: &mut D,
    area: &Rectangle,
    mut colors: impl Iterator<Item = S>,
    mut dither: impl FnMut(Point, Rgb888) -> Option<D::Color>,
) -> Result<(), D::Error> {
    let Some(Crop { visible, before, between }) = Crop::new(area, Area::of(&target.bounding_box()))
    else {
        return Ok(());
    };
    let (mut point, mut hidden) = (Point::new(visible.left, visible.top), before);
    let dithered = core::iter::from_fn(|| {
        if point.x == visible.right {
            (point, hidden) = (Point::new(visible.left, point.y + 1), between.into());
        }
        if point.y == visible.bottom {
            return None;
        }
        skip(&mut colors, core::mem::take(&mut hidden))?;
        let color = dither(point, colors.next()?.into());
        point.x += 1;
        color
    });
    target.fill_contiguous(&visible.rectangle(), dithered.fuse())
}

/// Implements `DrawTarget` for a type with the fields `target` and `method`.
macro_rules! dithering_target {
    ($adapter:ident) => {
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
                adapter::fill(self.target, area, colors.into_iter(), |point, color| {
                    self.method.dither(point, color)
                })
            }

            fn fill_solid(&mut self, area: &Rectangle, color: S) -> Result<(), D::Error> {
                if let Some(pure) = exact(mix_for::<D::Color>(color.into())) {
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
