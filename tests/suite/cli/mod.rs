//! The `epaper` command, run as a user would.

mod panels;
mod picture;
mod show;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use image::{DynamicImage, ImageFormat, Rgb, RgbImage};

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

    /// The output of a command line and what it printed beside that, or its one line of error.
    fn converse(&self, line: &str, answers: &str) -> Result<(String, String), String> {
        let mut child = Command::new(env!("CARGO_BIN_EXE_epaper"))
            .args(line.split_whitespace())
            .current_dir(&self.0)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdin.take().unwrap().write_all(answers.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let [out, error] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(output.status.success() || error.lines().count() == 1, "{error}");
        if output.status.success() { Ok((out, error)) } else { Err(error) }
    }

    /// The same for one that has nothing to warn of.
    fn run(&self, line: &str) -> Result<String, String> {
        let (out, warnings) = self.converse(line, "")?;
        assert_eq!(warnings, "");
        Ok(out)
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
fn preview_draws_on_every_panel() {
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
}

#[test]
fn preview_draws_on_the_one_panel_that_is_named() {
    let desk = Desk::new("preview-one");
    desk.run("preview --panel DEPG0420RNS19AF0").unwrap();
    assert_eq!(desk.open("preview/DEPG0420RNS19AF0.png").dimensions(), (400, 300));
    assert_eq!(fs::read_dir(desk.0.join("preview")).unwrap().count(), 1);
    assert!(desk.run("preview --panel NO-SUCH-PART").is_err());
}

#[test]
fn the_examples_keep_their_names_and_flags() {
    let run = |line: &str| {
        let cargo = format!("run --quiet --profile=test --example {line}");
        let output = Command::new(env!("CARGO")).args(cargo.split(' ')).output().unwrap();
        assert!(output.status.success(), "{line}");
        String::from_utf8(output.stdout).unwrap()
    };
    assert_eq!(run("clock").matches("Partial").count(), 8);
    assert!(run("panels -- 13.3 (k)").starts_with("GDEM133T91"));
    for (example, flag) in
        [("picture", "--sleep-between"), ("preview", "--out"), ("replay", "--strict")]
    {
        assert!(run(&format!("{example} -- --help")).contains(flag));
    }
}
