//! The drawing methods that frames and bands have in common.

/// Implements embedded-graphics' traits and our own ways to draw for a type with the methods `canvas` and `view`.
macro_rules! draw_on_canvas {
    (impl[$($generics:tt)*] $target:ty) => {
        impl<$($generics)*> $target {
            /// Draws a 1-bit picture at any position, many times faster than an `Image`.
            ///
            /// Set bits take the colour `set`. Clear bits take `clear`, or are transparent if
            /// that is `None`.
            pub fn blit(&mut self, bitmap: &$crate::Bitmap<'_>, top_left: Point, set: C, clear: Option<C>) {
                self.canvas().blit(bitmap, top_left, set, clear);
            }

            /// Draws the pixels of embedded-graphics' `Line` with a stroke of 1, but faster.
            pub fn draw_line(&mut self, start: Point, end: Point, color: C) {
                self.canvas().draw_line(start, end, color);
            }

            /// Draws the pixels that `text.draw` would, several times faster, and returns the same
            /// next position. It needs the feature `text`.
            #[cfg(feature = "text")]
            pub fn draw_text<'f, const N: usize>(
                &mut self,
                text: &embedded_graphics::text::Text<'_, embedded_graphics::mono_font::MonoTextStyle<'f, C>>,
                cache: &mut $crate::GlyphCache<'f, N>,
            ) -> Point {
                self.canvas().draw_text(text, cache)
            }
        }

        impl<$($generics)*> OriginDimensions for $target {
            fn size(&self) -> Size {
                self.view().size()
            }
        }

        impl<$($generics)*> DrawTarget for $target {
            type Color = C;
            type Error = core::convert::Infallible;

            #[inline]
            fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Self::Error> {
                self.canvas().draw_iter(pixels);
                Ok(())
            }

            #[inline]
            fn fill_contiguous<I: IntoIterator<Item = C>>(&mut self, area: &Rectangle, colors: I) -> Result<(), Self::Error> {
                self.canvas().fill_contiguous(area, colors.into_iter());
                Ok(())
            }

            #[inline]
            fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Self::Error> {
                self.canvas().fill_solid(area, color);
                Ok(())
            }
        }
    };
}
pub(in crate::frame) use draw_on_canvas;
