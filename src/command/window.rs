//! Checks of sizes and windows against a chip's lines.

use embedded_graphics_core::primitives::Rectangle;

use crate::chip::Model;
use crate::frame::geometry::Window;
use crate::input::{InputError, const_try, require};

pub(crate) const fn require_size(model: Model, width: u16, height: u16) -> Result<(), InputError> {
    let (sources, gates) = model.max_size();
    const_try!(require(width != 0 && height != 0, "the width and height are at least 1"));
    const_try!(require(
        width <= sources && height <= gates,
        "the size is more than the chip can drive; the width counts its sources and the height its gates"
    ));
    match model {
        Model::Ssd1677 => require(height >= 300, "the SSD1677 drives at least 300 gate lines"),
        Model::Ssd1619a | Model::Ssd1680 => {
            require(height >= 16, "the chip drives at least 16 gate lines")
        }
        _ => require(width % 8 == 0, "an UltraChip's width is a multiple of 8"),
    }
}

pub(super) const fn checked_window(model: Model, area: Rectangle) -> Result<Window, InputError> {
    let (sources, gates) = model.max_size();
    let (left, top) = (area.top_left.x as i64, area.top_left.y as i64);
    let (right, bottom) = (left + area.size.width as i64, top + area.size.height as i64);
    let inside = 0 <= left && right <= sources as i64 && 0 <= top && bottom <= gates as i64;
    const_try!(require(inside, "a window lies on the chip's lines"));
    // The sheets want each end past its start.
    const_try!(require(
        area.size.width >= 16 && area.size.height >= 2,
        "a window is at least 16 by 2 pixels"
    ));
    const_try!(require(
        left % 8 == 0 && right % 8 == 0,
        "a window's left edge and width are multiples of 8"
    ));
    Ok(Window {
        left: (left / 8) as u8,
        right: (right / 8) as u8,
        top: top as u16,
        bottom: bottom as u16,
    })
}
