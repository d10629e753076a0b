//! Other drivers' recorded traffic, which is not in the repository. `.ci/replay FOLDER` runs this.

mod common;

use std::path::{Path, PathBuf};

use common::*;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::sim::{Simulator, Trace};

/// The traces whose header names panel `P`.
fn recordings<P: TestPanel>() -> Vec<PathBuf> {
    let header = format!("# panel: {}", P::DESCRIPTOR.name());
    let is_of_panel =
        |path: &PathBuf| std::fs::read_to_string(path).unwrap().lines().any(|line| line == header);
    all_recordings().filter(is_of_panel).collect()
}

fn all_recordings() -> impl Iterator<Item = PathBuf> {
    let folder = std::env::var_os("EPAPER_RECORDINGS").expect("EPAPER_RECORDINGS names the folder");
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "trace"))
}

fn replayed<P: TestPanel>(path: &Path) -> Simulator<P> {
    let sim = simulator();
    sim.replay(&Trace::from_bytes(&std::fs::read(path).unwrap()).unwrap());
    sim
}

fn picture_of(path: &Path) -> Vec<Rgb888> {
    let image = image::open(path.with_extension("png")).unwrap().into_rgb8();
    image.pixels().map(|pixel| Rgb888::new(pixel[0], pixel[1], pixel[2])).collect()
}

#[test]
#[ignore = "needs the recordings"]
fn each_recording_gives_its_picture() {
    static COUNT: std::sync::Mutex<usize> = std::sync::Mutex::new(0);
    fn test<P: TestPanel>() {
        for path in recordings::<P>() {
            let (glass, expected) = (replayed::<P>(&path).glass(), picture_of(&path));
            if path.to_string_lossy().ends_with("grey4.trace") {
                assert_eq!(glass.pixels().len(), expected.len());
                assert_four_shades(expected.iter().map(|pixel| pixel.g() / 64), glass.pixels());
            } else {
                assert!(glass.pixels() == expected, "{} gives another picture", path.display());
            }
            *COUNT.lock().unwrap() += 1;
        }
    }
    for_panels!(test);
    let count = *COUNT.lock().unwrap();
    assert!(count > 0 && count == all_recordings().count(), "a recording names an unknown panel");
    println!("{count} recordings give their picture");
}

/// Given a recording's picture, our driver must put the same pixels on the same glass.
#[test]
#[ignore = "needs the recordings"]
fn our_driver_gives_the_same_glass() {
    fn test<P: TestPanel>() {
        for path in recordings::<P>().iter().filter(|path| path.to_string_lossy().contains("-full"))
        {
            let (ours, mut picture) = (simulator::<P>(), frame::<P, P::Color>());
            let area = picture.bounding_box();
            picture.fill_contiguous(&area, picture_of(path).into_iter().map(Into::into)).unwrap();
            ours.epd().show(&picture).unwrap();
            assert_eq!(ours.glass(), replayed::<P>(path).glass(), "{}", path.display());
        }
    }
    for_panels!(test);
}
