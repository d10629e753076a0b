//! `DrawTarget` adapters that turn `Rgb888` or `Gray8` into patterns of a panel's colours.
//!
//! Neither allocates. In both, a pixel that already has a colour of the palette keeps it, and a
//! grey pixel never turns red.
//!
//! ```
//! use embedded_graphics::{image::{Image, ImageRaw}, pixelcolor::Gray8, prelude::*};
//! use epaper::dither::{Carry, Diffusion};
//! use epaper::{Frame, panels::Depg0213Bn};
//!
//! # let mut buffer = vec![0; Frame::<Depg0213Bn>::LEN];
//! # let mut frame = Frame::<Depg0213Bn>::new(&mut buffer)?;
//! let photo = ImageRaw::<Gray8>::new(&[0x60; 64 * 64], 64);
//! let mut row = [Carry::ZERO; 122];
//! Image::new(&photo, Point::new(20, 20)).draw(&mut Diffusion::new(&mut frame, &mut row)?)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod adapter;
mod diffusion;
mod ordered;

pub use diffusion::{Carry, Diffusion};
use embedded_graphics_core::pixelcolor::Rgb888;
pub use ordered::Ordered;

use crate::color::{Color, Gray2, Inks, Kind, Mix, Mono, TriColor, TriYellow};

/// The colours that can be dithered to: [`Mono`], [`TriColor`] and [`Gray2`].
#[diagnostic::on_unimplemented(
    message = "dithering gives `Mono`, `TriColor` or `Gray2`, not `{Self}`"
)]
pub trait Palette: Color {}

impl Palette for Mono {}
impl Palette for TriColor {}
impl Palette for TriYellow {}
impl Palette for Gray2 {}
impl Palette for crate::QuadColor {}
impl Palette for crate::AcepColor {}
impl Palette for crate::SpectraColor {}

fn mix_for<C: Palette>(color: Rgb888) -> Mix {
    match C::INKS {
        Inks::BlackWhiteRed => Mix::with_red(color),
        Inks::BlackWhiteYellow => Mix::with_yellow(color),
        _ => Mix::without_red(color),
    }
}

/// The distance in white between two neighbouring shades.
const fn shade_step<C: Palette>() -> i16 {
    if matches!(C::KIND, Kind::Gray) { 85 } else { 255 }
}

/// The palette's colour for a mix that is exactly one of them.
fn exact<C: Palette>(mix: Mix) -> Option<C> {
    let ink = match (C::KIND, mix.white, mix.red) {
        (_, 255, 0) => 0,
        (Kind::Gray, 170, 0) | (Kind::Mono | Kind::TriColor, 0, 0) => 1,
        (Kind::Gray, 85, 0) | (Kind::TriColor, 0, 255) => 2,
        (Kind::Gray, 0, 0) => 3,
        _ => return None,
    };
    crate::color::from_code(ink ^ C::WHITE_CODE)
}

/// Pure red, as a mix.
const RED: Mix = Mix { white: 0, red: 255 };
