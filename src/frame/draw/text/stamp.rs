//! Copying a glyph that is already turned, as the panel lies, into its planes.

use crate::color::{Color, pattern};
use crate::frame::draw::canvas::{Canvas, History};
use crate::frame::draw::plane::{merge, put_pixel};
use crate::frame::geometry::Area;

/// Some bits of each byte in a glyph's column, on their way into one column of a plane.
struct Lane {
    index: usize,
    stride: usize,
    /// The rotation that brings a glyph's byte into place.
    turn: u32,
    mask: u8,
}

impl Lane {
    #[inline(always)]
    fn each(&self, plane: &mut [u8], column: &[u8], write: impl Fn(&mut u8, u8)) {
        let mut index = self.index;
        for &bits in column {
            let Some(byte) = plane.get_mut(index) else { return };
            write(byte, u32::from(bits).rotate_right(self.turn) as u8);
            index += self.stride;
        }
    }

    #[inline(never)]
    fn transparent<const IS_SET: bool>(&self, plane: &mut [u8], column: &[u8]) {
        let mask = self.mask;
        self.each(plane, column, |byte, bits| {
            if IS_SET { *byte |= bits & mask } else { *byte &= !(bits & mask) }
        });
    }

    #[inline(never)]
    fn opaque<const IS_SET: bool>(&self, plane: &mut [u8], column: &[u8]) {
        let mask = self.mask;
        self.each(plane, column, |byte, bits| merge(byte, if IS_SET { bits } else { !bits }, mask));
    }

    #[inline(never)]
    fn solid<const IS_SET: bool>(&self, plane: &mut [u8], column: &[u8]) {
        let mask = self.mask;
        self.each(plane, column, |byte, _| if IS_SET { *byte |= mask } else { *byte &= !mask });
    }

    #[inline(always)]
    fn writer(ink: u8, paper: Option<u8>) -> fn(&Self, &mut [u8], &[u8]) {
        match (ink, paper) {
            (0, None) => Self::transparent::<false>,
            (_, None) => Self::transparent::<true>,
            (0, Some(0)) => Self::solid::<false>,
            (0, Some(_)) => Self::opaque::<false>,
            (_, Some(0)) => Self::opaque::<true>,
            (_, Some(_)) => Self::solid::<true>,
        }
    }
}

impl<B: AsRef<[u8]> + AsMut<[u8]>, C: Color, H: History> Canvas<B, C, H> {
    /// The same as [`stamp`](Self::stamp) for one plane with several bits a pixel.
    #[inline(never)]
    pub(super) fn stamp_codes(
        &mut self,
        glyph: &[u8],
        place: Area,
        seen: Area,
        ink: C,
        paper: Option<C>,
    ) {
        if let Some(paper) = paper {
            self.fill_solid(&seen.rectangle(), paper);
        }
        let (view, window, ink) = (self.view(), self.window(), pattern::<C>(ink.ink(), 0));
        let (place, seen) = (view.to_glass(place), view.to_glass(seen));
        let (plane, stride) = (self.plane(0), window.columns() as i32 * 8);
        let (height, skipped) = (place.height() as usize, (seen.top - place.top) as usize);
        let (mut start, mut left) = (skipped, place.left);
        while left < seen.right {
            let (before, within) = ((seen.left - left).clamp(0, 8), (seen.right - left).min(8));
            let mask = ((0xff >> before) & (0xff00u32 >> within)) as u8;
            let mut row =
                (seen.top - i32::from(window.top)) * stride + left - i32::from(window.left) * 8;
            for bits in glyph.get(start..start + seen.height() as usize).unwrap_or_default() {
                let (mut bits, mut pixel) = (bits & mask, row);
                while bits != 0 {
                    if bits & 0x80 != 0 {
                        put_pixel(plane, pixel as usize * C::DEPTH, C::DEPTH, ink);
                    }
                    (bits, pixel) = (bits << 1, pixel + 1);
                }
                row += stride;
            }
            (start, left) = (start + height, left + 8);
        }
    }

    /// Draws the part `seen` of a glyph that lies at `place`, into planes with one bit a pixel.
    #[inline(never)]
    pub(super) fn stamp(
        &mut self,
        glyph: &[u8],
        place: Area,
        seen: Area,
        ink: C,
        paper: Option<C>,
    ) {
        let (view, window) = (self.view(), self.window());
        let is_whole = place == seen;
        let place = view.to_glass(place);
        let seen = if is_whole { place } else { view.to_glass(seen) };
        let (stride, height) = (window.columns(), place.height() as usize);
        let row = (seen.top - i32::from(window.top)) as usize * stride;
        let (shift, skipped) = (place.left as u32 & 7, (seen.top - place.top) as usize);
        for plane in 0..C::PLANES {
            let write = Lane::writer(
                pattern::<C>(ink.ink(), plane),
                paper.map(|paper| pattern::<C>(paper.ink(), plane)),
            );
            let (bytes, mut start, mut left) = (self.plane(plane), skipped, place.left);
            while left < seen.right {
                let column = glyph.get(start..start + seen.height() as usize).unwrap_or_default();
                let (before, within) = ((seen.left - left).clamp(0, 8), (seen.right - left).min(8));
                // The column's pixels straddle two bytes of the plane.
                let mask = ((0xff >> before) & (0xff00u32 >> within)) << 8 >> shift;
                let index =
                    row.wrapping_add_signed(((left >> 3) - i32::from(window.left)) as isize);
                if mask >> 8 != 0 {
                    write(
                        &Lane { index, stride, turn: shift, mask: (mask >> 8) as u8 },
                        bytes,
                        column,
                    );
                }
                if mask as u8 != 0 {
                    write(
                        &Lane {
                            index: index.wrapping_add(1),
                            stride,
                            turn: shift + 24,
                            mask: mask as u8,
                        },
                        bytes,
                        column,
                    );
                }
                (start, left) = (start + height, left + 8);
            }
        }
    }
}
