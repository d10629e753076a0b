//! The driver's error.

use core::convert::Infallible;
use core::fmt::{self, Debug, Display};

use crate::controller::Stage;
use crate::input::InputError;

/// Why a call to the driver failed. `S` is the error of the SPI device and `P` that of the pins.
///
/// The driver stays usable: its next call resets the chip and starts afresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<S, P = Infallible> {
    /// The SPI device failed.
    Spi(S),
    /// Reading BUSY failed.
    BusyPin(P),
    /// Setting DC failed, or a pin of [`Selects`](crate::Selects).
    DcPin(P),
    /// Setting RST failed.
    ResetPin(P),
    /// BUSY stayed asserted past the limit of this stage.
    Timeout(Stage),
    /// BUSY never asserted for a refresh or any step around it, so the panel is probably not connected.
    NoResponse,
    /// A value was refused. It is here so that one `?` serves frames, settings and the driver.
    Input(InputError),
    /// The refresh ended in under half of its stated time, which
    /// [`Board::with_early_end_check`](crate::Board::with_early_end_check) looks for.
    EndedEarly,
    /// The closure of [`Bands`](crate::Bands) returned an error. What it had drawn is not shown.
    Drawing,
}

impl<S, P> From<InputError> for Error<S, P> {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}

/// Lets `?` pass over drawing, which cannot fail.
impl<S, P> From<Infallible> for Error<S, P> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<S: Debug, P: Debug> Display for Error<S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(cause) => write!(f, "the SPI device failed: {cause:?}"),
            Self::BusyPin(cause) => write!(f, "reading the BUSY pin failed: {cause:?}"),
            Self::DcPin(cause) => write!(f, "setting the DC pin failed: {cause:?}"),
            Self::ResetPin(cause) => write!(f, "setting the RST pin failed: {cause:?}"),
            Self::Timeout(stage) => write!(f, "the panel stayed busy for too long during {stage}"),
            Self::NoResponse => {
                f.write_str("the panel never became busy for the refresh; is it connected?")
            }
            Self::EndedEarly => f.write_str(
                "the refresh ended far too early; the supply dipped, or the OTP is blank",
            ),
            Self::Drawing => f.write_str("the closure that draws the bands failed"),
            Self::Input(error) => Display::fmt(error, f),
        }
    }
}

impl<S: Debug, P: Debug> core::error::Error for Error<S, P> {}

/// What can go wrong inside a call. Without [`Error::Input`] it fits a register, which saves a
/// copy at every `?`.
pub(super) enum Fault<S, P> {
    Spi(S),
    BusyPin(P),
    DcPin(P),
    ResetPin(P),
    Timeout(Stage),
    NoResponse,
    EndedEarly,
    Drawing,
}

impl<S, P> From<Fault<S, P>> for Error<S, P> {
    fn from(fault: Fault<S, P>) -> Self {
        match fault {
            Fault::Spi(cause) => Self::Spi(cause),
            Fault::BusyPin(cause) => Self::BusyPin(cause),
            Fault::DcPin(cause) => Self::DcPin(cause),
            Fault::ResetPin(cause) => Self::ResetPin(cause),
            Fault::Timeout(stage) => Self::Timeout(stage),
            Fault::NoResponse => Self::NoResponse,
            Fault::Drawing => Self::Drawing,
            Fault::EndedEarly => Self::EndedEarly,
        }
    }
}
