//! The extra lines of a panel with several chips.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::DataCommand;
use super::link::sealed::{Link, Reads};

/// Stands in for the DC pin of a panel with several chip select lines, and holds those too.
///
/// Some commands must reach two chips at once, which two `SpiDevice`s cannot do. So the driver
/// sets the lines itself, and its `SpiDevice` must have no CS of its own. The
/// [wiring page](crate::manual::wiring) gives the order of the pins for each panel.
///
/// ```
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// use epaper::{Epd, Mono, NoPin, Selects, panels::Gdem1085t51};
///
/// # let sim = epaper::sim::Simulator::new(Gdem1085t51);
/// # let (bus, busy, dc, rst, delay) = (sim.bus(), sim.busy(), sim.dc(), sim.rst(), sim.delay());
/// # let (cs_left, cs_right) = (sim.cs_of(1), sim.cs_of(2));
/// let spi = ExclusiveDevice::new_no_delay(bus, <NoPin>::new()).unwrap();
/// let mut epd = Epd::new(spi, busy, Selects::new(dc, [cs_left, cs_right]), rst, delay, Gdem1085t51);
/// epd.clear(Mono::Black).unwrap();
/// ```
///
/// All lines are high between calls, while a closure of [`Bands`](crate::Bands) runs, and after an
/// error or a dropped future, so other devices can use the bus then. But a line stays low across
/// several SPI transactions, so no other task or interrupt may use the bus during a call.
///
/// The 13.3" Spectra 6 is an exception: its line stays low while the closure runs, unless you give
/// [`Board::with_dc_heeded`](crate::Board::with_dc_heeded).
#[derive(Clone, Copy, Debug)]
pub struct Selects<DC, CS, const N: usize> {
    dc: DC,
    pins: [CS; N],
    /// A bit for each pin that is low, or `None` if that is not known.
    low: Option<u8>,
}

impl<DC, CS, const N: usize> Selects<DC, CS, N> {
    /// Takes the DC pin or [`ThreeWire`](crate::ThreeWire), and the select of chip 1, chip 2 and so
    /// on. Start those high. Spare ones stay high; too few make each call an [`Error::Input`](crate::Error::Input).
    pub const fn new(dc: DC, pins: [CS; N]) -> Self {
        Self { dc, pins, low: None }
    }

    /// Gives the pins back.
    pub fn release(self) -> (DC, [CS; N]) {
        (self.dc, self.pins)
    }
}

impl<E, DC: DataCommand<E>, CS: OutputPin<Error = E>, const N: usize> DataCommand<E>
    for Selects<DC, CS, N>
{
}

impl<E, DC: DataCommand<E>, CS: OutputPin<Error = E>, const N: usize> Link<E>
    for Selects<DC, CS, N>
{
    const HAS_NINE_BITS: bool = DC::HAS_NINE_BITS;
    const SELECTS: usize = N;
    type Words = DC::Words;
    const WORDS: DC::Words = DC::WORDS;

    fn set_data(&mut self, is_data: bool) -> Result<(), E> {
        self.dc.set_data(is_data)
    }

    /// It tries every pin, so that one that fails leaves no other low.
    fn set_selects(&mut self, low: u8) -> Result<(), E> {
        let (changed, mut result) = (self.low.map_or(u8::MAX, |old| old ^ low), Ok(()));
        for (bit, pin) in
            (0..u8::BITS).zip(&mut self.pins).filter(|(bit, _)| (changed >> bit) & 1 != 0)
        {
            result = result.and(pin.set_state(((low >> bit) & 1 == 0).into()));
        }
        self.low = result.is_ok().then_some(low);
        result
    }
}

impl<SPI, Family, DC, CS, const N: usize> Reads<SPI, Family> for Selects<DC, CS, N> {}

/// Several pins as one, for the 12.48" panels with their four BUSY, two DC and two RST lines.
///
/// As an output it sets them all. As an input it is high only while all are high, which for an
/// UltraChip's BUSY means that all are idle.
#[derive(Clone, Copy, Debug)]
pub struct PinGroup<T, const N: usize>(pub [T; N]);

impl<T: ErrorType, const N: usize> ErrorType for PinGroup<T, N> {
    type Error = T::Error;
}

// Each tries every pin, since a RST that is left high leaves a booster on.
impl<T: OutputPin, const N: usize> OutputPin for PinGroup<T, N> {
    fn set_low(&mut self) -> Result<(), T::Error> {
        self.0.iter_mut().map(T::set_low).fold(Ok(()), Result::and)
    }

    fn set_high(&mut self) -> Result<(), T::Error> {
        self.0.iter_mut().map(T::set_high).fold(Ok(()), Result::and)
    }
}

impl<T: InputPin, const N: usize> InputPin for PinGroup<T, N> {
    fn is_high(&mut self) -> Result<bool, T::Error> {
        self.0.iter_mut().try_fold(true, |all, pin| Ok(all && pin.is_high()?))
    }

    fn is_low(&mut self) -> Result<bool, T::Error> {
        self.is_high().map(|is_high| !is_high)
    }
}
