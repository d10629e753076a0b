//! Shows the time since power-up on a 4.2" panel, with embassy and partial updates.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::fmt::Write;

use defmt::{error, info};
use embassy_executor::Spawner;
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::peripherals::DMA_CH0;
use embassy_rp::spi::{self, Spi};
use embassy_rp::{bind_interrupts, dma};
use embassy_time::{Delay, Duration, Instant, Ticker};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use embedded_hal_bus::spi::ExclusiveDevice;
use epaper::panels::Depg0420Bnu276f14;
use epaper::{AsyncEpd, Board, Frame, Interrupt, Mono};
use static_cell::ConstStaticCell;
use {defmt_rtt as _, panic_probe as _};

type Screen = Depg0420Bnu276f14;

const PERIOD: Duration = Duration::from_secs(60);

// Built at compile time, so the 15,000 bytes never pass through the stack.
const LEN: usize = Frame::<Screen>::LEN;
static STORAGE: ConstStaticCell<[u8; LEN]> = ConstStaticCell::new([0; LEN]);

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());

    let mut config = spi::Config::default();
    config.frequency = 4_000_000;
    let bus = Spi::new_txonly(p.SPI1, p.PIN_10, p.PIN_11, p.DMA_CH0, Irqs, config);
    let Ok(spi) = ExclusiveDevice::new(bus, Output::new(p.PIN_9, Level::High), Delay);
    // High is idle on this chip, so a missing panel is reported at once and not after a timeout.
    let busy = Input::new(p.PIN_13, Pull::Up);
    let dc = Output::new(p.PIN_8, Level::Low);
    let rst = Output::new(p.PIN_12, Level::High);
    let mut epd = AsyncEpd::new(spi, Interrupt(busy), dc, rst, Delay, Depg0420Bnu276f14)
        .with_board(Board::new().with_early_end_check());

    let mut frame = Frame::<Screen>::new_sized(STORAGE.take());
    let mut ticker = Ticker::every(PERIOD);
    loop {
        let Ok(()) = draw_uptime(&mut frame, Instant::now().as_secs() / 60);
        // Deep sleep would cost the chip its RAM, so it only idles, with the booster off.
        match epd.update(&frame).await {
            Ok(refresh) => info!("refresh: {}", refresh),
            // The next update resets the chip and starts afresh.
            Err(cause) => error!("update failed: {}", cause),
        }
        ticker.next().await;
    }
}

/// Overwrites the old text, which sends less than clearing the frame does.
fn draw_uptime(frame: &mut Frame<'_, Screen>, minutes: u64) -> Result<(), Infallible> {
    let mut text = heapless::String::<32>::new();
    // Any `u64` fits.
    let _ = write!(text, "Up {:4} h {:02} min", minutes / 60, minutes % 60);
    let mut style = MonoTextStyle::new(&FONT_10X20, Mono::Black);
    style.background_color = Some(Mono::White);
    Text::new(&text, Point::new(120, 155), style).draw(frame)?;
    Ok(())
}
