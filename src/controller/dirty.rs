//! Which refreshes need a reset between them.

use super::drive::{Origin, Quirks};
use super::{RefreshKind, RefreshSpec, ultrachip};
use crate::color::ColorKind;
use crate::command::SupplyCodes;

/// Registers whose own values a refresh replaces, and which only a reset brings back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DirtyRegisters(u8);

impl DirtyRegisters {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u8::MAX);
    /// The UC8159's `E5 03`, which its register flow does not have.
    pub(super) const FLASH_MODE: Self = Self(0x40);
    /// VCOM, voltages and frame rate, which a stored refresh copies from an UltraChip's OTP.
    const STORED_SUPPLY: u8 = SupplyCodes::VCOM | SupplyCodes::VOLTAGES | SupplyCodes::FRAME_RATE;
    /// The options of the tables, which come from OTP too. A chip with flash has none, so the two share a bit.
    const STORED_OPTIONS: u8 = Self::FLASH_MODE.0;
    const TABLES: u8 = 0x10;
    const FORCED_TEMPERATURE: u8 = 0x20;
    /// Whatever one mode's set-up sends. The low four bits then name the mode.
    const SETUP: u8 = 0x80;
    /// The old and the new plane have changed places. These bits name a mode that no refresh has,
    /// so any refresh that follows gets a reset.
    const EXCHANGED_PLANES: Self = Self(Self::SETUP | 0b1010);

    pub(super) const fn of(spec: &RefreshSpec<'_>) -> Self {
        if ultrachip::exchanges_planes(spec) {
            return Self::EXCHANGED_PLANES;
        }
        if !spec.drive.setup.is_empty()
            || !spec.drive.quirks.is_empty()
            || spec.chip().is_multi_color()
        {
            // Two bits each, so that no mode's name contains another's.
            let mode = match (spec.kind, spec.colors) {
                (_, ColorKind::Gray) => 0b0011,
                (RefreshKind::Full | RefreshKind::Windowed, _) => 0b0101,
                (RefreshKind::Fast, _) => 0b0110,
                (RefreshKind::Partial | RefreshKind::Black, _) => 0b1001,
            };
            return Self(Self::SETUP | mode);
        }
        let chip = spec.chip();
        let supply =
            if chip.ultrachip().stored_refresh_sets_supply { Self::STORED_SUPPLY } else { 0 };
        let options =
            if chip.ultrachip().stored_refresh_sets_options { Self::STORED_OPTIONS } else { 0 };
        let copied = supply | options;
        Self(match spec.drive.origin {
            Origin::Registers(..) => Self::TABLES | spec.waveform_supply().mask(),
            Origin::Stored(_) if chip.has_pixel_codes() => Self::FLASH_MODE.0,
            Origin::Stored(_) if chip.is_solomon() => 0,
            Origin::Stored(Some(_)) => copied | Self::FORCED_TEMPERATURE,
            Origin::Stored(None) => copied,
        })
    }

    /// Those that a refresh sets anew, so that it needs no reset to be rid of them.
    pub(super) const fn renewed_by(spec: &RefreshSpec<'_>) -> Self {
        // The makers of colour glass ask for the whole start before each refresh.
        if spec.has(Quirks::AFTER_RESET)
            || spec.chip().is_multi_color()
            || ultrachip::exchanges_planes(spec)
        {
            Self::NONE
        } else {
            Self::of(spec)
        }
    }

    /// Whether something stays replaced that `next` does not set itself.
    pub const fn outlast(self, next: Self) -> bool {
        self.0 & !next.0 != 0
    }

    pub(super) const fn has_tables(self) -> bool {
        self.0 != Self::ALL.0 && self.0 & Self::TABLES != 0
    }
}
