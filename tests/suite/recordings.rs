//! Other drivers' recorded traffic, which is not in the repository. `.ci/replay FOLDER` runs this.

use std::path::Path;

use embedded_graphics::prelude::*;
use epaper::sim::Simulator;
use epaper::{AnyPanel, Color};

use crate::common::recording::*;
use crate::common::*;

#[test]
#[ignore = "needs the recordings"]
fn each_recording_gives_its_picture() {
    let paths = traces_in(&folder("EPAPER_RECORDINGS"));
    assert!(!paths.is_empty());
    for path in &paths {
        let glass = replayed(panel_of(path).expect("a listed panel"), path);
        assert!(is_picture(&glass, &picture_of(path)), "{} gives another picture", path.display());
    }
    println!("{} recordings give their picture", paths.len());
}

/// Given a recording's picture, our driver must put the same pixels on the same glass.
#[test]
#[ignore = "needs the recordings"]
fn our_driver_gives_the_same_glass() {
    fn test<C: Color>(panel: AnyPanel, path: &Path) {
        let (ours, mut picture) = (Simulator::new(panel), frame_for::<C>(panel));
        let area = picture.bounding_box();
        picture.fill_contiguous(&area, picture_of(path).into_iter().map(Into::into)).unwrap();
        ours.epd().show(&picture).unwrap();
        assert_eq!(ours.glass(), replayed(panel, path), "{}", path.display());
    }
    for path in traces_in(&folder("EPAPER_RECORDINGS")) {
        if path.to_string_lossy().contains("-full") {
            inks::in_own_colors!(test(panel_of(&path).unwrap(), &path));
        }
    }
}
