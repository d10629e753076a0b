//! Partial refreshes across the deep sleep of the panel and of the MCU.

use std::time::Duration;

use epaper::mode::AnyMode;
use epaper::panels::*;
use epaper::sim::{Rule, Simulator};
use epaper::{Board, Color, InputError, Mono, RESUME_STATE_LEN, Refresh, draw_test_card};

use crate::common::driver::{Driver, call};
use crate::common::*;

const DIGIT: embedded_graphics::primitives::Rectangle = rectangle(43, 61, 19, 24);

/// A sleeping panel that shows the test card, and its driver's state.
fn asleep<P: TestPanel>() -> (Simulator<P>, [u8; RESUME_STATE_LEN]) {
    let (sim, epd, _) = showing::<P>();
    put_to_sleep(sim, epd)
}

fn put_to_sleep<P: epaper::Drivable>(
    sim: Simulator<P>,
    mut epd: Epd<P>,
) -> (Simulator<P>, [u8; RESUME_STATE_LEN]) {
    epd.sleep().unwrap();
    sim.clear_traffic();
    (sim, epd.resume_state())
}

#[test]
fn a_new_driver_continues_from_a_frame_two_frames_or_a_closure() {
    fn test(panel: AnyPanel) {
        for (way, swap) in SWAPS.into_iter().enumerate() {
            let (sim, epd, _) = showing_on::<Mono>(panel);
            let (sim, state) = put_to_sleep(sim, epd);
            sim.configure(|config| config.plane_swap = swap);
            let (mut epd, mut picture) = (sim.epd(), card_for::<Mono>(panel));
            epd.resume(&mut { state }).unwrap();
            match way {
                0 => assert_eq!(epd.restore(&picture), Ok(true)),
                1 => assert_eq!(
                    epd.restore(
                        panel.bands::<Mono, _>(&mut [0; 256], |band| draw_test_card(band)).unwrap()
                    ),
                    Ok(true)
                ),
                _ => {}
            }
            flip(&mut picture, DIGIT);
            let refresh = if way == 2 {
                epd.update(picture.since(&card_for::<Mono>(panel)))
            } else {
                epd.update(&picture)
            };
            assert_eq!(refresh, Ok(Refresh::Partial), "{}", panel.name());
            assert_shows(&sim, &picture);
            assert!(!sim.last_refresh().unwrap().flashed);
        }
    }
    // With one plane, only a refresh can give the chip an old picture.
    samples_with(AnyMode::Partial).filter(|&panel| !has_one_plane(panel)).for_each(test);
}

#[test]
fn a_chip_that_kept_its_ram_gets_only_the_change() {
    let (sim, state) = asleep::<Depg0290Bs>();
    let (mut epd, mut picture) = (sim.epd(), test_card());
    epd.resume(&mut { state }).unwrap();
    assert_eq!(epd.restore(&picture), Ok(true));
    assert_eq!(sim.traffic().operations, 0);
    flip(&mut picture, DIGIT);
    assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
    assert!(sim.traffic().bytes < 1200);
}

#[test]
fn lost_ram_without_the_previous_picture_or_with_a_wrong_one_means_a_full_refresh() {
    let (sim, state) = asleep::<Depg1330Bns770f0>();
    let (mut epd, mut picture) = (sim.epd(), test_card());
    epd.resume(&mut { state }).unwrap();
    flip(&mut picture, DIGIT);
    assert_eq!(epd.restore(&picture), Ok(false));
    assert_eq!(sim.traffic().operations, 0);
    assert_eq!(epd.update(&picture), Ok(Refresh::Full));
    assert_shows(&sim, &picture);
}

#[test]
fn a_panel_whose_supply_was_off_is_reloaded() {
    let (sim, state) = asleep::<Depg0213Bn>();
    sim.cycle_power();
    let (mut epd, mut picture) = (sim.epd(), test_card());
    epd.assume_power_lost();
    epd.resume(&mut { state }).unwrap();
    flip(&mut picture, DIGIT);
    assert_eq!(epd.update(picture.since(&test_card())), Ok(Refresh::Partial));
    assert_shows(&sim, &picture);
}

#[test]
fn the_count_of_partial_refreshes_survives() {
    let (sim, mut state) = asleep::<Depg0213Bn>();
    let mut picture = test_card();
    let refreshes = [(); 3].map(|()| {
        let mut epd = sim.epd();
        epd.set_partial_limit(2);
        epd.resume(&mut { state }).unwrap();
        flip(&mut picture, DIGIT);
        let refresh = epd.update(&picture).unwrap();
        epd.sleep().unwrap();
        state = epd.resume_state();
        refresh
    });
    assert_eq!(refreshes, [Refresh::Partial, Refresh::Partial, Refresh::Full]);
}

#[test]
fn garbage_and_any_flipped_bit_are_refused() {
    let (sim, state) = asleep::<Depg0213Bn>();
    let mut epd = sim.epd();
    for bit in 0..8 * RESUME_STATE_LEN {
        let mut damaged = state;
        damaged[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(epd.resume(&mut damaged), Err(InputError::DamagedState));
    }
    for byte in 0..=255 {
        assert_eq!(epd.resume(&mut [byte; RESUME_STATE_LEN]), Err(InputError::DamagedState));
    }
    assert!(matches!(
        epd.resume(&mut { state }[1..]),
        Err(InputError::WrongLength { expected: 16, actual: 15, .. })
    ));
    assert_eq!(
        simulator::<Gdey0213b74>().epd().resume(&mut { state }),
        Err(InputError::OtherPanel)
    );
    assert_eq!(epd.update(&test_card()), Ok(Refresh::Full));
}

#[test]
fn a_driver_that_has_changed_the_glass_keeps_its_own_knowledge() {
    let (sim, state) = asleep::<Depg0213Bn>();
    let mut epd = sim.epd();
    epd.clear(epaper::Mono::Black).unwrap();
    epd.resume(&mut { state }).unwrap();
    assert_eq!(epd.update(&test_card()), Ok(Refresh::Partial));
    assert_shows(&sim, &test_card());
}

/// Starts a refresh, and gives it to a new driver at once.
fn taken_over<C: Color>(
    sim: &Simulator<AnyPanel>,
    mut first: Epd<AnyPanel>,
    (mode, picture): (AnyMode, &AnyFrame<C>),
    is_async: bool,
) -> Driver<AnyPanel> {
    first.start(mode, picture).unwrap();
    let mut second = Driver::new(sim, is_async);
    call!(&mut second, resume(&mut first.resume_state())).unwrap();
    second
}

#[test]
fn a_new_driver_waits_for_a_running_refresh_and_switches_the_booster_off() {
    fn test<C: Color>(panel: AnyPanel) {
        let picture = card_for::<C>(panel);
        for way in 0..5 {
            let sim = Simulator::new(panel);
            let mut epd = taken_over(&sim, sim.epd(), (AnyMode::Full, &picture), way % 2 == 1);
            let mut poll = || call!(&mut epd, poll(Duration::ZERO).await).unwrap();
            assert!(poll().is_pending());
            if way < 2 {
                sim.advance(Duration::from_secs(100));
            }
            match way {
                0 => assert!(poll().is_ready()),
                1 | 2 => call!(&mut epd, finish(&picture).await).unwrap(),
                3 => call!(&mut epd, sleep().await).unwrap(),
                _ => call!(&mut epd, show(&picture).await).unwrap(),
            }
            assert!(!sim.is_booster_on() && sim.is_asleep() == (way == 3));
            assert_shows(&sim, &picture);
        }
    }
    for_panels!(test);
}

#[test]
fn a_new_driver_puts_the_flash_to_sleep_after_a_running_refresh() {
    let (sim, picture) = (simulator::<Depg0750Rhu590f1>(), test_card());
    let (mut first, mut second) = (sim.epd(), sim.epd());
    first.start(epaper::mode::Full, &picture).unwrap();
    second.resume(&mut first.resume_state()).unwrap();
    sim.clear_traffic();
    second.sleep().unwrap();
    assert_sent(&sim, "wait; 65 01; b9; 65 00; 02; wait; 07 a5");
}

#[test]
fn updates_stay_partial_when_each_is_finished_by_a_new_driver() {
    for panel in samples_with(AnyMode::Partial).filter(|&panel| !has_one_plane(panel)) {
        let (sim, epd, mut picture) = showing_on::<Mono>(panel);
        flip(&mut picture, DIGIT);
        let mut epd = taken_over(&sim, epd, (AnyMode::Partial, &picture), false);
        call!(&mut epd, finish(&picture).await).unwrap();
        flip(&mut picture, rectangle(47, 63, 19, 24));
        assert_eq!(call!(&mut epd, update(&picture).await), Ok(Refresh::Partial));
        assert_shows(&sim, &picture);
    }
}

#[test]
fn a_refresh_that_lost_its_supply_is_not_believed() {
    for is_told_first in [false, true] {
        let (sim, picture) = (simulator::<Depg0213Bn>(), test_card());
        let (mut first, mut second) = (sim.epd(), sim.epd());
        first.start(epaper::mode::Full, &picture).unwrap();
        sim.cycle_power();
        assert_eq!(rules(&sim), [Rule::RefreshInterrupted]);
        sim.clear_violations();
        if is_told_first {
            second.assume_power_lost();
        }
        second.resume(&mut first.resume_state()).unwrap();
        if !is_told_first {
            second.assume_power_lost();
        }
        assert_eq!(second.update(&picture), Ok(Refresh::Full));
        assert_shows(&sim, &picture);
    }
}

#[test]
fn a_new_driver_ends_a_burst_whether_or_not_the_last_one_did() {
    for panel in samples_with(AnyMode::Partial) {
        for (board, has_slept) in
            [(Board::new(), false), (Board::new(), true), (Board::new().without_reset(), false)]
        {
            let (sim, mut picture) = (Simulator::new(panel), card_for::<Mono>(panel));
            let [mut first, mut second] = [(); 2].map(|()| sim.epd().with_board(board));
            first.set_keep_booster_on(true);
            first.show(&picture).unwrap();
            flip(&mut picture, DIGIT);
            first.update(&picture).unwrap();
            assert!(sim.is_booster_on());
            second.resume(&mut first.resume_state()).unwrap();
            if has_slept {
                first.sleep().unwrap();
            }
            second.finish(&picture).unwrap();
            assert_shows(&sim, &picture);
        }
    }
}

#[test]
fn ram_that_was_kept_needs_no_previous_picture() {
    for panel in samples_with(AnyMode::Partial) {
        for is_told_first in [false, true] {
            let (sim, mut first, mut picture) = showing_on::<Mono>(panel);
            first.power_down().unwrap();
            let mut second = Driver::new(&sim, is_told_first);
            if is_told_first {
                call!(&mut second, assume_ram_kept());
            }
            call!(&mut second, resume(&mut first.resume_state())).unwrap();
            if !is_told_first {
                call!(&mut second, assume_ram_kept());
            }
            flip(&mut picture, DIGIT);
            assert_eq!(call!(&mut second, update(&picture).await), Ok(Refresh::Partial));
            assert_shows(&sim, &picture);
        }
    }
}

#[test]
fn ram_that_the_driver_knows_to_be_lost_is_not_assumed_back() {
    let (sim, mut state) = asleep::<Depg0420Bnu276f14>();
    let (mut epd, mut picture) = (sim.epd(), test_card());
    epd.resume(&mut state).unwrap();
    epd.assume_ram_kept();
    flip(&mut picture, DIGIT);
    assert_eq!(epd.update(&picture), Ok(Refresh::Full));
    assert_shows(&sim, &picture);
}

#[test]
fn a_state_taken_before_sleep_does_not_promise_ram_that_sleep_loses() {
    fn test(panel: AnyPanel) {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
        let state = epd.resume_state();
        epd.sleep().unwrap();
        let mut epd = sim.epd();
        epd.resume(&mut { state }).unwrap();
        flip(&mut picture, rectangle(47, 63, 19, 24));
        epd.update(&picture).unwrap();
        assert_shows(&sim, &picture);
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn a_state_is_used_up_and_a_refused_one_is_left_alone() {
    let (sim, state) = asleep::<Depg0213Bn>();
    let mut retained = state;
    assert!(simulator::<Gdey0213b74>().epd().resume(&mut retained).is_err());
    assert_eq!(retained, state);
    sim.epd().resume(&mut retained).unwrap();
    assert_eq!(sim.epd().resume(&mut retained), Err(InputError::DamagedState));
}

#[test]
fn nothing_is_restored_when_a_full_refresh_is_due() {
    let (sim, mut state) = asleep::<Depg1330Bns770f0>();
    let (mut epd, mut picture) = (sim.epd(), test_card());
    epd.set_partial_limit(0);
    epd.resume(&mut state).unwrap();
    assert_eq!((epd.restore(&picture), sim.traffic().bytes), (Ok(true), 0));
    epd.set_partial_limit(1);
    flip(&mut picture, DIGIT);
    assert_eq!(epd.update(&picture), Ok(Refresh::Full));
    assert_shows(&sim, &picture);
}
