//! The booster's soft start.

use core::marker::PhantomData;

use crate::chip::scale::BoosterScale;
use crate::chip::{Chip, ChipData, Ssd1677};
use crate::input::{InputError, const_try, known, position, require};

/// One of the three phases in which the booster starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BoosterPhase {
    millis: u8,
    strength: u8,
    off_time: u16,
}

impl BoosterPhase {
    /// A phase of 10, 20, 30 or 40 ms; the EK79652 has 100 in place of 40. The last phase of an
    /// UltraChip has no length: give 0.
    /// `off_time` is the switch's minimum off time. [`Booster::from_phases`] checks the values.
    ///
    /// | Chip | `strength` | `off_time` |
    /// |---|---|---|
    /// | UC8276, UC8253, UC8176, UC8179, UC8171, UC8151, UC8151D, EK79652 | 1 to 8 | 270, 340, 400, 540, 800, 1540, 3340 or 6580 ns |
    /// | UC8159 | 1 to 6 | 260, 310, 360, 520, 770, 1610, 3430 or 6770 ns |
    /// | JD79651, JD79653 | 1 to 8 | 1 to 8, as their sheets number the periods |
    /// | SSD1619A, SSD1680, SSD1681, SSD1683, SSD1685 | 1 to 8 | 26, 32, 39, 46, 54, 63, 73, 84, 98, 115, 138 or 165 tenths of the chip's unit |
    pub const fn new(millis: u8, strength: u8, off_time: u16) -> Self {
        Self { millis, strength, off_time }
    }

    /// The length code, and strength with off time as the chip packs them.
    const fn encode(self, chip: &ChipData, has_length: bool) -> Result<(u8, u8), InputError> {
        let BoosterScale::Phases { millis, strength, off_times } =
            const_try!(known(&chip.scales.booster))
        else {
            return Err(InputError::Unsupported(
                "this chip's booster has two levels and no phases",
            ));
        };
        let strength = const_try!(strength.code(self.strength as i32));
        let length = if has_length {
            const_try!(position(
                self.millis as u16,
                millis,
                "a booster phase lasts 10, 20, 30 or 40 ms, and on the EK79652 100 in place of 40"
            ))
        } else {
            const_try!(require(
                self.millis == 0,
                "an UltraChip's last booster phase has the length 0"
            ));
            0
        };
        let unlisted = "the booster's off time must be one that `BoosterPhase::new` lists";
        let off_time = const_try!(position(self.off_time, off_times, unlisted));
        let code = if chip.is_solomon() {
            0x80 | (strength << 4) | (4 + off_time)
        } else {
            (strength << 3) | off_time
        };
        Ok((length, code))
    }
}

/// How hard the booster starts. A weak supply needs a gentler start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Booster<C> {
    pub(super) codes: [u8; 4],
    pub(super) chip: PhantomData<C>,
}

impl<C: Chip> Booster<C> {
    /// Takes the three phases in order.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for a value that [`BoosterPhase::new`] does not list, and
    /// [`InputError::Unsupported`] on a chip that it does not list. The SSD1677 has [`from_level`](Booster::from_level).
    pub const fn from_phases([a, b, c]: [BoosterPhase; 3]) -> Result<Self, InputError> {
        let solomon = C::DATA.is_solomon();
        let (a, b) = (const_try!(a.encode(C::DATA, true)), const_try!(b.encode(C::DATA, true)));
        let c = const_try!(c.encode(C::DATA, solomon));
        let codes = match solomon {
            true => [a.1, b.1, c.1, a.0 | (b.0 << 2) | (c.0 << 4)],
            false => [(a.0 << 6) | a.1, (b.0 << 6) | b.1, c.1, 0],
        };
        Ok(Self { codes, chip: PhantomData })
    }
}

impl Booster<Ssd1677> {
    /// Takes the sheet's level, 1 or 2.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for any other.
    pub const fn from_level(level: u8) -> Result<Self, InputError> {
        const_try!(require(matches!(level, 1 | 2), "the booster level is 1 or 2"));
        Ok(Self { codes: [level << 6, 0, 0, 0], chip: PhantomData })
    }
}
