//! From a picture file to a frame: fitting it, and bringing it to the panel's colours.

use std::collections::BTreeSet;
use std::path::Path;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::dither::{Carry, ColorGlass, Diffusion, Ordered, Palette, RealInks};
use epaper::{AcepColor, AnyPanel, Frame, Gray2, Inks, QuadColor, Rotation, SpectraColor};
use image::imageops::{self, FilterType};
use image::{Rgb, RgbImage};

use super::load::load;
use super::options::{Dither, Fit, Rendering};
use crate::common::{Result, warn};

pub fn file<C: Palette>(
    panel: AnyPanel,
    frame: &mut Frame<'_, AnyPanel, C>,
    path: &Path,
    rendering: &Rendering,
) -> Result {
    let (mut picture, area) = (load(path)?, frame.bounding_box());
    let Size { width, height } = area.size;
    if width != height && picture.dimensions() == (height, width) {
        let is_turned = matches!(frame.rotation(), Rotation::Deg90 | Rotation::Deg270);
        warn(format_args!(
            "hint: {} is {height}x{width}, and fills the panel with --rotate {}",
            path.display(),
            if is_turned { "0 or 180" } else { "90 or 270" }
        ));
    }
    if rendering.dither == Dither::None && is_gray::<C>() {
        spread_four_grays(&mut picture);
    }
    let mut picture = match rendering.fit {
        Fit::Contain => contain(&picture, width, height),
        Fit::Cover => cover(&picture, width, height),
    };
    if rendering.dither == Dither::Nearest {
        match panel.inks() {
            Inks::FourColor => purify::<QuadColor>(&mut picture),
            Inks::Acep => purify::<AcepColor>(&mut picture),
            Inks::Spectra => purify::<SpectraColor>(&mut picture),
            _ => {}
        }
    }
    let colors = picture.pixels().map(|&Rgb([red, green, blue])| Rgb888::new(red, green, blue));
    match rendering.dither {
        Dither::None | Dither::Nearest => frame.color_converted().fill_contiguous(&area, colors)?,
        Dither::Ordered => Ordered::new(frame).fill_contiguous(&area, colors)?,
        Dither::Diffusion => Diffusion::new(frame, &mut vec![Carry::ZERO; width as usize])?
            .fill_contiguous(&area, colors)?,
    }
    Ok(())
}

/// Gives each pixel the pure colour of the ink that looks most like it.
fn purify<C: ColorGlass>(picture: &mut RgbImage) {
    let inks = RealInks::<C>::default();
    for Rgb([red, green, blue]) in picture.pixels_mut() {
        let pure: Rgb888 = inks.nearest(Rgb888::new(*red, *green, *blue)).into();
        (*red, *green, *blue) = (pure.r(), pure.g(), pure.b());
    }
}

fn is_gray<C: 'static>() -> bool {
    std::any::TypeId::of::<C>() == std::any::TypeId::of::<Gray2>()
}

/// Makers' files have four greys at uneven levels, such as 00, 80, C0 and FF, of which two would
/// round to one. So if there are exactly four, each gets the level of its rank.
fn spread_four_grays(picture: &mut RgbImage) {
    if picture.pixels().any(|&Rgb([red, green, blue])| red != green || green != blue) {
        return;
    }
    let levels: BTreeSet<u8> = picture.pixels().map(|pixel| pixel[0]).collect();
    if levels.len() == 4 {
        picture.iter_mut().for_each(|level| *level = 85 * levels.range(..*level).count() as u8);
    }
}

fn scaled(length: u32, scale: f64, limit: u32) -> u32 {
    ((f64::from(length) * scale).round() as u32).clamp(1, limit)
}

/// How often the second size fits into the first.
fn scale((width, height): (u32, u32), (inner_width, inner_height): (u32, u32)) -> f64 {
    (f64::from(width) / f64::from(inner_width)).min(f64::from(height) / f64::from(inner_height))
}

// At the same size, `resize` copies.
fn contain(picture: &RgbImage, width: u32, height: u32) -> RgbImage {
    let scale = scale((width, height), picture.dimensions());
    let size = (scaled(picture.width(), scale, width), scaled(picture.height(), scale, height));
    let fitted = imageops::resize(picture, size.0, size.1, FilterType::CatmullRom);
    let mut canvas = RgbImage::from_pixel(width, height, Rgb([255; 3]));
    let (left, top) = ((width - size.0) / 2, (height - size.1) / 2);
    imageops::replace(&mut canvas, &fitted, left.into(), top.into());
    canvas
}

fn cover(picture: &RgbImage, width: u32, height: u32) -> RgbImage {
    let scale = scale(picture.dimensions(), (width, height));
    let size = (scaled(width, scale, picture.width()), scaled(height, scale, picture.height()));
    let (left, top) = ((picture.width() - size.0) / 2, (picture.height() - size.1) / 2);
    let middle = imageops::crop_imm(picture, left, top, size.0, size.1).to_image();
    imageops::resize(&middle, width, height, FilterType::CatmullRom)
}
