//! A stand-in for a wire that the board lacks.

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_hal::digital::{Error, ErrorType, InputPin, OutputPin};

/// Stands in for BUSY or RST, together with [`Board::without_busy`](crate::Board::without_busy) or
/// [`Board::without_reset`](crate::Board::without_reset). `E` is the error type of the other pins.
///
/// ```
/// use epaper::{Board, Epd, NoPin, TriColor, panels::Gdey0213z98};
///
/// # let sim = epaper::sim::Simulator::new(Gdey0213z98);
/// # let (spi, dc, delay) = (sim.spi(), sim.dc(), sim.delay());
/// let mut epd = Epd::new(spi, NoPin::new(), dc, NoPin::new(), delay, Gdey0213z98)
///     .with_board(Board::new().without_busy().without_reset());
/// epd.clear(TriColor::Red)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct NoPin<E = Infallible>(PhantomData<fn() -> E>);

impl<E> NoPin<E> {
    /// A pin that reads low and drives nothing.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<E> Default for NoPin<E> {
    fn default() -> Self {
        Self::new()
    }
}

impl<E: Error> ErrorType for NoPin<E> {
    type Error = E;
}

impl<E: Error> OutputPin for NoPin<E> {
    fn set_low(&mut self) -> Result<(), E> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), E> {
        Ok(())
    }
}

impl<E: Error> InputPin for NoPin<E> {
    fn is_high(&mut self) -> Result<bool, E> {
        Ok(false)
    }

    fn is_low(&mut self) -> Result<bool, E> {
        Ok(true)
    }
}
