//! Carrying out the steps of a plan.

use super::*;
use crate::controller::{CompiledMode, Stage};
use crate::driver::mode::sealed::UsesSteps;
use crate::driver::plan::{Plan, Step};
use crate::frame::geometry::Window;
use crate::frame::picture::Source;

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
    /// Runs a plan that needs no picture.
    pub(super) async fn run(
        &mut self,
        mode: &CompiledMode<'_>,
        plan: &Plan,
    ) -> Fallible<(), SPI, BUSY> {
        for &step in &plan.steps {
            self.take(step, mode).await?;
        }
        Ok(())
    }

    /// Runs a plan that writes a picture.
    pub(super) async fn run_with<U: UsesSteps<P, S::Stored>, S: Source<P>>(
        &mut self,
        mode: &CompiledMode<'_>,
        plan: &Plan,
        picture: &mut S,
        windows: &[Window],
    ) -> Fallible<(), SPI, BUSY> {
        for &step in &plan.steps {
            match step {
                Step::Write(write) => {
                    self.write_picture::<U, S>(write, mode, picture, windows).await?
                }
                _ => self.take(step, mode).await?,
            }
        }
        Ok(())
    }

    /// Takes a step in three parts: what comes before its commands, those, and what follows them.
    pub(super) async fn take(
        &mut self,
        step: Step,
        mode: &CompiledMode<'_>,
    ) -> Fallible<(), SPI, BUSY> {
        match step {
            Step::BeginPicture => self.state.picture_begun(),
            Step::Reset => {
                self.pulse_reset().await?;
                self.state.was_reset(mode);
            }
            Step::SetUp => self.state.registers_written(mode.dirty),
            Step::Refresh => self.state.work_started(self.settings.busy_time(mode)),
            Step::KeepBoosterOn => self.state.burst_continued(),
            _ => {}
        }

        for index in 0.. {
            let mut room = None;
            match step.script(index, mode, &self.state, &self.settings, &mut room) {
                Some(script) => self.play(script).await?,
                None => break,
            }
        }

        match step {
            Step::SetUp => {
                for (opcode, table) in (0..).map_while(|index| mode.drive.table_command(index)) {
                    self.command(opcode, table).await?;
                }
                if self.has_tiles() && self.settings.senses_for_all_chips() {
                    linked_if!(Self::MAY_HAVE_TILES, self.share_temperature()).await?;
                }
            }
            Step::Refresh => {
                self.await_refresh_start().await?;
                // Any earlier, and a future dropped before BUSY asserts would leave a chip that looks done.
                self.state.refresh_started();
            }
            Step::TimeRefresh => self.time_refresh().await?,
            Step::AwaitRefresh if self.state.is_refreshing() => {
                self.wait(Stage::Refresh).await?;
                self.state.refresh_ended();
            }
            // No wait follows: some chips hold BUSY for as long as they sleep.
            Step::DeepSleep => self.state.fell_asleep(self.settings.panel()),
            _ => {}
        }
        Ok(())
    }

    async fn pulse_reset(&mut self) -> Fallible<(), SPI, BUSY> {
        // A dropped future can leave CS low within a word. Any transaction ends by raising it.
        if CAN_BE_DROPPED && self.state.select_may_be_low() {
            self.hardware.spi.transaction(&mut []).await.map_err(Fault::Spi)?;
            self.state.select_raised();
        }
        if !self.settings.board.lacks_reset {
            self.hardware.rst.set_high().map_err(Fault::ResetPin)?;
            self.hardware.delay.delay_ms(SUPPLY_MS).await;
            self.hardware.rst.set_low().map_err(Fault::ResetPin)?;
            self.hardware.delay.delay_ms(self.settings.board.reset_pulse_millis.get().into()).await;
            self.hardware.rst.set_high().map_err(Fault::ResetPin)?;
        }
        Ok(())
    }
}
