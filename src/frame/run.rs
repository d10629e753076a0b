//! Writing up to 24 neighbouring 1-bit pixels at once, in any of the four directions.

use super::plane::merge;

/// The most pixels in a run: with up to seven bits of offset they fit a `u32`.
pub(super) const RUN: u32 = 24;

/// Writes `len` pixels from the top of `bits`, from bit `position` on and `step` bits apart.
#[inline(always)]
pub(super) fn put(planes: &mut [u8], position: usize, step: isize, bits: u32, len: u32) {
    match step {
        1 => rightwards(planes, position, bits, mask(len)),
        -1 => leftwards(planes, position, bits, mask(len)),
        _ => across_rows(planes, position, step >> 3, bits, len),
    }
}

/// Gives the pixels in `mask` the value `pattern`, and leaves the others alone.
#[inline(always)]
pub(super) fn put_masked(
    planes: &mut [u8],
    position: usize,
    step: isize,
    pattern: u32,
    mut mask: u32,
) {
    match step {
        1 => rightwards(planes, position, pattern, mask),
        -1 => leftwards(planes, position, pattern, mask),
        _ => {
            let (mut index, bit) = (position >> 3, 0x80 >> (position & 7));
            while mask != 0 {
                if let (1, Some(byte)) = (mask >> 31, planes.get_mut(index)) {
                    merge(byte, pattern as u8, bit);
                }
                (mask, index) = (mask << 1, index.wrapping_add_signed(step >> 3));
            }
        }
    }
}

/// The first `len` pixels.
#[inline(always)]
pub(super) fn mask(len: u32) -> u32 {
    !(u32::MAX >> len)
}

#[inline(always)]
fn rightwards(planes: &mut [u8], position: usize, bits: u32, mask: u32) {
    let (mut bits, mut mask) = (bits >> (position & 7), mask >> (position & 7));
    let mut index = position >> 3;
    while let Some(byte) = planes.get_mut(index) {
        merge(byte, (bits >> 24) as u8, (mask >> 24) as u8);
        (bits, mask, index) = (bits << 8, mask << 8, index + 1);
        if mask == 0 {
            break;
        }
    }
}

#[inline(never)]
fn leftwards(planes: &mut [u8], position: usize, bits: u32, mask: u32) {
    let offset = 7 - (position & 7);
    let (mut bits, mut mask) = (bits.reverse_bits() << offset, mask.reverse_bits() << offset);
    let mut index = position >> 3;
    while let Some(byte) = planes.get_mut(index) {
        merge(byte, bits as u8, mask as u8);
        (bits, mask, index) = (bits >> 8, mask >> 8, index.wrapping_sub(1));
        if mask == 0 {
            break;
        }
    }
}

#[inline(never)]
fn across_rows(planes: &mut [u8], position: usize, stride: isize, mut bits: u32, mut len: u32) {
    let (mut index, bit) = (position >> 3, 0x80 >> (position & 7));
    while let Some(byte) = planes.get_mut(index) {
        *byte &= !bit;
        if bits >> 31 != 0 {
            *byte |= bit;
        }
        (bits, len, index) = (bits << 1, len.wrapping_sub(1), index.wrapping_add_signed(stride));
        if len == 0 {
            break;
        }
    }
}
