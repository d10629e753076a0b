//! The waveforms of the UC8276, UC8253 and SSD1683: tables of 7-byte groups.

use super::phase::{Draft, Tally};
use super::{Format, Groups, Level, Phase, Table};
use crate::bytes::{at, put, tail};
use crate::input::{InputError, const_try, require, steps};

/// The byte of an SSD1683 waveform that holds its frame rate.
const SSD1683_RATE: usize = 224;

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
        Self { draft: Draft::EMPTY, format: Format::BlackAndWhite(Groups::Uc82xx) }
    }
}

impl Builder<224> {
    /// Four tables of eight groups, for three-colour glass.
    pub const fn three_color() -> Self {
        Self { draft: Draft::EMPTY, format: Format::ThreeColor(Groups::Uc82xx) }
    }
}

impl Builder<227> {
    const fn ssd1683(format: Format) -> Self {
        Self { draft: Draft::EMPTY, format }.frame_rate(50)
    }

    /// As [`black_and_white`](Builder::black_and_white), for the SSD1683, at 50 Hz.
    pub const fn ssd1683_black_and_white() -> Self {
        Self::ssd1683(Format::BlackAndWhite(Groups::Ssd1683))
    }

    /// As [`three_color`](Builder::three_color), for the SSD1683, at 50 Hz. The bytes are for
    /// [`Waveform::from_three_color_bytes`](super::Waveform::from_three_color_bytes).
    pub const fn ssd1683_three_color() -> Self {
        Self::ssd1683(Format::ThreeColor(Groups::Ssd1683))
    }

    /// The rate of the whole waveform: 25 to 125 Hz in steps of 25.
    pub const fn frame_rate(mut self, hertz: u16) -> Self {
        match steps(hertz as i32, (25, 125, 25), "the frame rate is 25 to 125 Hz in steps of 25") {
            Ok(code) => put(&mut self.draft.bytes, SSD1683_RATE, &[code + 1]),
            Err(error) => self.draft.note(Err(error)),
        }
        self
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
        let limit = "a table has at most 6 groups, or 8 with three colours";
        let mut start =
            const_try!(self.draft.make_room((self.format, table), (groups.len(), 7), limit));
        while let [group, rest @ ..] = groups {
            let bytes = const_try!(group.encode(matches!(table, Table::Vcom)));
            // A group with no frames would end the table.
            if tally(&bytes, false, Groups::Uc82xx).frames != 0 {
                put(&mut self.draft.bytes, start, &bytes);
                start += 7;
            }
            groups = rest;
        }
        Ok(())
    }
}

/// Counts up to the first group that plays no frames, where an UltraChip stops.
pub(super) const fn tally(mut table: &[u8], is_vcom: bool, groups: Groups) -> Tally {
    let mut tally = Tally::ZERO;
    while let [times, ..] = table {
        let (before, mut index) = (tally.frames, 0);
        while index < 4 {
            let (phase, half_times) = (at(table, 1 + index), at(table, 5 + index / 2));
            tally.add(phase >> 6, is_vcom, (phase & 63) as u32 * half_times as u32 * *times as u32);
            index += 1;
        }
        table = if tally.frames == before && matches!(groups, Groups::Uc82xx) {
            &[]
        } else {
            tail(table, 7)
        };
    }
    tally
}

/// Twice the frame rate, by table 6-7 of the sheet: steps of 25 Hz, and 12.5 more with bit 3.
pub(super) const fn ssd1683_half_hertz(bytes: &[u8]) -> u32 {
    let code = at(bytes, SSD1683_RATE) as u32;
    50 * (code & 7) + 25 * ((code >> 3) & 1)
}
