//! The UC8276, UC8253 and UC8159, from their panels' sheets.

mod ram;
mod waveform;

use core::time::Duration;
use std::format;
use std::vec::Vec;

use ram::{Ram, Region};

use super::Rule;
use super::chip::{Family, Takes};
use super::config::temperature_bytes;
use super::panel::Panel;
use crate::sim::model::Model;

#[derive(Debug)]
pub(super) struct UltraChip {
    model: Model,
    ram: Ram,
    is_windowed: bool,
    /// The flash is a chip of its own, which a reset does not reach.
    is_flash_asleep: bool,
    holds_stored_settings: bool,
    measured_vcom: u8,
}

impl UltraChip {
    pub fn new(model: Model) -> Self {
        Self {
            model,
            ram: Ram::new(model),
            is_windowed: false,
            is_flash_asleep: false,
            holds_stored_settings: false,
            measured_vcom: 0,
        }
    }

    /// The first byte of `00`.
    fn panel_flags(&self, panel: &Panel) -> u8 {
        panel.registers.get(0x00, [if self.model == Model::Uc8159 { 0x07 } else { 0x0f }])[0]
    }

    /// The sources and gates in use.
    fn size(&self, panel: &Panel) -> (usize, usize) {
        let presets = match self.model {
            Model::Uc8276 => [(400, 300), (320, 300), (320, 240), (200, 300)],
            Model::Uc8253 => [(120, 240), (160, 320), (200, 400), (240, 480)],
            _ => [(640, 480), (600, 450), (640, 448), (600, 448)],
        };
        let (width, height) = match (self.model, panel.registers.written(0x61)) {
            (Model::Uc8253, Some(&[width, high, low])) => (word(0, width), word(high, low)),
            (_, Some(&[width_high, width_low, high, low])) => {
                (word(width_high, width_low), word(high, low))
            }
            _ => {
                presets.get(usize::from(self.panel_flags(panel) >> 6)).copied().unwrap_or_default()
            }
        };
        let width = if self.model == Model::Uc8159 { width & !1 } else { width & !7 };
        (width.min(self.ram.width), height.min(self.ram.height))
    }

    /// What writes and refreshes are confined to.
    fn region(&self, panel: &Panel) -> Region {
        if !self.is_windowed {
            let (width, height) = self.size(panel);
            return Region { columns: 0..width, rows: 0..height };
        }
        let [a, b, c, d, e, f, g, h] = panel.registers.get(0x90, [0; 8]);
        let (left, right, top, bottom) = match self.model {
            Model::Uc8253 => (word(0, a), word(0, b), word(c, d), word(e, f)),
            _ => (word(a, b), word(c, d), word(e, f), word(g, h)),
        };
        Region {
            columns: left & 0x3f8..(right & 0x3ff | 7) + 1,
            rows: top & 0x1ff..(bottom & 0x1ff) + 1,
        }
    }

    fn power(panel: &mut Panel, on: bool) {
        // With nothing to do, BUSY does not fall.
        if core::mem::replace(&mut panel.is_powered, on) != on {
            panel.work_millis(if on { 80 } else { 40 });
        }
    }

    fn refresh(&mut self, panel: &mut Panel) {
        if !panel.require_power("a refresh") {
            return;
        }
        let flags = self.panel_flags(panel);
        // UC8253, pages 43 and 52: a stored waveform is copied to the registers, with its settings.
        if self.model != Model::Uc8159 && flags & 0x20 == 0 && panel.config.has_stored_waveform {
            for opcode in [0x01, 0x20, 0x21, 0x22, 0x23, 0x24, 0x2a, 0x30, 0x82] {
                panel.registers.unset(opcode);
            }
            self.holds_stored_settings = true;
        } else if self.holds_stored_settings
            && [0x01, 0x30, 0x82].iter().any(|&opcode| panel.registers.written(opcode).is_none())
        {
            panel.report(
                Rule::LeftoverSettings,
                "a register waveform ran on settings that a stored refresh left behind",
            );
        }
        let drive = match waveform::select(panel, flags, self.is_flash_asleep) {
            Ok(drive) => drive,
            Err(reason) => {
                panel.work_millis(3);
                return panel.report(
                    Rule::NoWaveform,
                    format!("a refresh was started with no waveform: {reason}"),
                );
            }
        };
        let ((width, height), region, ram) = (self.size(panel), self.region(panel), &self.ram);
        let [first_source, gate_high, gate_low] =
            if self.model == Model::Uc8253 { panel.registers.get(0x65, [0; 3]) } else { [0; 3] };
        panel.refresh(&drive, |source, gate| {
            let place = |line: usize, first: usize, len: usize, ascends: bool| {
                let line = line.checked_sub(first).filter(|&line| line < len)?;
                Some(if ascends { line } else { len - 1 - line })
            };
            let x = place(source, first_source.into(), width, flags & 0x04 != 0)?;
            let y = place(gate, word(gate_high, gate_low), height, flags & 0x08 != 0)?;
            (region.columns.contains(&x) && region.rows.contains(&y)).then(|| ram.value(x, y))
        });
        if self.model != Model::Uc8159 && flags & 0x10 != 0 {
            panel.config.plane_swap.apply(&mut self.ram.first, &mut self.ram.second);
        }
    }

    fn deep_sleep(&mut self, panel: &mut Panel) {
        panel.fall_asleep();
        self.lose_ram(panel);
    }

    fn run_auto_sequence(&mut self, panel: &mut Panel, then_sleeps: bool) {
        Self::power(panel, true);
        self.refresh(panel);
        Self::power(panel, false);
        if then_sleeps {
            self.deep_sleep(panel);
        }
    }

    fn temperature(&self, panel: &Panel) -> [u8; 2] {
        let [selection] = panel.registers.get(0x41, [0]);
        let (step, fraction_bits) = if self.model == Model::Uc8159 { (500, 1) } else { (1000, 0) };
        let offset = i32::from((selection << 4) as i8 >> 4) * step;
        match (selection & 0x80 != 0, panel.config.external_millicelsius) {
            (false, _) => {
                let [degrees, fraction] = temperature_bytes(
                    panel.config.millicelsius.saturating_add(offset),
                    fraction_bits,
                );
                // The UC8159's eight bits start at bit 6, and end with the half degree.
                [if self.model == Model::Uc8159 { degrees & 0x7f } else { degrees }, fraction]
            }
            (true, Some(external)) => temperature_bytes(external.saturating_add(offset), 3),
            (true, None) => [0xff, 0xe0],
        }
    }

    fn status(&self, panel: &Panel) -> u8 {
        let lacks_sensor = panel.registers.get(0x41, [0])[0] & 0x80 != 0
            && panel.config.external_millicelsius.is_none();
        let flags = [
            self.is_windowed,
            lacks_sensor,
            true,
            self.ram.is_complete(),
            panel.is_powered,
            !panel.is_powered,
            !panel.is_working(),
        ];
        flags.into_iter().fold(0, |bits, flag| (bits << 1) | u8::from(flag))
    }

    fn measure_vcom(&mut self, panel: &mut Panel) {
        let [setting] = panel.registers.get(0x80, [0x10]);
        if setting & 1 != 0 && panel.require_power("a VCOM measurement") {
            let millivolts = panel.config.vcom_millivolts;
            let code =
                if self.model == Model::Uc8159 { millivolts / -50 } else { millivolts / -100 - 1 };
            self.measured_vcom = code.clamp(0, 0x7f) as u8;
            let seconds = [3, 5, 8, 10].get(usize::from((setting >> 4) & 3)).copied();
            panel.work(Duration::from_secs(seconds.unwrap_or(5)));
        }
    }

    fn answer(&mut self, panel: &mut Panel, opcode: u8) -> Vec<u8> {
        if matches!(opcode, 0x40 | 0x43 | 0x44 | 0x51 | 0x72) {
            panel.work_millis(5);
        }
        let [low, middle, high, _] = panel.config.waveform_version.to_le_bytes();
        match (opcode, self.model) {
            (0x11, _) => {
                let is_complete = self.ram.is_complete();
                if is_complete {
                    self.refresh(panel);
                }
                [u8::from(is_complete) << 7].into()
            }
            (0x40, _) => self.temperature(panel).into(),
            (0x43, _) => panel
                .config
                .external_millicelsius
                .map_or([0xff; 2], |value| temperature_bytes(value, 3))
                .into(),
            (0x44, _) => [panel.config.is_glass_intact.into()].into(),
            (0x51, _) => {
                let level = 2200 + 100 * u16::from(panel.registers.get(0xe4, [3])[0] & 3);
                [(panel.config.supply_millivolts >= level).into()].into()
            }
            (0x70, Model::Uc8159) if self.is_flash_asleep => [0xff; 2].into(),
            (0x70, Model::Uc8159) => [low, middle].into(),
            (0x70, model) => {
                [0xff, if model == Model::Uc8276 { 0x07 } else { 0x09 }, low, middle, high].into()
            }
            (0x71, _) => [self.status(panel)].into(),
            (0x72, _) => panel.config.otp_crc().to_be_bytes().into(),
            (0x81, _) => [self.measured_vcom].into(),
            (0xa2, model) => {
                let len = if model == Model::Uc8253 { 0x2000 } else { 0x1000 };
                core::iter::once(0).chain(panel.config.otp_bytes().take(len)).collect()
            }
            _ => Vec::new(),
        }
    }
}

impl Family for UltraChip {
    fn takes(&self, panel: &Panel, opcode: u8) -> Option<Takes> {
        use Model::{Uc8159, Uc8253, Uc8276};
        Some(Takes::Parameters(match (opcode, self.model) {
            (0x10, _) | (0x13, Uc8276 | Uc8253) => return Some(Takes::Pixels),
            (0x11 | 0x40 | 0x43 | 0x51 | 0x70 | 0x71 | 0x81, _)
            | (0xa2, Uc8276 | Uc8253)
            | (0x44 | 0x72, Uc8253) => {
                return Some(Takes::Reply);
            }
            (0xa0 | 0xa1, Uc8276 | Uc8253) | (0xa3, Uc8253) => return Some(Takes::Burn),
            (0x20 | 0x22..=0x24, Uc8276 | Uc8253) => return Some(Takes::Either(42, 56)),
            (0x21, Uc8276 | Uc8253) => 42,
            (0x20, Uc8159) => 220,
            (0x21..=0x28, Uc8159) => 260,
            (0x29, Uc8159) => 200,
            (0xab | 0xb9, Uc8159) if panel.registers.get(0x65, [0]) == [1] => 0,
            (0x02 | 0x04 | 0x12 | 0x91 | 0x92, _) | (0x05, Uc8276 | Uc8253) => 0,
            (0x03 | 0x07 | 0x30 | 0x41 | 0x50 | 0x60 | 0x80 | 0x82 | 0xe3 | 0xe5, _) => 1,
            (0x13 | 0x65, Uc8159) | (0x17 | 0xe0, Uc8276 | Uc8253) | (0xe4, Uc8253) => 1,
            (0x00, _) => 2,
            (0x06 | 0x42, _) | (0x61 | 0x65, Uc8253) => 3,
            (0x61, _) | (0x01, Uc8159) => 4,
            (0x01, _) | (0x2a, Uc8253) => 5,
            (0x90, Uc8253) => 7,
            (0x90, _) => 9,
            _ => return None,
        }))
    }

    fn execute(&mut self, panel: &mut Panel, opcode: u8) -> Vec<u8> {
        let [parameter] = panel.registers.get(opcode, [0]);
        match (opcode, parameter) {
            (0x00, flags) if flags & 1 == 0 => {
                panel.halt();
                self.reset();
                panel.work_millis(1);
            }
            (0x02 | 0x04, _) => Self::power(panel, opcode == 0x04),
            (0x07, 0xa5) => self.deep_sleep(panel),
            (0x17, 0xa5 | 0xa7) => self.run_auto_sequence(panel, parameter == 0xa7),
            (0x07 | 0x17, _) => {
                panel.report(
                    Rule::UndefinedValue,
                    format!("command {opcode:02x} has the wrong check code {parameter:02x}"),
                );
            }
            (0x12, _) => self.refresh(panel),
            (0x13, 0x10..) | (0x42, _) => panel.work_millis(5),
            (0x80, _) => self.measure_vcom(panel),
            (0x91 | 0x92, _) => self.is_windowed = opcode == 0x91,
            // Whether these reach the flash under the panel's own CS is unknown, so assume the worst.
            (0xab | 0xb9, _) => self.is_flash_asleep = opcode == 0xb9,
            _ => return self.answer(panel, opcode),
        }
        Vec::new()
    }

    fn begin_pixels(&mut self, panel: &Panel, opcode: u8) -> usize {
        self.ram.begin(self.region(panel), opcode == 0x13)
    }

    fn pixel_byte(&mut self, byte: u8) {
        self.ram.write(byte);
    }

    fn reset(&mut self) {
        (self.is_windowed, self.holds_stored_settings) = (false, false);
        self.ram.reset();
    }

    fn lose_ram(&mut self, panel: &mut Panel) {
        (self.ram.first, self.ram.second) =
            (panel.noise(self.ram.plane_len()), panel.noise(self.ram.plane_len()));
    }
}

fn word(high: u8, low: u8) -> usize {
    u16::from_be_bytes([high, low]).into()
}
