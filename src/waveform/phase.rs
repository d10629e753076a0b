//! The parts that every waveform format is made of.

use super::{Format, Table};
use crate::bytes::{at, put};
use crate::input::{InputError, const_try, require};

/// What a line carries during a phase. In the VCOM table, `Black` and `White` are the high and the
/// low level around VCOM's DC value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Level {
    /// Ground, or VCOM's DC value. In the UC8159's gate table, the normal scan.
    Rest,
    /// VSH, which drives towards black.
    Black,
    /// VSL, which drives towards white.
    White,
    /// VDHR, VSH2 or VSH_LV: the weak positive voltage that brings red up.
    Red,
    /// The UC8159's VSL_LV.
    RedLow,
    /// Nothing. For an UltraChip's VCOM table and the UC8159's pixel tables.
    Floating,
    /// For the UC8159's gate table.
    AllGatesOn,
}

impl Level {
    /// The two bits of the formats that have four levels. `last` is the level that 3 stands for.
    pub(super) const fn two_bits(self, last: Option<Self>) -> Result<u8, InputError> {
        match (self, last) {
            (Self::Rest, _) => Ok(0),
            (Self::Black, _) => Ok(1),
            (Self::White, _) => Ok(2),
            (Self::Red, Some(Self::Red)) | (Self::Floating, Some(Self::Floating)) => Ok(3),
            _ => Err(WRONG_LEVEL),
        }
    }
}

pub(super) const WRONG_LEVEL: InputError =
    InputError::OutOfRange("this waveform table does not have that level");

/// A level held for a number of frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Phase {
    pub(super) level: Level,
    pub(super) frames: u16,
}

impl Phase {
    /// Any level. The builder checks it and the length.
    pub const fn new(level: Level, frames: u16) -> Self {
        Self { level, frames }
    }

    /// [`Level::Rest`].
    pub const fn rest(frames: u16) -> Self {
        Self::new(Level::Rest, frames)
    }

    /// [`Level::Black`].
    pub const fn black(frames: u16) -> Self {
        Self::new(Level::Black, frames)
    }

    /// [`Level::White`].
    pub const fn white(frames: u16) -> Self {
        Self::new(Level::White, frames)
    }

    /// [`Level::Red`].
    pub const fn red(frames: u16) -> Self {
        Self::new(Level::Red, frames)
    }
}

/// How much longer a table drives one way than the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Balance {
    /// Frames of [`Level::Black`] less those of [`Level::White`].
    pub black_frames: i32,
    /// Frames of [`Level::Red`] less those of [`Level::RedLow`].
    pub red_frames: i32,
}

impl Balance {
    /// Whether the table leaves no charge, at any equal and opposite voltages.
    pub const fn is_zero(self) -> bool {
        self.black_frames == 0 && self.red_frames == 0
    }
}

/// A table's length and balance so far.
#[derive(Clone, Copy)]
pub(super) struct Tally {
    pub frames: u32,
    pub balance: Balance,
}

impl Tally {
    pub const ZERO: Self = Self { frames: 0, balance: Balance { black_frames: 0, red_frames: 0 } };

    /// Every format numbers its pixel levels alike. In a VCOM table, those past 2 drive nothing.
    pub const fn add(&mut self, code: u8, is_vcom: bool, frames: u32) {
        self.frames += frames;
        match (code, is_vcom) {
            (1, _) => self.balance.black_frames += frames as i32,
            (2, _) => self.balance.black_frames -= frames as i32,
            (3 | 5, false) => self.balance.red_frames += frames as i32,
            (4 | 6, false) => self.balance.red_frames -= frames as i32,
            _ => {}
        }
    }
}

/// A builder's bytes, and the first mistake made, which `finish` reports.
#[derive(Clone, Copy, Debug)]
pub(super) struct Draft<const LEN: usize> {
    pub bytes: [u8; LEN],
    error: Option<InputError>,
}

impl<const LEN: usize> Draft<LEN> {
    pub const EMPTY: Self = Self { bytes: [0; LEN], error: None };

    pub const fn note(&mut self, result: Result<(), InputError>) {
        if let (Err(error), None) = (result, self.error) {
            self.error = Some(error);
        }
    }

    /// Replaces an UltraChip's table with whole groups or states of `unit` bytes.
    pub const fn set_table(&mut self, format: Format, table: Table, bytes: &[u8], unit: usize) {
        let (start, len) = match format.place(table) {
            Ok(place) => place,
            Err(error) => return self.note(Err(error)),
        };
        if bytes.len() > len || bytes.len() % unit != 0 {
            return self.note(Err(InputError::WrongLength { expected: len, actual: bytes.len() }));
        }
        let mut index = 0;
        while index < len {
            put(&mut self.bytes, start + index, &[at(bytes, index)]);
            index += 1;
        }
    }

    /// Empties a table for `count` groups or states of `unit` bytes, and returns its start.
    pub const fn make_room(
        &mut self,
        (format, table): (Format, Table),
        (count, unit): (usize, usize),
        limit: &'static str,
    ) -> Result<usize, InputError> {
        let (start, len) = const_try!(format.place(table));
        const_try!(require(count <= len / unit, limit));
        self.set_table(format, table, &[], unit);
        Ok(start)
    }

    pub const fn finish(self) -> Result<[u8; LEN], InputError> {
        match self.error {
            Some(error) => Err(error),
            None => Ok(self.bytes),
        }
    }
}
