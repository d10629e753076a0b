//! One picture with epdsi on its SSD1677 panel.
#![no_std]
#![no_main]

use bench::stubs::{Delay, Pin, Spi, picture};
use epdsi::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    let buffer = bench::buffer!(48_000);
    let mut epd = EpdBuilder::<_, GDEQ0426T82>::new(Ssd1677Controller::new(800, 480))
        .build(SpiBusWrapper::new(Spi, Pin, Pin, Pin));
    picture(size_of_val(&epd), || {
        assert!(
            epd.init(&mut Delay).is_ok()
                && epd.write_frame(ColorChannel::BlackWhite, buffer).is_ok()
        );
        assert!(epd.refresh(&mut Delay).is_ok() && epd.sleep(&mut Delay).is_ok());
    })
}
