//! How a refresh is driven.

use core::marker::PhantomData;

use crate::chip::{Chip, Record};
use crate::color::Kind;
use crate::command::{Codes, Temperature};
use crate::input::InputError;
use crate::waveform::{Format, Tables, Waveform};

/// Where the waveform of a refresh comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Drive<'a, C> {
    pub(crate) course: Course<'a>,
    chip: PhantomData<C>,
}

/// A [`Drive`] without its chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Course<'a> {
    pub(super) origin: Origin<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin<'a> {
    /// With the temperature to pretend, if any.
    Stored(Option<Temperature>),
    Registers(Tables<'a>, Codes),
}

impl<'a, C: Chip> Drive<'a, C> {
    const fn of(origin: Origin<'a>) -> Self {
        Self { course: Course::of(origin), chip: PhantomData }
    }

    /// The waveform that the maker stored in the panel's OTP or flash, for the present temperature.
    pub const fn stored() -> Self {
        Self::of(Origin::Stored(None))
    }

    /// The waveform stored for `temperature`. Makers keep fast ones under impossible temperatures.
    /// The UC8159 cannot do this.
    pub const fn stored_at(temperature: Temperature) -> Self {
        Self::of(Origin::Stored(Some(temperature)))
    }

    /// A waveform that the driver writes to the chip's registers.
    pub const fn registers(waveform: Waveform<'a, C>) -> Self {
        Self::of(Origin::Registers(waveform.tables, waveform.supply))
    }
}

impl<'a> Course<'a> {
    pub(super) const fn of(origin: Origin<'a>) -> Self {
        Self { origin }
    }

    pub const fn tables(&self) -> Option<Tables<'a>> {
        match self.origin {
            Origin::Registers(tables, _) => Some(tables),
            Origin::Stored(_) => None,
        }
    }

    /// Whether the chip can show pictures of `colors` this way.
    pub(super) const fn check(
        &self,
        chip: &Record,
        colors: Kind,
        is_differential: bool,
    ) -> Result<(), InputError> {
        let has_codes = chip.has_pixel_codes();
        Err(InputError::Unsupported(match (self.origin, colors) {
            _ if has_codes && is_differential => "this chip has no old plane for a partial refresh",
            (_, Kind::Gray) if has_codes => "this chip shows greys through a `CodeFrame`",
            (Origin::Stored(Some(_)), _) if has_codes => "this chip cannot be given a temperature",
            (
                Origin::Registers(Tables { format: Format::Uc82xxBlackAndWhite, .. }, _),
                Kind::TriColor,
            ) => "three-colour glass needs a three-colour waveform",
            (
                Origin::Registers(Tables { format: Format::Uc82xxThreeColor, .. }, _),
                Kind::Mono | Kind::Gray,
            ) => "black-and-white glass needs a black-and-white waveform",
            _ => return Ok(()),
        }))
    }
}
