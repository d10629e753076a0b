//! Which temperature chooses the stored waveform.

use epaper::command::TemperatureSource;
use epaper::sim::Simulator;
use epaper::{AnyPanel, InputError, Mono, Refresh};

use crate::common::*;

#[test]
fn an_external_sensor_is_in_force_at_the_refresh_or_is_refused() {
    for panel in samples().into_iter().filter(|panel| !is_color_glass(*panel)) {
        let sim = Simulator::new(panel);
        sim.configure(|config| config.external_millicelsius = Some(25_000));
        let mut epd = readable(&sim);
        let choice = epd.set_temperature_source(TemperatureSource::External);
        if panel.chip() == "UC8175" {
            assert!(matches!(choice, Err(InputError::Unsupported(_))));
        }
        if choice.is_ok() && !panel.chip().starts_with("SSD") {
            epd.clear(Mono::Black).unwrap();
            assert_eq!(register(&sim, 0x41), Some(vec![0x80]), "{}", panel.name());
            assert_eq!(sim.violations(), [], "{}", panel.name());
        }
    }
}

#[test]
fn the_fitipower_chips_choose_the_sensor_of_a_reading_after_power_on() {
    for panel in
        samples().into_iter().filter(|panel| ["EK79652", "JD79653"].contains(&panel.chip()))
    {
        let sim = Simulator::new(panel);
        sim.configure(|config| {
            (config.external_millicelsius, config.spi_hertz) = (Some(7000), 1_000_000);
        });
        let mut epd = readable(&sim);
        epd.set_temperature_source(TemperatureSource::External).unwrap();
        assert_eq!(epd.temperature().unwrap().celsius(), 7);
        assert_eq!(sim.violations(), []);
    }
}

#[test]
fn the_gdey029t71h_updates_at_the_sensed_temperature() {
    let (sim, mut epd, mut picture) = showing_on::<Mono>(AnyPanel::find("GDEY029T71H").unwrap());
    flip(&mut picture, rectangle(7, 9, 19, 24));
    assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
    assert!(data_of(&sim, 0x1a).is_empty());
    assert_eq!([0x18, 0x22].map(|opcode| data_of(&sim, opcode)), [[[0x80]], [[0xff]]]);
    assert_shows(&sim, &picture);
}
