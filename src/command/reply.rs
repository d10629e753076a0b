//! What the chips answer.

use core::marker::PhantomData;

use crate::chip::Chip;

/// The chip's status byte: UltraChip `71` or Solomon `2F`. A flag that the chip lacks is `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Status<C> {
    bits: u8,
    chip: PhantomData<C>,
}

impl<C: Chip> Status<C> {
    const SOLOMON: bool = C::DATA.is_solomon();

    pub(crate) const fn new(bits: u8) -> Self {
        Self { bits, chip: PhantomData }
    }

    /// The byte as it was read.
    pub const fn bits(self) -> u8 {
        self.bits
    }

    const fn flag(self, exists: bool, mask: u8, value: u8) -> Option<bool> {
        if exists { Some(self.bits & mask == value) } else { None }
    }

    /// Whether the byte can have come from this chip. An open data line reads as all ones or all
    /// zeros, which it never sends.
    pub const fn is_plausible(self) -> bool {
        if Self::SOLOMON { self.bits & 0xcb == 0x01 } else { !matches!(self.bits, 0x00 | 0xff) }
    }

    /// Whether the chip is working.
    pub const fn is_busy(self) -> bool {
        if Self::SOLOMON { self.bits & 0x04 != 0 } else { self.bits & 0x01 == 0 }
    }

    /// UltraChip: whether the booster is on.
    pub const fn is_powered(self) -> Option<bool> {
        self.flag(!Self::SOLOMON, 0x04, 0x04)
    }

    /// UltraChip: whether a whole picture has arrived.
    pub const fn has_all_data(self) -> Option<bool> {
        self.flag(!Self::SOLOMON, 0x08, 0x08)
    }

    /// UltraChip: whether it is talking to the external temperature sensor.
    pub const fn is_sensor_busy(self) -> Option<bool> {
        self.flag(!Self::SOLOMON, 0x10, 0)
    }

    /// UltraChip: whether the external temperature sensor failed to answer.
    pub const fn has_sensor_error(self) -> Option<bool> {
        self.flag(!Self::SOLOMON, 0x20, 0x20)
    }

    /// UltraChip with two planes: whether a window is open.
    pub const fn is_windowed(self) -> Option<bool> {
        self.flag(!Self::SOLOMON && !C::DATA.has_pixel_codes(), 0x40, 0x40)
    }

    /// Solomon: the result of the last [`detect_high_voltage`](super::solomon::detect_high_voltage).
    pub const fn is_high_voltage_ready(self) -> Option<bool> {
        self.flag(Self::SOLOMON, 0x20, 0)
    }

    /// Solomon: the result of the last [`detect_low_supply`](super::solomon::detect_low_supply).
    pub const fn is_supply_low(self) -> Option<bool> {
        self.flag(Self::SOLOMON, 0x10, 0x10)
    }
}

/// Which chip and which stored waveform a panel has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Revision {
    /// 7 for a UC8276, 9 for a UC8253, 12 for a UC8179 and 13 for a UC8151D. The other chips report none.
    pub chip: Option<u8>,
    /// The version that the panel's maker stored with the waveform.
    pub waveform: u32,
}

/// The reply to Solomon `2D`, and the parameters of `37`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct DisplayOptions {
    /// Whether VCOM comes from the spare place in OTP.
    pub uses_spare_vcom: bool,
    /// The VCOM register. Zero is its reset value, which stands for no level: the chip has neither
    /// loaded a waveform nor been given a VCOM.
    pub vcom_millivolts: i16,
    /// The display-mode bytes. The SSD1619A has four, and the fifth is zero.
    pub display_mode: [u8; 5],
    /// The waveform's version, first byte highest.
    pub waveform_version: u32,
}
