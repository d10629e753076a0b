//! Mistakes that must not compile, and the words that explain them. Each is built in a scratch crate.

use std::fs;
use std::path::Path;
use std::process::Command;

const PRELUDE: &str = "#![allow(unused)]
use embedded_graphics_core::prelude::*;
use epaper::{*, chip::*, command::*, mode::*, panels::*, sim::Simulator, waveform::*};
fn frame<P: Panel, C: Color>() -> Frame<'static, P, C> { Frame::new(&mut []).unwrap() }";

const MISTAKES: &[(&str, &str)] = &[
    (
        "{ fn f<P: Panel<Color = Mono>>(epd: &mut sim::SimEpd<P>) { epd.update(&frame::<P, Mono>()); } }",
        "HasPartial>(epd",
    ),
    (
        "{ fn f<P: Panel<Color = Mono>>(epd: &mut sim::SimEpd<P>) { epd.show_with(Partial, &frame::<P, Mono>()); } }",
        "HasPartial>(epd",
    ),
    ("Frame::<AnyPanel>::new(&mut [])", "make its pictures with its own methods"),
    (
        "Simulator::new(Se0352n14).epd().show(&frame::<Gdeq042z21, TriColor>())",
        "is not a picture for the panel",
    ),
    ("Simulator::new(Se0352n14).epd().show(&[0u8; 8])", "pass a `&Frame`"),
    (
        "Simulator::new(Depg0213Bn).epd().show(&frame::<Depg0213Bn, TriColor>())",
        "cannot show a picture of",
    ),
    (
        "Simulator::new(Depg0213Bn).epd().show(&frame::<Depg0213Bn, Gray2>())",
        "cannot show a picture of",
    ),
    ("Simulator::new(Depg0213Bn).epd().clear(TriColor::Red)", "expected `Mono`, found `TriColor`"),
    ("frame::<Depg0213Bn, Mono>().clear(TriColor::Red)", "expected `Mono`, found `TriColor`"),
    (
        "Simulator::new(Se0352n14).epd().update(&frame::<Se0352n14, TriColor>())",
        "has no flicker-free partial refresh",
    ),
    (
        "Simulator::new(Se0352n14).epd().show_with(Fast, &frame::<Se0352n14, TriColor>())",
        "has no fast full refresh",
    ),
    (
        "Simulator::new(Se0352n14).epd().show_with(Windowed, &frame::<Se0352n14, TriColor>())",
        "has no proven window",
    ),
    ("Simulator::new(Depg0213Bn).epd().temperature()", "use `epaper::ReadableSpi`"),
    ("Simulator::new(Se0352n14).epd().send(command::solomon::soft_reset())", "Solomon"),
    ("command::otp::program_vcom::<Ssd1680>()", "otp-programming"),
    ("setup![Jd79661; setup![Jd79661; picture], picture]", "`picture` stands at most once"),
    ("Frame::<Se0352n14>::new_sized(&mut [0; 100])", "the array's length must be `Frame::LEN`"),
    ("const { checked!(Vcom::<Ssd1680>::from_millivolts(-5000)) }", "VCOM is -200 to -3000 mV"),
    (
        "const { checked!(uc82xx::Builder::black_and_white().table(Table::Vcom, &[uc82xx::Group::new(&[Phase::rest(64)])]).build()) }",
        "a phase lasts at most 63 frames",
    ),
];

/// The compiler's messages for a program with this expression, or `None` if it builds.
fn errors(expression: &str) -> Option<String> {
    let (root, folder) = (
        Path::new(env!("CARGO_MANIFEST_DIR")),
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("mistakes"),
    );
    let manifest = format!(
        "[package]\nname = 'mistake'\nedition = '2024'\n[workspace]\n[dependencies]
         embedded-graphics-core = '0.4'\nepaper = {{ path = {root:?}, features = ['sim'] }}"
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    fs::write(
        folder.join("src/main.rs"),
        format!("{PRELUDE}\nfn main() {{ let _ = {expression}; }}"),
    )
    .unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--offline", "--color=never", "--target-dir=target"]).current_dir(folder);
    let output = cargo.output().unwrap();
    (!output.status.success()).then(|| String::from_utf8_lossy(&output.stderr).into_owned())
}

#[test]
fn each_mistake_explains_itself() {
    assert_eq!(
        errors("Simulator::new(Se0352n14).epd().show(&frame::<Se0352n14, TriColor>())"),
        None
    );
    for (expression, words) in MISTAKES {
        let errors = errors(expression).unwrap_or_else(|| panic!("`{expression}` compiles"));
        assert!(errors.contains(words), "`{expression}` gives:\n{errors}");
        // Only a suggestion quotes the program with the path of a trait in it.
        let is_suggested = |line: &str| line.contains("fn main()") && line.contains("sealed");
        assert!(!errors.lines().any(is_suggested), "a private trait is suggested:\n{errors}");
    }
}
