//! Glass with four inks or more. The bytes are those of the makers' drivers.

use embedded_graphics::pixelcolor::raw::RawU4;
use embedded_graphics::prelude::*;
use epaper::chip::{Ed2208, Jd79668};
use epaper::command::Command;
use epaper::panels::*;
use epaper::sim::{Rule, Simulator};
use epaper::{AcepColor, Bands, Color, Error, InputError, Packed, SpectraColor, draw_test_card};

use crate::common::*;

fn color_samples() -> impl Iterator<Item = AnyPanel> {
    samples().into_iter().filter(|&panel| is_color_glass(panel))
}

#[test]
fn the_commands_that_burn_the_waveform_cannot_be_made() {
    for opcode in [0x90, 0x91] {
        assert!(matches!(Command::<Jd79668>::raw(opcode, &[]), Err(InputError::Unsupported(_))));
        assert!(matches!(Command::<Ed2208>::raw(opcode, &[]), Err(InputError::Unsupported(_))));
    }
}

#[test]
fn each_refresh_is_followed_by_power_off() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, mut epd, picture) = showing_on::<C>(panel);
        epd.set_keep_booster_on(true);
        epd.show(&picture).unwrap();
        let traffic = outline(&sim);
        let (_, after) = traffic.rsplit_once("; 12").unwrap();
        assert!(after.contains("wait; 02") && !sim.is_booster_on(), "{after}");
    }
    for_panels!(test in color_samples());
}

#[test]
fn mirroring_turns_the_rows_over() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, mut epd, _) = showing_on::<C>(panel);
        let upright = sim.glass();
        epd.set_mirrored(true);
        epd.show(panel.bands::<C, _>(&mut [0; 4096], |band| draw_test_card(band)).unwrap())
            .unwrap();
        let width = usize::from(panel.width());
        assert!(sim.glass().pixels().chunks(width).eq(upright.pixels().chunks(width).rev()));
    }
    for_panels!(test in color_samples());
}

#[test]
fn the_largest_picture_goes_through_a_band_of_4_kib_and_from_flash() {
    let (sim, picture) = (simulator::<Gdep073e01>(), test_card());
    sim.epd()
        .show(Bands::<Gdep073e01>::new_sized(&mut [0; 4096], |band| draw_test_card(band)))
        .unwrap();
    assert_shows(&sim, &picture);
    sim.epd().clear(SpectraColor::Blue).unwrap();
    sim.epd().show(Packed::<Gdep073e01>::new(picture.as_bytes()).unwrap()).unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn a_code_with_no_colour_cannot_be_drawn() {
    for code in [4, 7, 15] {
        assert_eq!(SpectraColor::from(RawU4::new(code)), SpectraColor::White);
    }
    assert_eq!(AcepColor::from(RawU4::new(7)), AcepColor::White);
}

#[test]
fn the_two_small_acep_panels_are_cleaned_with_code_7() {
    for panel in AnyPanel::all().filter(|panel| panel.inks() == epaper::Inks::Acep) {
        let sim = Simulator::new(panel);
        let result = sim.epd().clean();
        if panel.width() == 800 {
            assert!(matches!(result, Err(Error::Input(_))) && sim.traffic().operations == 0);
        } else {
            let pixels = usize::from(panel.width()) * usize::from(panel.height());
            assert!(sim.trace().to_string().contains(&format!("cmd 10 77*{}\n", pixels / 2)));
            assert_eq!((result, sim.violations()), (Ok(()), vec![]));
        }
    }
}

#[test]
fn the_simulator_reports_the_mistakes_of_colour_drivers() {
    let start = "reset; wait; 00 5f 69; 61 01 90 02 58";
    for (steps, rule) in [
        ("10 11*120000; 12 00", Rule::NoPower),
        ("10 44*120000; 04; wait; 12 00; wait; 02 00", Rule::UndefinedValue),
        ("10 11*120000; 04; wait; 12 00; wait; 12 00; wait; 02 00", Rule::BoosterLeftOn),
        ("10 11*120000; 04; wait; 12 00; wait; 07 a5", Rule::BoosterLeftOn),
        ("10 11*60000; 04; wait; 02 00", Rule::ShortPlane),
    ] {
        let sim = simulator::<Gdep040e01>();
        sim.replay(&trace(&format!("{start}; {steps}")));
        assert_eq!(rules(&sim), [rule], "{steps}");
    }
    let sim = simulator::<Gdep040e01>();
    sim.replay(&trace(&format!("{start}; 90; 91")));
    assert_eq!(sim.violations().len(), 2);
    assert_eq!(sim.glass().pixel(Point::zero()), Some(SpectraColor::White.into()));
}

#[test]
fn acep_glass_works_from_15_to_35_degrees() {
    let panels: Vec<_> =
        AnyPanel::all().filter(|panel| panel.inks() == epaper::Inks::Acep).collect();
    assert_eq!(panels.len(), 3);
    for range in panels.into_iter().map(AnyPanel::operating_temperatures) {
        assert_eq!((range.start().celsius(), range.end().celsius()), (15, 35));
    }
}
