//! Each mission panel's whole sequence against embedded-hal-mock, blocking and async.
//!
//! The expected bytes are typed from the panels' sheets and their errata. The picture is white with
//! a black pixel and, where there is red, a red one after it.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction as Delay};
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};
use embedded_hal_mock::eh1::spi::{Mock as Spi, Transaction as Transfer};
use epaper::panels::*;
use epaper::{AsyncEpd, Board, Epd, Frame, checked};

use crate::common::{TestPanel, frame, hex};

/// Divides every block that the driver writes, so that their sizes do not show.
const WRITE: usize = 16;

/// Passes on changes of level only.
struct Edges(Pin, Option<bool>);

impl ErrorType for Edges {
    type Error = <Pin as ErrorType>::Error;
}

impl OutputPin for Edges {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        if self.1.replace(false) == Some(false) { Ok(()) } else { self.0.set_low() }
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        if self.1.replace(true) == Some(true) { Ok(()) } else { self.0.set_high() }
    }
}

/// Steps are commands, `reset`, `pause MS`, `idle` for one look at BUSY, and `wait` for a pulse on it.
fn expect(steps: &str, busy_level: State) -> (Spi<u8>, Pin, Edges, Pin, CheckedDelay) {
    let idle_level = if busy_level == State::High { State::Low } else { State::High };
    let (mut spi, mut busy, mut dc, mut rst, mut delay) = (vec![], vec![], vec![], vec![], vec![]);
    for step in steps.split(';').map(str::trim) {
        match step.split_once(' ').unwrap_or((step, "")) {
            ("reset", _) => {
                rst.extend([State::High, State::Low, State::High].map(Level::set));
                delay.extend([10, 2].map(Delay::delay_ms));
            }
            ("pause", millis) => delay.push(Delay::delay_ms(millis.parse().unwrap())),
            ("idle", _) => busy.push(Level::get(idle_level)),
            ("wait", _) => {
                busy.extend([busy_level, busy_level, idle_level].map(Level::get));
                delay.push(Delay::delay_ms(5));
            }
            (opcode, data) => {
                let (opcode, data) = (hex(opcode), hex(data));
                dc.extend([State::Low].into_iter().chain(data.first().map(|_| State::High)));
                for piece in [&opcode[..]].into_iter().chain(data.chunks(WRITE)) {
                    spi.extend([
                        Transfer::transaction_start(),
                        Transfer::write_vec(piece.to_vec()),
                        Transfer::transaction_end(),
                    ]);
                }
            }
        }
    }
    dc.dedup();
    let dc: Vec<_> = dc.into_iter().map(Level::set).collect();
    (
        Spi::new(&spi),
        Pin::new(&busy),
        Edges(Pin::new(&dc), None),
        Pin::new(&rst),
        CheckedDelay::new(&delay),
    )
}

fn done((mut spi, mut busy, mut dc, mut rst, mut delay): (Spi<u8>, Pin, Edges, Pin, CheckedDelay)) {
    spi.done();
    busy.done();
    dc.0.done();
    rst.done();
    delay.done();
}

fn assert_sequence<P: TestPanel>(busy_level: State, steps: &str) {
    const BOARD: Board = checked!(Board::new().with_max_write(WRITE as u16));
    let mut picture: Frame<'_, P> = frame();
    Pixel(Point::new(0, 0), Rgb888::BLACK.into()).draw(&mut picture).unwrap();
    if P::Color::from(Rgb888::RED).into() == Rgb888::RED {
        Pixel(Point::new(1, 0), Rgb888::RED.into()).draw(&mut picture).unwrap();
    }

    let (spi, busy, dc, rst, delay) = expect(steps, busy_level);
    let mut epd = Epd::new(spi, busy, dc, rst, delay, P::default()).with_board(BOARD);
    epd.show(&picture).unwrap();
    epd.sleep().unwrap();
    done(epd.release());

    let (spi, busy, dc, rst, delay) = expect(steps, busy_level);
    let mut epd = AsyncEpd::new(spi, busy, dc, rst, delay, P::default()).with_board(BOARD);
    epaper::sim::block_on(epd.show(&picture)).unwrap();
    epaper::sim::block_on(epd.sleep()).unwrap();
    done(epd.release());
}

#[test]
fn se0352n14() {
    assert_sequence::<Se0352n14>(
        State::Low,
        "reset; pause 230; idle; 04; pause 100; wait; 50 87; 00 03 0d; 61 f0 01 68; 06 2f 2f 2e;
         10 80 00*10799; 13 40 00*10799; 04; pause 100; wait; 12; wait; 02; wait; 07 a5",
    );
}

#[test]
fn depg0420bnu276f14() {
    assert_sequence::<Depg0420Bnu276f14>(
        State::Low,
        "reset; pause 10; idle; 00 1f 0d; 61 01 90 01 2c; 50 97; 10 7f ff*14999; 13 7f ff*14999;
         04; wait; 12; wait; 50 f7; 02; wait; 07 a5",
    );
}

#[test]
fn depg0420rns19af0() {
    assert_sequence::<Depg0420Rns19af0>(
        State::High,
        "reset; pause 10; idle; 12; wait; 74 54; 7e 3b; 01 2b 01 00; 11 03; 44 00 31; 45 00 00 2b 01;
         3c 01; 18 80; 22 b1; 20; wait; 4e 00; 4f 00 00; 24 7f ff*14999; 4e 00; 4f 00 00; 26 40 00*14999;
         22 c7; 20; wait; 10 01",
    );
}

#[test]
fn depg0750rhu590f1() {
    assert_sequence::<Depg0750Rhu590f1>(
        State::Low,
        "reset; pause 10; idle; 06 d7 d7 2f; 01 37 00 19 3c; 04; wait; 65 01; ab; 65 00; 00 0f 00; 50 77;
         30 3a; 61 02 80 01 80; 82 1e; 41 00; e5 03; 10 04 33*122879; 12; wait; 65 01; b9; 65 00; 02; wait; 07 a5",
    );
}

#[test]
fn depg1330bns770f0() {
    assert_sequence::<Depg1330Bns770f0>(
        State::High,
        "reset; pause 10; idle; 12; wait; 0c ae c7 c3 c0 80; 01 a7 02 00; 11 03; 44 00 00 bf 03; 45 00 00 a7 02;
         3c 01; 18 80; 22 b1; 20; wait; 4e 00 00; 4f 00 00; 24 7f ff*81599; 4e 00 00; 4f 00 00; 26 7f ff*81599;
         22 c7; 20; wait; 10 03",
    );
}
