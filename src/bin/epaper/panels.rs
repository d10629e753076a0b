//! Lists the panels that match some words.

#[path = "../../panels/boards.rs"]
mod boards;
#[path = "../../panels/drivers.rs"]
mod drivers;

use clap::Parser;
use epaper::{AnyPanel, Inks};

use crate::common::{Result, say};

/// Lists the panels whose part number, sales name, flex marking, size, colours, chip or driver has all the words.
#[derive(Parser)]
pub struct Options {
    /// Such as `waveshare 7.5`, `800x480`, `FPC-190`, `magtag` or `epd2in13_V4`
    words: Vec<String>,
}

pub fn run(Options { words }: Options) -> Result {
    let wanted = words.join(" ");
    if let Some(note) = why_unsupported(&wanted) {
        return Err(note.into());
    }
    let found = search(&wanted);
    let is_about_it =
        |names: &[&str]| !words.is_empty() && names.iter().any(|it| has_all(it, &wanted));
    let notes = boards::notes().filter(|(names, _)| is_about_it(names));
    let notes: Vec<_> = notes.map(|(_, note)| *note).collect();
    if found.is_empty() {
        return Err(match AnyPanel::find(&wanted) {
            _ if !notes.is_empty() => notes.join("; "),
            Ok(panel) => format!("no panel has all of `{wanted}`: try {}", panel.name()),
            Err(error) => format!("no panel has all of `{wanted}`: {error}"),
        }
        .into());
    }
    found.into_iter().for_each(describe);
    notes.iter().for_each(|note| say(format_args!("    note: {note}")));
    Ok(())
}

/// The words of such a board's name may well occur in a panel that is not its own.
fn why_unsupported(wanted: &str) -> Option<&'static str> {
    let is_it = |names: &[&str]| names.iter().any(|name| words(name) == words(wanted));
    boards::UNSUPPORTED.iter().find(|(names, _)| is_it(names)).map(|(_, note)| *note)
}

fn drivers_of(panel: AnyPanel) -> impl Iterator<Item = &'static str> {
    drivers::DRIVERS
        .iter()
        .filter(move |(_, part)| *part == panel.name())
        .map(|(driver, _)| *driver)
}

fn search(wanted: &str) -> Vec<AnyPanel> {
    // A driver's name must match whole, or `epd7in5` would find all its successors.
    let driver = drivers::bare(wanted);
    let has_driver = |&panel: &AnyPanel| {
        drivers_of(panel).any(|known| words(known) == words(driver))
            || drivers::class_ending(driver)
                .is_some_and(|end| end.eq_ignore_ascii_case(panel.name()))
    };
    match AnyPanel::all().filter(has_driver).collect::<Vec<_>>() {
        found if !found.is_empty() => found,
        _ => AnyPanel::all().filter(|&panel| has_all(&description(panel), wanted)).collect(),
    }
}

fn description(panel: AnyPanel) -> String {
    let turned = format!("{}x{}", panel.height(), panel.width());
    let mut known = vec![summary(panel), turned, color_words(panel.inks()).into()];
    known.extend(panel.sales_names().map(|name| name.to_string()));
    known.extend(panel.flex_markings().iter().map(ToString::to_string));
    known.join(" ")
}

fn has_all(known: &str, wanted: &str) -> bool {
    let known = words(known);
    words(wanted).iter().all(|word| {
        // `b` is not to find `BW`, nor `4.2` the 4.26", nor `x3` the size 400x300.
        let is_whole = word.len() == 1
            || (word.contains('.') && word.parse::<f32>().is_ok())
            || (word.len() == 2 && word.starts_with('x'));
        known.iter().any(|known| if is_whole { known == word } else { known.contains(word) })
    })
}

/// The words that tell panels apart, without the punctuation in which shops differ.
fn words(text: &str) -> Vec<String> {
    const FILLERS: [&str; 6] = ["", "display", "eink", "epaper", "hat", "module"];
    let mut text = text.to_lowercase().replace('×', "x");
    text.retain(|letter| letter.is_alphanumeric() || letter.is_whitespace() || letter == '.');
    let words = text.split_whitespace().map(|word| word.trim_end_matches("inch"));
    words.filter(|word| !FILLERS.contains(word)).map(String::from).collect()
}

fn color_words(inks: Inks) -> &'static str {
    match inks {
        Inks::BlackWhiteRed => "black white red",
        Inks::BlackWhiteYellow => "black white yellow",
        Inks::FourColor => "black white red yellow",
        _ => "black white",
    }
}

fn summary(panel: AnyPanel) -> String {
    let (name, inches, inks, chip) = (panel.name(), panel.inches(), panel.inks(), panel.chip());
    format!(
        "{name}  {}  {inches}\" {}x{} {inks}  {chip}",
        panel.type_name(),
        panel.width(),
        panel.height()
    )
}

fn sales_names(panel: AnyPanel) -> String {
    let names = panel.sales_names().map(|name| {
        if name.is_inferred() { format!("{name} (inferred)") } else { name.to_string() }
    });
    names.collect::<Vec<_>>().join("; ")
}

fn describe(panel: AnyPanel) {
    let modes: Vec<_> = panel.modes().map(|mode| mode.to_string()).collect();
    say(format_args!("{}  modes: {}", summary(panel), modes.join(", ")));
    for (label, text) in [
        ("sold as", sales_names(panel)),
        ("flex", panel.flex_markings().join("; ")),
        ("other drivers", drivers_of(panel).collect::<Vec<_>>().join("; ")),
    ] {
        if !text.is_empty() {
            say(format_args!("    {label}: {text}"));
        }
    }
}
