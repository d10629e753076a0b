//! Pixels: `DrawTarget`s that pack into planes, and the other pictures that the driver shows.

mod bands;
pub(crate) mod changes;
pub(crate) mod draw;
pub(crate) mod geometry;
pub(crate) mod gray_layers;
mod owned;
mod packed;
pub(crate) mod picture;
mod rgb;
pub(crate) mod row;
pub(crate) mod scene;
pub(crate) mod solid;
mod test_card;
pub(crate) mod tile;
mod whole;

pub use bands::{Band, Bands};
pub use changes::difference::Difference;
pub use draw::bitmap::Bitmap;
#[cfg(feature = "text")]
pub use draw::text::GlyphCache;
use geometry::PanelSize;
pub use geometry::Rotation;
pub use owned::OwnedFrame;
pub use packed::Packed;
pub use picture::Picture;
pub use rgb::RgbTarget;
pub use scene::{DrawingFailed, Drawn, Scene};
pub use test_card::draw_test_card;
pub use whole::{CodeFrame, Frame, GrayFrame};

use crate::color::Color;

/// The size and colours of a panel, which is all that a frame knows of it.
///
/// Every [`Panel`](crate::Panel) has this trait. So has [`AnyPanel`](crate::AnyPanel), on which the
/// two constants do not compile.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a panel",
    note = "use a type from `epaper::panels`, or implement `epaper::Panel`"
)]
pub trait Glass: Sealed {
    /// Pixels across, in the panel's own orientation.
    const WIDTH: u16;
    /// Pixels down, in the panel's own orientation.
    const HEIGHT: u16;
    /// The colours of an ordinary frame.
    type Native: Color;
}

pub trait Sealed {
    /// The size, if the type tells it.
    const FIXED: Option<PanelSize>;
}

const fn panel_size_of<P: Glass>() -> PanelSize {
    PanelSize { width: P::WIDTH, height: P::HEIGHT }
}

/// Prefers the size that the compiler knows.
#[inline(always)]
const fn panel_size_or<P: Glass>(stored: PanelSize) -> PanelSize {
    match P::FIXED {
        Some(fixed) => fixed,
        None => stored,
    }
}
