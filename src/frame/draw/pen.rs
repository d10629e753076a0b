//! Filling a rectangle from an iterator of colours or from a bitmap.

use super::bitmap::Bitmap;
use super::crop::skip;
use super::plane;
use super::strip::{RUN, RUNS, Strip};
use crate::color::{Color, pattern};

/// A rectangle that is already clipped. Positions and steps count bits.
pub(in crate::frame) struct Pen<'a> {
    pub planes: &'a mut [u8],
    pub start: usize,
    pub step_x: isize,
    pub step_y: isize,
    pub width: u32,
    pub height: u32,
}

/// Widens a byte of all ones or all zeros.
#[inline(always)]
const fn word(pattern: u8) -> u32 {
    pattern as i8 as u32
}

/// Turns ink bits into those that a plane stores.
#[inline(always)]
const fn codes<C: Color>(ink: u32, plane: usize) -> u32 {
    ink ^ word(pattern::<C>(0, plane))
}

/// The runs that an iterator has given and that are not yet written.
struct Batch {
    /// With two planes, each has one half.
    runs: [u32; RUNS],
    /// Where they go.
    x: u32,
    y: u32,
    /// Pixels in each.
    len: u32,
    /// Whether they are rows, as for a letter, and not parts of one row.
    are_rows: bool,
}

/// The colours ran out after `count` whole runs and the marked ink bits of one more.
struct Short {
    count: usize,
    inks: [u32; 2],
}

/// Fills the first `count` runs of the batch.
#[inline(never)]
fn gather<C: Color>(
    colors: &mut impl Iterator<Item = C>,
    batch: &mut Batch,
    count: usize,
) -> Result<(), Short> {
    // The marker reaches the top bit with a run's last pixel, which saves a counter.
    let marker = 1 << (31 - batch.len);
    let (firsts, seconds) = batch.runs.split_at_mut(RUNS / C::PLANES);
    for (index, slot) in firsts.get_mut(..count).unwrap_or_default().iter_mut().enumerate() {
        let (mut first, mut second) = (marker, 0);
        loop {
            let ink = u32::from(
                colors.next().ok_or(Short { count: index, inks: [first, second] })?.ink(),
            );
            (first, second) = match (C::DEPTH, C::PLANES) {
                (1, 1) => ((first << 1) | ink, 0),
                (1, _) => ((first << 1) | (ink & 1), (second << 1) | (ink >> 1)),
                _ => (first << 1, ink),
            };
            if first >> 31 != 0 {
                break;
            }
        }
        *slot = if C::DEPTH == 1 { codes::<C>(first, 0) } else { second };
        if let Some(slot) = seconds.get_mut(index) {
            *slot = codes::<C>(second, 1);
        }
    }
    Ok(())
}

impl Pen<'_> {
    fn position(&self, x: u32, y: u32) -> usize {
        self.start.wrapping_add_signed(self.step_x * x as isize + self.step_y * y as isize)
    }

    fn plane_start<C: Color>(&self, plane: usize) -> usize {
        plane * (self.planes.len() / C::PLANES * 8)
    }

    /// `hidden` colours come before the first row and `between` before each other one.
    #[inline]
    pub fn fill<C: Color>(
        mut self,
        mut colors: impl Iterator<Item = C>,
        mut hidden: u64,
        between: u32,
    ) -> Option<()> {
        let (longest, capacity) = (if C::DEPTH == 1 { RUN } else { 1 }, RUNS / C::PLANES);
        let mut batch = Batch {
            runs: [0; RUNS],
            x: 0,
            y: 0,
            len: 0,
            are_rows: self.width <= longest && between == 0,
        };
        while batch.y < self.height {
            if batch.x == 0 {
                skip(&mut colors, core::mem::replace(&mut hidden, between.into()))?;
            }
            let rest = self.width - batch.x;
            batch.len = rest.min(longest);
            let wanted = match (batch.are_rows, C::DEPTH) {
                (true, _) => self.height - batch.y,
                // `rest / 24`, with no division, for as many runs as a batch holds.
                (false, 1) => ((rest.min(RUN * RUNS as u32) * 683) >> 14).max(1),
                (false, _) => rest,
            };
            let count = capacity.min(wanted as usize);
            if let Err(short) = gather(&mut colors, &mut batch, count) {
                self.write_last::<C>(&mut batch, short);
                return None;
            }
            self.write::<C>(&mut batch, count);
        }
        Some(())
    }

    /// Writes the first `count` runs of the batch, and moves past them.
    #[inline(never)]
    fn write<C: Color>(&mut self, batch: &mut Batch, count: usize) {
        let (len, mut position) = (batch.len, self.position(batch.x, batch.y));
        let advance = if batch.are_rows { self.step_y } else { self.step_x * len as isize };
        for plane in 0..C::PLANES {
            let Some(runs @ [_, ..]) =
                batch.runs.get_mut(plane * RUNS / 2..plane * RUNS / 2 + count)
            else {
                return;
            };
            if C::DEPTH == 1 {
                let position = position + self.plane_start::<C>(plane);
                Strip { position, step: self.step_x, advance, len, slack: 32 - len, stencil: None }
                    .write(self.planes, runs);
                continue;
            }
            for ink in runs {
                plane::put_pixel(self.planes, position, C::DEPTH, pattern::<C>(*ink as u8, 0));
                position = position.wrapping_add_signed(advance);
            }
        }
        if batch.are_rows {
            batch.y += count as u32;
        } else {
            batch.x += count as u32 * len;
            if batch.x == self.width {
                (batch.x, batch.y) = (0, batch.y + 1);
            }
        }
    }

    #[cold]
    #[inline(never)]
    fn write_last<C: Color>(&mut self, batch: &mut Batch, short: Short) {
        let Short { count, inks: [first, second] } = short;
        self.write::<C>(batch, count);
        batch.len -= first.leading_zeros();
        (batch.runs[0], batch.runs[RUNS / 2]) = (codes::<C>(first, 0), codes::<C>(second, 1));
        self.write::<C>(batch, usize::from(batch.len != 0));
    }

    /// Copies the part of `bitmap` that starts at column `left` of row `top`, in strips of its rows.
    pub fn blit<C: Color>(
        self,
        bitmap: &Bitmap<'_>,
        (left, top): (u32, u32),
        set: C,
        clear: Option<C>,
    ) {
        // Only a transposed strip is limited to `RUNS`.
        let mut runs = [0; 2 * RUNS];
        let rows = if self.step_x.abs() == 1 { 2 * RUNS } else { RUNS };
        for plane in 0..C::PLANES {
            let (set, clear) = (
                pattern::<C>(set.ink(), plane),
                clear.map(|clear| pattern::<C>(clear.ink(), plane)),
            );
            let opaque = clear.filter(|_| C::DEPTH == 1);
            let mut x = 0;
            while x < self.width {
                // Upright, ending the first run on a byte's edge keeps the others from straddling one.
                let offset = if self.step_x == 1 { self.position(x, 0) as u32 & 7 } else { 0 };
                let len = (self.width - x).min(RUN - offset);
                for y in (0..self.height).step_by(rows) {
                    let runs =
                        runs.get_mut(..rows.min((self.height - y) as usize)).unwrap_or_default();
                    match opaque {
                        Some(clear) if clear == set => runs.fill(word(set)),
                        _ => bitmap.read(left + x, top + y, opaque.map_or(0, word), runs),
                    }
                    let position = self.position(x, y) + self.plane_start::<C>(plane);
                    let mut strip = Strip {
                        position,
                        step: self.step_x,
                        advance: self.step_y,
                        len,
                        slack: 0,
                        stencil: clear.is_none().then_some(set),
                    };
                    if C::DEPTH == 1 {
                        strip.write(self.planes, runs)
                    } else {
                        write_deep::<C>(self.planes, &strip, runs, set, clear)
                    }
                }
                x += len;
            }
        }
    }
}

/// Writes a strip into a plane of 2-bit or 4-bit pixels.
fn write_deep<C: Color>(plane: &mut [u8], strip: &Strip, runs: &[u32], set: u8, clear: Option<u8>) {
    for (run, row) in runs.iter().zip(0..) {
        for column in 0..strip.len as isize {
            if let Some(pattern) = if (run << column) >> 31 != 0 { Some(set) } else { clear } {
                plane::put_pixel(
                    plane,
                    strip.position.wrapping_add_signed(strip.advance * row + strip.step * column),
                    C::DEPTH,
                    pattern,
                );
            }
        }
    }
}
