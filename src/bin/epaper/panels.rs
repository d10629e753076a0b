//! Lists the panels that match some words.

use clap::Parser;
use epaper::{AnyPanel, Inks};

use crate::common::{Result, say};

/// Lists the panels whose part number, sales name, flex marking, size, colours or chip has all the words.
#[derive(Parser)]
pub struct Options {
    /// Such as `waveshare 7.5`, `800x480`, `FPC-190` or `ssd1683`
    words: Vec<String>,
}

pub fn run(Options { words }: Options) -> Result {
    let words = words.join(" ");
    let found: Vec<_> = AnyPanel::all().filter(|&panel| matches(panel, &words)).collect();
    if found.is_empty() {
        let hint = AnyPanel::find(&words)
            .map_or_else(|error| error.to_string(), |panel| format!("try {}", panel.name()));
        return Err(format!("no panel has all of `{words}`: {hint}").into());
    }
    found.into_iter().for_each(describe);
    Ok(())
}

fn matches(panel: AnyPanel, wanted: &str) -> bool {
    let turned = format!("{}x{}", panel.height(), panel.width());
    let mut known = vec![summary(panel), turned, color_words(panel.inks()).into()];
    known.extend(panel.sales_names().map(|name| name.to_string()));
    known.extend(panel.flex_markings().iter().map(ToString::to_string));
    let known = words(&known.join(" "));
    words(wanted).iter().all(|word| {
        // `b` is not to find `BW`, nor `4.2` the 4.26".
        let is_whole = word.len() == 1 || (word.contains('.') && word.parse::<f32>().is_ok());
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
    for (label, text) in
        [("sold as", sales_names(panel)), ("flex", panel.flex_markings().join("; "))]
    {
        if !text.is_empty() {
            say(format_args!("    {label}: {text}"));
        }
    }
}
