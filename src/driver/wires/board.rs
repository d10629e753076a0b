//! Settings that belong to the board and not to the panel.

use core::num::{NonZeroU8, NonZeroU16, NonZeroU32};

use crate::input::InputError;

/// What the driver must know about the board. Pass it to [`Epd::with_board`](crate::Epd::with_board).
///
/// ```
/// use epaper::{Board, checked};
///
/// // An SPI peripheral whose DMA moves at most 255 bytes, and a cold room.
/// const BOARD: Board = checked!(Board::new().with_max_write(255)).with_refresh_timeout_millis(120_000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Board {
    pub(crate) refresh_timeout_millis: Option<NonZeroU32>,
    pub(crate) step_timeout_millis: u16,
    pub(crate) max_write: NonZeroU16,
    pub(crate) fixed_interval_millis: Option<NonZeroU16>,
    pub(crate) reset_pulse_millis: NonZeroU8,
    pub(crate) lacks_busy: bool,
    pub(crate) lacks_reset: bool,
    pub(crate) checks_early_end: bool,
    pub(crate) can_read: bool,
    pub(crate) heeds_dc: bool,
}

impl Board {
    const DEFAULT: Self = Self {
        refresh_timeout_millis: None,
        step_timeout_millis: 5000,
        max_write: NonZeroU16::MIN.saturating_add(4095),
        fixed_interval_millis: None,
        reset_pulse_millis: NonZeroU8::MIN.saturating_add(1),
        lacks_busy: false,
        lacks_reset: false,
        checks_early_end: false,
        can_read: false,
        heeds_dc: false,
    };

    /// The sleep before the next look at BUSY. It grows by 15/512 of the time waited, just under 3%.
    pub(crate) fn interval_millis(&self, waited_millis: u32) -> u32 {
        match self.fixed_interval_millis {
            Some(millis) => millis.get().into(),
            None => (((waited_millis >> 4) * 15) >> 5).max(5),
        }
    }

    pub(crate) const fn times_refreshes(&self) -> bool {
        self.checks_early_end && !self.lacks_busy
    }

    /// The defaults, which each `with_` method states.
    pub const fn new() -> Self {
        Self::DEFAULT
    }

    /// How long RST is held low. Default: 2 ms, because on some boards a longer pulse switches the
    /// panel's supply off.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for zero.
    pub const fn with_reset_pulse_millis(self, millis: u8) -> Result<Self, InputError> {
        match NonZeroU8::new(millis) {
            Some(reset_pulse_millis) => Ok(Self { reset_pulse_millis, ..self }),
            None => Err(InputError::OutOfRange("the reset pulse lasts at least 1 ms")),
        }
    }

    /// The most bytes in one SPI write; each write is a transaction of its own. Default: 4096,
    /// which is spidev's limit.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for zero.
    pub const fn with_max_write(self, bytes: u16) -> Result<Self, InputError> {
        match NonZeroU16::new(bytes) {
            Some(max_write) => Ok(Self { max_write, ..self }),
            None => Err(InputError::OutOfRange("a write has at least 1 byte")),
        }
    }

    /// How long the driver sleeps between looks at BUSY. Default: 5 ms, which after 200 ms grows
    /// with the time waited, so that the end is seen at most 3% late.
    ///
    /// An interval set here stays fixed, and no delay in a wait is longer, even with no BUSY or with
    /// [`Interrupt`](crate::Interrupt). So a watchdog can be fed from the delay. The rests that a
    /// chip needs, as after a reset, are single delays of up to 255 ms.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for zero.
    pub const fn with_poll_interval_millis(self, millis: u16) -> Result<Self, InputError> {
        match NonZeroU16::new(millis) {
            Some(millis) => Ok(Self { fixed_interval_millis: Some(millis), ..self }),
            None => Err(InputError::OutOfRange("the poll interval is at least 1 ms")),
        }
    }

    /// How long a refresh, a measurement or a sent command may keep the chip busy. Default: the
    /// panel's limit, which is 60 s for most, or twice the waveform's length at the frame rate in
    /// force if that is more.
    pub const fn with_refresh_timeout_millis(mut self, millis: u32) -> Self {
        self.refresh_timeout_millis = NonZeroU32::new(if millis == 0 { 1 } else { millis });
        self
    }

    /// How long any other step may keep the chip busy. Default: 5000 ms.
    pub const fn with_step_timeout_millis(mut self, millis: u16) -> Self {
        self.step_timeout_millis = millis;
        self
    }

    /// For a board with no BUSY wire, whose pin may be [`NoPin`](crate::NoPin). The driver never reads
    /// it, and waits twice the refresh's time at the frame rate in force and 0.4 s more. It cannot
    /// notice a missing panel.
    pub const fn without_busy(self) -> Self {
        Self { lacks_busy: true, ..self }
    }

    /// For a board whose RST is only pulled up, and whose pin may be [`NoPin`](crate::NoPin). The driver
    /// never sets it, and clears the registers by soft reset. Only RST ends deep sleep, so
    /// [`sleep`](crate::Epd::sleep) just switches the booster off. An error cannot do even that: call
    /// [`power_down`](crate::Epd::power_down) after one.
    pub const fn without_reset(self) -> Self {
        Self { lacks_reset: true, ..self }
    }

    /// Makes a refresh that ends in under half of its stated time an
    /// [`Error::EndedEarly`](crate::Error::EndedEarly), which catches a brown-out and a blank OTP.
    ///
    /// A task that is held up looks the same, and so may a tuned temperature. It needs
    /// BUSY. After [`start`](crate::Epd::start), only [`poll`](crate::Epd::poll) checks.
    pub const fn with_early_end_check(self) -> Self {
        Self { checks_early_end: true, ..self }
    }

    /// Says that MISO is [wired for reading](crate::manual::wiring), and that the SPI clock allows it.
    ///
    /// Only the 12.48" panels with a stored waveform use this. Their four chips must all be given one
    /// temperature, which the driver then reads from the first. Without it they get 25 °C, unless
    /// you [give another](crate::Epd::set_temperature_source).
    pub const fn with_reading(self) -> Self {
        Self { can_read: true, ..self }
    }

    /// Says that the chips of a 13.3" Spectra 6 tell commands from data by DC, as an Inkplate's are reported to.
    /// No other panel uses this.
    ///
    /// The driver may then raise CS in mid-picture. That frees the bus for a closure of
    /// [`Bands`](crate::Bands), and allows [`rows`](crate::Epd::rows). Do not say it of Waveshare's board,
    /// whose chips take the first byte after CS falls for a command: pixels would set their voltages.
    pub const fn with_dc_heeded(self) -> Self {
        Self { heeds_dc: true, ..self }
    }
}

impl Default for Board {
    fn default() -> Self {
        Self::new()
    }
}
