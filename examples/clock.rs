//! A battery clock: each minute it wakes, changes a digit without flashing, and sleeps again.
//!
//! `on_wake` is the firmware. `main` stands in for the board, with a simulated panel.

use core::convert::Infallible;
use core::time::Duration;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use epaper::panels::Gdey0213b74;
use epaper::sim::Simulator;
use epaper::{Epd, Error, Frame, Mono, RESUME_STATE_LEN, Refresh, Rotation};
use static_cell::ConstStaticCell;

type Screen = Gdey0213b74;

const LEN: usize = Frame::<Screen>::LEN;
static BUFFER: ConstStaticCell<[u8; LEN]> = ConstStaticCell::new([0; LEN]);

/// What the MCU keeps through deep sleep. After a cold start it holds garbage.
struct Retained {
    panel: [u8; RESUME_STATE_LEN],
    shown_minute: u16,
}

fn draw_time(frame: &mut Frame<'_, Screen>, minute: u16) -> Result<(), Infallible> {
    let (hours, minutes) = ((minute / 60 % 24) as u8, (minute % 60) as u8);
    let digits =
        [b'0' + hours / 10, b'0' + hours % 10, b':', b'0' + minutes / 10, b'0' + minutes % 10];
    let mut style = MonoTextStyle::new(&FONT_10X20, Mono::Black);
    style.background_color = Some(Mono::White);
    Text::new(core::str::from_utf8(&digits).unwrap_or_default(), Point::new(100, 66), style)
        .draw(frame)?;
    Ok(())
}

fn on_wake<SPI: SpiDevice, BUSY: InputPin, OUT: OutputPin<Error = BUSY::Error>>(
    mut epd: Epd<SPI, BUSY, OUT, OUT, impl DelayNs, Screen>,
    buffer: &mut [u8; LEN],
    retained: &mut Retained,
    minute: u16,
) -> Result<Refresh, Error<SPI::Error, BUSY::Error>> {
    let mut frame = Frame::<Screen>::new_sized(buffer).with_rotation(Rotation::Deg90);
    epd.set_partial_limit(5);

    // Garbage is refused, and the update below is then a full refresh.
    if epd.resume(&mut retained.panel).is_ok() {
        draw_time(&mut frame, retained.shown_minute)?;
        epd.restore(&frame)?;
    }

    draw_time(&mut frame, minute)?;
    let refresh = epd.update(&frame)?;
    epd.sleep()?;
    *retained = Retained { panel: epd.resume_state(), shown_minute: minute };
    Ok(refresh)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Gdey0213b74);
    let buffer = BUFFER.take();
    let mut retained = Retained { panel: [0x5a; RESUME_STATE_LEN], shown_minute: 0x5a5a };

    for minute in 9 * 60 + 55..10 * 60 + 5 {
        let woke = sim.elapsed();
        sim.clear_traffic();
        let epd = Epd::new(sim.spi(), sim.busy(), sim.dc(), sim.rst(), sim.delay(), Gdey0213b74);
        let refresh = format!("{:?}", on_wake(epd, buffer, &mut retained, minute)?);
        let (bytes, awake) = (sim.traffic().bytes, (sim.elapsed() - woke).as_secs_f32());
        println!(
            "{:02}:{:02}  {refresh:<7} {bytes:>5} bytes, awake for {awake:.2} s",
            minute / 60,
            minute % 60
        );
        sim.advance(Duration::from_secs(60));
    }
    Ok(())
}
