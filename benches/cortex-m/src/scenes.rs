//! The drawing scenes, on a 400x300 frame.

use core::hint::black_box;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;

use crate::convert::{Converted, FromBit};
use crate::{measure, say};

pub const ROTATIONS: [u16; 4] = [0, 90, 180, 270];
pub const IMAGE_CORNER: Point = Point::new(5, 5);

/// 256x256 pixels of noise.
pub static IMAGE: [u8; 8192] = {
    let (mut bytes, mut state, mut index) = ([0; 8192], 1u32, 0);
    while index < bytes.len() {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        bytes[index] = (state >> 24) as u8;
        index += 1;
    }
    bytes
};

/// The colours of a run. With three colours, `ink` is red.
#[derive(Clone, Copy)]
pub struct Colors<C> {
    pub ink: C,
    pub paper: C,
}

/// [`run_all`] for a peer, whose picture is not checked.
pub fn run_peer<D: DrawTarget<Color: FromBit>>(
    target: &mut D,
    rotation: u16,
    ink: D::Color,
    paper: D::Color,
) {
    run_all(target, rotation, Colors { ink, paper }, |_| 0, |_| {});
}

/// Runs each scene on a target that was cleared and made `ready`, and prints `draw SCENE ROTATION INSTRUCTIONS CHECKSUM`.
pub fn run_all<D>(
    target: &mut D,
    rotation: u16,
    colors: Colors<D::Color>,
    checksum: fn(&D) -> u32,
    ready: fn(&mut D),
) where
    D: DrawTarget<Color: FromBit>,
{
    let scenes: [(&str, Scene<D>); 7] = [
        ("clear", clear),
        ("rect", rect),
        ("disc", disc),
        ("text", text),
        ("textbg", text_on_paper),
        ("image", image),
        ("lines", lines),
    ];
    for (name, scene) in scenes {
        run(target, (name, scene), rotation, colors, checksum, ready);
    }
}

pub type Scene<D> =
    fn(&mut D, Colors<<D as DrawTarget>::Color>) -> Result<(), <D as DrawTarget>::Error>;

pub fn run<D: DrawTarget>(
    target: &mut D,
    (name, scene): (&str, Scene<D>),
    rotation: u16,
    colors: Colors<D::Color>,
    checksum: fn(&D) -> u32,
    ready: fn(&mut D),
) {
    // Scenes that draw paper start on ink, so that the checksum sees both.
    let ground = if matches!(name, "textbg" | "fast-textbg" | "image" | "blit") {
        colors.ink
    } else {
        colors.paper
    };
    assert!(clear(target, Colors { ink: ground, ..colors }).is_ok());
    ready(target);
    let count = measure::instructions(&mut || {
        assert!(scene(black_box(&mut *target), black_box(colors)).is_ok())
    });
    say!("draw {} {} {} {}", name, rotation, count, checksum(target));
}

pub fn checksum(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

fn clear<D: DrawTarget>(target: &mut D, colors: Colors<D::Color>) -> Result<(), D::Error> {
    target.clear(colors.ink)
}

fn rect<D: DrawTarget>(target: &mut D, colors: Colors<D::Color>) -> Result<(), D::Error> {
    black_box(Rectangle::new(Point::new(13, 17), Size::new(201, 150)))
        .into_styled(PrimitiveStyle::with_fill(colors.ink))
        .draw(target)
}

fn disc<D: DrawTarget>(target: &mut D, colors: Colors<D::Color>) -> Result<(), D::Error> {
    black_box(Circle::new(Point::new(20, 20), 250))
        .into_styled(PrimitiveStyle::with_fill(colors.ink))
        .draw(target)
}

fn text<D: DrawTarget>(target: &mut D, colors: Colors<D::Color>) -> Result<(), D::Error> {
    write(target, MonoTextStyle::new(&FONT_6X10, colors.ink))
}

fn text_on_paper<D: DrawTarget>(target: &mut D, colors: Colors<D::Color>) -> Result<(), D::Error> {
    let mut style = MonoTextStyle::new(&FONT_6X10, colors.ink);
    style.background_color = Some(colors.paper);
    write(target, style)
}

fn write<D: DrawTarget>(
    target: &mut D,
    style: MonoTextStyle<'_, D::Color>,
) -> Result<(), D::Error> {
    for line in 0..20 {
        line_of_text(line, style).draw(target)?;
    }
    Ok(())
}

#[inline(always)]
fn line_of_text<S>(line: i32, style: S) -> Text<'static, S> {
    let words = black_box("The quick brown fox jumps over the lazy dog");
    Text::new(words, Point::new(3, 12 + 12 * line), style)
}

/// 20 lines of 43 characters.
pub fn page<C: PixelColor>(
    ink: C,
    paper: Option<C>,
) -> impl Iterator<Item = Text<'static, MonoTextStyle<'static, C>>> {
    let mut style = MonoTextStyle::new(&FONT_6X10, ink);
    style.background_color = paper;
    (0..20).map(move |line| line_of_text(line, style))
}

pub fn fan() -> impl Iterator<Item = Line> {
    (0..50).map(|index| {
        black_box(Line::new(Point::new(0, 5 * index), Point::new(290, 290 - 5 * index)))
    })
}

fn image<D: DrawTarget<Color: FromBit>>(
    target: &mut D,
    _: Colors<D::Color>,
) -> Result<(), D::Error> {
    let raw = ImageRaw::<BinaryColor>::new(black_box(&IMAGE), 256);
    Image::new(&raw, black_box(IMAGE_CORNER)).draw(&mut Converted(target))
}

fn lines<D: DrawTarget>(target: &mut D, colors: Colors<D::Color>) -> Result<(), D::Error> {
    for line in fan() {
        line.into_styled(PrimitiveStyle::with_stroke(colors.ink, 1)).draw(target)?;
    }
    Ok(())
}
