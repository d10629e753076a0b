//! A UC8253 exchanges its planes at each black-and-white refresh, until a reset.

use epaper::mode::AnyMode;
use epaper::sim::{Event, Simulator, block_on};
use epaper::{AnyPanel, Board, Inks, Mono, Refresh, TriColor};

use crate::common::*;

fn panels(inks: Inks) -> impl Iterator<Item = AnyPanel> {
    AnyPanel::all().filter(move |panel| panel.chip() == "UC8253" && panel.inks() == inks)
}

fn boards() -> [Board; 3] {
    [Board::new(), Board::new().without_reset(), Board::new().without_busy()]
}

#[test]
fn each_mode_shows_picture_after_picture() {
    for (panel, board) in
        panels(Inks::BlackWhite).flat_map(|panel| boards().map(|board| (panel, board)))
    {
        let (sim, mut picture) = (Simulator::new(panel), card_for::<Mono>(panel));
        let mut epd = sim.async_epd().with_board(board);
        for mode in panel.modes().flat_map(|mode| [mode; 3]) {
            flip(&mut picture, rectangle(7, 9, 19, 24));
            let refresh = block_on(epd.show_with(mode, &picture)).unwrap();
            assert_eq!(refresh == Refresh::Partial, mode == AnyMode::Partial);
            assert_shows(&sim, &picture);
        }
    }
}

#[test]
fn updates_go_on_in_a_burst_after_finish_and_after_restore() {
    let with_partial = panels(Inks::BlackWhite).filter(|panel| panel.has(AnyMode::Partial));
    for (panel, board) in with_partial.flat_map(|panel| boards().map(|board| (panel, board))) {
        let (sim, mut picture) = (Simulator::new(panel), card_for::<Mono>(panel));
        let mut epd = sim.epd().with_board(board);
        epd.show(&picture).unwrap();
        epd.set_keep_booster_on(true);
        for step in 0..7 {
            flip(&mut picture, rectangle(7 + 5 * step, 9 + 11 * step, 19, 24));
            if step == 3 {
                assert_eq!(epd.start(AnyMode::Partial, &picture), Ok(Refresh::Partial));
                epd.finish(&picture).unwrap();
            } else {
                assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
            }
            assert_eq!(sim.glass().differences(&picture), []);
            if step == 4 {
                epd.sleep().unwrap();
                epd.restore(&picture).unwrap();
            }
        }
        epd.power_down().unwrap();
        assert_shows(&sim, &picture);
    }
}

#[test]
fn three_colours_need_no_reset() {
    for panel in panels(Inks::BlackWhiteRed) {
        let (sim, mut epd, picture) = showing_on::<TriColor>(panel);
        epd.show(&picture).unwrap();
        assert!(!sim.trace().events().contains(&Event::Reset), "{}", panel.name());
        assert_shows(&sim, &picture);
    }
}
