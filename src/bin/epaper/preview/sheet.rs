//! One picture of all the panels.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use image::{Rgb, RgbImage, imageops};

const COLUMNS: u32 = 14;
const CELL: u32 = 200;
const MARGIN: u32 = 8;
const CAPTION: u32 = 14;

pub struct ContactSheet {
    pub image: RgbImage,
    filled: u32,
}

impl ContactSheet {
    pub fn new(panels: usize) -> Self {
        let rows = (panels as u32).div_ceil(COLUMNS);
        Self { image: RgbImage::from_pixel(COLUMNS * CELL, rows * CELL, Rgb([0xd8; 3])), filled: 0 }
    }

    pub fn add(&mut self, name: &str, glass: &RgbImage) {
        let (left, top) =
            (self.filled % COLUMNS * CELL + MARGIN, self.filled / COLUMNS * CELL + MARGIN);
        let room = CELL - 2 * MARGIN - CAPTION;
        let longest = glass.width().max(glass.height()).max(room);
        let small = imageops::thumbnail(
            glass,
            glass.width() * room / longest,
            glass.height() * room / longest,
        );
        imageops::replace(&mut self.image, &small, left.into(), (top + CAPTION).into());

        let style = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
        let Ok(_) =
            Text::with_baseline(name, Point::new(left as i32, top as i32), style, Baseline::Top)
                .draw(self);
        self.filled += 1;
    }
}

impl OriginDimensions for ContactSheet {
    fn size(&self) -> Size {
        Size::new(self.image.width(), self.image.height())
    }
}

impl DrawTarget for ContactSheet {
    type Color = BinaryColor;
    type Error = std::convert::Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        for Pixel(Point { x, y }, _) in pixels {
            if let Some(pixel) = self.image.get_pixel_mut_checked(x as u32, y as u32) {
                *pixel = Rgb([0; 3]);
            }
        }
        Ok(())
    }
}
