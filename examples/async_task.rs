//! An async task that owns the driver and the frame, and shows readings without flashing.
//!
//! The frame has 81,600 bytes. It lives in a `static` and the task holds a reference to it, so it
//! is never on the stack or in the future.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use epaper::panels::Depg1330Bns770f0 as Screen;
use epaper::sim::{self, Simulator};
use epaper::{AsyncEpd, Error, Frame, Mono, OwnedFrame, Refresh, Rotation};
use static_cell::ConstStaticCell;

// On a board, name your HAL's types here: SPI device, BUSY, DC, RST and delay; then their errors.
type Driver =
    AsyncEpd<sim::Spi, sim::BusyPin, sim::OutputLine, sim::OutputLine, sim::Delay, Screen>;
type DriverError = Error<sim::InjectedFault, sim::InjectedFault>;

type ScreenFrame = OwnedFrame<Screen, { Frame::<Screen>::LEN }>;
static FRAME: ConstStaticCell<ScreenFrame> = ConstStaticCell::new(ScreenFrame::new());

struct Display {
    epd: Driver,
    frame: &'static mut ScreenFrame,
}

impl Display {
    fn new(epd: Driver, frame: &'static mut ScreenFrame) -> Self {
        frame.set_rotation(Rotation::Deg90);
        Self { epd, frame }
    }

    async fn show(&mut self, reading: &str) -> Result<Refresh, DriverError> {
        // This panel forgets the picture when it sleeps. The frame still has it, until we draw.
        self.epd.restore(&self.frame).await?;

        self.frame.clear(Mono::White)?;
        let style = MonoTextStyle::new(&FONT_10X20, Mono::Black);
        Text::new(reading, Point::new(40, 60), style).draw(self.frame)?;

        let refresh = self.epd.update(&self.frame).await?;
        self.epd.sleep().await?;
        Ok(refresh)
    }
}

/// With embassy, this is an `#[embassy_executor::task]` that receives its readings from a channel.
async fn display_task(mut display: Display) {
    for reading in ["21.4 C", "21.6 C", "21.9 C"] {
        match display.show(reading).await {
            Ok(refresh) => println!("{reading}: {refresh:?}"),
            // The next call resets the panel and starts afresh.
            Err(cause) => println!("{reading}: {cause}"),
        }
    }
}

fn main() {
    let sim = Simulator::new(Screen);
    let epd = AsyncEpd::new(sim.spi(), sim.busy(), sim.dc(), sim.rst(), sim.delay(), Screen);
    let task = display_task(Display::new(epd, FRAME.take()));
    assert!(size_of_val(&task) < Frame::<Screen>::LEN / 2, "the frame is not part of the future");
    sim::block_on(task);

    assert!(sim.last_refresh().is_some_and(|refresh| !refresh.flashed));
    assert!(sim.is_asleep() && sim.violations().is_empty());
}
