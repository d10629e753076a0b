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
    for panel in AnyPanel::all() {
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
