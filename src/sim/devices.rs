//! The embedded-hal devices, blocking and async.

use core::fmt;
use core::future::{Future, poll_fn};
use core::pin::pin;
use core::task::{Context, Poll, Waker};
use core::time::Duration;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation, SpiBus, SpiDevice};

use super::wires::{Line, Wires};

#[derive(Clone)]
pub(super) struct Shared(Arc<Mutex<Wires>>);

impl Shared {
    pub fn new(wires: Wires) -> Self {
        Self(Arc::new(Mutex::new(wires)))
    }

    pub fn lock(&self) -> MutexGuard<'_, Wires> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs operations as one, which an injected fault cuts short.
    fn run(
        &self,
        operations: &mut [Operation<'_, u8>],
        selects: bool,
    ) -> Result<(), InjectedFault> {
        let mut wires = self.lock();
        let result = wires.operation();
        // On glass with several selects, the device's own is not connected.
        let selects = selects && wires.chips.selects() == 1;
        if selects {
            wires.set(Line::ChipSelect(1), false);
        }
        for operation in operations {
            let copy;
            let (sent, received) = match operation {
                Operation::DelayNs(nanos) => {
                    wires.delay(Duration::from_nanos((*nanos).into()));
                    continue;
                }
                Operation::Write(sent) => (*sent, None),
                Operation::Read(received) => (&[][..], Some(&mut **received)),
                Operation::Transfer(received, sent) => (*sent, Some(&mut **received)),
                Operation::TransferInPlace(bytes) => {
                    copy = bytes.to_vec();
                    (copy.as_slice(), Some(&mut **bytes))
                }
            };
            let len = sent.len().max(received.as_ref().map_or(0, |received| received.len()));
            match result {
                Ok(()) => wires.transfer(sent, received, len),
                Err(_) if len > 1 => wires.transfer(sent, received, len / 2),
                Err(_) => {}
            }
            if result.is_err() {
                break;
            }
        }
        if selects {
            wires.set(Line::ChipSelect(1), true);
        }
        result
    }
}

impl fmt::Debug for Shared {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

/// The error of every simulated device, caused by [`Simulator::fail_after`](super::Simulator::fail_after).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InjectedFault;

impl fmt::Display for InjectedFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a fault injected by the simulator")
    }
}

impl core::error::Error for InjectedFault {}

impl spi::Error for InjectedFault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for InjectedFault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

/// The panel's `SpiDevice`.
#[derive(Clone, Debug)]
pub struct Spi(pub(super) Shared);

/// The `SpiBus` that the panel is on.
#[derive(Clone, Debug)]
pub struct Bus(pub(super) Shared);

/// The CS, DC or RST pin.
#[derive(Clone, Debug)]
pub struct OutputLine(pub(super) Shared, pub(super) Line);

/// The BUSY pin. It has `Wait` too, during which virtual time passes.
#[derive(Clone, Debug)]
pub struct BusyPin(pub(super) Shared, pub(super) u8);

/// A delay on virtual time.
#[derive(Clone, Debug)]
pub struct Delay(pub(super) Shared);

impl spi::ErrorType for Spi {
    type Error = InjectedFault;
}

impl spi::ErrorType for Bus {
    type Error = InjectedFault;
}

impl digital::ErrorType for OutputLine {
    type Error = InjectedFault;
}

impl digital::ErrorType for BusyPin {
    type Error = InjectedFault;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), InjectedFault> {
        self.0.run(operations, true)
    }
}

impl SpiBus for Bus {
    fn read(&mut self, bytes: &mut [u8]) -> Result<(), InjectedFault> {
        self.0.run(&mut [Operation::Read(bytes)], false)
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), InjectedFault> {
        self.0.run(&mut [Operation::Write(bytes)], false)
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), InjectedFault> {
        self.0.run(&mut [Operation::Transfer(read, write)], false)
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), InjectedFault> {
        self.0.run(&mut [Operation::TransferInPlace(bytes)], false)
    }

    fn flush(&mut self) -> Result<(), InjectedFault> {
        Ok(())
    }
}

impl OutputLine {
    fn set(&self, is_high: bool) -> Result<(), InjectedFault> {
        let mut wires = self.0.lock();
        wires.operation().map(|()| wires.set(self.1, is_high))
    }
}

impl OutputPin for OutputLine {
    fn set_low(&mut self) -> Result<(), InjectedFault> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), InjectedFault> {
        self.set(true)
    }
}

impl InputPin for BusyPin {
    fn is_high(&mut self) -> Result<bool, InjectedFault> {
        let mut wires = self.0.lock();
        wires.operation()?;
        // A look takes time, so that a loop with no delay in it ends too.
        wires.chips.advance(Duration::from_micros(1));
        Ok(wires.is_busy_high(self.1))
    }

    fn is_low(&mut self) -> Result<bool, InjectedFault> {
        self.is_high().map(|is_high| !is_high)
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, nanos: u32) {
        self.0.lock().delay(Duration::from_nanos(nanos.into()));
    }
}

/// Suspends once, so that a future can be dropped at each operation as it can on a board.
async fn suspend() {
    let mut has_suspended = false;
    poll_fn(|context| {
        if core::mem::replace(&mut has_suspended, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

/// Implements an async trait by suspending and then calling its blocking twin.
macro_rules! suspending {
    ($device:ident: $module:ident::$trait:ident { $(fn $method:ident($($argument:ident: $type:ty),*) -> $output:ty;)* }) => {
        impl embedded_hal_async::$module::$trait for $device {$(
            async fn $method(&mut self, $($argument: $type),*) -> $output {
                suspend().await;
                $trait::$method(self, $($argument),*)
            }
        )*}
    };
}

suspending!(Spi: spi::SpiDevice {
    fn transaction(operations: &mut [Operation<'_, u8>]) -> Result<(), InjectedFault>;
});

suspending!(Bus: spi::SpiBus {
    fn read(bytes: &mut [u8]) -> Result<(), InjectedFault>;
    fn write(bytes: &[u8]) -> Result<(), InjectedFault>;
    fn transfer(read: &mut [u8], write: &[u8]) -> Result<(), InjectedFault>;
    fn transfer_in_place(bytes: &mut [u8]) -> Result<(), InjectedFault>;
    fn flush() -> Result<(), InjectedFault>;
});

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, nanos: u32) {
        struct Alarm<'a>(&'a Shared);

        impl Drop for Alarm<'_> {
            fn drop(&mut self) {
                self.0.lock().alarm = None;
            }
        }

        let end = self.0.lock().dozed + Duration::from_nanos(nanos.into());
        self.0.lock().alarm = Some(end);
        let _alarm = Alarm(&self.0);
        suspend().await;
        let mut wires = self.0.lock();
        let rest = end.saturating_sub(wires.dozed);
        wires.delay(rest);
    }
}

impl BusyPin {
    async fn reach(&mut self, is_high: bool) -> Result<(), InjectedFault> {
        while self.is_high()? != is_high {
            suspend().await;
            self.0.lock().doze();
        }
        Ok(())
    }

    async fn edge_to(&mut self, is_high: bool) -> Result<(), InjectedFault> {
        self.reach(!is_high).await?;
        self.reach(is_high).await
    }
}

impl embedded_hal_async::digital::Wait for BusyPin {
    async fn wait_for_high(&mut self) -> Result<(), InjectedFault> {
        self.reach(true).await
    }

    async fn wait_for_low(&mut self) -> Result<(), InjectedFault> {
        self.reach(false).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), InjectedFault> {
        self.edge_to(true).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), InjectedFault> {
        self.edge_to(false).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), InjectedFault> {
        let is_high = self.is_high()?;
        self.reach(!is_high).await
    }
}

/// Runs a future that waits only on simulated devices, so that a test needs no executor.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}
