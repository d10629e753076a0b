//! An SPI device that can keep CS low while DC rises, as a Solomon read needs.

use core::fmt;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{self, ErrorKind, ErrorType, Operation};

/// An SPI device that can leave CS low from one transaction into the next.
///
/// A Solomon chip answers only if CS stays low from the command to the reply while DC rises, and
/// nothing can move a pin inside one `SpiDevice` transaction. [`ReadableSpi`] implements this for
/// a bus of its own. On a shared bus, an implementation must keep the bus locked meanwhile.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot keep CS low while DC rises, as a Solomon read needs",
    note = "use `epaper::ReadableSpi`, or implement `HoldSelect`"
)]
pub trait HoldSelect {
    /// Makes the next transaction, and only that one, leave CS low if it succeeds.
    fn hold_select(&mut self);
}

/// A blocking or async `SpiDevice` with [`HoldSelect`], made from a bus of its own and the CS pin.
///
/// ```
/// use epaper::{Epd, ReadableSpi, panels::Depg1330Bns770f0};
///
/// # let sim = epaper::sim::Simulator::new(Depg1330Bns770f0);
/// # let (bus, cs, busy, dc, rst, delay) = (sim.bus(), sim.cs(), sim.busy(), sim.dc(), sim.rst(), sim.delay());
/// let mut epd = Epd::new(ReadableSpi::new(bus, cs), busy, dc, rst, delay, Depg1330Bns770f0);
/// assert_eq!(epd.temperature()?.celsius(), 23);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct ReadableSpi<BUS, CS> {
    bus: BUS,
    cs: CS,
    holds_next: bool,
    is_held: bool,
}

/// The error of a [`ReadableSpi`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ReadableSpiError<B, C> {
    /// The bus failed.
    Bus(B),
    /// Setting CS failed.
    ChipSelect(C),
    /// A transaction held a delay, which this device has no timer for. The driver sends none.
    Delay,
}

impl<B: fmt::Debug, C: fmt::Debug> fmt::Display for ReadableSpiError<B, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the SPI bus failed: {cause:?}"),
            Self::ChipSelect(cause) => write!(f, "setting the CS pin failed: {cause:?}"),
            Self::Delay => f.write_str("this SPI device cannot delay within a transaction"),
        }
    }
}

impl<B: fmt::Debug, C: fmt::Debug> core::error::Error for ReadableSpiError<B, C> {}

impl<B: spi::Error, C: fmt::Debug> spi::Error for ReadableSpiError<B, C> {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Bus(cause) => cause.kind(),
            Self::ChipSelect(_) => ErrorKind::ChipSelectFault,
            Self::Delay => ErrorKind::Other,
        }
    }
}

impl<BUS: ErrorType, CS: OutputPin> ReadableSpi<BUS, CS> {
    /// Takes the bus and CS, and does no I/O.
    pub const fn new(bus: BUS, cs: CS) -> Self {
        Self { bus, cs, holds_next: false, is_held: false }
    }

    /// Gives the bus and CS back.
    pub fn release(self) -> (BUS, CS) {
        (self.bus, self.cs)
    }

    /// Returns whether CS is to stay low afterwards.
    fn select(&mut self) -> Result<bool, <Self as ErrorType>::Error> {
        let holds = core::mem::take(&mut self.holds_next);
        if !core::mem::take(&mut self.is_held) {
            // A dropped future may have left CS low in the middle of a byte.
            self.cs
                .set_high()
                .and_then(|()| self.cs.set_low())
                .map_err(ReadableSpiError::ChipSelect)?;
        }
        Ok(holds)
    }

    fn deselect(
        &mut self,
        holds: bool,
        result: Result<(), <Self as ErrorType>::Error>,
    ) -> Result<(), <Self as ErrorType>::Error> {
        self.is_held = holds && result.is_ok();
        let released = if self.is_held { Ok(()) } else { self.cs.set_high() };
        result.and(released.map_err(ReadableSpiError::ChipSelect))
    }
}

impl<BUS, CS> HoldSelect for ReadableSpi<BUS, CS> {
    fn hold_select(&mut self) {
        self.holds_next = true;
    }
}

impl<T: HoldSelect + ?Sized> HoldSelect for &mut T {
    fn hold_select(&mut self) {
        T::hold_select(self);
    }
}

impl<BUS: ErrorType, CS: OutputPin> ErrorType for ReadableSpi<BUS, CS> {
    type Error = ReadableSpiError<BUS::Error, CS::Error>;
}

macro_rules! spi_device {
    ($hal:ident $(, $async:ident, $await:ident)?) => {
        impl<BUS: $hal::spi::SpiBus, CS: OutputPin> $hal::spi::SpiDevice for ReadableSpi<BUS, CS> {
            $($async)? fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
                let holds = self.select()?;
                let mut result = Ok(());
                for operation in operations {
                    result = match operation {
                        Operation::Read(bytes) => self.bus.read(bytes)$(.$await)?,
                        Operation::Write(bytes) => self.bus.write(bytes)$(.$await)?,
                        Operation::Transfer(read, write) => self.bus.transfer(read, write)$(.$await)?,
                        Operation::TransferInPlace(bytes) => self.bus.transfer_in_place(bytes)$(.$await)?,
                        Operation::DelayNs(_) => {
                            result = Err(ReadableSpiError::Delay);
                            break;
                        }
                    }
                    .map_err(ReadableSpiError::Bus);
                    if result.is_err() {
                        break;
                    }
                }
                let flushed = self.bus.flush()$(.$await)?.map_err(ReadableSpiError::Bus);
                self.deselect(holds, result.and(flushed))
            }
        }
    };
}

spi_device!(embedded_hal);
spi_device!(embedded_hal_async, async, await);
