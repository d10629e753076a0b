//! Functions that work on several panels.
//!
//! Rust does not allow `[0; Frame::<P>::LEN]` where `P` is a type parameter. So the caller, which
//! knows the panel, makes the frame and lends it.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Alignment, Text};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use epaper::panels::{Depg0420Rns19af0, Gdey029t94, HasPartial};
use epaper::sim::Simulator;
use epaper::{Epd, Error, Frame, Mono, Panel, Refresh};

/// Every panel's colour type converts from `Mono`.
fn draw_message<P: Panel>(frame: &mut Frame<'_, P>, message: &str) {
    let Ok(()) = frame.clear(Mono::White.into());
    let style = MonoTextStyle::new(&FONT_10X20, Mono::Black.into());
    let middle = frame.bounding_box().center();
    let Ok(_) = Text::with_alignment(message, middle, style, Alignment::Center).draw(frame);
}

/// Any panel has `show`.
fn show_message<SPI: SpiDevice, BUSY: InputPin, OUT: OutputPin<Error = BUSY::Error>, P: Panel>(
    epd: &mut Epd<SPI, BUSY, OUT, OUT, impl DelayNs, P>,
    frame: &mut Frame<'_, P>,
    message: &str,
) -> Result<(), Error<SPI::Error, BUSY::Error>> {
    draw_message(frame, message);
    epd.show(frame)
}

/// `update` needs `HasPartial`. The other modes have `HasFast`, `HasGray` and so on.
fn update_message<SPI, BUSY, OUT, P: HasPartial>(
    epd: &mut Epd<SPI, BUSY, OUT, OUT, impl DelayNs, P>,
    frame: &mut Frame<'_, P>,
    message: &str,
) -> Result<Refresh, Error<SPI::Error, BUSY::Error>>
where
    SPI: SpiDevice,
    BUSY: InputPin,
    OUT: OutputPin<Error = BUSY::Error>,
{
    draw_message(frame, message);
    epd.update(frame)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Depg0420Rns19af0);
    let mut buffer = vec![0; Frame::<Depg0420Rns19af0>::LEN];
    let mut frame = Frame::new(&mut buffer)?;
    show_message(&mut sim.epd(), &mut frame, "Open")?;
    assert_eq!(sim.glass().differences(&frame), []);

    let sim = Simulator::new(Gdey029t94);
    let mut buffer = vec![0; Frame::<Gdey029t94>::LEN];
    let (mut epd, mut frame) = (sim.epd(), Frame::new(&mut buffer)?);
    show_message(&mut epd, &mut frame, "Open")?;
    assert_eq!(update_message(&mut epd, &mut frame, "Closed")?, Refresh::Partial);
    assert_eq!(sim.glass().differences(&frame), []);

    println!("Both panels show their message.");
    Ok(())
}
