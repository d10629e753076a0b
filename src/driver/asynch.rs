//! `AsyncEpd`: the methods in `shared`, compiled as they are written.

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::SpiDevice;
use maybe_async::must_be_async as front_end;

use self::AsyncEpd as FrontEnd;
use super::plan::State;
use super::settings::Settings;
use super::{BusyInput, Hardware};

const CAN_BE_DROPPED: bool = true;

fn doze<BUSY: BusyInput>(
    busy: &mut BUSY,
    until_high: bool,
    delay: &mut impl DelayNs,
    millis: u32,
) -> impl Future<Output = Result<bool, BUSY::Error>> {
    busy.doze(until_high, delay, millis)
}

/// Wraps a call in a branch that is only taken if a constant is true.
///
/// The branch alone would not keep the call out of flash, because the compiler cannot tell that no
/// task is ever suspended in it. Testing the constant again at each poll does.
macro_rules! linked_if {
    ($is_used:expr, $call:expr) => {
        async {
            let mut call = core::pin::pin!($call);
            let poll = |context: &mut core::task::Context<'_>| match $is_used {
                true => call.as_mut().poll(context),
                false => core::task::Poll::Pending,
            };
            core::future::poll_fn(poll).await
        }
    };
}

#[expect(clippy::duplicate_mod, reason = "one source serves both drivers")]
#[path = "shared/mod.rs"]
mod shared;

/// The async driver for panel `P`. It has the methods of [`Epd`](crate::Epd) and sends the same bytes.
///
/// BUSY is an ordinary `InputPin`, which the driver reads between sleeps of the
/// [poll interval](crate::Board::with_poll_interval_millis). To sleep until its interrupt, wrap it in
/// [`Interrupt`](crate::Interrupt).
///
/// A future may be dropped. The driver then pulls RST low if the booster may be on, but leaves a
/// refresh to finish if that powers down by itself, as a Solomon chip's does. The next call resets the
/// chip and starts afresh. embedded-hal-bus's `ExclusiveDevice` leaves CS low when it is dropped in a
/// transfer, so that call begins with an empty transaction, which raises CS. Until then the panel
/// hears all traffic on the bus: call [`wake`](Self::wake) before another device uses it.
///
/// A delay with a coarse tick stretches the 2 ms reset pulse, which [some boards](crate::manual::wiring) do not bear.
///
/// ```
/// use epaper::{AsyncEpd, Frame, panels::Depg0420Rns19af0};
///
/// # epaper::sim::block_on(async {
/// # let sim = epaper::sim::Simulator::new(Depg0420Rns19af0);
/// # let (spi, busy, dc, rst, delay) = (sim.spi(), sim.busy(), sim.dc(), sim.rst(), sim.delay());
/// # let mut buffer = vec![0; Frame::<Depg0420Rns19af0>::LEN];
/// # let frame = Frame::<Depg0420Rns19af0>::new(&mut buffer)?;
/// let mut epd = AsyncEpd::new(spi, busy, dc, rst, delay, Depg0420Rns19af0);
/// epd.show(&frame).await?;
/// epd.sleep().await?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// # })?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct AsyncEpd<SPI, BUSY, DC, RST, DELAY, P> {
    hardware: Hardware<SPI, BUSY, DC, RST, DELAY>,
    settings: Settings<P>,
    state: State,
}
