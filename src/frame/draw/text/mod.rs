//! embedded-graphics' monospaced text, drawn a byte at a time.

mod cache;
mod stamp;

use core::cell::RefCell;
use core::convert::Infallible;
use core::marker::PhantomData;

pub use cache::GlyphCache;
use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::renderer::{TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, DecorationColor, LineHeight, Text};

use super::canvas::{Canvas, History};
use crate::color::Color;
use crate::frame::geometry::Area;

/// Text that starts or may reach further away is not drawn: its layout could overflow.
const FARTHEST: u32 = 1 << 29;

/// No less than the way from the text's position to any of its pixels, in either direction.
fn reach<C>(text: &Text<'_, MonoTextStyle<'_, C>>) -> u32 {
    let font = text.character_style.font;
    let pitch = match text.text_style.line_height {
        LineHeight::Pixels(pixels) => pixels,
        LineHeight::Percent(percent) => {
            font.character_size.height.checked_mul(percent).map_or(u32::MAX, |scaled| scaled / 100)
        }
    };
    let advance = font.character_size.width.saturating_add(font.character_spacing);
    let steps = u32::try_from(text.text.len()).unwrap_or(u32::MAX).saturating_add(1);
    pitch.max(advance).saturating_mul(steps)
}

impl<B: AsRef<[u8]> + AsMut<[u8]>, C: Color, H: History> Canvas<B, C, H> {
    pub fn draw_text<'f, const N: usize>(
        &mut self,
        text: &Text<'_, MonoTextStyle<'f, C>>,
        cache: &mut GlyphCache<'f, N>,
    ) -> Point {
        let (style, position) = (text.character_style, text.position);
        if position.x.unsigned_abs().max(position.y.unsigned_abs()).max(reach(text)) > FARTHEST {
            return position;
        }
        let ink = style.text_color.filter(|_| cache.prepare(style.font, self.view().rotation));
        let Ok(next) = match ink {
            // embedded-graphics breaks and aligns the lines.
            Some(ink) => {
                let renderer = Renderer { style, ink, parts: RefCell::new((self, cache)) };
                Text::with_text_style(text.text, position, renderer, text.text_style)
                    .draw(&mut Nowhere(PhantomData))
            }
            None => text.draw(&mut Plain(self)),
        };
        next
    }
}

/// Draws on its own canvas, since a `TextRenderer` sees any target only as pixels.
struct Renderer<'a, 'f, T, C, const N: usize> {
    style: MonoTextStyle<'f, C>,
    ink: C,
    parts: RefCell<(&'a mut T, &'a mut GlyphCache<'f, N>)>,
}

impl<B: AsRef<[u8]> + AsMut<[u8]>, C: Color, H: History, const N: usize> TextRenderer
    for Renderer<'_, '_, Canvas<B, C, H>, C, N>
{
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        line: &str,
        position: Point,
        baseline: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        let Ok(mut parts) = self.parts.try_borrow_mut() else { return Ok(position) };
        let ((canvas, cache), style) = (&mut *parts, &self.style);
        let TextMetrics { bounding_box, next_position } =
            style.measure_string(line, position, baseline);
        let (cell, spacing) = (style.font.character_size, style.font.character_spacing);
        let cells =
            Rectangle::new(bounding_box.top_left, Size::new(bounding_box.size.width, cell.height));
        if let Some(visible) = Area::of(&cells).overlap(canvas.clip()) {
            canvas.touch(visible);
            let mut place = Area::of(&Rectangle::new(cells.top_left, cell));
            for character in line.chars() {
                if let Some(seen) = place.overlap(visible) {
                    if let Some(glyph) = cache.glyph(character) {
                        let (ink, paper) = (self.ink, style.background_color);
                        match C::DEPTH {
                            1 => canvas.stamp(glyph, place, seen, ink, paper),
                            _ => canvas.stamp_codes(glyph, place, seen, ink, paper),
                        }
                    }
                }
                let next = place.right.saturating_add_unsigned(spacing);
                if let (1.., Some(paper)) = (spacing, style.background_color) {
                    let gap = Area { left: place.right, right: next, ..place }.overlap(visible);
                    gap.inspect(|gap| canvas.fill_solid(&gap.rectangle(), paper));
                }
                if next >= visible.right {
                    break;
                }
                (place.left, place.right) = (next, next.saturating_add_unsigned(cell.width));
            }
        }
        if style.underline_color != DecorationColor::None
            || style.strikethrough_color != DecorationColor::None
        {
            let mut decorations = *style;
            decorations.background_color = None;
            let Ok(_) = decorations.draw_whitespace(
                cells.size.width,
                position,
                baseline,
                &mut Plain(*canvas),
            );
        }
        Ok(next_position)
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        let Ok(mut parts) = self.parts.try_borrow_mut() else { return Ok(position) };
        let Ok(next) = self.style.draw_whitespace(width, position, baseline, &mut Plain(parts.0));
        Ok(next)
    }

    fn measure_string(&self, line: &str, position: Point, baseline: Baseline) -> TextMetrics {
        self.style.measure_string(line, position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.style.line_height()
    }
}

struct Nowhere<C>(PhantomData<C>);

impl<C> OriginDimensions for Nowhere<C> {
    fn size(&self) -> Size {
        Size::zero()
    }
}

impl<C: PixelColor> DrawTarget for Nowhere<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, _: I) -> Result<(), Infallible> {
        Ok(())
    }
}

/// A canvas as an ordinary target.
struct Plain<'a, T>(&'a mut T);

impl<B, C: Color, H> OriginDimensions for Plain<'_, Canvas<B, C, H>> {
    fn size(&self) -> Size {
        self.0.view().size()
    }
}

impl<B: AsRef<[u8]> + AsMut<[u8]>, C: Color, H: History> DrawTarget for Plain<'_, Canvas<B, C, H>> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        self.0.draw_iter(pixels);
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        self.0.fill_solid(area, color);
        Ok(())
    }
}
