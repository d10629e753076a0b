//! Filling a rectangle row by row, from an iterator of colours or from a bitmap.

use core::marker::PhantomData;

use super::bitmap::Bitmap;
use super::crop::skip;
use super::plane;
use super::run::{self, RUN};
use crate::color::{Color, pattern};

/// Moves over a rectangle that is already clipped. Positions and steps count bits.
pub(super) struct Pen<'a, C> {
    pub planes: &'a mut [u8],
    pub plane_bits: usize,
    pub position: usize,
    pub step_x: isize,
    /// From past the end of a row to the start of the next.
    pub carriage_return: isize,
    pub width: u32,
    pub left_in_row: u32,
    pub rows_left: u32,
    pub color: PhantomData<C>,
}

/// Widens a byte of all ones or all zeros.
#[inline(always)]
const fn word(pattern: u8) -> u32 {
    pattern as i8 as u32
}

impl<C: Color> Pen<'_, C> {
    /// The length of the next run, or zero at the end.
    #[inline(always)]
    fn run_len(&self) -> u32 {
        self.left_in_row.min(if C::DEPTH == 1 { RUN } else { 1 })
    }

    #[inline(always)]
    fn advance(&mut self, len: u32) {
        self.position = self.position.wrapping_add_signed(self.step_x * len as isize);
        self.left_in_row -= len;
        if self.left_in_row == 0 && self.rows_left != 0 {
            self.position = self.position.wrapping_add_signed(self.carriage_return);
            (self.left_in_row, self.rows_left) = (self.width, self.rows_left - 1);
        }
    }

    /// Gathers the colours' ink bits in registers and writes them a run at a time. `hidden` colours
    /// come before the first row and `between` before each other one.
    #[inline]
    pub fn fill(
        mut self,
        mut colors: impl Iterator<Item = C>,
        hidden: u64,
        between: u32,
    ) -> Option<()> {
        let mut len = self.run_len();
        if hidden != 0 {
            skip(&mut colors, hidden)?;
        }
        loop {
            let (mut first, mut second, mut missing) = (0, 0, len);
            while missing != 0 {
                let Some(color) = colors.next() else {
                    self.put(first, second, len - missing);
                    return None;
                };
                let ink = u32::from(color.ink());
                (first, second) = match C::PLANES {
                    1 => ((first << 1) | ink, 0),
                    _ => ((first << 1) | (ink & 1), (second << 1) | (ink >> 1)),
                };
                missing -= 1;
            }
            len = self.put(first, second, len);
            if len == 0 {
                return Some(());
            }
            if between != 0 && self.left_in_row == self.width {
                skip(&mut colors, between.into())?;
            }
        }
    }

    /// Writes `len` pixels from each plane's ink bits, the last pixel lowest. Returns `run_len`.
    #[inline(never)]
    fn put(&mut self, first: u32, second: u32, len: u32) -> u32 {
        if len == 0 {
            return 0;
        }
        if C::DEPTH == 1 {
            let bits = |ink: u32, index| (ink << (32 - len)) ^ word(pattern::<C>(0, index));
            run::put(self.planes, self.position, self.step_x, bits(first, 0), len);
            if C::PLANES == 2 {
                run::put(
                    self.planes,
                    self.position + self.plane_bits,
                    self.step_x,
                    bits(second, 1),
                    len,
                );
            }
        } else {
            plane::put_pixel(self.planes, self.position, C::DEPTH, pattern::<C>(first as u8, 0));
        }
        self.advance(len);
        self.run_len()
    }

    /// Copies the part of `bitmap` that starts at column `left` of row `top`.
    pub fn blit(mut self, bitmap: &Bitmap<'_>, (left, top): (u32, u32), set: C, clear: Option<C>) {
        let start = self.position;
        let next_row = self.step_x * self.width as isize + self.carriage_return;
        for index in 0..C::PLANES {
            let (set, clear) = (
                pattern::<C>(set.ink(), index),
                clear.map(|clear| pattern::<C>(clear.ink(), index)),
            );
            self.position = start + index * self.plane_bits;
            for y in top..=top + self.rows_left {
                self.blit_row(bitmap.row(y), left, set, clear);
                self.position = self.position.wrapping_add_signed(next_row);
            }
        }
    }

    #[inline(never)]
    fn blit_row(&mut self, source: &[u8], left: u32, set: u8, clear: Option<u8>) {
        let (mut position, mut x, right) = (self.position, left, left + self.width);
        while x < right {
            let (bits, len) =
                (Bitmap::bits(source, x), (right - x).min(if C::DEPTH == 1 { RUN } else { 1 }));
            match (C::DEPTH, clear) {
                (1, Some(clear)) => run::put(
                    self.planes,
                    position,
                    self.step_x,
                    (bits & word(set ^ clear)) ^ word(clear),
                    len,
                ),
                (1, None) => run::put_masked(
                    self.planes,
                    position,
                    self.step_x,
                    word(set),
                    bits & run::mask(len),
                ),
                _ => {
                    if let Some(pattern) = if bits >> 31 != 0 { Some(set) } else { clear } {
                        plane::put_pixel(self.planes, position, C::DEPTH, pattern);
                    }
                }
            }
            (position, x) = (position.wrapping_add_signed(self.step_x * len as isize), x + len);
        }
    }
}
