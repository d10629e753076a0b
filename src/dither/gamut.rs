//! Choosing a pixel's ink on colour glass, by how the inks really look.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::Residue;

/// Red, green and blue of each ink, in the order of the colour type's list: white, black, the rest.
pub(super) type Looks = [[u8; 3]; 7];

/// The level of the glass's white in each channel. Its black is at zero.
const WHITE_LEVEL: i32 = 1024;
/// How far past black and white the error may lead. A colour that the inks cannot mix would otherwise
/// smear it over its neighbours.
const MARGIN: i32 = WHITE_LEVEL / 4;
/// The inks in one tile of an ordered pattern.
const PATTERN_LEN: u8 = 16;

/// Each 8-bit value to the power of 1.25. Dots mix in linear light when seen from afar, and in sRGB
/// from close by; this lies between.
const CURVE: [u16; 256] = {
    let (mut curve, mut value) = ([0; 256], 0u32);
    while let Some((_, [level, ..])) = curve.split_at_mut_checked(value as usize) {
        *level = (value * value * (value * 256).isqrt()).isqrt() as u16;
        value += 1;
    }
    curve
};

const fn curve(value: u8) -> i32 {
    match CURVE.split_at_checked(value as usize) {
        Some((_, [level, ..])) => *level as i32,
        _ => 0,
    }
}

/// One of red, green and blue on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Channel {
    black: u8,
    white: u8,
    /// Levels for each step of the curve, in 4096ths.
    scale: i32,
}

impl Channel {
    const fn new(black: u8, white: u8) -> Self {
        let range = curve(white) - curve(black);
        Self { black, white, scale: if range > 0 { (WHITE_LEVEL << 12) / range } else { 0 } }
    }

    const fn level(self, value: u8) -> i32 {
        ((curve(value) - curve(self.black)) * self.scale) >> 12
    }

    /// Squeezes a picture's value between black and white. Only the shadows are lifted, since a
    /// straight line would wash everything out.
    fn wanted(self, value: u32) -> i32 {
        let shadow = (256 - value).pow(3) >> 16;
        let white_share = value + (value >> 7);
        let squeezed = (u32::from(self.white) * white_share + u32::from(self.black) * shadow) >> 8;
        self.level(squeezed as u8)
    }
}

/// What a glass can show, in the form that the choice of an ink needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Gamut {
    pub looks: Looks,
    channels: [Channel; 3],
    levels: [[i16; 3]; 7],
    /// How much dark pixels are brightened to make up for a dim white, in 256ths.
    boost: u32,
}

impl Gamut {
    pub const fn new(looks: Looks) -> Self {
        let [[r, g, b], [black_r, black_g, black_b], ..] = looks;
        let channels @ [red, green, blue] =
            [Channel::new(black_r, r), Channel::new(black_g, g), Channel::new(black_b, b)];
        let mut levels = [[0; 3]; 7];
        let (mut inks, mut slots): (&[_], &mut [_]) = (&looks, &mut levels);
        while let ([[r, g, b], later_inks @ ..], [slot, later_slots @ ..]) = (inks, slots) {
            *slot = [red.level(*r) as i16, green.level(*g) as i16, blue.level(*b) as i16];
            (inks, slots) = (later_inks, later_slots);
        }
        let boost = 192 * 768 / (r as u32 + g as u32 + b as u32 + 3) - 192;
        Self { looks, channels, levels, boost: if boost < 256 { boost } else { 256 } }
    }

    fn wanted(&self, color: Rgb888) -> Residue {
        let darkness = u32::from(255 - color.r().max(color.g()).max(color.b()));
        let gain = 256 + ((self.boost * darkness) >> 8);
        let boosted = |value: u8| ((u32::from(value) * gain) >> 8).min(255);
        let [red, green, blue] = self.channels;
        [
            red.wanted(boosted(color.r())),
            green.wanted(boosted(color.g())),
            blue.wanted(boosted(color.b())),
        ]
    }

    /// The nearest of the first `count` inks to `wanted` plus `carried`, and what is left over.
    fn nearest(&self, count: usize, wanted: Residue, carried: Residue) -> (usize, Residue) {
        let sum =
            |wanted: i32, carried: i32| (wanted + carried).clamp(-MARGIN, WHITE_LEVEL + MARGIN);
        let [r, g, b] =
            [sum(wanted[0], carried[0]), sum(wanted[1], carried[1]), sum(wanted[2], carried[2])];
        let (mut best, mut least) = ((0, [0; 3]), i32::MAX);
        for (index, ink) in self.levels.iter().take(count).enumerate() {
            let rest @ [r, g, b] =
                [r - i32::from(ink[0]), g - i32::from(ink[1]), b - i32::from(ink[2])];
            // The eye minds an error in green most.
            let distance = 3 * r * r + 4 * g * g + 2 * b * b;
            if distance < least {
                (best, least) = ((index, rest), distance);
            }
        }
        best
    }

    pub fn diffused(&self, count: usize, color: Rgb888, carried: Residue) -> (usize, Residue) {
        self.nearest(count, self.wanted(color), carried)
    }

    /// The inks that mix to a colour, from dark to light.
    pub fn pattern(&self, count: usize, color: Rgb888) -> Pattern {
        let (wanted, mut carried) = (self.wanted(color), [0; 3]);
        let mut inks = [0; PATTERN_LEN as usize];
        for ink in &mut inks {
            let index;
            (index, carried) = self.nearest(count, wanted, carried);
            let [r, g, b] = self.looks.get(index).copied().unwrap_or_default().map(u16::from);
            *ink = ((3 * r + 6 * g + b) << 3) | index as u16;
        }
        inks.sort_unstable();
        Pattern(inks)
    }
}

/// Each entry is a brightness above the three bits of an ink's place.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pattern([u16; PATTERN_LEN as usize]);

impl Pattern {
    /// The ink for a threshold below 256.
    pub fn at(&self, threshold: u8) -> usize {
        self.0.get(usize::from(threshold / PATTERN_LEN)).map_or(0, |ink| usize::from(ink & 7))
    }
}
