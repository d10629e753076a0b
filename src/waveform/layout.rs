//! Where each table lies in each waveform format.

use crate::chip::ChipData;
use crate::chip::data::TableFormat;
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
    /// Three-colour glass: the pixels of a colour. `Red` stands for yellow too.
    Color(TriColor),
    /// UC8159: the pixels of a code.
    Code(PixelCode),
    /// UC8159: when all gates are on.
    Gates,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    /// VCOM's table, then one for each of the four changes of a pixel.
    BlackAndWhite(Groups),
    /// VCOM's table, then red's, white's and black's.
    ThreeColor(Groups),
    Uc8159,
    /// With its length.
    Solomon(u8),
}

/// How the tables of a format with timing of their own are made and sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Groups {
    Uc82xx,
    /// As the UC82xx's, but in one command with a frame rate, and an empty group is skipped.
    Ssd1683,
    /// Seven groups of six bytes. VCOM's table ends in two bytes of options.
    Uc8176,
    /// Groups of six bytes: seven and a table for the border, or ten with three colours.
    Uc8179,
}

impl Format {
    pub(super) const fn of(chip: &ChipData, len: usize) -> Result<Self, InputError> {
        let (format, expected) = match chip.tables {
            TableFormat::SevenByteGroups if len > 210 => (Self::ThreeColor(Groups::Uc82xx), 224),
            TableFormat::SevenByteGroups => (Self::BlackAndWhite(Groups::Uc82xx), 210),
            TableFormat::SixByteGroups if len > 170 => (Self::BlackAndWhite(Groups::Uc8176), 212),
            TableFormat::SixByteGroups => (Self::ThreeColor(Groups::Uc8176), 170),
            TableFormat::LongSixByteGroups if len == 240 => (Self::ThreeColor(Groups::Uc8179), 240),
            TableFormat::LongSixByteGroups => (Self::BlackAndWhite(Groups::Uc8179), 252),
            TableFormat::OwnTiming => (Self::BlackAndWhite(Groups::Ssd1683), 227),
            TableFormat::States => (Self::Uc8159, 2500),
            TableFormat::SharedTiming(len) => (Self::Solomon(len), len as usize),
            TableFormat::Opaque => {
                return Err(InputError::Unsupported(
                    "this chip's tables can only be part of a set-up",
                ));
            }
        };
        const_try!(require_length(expected, len));
        Ok(format)
    }

    /// `None` if the format serves either kind of glass.
    pub(crate) const fn has_red(self) -> Option<bool> {
        match self {
            Self::BlackAndWhite(_) => Some(false),
            Self::ThreeColor(_) => Some(true),
            _ => None,
        }
    }

    pub(super) const fn table_count(self) -> usize {
        match self {
            Self::ThreeColor(_) => 4,
            Self::Uc8159 => 10,
            _ => 5,
        }
    }

    /// The opcode, start and length of the command at `index`. An UltraChip has one for each table.
    #[inline]
    pub(super) const fn command(self, index: usize) -> Option<(u8, usize, usize)> {
        match (self, index) {
            (Self::Solomon(len), 0) => Some((0x32, 0, len as usize)),
            (Self::BlackAndWhite(Groups::Ssd1683) | Self::ThreeColor(Groups::Ssd1683), 0) => {
                Some((0x32, 0, 227))
            }
            (Self::BlackAndWhite(Groups::Ssd1683) | Self::ThreeColor(Groups::Ssd1683), _) => None,
            _ => self.table(index),
        }
    }

    /// The same for a table that stands by itself.
    #[inline]
    pub(super) const fn table(self, index: usize) -> Option<(u8, usize, usize)> {
        let (len, first_len) = match (self, index) {
            (Self::BlackAndWhite(Groups::Uc8176), 0..5)
            | (Self::ThreeColor(Groups::Uc8176), 0..4) => (42, 44),
            (Self::BlackAndWhite(_), 0..5) | (Self::BlackAndWhite(Groups::Uc8179), 5) => (42, 42),
            (Self::ThreeColor(Groups::Uc8179), 0..4) => (60, 60),
            (Self::ThreeColor(_), 0..4) => (56, 56),
            (Self::Uc8159, 0..9) => (260, 220),
            (Self::Uc8159, 9) => return Some((0x29, 2300, 200)),
            _ => return None,
        };
        // Three colours have no use for `21`.
        let opcode = 0x20 + index as u8 + matches!(self, Self::ThreeColor(_)) as u8;
        Some(if index == 0 {
            (0x20, 0, first_len)
        } else {
            (opcode, first_len + (index - 1) * len, len)
        })
    }

    /// The start and length of a table that stands by itself.
    pub(super) const fn place(self, table: Table) -> Result<(usize, usize), InputError> {
        match self.table(const_try!(self.index(table))) {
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
            // Its sheet names the new pixel first.
            (Self::BlackAndWhite(Groups::Ssd1683), WhiteToBlack | LightGray) => 2,
            (Self::BlackAndWhite(Groups::Ssd1683), BlackToWhite | DarkGray) => 3,
            (Self::BlackAndWhite(_), WhiteToWhite | GrayWhite) => 1,
            (Self::BlackAndWhite(_), BlackToWhite | DarkGray) => 2,
            (Self::BlackAndWhite(_), WhiteToBlack | LightGray) => 3,
            (Self::BlackAndWhite(_), BlackToBlack | GrayBlack) => 4,
            (Self::ThreeColor(_), Color(Red)) | (Self::Uc8159, Color(Black)) => 1,
            (Self::ThreeColor(_) | Self::Uc8159, Color(White)) => 2,
            (Self::ThreeColor(_), Color(Black)) => 3,
            (Self::Uc8159, Color(Red)) => 5,
            (Self::Uc8159, Code(code)) => Lut::Pixel(code).opcode() as usize - 0x20,
            (Self::Uc8159, Gates) => 9,
            _ => return Err(NO_SUCH_TABLE),
        })
    }
}

const NO_SUCH_TABLE: InputError =
    InputError::OutOfRange("this waveform format does not have that table");
