//! One row of a picture.

use core::marker::PhantomData;

use super::changes::fingerprint::{Accent, Fingerprint};
use super::draw::canvas::Canvas;
use super::geometry::{Dots, Rotation, Window};
use super::picture::{Place, Source};
use super::{Glass, dots_or};
use crate::color::Color;
use crate::input::{InputError, require_length};

/// Packs exactly one row of colours into a buffer of a row's length.
pub(crate) fn pack<C: Color>(
    buffer: &mut [u8],
    dots: Dots,
    mut colors: impl Iterator<Item = C>,
) -> Result<(), InputError> {
    let row = Dots { height: 1, ..dots };
    let (mut canvas, mut count) =
        (Canvas::new(buffer, (), row.view(Rotation::Deg0), row.whole()), 0);
    canvas.whiten();
    canvas.fill_contiguous(&canvas.clip().rectangle(), colors.by_ref().inspect(|_| count += 1));
    // One more tells that there are too many, and the iterator may never end.
    let surplus = count == dots.width.into() && colors.next().is_some();
    require_length(dots.width.into(), count + usize::from(surplus))
}

/// Stands for a picture in which each row is this one.
pub(crate) struct Row<'a, P, C> {
    bytes: &'a [u8],
    dots: Dots,
    kind: PhantomData<fn() -> (P, C)>,
}

impl<'a, P, C> Row<'a, P, C> {
    pub const fn new(bytes: &'a [u8], dots: Dots) -> Self {
        Self { bytes, dots, kind: PhantomData }
    }
}

impl<P: Glass, C: Color> Source<P> for Row<'_, P, C> {
    type Stored = C;

    fn dots(&self) -> Dots {
        dots_or::<P>(self.dots)
    }

    fn read(&mut self, place: Place, out: &mut [u8]) {
        place.copy::<C>(
            self.bytes,
            Window { top: place.row, bottom: place.row + 1, ..self.dots().whole() },
            out,
        );
    }

    fn fingerprint(&mut self) -> Option<Fingerprint> {
        None
    }

    fn accent(&mut self) -> Accent {
        Accent::of::<C>(self.bytes)
    }
}
