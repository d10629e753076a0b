//! From a file to a frame.

use std::path::Path;

use anyhow::{Context, Result};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::dither::{Carry, Diffusion, Palette};
use epaper::{AnyPanel, Frame};
use image::imageops::FilterType;
use image::{DynamicImage, ImageDecoder, ImageReader, Rgba};

pub fn load(path: &Path) -> Result<DynamicImage> {
    decode(path).with_context(|| format!("cannot load {}", path.display()))
}

fn decode(path: &Path) -> Result<DynamicImage> {
    let mut decoder = ImageReader::open(path)?.with_guessed_format()?.into_decoder()?;
    // A small file can claim more pixels than the Pi has memory for.
    image::Limits::default().reserve(decoder.total_bytes())?;
    let orientation = decoder.orientation()?;
    let mut picture = DynamicImage::from_decoder(decoder)?;
    picture.apply_orientation(orientation);
    Ok(picture)
}

/// Fits the picture into the middle of the frame, and dithers it to the frame's colours.
pub fn draw<C: Palette>(frame: &mut Frame<'_, AnyPanel, C>, picture: &DynamicImage) -> Result<()> {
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
