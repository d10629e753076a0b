//! Hardware that does nothing but count. BUSY changes at every look, which ends any driver's wait.

use core::convert::Infallible;
use core::hint::black_box;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation};

use crate::{done, measure, say};

static TRANSACTIONS: AtomicU32 = AtomicU32::new(0);
static BYTES: AtomicU32 = AtomicU32::new(0);
static FIXED_MICROS: AtomicU32 = AtomicU32::new(0);
/// Delay that is a poll interval if it lies between two looks at BUSY.
static PENDING_MICROS: AtomicU32 = AtomicU32::new(0);
static IS_POLLING: AtomicU32 = AtomicU32::new(0);
static LOOKS: AtomicU32 = AtomicU32::new(0);

fn add(counter: &AtomicU32, amount: u32) {
    counter.store(counter.load(Relaxed) + amount, Relaxed);
}

#[inline(never)]
fn note_event(is_look: bool) {
    if !is_look || IS_POLLING.load(Relaxed) == 0 {
        add(&FIXED_MICROS, PENDING_MICROS.load(Relaxed));
    }
    PENDING_MICROS.store(0, Relaxed);
    IS_POLLING.store(is_look.into(), Relaxed);
}

/// Shows one picture, and with the feature `report` prints what that took.
pub fn picture(driver_size: usize, mut show: impl FnMut()) -> ! {
    if cfg!(feature = "report") {
        let stack = measure::stack(&mut show);
        note_event(false);
        let [transactions, bytes, micros] =
            [&TRANSACTIONS, &BYTES, &FIXED_MICROS].map(|counter| counter.load(Relaxed));
        say!("picture {} {} {} {} {}", stack, driver_size, transactions, bytes, micros / 1000);
    } else {
        show();
    }
    done()
}

pub struct Spi;
pub struct Pin;
pub struct Delay;

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl spi::SpiDevice for Spi {
    #[inline(never)]
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        note_event(false);
        add(&TRANSACTIONS, 1);
        for operation in black_box(operations) {
            if let Operation::Write(bytes) = operation {
                add(&BYTES, bytes.len() as u32);
            }
        }
        Ok(())
    }
}

impl OutputPin for Pin {
    #[inline(never)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        note_event(black_box(false));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set_low()
    }
}

impl InputPin for Pin {
    #[inline(never)]
    fn is_high(&mut self) -> Result<bool, Infallible> {
        note_event(true);
        add(&LOOKS, 1);
        Ok(LOOKS.load(Relaxed) & 1 == 0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high()
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, nanos: u32) {
        self.delay_us(nanos / 1000);
    }

    #[inline(never)]
    fn delay_us(&mut self, micros: u32) {
        add(&PENDING_MICROS, black_box(micros));
    }

    fn delay_ms(&mut self, millis: u32) {
        self.delay_us(millis * 1000);
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        spi::SpiDevice::transaction(self, operations)
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, nanos: u32) {
        embedded_hal::delay::DelayNs::delay_ns(self, nanos);
    }

    async fn delay_ms(&mut self, millis: u32) {
        embedded_hal::delay::DelayNs::delay_ms(self, millis);
    }
}

macro_rules! waits {
    ($($method:ident)*) => {
        impl embedded_hal_async::digital::Wait for Pin {$(
            async fn $method(&mut self) -> Result<(), Infallible> {
                self.is_high().map(drop)
            }
        )*}
    };
}

waits!(wait_for_high wait_for_low wait_for_rising_edge wait_for_falling_edge wait_for_any_edge);
