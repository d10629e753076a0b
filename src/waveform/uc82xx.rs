//! The UC8276's and UC8253's waveforms: tables of 7-byte groups.

use super::phase::{Draft, Tally};
use super::{Format, Level, Phase, Table};
use crate::bytes::{at, put, tail};
use crate::input::{InputError, const_try, require};

/// Up to four phases of at most 63 frames each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Group<'a> {
    phases: &'a [Phase],
    times: u16,
    halves: [u16; 2],
}

impl<'a> Group<'a> {
    /// Plays the phases once.
    pub const fn new(phases: &'a [Phase]) -> Self {
        Self { phases, times: 1, halves: [1, 1] }
    }

    /// Plays the group 1 to 255 times.
    pub const fn times(mut self, times: u16) -> Self {
        self.times = times;
        self
    }

    /// Plays the first two phases, then the last two, 1 to 255 times each.
    pub const fn halves(mut self, first: u16, second: u16) -> Self {
        self.halves = [first, second];
        self
    }

    const fn encode(mut self, is_vcom: bool) -> Result<[u8; 7], InputError> {
        const_try!(require(self.phases.len() <= 4, "a group has at most 4 phases"));
        let [first, second] = self.halves;
        const_try!(require(
            matches!((self.times, first, second), (1..=255, 1..=255, 1..=255)),
            "a group or a half plays 1 to 255 times"
        ));
        // A count of zero skips the half, which is how vendors leave it unused.
        let second = if self.phases.len() > 2 { second as u8 } else { 0 };
        let (mut bytes, mut index) = ([self.times as u8, 0, 0, 0, 0, first as u8, second], 1);
        while let [phase, rest @ ..] = self.phases {
            const_try!(require(phase.frames <= 63, "a phase lasts at most 63 frames"));
            let level = const_try!(phase.level.two_bits(Some(if is_vcom {
                Level::Floating
            } else {
                Level::Red
            })));
            put(&mut bytes, index, &[(level << 6) | phase.frames as u8]);
            (self.phases, index) = (rest, index + 1);
        }
        Ok(bytes)
    }
}

/// Builds the tables. One that is not given stays empty, and rests.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Builder<const LEN: usize> {
    draft: Draft<LEN>,
    format: Format,
}

impl Builder<210> {
    /// Five tables of six groups, for black-and-white glass and its greys.
    pub const fn black_and_white() -> Self {
        Self { draft: Draft::EMPTY, format: Format::Uc82xxBlackAndWhite }
    }
}

impl Builder<224> {
    /// Four tables of eight groups, for three-colour glass.
    pub const fn three_color() -> Self {
        Self { draft: Draft::EMPTY, format: Format::Uc82xxThreeColor }
    }
}

impl<const LEN: usize> Builder<LEN> {
    /// Sets a table. A group with no frames is left out, since the chip would stop there.
    pub const fn table(mut self, table: Table, groups: &[Group<'_>]) -> Self {
        let result = self.encode(table, groups);
        self.draft.note(result);
        self
    }

    /// Sets a table from a vendor's bytes, which may leave out unused groups.
    pub const fn raw_table(mut self, table: Table, bytes: &[u8]) -> Self {
        self.draft.set_table(self.format, table, bytes, 7);
        self
    }

    /// The bytes for [`Waveform::from_bytes`](super::Waveform::from_bytes).
    ///
    /// # Errors
    /// The first table, level, length or count that the format cannot hold.
    pub const fn build(self) -> Result<[u8; LEN], InputError> {
        self.draft.finish()
    }

    const fn encode(&mut self, table: Table, mut groups: &[Group<'_>]) -> Result<(), InputError> {
        let (mut start, len) = const_try!(self.format.place(table));
        const_try!(require(
            groups.len() <= len / 7,
            "a table has at most 6 groups, or 8 with three colours"
        ));
        self.draft.set_table(self.format, table, &[], 7);
        while let [group, rest @ ..] = groups {
            let bytes = const_try!(group.encode(matches!(table, Table::Vcom)));
            // A group with no frames would end the table.
            if tally(&bytes, false).frames != 0 {
                put(&mut self.draft.bytes, start, &bytes);
                start += 7;
            }
            groups = rest;
        }
        Ok(())
    }
}

/// Counts up to the first group that plays no frames, where the chip stops.
pub(super) const fn tally(mut table: &[u8], is_vcom: bool) -> Tally {
    let mut tally = Tally::ZERO;
    while let [times, ..] = table {
        let (before, mut index) = (tally.frames, 0);
        while index < 4 {
            let (phase, half_times) = (at(table, 1 + index), at(table, 5 + index / 2));
            tally.add(phase >> 6, is_vcom, (phase & 63) as u32 * half_times as u32 * *times as u32);
            index += 1;
        }
        table = if tally.frames == before { &[] } else { tail(table, 7) };
    }
    tally
}
