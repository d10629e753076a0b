//! The panels, as `const` data named by part number, and the traits that describe one.
//!
//! The [panel page](crate::manual::panels) gives the evidence behind each, and
//! [adding a panel](crate::manual::adding_a_panel) shows how to describe another in your own crate.

mod mission;
mod relatives;
mod waveforms;

pub use mission::{
    Depg0420Bnu276f14, Depg0420Bnu276f14BlankOtp, Depg0420Rns19af0, Depg0420Rns19af0BlankOtp,
    Depg0750Rhu590f1, Depg1330Bns770f0, Se0352n14,
};
pub use relatives::{
    Depg0213Bn, Depg0290Bs, Gdem029c90, Gdem133t91, Gdem133z91, Gdeq042z21, Gdey029t94,
    Gdey0213b74, Gdey0213z98, Se0420nq04,
};

use crate::chip::{Chip, Uc8159};
use crate::color::{Color, Gray2, Layout, Mono, PixelCode, TriColor};
use crate::controller::{AllParts, Entry, Facts, Program, Style};
pub use crate::controller::{Descriptor, Drive};
use crate::frame::geometry::Window;
use crate::frame::{self, Glass};

/// A glass with its controller chip. Implement it to drive a panel that this crate does not list.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a panel",
    note = "use a type from `epaper::panels`, or implement `epaper::Panel`"
)]
pub trait Panel: Sized + 'static {
    /// The controller.
    type Chip: Chip;
    /// [`Mono`] or [`TriColor`].
    type Color: ShownOn<Self>;
    /// Its size, waveform and limits.
    const DESCRIPTOR: Descriptor<Self::Chip>;
}

/// A black-and-white panel with a flicker-free [`Partial`](crate::mode::Partial) refresh.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no flicker-free partial refresh",
    note = "use `show`; on three-colour panels, `show_with(Windowed, ..)` sends only what changed"
)]
pub trait HasPartial: Panel<Color = Mono> {
    /// A waveform that drives only the pixels which change.
    const PARTIAL: Drive<'static, Self::Chip>;
}

/// A panel with a [`Fast`](crate::mode::Fast) full refresh.
#[diagnostic::on_unimplemented(message = "`{Self}` has no fast full refresh", note = "use `show`")]
pub trait HasFast: Panel {
    /// A short waveform that drives every pixel.
    const FAST: Drive<'static, Self::Chip>;
}

/// A black-and-white panel that shows a [`GrayFrame`](crate::GrayFrame).
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot show four greys",
    note = "use its ordinary `Frame`, with `epaper::dither` for shades"
)]
pub trait HasGray: Panel<Color = Mono> {
    /// A waveform with a table for each grey.
    const GRAY: Drive<'static, Self::Chip>;
}

/// A three-colour panel whose RAM can be written in windows, for [`Windowed`](crate::mode::Windowed).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no proven window for a three-colour refresh",
    note = "use `show`; on black-and-white panels, `update` sends only what changed"
)]
pub trait HasWindowed: Panel<Color = TriColor> {}

/// The colours of the pictures that panel `P` shows. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "the panel `{P}` cannot show a picture of `{Self}`",
    note = "`Frame::<{P}>` has the panel's own colours; a `GrayFrame` needs a panel with `HasGray`"
)]
pub trait ShownOn<P>: Color + sealed::FullRefresh<P> {}

#[diagnostic::do_not_recommend]
impl<P, C: Color + sealed::FullRefresh<P>> ShownOn<P> for C {}

pub(crate) mod sealed {
    use crate::controller::Program;

    #[diagnostic::on_unimplemented(
        message = "the panel `{P}` cannot show a picture of `{Self}`",
        note = "`Frame::<{P}>` has the panel's own colours; a `GrayFrame` needs a panel with `HasGray`"
    )]
    pub trait FullRefresh<P> {
        const FULL: &'static Program<'static>;
    }
}

/// The program of a panel's own mode, with its scripts made while compiling.
macro_rules! compiled {
    ($panel:ident, $course:expr, $style:ident, $color:ty) => {
        &Program {
            parts: const {
                &$crate::checked!(AllParts::new($panel::FACTS, &compiled!(@bare $panel, $course, $style, $color)))
            }
            .bytes(),
            ..compiled!(@bare $panel, $course, $style, $color)
        }
    };
    (@bare $panel:ident, $course:expr, $style:ident, $color:ty) => {
        $crate::checked!(Program::new($panel::FACTS, $course, Style::$style, <$color>::KIND))
    };
}
pub(crate) use compiled;

impl<P: Panel<Color = Mono>> sealed::FullRefresh<P> for Mono {
    const FULL: &'static Program<'static> = compiled!(P, P::FACTS.full, Full, Self);
}

impl<P: Panel<Color = TriColor>> sealed::FullRefresh<P> for TriColor {
    const FULL: &'static Program<'static> = compiled!(P, P::FACTS.full, Full, Self);
}

impl<P: HasGray> sealed::FullRefresh<P> for Gray2 {
    const FULL: &'static Program<'static> = compiled!(P, P::GRAY.course, Full, Self);
}

impl<P: Panel<Chip = Uc8159>> sealed::FullRefresh<P> for PixelCode {
    const FULL: &'static Program<'static> = compiled!(P, P::FACTS.full, Full, Self);
}

/// A panel's descriptor, once the compiler has checked it against the chip.
pub(crate) trait Checked: Panel {
    const FACTS: &'static Facts =
        &crate::checked!(Self::DESCRIPTOR.facts.with_colors(Self::Color::KIND));
    const ENTRY: &'static Entry = &Entry::new(*Self::FACTS);
}

impl<P: Panel> Checked for P {}

impl<P: Panel> frame::Sealed for P {
    const WHOLE: Window = P::FACTS.whole();
}

#[diagnostic::do_not_recommend]
impl<P: Panel> Glass for P {
    const WIDTH: u16 = P::FACTS.width;
    const HEIGHT: u16 = P::FACTS.height;
    type Native = P::Color;
}

/// Declares a panel type.
macro_rules! panel {
    ($(#[$doc:meta])* $panel:ident: $chip:ident, $color:ident, $descriptor:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $panel;

        impl Panel for $panel {
            type Chip = $chip;
            type Color = $color;
            const DESCRIPTOR: Descriptor<$chip> = $descriptor;
        }
    };
}
use panel;
