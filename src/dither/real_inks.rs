//! How the inks of colour glass look.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::gamut::{Gamut, Looks};
use super::{Palette, default_gamut, pure};
use crate::color::{AcepColor, ColorKind, Mono, QuadColor, SpectraColor};
use crate::input::{InputError, require};

/// The colour types of glass with four inks or more.
pub trait ColorGlass: Palette {}

impl ColorGlass for QuadColor {}
impl ColorGlass for AcepColor {}
impl ColorGlass for SpectraColor {}

/// The sRGB colour that each ink has on the glass, which is far duller than the pure one.
///
/// The defaults are those published by OpenDisplay for four colours, by Pimoroni for ACeP, and by
/// esp32-photoframe for Spectra 6. Batches differ, so give a ditherer your own with `with_inks`.
///
/// ```
/// use embedded_graphics::pixelcolor::Rgb888;
/// use epaper::{SpectraColor, dither::{OrderedRows, RealInks}};
///
/// let inks = RealInks::default().with(SpectraColor::Red, Rgb888::new(150, 30, 20))?;
/// let rows = OrderedRows::new().with_inks(&inks);
/// # Ok::<(), epaper::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RealInks<C> {
    pub(super) gamut: Gamut,
    color: PhantomData<C>,
}

impl<C: ColorGlass> Default for RealInks<C> {
    fn default() -> Self {
        Self { gamut: *default_gamut::<C>(), color: PhantomData }
    }
}

impl<C: ColorGlass> RealInks<C> {
    /// Replaces the look of one ink.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] unless white stays at least 64 above black in each channel.
    pub fn with(self, ink: C, look: Rgb888) -> Result<Self, InputError> {
        let mut looks = self.gamut.looks;
        for (slot, _) in looks.iter_mut().zip(C::COLORS).filter(|(_, listed)| **listed == ink) {
            *slot = [look.r(), look.g(), look.b()];
        }
        let [white, black, ..] = looks;
        require(
            white.iter().zip(black).all(|(white, black)| white.saturating_sub(black) >= 64),
            "white lies at least 64 above black in red, green and blue",
        )?;
        Ok(Self { gamut: Gamut::new(looks, C::KIND, C::COLORS.len()), ..self })
    }

    /// The ink that looks most like `color`, for a picture that has already been dithered to these
    /// looks. An ink's pure colour gives that ink too.
    ///
    /// ```
    /// use embedded_graphics::pixelcolor::Rgb888;
    /// use epaper::{SpectraColor, dither::RealInks};
    ///
    /// let inks = RealInks::<SpectraColor>::default();
    /// assert_eq!(inks.nearest(Rgb888::new(40, 100, 60)), SpectraColor::Green);
    /// ```
    pub fn nearest(&self, color: Rgb888) -> C {
        let distance = |look: &[u8; 3]| {
            let squared = |a: u8, b: u8| u32::from(a.abs_diff(b)).pow(2);
            // The eye minds an error in green most.
            3 * squared(look[0], color.r())
                + 4 * squared(look[1], color.g())
                + 2 * squared(look[2], color.b())
        };
        let nearest = self.gamut.looks.iter().zip(C::COLORS).min_by_key(|(look, _)| distance(look));
        pure(color).or(nearest.map(|(_, ink)| *ink)).unwrap_or_else(|| Mono::White.into())
    }

    /// How an ink looks.
    pub fn look(&self, ink: C) -> Rgb888 {
        let found = self.gamut.looks.iter().zip(C::COLORS).find(|(_, listed)| **listed == ink);
        found.map_or(Rgb888::WHITE, |(&[r, g, b], _)| Rgb888::new(r, g, b))
    }
}

pub(super) const fn measured(kind: ColorKind) -> Looks {
    const UNUSED: [u8; 3] = [0; 3];
    match kind {
        ColorKind::Acep => [
            [255, 255, 255],
            [57, 48, 57],
            [58, 91, 70],   // green
            [61, 59, 94],   // blue
            [156, 72, 75],  // red
            [208, 190, 71], // yellow
            [177, 106, 73], // orange
        ],
        ColorKind::Spectra => [
            [190, 200, 200],
            [2, 2, 2],
            [205, 202, 0], // yellow
            [135, 19, 0],  // red
            [5, 64, 158],  // blue
            [39, 102, 60], // green
            UNUSED,
        ],
        _ => [
            [173, 178, 174],
            [10, 7, 14],
            [172, 128, 0], // yellow
            [85, 24, 14],  // red
            UNUSED,
            UNUSED,
            UNUSED,
        ],
    }
}
