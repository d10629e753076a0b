//! The board between the MCU and the chip: its limits, and the kinds of bus.

mod board;
mod link;
pub(super) mod nine_bit;
mod readable;

pub use board::Board;
pub use link::{AnyPin, CanRead, DataCommand, ThreeWire};
pub use readable::{HoldSelect, ReadableSpi, ReadableSpiError};
