//! The RAM: two 1-bit planes, or the UC8159's one of two pixels a byte.

use core::ops::Range;
use std::vec::Vec;

use crate::sim::sheet::Sheet;

/// In pixels, in the order in which they are sent.
#[derive(Clone, Debug, Default)]
pub struct Region {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

#[derive(Debug)]
pub struct Ram {
    pub first: Vec<u8>,
    pub second: Vec<u8>,
    pub width: usize,
    pub height: usize,
    pixels_per_byte: usize,
    region: Region,
    writes_second: bool,
    /// Bytes written since the plane's command. Those past the region are dropped, which recorded drivers rely on.
    written: usize,
    is_filled: [bool; 2],
    /// Whether a refresh has followed the last write, so that the next one starts a new frame.
    pub is_shown: bool,
}

impl Ram {
    pub fn new(sheet: &Sheet, pixels_per_byte: usize) -> Self {
        let (width, height) = (sheet.sources, sheet.gates);
        let (first, second, region) = (Vec::new(), Vec::new(), Region::default());
        Self {
            first,
            second,
            width,
            height,
            pixels_per_byte,
            region,
            writes_second: false,
            written: 0,
            is_filled: [false; 2],
            is_shown: false,
        }
    }

    pub fn plane_len(&self) -> usize {
        self.width / self.pixels_per_byte * self.height
    }

    pub fn reset(&mut self) {
        self.is_filled = [false; 2];
    }

    /// Whether every plane has had a whole region's bytes.
    pub fn is_complete(&self) -> bool {
        self.is_filled == [true, self.pixels_per_byte == 8]
    }

    /// Returns the region's length in bytes.
    pub fn begin(&mut self, region: Region, writes_second: bool) -> usize {
        if core::mem::take(&mut self.is_shown) {
            self.reset();
        }
        (self.region, self.writes_second, self.written) = (region, writes_second, 0);
        self.region.columns.len() / self.pixels_per_byte * self.region.rows.len()
    }

    pub fn write(&mut self, value: u8) {
        let (row_len, rows) =
            (self.region.columns.len() / self.pixels_per_byte, self.region.rows.len());
        if self.written >= row_len * rows {
            return;
        }
        let column = self.region.columns.start / self.pixels_per_byte + self.written % row_len;
        let row = self.region.rows.start + self.written / row_len;
        self.written += 1;
        let [first_filled, second_filled] = &mut self.is_filled;
        let (plane, is_filled) = if self.writes_second {
            (&mut self.second, second_filled)
        } else {
            (&mut self.first, first_filled)
        };
        *is_filled = self.written >= row_len * rows;
        let stride = self.width / self.pixels_per_byte;
        if let (true, Some(byte)) = (column < stride, plane.get_mut(row * stride + column)) {
            *byte = value;
        }
    }

    /// A pixel's three bits, or its bit of the second plane and then that of the first.
    #[inline]
    pub fn value(&self, x: usize, y: usize) -> usize {
        let pixel = y * self.width + x;
        let byte = |plane: &[u8], index: usize| usize::from(plane.get(index).copied().unwrap_or(0));
        let bit = |plane| (byte(plane, pixel / 8) >> (7 - x % 8)) & 1;
        match self.pixels_per_byte {
            2 => (byte(&self.first, pixel / 2) >> (4 - x % 2 * 4)) & 7,
            _ => bit(&self.second) * 2 + bit(&self.first),
        }
    }
}
