//! Which table drives which pixel value, and what a stored one does.

use std::vec::Vec;

use super::{UltraChip, tables};
use crate::panels::OtpDefaults;
use crate::sim::ink::{Effect, Ink};
use crate::sim::panel::{Drive, Panel};
use crate::sim::sheet::ultrachip::{Interval as Form, Pixels};

/// A table's opcode, and the ink that a stored waveform reaches with it. `None` is ground.
type Table = Option<(u8, Ink)>;

const WHITE_TO_WHITE: u8 = 0x21;
const BLACK_TO_WHITE: u8 = 0x22;
const WHITE_TO_BLACK: u8 = 0x23;
const BLACK_TO_BLACK: u8 = 0x24;

/// The fields of `50` on a chip with two planes.
pub struct Interval {
    polarity: u8,
    /// `None` if it floats, whatever its code.
    border: Option<u8>,
    pub copies_new_plane: bool,
}

/// What makers keep under each range of forced temperatures.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Stored {
    Full,
    Fast,
    Gray,
    Differential,
}

impl UltraChip {
    pub(super) fn is_black_and_white(&self, panel: &Panel) -> bool {
        match self.traits.pixels {
            Pixels::BlackAndWhiteOnly => true,
            Pixels::Codes => false,
            _ => self.panel_flags(panel) & 0x10 != 0,
        }
    }

    pub(super) fn interval(&self, panel: &Panel) -> Interval {
        match self.traits.interval {
            Form::OneByte(reset) => {
                let reset = if panel.spec.otp_defaults.contains(OtpDefaults::INTERVAL_F7) {
                    0xf7
                } else {
                    reset
                };
                let [bits] = panel.registers.get(0x50, [reset]);
                Interval {
                    polarity: (bits >> 4) & 3,
                    border: Some(bits >> 6),
                    copies_new_plane: false,
                }
            }
            Form::TwoBytes => {
                let [bits] = panel.registers.get(0x50, [0x31]);
                let border = (bits & 0x80 == 0).then_some((bits >> 4) & 3);
                Interval { polarity: bits & 3, border, copies_new_plane: bits & 8 != 0 }
            }
        }
    }

    fn stored(&self, panel: &Panel) -> Stored {
        let is_forced = panel.registers.get(0xe0, [0])[0] & 2 != 0;
        let is_black_and_white = self.is_black_and_white(panel);
        let can_differ =
            is_black_and_white && (!panel.spec.has_red() || panel.spec.has_black_refresh);
        match panel.registers.get(0xe5, [0])[0] as i8 {
            _ if !is_forced => Stored::Full,
            celsius if is_black_and_white && panel.spec.gray_celsius == Some(celsius.into()) => {
                Stored::Gray
            }
            celsius if can_differ && celsius >= self.traits.differential_celsius => {
                Stored::Differential
            }
            70.. => Stored::Fast,
            _ => Stored::Full,
        }
    }

    /// The waveform for a refresh, with an effect for each of `Ram::value`, or why there is none.
    pub(super) fn waveform(&self, panel: &Panel) -> Result<Drive, &'static str> {
        let (tables, border) =
            if self.has_codes() { code_tables(panel) } else { self.plane_tables(panel) };
        // OpenEPaperLink plays the UC8159's flash under `00 EF 08`, and its registers under `00 EF 80`.
        let uses_registers = match self.has_codes() {
            true => panel.registers.get(0x00, [0; 2])[1] & 0x80 != 0,
            false => self.panel_flags(panel) & 0x20 != 0,
        };
        if !uses_registers && self.is_flash_asleep {
            return Err("the flash is asleep");
        }
        if !uses_registers && !panel.config.has_stored_waveform {
            return Err("none is stored in the panel");
        }

        let timeline = |opcode| {
            tables::timeline(panel, self.traits.tables, opcode, self.is_black_and_white(panel))
        };
        let (vcom, stored) = (timeline(0x20), self.stored(panel));
        let effect = |table: &Table| match (*table, stored) {
            (None, _) => Effect::idle(),
            (Some((opcode, _)), _) if uses_registers => {
                Effect::of(&timeline(opcode), &vcom, panel.spec.has_red())
            }
            (Some((_, Ink::RED)), _) if !panel.spec.has_red() => {
                Effect::reaching(Ink::SMEARED, true)
            }
            (Some((WHITE_TO_WHITE | BLACK_TO_BLACK, _)), Stored::Differential) => Effect::idle(),
            (Some((BLACK_TO_WHITE, _)), Stored::Gray) => Effect::reaching(Ink::LIGHT, true),
            (Some((WHITE_TO_BLACK, _)), Stored::Gray) => Effect::reaching(Ink::DARK, true),
            (Some((_, ink)), _) => Effect::reaching(ink, stored != Stored::Differential),
        };
        let frames = tables
            .iter()
            .flatten()
            .map(|&(opcode, _)| timeline(opcode).frames())
            .fold(vcom.frames(), usize::max);
        let duration = match stored {
            _ if uses_registers => {
                tables::frame_time(panel, self.traits.rate) * (frames as u32 + 2)
            }
            Stored::Full | Stored::Gray => panel.spec.full_time,
            Stored::Fast => panel.spec.fast_time,
            Stored::Differential => panel.spec.partial_time,
        };
        Ok(Drive {
            effects: tables.iter().map(effect).collect(),
            border: effect(&border),
            duration,
        })
    }

    /// The tables under command `50`, and the border's.
    fn plane_tables(&self, panel: &Panel) -> (Vec<Table>, Table) {
        let Interval { polarity, border, .. } = self.interval(panel);
        let (tables, borders) = if self.traits.pixels == Pixels::BlackAndWhiteOnly {
            let (white, black) = (Some((0x23, Ink::WHITE)), Some((0x24, Ink::BLACK)));
            let tables = match polarity {
                0 => [white, white, black, black],
                1 => [black, black, white, white],
                2 => [None, white, black, None],
                _ => [None, black, white, None],
            };
            (tables, [None, black, white, None])
        } else if self.is_black_and_white(panel) {
            let [ww, kw] =
                [WHITE_TO_WHITE, BLACK_TO_WHITE].map(|opcode| Some((opcode, Ink::WHITE)));
            let [wk, kk] =
                [WHITE_TO_BLACK, BLACK_TO_BLACK].map(|opcode| Some((opcode, Ink::BLACK)));
            let tables = match if self.traits.pixels == Pixels::TwoPlanesAlways {
                polarity & 1
            } else {
                polarity
            } {
                0 => [ww, kw, wk, kk],
                1 => [kk, wk, kw, ww],
                2 => [kw, kw, wk, wk],
                _ => [wk, wk, kw, kw],
            };
            (tables, [kk.filter(|_| self.traits.interval == Form::TwoBytes), wk, kw, None])
        } else {
            let [red, white, black] =
                [(0x22, Ink::RED), (0x23, Ink::WHITE), (0x24, Ink::BLACK)].map(Some);
            let tables = match polarity {
                0 => [white, black, red, red],
                1 => [black, white, red, red],
                2 => [red, red, white, black],
                _ => [red, red, black, white],
            };
            (tables, [black, white, red, None])
        };
        // The border's codes turn over with the polarity.
        let code = border.map(|code| if polarity & 1 != 0 { code } else { 3 - code });
        (tables.into(), code.and_then(|code| borders.get(usize::from(code)).copied().flatten()))
    }
}

/// The UC8159's. What its flash holds for the greys and the other reds is unknown.
fn code_tables(panel: &Panel) -> (Vec<Table>, Table) {
    let [setting] = panel.registers.get(0x50, [0xf7]);
    let shades =
        [(0x21, Ink::BLACK), (0x23, Ink::DARK), (0x24, Ink::LIGHT), (0x22, Ink::WHITE)].map(Some);
    let reds = [0x25, 0x26, 0x27, 0x28].map(|opcode| Some((opcode, Ink::RED)));
    let tables: Vec<_> = match setting & 0x10 {
        0 => shades.into_iter().rev().chain(reds.into_iter().rev()).collect(),
        _ => shades.into_iter().chain(reds).collect(),
    };
    let border = tables
        .get(usize::from(setting >> 5))
        .copied()
        .flatten()
        .filter(|&(opcode, _)| opcode != 0x28);
    (tables, border)
}
