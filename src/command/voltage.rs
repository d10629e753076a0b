//! Voltages, checked against each chip's range and steps.

use core::marker::PhantomData;

use crate::chip::{Chip, Model, Uc8159};
use crate::input::{InputError, const_try, require, steps};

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
    /// | UC8159 | -100 to -4000 | 50 |
    /// | SSD1619A, SSD1680 | -200 to -3000 | 25 |
    /// | SSD1677 | -200 to -4000 | 25 |
    ///
    /// Solomon's tables list steps of 100 only; panel makers use the values between.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for any other value.
    pub const fn from_millivolts(millivolts: i16) -> Result<Self, InputError> {
        let (first_code, range, allowed) = match C::MODEL {
            Model::Uc8276 | Model::Uc8253 => {
                (0, (-100, -12_700, 100), "VCOM is -100 to -12700 mV in steps of 100")
            }
            Model::Uc8159 => (2, (-100, -4000, 50), "VCOM is -100 to -4000 mV in steps of 50"),
            Model::Ssd1677 => (8, (-200, -4000, 25), "VCOM is -200 to -4000 mV in steps of 25"),
            Model::Ssd1619a | Model::Ssd1680 => {
                (8, (-200, -3000, 25), "VCOM is -200 to -3000 mV in steps of 25")
            }
        };
        let code = first_code + const_try!(steps(millivolts as i32, range, allowed));
        Ok(Self { code, chip: PhantomData })
    }

    /// The level, which is negative.
    pub const fn millivolts(self) -> i16 {
        Self::decode(self.code)
    }

    pub(super) const fn decode(code: u8) -> i16 {
        let low = (code & 0x7f) as i16;
        match C::MODEL {
            Model::Uc8276 | Model::Uc8253 => -100 * (low + 1),
            Model::Uc8159 if low > 0x50 => -4000,
            Model::Uc8159 => -50 * low,
            _ => -25 * code as i16,
        }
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
    /// | Solomon | 10 (SSD1677: 12) to 20 V by 0.5 | 2.4 to 8.8 V by 0.1, 9 to 17 V by 0.2 | -9 (SSD1680: -5) to -17 V by 0.5 | as `black` |
    ///
    /// The SSD1677 needs `black` at 9 V or more and above `red`, and the SSD1680 not below `red`.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for any other value, and [`InputError::Unsupported`] on the
    /// UC8159, which has [`from_red_millivolts`](Voltages::from_red_millivolts).
    pub const fn from_millivolts(
        gate: i16,
        black: i16,
        white: i16,
        red: i16,
    ) -> Result<Self, InputError> {
        let (gate, black, white, red) = (gate as i32, black as i32, white as i32, red as i32);
        let (gate, sources) = match C::MODEL {
            Model::Uc8159 => {
                return Err(InputError::Unsupported("the UC8159 fixes black and white at 15 V"));
            }
            Model::Uc8276 | Model::Uc8253 => {
                let gate = const_try!(steps(
                    gate,
                    (20_000, 10_000, 1000),
                    "the gate is 10 to 20 V in steps of 1"
                ));
                let black = const_try!(steps(
                    black,
                    (2400, 15_000, 200),
                    "black is 2.4 to 15 V in steps of 0.2"
                ));
                let white = const_try!(steps(
                    white,
                    (-2400, -15_000, 200),
                    "white is -2.4 to -15 V in steps of 0.2"
                ));
                let tenths = const_try!(steps(
                    red,
                    (2400, 15_000, 100),
                    "red is 2.4 to 15 V in steps of 0.1"
                ));
                // The top bit selects the finer of two scales.
                (gate, [black, white, if tenths % 2 == 0 { tenths / 2 } else { 0x80 | tenths }])
            }
            model => {
                const_try!(match model {
                    Model::Ssd1677 => require(
                        black >= 9000 && black > red,
                        "black is at least 9 V, and above red"
                    ),
                    Model::Ssd1680 => require(black >= red, "black is at least as high as red"),
                    _ => Ok(()),
                });
                let (first_code, lowest, allowed) = match model {
                    Model::Ssd1677 => (0x07, 12_000, "the gate is 12 to 20 V in steps of 0.5"),
                    _ => (0x03, 10_000, "the gate is 10 to 20 V in steps of 0.5"),
                };
                let gate = first_code + const_try!(steps(gate, (lowest, 20_000, 500), allowed));
                let (first_code, weakest, allowed) = match model {
                    Model::Ssd1680 => (0x0a, -5000, "white is -5 to -17 V in steps of 0.5"),
                    _ => (0x1a, -9000, "white is -9 to -17 V in steps of 0.5"),
                };
                let white =
                    first_code + 2 * const_try!(steps(white, (weakest, -17_000, 500), allowed));
                (gate, [const_try!(solomon_high(black)), const_try!(solomon_high(red)), white])
            }
        };
        Ok(Self { gate, sources, chip: PhantomData })
    }
}

const fn solomon_high(millivolts: i32) -> Result<u8, InputError> {
    let allowed = "black and red are 2.4 to 8.8 V in steps of 0.1, or 9 to 17 V in steps of 0.2";
    let (first_code, range) =
        if millivolts < 9000 { (0x8e, (2400, 8800, 100)) } else { (0x23, (9000, 17_000, 200)) };
    Ok(first_code + const_try!(steps(millivolts, range, allowed)))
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
