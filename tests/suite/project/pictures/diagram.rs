//! The diagram of "How e-paper works", on 640x384 pixels.

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::{FONT_7X13, FONT_9X18_BOLD};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle, Triangle};
use embedded_graphics::text::{Alignment, Text};
use epaper::TriColor::{self, Black, Red, White};

use crate::common::{AnyFrame, rectangle};

type Page = AnyFrame<TriColor>;

/// The picture that travels through the diagram: a black F and a red square.
const PICTURE: [&[u8; 8]; 8] = [
    b"........",
    b".#####..",
    b".#......",
    b".####...",
    b".#......",
    b".#...rr.",
    b".#...rr.",
    b"........",
];

fn outline(page: &mut Page, area: Rectangle, width: u32) {
    area.into_styled(PrimitiveStyle::with_stroke(Black, width)).draw(page).unwrap();
}

fn title(page: &mut Page, text: &str, x: i32, y: i32) {
    let style = MonoTextStyle::new(&FONT_9X18_BOLD, Black);
    Text::with_alignment(text, Point::new(x, y), style, Alignment::Center).draw(page).unwrap();
}

fn label(page: &mut Page, text: &str, x: i32, y: i32) {
    let style = MonoTextStyle::new(&FONT_7X13, Black);
    Text::with_alignment(text, Point::new(x, y), style, Alignment::Center).draw(page).unwrap();
}

fn wire(page: &mut Page, from: (i32, i32), to: (i32, i32)) {
    let style = PrimitiveStyle::with_stroke(Black, 1);
    Line::new(from.into(), to.into()).into_styled(style).draw(page).unwrap();
}

fn arrow(page: &mut Page, text: &str, from: i32, to: i32, y: i32) {
    wire(page, (from, y), (to, y));
    let back = to - 8 * (to - from).signum();
    let head = Triangle::new(Point::new(to, y), Point::new(back, y - 4), Point::new(back, y + 4));
    head.into_styled(PrimitiveStyle::with_fill(Black)).draw(page).unwrap();
    label(page, text, (from + to) / 2, y - 8);
}

/// Draws those pixels of the picture that have one of these colours.
fn picture(page: &mut Page, left: i32, top: i32, pixel: u32, colors: &[TriColor]) {
    for (y, row) in (0..).zip(PICTURE) {
        for (x, mark) in (0..).zip(row) {
            let color = match mark {
                b'#' => Black,
                b'r' => Red,
                _ => White,
            };
            if colors.contains(&color) {
                let corner = Point::new(left, top) + Point::new(x, y) * pixel as i32;
                page.fill_solid(&Rectangle::new(corner, Size::new_equal(pixel)), color).unwrap();
            }
        }
    }
    outline(page, rectangle(left, top, 8 * pixel + 1, 8 * pixel + 1), 1);
}

fn draw_mcu(page: &mut Page) {
    outline(page, rectangle(8, 56, 104, 300), 2);
    title(page, "Your MCU", 60, 78);
    picture(page, 28, 124, 8, &[Black, Red]);
    label(page, "frame", 60, 206);
    arrow(page, "SPI", 112, 184, 156);
    arrow(page, "DC, RST", 112, 184, 226);
    arrow(page, "BUSY", 184, 112, 296);
}

fn draw_controller(page: &mut Page) {
    outline(page, rectangle(186, 56, 196, 300), 2);
    title(page, "Controller", 284, 78);
    outline(page, rectangle(196, 92, 176, 128), 1);
    title(page, "RAM", 284, 112);
    picture(page, 210, 124, 8, &[Black]);
    picture(page, 294, 124, 8, &[Red]);
    label(page, "two planes", 284, 206);
    for (top, name, job) in
        [(230, "OTP", "holds the waveforms"), (292, "Booster", "makes the voltages")]
    {
        outline(page, rectangle(196, top, 176, 52), 1);
        title(page, name, 284, top + 21);
        label(page, job, 284, top + 41);
    }
}

fn draw_glass(page: &mut Page) {
    const PIXEL: i32 = 20;
    let (left, top) = (454, 150);
    title(page, "Glass", left + 4 * PIXEL, 78);
    picture(page, left, top, PIXEL as u32, &[Black, Red]);
    for line in 0..8 {
        let (x, y) = (left + line * PIXEL + PIXEL / 2, top + line * PIXEL + PIXEL / 2);
        let turn = top - 10 - 4 * line;
        wire(page, (382, turn), (x, turn));
        wire(page, (x, turn), (x, top));
        wire(page, (382, y), (left, y));
        wire(page, (left + line * PIXEL, top), (left + line * PIXEL, top + 8 * PIXEL));
        wire(page, (left, top + line * PIXEL), (left + 8 * PIXEL, top + line * PIXEL));
    }
    label(page, "sources: one for each column", 498, 104);
    label(page, "gates: one for each row", 480, 330);
}

pub fn draw(page: &mut Page) {
    let panel = rectangle(176, 12, 456, 360);
    panel.into_styled(PrimitiveStyle::with_stroke(Red, 2)).draw(page).unwrap();
    title(page, "Panel", 404, 36);
    draw_mcu(page);
    draw_controller(page);
    draw_glass(page);
}
