//! What changed between two frames.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::{Color, Frame, Panel};

/// The smallest rectangle around every pixel that differs.
pub fn changed_area<P: Panel, C: Color>(old: &Frame<'_, P, C>, new: &Frame<'_, P, C>) -> Rectangle {
    let changed = new.bounding_box().points().filter(|&point| old.pixel(point) != new.pixel(point));
    let corners = changed
        .map(|point| (point, point))
        .reduce(|(low, high), (point, _)| (low.component_min(point), high.component_max(point)));
    corners.map_or(Rectangle::zero(), |(low, high)| Rectangle::with_corners(low, high))
}
