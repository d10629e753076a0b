//! The calls that take a value for one chip, on a panel that was chosen while running.

use super::*;
use crate::chip::Chip;
use crate::command::{Command, Query, Supply};
use crate::driver::CanRead;
use crate::input::InputError;
use crate::panels::{AnyPanel, Drivable};

/// Each of these gives [`InputError::Unsupported`] unless `C` is the panel's chip.
#[front_end]
impl<SPI, BUSY, DC, RST, DELAY> FrontEnd<SPI, BUSY, DC, RST, DELAY, AnyPanel>
where
    SPI: SpiDevice,
    BUSY: BusyInput,
    DC: DataCommand<BUSY::Error>,
    RST: OutputPin<Error = BUSY::Error>,
    DELAY: DelayNs,
{
    /// Sets whichever of VCOM, voltages, frame rate and soft start `supply` has, as `set_vcom` and its like do.
    pub fn set_supply<C: Chip>(&mut self, supply: Supply<C>) -> Result<(), InputError> {
        self.require_chip::<C>().map(|()| self.settings.tune_supply(supply.codes))
    }

    /// Sends one command, as on a panel that is given by its type.
    pub async fn send<C: Chip>(&mut self, command: Command<'_, C>) -> Outcome<(), SPI, BUSY> {
        self.require_chip::<C>()?;
        self.send_untyped(command.untyped()).await
    }

    /// Sends one query and decodes the reply, as on a panel that is given by its type.
    pub async fn read<C: Chip, T>(&mut self, query: Query<C, T>) -> Outcome<T, SPI, BUSY>
    where
        DC: CanRead<SPI, <AnyPanel as Drivable>::ReadAs>,
    {
        self.require_chip::<C>()?;
        self.read_untyped(query).await
    }

    fn require_chip<C: Chip>(&self) -> Result<(), InputError> {
        match self.settings.panel().chip == C::DATA {
            true => Ok(()),
            false => Err(InputError::Unsupported("the value is for another chip than the panel's")),
        }
    }
}
