//! Everything that the driver knows of a panel: a [`Descriptor`] without its chip's type.

use core::ops::RangeInclusive;
use core::time::Duration;

use super::script::after_picture;
use super::{BusyTime, Descriptor, Drive, RefreshKind, Tiling};
use crate::chip::data::Family;
use crate::chip::{ChipData, Uc8276};
use crate::color::{Color, ColorKind, Inks};
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::{Border, SupplyCodes, Temperature, TemperatureSource};
use crate::frame::geometry::{PanelSize, Window};
use crate::input::{InputError, const_try, require};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PanelData {
    pub(crate) name: &'static str,
    pub(crate) chip: &'static ChipData,
    /// Of the glass. This and the inks are known once [`of_glass`](Self::of_glass) has run.
    pub(crate) colors: ColorKind,
    pub(crate) inks: Inks,
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) tiling: Tiling,
    /// Whether all its chips must be given one temperature, so that they pick the same stored waveform.
    pub(crate) shares_temperature: bool,
    pub(crate) full: Drive<'static, ()>,
    pub(crate) setup: &'static [u8],
    pub(crate) supply: SupplyCodes,
    pub(crate) register_supply: SupplyCodes,
    pub(crate) border: Border,
    pub(crate) polarity: Polarity,
    /// The top row is on the last gate.
    pub(crate) is_mirrored: bool,
    /// The left column is on the last source.
    pub(crate) has_reversed_sources: bool,
    pub(crate) has_split_gates: bool,
    /// The source line of the left column.
    pub(crate) first_source: u8,
    pub(crate) has_black_refresh: bool,
    /// The chip's, unless the panel's own sheet denies it.
    pub(crate) keeps_ram_asleep: bool,
    /// Of a colour chip's `12`.
    pub(crate) refresh_parameter: Option<u8>,
    /// Pixels in a row of a colour chip's RAM.
    pub(crate) row_pixels: u16,
    pub(crate) selects_registers: bool,
    pub(crate) refresh_millis: u32,
    /// The longest that a full and a partial refresh are reported to take, or zero.
    pub(crate) slowest_millis: (u32, u32),
    pub(crate) fast_millis: u32,
    pub(crate) partial_millis: u32,
    /// Zero if greys take as long as a full refresh.
    pub(crate) gray_millis: u32,
    pub(crate) timeout_millis: u32,
    pub(crate) celsius: (i8, i8),
    pub(crate) interval_seconds: (u32, u32),
    pub(crate) partial_limit: u16,
    #[cfg(feature = "sim")]
    pub(crate) module: Module,
}

/// What only the simulator needs to know of a panel.
#[cfg(feature = "sim")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Module {
    /// The forced temperature that selects a stored grey waveform.
    pub gray_celsius: Option<i16>,
    pub defaults: OtpDefaults,
    /// The set-ups of the modes other than the full one.
    pub setups: &'static [&'static [u8]],
}

bitflags::bitflags! {
    /// Reset values that a module's OTP replaces. Other drivers lean on them; ours does so only
    /// where the chip has no known command for the value.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct OtpDefaults: u8 {
        /// The resolution is that of the glass.
        const SIZE = 0x01;
        /// RAM column 0 is the first source of the glass.
        const INSET = 0x02;
        /// `50` is `F7`.
        const INTERVAL_F7 = 0x04;
    }
}

impl PanelData {
    /// Stands in where the types allow for no panel, which cannot happen.
    pub(crate) const NONE: Self = Descriptor::<Uc8276>::new("", 8, 1).data;

    pub(crate) const fn operating_temperatures(&self) -> RangeInclusive<Temperature> {
        Temperature::from_celsius(self.celsius.0)..=Temperature::from_celsius(self.celsius.1)
    }

    pub(crate) const fn refresh_interval(&self) -> RangeInclusive<Duration> {
        let (shortest, longest) = self.interval_seconds;
        Duration::from_secs(shortest as u64)..=Duration::from_secs(longest as u64)
    }

    /// How long a refresh of the panel's own takes.
    pub(super) const fn time(&self, kind: RefreshKind, colors: ColorKind) -> BusyTime {
        let (usual, slowest) = match (kind, colors) {
            // It lasts a dozen frames, at a rate that no sheet gives.
            (RefreshKind::PartialGray, _) => {
                return BusyTime { shortest_millis: 0, longest_millis: self.partial_millis };
            }
            (_, ColorKind::Gray) if self.gray_millis != 0 => (self.gray_millis, 0),
            (RefreshKind::Full | RefreshKind::Windowed, _) => {
                (self.refresh_millis, self.slowest_millis.0)
            }
            (RefreshKind::Fast, _) => (self.fast_millis, 0),
            (RefreshKind::Partial | RefreshKind::Black, _) => {
                (self.partial_millis, self.slowest_millis.1)
            }
        };
        // A wait doubles the longest time, for the cold, which the slowest includes.
        let longest_millis = if slowest / 2 > usual { slowest / 2 } else { usual };
        BusyTime { shortest_millis: usual, longest_millis }
    }

    pub(crate) const fn panel_size(&self) -> PanelSize {
        PanelSize { width: self.width, height: self.height }
    }

    pub(crate) const fn whole(&self) -> Window {
        self.panel_size().whole()
    }

    pub(crate) const fn has_several_chips(&self) -> bool {
        !matches!(self.tiling, Tiling::OneChip)
    }

    /// Whether a full refresh sends a maker's set-up.
    pub(super) const fn has_setup(&self) -> bool {
        !self.setup.is_empty() || !self.full.setup.is_empty()
    }

    /// The opcode and length of each command in the maker's set-ups.
    #[cfg(feature = "sim")]
    pub(crate) fn makers_commands(&self) -> impl Iterator<Item = (u8, usize)> {
        use super::ScriptStep;
        let setups = [self.setup, self.full.setup]
            .into_iter()
            .chain(self.module.setups.iter().copied())
            .flat_map(|setup| [setup, after_picture(setup)]);
        setups
            .flat_map(|mut script| core::iter::from_fn(move || ScriptStep::take(&mut script)))
            .filter_map(|step| match step {
                ScriptStep::Send(opcode, parameters) => Some((opcode, parameters.len())),
                _ => None,
            })
    }

    pub(crate) const fn is_high_when_busy(&self) -> bool {
        self.chip.is_solomon()
    }

    /// Whether a reply ends when CS rises. Otherwise the chip puts each byte out when CS falls.
    pub(crate) const fn replies_under_one_select(&self) -> bool {
        self.chip.is_solomon()
    }

    /// Whether both pictures of a partial refresh can be written anew. With one plane, only a
    /// refresh fills the old bank.
    pub(crate) const fn can_restore(&self) -> bool {
        matches!(self.colors, ColorKind::Mono) && !self.chip.has_one_plane()
    }

    /// Whether the chip takes more than one bit for a pixel.
    pub(crate) const fn has_wide_pixels(&self) -> bool {
        self.chip.has_pixel_codes() || self.chip.is_multi_color()
    }

    pub(crate) const fn clean_code(&self) -> Option<u8> {
        match &self.chip.family {
            Family::MultiColor(chip) => chip.clean_code,
            _ => None,
        }
    }

    pub(crate) const fn require_source(&self, source: TemperatureSource) -> Result<(), InputError> {
        let is_possible = match (&self.chip.family, source) {
            (Family::Solomon(_), TemperatureSource::Host(_)) => self.chip.has(0x1a),
            (Family::Solomon(_), _) => self.chip.has(0x18),
            (Family::UltraChip(_), TemperatureSource::Host(_)) => self.chip.has(0xe0),
            (Family::UltraChip(chip), TemperatureSource::External) if !chip.has_external_sensor => {
                false
            }
            // Its four chips would each pick a waveform of their own.
            (Family::UltraChip(_), TemperatureSource::External) if self.shares_temperature => false,
            (Family::UltraChip(_), _) => self.chip.has(0x41),
            (Family::MultiColor(_), _) => false,
        };
        match is_possible {
            true => Ok(()),
            false => Err(InputError::Unsupported(
                "this chip cannot be given a temperature, or choose that sensor",
            )),
        }
    }

    pub(crate) const fn require_border_control(&self) -> Result<(), InputError> {
        match &self.chip.family {
            Family::MultiColor(chip) if chip.has_border_code => Ok(()),
            Family::MultiColor(_) => Err(InputError::Unsupported(
                "no maker's driver shows how to change the border of this colour glass, so it stays white",
            )),
            Family::Solomon(_) => self.chip.require(0x3c),
            Family::UltraChip(_) => self.chip.require(0x50),
        }
    }

    /// Completes the data, and checks them against the chip.
    pub(crate) const fn of_glass<C: Color>(mut self) -> Result<Self, InputError> {
        let colors = C::KIND;
        (self.colors, self.inks) = (colors, C::INKS);
        let tile = self.tiling.largest_tile(self.panel_size());
        const_try!(self.chip.require_size(tile.width, tile.height));
        const_try!(require(
            !matches!(colors, ColorKind::Gray | ColorKind::Code),
            "a panel's colour is that of its glass, not `Gray2` or `PixelCode`"
        ));
        const_try!(require(
            self.first_source % 8 == 0
                && self.first_source as u16 + tile.width <= self.chip.sources,
            "the first source is a multiple of 8 that leaves room for the width"
        ));
        const_try!(require(
            colors.is_multi() == self.chip.is_multi_color(),
            "glass with four inks or more goes with a colour chip, and other glass does not"
        ));
        const_try!(require(
            self.width <= self.row_pixels
                && self.row_pixels <= self.width.next_multiple_of(8)
                && (self.row_pixels as usize * C::DEPTH) % 8 == 0,
            "a row is whole bytes, from the width up to the next multiple of 8 pixels"
        ));
        const_try!(require(
            after_picture(self.setup).is_empty(),
            "`picture` belongs in the set-up of a mode"
        ));
        const_try!(require(
            !(self.has_reversed_sources && self.has_several_chips()),
            "glass with several chips cannot have its sources reversed"
        ));
        const_try!(self.require_border(self.border));
        const_try!(self.full.check(self.chip, colors, false));
        Ok(self)
    }

    pub(crate) const fn require_border(&self, border: Border) -> Result<(), InputError> {
        match (border, self.colors) {
            (Border::Red, ColorKind::Mono) => {
                Err(InputError::Unsupported("a red border needs three-colour glass"))
            }
            (Border::Floating, ColorKind::Acep) => Err(InputError::Unsupported(
                "no maker's driver shows how to leave the border of seven-colour glass undriven",
            )),
            (Border::White | Border::Black | Border::Red | Border::Floating, _)
            | (_, ColorKind::Acep) => Ok(()),
            _ => Err(InputError::Unsupported("a border of this colour needs seven-colour glass")),
        }
    }
}
