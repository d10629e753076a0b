//! A frame as a target for toolkits that draw in RGB.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

/// Owns a frame, and draws colours of type `S` on it as the nearest of its own.
///
/// A toolkit that takes the display for itself can get the frame back to show it. To lend a frame
/// instead, use `frame.color_converted()`, or [`Ordered`](crate::dither::Ordered) and its `target`.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use epaper::{Frame, RgbTarget, panels::Depg0213Bn};
///
/// # let mut epd = epaper::sim::Simulator::new(Depg0213Bn).epd();
/// # let mut buffer = vec![0; Frame::<Depg0213Bn>::LEN];
/// let mut display = RgbTarget::new(Frame::<Depg0213Bn>::new(&mut buffer)?);
/// display.clear(Rgb565::BLUE)?;
/// epd.update(display.frame())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct RgbTarget<D, S = Rgb888> {
    frame: D,
    source: PhantomData<S>,
}

impl<D, S> RgbTarget<D, S> {
    /// Takes a [`Frame`](crate::Frame) or an [`OwnedFrame`](crate::OwnedFrame).
    pub const fn new(frame: D) -> Self {
        Self { frame, source: PhantomData }
    }

    /// The frame, to show.
    pub const fn frame(&self) -> &D {
        &self.frame
    }

    /// The frame, to draw on in its own colours.
    pub const fn frame_mut(&mut self) -> &mut D {
        &mut self.frame
    }

    /// Gives the frame back.
    pub fn into_frame(self) -> D {
        self.frame
    }
}

impl<D: OriginDimensions, S> OriginDimensions for RgbTarget<D, S> {
    fn size(&self) -> Size {
        self.frame.size()
    }
}

impl<D: DrawTarget + OriginDimensions, S: PixelColor + Into<D::Color>> DrawTarget
    for RgbTarget<D, S>
{
    type Color = S;
    type Error = D::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<S>>>(&mut self, pixels: I) -> Result<(), D::Error> {
        self.frame
            .draw_iter(pixels.into_iter().map(|Pixel(point, color)| Pixel(point, color.into())))
    }

    fn fill_contiguous<I: IntoIterator<Item = S>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), D::Error> {
        self.frame.fill_contiguous(area, colors.into_iter().map(Into::into))
    }

    fn fill_solid(&mut self, area: &Rectangle, color: S) -> Result<(), D::Error> {
        self.frame.fill_solid(area, color.into())
    }
}
