//! Our own text and lines against embedded-graphics' output, with seeded random input.

use embedded_graphics::image::ImageRaw;
use embedded_graphics::mono_font::mapping::StrGlyphMapping;
use embedded_graphics::mono_font::*;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle};
use embedded_graphics::text::{
    Alignment, Baseline, DecorationColor, LineHeight, Text, TextStyleBuilder,
};
use epaper::chip::Ssd1680;
use epaper::panels::Descriptor;
use epaper::{
    Bands, Color, Frame, GlyphCache, Gray2, Mono, Panel, Refresh, SpectraColor, TriColor,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::common::*;

/// Small, so that much is clipped, and no multiple of 8 wide.
#[derive(Clone, Copy, Default)]
struct Small;

impl Panel for Small {
    type Chip = Ssd1680;
    type Color = Mono;
    const DESCRIPTOR: Descriptor<Ssd1680> = Descriptor::new("SMALL", 77, 61);
}

impl epaper::panels::HasPartial for Small {
    const PARTIAL: epaper::panels::Drive<'static, Ssd1680> = epaper::panels::Drive::stored();
}

static NOISE: [u8; 14 * 41] = {
    let (mut bytes, mut index) = ([0; 14 * 41], 0);
    while index < bytes.len() {
        bytes[index] = ((index as u32).wrapping_mul(0x9e37_79b9) >> 13) as u8;
        index += 1;
    }
    bytes
};

/// Three glyphs of 35x41 with spacing. Any other character is mapped to one that its image lacks.
const LARGE: MonoFont = MonoFont {
    image: ImageRaw::new(&NOISE, 105),
    character_size: Size::new(35, 41),
    character_spacing: 3,
    glyph_mapping: &StrGlyphMapping::new("aé😀", 9),
    ..ascii::FONT_10X20
};

const FONTS: [&MonoFont; 6] = [
    &ascii::FONT_4X6,
    &ascii::FONT_6X10,
    &iso_8859_5::FONT_8X13_BOLD,
    &iso_8859_1::FONT_10X20,
    &MonoFont { character_spacing: 9, ..jis_x0201::FONT_7X14 },
    &LARGE,
];

#[derive(Clone, Debug)]
struct Label {
    text: String,
    at: (i32, i32),
    font: usize,
    /// Of the text, its background, the underline and the strikethrough. Four is none.
    colors: [usize; 4],
    layout: usize,
}

fn labels() -> impl Strategy<Value = Vec<Label>> {
    let label = (
        "[aagWé😀Жｱ_ \n\r]{0,9}",
        (-40..90, -30..90),
        0..6usize,
        [0..5usize, 0..7, 0..16, 0..16],
        0..12usize,
    );
    vec(
        label.prop_map(|(text, at, font, colors, layout)| Label { text, at, font, colors, layout }),
        1..5,
    )
}

fn text<C: Color>(label: &Label, palette: [C; 4]) -> Text<'_, MonoTextStyle<'static, C>> {
    let [ink, paper, under, through] = label.colors.map(|index| palette.get(index).copied());
    let mut style = MonoTextStyleBuilder::new().font(FONTS[label.font]).build();
    (style.text_color, style.background_color) = (ink, paper);
    style.underline_color = under.map_or(DecorationColor::None, |_| DecorationColor::TextColor);
    style.strikethrough_color = through.map_or(DecorationColor::None, DecorationColor::Custom);
    let layout = TextStyleBuilder::new()
        .alignment([Alignment::Left, Alignment::Center, Alignment::Right][label.layout % 3])
        .baseline(
            [Baseline::Top, Baseline::Bottom, Baseline::Middle, Baseline::Alphabetic]
                [label.layout / 3],
        );
    Text::with_text_style(&label.text, label.at.into(), style, layout.build())
}

type Ends = ((i32, i32), (i32, i32));

fn lines() -> impl Strategy<Value = Vec<Ends>> {
    let coordinate = || prop_oneof![4 => -20..100, 2 => 30..34, 1 => -900..900];
    vec(((coordinate(), coordinate()), (coordinate(), coordinate())), 0..4)
}

/// Draws in our own ways, and gives the next positions.
macro_rules! draw_ours {
    ($target:expr, $labels:expr, $lines:expr, $palette:expr, $cache:expr) => {{
        for (&(start, end), color) in $lines.iter().zip($palette.into_iter().rev()) {
            $target.draw_line(start.into(), end.into(), color);
        }
        $labels
            .iter()
            .map(|label| $target.draw_text(&text(label, $palette), $cache))
            .collect::<Vec<_>>()
    }};
}

fn draw_theirs<C: Color>(
    frame: &mut Frame<'_, Small, C>,
    labels: &[Label],
    lines: &[Ends],
    palette: [C; 4],
) -> Vec<Point> {
    for (&(start, end), color) in lines.iter().zip(palette.into_iter().rev()) {
        Line::new(start.into(), end.into())
            .into_styled(PrimitiveStyle::with_stroke(color, 1))
            .draw(frame)
            .unwrap();
    }
    labels.iter().map(|label| text(label, palette).draw(frame).unwrap()).collect()
}

fn assert_same<C: Color, const N: usize>(labels: &[Label], lines: &[Ends], palette: [C; 4]) {
    let mut cache = GlyphCache::<N>::new();
    for rotation in ROTATIONS {
        let mut storage = [(); 2].map(|()| vec![0; Frame::<Small, C>::LEN]);
        let [mut ours, mut theirs] = storage.each_mut().map(|bytes| {
            let mut frame = Frame::<Small, C>::new(bytes).unwrap().with_rotation(rotation);
            epaper::draw_test_card(&mut frame).unwrap();
            frame
        });
        let next = draw_ours!(ours, labels, lines, palette, &mut cache);
        assert_eq!(next, draw_theirs(&mut theirs, labels, lines, palette));
        assert!(ours.as_bytes() == theirs.as_bytes(), "{rotation:?}");
    }
}

const MONO: [Mono; 4] = [Mono::Black, Mono::White, Mono::Black, Mono::Black];

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn frames_get_the_same_pixels_with_any_cache(labels in labels(), lines in lines()) {
        assert_same::<_, 4096>(&labels, &lines, MONO);
        assert_same::<_, 50>(&labels, &lines, [TriColor::Red, TriColor::White, TriColor::Black, TriColor::Red]);
        assert_same::<_, 500>(&labels, &lines, [0, 1, 2, 3].map(Gray2::new));
        assert_same::<_, 0>(&labels, &lines, [SpectraColor::Red, SpectraColor::Blue, SpectraColor::Black, SpectraColor::Green]);
    }

    #[test]
    fn bands_and_updates_leave_the_same_glass(labels in labels(), lines in lines(), turn in 0..4usize, rows in 1..9usize) {
        let [mut ours, mut theirs] = [(); 2].map(|()| frame::<Small, Mono>().with_rotation(ROTATIONS[turn]));
        let (sim, mut cache): (_, GlyphCache) = (simulator::<Small>(), GlyphCache::new());
        let mut epd = sim.epd();
        epd.show(&ours).unwrap();
        assert_eq!(draw_ours!(ours, labels, lines, MONO, &mut cache), draw_theirs(&mut theirs, &labels, &lines, MONO));
        assert_ne!(epd.update(&ours).unwrap(), Refresh::Full);
        assert_shows(&sim, &theirs);

        let mut buffer = vec![0; rows * Bands::<Small>::ROW_LEN];
        let bands = epd.bands(&mut buffer, |band| drop(draw_ours!(band, labels, lines, MONO, &mut cache))).unwrap();
        let mut bands = bands.with_rotation(ROTATIONS[turn]).with_window(rectangle(19, 21, 30, 20));
        epd.update(&mut bands).unwrap();
        assert_shows(&sim, &theirs);
        epd.show(bands).unwrap();
        assert_shows(&sim, &theirs);
    }
}

#[test]
fn the_farthest_coordinates_are_clipped() {
    let (mut picture, mut cache) = (frame::<Small, Mono>(), GlyphCache::<64>::new());
    for far in [i32::MIN, i32::MAX, -(1 << 30), 1 << 30] {
        let style = MonoTextStyle::new(&ascii::FONT_6X10, Mono::Black);
        picture.draw_text(&Text::new("far\naway", Point::new(far, far), style), &mut cache);
        picture.draw_line(Point::new(far, i32::MIN), Point::new(far, i32::MAX), Mono::Black);
    }
    picture.draw_line(Point::new(i32::MIN, i32::MIN), Point::new(i32::MAX, i32::MAX), Mono::Black);
    let is_black = |point| picture.pixel(point) == Some(Mono::Black);
    assert!(picture.bounding_box().points().all(|point| is_black(point) == (point.x == point.y)));
}

#[test]
fn text_whose_layout_would_overflow_is_left_out() {
    let wide = MonoFont { character_spacing: 1 << 20, ..ascii::FONT_6X10 };
    let (mut picture, mut cache) = (frame::<Small, Mono>(), GlyphCache::<64>::new());
    for (font, line_height, unit) in [
        (&ascii::FONT_6X10, LineHeight::Pixels(65_535), "x\n"),
        (&ascii::FONT_6X10, LineHeight::Percent(u32::MAX), "x\n"),
        (&wide, LineHeight::Percent(100), "x"),
    ] {
        let (letters, start) = (unit.repeat(40_000), Point::new(9, 9));
        let layout = TextStyleBuilder::new().line_height(line_height).build();
        let text =
            Text::with_text_style(&letters, start, MonoTextStyle::new(font, Mono::Black), layout);
        assert_eq!(picture.draw_text(&text, &mut cache), start);
    }
    assert!(picture.as_bytes() == frame::<Small, Mono>().as_bytes());
}
