//! One row of a picture.

use core::marker::PhantomData;

use super::changes::fingerprint::{Fingerprint, RedHash};
use super::draw::canvas::Canvas;
use super::geometry::{PanelSize, Rotation, Window};
use super::picture::{Place, Source};
use super::{Glass, panel_size_or};
use crate::color::Color;
use crate::input::{InputError, require_length};

/// Packs exactly one row of colours into a buffer of a row's length.
pub(crate) fn pack<C: Color>(
    buffer: &mut [u8],
    panel_size: PanelSize,
    mut colors: impl Iterator<Item = C>,
) -> Result<(), InputError> {
    let row = PanelSize { height: 1, ..panel_size };
    let (mut canvas, mut count) =
        (Canvas::new(buffer, (), row.view(Rotation::Deg0), row.whole()), 0);
    canvas.whiten();
    canvas.fill_contiguous(&canvas.clip().rectangle(), colors.by_ref().inspect(|_| count += 1));
    // One more tells that there are too many, and the iterator may never end.
    let surplus = count == panel_size.width.into() && colors.next().is_some();
    require_length(panel_size.width.into(), count + usize::from(surplus))
}

/// Stands for a picture in which each row is this one.
pub(crate) struct Row<'a, P, C> {
    bytes: &'a [u8],
    panel_size: PanelSize,
    kind: PhantomData<fn() -> (P, C)>,
}

impl<'a, P, C> Row<'a, P, C> {
    pub const fn new(bytes: &'a [u8], panel_size: PanelSize) -> Self {
        Self { bytes, panel_size, kind: PhantomData }
    }
}

impl<P: Glass, C: Color> Source<P> for Row<'_, P, C> {
    type Stored = C;

    fn panel_size(&self) -> PanelSize {
        panel_size_or::<P>(self.panel_size)
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        place.copy::<C>(
            self.bytes,
            Window { top: place.row, bottom: place.row + 1, ..self.panel_size().whole() },
            out,
        );
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        None
    }

    fn red_hash(&mut self) -> RedHash {
        RedHash::of::<C>(self.bytes)
    }
}
