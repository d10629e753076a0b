//! The analogue settings that go with a glass or a waveform.

use core::marker::PhantomData;
use core::num::NonZeroU8;

use super::{Booster, FrameRate, Vcom, Voltages};
use crate::chip::Chip;

/// The analogue settings that a glass or a waveform needs. What is not set stays the chip's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Supply<C> {
    pub(crate) codes: SupplyCodes,
    chip: PhantomData<C>,
}

impl<C: Chip> Supply<C> {
    /// Sets nothing.
    pub const fn new() -> Self {
        Self { codes: SupplyCodes::NONE, chip: PhantomData }
    }

    /// Sets the level of the common electrode.
    pub const fn with_vcom(mut self, vcom: Vcom<C>) -> Self {
        self.codes.vcom = vcom.code;
        self.codes.mask |= SupplyCodes::VCOM;
        self
    }

    /// Sets the gate and source voltages.
    pub const fn with_voltages(mut self, voltages: Voltages<C>) -> Self {
        self.codes.voltages = (voltages.gate, voltages.sources);
        self.codes.mask |= SupplyCodes::VOLTAGES;
        self
    }

    /// Sets the frame rate.
    pub const fn with_frame_rate(mut self, frame_rate: FrameRate<C>) -> Self {
        self.codes.hertz = frame_rate.hertz;
        self.codes.mask |= SupplyCodes::FRAME_RATE;
        self
    }

    /// Sets the booster's soft start.
    pub const fn with_booster(mut self, booster: Booster<C>) -> Self {
        self.codes.booster = booster.codes;
        self.codes.mask |= SupplyCodes::BOOSTER;
        self
    }
}

impl<C: Chip> Default for Supply<C> {
    fn default() -> Self {
        Self::new()
    }
}

/// A [`Supply`] without its chip, for the sequences, which have the chip as a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SupplyCodes {
    /// Which of the others are set. One mask is smaller than an `Option` for each.
    mask: u8,
    vcom: u8,
    voltages: (u8, [u8; 3]),
    hertz: NonZeroU8,
    booster: [u8; 4],
}

impl SupplyCodes {
    pub const VCOM: u8 = 0x01;
    pub const VOLTAGES: u8 = 0x02;
    pub const FRAME_RATE: u8 = 0x04;
    pub const BOOSTER: u8 = 0x08;

    pub const NONE: Self =
        Self { mask: 0, vcom: 0, voltages: (0, [0; 3]), hertz: NonZeroU8::MIN, booster: [0; 4] };

    #[cfg(test)]
    pub const EVERY: Self = Self { mask: 0x0f, ..Self::NONE };

    /// Takes from `fallback` what this leaves unset.
    pub const fn or(self, fallback: Self) -> Self {
        Self {
            mask: self.mask | fallback.mask,
            vcom: if self.has(Self::VCOM) { self.vcom } else { fallback.vcom },
            voltages: if self.has(Self::VOLTAGES) { self.voltages } else { fallback.voltages },
            hertz: if self.has(Self::FRAME_RATE) { self.hertz } else { fallback.hertz },
            booster: if self.has(Self::BOOSTER) { self.booster } else { fallback.booster },
        }
    }

    pub const fn mask(self) -> u8 {
        self.mask
    }

    /// Whether any of these settings is set.
    pub const fn has(self, settings: u8) -> bool {
        self.mask & settings != 0
    }

    const fn given<T: Copy>(self, setting: u8, value: T) -> Option<T> {
        if self.has(setting) { Some(value) } else { None }
    }

    pub const fn vcom<C: Copy>(self) -> Option<Vcom<C>> {
        self.given(Self::VCOM, Vcom { code: self.vcom, chip: PhantomData })
    }

    pub const fn voltages<C: Copy>(self) -> Option<Voltages<C>> {
        let (gate, sources) = self.voltages;
        self.given(Self::VOLTAGES, Voltages { gate, sources, chip: PhantomData })
    }

    pub const fn frame_rate<C: Copy>(self) -> Option<FrameRate<C>> {
        self.given(Self::FRAME_RATE, FrameRate { hertz: self.hertz, chip: PhantomData })
    }

    pub const fn hertz(self) -> Option<u16> {
        self.given(Self::FRAME_RATE, self.hertz.get() as u16)
    }

    pub const fn booster<C: Copy>(self) -> Option<Booster<C>> {
        self.given(Self::BOOSTER, Booster { codes: self.booster, chip: PhantomData })
    }
}
