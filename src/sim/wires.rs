//! The lines between the host and the chip: levels, bus time, 9-bit words and injected faults.

use core::time::Duration;
use std::format;

use super::chips::Chips;
use super::panel::Panel;
use super::recorder::Recorder;
use super::{BusyLine, Event, InjectedFault, Rule, Trace};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line {
    /// That of a chip, given by its bit.
    ChipSelect(u8),
    DataCommand,
    Reset,
}

/// A 9-bit word on its way in, and the byte on its way out.
#[derive(Clone, Copy, Debug, Default)]
struct Word {
    bits: u16,
    len: u8,
    reply: Option<u8>,
}

#[derive(Debug)]
pub(super) struct Wires {
    pub chips: Chips,
    pub recorder: Recorder,
    pub until_fault: Option<u64>,
    /// The time that has passed in waits for BUSY's interrupt.
    pub dozed: Duration,
    /// The value of `dozed` at which a delay that runs beside such a wait ends.
    pub alarm: Option<Duration>,
    /// A bit for each select line that is low.
    selected: u8,
    is_data: bool,
    /// The level of RST and since when, once the host has driven it.
    reset: Option<(bool, Duration)>,
    /// Whether RST had been high for long enough when it last fell.
    was_supplied: bool,
    had_clean_reset: bool,
    word: Word,
}

impl Wires {
    pub fn new(chips: Chips) -> Self {
        Self {
            chips,
            recorder: Recorder::default(),
            until_fault: None,
            dozed: Duration::ZERO,
            alarm: None,
            selected: 0,
            is_data: false,
            reset: None,
            was_supplied: false,
            had_clean_reset: false,
            word: Word::default(),
        }
    }

    /// The first chip's, whose time and settings all share.
    pub fn panel(&self) -> &Panel {
        &self.chips.first.panel
    }

    /// Counts an operation, and fails it if its turn has come.
    pub fn operation(&mut self) -> Result<(), InjectedFault> {
        self.recorder.totals.operations += 1;
        let fails = self.until_fault == Some(0);
        self.until_fault = self.until_fault.and_then(|count| count.checked_sub(1));
        if fails { Err(InjectedFault) } else { Ok(()) }
    }

    fn is_held_in_reset(&self) -> bool {
        matches!(self.reset, Some((false, _)))
    }

    fn hangs(&self) -> bool {
        self.panel().config.reset_switches_supply && !self.had_clean_reset
    }

    pub fn set(&mut self, line: Line, is_high: bool) {
        match line {
            Line::DataCommand => self.is_data = is_high,
            Line::ChipSelect(chip) if is_high => self.select(self.selected & !chip),
            Line::ChipSelect(chip) => self.select(self.selected | chip),
            Line::Reset => self.set_reset(is_high),
        }
    }

    /// Lowers the select lines whose bits are set, and raises the others.
    pub fn select(&mut self, low: u8) {
        let low = low & self.chips.selects();
        let old = core::mem::replace(&mut self.selected, low);
        self.recorder.totals.transactions += u64::from(old == 0 && low != 0);
        if old & !low != 0 {
            self.word = Word::default();
            self.chips.among(old & !low).for_each(|chip| chip.decoder.deselect(&chip.panel));
        }
    }

    fn set_reset(&mut self, is_high: bool) {
        let held = self.reset.map(|(level, since)| (level, self.panel().now - since));
        match (held, is_high) {
            (Some((level, _)), _) if level == is_high => return,
            (None, true) => {}
            (_, false) => {
                self.was_supplied = held.is_some_and(|(_, time)| time >= Duration::from_millis(5));
                self.recorder.begin_reset();
                self.chips.reset();
            }
            (Some((_, pulse)), true) => {
                let is_short = pulse <= Duration::from_millis(4);
                self.had_clean_reset = self.was_supplied && is_short;
                if self.panel().config.reset_switches_supply && !is_short {
                    self.chips.lose_ram();
                }
                self.recorder.end_reset();
            }
        }
        self.reset = Some((is_high, self.panel().now));
    }

    pub fn cycle_power(&mut self) {
        self.chips.reset();
        self.chips.lose_ram();
        self.had_clean_reset = false;
    }

    pub fn delay(&mut self, time: Duration) {
        self.recorder.delay(time);
        self.chips.advance(time);
    }

    /// The level of the BUSY lines of some chips, joined so that any of them makes it busy.
    pub fn is_busy_high(&mut self, chips: u8) -> bool {
        let asserts = self.chips.among(chips).any(|chip| chip.panel.asserts_busy());
        let is_busy = match self.panel().config.busy_line {
            BusyLine::Working => asserts || self.hangs(),
            line => line == BusyLine::StuckBusy,
        };
        self.recorder.poll(is_busy);
        if is_busy && self.panel().is_asleep && self.panel().spec.sheet.is_solomon() {
            self.report_once(
                Rule::WaitWhileAsleep,
                "the host waited for BUSY in deep sleep, where it stays high",
            );
        }
        is_busy == self.panel().spec.sheet.is_solomon()
    }

    /// Lets time pass until BUSY may change, or until the alarm.
    pub fn doze(&mut self) {
        let alarm = self.alarm.map(|alarm| alarm.saturating_sub(self.dozed));
        if let Some(time) =
            self.chips.iter().flat_map(|chip| chip.panel.until_busy_changes()).chain(alarm).min()
        {
            self.dozed += time;
            self.delay(time);
        }
    }

    /// For a mistake that a loop would repeat.
    fn report_once(&mut self, rule: Rule, text: &str) {
        if self.panel().violations.iter().all(|violation| violation.rule != rule) {
            self.chips.first.panel.report(rule, text);
        }
    }

    /// Clocks `len` bytes out of `sent`, then zeros, and into `received` if the host listens.
    pub fn transfer(&mut self, sent: &[u8], mut received: Option<&mut [u8]>, len: usize) {
        let hertz = self.panel().config.spi_hertz.max(1);
        if self.selected != 0 {
            let totals = &mut self.recorder.totals;
            (totals.bytes, totals.longest_transfer) =
                (totals.bytes + len as u64, totals.longest_transfer.max(len));
            if len == 0 {
                self.chips.first.panel.report(Rule::EmptyTransfer, "an SPI operation had no bytes");
            }
            let limit = self.panel().spec.max_hertz(received.is_some());
            if hertz > limit {
                self.report_once(
                    Rule::ClockTooFast,
                    &format!("the SPI clock of {hertz} Hz is above the limit of {limit} Hz"),
                );
            }
        }
        let byte_time = Duration::from_secs(8) / hertz;
        for index in 0..len {
            self.chips.advance(byte_time);
            let byte = sent.get(index).copied().unwrap_or(0);
            let answer = match (self.selected != 0, self.panel().config.three_wire) {
                (false, _) => 0xff,
                (true, true) => (0..8)
                    .rev()
                    .fold(0, |answer, bit| (answer << 1) | self.clock_bit((byte >> bit) & 1)),
                (true, false)
                    if self.is_data
                        && received.is_some()
                        && self.chips.has_asked(self.selected) =>
                {
                    self.chips.read(self.selected)
                }
                (true, false) => self.take(self.selected, self.is_data, byte),
            };
            if let Some(slot) = received.as_mut().and_then(|received| received.get_mut(index)) {
                *slot = answer;
            }
        }
    }

    fn clock_bit(&mut self, bit: u8) -> u8 {
        let Word { bits, len, reply } = self.word;
        let is_reply = len == 0 && bit == 1 && self.chips.has_asked(self.selected);
        let answer = reply.map_or(bit, |byte| (byte >> (8 - len)) & 1);
        let reply = if is_reply { Some(self.chips.read(self.selected)) } else { reply };
        self.word = Word { bits: (bits << 1) | u16::from(bit), len: len + 1, reply };
        if self.word.len == 9 {
            let [is_data, byte] = core::mem::take(&mut self.word).bits.to_be_bytes();
            if reply.is_none() {
                self.take(self.selected, is_data != 0, byte);
            }
        }
        answer
    }

    /// Hands a byte to the selected chips. The one data line reads back what the host drives.
    fn take(&mut self, selected: u8, is_data: bool, byte: u8) -> u8 {
        if is_data {
            self.recorder.data(selected, byte);
            self.chips.data(selected, byte);
        } else {
            self.recorder.command(selected, self.chips.selects(), byte);
            self.chips.command(selected, byte, self.is_held_in_reset() || self.hangs());
        }
        byte
    }

    pub fn replay(&mut self, trace: &Trace) {
        let byte_time = Duration::from_secs(8) / self.panel().config.spi_hertz.max(1);
        let mut selected = self.chips.selects();
        for (event, line) in trace.events_with_lines() {
            self.chips.iter_mut().for_each(|chip| chip.panel.line = line);
            match event {
                Event::Reset => {
                    self.set_reset(false);
                    self.set_reset(true);
                    // A trace does not say how long its pulses were.
                    self.had_clean_reset = true;
                }
                Event::Select(chips) if chips & !self.chips.selects() != 0 => {
                    let text =
                        format!("`select {chips}` names a chip select that this panel lacks");
                    self.chips.first.panel.report(Rule::UndefinedValue, text);
                }
                Event::Select(chips) => selected = *chips,
                Event::Delay(time) => self.delay(*time),
                Event::Wait => {
                    self.chips.finish_work();
                    self.is_busy_high(u8::MAX);
                }
                Event::Command { opcode, data } => {
                    self.recorder.totals.bytes += 1 + data.len() as u64;
                    for (index, &byte) in core::iter::once(opcode).chain(data).enumerate() {
                        self.chips.advance(byte_time);
                        self.take(selected, index != 0, byte);
                    }
                }
            }
        }
        self.chips.finish_work();
        self.chips.iter_mut().for_each(|chip| chip.panel.line = None);
    }
}
