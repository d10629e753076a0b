//! The chips' command sets as typed encoders and decoders, and the values they take.
//!
//! Pass a [`Command`] to [`Epd::send`](crate::Epd::send) and a [`Query`] to
//! [`Epd::read`](crate::Epd::read). Each is typed by its chip, so one that the chip lacks does not
//! compile. The [command table](crate::manual::commands) lists them by opcode.
//!
//! An encoder that returns a `Result` gives [`InputError`](crate::InputError) for a value outside
//! the limits that it states. Flags send only the bits that they name.
//!
//! ```
//! use epaper::{command::ultrachip, panels::Se0352n14};
//!
//! # let mut epd = epaper::sim::Simulator::new(Se0352n14).epd();
//! epd.send(ultrachip::power_off_sequence(4)?)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod booster;
mod encoded;
mod frame_rate;
#[cfg(feature = "otp-programming")]
pub mod otp;
mod reply;
pub mod solomon;
mod supply;
mod temperature;
pub mod ultrachip;
mod voltage;

pub use booster::{Booster, BoosterPhase};
pub use encoded::{Command, Query};
pub(crate) use encoded::{Effect, REPLY_CAPACITY};
pub use frame_rate::FrameRate;
pub use reply::{DisplayOptions, Revision, Status};
pub use supply::Supply;
pub(crate) use supply::SupplyCodes;
pub use temperature::{Sensor, Temperature, TemperatureSource};
pub(crate) use voltage::vcom_millivolts;
pub use voltage::{Vcom, Voltages};

/// The byte of a set of flags. The sheets want unused bits at zero, which `from_bits_retain` can set.
macro_rules! defined {
    ($type:ident, $flags:expr) => {
        $type::from_bits_truncate($flags.bits()).bits()
    };
}
use defined;

/// What a refresh does to the strip of glass around the pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Border {
    /// Turns it white.
    White,
    /// Turns it black.
    Black,
    /// Turns it red, or yellow on yellow glass.
    Red,
    /// Leaves it undriven.
    Floating,
    /// Turns it yellow. This and the next three are for the 4" and 5.65" seven-colour panels only.
    Yellow,
    /// Turns it green.
    Green,
    /// Turns it blue.
    Blue,
    /// Turns it orange.
    Orange,
}
