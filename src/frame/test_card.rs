//! A picture for finding wiring and descriptor faults.

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::color::Color;

/// Draws a picture that exposes mirroring, inversion, swapped planes and weak drive.
///
/// On white, within a one-pixel black outline, it has from the top: a black F at the left; a row
/// of outlined boxes with one colour each, white first and black second; and a one-pixel
/// chequerboard. The [troubleshooting page](crate::manual::troubleshooting) reads it.
///
/// # Errors
/// Those of the target.
pub fn draw_test_card<D>(target: &mut D) -> Result<(), D::Error>
where
    D: DrawTarget<Color: Color>,
{
    use crate::color::Layout;
    let colors @ &[white, black, ..] = D::Color::COLORS else { return Ok(()) };
    let Rectangle { top_left, size } = target.bounding_box();
    // Everything sits on a grid of 20 by 20 cells.
    let (cell_width, cell_height) = (size.width / 20, size.height / 20);
    let cells = |x: u32, y: u32, width: u32, height: u32| {
        let x = top_left.x.saturating_add_unsigned(x * cell_width);
        let y = top_left.y.saturating_add_unsigned(y * cell_height);
        Rectangle::new(Point::new(x, y), Size::new(width * cell_width, height * cell_height))
    };
    let mut outlined = |area: Rectangle, color| {
        target.fill_solid(&area, black)?;
        let corner =
            Point::new(area.top_left.x.saturating_add(1), area.top_left.y.saturating_add(1));
        let inner =
            Size::new(area.size.width.saturating_sub(2), area.size.height.saturating_sub(2));
        target.fill_solid(&Rectangle::new(corner, inner), color)
    };

    outlined(Rectangle::new(top_left, size), white)?;
    for stroke in [cells(2, 1, 2, 9), cells(2, 1, 8, 2), cells(2, 5, 6, 2)] {
        outlined(stroke, black)?;
    }
    let width = 16 / colors.len() as u32;
    for (index, &color) in (0..).zip(colors) {
        outlined(cells(2 + index * width, 11, width, 3), color)?;
    }
    let board = cells(2, 15, 16, 4);
    let squares =
        (0..board.size.height).flat_map(|y| (0..board.size.width).map(move |x| (x ^ y) & 1));
    target.fill_contiguous(&board, squares.map(|square| if square == 0 { black } else { white }))
}
