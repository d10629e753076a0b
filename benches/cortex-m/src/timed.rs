//! A BUSY line on virtual time, and a delay that counts its wake-ups.
//!
//! BUSY asserts at the commands that start work: for as long as [`set_refresh_millis`] says after
//! the one that starts a refresh, and for 5 ms after the others.

use core::convert::Infallible;
use core::future::poll_fn;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};
use core::task::Poll;

use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation};

static IS_DATA: AtomicU32 = AtomicU32::new(0);
static BUSY_MILLIS: AtomicU32 = AtomicU32::new(0);
static REFRESH_MILLIS: AtomicU32 = AtomicU32::new(5);
/// Whether a task waits for BUSY's interrupt.
static IS_ARMED: AtomicU32 = AtomicU32::new(0);
pub static BYTES: AtomicU32 = AtomicU32::new(0);
pub static WAKE_UPS: AtomicU32 = AtomicU32::new(0);

pub fn set_refresh_millis(millis: u32) {
    REFRESH_MILLIS.store(millis, Relaxed);
}

pub struct Spi<const IS_SOLOMON: bool>;
pub struct Busy<const IS_SOLOMON: bool>;
pub struct Dc;
pub struct Delay;

impl<const IS_SOLOMON: bool> spi::ErrorType for Spi<IS_SOLOMON> {
    type Error = Infallible;
}

impl<const IS_SOLOMON: bool> spi::SpiDevice for Spi<IS_SOLOMON> {
    #[inline(never)]
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        if let [Operation::Write(bytes)] = core::hint::black_box(operations) {
            BYTES.store(BYTES.load(Relaxed) + bytes.len() as u32, Relaxed);
            match (IS_DATA.load(Relaxed), IS_SOLOMON, bytes.first()) {
                (0, true, Some(0x20)) | (0, false, Some(0x12)) => {
                    BUSY_MILLIS.store(REFRESH_MILLIS.load(Relaxed), Relaxed)
                }
                (0, true, Some(0x12)) | (0, false, Some(0x02 | 0x04)) => {
                    BUSY_MILLIS.store(5, Relaxed)
                }
                _ => {}
            }
        }
        Ok(())
    }
}

impl<const IS_SOLOMON: bool> embedded_hal_async::spi::SpiDevice for Spi<IS_SOLOMON> {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        spi::SpiDevice::transaction(self, operations)
    }
}

impl digital::ErrorType for Dc {
    type Error = Infallible;
}

impl OutputPin for Dc {
    fn set_low(&mut self) -> Result<(), Infallible> {
        IS_DATA.store(0, Relaxed);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        IS_DATA.store(1, Relaxed);
        Ok(())
    }
}

impl<const IS_SOLOMON: bool> digital::ErrorType for Busy<IS_SOLOMON> {
    type Error = Infallible;
}

impl<const IS_SOLOMON: bool> InputPin for Busy<IS_SOLOMON> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok((BUSY_MILLIS.load(Relaxed) != 0) == IS_SOLOMON)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|is_high| !is_high)
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, nanos: u32) {
        self.delay_ms(nanos / 1_000_000);
    }

    #[inline(never)]
    fn delay_ms(&mut self, millis: u32) {
        BUSY_MILLIS.store(BUSY_MILLIS.load(Relaxed).saturating_sub(millis), Relaxed);
        WAKE_UPS.store(WAKE_UPS.load(Relaxed) + 1, Relaxed);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, nanos: u32) {
        self.delay_ms(nanos / 1_000_000).await;
    }

    async fn delay_ms(&mut self, millis: u32) {
        let is_cut_short = IS_ARMED.load(Relaxed) != 0 && BUSY_MILLIS.load(Relaxed) < millis;
        IS_ARMED.store(0, Relaxed);
        embedded_hal::delay::DelayNs::delay_ms(self, millis);
        if is_cut_short {
            core::future::pending::<()>().await;
        }
    }
}

/// The driver only ever has to wait for the end of BUSY here.
macro_rules! waits {
    ($($method:ident)*) => {
        impl<const IS_SOLOMON: bool> embedded_hal_async::digital::Wait for Busy<IS_SOLOMON> {$(
            async fn $method(&mut self) -> Result<(), Infallible> {
                poll_fn(|_| {
                    let is_busy = BUSY_MILLIS.load(Relaxed) != 0;
                    IS_ARMED.store(is_busy.into(), Relaxed);
                    if is_busy { Poll::Pending } else { Poll::Ready(Ok(())) }
                })
                .await
            }
        )*}
    };
}

waits!(wait_for_high wait_for_low wait_for_rising_edge wait_for_falling_edge wait_for_any_edge);
