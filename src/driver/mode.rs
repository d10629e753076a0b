//! The ways to refresh, for [`Epd::show_with`](crate::Epd::show_with) and [`Epd::start`](crate::Epd::start).
//!
//! A mode that the panel lacks does not compile. The [refresh page](crate::manual::refresh)
//! compares them.

use core::fmt;
use core::marker::PhantomData;

use self::sealed::Plan;
use crate::color::{Color, Gray2, Layout, Mono, TriColor};
use crate::controller::{AllParts, Drive, Needs, Program, Style};
use crate::input::{InputError, const_try};
use crate::panels::sealed::FullRefresh;
use crate::panels::{Checked, HasFast, HasPartial, HasWindowed, Panel, ShownOn, compiled};
use crate::waveform::Waveform;

/// Which refresh the driver made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Refresh {
    /// None: the glass already shows the picture, and nothing was sent.
    Unchanged,
    /// A flicker-free one.
    Partial,
    /// One of the whole glass, for which only the changes were sent.
    Windowed,
    /// One of the whole glass, for which the whole picture was sent, in the mode [`Fast`] too.
    Full,
}

/// A way to show pictures of the colour `C` on panel `P`. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "the panel `{P}` cannot show a picture of `{C}` in the mode `{Self}`",
    note = "`Full` shows the panel's own colours, and greys where it has them; the other modes take the panel's own colours only"
)]
pub trait Mode<P, C>: Plan<P, C> {}

pub(super) mod sealed {
    use super::{Needs, Program};

    pub trait Plan<P, C> {
        const NEEDS: Needs;

        fn program(&self) -> &Program<'_>;
    }
}

/// A mode whose waveform is part of the panel's description.
macro_rules! built_in {
    ($(#[$doc:meta])* $mode:ident: impl[$($generics:tt)*] $color:ty, $program:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $mode;

        impl<$($generics)*> Mode<P, $color> for $mode {}

        impl<$($generics)*> Plan<P, $color> for $mode {
            const NEEDS: Needs = Needs::of(Some($program));

            fn program(&self) -> &Program<'_> {
                const { $program }
            }
        }
    };
}

built_in!(
    /// The panel's ordinary refresh, which flashes and leaves no ghost. For a
    /// [`GrayFrame`](crate::GrayFrame) it is the grey refresh.
    Full: impl[P: Panel, C: ShownOn<P>] C, <C as FullRefresh<P>>::FULL
);

built_in!(
    /// A shorter full refresh, which leaves a faint ghost and is not for the cold.
    Fast: impl[P: HasFast] P::Color, compiled!(P, P::FAST.course, Fast, P::Color)
);

built_in!(
    /// The flicker-free refresh of [`Epd::update`](crate::Epd::update).
    Partial: impl[P: HasPartial] Mono, compiled!(P, P::PARTIAL.course, Partial, Mono)
);

built_in!(
    /// A full refresh of three-colour glass for which only the changes are sent. It saves time on
    /// the bus, not on the glass, and falls back to [`Full`] when the chip's RAM is not known.
    Windowed: impl[P: HasWindowed] TriColor, compiled!(P, P::FACTS.full, Windowed, TriColor)
);

/// A refresh with a [`Waveform`] of the caller's, for pictures of the colour `C`.
///
/// ```
/// use epaper::{Frame, mode::Custom, panels::Depg1330Bns770f0};
///
/// # let mut epd = epaper::sim::Simulator::new(Depg1330Bns770f0).epd();
/// # let mut buffer = vec![0; Frame::<Depg1330Bns770f0>::LEN];
/// # let frame = Frame::<Depg1330Bns770f0>::new(&mut buffer)?;
/// let partial = Custom::partial(Depg1330Bns770f0::REGISTER_PARTIAL)?;
/// epd.show_with(partial, &frame)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Each constructor gives [`InputError::Unsupported`] if the chip has no such refresh, or if an
/// UltraChip waveform was built for glass of other colours.
pub struct Custom<'a, P, C, const IS_PARTIAL: bool = false> {
    program: Program<'a>,
    kind: PhantomData<fn() -> (P, C)>,
}

impl<'a, P: Panel, C: Color, const IS_PARTIAL: bool> Custom<'a, P, C, IS_PARTIAL> {
    const fn new(waveform: Waveform<'a, P::Chip>) -> Result<Self, InputError> {
        let style = if IS_PARTIAL { Style::Partial } else { Style::Full };
        let mut program =
            const_try!(Program::new(P::FACTS, Drive::registers(waveform).course, style, C::KIND));
        program.entry = Some(P::ENTRY);
        Ok(Self { program, kind: PhantomData })
    }
}

impl<'a, P: Panel, C: ShownOn<P>> Custom<'a, P, C> {
    /// A full refresh of any picture that the panel shows.
    pub const fn full(waveform: Waveform<'a, P::Chip>) -> Result<Self, InputError> {
        Self::new(waveform)
    }
}

impl<'a, P: Panel<Color = Mono>> Custom<'a, P, Gray2> {
    /// A grey refresh, which also works on glass that has none of its own.
    pub const fn gray(waveform: Waveform<'a, P::Chip>) -> Result<Self, InputError> {
        Self::new(waveform)
    }
}

impl<'a, P: Panel<Color = Mono>> Custom<'a, P, Mono, true> {
    /// A flicker-free refresh, which behaves as [`Partial`] does.
    pub const fn partial(waveform: Waveform<'a, P::Chip>) -> Result<Self, InputError> {
        Self::new(waveform)
    }
}

impl<P: Panel, C: Color, const IS_PARTIAL: bool> Mode<P, C> for Custom<'_, P, C, IS_PARTIAL> {}

impl<P: Panel, C: Color, const IS_PARTIAL: bool> Plan<P, C> for Custom<'_, P, C, IS_PARTIAL> {
    const NEEDS: Needs = Needs { changes: IS_PARTIAL, ..Needs::ALL };

    fn program(&self) -> &Program<'_> {
        &self.program
    }
}

impl<P, C, const IS_PARTIAL: bool> Clone for Custom<'_, P, C, IS_PARTIAL> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P, C, const IS_PARTIAL: bool> Copy for Custom<'_, P, C, IS_PARTIAL> {}

impl<P, C, const IS_PARTIAL: bool> fmt::Debug for Custom<'_, P, C, IS_PARTIAL> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Custom").field("is_partial", &IS_PARTIAL).finish_non_exhaustive()
    }
}
