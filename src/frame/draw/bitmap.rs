//! 1-bit pictures for `blit`.

use embedded_graphics_core::geometry::{OriginDimensions, Size};

use crate::bytes::{at, tail};
use crate::input::{InputError, const_try, require_length};

/// A packed 1-bit picture for [`Frame::blit`](crate::Frame::blit), such as an icon or a QR code.
///
/// The layout is that of a 1-bit `ImageRaw`: rows from the top, the leftmost pixel in a byte's top
/// bit, and each row padded to whole bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bitmap<'a> {
    bytes: &'a [u8],
    size: Size,
}

impl<'a> Bitmap<'a> {
    /// Wraps the bytes of a picture of this size.
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless there are `width.div_ceil(8) * height` bytes.
    pub const fn new(bytes: &'a [u8], size: Size) -> Result<Self, InputError> {
        let expected = (size.width.div_ceil(8) as usize).saturating_mul(size.height as usize);
        const_try!(require_length(expected, bytes.len()));
        Ok(Self { bytes, size })
    }

    pub(in crate::frame) const fn dimensions(&self) -> Size {
        self.size
    }

    /// Fills `runs` with at least 25 pixels from column `x` of each row from `y` on, the first in
    /// the top bit, and turns over the bits of `flip`.
    #[inline(never)]
    pub(in crate::frame) fn read(&self, x: u32, y: u32, flip: u32, runs: &mut [u32]) {
        let stride = self.size.width.div_ceil(8) as usize;
        let mut rest = tail(self.bytes, stride * y as usize + (x as usize >> 3));
        for run in runs {
            let bytes = match *rest {
                [a, b, c, d, ..] => u32::from_be_bytes([a, b, c, d]),
                _ => u32::from_be_bytes([at(rest, 0), at(rest, 1), at(rest, 2), 0]),
            };
            *run = (bytes << (x & 7)) ^ flip;
            let Some(next_row) = rest.get(stride..) else { return };
            rest = next_row;
        }
    }
}

impl OriginDimensions for Bitmap<'_> {
    fn size(&self) -> Size {
        self.size
    }
}
