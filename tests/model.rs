//! Random runs of drawing, modes, sleep and resume: the glass must equal the frame after each
//! refresh, with no rule broken, under every unkind setting of the simulator.

mod common;

use std::time::Duration;

use common::area::{changed_area, copy_into};
use common::driver::{Driver, call};
use common::*;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::mode::{Fast, Full, Mode, Partial, Windowed};
use epaper::panels::*;
use epaper::sim::{Rule, Simulator};
use epaper::{Bands, Frame, Gray2, Packed, Refresh};
use proptest::prelude::RngCore;
use proptest::test_runner::{RngAlgorithm, TestRng};

const STEPS: usize = 60;

struct Run<P: TestPanel> {
    random: TestRng,
    sim: Simulator<P>,
    driver: Driver<P>,
    frame: Frame<'static, P>,
    /// The last frame that was shown.
    shown: Frame<'static, P>,
    partials: usize,
}

type Step<P> = fn(&mut Run<P>);

impl<P: TestPanel> Run<P> {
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
        let palette = [Rgb888::WHITE, Rgb888::BLACK, Rgb888::RED].map(P::Color::from);
        let colors: Vec<_> = area.points().map(|_| palette[self.below(3) as usize]).collect();
        self.frame.fill_contiguous(&area, colors).unwrap();
    }

    fn changed_area(&mut self) -> Rectangle {
        self.shown.set_rotation(self.frame.rotation());
        changed_area(&self.shown, &self.frame)
    }

    /// Draws, then shows the frame from any kind of source.
    fn show<M: Mode<P, P::Color> + Default>(&mut self) {
        for _ in 0..self.below(3) {
            self.draw();
        }
        let mut buffer = vec![0; Bands::<P>::ROW_LEN * (1 + self.below(40) as usize)];
        let (way, mode) = (self.below(7), M::default());
        let window = if way == 3 { self.changed_area() } else { self.frame.bounding_box() };
        let (driver, frame) = (&mut self.driver, &self.frame);
        let refresh = match way {
            0 => call!(driver, show_with(mode, frame).await),
            1 | 2 => call!(driver, show_with(mode, frame.since(&self.shown)).await),
            3 => {
                let bands = Bands::new(&mut buffer, |band| copy_into(frame, band));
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
                while call!(driver, poll(Duration::ZERO).await).unwrap().is_pending() {
                    self.sim.advance(Duration::from_millis(300));
                }
                if way == 5 {
                    call!(driver, finish(frame).await).unwrap();
                }
                refresh
            }
        };
        if refresh.unwrap() == Refresh::Partial {
            assert!(!self.sim.last_refresh().unwrap().flashed);
            self.partials += 1;
        }
        assert_eq!(self.sim.glass().differences(&self.frame).len(), 0);
        self.shown.as_bytes_mut().copy_from_slice(self.frame.as_bytes());
    }

    fn clear(&mut self) {
        let color = [Rgb888::WHITE, Rgb888::BLACK][self.below(2) as usize].into();
        call!(&mut self.driver, clear(color).await).unwrap();
        self.shown.clear(color).unwrap();
    }

    fn sleep(&mut self) {
        call!(&mut self.driver, sleep().await).unwrap();
    }

    fn wake(&mut self) {
        call!(&mut self.driver, wake().await).unwrap();
    }

    /// The MCU sleeps, and a new driver of either kind takes over.
    fn resume(&mut self) {
        self.sleep();
        let (mut state, is_async) = (call!(&self.driver, resume_state()), self.below(2) == 0);
        self.driver = Driver::new(&self.sim, is_async);
        if self.below(4) != 0 {
            call!(&mut self.driver, resume(&mut state)).unwrap();
        }
        if self.below(4) == 0 {
            self.sim.cycle_power();
            call!(&mut self.driver, assume_power_lost());
        }
    }

    fn change_settings(&mut self) {
        let (keep, limit) = (self.below(2) == 0, 1 + self.below(8) as u16);
        call!(&mut self.driver, set_keep_booster_on(keep));
        call!(&mut self.driver, set_partial_limit(limit));
    }
}

impl<P: TestPanel + HasPartial> Run<P> {
    fn restore(&mut self) {
        call!(&mut self.driver, restore(&self.shown).await).unwrap();
    }
}

impl<P: TestPanel + HasGray> Run<P> {
    fn gray(&mut self) {
        let mut picture = frame::<P, Gray2>();
        epaper::draw_test_card(&mut picture).unwrap();
        call!(&mut self.driver, show(&picture).await).unwrap();
        assert_shows_grays(&self.sim, &picture);
    }
}

/// Returns how many partial refreshes were made.
fn run<P: TestPanel>(own_steps: &[Step<P>]) -> usize {
    let common_steps: [Step<P>; 6] =
        [Run::show::<Full>, Run::clear, Run::sleep, Run::wake, Run::resume, Run::change_settings];
    let steps = [&common_steps, own_steps].concat();
    let settings = SWAPS.into_iter().flat_map(|swap| [0, 1, 15].map(|late| (swap, late)));
    let mut partials = 0;
    for (seed, (swap, late)) in (0..).zip(settings) {
        println!("seed {seed}: {swap:?}, BUSY {late} ms late");
        let sim = simulator::<P>();
        sim.configure(|config| {
            (config.plane_swap, config.busy_delay) = (swap, Duration::from_millis(late));
            config.reset_switches_supply = seed % 2 == 0;
        });
        let random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
        let mut run = Run {
            random,
            driver: Driver::new(&sim, seed % 2 == 1),
            sim,
            frame: frame(),
            shown: frame(),
            partials: 0,
        };
        for _ in 0..STEPS {
            steps[run.below(steps.len() as u32) as usize](&mut run);
            // A burst may be under way, but nothing else may be wrong.
            assert!(
                run.sim.violations().iter().all(|broken| broken.rule == Rule::BoosterLeftOn),
                "{:?}",
                run.sim.violations()
            );
            run.sim.clear_traffic();
        }
        run.show::<Full>();
        run.sleep();
        assert_shows(&run.sim, &run.frame);
        partials += run.partials;
    }
    partials
}

macro_rules! model_tests {
    ($($test:ident: $panel:ident $($mode:ident)*;)*) => {$(
        #[test]
        fn $test() {
            let own_steps: &[&[Step<$panel>]] = &[$(&model_tests!(@$mode)),*];
            let partials = run::<$panel>(&own_steps.concat());
            let has_partial = stringify!($($mode)*).contains("partial");
            assert_eq!(partials >= 30, has_partial, "{partials} partial refreshes");
        }
    )*};
    (@partial) => { [Run::show::<Partial>, Run::show::<Partial>, Run::show::<Partial>, Run::show::<Partial>, Run::restore] };
    (@fast) => { [Run::show::<Fast>] };
    (@window) => { [Run::show::<Windowed>, Run::show::<Windowed>] };
    (@gray) => { [Run::gray] };
}

model_tests! {
    se0352n14: Se0352n14;
    depg0420bnu276f14: Depg0420Bnu276f14 fast partial gray;
    depg0420rns19af0: Depg0420Rns19af0 window;
    depg0750rhu590f1: Depg0750Rhu590f1;
    depg1330bns770f0: Depg1330Bns770f0 partial gray;
    se0420nq04: Se0420nq04 fast partial gray;
    gdeq042z21: Gdeq042z21 window;
    gdem133t91: Gdem133t91 partial gray;
    gdem133z91: Gdem133z91 window;
    depg0213bn: Depg0213Bn partial;
    depg0290bs: Depg0290Bs partial;
    gdey0213b74: Gdey0213b74 fast partial gray;
    gdey029t94: Gdey029t94 fast partial gray;
    gdey0213z98: Gdey0213z98 window;
    gdem029c90: Gdem029c90 fast window;
}
