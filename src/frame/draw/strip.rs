//! Writing many 1-bit pixels at once, at any rotation.
//!
//! A run is up to 24 neighbouring pixels in a word, from high bits to low, and a strip is evenly spaced runs of
//! one length, so that masks and shifts are worked out once for all of them. The inner loops are
//! functions of their own because a Cortex-M0 has registers for only one of them at a time.

use super::plane::merge;

/// The most pixels in a run: with up to seven bits of offset they fit a word.
pub(in crate::frame) const RUN: u32 = 24;
/// The most runs in a strip that has to be transposed.
pub(in crate::frame) const RUNS: usize = 16;

/// Positions and steps count bits.
#[derive(Clone, Copy)]
pub(in crate::frame) struct Strip {
    /// Of the first run's first pixel.
    pub position: usize,
    /// From a pixel to the next in its run.
    pub step: isize,
    /// From a run to the next.
    pub advance: isize,
    /// Pixels in a run.
    pub len: u32,
    /// The unused bits above a run's first pixel.
    pub slack: u32,
    /// With this pattern, set bits take it and clear bits are transparent.
    pub stencil: Option<u8>,
}

impl Strip {
    /// Writes the runs, and may scramble them.
    #[inline(always)]
    pub fn write(&mut self, planes: &mut [u8], runs: &mut [u32]) {
        match (self.step, self.advance) {
            (1, _) => self.rightwards(planes, runs),
            (-1, _) => self.leftwards(planes, runs),
            (_, 1 | -1) => self.transposed(planes, runs),
            _ => self.across_rows(planes, runs),
        }
    }

    #[inline(never)]
    fn rightwards(&self, planes: &mut [u8], runs: &[u32]) {
        let offset = (self.position & 7) as u32;
        let mut mask = !(u32::MAX >> self.len) >> offset;
        let shift = (24 + offset).wrapping_sub(self.slack);
        let mut lane =
            Lane { index: self.position >> 3, stride: self.advance >> 3, shift, mask: 0 };
        while mask != 0 {
            lane.mask = (mask >> 24) as u8;
            match self.stencil {
                None => lane.copy(planes, runs),
                Some(pattern) => lane.stencil(planes, runs, pattern),
            }
            (mask, lane.index, lane.shift) =
                (mask << 8, lane.index + 1, lane.shift.wrapping_sub(8));
        }
    }

    #[inline(never)]
    fn leftwards(&mut self, planes: &mut [u8], runs: &mut [u32]) {
        runs.iter_mut().for_each(|run| *run = run.reverse_bits());
        (self.position, self.slack) =
            (self.position + 1 - self.len as usize, 32 - self.len - self.slack);
        self.rightwards(planes, runs);
    }

    /// The runs lie side by side across the glass's rows, so the strip's columns lie along them.
    #[inline(never)]
    fn transposed(&self, planes: &mut [u8], runs: &mut [u32]) {
        let mut columns =
            Self { step: 1, advance: self.step, len: runs.len() as u32, slack: 16, ..*self };
        if self.advance == -1 {
            columns.position -= runs.len() - 1;
            runs.reverse();
        }
        for first in (0..self.len).step_by(8) {
            let eight = transpose(runs, self.slack + first);
            columns.rightwards(planes, eight.get(..(self.len - first) as usize).unwrap_or(&eight));
            columns.position = columns.position.wrapping_add_signed(8 * self.step);
        }
    }

    /// Pixel by pixel. Only one row from an iterator comes here, so there is no stencil.
    #[inline(never)]
    fn across_rows(&self, planes: &mut [u8], runs: &[u32]) {
        let (stride, bit) = (self.step >> 3, 0x80 >> (self.position & 7));
        let reach = stride * (self.len as isize - 1);
        let mut start = (self.position >> 3).wrapping_add_signed(reach.min(0));
        for run in runs {
            if let Some(rows) = planes.get_mut(start..start + reach.unsigned_abs() + 1) {
                down_a_column(rows, run << self.slack, stride, bit);
            }
            start = start.wrapping_add_signed(self.advance >> 3);
        }
    }
}

/// Writes from one end of `rows` to the other, so that the bounds check also ends the loop.
#[inline(never)]
fn down_a_column(rows: &mut [u8], mut run: u32, stride: isize, bit: u8) {
    let mut index = if stride < 0 { rows.len().wrapping_sub(1) } else { 0 };
    while let Some(byte) = rows.get_mut(index) {
        *byte = if run >> 31 != 0 { *byte | bit } else { *byte & !bit };
        (run, index) = (run << 1, index.wrapping_add_signed(stride));
    }
}

/// Eight columns of the runs, `skipped` bits from their top, each as a run of 16 with 16 of slack.
#[inline(never)]
fn transpose(runs: &[u32], skipped: u32) -> [u32; 8] {
    let mut bytes = [0; RUNS];
    for (byte, run) in bytes.iter_mut().zip(runs) {
        *byte = (run.wrapping_shl(skipped) >> 24) as u8;
    }
    let rows = u128::from_le_bytes(bytes);
    let [a, b, c, d] = [rows as u32, (rows >> 32) as u32, (rows >> 64) as u32, (rows >> 96) as u32];
    let mut columns = [0; 8];
    for (shift, column) in (0..).zip(columns.iter_mut().rev()) {
        // The product moves one bit of each of eight bytes into its top byte, and nothing carries.
        let pick = |rows: u32| (rows >> shift) & 0x0101_0101;
        let eight =
            |upper, lower| ((pick(upper) << 4) | pick(lower)).wrapping_mul(0x0804_0201) >> 24;
        *column = (eight(a, b) << 8) | eight(c, d);
    }
    columns
}

/// One byte of each run.
struct Lane {
    index: usize,
    stride: isize,
    /// The rotation that brings that byte to the bottom of a run.
    shift: u32,
    mask: u8,
}

impl Lane {
    #[inline(always)]
    fn each(&self, planes: &mut [u8], runs: &[u32], write: impl Fn(&mut u8, u8)) {
        let mut index = self.index;
        for run in runs {
            let Some(byte) = planes.get_mut(index) else { return };
            write(byte, run.rotate_right(self.shift) as u8);
            index = index.wrapping_add_signed(self.stride);
        }
    }

    #[inline(never)]
    fn copy(&self, planes: &mut [u8], runs: &[u32]) {
        match self.mask {
            0xff => self.each(planes, runs, |byte, bits| *byte = bits),
            mask => self.each(planes, runs, |byte, bits| merge(byte, bits, mask)),
        }
    }

    #[inline(never)]
    fn stencil(&self, planes: &mut [u8], runs: &[u32], pattern: u8) {
        self.each(planes, runs, |byte, bits| merge(byte, pattern, bits & self.mask));
    }
}
