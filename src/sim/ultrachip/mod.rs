//! The UltraChips and their clones, from their sheets.

mod geometry;
mod ram;
mod tables;
mod waveform;

use core::time::Duration;
use std::format;
use std::vec::Vec;

use ram::{Ram, Region};

use super::config::temperature_bytes;
use super::family::{Family, scanned};
use super::panel::Panel;
use super::sheet::ultrachip::{Pixels, Revision, Sensor, Traits};
use super::sheet::{Sheet, Takes};
use super::{PlaneSwap, Rule};

#[derive(Debug)]
pub(super) struct UltraChip {
    traits: &'static Traits,
    ram: Ram,
    is_windowed: bool,
    /// The flash is a chip of its own, which a reset does not reach.
    is_flash_asleep: bool,
    holds_stored_settings: bool,
    are_planes_exchanged: bool,
    measured_vcom: u8,
}

impl UltraChip {
    pub fn new(sheet: &Sheet, traits: &'static Traits) -> Self {
        Self {
            traits,
            ram: Ram::new(sheet, if traits.pixels == Pixels::Codes { 2 } else { 8 }),
            is_windowed: false,
            is_flash_asleep: false,
            holds_stored_settings: false,
            are_planes_exchanged: false,
            measured_vcom: 0,
        }
    }

    fn has_codes(&self) -> bool {
        self.traits.pixels == Pixels::Codes
    }

    /// The first byte of `00`.
    fn panel_flags(&self, panel: &Panel) -> u8 {
        panel.registers.get(0x00, [self.traits.reset_flags])[0]
    }

    fn refresh(&mut self, panel: &mut Panel) {
        self.refresh_within(panel, self.region(panel));
    }

    fn refresh_within(&mut self, panel: &mut Panel, region: Region) {
        if !panel.require_power("a refresh") {
            return;
        }
        let flags = self.panel_flags(panel);
        // UC8253, pages 43 and 52: a stored waveform is copied to the registers, with its settings.
        if self.traits.copies_settings && flags & 0x20 == 0 && panel.config.has_stored_waveform {
            for opcode in [0x01, 0x20, 0x21, 0x22, 0x23, 0x24, 0x2a, 0x30, 0x82] {
                panel.registers.unset(opcode);
            }
            self.holds_stored_settings = true;
        } else if self.holds_stored_settings && self.leaves_a_stored_setting(panel) {
            panel.report(
                Rule::LeftoverSettings,
                "a register waveform ran on settings that a stored refresh left behind",
            );
        }
        let drive = match self.waveform(panel) {
            Ok(drive) => drive,
            Err(reason) => {
                panel.work_millis(3);
                return panel.report(
                    Rule::NoWaveform,
                    format!("a refresh was started with no waveform: {reason}"),
                );
            }
        };
        let is_exchanged = self.check_planes(panel);
        let ((width, height), (first_source, first_gate), ram) =
            (self.size(panel), self.first_lines(panel), &self.ram);
        panel.refresh(drive, |source, gate| {
            let x = scanned(source, first_source, width, flags & 0x04 != 0)?;
            let y = scanned(gate, first_gate, height, flags & 0x08 != 0)?;
            (region.columns.contains(&x) && region.rows.contains(&y)).then(|| {
                match ram.value(x, y) {
                    changing @ (1 | 2) if is_exchanged => 3 - changing,
                    value => value,
                }
            })
        });
        self.ram.is_shown = true;
        if self.is_black_and_white(panel) {
            let swap = match panel.config.plane_swap {
                _ if self.interval(panel).copies_new_plane => PlaneSwap::Copy,
                PlaneSwap::None if self.traits.copies_new_plane => PlaneSwap::Copy,
                swap => swap,
            };
            swap.apply(&mut self.ram.first, &mut self.ram.second);
        }
    }

    fn leaves_a_stored_setting(&self, panel: &Panel) -> bool {
        let options = self.traits.copies_options.then_some(0x2a);
        let mut copied = [0x01, 0x30, 0x82].into_iter().chain(options);
        copied.any(|opcode| panel.registers.written(opcode).is_none())
    }

    /// Returns whether this refresh takes the old plane for the new. That was seen on glass under
    /// written tables; under stored ones it is only likely, so there it breaks the rule and no more.
    fn check_planes(&mut self, panel: &mut Panel) -> bool {
        if !self.traits.exchanges_planes || !self.is_black_and_white(panel) {
            return false;
        }
        let is_exchanged = self.are_planes_exchanged;
        self.are_planes_exchanged = !is_exchanged;
        if is_exchanged {
            panel.report(
                Rule::PlanesExchanged,
                "the last refresh exchanged the old and the new plane, and no reset has followed",
            );
        }
        is_exchanged && self.panel_flags(panel) & 0x20 != 0
    }

    fn select_sensor(&self, panel: &mut Panel, selection: u8) {
        let is_taken = match self.traits.sensor {
            Sensor::EitherWhenPowered => panel.require_power("the choice of a sensor"),
            Sensor::InternalOnly if selection & 0x80 != 0 => {
                panel.report(Rule::UndefinedValue, "this chip has no external sensor");
                false
            }
            _ => true,
        };
        if !is_taken {
            panel.registers.unset(0x41);
        }
    }

    fn deep_sleep(&mut self, panel: &mut Panel) {
        panel.fall_asleep();
        self.lose_ram(panel);
    }

    fn run_auto_sequence(&mut self, panel: &mut Panel, then_sleeps: bool) {
        panel.switch_booster(true);
        self.refresh(panel);
        panel.switch_booster(false);
        if then_sleeps {
            self.deep_sleep(panel);
        }
    }

    fn temperature(&self, panel: &Panel) -> [u8; 2] {
        let [selection] = panel.registers.get(0x41, [0]);
        let (step, fraction_bits) = if self.has_codes() { (500, 1) } else { (1000, 0) };
        let offset = i32::from((selection << 4) as i8 >> 4) * step;
        match (selection & 0x80 != 0, panel.config.external_millicelsius) {
            (false, _) => {
                let [degrees, fraction] = temperature_bytes(
                    panel.config.millicelsius.saturating_add(offset),
                    fraction_bits,
                );
                // The UC8159's eight bits start at bit 6, and end with the half degree.
                [if self.has_codes() { degrees & 0x7f } else { degrees }, fraction]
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
            let (step, first) = self.traits.vcom_scale;
            let code = first.saturating_sub(millivolts) / step;
            self.measured_vcom = code.clamp(0, 0x7f) as u8;
            let seconds = [3, 5, 8, 10].get(usize::from((setting >> 4) & 3)).copied();
            panel.work(Duration::from_secs(seconds.unwrap_or(5)));
        }
    }

    fn answer(&mut self, panel: &mut Panel, opcode: u8) -> Vec<u8> {
        if matches!(opcode, 0x40 | 0x43 | 0x44 | 0x51 | 0x72) {
            panel.work_millis(5);
        }
        match opcode {
            0x11 => {
                let is_complete = self.ram.is_complete();
                if is_complete {
                    self.refresh(panel);
                }
                [u8::from(is_complete) << 7].into()
            }
            0x40 => self.temperature(panel).into(),
            0x43 => panel
                .config
                .external_millicelsius
                .map_or([0xff; 2], |value| temperature_bytes(value, 3))
                .into(),
            0x44 => [panel.config.is_glass_intact.into()].into(),
            0x51 => {
                let level = 2200 + 100 * u16::from(panel.registers.get(0xe4, [3])[0] & 3);
                [(panel.config.supply_millivolts >= level).into()].into()
            }
            0x70 if self.is_flash_asleep => [0xff; 2].into(),
            0x70 => {
                let byte = |part: &Revision| match *part {
                    Revision::Fixed(byte) => byte,
                    Revision::Waveform(index) => {
                        (panel.config.waveform_version >> (8 * index)) as u8
                    }
                };
                self.traits.revision.iter().map(byte).collect()
            }
            0x71 => [self.status(panel)].into(),
            0x72 => panel.config.otp_crc().to_be_bytes().into(),
            0x81 => [self.measured_vcom].into(),
            0xa2 => {
                let dummy = self.traits.has_otp_dummy.then_some(0);
                dummy
                    .into_iter()
                    .chain(panel.config.otp_bytes().take(self.traits.otp_len))
                    .collect()
            }
            _ => Vec::new(),
        }
    }
}

impl Family for UltraChip {
    fn also_takes(&self, panel: &Panel, opcode: u8) -> Option<Takes> {
        let reaches_flash = self.has_codes() && panel.registers.get(0x65, [0]) == [1];
        (reaches_flash && matches!(opcode, 0xab | 0xb9)).then_some(Takes::Parameters(0))
    }

    fn execute(&mut self, panel: &mut Panel, opcode: u8) -> Vec<u8> {
        let [parameter] = panel.registers.get(opcode, [0]);
        match (opcode, parameter) {
            (0x00, flags) if flags & 1 == 0 => {
                panel.halt();
                self.reset();
                panel.work_millis(1);
            }
            (0x02 | 0x04, _) => {
                panel.switch_booster(opcode == 0x04);
            }
            (0x07, 0xa5) => self.deep_sleep(panel),
            (0x17, 0xa5 | 0xa7) => self.run_auto_sequence(panel, parameter == 0xa7),
            (0x07 | 0x17, _) => {
                panel.report(
                    Rule::UndefinedValue,
                    format!("command {opcode:02x} has the wrong check code {parameter:02x}"),
                );
            }
            (0x12, _) => self.refresh(panel),
            (0x16, _) => {
                // Drivers also send it with one byte, which gives no window.
                let region = self.own_region(panel, opcode);
                if !region.rows.is_empty() {
                    self.refresh_within(panel, region);
                }
            }
            (0x13, 0x10..) | (0x42, _) => panel.work_millis(5),
            (0x41, selection) => self.select_sensor(panel, selection),
            (0x80, _) => self.measure_vcom(panel),
            (0x91 | 0x92, _) => self.is_windowed = opcode == 0x91,
            // Whether these reach the flash under the panel's own CS is unknown, so assume the worst.
            (0xab | 0xb9, _) => self.is_flash_asleep = opcode == 0xb9,
            _ => return self.answer(panel, opcode),
        }
        Vec::new()
    }

    fn begin_pixels(&mut self, panel: &mut Panel, opcode: u8) -> usize {
        let region =
            if opcode >= 0x14 { self.own_region(panel, opcode) } else { self.region(panel) };
        self.ram.begin(region, matches!(opcode, 0x13 | 0x15))
    }

    fn pixel_byte(&mut self, byte: u8) {
        self.ram.write(byte);
    }

    fn reset(&mut self) {
        (self.is_windowed, self.holds_stored_settings) = (false, false);
        self.are_planes_exchanged = false;
        self.ram.reset();
    }

    fn lose_ram(&mut self, panel: &mut Panel) {
        (self.ram.first, self.ram.second) =
            (panel.noise(self.ram.plane_len()), panel.noise(self.ram.plane_len()));
    }
}
