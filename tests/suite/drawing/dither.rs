//! Both kinds of dithering, to each palette.

use std::any::TypeId;
use std::convert::Infallible;

use embedded_graphics::pixelcolor::{Gray8, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::dither::{
    Carry, ColorGlass, DiffusedRows, Diffusion, Ordered, OrderedRows, Palette, RealInks,
};
use epaper::panels::Depg0290Bs as Screen;
use epaper::{
    AcepColor, Bands, Frame, Gray2, InputError, Mono, QuadColor, SpectraColor, TriColor, TriYellow,
};

use crate::common::*;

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
    // The levels beyond these count as black and white.
    for level in (6..250).step_by(3) {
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
    let four = [Rgb888::BLACK, Rgb888::WHITE, Rgb888::YELLOW, Rgb888::RED];
    let six = [&four[..], &[Rgb888::GREEN, Rgb888::BLUE]].concat();
    test::<TriYellow>(&four[..3]);
    test::<QuadColor>(&four);
    test::<SpectraColor>(&six);
    test::<AcepColor>(&[&six[..], &[Rgb888::new(255, 128, 0)]].concat());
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

fn gradient(Point { x, y }: Point) -> Rgb888 {
    Rgb888::new(2 * x as u8, 2 * y as u8, 200 - y as u8)
}

#[test]
fn whole_rows_give_the_same_pixels_as_the_targets() {
    fn test<C: Palette>() {
        let mut carries = [Carry::ZERO; 128];
        let (mut ordered, mut diffused) =
            (OrderedRows::<C>::new(), DiffusedRows::<C>::new(&mut carries));
        let mut found = [Vec::<Rgb888>::new(), Vec::new()];
        for y in 0..128 {
            let row: Vec<_> = (0..128).map(|x| gradient(Point::new(x, y))).collect();
            found[0].extend(ordered.next_row(&row).map(Into::<Rgb888>::into));
            found[1].extend(diffused.next_row(&row).unwrap().map(Into::<Rgb888>::into));
        }
        assert!(found == dithered::<C>(gradient));
        assert!(matches!(
            diffused.next_row(&[Gray8::BLACK; 129]).map(drop),
            Err(InputError::TooShort { minimum: 129, actual: 128, .. })
        ));
    }
    test::<Mono>();
    test::<TriColor>();
    test::<TriYellow>();
    test::<Gray2>();
    test::<QuadColor>();
    test::<AcepColor>();
    test::<SpectraColor>();
}

#[test]
fn bands_get_the_same_pixels_as_a_frame_in_each_rotation() {
    type Colored = epaper::panels::Gdep040e01;
    fn draw(
        target: &mut impl DrawTarget<Color = SpectraColor, Error = Infallible>,
    ) -> Result<(), Infallible> {
        let area = rectangle(-3, -2, 70, 50);
        Ordered::new(target)
            .fill_contiguous(&area, area.points().map(|point| gradient(point.abs())))
    }
    for rotation in ROTATIONS {
        let (sim, mut whole) = (simulator::<Colored>(), frame().with_rotation(rotation));
        draw(&mut whole).unwrap();
        let mut buffer = [0; 4096];
        sim.epd()
            .show(Bands::new_sized(&mut buffer, |band| draw(band)).with_rotation(rotation))
            .unwrap();
        assert_shows(&sim, &whole);
    }
}

#[test]
fn yellow_glass_dithers_yellow_and_leaves_red_dark() {
    for pixels in dithered::<TriYellow>(|_| Rgb888::new(255, 255, 128)) {
        assert!(
            (mean(&pixels, Rgb888::b) - 128.0).abs() < 12.0 && mean(&pixels, Rgb888::r) > 245.0
        );
    }
    assert!(!dithered::<TriYellow>(|_| Rgb888::RED).concat().contains(&Rgb888::YELLOW));
}

/// The mean colour of a flat area, in real inks.
fn seen<C: ColorGlass>(color: Rgb888) -> [[f32; 3]; 2] {
    dithered::<C>(|_| color).map(|pixels| {
        let looks: Vec<_> =
            pixels.iter().map(|&pure| RealInks::<C>::default().look(pure.into())).collect();
        [Rgb888::r, Rgb888::g, Rgb888::b].map(|channel| mean(&looks, channel))
    })
}

#[test]
fn greys_on_colour_glass_stay_neutral_and_in_order() {
    fn test<C: ColorGlass>() {
        let shades = [8, 60, 110, 160, 210, 250].map(|level| seen::<C>(gray(level)));
        for method in 0..2 {
            assert!(shades.is_sorted_by(|a, b| a[method][1] < b[method][1]), "{shades:?}");
            for [red, green, blue] in shades.map(|shade| shade[method]) {
                assert!((red - green).abs() < 22.0 && (blue - green).abs() < 22.0, "{shades:?}");
            }
        }
    }
    test::<QuadColor>();
    test::<AcepColor>();
    test::<SpectraColor>();
}

/// In degrees from red, and how far the colour is from grey.
fn hue_and_chroma([red, green, blue]: [f32; 3]) -> (f32, f32) {
    let (x, y) = (red - (green + blue) / 2.0, (green - blue) * 0.866);
    (y.atan2(x).to_degrees(), x.hypot(y))
}

#[test]
fn every_colour_keeps_its_hue_or_turns_grey() {
    fn test<C: ColorGlass>(most_degrees: f32) {
        let [white, black] =
            [Mono::White, Mono::Black].map(|ink| RealInks::<C>::default().look(ink.into()));
        let channels = |color: Rgb888| [color.r(), color.g(), color.b()].map(f32::from);
        let (white, black) = (channels(white), channels(black));
        for (lowest, highest) in [(10, 110), (60, 160), (20, 235), (120, 240), (180, 245)] {
            for degrees in (0..360).step_by(15) {
                let ramp = |centre: i32| {
                    let away = ((degrees - centre + 540) % 360 - 180i32).abs();
                    (lowest + (highest - lowest) * (120 - away).clamp(0, 60) / 60) as u8
                };
                let color = Rgb888::new(ramp(0), ramp(120), ramp(240));
                for seen in seen::<C>(color) {
                    // The eye takes the glass's own black and white for neutral.
                    let adapted = [0, 1, 2]
                        .map(|it| 255.0 * (seen[it] - black[it]) / (white[it] - black[it]));
                    let ((hue, chroma), (wanted, _)) =
                        (hue_and_chroma(adapted), hue_and_chroma(channels(color)));
                    let error = ((hue - wanted + 540.0) % 360.0 - 180.0).abs();
                    let has_all_hues = TypeId::of::<C>() != TypeId::of::<QuadColor>();
                    let is_gray = chroma < if has_all_hues { 0.0 } else { 25.0 };
                    assert!(
                        error <= most_degrees || is_gray,
                        "{color:?} is {error}° off: {seen:?}"
                    );
                }
            }
        }
    }
    test::<AcepColor>(20.0);
    test::<SpectraColor>(20.0);
    // Yellow and red fade out over the hues beside them.
    test::<QuadColor>(45.0);
}

#[test]
fn a_clear_sky_is_blue_or_at_least_not_green() {
    let sky = |_| Rgb888::new(120, 190, 240);
    let count = |pixels: &[Rgb888], ink| pixels.iter().filter(|&&pixel| pixel == ink).count();
    for pixels in dithered::<AcepColor>(sky) {
        assert!(count(&pixels, Rgb888::BLUE) > 2 * count(&pixels, Rgb888::GREEN));
    }
    // Spectra's blue is so much more vivid than its green that a count would say nothing.
    for [red, green, blue] in seen::<SpectraColor>(sky(Point::zero())) {
        assert!(red < green && green < blue);
    }
    for pixels in dithered::<QuadColor>(sky) {
        assert_eq!(count(&pixels, Rgb888::YELLOW) + count(&pixels, Rgb888::RED), 0);
    }
}

#[test]
fn nearly_white_and_nearly_black_get_no_dots_even_beside_shades() {
    fn test<C: Palette>() {
        for (near, pure) in [
            (gray(252), Rgb888::WHITE),
            (Rgb888::new(255, 250, 252), Rgb888::WHITE),
            (gray(3), Rgb888::BLACK),
            (Rgb888::new(5, 0, 2), Rgb888::BLACK),
        ] {
            let color = |point: Point| if point.y < 8 { Rgb888::new(200, 90, 70) } else { near };
            for pixels in dithered::<C>(color) {
                assert!(pixels[128 * 8..].iter().all(|&pixel| pixel == pure), "{near:?}");
            }
        }
    }
    test::<Mono>();
    test::<Gray2>();
    test::<TriColor>();
    test::<TriYellow>();
    test::<QuadColor>();
    test::<AcepColor>();
    test::<SpectraColor>();
}

#[test]
fn the_nearest_ink_to_an_inks_look_or_pure_colour_is_that_ink() {
    fn test<C: ColorGlass>() {
        let inks = RealInks::<C>::default();
        for pure in (0..8)
            .map(|bits| Rgb888::new(255 * (bits & 1), 255 * (bits >> 1 & 1), 255 * (bits >> 2)))
        {
            let ink = C::from(pure);
            let look = inks.look(ink);
            let noisy = Rgb888::new(look.r() ^ 3, look.g() ^ 2, look.b() ^ 3);
            assert!([look, noisy, ink.into()].iter().all(|&color| inks.nearest(color) == ink));
        }
    }
    test::<QuadColor>();
    test::<AcepColor>();
    test::<SpectraColor>();
}

#[test]
fn a_colour_that_the_inks_cannot_mix_does_not_bleed() {
    let color = |point: Point| if point.y < 64 { Rgb888::new(0, 250, 250) } else { gray(252) };
    let [_, pixels] = dithered::<SpectraColor>(color);
    assert!(
        pixels[128 * 68..].iter().filter(|&&pixel| pixel != Rgb888::WHITE).count() < 128 * 60 / 30
    );
}

#[test]
fn the_look_of_an_ink_can_be_replaced() {
    let purple = Rgb888::new(120, 20, 150);
    let inks = RealInks::default().with(SpectraColor::Green, purple).unwrap();
    assert_eq!(inks.look(SpectraColor::Green), purple);
    let greens = |row: &mut dyn Iterator<Item = SpectraColor>| {
        row.filter(|&ink| ink == SpectraColor::Green).count()
    };
    assert!(greens(&mut OrderedRows::new().next_row(&[purple; 64])) < 8);
    assert!(greens(&mut OrderedRows::new().with_inks(&inks).next_row(&[purple; 64])) > 24);
    let mut carries = [Carry::ZERO; 64];
    assert!(
        greens(
            &mut DiffusedRows::new(&mut carries).with_inks(&inks).next_row(&[purple; 64]).unwrap()
        ) > 24
    );
    assert!(matches!(inks.with(SpectraColor::White, gray(60)), Err(InputError::OutOfRange(_))));
}

#[test]
fn the_most_extreme_inks_do_not_overflow() {
    let dim = RealInks::default().with(AcepColor::Black, Rgb888::BLACK).unwrap();
    let inks =
        dim.with(AcepColor::White, gray(64)).unwrap().with(AcepColor::Red, Rgb888::WHITE).unwrap();
    let row: Vec<_> = (1..255).map(gray).collect();
    let mut rows = OrderedRows::new().with_inks(&inks);
    assert!(rows.next_row(&row).all(|ink| ink != AcepColor::Red));
}

#[test]
fn packed_rows_are_those_of_a_frame() {
    type Narrow = epaper::panels::Depg0213Bn;
    fn test<C: Palette, S: epaper::dither::Shade + PixelColor>(color: fn(Point) -> S) {
        let (area, mut carries) = (rectangle(0, 0, 122, 20), [Carry::ZERO; 122]);
        let (mut ordered, mut diffused) = (frame::<Narrow, C>(), frame::<Narrow, C>());
        Ordered::new(&mut ordered).fill_contiguous(&area, area.points().map(color)).unwrap();
        Diffusion::new(&mut diffused, &mut carries)
            .unwrap()
            .fill_contiguous(&area, area.points().map(color))
            .unwrap();
        let (mut bayer, mut floyd) =
            (OrderedRows::<C>::new(), DiffusedRows::<C>::new(&mut carries));
        let mut out = vec![0; Bands::<Narrow, C>::ROW_LEN];
        let has_two_planes =
            [TypeId::of::<TriColor>(), TypeId::of::<Gray2>()].contains(&TypeId::of::<C>());
        let len = out.len() / if has_two_planes { 2 } else { 1 };
        for y in 0..20 {
            let row: Vec<_> = (0..122).map(|x| color(Point::new(x, y))).collect();
            let stored = |frame: &Frame<'_, Narrow, C>| {
                frame
                    .as_bytes()
                    .chunks(len)
                    .skip(y as usize)
                    .step_by(250)
                    .collect::<Vec<_>>()
                    .concat()
            };
            assert!(
                bayer.pack_row(&row, &mut out[1..]).is_err()
                    && floyd.pack_row(&row, &mut out[1..]).is_err()
            );
            bayer.pack_row(&row, &mut out).unwrap();
            assert_eq!(out, stored(&ordered));
            floyd.pack_row(&row, &mut out).unwrap();
            assert_eq!(out, stored(&diffused));
        }
    }
    test::<Mono, _>(|point| Gray8::new((2 * point.x + point.y) as u8));
    test::<Gray2, _>(|point| Gray8::new((2 * point.x + point.y) as u8));
    test::<TriColor, _>(gradient);
    test::<QuadColor, _>(gradient);
    test::<AcepColor, _>(gradient);
}

#[test]
fn rows_that_are_taken_in_part_give_the_same_pixels() {
    let (row, mut carries) = ([Gray8::new(127); 64], [[Carry::ZERO; 64]; 2]);
    let [mut whole, mut clipped] =
        carries.each_mut().map(|carries| DiffusedRows::<Mono>::new(carries));
    for y in 0..200 {
        let all: Vec<_> = whole.next_row(&row).unwrap().collect();
        assert!(clipped.next_row(&row).unwrap().take(y % 9).eq(all.into_iter().take(y % 9)));
    }
}
