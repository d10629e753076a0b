//! The stack of each kind of blocking call, and the size of its async twin's future.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::stubs::{Delay, Pin, Spi};
use bench::{buffer, measure, say};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::command::Vcom;
use epaper::panels::{Depg0420Bnu276f14, Depg0750Rhu590f1, Depg1330Bns770f0};
use epaper::{AsyncEpd, Band, Bands, Epd, Frame, GrayFrame, Mono, ThreeWire, TriColor, checked};

/// Prints `call NAME STACK FUTURE` for a call on a driver that `$ready` has set up.
macro_rules! measure_call {
    ($name:literal, $panel:ident, $dc:expr, |$epd:ident| $ready:block, $method:ident($($argument:expr),*)) => {{
        let $epd = &mut Epd::new(Spi, Pin, $dc, Pin, Delay, $panel);
        $ready
        let stack = measure::stack(&mut || assert!(black_box(&mut *$epd).$method($($argument),*).is_ok()));
        let future = size_of_val(&AsyncEpd::new(Spi, Pin, $dc, Pin, Delay, $panel).$method($($argument),*));
        say!("call {} {} {}", $name, stack, future);
    }};
}

#[cortex_m_rt::entry]
fn main() -> ! {
    type Large = Depg1330Bns770f0;
    let (Ok(mut frame), Ok(previous), Ok(gray), Ok(red), Ok(mut small)) = (
        Frame::<Large>::new(buffer!(Frame::<Large>::LEN)),
        Frame::<Large>::new(buffer!(Frame::<Large>::LEN)),
        GrayFrame::<Large>::new(buffer!(GrayFrame::<Large>::LEN)),
        Frame::<Depg0750Rhu590f1>::new(buffer!(Frame::<Depg0750Rhu590f1>::LEN)),
        Frame::<Depg0420Bnu276f14>::new(buffer!(Frame::<Depg0420Bnu276f14>::LEN)),
    ) else {
        panic!()
    };
    let digit = Rectangle::new(Point::new(101, 50), Size::new(19, 24));
    // The stack that the closure's own drawing takes comes on top of a call's.
    let draw = |band: &mut Band<'_, Mono>| {
        black_box(band);
        Ok(())
    };
    let Ok(mut bands) = Bands::<Large>::new(buffer!(1024), draw) else { panic!() };

    measure_call!("show", Depg1330Bns770f0, Pin, |epd| {}, show(&frame));
    measure_call!(
        "show-tuned",
        Depg1330Bns770f0,
        Pin,
        |epd| { epd.set_vcom(checked!(Vcom::from_millivolts(-2000))) },
        show(&frame)
    );
    measure_call!("show-grey", Depg1330Bns770f0, Pin, |epd| {}, show(&gray));
    measure_call!("show-7.5", Depg0750Rhu590f1, Pin, |epd| {}, show(&red));
    measure_call!("show-7.5-3-wire", Depg0750Rhu590f1, ThreeWire, |epd| {}, show(&red));
    measure_call!("show-bands", Depg1330Bns770f0, Pin, |epd| {}, show(&mut bands));
    measure_call!("clear", Depg0750Rhu590f1, Pin, |epd| {}, clear(TriColor::Red));
    measure_call!(
        "update",
        Depg1330Bns770f0,
        Pin,
        |epd| {
            assert!(epd.show(&frame).is_ok() && frame.fill_solid(&digit, Mono::Black).is_ok());
        },
        update(&frame)
    );
    measure_call!(
        "update-4.2",
        Depg0420Bnu276f14,
        Pin,
        |epd| {
            assert!(epd.show(&small).is_ok() && small.fill_solid(&digit, Mono::Black).is_ok());
        },
        update(&small)
    );
    measure_call!(
        "update-since-asleep",
        Depg1330Bns770f0,
        Pin,
        |epd| {
            assert!(epd.show(&previous).is_ok() && epd.sleep().is_ok());
        },
        update(frame.since(&previous))
    );
    measure_call!(
        "update-bands",
        Depg1330Bns770f0,
        Pin,
        |epd| { assert!(epd.show(&frame).is_ok()) },
        update(&mut bands)
    );
    measure_call!("temperature", Depg0420Bnu276f14, Pin, |epd| {}, temperature());
    measure_call!("sleep", Depg1330Bns770f0, Pin, |epd| {}, sleep());
    bench::done()
}
