//! Cleaning up after a call that fails or is dropped.

use super::{DataCommand, Drivable, Fault, FrontEnd, OutputPin};
use crate::driver::Error;
use crate::input::InputError;

/// Spans one public call that does I/O.
///
/// RST is the way to stop the booster that works when the bus has failed or the chip is busy, and
/// the only one that needs no `await`.
pub(super) struct Call<
    'a,
    SPI,
    BUSY,
    DC: DataCommand<RST::Error>,
    RST: OutputPin,
    DELAY,
    P: Drivable,
> {
    pub epd: &'a mut FrontEnd<SPI, BUSY, DC, RST, DELAY, P>,
}

impl<'a, SPI, BUSY, DC, RST, DELAY, P> Call<'a, SPI, BUSY, DC, RST, DELAY, P>
where
    DC: DataCommand<RST::Error>,
    RST: OutputPin,
    P: Drivable,
{
    #[inline]
    pub fn begin(epd: &'a mut FrontEnd<SPI, BUSY, DC, RST, DELAY, P>) -> Result<Self, InputError> {
        epd.require_selects()?;
        Ok(Self { epd })
    }

    #[inline]
    pub fn end<T, S, E>(mut self, result: Result<T, Fault<S, E>>) -> Result<T, Error<S, E>> {
        if result.is_err() {
            // A chip that is stuck may have its booster on, whatever it was told.
            self.epd.state.booster_switched(true);
            self.give_up();
        }
        core::mem::forget(self);
        result.map_err(Error::from)
    }

    fn give_up(&mut self) {
        // The caller gets the first error, and the next call starts with RST anyway.
        let _ = self.epd.deselect_and_address_all();
        if self.epd.state.call_abandoned(!self.epd.settings.board.lacks_reset) {
            let _ = self.epd.hardware.rst.set_low();
        }
    }
}

impl<SPI, BUSY, DC, RST, DELAY, P> Drop for Call<'_, SPI, BUSY, DC, RST, DELAY, P>
where
    DC: DataCommand<RST::Error>,
    RST: OutputPin,
    P: Drivable,
{
    fn drop(&mut self) {
        self.epd.state.future_dropped();
        self.give_up();
    }
}
