//! The flicker-free black-and-white refresh of three-colour glass.

use embedded_graphics::prelude::*;
use epaper::chip::Ssd1680;
use epaper::mode::{AnyMode, Black, Windowed};
use epaper::panels::{Descriptor, Drive, Gdem133z91, Gdey029z95, HasBlack};
use epaper::{AnyPanel, Mono, Panel, Refresh, TriColor, TriYellow};

use crate::common::*;

fn panels() -> impl Iterator<Item = AnyPanel> {
    AnyPanel::all()
        .filter(|panel| panel.has(AnyMode::Black))
        .inspect(|panel| println!("{}", panel.name()))
}

#[test]
fn black_and_white_change_without_flashing_and_red_stays() {
    for (panel, swap) in panels().flat_map(|panel| SWAPS.map(|swap| (panel, swap))) {
        let (sim, mut epd, mut picture) = showing_on::<TriColor>(panel);
        sim.configure(|config| config.plane_swap = swap);
        for (step, x) in [20, 28, 20].into_iter().enumerate() {
            flip(&mut picture, rectangle(x, 20, 19, 24));
            // This pixel is past the red box, so the changes enclose red.
            let corner = picture.bounding_box().bottom_right().unwrap();
            flip(&mut picture, rectangle(corner.x, corner.y, u32::from(step == 0), 1));
            sim.clear_traffic();
            assert_eq!(epd.show_with(AnyMode::Black, &picture), Ok(Refresh::Partial));
            assert_shows(&sim, &picture);
            assert!(!sim.last_refresh().unwrap().flashed);
            assert!(step == 0 || sim.traffic().bytes < 1200);
        }
        epd.show(&picture).unwrap();
        assert_shows(&sim, &picture);
    }
}

#[test]
fn a_change_of_red_is_a_full_refresh() {
    for panel in panels() {
        let (sim, mut epd, mut picture) = showing_on::<TriColor>(panel);
        for (color, expected) in [
            (TriColor::Black, Refresh::Partial),
            (TriColor::Red, Refresh::Full),
            (TriColor::White, Refresh::Full),
            (TriColor::Black, Refresh::Partial),
        ] {
            picture.fill_solid(&rectangle(2, 2, 3, 3), color).unwrap();
            assert_eq!(epd.show_with(AnyMode::Black, &picture), Ok(expected));
            assert_shows(&sim, &picture);
        }
    }
}

#[test]
fn it_goes_on_after_sleep_and_resume() {
    for panel in panels() {
        let (sim, mut epd, mut picture) = showing_on::<TriColor>(panel);
        for step in 0..2 {
            epd.sleep().unwrap();
            let mut state = epd.resume_state();
            epd = sim.epd();
            epd.resume(&mut state).unwrap();
            flip(&mut picture, rectangle(20, 20, 19, 24));
            sim.clear_traffic();
            assert_eq!(epd.show_with(AnyMode::Black, &picture), Ok(Refresh::Partial));
            assert_shows(&sim, &picture);
            let keeps_ram = ["SSD1680", "SSD1683"].contains(&panel.chip());
            assert_eq!(sim.traffic().bytes < 1200, step == 1 && keeps_ram);
        }
    }
}

#[test]
fn given_the_previous_picture_the_old_plane_gets_that() {
    for panel in panels() {
        let (sim, mut epd, previous) = showing_on::<TriColor>(panel);
        let mut picture = card_for::<TriColor>(panel);
        flip(&mut picture, rectangle(20, 20, 19, 24));
        assert_eq!(epd.show_with(AnyMode::Black, picture.since(&previous)), Ok(Refresh::Partial));
        assert_shows(&sim, &picture);
        // The whole plane, and then only the window after the refresh.
        let old = data_of(&sim, if panel.chip() == "UC8179" { 0x10 } else { 0x26 });
        assert!(old.len() == 2 && old[0] == previous.as_bytes()[..panel.frame_len::<Mono>()]);
    }
}

#[test]
fn a_windowed_refresh_after_it_sends_the_red_plane_again() {
    let (sim, mut epd, mut picture) = showing::<Gdem133z91>();
    flip(&mut picture, rectangle(20, 20, 19, 24));
    assert_eq!(epd.show_with(Black, &picture), Ok(Refresh::Partial));
    flip(&mut picture, rectangle(20, 20, 19, 24));
    assert_eq!(epd.show_with(Windowed, &picture), Ok(Refresh::Full));
    assert_shows(&sim, &picture);
}

#[test]
fn yellow_glass_of_ones_own_can_have_it() {
    #[derive(Clone, Copy, Default)]
    struct Yellow;

    impl Panel for Yellow {
        type Chip = Ssd1680;
        type Color = TriYellow;
        const DESCRIPTOR: Descriptor<Ssd1680> = Gdey029z95::DESCRIPTOR.with_name("YELLOW");
    }

    impl HasBlack for Yellow {
        const BLACK: Drive<'static, Ssd1680> = Gdey029z95::BLACK;
    }

    let (sim, mut epd, mut picture) = showing::<Yellow>();
    for (color, refresh) in
        [(TriYellow::Black, Refresh::Partial), (TriYellow::Yellow, Refresh::Full)]
    {
        picture.fill_solid(&rectangle(2, 2, 3, 3), color).unwrap();
        assert_eq!(epd.show_with(Black, &picture), Ok(refresh));
        assert_shows(&sim, &picture);
    }
}

/// One step of the hash of a plane, from `docs/formats.md`.
fn mix(hash: u32, word: u32) -> u32 {
    (hash ^ word).wrapping_mul(0x9e37_79b9).rotate_left(15).wrapping_mul(0x9e37_79b9)
}

/// Its rows have 16 bytes, and its strips 8 rows.
type Label = Gdey029z95;

/// A picture with red in the last word of its first strip and in the first word of its second.
fn red_words(words: [u32; 2]) -> epaper::Frame<'static, Label> {
    let mut picture = frame();
    picture.as_bytes_mut()[16 * 296 + 124..][..8]
        .copy_from_slice(words.map(u32::to_le_bytes).as_flattened());
    picture
}

#[test]
fn red_whose_hash_differs_only_in_its_low_half_is_a_full_refresh() {
    let hash = |word| (33..4 * 296).fold(mix(mix(0, 1), word), |hash, _| mix(hash, 0));
    let twin = (1..).find(|&word| hash(word) >> 16 == hash(0) >> 16).unwrap();
    let sim = simulator::<Label>();
    let (mut first, mut second) = (sim.epd(), sim.epd());
    first.show(&red_words([1, 0])).unwrap();
    second.resume(&mut first.resume_state()).unwrap();
    assert_eq!(second.show_with(Black, &red_words([1, twin])), Ok(Refresh::Full));
    assert_shows(&sim, &red_words([1, twin]));
}

#[test]
fn given_the_previous_picture_red_is_compared_exactly() {
    // Each second word undoes the first in the hash of the plane.
    let [old, new] = [1, 2].map(|word| red_words([word, mix(0, word)]));
    let sim = simulator::<Label>();
    let mut epd = sim.epd();
    epd.show(&old).unwrap();
    let hash = epd.resume_state()[10..14].to_vec();
    assert_eq!(epd.show_with(Black, new.since(&old)), Ok(Refresh::Full));
    assert_eq!(epd.resume_state()[10..14], hash);
    assert_shows(&sim, &new);
}
