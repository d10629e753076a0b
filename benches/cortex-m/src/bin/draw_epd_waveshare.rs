//! The scenes on epd-waveshare's frame.
#![no_std]
#![no_main]

use bench::scenes::{ROTATIONS, run_peer};
use epd_waveshare::color::{Color, TriColor};
use epd_waveshare::graphics::{Display, DisplayRotation::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    for (degrees, rotation) in ROTATIONS.into_iter().zip([Rotate0, Rotate90, Rotate180, Rotate270])
    {
        if cfg!(feature = "three-color") {
            let mut frame = Display::<400, 300, false, 30_000, TriColor>::default();
            frame.set_rotation(rotation);
            run_peer(&mut frame, degrees, TriColor::Chromatic, TriColor::White);
        } else {
            let mut frame = Display::<400, 300, false, 15_000, Color>::default();
            frame.set_rotation(rotation);
            run_peer(&mut frame, degrees, Color::Black, Color::White);
        }
    }
    bench::done()
}
