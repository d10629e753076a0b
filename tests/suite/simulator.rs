//! The simulator under hand-written traffic: its rules, and how unkind it is.

use std::time::Duration;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use epaper::panels::*;
use epaper::sim::{PlaneSwap, Rule, Simulator};

use crate::common::*;

type UltraChip = Depg0420Bnu276f14;
type Solomon = Gdey029t94;

const UC_START: &str = "reset; 00 1f 0d; 61 01 90 01 2c; 50 97; 04; wait";
const SSD_START: &str = "reset; 12; wait; 01 27 01 00; 11 03; 44 00 0f; 45 00 00 27 01; 21 00 80; 18 80; 4e 00; 4f 00 00";
const SSD_FULL: &str = "22 f7; 20; wait";
const SSD_PARTIAL: &str = "22 ff; 20; wait";

fn played<P: TestPanel>(steps: &str) -> Simulator<P> {
    let sim = simulator();
    sim.replay(&trace(steps));
    sim
}

fn count<P: TestPanel>(sim: &Simulator<P>, color: Rgb888) -> usize {
    sim.glass().pixels().iter().filter(|&&pixel| pixel == color).count()
}

#[track_caller]
fn assert_trips<P: TestPanel>(steps: &str, rule: Rule, words: &str) {
    let sim = played::<P>(steps);
    assert_eq!(rules(&sim), [rule], "{steps}");
    let message = sim.violations()[0].to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn each_mistake_in_a_trace_trips_its_rule_and_no_other() {
    use Rule::*;
    assert_trips::<Solomon>("12; 11 03", CommandWhileBusy, "line 2: command 11 was sent while");
    assert_trips::<UltraChip>("04; 50 97; wait; 02", CommandWhileBusy, "busy");
    assert_trips::<Solomon>("10 01; 12", CommandWhileAsleep, "deep sleep");
    assert_trips::<UltraChip>("07 a5; 04", CommandWhileAsleep, "deep sleep");
    assert_trips::<Solomon>("10 01; wait", WaitWhileAsleep, "stays high");
    assert_trips::<UltraChip>("12", NoPower, "booster off");
    assert_trips::<Solomon>("18 80; 22 b4; 20", NoPower, "booster off");
    assert_trips::<Solomon>("22 c7; 20", NoWaveform, "no waveform");
    assert_trips::<UltraChip>("00 3f 0d; 04; wait; 12; wait; 02", NoWaveform, "empty waveform");
    assert_trips::<Depg0750Rhu590f1>(
        "65 01; b9; 65 00; 04; wait; 12; wait; 02",
        NoWaveform,
        "flash",
    );
    assert_trips::<UltraChip>(
        "04; wait; 12; wait; 00 3f 0d; 22 01 94 00 00 00 01 00*36; 12; wait; 02",
        LeftoverSettings,
        "left behind",
    );
    assert_trips::<Solomon>("22 c0; 20; wait; 28; wait; 22 03; 20", NoWaveform, "sensed");
    assert_trips::<UltraChip>("13 ff*14999", ShortPlane, "14999 bytes and its window holds 15000");
    assert_trips::<UltraChip>("13 ff*15001", OverlongPlane, "15001");
    assert_trips::<Solomon>(&format!("{SSD_START}; 24 ff*4735"), ShortPlane, "4736");
    assert_trips::<Solomon>(&format!("{SSD_START}; 26 ff*4737"), OverlongPlane, "4736");
    assert_trips::<UltraChip>("61 01 90 01", ParameterCount, "takes 4 parameters but got 3");
    assert_trips::<Solomon>("11 03 00", ParameterCount, "got 2");
    assert_trips::<UltraChip>("07 a4", UndefinedValue, "check code");
    assert_trips::<Depg1330Bns770f0>("10 01", UndefinedValue, "mode 01");
    assert_trips::<UltraChip>("f0", UnknownCommand, "f0");
    assert_trips::<Solomon>("74 54", UnknownCommand, "74");
    assert_trips::<UltraChip>("a1", BurnsOtp, "permanent");
    assert_trips::<Solomon>("30", BurnsOtp, "permanent");
    assert_trips::<UltraChip>("04; wait", BoosterLeftOn, "left on");
    assert_trips::<UltraChip>("04; wait; 07 a5", BoosterLeftOn, "put to sleep");
    assert_trips::<Solomon>("22 c0; 20; wait", BoosterLeftOn, "left on");
    assert_trips::<Solomon>("18 80; 22 f7; 20; delay 9000; reset", RefreshInterrupted, "cut");
}

#[test]
fn mistakes_on_the_wires_trip_their_rules() {
    let sim = simulator::<Solomon>();
    sim.spi().write(&[]).unwrap();
    assert_eq!(rules(&sim), [Rule::EmptyTransfer]);

    let sim = simulator::<Solomon>();
    sim.spi().write(&[0x2f]).unwrap();
    sim.dc().set_high().unwrap();
    sim.spi().read(&mut [0]).unwrap();
    assert_eq!(rules(&sim), [Rule::NothingToRead]);

    let sim = simulator::<UltraChip>();
    sim.configure(|config| config.spi_hertz = 10_000_000);
    sim.epd().wake().unwrap();
    assert_eq!(rules(&sim), []);
    sim.epd().status().unwrap();
    assert_eq!(rules(&sim), [Rule::ClockTooFast]);

    let sim = simulator::<Solomon>();
    sim.configure(|config| config.spi_hertz = 13_000_000);
    sim.epd().wake().unwrap();
    assert_eq!(rules(&sim), [Rule::ClockTooFast]);

    let sim = simulator::<Se0352n14>();
    sim.spi().write(&[0x70]).unwrap();
    sim.dc().set_high().unwrap();
    sim.configure(|config| config.spi_hertz = 1_500_000);
    sim.spi().read(&mut [0; 2]).unwrap();
    assert_eq!(rules(&sim), [Rule::ClockTooFast, Rule::NothingToRead]);
}

#[test]
fn ram_is_noise_at_power_up_and_after_a_sleep_that_loses_it() {
    let is_noise = |white: usize, all: usize| (all * 2 / 5..all * 3 / 5).contains(&white);
    let white_after = |steps: &str| {
        count(
            &played::<Solomon>(&format!("{SSD_START}; {steps}; {SSD_START}; {SSD_FULL}")),
            Rgb888::WHITE,
        )
    };
    assert!(is_noise(white_after("wait"), 128 * 296));
    assert!(is_noise(white_after("24 ff*4736; 10 03"), 128 * 296));
    assert_eq!(white_after("24 ff*4736; 10 01"), 128 * 296);

    let sim = played::<UltraChip>(&format!("13 ff*15000; 07 a5; {UC_START}; 12"));
    assert!(is_noise(count(&sim, Rgb888::WHITE), 400 * 300));
}

#[test]
fn busy_asserts_late_and_stays_high_in_a_solomon_sleep() {
    let sim = simulator::<Solomon>();
    sim.spi().write(&[0x12]).unwrap();
    let levels = [0, 2, 5].map(|millis| {
        sim.advance(Duration::from_millis(millis));
        sim.busy().is_high().unwrap()
    });
    assert_eq!(levels, [false, true, false]);

    sim.replay(&trace("10 01; delay 60000000"));
    assert!(sim.busy().is_high().unwrap());
}

#[test]
fn the_planes_after_a_differential_refresh_follow_the_setting() {
    // The first refresh turns white to black. The second is sent nothing, or only a white picture.
    let is_black_after = |swap, second: &str| {
        let sim = simulator::<Solomon>();
        sim.configure(|config| config.plane_swap = swap);
        let first = format!("{SSD_START}; 26 ff*4736; 24 00*4736; {SSD_PARTIAL}");
        sim.replay(&trace(&format!("{first}; {second}; {SSD_PARTIAL}")));
        count(&sim, Rgb888::BLACK) == 128 * 296
    };
    assert_eq!(SWAPS, [PlaneSwap::None, PlaneSwap::Copy, PlaneSwap::Swap]);
    assert_eq!(SWAPS.map(|swap| is_black_after(swap, "wait")), [true, true, false]);
    assert_eq!(SWAPS.map(|swap| is_black_after(swap, "24 ff*4736")), [true, false, false]);
}

#[test]
fn a_wrong_old_plane_leaves_wrong_pixels() {
    // The glass is white, but the old plane says that its top 100 rows are black already.
    let sim =
        played::<Solomon>(&format!("{SSD_START}; 26 00*1600 ff*3136; 24 00*4736; {SSD_PARTIAL}"));
    assert_eq!(count(&sim, Rgb888::WHITE), 128 * 100);
}

#[test]
fn a_swapped_reversed_or_short_table_gives_a_wrong_picture() {
    // Each table is two phases. 40 is the level towards black and 80 towards white.
    let corner_after = |to_white: &str, to_black: &str| {
        let tables = format!("22 01 {to_white} 00 00 01 00*36; 23 01 {to_black} 00 00 01 00*36");
        let steps = format!("{UC_START}; 00 3f 0d; {tables}; 10 ff*15000; 13 00*15000; 12");
        played::<UltraChip>(&steps).glass().pixel(Point::zero()).unwrap()
    };
    assert_eq!(corner_after("54 94", "94 54"), Rgb888::BLACK);
    assert_eq!(corner_after("94 54", "54 94"), Rgb888::WHITE);
    assert_eq!(corner_after("54 94", "54 94"), Rgb888::WHITE);
    assert_eq!(corner_after("54 94", "00 00"), Rgb888::WHITE);
    assert_eq!(corner_after("54 94", "45 00"), Rgb888::new(127, 127, 127));
}

#[test]
fn time_comes_from_the_waveform_the_panel_and_the_clock() {
    let duration = |sim: Simulator<UltraChip>| sim.last_refresh().unwrap().duration;
    // 60 frames and the two that the chip adds, at 50 and 100 Hz.
    for (pll, millis) in [("09", 1240), ("13", 620)] {
        let steps = format!("{UC_START}; 00 3f 0d; 30 {pll}; 23 02 5e 00 00 00 01 00*36; 12");
        assert_eq!(duration(played(&steps)), Duration::from_millis(millis));
    }
    assert_eq!(duration(played(&format!("{UC_START}; 12"))), Duration::from_secs(4));

    let sim = simulator::<UltraChip>();
    sim.configure(|config| config.spi_hertz = 4_000_000);
    sim.replay(&trace("13 ff*14999"));
    assert_eq!(sim.elapsed(), Duration::from_millis(30));
}

#[test]
fn solomon_addresses_follow_the_entry_mode() {
    // Three bytes with one black pixel each go into a window of two columns by two rows. With X
    // counting down, a byte fills its column from the right.
    for (addressing, expected) in [
        ("11 03; 44 01 02; 45 05 00 06 00; 4e 01; 4f 05 00", [(8, 5), (17, 5), (10, 6)]),
        ("11 01; 44 01 02; 45 06 00 05 00; 4e 01; 4f 06 00", [(8, 6), (17, 6), (10, 5)]),
        ("11 02; 44 02 01; 45 05 00 06 00; 4e 02; 4f 05 00", [(23, 5), (14, 5), (21, 6)]),
        ("11 07; 44 01 02; 45 05 00 06 00; 4e 01; 4f 05 00", [(8, 5), (9, 6), (18, 5)]),
    ] {
        let steps = format!("{SSD_START}; 24 ff*4736; {addressing}; 24 7f bf df ff; {SSD_FULL}");
        let sim = played::<Solomon>(&steps);
        assert_eq!(expected.map(|point| sim.glass().pixel(point.into())), [Some(Rgb888::BLACK); 3]);
        assert_eq!((count(&sim, Rgb888::BLACK), rules(&sim)), (3, vec![]));
    }
}

#[test]
fn ultrachip_polarity_and_scan_direction_come_from_the_registers() {
    let glass = |settings: &str| {
        played::<UltraChip>(&format!("{UC_START}; {settings}; 13 7f ff*14999; 12")).glass()
    };
    for (flags, corner) in [("1f", (0, 0)), ("1b", (399, 0)), ("17", (0, 299)), ("13", (399, 299))]
    {
        assert_eq!(glass(&format!("00 {flags} 0d")).pixel(corner.into()), Some(Rgb888::BLACK));
    }
    assert_eq!(glass("50 87").pixels()[..2], [Rgb888::WHITE, Rgb888::BLACK]);
}

#[test]
fn random_traffic_never_panics() {
    fn test(panel: AnyPanel) {
        let (sim, mut state) = (Simulator::new(panel), 1u32);
        let mut byte = || {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            (state >> 24) as u8
        };
        for _ in 0..20 {
            let command = |_| {
                let (opcode, len) = (byte() % 0x98, byte() % 10);
                (0..len)
                    .fold(format!("wait; {opcode:02x}"), |text, _| format!("{text} {:02x}", byte()))
            };
            let commands: Vec<_> = (0..200).map(command).collect();
            sim.replay(&trace(&format!("reset; {}", commands.join(";"))));
        }
        assert!(rules(&sim).contains(&Rule::ParameterCount));
    }
    samples().into_iter().for_each(test);
}

#[test]
fn the_uc8159_plays_its_registers_only_under_bit_7_of_the_second_byte() {
    let white_after = |setting: &str| {
        let steps = format!(
            "00 {setting}; 61 02 80 01 80; 50 77; 22 01 10 00*3 14 00*254; 10 33*122880; 04; wait; 12; wait"
        );
        count(&played::<Depg0750Rhu590f1>(&steps), Rgb888::WHITE)
    };
    // The table of the white pixels drives them black.
    assert_eq!(["ef 80", "ef 08", "0f 00"].map(white_after), [0, 640 * 384, 640 * 384]);
}

#[test]
fn a_later_gate_start_drives_only_the_rows_from_there() {
    // The SSD1680's figure 8-2: 150 gates from G74.
    let scan = "01 95 00 00; 0f 4a 00";
    let sim = played::<Solomon>(&format!("{SSD_START}; {scan}; 24 00*4736; {SSD_FULL}"));
    let column = [73, 74, 223, 224].map(|y| sim.glass().pixel(Point::new(0, y)).unwrap());
    assert_eq!(column, [Rgb888::WHITE, Rgb888::BLACK, Rgb888::BLACK, Rgb888::WHITE]);
}

#[test]
fn data_stop_starts_no_refresh_until_both_planes_have_come_again() {
    let frame = "10 ff*15000; 11; 13 00*15000; 11; wait";
    let sim = played::<UltraChip>(&format!("{UC_START}; {frame}; {frame}; 02; wait"));
    assert_eq!((sim.last_refresh().unwrap().number, rules(&sim)), (2, vec![]));
}

#[test]
fn a_uc8253_exchanges_its_planes_until_a_reset() {
    // Tables that drive only the changing pixels, over an old plane of black and a new one of white.
    let tables = "00 3f 0d; 61 f0 01 a0; 50 97; 22 01 9e 00 00 00 01 01 00*35; 23 01 5e 00 00 00 01 01 00*35";
    let refresh = "10 00*12480; 13 ff*12480; 04; wait; 12; wait; 02; wait";
    let twice =
        |between: &str| played::<Gdey037t03>(&format!("{tables}; {refresh}; {between}; {refresh}"));
    let sim = twice(tables);
    assert_eq!((rules(&sim), count(&sim, Rgb888::WHITE)), (vec![Rule::PlanesExchanged], 0));
    for reset in ["reset; wait", "00 1e 0d; delay 2000"] {
        let sim = twice(&format!("{reset}; {tables}"));
        assert_eq!((rules(&sim), count(&sim, Rgb888::WHITE)), (vec![], 240 * 416));
    }
}

#[test]
fn a_sensor_is_chosen_only_where_and_when_the_sheet_allows() {
    assert_trips::<Gdew027w3>("41 80", Rule::NoPower, "sensor");
    assert_trips::<Gdew0102t4>("41 80", Rule::UndefinedValue, "no external sensor");
}

#[test]
fn a_stored_refresh_leaves_the_options_of_its_tables_behind() {
    let start =
        "04; wait; 12; wait; 00 3f 0d; 01 03 10 3f 3f 03; 30 09; 82 05; 22 01 94 00 00 00 01 00*36";
    assert_trips::<UltraChip>(&format!("{start}; 12; wait; 02"), Rule::LeftoverSettings, "left");
    assert_eq!(
        rules(&played::<Gdey037z03>(&format!("00 0f 0d; {start}; 2a 00*5; 12; wait; 02"))),
        []
    );
}

#[test]
fn an_ssd1619a_keeps_the_rate_of_its_last_load() {
    let start = "18 80; 22 f7; 20; wait; 03 17; 04 41 a8 32; 2c 3c; 32 40 80 00*33 14 00*34";
    let refresh = "22 c7; 20; wait";
    assert_trips::<Adafruit420MonoBn>(
        &format!("{start}; {refresh}"),
        Rule::LeftoverSettings,
        "left",
    );
    assert_eq!(
        rules(&played::<Adafruit420MonoBn>(&format!("{start}; 3a 2c; 3b 0a; {refresh}"))),
        []
    );
}

#[test]
fn an_ssd1619a_has_no_gate_voltage_after_a_reset() {
    assert_trips::<Adafruit420MonoBn>("22 c3; 20; wait", Rule::UndefinedValue, "gate voltage");
}
