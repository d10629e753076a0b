//! Whole pictures on every panel, from every kind of source.

use std::time::Duration;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::Color;
use epaper::Drivable;
use epaper::Mono;
use epaper::mode::AnyMode;
use epaper::panels::*;
use epaper::sim::Simulator;
use epaper::{Bands, Gray2, InputError, Refresh, draw_test_card};

use crate::common::driver::{Driver, call};
use crate::common::*;

#[test]
fn every_panel_shows_the_picture_in_every_rotation_and_ends_asleep() {
    fn test<C: Color>(panel: AnyPanel) {
        let sim = Simulator::new(panel);
        let mut epd = sim.epd();
        for rotation in ROTATIONS {
            let mut picture = frame_for::<C>(panel).with_rotation(rotation);
            draw_test_card(&mut picture).unwrap();
            epd.show(&picture).unwrap();
            assert_shows(&sim, &picture);
            assert!(!sim.is_booster_on());
        }
        epd.sleep().unwrap();
        assert!(sim.is_asleep());
        assert_eq!(sim.violations(), []);
    }
    for_panels!(test);
}

#[test]
fn blocking_and_async_send_the_same_bytes() {
    fn test<C: Color>(panel: AnyPanel) {
        let [blocking, asynchronous] = [false, true].map(|is_async| {
            let sim = Simulator::new(panel);
            let epd = &mut Driver::new(&sim, is_async);
            call!(epd, wake().await).unwrap();
            call!(epd, clear(Mono::Black).await).unwrap();
            call!(epd, sleep().await).unwrap();
            call!(epd, show(&card_for::<C>(panel)).await).unwrap();
            call!(epd, power_down().await).unwrap();
            (sim.trace(), sim.traffic())
        });
        assert!(blocking.1.bytes > 8000 && blocking == asynchronous, "{}", panel.name());
    }
    for_panels!(test);
}

#[test]
fn clear_needs_no_frame() {
    fn test<P: Drivable + Copy>(panel: P) {
        let sim = Simulator::new(panel);
        for color in [Rgb888::BLACK, Rgb888::RED, Rgb888::WHITE].map(P::Native::from) {
            sim.epd().clear(color).unwrap();
            assert!(sim.glass().pixels().iter().all(|&pixel| pixel == color.into()));
        }
        assert_eq!(sim.violations(), []);
    }
    samples().into_iter().for_each(test);
    test(Se0352n14);
    test(Depg0420Rns19af0);
    test(Depg0750Rhu590f1);
}

#[test]
fn a_second_picture_needs_no_reset() {
    fn test<C: Color>(panel: AnyPanel) {
        let sim = Simulator::new(panel);
        let mut epd = sim.epd();
        epd.wake().unwrap();
        assert!(!sim.is_booster_on());
        epd.show(&card_for::<C>(panel)).unwrap();
        epd.show(&frame_for::<C>(panel)).unwrap();
        // Only a reset undoes this chip's exchange of the old and the new plane.
        let exchanges_planes = (panel.chip(), panel.inks()) == ("UC8253", epaper::Inks::BlackWhite);
        assert_eq!(outline(&sim).matches("reset").count() > 1, exchanges_planes);
    }
    // Colour glass gets its maker's whole start before each refresh.
    for_panels!(test in samples().into_iter().filter(|&panel| !is_color_glass(panel)));
}

#[test]
fn sleeping_or_powering_down_twice_sends_nothing_more() {
    fn test(panel: AnyPanel) {
        let sim = Simulator::new(panel);
        let mut epd = sim.epd();
        epd.sleep().unwrap();
        sim.clear_traffic();
        epd.sleep().unwrap();
        epd.power_down().unwrap();
        assert!(sim.is_asleep() && sim.traffic().operations == 0);
    }
    samples_with(AnyMode::Full).for_each(test);
}

#[test]
fn bands_of_any_height_send_the_same_bytes_as_a_frame() {
    fn test<C: Color>(panel: AnyPanel) {
        let row = panel.row_len::<C>();
        for (rotation, len) in
            ROTATIONS.into_iter().zip([row, 1024, 7 * row + 3, panel.frame_len::<C>() + 1])
        {
            let (whole, banded) = (Simulator::new(panel), Simulator::new(panel));
            let mut picture: AnyFrame<C> = frame_for(panel).with_rotation(rotation);
            draw_test_card(&mut picture).unwrap();
            whole.epd().show(&picture).unwrap();
            let mut buffer = vec![0x5a; len];
            banded
                .epd()
                .show(
                    panel
                        .bands::<C, _>(&mut buffer, |band| draw_test_card(band))
                        .unwrap()
                        .with_rotation(rotation),
                )
                .unwrap();
            assert!(whole.trace() == banded.trace(), "{} at {rotation:?}", panel.name());
        }
    }
    for_panels!(test);
}

#[test]
fn a_band_buffer_below_one_row_is_refused() {
    let error = Bands::<Depg0420Rns19af0>::new(&mut [0; 99], |_| Ok(())).unwrap_err();
    assert!(matches!(error, InputError::TooShort { minimum: 100, actual: 99, .. }));
}

#[test]
fn a_shape_outside_the_band_is_not_computed() {
    struct Counted<'a>(&'a std::cell::Cell<u32>);
    impl Dimensions for Counted<'_> {
        fn bounding_box(&self) -> embedded_graphics::primitives::Rectangle {
            rectangle(10, 20, 30, 2)
        }
    }
    impl Drawable for Counted<'_> {
        type Color = epaper::TriColor;
        type Output = ();
        fn draw<D: DrawTarget>(&self, _: &mut D) -> Result<(), D::Error> {
            self.0.set(self.0.get() + 1);
            Ok(())
        }
    }
    let (count, mut buffer) = (std::cell::Cell::new(0), [0; Bands::<Depg0750Rhu590f1>::ROW_LEN]);
    let bands = Bands::new(&mut buffer, |band| band.draw_if_visible(&Counted(&count))).unwrap();
    simulator::<Depg0750Rhu590f1>().epd().show(bands).unwrap();
    assert_eq!(count.get(), 2, "the shape lies in two of the 384 bands");
}

#[test]
fn a_packed_picture_needs_no_frame() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, picture) = (Simulator::new(panel), card_for::<C>(panel));
        let bytes = picture.as_bytes().to_vec();
        sim.epd().show(panel.packed::<C>(&bytes).unwrap()).unwrap();
        assert_shows(&sim, &picture);
        assert!(panel.packed::<C>(&bytes[1..]).is_err());
    }
    for_panels!(test);
}

#[test]
fn a_fast_refresh_is_full_and_no_slower() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, picture) = (Simulator::new(panel), card_for::<C>(panel));
        let mut epd = sim.epd();
        epd.clear(Rgb888::BLACK.into()).unwrap();
        let full = sim.last_refresh().unwrap().duration;
        assert_eq!(epd.show_with(AnyMode::Fast, &picture), Ok(Refresh::Full));
        assert_shows(&sim, &picture);
        let fast = sim.last_refresh().unwrap().duration;
        assert!(
            fast <= full
                && (fast < Duration::from_secs(3) || panel.inks() != epaper::Inks::BlackWhite)
        );
    }
    for_panels!(test, Fast);
}

#[test]
fn four_grays_come_out_in_order_whatever_was_there_before() {
    fn test(panel: AnyPanel) {
        let (sim, mut picture) = (Simulator::new(panel), frame_for::<Gray2>(panel));
        draw_test_card(&mut picture).unwrap();
        let mut epd = sim.epd();
        for before in [Rgb888::BLACK, Rgb888::WHITE] {
            epd.clear(before.into()).unwrap();
            epd.show(&picture).unwrap();
            assert_shows_grays(&sim, &picture);
            // A maker's set-up decides for itself which table drives the border.
            assert!(sim.border() == Rgb888::WHITE || !is_mission(panel));
        }
        let glass = sim.glass();
        epd.show(panel.bands::<Gray2, _>(&mut [0; 1024], |band| draw_test_card(band)).unwrap())
            .unwrap();
        assert_eq!(sim.glass(), glass);
    }
    samples_with(AnyMode::Gray).for_each(test);
}

#[test]
fn the_chips_own_settings_are_back_after_a_register_waveform() {
    fn test(panel: AnyPanel) {
        let (fresh, used) = (Simulator::new(panel), Simulator::new(panel));
        fresh.epd().show(&card_for::<Mono>(panel)).unwrap();
        let mut epd = used.epd();
        epd.show(&frame_for::<Gray2>(panel)).unwrap();
        epd.show(&card_for::<Mono>(panel)).unwrap();
        for opcode in 0..=255 {
            assert_eq!(
                register(&used, opcode),
                register(&fresh, opcode),
                "{opcode:02x} of {}",
                panel.name()
            );
        }
    }
    samples_with(AnyMode::Gray).for_each(test);
}

#[test]
fn descriptors_give_the_sheets_limits() {
    use epaper::command::Temperature;
    let celsius =
        |lowest, highest| Temperature::from_celsius(lowest)..=Temperature::from_celsius(highest);
    assert_eq!(Depg1330Bns770f0::DESCRIPTOR.operating_temperatures(), celsius(0, 50));
    assert_eq!(Depg0420Bnu276f14::DESCRIPTOR.operating_temperatures(), celsius(0, 50));
    assert_eq!(Se0352n14::DESCRIPTOR.operating_temperatures(), celsius(0, 40));
    assert_eq!(Depg0420Rns19af0::DESCRIPTOR.max_spi_hertz(), 12_500_000);
    assert_eq!(Depg0420Rns19af0::DESCRIPTOR.operating_temperatures(), celsius(0, 25));
    assert_eq!(Se0352n14::DESCRIPTOR.max_read_hertz(), 1_400_000);
    assert_eq!(Depg0750Rhu590f1::DESCRIPTOR.max_spi_hertz(), 10_000_000);
    assert_eq!(Depg0750Rhu590f1::DESCRIPTOR.refresh_time(), Duration::from_secs(15));
    assert_eq!(
        Se0352n14::DESCRIPTOR.refresh_interval(),
        Duration::from_secs(180)..=Duration::from_secs(86_400)
    );
}

#[test]
fn a_gray_frame_can_be_compared_with_the_glass() {
    let (sim, mut picture) = (simulator::<Gdey029t94>(), frame::<Gdey029t94, Gray2>());
    picture.fill_contiguous(&rectangle(0, 0, 4, 1), (0..4).map(Gray2::new)).unwrap();
    assert_eq!(sim.glass().differences(&picture), [0, 1, 2].map(|x| Point::new(x, 0)));
    sim.epd().show(&picture).unwrap();
    assert_eq!(sim.glass().differences(&picture), []);
    picture.fill_contiguous(&rectangle(1, 0, 2, 1), [2, 1].map(Gray2::new)).unwrap();
    assert_eq!(sim.glass().differences(&picture), [1, 2].map(|x| Point::new(x, 0)));
}

#[test]
fn all_eight_pixel_codes_reach_the_glass() {
    let (sim, mut picture) = (simulator::<Depg0750Rhu590f1>(), frame::<_, epaper::PixelCode>());
    epaper::draw_test_card(&mut picture).unwrap();
    sim.epd().show(&picture).unwrap();
    assert_eq!(sim.glass().differences(&picture), []);
}

#[test]
fn a_black_fill_puts_nothing_into_the_red_plane() {
    let sim = simulator::<Depg0420Rns19af0>();
    sim.epd().clear(epaper::TriColor::Black).unwrap();
    let sent = sim.trace().to_string();
    assert!(sent.contains("cmd 24 00*15000\n") && sent.contains("cmd 26 00*15000\n"));
}

#[test]
fn the_test_card_has_no_symmetry_every_colour_and_a_dense_pattern() {
    use epaper::TriColor::{Black, Red, White};
    let card = test_card::<Depg0420Rns19af0>();
    let at = |x, y| card.pixel(Point::new(x, y)).unwrap();
    assert_eq!([at(60, 30), at(339, 30), at(60, 100), at(60, 199)], [Black, White, Black, White]);
    assert_eq!([at(90, 185), at(190, 185), at(290, 185)], [White, Black, Red]);
    assert!((40..359).all(|x| at(x, 240) != at(x + 1, 240) && at(x, 240) != at(x, 241)));
}

#[test]
fn with_no_busy_a_refresh_gets_the_longest_time_that_is_reported() {
    // A user's report of the first, and GxEPD2's time for the GDEY042Z98, which is the only one for `Black`.
    let black = AnyPanel::all().filter(|panel| panel.has(AnyMode::Black));
    let cases = black.map(|panel| (panel, AnyMode::Black, 1500));
    let slowest = (AnyPanel::find("DEPG0750RHU590F1").unwrap(), AnyMode::Full, 50_000);
    for (panel, mode, millis) in cases.chain([slowest]) {
        let (sim, mut picture) = (Simulator::new(panel), frame_for::<Mono>(panel));
        let mut epd = sim.epd().with_board(epaper::Board::new().without_busy());
        epd.show(&picture).unwrap();
        flip(&mut picture, rectangle(7, 9, 19, 24));
        epd.start(mode, &picture).unwrap();
        let poll = epd.poll(std::time::Duration::from_millis(millis));
        assert!(poll.unwrap().is_pending(), "{}", panel.name());
    }
}
