//! Turning activity on the wires into a trace and its totals.

use core::time::Duration;
use std::vec::Vec;

use super::{Event, Trace};

/// Totals of the traffic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// Bytes on the bus, in either direction.
    pub bytes: u64,
    /// Times that CS fell.
    pub transactions: u64,
    /// The most bytes in one SPI operation.
    pub longest_transfer: usize,
    /// SPI and pin operations, as [`Simulator::fail_after`](super::Simulator::fail_after) counts them.
    pub operations: u64,
    /// Time in delays that were not part of a wait for BUSY, reset pulses included.
    pub fixed_delay: Duration,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Recorder {
    pub totals: Traffic,
    events: Vec<Event>,
    /// Delay since the last event or poll. It belongs to a wait if another poll follows.
    pause: Duration,
    /// The run of polls under way: its time so far, and whether the last found the chip busy.
    polls: Option<(Duration, bool)>,
    is_in_reset: bool,
    /// The selects that the last `select` event names, once there is one.
    selected: Option<u8>,
    /// For each select line, the place of its last command among the events.
    last_commands: [Option<usize>; 4],
}

impl Recorder {
    pub fn delay(&mut self, time: Duration) {
        self.pause = self.pause.saturating_add(time);
    }

    pub fn poll(&mut self, is_busy: bool) {
        let waited = match self.polls {
            Some((waited, _)) => waited.saturating_add(core::mem::take(&mut self.pause)),
            None => {
                self.flush();
                Duration::ZERO
            }
        };
        self.polls = Some((waited, is_busy));
    }

    /// Writes out the polls and delays that came before the next event.
    fn flush(&mut self) {
        let mut pause = core::mem::take(&mut self.pause);
        self.totals.fixed_delay = self.totals.fixed_delay.saturating_add(pause);
        match self.polls.take() {
            Some((_, false)) => self.events.push(Event::Wait),
            // The host gave up, or went on regardless.
            Some((waited, true)) => pause = pause.saturating_add(waited),
            None => {}
        }
        if !pause.is_zero() && !self.is_in_reset {
            let micros = u64::try_from(pause.as_nanos().div_ceil(1000)).unwrap_or(u64::MAX);
            self.events.push(Event::Delay(Duration::from_micros(micros)));
        }
    }

    pub fn begin_reset(&mut self) {
        self.flush();
        self.events.push(Event::Reset);
        (self.is_in_reset, self.last_commands) = (true, [None; 4]);
    }

    pub fn end_reset(&mut self) {
        self.flush();
        self.is_in_reset = false;
    }

    /// `selected` and `all` have a bit for each select line that is low, and that there is.
    pub fn command(&mut self, selected: u8, all: u8, opcode: u8) {
        self.flush();
        if selected != self.selected.unwrap_or(all) {
            self.selected = Some(selected);
            self.events.push(Event::Select(selected));
        }
        for (bit, last) in self.last_commands.iter_mut().enumerate() {
            if (selected >> bit) & 1 != 0 {
                *last = Some(self.events.len());
            }
        }
        self.events.push(Event::Command { opcode, data: Vec::new() });
    }

    /// Data belongs to the last command that its chip heard, whatever others have heard since.
    pub fn data(&mut self, selected: u8, byte: u8) {
        let place = self.last_commands.get(selected.trailing_zeros() as usize).copied().flatten();
        if let Some(Event::Command { data, .. }) = place.and_then(|it| self.events.get_mut(it)) {
            data.push(byte);
        }
    }

    pub fn trace(&self) -> Trace {
        let mut finished = self.clone();
        finished.flush();
        finished.events.into_iter().collect()
    }

    pub fn traffic(&self) -> Traffic {
        Traffic { fixed_delay: self.totals.fixed_delay.saturating_add(self.pause), ..self.totals }
    }
}
