//! What a panel declares for each of its modes: a waveform, a set-up and what goes into the RAM.

use core::marker::PhantomData;

use bitflags::bitflags;

use super::Setup;
use super::script::after_picture;
use crate::chip::{Chip, ChipData, Solomon, UltraChip};
use crate::color::ColorKind;
use crate::command::{SupplyCodes, Temperature};
use crate::input::InputError;
use crate::waveform::{Tables, Waveform};

/// How a panel refreshes in one mode: where the waveform comes from, and what goes with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Drive<'a, C> {
    pub(super) origin: Origin<'a>,
    pub(crate) setup: &'static [u8],
    pub(super) old_plane: Feed,
    pub(super) new_plane: Feed,
    pub(super) quirks: Quirks,
    /// `()` once the chip's type has done its checking.
    chip: PhantomData<C>,
}

bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(super) struct Quirks: u8 {
        const INVERTED = 0x01;
        const SWAPPED_GRAYS = 0x02;
        const DISPLAY_MODE_2 = 0x04;
        const WITHIN_WINDOW = 0x08;
        const AFTER_RESET = 0x10;
    }
}

/// What a RAM plane gets in a full refresh of a black-and-white picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Feed {
    /// The picture, in which a set bit is white.
    Picture,
    /// Its negative.
    Inverse,
    /// Set bits.
    White,
    /// Clear bits.
    Black,
    /// It is not written.
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin<'a> {
    /// With the temperature to pretend, if any.
    Stored(Option<Temperature>),
    Registers(Tables<'a>, SupplyCodes),
}

impl<'a, C: Chip> Drive<'a, C> {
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

    /// The waveform that a maker's set-up writes or selects, or else the stored one.
    pub const fn from_setup(setup: Setup<C>) -> Self {
        Self::stored().with_setup(setup)
    }

    /// Sends a set-up before each picture in this mode, after the [panel's](super::Descriptor::with_setup).
    #[must_use]
    pub const fn with_setup(mut self, setup: Setup<C>) -> Self {
        self.setup = setup.script;
        self
    }

    /// What the old plane (UltraChip `10`, Solomon `26`) and the new one get in a full refresh of
    /// black-and-white glass. Default: both get the picture.
    ///
    /// With anything else the driver writes the picture to both afterwards, for a partial refresh
    /// to build on. A [partial limit](super::Descriptor::with_partial_limit) of zero saves that.
    #[must_use]
    pub const fn with_planes(mut self, old: Feed, new: Feed) -> Self {
        (self.old_plane, self.new_plane) = (old, new);
        self
    }

    const fn with(mut self, quirk: Quirks) -> Self {
        self.quirks = self.quirks.union(quirk);
        self
    }

    /// Says that the tables of black-and-white glass are those of the opposite colours: white's
    /// drives to black.
    #[must_use]
    pub const fn inverted(self) -> Self {
        self.with(Quirks::INVERTED)
    }

    /// Says that the tables of the two greys are the other way round than [`Table`](crate::waveform::Table) has them.
    #[must_use]
    pub const fn with_swapped_grays(self) -> Self {
        self.with(Quirks::SWAPPED_GRAYS)
    }

    /// Resets the chip before each refresh.
    #[must_use]
    pub const fn after_reset(self) -> Self {
        self.with(Quirks::AFTER_RESET)
    }
}

impl<C: Chip<Family = Solomon>> Drive<'_, C> {
    /// Makes a full refresh in display mode 2, as drivers do that leave `22` at `FF`.
    #[must_use]
    pub const fn in_display_mode_2(self) -> Self {
        self.with(Quirks::DISPLAY_MODE_2)
    }
}

impl<C: Chip<Family = UltraChip>> Drive<'_, C> {
    /// Confines a partial refresh to the box around the changes, for tables that drive every pixel.
    #[must_use]
    pub const fn within_window(self) -> Self {
        self.with(Quirks::WITHIN_WINDOW)
    }
}

impl<'a, C> Drive<'a, C> {
    pub(crate) const fn of(origin: Origin<'a>) -> Self {
        Self {
            origin,
            setup: &[],
            old_plane: Feed::Picture,
            new_plane: Feed::Picture,
            quirks: Quirks::empty(),
            chip: PhantomData,
        }
    }

    pub(crate) const fn untyped(&self) -> Drive<'a, ()> {
        let Self { origin, setup, old_plane, new_plane, quirks, .. } = *self;
        Drive { origin, setup, old_plane, new_plane, quirks, chip: PhantomData }
    }

    pub(crate) const fn after_picture(&self) -> &'static [u8] {
        after_picture(self.setup)
    }

    #[cfg(feature = "sim")]
    pub(crate) const fn is_in_display_mode_2(&self) -> bool {
        self.quirks.contains(Quirks::DISPLAY_MODE_2)
    }

    pub(crate) const fn is_within_window(&self) -> bool {
        self.quirks.contains(Quirks::WITHIN_WINDOW)
    }

    pub(crate) const fn tables(&self) -> Option<Tables<'a>> {
        match self.origin {
            Origin::Registers(tables, _) => Some(tables),
            Origin::Stored(_) => None,
        }
    }

    /// The opcode and bytes of the waveform's table number `index`, if it has so many.
    pub(crate) fn table_command(&self, index: usize) -> Option<(u8, &'a [u8])> {
        match &self.origin {
            Origin::Registers(tables, _) => tables.command(index),
            Origin::Stored(_) => None,
        }
    }

    /// Whether the chip can show pictures of `colors` this way.
    pub(super) const fn check(
        &self,
        chip: &ChipData,
        colors: ColorKind,
        is_differential: bool,
    ) -> Result<(), InputError> {
        let has_codes = chip.has_pixel_codes();
        Err(InputError::Unsupported(match (self.origin, colors) {
            _ if (has_codes || chip.is_multi_color()) && is_differential => {
                "this chip has no old plane for a partial refresh"
            }
            (_, ColorKind::Gray | ColorKind::TriColor) if !chip.has_color_plane() => {
                "this chip shows only black and white"
            }
            (_, ColorKind::Gray) if has_codes => "this chip shows greys through a `CodeFrame`",
            (Origin::Stored(Some(_)), _)
                if !chip.has(if chip.is_solomon() { 0x1a } else { 0xe0 }) =>
            {
                "this chip cannot be given a temperature"
            }
            (Origin::Registers(tables, _), ColorKind::TriColor)
                if matches!(tables.format.has_red(), Some(false)) =>
            {
                "three-colour glass needs a three-colour waveform"
            }
            (Origin::Registers(tables, _), ColorKind::Mono | ColorKind::Gray)
                if matches!(tables.format.has_red(), Some(true)) =>
            {
                "black-and-white glass needs a black-and-white waveform"
            }
            _ => return Ok(()),
        }))
    }
}
