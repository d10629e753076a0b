//! The scenes on our frame.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::scenes::{self, Colors, IMAGE, IMAGE_CORNER, ROTATIONS};
use embedded_graphics::geometry::Size;
use epaper::{Bitmap, Frame, Panel, Rotation};

#[cfg(not(feature = "three-color"))]
type Screen = epaper::panels::Depg0420Bnu276f14;
#[cfg(feature = "three-color")]
type Screen = epaper::panels::Depg0420Rns19af0;
type Color = <Screen as Panel>::Color;

#[cfg(not(feature = "three-color"))]
const INK: Color = Color::Black;
#[cfg(feature = "three-color")]
const INK: Color = Color::Red;

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(mut frame) = Frame::<Screen>::new(bench::buffer!(Frame::<Screen>::LEN)) else {
        panic!()
    };
    let colors = Colors { ink: INK, paper: Color::White };
    let checksum = |frame: &Frame<'_, Screen>| scenes::checksum(frame.as_bytes());
    for (degrees, rotation) in ROTATIONS.into_iter().zip([
        Rotation::Deg0,
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
    ]) {
        frame.set_rotation(rotation);
        scenes::run_all(&mut frame, degrees, colors, checksum, mark_shown);
        scenes::run(&mut frame, ("blit", blit), degrees, colors, checksum, mark_shown);
    }
    bench::done()
}

/// Tracking changes costs most when nothing is marked yet, as on a frame just shown.
fn mark_shown(frame: &mut Frame<'_, Screen>) {
    use bench::stubs::{Delay, Pin, Spi};
    assert!(epaper::Epd::new(Spi, Pin, Pin, Pin, Delay, Screen {}).show(frame).is_ok());
}

fn blit(
    frame: &mut Frame<'_, Screen>,
    colors: Colors<Color>,
) -> Result<(), core::convert::Infallible> {
    let Ok(bitmap) = Bitmap::new(black_box(&IMAGE), Size::new(256, 256)) else { panic!() };
    frame.blit(&bitmap, black_box(IMAGE_CORNER), black_box(Color::Black), Some(colors.paper));
    Ok(())
}
