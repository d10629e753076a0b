//! Drawing in hundredths of the screen, so that one scene suits every panel.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle, StyledDrawable};
use u8g2_fonts::types::{FontColor, HorizontalAlignment, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

use crate::common::Result;

/// Left, top, width and height.
pub type Cell = [i32; 4];

/// From large to small.
const FONTS: [FontRenderer; 14] = [
    FontRenderer::new::<fonts::u8g2_font_logisoso92_tn>(),
    FontRenderer::new::<fonts::u8g2_font_logisoso78_tn>(),
    FontRenderer::new::<fonts::u8g2_font_logisoso62_tn>(),
    FontRenderer::new::<fonts::u8g2_font_fub42_tf>(),
    FontRenderer::new::<fonts::u8g2_font_fub35_tf>(),
    FontRenderer::new::<fonts::u8g2_font_fub30_tf>(),
    FontRenderer::new::<fonts::u8g2_font_helvB24_tf>(),
    FontRenderer::new::<fonts::u8g2_font_helvB18_tf>(),
    FontRenderer::new::<fonts::u8g2_font_helvB14_tf>(),
    FontRenderer::new::<fonts::u8g2_font_helvB12_tf>(),
    FontRenderer::new::<fonts::u8g2_font_helvB10_tf>(),
    FontRenderer::new::<fonts::u8g2_font_helvB08_tf>(),
    FontRenderer::new::<fonts::u8g2_font_helvR08_tf>(),
    FontRenderer::new::<fonts::u8g2_font_5x7_tf>(),
];

pub struct Page<'a, D>(pub &'a mut D);

impl<D: DrawTarget<Color = Rgb888, Error = Infallible>> Page<'_, D> {
    pub fn point(&self, x: i32, y: i32) -> Point {
        let size = self.0.bounding_box().size;
        Point::new(x * size.width as i32 / 100, y * size.height as i32 / 100)
    }

    pub fn area(&self, [x, y, width, height]: Cell) -> Rectangle {
        Rectangle::with_corners(
            self.point(x, y),
            self.point(x + width, y + height) - Point::new(1, 1),
        )
    }

    pub fn fill(
        &mut self,
        shape: impl StyledDrawable<PrimitiveStyle<Rgb888>, Color = Rgb888>,
        color: Rgb888,
    ) {
        let Ok(_) = shape.draw_styled(&PrimitiveStyle::with_fill(color), self.0);
    }

    pub fn stroke(
        &mut self,
        shape: impl StyledDrawable<PrimitiveStyle<Rgb888>, Color = Rgb888>,
        color: Rgb888,
    ) {
        let width = 1 + self.0.bounding_box().size.width / 400;
        let Ok(_) = shape.draw_styled(&PrimitiveStyle::with_stroke(color, width), self.0);
    }

    /// Writes in the largest font that has the letters and fits the cell.
    pub fn text(
        &mut self,
        text: &str,
        cell: Cell,
        alignment: HorizontalAlignment,
        color: Rgb888,
    ) -> Result {
        let area = self.area(cell);
        let fits = |font: &FontRenderer| {
            let bounds = font
                .get_rendered_dimensions(text, Point::zero(), VerticalPosition::Baseline)
                .ok()
                .and_then(|text| text.bounding_box);
            bounds.is_some_and(|bounds| {
                bounds.size.width <= area.size.width
                    && i32::from(font.get_ascent()) <= area.size.height as i32
            })
        };
        let font = FONTS.into_iter().find(fits).ok_or_else(|| format!("no font fits `{text}`"))?;
        let x = match alignment {
            HorizontalAlignment::Left => area.top_left.x,
            HorizontalAlignment::Center => area.center().x,
            HorizontalAlignment::Right => area.top_left.x + area.size.width as i32,
        };
        let baseline = Point::new(x, area.center().y + (i32::from(font.get_ascent()) + 2) / 2);
        font.render_aligned(
            text,
            baseline,
            VerticalPosition::Baseline,
            alignment,
            FontColor::Transparent(color),
            self.0,
        )
        .map_err(|error| format!("cannot write `{text}`: {error:?}"))?;
        Ok(())
    }
}
