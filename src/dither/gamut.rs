//! Mixing a colour from the inks of colour glass, by how they really look.
//!
//! The inks stand in a circle by their hues. A colour is mixed from white, black and the two inks on
//! either side of its own hue, and from no others. If the glass cannot make it vivid enough, both
//! of those get less in the same measure, so that it turns greyer and keeps its hue.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::Residue;
use super::hue::{Chroma, Sectors, Spoke};
use super::tone::{FULL, Tuning, lightness};
use crate::color::ColorKind;

/// Red, green and blue of each ink, in the order of the colour type's list: white, black, the rest.
pub(super) type Looks = [[u8; 3]; 7];

const WHITE: u8 = 0;
const BLACK: u8 = 1;

/// What a glass can show, in the form that mixing needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Gamut {
    pub looks: Looks,
    /// The level on the glass for each value of red, green or blue in a picture.
    tones: [u8; 256],
    sectors: Sectors,
    slack: i32,
}

impl Gamut {
    pub const fn new(looks: Looks, kind: ColorKind, ink_count: usize) -> Self {
        let ([white, black, colored @ ..], tuning) = (looks, Tuning::of(kind));
        let mut spokes = [Spoke::NONE; Sectors::MOST];
        let (mut inks, mut slots): (&[_], &mut [_]) = (&colored, &mut spokes);
        let mut ink = 2;
        while let ([look, later_inks @ ..], [slot, later_slots @ ..]) = (inks, slots) {
            if (ink as usize) < ink_count {
                *slot = Spoke::of_ink(ink, tuning.levels(*look, black, white));
            }
            (inks, slots, ink) = (later_inks, later_slots, ink + 1);
        }
        // Four-colour glass has nothing from green to purple. Its yellow and red fade out towards those.
        if let (ColorKind::Quad, [_, _, green, purple, ..]) = (kind, &mut spokes) {
            (*green, *purple) = (Spoke::gap([128, FULL, 0]), Spoke::gap([FULL, 0, 170]));
        }
        Self {
            looks,
            tones: tuning.tones(black, white),
            sectors: Sectors::new(spokes, tuning.vividness),
            slack: tuning.slack,
        }
    }

    // A small core has registers for this alone.
    #[inline(never)]
    pub fn mix(&self, color: Rgb888) -> Mixture {
        let tone = |value: u8| i32::from(self.tones.get(usize::from(value)).copied().unwrap_or(0));
        let levels @ [red, green, blue] = [tone(color.r()), tone(color.g()), tone(color.b())];
        let (sector, mut shares) = self.sectors.find(Chroma::of(levels));

        // An ink is as light as so much white, and as dark as the rest in black. The colour has only
        // so much of either to give, and a little slack.
        let (wanted, inked) = (lightness(levels), shares[0] + shares[1]);
        let slack = ((red.max(green).max(blue) - red.min(green).min(blue)) * self.slack) >> 3;
        let light = sector.lightness(shares);
        let tightest = Fraction::ONE
            .min(FULL, inked)
            .min(wanted + slack, light)
            .min(FULL - wanted + slack, inked - light);
        tightest.apply(&mut shares);

        let white = (wanted - sector.lightness(shares)).min(FULL - shares[0] - shares[1]).max(0);
        Mixture { white, shares, inks: sector.inks }
    }
}

/// A small core has no instruction to divide. So fractions are compared by their products, and
/// applied through a table of reciprocals.
#[derive(Clone, Copy)]
struct Fraction {
    numerator: i32,
    denominator: i32,
}

impl Fraction {
    const ONE: Self = Self { numerator: 1, denominator: 1 };

    #[inline(always)]
    fn min(self, numerator: i32, denominator: i32) -> Self {
        let is_less = numerator * self.denominator < self.numerator * denominator;
        if is_less { Self { numerator, denominator } } else { self }
    }

    #[inline(always)]
    fn apply(mut self, shares: &mut [i32; 2]) {
        if self.numerator < self.denominator {
            let reciprocal = loop {
                match RECIPROCALS.get(self.denominator as usize) {
                    Some(&reciprocal) => break i32::from(reciprocal),
                    None => {
                        self = Self {
                            numerator: self.numerator >> 1,
                            denominator: self.denominator >> 1,
                        }
                    }
                }
            };
            let scale = self.numerator * reciprocal;
            *shares = [(shares[0] * scale) >> 15, (shares[1] * scale) >> 15];
        }
    }
}

/// 32768 divided by each index.
const RECIPROCALS: &[u16; 256] = &{
    let mut table = [0; 256];
    let mut rest: &mut [u16] = &mut table;
    while let [smaller @ .., last] = rest {
        if let Some(reciprocal) = 32768u16.checked_div(smaller.len() as u16) {
            *last = reciprocal;
        }
        rest = smaller;
    }
    table
};

/// Shares of white and of two inks. Black has the rest. An ink is given by its place in the list.
#[derive(Clone, Copy)]
pub(super) struct Mixture {
    white: i32,
    shares: [i32; 2],
    inks: [u8; 2],
}

impl Mixture {
    /// The ink for a threshold below 255.
    #[inline(always)]
    pub fn ordered(self, threshold: i32) -> u8 {
        match threshold - self.white {
            ..0 => WHITE,
            rest if rest < self.shares[0] => self.inks[0],
            rest if rest < self.shares[0] + self.shares[1] => self.inks[1],
            _ => BLACK,
        }
    }

    /// The ink that is owed most once `carried` is added, and what is still owed of white and the two inks.
    #[inline(always)]
    pub fn diffused(self, carried: Residue) -> (u8, Residue) {
        // A pixel with none of an ink takes none from its neighbours, so that nothing bleeds.
        let owed = |own: i32, carried: i32| if own == 0 { 0 } else { own + carried };
        let white = owed(self.white, carried[0]);
        let (first, second) = (owed(self.shares[0], carried[1]), owed(self.shares[1], carried[2]));
        let black = FULL - white - first - second;
        match (white >= black, first >= second) {
            (true, _) if white >= first.max(second) => (WHITE, [white - FULL, first, second]),
            (false, _) if black >= first.max(second) => (BLACK, [white, first, second]),
            (_, true) => (self.inks[0], [white, first - FULL, second]),
            (_, false) => (self.inks[1], [white, first, second - FULL]),
        }
    }
}
