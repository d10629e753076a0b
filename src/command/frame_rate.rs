//! The rate at which a waveform's frames are played.

use core::marker::PhantomData;
use core::num::NonZeroU8;

use crate::bytes::at;
use crate::chip::scale::RateScale;
use crate::chip::{Chip, ChipData, HasFrameRate, Ssd1619a};
use crate::input::{InputError, const_try, known, position};

/// How many frames of a waveform the chip plays in a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FrameRate<C> {
    pub(super) hertz: NonZeroU8,
    pub(super) chip: PhantomData<C>,
}

impl<C: HasFrameRate> FrameRate<C> {
    /// | Chip | Hertz |
    /// |---|---|
    /// | UC8276, UC8253 | 5 to 120 in steps of 5, 130 to 200 in steps of 10 |
    /// | UC8159 | those of its sheet's table from 8 to 200, such as 29, 33, 40, 50, 67, 100 and 200 |
    /// | UC8176, UC8151, UC8151D, JD79651, JD79653 | the same but for 150 and 72 in place of 143 and 71, and down to 4 |
    /// | UC8179 | 5, 10, 15, 20 to 110 in steps of 10, 130, 150 and 200 |
    /// | UC8171 | 10 to 150 in steps of 10, and 200 |
    /// | UC8175 | 5 to 100 in steps of 5 |
    /// | EK79652 | 25, 50 and 100 |
    /// | SSD1619A | 15 to 200 in steps of 5, but not 130; exact at 300 rows |
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for any other value.
    pub const fn from_hertz(hertz: u16) -> Result<Self, InputError> {
        const_try!(encode(C::DATA, hertz));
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
}

impl<C> FrameRate<C> {
    /// The PLL code, or a Solomon chip's dummy lines and gate line width.
    pub(super) const fn codes(&self, chip: &ChipData) -> [u8; 2] {
        match encode(chip, self.hertz.get() as u16) {
            Ok(codes) => codes,
            // `from_hertz` has accepted every other value.
            Err(_) => INKY_CODES,
        }
    }
}

const fn encode(chip: &ChipData, hertz: u16) -> Result<[u8; 2], InputError> {
    match const_try!(known(&chip.scales.frame_rate)) {
        RateScale::Steps(scale) => Ok([const_try!(scale.code(hertz as i32)), 0]),
        RateScale::Divided(table, allowed) => {
            let index = const_try!(position(hertz, table, allowed));
            Ok([((7 - index / 7) << 3) | (index % 7 + 1), 0])
        }
        RateScale::LineTimes { scale, dummy_lines, widths } => {
            let index = const_try!(scale.code(hertz as i32)) as usize;
            match at(widths, index) {
                0 => Err(InputError::OutOfRange(scale.1)),
                width => Ok([at(dummy_lines, index), width]),
            }
        }
    }
}
