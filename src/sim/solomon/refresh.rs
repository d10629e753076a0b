//! Loading a stored waveform, and driving the glass.

use core::time::Duration;
use std::vec::Vec;

use super::ram::Plane;
use super::{Solomon, waveform};
use crate::panels::OtpDefaults;
use crate::sim::ink::{Effect, Ink};
use crate::sim::panel::{Drive, Panel};
use crate::sim::sheet::solomon::SourceSelect;
use crate::sim::{PlaneSwap, Rule};

/// What the waveform register holds from OTP.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loaded {
    Nothing,
    Full(Duration),
    Gray,
    Differential,
}

/// The voltages, VCOM or frame rate that come with a waveform from OTP.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoredSettings {
    Absent,
    /// Loaded for the coming refresh.
    Fresh,
    /// Loaded for an earlier refresh, or for a temperature reading.
    Leftover,
}

impl StoredSettings {
    pub fn use_up(&mut self) {
        if *self == Self::Fresh {
            *self = Self::Leftover;
        }
    }
}

impl Solomon {
    pub(super) fn load(&mut self, panel: &mut Panel, is_mode_2: bool) {
        let celsius = panel.registers.get(0x1a, [0x7f])[0] as i8;
        // Red glass is known to refresh fully in either mode, unless it has a waveform for black and white.
        let is_differential = is_mode_2
            && !panel.spec.is_full_in_mode_2
            && (!panel.spec.has_red() || panel.spec.has_black_refresh);
        self.loaded = match celsius {
            _ if !panel.config.has_stored_waveform => Loaded::Nothing,
            // The reset value, 127.9 °C, is in no range.
            ..-40 | 120.. => Loaded::Nothing,
            _ if is_differential && !panel.config.has_stored_partial_waveform => {
                panel
                    .report(Rule::NoWaveform, "the OTP has no waveform for display mode 2 to load");
                Loaded::Nothing
            }
            _ if is_differential => Loaded::Differential,
            _ if panel.spec.gray_celsius == Some(celsius.into()) => Loaded::Gray,
            // Makers store their fast waveforms under impossible temperatures.
            80.. => Loaded::Full(panel.spec.fast_time),
            _ => Loaded::Full(panel.spec.full_time),
        };
        for &opcode in [0x32].iter().chain(self.traits.load_replaces) {
            panel.registers.unset(opcode);
        }
        self.stored_settings = StoredSettings::Fresh;
    }

    fn check_settings(&mut self, panel: &mut Panel) {
        let is_written = |opcode: &u8| panel.registers.written(*opcode).is_some();
        // Not every chip of the family has the end option.
        let mut supply = self.traits.load_replaces.iter().filter(|&&opcode| opcode != 0x3f);
        if self.stored_settings == StoredSettings::Leftover
            && is_written(&0x32)
            && !supply.all(is_written)
        {
            panel.report(
                Rule::LeftoverSettings,
                "a register waveform ran on settings that an earlier load from OTP left behind",
            );
        }
        self.stored_settings.use_up();
    }

    pub(super) fn waveform(
        &self,
        panel: &Panel,
        is_mode_2: bool,
    ) -> Option<(Vec<Effect>, Duration)> {
        let (black, white) = (Ink::BLACK, Ink::WHITE);
        let flashing = |inks: [Ink; 4], duration| {
            Some((inks.map(|ink| Effect::reaching(ink, true)).into(), duration))
        };
        if let Some(bytes) = panel.registers.written(0x32) {
            let (effects, duration) = waveform::decode(panel, self.traits.tables, bytes, is_mode_2);
            // With VSH1 off the sheet's scale, as on Inky's yellow glass, the ink model says nothing.
            // Each table is then taken to do what it is for.
            let is_off_scale = panel.spec.has_red() && panel.registers.get(0x04, [0x41])[0] < 0x21;
            return if is_off_scale {
                flashing([black, white, Ink::RED, Ink::RED], duration)
            } else {
                Some((effects, duration))
            };
        }
        match self.loaded {
            Loaded::Nothing => None,
            Loaded::Full(duration) if panel.spec.has_red() => {
                flashing([black, white, Ink::RED, Ink::RED], duration)
            }
            Loaded::Full(duration) if self.traits.mode_1_has_red => {
                flashing([black, white, Ink::SMEARED, Ink::SMEARED], duration)
            }
            Loaded::Full(duration) => flashing([black, white, black, white], duration),
            Loaded::Gray if self.traits.stored_white_is_last => {
                flashing([black, Ink::DARK, Ink::LIGHT, white], panel.spec.full_time)
            }
            Loaded::Gray => flashing([white, Ink::LIGHT, Ink::DARK, black], panel.spec.full_time),
            Loaded::Differential => {
                let effects = [
                    Effect::idle(),
                    Effect::reaching(white, false),
                    Effect::reaching(black, false),
                    Effect::idle(),
                ];
                Some((effects.into(), panel.spec.partial_time))
            }
        }
    }

    fn border(&self, panel: &Panel, effects: &[Effect]) -> Option<Effect> {
        if self.traits.has_one_plane() {
            let [border] = panel.registers.get(0x3c, [0x71]);
            return effects.get(usize::from(border & 3)).filter(|_| border & 0x40 == 0).cloned();
        }
        let [border] = panel.registers.get(0x3c, [0xc0]);
        match (border >> 6, (border >> 4) & 3) {
            (0, _) => effects.get(usize::from(border & 3)).cloned(),
            (1, 1) => Some(Effect::reaching(Ink::BLACK, false)),
            (1, 2) => Some(Effect::reaching(Ink::WHITE, false)),
            (1, 3) if panel.spec.has_red() => Some(Effect::reaching(Ink::RED, false)),
            _ => None,
        }
    }

    /// The source line of RAM column 0, counted as the descriptors do.
    fn first_source(&self, panel: &Panel) -> isize {
        match (self.traits.source_select, panel.registers.written(0x21)) {
            (SourceSelect::Inset, Some([_, select])) => isize::from(select >> 7) * 8,
            (SourceSelect::Widths, Some([_, select])) => {
                [0, 8, 16, -8].get(usize::from(select >> 6)).copied().unwrap_or(0)
            }
            _ if panel.spec.otp_defaults.contains(OtpDefaults::INSET) => 8,
            _ => 0,
        }
    }

    /// The number of gates, and their order.
    pub(super) fn gates(&self, panel: &Panel) -> (usize, u8) {
        let [low, high] = (self.ram.rows as u16 - 1).to_le_bytes();
        let [low, high, order] = match (self.traits.y_bytes, panel.registers.get(0x01, [low, 0])) {
            (1, [low, order]) => [low, 0, order],
            _ => panel.registers.get(0x01, [low, high, 0]),
        };
        (usize::from(u16::from_le_bytes([low, high])) + 1, order)
    }

    pub(super) fn refresh(&mut self, panel: &mut Panel, is_mode_2: bool) {
        let Some((effects, duration)) = self.waveform(panel, is_mode_2) else {
            return panel.report(
                Rule::NoWaveform,
                "a refresh was started with no waveform loaded; is a temperature sensor selected?",
            );
        };
        self.check_settings(panel);
        let border = self.border(panel, &effects).unwrap_or_else(Effect::idle);
        let ((gates, order), first_source, spec) =
            (self.gates(panel), self.first_source(panel), panel.spec);
        let [uses] = if self.traits.has_one_plane() { [0] } else { panel.registers.get(0x21, [0]) };
        let first_gate = usize::from(u16::from_le_bytes(panel.registers.get(0x0f, [0; 2])) & 0x1ff);
        // The SSD1677's sheet reserves this bit, but its maker's samples use it.
        let (ram, is_reversed) = (&self.ram, order & 1 != 0);
        let bit = |plane, usage: u8, x, y| {
            usize::from(usage & 4 == 0 && ram.bit(plane, x, y) != (usage & 8 != 0))
        };
        panel.refresh(Drive { effects, border, duration }, |source, row| {
            let gate = match (spec.has_split_gates, row.checked_sub(spec.height.div_ceil(2))) {
                (false, _) => row,
                (true, None) => 2 * row,
                (true, Some(lower)) => 2 * lower + 1,
            };
            let gate = gate ^ usize::from(order & 4 != 0);
            let turn = if order & 2 != 0 { gate / 2 + gate % 2 * gates.div_ceil(2) } else { gate };
            // SSD1680, figure 8-2: a later start drives later gates, each still from its own row.
            let last = first_gate + gates.checked_sub(turn.checked_sub(first_gate)? + 1)?;
            let (x, y) =
                (source.checked_add_signed(-first_source)?, if is_reversed { last } else { turn });
            Some(2 * bit(Plane::Red, uses >> 4, x, y) + bit(Plane::BlackAndWhite, uses, x, y))
        });
        self.plane_swap(panel, is_mode_2).apply(&mut self.ram.red, &mut self.ram.black_and_white);
    }

    fn plane_swap(&self, panel: &Panel, is_mode_2: bool) -> PlaneSwap {
        let options = panel.registers.get(0x37, [0; 6]);
        let ping_pongs = self
            .traits
            .ping_pong_byte
            .and_then(|index| options.get(index))
            .is_some_and(|byte| byte & 0x40 != 0);
        match panel.config.plane_swap {
            // The bank that was written becomes the one to compare with.
            _ if self.traits.has_one_plane() => PlaneSwap::Swap,
            _ if !is_mode_2 => PlaneSwap::None,
            PlaneSwap::None if ping_pongs => PlaneSwap::Swap,
            swap => swap,
        }
    }
}
