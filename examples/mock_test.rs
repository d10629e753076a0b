//! Checks each byte on the SPI bus with embedded-hal-mock, blocking and async.
//!
//! Copy this into your `tests/`. Here, `cargo test --example mock_test` runs it. It needs
//! embedded-hal-mock's features `eh1` and `embedded-hal-async`, and epaper's `sim` for `block_on`.

#![cfg(test)]

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin};
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use epaper::panels::Depg0420Bnu276f14 as Screen;
use epaper::{AsyncEpd, Board, Epd, Mono, NoPin, checked, sim::block_on};

/// One byte in each write, so that the test does not depend on how the driver divides a picture.
const BOARD: Board = checked!(Board::new().with_max_write(1));

/// The driver's own stand-in for a wire serves for the pins that the test does not check.
const IGNORED: NoPin = NoPin::new();

/// Expects `clear(Mono::White)` and `sleep`. Each command is followed by its data.
fn expect_clear_and_sleep() -> Mock<u8> {
    let white = [0xff; 400 * 300 / 8];
    let bytes = [
        &[0x00, 0x1f, 0x0d][..],         // panel setting
        &[0x61, 0x01, 0x90, 0x01, 0x2c], // 400x300
        &[0x50, 0x97],                   // a white border
        &[0x10],                         // the old picture
        &white,
        &[0x13], // the new picture
        &white,
        &[0x04, 0x12],       // power on, refresh
        &[0x50, 0xf7, 0x02], // a floating border, power off
        &[0x07, 0xa5],       // deep sleep
    ];
    let writes = bytes.concat().into_iter().flat_map(|byte| {
        let write = Transaction::write_vec(vec![byte]);
        [Transaction::transaction_start(), write, Transaction::transaction_end()]
    });
    Mock::new(&writes.collect::<Vec<_>>())
}

/// A BUSY pin that changes at each read. Every wait ends, however often the driver looks.
struct Toggling(bool);

impl ErrorType for Toggling {
    type Error = Infallible;
}

impl InputPin for Toggling {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.0 = !self.0;
        Ok(self.0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|is_high| !is_high)
    }
}

#[test]
fn blocking() {
    let mut spi = expect_clear_and_sleep();
    let mut epd =
        Epd::new(&mut spi, Toggling(false), IGNORED, IGNORED, NoopDelay, Screen).with_board(BOARD);
    epd.clear(Mono::White).unwrap();
    epd.sleep().unwrap();
    spi.done();
}

/// The other way to leave BUSY out of it: a driver `without_busy` never reads the pin.
#[test]
fn asynchronous() {
    let mut spi = expect_clear_and_sleep();
    let mut epd = AsyncEpd::new(&mut spi, IGNORED, IGNORED, IGNORED, NoopDelay, Screen)
        .with_board(BOARD.without_busy());
    block_on(epd.clear(Mono::White)).unwrap();
    block_on(epd.sleep()).unwrap();
    spi.done();
}
