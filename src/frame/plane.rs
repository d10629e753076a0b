//! Writing bits into one packed plane. Positions count bits from the top bit of the first byte.

/// Sets the bits of `mask` in `byte` as they are in `value`.
#[inline(always)]
fn merge(byte: &mut u8, value: u8, mask: u8) {
    *byte ^= (*byte ^ value) & mask;
}

/// Writes one pixel of `depth` bits.
#[inline(always)]
pub(super) fn put_pixel(plane: &mut [u8], position: usize, depth: usize, pattern: u8) {
    if let Some(byte) = plane.get_mut(position >> 3) {
        merge(byte, pattern, !(0xff >> depth) >> (position & 7));
    }
}

/// Fills the bits `left..right` of each `stride` bytes in `rows`.
pub(super) fn fill(rows: &mut [u8], stride: usize, left: usize, right: usize, pattern: u8) {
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

#[inline(always)]
fn fill_column(rows: &mut [u8], mut index: usize, stride: usize, pattern: u8, mask: u8) {
    while let Some(byte) = rows.get_mut(index) {
        merge(byte, pattern, mask);
        index += stride;
    }
}

/// The most pixels in a [`Run`]: with up to seven bits of offset they fit a `u32`.
pub(super) const RUN: u32 = 24;

/// Neighbouring 1-bit pixels, the first in the top bit. Only those in `mask` are written.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub bits: u32,
    pub mask: u32,
}

impl Run {
    /// The mask of the first `len` pixels, from 1 to [`RUN`].
    #[inline(always)]
    pub fn mask_of(len: u32) -> u32 {
        !(u32::MAX >> len)
    }

    /// Writes the run from `position` on, each pixel `step` bits after the one before.
    #[inline(always)]
    pub fn put(self, plane: &mut [u8], position: usize, step: isize) {
        match step {
            1 => self.put_rightwards(plane, position),
            -1 => self.put_leftwards(plane, position),
            _ => self.put_across_rows(plane, position, step >> 3),
        }
    }

    #[inline(always)]
    fn put_rightwards(self, plane: &mut [u8], position: usize) {
        let (mut bits, mut mask) = (self.bits >> (position & 7), self.mask >> (position & 7));
        let mut index = position >> 3;
        while let Some(byte) = plane.get_mut(index) {
            merge(byte, (bits >> 24) as u8, (mask >> 24) as u8);
            (bits, mask, index) = (bits << 8, mask << 8, index + 1);
            if mask == 0 {
                break;
            }
        }
    }

    #[inline(never)]
    fn put_leftwards(self, plane: &mut [u8], position: usize) {
        let offset = 7 - (position & 7);
        let (mut bits, mut mask) =
            (self.bits.reverse_bits() << offset, self.mask.reverse_bits() << offset);
        let mut index = position >> 3;
        while let Some(byte) = plane.get_mut(index) {
            merge(byte, bits as u8, mask as u8);
            (bits, mask, index) = (bits >> 8, mask >> 8, index.wrapping_sub(1));
            if mask == 0 {
                break;
            }
        }
    }

    #[inline(never)]
    fn put_across_rows(self, plane: &mut [u8], position: usize, stride: isize) {
        let Self { mut bits, mut mask } = self;
        let (mut index, bit) = (position >> 3, 0x80 >> (position & 7));
        while let Some(byte) = plane.get_mut(index) {
            if mask >> 31 != 0 {
                if bits >> 31 != 0 { *byte |= bit } else { *byte &= !bit }
            }
            (bits, mask, index) = (bits << 1, mask << 1, index.wrapping_add_signed(stride));
            if mask == 0 {
                break;
            }
        }
    }
}
