//! The builder with which a panel is described: its size, its maker's set-up, its times and limits.

use core::marker::PhantomData;
use core::ops::RangeInclusive;
use core::time::Duration;

use super::{Drive, OtpDefaults, PanelData, Setup, Tiling, solomon};
use crate::chip::data::Family;
use crate::chip::{Chip, HasTwoPlanes, MultiColor, Solomon, Uc8159, UltraChip};
use crate::color::{ColorKind, Inks};
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::{Border, Supply, SupplyCodes, Temperature};

/// Everything that the driver and the simulator know about a panel with chip `C`.
///
/// The `with_` methods [describe a panel](crate::manual::adding_a_panel); the others tell firmware
/// how to treat it. A descriptor that the chip cannot drive fails to compile where it is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Descriptor<C> {
    pub(crate) data: PanelData,
    chip: PhantomData<C>,
}

impl<C: Chip> Descriptor<C> {
    /// A panel of `width` source lines by `height` gate lines that refreshes from its stored
    /// waveform, with a white border. Each `with_` method states its default.
    pub const fn new(name: &'static str, width: u16, height: u16) -> Self {
        let data = PanelData {
            name,
            chip: C::DATA,
            colors: ColorKind::Mono,
            inks: Inks::BlackWhite,
            width,
            height,
            tiling: Tiling::OneChip,
            shares_temperature: false,
            full: Drive::<C>::stored().untyped(),
            setup: &[],
            supply: SupplyCodes::NONE,
            register_supply: SupplyCodes::NONE,
            border: Border::White,
            polarity: Polarity::WHITE_IS_ONE,
            is_mirrored: false,
            has_reversed_sources: false,
            has_split_gates: false,
            first_source: if solomon::can_inset(C::DATA, width) { 8 } else { 0 },
            has_black_refresh: false,
            keeps_ram_asleep: C::DATA.keeps_ram_asleep,
            refresh_parameter: match &C::DATA.family {
                Family::MultiColor(chip) => chip.parameter,
                _ => None,
            },
            row_pixels: width.saturating_add(7) & !7,
            selects_registers: false,
            refresh_millis: 4000,
            slowest_millis: (0, 0),
            fast_millis: 1500,
            partial_millis: 500,
            gray_millis: 0,
            timeout_millis: 60_000,
            celsius: (0, 40),
            interval_seconds: (180, 24 * 60 * 60),
            partial_limit: 20,
            #[cfg(feature = "sim")]
            module: super::panel_data::Module {
                gray_celsius: None,
                defaults: OtpDefaults::empty(),
                setups: &[],
            },
        };
        Self { data, chip: PhantomData }
    }

    /// Renames the panel, for one that starts from another's descriptor.
    pub const fn with_name(mut self, name: &'static str) -> Self {
        self.data.name = name;
        self
    }

    /// The waveform of a full refresh. Default: [`Drive::stored`].
    pub const fn with_full_refresh(mut self, drive: Drive<'static, C>) -> Self {
        self.data.full = drive.untyped();
        self
    }

    /// Sends the maker's set-up before each picture, in every mode. The driver's addressing, and any
    /// supply or tuning, come after it. Default: none.
    pub const fn with_setup(mut self, setup: Setup<C>) -> Self {
        self.data.setup = setup.script;
        self
    }

    /// The analogue settings of every refresh. Default: the chip's own.
    pub const fn with_supply(mut self, supply: Supply<C>) -> Self {
        self.data.supply = supply.codes;
        self
    }

    /// The analogue settings under a register waveform that does not bring its own. Default: those
    /// of the full refresh's set-up, if that writes tables too.
    pub const fn with_register_supply(mut self, supply: Supply<C>) -> Self {
        self.data.register_supply = supply.codes;
        self
    }

    /// The border of a full refresh. Default: white.
    pub const fn with_border(mut self, border: Border) -> Self {
        self.data.border = border;
        self
    }

    /// Says that the top row is on the last gate line. Default: on the first.
    pub const fn with_reversed_gates(mut self) -> Self {
        self.data.is_mirrored = true;
        self
    }

    pub(crate) const fn with_tiling(mut self, tiling: Tiling) -> Self {
        self.data.tiling = tiling;
        self
    }

    pub(crate) const fn with_shared_temperature(mut self) -> Self {
        self.data.shares_temperature = true;
        self
    }

    /// How long a full refresh from the stored waveform takes. Default: 4000 ms.
    pub const fn with_refresh_millis(mut self, millis: u32) -> Self {
        self.data.refresh_millis = millis;
        self
    }

    /// For glass whose full or partial refresh is reported to take more than twice its usual time.
    /// Zero is no such report.
    pub(crate) const fn with_slowest_millis(mut self, full: u32, partial: u32) -> Self {
        self.data.slowest_millis = (full, partial);
        self
    }

    /// How long a fast and a partial refresh take. Default: 1500 and 500 ms.
    pub const fn with_fast_and_partial_millis(mut self, fast: u32, partial: u32) -> Self {
        (self.data.fast_millis, self.data.partial_millis) = (fast, partial);
        self
    }

    /// How long a grey refresh takes. Default: as long as a full one.
    pub const fn with_gray_millis(mut self, millis: u32) -> Self {
        self.data.gray_millis = millis;
        self
    }

    /// How long a refresh may take in the cold before it is an error. Default: 60 000 ms.
    pub const fn with_timeout_millis(mut self, millis: u32) -> Self {
        self.data.timeout_millis = millis;
        self
    }

    /// The operating temperatures. Default: 0 to 40 °C.
    pub const fn with_operating_celsius(mut self, lowest: i8, highest: i8) -> Self {
        self.data.celsius = (lowest, highest);
        self
    }

    /// The advised time between full refreshes. Default: 180 s to a day.
    pub const fn with_refresh_interval_seconds(mut self, shortest: u32, longest: u32) -> Self {
        self.data.interval_seconds = (shortest, longest);
        self
    }

    /// How many partial refreshes may follow a full one. Default: 20.
    pub const fn with_partial_limit(mut self, limit: u16) -> Self {
        self.data.partial_limit = limit;
        self
    }

    /// Says that three-colour glass has a flicker-free black-and-white refresh, which
    /// [`HasBlack`](crate::panels::HasBlack) then gives. The driver keeps track of its red. Default: it has none.
    pub const fn with_black_refresh(mut self) -> Self {
        self.data.has_black_refresh = true;
        self
    }

    /// Says that the RAM is lost in deep sleep, where the panel's sheet says so against the chip's.
    /// Default: as the chip's sheet says.
    pub const fn with_ram_lost_in_sleep(mut self) -> Self {
        self.data.keeps_ram_asleep = false;
        self
    }

    /// The forced temperature under which the panel stores a grey waveform, for the simulator. Default: none.
    #[cfg_attr(not(feature = "sim"), expect(unused_mut, unused_variables))]
    pub const fn with_stored_gray_at(mut self, temperature: Temperature) -> Self {
        #[cfg(feature = "sim")]
        {
            self.data.module.gray_celsius = Some(temperature.celsius() as i16);
        }
        self
    }

    #[cfg_attr(not(feature = "sim"), expect(unused_mut, unused_variables))]
    pub(crate) const fn with_otp(mut self, defaults: OtpDefaults) -> Self {
        #[cfg(feature = "sim")]
        {
            self.data.module.defaults = defaults;
        }
        self
    }

    #[cfg_attr(not(feature = "sim"), expect(unused_mut, unused_variables))]
    pub(crate) const fn with_mode_setups(mut self, setups: &'static [&'static [u8]]) -> Self {
        #[cfg(feature = "sim")]
        {
            self.data.module.setups = setups;
        }
        self
    }

    /// The part number.
    pub const fn name(&self) -> &'static str {
        self.data.name
    }

    /// Pixels across, in the panel's own orientation.
    pub const fn width(&self) -> u16 {
        self.data.width
    }

    /// Pixels down, in the panel's own orientation.
    pub const fn height(&self) -> u16 {
        self.data.height
    }

    /// How many chip select lines the panel has. With more than one, the driver needs [`Selects`](crate::Selects).
    pub const fn chip_selects(&self) -> u8 {
        self.data.tiling.selects()
    }

    /// How long a full refresh takes at room temperature.
    pub const fn refresh_time(&self) -> Duration {
        Duration::from_millis(self.data.refresh_millis as u64)
    }

    /// The fastest SPI clock for reading.
    pub const fn max_read_hertz(&self) -> u32 {
        C::DATA.max_read_hertz
    }

    /// The fastest SPI clock for writing. A Solomon chip's hold time of 40 ns must fit into half a cycle.
    pub const fn max_spi_hertz(&self) -> u32 {
        C::DATA.max_write_hertz
    }

    /// The temperatures at which the panel may be refreshed.
    pub const fn operating_temperatures(&self) -> RangeInclusive<Temperature> {
        self.data.operating_temperatures()
    }

    /// The advised time between full refreshes in lasting use. The driver has no clock and does not enforce it.
    pub const fn refresh_interval(&self) -> RangeInclusive<Duration> {
        self.data.refresh_interval()
    }

    /// Whether the picture in the chip's RAM outlasts [`sleep`](crate::Epd::sleep). If not, a partial
    /// refresh after it needs the previous picture: see [`restore`](crate::Epd::restore).
    pub const fn keeps_ram_in_sleep(&self) -> bool {
        self.data.keeps_ram_asleep
    }

    /// How many partial refreshes the driver allows after a full one, until
    /// [`set_partial_limit`](crate::Epd::set_partial_limit) changes that.
    pub const fn partial_limit(&self) -> u16 {
        self.data.partial_limit
    }
}

impl<C: Chip<Family = Solomon>> Descriptor<C> {
    /// The source line of the left column, a multiple of 8. Default: 8 for SSD1680 glass of up to
    /// 160 columns, and otherwise 0.
    pub const fn with_first_source(mut self, source: u8) -> Self {
        self.data.first_source = source;
        self
    }

    /// Says that the even gates are scanned before the odd ones: `01` ends in `02`. Default: in order.
    pub const fn with_split_gates(mut self) -> Self {
        self.data.has_split_gates = true;
        self
    }
}

impl<C: Chip<Family = UltraChip>> Descriptor<C> {
    /// Says that the left column is on the last source line. Default: on the first.
    pub const fn with_reversed_sources(mut self) -> Self {
        self.data.has_reversed_sources = true;
        self
    }
}

impl<C: HasTwoPlanes> Descriptor<C> {
    /// The polarity in which three-colour planes are sent, unless a set-up has a `50`.
    /// Default: [`Polarity::WHITE_IS_ONE`].
    pub const fn with_polarity(mut self, polarity: Polarity) -> Self {
        self.data.polarity = polarity;
        self
    }
}

impl<C: Chip<Family = MultiColor>> Descriptor<C> {
    /// The pixels that the chip takes for each row. Default: the width, up to a multiple of 8.
    pub const fn with_row_pixels(mut self, pixels: u16) -> Self {
        self.data.row_pixels = pixels;
        self
    }

    /// The byte after the refresh command `12`. Default: `00`, and none on the SPD1656.
    pub const fn with_refresh_parameter(mut self, parameter: u8) -> Self {
        self.data.refresh_parameter = Some(parameter);
        self
    }

    /// Tells the simulator the first source line of the glass, and whether its sources run from
    /// right to left. The set-up makes up for both, with `65` and `00`. Default: 0, and no.
    pub const fn with_wired_sources(mut self, first: u8, are_reversed: bool) -> Self {
        (self.data.first_source, self.data.has_reversed_sources) = (first, are_reversed);
        self
    }
}

impl Descriptor<Uc8159> {
    /// Also sets bit 5 of `00` under a register waveform, as the IL0371's sheet asks. Default: clear, as
    /// in the 7.5" panel's own flow.
    pub const fn with_register_select(mut self) -> Self {
        self.data.selects_registers = true;
        self
    }
}
