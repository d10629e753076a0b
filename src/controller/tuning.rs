//! What the firmware changes about a panel while it runs.

use crate::command::{Border, Codes, TemperatureSource};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tuning {
    pub(crate) supply: Codes,
    pub(crate) border: Option<Border>,
    pub(crate) temperature: Option<TemperatureSource>,
    /// The low bits of UltraChip `41`.
    pub(crate) offset_code: u8,
    /// On top of the panel's own mirroring.
    pub(crate) is_mirrored: bool,
    pub(crate) uses_auto_sequence: bool,
    pub(crate) keeps_booster_on: bool,
}

impl Tuning {
    pub(crate) const NONE: Self = Self {
        supply: Codes::NONE,
        border: None,
        temperature: None,
        offset_code: 0,
        is_mirrored: false,
        uses_auto_sequence: false,
        keeps_booster_on: false,
    };

    pub(crate) const fn source(&self) -> TemperatureSource {
        match self.temperature {
            Some(source) => source,
            None => TemperatureSource::Internal,
        }
    }
}
