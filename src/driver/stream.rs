//! Turning a window of a picture into blocks of the bytes that the chip takes.

use crate::color::{ColorKind, Layout};
use crate::controller::{Encoding, PlaneWrite, Reshaping};
use crate::frame::Glass;
use crate::frame::geometry::Window;
use crate::frame::picture::{Place, Source};
use crate::panels::Drivable;

/// Large enough that a transaction's overhead is small, and small enough for the stack.
pub(super) const WHOLE_BLOCK: usize = 256;
/// Windows are small, and are written from deeper in the stack.
pub(super) const WINDOW_BLOCK: usize = 128;

/// The bytes of each plane that are converted at a time.
const PIECE: usize = 32;

/// A whole plane of the picture, if it is in RAM just as the chip takes it.
#[inline]
pub(super) fn verbatim<'a, P: Glass, S: Source<P>>(
    picture: &'a S,
    plane: &PlaneWrite,
    reshaping: Reshaping,
) -> Option<&'a [u8]> {
    let bytes = picture.plane(plane.source.into())?;
    let is_verbatim = match plane.encoding {
        Encoding::Plain if has_red::<P, S>() && plane.source == 0 => {
            bytes.iter().zip(picture.plane(1)?).all(|(white, red)| red & !white == 0)
        }
        Encoding::Plain => usize::from(plane.source) < S::Stored::PLANES,
        Encoding::TwoBits | Encoding::FourBits => {
            S::Stored::DEPTH > 1 && reshaping == Reshaping::default()
        }
        _ => false,
    };
    is_verbatim.then_some(bytes)
}

pub(super) const fn has_red<P: Glass, S: Source<P>>() -> bool {
    matches!(S::Stored::KIND, ColorKind::TriColor)
}

pub(super) struct Stream {
    place: Place,
    encoding: Encoding,
    reshaping: Reshaping,
}

impl Stream {
    pub fn new(plane: PlaneWrite, window: Window, reshaping: Reshaping) -> Self {
        Self {
            place: Place { window, plane: plane.source.into(), row: window.top, offset: 0 },
            encoding: plane.encoding,
            reshaping,
        }
    }

    /// Fills the start of `block` and returns that part, which is empty at the window's end.
    pub fn next<'a, P: Drivable, S: Source<P>>(
        &mut self,
        picture: &mut S,
        block: &'a mut [u8],
    ) -> &'a [u8] {
        let Self { place: Place { window, .. }, encoding, reshaping, .. } = *self;
        let growth = match (S::Stored::DEPTH, encoding) {
            _ if const { matches!(P::FIXED_DATA, Some(panel) if !panel.has_wide_pixels()) } => 1,
            (1, Encoding::Expanded | Encoding::FourBits) => 4,
            (1, Encoding::TwoBits) => 2,
            _ => 1,
        };
        let trim = usize::from(reshaping.trim);
        let (unread, unsent) = if growth == 1 { (trim, 0) } else { (0, trim) };
        let (row_len, mut filled) = (window.columns() * S::Stored::DEPTH - unread, 0);
        while self.place.row < window.bottom {
            let room = block.get_mut(filled..).unwrap_or_default();
            let fitting =
                if growth == 1 { room.len() } else { (room.len() >> (growth / 2)).min(PIECE) };
            let len = (row_len - self.place.offset).min(fitting);
            let Some(out @ [_, ..]) = room.get_mut(..len * growth) else { break };
            let row = if reshaping.is_upside_down {
                window.bottom - 1 - self.place.row
            } else {
                self.place.row
            };
            let place = Place { row, ..self.place };
            match growth {
                1 => copy(picture, place, encoding, out),
                _ => widen(picture, place, encoding, len, out),
            }
            (filled, self.place.offset) = (filled + out.len(), self.place.offset + len);
            if self.place.offset == row_len {
                (filled, self.place.row, self.place.offset) =
                    (filled - unsent, self.place.row + 1, 0);
            }
        }
        block.get(..filled).unwrap_or_default()
    }
}

#[inline]
fn copy<P: Drivable, S: Source<P>>(
    picture: &mut S,
    place: Place,
    encoding: Encoding,
    out: &mut [u8],
) {
    match encoding {
        Encoding::Ones => return out.fill(0xff),
        Encoding::Zeros => return out.fill(0),
        // A black-and-white picture has nothing in a second plane.
        _ if place.plane >= S::Stored::PLANES => out.fill(0),
        _ => picture.read(place, out),
    }
    let invert = |bytes: &mut [u8]| bytes.iter_mut().for_each(|byte| *byte = !*byte);
    if encoding == Encoding::Contrary {
        invert(out);
    }
    if has_red::<P, S>() && place.plane == 0 {
        whiten_red(picture, place, out);
    }
    if encoding == Encoding::Inverted {
        invert(out);
    }
}

/// Packed bytes may have a red pixel black in the first plane, for which some waveforms have no table.
#[inline(never)]
fn whiten_red<P: Glass>(picture: &mut impl Source<P>, mut place: Place, out: &mut [u8]) {
    place.plane = 1;
    for bytes in out.chunks_mut(PIECE) {
        let mut reds = [0; PIECE];
        picture.read(place, reds.get_mut(..bytes.len()).unwrap_or_default());
        bytes.iter_mut().zip(reds).for_each(|(byte, red)| *byte |= red);
        place.offset += PIECE;
    }
}

/// The UC8159's codes of four pixels, by their bits in the first plane and then in the second.
const CODES: [[u8; 2]; 256] = {
    let (mut table, mut index) = ([[0; 2]; 256], 0);
    while let Some((_, [codes, ..])) = table.split_at_mut_checked(index) {
        let (white, red) = (index as u8 >> 4, index as u8 & 15);
        // White is 3 and red is 4.
        *codes = ((spread(white & !red, 4) * 3) | (spread(red, 4) << 2)).to_be_bytes();
        index += 1;
    }
    table
};

/// Makes each bit the lowest of a pixel of `depth` bits, for as many as fit.
const fn spread(bits: u8, depth: u32) -> u16 {
    let (mut pixels, mut bit) = (0, 0);
    while bit * depth < u16::BITS {
        pixels |= ((bits >> bit) as u16 & 1) << (bit * depth);
        bit += 1;
    }
    pixels
}

/// Makes pixels of two or four bits from `len` bytes of each 1-bit plane.
#[inline(never)]
fn widen<P: Glass, S: Source<P>>(
    picture: &mut S,
    place: Place,
    encoding: Encoding,
    len: usize,
    out: &mut [u8],
) {
    let start = usize::from(place.row) * picture.panel_size().whole().columns()
        + usize::from(place.window.left)
        + place.offset;
    let in_ram = |plane| picture.plane(plane)?.get(start..start + len);
    if let (Encoding::Expanded, Some(whites), Some(reds)) = (encoding, in_ram(0), in_ram(1)) {
        return expand(whites, reds, out);
    }
    let mut planes = [[0; PIECE]; 2];
    for (plane, bytes) in planes.iter_mut().enumerate().take(S::Stored::PLANES) {
        picture.read(Place { plane, ..place }, bytes.get_mut(..len).unwrap_or_default());
    }
    let [whites, reds] = &planes;
    if S::Stored::PLANES == 2 || encoding == Encoding::Expanded {
        return expand(whites, reds, out);
    }
    // On a colour chip, white is 1 and black is 0.
    let depth = if encoding == Encoding::TwoBits { 2 } else { 4 };
    for (white, out) in whites.iter().zip(out.chunks_exact_mut(depth as usize)) {
        let halves = [spread(white >> 4, depth).to_be_bytes(), spread(*white, depth).to_be_bytes()];
        out.iter_mut()
            .rev()
            .zip(halves.as_flattened().iter().rev())
            .for_each(|(out, byte)| *out = *byte);
    }
}

#[inline(never)]
fn expand(whites: &[u8], reds: &[u8], out: &mut [u8]) {
    let codes = |index: u8| CODES.get(usize::from(index)).unwrap_or(&[0; 2]);
    for ((white, red), out) in whites.iter().zip(reds).zip(out.chunks_exact_mut(4)) {
        if let [a, b, c, d] = out {
            [*a, *b] = *codes((white & 0xf0) | (red >> 4));
            [*c, *d] = *codes((white << 4) | (red & 0x0f));
        }
    }
}
