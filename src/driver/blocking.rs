//! `Epd`: the methods in `shared`, compiled without their awaits.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::InputPin as BusyInput;
use embedded_hal::spi::SpiDevice;
use maybe_async::must_be_sync as front_end;

use self::Epd as FrontEnd;
use super::Hardware;
use super::plan::State;
use super::settings::Settings;

const CAN_BE_DROPPED: bool = false;

fn doze<BUSY: BusyInput>(
    _: &mut BUSY,
    _: bool,
    delay: &mut impl DelayNs,
    millis: u32,
) -> Result<bool, BUSY::Error> {
    delay.delay_ms(millis);
    Ok(false)
}

/// Only the async driver needs help to leave an unused call out of flash.
macro_rules! linked_if {
    ($is_used:expr, $call:expr) => {
        $call
    };
}

#[path = "shared/mod.rs"]
mod shared;

/// The blocking driver for panel `P`. [`AsyncEpd`](crate::AsyncEpd) has the same methods.
///
/// No order of calls is wrong: each wakes the chip if it needs to, and waits for a refresh that is
/// still running. After an error the driver holds RST low, which stops the booster, and the next
/// call resets the chip and starts afresh.
///
/// ```
/// use epaper::{Epd, Frame, panels::Depg0420Rns19af0};
///
/// # let sim = epaper::sim::Simulator::new(Depg0420Rns19af0);
/// # let (spi, busy, dc, rst, delay) = (sim.spi(), sim.busy(), sim.dc(), sim.rst(), sim.delay());
/// # let mut buffer = vec![0; Frame::<Depg0420Rns19af0>::LEN];
/// # let frame = Frame::<Depg0420Rns19af0>::new(&mut buffer)?;
/// let mut epd = Epd::new(spi, busy, dc, rst, delay, Depg0420Rns19af0);
/// epd.show(&frame)?;
/// epd.sleep()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Epd<SPI, BUSY, DC, RST, DELAY, P> {
    hardware: Hardware<SPI, BUSY, DC, RST, DELAY>,
    settings: Settings<P>,
    state: State,
}
