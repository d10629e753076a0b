//! Setting the chip select lines, where those are the driver's and not the `SpiDevice`'s.

use super::{DataCommand, Drivable, FrontEnd, OutputPin};
use crate::controller::Chips;
use crate::input::InputError;

impl<SPI, BUSY, DC, RST, DELAY, P> FrontEnd<SPI, BUSY, DC, RST, DELAY, P>
where
    DC: DataCommand<RST::Error>,
    RST: OutputPin,
    P: Drivable,
{
    /// Being a constant, it keeps all of this out of other firmware.
    const MAY_HAVE_SELECTS: bool = DC::SELECTS != 0 || cfg!(feature = "sim");

    #[inline]
    pub(super) fn require_selects(&self) -> Result<(), InputError> {
        #[cfg(feature = "sim")]
        if self.hardware.simulated_selects.is_some() {
            return Ok(());
        }
        match usize::from(self.settings.panel().tiling.selects()) <= DC::SELECTS.max(1) {
            true => Ok(()),
            false => Err(InputError::Unsupported(
                "this panel has several chip selects: give the driver all of them, in `Selects`",
            )),
        }
    }

    /// Says which chips the next commands are for.
    #[inline]
    pub(super) fn address_chips(&mut self, chips: Chips) {
        if Self::MAY_HAVE_SELECTS {
            self.state.chips_addressed(chips);
        }
    }

    /// Lowers the selects of those chips, unless they are low.
    #[inline]
    pub(super) fn select(&mut self) -> Result<(), RST::Error> {
        let present = (1 << self.settings.panel().tiling.selects()) - 1;
        self.set_selects(Chips(self.state.addressed_chips().0 & present))
    }

    #[inline]
    pub(super) fn deselect(&mut self) -> Result<(), RST::Error> {
        self.set_selects(Chips::NONE)
    }

    #[inline]
    pub(super) fn deselect_and_address_all(&mut self) -> Result<(), RST::Error> {
        self.address_chips(Chips::ALL);
        self.deselect()
    }

    #[inline]
    fn set_selects(&mut self, low: Chips) -> Result<(), RST::Error> {
        #[cfg(feature = "sim")]
        if let Some(set) = self.hardware.simulated_selects {
            set(&mut self.hardware.dc, low.0);
        }
        self.hardware.dc.set_selects(low.0)
    }
}
