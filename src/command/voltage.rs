//! Voltages, checked against each chip's range and steps.

use core::marker::PhantomData;

use crate::chip::{Chip, ChipData, Uc8159};
use crate::input::{InputError, const_try, known, require, steps};

/// The DC level of the common electrode. The right value belongs to the glass, and is often on its
/// label; a wrong one makes resting pixels drift.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Vcom<C> {
    pub(super) code: u8,
    pub(super) chip: PhantomData<C>,
}

impl<C: Chip> Vcom<C> {
    /// | Chip | Millivolts | Step |
    /// |---|---|---|
    /// | UC8276, UC8253 | -100 to -12700 | 100 |
    /// | UC8176, UC8151, UC8151D, UC8171, UC8175, JD79651, JD79653 | -100 to -3000 | 50 |
    /// | UC8179 | -100 to -4050 | 50 |
    /// | UC8159, EK79652 | -100 to -4000 | 50 |
    /// | SSD1619A, SSD1675A, SSD1675B, SSD1680, SSD1681, SSD1683, SSD1685 | -200 to -3000 | 25 |
    /// | SSD1677 | -200 to -4000 | 25 |
    ///
    /// Solomon's tables list steps of 100 only; panel makers use the values between.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for any other value, and [`InputError::Unsupported`] on any other chip.
    pub const fn from_millivolts(millivolts: i16) -> Result<Self, InputError> {
        let code =
            const_try!(const_try!(known(&C::DATA.scales.vcom)).scale.code(millivolts as i32));
        Ok(Self { code, chip: PhantomData })
    }

    /// The level, which is negative.
    pub const fn millivolts(self) -> i16 {
        vcom_millivolts(C::DATA, self.code)
    }
}

pub(crate) const fn vcom_millivolts(chip: &ChipData, code: u8) -> i16 {
    match &chip.scales.vcom {
        Some(scale) => scale.millivolts(code),
        None => 0,
    }
}

/// The gate and source voltages that the booster makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Voltages<C> {
    pub(super) gate: u8,
    /// In the order of the chip's command.
    pub(super) sources: [u8; 3],
    pub(super) chip: PhantomData<C>,
}

impl<C: Chip> Voltages<C> {
    /// Takes the gate voltage and the source voltages that drive towards black (VSH), white (VSL)
    /// and red (VDHR or VSH2).
    ///
    /// | Chip | `gate` | `black` | `white` | `red` |
    /// |---|---|---|---|---|
    /// | UC8276, UC8253 | 10 to 20 V by 1 | 2.4 to 15 V by 0.2 | -2.4 to -15 V by 0.2 | 2.4 to 15 V by 0.1 |
    /// | UC8176, UC8151 | 13 to 16 V by 1 | 2.4 to 11 V by 0.2 | -2.4 to -11 V by 0.2 | as `black` |
    /// | UC8151D | 17 to 20 V by 1 | 6.4 to 15 V by 0.2 | -6.4 to -15 V by 0.2 | 2.4 to 11 V by 0.2 |
    /// | UC8179, UC8171 | 9 to 12 and 17 to 20 V by 1 | 2.4 to 15 V by 0.2 | -2.4 to -15 V by 0.2 | as `black` |
    /// | UC8175 | 11 to 16 V by 1 | 2.4 to 11 V by 0.2 | -2.4 to -11 V by 0.2 | as `black`, and not sent |
    /// | EK79652 | 13 to 16 V by 1 | 2.4 to 11 V by 0.2 | -2.4 to -11 V by 0.2 | the same, below `black` |
    /// | JD79651 | 15 to 20 V by 1 | 2.4 to 15 V by 0.2 | -2.4 to -15 V by 0.2 | 2.4 to 11 V by 0.1, below `black` |
    /// | JD79653 | 10 to 22 V by 1 | 3.6 to 15 V by 0.2 | -3.6 to -15 V by 0.2 | from 2.4 V by 0.1, below `black` |
    /// | SSD1619A | 10 to 20 V by 0.5 | 2.4 to 8.8 V by 0.1, 9 to 17 V by 0.2 | -9 to -17 V by 0.5 | as `black` |
    /// | SSD1677 | 12 to 20 V by 0.5 | 9 to 17 V by 0.2 | -9 to -17 V by 0.5 | as the SSD1619A's, below `black` |
    /// | SSD1680, SSD1681 | 10 to 20 V by 0.5 | as the SSD1619A's | -5 to -17 V by 0.5 | the same, up to `black` |
    /// | SSD1683 | 10 to 20 V by 0.5 | 8.6 to 17 V by 0.2 | -5 to -17 V by 0.5 | 2.4 to 8.6 V by 0.1, then by 0.2 up to `black` |
    /// | SSD1685 | 10 to 20 V by 0.5 | 9 to 17 V by 0.2 | -5 to -17 V by 0.5 | 2.4 to 8.6 V by 0.1, or from 9 V by 0.2 up to `black` |
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for any other value, and [`InputError::Unsupported`] on any other
    /// chip. The UC8159 has [`from_red_millivolts`](Voltages::from_red_millivolts).
    pub const fn from_millivolts(
        gate: i16,
        black: i16,
        white: i16,
        red: i16,
    ) -> Result<Self, InputError> {
        let scales = const_try!(known(&C::DATA.scales.voltages));
        if let Some(lead) = scales.black_over_red {
            const_try!(require(
                black as i32 - red as i32 >= lead as i32,
                "the black voltage must be the higher of black and red"
            ));
        }
        let gate = const_try!(scales.gate.code(gate as i32));
        let black = const_try!(scales.black.code(black as i32));
        let white = const_try!(scales.white.code(white as i32));
        let red = const_try!(scales.red.code(red as i32));
        let sources = if C::DATA.is_solomon() { [black, red, white] } else { [black, white, red] };
        Ok(Self { gate, sources, chip: PhantomData })
    }
}

impl Voltages<Uc8159> {
    /// Takes the gate voltage (17 to 20 V by 1) and the two source voltages of the red tables:
    /// VSH_LV (3 to 15 V by 0.2) and VSL_LV (-3 to -15.6 V by 0.2).
    ///
    /// The sheet's table of VSL_LV ends at -15 V, but its own register flow sends the code three
    /// steps beyond.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for any other value.
    pub const fn from_red_millivolts(gate: i16, high: i16, low: i16) -> Result<Self, InputError> {
        let gate = const_try!(steps(
            gate as i32,
            (20_000, 17_000, 1000),
            "the gate is 17 to 20 V in steps of 1"
        ));
        let high = const_try!(steps(
            high as i32,
            (3000, 15_000, 200),
            "VSH_LV is 3 to 15 V in steps of 0.2"
        ));
        let low = const_try!(steps(
            low as i32,
            (-3000, -15_600, 200),
            "VSL_LV is -3 to -15.6 V in steps of 0.2"
        ));
        Ok(Self { gate, sources: [high, low, 0], chip: PhantomData })
    }
}
