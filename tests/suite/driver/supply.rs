//! No written waveform may run on the voltages that a reset leaves.

use epaper::panels::Gdeh0213b72;
use epaper::sim::{Event, Simulator};
use epaper::{AnyPanel, Color, Gray2, Mono, Refresh};

use crate::common::*;

/// Whether the traffic writes a table, and neither loads nor writes its VCOM and source voltages.
fn lacks_supply(events: &[Event]) -> bool {
    let sent = |wanted: u8| {
        events.iter().filter_map(move |event| match event {
            Event::Command { opcode, data } if *opcode == wanted => data.first().copied(),
            _ => None,
        })
    };
    let has = |opcode| sent(opcode).next().is_some();
    has(0x32) && !sent(0x22).any(|stages| stages & 0x10 != 0) && !(has(0x2c) && has(0x04))
}

#[test]
fn a_solomon_table_has_its_supply_after_a_sleep() {
    fn test<C: Color>(panel: AnyPanel) {
        for mode in panel.modes() {
            let (sim, mut epd, previous) = showing_on::<C>(panel);
            let mut picture = card_for::<C>(panel);
            flip(&mut picture, rectangle(7, 9, 19, 24));
            epd.sleep().unwrap();
            sim.clear_traffic();
            match mode {
                _ if is_gray(mode) => epd.show_with(mode, &card_for::<Gray2>(panel)),
                _ => epd.show_with(mode, picture.since(&previous)),
            }
            .unwrap();
            let trace = sim.trace();
            let since_reset = trace.events().rsplit(|event| *event == Event::Reset).next().unwrap();
            assert!(!lacks_supply(since_reset), "{} {mode}", panel.name());
        }
    }
    // The chips with one plane store no waveform to load.
    let can_load = |panel: &AnyPanel| panel.chip().starts_with("SSD16") && !has_one_plane(*panel);
    for_panels!(test in AnyPanel::all().filter(can_load));
}

#[test]
fn the_gdeh0213b72_updates_at_the_voltages_and_rate_that_gxepd2_sends() {
    let (sim, mut epd, mut picture) = showing::<Gdeh0213b72>();
    flip(&mut picture, rectangle(7, 9, 19, 24));
    assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
    for (opcode, bytes) in [(0x03, "15"), (0x04, "41 a8 32"), (0x3a, "30"), (0x3b, "0a")] {
        assert_eq!(register(&sim, opcode), Some(hex(bytes)));
    }
}

#[test]
fn an_ssd1677_updates_with_the_soft_start_of_its_full_refresh() {
    for name in ["WAVESHARE-5IN0", "GDEM102T90", "GDEM133T90"] {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(AnyPanel::find(name).unwrap());
        flip(&mut picture, rectangle(7, 9, 19, 24));
        assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
        assert_eq!(register(&sim, 0x0c), Some(hex("ae c7 c3 c0 80")), "{name}");
    }
}

#[test]
fn an_ssd1619a_checks_its_supply_with_a_gate_voltage_from_its_table() {
    for panel in AnyPanel::all().filter(|panel| panel.chip() == "SSD1619A") {
        let sim = Simulator::new(panel);
        sim.configure(|config| config.spi_hertz = 1_000_000);
        assert_eq!(readable(&sim).is_supply_low(), Ok(false));
        assert_eq!(data_of(&sim, 0x03), [[0x17]], "{}", panel.name());
        assert_eq!(sim.violations(), []);
    }
}
