//! Reading a picture file as people save it.

use std::io::Cursor;
use std::path::Path;

use image::imageops::{self, FilterType};
use image::{
    DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, Rgb, RgbImage,
};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::{bytestream::ZCursor, options::DecoderOptions};

use crate::common::{self, Result};

const FORMATS: &str = "PNG, JPEG, BMP, GIF, WebP, TIFF or PBM";
const MAX_PIXELS: u64 = 100_000_000;
const WHITE: Rgb<u8> = Rgb([255; 3]);

/// The file upright, over white, and fitted into the middle of a white picture of this size.
pub fn load(path: &Path, width: u32, height: u32) -> Result<RgbImage> {
    let picture =
        decode(&common::read(path)?).map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(fit(&flatten(picture), width, height))
}

fn decode(bytes: &[u8]) -> Result<DynamicImage> {
    // The content decides, since extensions are often wrong.
    let (format, name) = match image::guess_format(bytes) {
        Ok(ImageFormat::Png) => (ImageFormat::Png, "PNG"),
        Ok(ImageFormat::Jpeg) => (ImageFormat::Jpeg, "JPEG"),
        Ok(ImageFormat::Bmp) => (ImageFormat::Bmp, "BMP"),
        Ok(ImageFormat::Gif) => (ImageFormat::Gif, "GIF"),
        Ok(ImageFormat::WebP) => (ImageFormat::WebP, "WebP"),
        Ok(ImageFormat::Tiff) => (ImageFormat::Tiff, "TIFF"),
        Ok(ImageFormat::Pnm) => (ImageFormat::Pnm, "PBM"),
        Ok(other) => return Err(format!("this is a {other:?} file; save it as {FORMATS}").into()),
        Err(_) if bytes.is_empty() => return Err("the file is empty".into()),
        Err(_) => return Err(format!("this is not a {FORMATS} file").into()),
    };
    let explain = |error: ImageError| match error {
        ImageError::IoError(cause) if cause.kind() == std::io::ErrorKind::UnexpectedEof => {
            format!("damaged {name}: the file ends too early (truncated)")
        }
        ImageError::Limits(_) => {
            format!("the picture is too large; the limit is {MAX_PIXELS} pixels")
        }
        ImageError::Unsupported(cause) => format!("unsupported {name}: {cause}"),
        other => format!("damaged {name}: {other}"),
    };

    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    let mut limits = Limits::default();
    limits.max_alloc = Some(MAX_PIXELS * 8);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(explain)?;
    let (width, height) = decoder.dimensions();
    match u64::from(width) * u64::from(height) {
        0 => return Err(format!("damaged {name}: it has no pixels").into()),
        1..=MAX_PIXELS => {}
        _ => {
            return Err(
                format!("{width}x{height} is too large; the limit is {MAX_PIXELS} pixels").into()
            );
        }
    }
    if format == ImageFormat::Jpeg {
        check_jpeg(bytes)?;
    }
    let orientation = decoder.orientation().map_err(explain)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(explain)?;
    picture.apply_orientation(orientation);
    Ok(picture)
}

/// `image` fills the missing part of a cut-off JPEG with grey and says nothing.
fn check_jpeg(bytes: &[u8]) -> Result {
    let options = DecoderOptions::default()
        .set_strict_mode(true)
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX);
    match JpegDecoder::new_with_options(ZCursor::new(bytes), options).decode() {
        Ok(_) => Ok(()),
        Err(error) => Err(format!("damaged or truncated JPEG: {error}").into()),
    }
}

fn flatten(picture: DynamicImage) -> RgbImage {
    if !picture.color().has_alpha() {
        return picture.into_rgb8();
    }
    let picture = picture.into_rgba8();
    RgbImage::from_fn(picture.width(), picture.height(), |x, y| {
        let [red, green, blue, alpha] = picture.get_pixel(x, y).0.map(u32::from);
        Rgb([red, green, blue].map(|value| 255 - (((255 - value) * alpha + 127) / 255) as u8))
    })
}

fn fit(picture: &RgbImage, width: u32, height: u32) -> RgbImage {
    let scale = (f64::from(width) / f64::from(picture.width()))
        .min(f64::from(height) / f64::from(picture.height()));
    let scaled =
        |length: u32, limit: u32| ((f64::from(length) * scale).round() as u32).clamp(1, limit);
    // At the same size, `resize` copies.
    let fitted = imageops::resize(
        picture,
        scaled(picture.width(), width),
        scaled(picture.height(), height),
        FilterType::CatmullRom,
    );
    let mut canvas = RgbImage::from_pixel(width, height, WHITE);
    imageops::replace(
        &mut canvas,
        &fitted,
        ((width - fitted.width()) / 2).into(),
        ((height - fitted.height()) / 2).into(),
    );
    canvas
}
