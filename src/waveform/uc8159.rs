//! The UC8159's waveforms: ten tables of 20 states.

use super::phase::{Draft, Tally, WRONG_LEVEL};
use super::{Format, Level, Phase, Table};
use crate::bytes::{at, head, put, tail};
use crate::input::{InputError, const_try, require};

const STATES: usize = 20;

/// Up to eight phases of at most 255 frames each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct State<'a> {
    phases: &'a [Phase],
    times: u16,
}

impl<'a> State<'a> {
    /// Plays the phases once.
    pub const fn new(phases: &'a [Phase]) -> Self {
        Self { phases, times: 1 }
    }

    /// Plays the state 1 to 255 times.
    pub const fn times(mut self, times: u16) -> Self {
        self.times = times;
        self
    }

    /// A count, eight levels of `width` bits each, and eight lengths.
    const fn encode(mut self, width: usize, out: &mut [u8]) -> Result<(), InputError> {
        const_try!(require(self.phases.len() <= 8, "a state has at most 8 phases"));
        const_try!(require(matches!(self.times, 1..=255), "a state plays 1 to 255 times"));
        let (mut levels, mut index) = (0u32, 0);
        while index < 8 {
            let mut phase = Phase::rest(0);
            if let [first, rest @ ..] = self.phases {
                (phase, self.phases) = (*first, rest);
            }
            const_try!(require(phase.frames <= 255, "a phase lasts at most 255 frames"));
            levels = (levels << width) | const_try!(level_code(phase.level, width)) as u32;
            put(out, 1 + width + index, &[phase.frames as u8]);
            index += 1;
        }
        put(out, 0, &[self.times as u8]);
        put(out, 1, tail(&levels.to_be_bytes(), 4 - width));
        Ok(())
    }
}

/// The bits of a level: 1 in the gate table, 2 in VCOM's and 4 in a pixel's.
const fn level_width(table: Table) -> usize {
    match table {
        Table::Gates => 1,
        Table::Vcom => 2,
        _ => 4,
    }
}

const fn level_code(level: Level, width: usize) -> Result<u8, InputError> {
    match (width, level) {
        (1, Level::Rest) => Ok(1),
        (1, Level::AllGatesOn) => Ok(0),
        (1, _) => Err(WRONG_LEVEL),
        (2, _) => level.two_bits(Some(Level::Floating)),
        (_, Level::RedLow) => Ok(4),
        (_, Level::Floating) => Ok(7),
        _ => level.two_bits(Some(Level::Red)),
    }
}

/// Builds the tables. One that is not given stays empty, and rests.
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    draft: Draft<2500>,
}

impl Builder {
    /// Starts with empty tables.
    pub const fn new() -> Self {
        Self { draft: Draft::EMPTY }.table(Table::Gates, &[])
    }

    /// Sets a table from up to 20 states. One with no frames is left out, since the chip would stop there.
    pub const fn table(mut self, table: Table, states: &[State<'_>]) -> Self {
        match self.encode(table, states) {
            Ok(used) => self.rest_after(table, used),
            Err(error) => {
                self.draft.note(Err(error));
                self
            }
        }
    }

    /// Sets a table from a vendor's bytes, which may leave out unused states.
    pub const fn raw_table(mut self, table: Table, bytes: &[u8]) -> Self {
        let state_len = 9 + level_width(table);
        self.draft.set_table(Format::Uc8159, table, bytes, state_len);
        self.rest_after(table, bytes.len() / state_len)
    }

    /// Zero means "all gates on" in the gate table, so its unused states get the normal scan.
    const fn rest_after(mut self, table: Table, mut used: usize) -> Self {
        while let (Table::Gates, ..STATES, Ok((start, len))) =
            (table, used, Format::Uc8159.place(table))
        {
            put(&mut self.draft.bytes, start + used * len / STATES + 1, &[0xff]);
            used += 1;
        }
        self
    }

    /// The bytes for [`Waveform::from_bytes`](super::Waveform::from_bytes).
    ///
    /// # Errors
    /// The first table, level, length or count that the format cannot hold.
    pub const fn build(self) -> Result<[u8; 2500], InputError> {
        self.draft.finish()
    }

    /// Returns how many states it wrote.
    const fn encode(
        &mut self,
        table: Table,
        mut states: &[State<'_>],
    ) -> Result<usize, InputError> {
        let (width, mut used) = (level_width(table), 0);
        let (state_len, limit) = (9 + width, "a table has at most 20 states");
        let start = const_try!(self.draft.make_room(
            (Format::Uc8159, table),
            (states.len(), state_len),
            limit
        ));
        while let [state, rest @ ..] = states {
            let mut bytes = [0; 13];
            const_try!(state.encode(width, &mut bytes));
            if !matches!(head(tail(&bytes, 1 + width), 8), [0, 0, 0, 0, 0, 0, 0, 0]) {
                put(&mut self.draft.bytes, start + used * state_len, head(&bytes, state_len));
                used += 1;
            }
            states = rest;
        }
        Ok(used)
    }
}

impl Default for Builder {
    fn default() -> Self {
        Self::new()
    }
}

/// Counts up to the first state that plays no frames, where the chip stops.
pub(super) const fn tally(mut table: &[u8]) -> Tally {
    let width = (table.len() / STATES).saturating_sub(9);
    let mut tally = Tally::ZERO;
    while let [times, ..] = table {
        let (before, mut index) = (tally.frames, 0);
        while index < 8 {
            let from_top = at(table, 1 + index * width / 8) << (index * width % 8);
            let code = match width {
                4 => (from_top >> 4) & 7,
                2 => from_top >> 6,
                _ => 0,
            };
            tally.add(code, width == 2, at(table, 1 + width + index) as u32 * *times as u32);
            index += 1;
        }
        table = if tally.frames == before { &[] } else { tail(table, 9 + width) };
    }
    tally
}
