//! Frames against a plain pixel-by-pixel model, with seeded random drawing.

use std::cell::Cell;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::chip::{Ssd1680, Uc8159};
use epaper::panels::*;
use epaper::{
    Bands, Bitmap, CodeFrame, Color, Frame, Gray2, InputError, Mono, PixelCode, Refresh, Rotation,
    TriColor, TriYellow,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::common::*;

/// Small, so that random shapes often meet its edges, and no multiple of 8 wide.
#[derive(Clone, Copy, Default)]
struct Odd;

impl Panel for Odd {
    type Chip = Ssd1680;
    type Color = Mono;
    const DESCRIPTOR: Descriptor<Ssd1680> =
        Descriptor::new("ODD", 61, 45).with_partial_limit(u16::MAX);
}

impl HasPartial for Odd {
    const PARTIAL: Drive<'static, Ssd1680> = Drive::stored();
}

#[derive(Clone, Copy, Default)]
struct Coded;

impl Panel for Coded {
    type Chip = Uc8159;
    type Color = TriColor;
    const DESCRIPTOR: Descriptor<Uc8159> = Descriptor::new("CODED", 56, 37);
}

/// Colours are indexes into a palette.
#[derive(Clone, Debug)]
enum Action {
    Rotate(Rotation),
    Pixels(Vec<(Point, u8)>),
    Solid(Rectangle, u8),
    /// The colours repeat, and end after the count.
    Contiguous(Rectangle, Vec<u8>, usize),
    Blit(Rectangle, Vec<u8>, u8, Option<u8>),
}

fn coordinate() -> impl Strategy<Value = i32> {
    prop_oneof![12 => -30..70, 1 => prop::sample::select(vec![i32::MIN, i32::MIN + 1, i32::MAX - 1, i32::MAX])]
}

fn point() -> impl Strategy<Value = Point> {
    (coordinate(), coordinate()).prop_map(Point::from)
}

fn area(length: impl Strategy<Value = u32> + Clone) -> impl Strategy<Value = Rectangle> {
    (point(), length.clone(), length)
        .prop_map(|(corner, width, height)| Rectangle::new(corner, Size::new(width, height)))
}

fn actions() -> impl Strategy<Value = Vec<Action>> {
    let (byte, short) = (any::<u8>(), prop_oneof![0..12u32, 0..100u32]);
    let huge = prop_oneof![4 => 0..100u32, 1 => Just(u32::MAX), 1 => (1u32 << 31)..(1 << 31) + 50];
    let action = prop_oneof![
        prop::sample::select(ROTATIONS.to_vec()).prop_map(Action::Rotate),
        vec((point(), byte), 0..12).prop_map(Action::Pixels),
        (area(huge), byte).prop_map(|(area, color)| Action::Solid(area, color)),
        (area(short.clone()), vec(byte, 1..99), prop_oneof![Just(10_000), 0..900usize])
            .prop_map(|(area, colors, count)| Action::Contiguous(area, colors, count)),
        (area(short), vec(byte, 1..99), byte, any::<Option<u8>>())
            .prop_map(|(area, bits, set, clear)| Action::Blit(area, bits, set, clear)),
    ];
    vec(action, 1..8)
}

fn bitmap_bytes(area: Rectangle, bits: &[u8]) -> Vec<u8> {
    bits.iter()
        .copied()
        .cycle()
        .take((area.size.width.div_ceil(8) * area.size.height) as usize)
        .collect()
}

/// Carries an action out on a frame or a band.
macro_rules! perform {
    ($target:expr, $action:expr, $palette:expr) => {{
        let color = |index: u8| $palette[usize::from(index) % $palette.len()];
        match $action {
            Action::Rotate(_) => {}
            Action::Pixels(pixels) => $target
                .draw_iter(pixels.iter().map(|&(point, index)| Pixel(point, color(index))))
                .unwrap(),
            Action::Solid(area, index) => $target.fill_solid(area, color(*index)).unwrap(),
            Action::Contiguous(area, colors, count) => $target
                .fill_contiguous(
                    area,
                    colors.iter().cycle().take(*count).map(|&index| color(index)),
                )
                .unwrap(),
            Action::Blit(area, bits, set, clear) => $target.blit(
                &Bitmap::new(&bitmap_bytes(*area, bits), area.size).unwrap(),
                area.top_left,
                color(*set),
                clear.map(color),
            ),
        }
    }};
}

/// The colour index that an action gives the pixel at `x`, `y`, if any.
fn model(action: &Action, x: i64, y: i64) -> Option<u8> {
    let within = |area: &Rectangle| {
        let (column, row) = (x - i64::from(area.top_left.x), y - i64::from(area.top_left.y));
        let inside = (0..area.size.width.into()).contains(&column)
            && (0..area.size.height.into()).contains(&row);
        inside.then_some((column as usize, row as usize, area.size.width as usize))
    };
    match action {
        Action::Rotate(_) => None,
        Action::Pixels(pixels) => pixels
            .iter()
            .rfind(|(point, _)| (point.x.into(), point.y.into()) == (x, y))
            .map(|pixel| pixel.1),
        Action::Solid(area, index) => within(area).map(|_| *index),
        Action::Contiguous(area, colors, count) => {
            let index = within(area).map(|(column, row, width)| row * width + column)?;
            (index < *count).then(|| colors[index % colors.len()])
        }
        Action::Blit(area, bits, set, clear) => {
            let (column, row, width) = within(area)?;
            let byte = bits[(row * width.div_ceil(8) + column / 8) % bits.len()];
            if byte & (0x80 >> (column % 8)) != 0 { Some(*set) } else { *clear }
        }
    }
}

/// `palette` starts with white, and gives each colour's bits in each plane as `docs/formats.md` does.
fn assert_matches_model<P: Panel, C: Color>(
    actions: &[Action],
    palette: &[(C, &[u8])],
    depth: usize,
) {
    let (width, height) = (i64::from(P::DESCRIPTOR.width()), i64::from(P::DESCRIPTOR.height()));
    let colors: Vec<_> = palette.iter().map(|entry| entry.0).collect();
    let mut buffer = vec![0x5a; Frame::<P, C>::LEN];
    let mut frame = Frame::<P, C>::new(&mut buffer).unwrap();
    let padded_width = (width + 7) / 8 * 8;
    let mut glass = vec![0; (padded_width * height) as usize];
    for action in actions {
        if let Action::Rotate(rotation) = action {
            frame.set_rotation(*rotation);
        }
        perform!(frame, action, colors);
        for (column, row) in (0..height).flat_map(|row| (0..width).map(move |column| (column, row)))
        {
            let (x, y) = match frame.rotation() {
                Rotation::Deg0 => (column, row),
                Rotation::Deg90 => (row, width - 1 - column),
                Rotation::Deg180 => (width - 1 - column, height - 1 - row),
                Rotation::Deg270 => (height - 1 - row, column),
            };
            let pixel = &mut glass[(row * padded_width + column) as usize];
            *pixel = model(action, x, y).map_or(*pixel, |index| usize::from(index) % palette.len());
            assert_eq!(
                frame.pixel(Point::new(x as i32, y as i32)),
                Some(colors[*pixel]),
                "at {x}, {y}"
            );
        }
    }
    let pack = |plane: usize| {
        glass.chunks(8 / depth).map(move |pixels| {
            pixels.iter().fold(0, |byte, &pixel| (byte << depth) | palette[pixel].1[plane])
        })
    };
    assert_eq!(frame.as_bytes(), (0..palette[0].1.len()).flat_map(pack).collect::<Vec<_>>());
}

const MONO: [Mono; 2] = [Mono::White, Mono::Black];

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn black_and_white_matches_the_model(actions in actions()) {
        assert_matches_model::<Odd, _>(&actions, &[(Mono::White, &[1]), (Mono::Black, &[0])], 1);
    }

    #[test]
    fn three_colours_match_the_model(actions in actions()) {
        assert_matches_model::<Odd, _>(&actions, &[(TriColor::White, &[1, 0]), (TriColor::Black, &[0, 0]), (TriColor::Red, &[1, 1])], 1);
    }

    #[test]
    fn grays_match_the_model(actions in actions()) {
        let gray = Gray2::new;
        assert_matches_model::<Odd, _>(&actions, &[(gray(3), &[1, 1]), (gray(2), &[0, 1]), (gray(1), &[1, 0]), (gray(0), &[0, 0])], 1);
    }

    #[test]
    fn pixel_codes_match_the_model(actions in actions()) {
        use PixelCode::*;
        let palette: [(_, &[u8]); 8] = [(White, &[3]), (Black, &[0]), (Gray1, &[1]), (Gray2, &[2]), (Red0, &[4]), (Red1, &[5]), (Red2, &[6]), (Red3, &[7])];
        assert_matches_model::<Coded, _>(&actions, &palette, 4);
    }

    #[test]
    fn colours_of_two_and_four_bits_match_the_model(actions in actions()) {
        use epaper::{QuadColor as Quad, SpectraColor as Spectra};
        let palette: [(_, &[u8]); 4] = [(Quad::White, &[1]), (Quad::Black, &[0]), (Quad::Yellow, &[2]), (Quad::Red, &[3])];
        assert_matches_model::<Odd, _>(&actions, &palette, 2);
        let palette: [(_, &[u8]); 4] = [(Spectra::White, &[1]), (Spectra::Black, &[0]), (Spectra::Blue, &[5]), (Spectra::Green, &[6])];
        assert_matches_model::<Odd, _>(&actions, &palette, 4);
    }

    #[test]
    fn change_tracking_misses_nothing(actions in actions()) {
        let (sim, mut picture) = (simulator::<Odd>(), frame::<Odd, Mono>());
        let mut epd = sim.epd();
        epd.show(&picture).unwrap();
        for pair in actions.chunks(2) {
            for action in pair {
                if let Action::Rotate(rotation) = action {
                    picture.set_rotation(*rotation);
                }
                perform!(picture, action, MONO);
            }
            assert_ne!(epd.update(&picture), Ok(Refresh::Full));
            assert_shows(&sim, &picture);
        }
    }

    #[test]
    fn bands_match_a_frame(actions in actions(), rotation in 0..4usize, rows in 1..9usize) {
        let palette = [TriColor::White, TriColor::Black, TriColor::Red];
        let (sim, mut picture) = (simulator::<Coded>(), frame().with_rotation(ROTATIONS[rotation]));
        actions.iter().for_each(|action| perform!(picture, action, palette));
        let mut buffer = vec![0; rows * Bands::<Coded>::ROW_LEN];
        let bands = Bands::new(&mut buffer, |band| {
            actions.iter().for_each(|action| perform!(band, action, palette));
            Ok(())
        });
        sim.epd().show(bands.unwrap().with_rotation(ROTATIONS[rotation])).unwrap();
        assert_shows(&sim, &picture);
    }
}

#[test]
fn rows_wider_than_a_batch_are_filled() {
    for rotation in ROTATIONS {
        let mut picture = frame::<Gdem133z91, _>().with_rotation(rotation);
        let area = rectangle(3, 5, 673, 3);
        let color = |point: Point| {
            [TriColor::White, TriColor::Black, TriColor::Red]
                [((point.x * point.x + point.y) % 7 % 3) as usize]
        };
        picture.fill_contiguous(&area, area.points().map(color)).unwrap();
        assert!(area.points().all(|point| picture.pixel(point) == Some(color(point))));
    }
}

#[test]
fn colours_off_the_screen_are_skipped_and_not_read() {
    struct Endless<'a>(&'a Cell<u64>);
    impl Iterator for Endless<'_> {
        type Item = Mono;
        fn next(&mut self) -> Option<Mono> {
            self.0.set(self.0.get() + 1);
            Some(Mono::Black)
        }
        fn nth(&mut self, _: usize) -> Option<Mono> {
            self.next()
        }
    }
    let (mut picture, reads) = (frame::<Odd, Mono>(), Cell::new(0));
    picture
        .fill_contiguous(&rectangle(i32::MIN, i32::MIN, u32::MAX, u32::MAX), Endless(&reads))
        .unwrap();
    assert_eq!(reads.get(), 61 * 45 + 45);
    assert!(picture.bounding_box().points().all(|point| picture.pixel(point) == Some(Mono::Black)));
}

#[test]
fn lengths_round_each_row_up() {
    assert_eq!(Frame::<Depg0213Bn>::LEN, 16 * 250);
    assert_eq!(Frame::<Gdey0213z98>::LEN, 2 * 16 * 250);
    assert_eq!(Frame::<Depg1330Bns770f0>::LEN, 81_600);
    assert_eq!(Frame::<Depg0750Rhu590f1>::LEN, 61_440);
    assert_eq!(CodeFrame::<Depg0750Rhu590f1>::LEN, 122_880);
}

#[test]
fn a_buffer_of_the_wrong_length_is_refused_with_both_lengths_and_left_alone() {
    for len in [0, 3999, 4001] {
        let mut buffer = vec![0x5a; len];
        let error = Frame::<Depg0213Bn>::new(&mut buffer).unwrap_err();
        assert!(
            matches!(error, InputError::WrongLength { expected: 4000, actual, .. } if actual == len)
        );
        assert_eq!(error.to_string(), format!("the buffer's length is {len} but must be 4000"));
        assert!(buffer.iter().all(|&byte| byte == 0x5a));
    }
    assert!(Bitmap::new(&[0; 3], Size::new(9, 2)).is_err());
    assert!(Bitmap::new(&[0; 3], Size::new(u32::MAX, u32::MAX)).is_err());
}

#[test]
fn a_new_frame_is_white() {
    fn test<C: Color>(panel: AnyPanel) {
        let picture: AnyFrame<C> = frame_for(panel);
        assert!(
            picture
                .bounding_box()
                .points()
                .all(|point| picture.pixel(point).map(Into::into) == Some(Rgb888::WHITE))
        );
        assert_eq!(picture.pixel(Point::new(-1, 0)), None);
    }
    for_panels!(test);
}

#[test]
fn on_is_ink_and_images_draw_with_or_without_an_adapter() {
    let mut picture = frame::<Odd, Mono>();
    Image::new(&ImageRaw::<Mono>::new(&[0b1000_0000], 8), Point::zero())
        .draw(&mut picture)
        .unwrap();
    Image::new(&ImageRaw::<BinaryColor>::new(&[0b0100_0000], 8), Point::new(8, 0))
        .draw(&mut picture.color_converted())
        .unwrap();
    assert_eq!(picture.as_bytes()[..2], [0b0111_1111, 0b1011_1111]);

    let mut picture = frame::<Odd, TriColor>();
    Image::new(&ImageRaw::<TriColor>::new(&[0b0001_1011], 4), Point::zero())
        .draw(&mut picture)
        .unwrap();
    use TriColor::*;
    assert_eq!(
        [0, 1, 2, 3].map(|x| picture.pixel(Point::new(x, 0)).unwrap()),
        [White, Black, Red, Red]
    );
}

#[test]
fn colours_convert_to_and_from_rgb() {
    for (color, rgb) in [
        (TriColor::White, Rgb888::WHITE),
        (TriColor::Black, Rgb888::BLACK),
        (TriColor::Red, Rgb888::RED),
    ] {
        assert_eq!((Rgb888::from(color), TriColor::from(rgb)), (rgb, color));
        assert_eq!(Rgb888::from(PixelCode::from(rgb)), rgb);
    }
    assert_eq!(TriColor::from(Rgb888::new(200, 30, 40)), TriColor::Red);
    assert_eq!(TriColor::from(Rgb888::YELLOW), TriColor::White);
    assert_eq!(TriColor::from(Rgb888::BLUE), TriColor::Black);
    for level in 0..=255 {
        let (gray, expected) =
            (Rgb888::new(level, level, level), if level < 128 { Mono::Black } else { Mono::White });
        assert_eq!((Mono::from(gray), TriColor::from(gray)), (expected, expected.into()));
    }
}

#[test]
fn the_third_ink_is_black_on_a_black_and_white_panel() {
    let expected = [Mono::White, Mono::Black, Mono::Black];
    assert_eq!([TriColor::White, TriColor::Black, TriColor::Red].map(Mono::from), expected);
    assert_eq!([TriYellow::White, TriYellow::Black, TriYellow::Yellow].map(Mono::from), expected);
}

#[test]
fn frames_and_drivers_can_move_between_threads() {
    fn assert_send_and_sync(_: &(impl Send + Sync)) {}
    fn assert_send(_: impl Send) {}
    let (picture, mut epd) = (frame::<Odd, Mono>(), simulator::<Odd>().async_epd());
    assert_send_and_sync(&picture);
    assert_send_and_sync(&epd);
    assert_send(epd.update(&picture));
    assert!(size_of::<Frame<Odd>>() <= 88 + 256);
    // The limit of 96 bytes is for 32 bits. The driver holds one pointer and is aligned to it, and
    // the feature `sim` adds another.
    assert!(size_of::<epaper::Epd<(), (), (), (), (), Odd>>() <= 96 + 2 * size_of::<usize>());
}
