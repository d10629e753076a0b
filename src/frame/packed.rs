//! Pictures that are already packed.

use core::fmt;
use core::marker::PhantomData;

use super::changes::fingerprint::{Accent, Fingerprint};
use super::geometry::Dots;
use super::picture::{Place, Source};
use super::{Frame, Glass, dots_of, dots_or};
use crate::color::Color;
use crate::input::{InputError, const_try, require_length};

/// A whole picture in a frame's layout that is shown straight from flash, with no frame in RAM.
///
/// The bytes come from [`Frame::as_bytes`] or from the `picture` example's `--raw`. They reach the
/// bus through a small block on the stack, so DMA never reads flash.
///
/// ```
/// use epaper::{Frame, Packed, checked, panels::Depg0213Bn};
///
/// # static BYTES: &[u8] = &[0xff; Frame::<Depg0213Bn>::LEN];
/// // `BYTES` is `include_bytes!("logo.raw")`. A wrong length does not compile.
/// static LOGO: Packed<Depg0213Bn> = checked!(Packed::new(BYTES));
/// # let mut epd = epaper::sim::Simulator::new(Depg0213Bn).epd();
/// epd.show(LOGO)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Packed<'a, P: Glass, C = <P as Glass>::Native> {
    bytes: &'a [u8],
    dots: Dots,
    kind: PhantomData<fn() -> (P, C)>,
}

impl<'a, P: Glass, C: Color> Packed<'a, P, C> {
    /// Wraps the bytes of a frame.
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless there are [`Frame::LEN`] of them.
    pub const fn new(bytes: &'a [u8]) -> Result<Self, InputError> {
        Self::of_size(bytes, dots_of::<P>())
    }

    pub(crate) const fn of_size(bytes: &'a [u8], dots: Dots) -> Result<Self, InputError> {
        const_try!(require_length(dots.frame_len::<C>(), bytes.len()));
        Ok(Self::over(bytes, dots))
    }

    pub(super) const fn over(bytes: &'a [u8], dots: Dots) -> Self {
        Self { bytes, dots, kind: PhantomData }
    }

    /// The packed planes.
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }
}

impl<P: Glass, C> Clone for Packed<'_, P, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: Glass, C> Copy for Packed<'_, P, C> {}

impl<P: Glass, C> fmt::Debug for Packed<'_, P, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Packed").field("len", &self.bytes.len()).finish_non_exhaustive()
    }
}

impl<'a, P: Glass, C: Color> From<&'a Frame<'_, P, C>> for Packed<'a, P, C> {
    fn from(frame: &'a Frame<'_, P, C>) -> Self {
        Self::over(frame.as_bytes(), frame.glass_dots())
    }
}

impl<P: Glass, C: Color> Source<P> for Packed<'_, P, C> {
    type Stored = C;

    fn dots(&self) -> Dots {
        dots_or::<P>(self.dots)
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        place.copy::<C>(self.bytes, self.dots().whole(), out);
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        Some(Fingerprint::of::<C>(self.bytes, self.dots()))
    }

    fn accent(&mut self) -> Accent {
        Accent::of::<C>(self.bytes)
    }
}

impl<P: Glass, C: Color> Source<P> for &Packed<'_, P, C> {
    type Stored = C;

    fn dots(&self) -> Dots {
        (**self).dots()
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        { **self }.read(place, out);
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        { **self }.fingerprint()
    }

    fn accent(&mut self) -> Accent {
        { **self }.accent()
    }
}
