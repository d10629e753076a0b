//! How the driver waits out a refresh.

use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::InputPin;
use epaper::chip::*;
use epaper::command::{FrameRate, Supply};
use epaper::mode::{Custom, Full};
use epaper::panels::*;
use epaper::sim::{BusyLine, Delay, Simulator, block_on};
use epaper::waveform::{Level, Phase, Table, Waveform, solomon, uc82xx};
use epaper::{AsyncEpd, Board, Color, Error, Gray2, Interrupt, Mono, Refresh, Stage, checked};

use crate::common::*;

const CHECKED: Board = Board::new().with_early_end_check();

/// Notes each sleep, in milliseconds.
struct Noted(Delay, Vec<u32>);

impl DelayNs for Noted {
    fn delay_ns(&mut self, nanos: u32) {
        self.0.delay_ns(nanos);
    }

    fn delay_ms(&mut self, millis: u32) {
        self.1.push(millis);
        self.0.delay_ms(millis);
    }
}

impl embedded_hal_async::delay::DelayNs for Noted {
    async fn delay_ns(&mut self, nanos: u32) {
        embedded_hal_async::delay::DelayNs::delay_ns(&mut self.0, nanos).await;
    }

    async fn delay_ms(&mut self, millis: u32) {
        self.1.push(millis);
        embedded_hal_async::delay::DelayNs::delay_ms(&mut self.0, millis).await;
    }
}

/// Its refresh takes 15 s.
type Slow = Gdew029z10;

fn sleeps(board: Board) -> Vec<u32> {
    let sim = simulator::<Slow>();
    let delay = Noted(sim.delay(), vec![]);
    let mut epd = epaper::Epd::new(sim.spi(), sim.busy(), sim.dc(), sim.rst(), delay, Slow {})
        .with_board(board);
    epd.show(&test_card()).unwrap();
    assert_eq!(sim.last_refresh().unwrap().duration, Duration::from_secs(15));
    epd.release().4.1
}

#[test]
fn the_interval_grows_with_the_time_waited_unless_it_was_set() {
    let grown = sleeps(Board::new());
    assert!(grown.len() < 250 && sleeps(CHECKED).len() < 250, "{}", grown.len());
    // The refresh's wait follows the look for its start, a millisecond after the command.
    let first_long = grown.iter().position(|&millis| millis > 20).unwrap();
    let start = grown[..first_long].iter().rposition(|&millis| millis == 1).unwrap() + 1;
    let mut waited = 0;
    for &millis in grown[start..].iter().take_while(|&&millis| millis != 1) {
        assert!(
            millis == 5 || (waited >= 100 && millis * 100 <= waited * 3),
            "{millis} after {waited}"
        );
        waited += millis;
    }
    assert!((15_000..=15_450).contains(&waited));
    assert!(sleeps(Board::new().with_poll_interval_millis(5).unwrap()).len() > 3000);
}

#[test]
fn no_delay_in_a_wait_is_longer_than_the_poll_interval() {
    let board = checked!(Board::new().with_poll_interval_millis(50));
    for board in [board, board.without_busy(), board.with_early_end_check()] {
        assert_eq!(sleeps(board).into_iter().max(), Some(50));

        let sim = simulator::<Slow>();
        let (busy, delay) = (Interrupt(sim.busy()), Noted(sim.delay(), vec![]));
        let mut epd =
            AsyncEpd::new(sim.spi(), busy, sim.dc(), sim.rst(), delay, Slow {}).with_board(board);
        block_on(epd.show(&test_card())).unwrap();
        assert_eq!(epd.release().4.1.into_iter().max(), Some(50));
    }
    // The default interval is 3% of the time waited, which here is up to twice 15 s.
    assert!(sleeps(Board::new().without_busy()).into_iter().all(|millis| millis < 920));
}

#[test]
fn an_interrupt_wakes_the_task_when_the_refresh_ends() {
    let (sim, picture) = (simulator::<Slow>(), test_card());
    let delay = Noted(sim.delay(), vec![]);
    let mut epd =
        AsyncEpd::new(sim.spi(), Interrupt(sim.busy()), sim.dc(), sim.rst(), delay, Slow {});
    block_on(epd.show(&picture)).unwrap();
    assert_shows(&sim, &picture);
    assert!(sim.elapsed() < Duration::from_millis(15_250), "{:?}", sim.elapsed());
    assert!(epd.release().4.1.len() <= 20);

    let (polled, _, _) = showing::<Slow>();
    assert_eq!(polled.last_refresh(), sim.last_refresh());
}

#[test]
fn a_wait_on_the_interrupt_has_its_timeout_and_reports_a_failed_pin() {
    let (sim, picture) = (simulator::<Slow>(), test_card());
    let mut epd =
        AsyncEpd::new(sim.spi(), Interrupt(sim.busy()), sim.dc(), sim.rst(), sim.delay(), Slow {});
    for (line, error) in [
        (BusyLine::StuckBusy, Error::Timeout(Stage::Reset)),
        (BusyLine::StuckIdle, Error::NoResponse),
    ] {
        sim.configure(|config| config.busy_line = line);
        let start = sim.elapsed();
        assert_eq!(block_on(epd.show(&picture)), Err(error));
        assert!(sim.elapsed() - start < Duration::from_millis(5100));
    }
    sim.configure(|config| config.busy_line = BusyLine::Working);
    block_on(epd.start(Full, &picture)).unwrap();
    sim.fail_after(1);
    assert!(matches!(block_on(epd.finish(&picture)), Err(Error::BusyPin(_))));
}

#[test]
fn a_brown_out_is_an_error_after_which_the_glass_is_unknown() {
    let (sim, picture) = (simulator::<Gdey0213b74>(), test_card());
    let mut epd = sim.async_epd().with_board(CHECKED);
    let result = {
        let (mut future, mut has_dipped) = (pin!(epd.show(&picture)), false);
        loop {
            if !has_dipped && sim.last_refresh().is_some() && sim.busy().is_high().unwrap() {
                sim.advance(Duration::from_millis(300));
                sim.cycle_power();
                has_dipped = true;
            }
            if let Poll::Ready(result) =
                future.as_mut().poll(&mut Context::from_waker(Waker::noop()))
            {
                break result;
            }
        }
    };
    assert_eq!(result, Err(Error::EndedEarly));
    sim.clear_violations();
    assert_eq!(block_on(epd.update(&picture)), Ok(Refresh::Full));
    assert_shows(&sim, &picture);

    block_on(epd.start(Full, &picture)).unwrap();
    sim.cycle_power();
    assert_eq!(block_on(epd.poll(Duration::from_millis(300))), Err(Error::EndedEarly));
}

#[test]
fn a_blank_otp_is_an_error_only_with_the_check() {
    for (board, result) in [(Board::new(), Ok(())), (CHECKED, Err(Error::EndedEarly))] {
        let sim = simulator::<Depg0420Bnu276f14>();
        sim.configure(|config| config.has_stored_waveform = false);
        assert_eq!(sim.epd().with_board(board).show(&test_card()), result);
    }
}

#[test]
fn no_sound_refresh_of_any_panel_fails_the_check() {
    fn test<C: Color>(panel: AnyPanel) {
        let sim = Simulator::new(panel);
        let (mut epd, mut picture) = (sim.epd().with_board(CHECKED), frame_for::<C>(panel));
        for mode in panel.modes() {
            flip(&mut picture, rectangle(7, 9, 19, 24));
            let result = match mode {
                _ if is_gray(mode) => epd.show_with(mode, &frame_for::<Gray2>(panel)),
                _ => epd.show_with(mode, &picture),
            };
            assert!(result.is_ok(), "{mode} took {:?}", sim.last_refresh().unwrap().duration);
        }
    }
    for_panels!(test in AnyPanel::all());
}

#[test]
fn a_custom_waveform_is_timed_by_the_frame_rate_in_its_own_bytes() {
    fn test<P: TestPanel<Color = Mono>>(bytes: &[u8], millis: u128) {
        let mode = Custom::partial(Waveform::from_bytes(bytes).unwrap()).unwrap();
        for board in [CHECKED, Board::new().without_busy()] {
            let (sim, mut picture) = (simulator::<P>(), frame::<P, Mono>());
            let mut epd = sim.epd().with_board(board);
            epd.show(&picture).unwrap();
            flip(&mut picture, rectangle(8, 8, 16, 16));
            let start = sim.elapsed();
            assert_eq!(epd.show_with(mode, &picture), Ok(Refresh::Partial));
            assert_eq!(sim.last_refresh().unwrap().duration.as_millis(), millis);
            assert!((sim.elapsed() - start).as_millis() < 2 * millis + 3000);
            assert_shows(&sim, &picture);
        }
    }
    const TO_BLACK: &[uc82xx::Group] = &[uc82xx::Group::new(&[Phase::black(50)]).times(10)];
    let tables = uc82xx::Builder::ssd1683_black_and_white().table(Table::WhiteToBlack, TO_BLACK);
    test::<Gdey042t81>(&tables.frame_rate(125).build().unwrap(), 4000);
    test::<Gdey042t81>(&tables.frame_rate(25).build().unwrap(), 20_000);

    let group = solomon::Group::new([250, 0, 0, 0]).levels(Table::WhiteToBlack, &[Level::Black]);
    let groups =
        solomon::Builder::ssd1680().group(group.rate_code(5).times(4)).group(group.rate_code(4));
    test::<Gdey0213b74>(&groups.build().unwrap(), 10_500);
}

/// Tunes a panel to a slow frame rate, if its chip has a register for that.
fn slow_down(epd: &mut Epd<AnyPanel>) -> bool {
    fn to<C: HasFrameRate>(epd: &mut Epd<AnyPanel>) -> bool {
        let rate = (20..).find_map(|hertz| FrameRate::<C>::from_hertz(hertz).ok()).unwrap();
        epd.set_supply(Supply::new().with_frame_rate(rate)).is_ok()
    }
    let chips = [
        to::<Uc8151>,
        to::<Uc8151d>,
        to::<Uc8159>,
        to::<Uc8171>,
        to::<Uc8175>,
        to::<Uc8176>,
        to::<Uc8179>,
        to::<Uc8253>,
        to::<Uc8276>,
        to::<Ek79652>,
        to::<Jd79651>,
        to::<Jd79653>,
        to::<Ssd1619a>,
    ];
    chips.iter().any(|tune| tune(epd))
}

/// A wait that is too short ends in a timeout, or without BUSY in a command to a busy chip.
#[test]
fn no_wait_on_any_panel_is_shorter_than_the_waveform_at_a_slow_frame_rate() {
    fn test<C: Color>(panel: AnyPanel) {
        for board in [CHECKED, Board::new().without_busy()] {
            let sim = Simulator::new(panel);
            let (mut epd, mut picture) = (sim.epd().with_board(board), frame_for::<C>(panel));
            if !slow_down(&mut epd) {
                return;
            }
            for mode in panel.modes() {
                flip(&mut picture, rectangle(7, 9, 19, 24));
                match mode {
                    _ if is_gray(mode) => epd.show_with(mode, &frame_for::<Gray2>(panel)),
                    _ => epd.show_with(mode, &picture),
                }
                .unwrap();
                assert!(!sim.is_booster_on());
                assert_eq!(sim.violations(), []);
            }
        }
    }
    let blank_otp = ["Depg0420Bnu276f14BlankOtp", "Depg0420Rns19af0BlankOtp"];
    let blank_otp = blank_otp.map(|name| AnyPanel::find(name).unwrap());
    for_panels!(test in AnyPanel::all().chain(blank_otp));
}

#[test]
fn a_custom_waveform_of_minutes_is_waited_out_also_by_a_new_driver() {
    // 40,000 frames, which at the SSD1683's 125 Hz take 320 s.
    const TO_BLACK: &[uc82xx::Group] = &[uc82xx::Group::new(&[Phase::black(50)]).times(200); 4];
    let tables = uc82xx::Builder::ssd1683_black_and_white().table(Table::BlackToBlack, TO_BLACK);
    let bytes = tables.frame_rate(125).build().unwrap();
    let mode = Custom::full(Waveform::from_bytes(&bytes).unwrap()).unwrap();
    let picture = frame::<Gdey042t81, Mono>();
    for board in [Board::new(), Board::new().without_busy()] {
        let sim = simulator::<Gdey042t81>();
        let mut epd = sim.epd().with_board(board);
        epd.show_with(mode, &picture).unwrap();
        assert_eq!(sim.last_refresh().unwrap().duration, Duration::from_secs(320));

        epd.start(mode, &picture).unwrap();
        let mut next = sim.epd().with_board(board);
        next.resume(&mut epd.resume_state()).unwrap();
        next.sleep().unwrap();
        assert!(sim.is_asleep() && sim.violations().is_empty());
    }
}
