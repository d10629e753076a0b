//! The board between the MCU and the chip: its limits, and the kinds of bus.

mod board;
mod busy;
mod link;
pub(super) mod nine_bit;
mod no_pin;
mod readable;
mod selects;

pub use board::Board;
pub(super) use busy::Watch;
pub use busy::{BusyInput, Interrupt};
pub use link::{AnyPin, CanRead, DataCommand, ThreeWire};
pub use no_pin::NoPin;
pub use readable::{HoldSelect, ReadableSpi, ReadableSpiError};
pub use selects::{PinGroup, Selects};
