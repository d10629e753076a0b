//! What the benchmark programs share. Each library has programs of its own, so that one does not
//! change how another's code is inlined.
#![no_std]

pub mod convert;
pub mod measure;
pub mod ours;
pub mod scenes;
pub mod stubs;
pub mod timed;

use core::future::Future;
use core::pin::{Pin, pin};
use core::task::{Context, Poll, Waker};

use cortex_m_semihosting::debug;
pub use cortex_m_semihosting::hprintln as say;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    exit(debug::EXIT_FAILURE)
}

pub fn done() -> ! {
    exit(debug::EXIT_SUCCESS)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// Polls a future through `dyn Future`, as an executor does. Inlined into its caller, as by
/// `block_on`, it would take less flash than in any real firmware.
pub fn run_task(task: impl Future<Output = ()>) {
    let task: Pin<&mut dyn Future<Output = ()>> = pin!(task);
    block_on(core::hint::black_box(task));
}

/// A zeroed static buffer that the compiler cannot see through.
#[macro_export]
macro_rules! buffer {
    ($len:expr) => {{
        static mut BUFFER: [u8; $len] = [0; $len];
        // SAFETY: each use of the macro runs once, on the only thread.
        core::hint::black_box(unsafe { &mut *(&raw mut BUFFER) })
    }};
}

/// The program that shows one frame on a panel with our blocking driver.
#[macro_export]
macro_rules! show_one_frame {
    ($panel:ident) => {
        #[cortex_m_rt::entry]
        fn main() -> ! {
            use epaper::{Epd, Frame, panels::$panel};
            use $crate::stubs::{Delay, Pin, Spi, picture};

            let Ok(frame) = Frame::<$panel>::new($crate::buffer!(Frame::<$panel>::LEN)) else {
                panic!()
            };
            let mut epd = Epd::new(Spi, Pin, Pin, Pin, Delay, $panel);
            picture(size_of_val(&epd), || assert!(epd.show(&frame).is_ok() && epd.sleep().is_ok()))
        }
    };
}

/// As `buffer!`, but `$offset` bytes past a word's edge. Hashing is quickest at zero.
#[macro_export]
macro_rules! placed_buffer {
    ($len:expr, $offset:expr) => {{
        let bytes = $crate::buffer!($len + 8);
        let start = bytes.as_ptr().align_offset(4) + $offset;
        &mut bytes[start..][..$len]
    }};
}
