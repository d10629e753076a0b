//! One picture with epd-waveshare-async on its 2.9" V2 panel.
#![no_std]
#![no_main]

use core::convert::Infallible;

use bench::stubs::{Delay, Pin, Spi, picture};
use embedded_graphics::geometry::Size;
use embedded_hal::digital::PinState;
use epd_waveshare_async::buffer::BinaryBuffer;
use epd_waveshare_async::epd2in9_v2::{Epd2In9V2, RefreshMode, StateReady};
use epd_waveshare_async::hw::{BusyHw, DcHw, DelayHw, ErrorHw, ResetHw, SpiHw};
use epd_waveshare_async::{DisplaySimple, Sleep};

struct Board(Pin, Delay);

macro_rules! parts {
    ($($trait:ident: $name:ident = $type:ty $(, $method:ident, $field:tt)? { $($more:tt)* })*) => {$(
        impl $trait for Board {
            type $name = $type;
            $(fn $method(&mut self) -> &mut $type {
                &mut self.$field
            })?
            $($more)*
        }
    )*};
}

parts! {
    ErrorHw: Error = Infallible {}
    SpiHw: Spi = Spi {}
    DcHw: Dc = Pin, dc, 0 {}
    ResetHw: Reset = Pin, reset, 0 {}
    DelayHw: Delay = Delay, delay, 1 {}
    BusyHw: Busy = Pin, busy, 0 { fn busy_when(&self) -> PinState { PinState::High } }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // Mutable, so that it lies in RAM like the other libraries' frames.
    static mut FRAME: BinaryBuffer<4736> = BinaryBuffer::new(Size::new(128, 296));
    let frame = core::hint::black_box(FRAME);
    picture(size_of::<Epd2In9V2<Board, StateReady>>(), || {
        bench::run_task(async {
            let Ok(mut epd) =
                Epd2In9V2::new(Board(Pin, Delay)).init(&mut Spi, RefreshMode::Full).await;
            let Ok(()) = epd.display_framebuffer(&mut Spi, frame).await;
            let Ok(_) = epd.sleep(&mut Spi).await;
        })
    })
}
