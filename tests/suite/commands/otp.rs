//! The commands of the `otp-programming` feature.

use epaper::chip::{Solomon, Uc82xx};
use epaper::command::otp::*;
use epaper::panels::*;
use epaper::sim::Rule;

use super::{Case, Outcome, assert_encodes, assert_sends, received};
use crate::common::*;

/// The simulator reports each command and burns nothing, so the next picture must be right.
fn assert_arrives_as_a_burn<P: TestPanel>(cases: &[Case<'_, P::Chip>]) {
    assert_encodes(cases);
    for &(command, expected) in cases {
        let (sim, picture) = (simulator::<P>(), test_card::<P>());
        let mut epd = sim.epd();
        epd.show(&frame::<P, P::Color>()).unwrap();
        sim.clear_traffic();
        epd.send(command).unwrap();
        assert_eq!(received(&sim), [hex(expected)]);
        assert!(sim.violations().iter().any(|violation| violation.rule == Rule::BurnsOtp));
        sim.clear_violations();
        sim.clear_traffic();
        epd.show(&picture).unwrap();
        assert!(outline(&sim).contains("reset"), "only a reset ends the program mode");
        assert_shows(&sim, &picture);
    }
}

#[test]
fn ultrachip_programming_commands_match_the_sheets() -> Outcome {
    fn check<P: TestPanel<Chip: Uc82xx>>() {
        assert_arrives_as_a_burn::<P>(&[(enter_program_mode(), "a0"), (program(), "a1")]);
    }
    check::<Depg0420Bnu276f14>();
    check::<Se0352n14>();
    assert_arrives_as_a_burn::<Se0352n14>(&[
        (program_range(0, 0x0fff)?, "a3 00 00 0f ff"),
        (program_range(0x1000, 0x1fff)?, "a3 10 00 1f ff"),
    ]);
    assert_refused!(OutOfRange: program_range(0, 0x2000), program_range(2, 1));
    Ok(())
}

#[test]
fn solomon_programming_commands_match_the_sheets() {
    fn check<P: TestPanel<Chip: epaper::chip::Chip<Family = Solomon>>>() {
        assert_arrives_as_a_burn::<P>(&[
            (program_vcom(), "2a"),
            (program_waveforms(), "30"),
            (program_options(), "36"),
            (internal_program_voltage(false), "39 00"),
            (internal_program_voltage(true), "39 03"),
        ]);
        let id = user_id([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
        assert_sends::<P>(&[], &[(id, "38 01 02 03 04 05 06 07 08 09 0a")]);
    }
    check::<Depg0420Rns19af0>();
    check::<Depg1330Bns770f0>();
    check::<Gdey0213b74>();
    assert_arrives_as_a_burn::<Gdey0213b74>(&[(program_initial_code().unwrap(), "08")]);
    assert_refused!(Unsupported: program_initial_code::<epaper::chip::Ssd1619a>());
}
