//! The rows of the catalogue.

use std::collections::BTreeMap;
use std::path::PathBuf;

use epaper::AnyPanel;
use epaper::mode::AnyMode;

use crate::common::recording::folder;

pub const FAMILIES: [&str; 5] = ["ultrachip", "solomon", "colour", "several-chips", "additions"];

pub fn family_folder(family: &str) -> PathBuf {
    folder("EPAPER_CATALOGUE").join(family)
}

pub struct Row {
    pub family: &'static str,
    cells: BTreeMap<String, String>,
}

impl Row {
    pub fn get(&self, column: &str) -> &str {
        &self.cells[column]
    }

    pub fn panel(&self) -> AnyPanel {
        AnyPanel::find(self.get("part")).unwrap()
    }

    /// Each mode's reference recording, unless its tables may not be used.
    pub fn references(&self) -> Vec<(AnyMode, PathBuf)> {
        let partial = if self.get("ink") == "bw" { AnyMode::Partial } else { AnyMode::Black };
        let modes = [
            ("full", AnyMode::Full),
            ("fast", AnyMode::Fast),
            ("partial", partial),
            ("grey", AnyMode::Gray),
        ];
        let usable = modes
            .into_iter()
            .map(|(column, mode)| (mode, self.get(column)))
            .filter(|(_, name)| *name != "-" && !name.starts_with("gpl:"));
        usable
            .map(|(mode, name)| (mode, family_folder(self.family).join(format!("{name}.trace"))))
            .chain(overlay_of(self.get("part")).map(|path| (AnyMode::PartialGray, path)))
            .collect()
    }
}

/// A recording of greys with no flash, which the drivers call an overlay.
pub fn overlay(name: &str) -> PathBuf {
    family_folder("additions").join(format!("conditional/ssd1677-{name}.trace"))
}

/// The catalogue has no column for these.
fn overlay_of(part: &str) -> Option<PathBuf> {
    match part {
        "GDEQ0426T82" => Some(overlay("freeink_x4-overlay")),
        "GDEM0397T81" => Some(overlay("freeink_sticky-overlay")),
        _ => None,
    }
}

/// The rows with this word in the column `due`.
pub fn rows(due: &str) -> Vec<Row> {
    let of_family = |family| {
        let text = std::fs::read_to_string(family_folder(family).join("panels.tsv")).unwrap();
        let mut lines = text.lines().map(|line| line.split('\t').map(str::to_owned));
        let columns = lines.next().unwrap();
        lines
            .map(|cells| Row { family, cells: columns.clone().zip(cells).collect() })
            .collect::<Vec<_>>()
    };
    FAMILIES.into_iter().flat_map(of_family).filter(|row| row.get("due") == due).collect()
}
