//! An RGB colour as shares of the inks of black-and-white or three-colour glass.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::TriColor;

/// Brightness by the weights of ITU-R BT.601.
#[inline(always)]
pub(super) fn luma(red: u8, green: u8, blue: u8) -> i32 {
    let sum = 77 * u32::from(red) + 150 * u32::from(green) + 29 * u32::from(blue);
    ((sum + 128) >> 8) as i32
}

#[inline(always)]
fn share(excess: u8) -> u8 {
    ((u32::from(excess.saturating_sub(16)) * 273 + 128) >> 8) as u8
}

/// A colour as shares of white and of the third ink, called red, out of 255. The rest is black.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mix {
    pub white: i32,
    pub red: i32,
}

impl Mix {
    #[inline(always)]
    pub fn without_red(color: Rgb888) -> Self {
        Self { white: luma(color.r(), color.g(), color.b()), red: 0 }
    }

    /// Only what red has over both other channels counts as red. The first 16 levels of that do
    /// not, so that the tint which JPEG leaves on a grey gives no red specks.
    #[inline(always)]
    pub fn with_red(color: Rgb888) -> Self {
        let red = share(color.r().saturating_sub(color.g().max(color.b())));
        Self { white: luma(color.r() - red, color.g(), color.b()), red: red.into() }
    }

    /// The same for what both red and green have over blue.
    #[inline(always)]
    pub fn with_yellow(color: Rgb888) -> Self {
        let yellow = share(color.r().min(color.g()).saturating_sub(color.b()));
        Self { white: luma(color.r() - yellow, color.g() - yellow, color.b()), red: yellow.into() }
    }

    #[inline(always)]
    pub fn strongest(self) -> TriColor {
        let black = 255 - self.white - self.red;
        if self.red > self.white.max(black) {
            TriColor::Red
        } else if self.white > black {
            TriColor::White
        } else {
            TriColor::Black
        }
    }
}
