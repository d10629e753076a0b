//! embedded-graphics' `color_converted()` for every library alike: two lack `From<BinaryColor>`.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

pub trait FromBit {
    fn from_bit(color: BinaryColor) -> Self;
}

macro_rules! from_bit {
    ($($color:ty),*) => {$(
        impl FromBit for $color {
            #[inline]
            fn from_bit(color: BinaryColor) -> Self {
                if color.is_on() { Self::Black } else { Self::White }
            }
        }
    )*};
}

from_bit!(
    epaper::Mono,
    epaper::TriColor,
    epd_waveshare::color::Color,
    epd_waveshare::color::TriColor,
    epdsi::graphics::TriColor,
    weact_studio_epd::Color,
    weact_studio_epd::TriColor
);

impl FromBit for BinaryColor {
    #[inline]
    fn from_bit(color: BinaryColor) -> Self {
        color
    }
}

pub struct Converted<'a, D>(pub &'a mut D);

impl<D: DrawTarget> Dimensions for Converted<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.0.bounding_box()
    }
}

impl<D: DrawTarget<Color: FromBit>> DrawTarget for Converted<'_, D> {
    type Color = BinaryColor;
    type Error = D::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), D::Error> {
        self.0.draw_iter(
            pixels.into_iter().map(|Pixel(point, color)| Pixel(point, FromBit::from_bit(color))),
        )
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), D::Error> {
        self.0.fill_contiguous(area, colors.into_iter().map(FromBit::from_bit))
    }
}
