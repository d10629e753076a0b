//! Deciding whether the chip needs a reset between two refreshes.
//!
//! A refresh changes some registers. If the next one does not write all of those itself, it would
//! run on the leftovers, and only a reset brings the defaults back.

use bitflags::bitflags;

use super::drive::{Origin, Quirks};
use super::{PanelData, RefreshKind, RefreshSpec, ScriptId, ultrachip};
use crate::chip::data::Family;
use crate::color::ColorKind;
use crate::command::SupplyCodes;

/// The registers that no longer hold their values from the last reset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DirtyRegisters {
    Only(Registers),
    /// Whatever the maker's set-up of this mode writes.
    SetupOf(SetupMode),
    /// The old and the new plane have changed places, which no register undoes.
    ExchangedPlanes,
    /// Any, the addressing included.
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SetupMode {
    Full,
    Fast,
    Partial,
    Gray,
    PartialGray,
}

bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Registers: u8 {
        const VCOM = SupplyCodes::VCOM;
        const VOLTAGES = SupplyCodes::VOLTAGES;
        const FRAME_RATE = SupplyCodes::FRAME_RATE;
        const BOOSTER = SupplyCodes::BOOSTER;
        const TABLES = 0x10;
        /// How the tables end, and when all gates are on.
        const TABLE_OPTIONS = 0x20;
        const FORCED_TEMPERATURE = 0x40;
        /// The UC8159's `E5 03`, which its register flow does not have.
        const FLASH_MODE = 0x80;
    }
}

impl Registers {
    const fn and_if(self, condition: bool, more: Self) -> Self {
        if condition { self.union(more) } else { self }
    }
}

impl DirtyRegisters {
    pub const NONE: Self = Self::Only(Registers::empty());
    pub(super) const FLASH_MODE: Self = Self::Only(Registers::FLASH_MODE);

    /// Those that a refresh leaves.
    pub(super) const fn after(spec: &RefreshSpec<'_>) -> Self {
        let drive = &spec.drive;
        if matches!(spec.family, Family::UltraChip(chip) if ultrachip::exchanges_planes(&spec.within(chip)))
        {
            return Self::ExchangedPlanes;
        }
        if !drive.setup.is_empty() || !drive.quirks.is_empty() || spec.chip().is_multi_color() {
            return Self::SetupOf(match (spec.kind, spec.colors) {
                (RefreshKind::PartialGray, _) => SetupMode::PartialGray,
                (_, ColorKind::Gray) => SetupMode::Gray,
                (RefreshKind::Full | RefreshKind::Windowed, _) => SetupMode::Full,
                (RefreshKind::Fast, _) => SetupMode::Fast,
                (RefreshKind::Partial | RefreshKind::Black, _) => SetupMode::Partial,
            });
        }
        const SUPPLY: Registers =
            Registers::VCOM.union(Registers::VOLTAGES).union(Registers::FRAME_RATE);
        Self::Only(match (drive.origin, spec.family) {
            (Origin::Registers(..), _) => {
                Registers::TABLES.union(Registers::from_bits_retain(spec.waveform_supply().mask()))
            }
            _ if spec.chip().has_pixel_codes() => Registers::FLASH_MODE,
            // These come from the OTP along with the waveform.
            (Origin::Stored(forced), Family::UltraChip(chip)) => Registers::empty()
                .and_if(chip.stored_refresh_sets_supply, SUPPLY)
                .and_if(chip.stored_refresh_sets_options, Registers::TABLE_OPTIONS)
                .and_if(forced.is_some(), Registers::FORCED_TEMPERATURE),
            (Origin::Stored(_), _) => Registers::empty(),
        })
    }

    /// Those that a refresh writes anew, so that it needs no reset to be rid of them.
    pub(super) const fn rewritten_by(spec: &RefreshSpec<'_>) -> Self {
        // The makers of colour glass ask for the whole start before each refresh.
        match spec.has(Quirks::AFTER_RESET) || spec.chip().is_multi_color() {
            true => Self::NONE,
            false => Self::after(spec),
        }
    }

    /// Whether any of them is still dirty once `rewritten` have been written.
    pub fn outlast(self, rewritten: Self) -> bool {
        match (self, rewritten) {
            (Self::Only(dirty), Self::Only(rewritten)) => !rewritten.contains(dirty),
            (Self::Only(dirty), _) => !dirty.is_empty(),
            (Self::SetupOf(last), Self::SetupOf(next)) => last != next,
            _ => true,
        }
    }

    /// The script that stops the booster after the refresh that left these.
    pub const fn power_off(self, panel: &PanelData) -> ScriptId {
        match self {
            Self::Only(dirty)
                if panel.chip.has_pixel_codes() && dirty.contains(Registers::TABLES) =>
            {
                ScriptId::PowerOffAfterTables
            }
            _ => ScriptId::PowerOff,
        }
    }
}
