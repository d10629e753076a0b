//! Error diffusion: what each pixel's ink gets wrong is passed on to the pixels after it.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use super::adapter::{self, Method, dithering_target};
use super::gamut::Gamut;
use super::pack::{Inks, most_in_group, pack, require_packed};
use super::{
    ColorGlass, Palette, RealInks, Residue, Shade, channels, default_gamut, nth, pure, shares,
};
use crate::frame::geometry::Area;
use crate::input::{InputError, require_room};

/// Dithers colours of type `S` by Floyd-Steinberg error diffusion, which suits photographs.
///
/// Pixels must arrive row by row from left to right, as images and filled shapes send them; the
/// rows may run down or up. A pixel out of that order gets the nearest colour.
#[derive(Debug)]
pub struct Diffusion<'a, D, S = Rgb888> {
    target: &'a mut D,
    method: FloydSteinberg<'a>,
    source: PhantomData<S>,
}

/// One column of a diffusion's row buffer: the error that a row passes to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Carry {
    /// In sixteenths, or whole for a row that [`DiffusedRows`] has just made.
    error: [i16; 3],
    /// The low bits of the row that left it, so that it only reaches a neighbour.
    row: i16,
}

impl Carry {
    /// The value to fill a new buffer with.
    pub const ZERO: Self = Self { error: [0; 3], row: 0 };
}

impl<'a, D: DrawTarget<Color: Palette>, S> Diffusion<'a, D, S> {
    /// Wraps a frame, a band or any other target with a [`Palette`].
    ///
    /// # Errors
    /// [`InputError::TooShort`] if `row` is shorter than the target is wide.
    pub fn new(target: &'a mut D, row: &'a mut [Carry]) -> Result<Self, InputError> {
        let Rectangle { top_left, size } = target.bounding_box();
        let row = require_room(row, size.width as usize)?;
        row.fill(Carry::ZERO);
        let method =
            FloydSteinberg { row, gamut: None, left: top_left.x, next: top_left, error: [0; 3] };
        Ok(Self { target, method, source: PhantomData })
    }
}

dithering_target!(Diffusion);

/// Gives the pixels of [`Diffusion`] for whole rows, each of which it needs only once.
///
/// ```
/// use embedded_graphics::pixelcolor::Rgb888;
/// use epaper::{SpectraColor, dither::{Carry, DiffusedRows}};
///
/// let mut carries = [Carry::ZERO; 800];
/// let mut rows = DiffusedRows::<SpectraColor>::new(&mut carries);
/// let sky = [Rgb888::new(90, 140, 220); 800];
/// assert!(rows.next_row(&sky)?.any(|ink| ink == SpectraColor::Blue));
/// # Ok::<(), epaper::InputError>(())
/// ```
#[derive(Debug)]
pub struct DiffusedRows<'a, C> {
    carries: &'a mut [Carry],
    gamut: Option<&'a Gamut>,
    color: PhantomData<C>,
}

impl<'a, C: Palette> DiffusedRows<'a, C> {
    /// Starts a picture whose rows are no longer than `carries`.
    pub fn new(carries: &'a mut [Carry]) -> Self {
        carries.fill(Carry::ZERO);
        Self { carries, gamut: None, color: PhantomData }
    }

    /// Replaces the default look of the inks.
    #[must_use]
    pub fn with_inks(self, inks: &'a RealInks<C>) -> Self
    where
        C: ColorGlass,
    {
        Self { gamut: Some(&inks.gamut), ..self }
    }

    /// Dithers the next row.
    ///
    /// # Errors
    /// [`InputError::TooShort`] if the row is longer than the buffer.
    #[inline]
    pub fn next_row<S: Shade>(&mut self, row: &[S]) -> Result<impl Iterator<Item = C>, InputError> {
        let (gamut, mut left) = (self.gamut, [0; 3]);
        Ok(Finished(
            row.iter()
                .zip(self.pass_down(row.len())?)
                .map(move |(&color, carry)| step(gamut, color, &mut left, carry)),
        ))
    }

    /// Turns the errors of the last row into what each column of the next one gets of them.
    #[inline(never)]
    fn pass_down(&mut self, len: usize) -> Result<&mut [Carry], InputError> {
        let carries = require_room(self.carries, len)?;
        for channel in 0..channels::<C>() {
            let mut errors = carries.iter_mut().filter_map(|carry| carry.error.get_mut(channel));
            let Some(mut own) = errors.next() else { break };
            let mut before = 0;
            for after in errors {
                before = core::mem::replace(own, weighted(before, *own, *after));
                own = after;
            }
            *own = weighted(before, *own, 0);
        }
        Ok(carries)
    }

    /// Dithers the next row into its [packed](crate::manual::formats) bytes, one plane's after the
    /// other's, as for [`Rows::push_packed`](crate::Rows) or a row of a frame with one plane.
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless `out` is as long as the packed row, and
    /// [`InputError::TooShort`] if the row is longer than the buffer.
    #[inline(never)]
    pub fn pack_row<S: Shade>(&mut self, row: &[S], out: &mut [u8]) -> Result<(), InputError> {
        require_packed::<C>(row.len(), out.len())?;
        let (gamut, mut left) = (self.gamut, [0; 3]);
        let mut carries = self.pass_down(row.len())?.chunks_mut(most_in_group::<C>());
        pack::<C, S>(row, out, most_in_group::<C>(), |pixels| {
            diffuse::<C>(gamut, pixels, &mut left, carries.next().unwrap_or_default())
        });
        Ok(())
    }
}

/// It wraps only if a row's iterator was leaked.
#[inline(always)]
const fn weighted(before: i16, own: i16, after: i16) -> i16 {
    (before as i32 + 5 * own as i32 + 3 * after as i32) as i16
}

/// Runs to its end when dropped, since a pixel that is clipped passes its error on too.
struct Finished<I: Iterator>(I);

impl<I: Iterator> Iterator for Finished<I> {
    type Item = I::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }
}

impl<I: Iterator> Drop for Finished<I> {
    fn drop(&mut self) {
        self.0.by_ref().for_each(drop);
    }
}

// A small core has registers for this loop alone.
#[inline(never)]
fn diffuse<C: Palette>(
    gamut: Option<&Gamut>,
    pixels: &[impl Shade],
    left: &mut Residue,
    carries: &mut [Carry],
) -> Inks {
    let (mut inks, mut error) = (Inks::default(), *left);
    for (&color, carry) in pixels.iter().zip(carries) {
        inks = inks.push::<C>(step(gamut, color, &mut error, carry));
    }
    *left = error;
    inks
}

/// Chooses one pixel. `left` is the error of the pixel before it, and then its own. `carry` is what
/// it gets from above, and then its own error too.
#[inline(always)]
fn step<C: Palette>(
    gamut: Option<&Gamut>,
    color: impl Shade,
    left: &mut Residue,
    carry: &mut Carry,
) -> C {
    let sum = |above: i16, left: i32| (i32::from(above) + 7 * left + 8) >> 4;
    let carried =
        [sum(carry.error[0], left[0]), sum(carry.error[1], left[1]), sum(carry.error[2], left[2])];
    let (chosen, error) = if !C::KIND.is_multi() {
        shares::diffused(color, carried)
    } else if let Some(pure) = pure(color.into()) {
        (pure, [0; 3])
    } else {
        let (index, error) =
            gamut.unwrap_or(default_gamut::<C>()).mix(color.into()).diffused(carried);
        (nth(index.into()), error)
    };
    set::<C>(carry, [0; 3], 1, error);
    *left = error;
    chosen
}

/// Stores `sum + weight * error` in the channels that the palette has.
#[inline(always)]
fn set<C: Palette>(carry: &mut Carry, sum: Residue, weight: i32, error: Residue) {
    carry.error[0] = (sum[0] + weight * error[0]) as i16;
    if channels::<C>() > 1 {
        carry.error[1] = (sum[1] + weight * error[1]) as i16;
    }
    if channels::<C>() > 2 {
        carry.error[2] = (sum[2] + weight * error[2]) as i16;
    }
}

#[derive(Debug)]
struct FloydSteinberg<'a> {
    row: &'a mut [Carry],
    gamut: Option<&'a Gamut>,
    left: i32,
    /// The pixel after the previous one, and the error of that previous one.
    next: Point,
    error: Residue,
}

impl<'a> Method<'a> for FloydSteinberg<'a> {
    const NEEDS_EVERY_PIXEL: bool = true;

    fn set_gamut(&mut self, gamut: &'a Gamut) {
        self.gamut = Some(gamut);
    }

    #[inline(never)]
    fn dither<C: Palette>(&mut self, point: Point, color: Rgb888) -> Option<C> {
        let column = usize::try_from(point.x.checked_sub(self.left)?).ok()?;
        let (before, [carry, ..]) = self.row.split_at_mut_checked(column)? else { return None };
        if carry.row.wrapping_sub(point.y as i16).unsigned_abs() != 1 {
            *carry = Carry::ZERO;
        }
        carry.row = point.y as i16;
        let mut behind = before.last_mut();
        if point != self.next {
            (self.error, behind) = ([0; 3], None);
        }
        self.next = Point::new(point.x.wrapping_add(1), point.y);
        let left = self.error;
        let chosen = step(self.gamut, color, &mut self.error, carry);
        set::<C>(carry, left, 5, self.error);
        if let Some(behind @ &mut Carry { error: [first, second, third], .. }) = behind {
            set::<C>(behind, [first.into(), second.into(), third.into()], 3, self.error);
        }
        Some(chosen)
    }
}
