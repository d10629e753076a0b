//! The scenes on a plain pixel-by-pixel frame, whose checksums ours must match.
#![no_std]
#![no_main]

use core::convert::Infallible;

use bench::scenes::{self, Colors, ROTATIONS};
use embedded_graphics::prelude::*;
use epaper::TriColor;

const PLANE: usize = 400 * 300 / 8;
const HAS_RED: bool = cfg!(feature = "three-color");

struct Model {
    planes: &'static mut [u8; 2 * PLANE],
    degrees: u16,
}

impl OriginDimensions for Model {
    fn size(&self) -> Size {
        if matches!(self.degrees, 0 | 180) { Size::new(400, 300) } else { Size::new(300, 400) }
    }
}

impl DrawTarget for Model {
    type Color = TriColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<TriColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let bounds = self.bounding_box();
        for Pixel(Point { x, y }, color) in
            pixels.into_iter().filter(|pixel| bounds.contains(pixel.0))
        {
            let (x, y) = match self.degrees {
                0 => (x, y),
                90 => (399 - y, x),
                180 => (399 - x, 299 - y),
                _ => (y, 299 - x),
            };
            for (start, is_set) in [(0, color != TriColor::Black), (PLANE, color == TriColor::Red)]
            {
                let (byte, mask) =
                    (&mut self.planes[start + (y * 50 + x / 8) as usize], 0x80 >> (x % 8));
                *byte = if is_set { *byte | mask } else { *byte & !mask };
            }
        }
        Ok(())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut model = Model { planes: bench::buffer!(2 * PLANE), degrees: 0 };
    let colors = Colors {
        ink: if HAS_RED { TriColor::Red } else { TriColor::Black },
        paper: TriColor::White,
    };
    let checksum =
        |model: &Model| scenes::checksum(&model.planes[..if HAS_RED { 2 * PLANE } else { PLANE }]);
    for degrees in ROTATIONS {
        model.degrees = degrees;
        scenes::run_all(&mut model, degrees, colors, checksum, |_| {});
    }
    bench::done()
}
