//! Glass with two or four chips, which is one panel to its user.

use embedded_graphics::prelude::*;
use epaper::chip::Uc8179;
use epaper::command::{Temperature, TemperatureSource};
use epaper::mode::Custom;
use epaper::panels::*;
use epaper::sim::{BusyLine, Event, Rule, Simulator};
use epaper::waveform::Waveform;
use epaper::{
    Bands, Board, Color, Error, InputError, Mono, Panel, Refresh, Rotation, SpectraColor, TriColor,
    any_panel, draw_test_card,
};

use crate::common::area::copy_into;
use crate::common::driver::{Driver, call};
use crate::common::*;

/// The data of each command `wanted`, with the selects that were low for it.
fn heard<P: Drivable>(sim: &Simulator<P>, wanted: u8) -> Vec<(u8, Vec<u8>)> {
    let (mut selects, mut found) = (0, Vec::new());
    for event in sim.trace().events() {
        match event {
            Event::Select(chips) => selects = *chips,
            Event::Command { opcode, data } if *opcode == wanted => {
                found.push((selects, data.clone()))
            }
            _ => {}
        }
    }
    found
}

#[test]
fn turned_bands_arrive_whole_and_every_chip_ends_asleep() {
    fn test<C: Color>(panel: AnyPanel) {
        for (is_async, rotation) in [(false, Rotation::Deg90), (true, Rotation::Deg180)] {
            let sim = Simulator::new(panel);
            let mut picture = frame_for::<C>(panel).with_rotation(rotation);
            draw_test_card(&mut picture).unwrap();
            let (mut epd, mut buffer) =
                (Driver::new(&sim, is_async), vec![0; 7 * panel.row_len::<C>()]);
            let bands = panel.bands(&mut buffer, |band| copy_into(&picture, band)).unwrap();
            call!(&mut epd, show(bands.with_rotation(rotation)).await).unwrap();
            call!(&mut epd, sleep().await).unwrap();
            assert_shows(&sim, &picture);
            assert!(sim.is_asleep() && !sim.is_booster_on());
        }
    }
    for_panels!(test in wirings());
}

#[test]
fn mirroring_turns_the_whole_glass_over() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, picture) = (Simulator::new(panel), card_for::<C>(panel));
        let mut epd = sim.epd();
        epd.set_mirrored(true);
        epd.show(&picture).unwrap();
        let (glass, last_row) = (sim.glass(), i32::from(panel.height()) - 1);
        let is_right = |point: Point| {
            glass.pixel(Point::new(point.x, last_row - point.y))
                == picture.pixel(point).map(Into::into)
        };
        assert!(picture.bounding_box().points().all(is_right));
    }
    for_panels!(test in wirings());
}

#[test]
fn an_update_is_right_on_either_side_of_the_seam_and_across_it() {
    for panel in [any_panel!(Gdey0579t93), any_panel!(Gdem1085t51)] {
        let seam = i32::from(panel.width() / 2);
        for swap in SWAPS {
            let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
            sim.configure(|config| config.plane_swap = swap);
            epd.set_partial_limit(u16::MAX);
            for (left, width) in
                [(seam - 1, 1), (seam, 1), (seam - 21, 40), (3, 9), (2 * seam - 5, 5)]
            {
                let before =
                    panel.frame_from_bytes::<Mono>(picture.as_bytes().to_vec().leak()).unwrap();
                flip(&mut picture, rectangle(left, 70, width, 13));
                assert_eq!(epd.update(picture.since(&before)), Ok(Refresh::Partial));
                assert_shows(&sim, &picture);
                assert!(!sim.last_refresh().unwrap().flashed);
            }
        }
    }
}

#[test]
fn a_resumed_driver_updates_across_the_seam() {
    for panel in [any_panel!(Gdey0579t93), any_panel!(Gdem1085t51)] {
        let (sim, mut epd, before) = showing_on::<Mono>(panel);
        epd.sleep().unwrap();
        let (mut state, mut epd, mut picture) =
            (epd.resume_state(), sim.epd(), card_for::<Mono>(panel));
        epd.resume(&mut state).unwrap();
        flip(&mut picture, rectangle(i32::from(panel.width() / 2) - 9, 70, 20, 13));
        assert_eq!(epd.update(picture.since(&before)), Ok(Refresh::Partial));
        assert_shows(&sim, &picture);
    }
}

/// Each chip has 396 columns, and byte 49 of a row goes to both. The right chip counts from the right edge.
#[test]
fn a_cascade_writes_the_byte_of_the_seam_to_both_chips() {
    let (sim, mut picture) = (simulator::<Gdey0579t93>(), frame::<_, Mono>());
    picture.fill_solid(&rectangle(394, 0, 3, 1), Mono::Black).unwrap();
    sim.epd().show(&picture).unwrap();
    assert_eq!(data_of(&sim, 0x24)[0], hex("ff*49 c7 ff*13550"));
    assert_eq!(data_of(&sim, 0xa4)[0], hex("c7 ff*13599"));
    assert_eq!((&data_of(&sim, 0xc4)[0], &data_of(&sim, 0xce)[0]), (&hex("31 00"), &hex("31")));
}

#[test]
fn rows_are_refused_where_the_chips_cannot_take_them_in_order() {
    for panel in [any_panel!(Gdey0579f51), any_panel!(El133uf1)] {
        let sim = Simulator::new(panel);
        let error = sim.epd().rows::<Mono>(&mut [0; 600]).err();
        assert!(
            matches!(error, Some(Error::Input(InputError::Unsupported(text))) if text.contains("bands"))
        );
        assert_eq!(sim.traffic().operations, 0);
    }
}

/// `02` in mid-refresh is reported to lock the chips.
#[test]
fn a_dead_busy_line_never_makes_the_driver_power_the_13_inch_spectra_off() {
    let sim = Simulator::new(any_panel!(El133uf1));
    sim.configure(|config| config.busy_line = BusyLine::StuckIdle);
    assert_eq!(sim.epd().clear(Mono::White), Err(Error::NoResponse));
    assert!(outline(&sim).ends_with("12 00; wait; reset"), "{}", outline(&sim));
}

#[test]
fn custom_tables_reach_all_four_chips_and_a_window_keeps_two_rows_at_the_seam() {
    let tables = Waveform::<Uc8179>::from_bytes(&[0; 252]).unwrap();
    let (sim, mut epd, _) = showing::<Waveshare12in48b>();
    epd.show_with(
        Custom::full(Waveform::from_bytes(&[0; 240]).unwrap()).unwrap(),
        &frame::<_, TriColor>(),
    )
    .unwrap();
    assert_eq!(heard(&sim, 0xe0), [(15, vec![1])]);

    let (sim, mut epd, before) = showing::<Gdew1248t3>();
    let mut picture = copy_of(&before);
    flip(&mut picture, rectangle(16, 491, 32, 2));
    assert_eq!(
        epd.show_with(Custom::partial(tables).unwrap(), picture.since(&before)),
        Ok(Refresh::Partial)
    );
    let windows = data_of(&sim, 0x90);
    assert!(!windows.is_empty() && windows.iter().all(|window| window[4..6] < window[6..8]));
}

#[test]
fn the_13_inch_spectra_needs_less_than_32_kb() {
    let (sim, mut buffer) = (simulator::<El133uf1>(), [0; 24_000]);
    let mut epd = sim.epd();
    let buffer_len = buffer.len();
    let bands = Bands::<_, SpectraColor, _>::new(&mut buffer, |band| draw_test_card(band)).unwrap();
    assert!(buffer_len + size_of_val(&bands) + size_of_val(&epd) < 32_000);
    epd.show(bands).unwrap();
    let whole = test_card::<El133uf1>();
    assert_eq!(whole.as_bytes().len(), 960_000);
    assert_shows(&sim, &whole);
}

#[test]
fn the_second_chip_keeps_its_clock_whatever_gives_the_temperature() {
    let host = TemperatureSource::Host(Temperature::from_celsius(10));
    for name in ["GDEM1085T51", "GDEM1085Z51", "GDEW1248T3", "WAVESHARE-12IN48B"] {
        let panel = AnyPanel::find(name).unwrap();
        let (sim, picture) = (Simulator::new(panel), card_for::<Mono>(panel));
        let mut epd = sim.epd();
        for source in [host, TemperatureSource::Internal] {
            // A chip with no known command for it refuses the source.
            let _ = epd.set_temperature_source(source);
            epd.show(&picture).unwrap();
            assert_shows(&sim, &picture);
        }
        let settings = data_of(&sim, 0xe0);
        assert!(!settings.is_empty() && settings.iter().all(|data| data[0] & 1 == 1), "{name}");
    }
}

#[test]
fn all_four_chips_get_the_temperature_that_the_first_senses() {
    let traffic = |board, source| {
        let sim = simulator::<Gdew1248t3>();
        sim.configure(|config| (config.millicelsius, config.spi_hertz) = (7000, 1_000_000));
        let mut epd = sim.epd().with_board(board);
        let is_accepted = epd.set_temperature_source(source).is_ok();
        assert_eq!(
            epd.set_temperature_offset(Temperature::from_celsius(2)).is_ok(),
            board != Board::new()
        );
        epd.clear(Mono::Black).unwrap();
        assert_eq!(sim.violations(), []);
        (is_accepted, outline(&sim))
    };
    let (plain, reading) = (Board::new(), Board::new().with_reading());
    let (is_accepted, sent) = traffic(reading, TemperatureSource::Internal);
    assert!(
        is_accepted && sent.contains("e0 01; 41 02; select 1; 40; wait; select 15; e0 03; e5 09"),
        "{sent}"
    );
    let (is_accepted, sent) = traffic(plain, TemperatureSource::Internal);
    assert!(!is_accepted && sent.contains("e0 03; e5 19") && !sent.contains("; 40"), "{sent}");
    let (is_accepted, sent) =
        traffic(reading, TemperatureSource::Host(Temperature::from_celsius(12)));
    assert!(is_accepted && sent.contains("e0 03; e5 0c") && !sent.contains("; 40"), "{sent}");
}

/// On the upper pair, x becomes width - x - w.
#[test]
fn a_window_is_mirrored_on_an_ultrachip_with_reversed_sources() {
    #[derive(Clone, Copy, Default)]
    struct Reversed;

    impl Panel for Reversed {
        type Chip = Uc8179;
        type Color = Mono;
        const DESCRIPTOR: Descriptor<Uc8179> =
            Descriptor::new("REVERSED", 648, 480).with_reversed_sources();
    }

    impl HasPartial for Reversed {
        const PARTIAL: Drive<'static, Uc8179> = Drive::stored_at(Temperature::from_celsius(110));
    }

    let (sim, mut epd, before) = showing::<Reversed>();
    let mut picture = copy_of(&before);
    flip(&mut picture, rectangle(16, 64, 32, 8));
    assert_eq!(epd.update(picture.since(&before)), Ok(Refresh::Partial));
    assert_shows(&sim, &picture);
    // Columns 600 to 631.
    assert_eq!(data_of(&sim, 0x90)[0][..4], hex("02 58 02 77"));
}

#[test]
fn the_simulator_notices_a_refresh_or_sleep_that_reaches_only_one_chip() {
    let is_out_of_step = |steps: &str| {
        let sim = simulator::<Gdem1085t51>();
        sim.replay(&trace(&format!("reset; select 3; 00 9f 0d; e0 01; 04; wait; {steps}")));
        rules(&sim).contains(&Rule::ChipsOutOfStep)
    };
    assert!(!is_out_of_step("12; wait; 02; wait; 07 a5"));
    assert!(!is_out_of_step("select 1; 12; select 2; 12; wait"));
    assert!(is_out_of_step("select 1; 12; wait"));
    assert!(is_out_of_step("12; wait; 02; wait; select 1; 07 a5"));
    assert!(is_out_of_step("e0 00; 12; wait"));
}

#[test]
fn only_the_listed_panels_have_several_selects() {
    let with = |count| AnyPanel::all().filter(|panel| panel.chip_selects() == count).count();
    assert_eq!([with(1), with(2), with(4)], [182, 6, 3]);
}
