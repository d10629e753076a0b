//! The settings that firmware changes while it runs, through the driver's `set_` methods.

use super::PanelData;
use crate::command::{Border, SupplyCodes, TemperatureSource};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tuning {
    pub(crate) supply: SupplyCodes,
    pub(crate) border: Option<Border>,
    pub(crate) temperature: Option<TemperatureSource>,
    /// The low four bits of UltraChip `41`.
    pub(crate) offset_code: u8,
    /// On top of the panel's own mirroring.
    pub(crate) is_mirrored: bool,
    pub(crate) uses_auto_sequence: bool,
    pub(crate) keeps_booster_on: bool,
    /// The board's, but here because it changes a script.
    pub(crate) lacks_reset_pin: bool,
}

impl Tuning {
    pub(crate) const NONE: Self = Self {
        supply: SupplyCodes::NONE,
        border: None,
        temperature: None,
        offset_code: 0,
        is_mirrored: false,
        uses_auto_sequence: false,
        keeps_booster_on: false,
        lacks_reset_pin: false,
    };

    /// Whether the rows go out in reverse. Mirroring a panel whose gates are reversed undoes that.
    pub(crate) const fn reverses_rows_of(&self, panel: &PanelData) -> bool {
        panel.is_mirrored != self.is_mirrored
    }

    /// Whether the panel's chips must share a temperature, and the host has given none.
    pub(crate) const fn lacks_shared_temperature(&self, panel: &PanelData) -> bool {
        panel.shares_temperature && !matches!(self.temperature, Some(TemperatureSource::Host(_)))
    }

    pub(crate) const fn source(&self) -> TemperatureSource {
        match self.temperature {
            Some(source) => source,
            None => TemperatureSource::Internal,
        }
    }
}
