//! How a chip's codes stand for volts, hertz and degrees.

use crate::input::{InputError, const_try, steps};

/// Values in even steps, whose codes count up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Run {
    first: i16,
    last: i16,
    step: i16,
    first_code: u8,
    code_step: u8,
}

/// From `first` to `last`, with `first_code` for the first.
pub(crate) const fn run(first: i16, last: i16, step: i16, first_code: u8) -> Run {
    Run { first, last, step, first_code, code_step: 1 }
}

impl Run {
    pub const fn on_every_other_code(self) -> Self {
        Self { code_step: 2, ..self }
    }
}

/// The runs of one table in a sheet, and what an error says of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scale(pub &'static [Run], pub &'static str);

impl Scale {
    /// The code in the first run that has the value.
    pub const fn code(&self, value: i32) -> Result<u8, InputError> {
        let Self(mut runs, allowed) = *self;
        while let [run, rest @ ..] = runs {
            let range = (run.first as i32, run.last as i32, run.step as i32);
            if let Ok(count) = steps(value, range, allowed) {
                return Ok(run.first_code + count * run.code_step);
            }
            runs = rest;
        }
        Err(InputError::OutOfRange(allowed))
    }
}

/// VCOM, which is also read back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct VcomScale {
    pub scale: Scale,
    /// The bits of a reading that hold the code.
    pub mask: u8,
    /// Whether codes past the end stand for the last value.
    pub saturates: bool,
}

impl VcomScale {
    pub const fn millivolts(&self, code: u8) -> i16 {
        let [run, ..] = self.scale.0 else { return 0 };
        let value = run.first - run.step * ((code & self.mask) as i16 - run.first_code as i16);
        if self.saturates && value < run.last { run.last } else { value }
    }
}

/// The gate and source voltages, in millivolts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct VoltageScales {
    pub gate: Scale,
    pub black: Scale,
    pub white: Scale,
    pub red: Scale,
    /// How far the black voltage must lie above the red one, where the sheet asks for that.
    pub black_over_red: Option<i16>,
}

/// The frame rate, in hertz.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RateScale {
    Steps(Scale),
    /// Seven divisors for each multiplier from 7 down, and what an error says of them.
    Divided(&'static [u16], &'static str),
    /// Two registers, each with a table for the steps of the scale. A width of zero is a gap.
    LineTimes {
        scale: Scale,
        dummy_lines: &'static [u8],
        widths: &'static [u8],
    },
}

/// The booster's soft start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BoosterScale {
    /// Three phases, each with one of these lengths, a strength and one of these off times.
    Phases { millis: [u16; 4], strength: Scale, off_times: &'static [u16] },
    /// Fixed bytes, then a level.
    Levels([u8; 4]),
}

/// A chip's scales. One that no sheet gives is `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scales {
    pub vcom: Option<VcomScale>,
    pub voltages: Option<VoltageScales>,
    pub frame_rate: Option<RateScale>,
    pub booster: Option<BoosterScale>,
    /// The sensor's offset, in sixteenths of a degree.
    pub temperature_offset: Option<Scale>,
}

impl Scales {
    pub const UNKNOWN: Self = Self {
        vcom: None,
        voltages: None,
        frame_rate: None,
        booster: None,
        temperature_offset: None,
    };

    pub const fn offset_code(&self, sixteenths: i16) -> Result<u8, InputError> {
        let Some(scale) = &self.temperature_offset else {
            return Err(InputError::Unsupported("this chip has no known temperature offset"));
        };
        // Four bits of two's complement.
        Ok(const_try!(scale.code(sixteenths as i32)) ^ 8)
    }
}
