//! The `set_` methods: what they send, and that it lasts.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::Color;
use epaper::chip::{Ssd1680, Uc8159};
use epaper::command::{
    Booster, BoosterPhase, Border, FrameRate, Temperature, TemperatureSource, Vcom, Voltages,
};
use epaper::mode::AnyMode;
use epaper::mode::{Custom, Full};
use epaper::panels::*;
use epaper::sim::Simulator;
use epaper::waveform::{Level, Phase, Table, Waveform, solomon, uc82xx, uc8159};
use epaper::{InputError, Refresh, TriColor};

use crate::common::*;

const COLD: TemperatureSource = TemperatureSource::Host(Temperature::from_celsius(-5));

/// Checks the registers at a refresh from a cold start, awake, after sleep and after an error, and
/// that `reset_tuning` undoes them.
#[track_caller]
fn assert_tunes<P: TestPanel>(tune: impl Fn(&mut Epd<P>), registers: &str) {
    let ((plain, ..), sim, picture) = (showing::<P>(), simulator::<P>(), test_card::<P>());
    let mut epd = sim.epd();
    tune(&mut epd);
    for round in 0..4 {
        match round {
            2 => epd.sleep().unwrap(),
            3 => {
                sim.fail_after(0);
                epd.show(&picture).unwrap_err();
            }
            _ => {}
        }
        epd.show(&picture).unwrap();
        assert_shows(&sim, &picture);
        for command in registers.split(';').map(hex) {
            assert_eq!(
                register(&sim, command[0]).as_deref(),
                Some(&command[1..]),
                "{command:02x?}"
            );
        }
    }
    epd.reset_tuning();
    epd.show(&picture).unwrap();
    assert!((0..=255).all(|opcode| register(&sim, opcode) == register(&plain, opcode)));
}

fn phases(last_millis: u8, strength: u8, off_time: u16) -> [BoosterPhase; 3] {
    [20, 20, last_millis].map(|millis| BoosterPhase::new(millis, strength, off_time))
}

#[test]
fn uc8276_and_uc8253_settings_last() {
    fn test<P: TestPanel<Chip: epaper::chip::Uc82xx + epaper::chip::HasFrameRate>>(supply: &str) {
        let tune = |epd: &mut Epd<P>| {
            epd.set_vcom(Vcom::from_millivolts(-1900).unwrap());
            epd.set_voltages(Voltages::from_millivolts(19_000, 14_000, -14_000, 3000).unwrap());
            epd.set_frame_rate(FrameRate::from_hertz(100).unwrap());
            epd.set_booster(Booster::from_phases(phases(0, 2, 340)).unwrap());
            epd.set_temperature_source(COLD).unwrap();
        };
        assert_tunes(tune, &format!("{supply}06 49 49 09; e0 02; e5 fb"));
    }
    // A stored waveform replaces the rest.
    test::<Se0352n14>("");
    test::<Depg0420Bnu276f14>("");
    test::<Se0420nq04>("82 12; 01 03 11 3a 3a 03; 30 13; ");
}

#[test]
fn a_custom_waveform_runs_alike_after_a_stored_refresh_and_after_sleep() {
    use uc82xx::{Builder, Group};
    let bytes = Builder::three_color()
        .table(Table::Color(TriColor::Black), &[Group::new(&[Phase::black(30)])])
        .table(Table::Color(TriColor::White), &[Group::new(&[Phase::white(30)])])
        .table(Table::Color(TriColor::Red), &[Group::new(&[Phase::red(30)])])
        .build()
        .unwrap();
    let mode = Custom::full(Waveform::from_bytes(&bytes).unwrap()).unwrap();
    let (sim, mut epd, picture) = showing::<Se0352n14>();
    epd.set_vcom(Vcom::from_millivolts(-1900).unwrap());
    epd.show(&picture).unwrap();
    assert_eq!(register(&sim, 0x82), None, "the OTP's VCOM is in force");

    sim.clear_traffic();
    epd.show_with(mode, &picture).unwrap();
    let after_show = outline(&sim);
    epd.sleep().unwrap();
    sim.clear_traffic();
    epd.show_with(mode, &picture).unwrap();
    assert_eq!(outline(&sim), after_show);
    assert_eq!(register(&sim, 0x82), Some(hex("12")));
    assert_shows(&sim, &picture);
}

#[test]
fn uc8159_settings_last() {
    let tune = |epd: &mut Epd<Depg0750Rhu590f1>| {
        epd.set_vcom(Vcom::from_millivolts(-2000).unwrap());
        epd.set_voltages(Voltages::from_red_millivolts(19_000, 4000, -5000).unwrap());
        epd.set_frame_rate(FrameRate::from_hertz(50).unwrap());
        epd.set_booster(Booster::from_phases(phases(0, 1, 310)).unwrap());
        epd.set_temperature_source(TemperatureSource::External).unwrap();
        epd.set_temperature_offset(Temperature::from_celsius(-1)).unwrap();
    };
    assert_tunes(tune, "82 28; 01 37 01 05 0a; 30 3c; 06 51 51 11; 41 8e");
}

#[test]
fn solomon_settings_outlast_the_load_of_the_stored_waveform() {
    fn tune<P: TestPanel>(epd: &mut Epd<P>) {
        epd.set_vcom(Vcom::from_millivolts(-2000).unwrap());
        epd.set_voltages(Voltages::from_millivolts(19_000, 15_000, -15_000, 5000).unwrap());
        epd.set_temperature_source(COLD).unwrap();
    }
    let common = "2c 50; 03 15; 04 41 a8 32; 1a fb 00";
    assert_tunes::<Depg0420Rns19af0>(tune, common);
    assert_tunes::<Depg1330Bns770f0>(tune, common);
    assert_tunes::<Gdey0213b74>(tune, common);
    let tune = |epd: &mut Epd<Depg0420Rns19af0>| {
        epd.set_frame_rate(FrameRate::from_hertz(50).unwrap());
        epd.set_booster(Booster::from_phases(phases(40, 1, 26)).unwrap());
    };
    assert_tunes(tune, "3a 2c; 3b 0a; 0c 84 84 84 35");
}

#[test]
fn tuning_reaches_the_uc8253_before_its_booster_starts() {
    let sim = simulator::<Se0352n14>();
    let mut epd = sim.epd();
    epd.set_booster(Booster::from_phases(phases(0, 2, 340)).unwrap());
    epd.show(&test_card()).unwrap();
    let sent = outline(&sim);
    assert!(sent.find("06 49 49 09").unwrap() < sent.find("; 04;").unwrap(), "{sent}");
}

#[test]
fn the_border_takes_each_colour_or_is_left_alone() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, mut epd, picture) = showing_on::<C>(panel);
        for (border, color) in [
            (Border::Black, Rgb888::BLACK),
            (Border::Floating, Rgb888::BLACK),
            (Border::White, Rgb888::WHITE),
            (Border::Red, Rgb888::RED),
        ] {
            let takes_inks = panel.chip() == "SPD1656" && border != Border::Floating;
            let has_control = takes_inks || !is_color_glass(panel) && !has_one_plane(panel);
            let is_yellow = panel.inks() == epaper::Inks::BlackWhiteYellow;
            let color = if is_yellow && border == Border::Red { Rgb888::YELLOW } else { color };
            if !has_control || C::from(color).into() != color {
                assert!(matches!(epd.set_border(border), Err(InputError::Unsupported(_))));
                continue;
            }
            epd.set_border(border).unwrap();
            epd.show(&picture).unwrap();
            // The border follows one of the tables, and a maker's own need not reach its colour.
            let has_tables = [0x23, 0x32].iter().any(|&opcode| register(&sim, opcode).is_some());
            assert!(sim.border() == color || (has_tables && !is_mission(panel)), "{border:?}");
        }
        assert_shows(&sim, &picture);
    }
    for_panels!(test);
}

#[test]
fn a_white_border_follows_the_white_pixels_of_a_custom_waveform() {
    let group = solomon::Group::new([20, 20, 0, 0])
        .levels(Table::WhiteToWhite, &[Level::Black, Level::White])
        .levels(Table::BlackToBlack, &[Level::White, Level::Black]);
    let bytes = solomon::Builder::ssd1680().group(group).build().unwrap();
    let mode = Custom::full(Waveform::<Ssd1680>::from_bytes(&bytes).unwrap()).unwrap();
    let (sim, mut epd, picture) = showing::<Gdey0213b74>();
    for (border, color) in [(Border::Black, Rgb888::BLACK), (Border::White, Rgb888::WHITE)] {
        epd.set_border(border).unwrap();
        epd.show_with(mode, &picture).unwrap();
        assert_eq!(sim.border(), color);
    }
    assert_shows(&sim, &picture);
}

#[test]
fn tables_without_voltages_get_the_stored_ones_after_a_sleep() {
    let (sim, mut epd, mut picture) = showing::<Depg0213Bn>();
    sim.configure(|config| config.has_stored_partial_waveform = false);
    epd.sleep().unwrap();
    flip(&mut picture, rectangle(8, 8, 8, 8));
    assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
    assert!(outline(&sim).contains("18 80; 22 b1; 20; wait; 3f 22; 32 <153>"));
    assert_shows(&sim, &picture);
}

#[test]
fn the_uc8159_is_reset_between_its_flash_flow_and_its_register_flow() {
    let phases = [Phase::black(30), Phase::white(30), Phase::red(30)];
    let bytes = uc8159::Builder::new()
        .table(Table::Color(TriColor::Black), &[uc8159::State::new(&phases[..1])])
        .table(Table::Color(TriColor::White), &[uc8159::State::new(&phases[..2])])
        .table(Table::Color(TriColor::Red), &[uc8159::State::new(&phases)])
        .build()
        .unwrap();
    let mode = Custom::full(Waveform::<Uc8159>::from_bytes(&bytes).unwrap()).unwrap();
    let (sim, mut epd, picture) = showing::<Depg0750Rhu590f1>();
    for _ in 0..2 {
        epd.show_with(mode, &picture).unwrap();
        assert_shows(&sim, &picture);
        assert_eq!(register(&sim, 0xe5), None);
        // A read wakes the flash, and must put it back to sleep.
        epd.temperature().unwrap();
        assert!(outline(&sim).ends_with("65 01; b9; 65 00; 02; wait"));
    }
}

#[test]
fn mirroring_turns_the_rows_over_in_full_and_partial_refreshes() {
    fn assert_mirrored<C: Color>(sim: &Simulator<AnyPanel>, picture: &AnyFrame<C>) {
        let (glass, bottom) = (sim.glass(), picture.size().height as i32 - 1);
        let agrees = |point: Point| {
            glass.pixel(Point::new(point.x, bottom - point.y))
                == picture.pixel(point).map(Into::into)
        };
        assert!(picture.bounding_box().points().all(agrees) && sim.violations().is_empty());
    }
    fn full<C: Color>(panel: AnyPanel) {
        let (sim, mut epd, picture) = showing_on::<C>(panel);
        epd.set_mirrored(true);
        epd.show(&picture).unwrap();
        assert_mirrored(&sim, &picture);
    }
    fn partial<C: Color>(panel: AnyPanel) {
        let (sim, mut epd, mut picture) = showing_on::<C>(panel);
        epd.set_mirrored(true);
        for expected in [Refresh::Full, Refresh::Partial] {
            flip(&mut picture, rectangle(47, 63, 19, 24));
            assert_eq!(epd.show_with(AnyMode::Partial, &picture), Ok(expected));
            assert_mirrored(&sim, &picture);
        }
    }
    for_panels!(full);
    for_panels!(partial, Partial);
}

#[test]
fn the_auto_sequence_powers_off_with_no_help_from_the_host() {
    let (sim, picture) = (simulator::<Se0352n14>(), test_card());
    let mut epd = sim.epd();
    epd.set_auto_sequence(true);
    epd.start(Full, &picture).unwrap();
    assert!(outline(&sim).ends_with("13 <10800>; 17 a5"));
    sim.advance(std::time::Duration::from_secs(20));
    assert!(!sim.is_booster_on());
    assert_shows(&sim, &picture);
}

#[test]
fn a_setting_that_the_chip_lacks_is_refused_and_changes_nothing() {
    let (sim, mut epd, picture) = showing::<Depg0750Rhu590f1>();
    assert!(matches!(epd.set_temperature_source(COLD), Err(InputError::Unsupported(_))));
    assert!(matches!(
        epd.set_temperature_offset(Temperature::from_celsius(4)),
        Err(InputError::OutOfRange(_))
    ));
    epd.show(&picture).unwrap();
    assert_eq!(register(&sim, 0x41), Some(vec![0]));
    let refused =
        simulator::<Gdey0213b74>().epd().set_temperature_offset(Temperature::from_celsius(1));
    assert!(matches!(refused, Err(InputError::Unsupported(_))));
}
