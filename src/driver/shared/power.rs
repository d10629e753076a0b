//! Reset, the booster and deep sleep.

use super::call::Call;
use super::{
    BusyInput, CAN_BE_DROPPED, DataCommand, DelayNs, Drivable, Fallible, Fault, FrontEnd, Outcome,
    OutputPin, SpiDevice, front_end,
};
use crate::controller::{CompiledMode, ScriptId, Stage};
use crate::driver::state::Phase;

/// For the supply to settle, which RST switches on some boards.
const SUPPLY_MS: u32 = 10;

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
        let call = Call { epd: self };
        let result = call.epd.come_to_rest().await;
        call.end(result)
    }

    /// Switches the booster off, which ends a [burst](Self::set_keep_booster_on). The chip keeps its RAM.
    ///
    /// # Errors
    /// A bus or pin error, or [`Error::Timeout`](crate::Error::Timeout).
    pub async fn power_down(&mut self) -> Outcome<(), SPI, BUSY> {
        if self.state.phase == Phase::Asleep { Ok(()) } else { self.wake().await }
    }

    /// Puts the chip into deep sleep, where it takes 1 to 3 µA. The glass keeps its picture.
    ///
    /// Most Solomon chips keep their RAM, but not the SSD1677 or any UltraChip. There, a partial refresh
    /// afterwards needs the previous picture: see [`restore`](Self::restore).
    ///
    /// # Errors
    /// A bus or pin error, or [`Error::Timeout`](crate::Error::Timeout).
    pub async fn sleep(&mut self) -> Outcome<(), SPI, BUSY> {
        let call = Call { epd: self };
        let result = call.epd.fall_asleep().await;
        call.end(result)
    }

    async fn fall_asleep(&mut self) -> Fallible<(), SPI, BUSY> {
        if self.state.phase != Phase::Asleep {
            self.come_to_rest().await?;
            if !self.state.board.lacks_reset {
                // No wait follows: some chips hold BUSY for as long as they sleep.
                self.play_part(self.state.full_program(), ScriptId::DeepSleep).await?;
                self.state.note_asleep();
            }
        }
        Ok(())
    }

    /// Leaves the chip awake and idle with the booster off.
    pub(super) async fn come_to_rest(&mut self) -> Fallible<(), SPI, BUSY> {
        if !self.state.is_awake() {
            self.reset(self.state.full_program()).await?;
        }
        self.end_refresh_and_burst().await
    }

    pub(super) async fn reset(&mut self, program: &CompiledMode<'_>) -> Fallible<(), SPI, BUSY> {
        // A dropped future can leave CS low within a word. Any transaction ends by raising it.
        if CAN_BE_DROPPED && self.state.may_be_selected {
            self.hardware.spi.transaction(&mut []).await.map_err(Fault::Spi)?;
            self.state.may_be_selected = false;
        }
        if !self.state.board.lacks_reset {
            self.hardware.rst.set_high().map_err(Fault::ResetPin)?;
            self.hardware.delay.delay_ms(SUPPLY_MS).await;
            self.hardware.rst.set_low().map_err(Fault::ResetPin)?;
            self.hardware.delay.delay_ms(self.state.board.reset_pulse_millis.get().into()).await;
            self.hardware.rst.set_high().map_err(Fault::ResetPin)?;
        }
        self.state.dirty = program.dirty_at_wake;
        (self.state.phase, self.state.may_be_powered) = (Phase::Idle, false);
        self.play_part(program, ScriptId::Wake).await
    }

    /// Waits for a refresh that was started, and powers down after it unless it is part of a burst.
    pub(super) async fn end_refresh(&mut self) -> Fallible<(), SPI, BUSY> {
        match (self.state.phase, self.state.tuning().keeps_booster_on) {
            (Phase::Refreshing | Phase::Unknown, _) | (Phase::RefreshingInBurst, false) => {
                self.end_refresh_and_burst().await
            }
            _ => self.await_refresh_end().await,
        }
    }

    pub(super) async fn end_refresh_and_burst(&mut self) -> Fallible<(), SPI, BUSY> {
        self.await_refresh_end().await?;
        self.stop_booster().await
    }

    async fn await_refresh_end(&mut self) -> Fallible<(), SPI, BUSY> {
        if self.state.is_refreshing() {
            self.wait(Stage::Refresh).await?;
            self.state.phase = Phase::Idle;
        }
        Ok(())
    }

    pub(super) async fn stop_booster(&mut self) -> Fallible<(), SPI, BUSY> {
        // Another driver left it on. Only a reset is sure to reach a chip that may be asleep.
        if self.state.may_be_powered && !self.state.is_awake() {
            self.reset(self.state.full_program()).await?;
        }
        if !self.state.may_be_powered {
            return Ok(());
        }
        self.play_part(self.state.full_program(), self.state.dirty.power_off(self.state.panel()))
            .await
    }
}
