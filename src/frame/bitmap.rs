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

    pub(super) const fn dimensions(&self) -> Size {
        self.size
    }

    /// The bytes from row `y` on.
    pub(super) const fn row(&self, y: u32) -> &'a [u8] {
        tail(self.bytes, self.size.width.div_ceil(8) as usize * y as usize)
    }

    /// At least 25 pixels of a row from column `x` on, the first in the top bit.
    #[inline(always)]
    pub(super) fn bits(row: &[u8], x: u32) -> u32 {
        let bytes = match *tail(row, x as usize >> 3) {
            [a, b, c, d, ..] => [a, b, c, d],
            ref end => [at(end, 0), at(end, 1), at(end, 2), 0],
        };
        u32::from_be_bytes(bytes) << (x & 7)
    }
}

impl OriginDimensions for Bitmap<'_> {
    fn size(&self) -> Size {
        self.size
    }
}
