//! The simulator's settings.

use core::time::Duration;
use std::vec::Vec;

/// The conditions that the simulated panel is in. Change them with
/// [`Simulator::configure`](super::Simulator::configure).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// What the chip does with its planes after a differential refresh. Default: nothing but what its
    /// registers ask for, or the copy that drivers of the UC8151, UC8175 and UC8176 rely on.
    pub plane_swap: PlaneSwap,
    /// How long after a command BUSY asserts. Default: 1 ms.
    pub busy_delay: Duration,
    /// A fault on the BUSY line. Default: none.
    pub busy_line: BusyLine,
    /// The SPI clock, which sets the bus time. Default: 2 MHz; a simulator starts with less if its
    /// chip's reads need that.
    pub spi_hertz: u32,
    /// Whether BS1 is high, so that the chip takes 9-bit words and no DC. Default: no.
    pub three_wire: bool,
    /// Whether RST also switches the panel's supply. The chip then hangs unless RST was high for
    /// 5 ms and the pulse lasts at most 4 ms. Default: no.
    pub reset_switches_supply: bool,
    /// What the chip's own sensor reads, in thousandths of a degree. Default: 23 °C.
    pub millicelsius: i32,
    /// What an LM75 reads, if one is connected. Default: none is.
    pub external_millicelsius: Option<i32>,
    /// The supply. Default: 3300 mV.
    pub supply_millivolts: u16,
    /// The VCOM that a measurement finds. Default: -1500 mV.
    pub vcom_millivolts: i16,
    /// Whether the glass passes the UC8253's check. Default: yes.
    pub is_glass_intact: bool,
    /// Whether OTP or flash holds a waveform. Default: yes.
    pub has_stored_waveform: bool,
    /// Whether a Solomon chip's OTP also holds a flicker-free one. Default: yes.
    pub has_stored_partial_waveform: bool,
    /// The version of the stored waveform. Default: 0.
    pub waveform_version: u32,
    /// The start of the OTP as reads see it; the rest is `FF`. A Solomon chip's user ID is its first
    /// ten bytes. Default: empty.
    pub otp: Vec<u8>,
    /// Opcodes and parameter counts that break no rule though the chip's sheet lacks them. Default:
    /// those of the descriptor's set-up and its full refresh, and on a listed panel of every mode.
    pub vendor_commands: Vec<(u8, usize)>,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            plane_swap: PlaneSwap::None,
            busy_delay: Duration::from_millis(1),
            busy_line: BusyLine::Working,
            spi_hertz: 2_000_000,
            three_wire: false,
            reset_switches_supply: false,
            millicelsius: 23_000,
            external_millicelsius: None,
            supply_millivolts: 3300,
            vcom_millivolts: -1500,
            is_glass_intact: true,
            has_stored_waveform: true,
            has_stored_partial_waveform: true,
            waveform_version: 0,
            otp: Vec::new(),
            vendor_commands: Vec::new(),
        }
    }
}

impl Config {
    pub(super) fn otp_bytes(&self) -> impl Iterator<Item = u8> + '_ {
        self.otp.iter().copied().chain(core::iter::repeat(0xff))
    }

    /// CRC-16/CCITT of `0000` to `1FEF`, as the UC8253 makes it. Solomon's sheets name no polynomial.
    pub(super) fn otp_crc(&self) -> u16 {
        self.otp_bytes().take(0x1ff0).fold(0xffff, |crc, byte| {
            (0..8).fold(crc ^ (u16::from(byte) << 8), |crc, _| (crc << 1) ^ ((crc >> 15) * 0x1021))
        })
    }
}

/// Degrees in the top byte and the fraction below, rounded down to `1 / 2^fraction_bits`.
pub(super) fn temperature_bytes(millicelsius: i32, fraction_bits: u32) -> [u8; 2] {
    let fixed = (millicelsius.clamp(-128_000, 127_999) * 256).div_euclid(1000) as i16;
    (fixed & !(0xff >> fraction_bits)).to_be_bytes()
}

/// What a chip does with its planes after a differential refresh. Real ones differ, and the sheets
/// do not say which does what.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PlaneSwap {
    /// Nothing, unless Solomon command `37` has turned ping-pong on, which then swaps.
    None,
    /// The new plane is copied over the old.
    Copy,
    /// The planes change places.
    Swap,
}

impl PlaneSwap {
    pub(super) fn apply(self, old: &mut Vec<u8>, new: &mut Vec<u8>) {
        match self {
            Self::None => {}
            Self::Copy => old.clone_from(new),
            Self::Swap => core::mem::swap(old, new),
        }
    }
}

/// The state of the BUSY line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BusyLine {
    /// It follows the chip.
    Working,
    /// It always reads busy.
    StuckBusy,
    /// It always reads idle.
    StuckIdle,
}
