//! The ways to refresh, for [`Epd::show_with`](crate::Epd::show_with) and [`Epd::start`](crate::Epd::start).
//!
//! A mode that the panel lacks does not compile. The [refresh page](crate::manual::refresh)
//! compares them.

mod custom;

pub use custom::Custom;

use self::sealed::{Compile, UsesSteps};
use crate::color::{Color, Gray2, Layout, Mono, TriColor};
use crate::controller::{CompiledMode, PackedScripts, RefreshKind, RuntimePanel, UsedSteps};
pub use crate::panels::any::AnyMode;
use crate::panels::sealed::{FullRefresh, Updates};
use crate::panels::{
    AnyPanel, Checked, HasBlack, HasFast, HasPartialGray, HasWindowed, ShownOn, compiled,
};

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
pub trait Mode<P, C>: Compile<P, C> {}

pub(crate) mod sealed {
    use super::{CompiledMode, RuntimePanel, UsedSteps};

    pub trait UsesSteps<P, C> {
        const USED: UsedSteps;
    }

    /// For a call that belongs to no one mode.
    #[derive(Debug)]
    pub enum AllSteps {}

    impl<P, C> UsesSteps<P, C> for AllSteps {
        const USED: UsedSteps = UsedSteps::ALL;
    }

    pub trait Compile<P, C>: UsesSteps<P, C> {
        /// `None` if a panel that was chosen while running lacks the mode.
        fn compiled(&self, runtime: Option<&RuntimePanel>) -> Option<&CompiledMode<'_>>;
    }
}

/// A mode whose waveform is part of the panel's description.
macro_rules! built_in {
    ($(#[$doc:meta])* $mode:ident: impl[$($generics:tt)*] $color:ty, $as_value:ident, $compiled:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $mode;

        impl<$($generics)*> Mode<P, $color> for $mode {}

        impl<$($generics)*> UsesSteps<P, $color> for $mode {
            const USED: UsedSteps = UsedSteps::of($compiled);
        }

        impl<$($generics)*> Compile<P, $color> for $mode {
            fn compiled(&self, runtime: Option<&RuntimePanel>) -> Option<&CompiledMode<'_>> {
                match const { $compiled } {
                    None => AnyMode::$as_value.compiled(runtime?, <$color>::KIND),
                    compiled => compiled,
                }
            }
        }
    };
}

built_in!(
    /// The panel's ordinary refresh, which flashes and leaves no ghost. For a
    /// [`GrayFrame`](crate::GrayFrame) it is the grey refresh.
    Full: impl[P, C: ShownOn<P>] C, Full, <C as FullRefresh<P>>::FULL
);

built_in!(
    /// A shorter full refresh, which leaves a faint ghost and is not for the cold.
    Fast: impl[P: HasFast] P::Color, Fast, compiled!(P, P::FAST.untyped(), Fast, P::Color)
);

built_in!(
    /// The flicker-free refresh of [`Epd::update`](crate::Epd::update).
    Partial: impl[P: Updates] Mono, Partial, P::UPDATE
);

built_in!(
    /// A full refresh of three-colour glass for which only the changes are sent. It saves time on
    /// the bus, not on the glass, and falls back to [`Full`] when the chip's RAM is not known.
    Windowed: impl[P: HasWindowed] TriColor, Windowed, compiled!(P, P::DATA.full, Windowed, TriColor)
);

built_in!(
    /// A flicker-free refresh of what changed between black and white on three-colour glass.
    ///
    /// Red pixels go out as unchanged white, so they should stay red, and may fade until the next
    /// full refresh. If the picture's red has changed, this makes a [`Full`] refresh, as it does
    /// where [`Partial`] would.
    Black: impl[P: HasBlack] P::Color, Black, compiled!(P, P::BLACK.untyped(), Black, P::Color)
);

built_in!(
    /// Four greys with no flash, as e-readers show smooth text. It takes a picture of [`Gray2`].
    ///
    /// A partial refresh first makes every grey pixel black, and a very short waveform then pushes
    /// those part of the way to white. Each picture counts as one partial refresh. Where [`Partial`]
    /// would not know the glass or has reached its limit, the first of the two is a full refresh.
    /// [`start`](crate::Epd::start) waits for the first, and returns during the second.
    ///
    /// The [refresh page](crate::manual::refresh) says what [`Frame::since`](crate::Frame::since) saves here.
    PartialGray: impl[P: HasPartialGray] Gray2, PartialGray,
    compiled!(P, P::PARTIAL_GRAY.untyped(), PartialGray, Gray2, base: P::UPDATE)
);

impl<C: Color> Mode<AnyPanel, C> for AnyMode {}

impl<C: Color> UsesSteps<AnyPanel, C> for AnyMode {
    const USED: UsedSteps = UsedSteps::ALL;
}

impl<C: Color> Compile<AnyPanel, C> for AnyMode {
    fn compiled(&self, runtime: Option<&RuntimePanel>) -> Option<&CompiledMode<'_>> {
        AnyMode::compiled(*self, runtime?, C::KIND)
    }
}
