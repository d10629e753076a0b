//! Snapshots as PNG files.

use core::fmt;
use std::boxed::Box;
use std::io::{Cursor, ErrorKind};
use std::path::Path;
use std::string::String;
use std::vec::Vec;
use std::{format, fs, vec};

use embedded_graphics_core::geometry::Size;
use embedded_graphics_core::pixelcolor::Rgb888;

use super::Snapshot;

/// Keeps a damaged header from claiming all memory. It is far more than any panel has.
const MAX_PIXELS: u64 = 1 << 25;

/// A PNG file could not be read or written, or a golden picture differs. The message names the files.
///
/// `Debug` gives the same words as `Display`, so that `unwrap` in a test prints them.
pub struct PngError(pub(super) String);

impl fmt::Display for PngError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Debug for PngError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for PngError {}

type AnyError = Box<dyn core::error::Error>;

/// These need the feature `png`.
impl Snapshot {
    /// Writes the picture as a PNG file, and makes its folder if that is missing.
    ///
    /// # Errors
    /// The file cannot be written.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), PngError> {
        let path = path.as_ref();
        self.write_png(path)
            .map_err(|cause| PngError(format!("cannot write {}: {cause}", path.display())))
    }

    fn write_png(&self, path: &Path) -> Result<(), AnyError> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width(), self.height());
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.to_rgb_bytes())?;
        writer.finish()?;
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder)?;
        }
        Ok(fs::write(path, bytes)?)
    }

    /// Reads a PNG file of any colour type and depth, with white behind any transparency.
    ///
    /// A file does not record a rotation, so [`with_rotation`](Self::with_rotation) and
    /// [`differences`](Self::differences) take it to be in the panel's own orientation.
    ///
    /// # Errors
    /// The file is missing, unreadable or damaged, or has more than 33 million pixels.
    pub fn load_png(path: impl AsRef<Path>) -> Result<Self, PngError> {
        let (path, name) = (path.as_ref(), path.as_ref().display());
        let bytes = fs::read(path).map_err(|cause| match cause.kind() {
            ErrorKind::NotFound => PngError(format!("{name} does not exist")),
            _ => PngError(format!("cannot read {name}: {cause}")),
        })?;
        decode(&bytes).map_err(|cause| {
            let cause = format!("{cause}");
            PngError(format!(
                "{name} is damaged or not a PNG file: {}",
                cause.trim_end_matches('.')
            ))
        })
    }
}

fn decode(bytes: &[u8]) -> Result<Snapshot, AnyError> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let (width, height) = decoder.read_header_info()?.size();
    if u64::from(width) * u64::from(height) > MAX_PIXELS {
        return Err(format!("it claims {width}x{height} pixels, which is too many").into());
    }
    let mut reader = decoder.read_info()?;
    let mut samples = vec![0; reader.output_buffer_size().ok_or("it is too large")?];
    let frame = reader.next_frame(&mut samples)?;
    reader.finish()?;
    samples.truncate(frame.buffer_size());
    let pixels = samples.chunks_exact(frame.color_type.samples()).map(|pixel| match *pixel {
        [gray] => Ok(Rgb888::new(gray, gray, gray)),
        [gray, alpha] => Ok(over_white([gray; 3], alpha)),
        [red, green, blue] => Ok(Rgb888::new(red, green, blue)),
        [red, green, blue, alpha] => Ok(over_white([red, green, blue], alpha)),
        _ => Err("its colour type is unknown"),
    });
    Ok(Snapshot::new(Size::new(frame.width, frame.height), pixels.collect::<Result<_, _>>()?))
}

pub(super) fn over_white(channels: [u8; 3], alpha: u8) -> Rgb888 {
    let [red, green, blue] =
        channels.map(|level| 255 - (u16::from(255 - level) * u16::from(alpha) / 255) as u8);
    Rgb888::new(red, green, blue)
}
