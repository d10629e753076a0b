//! One picture with epd-waveshare on its 4.2" panel.
#![no_std]
#![no_main]

use bench::stubs::{Delay, Pin, Spi, picture};
use epd_waveshare::{epd4in2::Epd4in2, prelude::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    let buffer = bench::buffer!(15_000);
    picture(size_of::<Epd4in2<Spi, Pin, Pin, Pin, Delay>>(), || {
        let Ok(mut epd) = Epd4in2::new(&mut Spi, Pin, Pin, Pin, &mut Delay, None);
        let Ok(()) = epd.update_and_display_frame(&mut Spi, buffer, &mut Delay);
        let Ok(()) = epd.sleep(&mut Spi, &mut Delay);
    })
}
