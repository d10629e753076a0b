//! Reading a picture file as people save it.

use std::io::Cursor;
use std::path::Path;

use image::{
    DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, Rgb, RgbImage,
};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::{bytestream::ZCursor, options::DecoderOptions};

use crate::common::{self, Result};

const FORMATS: &str = "PNG, JPEG, BMP, GIF, WebP, TIFF or PBM";
const MAX_PIXELS: u64 = 100_000_000;

/// The file's picture, upright and over white.
pub fn load(path: &Path) -> Result<RgbImage> {
    let mut bytes = common::read(path)?;
    ignore_surplus_palette(&mut bytes);
    Ok(flatten(decode(&bytes).map_err(|error| format!("{}: {error}", path.display()))?))
}

/// Some makers' BMP files claim more palette entries than their pixels can name.
fn ignore_surplus_palette(bytes: &mut [u8]) {
    if let (Some([b'B', b'M']), Some(40..), Some(&depth @ 1..=8)) =
        (bytes.first_chunk(), bytes.get(14), bytes.get(28))
    {
        let Some(entries) = bytes.get_mut(46..).and_then(<[u8]>::first_chunk_mut) else { return };
        *entries = u32::from_le_bytes(*entries).min(1 << depth).to_le_bytes();
    }
}

/// The name of a common format that we cannot read.
fn unsupported_format(bytes: &[u8]) -> Option<&'static str> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]);
    match bytes.get(4..12) {
        Some(b"ftypavif" | b"ftypavis") => Some("AVIF"),
        Some(b"ftypmif1" | b"ftypmsf1") if start.contains("avif") => Some("AVIF"),
        Some([b'f', b't', b'y', b'p', b'h', b'e', ..] | b"ftypmif1" | b"ftypmsf1") => Some("HEIC"),
        _ if start.trim_start_matches('\u{feff}').trim_start().starts_with('<') => {
            start.contains("<svg").then_some("SVG")
        }
        _ => None,
    }
}

fn decode(bytes: &[u8]) -> Result<DynamicImage> {
    if let Some(name) = unsupported_format(bytes) {
        return Err(format!("{name} is not supported; save the picture as {FORMATS}").into());
    }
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
