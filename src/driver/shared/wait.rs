//! Waiting on the BUSY pin, always with a limit.

use core::ops::Range;
use core::task::Poll;
use core::time::Duration;

use super::*;
use crate::controller::{BusyTime, STEP_ONSET_MILLIS, ScriptId, Stage};
use crate::driver::wires::Watch;

/// How late BUSY may assert for a refresh, which is the most that other drivers allow.
const REFRESH_ONSET_MS: u32 = 500;
const STEP_ONSET_MS: u32 = STEP_ONSET_MILLIS as u32;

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
    fn is_busy(&mut self) -> Fallible<bool, SPI, BUSY> {
        let is_high = Watch::level(&mut self.hardware.busy).map_err(Fault::BusyPin)?;
        Ok(is_high == self.settings.panel().is_high_when_busy())
    }

    fn timeout_millis(&self, stage: Stage) -> u32 {
        self.settings.timeout_millis(stage, self.state.busy_time())
    }

    /// How long to wait on a board with no BUSY.
    fn blind_millis(&self, stage: Stage) -> u32 {
        if stage.may_be_long() { self.state.busy_time() } else { BusyTime::NONE }
            .surely_over_millis()
    }

    /// Waits for BUSY to reach a level, and returns whether it did by the end of `millis`, whose
    /// start is the time waited so far.
    async fn await_busy(&mut self, level: bool, millis: Range<u32>) -> Fallible<bool, SPI, BUSY> {
        let Range { start: mut waited, end: limit } = millis;
        while self.is_busy()? != level {
            let board = &self.settings.board;
            let interval = match (<BUSY as Watch>::HAS_INTERRUPT, level) {
                // With no clock, a glitch that ends a sleep counts as all of it.
                (true, _) if board.fixed_interval_millis.is_none() => {
                    (limit / 8).max(STEP_ONSET_MS)
                }
                // A long interval could miss the whole pulse.
                (false, true) => 1,
                _ => board.interval_millis(waited),
            };
            let pause = limit.saturating_sub(waited).min(interval);
            if pause == 0 {
                return Ok(false);
            }
            waited += pause;
            let (until_high, hardware) =
                (level == self.settings.panel().is_high_when_busy(), &mut self.hardware);
            let dozed = doze(&mut hardware.busy, until_high, &mut hardware.delay, pause).await;
            if dozed.map_err(Fault::BusyPin)? && level {
                break;
            }
        }
        if level {
            self.state.busy_asserted();
        }
        Ok(true)
    }

    /// An unplugged panel looks idle, and so does one whose refresh ended while this task was held
    /// up. Only the second has raised BUSY earlier in the call, or does so for its booster now.
    pub(super) async fn await_refresh_start(&mut self) -> Fallible<(), SPI, BUSY> {
        if self.settings.board.lacks_busy {
            return Ok(());
        }
        if !self.await_busy(true, 0..REFRESH_ONSET_MS).await? && !self.state.has_answered() {
            self.play_script(self.settings.full_mode(), ScriptId::SignOfLife).await?;
        }
        if self.state.has_answered() { Ok(()) } else { Err(Fault::NoResponse) }
    }

    /// Watches a refresh that has just started to its end.
    pub(super) async fn time_refresh(&mut self) -> Fallible<(), SPI, BUSY> {
        let too_early = self.state.busy_time().too_early_millis();
        if self.await_busy(false, 0..too_early).await? {
            return Err(Fault::EndedEarly);
        }
        match self.await_busy(false, too_early..self.timeout_millis(Stage::Refresh)).await? {
            true => Ok(()),
            false => Err(Fault::Timeout(Stage::Refresh)),
        }
    }

    /// Sleeps in the steps of a wait on BUSY, so that a watchdog can be fed from the delay.
    async fn wait_blindly(&mut self, millis: u32) {
        let mut waited = 0;
        while waited < millis {
            let pause = (millis - waited).min(self.settings.board.interval_millis(waited));
            self.hardware.delay.delay_ms(pause).await;
            waited += pause;
        }
    }

    pub(super) async fn wait(&mut self, stage: Stage) -> Fallible<(), SPI, BUSY> {
        if self.settings.board.lacks_busy {
            self.wait_blindly(self.blind_millis(stage)).await;
            if stage == Stage::Refresh {
                self.state.work_waited_out();
            }
            return Ok(());
        }
        // A reset is followed by a pause, and a refresh was already seen to start.
        if !matches!(stage, Stage::Reset | Stage::Refresh) {
            self.await_busy(true, 0..STEP_ONSET_MS).await?;
        }
        if self.await_busy(false, 0..self.timeout_millis(stage)).await? {
            Ok(())
        } else {
            Err(Fault::Timeout(stage))
        }
    }

    /// Whether a refresh that started `elapsed` ago is over.
    pub(super) fn look(&mut self, elapsed: Duration) -> Fallible<Poll<()>, SPI, BUSY> {
        let is_past = |millis: u32| elapsed > Duration::from_millis(millis.into());
        if self.settings.board.lacks_busy {
            let is_over = is_past(self.blind_millis(Stage::Refresh));
            return Ok(if is_over { Poll::Ready(()) } else { Poll::Pending });
        }
        match self.is_busy()? {
            true if is_past(self.timeout_millis(Stage::Refresh)) => {
                Err(Fault::Timeout(Stage::Refresh))
            }
            true => Ok(Poll::Pending),
            false
                if self.settings.board.times_refreshes()
                    && !is_past(self.state.busy_time().too_early_millis()) =>
            {
                Err(Fault::EndedEarly)
            }
            false => Ok(Poll::Ready(())),
        }
    }
}
