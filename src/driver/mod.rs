//! The blocking and the async driver. `plan` decides what to send, and `shared` sends it.
//!
//! The files in `shared` are written once, as async code, and compiled into both `blocking` and
//! `asynch`. For the first, the `front_end` attribute removes each `async` and `.await`.

mod asynch;
mod blocking;
mod error;
pub mod mode;
pub(crate) mod plan;
mod rows;
pub(crate) mod settings;
mod stream;
mod wires;

pub use asynch::AsyncEpd;
pub use blocking::Epd;
pub use error::Error;
pub use mode::Refresh;
pub use plan::{Fallback, RESUME_STATE_LEN};
pub use rows::Rows;
pub use wires::{
    AnyPin, Board, BusyInput, CanRead, DataCommand, HoldSelect, Interrupt, NoPin, PinGroup,
    ReadableSpi, ReadableSpiError, Selects, ThreeWire,
};

/// What a driver owns of the board.
#[derive(Debug)]
struct Hardware<SPI, BUSY, DC, RST, DELAY> {
    spi: SPI,
    busy: BUSY,
    dc: DC,
    rst: RST,
    delay: DELAY,
    /// `Simulator::epd` has one type for every panel, so its selects cannot be in the type of `dc`.
    #[cfg(feature = "sim")]
    simulated_selects: Option<fn(&mut DC, u8)>,
}

type SpiError<SPI> = <SPI as embedded_hal::spi::ErrorType>::Error;
type PinError<PIN> = <PIN as embedded_hal::digital::ErrorType>::Error;

/// The result of a public call.
type Outcome<T, SPI, BUSY> = Result<T, Error<SpiError<SPI>, PinError<BUSY>>>;
/// The result of a step within one.
type Fallible<T, SPI, BUSY> = Result<T, error::Fault<SpiError<SPI>, PinError<BUSY>>>;
