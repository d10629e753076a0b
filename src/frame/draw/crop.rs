//! Passing over the colours of a `fill_contiguous` that fall outside the target.

use embedded_graphics_core::primitives::Rectangle;

use crate::frame::geometry::Area;

/// The visible part of a rectangle, and how many colours lie before it and between its rows.
pub(crate) struct Crop {
    pub visible: Area,
    pub before: u64,
    pub between: u32,
}

impl Crop {
    #[inline]
    pub fn new(area: &Rectangle, clip: Area) -> Option<Self> {
        let visible = Area::of(area).overlap(clip)?;
        let rows_above = visible.top.abs_diff(area.top_left.y);
        let mut before = u64::from(visible.left.abs_diff(area.top_left.x));
        // A 64-bit product is a library call on small cores, and most shapes start on screen.
        if rows_above != 0 {
            before += u64::from(rows_above) * u64::from(area.size.width);
        }
        Some(Self { visible, before, between: area.size.width - visible.width() })
    }
}

/// Drops `count` colours through `nth`, which many iterators do in constant time.
/// Returns `None` if they ran out.
#[inline]
pub(crate) fn skip(colors: &mut impl Iterator, mut count: u64) -> Option<()> {
    while count != 0 {
        let chunk = usize::try_from(count).unwrap_or(usize::MAX);
        colors.nth(chunk - 1)?;
        count -= chunk as u64;
    }
    Some(())
}
