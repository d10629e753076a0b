//! How the chip tells commands from data, and which boards can read.

use embedded_hal::digital::{self, Error as _, ErrorKind, InputPin, OutputPin};

use super::readable::HoldSelect;
use crate::chip::{Chip, MultiColor, Solomon, UltraChip};

/// Stands in for the DC pin on a 3-wire bus, where the panel's BS1 pin is high.
///
/// Each byte then goes out as nine bits, packed for an ordinary 8-bit SPI peripheral.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ThreeWire;

/// An `OutputPin` with the error `E`, [`ThreeWire`], or [`Selects`](crate::Selects) around either.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the DC pin",
    note = "pass an `OutputPin` with the same error type as BUSY, or `ThreeWire`; `AnyPin` evens out pins from different HALs"
)]
pub trait DataCommand<E>: sealed::Link<E> {}

impl<T: OutputPin> DataCommand<T::Error> for T {}
impl<E> DataCommand<E> for ThreeWire {}

pub(crate) mod sealed {
    pub trait Link<E> {
        const HAS_NINE_BITS: bool;
        /// Room for packed words, which costs a 4-wire driver nothing.
        type Words: AsMut<[u8]>;
        const WORDS: Self::Words;

        /// How many chip selects it drives. With none, the `SpiDevice` drives the only one.
        const SELECTS: usize = 0;

        fn set_data(&mut self, is_data: bool) -> Result<(), E>;

        /// Lowers the selects whose bits are set, and raises the others.
        fn set_selects(&mut self, _low: u8) -> Result<(), E> {
            Ok(())
        }
    }

    pub trait Reads<SPI, Family> {
        /// Called before the command of a read.
        fn prepare(_spi: &mut SPI) {}
    }
}

impl<T: OutputPin> sealed::Link<T::Error> for T {
    const HAS_NINE_BITS: bool = false;
    type Words = [u8; 0];
    const WORDS: [u8; 0] = [];

    fn set_data(&mut self, is_data: bool) -> Result<(), T::Error> {
        if is_data { self.set_high() } else { self.set_low() }
    }
}

impl<E> sealed::Link<E> for ThreeWire {
    const HAS_NINE_BITS: bool = true;
    type Words = [u8; 72];
    const WORDS: [u8; 72] = [0; 72];

    fn set_data(&mut self, _: bool) -> Result<(), E> {
        Ok(())
    }
}

/// Holds for the DC type of a board on which chip `C` can be read through `SPI`.
///
/// Any `SpiDevice` reads an UltraChip, and any chip on a [`ThreeWire`] bus. A Solomon chip on four
/// wires needs [`HoldSelect`]. Either way MISO must be [wired](crate::manual::wiring) to the data line.
#[diagnostic::on_unimplemented(
    message = "the `{C}` cannot be read through `{SPI}`",
    note = "a Solomon read keeps CS low while DC rises: use `epaper::ReadableSpi`, or implement `HoldSelect`"
)]
pub trait CanRead<SPI, C: Chip>: sealed::Reads<SPI, C::Family> {}

#[diagnostic::do_not_recommend]
impl<SPI, C: Chip, DC: sealed::Reads<SPI, C::Family>> CanRead<SPI, C> for DC {}

impl<SPI, DC: OutputPin> sealed::Reads<SPI, UltraChip> for DC {}
impl<SPI, DC: OutputPin> sealed::Reads<SPI, MultiColor> for DC {}
impl<SPI, Family> sealed::Reads<SPI, Family> for ThreeWire {}

impl<SPI: HoldSelect, DC: OutputPin> sealed::Reads<SPI, Solomon> for DC {
    fn prepare(spi: &mut SPI) {
        spi.hold_select();
    }
}

/// A pin whose error is reduced to its `ErrorKind`.
///
/// BUSY, DC and RST must share one error type. Wrap all three if they come from different HALs,
/// as with a port expander.
#[derive(Clone, Copy, Debug)]
pub struct AnyPin<T>(pub T);

impl<T> digital::ErrorType for AnyPin<T> {
    type Error = ErrorKind;
}

impl<T: OutputPin> OutputPin for AnyPin<T> {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        self.0.set_low().map_err(|error| error.kind())
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        self.0.set_high().map_err(|error| error.kind())
    }
}

impl<T: InputPin> InputPin for AnyPin<T> {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        self.0.is_high().map_err(|error| error.kind())
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.0.is_low().map_err(|error| error.kind())
    }
}
