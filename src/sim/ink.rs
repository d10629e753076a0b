//! The ink: how a pixel answers a waveform.
//!
//! Darkness moves one step for each frame driven towards black or white, and two thirds of one if the
//! frames are very short. Redness rises under the
//! red voltage and falls under either strong one. That tells a right waveform from a wrong one, and
//! predicts neither real shades nor ghosting.

use std::vec::Vec;

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

const DARKEST: u8 = 10;
/// A pixel looks red from half of this on. Vendor waveforms give white pixels a few red frames.
const REDDEST: u8 = 20;
/// A waveform is cut off here, after 20 minutes at 50 Hz, so that a hostile one cannot exhaust memory.
const MOST_FRAMES: usize = 60_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Ink {
    darkness: u8,
    redness: u8,
    /// On colour glass, whose waveforms are all stored.
    tint: Option<Tint>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tint {
    Red,
    Yellow,
    Green,
    Blue,
    Orange,
    /// What cleaning leaves.
    Taupe,
}

impl Ink {
    pub const WHITE: Self = Self::gray(0);
    pub const BLACK: Self = Self::gray(DARKEST);
    pub const RED: Self = Self { darkness: 0, redness: REDDEST, tint: None };
    pub const LIGHT: Self = Self::gray(3);
    pub const DARK: Self = Self::gray(7);
    /// What an interrupted refresh leaves.
    pub const SMEARED: Self = Self::gray(DARKEST / 2);

    pub const fn gray(darkness: u8) -> Self {
        Self { darkness, redness: 0, tint: None }
    }

    pub const fn tinted(tint: Tint) -> Self {
        Self { tint: Some(tint), ..Self::WHITE }
    }

    #[inline]
    pub fn color(self, third_ink: Rgb888) -> Rgb888 {
        let shade = (255 * u32::from(DARKEST - self.darkness) / u32::from(DARKEST)) as u8;
        match self.tint {
            Some(Tint::Red) => Rgb888::RED,
            Some(Tint::Yellow) => Rgb888::YELLOW,
            Some(Tint::Green) => Rgb888::GREEN,
            Some(Tint::Blue) => Rgb888::BLUE,
            Some(Tint::Orange) => Rgb888::new(0xff, 0x80, 0x00),
            Some(Tint::Taupe) => Rgb888::new(0xb8, 0xa8, 0x98),
            None if self.redness > REDDEST / 2 => third_ink,
            None => Rgb888::new(shade, shade, shade),
        }
    }
}

/// What a source or VCOM line carries for one frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Volts {
    Zero,
    High,
    Low,
    Red,
}

impl Volts {
    pub fn from_two_bits(bits: u8) -> Self {
        match bits & 3 {
            0 => Self::Zero,
            1 => Self::High,
            2 => Self::Low,
            _ => Self::Red,
        }
    }

    fn sign(self) -> i8 {
        i8::from(self == Self::High) - i8::from(self == Self::Low)
    }
}

/// How many thirds of a step the ink moves in a frame.
#[derive(Clone, Copy, Debug)]
pub(super) enum Pace {
    Usual = 3,
    /// In frames of 5 ms, with which e-readers make two greys in nine frames or fewer.
    Slow = 2,
}

/// One table of a waveform, frame by frame.
#[derive(Clone, Debug, Default)]
pub(super) struct Timeline(Vec<Volts>);

impl Timeline {
    pub fn hold(volts: Volts, frames: usize) -> Self {
        Self(std::vec![volts; frames.min(MOST_FRAMES)])
    }

    /// The parts one after the other, `times` over.
    pub fn repeat(parts: impl IntoIterator<Item = Self>, times: usize) -> Self {
        let once: Vec<_> = parts.into_iter().flat_map(|part| part.0).take(MOST_FRAMES).collect();
        Self(once.iter().copied().cycle().take((once.len() * times).min(MOST_FRAMES)).collect())
    }

    /// A group of seven bytes: a count, four phases, and a count for each half. A count of zero skips
    /// its part: only so do recorded tables fit their measured times.
    pub fn of_seven_bytes(bytes: &[u8]) -> Self {
        let phase = |byte: u8| Self::hold(Volts::from_two_bits(byte >> 6), usize::from(byte & 63));
        let [times, a, b, c, d, first, second] = *bytes else { return Self::default() };
        let halves = [([a, b], first), ([c, d], second)]
            .map(|(half, times)| Self::repeat(half.map(phase), times.into()));
        Self::repeat(halves, times.into())
    }

    pub fn frames(&self) -> usize {
        self.0.len()
    }
}

/// What one table does to a pixel, for each state that the pixel can start in.
#[derive(Clone, Debug)]
pub(super) struct Effect {
    darkness: [u8; DARKEST as usize + 1],
    redness: [u8; REDDEST as usize + 1],
    /// Whether a pixel of this darkness is seen to change and come back.
    flashes: [bool; DARKEST as usize + 1],
    tint: Option<Tint>,
    pub is_idle: bool,
}

impl Effect {
    pub fn idle() -> Self {
        Self::of(&Timeline::default(), &Timeline::default(), false)
    }

    /// A stored waveform's table, which is taken to reach its colour from any state.
    pub fn reaching(ink: Ink, flashes: bool) -> Self {
        Self {
            darkness: [ink.darkness; 11],
            redness: [ink.redness; 21],
            flashes: [flashes; 11],
            tint: ink.tint,
            is_idle: false,
        }
    }

    /// The ink feels the source line against VCOM.
    pub fn of(source: &Timeline, vcom: &Timeline, has_red: bool) -> Self {
        Self::at_pace(Pace::Usual, source, vcom, has_red)
    }

    pub fn at_pace(pace: Pace, source: &Timeline, vcom: &Timeline, has_red: bool) -> Self {
        let start: [u8; 11] = core::array::from_fn(|darkness| darkness as u8);
        let (mut thirds, mut strayed) = (start.map(|darkness| 3 * darkness), [false; 11]);
        let mut redness: [u8; 21] = core::array::from_fn(|redness| redness as u8);
        let mut is_idle = true;
        for frame in 0..source.frames().max(vcom.frames()) {
            let volts = |line: &Timeline| line.0.get(frame).copied().unwrap_or(Volts::Zero);
            let push = (volts(source).sign() - volts(vcom).sign()).signum();
            let reddening =
                if push != 0 { -1 } else { i8::from(has_red && volts(source) == Volts::Red) };
            is_idle &= reddening == 0;
            for ((value, strayed), start) in thirds.iter_mut().zip(&mut strayed).zip(start) {
                *value = value.saturating_add_signed(push * pace as i8).min(3 * DARKEST);
                *strayed |= value.abs_diff(3 * start) > 3 * 2;
            }
            for value in &mut redness {
                *value = value.saturating_add_signed(reddening).min(REDDEST);
            }
        }
        let darkness = thirds.map(|thirds| (thirds + 1) / 3);
        let flashes = core::array::from_fn(|index| {
            darkness.get(index) == start.get(index) && strayed.get(index) == Some(&true)
        });
        Self { darkness, redness, flashes, tint: None, is_idle }
    }

    /// Glass differs in speed, so a waveform's strongest tables reach black and white if they come close.
    /// The border follows a copy of one of them.
    pub fn saturate(effects: &mut [Self], border: &mut Self) {
        const CLOSE: u8 = 2;
        let from_white = |effect: &Self| effect.darkness[0];
        let from_black = |&Self { darkness: [.., last], .. }: &Self| last;
        let darkest =
            effects.iter().map(from_white).max().filter(|&darkness| darkness >= DARKEST - CLOSE);
        let lightest = effects.iter().map(from_black).min().filter(|&darkness| darkness <= CLOSE);
        for effect in effects.iter_mut().chain([border]) {
            if Some(from_white(effect)) == darkest {
                effect.darkness.fill(DARKEST);
            } else if Some(from_black(effect)) == lightest {
                effect.darkness.fill(0);
            }
        }
    }

    /// The pixel afterwards, and whether it flashed.
    #[inline]
    pub fn apply(&self, ink: Ink) -> (Ink, bool) {
        let (dark, red) = (usize::from(ink.darkness), usize::from(ink.redness));
        match (self.darkness.get(dark), self.redness.get(red), self.flashes.get(dark)) {
            (Some(&darkness), Some(&redness), Some(&flashes)) => (
                Ink { darkness, redness, tint: if self.is_idle { ink.tint } else { self.tint } },
                flashes,
            ),
            _ => (ink, false),
        }
    }
}
