//! Turning a window of a picture into blocks of the bytes that the chip takes.

use crate::color::Layout;
use crate::controller::{Encoding, PlaneWrite};
use crate::frame::Glass;
use crate::frame::geometry::Window;
use crate::frame::picture::{Place, Source};

/// Large enough that a transaction's overhead is small, and small enough for the stack.
pub(super) const WHOLE_BLOCK: usize = 256;
/// Windows are small, and are written from deeper in the stack.
pub(super) const WINDOW_BLOCK: usize = 128;

/// The bytes of each plane that are expanded at a time.
const PIECE: usize = 16;

pub(super) struct Stream {
    place: Place,
    encoding: Encoding,
}

impl Stream {
    pub fn new(plane: PlaneWrite, window: Window) -> Self {
        Self {
            place: Place { window, plane: plane.source.into(), row: window.top, offset: 0 },
            encoding: plane.encoding,
        }
    }

    /// Fills the start of `block` and returns that part, which is empty at the window's end.
    pub fn next<'a, P: Glass, S: Source<P>>(
        &mut self,
        picture: &mut S,
        block: &'a mut [u8],
    ) -> &'a [u8] {
        let row_len = self.place.window.columns() * S::Stored::DEPTH;
        let mut filled = 0;
        while self.place.row < self.place.window.bottom {
            let Some(room @ [_, ..]) = block.get_mut(filled..) else { break };
            let rest_of_row = row_len - self.place.offset;
            let (read, written) = match self.encoding {
                Encoding::Expanded => {
                    let len = rest_of_row.min(room.len() / 4).min(PIECE);
                    expand(picture, self.place, len, room);
                    (len, len * 4)
                }
                encoding => {
                    let len = rest_of_row.min(room.len());
                    let out = room.get_mut(..len).unwrap_or_default();
                    match encoding {
                        Encoding::Ones => out.fill(0xff),
                        Encoding::Plain | Encoding::Inverted | Encoding::Contrary
                            if self.place.plane < S::Stored::PLANES =>
                        {
                            picture.read(self.place, out)
                        }
                        // A black-and-white picture has nothing in a second plane.
                        _ => out.fill(0),
                    }
                    if matches!(encoding, Encoding::Inverted | Encoding::Contrary) {
                        out.iter_mut().for_each(|byte| *byte = !*byte);
                    }
                    if S::Stored::PLANES == 2 && encoding == Encoding::Contrary {
                        whiten_red(picture, self.place, out);
                    }
                    (len, len)
                }
            };
            filled += written;
            self.place.offset += read;
            if self.place.offset == row_len {
                (self.place.row, self.place.offset) = (self.place.row + 1, 0);
            }
        }
        block.get(..filled).unwrap_or_default()
    }
}

fn whiten_red<P: Glass>(picture: &mut impl Source<P>, mut place: Place, out: &mut [u8]) {
    place.plane = 1;
    for bytes in out.chunks_mut(PIECE) {
        let mut reds = [0; PIECE];
        picture.read(place, reds.get_mut(..bytes.len()).unwrap_or_default());
        bytes.iter_mut().zip(reds).for_each(|(byte, red)| *byte |= red);
        place.offset += PIECE;
    }
}

/// Makes the 4-bit codes (0 black, 3 white, 4 red) from `len` bytes of each plane.
#[inline(never)]
fn expand<P: Glass, S: Source<P>>(picture: &mut S, place: Place, len: usize, out: &mut [u8]) {
    // Two pixels, by their two red bits and then their two white bits.
    const PAIRS: [u8; 16] = [
        0x00, 0x03, 0x30, 0x33, 0x04, 0x04, 0x34, 0x34, 0x40, 0x43, 0x40, 0x43, 0x44, 0x44, 0x44,
        0x44,
    ];
    let mut planes = [[0; PIECE]; 2];
    for (plane, bytes) in planes.iter_mut().enumerate().take(S::Stored::PLANES) {
        picture.read(Place { plane, ..place }, bytes.get_mut(..len).unwrap_or_default());
    }
    let [whites, reds] = planes;
    for ((white, red), out) in whites.into_iter().zip(reds).zip(out.chunks_exact_mut(4)).take(len) {
        for (byte, shift) in out.iter_mut().zip([6, 4, 2, 0]) {
            let index = (((red >> shift) & 3) << 2) | ((white >> shift) & 3);
            *byte = PAIRS.get(usize::from(index)).copied().unwrap_or_default();
        }
    }
}
