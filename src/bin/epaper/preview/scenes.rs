//! The pictures.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, Polyline, Rectangle, RoundedRectangle};
use epaper::Inks;
use u8g2_fonts::types::HorizontalAlignment::{Center, Left, Right};

use super::page::{Cell, Page};
use crate::common::Result;

const BLACK: Rgb888 = Rgb888::BLACK;
const WHITE: Rgb888 = Rgb888::WHITE;
const ORANGE: Rgb888 = Rgb888::new(0xff, 0x80, 0x00);

trait Target: DrawTarget<Color = Rgb888, Error = Infallible> {}
impl<D: DrawTarget<Color = Rgb888, Error = Infallible>> Target for D {}

pub fn draw(
    target: &mut impl DrawTarget<Color = Rgb888, Error = Infallible>,
    inks: Inks,
) -> Result {
    let Size { width, height } = target.bounding_box().size;
    let page = &mut Page(target);
    let colors: &[Rgb888] = match inks {
        Inks::BlackWhite => &[BLACK],
        Inks::BlackWhiteRed => &[Rgb888::RED],
        Inks::BlackWhiteYellow => &[Rgb888::YELLOW],
        Inks::FourColor => &[Rgb888::RED, Rgb888::YELLOW],
        Inks::Acep => &[Rgb888::RED, ORANGE, Rgb888::YELLOW, Rgb888::GREEN, Rgb888::BLUE],
        _ => &[Rgb888::RED, Rgb888::YELLOW, Rgb888::GREEN, Rgb888::BLUE],
    };
    match (width, height) {
        (..120, _) | (_, ..240) => tag(page, colors),
        _ if height > width => tall_label(page, colors),
        (..=400, _) if inks != Inks::BlackWhite => wide_label(page, colors),
        _ => dashboard(page, colors),
    }
}

/// A stripe in each colour.
fn stripes(page: &mut Page<'_, impl Target>, [x, y, width, height]: Cell, colors: &[Rgb888]) {
    for (index, &color) in (0..).zip(colors) {
        let left = x + width * index / colors.len() as i32;
        page.fill(page.area([left, y, x + width - left, height]), color);
    }
}

/// Yellow letters on white are hard to read.
fn for_text(colors: &[Rgb888]) -> Rgb888 {
    if colors[0] == Rgb888::YELLOW { BLACK } else { colors[0] }
}

fn on(ground: Rgb888) -> Rgb888 {
    if ground == Rgb888::YELLOW { BLACK } else { WHITE }
}

fn tag(page: &mut Page<'_, impl Target>, colors: &[Rgb888]) -> Result {
    page.fill(page.area([0, 0, 100, 24]), colors[0]);
    page.text("Espresso", [4, 6, 92, 12], Center, on(colors[0]))?;
    page.text("4.99", [6, 34, 88, 34], Center, for_text(colors))?;
    page.text("250 g", [6, 76, 88, 9], Center, BLACK)?;
    stripes(page, [0, 92, 100, 8], colors);
    Ok(())
}

fn tall_label(page: &mut Page<'_, impl Target>, colors: &[Rgb888]) -> Result {
    let accent = colors[0];
    page.fill(page.area([0, 0, 100, 13]), accent);
    page.text("THIS WEEK", [6, 4, 88, 5], Center, on(accent))?;
    stripes(page, [0, 13, 100, 2], &colors[1..]);
    page.text("Espresso", [6, 18, 88, 8], Center, BLACK)?;
    page.text("Whole beans, 250 g", [4, 28, 92, 4], Center, BLACK)?;
    page.stroke(Line::new(page.point(8, 37), page.point(92, 37)), BLACK);
    page.text("4.99", [6, 41, 88, 23], Center, for_text(colors))?;
    old_price(page, [30, 67, 40, 5], accent)?;
    barcode(page, [8, 78, 84, 12]);
    page.text("4 006381 333931", [4, 92, 92, 4], Center, BLACK)
}

fn wide_label(page: &mut Page<'_, impl Target>, colors: &[Rgb888]) -> Result {
    let accent = colors[0];
    page.fill(page.area([0, 0, 100, 22]), BLACK);
    page.text("Espresso beans", [4, 6, 70, 10], Left, WHITE)?;
    page.text("250 g", [74, 8, 22, 6], Right, WHITE)?;
    stripes(page, [0, 22, 100, 3], &colors[1..]);
    let badge = page.area([4, 29, 30, 40]);
    page.fill(Circle::with_center(badge.center(), badge.size.width), accent);
    page.text("-23%", [6, 43, 26, 12], Center, on(accent))?;
    page.text("4.99", [38, 32, 58, 32], Right, for_text(colors))?;
    page.stroke(Line::new(page.point(4, 74), page.point(96, 74)), BLACK);
    barcode(page, [4, 79, 48, 16]);
    old_price(page, [78, 78, 18, 8], accent)?;
    page.text("19.96 per kg", [56, 90, 40, 4], Right, BLACK)
}

fn old_price(page: &mut Page<'_, impl Target>, cell: Cell, accent: Rgb888) -> Result {
    let [x, y, width, height] = cell;
    page.text("6.49", cell, Center, BLACK)?;
    page.stroke(Line::new(page.point(x, y + height), page.point(x + width, y)), accent);
    Ok(())
}

/// The EAN-13 code 4006381333931.
fn barcode(page: &mut Page<'_, impl Target>, cell: Cell) {
    const BARS: &str = "10100011010100111010111101111010001001011001101010100001010000101000010111010010000101100110101";
    let area = page.area(cell);
    let module = (area.size.width / BARS.len() as u32).max(1) as i32;
    let left = area.center().x - module * BARS.len() as i32 / 2;
    for (index, _) in (0..).zip(BARS.chars()).filter(|(_, bar)| *bar == '1') {
        let corner = Point::new(left + index * module, area.top_left.y);
        page.fill(Rectangle::new(corner, Size::new(module as u32, area.size.height)), BLACK);
    }
}

fn dashboard(page: &mut Page<'_, impl Target>, colors: &[Rgb888]) -> Result {
    let accent = colors[0];
    page.fill(page.area([0, 0, 100, 14]), BLACK);
    page.text("Greenhouse", [3, 4, 50, 6], Left, WHITE)?;
    page.text("Tue 14:30", [60, 5, 37, 4], Right, WHITE)?;
    stripes(page, [0, 14, 100, 2], &colors[1..]);

    let readings = [
        ("Air, °C", "21.4", for_text(colors)),
        ("Humidity, %", "63", BLACK),
        ("Tank, litres", "118", BLACK),
    ];
    for (left, (name, value, color)) in [3, 35, 67].into_iter().zip(readings) {
        page.stroke(
            RoundedRectangle::with_equal_corners(page.area([left, 18, 30, 31]), Size::new(8, 8)),
            BLACK,
        );
        page.text(name, [left + 2, 21, 26, 4], Center, BLACK)?;
        page.text(value, [left + 2, 29, 26, 17], Center, color)?;
    }

    page.text("Air and sunshine today", [3, 53, 60, 4], Left, BLACK)?;
    let sunshine = [0, 0, 1, 3, 7, 11, 13, 12, 9, 5, 2, 0, 0];
    for (left, height) in (3..).step_by(7).zip(sunshine).filter(|(_, height)| *height > 0) {
        page.fill(page.area([left + 3, 91 - height, 4, height]), BLACK);
    }
    let air = [9, 7, 8, 13, 19, 25, 28, 29, 26, 21, 17, 13, 11];
    let curve: Vec<_> =
        (8..).step_by(7).zip(air).map(|(x, height)| page.point(x, 91 - height)).collect();
    page.stroke(Polyline::new(&curve), accent);
    for &point in &curve {
        page.fill(Circle::with_center(point, page.point(2, 0).x as u32 | 1), accent);
    }
    page.stroke(Line::new(page.point(3, 91), page.point(97, 91)), BLACK);
    for (left, hour) in (3..).step_by(21).zip(["0:00", "6:00", "12:00", "18:00", "24:00"]) {
        page.text(hour, [left, 94, 10, 3], Center, BLACK)?;
    }
    Ok(())
}
