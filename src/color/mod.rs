//! The colours that panels show.
//!
//! `BinaryColor::On` is ink, so it converts to black, and `Off` to white. embedded-graphics' own
//! conversions to [`Gray2`] and `Rgb888` do the opposite, so go through [`Mono`] to reach those.

mod convert;
mod mix;
mod multi;

use core::fmt::{self, Debug};

pub use embedded_graphics_core::pixelcolor::Gray2;
use embedded_graphics_core::pixelcolor::raw::{RawData, RawU1, RawU2, RawU4};
use embedded_graphics_core::pixelcolor::{BinaryColor, GrayColor, PixelColor, Rgb888};

pub(crate) use mix::Mix;
pub use multi::{AcepColor, QuadColor, SpectraColor};
pub(crate) use sealed::{ColorKind, Layout};

mod sealed {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum ColorKind {
        Mono,
        TriColor,
        Gray,
        Code,
        Quad,
        Acep,
        Spectra,
    }

    impl ColorKind {
        /// Whether it is that of glass with four inks or more.
        pub const fn is_multi(self) -> bool {
            matches!(self, Self::Quad | Self::Acep | Self::Spectra)
        }
    }

    /// How a colour is stored. A pixel's code has one bit for each plane, or two or four in a single one.
    pub trait Layout: Sized + 'static {
        const KIND: ColorKind;
        /// The glass that shows it.
        const INKS: super::Inks;
        const PLANES: usize;
        /// Bits of one pixel in one plane.
        const DEPTH: usize;
        const WHITE_CODE: u8;
        /// Every colour of the type.
        const COLORS: &'static [Self];

        /// The bits in which the colour's code differs from white's.
        fn ink(self) -> u8;
    }
}

/// A colour that a [`Frame`](crate::Frame) stores. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "a frame cannot store `{Self}`",
    note = "use the panel's own colour type, such as `Mono` or `TriColor`; `color_converted()` and the adapters in `epaper::dither` draw other colours"
)]
pub trait Color: From<Mono> + From<Rgb888> + PixelColor + Into<Rgb888> + Debug + Layout {}

/// The kinds of glass, for a panel that is [chosen while running](crate::AnyPanel).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Inks {
    /// Its colour type is [`Mono`].
    BlackWhite,
    /// Its colour type is [`TriColor`].
    BlackWhiteRed,
    /// Its colour type is [`TriYellow`].
    BlackWhiteYellow,
    /// Black, white, yellow and red. Its colour type is [`QuadColor`].
    FourColor,
    /// Seven-colour ACeP. Its colour type is [`AcepColor`].
    Acep,
    /// Spectra 6. Its colour type is [`SpectraColor`].
    Spectra,
}

impl fmt::Display for Inks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::BlackWhite => "BW",
            Self::BlackWhiteRed => "BWR",
            Self::BlackWhiteYellow => "BWY",
            Self::FourColor => "BWRY",
            Self::Acep => "ACeP",
            Self::Spectra => "Spectra 6",
        })
    }
}

/// A byte of `plane` in which every pixel has the colour with this ink.
pub(crate) const fn pattern<C: Color>(ink: u8, plane: usize) -> u8 {
    let code = ink ^ C::WHITE_CODE;
    match C::DEPTH {
        1 => 0u8.wrapping_sub((code >> (plane & 1)) & 1),
        2 => code.wrapping_mul(0x55),
        _ => code.wrapping_mul(0x11),
    }
}

/// The colours of black-and-white glass. In an `ImageRaw`, a set bit is black.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Mono {
    /// No ink.
    #[default]
    White,
    /// Ink.
    Black,
}

/// The colours of three-colour glass. In an `ImageRaw`, 0 is white, 1 black, and 2 and 3 red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum TriColor {
    /// No ink.
    #[default]
    White,
    /// Black ink.
    Black,
    /// Red ink.
    Red,
}

/// The colours of three-colour glass whose third ink is yellow. It is stored as [`TriColor`] is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum TriYellow {
    /// No ink.
    #[default]
    White,
    /// Black ink.
    Black,
    /// Yellow ink.
    Yellow,
}

/// The UC8159's eight pixel codes, each of which selects a waveform table.
///
/// The waveform in the panel's flash is only known to define `Black`, `White` and `Red0`.
/// In an `ImageRaw`, the low three bits of each four are the code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PixelCode {
    /// Code 0.
    Black,
    /// Code 1, taken to be dark grey.
    Gray1,
    /// Code 2, taken to be light grey.
    Gray2,
    /// Code 3.
    #[default]
    White,
    /// Code 4, the ordinary red.
    Red0,
    /// Code 5.
    Red1,
    /// Code 6.
    Red2,
    /// Code 7.
    Red3,
}

impl Layout for Mono {
    const KIND: ColorKind = ColorKind::Mono;
    const INKS: Inks = Inks::BlackWhite;
    const PLANES: usize = 1;
    const DEPTH: usize = 1;
    const WHITE_CODE: u8 = 0b1;
    const COLORS: &'static [Self] = &[Self::White, Self::Black];

    #[inline]
    fn ink(self) -> u8 {
        self as u8
    }
}

// Red keeps the first plane white: some vendor waveforms leave the other red table empty.
impl Layout for TriColor {
    const KIND: ColorKind = ColorKind::TriColor;
    const INKS: Inks = Inks::BlackWhiteRed;
    const PLANES: usize = 2;
    const DEPTH: usize = 1;
    const WHITE_CODE: u8 = 0b01;
    const COLORS: &'static [Self] = &[Self::White, Self::Black, Self::Red];

    #[inline]
    fn ink(self) -> u8 {
        self as u8
    }
}

impl Layout for TriYellow {
    const KIND: ColorKind = ColorKind::TriColor;
    const INKS: Inks = Inks::BlackWhiteYellow;
    const PLANES: usize = 2;
    const DEPTH: usize = 1;
    const WHITE_CODE: u8 = 0b01;
    const COLORS: &'static [Self] = &[Self::White, Self::Black, Self::Yellow];

    #[inline]
    fn ink(self) -> u8 {
        self as u8
    }
}

impl Layout for Gray2 {
    const KIND: ColorKind = ColorKind::Gray;
    const INKS: Inks = Inks::BlackWhite;
    const PLANES: usize = 2;
    const DEPTH: usize = 1;
    const WHITE_CODE: u8 = 0b11;
    const COLORS: &'static [Self] = &[Self::new(3), Self::new(0), Self::new(1), Self::new(2)];

    #[inline]
    fn ink(self) -> u8 {
        self.luma() ^ Self::WHITE_CODE
    }
}

impl Layout for PixelCode {
    const KIND: ColorKind = ColorKind::Code;
    const INKS: Inks = Inks::BlackWhiteRed;
    const PLANES: usize = 1;
    const DEPTH: usize = 4;
    const WHITE_CODE: u8 = Self::White as u8;
    const COLORS: &'static [Self] = {
        use PixelCode::*;
        &[White, Black, Gray1, Gray2, Red0, Red1, Red2, Red3]
    };

    #[inline]
    fn ink(self) -> u8 {
        self as u8 ^ Self::WHITE_CODE
    }
}

impl Color for Gray2 {}

macro_rules! pixel_colors {
    ($($color:ident: $raw:ident),*) => {$(
        impl Color for $color {}

        impl PixelColor for $color {
            type Raw = $raw;
        }

        impl From<$color> for $raw {
            #[inline]
            fn from(color: $color) -> Self {
                Self::new(color as u8)
            }
        }

        impl From<BinaryColor> for $color {
            #[inline]
            fn from(color: BinaryColor) -> Self {
                if color.is_on() { Self::Black } else { Self::White }
            }
        }
    )*};
}

pixel_colors!(Mono: RawU1, TriColor: RawU2, TriYellow: RawU2, PixelCode: RawU4);

/// The colour that a stored code stands for. A red bit wins over a black one, as in the chips.
pub(crate) fn from_code<C: Color>(code: u8) -> Option<C> {
    let ink = match (C::KIND, code ^ C::WHITE_CODE) {
        (ColorKind::TriColor, 0b11) => 0b10,
        (ColorKind::Code, ink) => ink & 0b111,
        (_, ink) => ink,
    };
    C::COLORS.iter().copied().find(|color| color.ink() == ink)
}

impl From<RawU1> for Mono {
    #[inline]
    fn from(raw: RawU1) -> Self {
        if raw.into_inner() == 0 { Self::White } else { Self::Black }
    }
}

impl From<RawU2> for TriColor {
    #[inline]
    fn from(raw: RawU2) -> Self {
        match raw.into_inner() {
            0 => Self::White,
            1 => Self::Black,
            _ => Self::Red,
        }
    }
}

impl From<RawU2> for TriYellow {
    #[inline]
    fn from(raw: RawU2) -> Self {
        TriColor::from(raw).into()
    }
}

impl From<RawU4> for PixelCode {
    fn from(raw: RawU4) -> Self {
        from_code(raw.into_inner()).unwrap_or_default()
    }
}
