//! A border that the user has set, on every panel.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::command::Border;
use epaper::mode::AnyMode;
use epaper::sim::Simulator;
use epaper::{AnyPanel, Gray2, Mono};

use crate::common::*;

#[test]
fn a_full_refresh_drives_it_and_a_partial_or_grey_one_leaves_it() {
    let mut faults = Vec::new();
    // On this one, the two tables that the border can follow both make a grey.
    for panel in AnyPanel::all().filter(|panel| panel.name() != "GDEW029T5") {
        let (sim, mut picture) = (Simulator::new(panel), frame_for::<Mono>(panel));
        let mut epd = sim.epd();
        for (border, color) in [(Border::Black, Rgb888::BLACK), (Border::White, Rgb888::WHITE)] {
            if epd.set_border(border).is_err() {
                continue;
            }
            // A Solomon chip's grey refresh drives the border to the colour that was set.
            let modes = [AnyMode::Full, AnyMode::Partial, AnyMode::Black, AnyMode::Gray];
            for mode in modes.into_iter().filter(|&mode| panel.has(mode)) {
                flip(&mut picture, rectangle(7, 9, 19, 24));
                match mode {
                    AnyMode::Gray => epd.show_with(mode, &frame_for::<Gray2>(panel)),
                    _ => epd.show_with(mode, &picture),
                }
                .unwrap();
                if sim.border() != color {
                    faults.push(format!(
                        "{} {mode}: {border:?} is {:?}",
                        panel.name(),
                        sim.border()
                    ));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn its_code_follows_the_chip_and_the_makers_tables() {
    // The UC8175's sheet, command `50`; and the GDEW027W3 makes white with the red table.
    let cases = [
        ("GDEW0102T4", Border::Floating, 0x17),
        ("GDEW0102I4FC", Border::Floating, 0x17),
        ("GDEW027W3", Border::White, 0x97),
    ];
    for (name, border, byte) in cases {
        let sim = Simulator::new(AnyPanel::find(name).unwrap());
        let mut epd = sim.epd();
        epd.set_border(border).unwrap();
        epd.clear(Mono::White).unwrap();
        assert_eq!(register(&sim, 0x50), Some(vec![byte]), "{name}");
    }
}

/// Pimoroni's `inky_uc8159.py` sends `50` with the ink's code above `17`.
#[test]
fn seven_colour_glass_takes_any_ink_and_other_colour_glass_says_why_not() {
    use Border::*;
    let sim = Simulator::new(AnyPanel::find("GDEP0565D90").unwrap());
    let mut epd = sim.epd();
    for (border, byte, color) in [
        (Black, 0x17, Rgb888::BLACK),
        (Green, 0x57, Rgb888::GREEN),
        (Blue, 0x77, Rgb888::BLUE),
        (Red, 0x97, Rgb888::RED),
        (Yellow, 0xb7, Rgb888::YELLOW),
        (Orange, 0xd7, Rgb888::new(255, 128, 0)),
        (White, 0x37, Rgb888::WHITE),
    ] {
        epd.set_border(border).unwrap();
        epd.clear(Mono::White).unwrap();
        assert_eq!((register(&sim, 0x50), sim.border()), (Some(vec![byte]), color));
    }
    for (name, border, cause) in [
        ("GDEP0565D90", Floating, "undriven"),
        ("GDEP073E01", Black, "no maker's driver shows how"),
        ("SE0352N14", Green, "needs seven-colour glass"),
    ] {
        let error = Simulator::new(AnyPanel::find(name).unwrap()).epd().set_border(border);
        assert!(error.unwrap_err().to_string().contains(cause));
    }
}
