//! Playing the bytes of command `32`.

use core::time::Duration;
use std::vec::Vec;

use crate::sim::ink::{Effect, Timeline, Volts};
use crate::sim::model::Model;
use crate::sim::panel::Panel;

/// The SSD1619A's line time in microseconds for each code of `3B`, worked out from its sheet's
/// table of frame rates. The table leaves out 0, 1 and 15.
const LINE_MICROS: [u64; 16] = [12, 14, 16, 19, 22, 26, 30, 36, 42, 50, 58, 68, 88, 118, 158, 200];

/// The effects of tables 0 to 3, and how long they play.
pub fn decode(panel: &Panel, bytes: &[u8]) -> (Vec<Effect>, Duration) {
    let (groups, timing_len) = match panel.spec.model {
        Model::Ssd1619a => (7, 5),
        Model::Ssd1677 => (10, 5),
        _ => (12, 7),
    };
    let byte = |index: usize| bytes.get(index).copied().unwrap_or(0);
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

    let frame_time = |index: usize| match panel.spec.model {
        Model::Ssd1619a => {
            let ([dummy_lines], [width]) =
                (panel.registers.get(0x3a, [0x2c]), panel.registers.get(0x3b, [0x0a]));
            let line = LINE_MICROS.get(usize::from(width & 15)).copied().unwrap_or(0);
            Duration::from_micros(line * (300 + u64::from(dummy_lines & 0x7f)))
        }
        // The sheets give only the range, 25 to 200 Hz. Code 2 at 50 Hz fits measured refreshes.
        _ => {
            let code = (byte((5 + timing_len) * groups + index / 2) >> (4 - index % 2 * 4)) & 7;
            Duration::from_secs(1) / (25 * u32::from(code.max(1)))
        }
    };
    let duration =
        (0..groups).map(|index| frame_time(index) * group(0, index).frames() as u32).sum();
    let vcom = table(4);
    ((0..4).map(|index| Effect::of(&table(index), &vcom, panel.spec.has_red)).collect(), duration)
}
