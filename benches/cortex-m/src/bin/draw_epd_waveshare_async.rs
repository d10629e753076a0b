//! The scenes on epd-waveshare-async's frame. It has no three-colour one.
#![no_std]
#![no_main]

use bench::scenes::run_peer;
use embedded_graphics::{geometry::Size, pixelcolor::BinaryColor};
use epd_waveshare_async::buffer::{BinaryBuffer, Rotate::*, RotatedBuffer};

#[cortex_m_rt::entry]
fn main() -> ! {
    if !cfg!(feature = "three-color") {
        let frame = || BinaryBuffer::<15_000>::new(Size::new(400, 300));
        run_peer(&mut frame(), 0, BinaryColor::On, BinaryColor::Off);
        for (degrees, rotation) in [(90, Degrees90), (180, Degrees180), (270, Degrees270)] {
            run_peer(
                &mut RotatedBuffer::new(frame(), rotation),
                degrees,
                BinaryColor::On,
                BinaryColor::Off,
            );
        }
    }
    bench::done()
}
