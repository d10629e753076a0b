//! The two ways in which the async driver sleeps while the chip is busy.

use core::future::{Future, poll_fn};
use core::pin::pin;
use core::task::Poll;

use embedded_hal::digital::{ErrorType, InputPin};
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::digital::Wait;

/// Wraps a BUSY pin that has `Wait`, so that [`AsyncEpd`](crate::AsyncEpd) sleeps until its interrupt.
/// The delay runs beside it, so every timeout still holds.
///
/// ```
/// use epaper::{AsyncEpd, Interrupt, TriColor, panels::Se0352n14};
///
/// # let sim = epaper::sim::Simulator::new(Se0352n14);
/// # let (spi, busy, dc, rst, delay) = (sim.spi(), sim.busy(), sim.dc(), sim.rst(), sim.delay());
/// let mut epd = AsyncEpd::new(spi, Interrupt(busy), dc, rst, delay, Se0352n14);
/// # epaper::sim::block_on(epd.clear(TriColor::Red)).unwrap();
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Interrupt<T>(pub T);

/// The BUSY pin of [`AsyncEpd`](crate::AsyncEpd): an `InputPin`, or [`Interrupt`] around one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the BUSY pin",
    note = "pass an `InputPin`, or `Interrupt(pin)` for one that also has `Wait`"
)]
pub trait BusyInput: ErrorType + Watch {}

impl<T: InputPin> BusyInput for T {}
impl<T: InputPin + Wait> BusyInput for Interrupt<T> {}

pub trait Watch: ErrorType {
    const HAS_INTERRUPT: bool;

    fn level(&mut self) -> Result<bool, Self::Error>;

    /// Sleeps for `millis` at most, and returns whether the pin's reaching a level ended that.
    fn doze(
        &mut self,
        until_high: bool,
        delay: &mut impl DelayNs,
        millis: u32,
    ) -> impl Future<Output = Result<bool, Self::Error>>;
}

impl<T: InputPin> Watch for T {
    const HAS_INTERRUPT: bool = false;

    #[inline]
    fn level(&mut self) -> Result<bool, T::Error> {
        self.is_high()
    }

    async fn doze(
        &mut self,
        _: bool,
        delay: &mut impl DelayNs,
        millis: u32,
    ) -> Result<bool, T::Error> {
        delay.delay_ms(millis).await;
        Ok(false)
    }
}

impl<T: ErrorType> ErrorType for Interrupt<T> {
    type Error = T::Error;
}

impl<T: InputPin + Wait> Watch for Interrupt<T> {
    const HAS_INTERRUPT: bool = true;

    fn level(&mut self) -> Result<bool, T::Error> {
        self.0.is_high()
    }

    async fn doze(
        &mut self,
        until_high: bool,
        delay: &mut impl DelayNs,
        millis: u32,
    ) -> Result<bool, T::Error> {
        let mut edge = pin!(async {
            if until_high { self.0.wait_for_high().await } else { self.0.wait_for_low().await }
        });
        let mut timeout = pin!(delay.delay_ms(millis));
        poll_fn(|context| match edge.as_mut().poll(context) {
            Poll::Ready(result) => Poll::Ready(result.map(|()| true)),
            Poll::Pending => timeout.as_mut().poll(context).map(|()| Ok(false)),
        })
        .await
    }
}
