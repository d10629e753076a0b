//! Every panel and mode against the makers' registers in tests/references, which has the format.

use std::fmt;
use std::path::Path;

use embedded_graphics::prelude::*;
use epaper::mode::AnyMode;
use epaper::sim::Simulator;
use epaper::{AnyPanel, Color, Mono};

use crate::common::registers::{Registers, at_last_refresh, differences};
use crate::common::*;

/// One entry of a file.
#[derive(Debug, Default)]
pub struct Reference {
    pub part: String,
    pub modes: Vec<String>,
    pub source: String,
    /// The registers in which we differ on purpose.
    pub departures: Vec<String>,
    pub registers: Registers,
}

impl Reference {
    fn parse(entry: &str) -> Option<Self> {
        let mut lines = entry.lines().filter(|line| !line.starts_with('#'));
        let list = |text: &str| text.split(", ").map(String::from).collect();
        let (part, modes) = lines.next()?.trim_matches(['[', ']']).split_once(' ').unwrap();
        let mut this = Self { part: part.into(), modes: list(modes), ..Self::default() };
        for line in lines {
            match line.split_once(": ").unwrap_or_else(|| panic!("`{line}` is not `name: value`")) {
                ("source", source) => this.source = source.into(),
                ("we depart in", registers) => this.departures = list(registers),
                (name, value) => drop(this.registers.insert(name.into(), value.into())),
            }
        }
        assert!(!this.source.is_empty(), "{part} has no source");
        Some(this)
    }

    pub fn find(panel: AnyPanel, mode: AnyMode) -> Option<Self> {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/references");
        let path = folder.join(panel.chip().to_lowercase()).with_extension("txt");
        let text = std::fs::read_to_string(path).ok()?.replace('\r', "");
        let mut entries = text.split("\n\n").filter_map(Self::parse);
        entries.find(|entry| entry.part == panel.name() && entry.modes.contains(&mode.to_string()))
    }
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "[{} {}]\nsource: {}", self.part, self.modes.join(", "), self.source)?;
        self.registers.iter().try_for_each(|(name, value)| writeln!(f, "{name}: {value}"))
    }
}

fn our_registers<C: Color>(panel: AnyPanel, mode: AnyMode) -> Registers {
    let (sim, mut picture) = (Simulator::new(panel), frame_for::<C>(panel));
    let mut epd = sim.epd();
    if !matches!(mode, AnyMode::Full | AnyMode::Fast | AnyMode::Gray) {
        epd.show_with(if mode == AnyMode::PartialGray { mode } else { AnyMode::Full }, &picture)
            .unwrap();
    }
    picture.fill_solid(&rectangle(8, 8, 16, 16), Mono::Black.into()).unwrap();
    epd.show_with(mode, &picture).unwrap();
    assert_eq!(epd.last_fallback(), None);
    at_last_refresh(panel, &sim.trace())
}

#[test]
fn each_mode_of_each_panel_leaves_its_references_registers() {
    let mut faults = Vec::new();
    for panel in AnyPanel::all() {
        for mode in panel.modes() {
            let (name, chip) = (panel.name(), panel.chip().to_lowercase());
            let Some(reference) = Reference::find(panel, mode) else {
                faults.push(format!("tests/references/{chip}.txt lacks [{name} {mode}]"));
                continue;
            };
            let ours = inks::in_colors_of_mode!(our_registers(panel, mode));
            let found = differences(&ours, &reference.registers);
            if found != reference.departures {
                faults.push(format!("{name} {mode} differs in {found:?}: {ours:#?}\n{reference}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
