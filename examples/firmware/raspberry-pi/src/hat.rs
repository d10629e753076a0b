//! The HAT's pins, through spidev and the GPIO character device.

use std::path::Path;

use anyhow::{Context, Result};
use epaper::{AnyPanel, Epd};
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, SpidevDevice};

use crate::trial::BOARD;

const SPI_PATH: &str = "/dev/spidev0.0";

// BCM numbers. CS is CE0, which the kernel drives.
const RST: u32 = 17;
const PWR: u32 = 18;
const BUSY: u32 = 24;
const DC: u32 = 25;

pub struct Hat {
    pub epd: Epd<SpidevDevice, CdevPin, CdevPin, CdevPin, Delay, AnyPanel>,
    power: CdevPin,
}

impl Hat {
    pub fn open(panel: AnyPanel, gpio: &Path) -> Result<Self> {
        let mut spi = SpidevDevice::open(SPI_PATH).with_context(|| {
            format!("cannot open {SPI_PATH}; is SPI enabled, and are you in the group `spi`?")
        })?;
        spi.configure(SpidevOptions::new().mode(SpiModeFlags::SPI_MODE_0).max_speed_hz(2_000_000))
            .with_context(|| format!("cannot configure {SPI_PATH}"))?;

        let mut chip = Chip::new(gpio).with_context(|| {
            format!("cannot open {}; are you in the group `gpio`?", gpio.display())
        })?;
        let mut claim = |name: &str, number: u32, direction: LineRequestFlags, level: u8| {
            chip.get_line(number)
                .and_then(|line| line.request(direction, level, "epaper"))
                .and_then(CdevPin::new)
                .with_context(|| format!("cannot claim GPIO{number} for {name}; is it in use?"))
        };
        // Newer HATs switch the panel's supply with this pin, so it is held until the end.
        let power = claim("PWR", PWR, LineRequestFlags::OUTPUT, 1)?;
        let busy = claim("BUSY", BUSY, LineRequestFlags::INPUT, 0)?;
        let dc = claim("DC", DC, LineRequestFlags::OUTPUT, 0)?;
        let rst = claim("RST", RST, LineRequestFlags::OUTPUT, 1)?;

        Ok(Self { epd: Epd::new(spi, busy, dc, rst, Delay, panel).with_board(BOARD), power })
    }

    pub fn switch_off(self) -> Result<()> {
        self.power.set_value(0).context("cannot switch the panel's supply off")
    }
}
