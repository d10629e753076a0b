//! One picture with weact-studio-epd's blocking build, on its 2.9" panel.
#![no_std]
#![no_main]

use bench::stubs::{Delay, Pin, Spi, picture};
use display_interface_spi::SPIInterface;
use weact_studio_epd::WeActStudio290BlackWhiteDriver;

#[cortex_m_rt::entry]
fn main() -> ! {
    let buffer = bench::buffer!(4736);
    let mut epd = WeActStudio290BlackWhiteDriver::new(SPIInterface::new(Spi, Pin), Pin, Pin, Delay);
    picture(size_of_val(&epd), || {
        assert!(
            epd.init().is_ok()
                && epd.full_update_from_buffer(buffer).is_ok()
                && epd.sleep().is_ok()
        );
    })
}
