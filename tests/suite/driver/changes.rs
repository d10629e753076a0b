//! An update costs what changed, not what the panel measures.

use embedded_graphics::prelude::*;
use epaper::mode::{AnyMode, Windowed};
use epaper::panels::*;
use epaper::{Bands, Frame, Mono, Packed, Refresh, TriColor, any_panel, draw_test_card};

use crate::common::area::copy_into;
use crate::common::*;

const PANELS: [AnyPanel; 2] = [any_panel!(Depg0420Bnu276f14), any_panel!(Depg1330Bns770f0)];

#[test]
fn digits_in_opposite_corners_cost_two_digits() {
    for (panel, rotation) in
        PANELS.into_iter().flat_map(|panel| ROTATIONS.map(|turn| (panel, turn)))
    {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
        picture.set_rotation(rotation);
        let far = picture.bounding_box().bottom_right().unwrap() - Point::new(22, 26);
        flip(&mut picture, rectangle(3, 2, 19, 24));
        flip(&mut picture, rectangle(far.x, far.y, 19, 24));
        assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
        assert!(sim.traffic().bytes <= 1200, "{:?}", sim.traffic());
        assert_shows(&sim, &picture);
    }
}

#[test]
fn a_frame_that_is_cleared_and_redrawn_sends_only_the_rows_that_differ() {
    for (panel, most) in PANELS.into_iter().zip([9000, 32_000]) {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
        draw_test_card(&mut picture).unwrap();
        assert_eq!((epd.update(&picture), sim.traffic().bytes), (Ok(Refresh::Unchanged), 0));
        draw_test_card(&mut picture).unwrap();
        flip(&mut picture, rectangle(101, 260, 19, 24));
        assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
        assert!(sim.traffic().bytes <= most, "{:?}", sim.traffic());
        assert_shows(&sim, &picture);
    }
}

#[test]
fn drawing_in_more_places_than_a_frame_tracks_loses_nothing() {
    for panel in PANELS {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
        for places in [2, 7, 8, 9, 40] {
            for place in 0..places {
                picture.set_rotation(ROTATIONS[(place / 3) as usize % 4]);
                flip(&mut picture, rectangle(place * 97 % 290, (place * 61 + places) % 290, 3, 2));
            }
            assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
            assert_shows(&sim, &picture);
        }
    }
}

#[test]
fn since_keeps_changes_at_both_ends_of_a_row_apart() {
    let (sim, mut epd, previous) = showing::<Depg1330Bns770f0>();
    let mut picture = copy_of(&previous);
    flip(&mut picture, rectangle(3, 100, 19, 24));
    flip(&mut picture, rectangle(930, 100, 19, 24));
    assert_eq!(epd.update(picture.since(&previous)), Ok(Refresh::Partial));
    assert!(sim.traffic().bytes <= 1200);
    assert_shows(&sim, &picture);
}

#[test]
fn every_source_of_one_picture_has_one_fingerprint_at_any_alignment() {
    type Screen = Gdey0213z98;
    let (_, mut epd, picture) = showing::<Screen>();
    let mut storage = vec![0; Frame::<Screen>::LEN + 4];
    for offset in 0..4 {
        let bytes = &mut storage[offset..][..Frame::<Screen>::LEN];
        bytes.copy_from_slice(picture.as_bytes());
        assert_eq!(epd.show_with(Windowed, Packed::new(bytes).unwrap()), Ok(Refresh::Unchanged));
        let buffer = &mut bytes[..(1 + 2 * offset) * Bands::<Screen>::ROW_LEN];
        let bands = Bands::new(buffer, |band| copy_into(&picture, band)).unwrap();
        assert_eq!(epd.show_with(Windowed, bands), Ok(Refresh::Unchanged));
    }
    for color in [TriColor::White, TriColor::Black, TriColor::Red] {
        let mut filled = frame();
        filled.clear(color).unwrap();
        epd.clear(color).unwrap();
        assert_eq!(epd.show_with(Windowed, &filled), Ok(Refresh::Unchanged));
    }
}

#[test]
fn bands_are_drawn_once_for_each_plane_and_still_known_afterwards() {
    let (sim, picture, mut calls) = (simulator::<Depg0420Bnu276f14>(), test_card(), 0);
    let mut epd = sim.epd();
    epd.show(Bands::new_sized(&mut [0; 1024], |band| {
        calls += 1;
        copy_into(&picture, band)
    }))
    .unwrap();
    assert_eq!((calls, epd.update(&picture)), (30, Ok(Refresh::Unchanged)));
}

#[test]
fn any_two_flipped_pixels_are_noticed() {
    let (sim, mut epd, mut picture) = showing_on::<Mono>(any_panel!(Gdey0213b74));
    epd.set_partial_limit(u16::MAX);
    for (first, second) in (0..32).flat_map(|first| (32..64).map(move |second| (first, second))) {
        flip(&mut picture, rectangle(first, 9, 1, 1));
        flip(&mut picture, rectangle(second, 9, 1, 1));
        assert_eq!(epd.show_with(AnyMode::Partial, &picture), Ok(Refresh::Partial));
        sim.clear_traffic();
    }
}

#[test]
fn the_same_mark_in_two_rows_is_noticed() {
    let mut epd = simulator::<Gdey0213b74>().epd();
    epd.set_partial_limit(u16::MAX);
    let mut picture = frame::<_, Mono>();
    epd.show(&picture).unwrap();
    // A row is four words, and a strip eight rows.
    for (first, second) in (24..32).flat_map(|first| (32..96).map(move |second| (first, second))) {
        for _ in 0..2 {
            for word in [first, second] {
                flip(&mut picture, rectangle(word % 4 * 32, word / 4, 1, 1));
            }
            assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
        }
    }
}
