//! The scenes on weact-studio-epd's frame.
#![no_std]
#![no_main]

use bench::scenes::{ROTATIONS, run_peer};
use weact_studio_epd::graphics::{DisplayBlackWhite, DisplayRotation::*, DisplayTriColor};
use weact_studio_epd::{Color, TriColor};

#[cortex_m_rt::entry]
fn main() -> ! {
    for (degrees, rotation) in ROTATIONS.into_iter().zip([Rotate0, Rotate90, Rotate180, Rotate270])
    {
        if cfg!(feature = "three-color") {
            let mut frame = DisplayTriColor::<400, 300, 30_000>::new();
            frame.set_rotation(rotation);
            run_peer(&mut frame, degrees, TriColor::Red, TriColor::White);
        } else {
            let mut frame = DisplayBlackWhite::<400, 300, 15_000>::new();
            frame.set_rotation(rotation);
            run_peer(&mut frame, degrees, Color::Black, Color::White);
        }
    }
    bench::done()
}
