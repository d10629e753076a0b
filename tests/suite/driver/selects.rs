//! The wrappers for the extra lines of a panel with several chips.

use std::cell::{Cell, RefCell};
use std::pin::pin;
use std::task::{Context, Waker};

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use epaper::panels::*;
use epaper::sim::{InjectedFault, OutputLine, Simulator, block_on};
use epaper::{
    AsyncEpd, Board, Error, InputError, Mono, PinGroup, Selects, SpectraColor, ThreeWire,
};

use crate::common::area::copy_into;
use crate::common::*;

/// The levels of the select lines.
#[derive(Default)]
struct Levels {
    low: Cell<u8>,
    /// The bytes that had been sent each time a line rose.
    rises: RefCell<Vec<u64>>,
}

struct WatchedPin<'a> {
    sim: &'a Simulator<AnyPanel>,
    levels: &'a Levels,
    chip: u8,
}

impl ErrorType for WatchedPin<'_> {
    type Error = InjectedFault;
}

impl OutputPin for WatchedPin<'_> {
    fn set_low(&mut self) -> Result<(), InjectedFault> {
        self.sim.cs_of(self.chip).set_low()?;
        self.levels.low.set(self.levels.low.get() | (1 << self.chip));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), InjectedFault> {
        self.sim.cs_of(self.chip).set_high()?;
        self.levels.low.set(self.levels.low.get() & !(1 << self.chip));
        self.levels.rises.borrow_mut().push(self.sim.traffic().bytes);
        Ok(())
    }
}

fn selects<'a>(
    sim: &'a Simulator<AnyPanel>,
    levels: &'a Levels,
) -> Selects<OutputLine, WatchedPin<'a>, 4> {
    Selects::new(sim.dc(), [1, 2, 3, 4].map(|chip| WatchedPin { sim, levels, chip }))
}

fn simulator_of(name: &str) -> Simulator<AnyPanel> {
    Simulator::new(AnyPanel::find(name).unwrap())
}

/// The async driver as firmware would wire it.
macro_rules! wired {
    ($sim:expr, $levels:expr) => {
        AsyncEpd::new(
            $sim.spi(),
            $sim.busy(),
            selects(&$sim, &$levels),
            $sim.rst(),
            $sim.delay(),
            *$sim.panel(),
        )
    };
}

#[test]
fn the_lines_are_high_while_the_users_code_runs() {
    for name in ["GDEM1085T51", "GDEM1085F51", "GDEY1248Z51"] {
        let (sim, levels) = (simulator_of(name), Levels::default());
        let (panel, mut epd, mut buffer) = (*sim.panel(), wired!(sim, levels), [0; 2000]);
        let picture = card_for::<Mono>(panel);
        let bands = panel.bands(&mut buffer, |band| {
            assert_eq!(levels.low.get(), 0);
            copy_into(&picture, band)
        });
        block_on(epd.show(bands.unwrap())).unwrap();
        assert_shows(&sim, &picture);

        let mut rows = block_on(epd.rows::<Mono>(&mut buffer)).unwrap();
        for _ in 0..3 {
            assert_eq!(levels.low.get(), 0);
            block_on(rows.push(vec![Mono::Black; panel.width().into()])).unwrap();
        }
        rows.abandon();
        block_on(epd.sleep()).unwrap();
        assert!(sim.is_asleep() && levels.low.get() == 0);
    }
}

#[test]
fn the_lines_are_high_after_an_error_or_a_dropped_future() {
    let (sim, levels) = (simulator_of("GDEM1085T51"), Levels::default());
    let (mut epd, picture) = (wired!(sim, levels), card_for::<Mono>(*sim.panel()));
    for steps in 1..300 {
        sim.fail_after(steps);
        assert!(block_on(epd.show(&picture)).is_err());
        assert_eq!(levels.low.get(), 0, "after a fault at {steps}");
        {
            let (mut future, mut context) =
                (pin!(epd.show(&picture)), Context::from_waker(Waker::noop()));
            assert!((0..steps).all(|_| future.as_mut().poll(&mut context).is_pending()));
        }
        assert_eq!(levels.low.get(), 0, "after a drop at {steps}");
    }
    block_on(epd.show(&picture)).unwrap();
    assert!(sim.glass().differences(&picture).is_empty());
}

/// Waveshare, Pimoroni and Seeed hold the select from a command to its last byte.
#[test]
fn the_13_inch_spectra_gets_each_half_of_a_frame_under_one_select() {
    for (board, by_bands, halves) in [
        (Board::new(), false, 2),
        (Board::new(), true, 2),
        (Board::new().with_dc_heeded(), true, 0),
    ] {
        let (sim, levels) = (simulator_of("EL133UF1"), Levels::default());
        let (panel, mut epd, mut buffer) =
            (*sim.panel(), wired!(sim, levels).with_board(board), [0; 6000]);
        let bands = panel.bands::<SpectraColor, _>(&mut buffer, |_| {
            assert!(halves != 0 || levels.low.get() == 0);
            Ok(())
        });
        match by_bands {
            true => block_on(epd.show(bands.unwrap())).unwrap(),
            false => block_on(epd.show(&frame_for::<SpectraColor>(panel))).unwrap(),
        }
        let rises = levels.rises.borrow();
        assert_eq!(
            rises.windows(2).filter(|pair| pair[1] - pair[0] == 1 + 480_000).count(),
            halves
        );
    }
}

#[test]
fn too_few_selects_are_an_error_that_sends_nothing() {
    let sim = simulator_of("GDEW1248T3");
    let mut plain = Epd::new(sim.spi(), sim.busy(), sim.dc(), sim.rst(), sim.delay(), *sim.panel());
    let two = Selects::new(sim.dc(), [sim.cs_of(1), sim.cs_of(2)]);
    let mut short = Epd::new(sim.spi(), sim.busy(), two, sim.rst(), sim.delay(), *sim.panel());
    for result in [plain.clear(Mono::White), plain.sleep(), short.wake()] {
        assert!(
            matches!(result, Err(Error::Input(InputError::Unsupported(text))) if text.contains("Selects"))
        );
    }
    assert_eq!(sim.traffic().operations, 0);
}

#[test]
fn two_selects_work_on_the_nine_bit_bus() {
    let (sim, picture) = (simulator::<Gdem1085z51>(), test_card());
    sim.configure(|config| config.three_wire = true);
    let selects = Selects::new(ThreeWire, [sim.cs_of(1), sim.cs_of(2)]);
    Epd::new(sim.spi(), sim.busy(), selects, sim.rst(), sim.delay(), Gdem1085z51)
        .show(&picture)
        .unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn the_12_inch_panel_works_through_groups_of_pins() {
    let (sim, picture) = (simulator::<Gdew1248t3>(), test_card());
    let busy = PinGroup([1, 2, 3, 4].map(|chip| sim.busy_of(chip)));
    let selects =
        Selects::new(PinGroup([sim.dc(), sim.dc()]), [1, 2, 3, 4].map(|chip| sim.cs_of(chip)));
    let rst = PinGroup([sim.rst(), sim.rst()]);
    epaper::Epd::new(sim.spi(), busy, selects, rst, sim.delay(), Gdew1248t3)
        .show(&picture)
        .unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn a_group_is_high_only_while_all_are_and_sets_each_pin_even_after_an_error() {
    let failure = embedded_hal_mock::eh1::MockError::Io(std::io::ErrorKind::Other);
    let (high, low) = (Transaction::get(State::High), Transaction::get(State::Low));
    let set = Transaction::set(State::Low);
    let mut group = PinGroup([
        Mock::new(&[high.clone(), high.clone(), set.clone().with_error(failure.clone())]),
        Mock::new(&[low, high, set]),
    ]);
    assert_eq!((group.is_high(), group.is_high()), (Ok(false), Ok(true)));
    assert_eq!(group.set_low(), Err(failure));
    group.0.iter_mut().for_each(Mock::done);
}
