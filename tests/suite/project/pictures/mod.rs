//! The manual's pictures, each as a simulated panel shows it.
//!
//! `EPAPER_UPDATE_GOLDEN=1 cargo test --test suite project::pictures` writes them to `docs/images`.

mod diagram;

use embedded_graphics::prelude::*;
use embedded_graphics::text::{Alignment, Text};
use epaper::chip::Ssd1680;
use epaper::panels::{Depg0750Rhu590f1, Descriptor, Gdey0213b74, ShownOn};
use epaper::sim::{Event, Simulator, Snapshot};
use epaper::{AnyPanel, Mono, Panel, Rotation, TriColor, any_panel, draw_test_card};
use u8g2_fonts::{U8g2TextStyle, fonts::u8g2_font_logisoso62_tn};

use crate::common::*;

/// A small panel, or a wrong description of it.
macro_rules! panel {
    ($color:ident, $descriptor:expr) => {{
        struct Described;
        impl Panel for Described {
            type Chip = Ssd1680;
            type Color = $color;
            const DESCRIPTOR: Descriptor<Ssd1680> = $descriptor;
        }
        any_panel!(Described)
    }};
}

const SQUARE: Descriptor<Ssd1680> = Descriptor::new("SQUARE", 160, 160);

fn square() -> AnyPanel {
    panel!(TriColor, SQUARE)
}

#[track_caller]
fn assert_pictured(name: &str, picture: Snapshot) {
    picture.compare_with_golden(format!("docs/images/{name}.png")).unwrap();
}

fn shown<C: ShownOn<AnyPanel>>(panel: AnyPanel, frame: &AnyFrame<C>) -> Snapshot {
    let sim = Simulator::new(panel);
    sim.epd().show(frame).unwrap();
    sim.glass().with_rotation(frame.rotation())
}

/// The test card on the square panel, from firmware that takes it for another.
fn mistaken_for<C: ShownOn<AnyPanel>>(other: AnyPanel) -> Snapshot {
    let sim = Simulator::new(square());
    let mut epd = Epd::new(sim.spi(), sim.busy(), sim.dc(), sim.rst(), sim.delay(), other);
    epd.show(&card_for::<C>(other)).unwrap();
    sim.glass()
}

fn mirrored(rotation: Rotation) -> Snapshot {
    let sim = Simulator::new(square());
    let mut card = frame_for::<TriColor>(square()).with_rotation(rotation);
    draw_test_card(&mut card).unwrap();
    let mut epd = sim.epd();
    epd.set_mirrored(true);
    epd.show(&card).unwrap();
    sim.glass()
}

/// The test card on a controller that understands some commands in another way.
fn misunderstood(change: impl Fn(&mut u8, &mut Vec<u8>)) -> Snapshot {
    let sent = Simulator::new(square());
    sent.epd().show(&card_for::<TriColor>(square())).unwrap();
    let mut events = sent.trace().events().to_vec();
    for event in &mut events {
        if let Event::Command { opcode, data } = event {
            change(opcode, data);
        }
    }
    let text: String = events.iter().map(|event| format!("{event}\n")).collect();
    let sim = Simulator::new(square());
    sim.replay(&text.parse().unwrap());
    sim.glass()
}

#[test]
fn the_test_card_right_and_wrong() {
    const BLACK_PLANE: u8 = 0x24;
    const RED_PLANE: u8 = 0x26;
    const COLUMN_RANGE: u8 = 0x44;

    let inverted = misunderstood(|opcode, data| {
        if *opcode == BLACK_PLANE {
            data.iter_mut().for_each(|byte| *byte = !*byte);
        }
    });
    let swapped = misunderstood(|opcode, data| {
        if matches!(*opcode, BLACK_PLANE | RED_PLANE) {
            // Ink is 0 in one plane and 1 in the other.
            *opcode ^= BLACK_PLANE ^ RED_PLANE;
            data.iter_mut().for_each(|byte| *byte = !*byte);
        }
    });
    let slanted = misunderstood(|opcode, data| {
        if *opcode == COLUMN_RANGE {
            data[1] += 1;
        }
    });
    let shifted = mistaken_for::<TriColor>(panel!(TriColor, SQUARE.with_first_source(0)));
    let noise = mistaken_for::<TriColor>(panel!(TriColor, Descriptor::new("NARROW", 96, 160)));

    assert_pictured("test-card", mistaken_for::<TriColor>(square()));
    assert_pictured("wrong-upside-down", mirrored(Rotation::Deg0));
    assert_pictured("wrong-mirrored", mirrored(Rotation::Deg180));
    assert_pictured("wrong-inverted", inverted);
    assert_pictured("wrong-swapped", swapped);
    assert_pictured("wrong-red", mistaken_for::<Mono>(panel!(Mono, SQUARE)));
    assert_pictured("wrong-shifted", shifted);
    assert_pictured("wrong-noise", noise);
    assert_pictured("wrong-slanted", slanted);
}

#[test]
fn the_first_picture_of_getting_started() {
    let panel = any_panel!(Gdey0213b74);
    let mut frame = frame_for(panel).with_rotation(Rotation::Deg90);
    let style = U8g2TextStyle::new(u8g2_font_logisoso62_tn, Mono::Black);
    Text::with_alignment("12:34", Point::new(125, 92), style, Alignment::Center)
        .draw(&mut frame)
        .unwrap();
    assert_pictured("getting-started", shown(panel, &frame));
}

#[test]
fn the_parts_of_a_panel() {
    let panel = any_panel!(Depg0750Rhu590f1);
    let mut frame = frame_for(panel);
    diagram::draw(&mut frame);
    assert_pictured("how-it-works", shown(panel, &frame));
}
