//! The rate at which a waveform's frames are played.

use core::marker::PhantomData;
use core::num::NonZeroU8;

use crate::bytes::at;
use crate::chip::{Chip, HasFrameRate, Model, Ssd1619a};
use crate::input::{InputError, const_try, position, steps};

/// How many frames of a waveform the chip plays in a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FrameRate<C> {
    pub(super) hertz: NonZeroU8,
    pub(super) chip: PhantomData<C>,
}

/// Seven divisors N for each multiplier M from 7 down to 2. The sheets misprint the row of M = 1,
/// and half of 114 as 59.
const UC8159_HERTZ: [u16; 42] = [
    200, 100, 67, 50, 40, 33, 29, 171, 86, 57, 43, 34, 29, 24, 143, 71, 48, 36, 29, 24, 20, 114,
    57, 38, 29, 23, 19, 16, 86, 43, 29, 21, 17, 14, 12, 57, 29, 19, 14, 11, 10, 8,
];

/// For 15 to 200 Hz in steps of 5, at 300 gates. The sheet has no entry for 130 Hz.
const SSD1619A_DUMMY_LINES: [u8; 38] = [
    0x79, 0x10, 0x26, 0x4e, 0x18, 0x43, 0x1a, 0x2c, 0x0d, 0x21, 0x07, 0x28, 0x11, 0x2f, 0x1a, 0x08,
    0x32, 0x21, 0x11, 0x03, 0x22, 0x14, 0x07, 0, 0x24, 0x18, 0x0d, 0x03, 0x27, 0x1c, 0x12, 0x09,
    0x00, 0x2f, 0x25, 0x1c, 0x14, 0x0c,
];
const SSD1619A_LINE_WIDTHS: [u8; 38] = [
    14, 14, 13, 12, 12, 11, 11, 10, 10, 9, 9, 8, 8, 7, 7, 7, 6, 6, 6, 6, 5, 5, 5, 0, 4, 4, 4, 4, 3,
    3, 3, 3, 3, 2, 2, 2, 2, 2,
];

impl<C: HasFrameRate> FrameRate<C> {
    /// | Chip | Hertz |
    /// |---|---|
    /// | UC8276, UC8253 | 5 to 120 in steps of 5, 130 to 200 in steps of 10 |
    /// | UC8159 | those of its sheet's table from 8 to 200, such as 29, 33, 40, 50, 67, 100 and 200 |
    /// | SSD1619A | 15 to 200 in steps of 5, but not 130; exact at 300 rows |
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for any other value.
    pub const fn from_hertz(hertz: u16) -> Result<Self, InputError> {
        const_try!(encode(C::MODEL, hertz));
        match NonZeroU8::new(hertz as u8) {
            Some(hertz) => Ok(Self { hertz, chip: PhantomData }),
            None => Err(InputError::OutOfRange("the frame rate cannot be zero")),
        }
    }
}

const INKY_CODES: [u8; 2] = [0x07, 0x04];

impl FrameRate<Ssd1619a> {
    /// That of Pimoroni's Inky boards, which falls between two rows of the sheet's table.
    pub(crate) const INKY: Self =
        Self { hertz: NonZeroU8::MIN.saturating_add(147), chip: PhantomData };
}

impl<C: Chip> FrameRate<C> {
    /// Frames a second.
    pub const fn hertz(self) -> u16 {
        self.hertz.get() as u16
    }

    /// The PLL code, or the SSD1619A's dummy lines and gate line width.
    pub(super) const fn codes(self) -> [u8; 2] {
        match encode(C::MODEL, self.hertz()) {
            Ok(codes) => codes,
            // `from_hertz` has accepted every other value.
            Err(_) => INKY_CODES,
        }
    }
}

const fn encode(model: Model, hertz: u16) -> Result<[u8; 2], InputError> {
    match model {
        Model::Uc8276 | Model::Uc8253 => {
            let allowed =
                "the frame rate is 5 to 120 Hz in steps of 5, or 130 to 200 in steps of 10";
            let (first_code, range) =
                if hertz <= 120 { (0, (5, 120, 5)) } else { (24, (130, 200, 10)) };
            Ok([first_code + const_try!(steps(hertz as i32, range, allowed)), 0])
        }
        Model::Uc8159 => {
            let allowed = "the frame rate is one from the PLL table, such as 29, 33, 40, 50, 67, 100 or 200 Hz";
            let index = const_try!(position(hertz, &UC8159_HERTZ, allowed));
            Ok([((7 - index / 7) << 3) | (index % 7 + 1), 0])
        }
        _ => {
            let allowed = "the frame rate is 15 to 200 Hz in steps of 5, but not 130";
            let index = const_try!(steps(hertz as i32, (15, 200, 5), allowed)) as usize;
            match at(&SSD1619A_LINE_WIDTHS, index) {
                0 => Err(InputError::OutOfRange(allowed)),
                width => Ok([at(&SSD1619A_DUMMY_LINES, index), width]),
            }
        }
    }
}
