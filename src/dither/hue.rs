//! The circle of hues, cut into sectors by the inks of colour glass.

use super::tone::{FULL, clamp, lightness};

/// What is left of a colour without its grey. Its direction is the hue.
#[derive(Clone, Copy)]
pub(super) struct Chroma(i32, i32);

impl Chroma {
    pub const fn of([red, green, blue]: [i32; 3]) -> Self {
        Self(red - green, green - blue)
    }

    /// Positive if `next` is less than half a circle ahead, in the order red, green, blue.
    const fn turn_to(self, next: Self) -> i32 {
        self.0 * next.1 - self.1 * next.0
    }

    /// Whether it comes before `other` on the way round the circle from cyan.
    const fn precedes(self, other: Self) -> bool {
        const CYAN: Chroma = Chroma::of([0, 1, 1]);
        match (CYAN.turn_to(self) > 0, CYAN.turn_to(other) > 0) {
            (true, false) => true,
            (false, true) => false,
            _ => self.turn_to(other) > 0,
        }
    }
}

/// A place on the circle: an ink, or the hue at which the reach of its neighbours ends.
#[derive(Clone, Copy)]
pub(super) struct Spoke {
    /// Its place in the colour type's list.
    ink: Option<u8>,
    chroma: Chroma,
    lightness: u8,
}

impl Spoke {
    pub const NONE: Self = Self::gap([0; 3]);

    pub const fn of_ink(ink: u8, levels: [i32; 3]) -> Self {
        let lightness = clamp(lightness(levels), 0, FULL) as u8;
        Self { ink: Some(ink), chroma: Chroma::of(levels), lightness }
    }

    pub const fn gap(levels: [i32; 3]) -> Self {
        Self { ink: None, chroma: Chroma::of(levels), lightness: 0 }
    }

    /// The nearest spoke that is less than half a circle ahead, or else itself.
    const fn next_among(self, mut spokes: &[Self]) -> Self {
        let mut next = None::<Self>;
        while let [spoke, rest @ ..] = spokes {
            let is_nearer = !matches!(next, Some(next) if next.chroma.turn_to(spoke.chroma) > 0);
            if self.chroma.turn_to(spoke.chroma) > 0 && is_nearer {
                next = Some(*spoke);
            }
            spokes = rest;
        }
        if let Some(next) = next { next } else { self }
    }

    /// How many spokes come before it.
    const fn place_among(self, mut spokes: &[Self]) -> usize {
        let mut place = 0;
        while let [spoke, rest @ ..] = spokes {
            let has_hue = spoke.chroma.0 != 0 || spoke.chroma.1 != 0;
            (place, spokes) =
                (place + (has_hue && spoke.chroma.precedes(self.chroma)) as usize, rest);
        }
        place
    }
}

/// The hues between two neighbouring spokes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Sector {
    /// For each spoke, the 256ths of a share that each unit of a [`Chroma`]'s two parts calls for.
    factors: [[i32; 2]; 2],
    /// All ones for a spoke with an ink, and otherwise zero.
    masks: [i32; 2],
    pub inks: [u8; 2],
    lightnesses: [u8; 2],
}

impl Sector {
    /// It takes every hue, and makes it grey.
    const GRAY: Self =
        Self { factors: [[0; 2]; 2], masks: [0; 2], inks: [0; 2], lightnesses: [0; 2] };

    /// Solves `chroma = a * one + b * other` for the shares `a` and `b`. The two differ in hue.
    const fn between(one: Spoke, other: Spoke, vividness: i32) -> Self {
        const fn factors(own: Chroma, other: Chroma, vividness: i32) -> [i32; 2] {
            let (scale, turn) = (32 * FULL * vividness, own.turn_to(other));
            match ((other.1 * scale).checked_div(turn), (-other.0 * scale).checked_div(turn)) {
                (Some(first), Some(second)) => [first, second],
                _ => [0; 2],
            }
        }
        const fn ink(spoke: Spoke) -> u8 {
            if let Some(ink) = spoke.ink { ink } else { 0 }
        }
        Self {
            factors: [
                factors(one.chroma, other.chroma, vividness),
                factors(other.chroma, one.chroma, vividness),
            ],
            masks: [-(one.ink.is_some() as i32), -(other.ink.is_some() as i32)],
            inks: [ink(one), ink(other)],
            lightnesses: [one.lightness, other.lightness],
        }
    }

    /// The shares of its inks in a colour, if that has one of its hues. Rounding may leave a colour
    /// on a spoke just outside both sectors, so each reaches a little beyond.
    #[inline(always)]
    fn shares(&self, chroma: Chroma) -> Option<[i32; 2]> {
        let share = |[a, b]: [i32; 2]| {
            Some((a * chroma.0 + b * chroma.1 + FULL) >> 8).filter(|share| *share >= 0)
        };
        Some([share(self.factors[0])? & self.masks[0], share(self.factors[1])? & self.masks[1]])
    }

    /// The share of white that is as light as these shares of its inks.
    #[inline(always)]
    pub fn lightness(&self, shares: [i32; 2]) -> i32 {
        (shares[0] * i32::from(self.lightnesses[0]) + shares[1] * i32::from(self.lightnesses[1]))
            >> 8
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Sectors([Sector; Self::MOST]);

impl Sectors {
    pub const MOST: usize = 5;

    pub const fn new(spokes: [Spoke; Self::MOST], vividness: i32) -> Self {
        let (mut sectors, mut rest) = ([Sector::GRAY; Self::MOST], spokes.as_slice());
        let mut count = 0;
        while let [spoke, later @ ..] = rest {
            let next = spoke.next_among(&spokes);
            // Between inks that are half a circle apart, or nearly alike, nothing can be mixed.
            if let (FULL.., Some((_, [slot, ..]))) =
                (spoke.chroma.turn_to(next.chroma), sectors.split_at_mut_checked(count))
            {
                // Error diffusion goes by the two sides, so an ink keeps its side in both of its
                // sectors. With five inks one cannot: that is the first, blue, which photographs seldom hit.
                *slot = match spoke.place_among(&spokes) % 2 {
                    0 => Sector::between(*spoke, next, vividness),
                    _ => Sector::between(next, *spoke, vividness),
                };
                count += 1;
            }
            rest = later;
        }
        Self(sectors)
    }

    /// The sector of a colour, and the shares of its inks. Those may add up to more than a pixel.
    #[inline(always)]
    pub fn find(&self, chroma: Chroma) -> (&Sector, [i32; 2]) {
        for sector in &self.0 {
            if let Some(shares) = sector.shares(chroma) {
                return (sector, shares);
            }
        }
        (&Sector::GRAY, [0; 2])
    }
}
