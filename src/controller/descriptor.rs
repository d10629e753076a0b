//! A panel as data.

use core::marker::PhantomData;
use core::ops::RangeInclusive;
use core::time::Duration;

use crate::chip::{Chip, Model, Uc82xx, Uc8159, UltraChip};
use crate::color::Kind;
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::window::require_size;
use crate::command::{Border, Codes, Supply, Temperature};
use crate::frame::geometry::Window;
use crate::input::{InputError, const_try, require};
use crate::waveform::{Format, Tables, Waveform};

/// Where the waveform of a refresh comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Drive<'a, C> {
    pub(crate) origin: Origin<'a>,
    chip: PhantomData<C>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin<'a> {
    /// With the temperature to pretend, if any.
    Stored(Option<Temperature>),
    Registers(Tables<'a>, Codes),
}

impl<'a, C: Chip> Drive<'a, C> {
    /// The waveform that the maker stored in the panel's OTP or flash, for the present temperature.
    pub const fn stored() -> Self {
        Self { origin: Origin::Stored(None), chip: PhantomData }
    }

    /// The waveform stored for `temperature`. Makers keep fast ones under impossible temperatures.
    /// The UC8159 cannot do this.
    pub const fn stored_at(temperature: Temperature) -> Self {
        Self { origin: Origin::Stored(Some(temperature)), chip: PhantomData }
    }

    /// A waveform that the driver writes to the chip's registers.
    pub const fn registers(waveform: Waveform<'a, C>) -> Self {
        Self { origin: Origin::Registers(waveform.tables, waveform.supply), chip: PhantomData }
    }
}

impl<'a> Origin<'a> {
    pub const fn tables(self) -> Option<Tables<'a>> {
        match self {
            Self::Registers(tables, _) => Some(tables),
            Self::Stored(_) => None,
        }
    }

    /// Whether chip `model` can show pictures of `colors` this way.
    pub const fn check(
        self,
        model: Model,
        colors: Kind,
        is_differential: bool,
    ) -> Result<(), InputError> {
        Err(InputError::Unsupported(match (self, model, colors) {
            (_, Model::Uc8159, _) if is_differential => {
                "the UC8159 has no old plane for a partial refresh"
            }
            (_, Model::Uc8159, Kind::Gray) => "the UC8159 shows greys through a `CodeFrame`",
            (Self::Stored(Some(_)), Model::Uc8159, _) => "the UC8159 cannot be given a temperature",
            (
                Self::Registers(Tables { format: Format::Uc82xxBlackAndWhite, .. }, _),
                _,
                Kind::TriColor,
            ) => "three-colour glass needs a three-colour waveform",
            (
                Self::Registers(Tables { format: Format::Uc82xxThreeColor, .. }, _),
                _,
                Kind::Mono | Kind::Gray,
            ) => "black-and-white glass needs a black-and-white waveform",
            _ => return Ok(()),
        }))
    }
}

/// Everything that the driver and the simulator know about a panel with chip `C`.
///
/// The `with_` methods [describe a panel](crate::manual::adding_a_panel); the others tell firmware
/// how to treat it. A descriptor that the chip cannot drive fails to compile where it is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Descriptor<C> {
    pub(crate) facts: Facts,
    chip: PhantomData<C>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Facts {
    pub(crate) name: &'static str,
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) full: Origin<'static>,
    pub(crate) supply: Codes,
    pub(crate) register_supply: Codes,
    pub(crate) border: Border,
    pub(crate) polarity: Polarity,
    /// The top row is on the last gate.
    pub(crate) is_mirrored: bool,
    /// The left column is on the last source.
    pub(crate) has_reversed_sources: bool,
    pub(crate) selects_registers: bool,
    pub(crate) refresh_millis: u32,
    pub(crate) fast_millis: u32,
    pub(crate) partial_millis: u32,
    pub(crate) timeout_millis: u32,
    pub(crate) max_spi_hertz: u32,
    pub(crate) celsius: (i8, i8),
    pub(crate) interval_seconds: (u32, u32),
    pub(crate) partial_limit: u16,
}

impl Facts {
    pub(crate) const fn whole(&self) -> Window {
        Window::whole(self.width, self.height)
    }

    pub(crate) const fn check(&self, model: Model, colors: Kind) -> Result<(), InputError> {
        const_try!(require_size(model, self.width, self.height));
        const_try!(require(
            matches!(colors, Kind::Mono | Kind::TriColor),
            "a panel's colour is `Mono` or `TriColor`"
        ));
        const_try!(require(
            !matches!((colors, self.border), (Kind::Mono, Border::Red)),
            "a red border needs three-colour glass"
        ));
        self.full.check(model, colors, false)
    }
}

impl<C: Chip> Descriptor<C> {
    /// A panel of `width` source lines by `height` gate lines that refreshes from its stored
    /// waveform, with a white border. Each `with_` method states its default.
    pub const fn new(name: &'static str, width: u16, height: u16) -> Self {
        let facts = Facts {
            name,
            width,
            height,
            full: Origin::Stored(None),
            supply: Codes::NONE,
            register_supply: Codes::NONE,
            border: Border::White,
            polarity: Polarity::WHITE_IS_ONE,
            is_mirrored: false,
            has_reversed_sources: false,
            selects_registers: false,
            refresh_millis: 4000,
            fast_millis: 1500,
            partial_millis: 500,
            timeout_millis: 60_000,
            max_spi_hertz: if C::MODEL.is_solomon() { 12_500_000 } else { 10_000_000 },
            celsius: (0, 40),
            interval_seconds: (180, 24 * 60 * 60),
            partial_limit: 20,
        };
        Self { facts, chip: PhantomData }
    }

    /// Renames the panel, for one that starts from another's descriptor.
    pub const fn with_name(mut self, name: &'static str) -> Self {
        self.facts.name = name;
        self
    }

    /// The waveform of a full refresh. Default: [`Drive::stored`].
    pub const fn with_full_refresh(mut self, drive: Drive<'static, C>) -> Self {
        self.facts.full = drive.origin;
        self
    }

    /// The analogue settings of every refresh. Default: the chip's own.
    pub const fn with_supply(mut self, supply: Supply<C>) -> Self {
        self.facts.supply = supply.codes;
        self
    }

    /// The analogue settings under a register waveform that does not bring its own.
    pub const fn with_register_supply(mut self, supply: Supply<C>) -> Self {
        self.facts.register_supply = supply.codes;
        self
    }

    /// The border of a full refresh. Default: white.
    pub const fn with_border(mut self, border: Border) -> Self {
        self.facts.border = border;
        self
    }

    /// Says that the top row is on the last gate line. Default: on the first.
    pub const fn with_reversed_gates(mut self) -> Self {
        self.facts.is_mirrored = true;
        self
    }

    /// How long a full refresh from the stored waveform takes. Default: 4000 ms.
    pub const fn with_refresh_millis(mut self, millis: u32) -> Self {
        self.facts.refresh_millis = millis;
        self
    }

    /// How long the stored fast and partial waveforms take, for the simulator. Default: 1500 and 500 ms.
    pub const fn with_fast_and_partial_millis(mut self, fast: u32, partial: u32) -> Self {
        (self.facts.fast_millis, self.facts.partial_millis) = (fast, partial);
        self
    }

    /// How long a refresh may take in the cold before it is an error. Default: 60 000 ms.
    pub const fn with_timeout_millis(mut self, millis: u32) -> Self {
        self.facts.timeout_millis = millis;
        self
    }

    /// The operating temperatures. Default: 0 to 40 °C.
    pub const fn with_operating_celsius(mut self, lowest: i8, highest: i8) -> Self {
        self.facts.celsius = (lowest, highest);
        self
    }

    /// The advised time between full refreshes. Default: 180 s to a day.
    pub const fn with_refresh_interval_seconds(mut self, shortest: u32, longest: u32) -> Self {
        self.facts.interval_seconds = (shortest, longest);
        self
    }

    /// How many partial refreshes may follow a full one. Default: 20.
    pub const fn with_partial_limit(mut self, limit: u16) -> Self {
        self.facts.partial_limit = limit;
        self
    }

    /// The part number.
    pub const fn name(&self) -> &'static str {
        self.facts.name
    }

    /// Pixels across, in the panel's own orientation.
    pub const fn width(&self) -> u16 {
        self.facts.width
    }

    /// Pixels down, in the panel's own orientation.
    pub const fn height(&self) -> u16 {
        self.facts.height
    }

    /// How long a full refresh takes at room temperature.
    pub const fn refresh_time(&self) -> Duration {
        Duration::from_millis(self.facts.refresh_millis as u64)
    }

    /// The fastest SPI clock for reading.
    pub const fn max_read_hertz(&self) -> u32 {
        // The 3.52" sheet's access time of 350 ns must fit into half a cycle.
        if matches!(C::MODEL, Model::Uc8253) { 1_400_000 } else { 2_500_000 }
    }

    /// The fastest SPI clock for writing. A Solomon chip's hold time of 40 ns must fit into half a cycle.
    pub const fn max_spi_hertz(&self) -> u32 {
        self.facts.max_spi_hertz
    }

    /// The temperatures at which the panel may be refreshed.
    pub const fn operating_temperatures(&self) -> RangeInclusive<Temperature> {
        Temperature::from_celsius(self.facts.celsius.0)
            ..=Temperature::from_celsius(self.facts.celsius.1)
    }

    /// The advised time between full refreshes in lasting use. The driver has no clock and does not enforce it.
    pub const fn refresh_interval(&self) -> RangeInclusive<Duration> {
        let (shortest, longest) = self.facts.interval_seconds;
        Duration::from_secs(shortest as u64)..=Duration::from_secs(longest as u64)
    }

    /// How many partial refreshes the driver allows after a full one, until
    /// [`set_partial_limit`](crate::Epd::set_partial_limit) changes that.
    pub const fn partial_limit(&self) -> u16 {
        self.facts.partial_limit
    }
}

impl<C: Chip<Family = UltraChip>> Descriptor<C> {
    /// Says that the left column is on the last source line. Default: on the first.
    pub const fn with_reversed_sources(mut self) -> Self {
        self.facts.has_reversed_sources = true;
        self
    }
}

impl<C: Uc82xx> Descriptor<C> {
    /// The polarity in which three-colour planes are sent. Default: [`Polarity::WHITE_IS_ONE`].
    pub const fn with_polarity(mut self, polarity: Polarity) -> Self {
        self.facts.polarity = polarity;
        self
    }
}

impl Descriptor<Uc8159> {
    /// Also sets bit 5 of `00` under a register waveform, as the IL0371's sheet asks. Default: clear, as
    /// in the 7.5" panel's own flow.
    pub const fn with_register_select(mut self) -> Self {
        self.facts.selects_registers = true;
        self
    }
}
