//! Glyphs as bytes. embedded-graphics keeps a font's own private, so each is drawn once and kept.

use core::convert::Infallible;
use core::fmt;

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::TextRenderer;

use crate::frame::geometry::{Area, Rotation, View};

/// A slot starts with three bytes of its character and one of its state.
const HEAD: usize = 4;
const EMPTY: u8 = 0;
const DRAWN: u8 = 1;
/// The font's image has no such glyph, so not even its background is drawn.
const MISSING: u8 = 2;

/// `N` bytes of glyphs for [`Frame::draw_text`](crate::Frame::draw_text), in one font and rotation.
///
/// A glyph takes four bytes more than its rows do, each padded to whole bytes. The default holds
/// ASCII in `FONT_6X10`, and 4,224 bytes hold it in `FONT_10X20`. A cache that is too small, or is
/// used for several fonts in turn, gives the same pixels more slowly.
///
/// ```
/// use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
/// use embedded_graphics::{prelude::*, text::Text};
/// use epaper::{Frame, GlyphCache, Mono, panels::Depg0213Bn};
///
/// # let mut buffer = vec![0; Frame::<Depg0213Bn>::LEN];
/// # let mut frame = Frame::<Depg0213Bn>::new(&mut buffer).unwrap();
/// let mut glyphs: GlyphCache = GlyphCache::new();
/// let text = Text::new("21.4 C", Point::new(4, 12), MonoTextStyle::new(&FONT_6X10, Mono::Black));
/// frame.draw_text(&text, &mut glyphs);
/// ```
pub struct GlyphCache<'f, const N: usize = 1536> {
    font: Option<&'f MonoFont<'f>>,
    /// Of one glyph, as it lies on the glass.
    view: View,
    slot_len: usize,
    slots: usize,
    bytes: [u8; N],
}

impl<'f, const N: usize> GlyphCache<'f, N> {
    /// An empty cache. Name its type, as `GlyphCache` or `GlyphCache<4224>`, since Rust does not
    /// infer a default size.
    pub const fn new() -> Self {
        let view = View { width: 0, height: 0, rotation: Rotation::Deg0 };
        Self { font: None, view, slot_len: 0, slots: 0, bytes: [EMPTY; N] }
    }

    /// Returns whether a glyph of the font fits.
    pub(super) fn prepare(&mut self, font: &'f MonoFont<'f>, rotation: Rotation) -> bool {
        if self.font.is_none_or(|kept| !core::ptr::eq(kept, font)) || self.view.rotation != rotation
        {
            // A side that does not fit counts as none.
            let side = |side: u32| u16::try_from(side).unwrap_or(0);
            let (width, height) =
                (side(font.character_size.width), side(font.character_size.height));
            let Size { width, height } = View { width, height, rotation }.size();
            self.view = View { width: width as u16, height: height as u16, rotation };
            self.slot_len = HEAD + (width.div_ceil(8) * height) as usize;
            self.slots = if self.slot_len == HEAD { 0 } else { N / self.slot_len };
            self.font = Some(font);
            self.bytes.fill(EMPTY);
        }
        self.slots != 0
    }

    /// The glyph as it lies on the glass: each column of eight pixels, from top to bottom.
    #[inline(always)]
    pub(super) fn glyph(&mut self, character: char) -> Option<&[u8]> {
        let number = (character as usize).wrapping_sub(' ' as usize);
        let index = if number < self.slots { number } else { number.checked_rem(self.slots)? };
        let slot = self.bytes.get_mut(index * self.slot_len..(index + 1) * self.slot_len)?;
        let ([a, b, c, state], bits) = slot.split_first_chunk_mut::<HEAD>()?;
        if *state == EMPTY || u32::from_le_bytes([*a, *b, *c, 0]) != character as u32 {
            [*a, *b, *c, _] = (character as u32).to_le_bytes();
            *state = Self::capture(self.font?, character, self.view, bits);
        }
        (*state == DRAWN).then_some(bits)
    }

    // As a free function it would compile embedded-graphics' iterators into this crate, which keeps
    // firmware from inlining them as well, and slows all its other text.
    #[cold]
    #[inline(never)]
    fn capture(font: &MonoFont<'_>, character: char, view: View, bits: &mut [u8]) -> u8 {
        let mut style = MonoTextStyle::new(font, BinaryColor::On);
        style.background_color = Some(BinaryColor::Off);
        bits.fill(0);
        let mut slot = Slot { bits, view, state: MISSING };
        let Ok(_) = style.draw_string(
            character.encode_utf8(&mut [0; 4]),
            Point::zero(),
            Baseline::Top,
            &mut slot,
        );
        slot.state
    }
}

struct Slot<'a> {
    bits: &'a mut [u8],
    view: View,
    state: u8,
}

impl OriginDimensions for Slot<'_> {
    fn size(&self) -> Size {
        self.view.size()
    }
}

impl DrawTarget for Slot<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            self.state = DRAWN;
            if color.is_on() {
                let Area { left, top, .. } = self.view.to_glass(Area::pixel(point));
                let index = (left >> 3) * i32::from(self.view.height) + top;
                if let Some(byte) = self.bits.get_mut(index as usize) {
                    *byte |= 0x80 >> (left & 7);
                }
            }
        }
        Ok(())
    }
}

impl<const N: usize> Default for GlyphCache<'_, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> fmt::Debug for GlyphCache<'_, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GlyphCache").field("slots", &self.slots).finish_non_exhaustive()
    }
}
