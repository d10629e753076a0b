//! Sending the caller's own commands.

use super::call::Call;
use super::{
    DataCommand, DelayNs, Drivable, Fallible, FrontEnd, InputPin, Outcome, OutputPin, SpiDevice,
    front_end,
};
use crate::command::{Command, Effect};
use crate::controller::Stage;

#[front_end]
impl<SPI, BUSY, DC, RST, DELAY, P> FrontEnd<SPI, BUSY, DC, RST, DELAY, P>
where
    SPI: SpiDevice,
    BUSY: InputPin,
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
            self.state.facts().chip.require(command.opcode())?;
        }
        let call = Call { epd: self };
        let result = call.epd.pass_on(&command).await;
        call.end(result)
    }

    async fn pass_on(&mut self, command: &Command<'_, ()>) -> Fallible<(), SPI, BUSY> {
        self.make_way_for(command.effect).await?;
        self.command(command.opcode(), command.data()).await?;
        if command.effect.raises_busy() {
            self.wait(Stage::Command).await?;
        }
        if matches!(command.effect, Effect::Sleeps | Effect::RunsThenSleeps) {
            self.state.note_asleep();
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
        if !matches!(effect, Effect::Setting | Effect::Measures) {
            self.state.forget_picture_and_registers();
            self.state.may_be_powered |= effect.raises_busy();
        }
        Ok(())
    }
}
