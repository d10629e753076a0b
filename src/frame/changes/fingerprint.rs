//! The hashes by which the driver knows what the glass shows without a copy of it.
//!
//! They are part of the stored resume state, so they must never change. `docs/formats.md` defines them.

use core::num::NonZeroU32;
use core::ops::Range;

use crate::color::{Color, Layout, pattern};
use crate::frame::Glass;
use crate::frame::geometry::{PanelSize, Window};
use crate::frame::picture::{Place, Source, plane_of};

/// A picture is hashed in at most this many strips of rows, so that a change is hashed alone.
pub(in crate::frame) const STRIPS: usize = 48;

/// Of a whole picture. White hashes to zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fingerprint(pub(crate) u32);

/// Of a picture's second plane, which tells whether its red has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RedHash(pub(crate) NonZeroU32);

/// With one product, changes to the top bit of two words could cancel out.
#[inline(always)]
const fn scramble(value: u32, rotation: u32) -> u32 {
    const FACTOR: u32 = 0x9e37_79b9;
    value.wrapping_mul(FACTOR).rotate_left(rotation).wrapping_mul(FACTOR)
}

#[inline(always)]
const fn mix(hash: u32, word: u32) -> u32 {
    scramble(hash ^ word, 15)
}

/// Goes on with `bytes`, as little-endian words of the bits that differ from `white`.
#[inline(never)]
pub(in crate::frame) fn mix_bytes(mut hash: u32, mut bytes: &[u8], white: u8) -> u32 {
    let white = u32::from(white) * 0x0101_0101;
    // A small core loads an aligned word in one instruction, and any other in ten.
    if let Ok(words) = bytemuck::try_cast_slice::<u8, u32>(bytes) {
        return words.iter().fold(hash, |hash, &word| mix(hash, u32::from_le(word) ^ white));
    }
    while let Some((word, rest)) = bytes.split_first_chunk() {
        (hash, bytes) = (mix(hash, u32::from_le_bytes(*word) ^ white), rest);
    }
    match bytes {
        [] => hash,
        rest => mix(
            hash,
            rest.iter().rfold(0, |word, &byte| (word << 8) | u32::from(byte ^ white as u8)),
        ),
    }
}

const fn of_planes(first: u32, second: u32) -> u32 {
    first ^ second.rotate_left(16)
}

/// A multiple of four, so that each strip is whole words.
#[inline(always)]
const fn strip_rows(panel_size: PanelSize) -> u16 {
    panel_size.height.div_ceil(4 * STRIPS as u16) * 4
}

/// The rows of each strip.
#[inline(always)]
pub(in crate::frame) fn strips(panel_size: PanelSize) -> impl Iterator<Item = Range<u16>> {
    let mut top = 0;
    core::iter::from_fn(move || {
        let rows = top..(top + strip_rows(panel_size)).min(panel_size.height);
        top = rows.end;
        (!rows.is_empty()).then_some(rows)
    })
}

/// Some rows of one plane of a whole picture.
#[inline(always)]
pub(in crate::frame) fn rows_of<'a, C: Color>(
    planes: &'a [u8],
    panel_size: PanelSize,
    plane: usize,
    rows: &Range<u16>,
) -> &'a [u8] {
    let row_len = panel_size.whole().columns() * C::DEPTH;
    let offset = |row: u16| (plane * usize::from(panel_size.height) + usize::from(row)) * row_len;
    planes.get(offset(rows.start)..offset(rows.end)).unwrap_or_default()
}

#[inline(always)]
pub(in crate::frame) fn hash_strip<C: Color>(
    planes: &[u8],
    panel_size: PanelSize,
    rows: &Range<u16>,
) -> u32 {
    let hash =
        |plane| mix_bytes(0, rows_of::<C>(planes, panel_size, plane, rows), pattern::<C>(0, plane));
    of_planes(hash(0), if C::PLANES == 2 { hash(1) } else { 0 })
}

impl Fingerprint {
    pub(crate) const WHITE: Self = Self(0);

    #[inline(always)]
    pub(in crate::frame) const fn and_strip(self, strip: u32) -> Self {
        // With the rotation of `mix`, a word in one strip could cancel the same word in the next.
        Self(scramble(self.0 ^ strip, 11))
    }

    pub(in crate::frame) fn of<C: Color>(planes: &[u8], panel_size: PanelSize) -> Self {
        strips(panel_size).fold(Self::WHITE, |sum, rows| {
            sum.and_strip(hash_strip::<C>(planes, panel_size, &rows))
        })
    }

    /// Identifies one window of a black-and-white picture, as version 1 of the resume state did a plane.
    pub(crate) fn of_window<P: Glass>(picture: &mut impl Source<P>, window: Window) -> Self {
        Self(hash_bytewise(picture, window, 0))
    }

    /// The fingerprint in version 1 of the resume state.
    pub(crate) fn of_version_1<P: Glass, S: Source<P>>(picture: &mut S) -> Self {
        let whole = picture.panel_size().whole();
        let second = if S::Stored::PLANES == 2 { hash_bytewise(picture, whole, 1) } else { 0 };
        Self(of_planes(hash_bytewise(picture, whole, 0), second))
    }
}

#[inline(never)]
fn hash_bytewise<P: Glass, S: Source<P>>(picture: &mut S, window: Window, plane: usize) -> u32 {
    let (white, mut hash, mut piece) = (pattern::<S::Stored>(0, plane), 0u32, [0; 16]);
    for row in window.top..window.bottom {
        for offset in (0..window.columns()).step_by(piece.len()) {
            let bytes = piece.get_mut(..(window.columns() - offset).min(16)).unwrap_or_default();
            picture.read(Place { window, plane, row, offset }, bytes);
            for byte in bytes {
                hash = (hash.rotate_left(5) ^ u32::from(*byte ^ white)).wrapping_mul(0x9e37_79b9);
            }
        }
    }
    hash
}

impl RedHash {
    const fn from_hash(hash: u32) -> Self {
        match NonZeroU32::new(hash) {
            Some(hash) => Self(hash),
            None => Self(NonZeroU32::MIN),
        }
    }

    /// As version 2 of the resume state holds it.
    pub(crate) fn shortened(self) -> u16 {
        ((self.0.get() >> 16) as u16).max(1)
    }

    pub(in crate::frame) fn of<C: Color>(planes: &[u8]) -> Self {
        Self::from_hash(mix_bytes(0, plane_of::<C>(planes, 1), 0))
    }
}

/// A hash of bytes that come in pieces of any length.
#[derive(Clone, Copy, Debug, Default)]
struct Lane {
    hash: u32,
    /// The start of a word.
    held: [u8; 4],
    len: u8,
}

impl Lane {
    #[inline(never)]
    fn add(&mut self, mut bytes: &[u8], white: u8) {
        while let [byte, rest @ ..] = bytes {
            if self.len == 0 && bytes.len() >= 4 {
                let words;
                (words, bytes) = bytes.split_at_checked(bytes.len() & !3).unwrap_or_default();
                self.hash = mix_bytes(self.hash, words, white);
                continue;
            }
            crate::bytes::put(&mut self.held, self.len.into(), &[byte ^ white]);
            (bytes, self.len) = (rest, self.len + 1);
            if self.len == 4 {
                *self = Self { hash: self.sum(), ..Self::default() };
            }
        }
    }

    const fn sum(self) -> u32 {
        if self.len == 0 { self.hash } else { mix(self.hash, u32::from_le_bytes(self.held)) }
    }
}

/// Gives the same hashes for a picture that comes a few rows at a time.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Hasher {
    strip: [Lane; 2],
    second_plane: Lane,
    sum: u32,
    /// The rows so far, and those of them in the present strip.
    rows: u16,
    rows_in_strip: u16,
}

impl Hasher {
    pub const fn rows(&self) -> u16 {
        self.rows
    }

    /// Adds whole rows, given as one plane after the other.
    #[inline(never)]
    pub fn add<C: Color>(&mut self, planes: &[u8], panel_size: PanelSize, count: u16) {
        let mut top = 0;
        while top < count {
            let rows = top..count.min(top + strip_rows(panel_size) - self.rows_in_strip);
            for plane in 0..C::PLANES {
                self.add_bytes::<C>(
                    plane,
                    rows_of::<C>(planes, PanelSize { height: count, ..panel_size }, plane, &rows),
                );
            }
            self.end_rows(panel_size, rows.end - top);
            top = rows.end;
        }
    }

    pub(in crate::frame) fn add_bytes<C: Color>(&mut self, plane: usize, bytes: &[u8]) {
        if let Some(lane) = self.strip.get_mut(plane) {
            lane.add(bytes, pattern::<C>(0, plane));
        }
        if plane == 1 {
            self.second_plane.add(bytes, 0);
        }
    }

    /// Takes no more rows than the present strip has left.
    pub(in crate::frame) fn end_rows(&mut self, panel_size: PanelSize, count: u16) {
        (self.rows, self.rows_in_strip) = (self.rows + count, self.rows_in_strip + count);
        if self.rows_in_strip == strip_rows(panel_size) || self.rows == panel_size.height {
            let [first, second] = core::mem::take(&mut self.strip);
            (self.sum, self.rows_in_strip) =
                (self.fingerprint().and_strip(of_planes(first.sum(), second.sum())).0, 0);
        }
    }

    pub const fn fingerprint(&self) -> Fingerprint {
        Fingerprint(self.sum)
    }

    pub const fn red_hash(&self) -> RedHash {
        RedHash::from_hash(self.second_plane.sum())
    }
}
