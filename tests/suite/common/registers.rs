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

fn ultrachip(heard: &[Heard<'_>]) -> Registers {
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

pub fn at_last_refresh(panel: AnyPanel, trace: &Trace) -> Registers {
    let commands = trace.events().iter().filter_map(|event| match event {
        Event::Reset => Some(None),
        Event::Command { opcode, data } => Some(Some((*opcode, data.as_slice()))),
        _ => None,
    });
    let heard: Vec<_> = commands.collect();
    let is_solomon = ["SSD", "IL38"].iter().any(|start| panel.chip().starts_with(start));
    let registers = match (is_color_glass(panel), is_solomon) {
        (true, _) => color(&heard),
        (_, true) => solomon(&heard),
        _ => ultrachip(&heard),
    };
    assert!(!registers.is_empty(), "a trace for {} has no refresh", panel.name());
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
