//! Making bands for the driver's panel, whose colours the compiler then knows.

use super::{Drivable, FrontEnd};
use crate::frame::scene::Lenient;
use crate::frame::{Band, Bands, DrawingFailed, Drawn};
use crate::input::InputError;

impl<SPI, BUSY, DC, RST, DELAY, P: Drivable> FrontEnd<SPI, BUSY, DC, RST, DELAY, P> {
    /// Makes [`Bands`] in the panel's own colours, from a closure that returns nothing or any
    /// `Result`. Showing them gives [`Error::Drawing`](crate::Error::Drawing) if that is an error.
    ///
    /// On an [`AnyPanel`](crate::AnyPanel) these bands are always black and white. For its other
    /// colours, use [`AnyPanel::bands`](crate::AnyPanel::bands).
    ///
    /// # Errors
    /// [`InputError::TooShort`] if `buffer` is shorter than a row.
    pub fn bands<'a, F, R>(
        &self,
        buffer: &'a mut [u8],
        draw: F,
    ) -> Result<Bands<'a, P, P::Native, Lenient<F>>, InputError>
    where
        F: FnMut(&mut Band<'_, P::Native>) -> R,
        R: Drawn,
    {
        Bands::of_size(buffer, self.settings.panel().panel_size(), Lenient(draw))
    }

    /// As [`bands`](Self::bands), for a closure that uses `?` on errors of any types and ends in `Ok`.
    ///
    /// # Errors
    /// As for [`bands`](Self::bands).
    pub fn try_bands<'a, F, T>(
        &self,
        buffer: &'a mut [u8],
        draw: F,
    ) -> Result<Bands<'a, P, P::Native, Lenient<F>>, InputError>
    where
        F: FnMut(&mut Band<'_, P::Native>) -> Result<T, DrawingFailed>,
    {
        self.bands(buffer, draw)
    }
}
