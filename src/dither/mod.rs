//! Turns RGB and grey into patterns of a panel's colours, with no allocation and no floats.
//!
//! [`Ordered`] and [`Diffusion`] are `DrawTarget`s around a frame or a band. [`OrderedRows`] and
//! [`DiffusedRows`] take whole rows, which needs no frame; their `pack_row` is the fastest way.
//!
//! A pixel that is exactly a pure colour of the glass keeps it, so text stays sharp, and what is
//! within five levels of white or black gets no dots. A grey is made of black and white alone. On colour
//! glass, pictures are matched to the [`RealInks`], and a colour that is too vivid for those keeps its hue.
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
mod gamut;
mod hue;
mod ordered;
mod pack;
mod real_inks;
mod shares;
mod tone;

pub use diffusion::{Carry, DiffusedRows, Diffusion};
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
pub use ordered::{Ordered, OrderedRows};
pub use real_inks::{ColorGlass, RealInks};

use crate::color::{Color, Gray2, Mono, TriColor, TriYellow};
use gamut::Gamut;

/// The colours that can be dithered to: those of every kind of glass, and [`Gray2`].
#[diagnostic::on_unimplemented(
    message = "dithering gives a panel's own colours or `Gray2`, not `{Self}`"
)]
pub trait Palette: Color {}

impl Palette for Mono {}
impl Palette for TriColor {}
impl Palette for TriYellow {}
impl Palette for Gray2 {}
impl Palette for crate::QuadColor {}
impl Palette for crate::AcepColor {}
impl Palette for crate::SpectraColor {}

/// The colour of a source pixel: any that converts to `Rgb888`, such as `Gray8` or `Rgb565`.
pub trait Shade: Copy + Into<Rgb888> + 'static {}

impl<S: Copy + Into<Rgb888> + 'static> Shade for S {}

/// Values up to the first count as black, and from the second on as white. A background that is
/// meant to be plain is often that far off, as after JPEG.
const NEARLY_BLACK: i32 = 5;
const NEARLY_WHITE: i32 = 250;

/// How far the colours given so far are from those wanted, in up to three channels.
type Residue = [i32; 3];

/// The channels of a [`Residue`] that are in use.
const fn channels<C: Palette>() -> usize {
    match C::COLORS.len() {
        _ if C::KIND.is_multi() => 3,
        3 => 2,
        _ => 1,
    }
}

/// The palette's colour at a place in its list.
#[inline(always)]
fn nth<C: Palette>(index: usize) -> C {
    C::COLORS.get(index).copied().unwrap_or_else(|| Mono::White.into())
}

/// The palette's colour for a pixel that needs no dots.
#[inline(always)]
fn pure<C: Palette>(color: Rgb888) -> Option<C> {
    match C::KIND.is_multi() {
        // This spares most pixels of a photograph the search.
        true if !matches!(color.b(), 0 | 255) => None,
        true => C::COLORS.iter().copied().find(|&ink| color == ink.into()),
        false => shares::pure(shares::of::<C, _>(color)),
    }
}

const fn default_gamut<C: Palette>() -> &'static Gamut {
    const { &Gamut::new(real_inks::measured(C::KIND), C::KIND, C::COLORS.len()) }
}
