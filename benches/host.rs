//! Drawing and simulating on the host. `benches/cortex-m` counts instructions on a microcontroller.

use std::convert::Infallible;
use std::hint::black_box;

use criterion::{Criterion, criterion_group, criterion_main};
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use epaper::dither::{Carry, Diffusion, Ordered};
use epaper::panels::Depg0420Bnu276f14 as Screen;
use epaper::sim::Simulator;
use epaper::{Bitmap, Frame, Mono, Rotation};

type Scene = fn(&mut Frame<'_, Screen>) -> Result<(), Infallible>;

const INK: PrimitiveStyle<Mono> = PrimitiveStyle::with_fill(Mono::Black);
static BITS: [u8; 8192] = [0x5c; 8192];

fn gradient(area: Rectangle) -> impl Iterator<Item = Rgb888> {
    area.points().map(|point| Rgb888::new(point.x as u8, point.y as u8, 128))
}

const SCENES: [(&str, Scene); 9] = [
    ("clear", |frame| frame.clear(Mono::Black)),
    ("rect", |frame| {
        frame.fill_solid(&Rectangle::new(Point::new(13, 17), Size::new(201, 150)), Mono::Black)
    }),
    ("huge-rect", |frame| {
        frame.fill_solid(
            &Rectangle::with_center(Point::zero(), Size::new_equal(1 << 30)),
            Mono::Black,
        )
    }),
    ("disc", |frame| Circle::new(Point::new(20, 20), 250).into_styled(INK).draw(frame)),
    ("text", |frame| {
        let style = MonoTextStyle::new(&FONT_6X10, Mono::Black);
        let line = |row| {
            Text::new("The quick brown fox jumps over the lazy dog", Point::new(3, 12 * row), style)
        };
        (1..=20).try_for_each(|row| line(row).draw(frame).map(drop))
    }),
    ("image", |frame| {
        let image = ImageRaw::<BinaryColor>::new(black_box(&BITS), 256);
        Image::new(&image, Point::new(5, 5)).draw(&mut frame.color_converted())
    }),
    ("blit", |frame| {
        let bitmap = Bitmap::new(black_box(&BITS), Size::new_equal(256)).unwrap();
        frame.blit(&bitmap, Point::new(5, 5), Mono::Black, Some(Mono::White));
        Ok(())
    }),
    ("ordered", |frame| {
        let area = frame.bounding_box();
        Ordered::new(frame).fill_contiguous(&area, gradient(area))
    }),
    ("diffusion", |frame| {
        let area = frame.bounding_box();
        Diffusion::new(frame, &mut [Carry::ZERO; 400])
            .unwrap()
            .fill_contiguous(&area, gradient(area))
    }),
];

fn drawing(criterion: &mut Criterion) {
    let mut buffer = vec![0; Frame::<Screen>::LEN];
    for (suffix, rotation) in [("", Rotation::Deg0), ("-90", Rotation::Deg90)] {
        let mut frame = Frame::<Screen>::new(&mut buffer).unwrap().with_rotation(rotation);
        for (name, scene) in SCENES {
            criterion.bench_function(&format!("{name}{suffix}"), |bencher| {
                bencher.iter(|| scene(black_box(&mut frame)))
            });
        }
    }
}

fn simulating(criterion: &mut Criterion) {
    criterion.bench_function("simulated-refresh", |bencher| {
        bencher.iter(|| Simulator::new(Screen).epd().clear(Mono::Black))
    });
}

criterion_group!(benches, drawing, simulating);
criterion_main!(benches);
