//! Areas of frames: what changed between two, and what falls into a band.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::{Band, Color, Frame, Glass};

/// The smallest rectangle around every pixel that differs.
pub fn changed_area<P: Glass, C: Color>(old: &Frame<'_, P, C>, new: &Frame<'_, P, C>) -> Rectangle {
    let changed = new.bounding_box().points().filter(|&point| old.pixel(point) != new.pixel(point));
    let corners = changed
        .map(|point| (point, point))
        .reduce(|(low, high), (point, _)| (low.component_min(point), high.component_max(point)));
    corners.map_or(Rectangle::zero(), |(low, high)| Rectangle::with_corners(low, high))
}

/// Stands in for firmware that draws its scene into each band.
pub fn copy_into<P: Glass, C: Color>(
    frame: &Frame<'_, P, C>,
    band: &mut Band<'_, C>,
) -> Result<(), Infallible> {
    let area = band.area();
    band.fill_contiguous(&area, area.points().filter_map(|point| frame.pixel(point)))
}
