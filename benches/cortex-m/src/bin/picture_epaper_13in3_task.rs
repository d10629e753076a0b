//! One picture on the 13.3" panel with the async driver, in a task.
#![no_std]
#![no_main]

use bench::stubs::{Delay, Pin, Spi, picture};
use epaper::{AsyncEpd, Frame, panels::Depg1330Bns770f0 as Screen};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(frame) = Frame::<Screen>::new(bench::buffer!(Frame::<Screen>::LEN)) else { panic!() };
    let mut epd = AsyncEpd::new(Spi, Pin, Pin, Pin, Delay, Screen);
    picture(size_of_val(&epd), || {
        bench::run_task(async {
            assert!(epd.show(&frame).await.is_ok() && epd.sleep().await.is_ok())
        })
    })
}
