//! The README's program: one picture on a 4.2" three-colour panel, with the blocking driver.

#![no_std]
#![no_main]

use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::spi::{Config, Spi};
use embassy_time::Delay;
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use embedded_hal_bus::spi::ExclusiveDevice;
use epaper::{Epd, Frame, TriColor, panels::Depg0420Rns19af0 as Screen};
use static_cell::ConstStaticCell;
use {defmt_rtt as _, panic_probe as _};

const LEN: usize = Frame::<Screen>::LEN;
static BUFFER: ConstStaticCell<[u8; LEN]> = ConstStaticCell::new([0; LEN]);

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let bus = Spi::new_blocking_txonly(p.SPI1, p.PIN_10, p.PIN_11, Config::default());
    let spi = ExclusiveDevice::new(bus, Output::new(p.PIN_9, Level::High), Delay).unwrap();
    let busy = Input::new(p.PIN_13, Pull::Down);
    let (dc, rst) = (Output::new(p.PIN_8, Level::Low), Output::new(p.PIN_12, Level::High));
    let mut epd = Epd::new(spi, busy, dc, rst, Delay, Screen);

    let mut frame = Frame::<Screen>::new_sized(BUFFER.take());
    let red = MonoTextStyle::new(&FONT_10X20, TriColor::Red);
    Text::new("Hello, e-paper!", Point::new(20, 40), red).draw(&mut frame).unwrap();

    epd.show(&frame).unwrap();
    epd.sleep().unwrap(); // The picture stays, even with no power.
    loop {
        cortex_m::asm::wfi();
    }
}
