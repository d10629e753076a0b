//! Reading other drivers' recorded traffic, which is not in the repository.

use std::path::{Path, PathBuf};

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::AnyPanel;
use epaper::sim::{Simulator, Snapshot, Trace};

/// The folder that an environment variable names.
pub fn folder(variable: &str) -> PathBuf {
    std::env::var_os(variable).unwrap_or_else(|| panic!("{variable} names the folder")).into()
}

pub fn traces_in(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut traces: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|end| end == "trace")).collect();
    traces.sort();
    traces
}

fn header(path: &Path, field: &str) -> String {
    let (text, start) = (std::fs::read_to_string(path).unwrap(), format!("# {field}: "));
    text.lines().find_map(|line| line.strip_prefix(&start)).unwrap_or_default().into()
}

/// The listed panel that the header names.
pub fn panel_of(path: &Path) -> Option<AnyPanel> {
    let name = header(path, "panel");
    AnyPanel::all().find(|panel| panel.name() == name)
}

/// The repository, commit and file of the driver that was recorded.
pub fn source_of(path: &Path) -> String {
    let [repository, commit, files] = ["source", "commit", "file/class"].map(|it| header(path, it));
    let file = files.split([',', ';']).next().unwrap().trim_end_matches(" under GxEPD2_BW");
    format!("{repository} {commit:.7}, {file}")
}

pub fn trace_of(path: &Path) -> Trace {
    Trace::from_bytes(&std::fs::read(path).unwrap()).unwrap()
}

pub fn picture_of(path: &Path) -> Vec<Rgb888> {
    let image = image::open(path.with_extension("png")).unwrap().into_rgb8();
    image.pixels().map(|pixel| Rgb888::new(pixel[0], pixel[1], pixel[2])).collect()
}

pub fn replayed(panel: AnyPanel, path: &Path) -> Snapshot {
    let sim = Simulator::new(panel);
    sim.replay(&trace_of(path));
    sim.glass()
}

/// Whether the glass has the picture. Greys need only be in the right order.
pub fn is_picture(glass: &Snapshot, picture: &[Rgb888]) -> bool {
    let ranked = |pixels: &[Rgb888]| {
        let is_gray = |pixel: &Rgb888| {
            pixel.r() == pixel.b() && pixel.r() == pixel.g() && !matches!(pixel.g(), 0 | 255)
        };
        let grays = std::collections::BTreeSet::from_iter(pixels.iter().copied().filter(is_gray));
        let rank = |pixel: &Rgb888| grays.iter().position(|gray| gray == pixel).ok_or(*pixel);
        pixels.iter().map(rank).collect::<Vec<_>>()
    };
    ranked(glass.pixels()) == ranked(picture)
}
