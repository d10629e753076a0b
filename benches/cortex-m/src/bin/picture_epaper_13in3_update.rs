//! One update on the 13.3" panel. It is the first, so it makes a full refresh, but it links both kinds.
#![no_std]
#![no_main]

use bench::stubs::{Delay, Pin, Spi, picture};
use epaper::{Epd, Frame, panels::Depg1330Bns770f0 as Screen};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(frame) = Frame::<Screen>::new(bench::buffer!(Frame::<Screen>::LEN)) else { panic!() };
    let mut epd = Epd::new(Spi, Pin, Pin, Pin, Delay, Screen);
    picture(size_of_val(&epd), || {
        // Otherwise the compiler would see that the driver is new, and drop the partial refresh.
        let epd = core::hint::black_box(&mut epd);
        assert!(epd.update(&frame).is_ok() && epd.sleep().is_ok())
    })
}
