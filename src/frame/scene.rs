//! The closures that draw [`Bands`](super::Bands).

use core::convert::Infallible;
use core::fmt::Debug;

use super::Band;

/// What draws [`Bands`](super::Bands). Only this crate implements it.
pub trait Scene<C>: Paint<C> {}

impl<C, T: Paint<C>> Scene<C> for T {}

pub trait Paint<C> {
    const CAN_FAIL: bool;

    /// Returns whether it drew.
    fn paint(&mut self, band: &mut Band<'_, C>) -> bool;
}

impl<C, F: FnMut(&mut Band<'_, C>) -> Result<(), Infallible>> Paint<C> for F {
    const CAN_FAIL: bool = false;

    #[inline(always)]
    fn paint(&mut self, band: &mut Band<'_, C>) -> bool {
        self(band).is_ok()
    }
}

pub struct Lenient<F>(pub(crate) F);

impl<F> Debug for Lenient<F> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str("..")
    }
}

impl<C, F: FnMut(&mut Band<'_, C>) -> R, R: Drawn> Paint<C> for Lenient<F> {
    const CAN_FAIL: bool = true;

    #[inline(always)]
    fn paint(&mut self, band: &mut Band<'_, C>) -> bool {
        (self.0)(band).is_drawn()
    }
}

/// What a closure for [`Epd::bands`](crate::Epd::bands) may return: nothing, or any `Result`.
#[diagnostic::on_unimplemented(
    message = "a closure that draws returns `()` or a `Result`, not `{Self}`"
)]
pub trait Drawn: Verdict {}

impl Drawn for () {}
impl<T, E> Drawn for Result<T, E> {}

pub trait Verdict {
    fn is_drawn(&self) -> bool;
}

impl Verdict for () {
    fn is_drawn(&self) -> bool {
        true
    }
}

impl<T, E> Verdict for Result<T, E> {
    fn is_drawn(&self) -> bool {
        self.is_ok()
    }
}

/// The error of a closure for [`Epd::try_bands`](crate::Epd::try_bands), to which `?` converts any other.
#[expect(
    missing_debug_implementations,
    reason = "it converts from all that has `Debug`, so it cannot have that itself"
)]
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct DrawingFailed;

impl<E: Debug> From<E> for DrawingFailed {
    fn from(_: E) -> Self {
        Self
    }
}
