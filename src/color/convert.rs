//! Conversions between the colour types, and to and from RGB.

use embedded_graphics_core::pixelcolor::{
    Bgr555, Bgr565, Bgr666, Bgr888, BinaryColor, Gray2, Gray4, Gray8, GrayColor, Rgb555, Rgb565,
    Rgb666, Rgb888, RgbColor,
};

use super::mix::{Mix, luma};
use super::{AcepColor, Mono, PixelCode, QuadColor, SpectraColor, TriColor, TriYellow};

impl From<Mono> for BinaryColor {
    fn from(color: Mono) -> Self {
        (color == Mono::Black).into()
    }
}

impl From<Mono> for TriColor {
    fn from(color: Mono) -> Self {
        BinaryColor::from(color).into()
    }
}

/// Red becomes black, so that one scene serves three-colour and black-and-white panels.
impl From<TriColor> for Mono {
    fn from(color: TriColor) -> Self {
        if color == TriColor::White { Self::White } else { Self::Black }
    }
}

/// Yellow becomes black, as red does, though in RGB it is nearer to white.
impl From<TriYellow> for Mono {
    fn from(color: TriYellow) -> Self {
        if color == TriYellow::White { Self::White } else { Self::Black }
    }
}

impl From<Mono> for Gray2 {
    fn from(color: Mono) -> Self {
        if color == Mono::Black { Self::BLACK } else { Self::WHITE }
    }
}

impl From<Mono> for PixelCode {
    fn from(color: Mono) -> Self {
        TriColor::from(color).into()
    }
}

impl From<TriColor> for PixelCode {
    fn from(color: TriColor) -> Self {
        match color {
            TriColor::White => Self::White,
            TriColor::Black => Self::Black,
            TriColor::Red => Self::Red0,
        }
    }
}

impl From<Mono> for Rgb888 {
    fn from(color: Mono) -> Self {
        TriColor::from(color).into()
    }
}

impl From<TriColor> for Rgb888 {
    fn from(color: TriColor) -> Self {
        PixelCode::from(color).into()
    }
}

/// The shades of the greys and of `Red1` to `Red3` are nominal.
impl From<PixelCode> for Rgb888 {
    fn from(code: PixelCode) -> Self {
        let shade = (code as u8 & 0b11) * 0x55;
        match code as u8 {
            0..4 => Self::new(shade, shade, shade),
            _ => Self::new(0xff, shade / 2, shade / 2),
        }
    }
}

impl From<Rgb888> for Mono {
    fn from(color: Rgb888) -> Self {
        if luma(color.r(), color.g(), color.b()) < 128 { Self::Black } else { Self::White }
    }
}

impl From<Rgb888> for TriColor {
    fn from(color: Rgb888) -> Self {
        Mix::with_red(color).strongest()
    }
}

/// Gives `Black`, `White` or `Red0`, the codes that every waveform defines.
impl From<Rgb888> for PixelCode {
    fn from(color: Rgb888) -> Self {
        TriColor::from(color).into()
    }
}

impl From<Mono> for TriYellow {
    fn from(color: Mono) -> Self {
        BinaryColor::from(color).into()
    }
}

/// Red becomes yellow, so that one scene serves both kinds of glass.
impl From<TriColor> for TriYellow {
    fn from(color: TriColor) -> Self {
        match color {
            TriColor::White => Self::White,
            TriColor::Black => Self::Black,
            TriColor::Red => Self::Yellow,
        }
    }
}

impl From<TriYellow> for Rgb888 {
    fn from(color: TriYellow) -> Self {
        match color {
            TriYellow::White => Self::WHITE,
            TriYellow::Black => Self::BLACK,
            TriYellow::Yellow => Self::YELLOW,
        }
    }
}

impl From<Rgb888> for TriYellow {
    fn from(color: Rgb888) -> Self {
        Mix::with_yellow(color).strongest().into()
    }
}

/// Image crates ask for a conversion from each type that their files may hold.
macro_rules! by_way_of_rgb888 {
    ($($color:ty),*) => {$(
        by_way_of_rgb888!(@ $color: Rgb555, Rgb565, Rgb666, Bgr555, Bgr565, Bgr666, Bgr888, Gray2, Gray4, Gray8);
    )*};
    (@ $color:ty: $($source:ty),*) => {$(
        impl From<$source> for $color {
            fn from(color: $source) -> Self {
                Rgb888::from(color).into()
            }
        }
    )*};
}

by_way_of_rgb888!(Mono, TriColor, TriYellow, PixelCode, QuadColor, AcepColor, SpectraColor);
