//! Pictures that are already packed.

use core::fmt;
use core::marker::PhantomData;

use super::changes::fingerprint::{Fingerprint, RedHash};
use super::geometry::PanelSize;
use super::picture::{Place, Source};
use super::{Frame, Glass, panel_size_of, panel_size_or};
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
    panel_size: PanelSize,
    kind: PhantomData<fn() -> (P, C)>,
}

impl<'a, P: Glass, C: Color> Packed<'a, P, C> {
    /// Wraps the bytes of a frame.
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless there are [`Frame::LEN`] of them.
    pub const fn new(bytes: &'a [u8]) -> Result<Self, InputError> {
        Self::of_size(bytes, panel_size_of::<P>())
    }

    pub(crate) const fn of_size(
        bytes: &'a [u8],
        panel_size: PanelSize,
    ) -> Result<Self, InputError> {
        const_try!(require_length(panel_size.frame_len::<C>(), bytes.len()));
        Ok(Self::over(bytes, panel_size))
    }

    pub(super) const fn over(bytes: &'a [u8], panel_size: PanelSize) -> Self {
        Self { bytes, panel_size, kind: PhantomData }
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
        Self::over(frame.as_bytes(), frame.glass_size())
    }
}

impl<P: Glass, C: Color> Source<P> for Packed<'_, P, C> {
    type Stored = C;

    fn panel_size(&self) -> PanelSize {
        panel_size_or::<P>(self.panel_size)
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        place.copy::<C>(self.bytes, self.panel_size().whole(), out);
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        Some(Fingerprint::of::<C>(self.bytes, self.panel_size()))
    }

    fn red_hash(&mut self) -> RedHash {
        RedHash::of::<C>(self.bytes)
    }
}

impl<P: Glass, C: Color> Source<P> for &Packed<'_, P, C> {
    type Stored = C;

    fn panel_size(&self) -> PanelSize {
        (**self).panel_size()
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        { **self }.read(place, out);
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        { **self }.fingerprint()
    }

    fn red_hash(&mut self) -> RedHash {
        { **self }.red_hash()
    }
}
