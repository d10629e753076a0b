//! Filling bits of packed planes. Positions count bits from the top bit of the first byte.

use core::sync::atomic::{Ordering, compiler_fence};

/// Sets the bits of `mask` in `byte` as they are in `value`.
#[inline(always)]
pub(in crate::frame) fn merge(byte: &mut u8, value: u8, mask: u8) {
    *byte ^= (*byte ^ value) & mask;
}

/// Writes one pixel of `depth` bits.
#[inline(always)]
pub(in crate::frame) fn put_pixel(plane: &mut [u8], position: usize, depth: usize, pattern: u8) {
    if let Some(byte) = plane.get_mut(position >> 3) {
        // The pattern repeats every byte, so the rotation needs no `& 7`.
        let mask =
            (u32::from(!(0xffu8 >> depth)) * 0x0101_0101).rotate_right(position as u32) as u8;
        match (depth, pattern) {
            (1, 0) => *byte &= !mask,
            (1, _) => *byte |= mask,
            _ => merge(byte, pattern, mask),
        }
    }
}

/// Fills the bits `left..right` of each `stride` bytes in `rows`.
pub(in crate::frame) fn fill(
    rows: &mut [u8],
    stride: usize,
    left: usize,
    right: usize,
    pattern: u8,
) {
    if right - left == stride * 8 {
        return rows.fill(pattern);
    }
    let (first, last) = (left >> 3, (right - 1) >> 3);
    let (first_mask, last_mask) = (0xff >> (left & 7), 0xff << (7 - ((right - 1) & 7)));
    if first == last {
        return fill_column(rows, first, stride, pattern, first_mask & last_mask);
    }
    fill_column(rows, first, stride, pattern, first_mask);
    fill_column(rows, last, stride, pattern, last_mask);
    let (mut start, len) = (first + 1, last - first - 1);
    while let Some(middle @ [_, ..]) = rows.get_mut(start..start + len) {
        middle.fill(pattern);
        start += stride;
    }
}

#[inline(never)]
fn fill_column(rows: &mut [u8], mut index: usize, stride: usize, pattern: u8, mask: u8) {
    let (keep, set) = (!mask, pattern & mask);
    while let Some(byte) = rows.get_mut(index) {
        *byte = (*byte & keep) | set;
        index += stride;
    }
}

/// Nearly as quick as `fill`, which would bring a `memset` of four times the size into flash.
#[inline(never)]
pub(in crate::frame) fn fill_all(mut plane: &mut [u8], pattern: u8) {
    // The fences keep the compiler from turning the loops back into that.
    while let [a, b, c, d, e, f, g, h, rest @ ..] = plane {
        (*a, *b, *c, *d) = (pattern, pattern, pattern, pattern);
        compiler_fence(Ordering::Release);
        (*e, *f, *g, *h) = (pattern, pattern, pattern, pattern);
        plane = rest;
    }
    for byte in plane {
        *byte = pattern;
        compiler_fence(Ordering::Release);
    }
}
