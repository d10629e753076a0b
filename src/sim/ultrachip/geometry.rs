//! The registers that hold coordinates.

use super::UltraChip;
use super::ram::Region;
use crate::panels::OtpDefaults;
use crate::sim::panel::Panel;
use crate::sim::sheet::ultrachip::Pixels;

impl UltraChip {
    /// A register's numbers, each a source coordinate where `are_sources` says so and else a gate's.
    fn coordinates<const N: usize>(&self, bytes: &[u8], are_sources: [bool; N]) -> [usize; N] {
        let (mut bytes, (source_len, gate_len)) =
            (bytes.iter().copied().chain(core::iter::repeat(0)), self.traits.coordinate_bytes);
        are_sources.map(|is_source| {
            let digits = bytes.by_ref().take(if is_source { source_len } else { gate_len });
            digits.fold(0, |number, byte| (number << 8) | usize::from(byte)) & 0x3ff
        })
    }

    /// The sources and gates in use.
    pub(super) fn size(&self, panel: &Panel) -> (usize, usize) {
        let (width, height) = match panel.registers.written(0x61) {
            Some(bytes) => self.coordinates(bytes, [true, false]).into(),
            None if panel.spec.otp_defaults.contains(OtpDefaults::SIZE) => {
                (panel.spec.width.next_multiple_of(8), panel.spec.height)
            }
            None => self
                .traits
                .presets
                .get(usize::from(self.panel_flags(panel) >> 6))
                .copied()
                .unwrap_or_default(),
        };
        let width = if self.traits.pixels == Pixels::Codes { width & !1 } else { width & !7 };
        (width.min(self.ram.width), height.min(self.ram.height))
    }

    /// The first source and gate in use. The UC8159's `65` is its flash's.
    pub(super) fn first_lines(&self, panel: &Panel) -> (usize, usize) {
        let bytes = panel.registers.written(0x65).filter(|_| self.traits.pixels != Pixels::Codes);
        self.coordinates(bytes.unwrap_or_default(), [true, false]).into()
    }

    /// What writes and refreshes are confined to.
    pub(super) fn region(&self, panel: &Panel) -> Region {
        let (width, height) = self.size(panel);
        match panel.registers.written(0x90).filter(|_| self.is_windowed) {
            Some(bytes) => {
                let [left, right, top, bottom] =
                    self.coordinates(bytes, [true, true, false, false]);
                let (left, right) = (left & !7, (right | 7) + 1);
                let is_mirrored =
                    self.traits.mirrors_windows && self.panel_flags(panel) & 0x04 == 0;
                let columns = match is_mirrored {
                    true => width.saturating_sub(right)..width.saturating_sub(left),
                    false => left..right,
                };
                Region { columns, rows: top..bottom + 1 }
            }
            None => Region { columns: 0..width, rows: 0..height },
        }
    }

    /// The window that `14`, `15` and `16` carry themselves.
    pub(super) fn own_region(&self, panel: &Panel, opcode: u8) -> Region {
        let [x, y, width, height] = self.coordinates(
            panel.registers.written(opcode).unwrap_or_default(),
            [true, false, true, false],
        );
        Region { columns: x & !7..(x & !7) + (width & !7), rows: y..y + height }
    }
}
