//! The colours of glass with four inks or more. Each pixel is a code in one plane.

use embedded_graphics_core::pixelcolor::raw::{RawData, RawU2, RawU4};
use embedded_graphics_core::pixelcolor::{BinaryColor, PixelColor, Rgb888, RgbColor};

use super::{Color, ColorKind, Inks, Layout, Mono, TriColor, from_code};

const ORANGE: Rgb888 = Rgb888::new(0xff, 0x80, 0x00);

/// Declares a type whose codes are its chips', with black as 0 and white as 1.
macro_rules! multi_color {
    ($(#[$doc:meta])* $color:ident: $kind:ident, $inks:ident, $raw:ident, $($name:ident = $code:literal as $rgb:expr),*) => {
        $(#[$doc])*
        ///
        /// In an `ImageRaw` each pixel is its code, and one that no colour has is white. RGB converts
        /// to the nearest pure colour; for photographs, [dither](crate::dither).
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub enum $color {
            /// Code 0.
            Black = 0,
            /// Code 1.
            #[default]
            White = 1,
            $(#[doc = concat!("Code ", $code, ".")] $name = $code,)*
        }

        impl Layout for $color {
            const KIND: ColorKind = ColorKind::$kind;
            const INKS: Inks = Inks::$inks;
            const PLANES: usize = 1;
            const DEPTH: usize = $raw::BITS_PER_PIXEL;
            const WHITE_CODE: u8 = Self::White as u8;
            const COLORS: &'static [Self] = &[Self::White, Self::Black, $(Self::$name),*];

            #[inline]
            fn ink(self) -> u8 {
                self as u8 ^ Self::WHITE_CODE
            }
        }

        impl Color for $color {}

        impl PixelColor for $color {
            type Raw = $raw;
        }

        impl From<$color> for $raw {
            fn from(color: $color) -> Self {
                Self::new(color as u8)
            }
        }

        impl From<$raw> for $color {
            fn from(raw: $raw) -> Self {
                from_code(raw.into_inner()).unwrap_or_default()
            }
        }

        impl From<$color> for Rgb888 {
            fn from(color: $color) -> Self {
                match color {
                    $color::Black => Self::BLACK,
                    $color::White => Self::WHITE,
                    $($color::$name => $rgb,)*
                }
            }
        }

        impl From<Rgb888> for $color {
            fn from(color: Rgb888) -> Self {
                nearest(color).unwrap_or_default()
            }
        }

        impl From<TriColor> for $color {
            fn from(color: TriColor) -> Self {
                match color {
                    TriColor::White => Self::White,
                    TriColor::Black => Self::Black,
                    TriColor::Red => Self::Red,
                }
            }
        }

        impl From<Mono> for $color {
            fn from(color: Mono) -> Self {
                TriColor::from(color).into()
            }
        }

        impl From<BinaryColor> for $color {
            fn from(color: BinaryColor) -> Self {
                TriColor::from(color).into()
            }
        }
    };
}

multi_color!(
    /// The colours of four-colour glass, which Waveshare sells as (G).
    QuadColor: Quad, FourColor, RawU2, Yellow = 2 as Self::YELLOW, Red = 3 as Self::RED
);

multi_color!(
    /// The colours of seven-colour ACeP glass, which Waveshare sells as (F).
    AcepColor: Acep, Acep, RawU4, Green = 2 as Self::GREEN, Blue = 3 as Self::BLUE,
    Red = 4 as Self::RED, Yellow = 5 as Self::YELLOW, Orange = 6 as ORANGE
);

multi_color!(
    /// The colours of Spectra 6 glass, which Waveshare sells as (E).
    SpectraColor: Spectra, Spectra, RawU4, Yellow = 2 as Self::YELLOW, Red = 3 as Self::RED,
    Blue = 5 as Self::BLUE, Green = 6 as Self::GREEN
);

/// A colour with little hue is black or white, though a middle grey lies as near to some inks.
fn nearest<C: Color>(color: Rgb888) -> Option<C> {
    let channels = |color: Rgb888| [color.r(), color.g(), color.b()];
    let (highest, lowest) =
        (channels(color).into_iter().max()?, channels(color).into_iter().min()?);
    if highest - lowest < 64 {
        return Some(Mono::from(color).into());
    }
    let distance = |ink: &C| {
        channels((*ink).into())
            .into_iter()
            .zip(channels(color))
            .map(|(a, b)| u32::from(a.abs_diff(b)).pow(2))
            .sum::<u32>()
    };
    C::COLORS.iter().copied().min_by_key(distance)
}
