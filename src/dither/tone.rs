//! Squeezing a picture's values between the dull black and the dim white of colour glass.

use super::{NEARLY_BLACK, NEARLY_WHITE};
use crate::bytes::put;
use crate::color::ColorKind;

/// The level of the glass's white, whose black is at zero. It is also a whole pixel as a share.
pub(super) const FULL: i32 = 255;

/// The figures that give a kind of glass the least error in `benches/colour-error.py`.
#[derive(Clone, Copy)]
pub(super) struct Tuning {
    /// Dots mix as the squares of sRGB values when seen from afar, and as the values from close by.
    /// This is how far to go from the values to their squares, in eighths.
    curvature: i32,
    /// The eighths by which the shares of the inks are multiplied.
    pub vividness: i32,
    /// How far a colour's lightness may give way before it turns greyer, in eighths of its saturation.
    pub slack: i32,
}

pub(super) const fn lightness([red, green, blue]: [i32; 3]) -> i32 {
    (2 * red + 5 * green + blue) >> 3
}

pub(super) const fn clamp(value: i32, lowest: i32, highest: i32) -> i32 {
    match value {
        _ if value < lowest => lowest,
        _ if value > highest => highest,
        _ => value,
    }
}

impl Tuning {
    pub const fn of(kind: ColorKind) -> Self {
        match kind {
            ColorKind::Acep => Self { curvature: 0, vividness: 9, slack: 2 },
            ColorKind::Spectra => Self { curvature: 6, vividness: 9, slack: 2 },
            _ => Self { curvature: 8, vividness: 8, slack: 4 },
        }
    }

    /// A value on the scale on which dots mix evenly.
    const fn light(self, value: i32) -> i32 {
        value * ((8 - self.curvature) * FULL + self.curvature * value)
    }

    const fn level(self, value: i32, black: i32, white: i32) -> i32 {
        let (black, white) = (self.light(black), self.light(white));
        match (FULL * (self.light(value) - black)).checked_div(white - black) {
            Some(level) => clamp(level, -FULL, 2 * FULL),
            None => 0,
        }
    }

    /// The red, green and blue of an ink, each between those of the glass's black and white.
    pub const fn levels(self, look: [u8; 3], black: [u8; 3], white: [u8; 3]) -> [i32; 3] {
        [
            self.level(look[0] as i32, black[0] as i32, white[0] as i32),
            self.level(look[1] as i32, black[1] as i32, white[1] as i32),
            self.level(look[2] as i32, black[2] as i32, white[2] as i32),
        ]
    }

    /// The level for each value of a picture. Only the shadows are lifted to the glass's black, and
    /// only the highlights are lowered much, since a straight line would wash everything out.
    pub const fn tones(self, black: [u8; 3], white: [u8; 3]) -> [u8; 256] {
        const SQUARE: i32 = FULL * FULL;
        let black = lightness([black[0] as i32, black[1] as i32, black[2] as i32]);
        let white = lightness([white[0] as i32, white[1] as i32, white[2] as i32]);
        let (mut tones, mut value) = ([FULL as u8; 256], 0);
        while value < NEARLY_WHITE {
            let darkness = FULL - value;
            let lowered = value * (white * FULL + 2 * darkness * (FULL - white)) / SQUARE;
            let shadow = (darkness.pow(3) / SQUARE).pow(2);
            let level = self.level(lowered + black * shadow / SQUARE, black, white);
            let tone = if value <= NEARLY_BLACK { 0 } else { clamp(level, 0, FULL) };
            put(&mut tones, value as usize, &[tone as u8]);
            value += 1;
        }
        tones
    }
}
