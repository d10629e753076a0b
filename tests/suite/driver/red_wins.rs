//! Packed bytes in which red pixels are black in the first plane, as a converter makes them that
//! sets that plane by brightness.

use epaper::mode::AnyMode;
use epaper::sim::Simulator;
use epaper::{AnyPanel, Inks, TriColor};

use crate::common::*;

fn blacken_red(frame: &mut AnyFrame<TriColor>) {
    let bytes = frame.as_bytes_mut();
    let (whites, reds) = bytes.split_at_mut(bytes.len() / 2);
    whites.iter_mut().zip(reds).for_each(|(white, red)| *white &= !*red);
}

#[test]
fn they_are_sent_as_drawn_red_is_on_every_panel_and_in_every_mode() {
    let panels = AnyPanel::all().chain(AnyPanel::find("Depg0420Rns19af0BlankOtp"));
    for panel in
        panels.filter(|it| matches!(it.inks(), Inks::BlackWhiteRed | Inks::BlackWhiteYellow))
    {
        println!("{}", panel.name());
        let [drawn, converted] = [false, true].map(|is_converted| {
            let (sim, mut picture) = (Simulator::new(panel), card_for::<TriColor>(panel));
            let mut epd = sim.epd();
            for mode in panel.modes() {
                flip(&mut picture, rectangle(20, 20, 19, 24));
                if is_converted {
                    blacken_red(&mut picture);
                }
                epd.show_with(mode, panel.packed::<TriColor>(picture.as_bytes()).unwrap()).unwrap();
                epd.show_with(AnyMode::Full, &picture).unwrap();
            }
            assert_eq!(sim.violations(), []);
            (sim.trace(), sim.glass())
        });
        assert!(drawn == converted);
    }
}

#[test]
fn they_are_red_in_rows_too() {
    let panel = AnyPanel::find("Depg0420Rns19af0BlankOtp").unwrap();
    let (sim, mut picture) = (Simulator::new(panel), card_for::<TriColor>(panel));
    blacken_red(&mut picture);
    let (whites, reds) = picture.as_bytes().split_at(15_000);
    let (mut epd, mut buffer) = (sim.epd(), [0; 100]);
    let mut rows = epd.rows::<TriColor>(&mut buffer).unwrap();
    for (white, red) in whites.chunks(50).zip(reds.chunks(50)) {
        rows.push_packed(&[white, red].concat()).unwrap();
    }
    rows.refresh().unwrap();
    assert_shows(&sim, &card_for::<TriColor>(panel));
}
