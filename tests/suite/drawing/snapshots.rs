//! Snapshots of the simulated panel: their rotation, PNG files and golden pictures.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::panels::Gdey0213z98;
use epaper::sim::{Simulator, Snapshot};
use epaper::{Rotation, TriColor, any_panel};
use image::{GrayImage, ImageBuffer, Luma, LumaA, Rgb, Rgba, RgbaImage};

use crate::common::*;

const UPDATE: &str = "EPAPER_UPDATE_GOLDEN";

/// A 122x250 panel with red at these points of a frame with this rotation, and that frame.
fn showing_red(rotation: Rotation, points: &[(i32, i32)]) -> (Snapshot, AnyFrame<TriColor>) {
    let sim = Simulator::new(any_panel!(Gdey0213z98));
    let mut frame = frame_for(*sim.panel()).with_rotation(rotation);
    frame.draw_iter(points.iter().map(|&point| Pixel(point.into(), TriColor::Red))).unwrap();
    sim.epd().show(&frame).unwrap();
    (sim.glass(), frame)
}

fn red_at(points: &[(i32, i32)]) -> Snapshot {
    showing_red(Rotation::Deg0, points).0
}

fn points_of(picture: &Snapshot, color: Rgb888) -> Vec<(i32, i32)> {
    let points = picture.bounding_box().points();
    points.filter(|&point| picture.pixel(point) == Some(color)).map(Into::into).collect()
}

fn fresh_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("snapshots").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn files_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn a_rotated_snapshot_has_the_coordinates_of_the_frame() {
    let on_the_panel = [(3, 10), (111, 3), (118, 239), (10, 246)];
    for (rotation, native) in ROTATIONS.into_iter().zip(on_the_panel) {
        let (shown, frame) = showing_red(rotation, &[(3, 10)]);
        assert_eq!(points_of(&shown, Rgb888::RED), [native]);
        for earlier in ROTATIONS {
            let upright = shown.with_rotation(earlier).with_rotation(rotation);
            assert_eq!(upright.size(), frame.size());
            assert_eq!(points_of(&upright, Rgb888::RED), [(3, 10)]);
            assert_eq!(shown.with_rotation(earlier).differences(&frame), []);
        }
    }
}

#[test]
fn differences_are_in_the_coordinates_of_a_frame_behind_any_pointer() {
    let (shown, mut frame) = showing_red(Rotation::Deg90, &[]);
    flip(&mut frame, rectangle(200, 7, 1, 1));
    let expected = [Point::new(200, 7)];
    assert_eq!(shown.differences::<epaper::AnyPanel, TriColor>(&frame), expected);
    assert_eq!(shown.differences(&&mut frame), expected);
    assert_eq!(shown.differences(&Box::new(frame)), expected);
}

#[test]
fn a_saved_file_is_an_ordinary_png_and_loads_again() {
    let path = fresh_folder("saved").join("new/folder/picture.png");
    let picture = showing_red(Rotation::Deg90, &[(200, 7)]).0.with_rotation(Rotation::Deg90);
    picture.save_png(&path).unwrap();
    let file = image::open(&path).unwrap().into_rgb8();
    assert_eq!((file.dimensions(), file[(200, 7)]), ((250, 122), Rgb([255, 0, 0])));
    assert_eq!(Snapshot::load_png(&path).unwrap(), picture);
}

#[test]
fn files_of_other_colour_types_load_with_white_behind_them() {
    let path = fresh_folder("types").join("picture.png");
    let loaded = || Snapshot::load_png(&path).unwrap().pixels().to_vec();
    GrayImage::from_pixel(1, 1, Luma([0x55])).save(&path).unwrap();
    assert_eq!(loaded(), [Rgb888::new(0x55, 0x55, 0x55)]);
    ImageBuffer::from_pixel(1, 1, LumaA([0u8, 0])).save(&path).unwrap();
    assert_eq!(loaded(), [Rgb888::WHITE]);
    ImageBuffer::from_pixel(1, 1, Rgb([0xffffu16, 0, 0])).save(&path).unwrap();
    assert_eq!(loaded(), [Rgb888::RED]);
    RgbaImage::from_pixel(1, 1, Rgba([255, 0, 0, 51])).save(&path).unwrap();
    assert_eq!(loaded(), [Rgb888::new(255, 204, 204)]);

    // What an optimiser makes of a golden picture: one bit a pixel, and a palette.
    let mut encoder = png::Encoder::new(fs::File::create(&path).unwrap(), 3, 1);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::One);
    encoder.set_palette(&[255, 255, 255, 255, 0, 0][..]);
    encoder.write_header().unwrap().write_image_data(&[0b0100_0000]).unwrap();
    assert_eq!(loaded(), [Rgb888::WHITE, Rgb888::RED, Rgb888::WHITE]);
}

#[test]
fn a_file_that_cannot_be_read_or_written_is_named() {
    let path = fresh_folder("damaged").join("picture.png");
    let error = || Snapshot::load_png(&path).unwrap_err().to_string();
    assert!(error().ends_with("picture.png does not exist"), "{}", error());

    red_at(&[]).save_png(&path).unwrap();
    let whole = fs::read(&path).unwrap();
    let mut flipped = whole.clone();
    flipped[whole.len() / 2] ^= 1;
    let mut huge = Vec::new();
    drop(png::Encoder::new(&mut huge, 1 << 15, 1 << 15).write_header().unwrap());
    for bytes in [&[], &b"not a picture"[..], &whole[..whole.len() / 2], &flipped, &huge] {
        fs::write(&path, bytes).unwrap();
        assert!(error().contains("picture.png is damaged or not a PNG file"), "{}", error());
    }

    let error = red_at(&[]).save_png(path.join("below-a-file.png")).unwrap_err().to_string();
    assert!(error.starts_with("cannot write") && error.contains("below-a-file.png"), "{error}");
}

#[test]
fn a_mismatch_writes_and_names_two_pictures_which_a_match_removes() {
    let folder = fresh_folder("mismatch");
    let path = folder.join("menu.png");
    let (golden, actual) = (red_at(&[(1, 1), (5, 9)]), red_at(&[(1, 1), (7, 2)]));
    golden.save_png(&path).unwrap();

    let error = format!("{:?}", actual.compare_with_golden(&path).unwrap_err());
    for words in ["2 of 30500 pixels", "(7, 2)", "menu.actual.png", "menu.diff.png", UPDATE] {
        assert!(error.contains(words), "{error}");
    }
    let load = |name| Snapshot::load_png(folder.join(name)).unwrap();
    assert_eq!((load("menu.png"), load("menu.actual.png")), (golden.clone(), actual));
    assert_eq!(points_of(&load("menu.diff.png"), Rgb888::MAGENTA), [(7, 2), (5, 9)]);

    let error = golden.with_rotation(Rotation::Deg90).compare_with_golden(&path).unwrap_err();
    assert!(error.to_string().contains("250x122, not 122x250; check `with_rotation`"), "{error}");

    golden.compare_with_golden(&path).unwrap();
    assert_eq!(files_in(&folder), ["menu.png"]);
}

#[test]
fn a_missing_or_damaged_golden_picture_fails_and_is_left_alone() {
    let folder = fresh_folder("missing");
    let path = folder.join("menu.png");
    let error = || red_at(&[]).compare_with_golden(&path).unwrap_err().to_string();
    assert!(error().contains("menu.png does not exist") && error().contains(UPDATE));
    assert_eq!(files_in(&folder), ["menu.actual.png"]);

    fs::write(&path, "a merge conflict").unwrap();
    assert!(error().contains("menu.png is damaged"), "{}", error());
    assert_eq!(fs::read(&path).unwrap(), b"a merge conflict");
}

/// It runs itself as a child process, since a variable set here would reach the other tests.
#[test]
fn the_environment_variable_rewrites_golden_pictures() {
    const CHILD_PATH: &str = "EPAPER_TEST_GOLDEN_PATH";
    let picture = red_at(&[(4, 4)]);
    if let Some(path) = env::var_os(CHILD_PATH) {
        return picture.compare_with_golden(path).unwrap();
    }
    let folder = fresh_folder("update");
    let path = folder.join("menu.png");
    let passes_with = |value| {
        let mut child = Command::new(env::current_exe().unwrap());
        child.arg("the_environment_variable_rewrites_golden_pictures");
        child.env(CHILD_PATH, &path).env(UPDATE, value).output().unwrap().status.success()
    };
    assert!(!passes_with("0") && !passes_with("") && !path.exists());
    assert!(passes_with("1"));
    assert_eq!(Snapshot::load_png(&path).unwrap(), picture);

    red_at(&[]).save_png(&path).unwrap();
    assert!(passes_with("1") && passes_with("0"));
    assert_eq!(files_in(&folder), ["menu.png"]);
}
