//! Ordered dithering.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use super::adapter::{self, dithering_target};
use super::{Palette, RED, exact, mix_for, shade_step};
use crate::color::Mix;
use crate::frame::geometry::Area;

/// Dithers colours of type `S` with an 8x8 Bayer pattern.
///
/// A pixel depends only on its colour and position, so it needs no buffer, gives the same picture
/// through [`Bands`](crate::Bands), and leaves unchanged areas unchanged between updates.
#[derive(Debug)]
pub struct Ordered<'a, D, S = Rgb888> {
    target: &'a mut D,
    method: Bayer,
    source: PhantomData<S>,
}

impl<'a, D: DrawTarget<Color: Palette>, S> Ordered<'a, D, S> {
    /// Wraps a frame, a band or any other target with a [`Palette`].
    pub fn new(target: &'a mut D) -> Self {
        Self { target, method: Bayer, source: PhantomData }
    }
}

dithering_target!(Ordered);

#[derive(Debug)]
struct Bayer;

impl Bayer {
    /// From 2 to 254, evenly spread over each 8x8 tile.
    fn threshold(Point { x, y }: Point) -> i32 {
        let rank =
            (0..3).fold(0, |rank, bit| (rank << 2) | (((x ^ y) >> bit & 1) << 1) | (y >> bit & 1));
        rank * 4 + 2
    }

    fn dither<C: Palette>(&self, point: Point, color: Rgb888) -> Option<C> {
        let (mix, threshold, step) =
            (mix_for::<C>(color), Self::threshold(point), shade_step::<C>());
        // Red takes the high thresholds and white the low ones, so their shares add up.
        if threshold >= 255 - i32::from(mix.red) {
            return exact(RED);
        }
        let darker = mix.white / step * step;
        let rounds_up = i32::from(mix.white - darker) * 255 > threshold * i32::from(step);
        exact(Mix { white: if rounds_up { darker + step } else { darker }, red: 0 })
    }
}
