//! Drawing into packed planes. Frames and bands share all of it, through a `Canvas`.

pub(super) mod bitmap;
pub(super) mod canvas;
pub(crate) mod crop;
mod line;
mod pen;
mod plane;
mod strip;
pub(super) mod target;
#[cfg(feature = "text")]
pub(super) mod text;
