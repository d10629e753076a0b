//! Both kinds of dithering, to each palette.

mod common;

use common::*;
use embedded_graphics::pixelcolor::{Gray8, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::dither::{Carry, Diffusion, Ordered, Palette};
use epaper::panels::Depg0290Bs as Screen;
use epaper::{Frame, Gray2, InputError, Mono, TriColor};

const AREA: Rectangle = rectangle(0, 0, 128, 128);

/// The pixels of `AREA` after ordered dithering and after diffusion.
fn dithered<C: Palette>(color: impl Fn(Point) -> Rgb888) -> [Vec<Rgb888>; 2] {
    let (mut ordered, mut diffused) = (frame::<Screen, C>(), frame::<Screen, C>());
    Ordered::new(&mut ordered).fill_contiguous(&AREA, AREA.points().map(&color)).unwrap();
    Diffusion::new(&mut diffused, &mut [Carry::ZERO; 128])
        .unwrap()
        .fill_contiguous(&AREA, AREA.points().map(&color))
        .unwrap();
    [ordered, diffused]
        .map(|picture| AREA.points().map(|point| picture.pixel(point).unwrap().into()).collect())
}

fn gray(level: u8) -> Rgb888 {
    Rgb888::new(level, level, level)
}

fn mean(pixels: &[Rgb888], channel: fn(&Rgb888) -> u8) -> f32 {
    pixels.iter().map(|pixel| f32::from(channel(pixel))).sum::<f32>() / pixels.len() as f32
}

#[test]
fn a_flat_gray_keeps_its_brightness() {
    for level in (0..=255).step_by(5) {
        let flat = |_| gray(level);
        for pixels in
            [dithered::<Mono>(flat), dithered::<TriColor>(flat), dithered::<Gray2>(flat)].concat()
        {
            let found = mean(&pixels, Rgb888::g);
            assert!((found - f32::from(level)).abs() < 3.0, "{level} came out as {found}");
        }
    }
}

#[test]
fn pink_and_dark_red_mix_red_with_white_and_black() {
    for (color, absent) in
        [(Rgb888::new(255, 128, 128), Rgb888::BLACK), (Rgb888::new(128, 0, 0), Rgb888::WHITE)]
    {
        for pixels in dithered::<TriColor>(|_| color) {
            assert!((mean(&pixels, Rgb888::r) - f32::from(color.r())).abs() < 12.0);
            assert!((mean(&pixels, Rgb888::g) - f32::from(color.g())).abs() < 12.0);
            assert!(pixels.iter().filter(|&&pixel| pixel == absent).count() < pixels.len() / 20);
        }
    }
}

#[test]
fn pure_colours_pass_unchanged_even_among_shades() {
    fn test<C: Palette>(palette: &[Rgb888]) {
        let pure = |Point { x, y }| {
            ((x + 2 * y) % 3 == 0).then(|| palette[(x / 3 + y) as usize % palette.len()])
        };
        for pixels in
            dithered::<C>(|point| pure(point).unwrap_or(Rgb888::new(230, point.x as u8, 110)))
        {
            assert!(
                AREA.points()
                    .zip(pixels)
                    .all(|(point, pixel)| pure(point).is_none_or(|color| color == pixel))
            );
        }
    }
    test::<Mono>(&[Rgb888::BLACK, Rgb888::WHITE]);
    test::<TriColor>(&[Rgb888::BLACK, Rgb888::WHITE, Rgb888::RED]);
    test::<Gray2>(&[0, 85, 170, 255].map(gray));
}

#[test]
fn gray_never_turns_red_even_beside_red_or_with_a_slight_tint() {
    let is_gray = |point: Point| (point.x / 3 + point.y / 5) % 2 == 0;
    let color = |point: Point| match is_gray(point) {
        true => Rgb888::new(
            point.x as u8 + 100 + (point.y % 9) as u8,
            point.x as u8 + 100,
            point.x as u8 + 100,
        ),
        false => Rgb888::new(190, 70, 70),
    };
    for pixels in dithered::<TriColor>(color) {
        assert!(pixels.contains(&Rgb888::RED));
        assert!(
            AREA.points().zip(pixels).all(|(point, pixel)| !is_gray(point) || pixel != Rgb888::RED)
        );
    }
}

#[test]
fn every_way_of_drawing_gives_the_same_pixels() {
    let [mut solid, mut pixels, mut rows] = [(); 3].map(|()| frame::<Screen, Mono>());
    let (shade, row) = (Gray8::new(100), &mut [Carry::ZERO; 128]);
    Diffusion::new(&mut solid, row).unwrap().fill_solid(&AREA, shade).unwrap();
    Diffusion::new(&mut pixels, row)
        .unwrap()
        .draw_iter(AREA.points().map(|point| Pixel(point, shade)))
        .unwrap();
    let mut target = Diffusion::new(&mut rows, row).unwrap();
    for y in 0..128 {
        target.fill_contiguous(&rectangle(0, y, 128, 1), [shade; 128]).unwrap();
    }
    assert!(solid.as_bytes() == pixels.as_bytes() && solid.as_bytes() == rows.as_bytes());
    assert!(solid.as_bytes()[..16 * 128].iter().all(|&byte| byte != 0xff && byte != 0x00));
}

#[test]
fn what_is_off_the_screen_is_clipped() {
    let color = |point: Point| gray((point.x * 2 + point.y) as u8);
    let (wide, mut clipped, mut whole) =
        (rectangle(-9, -4, 300, 40), frame::<Screen, Gray2>(), frame::<Screen, Gray2>());
    Ordered::new(&mut clipped).fill_contiguous(&wide, wide.points().map(color)).unwrap();
    Ordered::new(&mut whole)
        .draw_iter(wide.points().map(|point| Pixel(point, color(point))))
        .unwrap();
    assert_eq!(clipped.as_bytes(), whole.as_bytes());

    let mut row = [Carry::ZERO; 128];
    let mut target = Diffusion::new(&mut whole, &mut row).unwrap();
    target
        .draw_iter([i32::MIN, -1, 5, 128, i32::MAX].map(|at| Pixel(Point::new(at, at), gray(99))))
        .unwrap();
    target.fill_solid(&rectangle(i32::MIN, i32::MIN, u32::MAX, u32::MAX), gray(1)).unwrap();
    assert_eq!(whole.pixel(Point::new(127, 295)), Some(Gray2::BLACK));
}

#[test]
fn a_short_row_buffer_is_refused() {
    let mut picture: Frame<'_, Screen> = frame();
    let error = Diffusion::<_, Rgb888>::new(&mut picture, &mut [Carry::ZERO; 127]).unwrap_err();
    assert!(matches!(error, InputError::TooShort { minimum: 128, actual: 127, .. }));
}
