//! The analogue settings that go with a glass or a waveform.

use core::marker::PhantomData;
use core::num::NonZeroU8;

use super::{Booster, FrameRate, Vcom, Voltages};
use crate::chip::Chip;

/// The analogue settings that a glass or a waveform needs. What is not set stays the chip's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Supply<C> {
    pub(crate) codes: Codes,
    chip: PhantomData<C>,
}

impl<C: Chip> Supply<C> {
    /// Sets nothing.
    pub const fn new() -> Self {
        Self { codes: Codes::NONE, chip: PhantomData }
    }

    /// Sets the level of the common electrode.
    pub const fn with_vcom(mut self, vcom: Vcom<C>) -> Self {
        self.codes.vcom = Some(vcom.code);
        self
    }

    /// Sets the gate and source voltages.
    pub const fn with_voltages(mut self, voltages: Voltages<C>) -> Self {
        self.codes.voltages = Some((voltages.gate, voltages.sources));
        self
    }

    /// Sets the frame rate.
    pub const fn with_frame_rate(mut self, frame_rate: FrameRate<C>) -> Self {
        self.codes.hertz = Some(frame_rate.hertz);
        self
    }

    /// Sets the booster's soft start.
    pub const fn with_booster(mut self, booster: Booster<C>) -> Self {
        self.codes.booster = Some(booster.codes);
        self
    }
}

impl<C: Chip> Default for Supply<C> {
    fn default() -> Self {
        Self::new()
    }
}

/// A [`Supply`] without its chip. A `const fn` cannot branch on a type, so the sequences take this
/// and name the chip again once they have matched on its model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Codes {
    vcom: Option<u8>,
    voltages: Option<(u8, [u8; 3])>,
    hertz: Option<NonZeroU8>,
    booster: Option<[u8; 4]>,
}

impl Codes {
    pub const NONE: Self = Self { vcom: None, voltages: None, hertz: None, booster: None };

    #[cfg(test)]
    pub const EVERY: Self = Self {
        vcom: Some(0),
        voltages: Some((0, [0; 3])),
        hertz: NonZeroU8::new(50),
        booster: Some([0; 4]),
    };

    /// Takes from `fallback` what this leaves unset.
    pub const fn or(self, fallback: Self) -> Self {
        const fn either<T: Copy>(first: Option<T>, second: Option<T>) -> Option<T> {
            if first.is_some() { first } else { second }
        }
        Self {
            vcom: either(self.vcom, fallback.vcom),
            voltages: either(self.voltages, fallback.voltages),
            hertz: either(self.hertz, fallback.hertz),
            booster: either(self.booster, fallback.booster),
        }
    }

    /// One of the low four bits for each setting that is set.
    pub const fn mask(self) -> u8 {
        self.vcom.is_some() as u8
            | (self.voltages.is_some() as u8) << 1
            | (self.hertz.is_some() as u8) << 2
            | (self.booster.is_some() as u8) << 3
    }

    pub const fn vcom<C>(self) -> Option<Vcom<C>> {
        let Some(code) = self.vcom else { return None };
        Some(Vcom { code, chip: PhantomData })
    }

    pub const fn voltages<C>(self) -> Option<Voltages<C>> {
        let Some((gate, sources)) = self.voltages else { return None };
        Some(Voltages { gate, sources, chip: PhantomData })
    }

    pub const fn frame_rate<C>(self) -> Option<FrameRate<C>> {
        let Some(hertz) = self.hertz else { return None };
        Some(FrameRate { hertz, chip: PhantomData })
    }

    pub const fn booster<C>(self) -> Option<Booster<C>> {
        let Some(codes) = self.booster else { return None };
        Some(Booster { codes, chip: PhantomData })
    }
}
