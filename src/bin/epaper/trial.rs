//! Goes through a panel's modes with its owner, and prints a panel report.

use std::io::{Write, stderr, stdin};
use std::path::Path;
use std::time::Duration;

use clap::Parser;
use embedded_graphics::prelude::*;
use epaper::dither::Palette;
use epaper::mode::AnyMode;
use epaper::{AnyPanel, Board, Mono, draw_test_card};

use crate::common::display::Display;
use crate::common::inks::in_colors_of_mode;
use crate::common::{Result, say, warn};
use crate::device::{Device, Job};
use crate::picture::draw;

/// The fixed interval keeps the measured times exact.
pub const BOARD: Board = epaper::checked!(Board::new().with_poll_interval_millis(5));

/// Shows the test card in each mode of a panel, asks what you see, and prints a panel report.
#[derive(Parser)]
pub struct Options {
    #[command(flatten)]
    device: Device,
}

pub fn run(Options { device }: Options) -> Result {
    let panel = device.panel()?;
    device.run(panel, BOARD, Trial(panel))
}

struct Trial(AnyPanel);

impl Job for Trial {
    fn run(self, display: &mut impl Display, clock: &dyn Fn() -> Duration) -> Result {
        let Self(panel) = self;
        warn(
            "Each mode shows the test card. On white, it has a thin outline, an F at the top left,",
        );
        warn("a box of each colour, and a fine chequerboard.");
        let (mut modes, mut right) = (Vec::new(), 0);
        for mode in panel.modes() {
            let (line, has_failed) = match timed_refresh(panel, mode, None, display, clock) {
                Ok(line) => (line, false),
                Err(error) => (format!("{}, mode {mode}: {error}", panel.name()), true),
            };
            if display.is_interrupted() {
                return Ok(());
            }
            warn(&line);
            let seen = if has_failed { "the refresh failed".into() } else { ask_about(mode) };
            right += usize::from(seen == "right");
            modes.push(format!("{line}\n  seen: {seen}"));
        }
        let verdict = match right {
            0 => "Right in no mode",
            _ if right < modes.len() => "Right in some modes",
            _ => "Right in every mode",
        };
        let answers = [
            "What you bought",
            "What is printed on the flex and on the back of the glass",
            "The driver board",
            "The room's temperature",
        ]
        .map(|subject| format!("{subject}: {}", ask(&format!("{subject}:"))));
        warn("Please paste the following into the issue form \"Panel report\".\n");
        say(format_args!("Panel report: {}, epaper {}", panel.name(), env!("CARGO_PKG_VERSION")));
        answers.iter().chain(&modes).for_each(say);
        say(format_args!("The test card was: {verdict}"));
        Ok(())
    }
}

fn ask(question: &str) -> String {
    let _ = write!(stderr(), "{question} ");
    let mut answer = String::new();
    let _ = stdin().read_line(&mut answer);
    if answer.trim().is_empty() { "no answer" } else { answer.trim() }.into()
}

fn ask_about(mode: AnyMode) -> String {
    let question = match mode {
        AnyMode::Partial | AnyMode::Black => {
            "Is the card right, and did its black come with no flash?"
        }
        AnyMode::PartialGray => {
            "Is the card right, with two greys, and did its black come with no flash?"
        }
        AnyMode::Gray => "Is the card right, with two different greys?",
        _ => "Is the card right?",
    };
    let answer = ask(&format!("{question} Answer yes, or say what you see:"));
    match answer.to_lowercase().as_str() {
        "y" | "yes" => "right".into(),
        "n" | "no" => "wrong".into(),
        _ => answer,
    }
}

/// Shows a file or the test card, puts the panel to sleep, and gives the line to report.
pub fn timed_refresh(
    panel: AnyPanel,
    mode: AnyMode,
    file: Option<&Path>,
    display: &mut impl Display,
    clock: &dyn Fn() -> Duration,
) -> Result<String> {
    in_colors_of_mode!(refresh_in(panel, mode, file, display, clock))
}

fn refresh_in<C: Palette>(
    panel: AnyPanel,
    mode: AnyMode,
    file: Option<&Path>,
    display: &mut impl Display,
    clock: &dyn Fn() -> Duration,
) -> Result<String> {
    let [mut first, mut second] = [(); 2].map(|()| vec![0; panel.frame_len::<C>()]);
    let (mut frame, mut before) = (panel.frame::<C>(&mut first)?, panel.frame::<C>(&mut second)?);
    match file {
        Some(path) => draw::file(panel, &mut frame, path, &Default::default())?,
        None => draw_test_card(&mut frame)?,
    }
    if !matches!(mode, AnyMode::Full | AnyMode::Fast | AnyMode::Gray) {
        // These modes build on a picture, so this one comes first without its black.
        let ([black, white], area) =
            ([Mono::Black, Mono::White].map(C::from), frame.bounding_box());
        let lighter = |point| frame.pixel(point).filter(|&color| color != black).unwrap_or(white);
        before.fill_contiguous(&area, area.points().map(lighter))?;
        // Greys from a full refresh are nothing that the driver can build on.
        display.show(if mode == AnyMode::PartialGray { mode } else { AnyMode::Full }, &before)?;
    }
    let start = clock();
    let refresh = display.show(mode, &frame)?;
    let seconds = (clock() - start).as_secs_f64();
    display.sleep()?;
    Ok(format!(
        "{} ({}), mode {mode}: {refresh:?} refresh in {seconds:.2} s, sending included",
        panel.name(),
        panel.chip()
    ))
}
