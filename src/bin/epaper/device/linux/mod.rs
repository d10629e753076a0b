//! A real panel, through spidev and the GPIO character device.

mod lines;

use std::io::ErrorKind;
use std::path::Path;
use std::time::Instant;

use embedded_hal::digital::OutputPin;
use embedded_hal_bus::spi::ExclusiveDevice;
use epaper::mode::AnyMode;
use epaper::{AnyPanel, Board, Epd, Fallback, Mono, NoPin, Picture, Refresh, Selects};
use lines::{Gpio, Lines};
use linux_embedded_hal::spidev::{SpiModeFlags, Spidev, SpidevOptions};
use linux_embedded_hal::{Delay, SpidevBus};

use super::Job;
use super::pins::Pins;
use super::progress::Signals;
use crate::common::Result;
use crate::common::display::{Display, ResumeState, explain};

/// Waveshare's driver uses 4 MHz, and Pimoroni's from 0.5 to 10.
const SPI_HERTZ: u32 = 2_000_000;

type Spi = ExclusiveDevice<SpidevBus, NoPin, Delay>;

struct RealPanel {
    epd: Epd<Spi, Lines, Selects<Lines, Lines, 4>, Lines, Delay, AnyPanel>,
    panel: AnyPanel,
    signals: Signals,
}

fn join_group(group: &str) -> String {
    format!("run `sudo usermod -aG {group} $USER`, and log in again")
}

fn open_spi(path: &Path) -> Result<SpidevBus> {
    let options =
        SpidevOptions::new().mode(SpiModeFlags::SPI_MODE_0).max_speed_hz(SPI_HERTZ).build();
    let opened = Spidev::open(path).and_then(|mut spi| spi.configure(&options).map(|()| spi));
    opened.map(SpidevBus).map_err(|error| {
        let advice = match error.kind() {
            ErrorKind::NotFound => {
                "enable SPI, on a Raspberry Pi with `sudo raspi-config nonint do_spi 0`".into()
            }
            ErrorKind::PermissionDenied => join_group("spi"),
            _ => "--spi takes a device such as /dev/spidev0.0".into(),
        };
        format!("cannot open {}: {error}; {advice}", path.display()).into()
    })
}

pub fn run(panel: AnyPanel, pins: &Pins, board: Board, job: impl Job) -> Result {
    let bus = open_spi(&pins.spi)?;
    let mut gpio = pins.gpio.as_deref().map_or_else(Gpio::of_header, Gpio::open)?;
    let busy = gpio.inputs("BUSY", &pins.busy, pins.has_busy_pull_up)?;
    // Pimoroni's installer takes CS away from the kernel, so whether it is ours depends on the Pi.
    let is_kernels = matches!(pins.cs[..], [only] if gpio.is_kernels_select(only));
    let mut selects: [Lines; 4] = Default::default();
    for (select, &line) in selects.iter_mut().zip(&pins.cs).filter(|_| !is_kernels) {
        *select = gpio.outputs("CS", &[line], true)?;
    }
    let (dc, rst) = (gpio.outputs("DC", &pins.dc, false)?, gpio.outputs("RST", &pins.rst, true)?);
    let mut power = gpio.outputs("the supply", pins.power.as_slice(), true)?;

    let spi = ExclusiveDevice::new(bus, NoPin::new(), Delay)?;
    let epd = Epd::new(spi, busy, Selects::new(dc, selects), rst, Delay, panel).with_board(board);
    let (mut display, start) =
        (RealPanel { epd, panel, signals: Signals::catch()? }, Instant::now());
    let result = job.run(&mut display, &|| start.elapsed());
    power.set_low()?;
    match display.signals.has_come() {
        true => result.and(Err("interrupted; the refresh has ended and the panel is off".into())),
        false => result,
    }
}

impl Display for RealPanel {
    fn show(&mut self, mode: AnyMode, picture: impl Picture<AnyPanel>) -> Result<Refresh> {
        self.signals.set_panel_asleep(false);
        let show = || self.epd.show_with(mode, picture).map_err(explain);
        let result = self.signals.with_progress(self.panel.refresh_time(), show);
        // After an error the driver holds the chip in reset.
        self.signals.set_panel_asleep(result.is_err());
        result
    }

    fn restore(&mut self, previous: impl Picture<AnyPanel, Color = Mono>) -> Result<bool> {
        self.signals.set_panel_asleep(false);
        self.epd.restore(previous).map_err(explain)
    }

    fn sleep(&mut self) -> Result {
        self.epd.sleep().map_err(explain)?;
        self.signals.set_panel_asleep(true);
        Ok(())
    }

    fn is_interrupted(&self) -> bool {
        self.signals.has_come()
    }

    fn last_fallback(&self) -> Option<Fallback> {
        self.epd.last_fallback()
    }

    fn resume_state(&self) -> ResumeState {
        self.epd.resume_state()
    }

    fn resume_unpowered(&mut self, mut state: ResumeState) -> Result {
        self.epd.resume(&mut state)?;
        self.epd.assume_power_lost();
        Ok(())
    }
}
