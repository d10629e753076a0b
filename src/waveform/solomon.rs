//! The Solomon chips' waveforms: groups whose four phase lengths all tables share.

use super::phase::{Draft, Tally};
use super::{Balance, Format, Level, Table};
use crate::bytes::{at, put};
use crate::color::TriColor;
use crate::input::{InputError, const_try, require};

const TABLES: usize = 5;

/// The number of groups, and the timing bytes of each, in a waveform of `len` bytes.
const fn shape(len: usize) -> (usize, usize) {
    match len {
        70 => (7, 5),
        100 | 105 => (10, 5),
        _ => (12, 7),
    }
}

/// Whether a rate code for each group follows the timing.
pub(super) const fn has_rates(len: usize) -> bool {
    let (groups, timing_len) = shape(len);
    len > groups * (TABLES + timing_len)
}

/// Four phases, with a level for each table in each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Group {
    frames: [u16; 4],
    times: u16,
    halves: [u16; 2],
    rate_code: Option<u8>,
    levels: Result<[u8; TABLES], InputError>,
}

impl Group {
    /// Plays phases of these lengths, at most 255 frames each, once. Every table rests.
    pub const fn new(frames: [u16; 4]) -> Self {
        Self { frames, times: 1, halves: [1, 1], rate_code: None, levels: Ok([0; TABLES]) }
    }

    /// Sets a table's levels for the first phases; it rests in the others.
    pub const fn levels(mut self, table: Table, levels: &[Level]) -> Self {
        if let Ok(rows) = self.levels {
            self.levels = with_row(rows, table, levels);
        }
        self
    }

    /// Plays the group 1 to 256 times.
    pub const fn times(mut self, times: u16) -> Self {
        self.times = times;
        self
    }

    /// SSD1680 and SSD1681: plays the first two phases, then the last two, 1 to 256 times each.
    pub const fn halves(mut self, first: u16, second: u16) -> Self {
        self.halves = [first, second];
        self
    }

    /// SSD1677, SSD1680 and SSD1681: the frame-rate code, 0 to 7. The sheets do not say what each means;
    /// the default, 2, fits measured refresh times at 50 Hz. The SSD1677 also takes 8 to 15, of which
    /// FreeInk gives 8 as 200 Hz.
    pub const fn rate_code(mut self, code: u8) -> Self {
        self.rate_code = Some(code);
        self
    }
}

const fn with_row(
    mut rows: [u8; TABLES],
    table: Table,
    mut levels: &[Level],
) -> Result<[u8; TABLES], InputError> {
    const_try!(require(levels.len() <= 4, "a group has 4 phases"));
    let fourth = if matches!(table, Table::Vcom) { None } else { Some(Level::Red) };
    let (mut row, mut shift) = (0, 8);
    while let [level, rest @ ..] = levels {
        shift -= 2;
        row |= const_try!(level.two_bits(fourth)) << shift;
        levels = rest;
    }
    put(&mut rows, const_try!(Format::Solomon(0).index(table)), &[row]);
    // Red wins whatever the other plane holds, as in the stored waveforms.
    if matches!(table, Table::Color(TriColor::Red)) {
        put(&mut rows, 2, &[row]);
    }
    Ok(rows)
}

/// Builds the data of command `32`.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Builder<const LEN: usize> {
    draft: Draft<LEN>,
    groups: usize,
}

impl Builder<70> {
    /// Up to 7 groups.
    pub const fn ssd1619a() -> Self {
        Self::new()
    }
}

impl Builder<105> {
    /// Up to 10 groups.
    pub const fn ssd1677() -> Self {
        Self::new()
    }
}

impl Builder<153> {
    /// Up to 12 groups.
    pub const fn ssd1680() -> Self {
        Self::new()
    }

    /// The same format.
    pub const fn ssd1681() -> Self {
        Self::new()
    }
}

impl<const LEN: usize> Builder<LEN> {
    const GROUPS: usize = shape(LEN).0;
    const TIMING_LEN: usize = shape(LEN).1;
    /// Half a byte for each group, past the end on the SSD1619A.
    const RATES: usize = Self::GROUPS * (TABLES + Self::TIMING_LEN);

    const fn new() -> Self {
        let mut draft = Draft::EMPTY;
        put(&mut draft.bytes, Self::RATES, &[0x22; 6]);
        Self { draft, groups: 0 }
    }

    /// Adds the next group.
    pub const fn group(mut self, group: Group) -> Self {
        let result = self.encode(group);
        self.draft.note(result);
        self.groups += 1;
        self
    }

    /// The bytes for [`Waveform::from_bytes`](super::Waveform::from_bytes).
    ///
    /// # Errors
    /// The first table, level, length or count that the format cannot hold.
    pub const fn build(self) -> Result<[u8; LEN], InputError> {
        self.draft.finish()
    }

    const fn encode(&mut self, group: Group) -> Result<(), InputError> {
        let (index, bytes) = (self.groups, &mut self.draft.bytes);
        let ([a, b, c, d], [first, second]) = (group.frames, group.halves);
        const_try!(require(
            index < Self::GROUPS,
            "a waveform has at most 7 (SSD1619A), 10 (SSD1677) or 12 groups"
        ));
        const_try!(require(a | b | c | d <= 255, "a phase lasts at most 255 frames"));
        const_try!(require(
            matches!((group.times, first, second), (1..=256, 1..=256, 1..=256)),
            "a group or a half plays 1 to 256 times"
        ));

        let (rows, mut table) = (const_try!(group.levels), 0);
        while table < TABLES {
            put(bytes, table * Self::GROUPS + index, &[at(&rows, table)]);
            table += 1;
        }

        let (timing, repeats) =
            (TABLES * Self::GROUPS + index * Self::TIMING_LEN, (group.times - 1) as u8);
        match (Self::TIMING_LEN, first, second) {
            (7, ..) => put(
                bytes,
                timing,
                &[
                    a as u8,
                    b as u8,
                    (first - 1) as u8,
                    c as u8,
                    d as u8,
                    (second - 1) as u8,
                    repeats,
                ],
            ),
            (_, 1, 1) => put(bytes, timing, &[a as u8, b as u8, c as u8, d as u8, repeats]),
            _ => return Err(InputError::Unsupported("only the SSD1680 repeats half a group")),
        }

        let Some(code) = group.rate_code else { return Ok(()) };
        if !has_rates(LEN) {
            return Err(InputError::Unsupported("the SSD1619A's frame rate is in its `Supply`"));
        }
        const_try!(require(
            code <= if LEN == 105 { 15 } else { 7 },
            "a frame-rate code is 0 to 7, or to 15 on the SSD1677"
        ));
        let (place, shift) = (Self::RATES + index / 2, 4 - index % 2 * 4);
        let rates = (at(bytes, place) & !(0xf << shift)) | (code << shift);
        put(bytes, place, &[rates]);
        Ok(())
    }
}

/// Frames at different rates cannot be set against each other, so at most one rate may be off.
pub(super) const fn balance(bytes: &[u8], table: usize) -> Option<Balance> {
    let (mut total, mut rate) = (Tally::ZERO.balance, 0);
    while rate < 16 {
        let balance = tally(bytes, table, Some(rate)).balance;
        match (total.is_zero(), balance.is_zero()) {
            (false, false) => return None,
            (true, _) => total = balance,
            (false, true) => {}
        }
        rate += 1;
    }
    Some(total)
}

/// An estimate: the sheets give only the range, 25 to 200 Hz, and code 2 fits 50 Hz.
pub(super) const fn millis(bytes: &[u8]) -> u32 {
    let (mut millis, mut code) = (0_u32, 0);
    while code < 16 {
        let steps = if code & 7 == 0 { 1 } else { code & 7 };
        let at_25_hertz = tally(bytes, 0, Some(code)).frames.saturating_mul(40);
        millis = millis.saturating_add(at_25_hertz / steps as u32);
        code += 1;
    }
    millis
}

/// Counts all groups, or those with one rate code.
pub(super) const fn tally(bytes: &[u8], table: usize, rate: Option<u8>) -> Tally {
    let (groups, timing_len) = shape(bytes.len());
    let (mut tally, mut index) = (Tally::ZERO, 0);
    while index < groups * 4 {
        let (group, phase) = (index / 4, index % 4);
        let timing = TABLES * groups + group * timing_len;
        let (frames, half_repeats) = match timing_len {
            7 => (at(bytes, timing + phase + phase / 2), at(bytes, timing + 2 + phase / 2 * 3)),
            _ => (at(bytes, timing + phase), 0),
        };
        let times = (half_repeats as u32 + 1) * (at(bytes, timing + timing_len - 1) as u32 + 1);
        let code = (at(bytes, table * groups + group) >> (6 - 2 * phase)) & 3;
        let rates = at(bytes, groups * (TABLES + timing_len) + group / 2);
        if !matches!(rate, Some(rate) if rate != (rates >> (4 - group % 2 * 4)) & 0xf) {
            tally.add(code, table == 4, frames as u32 * times);
        }
        index += 1;
    }
    tally
}
