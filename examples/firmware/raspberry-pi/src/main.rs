//! Shows a picture file on a 7.5" three-colour panel, through a Waveshare e-Paper Driver HAT.

use std::path::Path;

use anyhow::{Context, Result, bail};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::dither::{Carry, Diffusion};
use epaper::panels::Depg0750Rhu590f1;
use epaper::{Epd, Frame};
use image::imageops::FilterType;
use image::{DynamicImage, ImageDecoder, ImageReader, Rgba};
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, SpidevDevice};

type Screen = Depg0750Rhu590f1;

const SPI_PATH: &str = "/dev/spidev0.0";
const GPIO_PATH: &str = "/dev/gpiochip0";

// BCM numbers. CS is CE0, which the kernel drives.
const RST: u32 = 17;
const PWR: u32 = 18;
const BUSY: u32 = 24;
const DC: u32 = 25;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let path = match arguments.as_slice() {
        [path] if !path.as_encoded_bytes().starts_with(b"-") => Path::new(path),
        _ => bail!("usage: {} FILE (a PNG or JPEG)", env!("CARGO_BIN_NAME")),
    };

    // The file comes first, so that a bad one leaves the panel alone.
    let picture = load(path).with_context(|| format!("cannot load {}", path.display()))?;
    let mut storage = vec![0; Frame::<Screen>::LEN];
    let mut frame = Frame::<Screen>::new(&mut storage)?;
    draw(&mut frame, &picture)?;
    show(&frame)
}

fn load(path: &Path) -> Result<DynamicImage> {
    let mut decoder = ImageReader::open(path)?.with_guessed_format()?.into_decoder()?;
    // A small file can claim more pixels than the Pi has memory for.
    image::Limits::default().reserve(decoder.total_bytes())?;
    let orientation = decoder.orientation()?;
    let mut picture = DynamicImage::from_decoder(decoder)?;
    picture.apply_orientation(orientation);
    Ok(picture)
}

/// Fits the picture into the middle of the frame, and dithers it to black, white and red.
fn draw(frame: &mut Frame<'_, Screen>, picture: &DynamicImage) -> Result<()> {
    let Size { width, height } = frame.size();
    let fitted = picture.resize(width, height, FilterType::CatmullRom).into_rgba8();
    let size = Size::new(fitted.width(), fitted.height());
    let area = Rectangle::with_center(frame.bounding_box().center(), size);
    let mut row = vec![Carry::ZERO; width as usize];
    Diffusion::new(frame, &mut row)?.fill_contiguous(&area, fitted.pixels().map(over_white))?;
    Ok(())
}

fn over_white(&Rgba([red, green, blue, alpha]): &Rgba<u8>) -> Rgb888 {
    let blend = |value: u8| 255 - (u16::from(255 - value) * u16::from(alpha) / 255) as u8;
    Rgb888::new(blend(red), blend(green), blend(blue))
}

fn show(frame: &Frame<'_, Screen>) -> Result<()> {
    let mut spi = SpidevDevice::open(SPI_PATH).with_context(|| {
        format!("cannot open {SPI_PATH}; is SPI enabled, and are you in the group `spi`?")
    })?;
    spi.configure(SpidevOptions::new().mode(SpiModeFlags::SPI_MODE_0).max_speed_hz(2_000_000))
        .with_context(|| format!("cannot configure {SPI_PATH}"))?;

    let mut chip = Chip::new(GPIO_PATH)
        .with_context(|| format!("cannot open {GPIO_PATH}; are you in the group `gpio`?"))?;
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

    let mut epd = Epd::new(spi, busy, dc, rst, Delay, Depg0750Rhu590f1);
    eprintln!("Refreshing, which takes 15 to 50 s. Do not interrupt it.");
    let shown = epd.show(frame).and_then(|()| epd.sleep());
    let switched_off = power.set_value(0);
    shown.context("cannot show the picture")?;
    switched_off.context("cannot switch the panel's supply off")
}
