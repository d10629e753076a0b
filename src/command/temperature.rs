//! Temperatures, by which a chip picks its waveform.

use core::fmt;

use crate::input::{InputError, const_try, require};

/// A temperature from -128 °C to just under 128 °C, in sixteenths of a degree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Temperature {
    sixteenths: i16,
}

impl Temperature {
    /// Takes whole degrees.
    pub const fn from_celsius(degrees: i8) -> Self {
        Self { sixteenths: degrees as i16 * 16 }
    }

    /// Takes thousandths of a degree, and rounds to the nearest sixteenth.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] below -128 °C or above 127.9 °C.
    pub const fn from_millicelsius(thousandths: i32) -> Result<Self, InputError> {
        const_try!(require(
            matches!(thousandths, -128_000..=127_968),
            "a temperature is -128 to 127.9 °C"
        ));
        Ok(Self { sixteenths: (thousandths * 16 + 500).div_euclid(1000) as i16 })
    }

    /// The nearest whole degree, at most 127.
    pub const fn celsius(self) -> i8 {
        match (self.sixteenths + 8) >> 4 {
            128.. => i8::MAX,
            degrees => degrees as i8,
        }
    }

    /// Thousandths of a degree.
    pub const fn millicelsius(self) -> i32 {
        self.sixteenths as i32 * 125 / 2
    }

    pub(crate) const fn sixteenths(self) -> i16 {
        self.sixteenths
    }

    /// Every chip keeps whole degrees in the first byte and the fraction at the top of the second.
    pub(super) const fn from_register(degrees: u8, fraction: u8) -> Self {
        Self { sixteenths: i16::from_be_bytes([degrees, fraction]) >> 4 }
    }
}

impl fmt::Display for Temperature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.sixteenths.unsigned_abs() * 10 + 8) / 16;
        let sign = if self.sixteenths < 0 { "-" } else { "" };
        write!(f, "{sign}{}.{} °C", tenths / 10, tenths % 10)
    }
}

/// Where the chip gets the temperature by which it picks a stored waveform.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TemperatureSource {
    /// The sensor in the chip.
    #[default]
    Internal,
    /// An LM75 on the panel's TSCL and TSDA pins.
    External,
    /// A value from the firmware. An UltraChip takes the nearest whole degree.
    Host(Temperature),
}

impl TemperatureSource {
    /// The sensor that a reading comes from.
    pub(crate) const fn sensor(self) -> Sensor {
        if matches!(self, Self::External) { Sensor::External } else { Sensor::Internal }
    }
}

/// A temperature sensor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Sensor {
    /// The one in the chip.
    Internal,
    /// An LM75 on the panel's TSCL and TSDA pins.
    External,
}
