//! The parameters of the Solomon commands.

use bitflags::bitflags;

bitflags! {
    /// The order in which [`gates`](super::gates) are scanned.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct GateOrder: u8 {
        /// GD: the gates of each pair change places.
        const SWAP_PAIRS = 0x04;
        /// SM: all even gates come before the odd ones.
        const SPLIT = 0x02;
        /// TB: the last gate comes first. Reserved on the SSD1677.
        const REVERSE = 0x01;
    }

    /// How the RAM address moves, for [`entry_mode`](super::entry_mode).
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct EntryMode: u8 {
        /// AM: along Y first.
        const COLUMNS_FIRST = 0x04;
        /// Y counts up.
        const Y_UP = 0x02;
        /// X counts up.
        const X_UP = 0x01;
    }

    /// What [`activate`](super::activate) does, in this order. The sheets list whole values only.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Stages: u8 {
        /// Starts the clock.
        const CLOCK_ON = 0x80;
        /// Starts the booster.
        const ANALOG_ON = 0x40;
        /// Reads the temperature sensor.
        const SENSE = 0x20;
        /// Loads the waveform and its voltages from OTP.
        const LOAD = 0x10;
        /// Loads and drives in display mode 2, the flicker-free one.
        const MODE_2 = 0x08;
        /// Drives the glass.
        const DRIVE = 0x04;
        /// Stops the booster.
        const ANALOG_OFF = 0x02;
        /// Stops the clock.
        const CLOCK_OFF = 0x01;
    }
}

/// Whether [`deep_sleep`](super::deep_sleep) keeps the RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sleep {
    /// Mode 1: about 1 µA, but 3 on the SSD1683 and 2 on the IL3895. The SSD1677, SSD1682, SSD1608
    /// and IL3829 do not have it.
    KeepRam = 0x01,
    /// Mode 2: about 0.7 µA, but 1 on the SSD1683 and 2 on the chips with one plane.
    LoseRam = 0x03,
}

/// One of the two RAM planes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Plane {
    /// Plane `24`: a set bit is white.
    BlackAndWhite,
    /// Plane `26`: a set bit is red. On black-and-white glass it holds the old picture.
    Red,
}

/// How a refresh reads a plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PlaneUse {
    /// As it is.
    Normal = 0x0,
    /// As all zeros.
    Zeros = 0x4,
    /// Inverted.
    Inverted = 0x8,
}

/// What drives the [`border`](super::border).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BorderDrive {
    /// Waveform table 0, which is black in a stored waveform.
    Lut0 = 0x00,
    /// Waveform table 1, which is white in a stored waveform.
    Lut1 = 0x01,
    /// Waveform table 2.
    Lut2 = 0x02,
    /// Waveform table 3, which is red in a stored three-colour waveform.
    Lut3 = 0x03,
    /// Ground.
    Vss = 0x40,
    /// The voltage towards black.
    Vsh1 = 0x50,
    /// The voltage towards white.
    Vsl = 0x60,
    /// The voltage towards red.
    Vsh2 = 0x70,
    /// VCOM, which keeps it as it is.
    Vcom = 0x80,
    /// Nothing.
    Floating = 0xc0,
}
