//! The calls that wake the chip, stop its booster and put it to sleep.

use super::call::Call;
use super::*;
use crate::driver::plan::{Activity, Plan};

#[front_end]
impl<SPI, BUSY, DC, RST, DELAY, P> FrontEnd<SPI, BUSY, DC, RST, DELAY, P>
where
    SPI: SpiDevice,
    BUSY: BusyInput,
    DC: DataCommand<BUSY::Error>,
    RST: OutputPin<Error = BUSY::Error>,
    DELAY: DelayNs,
    P: Drivable,
{
    /// Resets and sets up the chip unless it is awake. The booster is off afterwards.
    ///
    /// Other calls do this themselves; use it to find a stuck panel early.
    ///
    /// # Errors
    /// A bus or pin error, or [`Error::Timeout`](crate::Error::Timeout).
    pub async fn wake(&mut self) -> Outcome<(), SPI, BUSY> {
        let call = Call::begin(self)?;
        let result = call.epd.come_to_rest().await;
        call.end(result)
    }

    /// Switches the booster off, if it was [kept on](Self::set_keep_booster_on). The chip keeps its RAM.
    ///
    /// # Errors
    /// A bus or pin error, or [`Error::Timeout`](crate::Error::Timeout).
    pub async fn power_down(&mut self) -> Outcome<(), SPI, BUSY> {
        if self.state.activity() == Activity::Asleep { Ok(()) } else { self.wake().await }
    }

    /// Puts the chip into deep sleep, where it takes 1 to 3 µA. The glass keeps its picture.
    ///
    /// Most Solomon chips [keep their RAM](crate::panels::Descriptor::keeps_ram_in_sleep), but no
    /// UltraChip does. Where it is lost, a partial refresh afterwards needs the previous picture: see [`restore`](Self::restore).
    ///
    /// A new driver does not know the chip's state, so it [wakes](Self::wake) the chip first.
    ///
    /// # Errors
    /// A bus or pin error, or [`Error::Timeout`](crate::Error::Timeout).
    pub async fn sleep(&mut self) -> Outcome<(), SPI, BUSY> {
        let mut plan = Plan::new();
        plan.sleep(&self.state, &self.settings);
        let call = Call::begin(self)?;
        let result = call.epd.run(call.epd.settings.full_mode(), &plan).await;
        call.end(result)
    }

    pub(super) async fn come_to_rest(&mut self) -> Fallible<(), SPI, BUSY> {
        let mut plan = Plan::new();
        plan.come_to_rest(&self.state);
        self.run(self.settings.full_mode(), &plan).await
    }

    pub(super) async fn end_refresh(&mut self) -> Fallible<(), SPI, BUSY> {
        let mut plan = Plan::new();
        plan.end_refresh(&self.state, &self.settings);
        self.run(self.settings.full_mode(), &plan).await
    }
}
