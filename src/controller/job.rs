//! What a refresh is to do, from the panel, the mode and the tuning together.

use super::{Facts, Origin, Tuning};
use crate::chip::Model;
use crate::color::Kind;
use crate::command::{Booster, Border, Codes, TemperatureSource};
use crate::waveform::Tables;

/// A kind of refresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recipe<'a> {
    pub(crate) origin: Origin<'a>,
    /// Of the picture.
    pub(crate) colors: Kind,
    /// Whether only the pixels that differ from the old plane are driven.
    pub(crate) is_differential: bool,
}

/// Everything that decides the bytes of a refresh.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub(super) facts: &'a Facts,
    pub(super) origin: Origin<'a>,
    pub(super) colors: Kind,
    pub(super) is_differential: bool,
    pub(super) tuning: &'a Tuning,
}

impl<'a> Job<'a> {
    pub const fn new(facts: &'a Facts, recipe: &Recipe<'a>, tuning: &'a Tuning) -> Self {
        let Recipe { origin, colors, is_differential } = *recipe;
        Self { facts, origin, colors, is_differential, tuning }
    }

    pub(super) const fn tables(&self) -> Option<Tables<'a>> {
        self.origin.tables()
    }

    /// The settings that come with a register waveform.
    pub(super) const fn waveform_supply(&self) -> Codes {
        match self.origin {
            Origin::Registers(_, supply) => supply.or(self.facts.register_supply),
            Origin::Stored(_) => Codes::NONE,
        }
    }

    /// The settings that replace the panel's ordinary ones.
    pub(super) const fn special_supply(&self) -> Codes {
        self.tuning.supply.or(self.waveform_supply())
    }

    pub(super) const fn supply(&self) -> Codes {
        self.special_supply().or(self.facts.supply)
    }

    /// The soft start for when the booster runs with no waveform.
    pub(super) const fn idle_booster<C: Copy>(&self) -> Option<Booster<C>> {
        self.tuning.supply.or(self.facts.supply).booster()
    }

    pub(super) const fn border(&self) -> Border {
        match self.tuning.border {
            Some(border) => border,
            None => self.facts.border,
        }
    }

    pub(super) const fn temperature(&self) -> Option<TemperatureSource> {
        match self.origin {
            Origin::Stored(Some(forced)) => Some(TemperatureSource::Host(forced)),
            _ => self.tuning.temperature,
        }
    }

    pub(super) const fn is_mirrored(&self) -> bool {
        self.facts.is_mirrored != self.tuning.is_mirrored
    }

    pub(super) const fn keeps_booster_on(&self) -> bool {
        self.is_differential && self.tuning.keeps_booster_on
    }
}

/// Registers whose own values a refresh replaces, and which only a reset brings back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Overrides(u8);

impl Overrides {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u8::MAX);
    /// The UC8159's `E5 03`, which its register flow does not have.
    pub const FLASH_MODE: Self = Self(0x40);
    /// VCOM, voltages and frame rate, which a stored refresh copies from a UC8276's or UC8253's OTP.
    const STORED_SUPPLY: u8 = Codes::VCOM | Codes::VOLTAGES | Codes::FRAME_RATE;
    const TABLES: u8 = 0x10;
    const FORCED_TEMPERATURE: u8 = 0x20;

    pub const fn of(job: &Job<'_>, model: Model) -> Self {
        Self(match job.origin {
            Origin::Registers(..) => Self::TABLES | job.waveform_supply().mask(),
            Origin::Stored(_) if matches!(model, Model::Uc8159) => Self::FLASH_MODE.0,
            Origin::Stored(_) if model.is_solomon() => 0,
            Origin::Stored(Some(_)) => Self::STORED_SUPPLY | Self::FORCED_TEMPERATURE,
            Origin::Stored(None) => Self::STORED_SUPPLY,
        })
    }

    /// Whether something stays replaced that `next` does not set itself.
    pub const fn outlast(self, next: Self) -> bool {
        self.0 & !next.0 != 0
    }

    pub const fn has_tables(self) -> bool {
        self.0 & Self::TABLES != 0
    }
}
