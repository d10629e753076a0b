//! The SSD1619A, SSD1677 and SSD1680, from their datasheets.

mod ram;
mod waveform;

use core::time::Duration;
use std::format;
use std::vec::Vec;

use ram::{Plane, Ram};

use super::chip::{Family, Takes};
use super::config::temperature_bytes;
use super::ink::{Effect, Ink};
use super::panel::{Drive, Panel};
use super::{PlaneSwap, Rule};
use crate::sim::model::Model;

/// What the waveform register holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Loaded {
    Nothing,
    /// From OTP for display mode 1, with its duration.
    Full(Duration),
    /// From OTP for display mode 2.
    Differential,
}

#[derive(Debug)]
pub(super) struct Solomon {
    model: Model,
    ram: Ram,
    /// Unless the host has written command `32` since.
    loaded: Loaded,
    status: u8,
    crc: u16,
}

impl Solomon {
    pub fn new(model: Model) -> Self {
        let mut chip =
            Self { model, ram: Ram::new(model), loaded: Loaded::Nothing, status: 0, crc: 0 };
        chip.reset();
        chip
    }

    fn activate(&mut self, panel: &mut Panel) {
        let [stages] = panel.registers.get(0x22, [0xff]);
        let has = |bit: u8| stages & bit != 0;
        panel.work_millis(2);
        if has(0x40) && !core::mem::replace(&mut panel.is_powered, true) {
            panel.work_millis(95);
        }
        if has(0x20) {
            let is_internal = panel.registers.get(0x18, [0x48]) == [0x80];
            let sensed = if is_internal {
                Some(panel.config.millicelsius)
            } else {
                panel.config.external_millicelsius
            };
            for (index, byte) in sensed
                .map_or([0x7f, 0xf0], |value| temperature_bytes(value, 4))
                .into_iter()
                .enumerate()
            {
                panel.registers.set(0x1a, index, byte);
            }
        }
        if has(0x10) {
            self.load(panel, has(0x08));
        }
        if has(0x04) && panel.require_power("a refresh") {
            self.refresh(panel, has(0x08));
        }
        if has(0x02) && core::mem::take(&mut panel.is_powered) {
            panel.work_millis(140);
        }
    }

    fn load(&mut self, panel: &mut Panel, is_mode_2: bool) {
        let [celsius, _] = panel.registers.get(0x1a, [0x7f, 0xf0]);
        self.loaded = match celsius as i8 {
            _ if !panel.config.has_stored_waveform => Loaded::Nothing,
            // The reset value, 127.9 °C, is in no range.
            ..-40 | 120.. => Loaded::Nothing,
            _ if is_mode_2 && !panel.config.has_stored_partial_waveform => {
                panel
                    .report(Rule::NoWaveform, "the OTP has no waveform for display mode 2 to load");
                Loaded::Nothing
            }
            _ if is_mode_2 => Loaded::Differential,
            // Makers store their fast waveforms under impossible temperatures.
            80.. => Loaded::Full(panel.spec.fast_time),
            _ => Loaded::Full(panel.spec.full_time),
        };
        let rest: &[u8] = if self.model == Model::Ssd1619a { &[0x3a, 0x3b] } else { &[0x2c, 0x3f] };
        for &opcode in [0x32, 0x03, 0x04].iter().chain(rest) {
            panel.registers.unset(opcode);
        }
    }

    fn refresh(&mut self, panel: &mut Panel, is_mode_2: bool) {
        let Some((effects, duration)) = self.waveform(panel) else {
            return panel.report(
                Rule::NoWaveform,
                "a refresh was started with no waveform loaded; is a temperature sensor selected?",
            );
        };
        let [border] = panel.registers.get(0x3c, [0xc0]);
        let border = match (border >> 6, (border >> 4) & 3) {
            (0, _) => effects.get(usize::from(border & 3)).cloned(),
            (1, 1) => Some(Effect::reaching(Ink::BLACK, false)),
            (1, 2) => Some(Effect::reaching(Ink::WHITE, false)),
            (1, 3) if panel.spec.has_red => Some(Effect::reaching(Ink::RED, false)),
            _ => None,
        };

        let [last_low, last_high] = (self.ram.rows as u16 - 1).to_le_bytes();
        let [last_low, last_high, order] = panel.registers.get(0x01, [last_low, last_high, 0]);
        let gates = usize::from(u16::from_le_bytes([last_low, last_high])) + 1;
        let [uses, sources] = panel.registers.get(0x21, [0, 0]);
        // SSD1680 glass starts at source line 8, which is RAM column 0 only in the narrow mode.
        let first_column = if self.model == Model::Ssd1680 && sources & 0x80 == 0 { 8 } else { 0 };
        let is_reversed = order & 1 != 0 && self.model != Model::Ssd1677;
        let ram = &self.ram;
        let bit = |plane, usage: u8, x, y| {
            usize::from(usage & 4 == 0 && ram.bit(plane, x, y) != (usage & 8 != 0))
        };
        panel.refresh(
            &Drive { effects, border: border.unwrap_or_else(Effect::idle), duration },
            |source, gate| {
                let gate = gate ^ usize::from(order & 4 != 0);
                let turn =
                    if order & 2 != 0 { gate / 2 + gate % 2 * gates.div_ceil(2) } else { gate };
                let last = gates.checked_sub(turn + 1)?;
                let (x, y) = (source + first_column, if is_reversed { last } else { turn });
                Some(2 * bit(Plane::Red, uses >> 4, x, y) + bit(Plane::BlackAndWhite, uses, x, y))
            },
        );

        if is_mode_2 {
            let [.., options] = panel.registers.get(0x37, [0; 6]);
            let swap = match panel.config.plane_swap {
                PlaneSwap::None if options & 0x40 != 0 && self.model != Model::Ssd1619a => {
                    PlaneSwap::Swap
                }
                swap => swap,
            };
            swap.apply(&mut self.ram.red, &mut self.ram.black_and_white);
        }
    }

    fn waveform(&self, panel: &Panel) -> Option<(Vec<Effect>, Duration)> {
        if let Some(bytes) = panel.registers.written(0x32) {
            return Some(waveform::decode(panel, bytes));
        }
        let (black, white) = (Ink::BLACK, Ink::WHITE);
        match self.loaded {
            Loaded::Nothing => None,
            Loaded::Full(duration) => {
                let inks = if panel.spec.has_red {
                    [black, white, Ink::RED, Ink::RED]
                } else if self.model == Model::Ssd1619a {
                    // Its sheet knows tables 2 and 3 only as red ones.
                    [black, white, Ink::SMEARED, Ink::SMEARED]
                } else {
                    [black, white, black, white]
                };
                Some((inks.map(|ink| Effect::reaching(ink, true)).into(), duration))
            }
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

    fn deep_sleep(&mut self, panel: &mut Panel) {
        let [mode] = panel.registers.get(0x10, [0]);
        let can_keep_ram = self.model != Model::Ssd1677;
        if !matches!((mode, can_keep_ram), (0 | 3, _) | (1, true)) {
            panel.report(
                Rule::UndefinedValue,
                format!("deep sleep mode {mode:02x} is not defined for this chip"),
            );
        }
        if mode & 3 != 0 {
            panel.fall_asleep();
            if mode & 3 != 1 || !can_keep_ram {
                self.lose_ram(panel);
            }
        }
    }

    fn display_options(&self, panel: &Panel) -> Vec<u8> {
        let ([vcom], [a, b, c, d]) =
            (panel.registers.get(0x2c, [0]), panel.config.waveform_version.to_be_bytes());
        match self.model {
            Model::Ssd1619a => [0, vcom, 0, 0, 0, 0, c, d].into(),
            _ => [0, vcom, 0, 0, 0, 0, 0, a, b, c, d].into(),
        }
    }

    /// Sets or clears a bit of the status if the booster is on.
    fn detect(&mut self, panel: &mut Panel, bit: u8, is_set: bool) {
        if panel.require_power("a voltage detection") {
            self.status = if is_set { self.status | bit } else { self.status & !bit };
            panel.work_millis(10);
        }
    }
}

impl Family for Solomon {
    fn takes(&self, _: &Panel, opcode: u8) -> Option<Takes> {
        use Model::{Ssd1619a, Ssd1677, Ssd1680};
        Some(Takes::Parameters(match (opcode, self.model) {
            (0x24 | 0x26, _) | (0x25, Ssd1677) => return Some(Takes::Pixels),
            (0x1b | 0x27 | 0x2d | 0x2e | 0x2f | 0x35, _) | (0x0a, Ssd1677 | Ssd1680) => {
                return Some(Takes::Reply);
            }
            (0x2a | 0x30 | 0x36 | 0x39, _) | (0x08, Ssd1677 | Ssd1680) => return Some(Takes::Burn),
            (0x12 | 0x20 | 0x28 | 0x31 | 0x34 | 0x7f, _) | (0x14, Ssd1619a) => 0,
            (0x21 | 0x0f, Ssd1680) | (0x4e, Ssd1677) | (0x0f, Ssd1619a) => 2,
            (
                0x03 | 0x10 | 0x11 | 0x14 | 0x15 | 0x18 | 0x21 | 0x22 | 0x29 | 0x2c | 0x3c | 0x41
                | 0x46 | 0x47 | 0x4e,
                _,
            ) => 1,
            (0x3a | 0x3b | 0x74 | 0x7e, Ssd1619a) | (0x3f, Ssd1680) => 1,
            (0x0c, Ssd1677) => 5,
            (0x0c | 0x45, _) | (0x44 | 0x4d, Ssd1677) | (0x09, Ssd1677 | Ssd1680) => 4,
            (0x1a | 0x44 | 0x4f, _) | (0x2b, Ssd1677 | Ssd1680) => 2,
            (0x01 | 0x04 | 0x1c, _) => 3,
            (0x37, Ssd1619a) => 7,
            (0x37 | 0x38, _) => 10,
            (0x32, Ssd1619a) => 70,
            (0x32, Ssd1677) => 105,
            (0x32, _) => 153,
            _ => return None,
        }))
    }

    fn execute(&mut self, panel: &mut Panel, opcode: u8) -> Vec<u8> {
        match opcode {
            0x01 => {
                let last = u16::from_le_bytes(panel.registers.get(0x01, [0; 2]));
                if usize::from(last) >= self.ram.rows {
                    panel.report(
                        Rule::UndefinedValue,
                        format!("{} gates are more than the chip has", u32::from(last) + 1),
                    );
                }
            }
            0x10 => self.deep_sleep(panel),
            0x12 => {
                panel.halt();
                self.reset();
                panel.work_millis(2);
            }
            0x14 => self.detect(panel, 0x20, false),
            0x15 => {
                let [level] = panel.registers.get(0x15, [4]);
                self.detect(
                    panel,
                    0x10,
                    panel.config.supply_millivolts < 1900 + 100 * u16::from(level & 7),
                );
            }
            0x1c => panel.work_millis(2),
            0x20 => self.activate(panel),
            0x28 if panel.require_power("a VCOM measurement") => {
                if self.waveform(panel).is_none() {
                    panel.report(Rule::NoWaveform, "VCOM was sensed with no waveform loaded");
                }
                let [time] = panel.registers.get(0x29, [0x49]);
                panel.registers.set(
                    0x2c,
                    0,
                    (panel.config.vcom_millivolts / -25).clamp(0, 255) as u8,
                );
                panel.work(Duration::from_secs(u64::from(time & 15) + 1));
            }
            0x31 => {
                self.load(panel, false);
                panel.work_millis(2);
            }
            0x34 => {
                self.crc = panel.config.otp_crc();
                panel.work_millis(10);
            }
            0x46 | 0x47 => {
                let [pattern] = panel.registers.get(opcode, [0]);
                self.ram.fill(
                    &panel.registers,
                    if opcode == 0x46 { Plane::Red } else { Plane::BlackAndWhite },
                    pattern,
                );
                panel.work_millis(10);
            }
            0x4e | 0x4f => self.ram.move_to(&panel.registers, opcode),
            0x0a => return panel.registers.get(0x09, [0; 4]).into(),
            0x1b => return panel.registers.get(0x1a, [0x7f, 0xf0]).into(),
            0x27 => return self.ram.read(&panel.registers),
            0x2d => return self.display_options(panel),
            0x2e => return panel.config.otp_bytes().take(10).collect(),
            0x2f => return [self.status | (u8::from(panel.is_working()) << 2)].into(),
            0x35 => return self.crc.to_be_bytes().into(),
            _ => {}
        }
        Vec::new()
    }

    fn begin_pixels(&mut self, panel: &Panel, opcode: u8) -> usize {
        self.ram
            .begin(&panel.registers, if opcode == 0x26 { Plane::Red } else { Plane::BlackAndWhite })
    }

    fn pixel_byte(&mut self, byte: u8) {
        self.ram.write(byte);
    }

    fn reset(&mut self) {
        self.ram.reset();
        (self.loaded, self.status) =
            (Loaded::Nothing, if self.model == Model::Ssd1619a { 0x21 } else { 0x01 });
    }

    fn lose_ram(&mut self, panel: &mut Panel) {
        let len = self.ram.rows * self.ram.columns;
        (self.ram.black_and_white, self.ram.red) = (panel.noise(len), panel.noise(len));
    }
}
