//! Tests a screen against a golden picture: a PNG file of how it should look.
//!
//! Copy this into your `tests/`; it needs epaper's feature `png`. Here, `cargo test --example
//! golden_test` runs it, and the same with `EPAPER_UPDATE_GOLDEN=1` rewrites the picture.

#![cfg(test)]

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Text;
use epaper::panels::Gdey0213z98 as Screen;
use epaper::sim::Simulator;
use epaper::{Frame, Rotation, TriColor};

/// In your project, this comes from the library that the firmware uses.
fn draw_alarm(frame: &mut Frame<'_, Screen>, message: &str) {
    let banner = Rectangle::new(Point::zero(), Size::new(frame.size().width, 40));
    let style = |color| MonoTextStyle::new(&FONT_10X20, color);
    let Ok(()) = frame.fill_solid(&banner, TriColor::Red);
    let Ok(_) = Text::new("ALARM", Point::new(10, 26), style(TriColor::White)).draw(frame);
    let Ok(_) = Text::new(message, Point::new(10, 84), style(TriColor::Black)).draw(frame);
}

#[test]
fn the_alarm_looks_right() {
    let mut buffer = vec![0; Frame::<Screen>::LEN];
    let mut frame = Frame::<Screen>::new(&mut buffer).unwrap().with_rotation(Rotation::Deg90);
    draw_alarm(&mut frame, "Freezer 2 is at -9 C");

    let sim = Simulator::new(Screen);
    let mut epd = sim.epd();
    epd.show(&frame).unwrap();
    epd.sleep().unwrap();

    let shown = sim.glass().with_rotation(frame.rotation());
    shown.compare_with_golden("docs/images/alarm.png").unwrap();
    assert_eq!(sim.violations(), []);
}
