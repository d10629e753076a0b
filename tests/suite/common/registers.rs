//! The registers that a trace leaves in force at its last refresh, as text.
//!
//! They are what a picture cannot show: waveform, voltages, booster and undocumented settings.
//! Addressing, polarity, scan direction and border are left to the simulator.

use std::collections::{BTreeMap, BTreeSet};

use epaper::AnyPanel;
use epaper::sim::{Event, Trace};

use super::is_color_glass;

/// Each value by its register's opcode, or by a name where several commands make it.
pub type Registers = BTreeMap<String, String>;

/// A command, or `None` for a reset.
type Heard<'a> = Option<(u8, &'a [u8])>;

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" ")
}

/// Drivers pad tables with zeros, so those at the end do not count.
fn table(bytes: &[u8]) -> String {
    let len = bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    format!("table of {len} bytes, CRC {:08x}", crc32fast::hash(&bytes[..len]))
}

fn solomon(heard: &[Heard<'_>]) -> Registers {
    const FREE: [u8; 19] = [
        0x01, 0x10, 0x11, 0x18, 0x1b, 0x21, 0x24, 0x26, 0x2f, 0x37, 0x3c, 0x44, 0x45, 0x46, 0x47,
        0x4e, 0x4f, 0x7f, 0xff,
    ];
    const REPLACED_BY_A_LOAD: [&str; 6] = ["03", "04", "2c", "3a", "3b", "3f"];
    let (mut now, mut last) = (Registers::new(), Registers::new());
    let (mut stages, mut temperature) = (0xff, None);
    for &command in heard {
        match command {
            None | Some((0x12, _)) => (now, stages, temperature) = (Registers::new(), 0xff, None),
            Some((0x22, data)) => stages = data[0],
            Some((0x1a, data)) => temperature = Some(data[0]),
            Some((0x32, data)) => drop(now.insert("waveform".into(), table(data))),
            Some((0x20, _)) => {
                let mode = 1 + ((stages >> 3) & 1);
                temperature = temperature.filter(|_| stages & 0x20 == 0);
                if stages & 0x10 != 0 {
                    now.retain(|key, _| !REPLACED_BY_A_LOAD.contains(&key.as_str()));
                    let forced = temperature.map(|byte| format!(", for {} C", byte as i8));
                    let stored = format!("stored, mode {mode}{}", forced.unwrap_or_default());
                    now.insert("waveform".into(), stored);
                }
                if stages & 0x04 != 0 {
                    last = now.clone();
                    last.insert("display".into(), format!("mode {mode}"));
                }
            }
            Some((opcode, data)) if FREE.contains(&opcode) || data.is_empty() => {}
            Some((opcode, data)) => drop(now.insert(hex(&[opcode]), hex(data))),
        }
    }
    last
}

fn ultrachip(heard: &[Heard<'_>], is_one_of_several: bool) -> Registers {
    const FREE: [u8; 11] = [0x07, 0x10, 0x13, 0x14, 0x15, 0x16, 0x41, 0x50, 0x61, 0x65, 0x90];
    let (mut now, mut last, mut setting) = (Registers::new(), Registers::new(), 0);
    for &command in heard {
        match command {
            Some((0x00, &[flags, ..])) if flags & 1 != 0 => setting = flags,
            None | Some((0x00, _)) => (now, setting) = (Registers::new(), 0),
            Some((0x12 | 0x17, _) | (0x16, [_, _, _, _, _, _, _, _])) => {
                let plays_tables = setting & 0x20 != 0;
                last = now.clone();
                last.retain(|_, value| plays_tables || !value.starts_with("table"));
                let origin = if plays_tables { "registers" } else { "stored" };
                let colors = if setting & 0x10 != 0 { "two" } else { "three" };
                last.insert("waveform".into(), format!("{origin}, {colors} colours"));
            }
            Some((0xf8, &[key, ref data @ ..])) => drop(now.insert(hex(&[0xf8, key]), hex(data))),
            // Among several chips, this command joins them.
            Some((0x15, data)) if is_one_of_several => drop(now.insert(hex(&[0x15]), hex(data))),
            Some((opcode @ 0x20..=0x29, data)) => drop(now.insert(hex(&[opcode]), table(data))),
            Some((opcode, data)) if FREE.contains(&opcode) || data.is_empty() => {}
            Some((opcode, data)) => drop(now.insert(hex(&[opcode]), hex(data))),
        }
    }
    last
}

/// Few registers are documented, so each command since the reset counts, in order.
fn color(heard: &[Heard<'_>]) -> Registers {
    let (mut sent, mut last) = (Vec::<String>::new(), Registers::new());
    for &command in heard {
        match command {
            None => sent.clear(),
            Some((0x71 | 0x83, _)) => {}
            Some((0x10, _)) => {
                sent.retain(|earlier| earlier != "10");
                sent.push("10".into());
            }
            Some((opcode, data)) => sent.push(hex(&[&[opcode], data].concat())),
        }
        if let Some((0x12, _)) = command {
            last = Registers::from([("commands".into(), sent.join("; "))]);
        }
    }
    last
}

/// What each chip hears, be it chosen by its select line, by command `A2` or by bit 7 of the opcode.
fn heard_by_each_chip(panel: AnyPanel, trace: &Trace) -> Vec<Vec<Heard<'_>>> {
    const ALL: u8 = u8::MAX;
    const SECOND_CHIPS_RAM: [u8; 9] = [0x91, 0xa4, 0xa6, 0xc4, 0xc5, 0xc6, 0xc7, 0xce, 0xcf];
    let (mut commands, mut listening) = (Vec::new(), ALL);
    for event in trace.events() {
        match event {
            Event::Select(chips) => listening = *chips,
            Event::Reset if panel.chip_selects() > 1 => commands.push((ALL, None)),
            Event::Reset => {
                listening = ALL;
                commands.push((ALL, None));
            }
            Event::Command { opcode, data } => match (*opcode, data.as_slice()) {
                (0xa2, &[0]) if is_color_glass(panel) => listening = ALL,
                (0xa2, &[chips]) if is_color_glass(panel) => listening = chips,
                (opcode, data) if is_solomon(panel) && SECOND_CHIPS_RAM.contains(&opcode) => {
                    commands.push((2, Some((opcode & 0x7f, data))))
                }
                command => commands.push((listening, Some(command))),
            },
            _ => {}
        }
    }
    let named = commands.iter().filter(|(chips, _)| *chips != ALL).map(|(chips, _)| chips.ilog2());
    let heard_by = |chip| {
        let own = commands.iter().filter(|(chips, _)| (chips >> chip) & 1 != 0);
        own.map(|&(_, command)| command).collect()
    };
    (0..=named.max().unwrap_or(0)).map(heard_by).collect()
}

fn is_solomon(panel: AnyPanel) -> bool {
    !is_color_glass(panel) && ["SSD", "IL38"].iter().any(|start| panel.chip().starts_with(start))
}

/// A register in which a panel's chips differ has a line for each, as in `chip 2, 03`.
pub fn at_last_refresh(panel: AnyPanel, trace: &Trace) -> Registers {
    let heard = heard_by_each_chip(panel, trace);
    let of_chip = |own: &Vec<_>| match (is_color_glass(panel), is_solomon(panel)) {
        (true, _) => color(own),
        (_, true) => solomon(own),
        _ => ultrachip(own, heard.len() > 1),
    };
    let chips: Vec<_> = heard.iter().map(of_chip).collect();
    let mut registers = Registers::new();
    for (number, own) in (1..).zip(&chips) {
        assert!(!own.is_empty(), "a trace for {} has no refresh on chip {number}", panel.name());
        for (name, value) in own {
            let is_shared = chips.iter().all(|other| other.get(name) == Some(value));
            let name = if is_shared { name.clone() } else { format!("chip {number}, {name}") };
            registers.insert(name, value.clone());
        }
    }
    registers
}

/// The registers that differ. Drivers cut parameters short or add spare ones, so only those that
/// both send count.
pub fn differences<'a>(a: &'a Registers, b: &'a Registers) -> Vec<&'a str> {
    let are_parameters = |value: &str| value.split(' ').all(|word| word.len() == 2);
    let agree = |key: &String| match (a.get(key), b.get(key)) {
        (Some(a), Some(b)) if are_parameters(a) => a.starts_with(b) || b.starts_with(a),
        (a, b) => a == b,
    };
    let keys = BTreeSet::from_iter(a.keys().chain(b.keys()));
    keys.into_iter().filter(|key| !agree(key)).map(String::as_str).collect()
}
