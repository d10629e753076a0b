//! Which table drives which pixel value, and playing the tables.

use core::time::Duration;
use std::vec::Vec;

use crate::sim::ink::{Effect, Ink, Timeline, Volts};
use crate::sim::model::Model;
use crate::sim::panel::{Drive, Panel};

/// A table's opcode, and the ink that a stored waveform reaches with it.
type Table = (u8, Ink);

/// The waveform for a refresh, with an effect for each of `Ram::value`, or why there is none.
pub fn select(panel: &Panel, flags: u8, is_flash_asleep: bool) -> Result<Drive, &'static str> {
    let is_uc8159 = panel.spec.model == Model::Uc8159;
    let (tables, border) =
        if is_uc8159 { code_tables(panel) } else { plane_tables(panel, flags & 0x10 != 0) };
    // OpenEPaperLink plays the UC8159's flash under `00 EF 08`, and its registers under `00 EF 80`.
    let [_, options] = panel.registers.get(0x00, [0; 2]);
    let uses_registers = if is_uc8159 { options & 0x80 != 0 } else { flags & 0x20 != 0 };
    if !uses_registers && is_flash_asleep {
        return Err("the flash is asleep");
    }
    if !uses_registers && !panel.config.has_stored_waveform {
        return Err("none is stored in the panel");
    }

    let groups = if flags & 0x10 != 0 { 6 } else { 8 };
    let timeline = |opcode: u8| {
        let bytes = panel.registers.written(opcode).unwrap_or_default();
        if is_uc8159 { states(bytes, opcode == 0x20) } else { seven_byte_groups(bytes, groups) }
    };
    let vcom = timeline(0x20);
    let effect = |&(opcode, ink): &Table| match uses_registers {
        true => Effect::of(&timeline(opcode), &vcom, panel.spec.has_red),
        false if ink == Ink::RED && !panel.spec.has_red => Effect::reaching(Ink::SMEARED, true),
        false => Effect::reaching(ink, true),
    };
    let frames =
        tables.iter().map(|&(opcode, _)| timeline(opcode).frames()).fold(vcom.frames(), usize::max);
    let duration =
        if uses_registers { frame_time(panel) * (frames as u32 + 2) } else { panel.spec.full_time };
    Ok(Drive {
        effects: tables.iter().map(effect).collect(),
        border: border.as_ref().map_or_else(Effect::idle, effect),
        duration,
    })
}

/// The UC8276's and UC8253's tables under command `50`, and the border's.
fn plane_tables(panel: &Panel, is_black_and_white: bool) -> (Vec<Table>, Option<Table>) {
    let [setting] = panel.registers.get(0x50, [0xd7]);
    let (polarity, border) = ((setting >> 4) & 3, setting >> 6);
    if is_black_and_white {
        let (ww, kw, wk, kk) =
            ((0x21, Ink::WHITE), (0x22, Ink::WHITE), (0x23, Ink::BLACK), (0x24, Ink::BLACK));
        let tables = match polarity {
            0 => [ww, kw, wk, kk],
            1 => [kk, wk, kw, ww],
            2 => [kw, kw, wk, wk],
            _ => [wk, wk, kw, kw],
        };
        let border = match (polarity & 1, border) {
            (0, 1) | (1, 2) => Some(kw),
            (0, 2) | (1, 1) => Some(wk),
            _ => None,
        };
        return (tables.into(), border);
    }
    let (red, white, black) = ((0x22, Ink::RED), (0x23, Ink::WHITE), (0x24, Ink::BLACK));
    let tables = match polarity {
        0 => [white, black, red, red],
        1 => [black, white, red, red],
        2 => [red, red, white, black],
        _ => [red, red, black, white],
    };
    let border = match (polarity & 1, border) {
        (0, 1) | (1, 2) => Some(red),
        (0, 2) | (1, 1) => Some(white),
        (0, 3) | (1, 0) => Some(black),
        _ => None,
    };
    (tables.into(), border)
}

/// The UC8159's. What its flash holds for the greys and the other reds is unknown.
fn code_tables(panel: &Panel) -> (Vec<Table>, Option<Table>) {
    let [setting] = panel.registers.get(0x50, [0xf7]);
    let shades =
        [(0x21, Ink::BLACK), (0x23, Ink::gray(7)), (0x24, Ink::gray(3)), (0x22, Ink::WHITE)];
    let reds = [0x25, 0x26, 0x27, 0x28].map(|opcode| (opcode, Ink::RED));
    let tables: Vec<_> = match setting & 0x10 {
        0 => shades.into_iter().rev().chain(reds.into_iter().rev()).collect(),
        _ => shades.into_iter().chain(reds).collect(),
    };
    let border =
        tables.get(usize::from(setting >> 5)).copied().filter(|&(opcode, _)| opcode != 0x28);
    (tables, border)
}

/// A group that plays no frames ends the table (UC8253, page 44; UC8159, power management).
fn until_empty(groups: impl Iterator<Item = Timeline>) -> Timeline {
    Timeline::repeat(groups.take_while(|group| group.frames() != 0), 1)
}

/// A half with a count of zero is skipped: only so do recorded tables fit their measured times.
fn seven_byte_groups(bytes: &[u8], groups: usize) -> Timeline {
    let phase = |byte: u8| Timeline::hold(Volts::from_two_bits(byte >> 6), usize::from(byte & 63));
    let group = |bytes: &[u8]| match *bytes {
        [times, a, b, c, d, first, second] => {
            let halves = [([a, b], first), ([c, d], second)]
                .map(|(half, times)| Timeline::repeat(half.map(phase), times.into()));
            Timeline::repeat(halves, times.into())
        }
        _ => Timeline::default(),
    };
    until_empty(bytes.chunks(7).take(groups).map(group))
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

fn frame_time(panel: &Panel) -> Duration {
    let second = Duration::from_secs(1);
    if panel.spec.model == Model::Uc8159 {
        let [pll] = panel.registers.get(0x30, [0x3c]);
        return second * 7 * u32::from(pll & 7).max(1) / (200 * u32::from((pll >> 3) & 7).max(1));
    }
    match u32::from(panel.registers.get(0x30, [0x09])[0] & 31) {
        code @ ..24 => second / (5 * code + 5),
        code => second / (10 * code - 110),
    }
}
