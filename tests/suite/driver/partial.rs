//! Partial refreshes, windows, and start with poll.

use std::task::Poll;
use std::time::Duration;

use embedded_graphics::prelude::*;
use epaper::Color;
use epaper::mode::AnyMode;
use epaper::mode::{Custom, Full, Partial};
use epaper::panels::*;
use epaper::sim::Simulator;

use epaper::{Bands, Error, Fallback, Frame, Mono, Packed, Refresh, Stage, draw_test_card};

use crate::common::*;

type Small = Gdey0213b74;

#[test]
fn a_digit_changes_without_flashing_in_under_1200_bytes() {
    fn test(panel: AnyPanel) {
        for swap in SWAPS {
            let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
            sim.configure(|config| config.plane_swap = swap);
            // The changes overlap, which shows an old plane that is out of step.
            for (rotation, x) in
                ROTATIONS.into_iter().flat_map(|rotation| [(rotation, 47), (rotation, 55)])
            {
                picture.set_rotation(rotation);
                flip(&mut picture, rectangle(x, 63, 19, 24));
                sim.clear_traffic();
                assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
                assert_shows(&sim, &picture);
                let refresh = sim.last_refresh().unwrap();
                assert!(
                    !refresh.flashed
                        && refresh.duration
                            < Duration::from_millis(if is_mission(panel) { 750 } else { 1700 })
                );
                assert!(sim.traffic().bytes < 1200 && !sim.is_booster_on());
            }
        }
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn single_pixels_in_the_corners_update() {
    fn test(panel: AnyPanel) {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
        let Point { x: right, y: bottom } = picture.bounding_box().bottom_right().unwrap();
        for (x, y) in [(0, 0), (right, 0), (0, bottom), (right, bottom)] {
            flip(&mut picture, rectangle(x, y, 1, 1));
            assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
            assert_shows(&sim, &picture);
        }
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn no_change_sends_nothing_even_after_redrawing_or_sleep() {
    fn test(panel: AnyPanel) {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
        assert_eq!(epd.update(&picture), Ok(Refresh::Unchanged));
        assert_eq!(sim.traffic().operations, 0);
        epd.sleep().unwrap();
        sim.clear_traffic();
        picture.clear(Mono::White).unwrap();
        draw_test_card(&mut picture).unwrap();
        assert_eq!(epd.update(&picture), Ok(Refresh::Unchanged));
        assert_eq!(epd.update(picture.since(&card_for::<Mono>(panel))), Ok(Refresh::Unchanged));
        assert_eq!(
            epd.update(panel.bands::<Mono, _>(&mut [0; 500], |band| draw_test_card(band)).unwrap()),
            Ok(Refresh::Unchanged)
        );
        assert_eq!(sim.traffic().operations, 0);
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn two_frames_send_only_what_differs_even_in_opposite_corners() {
    fn test(panel: AnyPanel) {
        for swap in SWAPS {
            let (sim, mut epd, previous) = showing_on::<Mono>(panel);
            sim.configure(|config| config.plane_swap = swap);
            let (mut next, corner) =
                (card_for::<Mono>(panel), previous.bounding_box().bottom_right().unwrap());
            flip(&mut next, rectangle(3, 3, 19, 24));
            flip(&mut next, rectangle(corner.x - 22, corner.y - 27, 19, 24));
            assert_eq!(epd.update(next.since(&previous)), Ok(Refresh::Partial));
            assert_shows(&sim, &next);
            assert!(sim.traffic().bytes < 1200);
        }
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn a_frame_that_is_not_the_one_on_the_glass_is_sent_whole() {
    let (sim, mut epd, mut first) = showing::<Small>();
    let mut second = frame();
    flip(&mut second, rectangle(10, 10, 50, 50));
    epd.update(&second).unwrap();
    flip(&mut first, rectangle(100, 200, 5, 5));
    assert_eq!(epd.update(&first), Ok(Refresh::Partial));
    assert_shows(&sim, &first);
    assert_eq!(epd.update(second.since(&frame())), Ok(Refresh::Partial));
    assert_shows(&sim, &second);
}

#[test]
fn one_frame_serves_two_panels() {
    let ((left, mut left_epd, mut picture), (right, mut right_epd, _)) =
        (showing::<Small>(), showing::<Small>());
    flip(&mut picture, rectangle(10, 10, 20, 20));
    left_epd.update(&picture).unwrap();
    right_epd.update(&picture).unwrap();
    assert_shows(&left, &picture);
    assert_shows(&right, &picture);
}

#[test]
fn a_new_frame_continues_from_a_panel_cleared_to_white() {
    let (sim, mut epd, _) = showing::<Depg1330Bns770f0>();
    epd.clear(Mono::White).unwrap();
    sim.clear_traffic();
    let mut picture = frame();
    flip(&mut picture, rectangle(5, 5, 19, 24));
    assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
    assert_shows(&sim, &picture);
    assert!(sim.traffic().bytes < 1200);
}

#[test]
fn changes_through_the_raw_bytes_are_sent() {
    let (sim, mut epd, mut picture) = showing::<Small>();
    picture.as_bytes_mut()[1000] ^= 0xff;
    assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
    assert_shows(&sim, &picture);
}

#[test]
fn the_first_update_and_the_one_after_the_limit_are_full() {
    let (sim, mut picture) = (simulator::<Small>(), test_card());
    let mut epd = sim.epd();
    epd.set_partial_limit(2);
    let refreshes = [(); 7].map(|()| {
        flip(&mut picture, rectangle(8, 8, 8, 8));
        epd.update(&picture).unwrap()
    });
    use Refresh::{Full, Partial};
    assert_eq!(refreshes, [Full, Partial, Partial, Full, Partial, Partial, Full]);
    assert_shows(&sim, &picture);
}

#[test]
fn an_update_after_grays_is_full() {
    fn test(panel: AnyPanel) {
        let (sim, mut epd, picture) = showing_on::<Mono>(panel);
        let mut grays = frame_for(panel);
        grays.clear(epaper::Gray2::new(1)).unwrap();
        epd.show(&grays).unwrap();
        assert_eq!(epd.update(&picture), Ok(Refresh::Full));
        assert_shows(&sim, &picture);
    }
    samples_with(AnyMode::Gray).filter(|panel| panel.has(AnyMode::Partial)).for_each(test);
}

#[test]
fn a_burst_starts_the_booster_once() {
    fn test(panel: AnyPanel) {
        let [slow, quick] = [false, true].map(|keep| {
            let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
            epd.set_keep_booster_on(keep);
            let start = sim.elapsed();
            for x in [8, 16, 24] {
                flip(&mut picture, rectangle(x, 8, 16, 8));
                assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
                assert_eq!(sim.is_booster_on(), keep);
            }
            epd.power_down().unwrap();
            assert_shows(&sim, &picture);
            sim.elapsed() - start
        });
        // The UC8253 is reset before each refresh, which stops its booster.
        let saved = Duration::from_millis(if panel.chip() == "UC8253" { 0 } else { 200 });
        assert!(quick + saved <= slow, "{quick:?} against {slow:?}");
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn a_window_of_bands_draws_and_sends_only_that() {
    fn test(panel: AnyPanel) {
        for rotation in ROTATIONS {
            let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
            picture.set_rotation(rotation);
            let (digit, mut calls) = (rectangle(43, 61, 19, 24), 0);
            flip(&mut picture, digit);
            let mut buffer = vec![0; panel.row_len::<Mono>().max(16)];
            let bands = panel.bands::<Mono, _>(&mut buffer, |band| {
                calls += 1;
                let area = band.area();
                band.fill_contiguous(
                    &area,
                    area.points().map(|point| picture.pixel(point).unwrap()),
                )
            });
            assert_eq!(
                epd.update(bands.unwrap().with_rotation(rotation).with_window(digit)),
                Ok(Refresh::Partial)
            );
            assert_shows(&sim, &picture);
            assert!(sim.traffic().bytes < 1200 && calls <= 18, "{calls} calls");
        }
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn a_window_off_the_screen_is_no_change() {
    let (sim, mut epd, _) = showing::<Small>();
    let mut buffer = [0; 16];
    let bands = Bands::new(&mut buffer, |_| Ok(())).unwrap().with_window(rectangle(
        i32::MIN,
        i32::MAX,
        u32::MAX,
        9,
    ));
    assert_eq!(epd.update(bands), Ok(Refresh::Unchanged));
    assert_eq!(sim.traffic().operations, 0);
}

#[test]
fn a_three_colour_window_saves_bus_time() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, mut epd, mut picture) = showing_on::<C>(panel);
        let red = embedded_graphics::pixelcolor::Rgb888::RED;
        picture.fill_solid(&rectangle(50, 9, 19, 24), red.into()).unwrap();
        assert_eq!(epd.show_with(AnyMode::Windowed, &picture), Ok(Refresh::Windowed));
        assert_shows(&sim, &picture);
        assert!(sim.traffic().bytes < 400);

        epd.assume_power_lost();
        sim.cycle_power();
        flip(&mut picture, rectangle(1, 1, 3, 3));
        assert_eq!(epd.show_with(AnyMode::Windowed, &picture), Ok(Refresh::Full));
        assert_shows(&sim, &picture);
    }
    for_panels!(test, Windowed);
}

#[test]
fn a_window_after_sleep_needs_a_panel_that_keeps_its_ram() {
    // Section 6.2 of the first panel's sheet, and the SSD1677's and SSD1680's command `10`.
    let cases = [("DEPG0420RNS19AF0", false), ("GDEM133Z91", false), ("GDEY0213Z98", true)];
    for (name, keeps_ram) in cases {
        let panel = AnyPanel::find(name).unwrap();
        assert_eq!(panel.keeps_ram_in_sleep(), keeps_ram, "{name}");
        let (sim, mut epd, mut picture) = showing_on::<epaper::TriColor>(panel);
        epd.sleep().unwrap();
        flip(&mut picture, rectangle(7, 9, 19, 24));
        let refresh = if keeps_ram { Refresh::Windowed } else { Refresh::Full };
        assert_eq!(epd.show_with(AnyMode::Windowed, &picture), Ok(refresh), "{name}");
        assert_shows(&sim, &picture);
    }
}

#[test]
fn the_13_inch_panel_also_updates_by_register_waveform() {
    let mode = Custom::partial(Depg1330Bns770f0::REGISTER_PARTIAL).unwrap();
    for swap in SWAPS {
        let (sim, mut epd, mut picture) = showing::<Depg1330Bns770f0>();
        sim.configure(|config| config.plane_swap = swap);
        for x in [600, 610] {
            flip(&mut picture, rectangle(x, 600, 19, 24));
            assert_eq!(epd.show_with(mode, &picture), Ok(Refresh::Partial));
            assert_shows(&sim, &picture);
        }
        assert_eq!(register(&sim, 0x2c), Some(hex("50")));
    }
}

#[test]
fn a_superloop_polls_while_the_glass_changes() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, picture) = (Simulator::new(panel), card_for::<C>(panel));
        let mut epd = sim.epd();
        assert_eq!(epd.start(Full, &picture), Ok(Refresh::Full));
        let (started, mut laps) = (sim.elapsed(), 0);
        while epd.poll(sim.elapsed() - started).unwrap().is_pending() {
            sim.advance(Duration::from_millis(100));
            laps += 1;
        }
        assert!(laps >= 10 && !sim.is_booster_on());
        assert_shows(&sim, &picture);
        assert_eq!(epd.poll(Duration::MAX), Ok(Poll::Ready(())));
    }
    for_panels!(test);
}

#[test]
fn polling_past_the_timeout_is_an_error() {
    let (sim, mut epd, picture) = showing::<Depg0420Bnu276f14>();
    epd.start(Full, &picture).unwrap();
    assert_eq!(epd.poll(Duration::from_secs(60)), Ok(Poll::Pending));
    assert_eq!(epd.poll(Duration::from_secs(61)), Err(Error::Timeout(Stage::Refresh)));
    assert!(!sim.is_booster_on());
}

#[test]
fn partial_refreshes_go_on_after_finish_and_not_without_it() {
    fn test(panel: AnyPanel) {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
        let digit = rectangle(40, 40, 19, 24);
        flip(&mut picture, digit);
        assert_eq!(epd.start(Partial, &picture), Ok(Refresh::Partial));
        epd.finish(&picture).unwrap();
        assert_shows(&sim, &picture);

        flip(&mut picture, digit);
        assert_eq!(epd.start(Partial, &picture), Ok(Refresh::Partial));
        flip(&mut picture, digit);
        // The frame is no longer what was started.
        epd.finish(&picture).unwrap();
        assert_eq!(epd.update(&picture), Ok(Refresh::Full));
        assert_shows(&sim, &picture);
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn the_next_picture_can_be_drawn_during_a_refresh() {
    let (sim, mut epd, mut first) = showing::<Small>();
    flip(&mut first, rectangle(40, 40, 19, 24));
    epd.start(Partial, &first).unwrap();
    let mut second = copy_of(&first);
    flip(&mut second, rectangle(45, 45, 19, 24));
    assert_eq!(epd.update(second.since(Packed::from(&first))), Ok(Refresh::Partial));
    assert_shows(&sim, &second);
}

#[test]
fn a_glass_cleared_to_black_is_told_from_other_pictures() {
    fn test(panel: AnyPanel) {
        let (sim, mut epd, card) = showing_on::<Mono>(panel);
        let (mut next, mut black) = (card_for::<Mono>(panel), frame_for::<Mono>(panel));
        flip(&mut next, rectangle(47, 63, 19, 24));
        black.clear(Mono::Black).unwrap();
        epd.clear(Mono::Black).unwrap();
        assert_eq!(epd.update(&black), Ok(Refresh::Unchanged));
        epd.sleep().unwrap();
        assert_eq!(epd.restore(&card), Ok(false));
        epd.update(next.since(&card)).unwrap();
        assert_shows(&sim, &next);
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn finish_notices_that_a_window_of_bands_has_changed() {
    for (changes, expected) in [(false, Refresh::Partial), (true, Refresh::Full)] {
        let (sim, mut epd, mut picture) = showing::<Small>();
        let (area, mut buffer) = (rectangle(16, 32, 32, 64), [0; 64]);
        let mut step = |picture: &Frame<'_, Small>, is_start| {
            let bands = Bands::new(&mut buffer, |band| area::copy_into(picture, band));
            let bands = bands.unwrap().with_window(area);
            if is_start { epd.start(Partial, bands).map(drop) } else { epd.finish(bands) }.unwrap();
        };
        flip(&mut picture, area);
        step(&picture, true);
        if changes {
            flip(&mut picture, area);
        }
        step(&picture, false);
        assert_eq!(epd.update(&picture), Ok(expected));
        assert_shows(&sim, &picture);
    }
}

#[test]
fn finish_does_not_write_a_window_under_another_mirror_setting() {
    let (sim, mut epd, mut picture) = showing::<Small>();
    flip(&mut picture, rectangle(16, 32, 32, 64));
    epd.start(Partial, &picture).unwrap();
    epd.sleep().unwrap();
    epd.set_mirrored(true);
    epd.wake().unwrap();
    epd.set_mirrored(false);
    epd.finish(&picture).unwrap();
    flip(&mut picture, rectangle(16, 32, 32, 64));
    epd.update(&picture).unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn the_call_after_switching_bursts_off_stops_the_booster() {
    fn test(panel: AnyPanel) {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
        for is_started in [false, true] {
            epd.set_keep_booster_on(true);
            flip(&mut picture, rectangle(47, 63, 19, 24));
            if is_started { epd.start(Partial, &picture) } else { epd.update(&picture) }.unwrap();
            epd.set_keep_booster_on(false);
            if is_started { epd.finish(&picture) } else { epd.update(&picture).map(drop) }.unwrap();
            assert_shows(&sim, &picture);
        }
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn an_update_that_flashes_tells_why() {
    let panel = AnyPanel::find("DEPG0420BNU276F14").unwrap();
    let (mut epd, mut picture) = (Simulator::new(panel).epd(), frame_for::<Mono>(panel));
    let mut update = |epd: &mut Epd<AnyPanel>| {
        flip(&mut picture, rectangle(8, 8, 16, 16));
        (epd.update(&picture).unwrap(), epd.last_fallback())
    };
    assert_eq!(update(&mut epd), (Refresh::Full, Some(Fallback::UnknownPicture)));
    assert_eq!(update(&mut epd), (Refresh::Partial, None));
    epd.sleep().unwrap();
    assert_eq!(update(&mut epd), (Refresh::Full, Some(Fallback::RamLost)));
    epd.start(Partial, &card_for::<Mono>(panel)).unwrap();
    assert_eq!(update(&mut epd), (Refresh::Full, Some(Fallback::Unfinished)));
    epd.set_partial_limit(0);
    assert_eq!(update(&mut epd), (Refresh::Full, Some(Fallback::PartialLimit)));
    epd.clear(Mono::White).unwrap();
    assert_eq!(epd.last_fallback(), None);
}
