//! Playing the bytes of command `32`.

use core::time::Duration;
use std::vec::Vec;

use crate::sim::ink::{Effect, Pace, Timeline, Volts};
use crate::sim::panel::Panel;
use crate::sim::sheet::solomon::{Rate, Tables};

/// The SSD1619A's line time in microseconds for each code of `3B`, worked out from its sheet's
/// table of frame rates. The table leaves out 0, 1 and 15. The SSD1675's few figures agree.
const LINE_MICROS: [u64; 16] = [12, 14, 16, 19, 22, 26, 30, 36, 42, 50, 58, 68, 88, 118, 158, 200];
/// The same on the chips with one plane.
const OLD_LINE_MICROS: [u64; 16] =
    [30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208];

/// What FreeInk gives for the SSD1677's rate code 8. We take the higher codes to be alike.
const BRIEF_FRAME: Duration = Duration::from_millis(5);

/// The effects for plane bits (`26`, `24`) or (old, new) of 00, 01, 10 and 11, and how long they play.
pub fn decode(
    panel: &Panel,
    tables: Tables,
    bytes: &[u8],
    is_mode_2: bool,
) -> (Vec<Effect>, Duration) {
    let byte = |index: usize| bytes.get(index).copied().unwrap_or(0);
    let (sources, vcom, duration) = match tables {
        Tables::SharedTiming { groups, timing_len, rate } => {
            shared_timing(panel, &byte, groups, timing_len, rate)
        }
        Tables::OwnTiming => own_timing(bytes, is_mode_2),
        Tables::TwentyPhases => transitions(panel, [0x16, 0x08], |phase| {
            Timeline::repeat(
                (0..20).map(|index| {
                    phase(byte(index), (byte(20 + index / 2) >> (index % 2 * 4)) & 15)
                }),
                1,
            )
        }),
        Tables::FivePairs => transitions(panel, [0x06, 0x0b], |phase| {
            let pair = |index: usize| {
                let (first, second) = (byte(16 + 2 * index), byte(17 + 2 * index));
                let phases =
                    [phase(byte(2 * index), first & 31), phase(byte(2 * index + 1), second & 31)];
                Timeline::repeat(phases, usize::from((first >> 5) | (second >> 5 << 3)) + 1)
            };
            Timeline::repeat((0..5).map(pair), 1)
        }),
    };
    let is_brief = sources[0].frames() != 0 && duration <= BRIEF_FRAME * sources[0].frames() as u32;
    let is_slow = is_brief && matches!(tables, Tables::SharedTiming { rate: Rate::InTable, .. });
    let pace = if is_slow { Pace::Slow } else { Pace::Usual };
    let effect = |source| Effect::at_pace(pace, source, &vcom, panel.spec.has_red());
    (sources.iter().map(effect).collect(), duration)
}

type Played = ([Timeline; 4], Timeline, Duration);

fn frame_time(panel: &Panel, defaults: [u8; 2], line_micros: &[u64; 16], gates: usize) -> Duration {
    let ([dummy_lines], [width]) =
        (panel.registers.get(0x3a, [defaults[0]]), panel.registers.get(0x3b, [defaults[1]]));
    let line = line_micros.get(usize::from(width & 15)).copied().unwrap_or(0);
    Duration::from_micros(line * (gates as u64 + u64::from(dummy_lines & 0x7f)))
}

fn shared_timing(
    panel: &Panel,
    byte: &dyn Fn(usize) -> u8,
    groups: usize,
    timing_len: usize,
    rate: Rate,
) -> Played {
    let group = |table: usize, group: usize| {
        let timing = |offset| usize::from(byte(5 * groups + group * timing_len + offset));
        let (lengths, half_repeats) = match timing_len {
            5 => ([0, 1, 2, 3].map(timing), [0, 0]),
            _ => ([0, 1, 3, 4].map(timing), [2, 5].map(timing)),
        };
        let levels =
            [6, 4, 2, 0].map(|shift| Volts::from_two_bits(byte(table * groups + group) >> shift));
        let mut phases =
            levels.into_iter().zip(lengths).map(|(volts, frames)| Timeline::hold(volts, frames));
        let halves =
            half_repeats.map(|repeats| Timeline::repeat(phases.by_ref().take(2), repeats + 1));
        Timeline::repeat(halves, timing(timing_len - 1) + 1)
    };
    let table = |table: usize| Timeline::repeat((0..groups).map(|index| group(table, index)), 1);
    let frame_time = |index: usize| match rate {
        Rate::LineTimes(defaults) => frame_time(panel, defaults, &LINE_MICROS, panel.spec.height),
        // The sheets give only the range, 25 to 200 Hz. Code 2 at 50 Hz fits measured refreshes.
        Rate::InTable => {
            match (byte((5 + timing_len) * groups + index / 2) >> (4 - index % 2 * 4)) & 15 {
                8.. if panel.spec.sheet.name == "SSD1677" => BRIEF_FRAME,
                code => Duration::from_secs(1) / (25 * u32::from((code & 7).max(1))),
            }
        }
    };
    let duration =
        (0..groups).map(|index| frame_time(index) * group(0, index).frames() as u32).sum();
    ([0, 1, 2, 3].map(table), table(4), duration)
}

/// SSD1683, pages 13 to 17. Its sheet does not list plane bits 11 with three colours.
fn own_timing(bytes: &[u8], is_mode_2: bool) -> Played {
    let (len, order) = if is_mode_2 { (42, [4, 3, 2, 1]) } else { (56, [3, 2, 1, 1]) };
    let table = |index: usize| {
        Timeline::repeat(
            bytes
                .chunks(len)
                .nth(index)
                .unwrap_or_default()
                .chunks(7)
                .map(Timeline::of_seven_bytes),
            1,
        )
    };
    let (sources, vcom) = (order.map(table), table(0));
    let half_hertz = match u32::from(bytes.get(224).copied().unwrap_or(0) & 15) {
        code @ ..=8 => 50 * code.max(1),
        code => 50 * (code - 8) + 25,
    };
    let frames = sources.iter().map(Timeline::frames).fold(vcom.frames(), usize::max);
    (sources, vcom, Duration::from_secs(2) * frames as u32 / half_hertz)
}

/// `play` gets a function from a byte of levels and a length to one phase of a transition.
fn transitions(
    panel: &Panel,
    defaults: [u8; 2],
    play: impl Fn(&dyn Fn(u8, u8) -> Timeline) -> Timeline,
) -> Played {
    let sources = [0, 2, 4, 6].map(|shift| {
        play(&|levels, frames| Timeline::hold(Volts::from_two_bits(levels >> shift), frames.into()))
    });
    let duration = frame_time(panel, defaults, &OLD_LINE_MICROS, panel.spec.height)
        * sources[0].frames() as u32;
    (sources, Timeline::default(), duration)
}
