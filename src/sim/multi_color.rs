//! The chips of glass with four inks or more.

use core::ops::Range;
use std::format;
use std::vec::Vec;

use super::Rule;
use super::family::{Family, scanned};
use super::ink::{Effect, Ink, Tint};
use super::panel::{Drive, Panel};
use super::sheet::Takes;
use super::spec::Spec;
use crate::color::Inks;

#[derive(Debug, Default)]
pub(super) struct MultiColor {
    /// A code for each source and gate of the chip.
    ram: Vec<u8>,
    stride: usize,
    depth: usize,
    /// What plane `10` fills, and how many pixels it has had.
    columns: Range<usize>,
    rows: Range<usize>,
    written: usize,
    is_fast: bool,
    /// Whether there has been a refresh since the booster was last off.
    has_refreshed: bool,
}

fn word(high: u8, low: u8) -> usize {
    u16::from_be_bytes([high, low]).into()
}

/// The ink of each code, where it has one.
fn inks(spec: &Spec) -> Vec<Option<Ink>> {
    use Tint::*;
    let tints = match spec.inks {
        // Only the glass of this chip has a known cleaning code.
        Inks::Acep => [Green, Blue, Red, Yellow, Orange]
            .map(Some)
            .into_iter()
            .chain([(spec.sheet.name == "SPD1656").then_some(Taupe)])
            .collect(),
        Inks::Spectra => std::vec![Some(Yellow), Some(Red), None, Some(Blue), Some(Green)],
        _ => std::vec![Some(Yellow), Some(Red)],
    };
    let mut inks = std::vec![Some(Ink::BLACK), Some(Ink::WHITE)];
    inks.extend(tints.into_iter().map(|tint| tint.map(Ink::tinted)));
    inks.resize(16, None);
    inks
}

impl MultiColor {
    pub fn new(spec: &Spec) -> Self {
        Self {
            stride: spec.sheet.sources,
            depth: if spec.inks == Inks::FourColor { 2 } else { 4 },
            ..Self::default()
        }
    }

    /// Without `61` the module's OTP has the size.
    fn size(&self, panel: &Panel) -> (usize, usize) {
        let (width, height) = match panel.registers.written(0x61) {
            Some(&[width, high, low]) => (width.into(), word(high, low)),
            // This chip counts its rows in pairs.
            Some(&[a, b, c, d]) if panel.spec.sheet.name == "EL133UF1" => {
                (word(a, b) / 2, word(c, d) * 2)
            }
            Some(&[a, b, c, d]) => (word(a, b), word(c, d)),
            _ => (panel.spec.width.next_multiple_of(8), panel.spec.height),
        };
        (
            width.next_multiple_of(8 / self.depth).min(self.stride),
            height.min(panel.spec.sheet.gates),
        )
    }

    /// What `83` confines the plane and the refresh to.
    fn region(&self, panel: &Panel) -> (Range<usize>, Range<usize>) {
        let (width, height) = self.size(panel);
        match panel.registers.get(0x83, [0; 9]) {
            [a, b, c, d, e, f, g, h, 1] => (
                word(a, b) & !3..((word(c, d) | 3) + 1).min(width),
                word(e, f)..(word(g, h) + 1).min(height),
            ),
            _ => (0..width, 0..height),
        }
    }

    fn power(&mut self, panel: &mut Panel, on: bool) {
        if panel.switch_booster(on) {
            self.has_refreshed = false;
        }
    }

    fn refresh(&mut self, panel: &mut Panel) {
        if !panel.require_power("a refresh") {
            return;
        }
        if !panel.config.has_stored_waveform {
            panel.work_millis(3);
            return panel.report(
                Rule::NoWaveform,
                "a refresh was started with no waveform: none is stored in the panel",
            );
        }
        if core::mem::replace(&mut self.has_refreshed, true) {
            panel.report(
                Rule::BoosterLeftOn,
                "the last refresh had no power-off after it, which spoils the colours of this one",
            );
        }
        let (inks, (width, height), (columns, rows)) =
            (inks(&panel.spec), self.size(panel), self.region(panel));
        let ([flags], [border], [a, b, c, d]) = (
            panel.registers.get(0x00, [0x0f]),
            panel.registers.get(0x50, [0x37]),
            panel.registers.get(0x65, [0; 4]),
        );
        let undefined = core::cell::Cell::new(None);
        let effect = |ink: &Option<Ink>| Effect::reaching(ink.unwrap_or(Ink::SMEARED), true);
        let drive = Drive {
            effects: inks.iter().map(effect).collect(),
            border: inks
                .get(usize::from(border >> 5))
                .filter(|ink| ink.is_some())
                .map_or_else(Effect::idle, effect),
            duration: if self.is_fast { panel.spec.fast_time } else { panel.spec.full_time },
        };
        panel.refresh(drive, |source, gate| {
            let x = scanned(source, word(a, b), width, flags & 0x04 != 0)
                .filter(|x| columns.contains(x))?;
            let y = scanned(gate, word(c, d), height, flags & 0x08 != 0)
                .filter(|y| rows.contains(y))?;
            let code = usize::from(*self.ram.get(y * self.stride + x)?);
            if inks.get(code) == Some(&None) {
                undefined.set(Some(code));
            }
            Some(code)
        });
        if let Some(code) = undefined.get() {
            panel.report(
                Rule::UndefinedValue,
                format!("this glass has no colour for the pixel code {code}"),
            );
        }
    }

    fn deep_sleep(&mut self, panel: &mut Panel) {
        panel.fall_asleep();
        self.lose_ram(panel);
    }
}

impl Family for MultiColor {
    /// Each maker has registers of its own, so no command is unknown.
    fn also_takes(&self, _: &Panel, _: u8) -> Option<Takes> {
        Some(Takes::Anything)
    }

    fn execute(&mut self, panel: &mut Panel, opcode: u8) -> Vec<u8> {
        let [parameter] = panel.registers.get(opcode, [0]);
        match (opcode, parameter) {
            (0x00, flags) if flags & 1 == 0 => {
                panel.halt();
                self.reset();
            }
            (0x02 | 0x04, _) => self.power(panel, opcode == 0x04),
            (0x07, 0xa5) => self.deep_sleep(panel),
            (0x12, _) => self.refresh(panel),
            (0x17, 0xa5 | 0xa7) => {
                self.power(panel, true);
                self.refresh(panel);
                self.power(panel, false);
                if parameter == 0xa7 {
                    self.deep_sleep(panel);
                }
            }
            (0xa5, _) => {
                self.is_fast = panel.registers.get(0xe0, [0])[0] & 2 != 0;
                panel.work_millis(20);
            }
            _ => {}
        }
        Vec::new()
    }

    fn begin_pixels(&mut self, panel: &mut Panel, _: u8) -> usize {
        ((self.columns, self.rows), self.written) = (self.region(panel), 0);
        // `61` may name more gates than the glass has, and those need no data.
        self.columns.len() * self.depth / 8 * self.rows.len().min(panel.spec.height)
    }

    fn pixel_byte(&mut self, byte: u8) {
        // A row is whole bytes.
        let width = self.columns.len().max(1);
        let (row, column) = (self.written / width, self.written % width);
        let start = (self.rows.start + row) * self.stride + self.columns.start + column;
        let count = 8 / self.depth;
        self.written += count;
        let codes = self.ram.get_mut(start..start + count).filter(|_| row < self.rows.len());
        let mut rest = byte;
        for code in codes.unwrap_or_default() {
            (*code, rest) = (rest >> (8 - self.depth), rest << self.depth);
        }
    }

    fn reset(&mut self) {
        (self.is_fast, self.has_refreshed) = (false, false);
    }

    fn lose_ram(&mut self, panel: &mut Panel) {
        self.ram = panel.noise(self.stride * panel.spec.sheet.gates);
        self.ram.iter_mut().for_each(|code| *code &= 3);
    }
}
