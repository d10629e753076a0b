//! Lists the panels that match some words.

mod common;

use std::process::ExitCode;

use clap::Parser;
use common::say;
use epaper::AnyPanel;

/// Lists the panels whose part number, sales name, flex marking, size or chip has all the words.
#[derive(Parser)]
struct Options {
    /// Such as `waveshare 7.5`, `800x480`, `FPC-190` or `ssd1683`
    words: Vec<String>,
}

fn main() -> ExitCode {
    common::run(|Options { words }| {
        let words = words.join(" ");
        let found: Vec<_> = AnyPanel::all().filter(|&panel| matches(panel, &words)).collect();
        if found.is_empty() {
            let hint = AnyPanel::find(&words)
                .map_or_else(|error| error.to_string(), |panel| format!("try {}", panel.name()));
            return Err(format!("no panel has all of `{words}`: {hint}").into());
        }
        found.into_iter().for_each(describe);
        Ok(())
    })
}

fn matches(panel: AnyPanel, words: &str) -> bool {
    let plain = |text: &str| text.to_lowercase().replace(['"', '”', '″'], "").replace('×', "x");
    let turned = format!("{}x{}", panel.height(), panel.width());
    let known = plain(
        &[summary(panel), turned, sales_names(panel), panel.flex_markings().join(" ")].join(" "),
    );
    plain(words).split_whitespace().all(|word| known.contains(word))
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
