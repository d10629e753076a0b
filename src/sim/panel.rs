//! What all chips have in common: time, BUSY, the booster, registers and the glass that they drive.

use core::time::Duration;
use std::collections::BTreeMap;
use std::format;
use std::string::String;
use std::vec::Vec;

use embedded_graphics_core::pixelcolor::Rgb888;

use super::ink::{Effect, Ink};
use super::spec::Spec;
use super::{Config, Rule, Violation};

/// What the simulator noted about a refresh.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RefreshRecord {
    /// How many refreshes there have been, this one included.
    pub number: u64,
    /// How long the glass was driven: the waveform's length, or the panel's figure for a stored one.
    pub duration: Duration,
    /// Whether a pixel that kept its colour was seen to change meanwhile.
    pub flashed: bool,
    registers: Registers,
}

impl RefreshRecord {
    /// The parameters of command `opcode` that were in force, or `None` if the chip used its own.
    pub fn register(&self, opcode: u8) -> Option<&[u8]> {
        self.registers.written(opcode)
    }
}

/// The parameters that the host has written since the last reset.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Registers(BTreeMap<u8, Vec<u8>>);

impl Registers {
    pub fn written(&self, opcode: u8) -> Option<&[u8]> {
        self.0.get(&opcode).map(Vec::as_slice)
    }

    /// The register, with its reset value where nothing was written.
    pub fn get<const N: usize>(&self, opcode: u8, mut bytes: [u8; N]) -> [u8; N] {
        for (byte, written) in bytes.iter_mut().zip(self.written(opcode).unwrap_or_default()) {
            *byte = *written;
        }
        bytes
    }

    /// Parameters arrive in order, and a command that ends early leaves the rest as they were.
    pub fn set(&mut self, opcode: u8, index: usize, value: u8) {
        let bytes = self.0.entry(opcode).or_default();
        match bytes.get_mut(index) {
            Some(byte) => *byte = value,
            None => bytes.push(value),
        }
    }

    pub fn unset(&mut self, opcode: u8) {
        self.0.remove(&opcode);
    }
}

/// A waveform that is ready to play.
pub(super) struct Drive {
    pub effects: Vec<Effect>,
    pub border: Effect,
    pub duration: Duration,
}

#[derive(Debug)]
pub(super) struct Panel {
    pub spec: Spec,
    pub config: Config,
    pub now: Duration,
    pub registers: Registers,
    pub is_asleep: bool,
    /// Once the present work is done.
    pub is_powered: bool,
    pub violations: Vec<Violation>,
    pub line: Option<usize>,
    pub last_refresh: Option<RefreshRecord>,
    busy_from: Duration,
    busy_until: Duration,
    /// The pixels row by row, then the border.
    ink: Vec<Ink>,
    /// What the glass shows once the running refresh ends.
    coming: Option<Vec<Ink>>,
    noise: u64,
}

impl Panel {
    pub fn new(spec: Spec) -> Self {
        let mut config = Config::default();
        config.spi_hertz = config.spi_hertz.min(spec.max_hertz(true));
        Self {
            spec,
            config,
            now: Duration::ZERO,
            registers: Registers::default(),
            is_asleep: false,
            is_powered: false,
            violations: Vec::new(),
            line: None,
            last_refresh: None,
            busy_from: Duration::ZERO,
            busy_until: Duration::ZERO,
            ink: std::vec![Ink::WHITE; spec.width * spec.height + 1],
            coming: None,
            noise: 0x2545_f491_4f6c_dd1d,
        }
    }

    pub fn violation(&self, rule: Rule, text: String) -> Violation {
        Violation { rule, time: self.now, line: self.line, text }
    }

    pub fn report(&mut self, rule: Rule, text: impl Into<String>) {
        self.violations.push(self.violation(rule, text.into()));
    }

    pub fn noise(&mut self, len: usize) -> Vec<u8> {
        let xorshift = || {
            self.noise ^= self.noise << 13;
            self.noise ^= self.noise >> 7;
            self.noise ^= self.noise << 17;
            self.noise.to_le_bytes()
        };
        core::iter::repeat_with(xorshift).flatten().take(len).collect()
    }

    pub fn advance(&mut self, time: Duration) {
        self.now = self.now.saturating_add(time);
        if !self.is_working() {
            if let Some(ink) = self.coming.take() {
                self.ink = ink;
            }
        }
    }

    /// Adds to the present work, or starts new work after BUSY's delay.
    pub fn work(&mut self, time: Duration) {
        if !self.is_working() {
            self.busy_from = self.now.saturating_add(self.config.busy_delay);
            self.busy_until = self.busy_from;
        }
        self.busy_until = self.busy_until.saturating_add(time);
    }

    pub fn work_millis(&mut self, millis: u64) {
        self.work(Duration::from_millis(millis));
    }

    pub fn is_working(&self) -> bool {
        self.now < self.busy_until
    }

    pub fn asserts_busy(&self) -> bool {
        (self.is_working() && self.now >= self.busy_from)
            || (self.is_asleep && self.spec.sheet.is_solomon())
    }

    pub fn until_busy_changes(&self) -> Option<Duration> {
        let edge = [self.busy_from, self.busy_until].into_iter().find(|&edge| edge > self.now)?;
        Some(edge - self.now)
    }

    pub fn work_left(&self) -> Duration {
        self.busy_until.saturating_sub(self.now)
    }

    pub fn is_refreshing(&self) -> bool {
        self.coming.is_some()
    }

    pub fn is_booster_on(&self) -> bool {
        self.is_powered || self.is_refreshing()
    }

    /// What a reset or a loss of power does to everything but the RAM.
    pub fn halt(&mut self) {
        if self.coming.take().is_some() {
            self.ink.fill(Ink::SMEARED);
            self.report(Rule::RefreshInterrupted, "a reset or a loss of power cut a refresh short");
        }
        (self.busy_from, self.busy_until) = (self.now, self.now);
        (self.registers, self.is_asleep, self.is_powered) = (Registers::default(), false, false);
    }

    pub fn fall_asleep(&mut self) {
        if core::mem::take(&mut self.is_powered) {
            self.report(Rule::BoosterLeftOn, "the chip was put to sleep with its booster still on");
        }
        self.is_asleep = true;
    }

    /// Carries out `04` or `02`, and returns whether that changed anything. If not, BUSY does not fall.
    pub fn switch_booster(&mut self, on: bool) -> bool {
        let changes = core::mem::replace(&mut self.is_powered, on) != on;
        if changes {
            self.work_millis(if on { 80 } else { 40 });
        }
        changes
    }

    pub fn require_power(&mut self, action: &str) -> bool {
        if !self.is_powered {
            self.report(Rule::NoPower, format!("{action} was started with the booster off"));
        }
        self.is_powered
    }

    /// Starts a refresh. `table` gives the effect for a source and gate line of the glass, or
    /// `None` where it is not driven.
    pub fn refresh(&mut self, mut drive: Drive, table: impl Fn(usize, usize) -> Option<usize>) {
        Effect::saturate(&mut drive.effects, &mut drive.border);
        if drive.effects.iter().all(|effect| effect.is_idle) {
            self.report(Rule::NoWaveform, "a refresh was started with an empty waveform");
        }
        let Spec { width, height, has_reversed_gates, has_reversed_sources, .. } = self.spec;
        let (mut ink, mut flashed) = (self.ink.clone(), false);
        for (y, row) in ink.chunks_exact_mut(width).take(height).enumerate() {
            let gate = match y {
                // The first gate is in the middle. Even ones run up from there, and odd ones down.
                _ if self.spec.has_folded_gates && y < height / 2 => height - 2 - 2 * y,
                _ if self.spec.has_folded_gates => 2 * y + 1 - height,
                _ if has_reversed_gates => height - 1 - y,
                _ => y,
            };
            for (x, pixel) in row.iter_mut().enumerate() {
                let source =
                    self.spec.first_source + if has_reversed_sources { width - 1 - x } else { x };
                if let Some(effect) = table(source, gate).and_then(|index| drive.effects.get(index))
                {
                    let (after, flashes) = effect.apply(*pixel);
                    (*pixel, flashed) = (after, flashed | flashes);
                }
            }
        }
        if let Some(border) = ink.last_mut() {
            *border = drive.border.apply(*border).0;
        }
        self.coming = Some(ink);
        self.work(drive.duration);
        let number = self.last_refresh.as_ref().map_or(1, |last| last.number + 1);
        self.last_refresh = Some(RefreshRecord {
            number,
            duration: drive.duration,
            flashed,
            registers: self.registers.clone(),
        });
    }

    /// The colours of its part of the glass, from the top.
    pub fn rows(&self) -> impl Iterator<Item = impl Iterator<Item = Rgb888>> {
        let (rows, third_ink) = (self.ink.chunks_exact(self.spec.width), self.spec.third_ink());
        rows.take(self.spec.height).map(move |row| row.iter().map(move |ink| ink.color(third_ink)))
    }

    pub fn border(&self) -> Rgb888 {
        self.ink.last().unwrap_or(&Ink::WHITE).color(self.spec.third_ink())
    }
}
