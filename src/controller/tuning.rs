//! What the firmware changes about a panel while it runs.

use crate::command::{Border, SupplyCodes, TemperatureSource};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tuning {
    pub(crate) supply: SupplyCodes,
    pub(crate) border: Option<Border>,
    pub(crate) temperature: Option<TemperatureSource>,
    /// Its low four bits are those of UltraChip `41`. One byte keeps the driver small.
    pub(super) switches: u8,
}

#[derive(Clone, Copy)]
pub(crate) enum Switch {
    /// On top of the panel's own mirroring.
    Mirrored = 0x10,
    AutoSequence = 0x20,
    KeepsBoosterOn = 0x40,
    /// The board has no RST.
    SoftReset = 0x80,
}

impl Tuning {
    pub(crate) const NONE: Self =
        Self { supply: SupplyCodes::NONE, border: None, temperature: None, switches: 0 };

    pub(crate) const fn has(&self, switch: Switch) -> bool {
        self.switches & switch as u8 != 0
    }

    pub(crate) const fn set(&mut self, switch: Switch, on: bool) {
        self.switches = (self.switches & !(switch as u8)) | if on { switch as u8 } else { 0 };
    }

    pub(super) const fn offset_code(&self) -> u8 {
        self.switches & 0x0f
    }

    pub(crate) const fn set_offset_code(&mut self, code: u8) {
        self.switches = (self.switches & 0xf0) | code;
    }

    pub(crate) const fn source(&self) -> TemperatureSource {
        match self.temperature {
            Some(source) => source,
            None => TemperatureSource::Internal,
        }
    }
}
