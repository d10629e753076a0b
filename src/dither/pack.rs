//! Packing a row as it is dithered.

use super::Palette;
use crate::color::pattern;
use crate::input::{InputError, require_length};

pub(super) const fn require_packed<C: Palette>(
    pixels: usize,
    len: usize,
) -> Result<(), InputError> {
    require_length(pixels.div_ceil(8) * C::DEPTH * C::PLANES, len)
}

/// The most pixels whose inks fit a word.
pub(super) const fn most_in_group<C: Palette>() -> usize {
    if C::PLANES == 2 { 16 } else { 32 / C::DEPTH }
}

/// Fills `out` with a row in the stored layout. `dither` gives the inks of each `group` pixels, a
/// multiple of eight.
#[inline(always)]
pub(super) fn pack<C: Palette, S>(
    row: &[S],
    out: &mut [u8],
    group: usize,
    mut dither: impl FnMut(&[S]) -> Inks,
) {
    let (first, second) = out.split_at_mut_checked(out.len() / C::PLANES).unwrap_or_default();
    let mut second = second.chunks_mut(group / 8);
    for (pixels, first) in row.chunks(group).zip(first.chunks_mut(group / 8 * C::DEPTH)) {
        let inks = dither(pixels).0 << (pixels.len().wrapping_neg() % 8 * C::DEPTH);
        store(first, inks, pattern::<C>(0, 0));
        if C::PLANES == 2 {
            store(second.next().unwrap_or_default(), inks >> 16, pattern::<C>(0, 1));
        }
    }
}

#[inline(always)]
fn store(bytes: &mut [u8], mut inks: u32, white: u8) {
    for byte in bytes.iter_mut().rev() {
        (*byte, inks) = (inks as u8 ^ white, inks >> 8);
    }
}

/// With two planes, each has a half.
#[derive(Clone, Copy, Default)]
pub(super) struct Inks(u32);

impl Inks {
    #[inline(always)]
    pub fn push<C: Palette>(self, color: C) -> Self {
        let ink = u32::from(color.ink());
        Self(
            (self.0 << C::DEPTH)
                | if C::PLANES == 2 { (ink & 1) | ((ink >> 1) << 16) } else { ink },
        )
    }
}
