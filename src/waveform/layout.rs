//! Where each table lies in each waveform format.

use crate::chip::Record;
use crate::chip::record::TableFormat;
use crate::color::{PixelCode, TriColor};
use crate::command::ultrachip::uc8159::Lut;
use crate::input::{InputError, const_try, require_length};

/// A table of a waveform, by the pixels that it drives.
///
/// A full refresh of black-and-white glass puts the new picture into both planes, so it plays
/// `WhiteToWhite` and `BlackToBlack` on the pixels. An UltraChip also plays `BlackToWhite` on a white
/// border and `WhiteToBlack` on a black one, so those must be balanced too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Table {
    /// The common electrode.
    Vcom,
    /// Black-and-white glass: pixels that stay white.
    WhiteToWhite,
    /// Black-and-white glass: pixels that turn white.
    BlackToWhite,
    /// Black-and-white glass: pixels that turn black.
    WhiteToBlack,
    /// Black-and-white glass: pixels that stay black.
    BlackToBlack,
    /// Black-and-white glass in grey mode: the pixels of the lighter grey.
    LightGray,
    /// Black-and-white glass in grey mode: the pixels of the darker grey.
    DarkGray,
    /// Black-and-white glass in grey mode: the white pixels.
    GrayWhite,
    /// Black-and-white glass in grey mode: the black pixels.
    GrayBlack,
    /// Three-colour glass: the pixels of a colour.
    Color(TriColor),
    /// UC8159: the pixels of a code.
    Code(PixelCode),
    /// UC8159: when all gates are on.
    Gates,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Uc82xxBlackAndWhite,
    Uc82xxThreeColor,
    Uc8159,
    /// With its length.
    Solomon(u8),
}

impl Format {
    pub(super) const fn of(chip: &Record, len: usize) -> Result<Self, InputError> {
        let (format, expected) = match chip.tables {
            TableFormat::SevenByteGroups if len > 210 => (Self::Uc82xxThreeColor, 224),
            TableFormat::SevenByteGroups => (Self::Uc82xxBlackAndWhite, 210),
            TableFormat::States => (Self::Uc8159, 2500),
            TableFormat::SharedTiming(len) => (Self::Solomon(len), len as usize),
        };
        const_try!(require_length(expected, len));
        Ok(format)
    }

    pub(super) const fn table_count(self) -> usize {
        match self {
            Self::Uc82xxThreeColor => 4,
            Self::Uc8159 => 10,
            _ => 5,
        }
    }

    /// The opcode, start and length of the command at `index`. An UltraChip has one for each table.
    pub(super) const fn command(self, index: usize) -> Option<(u8, usize, usize)> {
        let opcode = 0x20 + index as u8;
        match (self, index) {
            (Self::Solomon(len), 0) => Some((0x32, 0, len as usize)),
            (Self::Uc82xxBlackAndWhite, 0..5) => Some((opcode, index * 42, 42)),
            (Self::Uc82xxThreeColor, 0..4) => Some((opcode + (index != 0) as u8, index * 56, 56)),
            (Self::Uc8159, 0) => Some((opcode, 0, 220)),
            (Self::Uc8159, 1..10) => {
                Some((opcode, index * 260 - 40, if index == 9 { 200 } else { 260 }))
            }
            _ => None,
        }
    }

    /// The start and length of an UltraChip's table.
    pub(super) const fn place(self, table: Table) -> Result<(usize, usize), InputError> {
        match self.command(const_try!(self.index(table))) {
            Some((_, start, len)) => Ok((start, len)),
            None => Err(NO_SUCH_TABLE),
        }
    }

    pub(super) const fn index(self, table: Table) -> Result<usize, InputError> {
        use Table::*;
        use TriColor::{Black, Red, White};
        Ok(match (self, table) {
            (Self::Solomon(_), BlackToBlack | GrayWhite | Color(Black)) => 0,
            (Self::Solomon(_), BlackToWhite | LightGray | Color(White)) => 1,
            (Self::Solomon(_), WhiteToBlack | DarkGray) => 2,
            (Self::Solomon(_), WhiteToWhite | GrayBlack | Color(Red)) => 3,
            (Self::Solomon(_), Vcom) => 4,
            (_, Vcom) => 0,
            (Self::Uc82xxBlackAndWhite, WhiteToWhite | GrayWhite) => 1,
            (Self::Uc82xxBlackAndWhite, BlackToWhite | DarkGray) => 2,
            (Self::Uc82xxBlackAndWhite, WhiteToBlack | LightGray) => 3,
            (Self::Uc82xxBlackAndWhite, BlackToBlack | GrayBlack) => 4,
            (Self::Uc82xxThreeColor, Color(Red)) | (Self::Uc8159, Color(Black)) => 1,
            (Self::Uc82xxThreeColor | Self::Uc8159, Color(White)) => 2,
            (Self::Uc82xxThreeColor, Color(Black)) => 3,
            (Self::Uc8159, Color(Red)) => 5,
            (Self::Uc8159, Code(code)) => Lut::Pixel(code).opcode() as usize - 0x20,
            (Self::Uc8159, Gates) => 9,
            _ => return Err(NO_SUCH_TABLE),
        })
    }
}

const NO_SUCH_TABLE: InputError =
    InputError::OutOfRange("this waveform format does not have that table");
