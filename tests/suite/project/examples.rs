//! The example programs, run as a user would.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use image::{DynamicImage, ImageFormat, Rgb, RgbImage, Rgba, RgbaImage, imageops};

const WHITE: Rgb<u8> = Rgb([255; 3]);
const BLACK: Rgb<u8> = Rgb([0; 3]);

/// A fresh folder in which the programs run.
struct Desk(PathBuf);

impl Desk {
    fn new(name: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        Self(folder)
    }

    /// The output of a command line, or its one line of error.
    fn run(&self, line: &str) -> Result<String, String> {
        let (example, arguments) = line.split_once(' ').unwrap_or((line, ""));
        let build = ["build", "--quiet", "--profile=test", "--example", example];
        assert!(Command::new(env!("CARGO")).args(build).status().unwrap().success());
        let program = std::env::current_exe().unwrap().with_file_name("../examples").join(example);
        let output = Command::new(program)
            .args(arguments.split_whitespace())
            .current_dir(&self.0)
            .output()
            .unwrap();
        let [out, error] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(error.lines().count(), usize::from(!output.status.success()), "{error}");
        if output.status.success() { Ok(out) } else { Err(error) }
    }

    fn save(&self, name: &str, picture: impl Into<DynamicImage>, format: ImageFormat) {
        picture.into().save_with_format(self.0.join(name), format).unwrap();
    }

    fn open(&self, name: &str) -> RgbImage {
        image::open(self.0.join(name)).unwrap().into_rgb8()
    }
}

fn pattern(width: u32, height: u32, colors: &[Rgb<u8>]) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| {
        colors[(x * x / 7 + y * 3 + x * y / 50) as usize % colors.len()]
    })
}

#[test]
fn preview_and_clock_run() {
    let desk = Desk::new("preview");
    assert!(desk.run("preview --out pictures").unwrap().contains("DEPG1330BNS770F0"));
    let label = desk.open("pictures/DEPG0750RHU590F1.png");
    assert_eq!(label.dimensions(), (640, 384));
    assert!(
        [WHITE, BLACK, Rgb([255, 0, 0])]
            .iter()
            .all(|color| label.pixels().any(|pixel| pixel == color))
    );
    assert_eq!(
        fs::read_dir(desk.0.join("pictures")).unwrap().count(),
        epaper::AnyPanel::all().count() + 1
    );
    assert!(
        desk.open("pictures/contact-sheet.png").pixels().any(|pixel| *pixel == Rgb([0, 0, 255]))
    );
    assert_eq!(desk.run("clock").unwrap().matches("Partial").count(), 8);
}

#[test]
fn panels_lists_those_with_all_the_words() {
    let listed = Desk::new("panels").run("panels WAVESHARE 13.3 (k)").unwrap();
    assert!(listed.starts_with(
        "GDEM133T91  Gdem133t91  13.3\" 960x680 BW  SSD1677  modes: full, partial, grey"
    ));
    assert!(
        listed.contains("Waveshare 13.3\" (K)")
            && listed.contains("FPC-7701")
            && listed.lines().count() == 3
    );
}

#[test]
fn panels_takes_words_as_shops_write_them() {
    let desk = Desk::new("words");
    for (words, parts) in [
        ("waveshare 4.2inch e-Paper Module (B) V2", "GDEQ042Z21 GDEY042Z98"),
        ("waveshare 7.5 b v2", "GDEW075Z08 GDEY075Z08"),
        ("waveshare 2.9 (C)", "WAVESHARE-2IN9C"),
        ("FPC-7510", "DEPG0266BN GDEY0266Z90"),
        ("13.3 red", "GDEM133Z91"),
        ("640×384 yellow", "WAVESHARE-7IN5C"),
    ] {
        let listed = desk.run(&format!("panels {words}")).unwrap();
        let mut found: Vec<_> = listed.lines().filter_map(|line| line.split(' ').next()).collect();
        found.retain(|part| !part.is_empty());
        found.sort_unstable();
        assert_eq!(found.join(" "), parts, "{words}");
    }
}

#[test]
fn a_file_arrives_pixel_for_pixel_and_its_trace_replays() {
    let (desk, picture) =
        (Desk::new("exact"), pattern(360, 240, &[WHITE, BLACK, Rgb([255, 0, 0])]));
    desk.save("really-a-bmp.png", picture.clone(), ImageFormat::Bmp);
    for options in ["--dither none", "--async --band 1", "--dither ordered"] {
        let outputs = "--png glass.png --trace bus.trace --raw frame.raw";
        desk.run(&format!(
            "picture --panel se0352n14 --rotate 90 {options} {outputs} really-a-bmp.png"
        ))
        .unwrap();
        assert!(desk.open("glass.png") == imageops::rotate90(&picture));
    }
    assert_eq!(fs::read(desk.0.join("frame.raw")).unwrap().len(), 21_600);
    desk.run("replay --panel SE0352N14 --strict --png replayed.png bus.trace").unwrap();
    assert!(desk.open("replayed.png") == desk.open("glass.png"));
}

#[test]
fn later_files_are_partial_refreshes_across_sleep_too() {
    let (desk, mut picture) = (Desk::new("partial"), pattern(400, 300, &[WHITE, BLACK]));
    desk.save("1.png", picture.clone(), ImageFormat::Png);
    imageops::replace(&mut picture, &RgbImage::new(19, 24), 51, 70);
    desk.save("2.png", picture.clone(), ImageFormat::Png);
    for options in ["", "--sleep-between", "--band 3", "--band 3 --sleep-between --async"] {
        let line = format!(
            "picture --panel DEPG0420BNU276F14 --mode partial {options} --png glass.png 1.png 2.png"
        );
        assert!(desk.run(&line).unwrap().contains("2.png: Partial"));
        assert!(desk.open("glass.png") == picture);
    }
}

#[test]
fn a_transparent_file_of_another_shape_is_centred_over_white() {
    let desk = Desk::new("fitted");
    let half_clear =
        RgbaImage::from_fn(60, 60, |x, _| Rgba([0, 0, 0, if x < 30 { 255 } else { 0 }]));
    desk.save("deep.png", DynamicImage::from(half_clear).into_rgba16(), ImageFormat::Png);
    desk.run("picture --panel DEPG0420BNU276F14 --png glass.png deep.png").unwrap();
    let glass = desk.open("glass.png");
    assert_eq!(
        [45, 55, 180, 220, 399].map(|x| glass[(x, 150)]),
        [WHITE, BLACK, BLACK, WHITE, WHITE]
    );
}

#[test]
fn bad_input_gets_one_line_with_the_cause() {
    let desk = Desk::new("errors");
    for (name, format) in [("cut.png", ImageFormat::Png), ("cut.jpg", ImageFormat::Jpeg)] {
        desk.save(name, pattern(300, 300, &[WHITE, BLACK]), format);
        let whole = fs::read(desk.0.join(name)).unwrap();
        fs::write(desk.0.join(name), &whole[..whole.len() / 2]).unwrap();
    }
    desk.save("huge.bmp", pattern(8, 8, &[WHITE]), ImageFormat::Bmp);
    let mut huge = fs::read(desk.0.join("huge.bmp")).unwrap();
    huge[18..26].copy_from_slice([20_000u32.to_le_bytes(); 2].as_flattened());
    fs::write(desk.0.join("huge.bmp"), huge).unwrap();
    fs::write(desk.0.join("bad.trace"), "reset\ncmd zz\n").unwrap();
    fs::write(desk.0.join("empty.trace"), "# panel: SE0352N14\n").unwrap();
    fs::write(desk.0.join("rude.trace"), "cmd 12\n").unwrap();

    for (line, cause) in [
        ("picture --panel SE0352 cut.png", "the nearest are SE0352N14"),
        ("panels 99.9 waveshare", "no panel has all of"),
        ("picture --panel SE0352N14 --mode grey cut.png", "has no grey mode"),
        ("picture --panel SE0352N14 --rotate 45 cut.png", "0, 90, 180 or 270"),
        ("picture --panel SE0352N14 missing.png", "cannot read missing.png"),
        ("picture --panel SE0352N14 cut.png", "cut.png"),
        ("picture --panel SE0352N14 cut.jpg", "cut.jpg"),
        ("picture --panel SE0352N14 huge.bmp", "limit"),
        ("replay --panel SE0352N14 bad.trace", "line 2: `zz`"),
        ("replay --panel SE0352N14 empty.trace", "no events"),
        ("replay --panel SE0352N14 --strict rude.trace", "booster off"),
    ] {
        let error = desk.run(line).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
    assert!(desk.run("replay --panel SE0352N14 rude.trace").unwrap().contains("broken rules: 1"));
}

#[test]
fn real_inks_are_dull_and_their_greys_evenly_spaced() {
    let desk = Desk::new("inks");
    desk.save("red.png", RgbImage::from_pixel(400, 600, Rgb([255, 0, 0])), ImageFormat::Png);
    for (flag, red) in [("", [255, 0, 0]), ("--real-inks", [135, 19, 0])] {
        desk.run(&format!("picture --panel GDEP040E01 {flag} --png glass.png red.png")).unwrap();
        assert!(desk.open("glass.png").pixels().all(|pixel| pixel.0 == red));
    }
    let steps = RgbImage::from_fn(400, 300, |x, _| Rgb([(x / 100 * 85) as u8; 3]));
    desk.save("steps.png", steps, ImageFormat::Png);
    desk.run("picture --panel DEPG0420BNU276F14 --mode grey --real-inks --png glass.png steps.png")
        .unwrap();
    let glass = desk.open("glass.png");
    assert_eq!([50, 150, 250, 350].map(|x| glass[(x, 9)][1]), [7, 64, 121, 178]);
}

#[test]
fn gif_webp_tiff_and_pbm_files_are_packed_alike() {
    let (desk, picture) = (Desk::new("formats"), pattern(122, 250, &[WHITE, BLACK]));
    let digits: String =
        picture.pixels().map(|&pixel| if pixel == BLACK { "1 " } else { "0 " }).collect();
    fs::write(desk.0.join("logo.pbm"), format!("P1\r\n# A comment\r\n122 250\r\n{digits}"))
        .unwrap();
    for (name, format) in [
        ("logo.gif", ImageFormat::Gif),
        ("logo.webp", ImageFormat::WebP),
        ("logo.tif", ImageFormat::Tiff),
    ] {
        desk.save(name, picture.clone(), format);
    }
    for name in ["logo.gif", "logo.webp", "logo.tif", "logo.pbm"] {
        desk.run(&format!("picture --panel DEPG0213BN --png glass.png {name}")).unwrap();
        assert!(desk.open("glass.png") == picture, "{name}");
        let whole = fs::read(desk.0.join(name)).unwrap();
        fs::write(desk.0.join(name), &whole[..whole.len() / 2]).unwrap();
        assert!(
            desk.run(&format!("picture --panel DEPG0213BN {name}")).unwrap_err().contains(name)
        );
    }
}
