#![doc = include_str!("manual_links.md")]
#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]
#![deny(missing_docs, missing_debug_implementations)]
// The library never panics. These catch the ways to that which can be seen in the source.
#![cfg_attr(
    not(test),
    deny(
        clippy::indexing_slicing,
        clippy::unwrap_used,
        clippy::expect_used,
        clippy::panic,
        clippy::unreachable
    )
)]

#[cfg(target_pointer_width = "16")]
compile_error!("epaper needs a target whose `usize` has 32 bits or more, so not AVR or MSP430");

#[cfg(any(test, feature = "sim"))]
extern crate std;

mod bytes;
pub mod chip;
mod color;
pub mod command;
mod controller;
pub mod dither;
mod driver;
mod frame;
mod input;
#[cfg(any(doc, doctest))]
pub mod manual;
pub mod panels;
#[cfg(feature = "sim")]
pub mod sim;
#[cfg(all(test, feature = "sim"))]
mod tests;
pub mod waveform;

pub use color::{
    AcepColor, Color, Gray2, Inks, Mono, PixelCode, QuadColor, SpectraColor, TriColor, TriYellow,
};
pub use controller::Stage;
pub use driver::{
    AnyPin, AsyncEpd, Board, BusyInput, CanRead, DataCommand, Epd, Error, Fallback, HoldSelect,
    Interrupt, NoPin, PinGroup, RESUME_STATE_LEN, ReadableSpi, ReadableSpiError, Refresh, Rows,
    Selects, ThreeWire, mode,
};
#[cfg(feature = "text")]
pub use frame::GlyphCache;
pub use frame::{
    Band, Bands, Bitmap, CodeFrame, Difference, DrawingFailed, Drawn, Frame, Glass, GrayFrame,
    OwnedFrame, Packed, Picture, RgbTarget, Rotation, Scene, draw_test_card,
};
pub use input::InputError;
pub use panels::{AnyPanel, Drivable, Panel};
