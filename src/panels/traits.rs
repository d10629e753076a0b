//! The traits that describe a panel.

use super::ShownOn;
use crate::chip::Chip;
use crate::color::{Mono, TriColor};
use crate::controller::{Descriptor, Drive};

/// A glass with its controller chip. Implement it to drive a panel that this crate does not list.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a panel",
    note = "use a type from `epaper::panels`, or implement `epaper::Panel`"
)]
pub trait Panel: Sized + 'static {
    /// The controller.
    type Chip: Chip;
    /// The colours of its glass, such as [`Mono`] or [`TriColor`].
    type Color: ShownOn<Self>;
    /// Its size, waveform and limits.
    const DESCRIPTOR: Descriptor<Self::Chip>;
}

/// A black-and-white panel with a flicker-free [`Partial`](crate::mode::Partial) refresh.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no flicker-free partial refresh",
    note = "use `show`; on three-colour panels, `show_with(Windowed, ..)` sends only what changed, and a few have `Black`"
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

/// A black-and-white panel with a Solomon chip that shows greys with no flash, in the mode
/// [`PartialGray`](crate::mode::PartialGray).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no built-in waveform for greys with no flash",
    note = "use `show`, which flashes, or bring a waveform with `Custom::partial_gray`"
)]
pub trait HasPartialGray: HasPartial {
    /// A waveform as for [`Custom::partial_gray`](crate::mode::Custom::partial_gray).
    const PARTIAL_GRAY: Drive<'static, Self::Chip>;
}

/// A three-colour panel whose RAM can be written in windows, for [`Windowed`](crate::mode::Windowed).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no proven window for a three-colour refresh",
    note = "use `show`; on black-and-white panels, `update` sends only what changed"
)]
pub trait HasWindowed: Panel<Color = TriColor> {}

/// A red or yellow panel with a flicker-free [`Black`](crate::mode::Black) refresh. Its descriptor
/// needs [`with_black_refresh`](Descriptor::with_black_refresh).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no flicker-free black-and-white refresh",
    note = "use `show`; on black-and-white panels, use `update`"
)]
pub trait HasBlack: Panel {
    /// A waveform that drives only the pixels which change between black and white.
    const BLACK: Drive<'static, Self::Chip>;
}
