//! Choosing a pixel's colour on glass with greys or up to three inks, by its shares of each.

use core::any::TypeId;

use embedded_graphics_core::pixelcolor::{Gray8, Rgb888, RgbColor};

use super::{NEARLY_BLACK, NEARLY_WHITE, Palette, Residue, Shade, nth};
use crate::color::{ColorKind, Inks, Mix, TriColor};

const WHITE: usize = 0;
const BLACK: usize = 1;
const RED: usize = 2;
/// The distance in white between two neighbouring greys.
const GRAY_STEP: i32 = 85;

#[inline(always)]
pub(super) fn of<C: Palette, S: Shade>(color: S) -> Mix {
    let color: Rgb888 = color.into();
    match C::INKS {
        // The compiler does not see that the weights of three equal channels add up to one.
        _ if TypeId::of::<S>() == TypeId::of::<Gray8>() => Mix { white: color.b().into(), red: 0 },
        Inks::BlackWhiteRed => Mix::with_red(color),
        Inks::BlackWhiteYellow => Mix::with_yellow(color),
        _ => Mix::without_red(color),
    }
}

/// The darker of the two greys around a share of white, from 0 to 3, with no division.
#[inline(always)]
const fn gray_below(white: i32) -> i32 {
    (white * 772) >> 16
}

#[inline(always)]
fn gray<C: Palette>(luma: i32) -> C {
    nth((luma + 1) as usize & 3)
}

#[inline(always)]
pub(super) fn pure<C: Palette>(mix: Mix) -> Option<C> {
    match (C::KIND, mix.white, mix.red) {
        // This spares most pixels of a photograph the other tests.
        (ColorKind::Mono, white, _) if (NEARLY_BLACK + 1..NEARLY_WHITE).contains(&white) => None,
        (_, NEARLY_WHITE.., _) => Some(nth(WHITE)),
        (_, ..=NEARLY_BLACK, ..=NEARLY_BLACK) => Some(nth(BLACK)),
        (ColorKind::Gray, 85 | 170, _) => Some(gray(gray_below(mix.white))),
        (ColorKind::TriColor, 0, 255) => Some(nth(RED)),
        _ => None,
    }
}

/// Takes a threshold from 5 to 249.
#[inline(always)]
pub(super) fn ordered<C: Palette>(color: impl Shade, threshold: i32) -> C {
    let mix @ Mix { white, red } = of::<C, _>(color);
    // In black and white, the range of the thresholds sees to this.
    if let (false, Some(pure)) = (C::KIND == ColorKind::Mono, pure(mix)) {
        return pure;
    }
    match C::KIND {
        ColorKind::Gray => {
            let darker = gray_below(white);
            gray(darker + i32::from((white - darker * GRAY_STEP) * 3 > threshold))
        }
        // Red takes the high thresholds and white the low ones, so their shares add up.
        ColorKind::TriColor if threshold >= 255 - red => nth(RED),
        _ if white > threshold => nth(WHITE),
        _ => nth(BLACK),
    }
}

/// The nearest colour once `carried` is added, and what is left over.
#[inline(always)]
pub(super) fn diffused<C: Palette>(color: impl Shade, carried: Residue) -> (C, Residue) {
    let own = of::<C, _>(color);
    if let Some(pure) = pure(own) {
        return (pure, [0; 3]);
    }
    // A pixel with no red of its own takes none from its neighbours.
    let (white, red) =
        (own.white + carried[0], if own.red == 0 { 0 } else { own.red + carried[1] });
    let (chosen, white, red) = match C::KIND {
        ColorKind::Gray => {
            let luma = gray_below((white + GRAY_STEP / 2).clamp(0, 255));
            (gray(luma), white - luma * GRAY_STEP, 0)
        }
        ColorKind::TriColor
            if own.red != 0 && (Mix { white, red }).strongest() == TriColor::Red =>
        {
            (nth(RED), white, red - 255)
        }
        _ => {
            // A small core has no conditional move.
            let is_white = (127 - white - red / 2) as u32 >> 31;
            (
                if is_white == 0 { nth(BLACK) } else { nth(WHITE) },
                white - 255 * is_white as i32,
                red,
            )
        }
    };
    // With one channel the error cannot pass half a step.
    let bounded =
        |error: i32| if C::KIND == ColorKind::TriColor { error.clamp(-255, 255) } else { error };
    (chosen, [bounded(white), bounded(red), 0])
}
