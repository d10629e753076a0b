//! The 4.2" panels when their OTP holds no waveform.

use embedded_graphics::prelude::*;
use epaper::mode::{Fast, Windowed};
use epaper::panels::*;
use epaper::sim::{Rule, Simulator};
use epaper::{Mono, Refresh, TriColor};

use crate::common::*;

fn blank<P: TestPanel>() -> Simulator<P> {
    let sim = simulator();
    sim.configure(|config| config.has_stored_waveform = false);
    sim
}

#[test]
fn the_ordinary_type_finds_no_waveform() {
    let sim = blank::<Depg0420Bnu276f14>();
    sim.epd().update(&test_card()).unwrap();
    assert_eq!(rules(&sim), [Rule::NoWaveform]);
}

#[test]
fn every_call_works_on_black_and_white_glass() {
    let (sim, mut picture) = (blank::<Depg0420Bnu276f14BlankOtp>(), test_card());
    let mut epd = sim.epd();
    epd.set_partial_limit(1);
    for expected in [Refresh::Full, Refresh::Partial, Refresh::Full] {
        flip(&mut picture, rectangle(47, 63, 19, 24));
        assert_eq!(epd.update(&picture), Ok(expected));
        assert_shows(&sim, &picture);
    }
    epd.sleep().unwrap();
    assert_eq!(epd.restore(&picture), Ok(true));
    flip(&mut picture, rectangle(47, 63, 19, 24));
    assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
    assert_shows(&sim, &picture);

    epd.clear(Mono::Black).unwrap();
    assert!(sim.glass().to_rgb_bytes().iter().all(|&byte| byte == 0));
    epd.show_with(Fast, &picture).unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn every_call_works_on_three_colour_glass() {
    let (sim, mut picture) = (blank::<Depg0420Rns19af0BlankOtp>(), test_card());
    let mut epd = readable(&sim);
    for expected in [Refresh::Full, Refresh::Windowed] {
        flip(&mut picture, rectangle(47, 63, 19, 24));
        assert_eq!(epd.show_with(Windowed, &picture), Ok(expected));
        assert_shows(&sim, &picture);
    }
    // Inky's set, with the VCOM of this panel's sheet.
    let table = "32 48 a0 10 10 13 00 00 48 a0 80 00 03 00*9 48 a5 00 bb 00*10 40 0c 20 0c 06
        10 08 04 04 06 04 08 08 10 10 02 02 02 40 20 02*5 00*10";
    for command in ["03 17", "04 30 ac 22", "3a 07", "3b 04", "2c 4b", table].map(hex) {
        assert_eq!(register(&sim, command[0]).as_deref(), Some(&command[1..]));
    }

    assert_eq!(epd.measure_vcom(), Ok(-1500));
    epd.clear(TriColor::Red).unwrap();
    picture.clear(TriColor::Red).unwrap();
    assert_shows(&sim, &picture);
}
