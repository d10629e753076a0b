//! Which devices and GPIO lines the panel is wired to.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use epaper::{AnyPanel, Inks};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Hat {
    /// Waveshare's e-Paper HATs and Driver HAT, on a Raspberry Pi
    Waveshare,
    /// Pimoroni's Inky pHAT, wHAT and Impression, on a Raspberry Pi
    Inky,
}

#[derive(Args, Default)]
#[command(next_help_heading = "Wiring")]
pub struct Wiring {
    /// The board, which gives all the pins
    #[arg(long, value_enum)]
    pub hat: Option<Hat>,
    /// The SPI device, such as /dev/spidev0.0
    #[arg(long, value_name = "DEVICE")]
    pub spi: Option<PathBuf>,
    /// The GPIO device, such as /dev/gpiochip0
    #[arg(long, value_name = "DEVICE")]
    pub gpio: Option<PathBuf>,
    /// The line of DC on the GPIO device
    #[arg(long, value_name = "LINE", value_delimiter = ',')]
    pub dc: Vec<u32>,
    /// The line of RST
    #[arg(long, value_name = "LINE", value_delimiter = ',')]
    pub rst: Vec<u32>,
    /// The line of BUSY
    #[arg(long, value_name = "LINE", value_delimiter = ',')]
    pub busy: Vec<u32>,
    /// The line of CS, unless the SPI device drives it. For several, as for the pins above, use commas
    #[arg(long, value_name = "LINE", value_delimiter = ',')]
    pub cs: Vec<u32>,
    /// A line that switches the panel's supply on when it is high
    #[arg(long, value_name = "LINE")]
    pub power: Option<u32>,
}

#[derive(Default)]
pub struct Pins {
    pub spi: PathBuf,
    /// `None` stands for that of a Raspberry Pi's header, whose number differs by model and kernel.
    pub gpio: Option<PathBuf>,
    pub dc: Vec<u32>,
    pub rst: Vec<u32>,
    pub busy: Vec<u32>,
    pub cs: Vec<u32>,
    pub power: Option<u32>,
    pub has_busy_pull_up: bool,
}

impl Hat {
    /// The BCM numbers in Waveshare's `epdconfig.py` files and in Pimoroni's `inky`.
    fn pins(self, panel: AnyPanel) -> Result<Pins, String> {
        let (dc, rst, busy, cs, power) = match (self, panel.chip_selects()) {
            (Self::Waveshare, 1) => (vec![25], vec![17], vec![24], vec![8], Some(18)),
            (Self::Waveshare, 2) => (vec![25], vec![17], vec![24], vec![8, 7], Some(18)),
            (Self::Waveshare, _) => {
                (vec![13, 22], vec![6, 23], vec![5, 19, 27, 24], vec![8, 7, 17, 18], None)
            }
            (Self::Inky, 1) => (vec![22], vec![27], vec![17], vec![8], None),
            (Self::Inky, 2) if panel.inks() == Inks::Spectra => {
                (vec![22], vec![27], vec![17], vec![26, 16], None)
            }
            (Self::Inky, _) => return Err(format!("no Inky has the panel {}", panel.name())),
        };
        let (spi, has_busy_pull_up) = ("/dev/spidev0.0".into(), self == Self::Inky);
        Ok(Pins { spi, gpio: None, dc, rst, busy, cs, power, has_busy_pull_up })
    }
}

impl Wiring {
    /// The HAT's pins, with any that the flags give in their place.
    pub fn pins(&self, panel: AnyPanel) -> Result<Pins, String> {
        let needed = [
            ("--spi", self.spi.is_none()),
            ("--gpio", self.gpio.is_none()),
            ("--dc", self.dc.is_empty()),
            ("--rst", self.rst.is_empty()),
            ("--busy", self.busy.is_empty()),
        ];
        let missing: Vec<_> = needed.iter().filter(|flag| flag.1).map(|flag| flag.0).collect();
        if self.hat.is_none() && !missing.is_empty() {
            return Err(format!(
                "a wrong pin can do damage, so give --hat waveshare, --hat inky, or {}",
                missing.join(" ")
            ));
        }
        let hat = self.hat.map(|hat| hat.pins(panel)).transpose()?.unwrap_or_default();
        let or = |given: &[u32], usual| if given.is_empty() { usual } else { given.to_vec() };
        let pins = Pins {
            spi: self.spi.clone().unwrap_or(hat.spi),
            gpio: self.gpio.clone(),
            dc: or(&self.dc, hat.dc),
            rst: or(&self.rst, hat.rst),
            busy: or(&self.busy, hat.busy),
            cs: or(&self.cs, hat.cs),
            power: self.power.or(hat.power),
            has_busy_pull_up: hat.has_busy_pull_up,
        };
        let selects = usize::from(panel.chip_selects());
        if pins.cs.len().max(1) != selects {
            return Err(format!(
                "{} needs {selects} of --cs, in the order of its chips",
                panel.name()
            ));
        }
        // A chip that nobody waits for could be switched off in mid-refresh.
        if selects == 4 && pins.busy.len() != 4 {
            return Err(format!("{} needs 4 of --busy, such as --busy 5,19,27,24", panel.name()));
        }
        let mut lines =
            [&pins.dc[..], &pins.rst, &pins.busy, &pins.cs, pins.power.as_slice()].concat();
        lines.sort_unstable();
        match lines.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => Err(format!("line {} is given for two wires", pair[0])),
            None => Ok(pins),
        }
    }
}
