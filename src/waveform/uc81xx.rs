//! The waveforms of the UC8151, UC8176 and UC8179: tables of 6-byte groups.

use super::phase::{Draft, Tally};
use super::{Format, Groups, Level, Phase, Table};
use crate::bytes::{at, put};
use crate::input::{InputError, const_try, require};

/// Up to four phases of at most 255 frames each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Group<'a> {
    phases: &'a [Phase],
    times: u16,
}

impl<'a> Group<'a> {
    /// Plays the phases once.
    pub const fn new(phases: &'a [Phase]) -> Self {
        Self { phases, times: 1 }
    }

    /// Plays the group 1 to 255 times.
    pub const fn times(mut self, times: u16) -> Self {
        self.times = times;
        self
    }

    const fn encode(mut self, is_vcom: bool) -> Result<[u8; 6], InputError> {
        const_try!(require(self.phases.len() <= 4, "a group has at most 4 phases"));
        const_try!(require(matches!(self.times, 1..=255), "a group plays 1 to 255 times"));
        let fourth = if is_vcom { Level::Floating } else { Level::Red };
        let (mut bytes, mut index) = ([0, 0, 0, 0, 0, self.times as u8], 0);
        while let [phase, rest @ ..] = self.phases {
            const_try!(require(phase.frames <= 255, "a phase lasts at most 255 frames"));
            bytes[0] |= const_try!(phase.level.two_bits(Some(fourth))) << (6 - 2 * index);
            put(&mut bytes, 1 + index, &[phase.frames as u8]);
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

impl Builder<212> {
    /// UC8176, UC8151 and UC8151D: five tables of seven groups, for black-and-white glass and its greys.
    pub const fn black_and_white() -> Self {
        Self { draft: Draft::EMPTY, format: Format::BlackAndWhite(Groups::Uc8176) }
    }
}

impl Builder<170> {
    /// UC8176, UC8151 and UC8151D: four tables of seven groups, for three-colour glass.
    pub const fn three_color() -> Self {
        Self { draft: Draft::EMPTY, format: Format::ThreeColor(Groups::Uc8176) }
    }
}

impl Builder<252> {
    /// As [`black_and_white`](Builder::black_and_white), for the UC8179. The border's own table stays empty.
    pub const fn uc8179_black_and_white() -> Self {
        Self { draft: Draft::EMPTY, format: Format::BlackAndWhite(Groups::Uc8179) }
    }
}

impl Builder<240> {
    /// UC8179: four tables of ten groups, for three-colour glass.
    pub const fn uc8179_three_color() -> Self {
        Self { draft: Draft::EMPTY, format: Format::ThreeColor(Groups::Uc8179) }
    }
}

impl<const LEN: usize> Builder<LEN> {
    /// Sets a table. A group with no frames is left out, since the chip would stop there.
    pub const fn table(mut self, table: Table, groups: &[Group<'_>]) -> Self {
        let result = self.encode(table, groups);
        self.draft.note(result);
        self
    }

    /// Sets a table from a vendor's whole groups, which may leave out unused ones.
    pub const fn raw_table(mut self, table: Table, bytes: &[u8]) -> Self {
        self.draft.set_table(self.format, table, bytes, 6);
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
        let limit = "a table has at most 7 groups, or 10 with three colours on the UC8179";
        let mut start =
            const_try!(self.draft.make_room((self.format, table), (groups.len(), 6), limit));
        while let [group, rest @ ..] = groups {
            let bytes = const_try!(group.encode(matches!(table, Table::Vcom)));
            if tally(&bytes, false).frames != 0 {
                put(&mut self.draft.bytes, start, &bytes);
                start += 6;
            }
            groups = rest;
        }
        Ok(())
    }
}

/// Counts up to the first group that plays no frames, where the chip stops.
pub(super) const fn tally(mut table: &[u8], is_vcom: bool) -> Tally {
    let mut tally = Tally::ZERO;
    while let [levels, _, _, _, _, times, rest @ ..] = table {
        let (before, mut index) = (tally.frames, 0);
        while index < 4 {
            tally.add(
                (*levels >> (6 - 2 * index)) & 3,
                is_vcom,
                at(table, 1 + index) as u32 * *times as u32,
            );
            index += 1;
        }
        table = if tally.frames == before { &[] } else { rest };
    }
    tally
}
