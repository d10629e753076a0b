//! The settings of one refresh. The user's tuning overrules the mode's, and those the panel's.

use super::drive::{Origin, Quirks};
use super::script::last_sent;
use super::{Drive, PanelData, Tuning};
use crate::bytes::head;
use crate::chip::ChipData;
use crate::chip::data::Family;
use crate::color::ColorKind;
use crate::command::{Booster, Border, Command, SupplyCodes, Temperature, TemperatureSource};
use crate::waveform::Tables;

/// For chips that share a temperature, until the driver has read a better one.
const ROOM_TEMPERATURE: Temperature = Temperature::from_celsius(25);

/// What a refresh sends and drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RefreshKind {
    Full,
    Fast,
    /// Sends the changes, and drives only them.
    Partial,
    /// Sends the changes, and drives everything.
    Windowed,
    /// As `Partial`, for the black plane of three-colour glass.
    Black,
    /// Pushes the grey pixels of a picture from black to their shades, after a refresh in black and white.
    PartialGray,
}

impl RefreshKind {
    /// Whether it leaves most pixels alone, and so does not flash.
    pub(crate) const fn is_differential(self) -> bool {
        matches!(self, Self::Partial | Self::Black | Self::PartialGray)
    }

    /// Whether the booster may stay on after it, for the next such refresh.
    pub(crate) const fn may_burst(self) -> bool {
        matches!(self, Self::Partial | Self::Black)
    }

    pub(crate) const fn sends_changes(self) -> bool {
        !matches!(self, Self::Full | Self::Fast)
    }
}

/// What the families' sequences are made from. Within a family, `F` is that family's data of the chip.
#[derive(Clone, Copy)]
pub(crate) struct RefreshSpec<'a, F: 'static = Family> {
    pub(super) family: &'static F,
    pub(super) panel: &'a PanelData,
    pub(super) drive: Drive<'a, ()>,
    /// Of the planes that are sent.
    pub(super) colors: ColorKind,
    pub(super) kind: RefreshKind,
    pub(super) tuning: &'a Tuning,
}

impl<'a> RefreshSpec<'a> {
    /// `colors` are those of the picture.
    pub const fn new(
        panel: &'a PanelData,
        drive: Drive<'a, ()>,
        kind: RefreshKind,
        colors: ColorKind,
        tuning: &'a Tuning,
    ) -> Self {
        let colors = if matches!(kind, RefreshKind::Black) { ColorKind::Mono } else { colors };
        Self { family: &panel.chip.family, panel, drive, colors, kind, tuning }
    }

    pub(super) const fn within<F>(&self, family: &'static F) -> RefreshSpec<'a, F> {
        let Self { panel, drive, colors, kind, tuning, .. } = *self;
        RefreshSpec { family, panel, drive, colors, kind, tuning }
    }
}

impl<'a, F> RefreshSpec<'a, F> {
    pub(super) const fn is_differential(&self) -> bool {
        self.kind.is_differential()
    }

    #[inline]
    pub(super) const fn chip(&self) -> &'static ChipData {
        self.panel.chip
    }

    pub(super) const fn tables(&self) -> Option<Tables<'a>> {
        self.drive.tables()
    }

    pub(super) const fn has(&self, quirk: Quirks) -> bool {
        self.drive.quirks.contains(quirk)
    }

    pub(super) const fn has_setup(&self) -> bool {
        !self.panel.setup.is_empty() || !self.drive.setup.is_empty()
    }

    /// The parameters that the maker's set-ups leave in a register.
    pub(super) const fn sent(&self, opcode: u8) -> Option<&'static [u8]> {
        match last_sent(self.drive.setup, opcode) {
            None => last_sent(self.panel.setup, opcode),
            own => own,
        }
    }

    /// The same for a register that differs between modes, where the panel's set-up speaks only for
    /// a plain full refresh.
    pub(super) const fn sent_for_mode(&self, opcode: u8) -> Option<&'static [u8]> {
        match self.tables().is_some()
            || self.is_differential()
            || matches!(self.colors, ColorKind::Gray)
        {
            true => last_sent(self.drive.setup, opcode),
            false => self.sent(opcode),
        }
    }

    /// A setting that the full refresh's set-up has and this mode's lacks.
    pub(super) const fn inherited(&self, opcode: u8) -> Option<Command<'static, ()>> {
        /// Of a soft start or the voltages, on any chip.
        const MOST_PARAMETERS: usize = 5;
        match (self.sent(opcode), last_sent(self.panel.full.setup, opcode)) {
            (None, Some(parameters)) => {
                Some(Command::setting(opcode, []).and(head(parameters, MOST_PARAMETERS)))
            }
            _ => None,
        }
    }

    /// The same for VCOM or the voltages, which a register waveform takes from a full refresh that
    /// writes tables too. A stored waveform overrules them, so its set-up says nothing of the glass.
    pub(super) const fn inherited_supply(&self, opcode: u8) -> Option<Command<'static, ()>> {
        let table = if self.chip().is_solomon() { 0x32 } else { 0x23 };
        match self.tables().is_some() && last_sent(self.panel.full.setup, table).is_some() {
            true => self.inherited(opcode),
            false => None,
        }
    }

    /// The settings that come with a register waveform.
    pub(super) const fn waveform_supply(&self) -> SupplyCodes {
        match self.drive.origin {
            Origin::Registers(_, supply) => supply.or(self.panel.register_supply),
            Origin::Stored(_) => SupplyCodes::NONE,
        }
    }

    /// The settings that replace the panel's ordinary ones.
    pub(super) const fn special_supply(&self) -> SupplyCodes {
        self.tuning.supply.or(self.waveform_supply())
    }

    pub(super) const fn supply(&self) -> SupplyCodes {
        self.special_supply().or(self.panel.supply)
    }

    /// The soft start for when the booster runs with no waveform.
    pub(super) const fn idle_booster<C: Copy>(&self) -> Option<Booster<C>> {
        self.tuning.supply.or(self.panel.supply).booster()
    }

    pub(super) const fn border(&self) -> Border {
        match self.tuning.border {
            Some(border) => border,
            None => self.panel.border,
        }
    }

    pub(super) const fn temperature(&self) -> Option<TemperatureSource> {
        match self.drive.origin {
            Origin::Stored(Some(forced)) => Some(TemperatureSource::Host(forced)),
            _ if self.tuning.lacks_shared_temperature(self.panel) => {
                Some(TemperatureSource::Host(ROOM_TEMPERATURE))
            }
            _ => self.tuning.temperature,
        }
    }

    pub(super) const fn is_mirrored(&self) -> bool {
        self.tuning.reverses_rows_of(self.panel)
    }

    pub(super) const fn keeps_booster_on(&self) -> bool {
        self.kind.may_burst() && self.tuning.keeps_booster_on
    }
}
