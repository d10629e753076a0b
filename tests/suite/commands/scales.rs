//! The chips on which one code means different things.

use epaper::Mono;
use epaper::chip::*;
use epaper::command::ultrachip::uc81xx::{self, BorderEnd, SkipRed};
use epaper::command::ultrachip::uc82xx::{PowerFlags, power_setting};
use epaper::command::{FrameRate, Temperature, Vcom, Voltages, solomon, ultrachip};
use epaper::mode::Custom;
use epaper::panels::{Gdew042t2, Gdey042t81, Gdey075t7, Panel};
use epaper::waveform::{self, Phase, Table, Waveform};

use super::{Outcome, assert_encodes};
use crate::common::*;

#[test]
fn vcom_on_the_ultrachips_has_steps_of_50_millivolts() -> Outcome {
    fn check<C: Chip<Family = UltraChip>>(lowest: i16, code: &str) -> Outcome {
        for (millivolts, expected) in [(-100, "82 00"), (-1000, "82 12"), (lowest, code)] {
            assert_encodes(&[(ultrachip::vcom::<C>(Vcom::from_millivolts(millivolts)?), expected)]);
        }
        assert_refused!(OutOfRange: Vcom::<C>::from_millivolts(lowest - 50), Vcom::<C>::from_millivolts(-125));
        Ok(())
    }
    check::<Uc8151>(-3000, "82 3a")?;
    check::<Uc8151d>(-3000, "82 3a")?;
    check::<Uc8176>(-3000, "82 3a")?;
    check::<Uc8171>(-3000, "82 3a")?;
    check::<Uc8175>(-3000, "82 3a")?;
    check::<Jd79651>(-3000, "82 3a")?;
    check::<Jd79653>(-3000, "82 3a")?;
    check::<Ek79652>(-4000, "82 4e")?;
    check::<Uc8179>(-4050, "82 4f")
}

#[test]
fn one_voltage_code_means_different_volts() -> Outcome {
    fn check<C: HasTwoPlanes>([gate, source, red]: [i16; 3], expected: &str) -> Outcome {
        let voltages = Voltages::<C>::from_millivolts(gate, source, -source, red)?;
        let supplies = PowerFlags::INTERNAL_SOURCES | PowerFlags::INTERNAL_GATES;
        assert_encodes(&[(power_setting(supplies, voltages), expected)]);
        assert_refused!(OutOfRange: Voltages::<C>::from_millivolts(gate, source + 200, -source, red));
        Ok(())
    }
    check::<Uc8176>([16_000, 11_000, 3000], "01 03 00 2b 2b 03")?;
    check::<Uc8151>([13_000, 11_000, 11_000], "01 03 03 2b 2b 2b")?;
    check::<Uc8151d>([20_000, 15_000, 3000], "01 03 00 2b 2b 03")?;
    check::<Uc8179>([20_000, 15_000, 3000], "01 07 17 3f 3f 03")?;
    check::<Uc8171>([20_000, 15_000, 3000], "01 07 07 3f 3f 03")?;
    check::<Uc8175>([11_000, 11_000, 3000], "01 03 05 2b 2b")?;
    check::<Ek79652>([16_000, 11_000, 3000], "01 03 00 2b 2b 03")?;
    check::<Jd79651>([15_000, 15_000, 11_000], "01 03 05 3f 3f 56")?;
    check::<Jd79653>([20_000, 15_000, 3600], "01 03 0a 39 39 06")?;
    assert_refused!(OutOfRange:
        Voltages::<Uc8176>::from_millivolts(20_000, 11_000, -11_000, 3000),
        Voltages::<Uc8151d>::from_millivolts(20_000, 6200, -11_000, 3000),
        Voltages::<Uc8179>::from_millivolts(16_000, 11_000, -11_000, 3000),
    );
    Ok(())
}

#[test]
fn frame_rates_follow_each_chips_table() -> Outcome {
    fn check<C: Chip<Family = UltraChip> + HasFrameRate>(codes: [&str; 3]) -> Outcome {
        for (hertz, expected) in [50, 100, 200].into_iter().zip(codes) {
            assert_encodes(&[(
                ultrachip::frame_rate::<C>(FrameRate::from_hertz(hertz)?),
                expected,
            )]);
        }
        assert_refused!(OutOfRange: FrameRate::<C>::from_hertz(51));
        Ok(())
    }
    check::<Uc8151>(["30 3c", "30 3a", "30 39"])?;
    check::<Uc8151d>(["30 3c", "30 3a", "30 39"])?;
    check::<Uc8176>(["30 3c", "30 3a", "30 39"])?;
    check::<Uc8171>(["30 04", "30 09", "30 0f"])?;
    check::<Jd79651>(["30 3c", "30 3a", "30 39"])?;
    check::<Jd79653>(["30 3c", "30 3a", "30 39"])?;
    for (hertz, uc8175, ek79652) in
        [(25, "30 09", "30 d0"), (50, "30 13", "30 90"), (100, "30 27", "30 50")]
    {
        assert_encodes::<Uc8175>(&[(ultrachip::frame_rate(FrameRate::from_hertz(hertz)?), uc8175)]);
        assert_encodes::<Ek79652>(&[(
            ultrachip::frame_rate(FrameRate::from_hertz(hertz)?),
            ek79652,
        )]);
    }
    check::<Uc8179>(["30 06", "30 0b", "30 0f"])
}

#[test]
fn the_ssd1681_and_ssd1683_differ_in_low_voltages_and_temperature() -> Outcome {
    fn check<C: Chip<Family = Solomon>>(temperature: &str) -> Outcome {
        let voltages = Voltages::<C>::from_millivolts(20_000, 15_000, -15_000, 5000)?;
        assert_encodes(&[
            (solomon::gate_voltage(voltages), "03 17"),
            (solomon::source_voltages(voltages), "04 41 a8 32"),
            (solomon::vcom(Vcom::from_millivolts(-3000)?), "2c 78"),
            (solomon::force_temperature(Temperature::from_celsius(-5)), temperature),
        ]);
        Ok(())
    }
    check::<Ssd1681>("1a fb 00")?;
    check::<Ssd1683>("1a fb")?;
    check::<Ssd1685>("1a fb")?;
    let low = Voltages::<Ssd1681>::from_millivolts(20_000, 8800, -15_000, 2400)?;
    assert_encodes(&[(solomon::source_voltages(low), "04 ce 8e 32")]);
    let low = Voltages::<Ssd1683>::from_millivolts(20_000, 8800, -15_000, 2400)?;
    assert_encodes(&[(solomon::source_voltages(low), "04 22 8e 32")]);
    assert_refused!(OutOfRange: Voltages::<Ssd1683>::from_millivolts(20_000, 8000, -15_000, 2400));
    Ok(())
}

#[test]
fn soft_starts_follow_each_chips_table() -> Outcome {
    use epaper::command::{Booster, BoosterPhase};
    fn check<C: Chip<Family = UltraChip>>(longest: u8, off_time: u16) -> Outcome {
        let phases = [longest, 10, 0].map(|millis| BoosterPhase::new(millis, 3, off_time));
        let booster = Booster::<C>::from_phases(phases)?;
        assert_encodes(&[(ultrachip::booster_soft_start(booster), "06 d7 17 17")]);
        Ok(())
    }
    check::<Uc8171>(40, 6580)?;
    check::<Ek79652>(100, 6580)?;
    check::<Jd79651>(40, 8)?;
    check::<Jd79653>(40, 8)?;
    assert_refused!(OutOfRange: check::<Ek79652>(40, 6580));
    assert_refused!(Unsupported: check::<Uc8175>(40, 6580));
    Ok(())
}

#[test]
fn an_offset_whose_code_the_sheet_leaves_open_is_refused() {
    let sim = epaper::sim::Simulator::new(epaper::AnyPanel::find("GDEW027W3").unwrap());
    let mut epd = sim.epd();
    for (celsius, code) in [(7, 0x07), (-4, 0x0c)] {
        epd.set_temperature_offset(Temperature::from_celsius(celsius)).unwrap();
        epd.clear(Mono::White).unwrap();
        assert_eq!(register(&sim, 0x41), Some(vec![code]));
    }
    assert_refused!(OutOfRange: epd.set_temperature_offset(Temperature::from_celsius(-1)));
}

#[test]
fn each_chip_that_measures_vcom_reports_it_in_millivolts() {
    let chips =
        ["SSD1675A", "SSD1675B", "SSD1685", "UC8171", "UC8175", "EK79652", "JD79651", "JD79653"];
    for chip in chips {
        let panel = epaper::AnyPanel::all().find(|panel| panel.chip() == chip).unwrap();
        let sim = epaper::sim::Simulator::new(panel);
        sim.configure(|config| (config.vcom_millivolts, config.spi_hertz) = (-1700, 1_000_000));
        assert_eq!(readable(&sim).measure_vcom(), Ok(-1700), "{chip}");
        assert_eq!(sim.violations(), [], "{chip}");
    }
}

#[test]
fn a_value_with_no_known_scale_is_refused() {
    assert_refused!(Unsupported:
        Vcom::<Jd79656>::from_millivolts(-1000),
        Vcom::<Jd79668>::from_millivolts(-1000),
        Voltages::<Jd79656>::from_millivolts(16_000, 11_000, -11_000, 3000),
        Voltages::<Ssd1608>::from_millivolts(20_000, 15_000, -15_000, 5000),
    );
}

#[test]
fn the_extra_commands_and_coordinates() -> Outcome {
    assert_encodes::<Uc8179>(&[
        (uc81xx::dual_spi(true), "15 30"),
        (uc81xx::write_border_lut(&[7; 42])?, "25 07*42"),
        (uc81xx::all_gates_on(0x201)?, "2a 80 01"),
        (uc81xx::skip_red(SkipRed::WithoutRed, 0x103)?, "2b 02 40 03"),
        (uc81xx::end_voltages(true, BorderEnd::Vcom), "52 0a"),
        (ultrachip::resolution(800, 480)?, "61 03 20 01 e0"),
        (uc81xx::first_lines(264, 3)?, "65 01 08 00 03"),
        (uc81xx::low_supply_level(2300)?, "e4 01"),
        (uc81xx::booster_boundary(Temperature::from_celsius(10)), "e7 0a"),
    ]);
    assert_encodes::<Uc8151d>(&[
        (uc81xx::all_gates_on_uc8151d(0x21)?, "2a 21 00"),
        (ultrachip::resolution(128, 296)?, "61 80 01 28"),
    ]);
    assert_refused!(Unsupported: uc81xx::is_glass_intact::<Uc8176>(), uc81xx::first_lines::<Uc8151>(0, 0));
    assert_refused!(OutOfRange: uc81xx::skip_red(SkipRed::Always, 0), uc81xx::all_gates_on(0x400));
    Ok(())
}

const TO_WHITE: [Phase; 2] = [Phase::black(15), Phase::white(20)];
const TO_BLACK: [Phase; 2] = [Phase::white(15), Phase::black(20)];

/// Gives each of the four pixel tables its phases.
macro_rules! with_tables {
    ($builder:expr, $group:ty) => {
        $builder
            .table(Table::WhiteToWhite, &[<$group>::new(&TO_WHITE).times(2)])
            .table(Table::BlackToWhite, &[<$group>::new(&TO_WHITE).times(2)])
            .table(Table::WhiteToBlack, &[<$group>::new(&TO_BLACK).times(2)])
            .table(Table::BlackToBlack, &[<$group>::new(&TO_BLACK).times(2)])
            .build()?
    };
}

fn assert_plays<P: TestPanel + Panel<Color = Mono>>(bytes: &[u8]) -> Outcome {
    let waveform = Waveform::<P::Chip>::from_bytes(bytes)?;
    assert_eq!(waveform.frames(), 70);
    let (sim, mut epd, mut picture) = showing::<P>();
    flip(&mut picture, rectangle(0, 0, 100, 100));
    epd.show_with(Custom::full(waveform)?, &picture).unwrap();
    assert_shows(&sim, &picture);
    Ok(())
}

#[test]
fn the_builders_lay_tables_out_as_the_sheets_do() -> Outcome {
    use waveform::{uc81xx, uc82xx};
    let [white, black] = ["60 0f 14 00 00 02 00*36", "90 0f 14 00 00 02 00*36"];
    let bytes = with_tables!(uc81xx::Builder::black_and_white(), uc81xx::Group);
    assert_eq!(bytes[..], hex(&format!("00*44 {white} {white} {black} {black}")));
    assert_plays::<Gdew042t2>(&bytes)?;

    let bytes = with_tables!(uc81xx::Builder::uc8179_black_and_white(), uc81xx::Group);
    assert_eq!(bytes[..], hex(&format!("00*42 {white} {white} {black} {black} 00*42")));
    assert_plays::<Gdey075t7>(&bytes)?;

    let bytes = with_tables!(uc82xx::Builder::ssd1683_black_and_white(), uc82xx::Group);
    assert_eq!((&bytes[42..47], &bytes[224..]), (&hex("02 4f 94 00 00")[..], &hex("02 00 00")[..]));
    assert_plays::<Gdey042t81>(&bytes)
}
