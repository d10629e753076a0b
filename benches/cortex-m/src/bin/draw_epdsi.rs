//! The scenes on epdsi's frame. It clears with a call of its own, whose count replaces the first.
#![no_std]
#![no_main]

use bench::scenes::{ROTATIONS, run_peer};
use embedded_graphics::pixelcolor::BinaryColor;
use epdsi::graphics::buffer::{
    DisplayRotation::*, PageBuffer, PageBufferPair, PlanePolarity, TriColor,
};

fn count_clear<D>(frame: &mut D, degrees: u16, clear: fn(&mut D)) {
    let count = bench::measure::instructions(&mut || clear(core::hint::black_box(&mut *frame)));
    bench::say!("draw clear {} {} 0", degrees, count);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (black, red) = (bench::buffer!(15_000), bench::buffer!(15_000));
    for (degrees, rotation) in ROTATIONS.into_iter().zip([Rotate0, Rotate90, Rotate180, Rotate270])
    {
        if cfg!(feature = "three-color") {
            let mut frame = PageBufferPair::new(black, red, 400, 300, 0, PlanePolarity::SSD168X);
            frame.set_rotation(rotation);
            run_peer(&mut frame, degrees, TriColor::Accent, TriColor::White);
            count_clear(&mut frame, degrees, PageBufferPair::clear);
        } else {
            let mut frame = PageBuffer::new(black, 400, 300, 0);
            frame.set_rotation(rotation);
            run_peer(&mut frame, degrees, BinaryColor::On, BinaryColor::Off);
            count_clear(&mut frame, degrees, |frame| frame.clear_byte(0));
        }
    }
    bench::done()
}
