//! Draws a greeting, shows it, and puts the panel to sleep.
//!
//! `cargo run --example hello` runs it on a simulated panel and writes `target/hello.png`.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use embedded_hal_bus::spi::ExclusiveDevice;
use epaper::panels::Gdey0213b74 as Screen;
use epaper::sim::Simulator;
use epaper::{Epd, Frame, Mono, Rotation};
use static_cell::ConstStaticCell;

// A frame is too large for an MCU's stack.
const LEN: usize = Frame::<Screen>::LEN;
static BUFFER: ConstStaticCell<[u8; LEN]> = ConstStaticCell::new([0; LEN]);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the bus, the pins and the delay come from your HAL.
    let sim = Simulator::new(Screen);
    let spi = ExclusiveDevice::new(sim.bus(), sim.cs(), sim.delay())?;
    let mut epd = Epd::new(spi, sim.busy(), sim.dc(), sim.rst(), sim.delay(), Screen);

    let mut frame = Frame::<Screen>::new_sized(BUFFER.take()).with_rotation(Rotation::Deg90);
    let style = MonoTextStyle::new(&FONT_10X20, Mono::Black);
    Text::new("Hello, e-paper!", Point::new(50, 66), style).draw(&mut frame)?;

    epd.show(&frame)?;
    epd.sleep()?;

    assert_eq!(sim.glass().differences(&frame), []);
    sim.glass().with_rotation(frame.rotation()).save_png("target/hello.png")?;
    println!("Wrote target/hello.png");
    Ok(())
}
