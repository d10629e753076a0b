//! A picture whose rows arrive once.

use core::fmt;
use core::marker::PhantomData;

use crate::controller::CompiledMode;
use crate::frame::changes::fingerprint::Hasher;

/// A picture on its way into the chip, from [`Epd::rows`](crate::Epd::rows). `E` is the driver.
///
/// Push each row from the top, in the panel's own orientation, and then refresh. Until then the
/// booster is off and the glass stays as it is, so a download may take its time or fail.
///
/// ```
/// use embedded_graphics::pixelcolor::Rgb888;
/// use epaper::dither::{Carry, DiffusedRows};
/// use epaper::{Bands, SpectraColor, panels::Gdep040e01 as Screen};
///
/// # let mut epd = epaper::sim::Simulator::new(Screen).epd();
/// # let download = |y: u32| Ok::<_, std::io::Error>([Rgb888::new(y as u8, 90, 160); 400]);
/// let (mut buffer, mut carries) = ([0; Bands::<Screen>::ROW_LEN], [Carry::ZERO; 400]);
/// let mut dither = DiffusedRows::<SpectraColor>::new(&mut carries);
/// let mut rows = epd.rows(&mut buffer)?;
/// for y in 0..600 {
///     rows.push(dither.next_row(&download(y)?)?)?;
/// }
/// rows.refresh()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use = "nothing is shown until `refresh`"]
pub struct Rows<'a, E, C> {
    pub(super) epd: &'a mut E,
    pub(super) mode: &'static CompiledMode<'static>,
    pub(super) buffer: &'a mut [u8],
    pub(super) hasher: Hasher,
    /// Whether the booster was stopped after the set-up had started it.
    pub(super) was_powered: bool,
    pub(super) color: PhantomData<C>,
}

impl<E, C> Rows<'_, E, C> {
    /// How many rows were pushed.
    pub const fn pushed(&self) -> u16 {
        self.hasher.rows()
    }

    /// Gives the picture up, as dropping it does. The glass stays as it was.
    pub fn abandon(self) {}
}

impl<E, C> fmt::Debug for Rows<'_, E, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("pushed", &self.pushed()).finish_non_exhaustive()
    }
}
