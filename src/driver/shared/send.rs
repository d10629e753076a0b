//! Sending the caller's own commands.

use super::call::Call;
use super::*;
use crate::command::{Command, Effect};
use crate::controller::Stage;
use crate::input::InputError;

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
    pub(super) async fn send_untyped(
        &mut self,
        command: Command<'_, ()>,
    ) -> Outcome<(), SPI, BUSY> {
        if !command.is_raw {
            self.settings.panel().chip.require(command.opcode())?;
        }
        if command.effect.sleeps() && self.settings.board.lacks_reset {
            return Err(InputError::Unsupported("with no RST, the chip would never wake").into());
        }
        let call = Call::begin(self)?;
        let result = call.epd.pass_on(&command).await;
        call.end(result)
    }

    async fn pass_on(&mut self, command: &Command<'_, ()>) -> Fallible<(), SPI, BUSY> {
        self.make_way_for(command.effect).await?;
        self.command(command.opcode(), command.data()).await?;
        if command.effect.raises_busy() {
            self.wait(Stage::Command).await?;
        }
        if command.effect.sleeps() {
            self.state.fell_asleep(self.settings.panel());
        }
        Ok(())
    }

    /// Gets the chip ready for the caller's command, and gives up what that may change.
    pub(super) async fn make_way_for(&mut self, effect: Effect) -> Fallible<(), SPI, BUSY> {
        if self.state.is_awake() && effect != Effect::Sleeps {
            self.end_refresh().await?
        } else {
            self.come_to_rest().await?
        }
        if effect.raises_busy() {
            // No command takes longer than a refresh.
            self.state.work_started(self.settings.busy_time(self.settings.full_mode()));
        }
        if !matches!(effect, Effect::Setting | Effect::Measures) {
            self.state.chip_disturbed();
            if effect.raises_busy() {
                self.state.booster_switched(true);
            }
        }
        Ok(())
    }
}
