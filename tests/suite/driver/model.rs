//! Random runs of drawing, modes, sleep and resume: the glass must equal the frame after each
//! refresh, with no rule broken, under every unkind setting of the simulator.

use std::time::Duration;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::mode::AnyMode;
use epaper::sim::{Rule, Simulator};
use epaper::{AnyPanel, Color, Gray2, Inks, Mono, Packed, Refresh};
use proptest::prelude::RngCore;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::common::area::{changed_area, copy_into};
use crate::common::driver::{Driver, call};
use crate::common::*;

const STEPS: usize = 60;

struct Run<C: Color> {
    random: TestRng,
    sim: Simulator<AnyPanel>,
    driver: Driver<AnyPanel>,
    frame: AnyFrame<C>,
    /// The last frame that was shown.
    shown: AnyFrame<C>,
    partials: usize,
}

type Step<C> = fn(&mut Run<C>);

impl<C: Color> Run<C> {
    fn below(&mut self, limit: u32) -> u32 {
        self.random.next_u32() % limit
    }

    fn draw(&mut self) {
        if self.below(4) == 0 {
            let rotation = ROTATIONS[self.below(4) as usize];
            self.frame.set_rotation(rotation);
        }
        let Size { width, height } = self.frame.size();
        let area = rectangle(
            self.below(width + 20) as i32 - 20,
            self.below(height + 20) as i32 - 20,
            self.below(70),
            self.below(70),
        );
        let palette = [Rgb888::WHITE, Rgb888::BLACK, Rgb888::RED, Rgb888::YELLOW].map(C::from);
        // Most drawing leaves the colours alone, as a black-and-white refresh needs.
        let inks = if self.below(4) == 0 { 4 } else { 2 };
        let mut ink = |point| match self.frame.pixel(point) {
            Some(color) if inks == 2 && !palette[..2].contains(&color) => color,
            _ => palette[self.below(inks) as usize],
        };
        let colors: Vec<_> = area.points().map(&mut ink).collect();
        self.frame.fill_contiguous(&area, colors).unwrap();
        let has_red =
            matches!(self.sim.panel().inks(), Inks::BlackWhiteRed | Inks::BlackWhiteYellow);
        if has_red && self.below(4) == 0 {
            self.scramble_under_red();
        }
    }

    /// A red pixel is red whatever its bit in the first plane.
    fn scramble_under_red(&mut self) {
        let noise = self.below(256) as u8;
        let bytes = self.frame.as_bytes_mut();
        let (whites, reds) = bytes.split_at_mut(bytes.len() / 2);
        whites.iter_mut().zip(reds).for_each(|(white, red)| *white ^= *red & noise);
    }

    /// Shows bands whose closure goes from the last picture to the next at a random call, and then
    /// the next picture in the same mode.
    fn show_changing_bands(&mut self, mode: AnyMode) {
        self.draw();
        self.shown.set_rotation(self.frame.rotation());
        let (panel, mut calls_left) = (*self.sim.panel(), self.below(9));
        let mut buffer = vec![0; panel.frame_len::<C>() * 2 / 3];
        let bands = panel.bands(&mut buffer, |band| {
            calls_left = calls_left.saturating_sub(1);
            copy_into(if calls_left == 0 { &self.frame } else { &self.shown }, band)
        });
        let bands = bands.unwrap().with_rotation(self.frame.rotation());
        call!(&mut self.driver, show_with(mode, bands).await).unwrap();
        let refresh = call!(&mut self.driver, show_with(mode, &self.frame).await);
        self.check(refresh.unwrap());
    }

    /// The MCU sleeps while a refresh runs, and wakes before or after its end.
    fn resume_in_mid_refresh(&mut self, mode: AnyMode) {
        self.draw();
        let refresh = call!(&mut self.driver, start(mode, &self.frame).await).unwrap();
        let mut state = call!(&self.driver, resume_state());
        let (nap, is_async) = (self.below(2) * self.below(40_000), self.below(2) == 0);
        self.sim.advance(Duration::from_millis(nap.into()));
        self.driver = Driver::new(&self.sim, is_async);
        call!(&mut self.driver, resume(&mut state)).unwrap();
        match self.below(3) {
            0 => self.sleep(),
            1 => call!(&mut self.driver, finish(&self.frame).await).unwrap(),
            _ => self.poll_to_the_end(),
        }
        assert!(!self.sim.is_booster_on());
        self.check(refresh);
    }

    fn poll_to_the_end(&mut self) {
        while call!(&mut self.driver, poll(Duration::ZERO).await).unwrap().is_pending() {
            self.sim.advance(Duration::from_millis(300));
        }
    }

    /// Holds the glass to the frame after a refresh.
    fn check(&mut self, refresh: Refresh) {
        if refresh == Refresh::Partial {
            // The partial refresh of this one drives the unchanged pixels of its window too.
            let may_flash = self.sim.panel().name() == "PIMORONI-BADGER2040";
            assert!(may_flash || !self.sim.last_refresh().unwrap().flashed);
            self.partials += 1;
        }
        assert_eq!(self.sim.glass().differences(&self.frame).len(), 0);
        self.shown.as_bytes_mut().copy_from_slice(self.frame.as_bytes());
    }

    fn changed_area(&mut self) -> Rectangle {
        self.shown.set_rotation(self.frame.rotation());
        changed_area(&self.shown, &self.frame)
    }

    /// Draws, then shows the frame from any kind of source.
    fn show(&mut self, mode: AnyMode) {
        for _ in 0..self.below(3) {
            self.draw();
        }
        let panel = *self.sim.panel();
        let mut buffer = vec![0; panel.row_len::<C>() * (1 + self.below(40) as usize)];
        let way = match self.below(9) {
            7 => return self.show_changing_bands(mode),
            8 => return self.resume_in_mid_refresh(mode),
            way => way,
        };
        let window = if way == 3 { self.changed_area() } else { self.frame.bounding_box() };
        let (driver, frame) = (&mut self.driver, &self.frame);
        let refresh = match way {
            0 => call!(driver, show_with(mode, frame).await),
            1 | 2 => call!(driver, show_with(mode, frame.since(&self.shown)).await),
            3 => {
                let bands = panel.bands(&mut buffer, |band| copy_into(frame, band));
                call!(
                    driver,
                    show_with(
                        mode,
                        bands.unwrap().with_rotation(frame.rotation()).with_window(window)
                    )
                    .await
                )
            }
            4 => call!(driver, show_with(mode, Packed::from(frame)).await),
            _ => {
                let refresh = call!(driver, start(mode, frame).await);
                self.poll_to_the_end();
                if way == 5 {
                    call!(&mut self.driver, finish(&self.frame).await).unwrap();
                }
                refresh
            }
        };
        self.check(refresh.unwrap());
    }

    fn clear(&mut self) {
        let color = [Mono::White, Mono::Black][self.below(2) as usize];
        call!(&mut self.driver, clear(color).await).unwrap();
        self.shown.clear(color.into()).unwrap();
    }

    fn sleep(&mut self) {
        call!(&mut self.driver, sleep().await).unwrap();
    }

    fn wake(&mut self) {
        call!(&mut self.driver, wake().await).unwrap();
    }

    /// The MCU sleeps, and a new driver of either kind takes over.
    fn resume(&mut self) {
        let keeps_ram = self.below(4) == 0;
        if keeps_ram {
            call!(&mut self.driver, power_down().await).unwrap();
        } else {
            self.sleep();
        }
        let (mut state, is_async) = (call!(&self.driver, resume_state()), self.below(2) == 0);
        self.driver = Driver::new(&self.sim, is_async);
        if self.below(4) != 0 {
            call!(&mut self.driver, resume(&mut state)).unwrap();
        }
        if keeps_ram {
            call!(&mut self.driver, assume_ram_kept());
        } else if self.below(4) == 0 {
            self.sim.cycle_power();
            call!(&mut self.driver, assume_power_lost());
        }
    }

    fn change_settings(&mut self) {
        let (keep, limit) = (self.below(2) == 0, 1 + self.below(8) as u16);
        call!(&mut self.driver, set_keep_booster_on(keep));
        call!(&mut self.driver, set_partial_limit(limit));
    }

    fn restore(&mut self) {
        let previous = self.sim.panel().packed::<Mono>(self.shown.as_bytes()).unwrap();
        call!(&mut self.driver, restore(previous).await).unwrap();
    }

    fn gray(&mut self, mode: AnyMode) {
        let picture = card_for::<Gray2>(*self.sim.panel());
        call!(&mut self.driver, show_with(mode, &picture).await).unwrap();
        if !grays_need_white_glass(*self.sim.panel()) {
            assert_shows_grays(&self.sim, &picture);
        }
    }
}

fn steps_for<C: Color>(mode: AnyMode) -> Vec<Step<C>> {
    match mode {
        AnyMode::Full => vec![
            |run| run.show(AnyMode::Full),
            Run::clear,
            Run::sleep,
            Run::wake,
            Run::resume,
            Run::change_settings,
        ],
        AnyMode::Fast => vec![|run| run.show(AnyMode::Fast)],
        AnyMode::Partial => {
            [vec![(|run| run.show(AnyMode::Partial)) as Step<C>; 4], vec![Run::restore]].concat()
        }
        AnyMode::Gray => vec![|run| run.gray(AnyMode::Gray)],
        AnyMode::PartialGray => vec![|run| run.gray(AnyMode::PartialGray); 2],
        AnyMode::Windowed => vec![|run| run.show(AnyMode::Windowed); 2],
        AnyMode::Black => vec![|run| run.show(AnyMode::Black); 6],
        other => panic!("no steps for {other}"),
    }
}

fn builds_on_the_last_picture(panel: AnyPanel) -> bool {
    [AnyMode::Partial, AnyMode::Black, AnyMode::Windowed].into_iter().any(|mode| panel.has(mode))
}

/// The samples, each wiring of several chips, and every other panel on which a refresh builds on the last.
fn panels() -> impl Iterator<Item = AnyPanel> {
    let samples = [samples(), wirings().into()].concat();
    AnyPanel::all()
        .filter(move |&panel| samples.contains(&panel) || builds_on_the_last_picture(panel))
}

fn run<C: Color>(panel: AnyPanel) {
    let steps: Vec<Step<C>> = panel.modes().flat_map(steps_for).collect();
    let settings = SWAPS.into_iter().flat_map(|swap| [0, 1, 15].map(|late| (swap, late)));
    let mut partials = 0;
    // All nine settings on a mission panel, each swap and each delay once on another sample,
    // and one setting on the rest.
    let (first, stride) = match () {
        _ if is_mission(panel) => (0, 1),
        _ if samples().contains(&panel) => (0, 4),
        _ => (panel.name().bytes().map(usize::from).sum::<usize>() % 9, 9),
    };
    for (seed, (swap, late)) in (0..).zip(settings).skip(first).step_by(stride) {
        println!("seed {seed}: {swap:?}, BUSY {late} ms late");
        let sim = Simulator::new(panel);
        sim.configure(|config| {
            (config.plane_swap, config.busy_delay) = (swap, Duration::from_millis(late));
            config.reset_switches_supply = seed % 2 == 0;
        });
        let random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
        let mut run = Run {
            random,
            driver: Driver::new(&sim, seed % 2 == 1),
            sim,
            frame: frame_for(panel),
            shown: frame_for(panel),
            partials: 0,
        };
        for _ in 0..STEPS.min(4 * steps.len()) {
            steps[run.below(steps.len() as u32) as usize](&mut run);
            // A burst may be under way, but nothing else may be wrong.
            assert!(
                run.sim.violations().iter().all(|broken| broken.rule == Rule::BoosterLeftOn),
                "{:?}",
                run.sim.violations()
            );
            run.sim.clear_traffic();
        }
        run.show(AnyMode::Full);
        run.sleep();
        assert_shows(&run.sim, &run.frame);
        partials += run.partials;
    }
    assert_eq!(
        partials >= if stride == 9 { 1 } else { 4 },
        panel.has(AnyMode::Partial) || panel.has(AnyMode::Black),
        "{partials} partial refreshes"
    );
}

// Two tests, so that two cores share the work.
#[test]
fn half_of_the_panels() {
    for_panels!(run in panels().step_by(2));
}

#[test]
fn the_other_half() {
    for_panels!(run in panels().skip(1).step_by(2));
}
