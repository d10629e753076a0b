//! Either driver on a simulated panel, for programs that choose one while running.

use epaper::Drivable;
use epaper::sim::{SimAsyncEpd, SimEpd, Simulator};

pub enum Driver<P> {
    Blocking(SimEpd<P>),
    Async(SimAsyncEpd<P>),
}

impl<P: Drivable + Clone> Driver<P> {
    pub fn new(sim: &Simulator<P>, is_async: bool) -> Self {
        if is_async { Self::Async(sim.async_epd()) } else { Self::Blocking(sim.epd()) }
    }
}

/// Calls a method of either driver; `.await` marks one that does I/O.
macro_rules! call {
    ($driver:expr, $method:ident($($argument:expr),*).await) => {
        match $driver {
            $crate::common::driver::Driver::Blocking(epd) => epd.$method($($argument),*),
            $crate::common::driver::Driver::Async(epd) => epaper::sim::block_on(epd.$method($($argument),*)),
        }
    };
    ($driver:expr, $method:ident($($argument:expr),*)) => {
        match $driver {
            $crate::common::driver::Driver::Blocking(epd) => epd.$method($($argument),*),
            $crate::common::driver::Driver::Async(epd) => epd.$method($($argument),*),
        }
    };
}

pub(crate) use call;
