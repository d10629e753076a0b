//! The Solomon chips, from their datasheets.

mod ram;
mod refresh;
mod waveform;

use core::time::Duration;
use std::format;
use std::vec::Vec;

use ram::{Plane, Ram};
use refresh::{Loaded, StoredSettings};

use super::Rule;
use super::config::temperature_bytes;
use super::family::Family;
use super::panel::Panel;
use super::sheet::Sheet;
use super::sheet::solomon::{PANELS_THAT_LOSE_RAM, Traits};

#[derive(Debug)]
pub(super) struct Solomon {
    traits: &'static Traits,
    ram: Ram,
    /// Unless the host has written command `32` since.
    loaded: Loaded,
    stored_settings: StoredSettings,
    status: u8,
    crc: u16,
}

impl Solomon {
    pub fn new(sheet: &Sheet, traits: &'static Traits) -> Self {
        Self {
            traits,
            ram: Ram::new(sheet, traits),
            loaded: Loaded::Nothing,
            stored_settings: StoredSettings::Absent,
            status: traits.reset_status,
            crc: 0,
        }
    }

    fn activate(&mut self, panel: &mut Panel) {
        let [stages] = panel.registers.get(0x22, [0xff]);
        let has = |bit: u8| stages & bit != 0;
        // On the chips with one plane this bit is an extra step that shows nothing.
        let is_mode_2 = has(0x08) && !self.traits.has_one_plane();
        panel.work_millis(2);
        if has(0x40) && !core::mem::replace(&mut panel.is_powered, true) {
            panel.work_millis(95);
        }
        if has(0x20) {
            // Many drivers never select the sensor, so their modules must start up with the internal one.
            let at_start = if self.traits.has_initial_code { 0x80 } else { 0x48 };
            let is_internal = panel.registers.get(0x18, [at_start]) == [0x80];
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
            self.load(panel, is_mode_2);
        }
        let has_gate = self.traits.has_gate_at_reset
            || self.stored_settings != StoredSettings::Absent
            || panel.registers.written(0x03).is_some();
        if has(0x40) && !has_gate {
            panel.report(
                Rule::UndefinedValue,
                "the booster was started with the gate voltage of a reset, which is outside the chip's table",
            );
        }
        if has(0x04) && panel.require_power("a refresh") {
            self.refresh(panel, is_mode_2);
        }
        if has(0x02) && core::mem::take(&mut panel.is_powered) {
            panel.work_millis(140);
        }
    }

    fn deep_sleep(&mut self, panel: &mut Panel) {
        let [mode] = panel.registers.get(0x10, [0]);
        if !self.traits.sleep_modes.contains(&mode) {
            panel.report(
                Rule::UndefinedValue,
                format!("deep sleep mode {mode:02x} is not defined for this chip"),
            );
        }
        if mode & 3 != 0 {
            panel.fall_asleep();
            let can_keep_ram =
                self.traits.can_keep_ram && !PANELS_THAT_LOSE_RAM.contains(&panel.spec.name);
            if mode & 3 != 1 || !can_keep_ram {
                self.lose_ram(panel);
            }
        }
    }

    fn display_options(&self, panel: &Panel) -> Vec<u8> {
        let ([vcom], [a, b, c, d]) =
            (panel.registers.get(0x2c, [0]), panel.config.waveform_version.to_be_bytes());
        match self.traits.has_short_options {
            true => [0, vcom, 0, 0, 0, 0, c, d].into(),
            false => [0, vcom, 0, 0, 0, 0, 0, a, b, c, d].into(),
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
    fn execute(&mut self, panel: &mut Panel, opcode: u8) -> Vec<u8> {
        match opcode {
            0x01 => {
                let (gates, _) = self.gates(panel);
                if gates > self.ram.rows {
                    panel.report(
                        Rule::UndefinedValue,
                        format!("{gates} gates are more than the chip has"),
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
                if self.waveform(panel, false).is_none() {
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
            0x1b => {
                self.stored_settings.use_up();
                return panel.registers.get(0x1a, [0x7f, 0xf0]).into();
            }
            0x27 => return self.ram.read(&panel.registers),
            0x2d => return self.display_options(panel),
            0x2e => return panel.config.otp_bytes().take(10).collect(),
            0x2f => return [self.status | (u8::from(panel.is_working()) << 2)].into(),
            0x35 => return self.crc.to_be_bytes().into(),
            _ => {}
        }
        Vec::new()
    }

    fn begin_pixels(&mut self, panel: &mut Panel, opcode: u8) -> usize {
        self.ram
            .begin(&panel.registers, if opcode == 0x26 { Plane::Red } else { Plane::BlackAndWhite })
    }

    fn pixel_byte(&mut self, byte: u8) {
        self.ram.write(byte);
    }

    fn reset(&mut self) {
        self.ram.reset();
        (self.loaded, self.status) = (Loaded::Nothing, self.traits.reset_status);
        self.stored_settings = StoredSettings::Absent;
    }

    fn lose_ram(&mut self, panel: &mut Panel) {
        let len = self.ram.rows * self.ram.columns;
        (self.ram.black_and_white, self.ram.red) = (panel.noise(len), panel.noise(len));
    }
}
