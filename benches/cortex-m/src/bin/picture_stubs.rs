//! A firmware that only calls the stubs. Flash is counted from its size.
#![no_std]
#![no_main]

use bench::stubs::{Delay, Pin, Spi, picture};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;

#[cortex_m_rt::entry]
fn main() -> ! {
    let buffer = bench::buffer!(16);
    picture(0, || {
        let Ok(()) = Pin.set_low();
        let Ok(()) = Spi.write(buffer);
        let Ok(is_high) = Pin.is_high();
        Delay.delay_ms(is_high.into());
    })
}
