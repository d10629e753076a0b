//! Whole calls on frames that were drawn on, and dithering. Each line is `whole NAME VALUE`.
#![no_std]
#![no_main]

use core::hint::black_box;
use core::sync::atomic::Ordering::Relaxed;

use bench::scenes::{IMAGE, page};
use bench::stubs::Pin;
use bench::timed::{self, BYTES, Busy, Dc, Delay, Spi, WAKE_UPS};
use bench::{measure, placed_buffer, say};
use embedded_graphics::pixelcolor::{Gray8, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::dither::{Carry, DiffusedRows, Diffusion, Ordered, OrderedRows};
use epaper::panels::{
    Depg0420Bnu276f14 as Small, Depg0750Rhu590f1, Depg1330Bns770f0 as Large, Gdep073e01,
    Gdey0420f51, HasPartial,
};
use epaper::{
    AsyncEpd, Bands, Bitmap, Epd, Frame, GlyphCache, Interrupt, Mono, Panel, Refresh, SpectraColor,
    TriColor,
};

const DIGIT: Point = Point::new(101, 260);

/// Prints the instructions of `work`, and its bytes on the bus if it has any.
fn report(name: &str, panel: &str, mut work: impl FnMut()) {
    BYTES.store(0, Relaxed);
    say!("whole {}{} {}", name, panel, measure::instructions(&mut work));
    if BYTES.load(Relaxed) != 0 {
        say!("whole {}{}-bytes {}", name, panel, BYTES.load(Relaxed));
    }
}

fn draw_page<P: Panel>(frame: &mut Frame<'_, P>) {
    let Ok(()) = frame.clear(Mono::White.into());
    page(Mono::Black.into(), None).for_each(|line| assert!(line.draw(frame).is_ok()));
}

fn draw_digit<P: Panel<Color = Mono>>(frame: &mut Frame<'_, P>, digit: usize, corner: Point) {
    let Ok(bitmap) = Bitmap::new(&IMAGE[72 * digit..][..72], Size::new(19, 24)) else { panic!() };
    frame.blit(black_box(&bitmap), corner, Mono::Black, Some(Mono::White));
}

fn updates<P, const IS_SOLOMON: bool>(panel: P, name: &str, [first, second]: [&mut [u8]; 2])
where
    P: HasPartial + Panel<Color = Mono>,
{
    let (Ok(mut frame), Ok(mut other)) = (Frame::<P>::new(first), Frame::<P>::new(second)) else {
        panic!()
    };
    let mut epd = Epd::new(Spi::<IS_SOLOMON>, Busy::<IS_SOLOMON>, Dc, Pin, Delay, panel);
    draw_page(&mut frame);
    report("show", name, || assert!(epd.show(&frame).is_ok() && epd.sleep().is_ok()));
    assert!(epd.show(&frame).is_ok());
    report("digit", name, || {
        draw_digit(&mut frame, 1, DIGIT);
        assert!(epd.update(&frame) == Ok(Refresh::Partial));
    });
    report("corners", name, || {
        draw_digit(&mut frame, 2, Point::new(3, 2));
        let far = Point::new(-22, -26) + frame.size();
        draw_digit(&mut frame, 3, far);
        assert!(epd.update(&frame) == Ok(Refresh::Partial));
    });

    draw_page(&mut frame);
    assert!(epd.show(&frame).is_ok());
    draw_page(&mut frame);
    draw_digit(&mut frame, 4, DIGIT);
    report("redraw", name, || assert!(epd.update(&frame) == Ok(Refresh::Partial)));
    draw_page(&mut other);
    draw_digit(&mut other, 5, DIGIT);
    report("since", name, || assert!(epd.update(other.since(&frame)) == Ok(Refresh::Partial)));
    let Ok(()) = frame.clear(Mono::Black);
    report("since-all", name, || assert!(epd.update(frame.since(&other)) == Ok(Refresh::Partial)));
}

fn bands() {
    let mut epd = Epd::new(Spi::<false>, Busy::<false>, Dc, Pin, Delay, Small);
    let (buffer, mut calls) = (placed_buffer!(1024, 0), 0);
    report("bands", "", || {
        let bands = Bands::<Small>::new(buffer, |band| {
            calls += 1;
            page(Mono::Black, None).try_for_each(|line| band.draw_if_visible(&line))
        });
        assert!(bands.is_ok_and(|bands| epd.show(bands).is_ok()));
    });
    say!("whole bands-calls {}", calls);

    let mut glyphs: GlyphCache = GlyphCache::new();
    // The first picture fills the cache.
    for name in ["fast-bands-cold", "fast-bands"] {
        report(name, "", || {
            let bands = epd.bands(buffer, |band| {
                for line in page(Mono::Black, None) {
                    band.draw_text(&line, &mut glyphs);
                }
            });
            assert!(bands.is_ok_and(|bands| epd.show(bands).is_ok()));
        });
    }
}

fn dithering() {
    let Ok(mut frame) = Frame::<Small>::new(placed_buffer!(Frame::<Small>::LEN, 0)) else {
        panic!()
    };
    let photo: [Gray8; 700] = core::array::from_fn(|x| Gray8::new((x / 3) as u8 + IMAGE[x] / 16));
    let rows = || (0..300).map(|y| black_box(&photo[y..][..400]));
    report("ordered", "", || {
        let mut dither = OrderedRows::<Mono>::new();
        let mut rows = rows().zip(frame.as_bytes_mut().chunks_mut(50));
        assert!(rows.all(|(row, out)| dither.pack_row(row, out).is_ok()));
    });
    let mut carries = [Carry::ZERO; 400];
    report("diffusion", "", || {
        let mut dither = DiffusedRows::<Mono>::new(&mut carries);
        let mut rows = rows().zip(frame.as_bytes_mut().chunks_mut(50));
        assert!(rows.all(|(row, out)| dither.pack_row(row, out).is_ok()));
    });
    black_box(frame.as_bytes());
}

fn six_colors() {
    let Ok(mut frame) = Frame::<Gdep073e01>::new(placed_buffer!(Frame::<Gdep073e01>::LEN, 0))
    else {
        panic!()
    };
    let area = Rectangle::new(Point::zero(), Size::new(400, 300));
    let shade = |x: u32, y: u32| {
        Rgb888::new(
            ((x * 163) >> 8) as u8,
            ((y * 218) >> 8) as u8,
            (255 - (((x + y) * 93) >> 8)) as u8,
        )
    };
    let gradients = || {
        let (mut x, mut y) = (0, 0);
        core::iter::repeat_with(move || {
            let color = shade(black_box(x), y);
            (x, y) = if x == 399 { (0, y + 1) } else { (x + 1, y) };
            color
        })
    };
    report("six-ordered", "", || {
        assert!(Ordered::new(&mut frame).fill_contiguous(&area, gradients()).is_ok());
    });
    let mut carries = [Carry::ZERO; 800];
    report("six-diffusion", "", || {
        let Ok(mut dithered) = Diffusion::new(&mut frame, &mut carries) else { panic!() };
        assert!(dithered.fill_contiguous(&area, gradients()).is_ok());
    });
    report("six-diffusion-rows", "", || {
        let (mut rows, mut colors) = (DiffusedRows::<SpectraColor>::new(&mut carries), gradients());
        let (mut row, mut packed) = ([Rgb888::BLACK; 400], [0; 200]);
        for _ in 0..300 {
            row.iter_mut().zip(&mut colors).for_each(|(slot, color)| *slot = color);
            assert!(rows.pack_row(&row, &mut packed).is_ok());
            black_box(&packed);
        }
    });
    let mut glyphs: GlyphCache = GlyphCache::new();
    // The first page fills the cache.
    for name in ["six-fast-text-cold", "six-fast-text"] {
        report(name, "", || {
            for line in page(Mono::Black.into(), None) {
                frame.draw_text(&line, &mut glyphs);
            }
        });
    }
    black_box(frame.as_bytes());
}

/// Fills 30,000 bytes, as three colours do on 400x300.
fn fill<P: Panel>(name: &str, storage: &mut [u8], rows: u32) {
    let Ok(mut frame) = Frame::<P>::new(storage) else { panic!() };
    let area = Rectangle::new(Point::zero(), Size::new(frame.size().width, rows));
    report(name, "", || assert!(frame.fill_solid(black_box(&area), Mono::Black.into()).is_ok()));
}

fn wake_ups(frame: &Frame<'_, Depg0750Rhu590f1>) {
    timed::set_refresh_millis(15_000);
    let mut polled = Epd::new(Spi::<false>, Busy::<false>, Dc, Pin, Delay, Depg0750Rhu590f1);
    WAKE_UPS.store(0, Relaxed);
    assert!(polled.show(frame).is_ok());
    say!("whole wake-ups {}", WAKE_UPS.load(Relaxed));
    let mut woken =
        AsyncEpd::new(Spi::<false>, Interrupt(Busy::<false>), Dc, Pin, Delay, Depg0750Rhu590f1);
    WAKE_UPS.store(0, Relaxed);
    assert!(bench::block_on(woken.show(frame)).is_ok());
    say!("whole wake-ups-wait {}", WAKE_UPS.load(Relaxed));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    const SMALL: usize = Frame::<Small>::LEN;
    const LARGE: usize = Frame::<Large>::LEN;
    updates::<_, false>(Small, "-4in2", [placed_buffer!(SMALL, 0), placed_buffer!(SMALL, 0)]);
    updates::<_, true>(Large, "-13in3", [placed_buffer!(LARGE, 0), placed_buffer!(LARGE, 0)]);
    updates::<_, false>(
        Small,
        "-4in2-unaligned",
        [placed_buffer!(SMALL, 1), placed_buffer!(SMALL, 1)],
    );
    bands();
    dithering();
    six_colors();
    fill::<Gdey0420f51>("fill-four-colors", placed_buffer!(Frame::<Gdey0420f51>::LEN, 0), 300);
    fill::<Gdep073e01>("fill-six-colors", placed_buffer!(Frame::<Gdep073e01>::LEN, 0), 75);

    let Ok(mut frame) =
        Frame::<Depg0750Rhu590f1>::new(placed_buffer!(Frame::<Depg0750Rhu590f1>::LEN, 0))
    else {
        panic!()
    };
    draw_page(&mut frame);
    let Ok(()) = frame.fill_solid(&Rectangle::new(DIGIT, Size::new(200, 100)), TriColor::Red);
    let mut epd = Epd::new(Spi::<false>, Busy::<false>, Dc, Pin, Delay, Depg0750Rhu590f1);
    report("show", "-7in5", || assert!(epd.show(&frame).is_ok() && epd.sleep().is_ok()));
    wake_ups(&frame);
    bench::done()
}
