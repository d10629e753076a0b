//! The scenes on our frame.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use bench::ours::{COLORS, Color, Screen, checksum, in_each_rotation, mark_shown};
use bench::scenes::{self, Colors, IMAGE, IMAGE_CORNER};
use embedded_graphics::geometry::Size;
use epaper::{Bitmap, Frame};

#[cortex_m_rt::entry]
fn main() -> ! {
    in_each_rotation(|frame, degrees| {
        scenes::run_all(frame, degrees, COLORS, checksum, mark_shown);
        scenes::run(frame, ("blit", blit), degrees, COLORS, checksum, mark_shown);
    })
}

fn blit(frame: &mut Frame<'_, Screen>, colors: Colors<Color>) -> Result<(), Infallible> {
    let Ok(bitmap) = Bitmap::new(black_box(&IMAGE), Size::new(256, 256)) else { panic!() };
    frame.blit(&bitmap, black_box(IMAGE_CORNER), black_box(Color::Black), Some(colors.paper));
    Ok(())
}
