//! Boards with no BUSY or no RST.

use std::time::Duration;

use epaper::command::{Command, solomon};
use epaper::mode::{AnyMode, Custom, Full};
use epaper::panels::*;
use epaper::sim::{BusyLine, Rule, Simulator, block_on};
use epaper::{AsyncEpd, Board, Color, Error, Gray2, NoPin, Refresh, any_panel, checked};

use crate::common::driver::{Driver, call};
use crate::common::*;

#[test]
fn without_busy_each_mode_is_waited_out_on_every_panel() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, mut picture) = (Simulator::new(panel), frame_for::<C>(panel));
        // A driver that looked at this line would give up.
        sim.configure(|config| config.busy_line = BusyLine::StuckBusy);
        let mut epd = sim.epd().with_board(Board::new().without_busy());
        for mode in panel.modes() {
            if is_gray(mode) {
                if grays_need_white_glass(panel) {
                    epd.clear(epaper::Mono::White).unwrap();
                }
                let grays = card_for::<Gray2>(panel);
                epd.show_with(mode, &grays).unwrap();
                assert_shows_grays(&sim, &grays);
            } else {
                flip(&mut picture, rectangle(7, 9, 19, 24));
                epd.show_with(mode, &picture).unwrap();
                assert_shows(&sim, &picture);
            }
        }
        epd.sleep().unwrap();
        assert!(sim.is_asleep() && sim.violations().is_empty());
    }
    for_panels!(test in AnyPanel::all());
}

#[test]
fn without_busy_a_poll_goes_by_the_time_and_a_waveform_by_its_length() {
    let (sim, picture) = (simulator::<Depg0420Rns19af0>(), test_card());
    sim.configure(|config| config.busy_line = BusyLine::StuckBusy);
    let mut epd = sim.async_epd().with_board(Board::new().without_busy().with_early_end_check());
    block_on(epd.start(Full, &picture)).unwrap();
    let start = sim.elapsed();
    while block_on(epd.poll(sim.elapsed() - start)).unwrap().is_pending() {
        sim.advance(Duration::from_secs(1));
    }
    assert!(
        sim.elapsed() - start < 2 * sim.last_refresh().unwrap().duration + Duration::from_secs(3)
    );
    assert_shows(&sim, &picture);

    let white = frame::<_, epaper::TriColor>();
    block_on(epd.show_with(Custom::full(Depg0420Rns19af0::REGISTER_FULL).unwrap(), &white))
        .unwrap();
    assert_shows(&sim, &white);
}

#[test]
fn without_reset_the_chip_never_sleeps_and_each_mode_has_its_own_registers() {
    fn test<C: Color>(panel: AnyPanel) {
        for is_async in [false, true] {
            let (sim, mut picture) = (Simulator::new(panel), card_for::<C>(panel));
            let board = Board::new().without_reset();
            let mut driver = match is_async {
                true => Driver::Async(sim.async_epd().with_board(board)),
                false => Driver::Blocking(sim.epd().with_board(board)),
            };
            call!(&mut driver, reset_tuning());
            let mut registers = Vec::new();
            for mode in panel.modes().filter(|&mode| !is_gray(mode)).chain([AnyMode::Full]) {
                flip(&mut picture, rectangle(7, 9, 19, 24));
                call!(&mut driver, show_with(mode, &picture).await).unwrap();
                call!(&mut driver, sleep().await).unwrap();
                assert_shows(&sim, &picture);
                assert!(!sim.is_asleep() && !sim.is_booster_on());
                registers.push([0x01, 0x30, 0x82, 0xe5].map(|opcode| register(&sim, opcode)));
            }
            assert_eq!(registers.first(), registers.last());
            assert!(!outline(&sim).contains("reset"));
        }
    }
    for_panels!(test);
}

#[test]
fn without_either_wire_an_error_is_recovered_from() {
    let board = Board::new().without_busy().without_reset();
    for skipped in 0.. {
        let (sim, picture) = (simulator::<Depg0420Bnu276f14>(), test_card());
        let mut epd = AsyncEpd::new(
            sim.spi(),
            NoPin::new(),
            sim.dc(),
            NoPin::new(),
            sim.delay(),
            Depg0420Bnu276f14,
        )
        .with_board(board);
        sim.fail_after(skipped);
        if block_on(epd.show(&picture)).is_ok() {
            return assert!(skipped > 20);
        }
        block_on(epd.power_down()).unwrap();
        assert!(!sim.is_booster_on() && !rules(&sim).contains(&Rule::RefreshInterrupted));
        sim.clear_violations();
        assert_eq!(block_on(epd.update(&picture)), Ok(Refresh::Full));
        assert_shows(&sim, &picture);
    }
}

#[test]
fn without_reset_a_picture_may_follow_a_fault_at_once() {
    fn test<C: Color>(panel: AnyPanel) {
        let board = checked!(Board::new().without_reset().with_poll_interval_millis(5000));
        let (sim, picture) = (Simulator::new(panel), card_for::<C>(panel));
        let mut epd = sim.epd().with_board(board);
        for skipped in 0.. {
            sim.fail_after(skipped);
            if epd.show(&picture).is_ok() {
                return assert!(skipped > 20);
            }
            epd.show(&picture).unwrap();
            assert!(!rules(&sim).contains(&Rule::CommandWhileBusy), "{skipped}");
            assert!(sim.glass().differences(&picture).is_empty() && !sim.is_booster_on());
        }
    }
    for_panels!(test in [any_panel!(Gdeh0213z19), any_panel!(Gdey0213z98), any_panel!(Gdem0097f51)]);
}

#[test]
fn without_reset_a_second_bank_that_a_fault_left_open_is_closed_first() {
    let mut left_open = 0;
    // These operations span the set-up, in which `FF A5` opens the bank and `FF E3` closes it.
    for skipped in (0..140).step_by(3) {
        let (sim, picture) = (simulator::<Gdem037f51>(), test_card());
        let board = Board::new().without_reset().without_busy();
        let mut epd = sim.epd().with_board(board);
        sim.fail_after(skipped);
        epd.show(&picture).unwrap_err();
        let sent = outline(&sim);
        left_open += usize::from(sent.rfind("ff a5") > sent.rfind("ff e3"));
        sim.clear_traffic();
        epd.show(&picture).unwrap();
        assert!(outline(&sim).starts_with("ff e3; 02 00;"), "{}", outline(&sim));
        assert!(sim.glass().differences(&picture).is_empty());
    }
    assert!(left_open > 5);
}

#[test]
fn without_reset_a_command_to_sleep_is_refused() {
    let sim = simulator::<Gdey0213b74>();
    let mut epd = sim.epd().with_board(Board::new().without_reset());
    for command in
        [solomon::deep_sleep(solomon::Sleep::KeepRam).unwrap(), Command::raw(0x10, &[3]).unwrap()]
    {
        assert!(matches!(epd.send(command), Err(Error::Input(_))));
    }
    assert_eq!(sim.traffic().operations, 0);
}

#[test]
fn without_either_wire_a_finished_refresh_is_not_waited_for_again() {
    let (sim, picture) = (simulator::<Gdep040e01>(), test_card());
    let mut epd = sim.epd().with_board(Board::new().without_busy().without_reset());
    let [first, second] = [(); 2].map(|()| {
        let start = sim.elapsed();
        epd.show(&picture).unwrap();
        sim.elapsed() - start
    });
    assert_eq!(first, second);
}
