//! Error diffusion.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use super::adapter::{self, dithering_target};
use super::{Palette, RED, exact, mix_for, shade_step};
use crate::color::{Mix, TriColor};
use crate::frame::geometry::Area;
use crate::input::InputError;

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

/// One column of [`Diffusion`]'s row buffer: the error that a row passes to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Carry {
    /// In sixteenths.
    error: Mix,
    /// The low bits of the row that left it, so that it only reaches a neighbour.
    row: i16,
}

impl Carry {
    /// The value to fill a new buffer with.
    pub const ZERO: Self = Self { error: Mix { white: 0, red: 0 }, row: 0 };
}

impl<'a, D: DrawTarget<Color: Palette>, S> Diffusion<'a, D, S> {
    /// Wraps a frame, a band or any other target with a [`Palette`].
    ///
    /// # Errors
    /// [`InputError::TooShort`] if `row` is shorter than the target is wide.
    pub fn new(target: &'a mut D, row: &'a mut [Carry]) -> Result<Self, InputError> {
        let Rectangle { top_left, size } = target.bounding_box();
        let (minimum, actual) = (size.width as usize, row.len());
        let row = row.get_mut(..minimum).ok_or(InputError::TooShort { minimum, actual })?;
        row.fill(Carry::ZERO);
        let method = FloydSteinberg { row, left: top_left.x, last: None };
        Ok(Self { target, method, source: PhantomData })
    }
}

dithering_target!(Diffusion);

#[derive(Debug)]
struct FloydSteinberg<'a> {
    row: &'a mut [Carry],
    left: i32,
    /// The previous pixel and its error.
    last: Option<(Point, Mix)>,
}

impl FloydSteinberg<'_> {
    fn dither<C: Palette>(&mut self, point: Point, color: Rgb888) -> Option<C> {
        let column = usize::try_from(point.x.checked_sub(self.left)?).ok()?;
        let carry = self.row.get_mut(column)?;
        let is_next_row = carry.row.wrapping_sub(point.y as i16).unsigned_abs() == 1;
        let from_above = if is_next_row { carry.error } else { Mix::default() };
        let neighbour = Point::new(point.x.wrapping_sub(1), point.y);
        let from_left = self.last.filter(|(last, _)| *last == neighbour).map(|(_, error)| error);

        let own = mix_for::<C>(color);
        let (chosen, error) = match exact::<C>(own) {
            Some(_) => (own, Mix::default()),
            None => choose::<C>(own, plus(from_above, from_left.unwrap_or_default(), 7)),
        };

        *carry =
            Carry { error: plus(from_left.unwrap_or_default(), error, 5), row: point.y as i16 };
        if let Some(behind) = from_left.and_then(|_| self.row.get_mut(column.checked_sub(1)?)) {
            behind.error = plus(behind.error, error, 3);
        }
        self.last = Some((point, error));
        exact(chosen)
    }
}

/// The palette's nearest mix once `carried` sixteenths are added, and what is left over.
fn choose<C: Palette>(own: Mix, carried: Mix) -> (Mix, Mix) {
    let white = own.white + ((carried.white + 8) >> 4);
    // A pixel with no red of its own takes none from its neighbours.
    let red = if own.red == 0 { 0 } else { own.red + ((carried.red + 8) >> 4) };
    let step = shade_step::<C>();
    let chosen = match (Mix { white, red }).strongest() {
        TriColor::Red if own.red != 0 => RED,
        _ => Mix { white: (white + red / 2 + step / 2).clamp(0, 255) / step * step, red: 0 },
    };
    let rest = |wanted: i16, given: i16| (wanted - given).clamp(-255, 255);
    (chosen, Mix { white: rest(white, chosen.white), red: rest(red, chosen.red) })
}

fn plus(sum: Mix, error: Mix, weight: i16) -> Mix {
    Mix { white: sum.white + error.white * weight, red: sum.red + error.red * weight }
}
