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
