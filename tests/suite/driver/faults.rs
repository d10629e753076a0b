//! Failing hardware and dropped futures. Run with `--nocapture` for the number of cases.

use std::pin::pin;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embedded_hal_bus::spi::ExclusiveDevice;
use epaper::mode::AnyMode;
use epaper::panels::*;
use epaper::sim::{BusyLine, Rule, Simulator, block_on};
use epaper::{
    AsyncEpd, Board, Color, Drivable, Error, Frame, Mono, Refresh, Stage, ThreeWire, any_panel,
};

use crate::common::driver::{Driver, call};
use crate::common::*;

/// Looks at BUSY twice a second, since a thousand alike polls would be a thousand alike cases.
const BOARD: Board = epaper::checked!(Board::new().with_poll_interval_millis(500));

/// A driver that has shown its picture once.
struct Case<C: Color> {
    sim: Simulator<AnyPanel>,
    driver: Driver<AnyPanel>,
    picture: AnyFrame<C>,
}

impl<C: Color> Case<C> {
    fn new(panel: AnyPanel, is_async: bool) -> Self {
        let sim = Simulator::new(panel);
        let driver = match is_async {
            true => Driver::Async(sim.async_epd().with_board(BOARD)),
            false => Driver::Blocking(sim.epd().with_board(BOARD)),
        };
        let mut case = Self { sim, driver, picture: card_for(panel) };
        call!(&mut case.driver, show(&case.picture).await).unwrap();
        case
    }

    /// Changes the picture. A full refresh is tried from sleep, so that it has every step.
    fn prepare(&mut self, from_sleep: bool) {
        if from_sleep {
            call!(&mut self.driver, sleep().await).unwrap();
        }
        flip(&mut self.picture, rectangle(47, 63, 19, 24));
        self.sim.clear_traffic();
    }

    fn assert_recovers(&mut self, mode: AnyMode) {
        // A command that was cut short is the fault itself, and a refresh may be stopped to cut the power.
        let allowed = [Rule::ShortPlane, Rule::ParameterCount, Rule::RefreshInterrupted];
        call!(&mut self.driver, show_with(mode, &self.picture).await).unwrap();
        let broken = self.sim.violations();
        let causes = || broken.iter().filter(|violation| allowed.contains(&violation.rule));
        assert!(
            broken.iter().all(|violation| causes().any(|cause| cause.time == violation.time)),
            "{broken:?}"
        );
        self.sim.clear_violations();
        assert!(shows(&self.sim, &self.picture) && !self.sim.is_booster_on());
    }
}

/// Quicker than a whole comparison: the changed area, and a grid over the rest.
fn shows<P: Drivable, C: Color>(sim: &Simulator<P>, picture: &Frame<'_, P, C>) -> bool {
    use embedded_graphics::prelude::*;
    let (glass, size) = (sim.glass(), picture.size());
    let rows = (0..size.height as i32).filter(|y| y % 16 == 0 || (60..90).contains(y));
    rows.flat_map(|y| (0..size.width as i32).map(move |x| Point::new(x, y)))
        .all(|point| glass.pixel(point) == picture.pixel(point).map(Into::into))
}

static FAILED: AtomicU64 = AtomicU64::new(0);
static DROPPED: AtomicU64 = AtomicU64::new(0);

/// Each of `count` points, except that a long run of pixels is sampled on panels beyond the mission.
fn points(panel: AnyPanel, count: u64) -> impl Iterator<Item = u64> {
    // A refresh of the largest glass takes the simulator long.
    let samples =
        if u32::from(panel.width()) * u32::from(panel.height()) > 600_000 { 15 } else { 40 };
    let stride = if is_mission(panel) { 1 } else { (count / samples) | 1 };
    (0..count)
        .filter(move |&point| point < samples || point + samples >= count || point % stride == 0)
}

fn fail_each_operation<C: Color>(panel: AnyPanel, mode: AnyMode, from_sleep: bool) {
    for is_async in [false, true] {
        let mut case = Case::<C>::new(panel, is_async);
        let mut operations = 0;
        // The first refresh in a mode may take more steps than the later ones.
        for _ in 0..2 {
            case.prepare(from_sleep);
            call!(&mut case.driver, show_with(mode, &case.picture).await).unwrap();
            operations = case.sim.traffic().operations;
        }
        assert!(operations > 20);
        for skipped in points(panel, operations) {
            case.prepare(from_sleep);
            case.sim.fail_after(skipped);
            let Err(error) = call!(&mut case.driver, show_with(mode, &case.picture).await) else {
                assert!(case.sim.traffic().operations <= skipped, "a fault went unreported");
                case.sim.fail_after(u64::MAX);
                continue;
            };
            assert!(matches!(
                error,
                Error::Spi(_) | Error::BusyPin(_) | Error::DcPin(_) | Error::ResetPin(_)
            ));
            assert!(error.to_string().contains("failed") && !case.sim.is_booster_on());
            case.assert_recovers(mode);
            FAILED.fetch_add(1, Relaxed);
        }
    }
}

fn drop_at_each_await<C: Color>(panel: AnyPanel, mode: AnyMode, from_sleep: bool) {
    let mut case = Case::<C>::new(panel, true);
    // Gives the polls after which the call was done, or drops it after `limit`.
    let run = |case: &mut Case<C>, limit: u64| {
        case.prepare(from_sleep);
        let Driver::Async(epd) = &mut case.driver else { unreachable!() };
        let mut future = pin!(epd.show_with(mode, &case.picture));
        (0..limit)
            .find(|_| future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
    };
    let count = run(&mut case, u64::MAX).unwrap();
    assert!(count > 20);
    for polls in points(panel, count) {
        run(&mut case, polls + 1);
        // Every other time the next call comes at once, while the chip may still be working.
        if polls % 2 == 0 {
            case.sim.advance(Duration::from_secs(60));
            assert!(!case.sim.is_booster_on());
        }
        case.assert_recovers(mode);
        DROPPED.fetch_add(1, Relaxed);
    }
}

/// Calls `$check` on each sample and each wiring of several chips, with a show from sleep and in each
/// mode that sends changes.
macro_rules! for_every_refresh {
    ($check:ident) => {
        for panel in samples().into_iter().chain(wirings()) {
            for mode in panel.modes().filter(|&mode| mode != AnyMode::Fast && !is_gray(mode)) {
                println!("{} {mode}", panel.name());
                inks::in_own_colors!($check(panel, mode, mode == AnyMode::Full));
            }
        }
    };
}

#[test]
fn each_failed_operation_is_reported_and_the_next_call_recovers() {
    for_every_refresh!(fail_each_operation);
    println!("{} operations failed", FAILED.load(Relaxed));
}

#[test]
fn a_future_can_be_dropped_at_each_await() {
    for_every_refresh!(drop_at_each_await);
    println!("{} futures dropped", DROPPED.load(Relaxed));
}

#[test]
fn busy_stuck_either_way_is_an_error_within_its_bound() {
    static STUCK: AtomicU64 = AtomicU64::new(0);
    fn check<C: Color>(panel: AnyPanel, mode: AnyMode, from_sleep: bool) {
        for is_async in [false, true] {
            let mut case = Case::<C>::new(panel, is_async);
            for line in [BusyLine::StuckBusy, BusyLine::StuckIdle] {
                case.prepare(from_sleep);
                case.sim.configure(|config| config.busy_line = line);
                let start = case.sim.elapsed();
                let error =
                    call!(&mut case.driver, show_with(mode, &case.picture).await).unwrap_err();
                match (line, from_sleep) {
                    (BusyLine::StuckIdle, _) => assert_eq!(error, Error::NoResponse),
                    (_, true) => assert_eq!(error, Error::Timeout(Stage::Reset)),
                    (_, false) => assert!(matches!(error, Error::Timeout(_))),
                }
                assert!(
                    case.sim.elapsed() - start < Duration::from_secs(61)
                        && !case.sim.is_booster_on()
                );
                case.sim.configure(|config| config.busy_line = BusyLine::Working);
                case.sim.clear_violations();
                case.assert_recovers(mode);
                STUCK.fetch_add(1, Relaxed);
            }
        }
    }
    for_every_refresh!(check);
    println!("{} cases of a stuck BUSY", STUCK.load(Relaxed));
}

#[test]
fn a_timeout_names_its_stage_ends_the_sequence_and_can_be_set() {
    let sim = simulator::<Gdem029c90>();
    let mut epd = sim.epd().with_board(Board::new().with_refresh_timeout_millis(20_000));
    let error = epd.show(&test_card()).unwrap_err();
    assert_eq!(error.to_string(), "the panel stayed busy for too long during the refresh");
    assert!(outline(&sim).ends_with("22 f7; 20; reset"));
    assert!((20_000..20_500).contains(&sim.elapsed().as_millis()));
}

#[test]
fn sleep_right_after_a_dropped_future_reaches_the_chip() {
    for polls in 1..150 {
        let (sim, picture) = (simulator::<Gdey0213b74>(), test_card());
        let mut epd = sim.async_epd();
        {
            let mut future = pin!(epd.show(&picture));
            let mut context = Context::from_waker(Waker::noop());
            assert!((0..polls).all(|_| future.as_mut().poll(&mut context).is_pending()));
        }
        block_on(epd.sleep()).unwrap();
        assert!(sim.is_asleep() && !rules(&sim).contains(&Rule::CommandWhileBusy), "{polls}");
    }
}

#[test]
fn busy_may_assert_late() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, picture) = (Simulator::new(panel), card_for::<C>(panel));
        sim.configure(|config| config.busy_delay = Duration::from_millis(15));
        let mut epd = sim.epd();
        epd.show(&picture).unwrap();
        epd.sleep().unwrap();
        assert_shows(&sim, &picture);
    }
    for_panels!(test);
}

#[test]
fn a_task_that_is_held_up_at_any_point_still_sees_its_partial_refresh() {
    fn test(panel: AnyPanel) {
        for in_burst in [false, true] {
            let mut case = Case::<Mono>::new(panel, true);
            call!(&mut case.driver, set_partial_limit(u16::MAX));
            call!(&mut case.driver, set_keep_booster_on(in_burst));
            for held_at in 0..250 {
                case.prepare(false);
                let Driver::Async(epd) = &mut case.driver else { unreachable!() };
                let mut future = pin!(epd.update(&case.picture));
                let result = (0..).find_map(|polls| {
                    if polls == held_at {
                        case.sim.advance(Duration::from_secs(2));
                    }
                    match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                        Poll::Ready(result) => Some(result),
                        Poll::Pending => None,
                    }
                });
                assert_eq!(result, Some(Ok(Refresh::Partial)), "held at poll {held_at}");
                assert!(shows(&case.sim, &case.picture) && case.sim.is_booster_on() == in_burst);
            }
            call!(&mut case.driver, sleep().await).unwrap();
            assert_shows(&case.sim, &case.picture);
        }
    }
    test(any_panel!(Gdey0213b74));
    test(any_panel!(Depg0420Bnu276f14));
}

#[test]
fn a_drop_that_leaves_cs_low_does_not_garble_the_next_command_on_three_wires() {
    for polls in 1..60 {
        let (sim, picture) = (simulator::<Gdey0213b74>(), test_card());
        sim.configure(|config| config.three_wire = true);
        let spi = ExclusiveDevice::new(sim.bus(), sim.cs(), sim.delay()).unwrap();
        let mut epd =
            AsyncEpd::new(spi, sim.busy(), ThreeWire, sim.rst(), sim.delay(), Gdey0213b74);
        {
            let mut future = pin!(epd.show(&picture));
            let mut context = Context::from_waker(Waker::noop());
            assert!((0..polls).all(|_| future.as_mut().poll(&mut context).is_pending()));
        }
        sim.clear_traffic();
        block_on(epd.show(&picture)).unwrap();
        assert!(outline(&sim).starts_with("reset; wait; 12; wait; 01 f9 00 00"), "{polls}");
        assert!(shows(&sim, &picture));
    }
}
