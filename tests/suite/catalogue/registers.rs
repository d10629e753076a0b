//! What a trace leaves in force at its last refresh, of all that a picture cannot show.
//!
//! Addressing, polarity, scan direction and border are left to the simulator.

use std::collections::{BTreeMap, BTreeSet};

use epaper::sim::{Event, Trace};

#[derive(Clone, Debug)]
enum Value {
    /// Drivers cut these short or add spare ones, so only those that both send count.
    Parameters(Vec<u8>),
    Exact(Vec<u8>),
}

type State = BTreeMap<String, Value>;

fn table(bytes: &[u8]) -> Value {
    Value::Exact(
        bytes[..bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1)].to_vec(),
    )
}

/// Each command, or `None` for a reset.
fn commands(trace: &Trace) -> impl Iterator<Item = Option<(u8, &[u8])>> {
    trace.events().iter().filter_map(|event| match event {
        Event::Reset => Some(None),
        Event::Command { opcode, data } => Some(Some((*opcode, data.as_slice()))),
        _ => None,
    })
}

fn solomon(trace: &Trace) -> State {
    const FREE: [u8; 19] = [
        0x01, 0x10, 0x11, 0x18, 0x1b, 0x21, 0x24, 0x26, 0x2f, 0x37, 0x3c, 0x44, 0x45, 0x46, 0x47,
        0x4e, 0x4f, 0x7f, 0xff,
    ];
    let (mut state, mut last, mut stages, mut forced) = (State::new(), State::new(), 0xff, None);
    for command in commands(trace) {
        match command {
            None | Some((0x12, _)) => (state, stages, forced) = (State::new(), 0xff, None),
            Some((0x22, data)) => stages = data[0],
            Some((0x1a, data)) => forced = Some(data[0]),
            Some((0x32, data)) => {
                state.remove("stored");
                state.insert("32".into(), table(data));
            }
            Some((0x20, _)) => {
                let mode = 1 + ((stages >> 3) & 1);
                forced = forced.filter(|_| stages & 0x20 == 0);
                if stages & 0x10 != 0 {
                    state.retain(|key, _| {
                        !["03", "04", "2c", "32", "3a", "3b", "3f"].contains(&key.as_str())
                    });
                    state.insert(
                        "stored".into(),
                        Value::Exact([mode].into_iter().chain(forced).collect()),
                    );
                }
                if stages & 0x04 != 0 {
                    last = state.clone();
                    last.insert("display mode".into(), Value::Exact(vec![mode]));
                }
            }
            Some((opcode, data)) if FREE.contains(&opcode) || data.is_empty() => {}
            Some((opcode, data)) => {
                drop(state.insert(format!("{opcode:02x}"), Value::Parameters(data.into())))
            }
        }
    }
    last
}

fn ultrachip(trace: &Trace) -> State {
    const FREE: [u8; 11] = [0x07, 0x10, 0x13, 0x14, 0x15, 0x16, 0x41, 0x50, 0x61, 0x65, 0x90];
    let (mut state, mut last, mut mode) = (State::new(), State::new(), 0);
    for command in commands(trace) {
        match command {
            Some((0x00, [flags, ..])) if flags & 1 != 0 => mode = flags & 0x30,
            None | Some((0x00, _)) => (state, mode) = (State::new(), 0),
            Some((0x12 | 0x17, _) | (0x16, [_, _, _, _, _, _, _, _])) => {
                last = state.clone();
                last.retain(|_, value| mode & 0x20 != 0 || matches!(value, Value::Parameters(_)));
                last.insert("mode".into(), Value::Exact(vec![mode]));
            }
            Some((0xf8, [key, data @ ..])) => {
                drop(state.insert(format!("f8 {key:02x}"), Value::Parameters(data.into())))
            }
            Some((opcode @ 0x20..=0x29, data)) => {
                drop(state.insert(format!("{opcode:02x}"), table(data)))
            }
            Some((opcode, data)) if FREE.contains(&opcode) || data.is_empty() => {}
            Some((opcode, data)) => {
                drop(state.insert(format!("{opcode:02x}"), Value::Parameters(data.into())))
            }
        }
    }
    last
}

/// Few registers are documented, so each command since the reset counts, in order.
fn colour(trace: &Trace) -> State {
    let (mut sent, mut last) = (Vec::<Vec<u8>>::new(), State::new());
    for command in commands(trace) {
        match command {
            None => sent.clear(),
            Some((0x71 | 0x83, _)) => {}
            Some((0x10, _)) => {
                sent.retain(|earlier| earlier != &[0x10]);
                sent.push(vec![0x10]);
            }
            Some((opcode, data)) => sent.push([&[opcode], data].concat()),
        }
        if let Some((0x12, _)) = command {
            last = sent
                .iter()
                .enumerate()
                .map(|(place, bytes)| (format!("command {place}"), Value::Exact(bytes.clone())))
                .collect();
        }
    }
    last
}

/// The names of the registers that differ.
pub fn differences(family: &str, ours: &Trace, reference: &Trace) -> Vec<String> {
    let [ours, reference] = [ours, reference].map(match family {
        "solomon" => solomon,
        "colour" => colour,
        _ => ultrachip,
    });
    assert!(!ours.is_empty() && !reference.is_empty(), "a trace has no refresh");
    let agree = |key: &String| match (ours.get(key), reference.get(key)) {
        (Some(Value::Parameters(a)), Some(Value::Parameters(b))) => {
            a.iter().zip(b).all(|(a, b)| a == b)
        }
        (Some(Value::Exact(a)), Some(Value::Exact(b))) => a == b,
        _ => false,
    };
    BTreeSet::from_iter(ours.keys().chain(reference.keys()))
        .into_iter()
        .filter(|key| !agree(key))
        .cloned()
        .collect()
}
