//! The manual's list of panels, which is made from the crate's.

use std::fmt::Write;

use epaper::AnyPanel;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/panel-list.md");
const MARK: &str = "<!-- Below this line, `UPDATE_DOCS=1 cargo test --test suite panel_list` writes the page. -->\n";

fn row(panel: AnyPanel) -> String {
    let names = panel
        .sales_names()
        .map(|name| format!("{name}{}", if name.is_inferred() { " (inferred)" } else { "" }));
    let modes = panel
        .modes()
        .map(|mode| format!("{mode}: {}", panel.evidence(mode).expect("each mode has evidence")));
    let cells = [
        format!("{}<br>`{}`", panel.name(), panel.type_name()),
        format!("{}x{} {}<br>{}", panel.width(), panel.height(), panel.inks(), panel.chip()),
        names.collect::<Vec<_>>().join("<br>"),
        panel.flex_markings().join("<br>"),
        modes.collect::<Vec<_>>().join("<br>"),
        if panel.keeps_ram_in_sleep() { "keeps" } else { "forgets" }.into(),
    ];
    format!("| {}\" | {} |", panel.inches(), cells.join(" | "))
}

fn table() -> String {
    let mut panels: Vec<_> = AnyPanel::all().collect();
    panels.sort_by_key(|panel| {
        ((panel.inches().parse::<f32>().unwrap() * 100.0).round() as u32, panel.name())
    });
    let head = "| Size | Part and type | Pixels, colours and controller | Sold as | Flex | Modes and evidence | In sleep |\n|---|---|---|---|---|---|---|";
    panels.into_iter().fold(format!("\n{head}\n"), |mut text, panel| {
        writeln!(text, "{}", row(panel)).unwrap();
        text
    })
}

#[test]
fn the_list_in_the_manual_is_current() {
    let page = std::fs::read_to_string(PATH).unwrap().replace("\r\n", "\n");
    let (introduction, listed) = page.split_once(MARK).expect("the page has its mark");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        return std::fs::write(PATH, [introduction, MARK, &table()].concat()).unwrap();
    }
    assert!(
        listed == table(),
        "docs/panel-list.md is stale: run `UPDATE_DOCS=1 cargo test --test suite panel_list`"
    );
}
