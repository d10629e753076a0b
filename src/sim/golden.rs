//! Comparing a snapshot with a golden picture: a PNG file of what it should be.

use std::path::{Path, PathBuf};
use std::string::String;
use std::{env, format, fs};

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::png_file::over_white;
use super::snapshot::points;
use super::{PngError, Snapshot};

const UPDATE: &str = "EPAPER_UPDATE_GOLDEN";

/// The opacity of the equal pixels in a difference picture.
const FADED: u8 = 64;

/// This needs the feature `png`.
impl Snapshot {
    /// Checks that the picture equals the golden picture, the PNG file at `path`, pixel for pixel.
    /// Under `cargo test`, a relative path starts at your crate's root.
    ///
    /// ```no_run
    /// # let sim = epaper::sim::Simulator::new(epaper::panels::Gdey0213b74);
    /// # let rotation = epaper::Rotation::Deg90;
    /// sim.glass().with_rotation(rotation).compare_with_golden("tests/golden/menu.png").unwrap();
    /// ```
    ///
    /// If they differ, it writes two files beside `menu.png`: `menu.actual.png` is this picture, and
    /// `menu.diff.png` has the differing pixels in magenta. It removes both once the pictures agree.
    ///
    /// With `EPAPER_UPDATE_GOLDEN=1` in the environment, it writes the golden picture where that is
    /// missing, damaged or different, and succeeds. The values `0` and empty count as not set.
    ///
    /// # Errors
    /// The pictures differ, the golden one is missing or damaged, or a file cannot be written.
    pub fn compare_with_golden(&self, path: impl AsRef<Path>) -> Result<(), PngError> {
        let path = path.as_ref();
        let (actual, difference) = (beside(path, "actual.png"), beside(path, "diff.png"));
        // An earlier run's pictures would mislead. Mostly there are none to remove.
        let _ = (fs::remove_file(&actual), fs::remove_file(&difference));

        let golden = Self::load_png(path);
        if golden.as_ref().is_ok_and(|golden| golden == self) {
            return Ok(());
        }
        if env::var_os(UPDATE).is_some_and(|value| !value.is_empty() && value != "0") {
            return self.save_png(path);
        }
        let saved = self.save_as("actual picture", &actual);
        let report = match golden {
            Ok(golden) => format!(
                "the picture differs from {}: {}\n{saved}\n{}",
                path.display(),
                self.describe_difference(&golden),
                self.difference_picture(&golden).save_as("differences", &difference),
            ),
            Err(cause) => format!("no golden picture to compare with: {cause}\n{saved}"),
        };
        Err(PngError(format!(
            "{report}\nIf the actual picture is right, run again with {UPDATE}=1."
        )))
    }

    /// Gives a line for the report. A failure to write must not hide the mismatch.
    fn save_as(&self, label: &str, path: &Path) -> String {
        match self.save_png(path) {
            Ok(()) => format!("  {label}: {}", path.display()),
            Err(cause) => format!("  {label}: {cause}"),
        }
    }

    fn describe_difference(&self, golden: &Self) -> String {
        let (Size { width, height }, wanted) = (self.size(), golden.size());
        if self.size() != wanted {
            let is_turned = Size::new(height, width) == wanted;
            let hint = if is_turned { "; check `with_rotation`" } else { "" };
            return format!("it is {width}x{height}, not {}x{}{hint}", wanted.width, wanted.height);
        }
        let mut differing =
            points(wanted).filter(|&point| self.pixel(point) != golden.pixel(point));
        let Point { x, y } = differing.next().unwrap_or_default();
        format!("{} of {} pixels, the first at ({x}, {y})", 1 + differing.count(), width * height)
    }

    /// It has this picture's size, whatever the file's.
    fn difference_picture(&self, golden: &Self) -> Self {
        let pixels = points(self.size()).zip(self.pixels()).map(|(point, &color)| {
            match golden.pixel(point) == Some(color) {
                true => over_white([color.r(), color.g(), color.b()], FADED),
                false => Rgb888::MAGENTA,
            }
        });
        Self::new(self.size(), pixels.collect())
    }
}

/// Puts `ending` in place of `png`. Any other ending stays, since it may be all that tells two names apart.
fn beside(golden: &Path, ending: &str) -> PathBuf {
    if golden.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
        return golden.with_extension(ending);
    }
    let mut name = golden.as_os_str().to_os_string();
    name.push(format!(".{ending}"));
    name.into()
}
