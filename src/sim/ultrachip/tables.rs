//! Playing the bytes of a table.

use core::time::Duration;

use crate::sim::ink::{Timeline, Volts};
use crate::sim::panel::Panel;
use crate::sim::sheet::ultrachip::{Rate, Tables};

pub fn timeline(panel: &Panel, tables: Tables, opcode: u8, is_black_and_white: bool) -> Timeline {
    let bytes = panel.registers.written(opcode).unwrap_or_default();
    match tables {
        Tables::States => states(bytes, opcode == 0x20),
        Tables::SevenByteGroups => until_empty(
            bytes
                .chunks(7)
                .take(if is_black_and_white { 6 } else { 8 })
                .map(Timeline::of_seven_bytes),
        ),
        Tables::SixByteGroups { color_groups, vcom_options } => {
            let bytes =
                bytes.get(if opcode == 0x20 { vcom_options } else { 0 }..).unwrap_or_default();
            until_empty(
                bytes
                    .chunks(6)
                    .take(if is_black_and_white { 7 } else { color_groups })
                    .map(six_bytes),
            )
        }
    }
}

/// A group that plays no frames ends the table (UC8253, page 44; UC8179, page 44; UC8159, power management).
fn until_empty(groups: impl Iterator<Item = Timeline>) -> Timeline {
    Timeline::repeat(groups.take_while(|group| group.frames() != 0), 1)
}

fn six_bytes(bytes: &[u8]) -> Timeline {
    let [levels, a, b, c, d, times] = *bytes else { return Timeline::default() };
    let phases = [(6, a), (4, b), (2, c), (0, d)].map(|(shift, frames)| {
        Timeline::hold(Volts::from_two_bits(levels >> shift), frames.into())
    });
    Timeline::repeat(phases, times.into())
}

fn states(bytes: &[u8], is_vcom: bool) -> Timeline {
    let state = |bytes: &[u8]| {
        let Some(([times, levels @ ..], lengths)) = bytes.split_last_chunk::<8>() else {
            return Timeline::default();
        };
        let codes = levels.iter().flat_map(|byte| match is_vcom {
            true => [6, 4, 2, 0].map(|shift| (byte >> shift) & 3).to_vec(),
            false => [4, 0].map(|shift| (byte >> shift) & 7).to_vec(),
        });
        let volts = codes.map(|code| match code {
            0..=3 => Volts::from_two_bits(code),
            5 => Volts::Red,
            _ => Volts::Zero,
        });
        Timeline::repeat(
            volts.zip(lengths).map(|(volts, &frames)| Timeline::hold(volts, frames.into())),
            usize::from(*times),
        )
    };
    until_empty(bytes.chunks_exact(if is_vcom { 11 } else { 13 }).map(state))
}

pub fn frame_time(panel: &Panel, rate: Rate) -> Duration {
    let (second, code) =
        (Duration::from_secs(1), |reset| u32::from(panel.registers.get(0x30, [reset])[0]));
    match rate {
        Rate::Ratio(reset) => {
            second * 7 * (code(reset) & 7).max(1) / (200 * ((code(reset) >> 3) & 7).max(1))
        }
        Rate::Steps(reset) => match code(reset) & 31 {
            code @ ..24 => second / (5 * code + 5),
            code => second / (10 * code - 110),
        },
        Rate::Listed(reset, hertz) => {
            second / hertz.get(code(reset) as usize & 15).copied().unwrap_or(1)
        }
        Rate::Fine(reset) => second * 2 / (5 * ((code(reset) & 63).min(39) + 1)),
        Rate::Halved(reset) => {
            let millihertz = match code(reset) & 63 {
                step @ ..32 => 156_250 + 2757 * step,
                step => 156_250 - 2757 * (step - 31),
            };
            second * (1000 << (code(reset) >> 6)) / millihertz
        }
    }
}
