//! Reading from the chips, on four wires and on three.

use epaper::Mono;
use epaper::chip::{Chip, HasOtpCrc};
use epaper::command::{Booster, BoosterPhase, Temperature, TemperatureSource, solomon};
use epaper::mode::AnyMode;
use epaper::panels::*;
use epaper::sim::{OutputLine, Simulator, block_on};
use epaper::{AsyncEpd, CanRead, Error, ReadableSpi, Refresh};

use crate::common::*;

/// Runs `$body` with a driver on four wires and then on three, and checks that it broke no rule.
macro_rules! on_both_buses {
    ($panel:expr, |$sim:ident, $epd:ident| $body:block) => {{
        let $sim = Simulator::new($panel);
        let mut $epd = readable(&$sim);
        $body
        assert_eq!($sim.violations(), []);
        let $sim = Simulator::new($panel);
        let mut $epd = three_wire(&$sim);
        $body
        assert_eq!($sim.violations(), []);
    }};
}

/// A panel that can be read on both buses.
macro_rules! read_test {
    (fn $test:ident<P $(, Chip: $bound:ident)?>($($argument:tt)*) $body:block) => {
        fn $test<P: TestPanel>($($argument)*)
        where
            OutputLine: CanRead<Readable, P::Chip>,
            epaper::ThreeWire: CanRead<epaper::sim::Spi, P::Chip>,
            P::Chip: Chip $(+ $bound)?,
        $body
    };
}

#[test]
fn the_internal_sensor_reads_in_each_chips_units_and_below_zero() {
    read_test!(
        fn test<P>(expected: [i32; 2]) {
            on_both_buses!(P::default(), |sim, epd| {
                let readings = [23_750, -10_250].map(|millicelsius| {
                    sim.configure(|config| config.millicelsius = millicelsius);
                    epd.temperature().unwrap().millicelsius()
                });
                assert_eq!(readings, expected);
            })
        }
    );
    test::<Se0352n14>([23_000, -11_000]);
    test::<Depg0420Bnu276f14>([23_000, -11_000]);
    test::<Depg0750Rhu590f1>([23_500, -10_500]);
    test::<Depg0420Rns19af0>([23_750, -10_250]);
    test::<Depg1330Bns770f0>([23_750, -10_250]);
    test::<Gdey0213b74>([23_750, -10_250]);
    test::<Gdeh0154d67>([23_750, -10_250]);
    test::<Gdey042t81>([23_000, -11_000]);
    test::<Gdew0213i5f>([23_000, -11_000]);
    test::<Gdew029t5d>([23_000, -11_000]);
    test::<Gdew042t2>([23_000, -11_000]);
    test::<Gdey075t7>([23_000, -11_000]);
}

/// A panel of each chip whose sheet describes its reads.
fn readable_panels() -> impl Iterator<Item = AnyPanel> {
    let chips = [
        "UC8151", "UC8151D", "UC8159", "UC8176", "UC8179", "UC8253", "UC8276", "SSD1619A",
        "SSD1677", "SSD1680", "SSD1681", "SSD1683",
    ];
    samples_with(AnyMode::Full).filter(move |panel| chips.contains(&panel.chip()))
}

#[test]
fn an_lm75_can_be_the_sensor() {
    for panel in readable_panels() {
        on_both_buses!(panel, |sim, epd| {
            sim.configure(|config| config.external_millicelsius = Some(-5125));
            epd.set_temperature_source(TemperatureSource::External).unwrap();
            // The SSD1683 keeps whole degrees.
            let expected = if panel.chip() == "SSD1683" { -6000 } else { -5125 };
            assert_eq!(epd.temperature().unwrap().millicelsius(), expected);
        })
    }
}

#[test]
fn an_offset_moves_an_ultrachips_reading() {
    let mut epd = simulator::<Se0352n14>().epd();
    epd.set_temperature_offset(Temperature::from_celsius(-8)).unwrap();
    assert_eq!(epd.temperature().unwrap().celsius(), 15);
    let mut epd = simulator::<Depg0750Rhu590f1>().epd();
    epd.set_temperature_offset(Temperature::from_millicelsius(3500).unwrap()).unwrap();
    assert_eq!(epd.temperature().unwrap().millicelsius(), 26_500);
}

#[test]
fn status_tells_that_a_chip_answers() {
    read_test!(
        fn test<P>() {
            on_both_buses!(P::default(), |sim, epd| {
                let status = epd.status().unwrap();
                assert!(status.is_plausible() && !status.is_busy());
            })
        }
    );
    test::<Se0352n14>();
    test::<Depg0420Bnu276f14>();
    test::<Depg0750Rhu590f1>();
    test::<Depg0420Rns19af0>();
    test::<Depg1330Bns770f0>();
    test::<Gdey0213b74>();
    test::<Gdeh0154d67>();
    test::<Gdey042t81>();
    test::<Gdew0213i5f>();
    test::<Gdew029t5d>();
    test::<Gdew042t2>();
    test::<Gdey075t7>();
}

#[test]
fn revision_supply_and_vcom() {
    for panel in readable_panels() {
        on_both_buses!(panel, |sim, epd| {
            sim.configure(|config| {
                (config.waveform_version, config.vcom_millivolts) = (0x1234, -1700)
            });
            let has_one_byte = ["UC8151", "UC8151D", "UC8176"].contains(&panel.chip());
            assert_eq!(epd.revision().unwrap().waveform, if has_one_byte { 0x34 } else { 0x1234 });
            assert_eq!(epd.is_supply_low(), Ok(false));
            sim.configure(|config| config.supply_millivolts = 2450);
            assert_eq!(epd.is_supply_low(), Ok(true));
            assert_eq!(epd.measure_vcom(), Ok(-1700));

            let picture = card_for::<Mono>(panel);
            epd.show(&picture).unwrap();
            assert_shows(&sim, &picture);
        })
    }
    assert_eq!(simulator::<Se0352n14>().epd().revision().unwrap().chip, Some(9));
    assert_eq!(simulator::<Depg0420Bnu276f14>().epd().revision().unwrap().chip, Some(7));
}

#[test]
fn a_solomon_chip_senses_vcom_with_its_waveform_loaded() {
    let sim = simulator::<Depg0420Rns19af0>();
    readable(&sim).measure_vcom().unwrap();
    assert!(outline(&sim).contains("18 80; 22 b1; 20; wait; 22 c0; 20; wait; 29 49; 28; wait"));
}

#[test]
fn cracked_glass_is_found() {
    on_both_buses!(Se0352n14, |sim, epd| {
        assert_eq!(epd.is_glass_intact(), Ok(true));
        sim.configure(|config| config.is_glass_intact = false);
        assert_eq!(epd.is_glass_intact(), Ok(false));
    });
}

#[test]
fn the_otp_reads_without_its_dummy_byte() {
    on_both_buses!(Se0352n14, |sim, epd| {
        let content: Vec<u8> = (0..8192u32).map(|address| (address % 251) as u8).collect();
        sim.configure(|config| config.otp = content.clone());
        let mut buffer = [0; 8193];
        assert!(matches!(epd.read_otp(&mut buffer), Err(Error::Input(_))));
        epd.read_otp(&mut []).unwrap();
        epd.read_otp(&mut buffer[..8192]).unwrap();
        assert_eq!(buffer[..8192], content);
    });
    on_both_buses!(Depg1330Bns770f0, |sim, epd| {
        sim.configure(|config| config.otp = b"0123456789".into());
        assert_eq!(epd.read(solomon::user_id()), Ok(*b"0123456789"));
    });
}

#[test]
fn the_otp_crc_is_ccitt() {
    read_test!(
        fn test<P, Chip: HasOtpCrc>() {
            on_both_buses!(P::default(), |sim, epd| {
                sim.configure(|config| config.otp = b"123456789".into());
                // Python's `binascii.crc_hqx(b"123456789" + b"\xff" * 8167, 0xffff)`.
                assert_eq!(epd.otp_crc(), Ok(0x109c));
            })
        }
    );
    test::<Se0352n14>();
    test::<Depg0420Rns19af0>();
}

#[test]
fn a_read_between_updates_costs_no_full_refresh() {
    for panel in readable_panels().filter(|panel| panel.has(AnyMode::Partial)) {
        let (sim, mut picture) = (Simulator::new(panel), card_for::<Mono>(panel));
        let mut epd = readable(&sim);
        for expected in [Refresh::Full, Refresh::Partial, Refresh::Partial] {
            flip(&mut picture, rectangle(47, 63, 19, 24));
            assert_eq!(epd.update(&picture), Ok(expected));
            assert_eq!(epd.temperature().unwrap().celsius(), 23);
            assert_eq!(epd.is_supply_low(), Ok(false));
            assert_shows(&sim, &picture);
        }
    }
}

#[test]
fn the_booster_of_a_measurement_starts_as_it_was_tuned() {
    let sim = simulator::<Depg1330Bns770f0>();
    let mut epd = readable(&sim);
    epd.set_booster(Booster::from_level(1).unwrap());
    epd.is_supply_low().unwrap();
    assert!(outline(&sim).contains("0c ae c7 c3 c0 40; 22 c0; 20"));

    let sim = simulator::<Depg0420Bnu276f14>();
    let mut epd = sim.epd();
    epd.set_booster(
        Booster::from_phases([40, 40, 0].map(|millis| BoosterPhase::new(millis, 1, 270))).unwrap(),
    );
    epd.is_supply_low().unwrap();
    assert!(outline(&sim).contains("06 c0 c0 00; 04"));
}

#[test]
fn async_reads_work_too() {
    let sim = simulator::<Depg0420Rns19af0>();
    let spi = ReadableSpi::new(sim.bus(), sim.cs());
    let mut epd =
        AsyncEpd::new(spi, sim.busy(), sim.dc(), sim.rst(), sim.delay(), Depg0420Rns19af0);
    assert_eq!(block_on(epd.temperature()), Ok(Temperature::from_celsius(23)));
    assert_eq!(block_on(simulator::<Se0352n14>().async_epd().is_glass_intact()), Ok(true));
}
