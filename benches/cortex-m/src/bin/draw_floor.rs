//! The scenes on a target that only consumes embedded-graphics' iterators.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

struct Floor;

impl OriginDimensions for Floor {
    fn size(&self) -> Size {
        Size::new(400, 300)
    }
}

impl DrawTarget for Floor {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for pixel in pixels {
            black_box(pixel);
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        _: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        for color in colors {
            black_box(color);
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        black_box((area, color));
        Ok(())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    for degrees in bench::scenes::ROTATIONS {
        bench::scenes::run_peer(&mut Floor, degrees, BinaryColor::On, BinaryColor::Off);
    }
    bench::done()
}
