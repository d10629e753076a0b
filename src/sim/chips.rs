//! The chips of one panel, of which large glass has two or four: where each sits, and what it hears.

use core::time::Duration;
use std::vec::Vec;

use embedded_graphics_core::geometry::Size;
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::decoder::Decoder;
use super::panel::Panel;
use super::spec::Spec;
use super::{RefreshRecord, Rule, Snapshot, Violation};
use crate::panels::Tiling;

/// The opcodes with which the first SSD1683 of a cascade addresses its RAM. The second has them with bit 7 set.
const RAM_OPCODES: [u8; 9] = [0x11, 0x24, 0x26, 0x44, 0x45, 0x46, 0x47, 0x4e, 0x4f];
/// Chips 1 and 3 have the clock and the booster, and chips 2 and 4 run on theirs.
const MASTERS: u8 = 0b0101;

#[derive(Debug)]
pub(super) struct Chip {
    pub panel: Panel,
    pub decoder: Decoder,
    /// The top left pixel of its part of the glass.
    corner: (usize, usize),
    /// Its count of refreshes when all chips were last idle.
    refreshes: u64,
}

impl Chip {
    fn new(spec: Spec, corner: (usize, usize)) -> Self {
        let mut panel = Panel::new(spec);
        Self { decoder: Decoder::new(&mut panel), panel, corner, refreshes: 0 }
    }

    fn refresh_count(&self) -> u64 {
        self.panel.last_refresh.as_ref().map_or(0, |refresh| refresh.number)
    }
}

#[derive(Debug)]
pub(super) struct Chips {
    pub first: Chip,
    others: Vec<Chip>,
    pub tiling: Tiling,
    size: Size,
    /// On glass with one select, a bit for each chip that the latest command went to.
    listening: u8,
    /// What `A2` has chosen, and whether its parameter comes next.
    chosen: (u8, bool),
}

impl Chips {
    pub fn new(glass: Spec, tiling: Tiling) -> Self {
        let (width, height) = (glass.width / 2, glass.height / 2);
        let (left, right) = match tiling {
            Tiling::OneChip => (glass, glass),
            // Source 0 of each chip is at the outer edge.
            Tiling::Cascade | Tiling::ChosenByCommand => {
                let left = Spec { width, has_folded_gates: tiling != Tiling::Cascade, ..glass };
                (left, Spec { has_reversed_sources: true, ..left })
            }
            Tiling::TwoSelects => (Spec { width, ..glass }, Spec { width, ..glass }),
            Tiling::FourSelects => {
                (Spec { width: 648, height, ..glass }, Spec { width: 656, height, ..glass })
            }
        };
        let turned = |spec| Spec { has_reversed_gates: true, has_reversed_sources: true, ..spec };
        let (top, others) = match tiling {
            Tiling::OneChip => (0, Vec::new()),
            Tiling::FourSelects => {
                let places =
                    [(right, (648, height)), (turned(right), (648, 0)), (turned(left), (0, 0))];
                (height, places.map(|(spec, corner)| Chip::new(spec, corner)).into())
            }
            _ => (0, std::vec![Chip::new(right, (width, 0))]),
        };
        let size = Size::new(glass.width as u32, glass.height as u32);
        Self {
            first: Chip::new(left, (0, top)),
            others,
            tiling,
            size,
            listening: 1,
            chosen: (3, false),
        }
    }

    /// A bit for each select line.
    pub fn selects(&self) -> u8 {
        match self.tiling {
            Tiling::TwoSelects => 0b11,
            Tiling::FourSelects => 0b1111,
            _ => 1,
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Chip> {
        core::iter::once(&self.first).chain(&self.others)
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Chip> {
        core::iter::once(&mut self.first).chain(&mut self.others)
    }

    /// Those whose bits are set.
    pub fn among(&mut self, chips: u8) -> impl Iterator<Item = &mut Chip> {
        (0..)
            .zip(self.iter_mut())
            .filter(move |(bit, _)| (chips >> bit) & 1 != 0)
            .map(|(_, chip)| chip)
    }

    #[inline]
    pub fn advance(&mut self, time: Duration) {
        self.first.panel.advance(time);
        if self.others.is_empty() {
            return;
        }
        self.others.iter_mut().for_each(|chip| chip.panel.advance(time));
        let has_refreshed = |chip: &Chip| chip.refresh_count() != chip.refreshes;
        if self.iter().any(has_refreshed) && !self.iter().any(|chip| chip.panel.is_working()) {
            if !self.iter().all(has_refreshed) {
                self.first
                    .panel
                    .report(Rule::ChipsOutOfStep, "a refresh reached only some of the chips");
            }
            self.iter_mut().for_each(|chip| chip.refreshes = chip.refresh_count());
        }
    }

    pub fn finish_work(&mut self) {
        let longest = self.iter().map(|chip| chip.panel.work_left()).max();
        self.advance(longest.unwrap_or_default());
    }

    /// `selected` has a bit for each select line that is low.
    pub fn command(&mut self, selected: u8, mut opcode: u8, is_halted: bool) {
        let mut chips = match self.tiling {
            Tiling::Cascade if RAM_OPCODES.contains(&(opcode & 0x7f)) => {
                let chip = 1 << (opcode >> 7);
                opcode &= 0x7f;
                chip
            }
            Tiling::Cascade => 0b11,
            Tiling::ChosenByCommand if opcode == 0xa2 => 0b11,
            Tiling::ChosenByCommand => self.chosen.0,
            _ => selected,
        };
        self.chosen.1 = self.tiling == Tiling::ChosenByCommand && opcode == 0xa2;
        if !self.others.is_empty() && !self.first.panel.spec.sheet.is_solomon() {
            match opcode {
                0x02 | 0x04 => chips |= (chips & MASTERS) << 1,
                0x12 | 0x17 => chips &= !(self.masters_without_clock_output() << 1),
                _ => {}
            }
        }
        self.listening = chips;
        for chip in self.among(chips) {
            chip.decoder.command(&mut chip.panel, opcode, is_halted);
        }
    }

    /// Bit 0 of `E0` gives the second chip of a pair its clock.
    fn masters_without_clock_output(&self) -> u8 {
        let is_off = |chip: &Chip| chip.panel.registers.get(0xe0, [0])[0] & 1 == 0;
        (0..).zip(self.iter()).map(|(bit, chip)| u8::from(is_off(chip)) << bit).sum::<u8>()
            & MASTERS
    }

    #[inline]
    pub fn data(&mut self, selected: u8, byte: u8) {
        if self.others.is_empty() {
            return self.first.decoder.data(&mut self.first.panel, byte);
        }
        if core::mem::take(&mut self.chosen.1) {
            self.chosen.0 = if byte & 3 == 0 { 3 } else { byte & 3 };
        }
        let chips = if self.selects() == 1 { self.listening } else { selected };
        self.among(chips).for_each(|chip| chip.decoder.data(&mut chip.panel, byte));
    }

    pub fn has_asked(&mut self, selected: u8) -> bool {
        self.among(selected).any(|chip| chip.decoder.has_asked())
    }

    pub fn read(&mut self, selected: u8) -> u8 {
        if selected.count_ones() > 1 {
            self.first.panel.report(Rule::NothingToRead, "several chips were read at once");
        }
        self.among(selected).next().map_or(0xff, |chip| chip.decoder.read(&mut chip.panel))
    }

    pub fn reset(&mut self) {
        let partly_asleep = self.partly_asleep();
        self.first.panel.violations.extend(partly_asleep);
        self.iter_mut().for_each(|chip| chip.decoder.reset(&mut chip.panel));
        self.chosen = (3, false);
    }

    pub fn lose_ram(&mut self) {
        self.iter_mut().for_each(|chip| chip.decoder.family.lose_ram(&mut chip.panel));
    }

    fn partly_asleep(&self) -> Option<Violation> {
        let first = &self.first.panel;
        let differ = self.others.iter().any(|chip| chip.panel.is_asleep != first.is_asleep);
        differ.then(|| {
            first
                .violation(Rule::ChipsOutOfStep, "deep sleep reached only some of the chips".into())
        })
    }

    pub fn violations(&self) -> Vec<Violation> {
        let mut all = Vec::<Violation>::new();
        for Chip { panel, decoder, .. } in self.iter() {
            let is_left_on = panel.is_powered && !panel.is_working();
            let left_on = is_left_on
                .then(|| panel.violation(Rule::BoosterLeftOn, "the booster was left on".into()));
            let own =
                panel.violations.iter().cloned().chain(decoder.unfinished(panel)).chain(left_on);
            // A mistake that several chips heard counts once.
            let new: Vec<_> = own.filter(|violation| !all.contains(violation)).collect();
            all.extend(new);
        }
        all.extend(self.partly_asleep());
        all
    }

    /// That of the first chip, but it has flashed if any chip's part has.
    pub fn last_refresh(&self) -> Option<RefreshRecord> {
        let mut record = self.first.panel.last_refresh.clone()?;
        record.flashed |=
            self.others.iter().flat_map(|chip| &chip.panel.last_refresh).any(|it| it.flashed);
        Some(record)
    }

    pub fn snapshot(&self) -> Snapshot {
        let width = self.size.width as usize;
        let mut pixels = std::vec![Rgb888::WHITE; width * self.size.height as usize];
        for Chip { panel, corner: (left, top), .. } in self.iter() {
            for (row, own) in pixels.chunks_mut(width).skip(*top).zip(panel.rows()) {
                row.iter_mut().skip(*left).zip(own).for_each(|(pixel, color)| *pixel = color);
            }
        }
        Snapshot::new(self.size, pixels)
    }
}
