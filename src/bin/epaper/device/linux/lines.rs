//! Claiming GPIO lines, with errors that say what to do.

use std::io::{self, ErrorKind};
use std::path::Path;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use linux_embedded_hal::gpio_cdev::{self, Chip, LineRequestFlags};
use linux_embedded_hal::{CdevPin, CdevPinError};

use crate::common::Result;

/// The kernel's `GPIOHANDLE_REQUEST_BIAS_PULL_UP`, which gpio-cdev does not name.
const PULL_UP: LineRequestFlags = LineRequestFlags::from_bits_retain(1 << 5);

pub struct Gpio(Chip);

/// Any number of lines as one pin. As an input it is high only if all of them are.
#[derive(Default)]
pub struct Lines(Vec<CdevPin>);

fn kind_of(error: &gpio_cdev::Error) -> Option<ErrorKind> {
    std::error::Error::source(error)?.downcast_ref().map(io::Error::kind)
}

impl Gpio {
    pub fn open(path: &Path) -> Result<Self> {
        Chip::new(path).map(Self).map_err(|error| {
            let advice = match kind_of(&error) {
                Some(ErrorKind::PermissionDenied) => super::join_group("gpio"),
                _ => "`gpiodetect` lists the devices for --gpio".into(),
            };
            format!("cannot open {}: {error}; {advice}", path.display()).into()
        })
    }

    /// The device of a Raspberry Pi's pin header.
    pub fn of_header() -> Result<Self> {
        let mut refusal = None;
        for path in (0..16).map(|number| format!("/dev/gpiochip{number}")) {
            match Self::open(path.as_ref()) {
                Ok(gpio)
                    if ["pinctrl-bcm", "pinctrl-rp1"]
                        .iter()
                        .any(|it| gpio.0.label().starts_with(it)) =>
                {
                    return Ok(gpio);
                }
                Err(error) if Path::new(&path).exists() => refusal = Some(error),
                _ => {}
            }
        }
        Err(refusal.unwrap_or_else(|| {
            "found no Raspberry Pi's GPIO device; on another computer, give --spi, --gpio, --dc, \
             --rst and --busy in place of --hat"
                .into()
        }))
    }

    fn user_of(&mut self, number: u32) -> Option<String> {
        let info = self.0.get_line(number).and_then(|line| line.info()).ok()?;
        info.is_kernel().then(|| info.consumer().unwrap_or("another program").into())
    }

    /// Whether the kernel drives this line as the CS of an SPI device.
    pub fn is_kernels_select(&mut self, number: u32) -> bool {
        self.user_of(number).is_some_and(|user| user.starts_with("spi"))
    }

    pub fn outputs(&mut self, name: &str, numbers: &[u32], is_high: bool) -> Result<Lines> {
        self.claim(name, numbers, LineRequestFlags::OUTPUT.bits(), is_high)
    }

    pub fn inputs(&mut self, name: &str, numbers: &[u32], has_pull_up: bool) -> Result<Lines> {
        let input = LineRequestFlags::INPUT.bits();
        // Kernels before 5.5 refuse the pull-up.
        match has_pull_up.then(|| self.claim(name, numbers, input | PULL_UP.bits(), false)) {
            Some(Ok(lines)) => Ok(lines),
            _ => self.claim(name, numbers, input, false),
        }
    }

    fn claim(&mut self, name: &str, numbers: &[u32], flags: u32, is_high: bool) -> Result<Lines> {
        let claim = |&number: &u32| {
            let (line, flags) =
                (self.0.get_line(number), LineRequestFlags::from_bits_retain(flags));
            let handle = line.and_then(|line| line.request(flags, is_high.into(), "epaper"));
            handle.and_then(CdevPin::new).map_err(|error| {
                let advice = match self.user_of(number) {
                    Some(user) if user.starts_with("spi") => {
                        "the SPI driver has it, so add `dtoverlay=spi0-0cs` to config.txt and reboot".into()
                    }
                    Some(user) => format!("it is in use by `{user}`, so stop that first"),
                    None => format!("{error}; `gpioinfo` lists the lines and what uses them"),
                };
                format!("cannot claim line {number} for {name}: {advice}").into()
            })
        };
        numbers.iter().map(claim).collect::<Result<_>>().map(Lines)
    }
}

impl ErrorType for Lines {
    type Error = CdevPinError;
}

impl OutputPin for Lines {
    fn set_low(&mut self) -> std::result::Result<(), CdevPinError> {
        self.0.iter_mut().try_for_each(OutputPin::set_low)
    }

    fn set_high(&mut self) -> std::result::Result<(), CdevPinError> {
        self.0.iter_mut().try_for_each(OutputPin::set_high)
    }
}

impl InputPin for Lines {
    fn is_high(&mut self) -> std::result::Result<bool, CdevPinError> {
        self.0.iter_mut().try_fold(true, |all, line| Ok(line.is_high()? && all))
    }

    fn is_low(&mut self) -> std::result::Result<bool, CdevPinError> {
        self.is_high().map(|is_high| !is_high)
    }
}
