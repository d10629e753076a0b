//! The waveform builders and the built-in waveforms, against vendors' bytes and the sheets.

use std::time::Duration;

use epaper::TriColor::{self, Red as RedInk};
use epaper::chip::*;
use epaper::command::{FrameRate, Supply};
use epaper::mode::{Custom, Fast};
use epaper::panels::*;
use epaper::sim::Simulator;
use epaper::waveform::Level::{AllGatesOn, Black, Floating, Red, RedLow, Rest, White};
use epaper::waveform::Table::*;
use epaper::waveform::{Phase, Table, Waveform, solomon, uc82xx, uc8159};
use epaper::{Gray2, InputError, PixelCode};

use crate::common::*;

type Outcome = Result<(), InputError>;

/// Tables `20` to `24` of Elecrow's CrowPanel 4.2" example.
const ELECROW_FAST: [&str; 5] = [
    "01 14 0a 14 00 01 01 00*35",
    "01 54 0a 94 00 01 01 00*35",
    "01 54 0a 94 00 01 01 00*35",
    "01 94 0a 54 00 01 01 00*35",
    "01 94 0a 54 00 01 01 00*35",
];
/// Pimoroni's red Inky wHAT.
const INKY: &str = "48 a0 10 10 13 00 00 48 a0 80 00 03 00*9 48 a5 00 bb 00*10
    40 0c 20 0c 06 10 08 04 04 06 04 08 08 10 10 02 02 02 40 20 02*5 00*10";
/// Waveshare's 13.3" (K).
const WAVESHARE_PARTIAL: &str =
    "15 00*9 2a 88 00*8 15 44 00*9 08 00*19 01 01 01 00 0a 00 05 00*40 01 01 22*5";
/// Waveshare's 2.9" V2, up to its frame-rate codes.
const WAVESHARE_GRAY: &str = "00 60 00*10 20 60 10 00*9 28 60 14 00*9 2a 60 15 00*10 90 00*11
    02 00 05 14 00 00 1e 1e 00 00 00 00 01 00 02 00 05 14 00*65";

/// The frames towards black and towards red.
fn balance<C: Chip>(bytes: &[u8], table: Table) -> Option<(i32, i32)> {
    let balance = Waveform::<C>::from_bytes(bytes).unwrap().balance(table)?;
    assert_eq!(balance.is_zero(), (balance.black_frames, balance.red_frames) == (0, 0));
    Some((balance.black_frames, balance.red_frames))
}

fn frames<C: Chip>(bytes: &[u8]) -> u32 {
    Waveform::<C>::from_bytes(bytes).unwrap().frames()
}

#[track_caller]
fn assert_all_refused<T>(results: &[Result<T, InputError>]) {
    for (index, result) in results.iter().enumerate() {
        assert!(result.is_err(), "case {index} is accepted");
    }
}

#[track_caller]
fn assert_registers<P: Panel>(sim: &Simulator<P>, expected: &[(u8, &str)]) {
    for &(opcode, bytes) in expected {
        assert_eq!(register(sim, opcode), Some(hex(bytes)), "{opcode:02x}");
    }
    assert_eq!(sim.violations(), []);
}

fn after_update<P: TestPanel + HasPartial>() -> Simulator<P> {
    let (sim, mut picture) = (simulator::<P>(), test_card::<P>());
    let mut epd = sim.epd();
    epd.show(&picture).unwrap();
    flip(&mut picture, rectangle(24, 5, 16, 3));
    epd.update(&picture).unwrap();
    sim
}

#[test]
fn the_uc82xx_builder_gives_elecrows_tables() -> Outcome {
    use uc82xx::{Builder, Group};
    let phases = |first, last| [Phase::new(first, 20), Phase::rest(10), Phase::new(last, 20)];
    let bytes = Builder::black_and_white()
        .table(Vcom, &[Group::new(&phases(Rest, Rest))])
        .table(WhiteToWhite, &[Group::new(&phases(Black, White))])
        .table(BlackToWhite, &[Group::new(&phases(Black, White))])
        .table(WhiteToBlack, &[Group::new(&phases(White, Black))])
        .raw_table(BlackToBlack, &hex("01 94 0a 54 00 01 01"))
        .build()?;
    assert_eq!(bytes[..], hex(&ELECROW_FAST.join(" ")));
    assert_eq!(frames::<Uc8276>(&bytes), 50);
    assert_eq!(balance::<Uc8276>(&bytes, WhiteToBlack), Some((0, 0)));
    assert_eq!(balance::<Uc8276>(&bytes, Color(RedInk)), None);
    Ok(())
}

#[test]
fn three_colour_uc82xx_tables_reach_their_registers_and_count_their_repeats() -> Outcome {
    use uc82xx::{Builder, Group};
    let red = [Phase::black(1), Phase::white(2), Phase::red(63), Phase::rest(4)];
    let bytes = Builder::three_color()
        .table(Vcom, &[Group::new(&[Phase::new(Floating, 9), Phase::white(5)])])
        .table(Color(RedInk), &[Group::new(&red).halves(3, 2).times(4)])
        .table(Color(TriColor::White), &[Group::new(&[Phase::white(7)]); 8])
        .table(Color(TriColor::Black), &[Group::new(&[Phase::black(30)])])
        .build()?;
    // Four times (3 x 3 + 2 x 67) frames.
    assert_eq!(frames::<Uc8253>(&bytes), 572);
    assert_eq!(balance::<Uc8253>(&bytes, Color(RedInk)), Some((-12, 504)));
    assert_eq!(balance::<Uc8253>(&bytes, Color(TriColor::White)), Some((-56, 0)));
    assert_eq!(balance::<Uc8253>(&bytes, Vcom), Some((-5, 0)));
    assert_eq!(balance::<Uc8253>(&bytes, WhiteToWhite), None);

    let sim = simulator::<Gdeq042z21>();
    let supply = Supply::new().with_vcom(epaper::command::Vcom::from_millivolts(-600)?);
    let mode = Custom::full(Waveform::from_bytes(&bytes)?.with_supply(supply))?;
    sim.epd().show_with(mode, &test_card()).unwrap();
    assert_registers(
        &sim,
        &[
            (0x20, "01 c9 85 00 00 01 00 00*49"),
            (0x22, "04 41 82 ff 04 03 02 00*49"),
            (0x23, &"01 87 00 00 00 01 00 ".repeat(8)),
            (0x24, "01 5e 00 00 00 01 00 00*49"),
        ],
    );
    Ok(())
}

#[test]
fn an_empty_group_or_state_ends_a_vendors_table() {
    for empty in ["00 94 00 00 00 01 01", "01 00 00 00 00 01 01"] {
        let table = format!("01 54 00 00 00 01 00 {empty} 01 94 00 00 00 01 00 00*21");
        let bytes = hex(&format!("00*42 {table} 00*126"));
        assert_eq!(frames::<Uc8276>(&bytes), 20);
        assert_eq!(balance::<Uc8276>(&bytes, WhiteToWhite), Some((20, 0)));

        let sim = simulator::<Depg0420Bnu276f14>();
        let steps = format!("00 3f 0d; 21 {table}; 10 ff*15000; 13 ff*15000; 04; wait; 12; wait");
        sim.replay(&trace(&steps));
        assert_eq!(sim.glass().to_rgb_bytes()[..3], [0; 3], "the white phase was not played");
    }
    let bytes = hex("00*220 01 10 00*3 14 00*7 01 00*12 01 20 00*3 14 00*7 00*2241");
    assert_eq!(frames::<Uc8159>(&bytes), 20);
    assert_eq!(balance::<Uc8159>(&bytes, Code(epaper::PixelCode::Black)), Some((20, 0)));
}

#[test]
fn the_builders_leave_out_an_empty_group_so_that_the_rest_plays() -> Outcome {
    let phases = [[Phase::black(20)], [Phase::rest(0)], [Phase::white(20)]];
    let groups = phases.each_ref().map(|phases| uc82xx::Group::new(phases));
    let bytes = uc82xx::Builder::black_and_white().table(WhiteToWhite, &groups).build()?;
    assert_eq!(bytes[42..84], hex("01 54 00 00 00 01 00 01 94 00 00 00 01 00 00*28"));

    let states = phases.each_ref().map(|phases| uc8159::State::new(phases));
    let bytes = uc8159::Builder::new().table(Code(epaper::PixelCode::Black), &states).build()?;
    assert_eq!(bytes[220..480], hex("01 10 00*3 14 00*7 01 20 00*3 14 00*7 00*234"));
    Ok(())
}

#[test]
fn a_uc82xx_half_with_a_count_of_zero_is_skipped() {
    let bytes = hex("00*42 01 54 00 8a 00 00 02 00*161");
    assert_eq!(frames::<Uc8276>(&bytes), 20);
    assert_eq!(balance::<Uc8276>(&bytes, WhiteToWhite), Some((-20, 0)));
}

#[test]
fn the_uc82xx_builder_takes_its_limits_and_refuses_the_rest() -> Outcome {
    use uc82xx::{Builder, Group};
    let one = |table, group| Builder::black_and_white().table(table, &[group]).build();
    let longest = Group::new(const { &[Phase::black(63); 4] }).halves(255, 255).times(255);
    let bytes = Builder::black_and_white().table(BlackToBlack, &[longest; 6]).build()?;
    assert_eq!(bytes[168..], hex(&"ff 7f 7f 7f 7f ff ff ".repeat(6)));
    assert_eq!(frames::<Uc8276>(&bytes), 6 * 255 * 255 * 4 * 63);
    assert_all_refused(&[
        one(Vcom, Group::new(&[Phase::rest(64)])),
        one(Vcom, Group::new(&[Phase::rest(256)])),
        one(Vcom, Group::new(&[Phase::rest(1); 5])),
        one(Vcom, longest.times(0)),
        one(Vcom, longest.times(256)),
        one(Vcom, longest.halves(0, 1)),
        one(Vcom, longest.halves(1, 0)),
        one(Vcom, longest.halves(256, 1)),
        one(Vcom, longest.halves(1, 256)),
        one(Vcom, Group::new(&[Phase::red(1)])),
        one(BlackToWhite, Group::new(&[Phase::new(Floating, 1)])),
        one(BlackToWhite, Group::new(&[Phase::new(RedLow, 1)])),
        one(BlackToWhite, Group::new(&[Phase::new(AllGatesOn, 1)])),
        one(Color(RedInk), longest),
        one(Gates, longest),
        Builder::black_and_white().table(Vcom, &[longest; 7]).build(),
        Builder::black_and_white().table(Vcom, &[longest; 7]).table(Vcom, &[longest]).build(),
        Builder::black_and_white().raw_table(Vcom, &[0; 41]).build(),
        Builder::black_and_white().raw_table(Vcom, &[0; 49]).build(),
    ]);
    assert_all_refused(&[
        Builder::three_color().table(Vcom, &[longest; 9]).build(),
        Builder::three_color().table(WhiteToWhite, &[longest]).build(),
        Builder::three_color().raw_table(Vcom, &[0; 63]).build(),
    ]);
    Ok(())
}

#[test]
fn a_table_that_is_set_again_keeps_nothing_of_the_first() -> Outcome {
    let bytes = uc82xx::Builder::black_and_white().raw_table(Vcom, &[1; 42]).table(Vcom, &[]);
    assert_eq!(bytes.build()?, [0; 210]);
    let bytes = uc8159::Builder::new().raw_table(Gates, &[1; 200]).table(Gates, &[]).build()?;
    assert_eq!(bytes[2300..], hex(&"00 ff 00*8 ".repeat(20)));
    Ok(())
}

#[test]
fn the_uc8159_builder_gives_the_sheets_examples() -> Outcome {
    use uc8159::{Builder, State};
    let phases = |levels: [_; 4], frames: [u16; 8]| -> [Phase; 8] {
        std::array::from_fn(|index| Phase::new(levels[index % 4], frames[index]))
    };
    let vcom = phases([Black, Rest, White, Rest], [2, 1, 3, 1, 4, 1, 5, 1]);
    let black = phases([Black, White, Red, RedLow], [1, 2, 3, 4, 5, 6, 5, 1]);
    let bytes = Builder::new()
        .table(Vcom, &[State::new(&vcom).times(8)])
        .table(Color(TriColor::Black), &[State::new(&black).times(4)])
        .build()?;
    let expected = "08 48 48 02 01 03 01 04 01 05 01 00*209
        04 12 34 12 34 01 02 03 04 05 06 05 01 00*247 00*1820";
    assert_eq!(bytes[..2300], hex(expected));
    // VCOM has 8 x 18 frames and black 4 x 27.
    assert_eq!(frames::<Uc8159>(&bytes), 144);
    assert_eq!(balance::<Uc8159>(&bytes, Vcom), Some((-16, 0)));
    assert_eq!(balance::<Uc8159>(&bytes, Code(PixelCode::Black)), Some((-8, 12)));
    assert_eq!(balance::<Uc8159>(&bytes, WhiteToWhite), None);
    Ok(())
}

#[test]
fn uc8159_tables_lie_in_the_order_of_their_opcodes() -> Outcome {
    use PixelCode as C;
    let codes = [C::Black, C::White, C::Gray1, C::Gray2, C::Red0, C::Red1, C::Red2, C::Red3];
    let inks = [(Color(TriColor::White), 1), (Color(RedInk), 4)];
    for (table, place) in codes.map(Code).into_iter().zip(0..).chain(inks) {
        let phases = [Phase::new(Floating, 9)];
        let bytes = uc8159::Builder::new().table(table, &[uc8159::State::new(&phases)]).build()?;
        let (before, after) = (220 + 260 * place, 254 + 260 * (7 - place));
        assert_eq!(bytes[..2300], hex(&format!("00*{before} 01 70 00 00 00 09 00*{after}")));
        assert_eq!(balance::<Uc8159>(&bytes, table), Some((0, 0)));
    }
    Ok(())
}

/// A clear bit in table `29` turns all gates on.
#[test]
fn unused_uc8159_gate_states_scan_normally() -> Outcome {
    use uc8159::{Builder, State};
    let (used, unused) = ("03 bf 04 05 00*6 ", "00 ff 00*8 ");
    assert_eq!(Builder::default().build()?[2300..], hex(&unused.repeat(20)));
    let phases = [Phase::rest(4), Phase::new(AllGatesOn, 5)];
    for builder in [
        Builder::new().table(Gates, &[State::new(&phases).times(3)]),
        Builder::new().raw_table(Gates, &hex(used)),
    ] {
        let bytes = builder.build()?;
        assert_eq!(bytes[2300..], hex(&(used.to_owned() + &unused.repeat(19))));
        assert_eq!(
            (frames::<Uc8159>(&bytes), balance::<Uc8159>(&bytes, Gates)),
            (27, Some((0, 0)))
        );
    }
    Ok(())
}

#[test]
fn the_uc8159_builder_takes_its_limits_and_refuses_the_rest() -> Outcome {
    use uc8159::{Builder, State};
    let one = |table, state| Builder::new().table(table, &[state]).build();
    let longest = State::new(const { &[Phase::new(Floating, 255); 8] }).times(255);
    let bytes = Builder::new().table(Vcom, &[longest; 20]).build()?;
    assert_eq!(bytes[..221], hex("ff*220 00"));
    assert_eq!(frames::<Uc8159>(&bytes), 20 * 255 * 8 * 255);
    assert_all_refused(&[
        one(Vcom, State::new(&[Phase::rest(256)])),
        one(Vcom, State::new(&[Phase::rest(1); 9])),
        one(Vcom, longest.times(0)),
        one(Vcom, longest.times(256)),
        one(Vcom, State::new(&[Phase::red(1)])),
        one(Vcom, State::new(&[Phase::new(RedLow, 1)])),
        one(Gates, State::new(&[Phase::black(1)])),
        one(Color(RedInk), State::new(&[Phase::new(AllGatesOn, 1)])),
        one(WhiteToBlack, longest),
        Builder::new().table(Vcom, &[longest; 21]).build(),
        Builder::new().raw_table(Vcom, &[0; 13]).build(),
        Builder::new().raw_table(Color(RedInk), &[0; 273]).build(),
        Builder::new().raw_table(Gates, &[0; 210]).build(),
    ]);
    Ok(())
}

#[test]
fn the_ssd1619a_builder_gives_inkys_table() -> Outcome {
    use solomon::{Builder, Group};
    // Inky leaves table 2 empty and puts red into table 3 alone.
    let [black, white, red] = [Color(TriColor::Black), Color(TriColor::White), WhiteToWhite];
    let shake = [Black, Rest, White];
    let bytes = Builder::ssd1619a()
        .group(
            Group::new([64, 12, 32, 12])
                .times(7)
                .levels(black, &shake)
                .levels(white, &shake)
                .levels(red, &shake),
        )
        .group(
            Group::new([16, 8, 4, 4])
                .times(7)
                .levels(black, &[White; 2])
                .levels(white, &[White; 2])
                .levels(red, &[White, White, Black, Black]),
        )
        .group(
            Group::new([4, 8, 8, 16])
                .times(17)
                .levels(black, &[Rest, Black])
                .levels(white, &[White]),
        )
        .group(
            Group::new([2, 2, 2, 64])
                .times(33)
                .levels(black, &[Rest, Black])
                .levels(red, &[White, Red, White, Red]),
        )
        .group(
            Group::new([2; 4])
                .times(3)
                .levels(black, &[Rest, Black, Rest, Red])
                .levels(white, &[Rest, Rest, Rest, Red]),
        )
        .build()?;
    assert_eq!(bytes[..], hex(INKY));
    assert_eq!(frames::<Ssd1619a>(&bytes), 7 * 120 + 7 * 32 + 17 * 36 + 33 * 70 + 3 * 8);
    assert_eq!(balance::<Ssd1619a>(&bytes, white), Some((7 * 32 - 7 * 24 - 17 * 4, 3 * 2)));
    assert_eq!(
        balance::<Ssd1619a>(&bytes, Color(RedInk)),
        Some((7 * 32 - 7 * 16 - 33 * 4, 33 * 66))
    );
    Ok(())
}

#[test]
fn a_solomon_red_table_serves_both_values_of_the_other_plane() -> Outcome {
    let group = solomon::Group::new([1, 0, 0, 0]).levels(Color(RedInk), &[Red]);
    let bytes = solomon::Builder::ssd1619a().group(group).build()?;
    assert_eq!(bytes[..], hex("00*14 c0 00*6 c0 00*13 01 00*34"));
    Ok(())
}

#[test]
fn the_ssd1677_builder_gives_waveshares_partial_table() -> Outcome {
    use solomon::{Builder, Group};
    let driving = Builder::ssd1677()
        .group(
            Group::new([0, 1, 1, 1])
                .levels(BlackToBlack, &[Rest, Black, Black, Black])
                .levels(BlackToWhite, &[Rest, White, White, White])
                .levels(WhiteToBlack, &[Rest, Black, Black, Black]),
        )
        .group(
            Group::new([10, 0, 5, 0])
                .levels(BlackToWhite, &[White, Rest, White])
                .levels(WhiteToBlack, &[Black, Rest, Black])
                .levels(WhiteToWhite, &[Rest, Rest, White]),
        );
    let padded = (2..9).fold(driving, |builder, _| builder.group(Group::new([0; 4])));
    let bytes = padded.group(Group::new([0, 0, 0, 1]).times(2)).build()?;
    assert_eq!(bytes[..], hex(WAVESHARE_PARTIAL));
    assert_eq!(frames::<Ssd1677>(&bytes), 20);
    let tables = [BlackToBlack, BlackToWhite, WhiteToBlack, WhiteToWhite, Vcom];
    assert_eq!(
        tables.map(|table| balance::<Ssd1677>(&bytes, table)),
        [3, -18, 18, -5, 0].map(|black| Some((black, 0)))
    );
    Ok(())
}

#[test]
fn the_ssd1680_builder_gives_waveshares_gray_table() -> Outcome {
    use solomon::{Builder, Group};
    let steps = |level| {
        Group::new([0, 2, 5, 20])
            .levels(LightGray, &[Rest, level])
            .levels(DarkGray, &[Rest, level, level])
            .levels(GrayBlack, &[Rest, level, level, level])
    };
    let grays = [GrayWhite, LightGray, DarkGray, GrayBlack];
    let shake = Group::new([30, 30, 0, 0]).times(2).rate_code(4).levels(Vcom, &[White, Black]);
    let shake = grays.into_iter().fold(shake, |group, table| group.levels(table, &[Black, White]));
    let driving = Builder::ssd1680().group(steps(White)).group(shake).group(steps(Black));
    let unused = [2, 2, 2, 2, 2, 2, 3, 3, 2].map(|code| Group::new([0; 4]).rate_code(code));
    let bytes = unused.into_iter().fold(driving, Builder::group).build()?;
    assert_eq!(bytes[..], hex(&format!("{WAVESHARE_GRAY} 24 22 22 22 23 32 00 00 00")));
    assert_eq!(frames::<Ssd1680>(&bytes), 27 + 120 + 27);
    assert_eq!(grays.map(|table| balance::<Ssd1680>(&bytes, table)), [Some((0, 0)); 4]);
    Ok(())
}

#[test]
fn ssd1680_halves_repeat_within_their_group() -> Outcome {
    let group = solomon::Group::new([1, 2, 3, 4]).halves(5, 6).times(7);
    let group = group.levels(BlackToBlack, &[Black, White, Red, Black]);
    let bytes = solomon::Builder::ssd1680().group(group).build()?;
    assert_eq!(bytes[..67], hex("6d 00*59 01 02 04 03 04 05 06"));
    assert_eq!(frames::<Ssd1680>(&bytes), 7 * (5 * 3 + 6 * 7));
    assert_eq!(balance::<Ssd1680>(&bytes, BlackToBlack), Some((7 * (6 * 4 - 5), 7 * 6 * 3)));
    Ok(())
}

#[test]
fn solomon_frames_balance_only_against_those_of_the_same_rate() -> Outcome {
    use solomon::{Builder, Group};
    for (groups, expected) in [
        ([(Black, 10, 2), (White, 4, 2), (White, 6, 2)], Some((0, 0))),
        ([(Black, 10, 2), (White, 3, 7), (White, 10, 2)], Some((-3, 0))),
        ([(Black, 10, 0), (Rest, 3, 7), (Rest, 10, 2)], Some((10, 0))),
        ([(Black, 10, 2), (White, 10, 4), (Rest, 1, 2)], None),
        ([(Black, 10, 2), (Red, 10, 4), (Rest, 1, 2)], None),
    ] {
        let groups = groups.map(|(level, frames, code)| {
            Group::new([frames, 0, 0, 0]).levels(BlackToWhite, &[level]).rate_code(code)
        });
        let bytes = groups.into_iter().fold(Builder::ssd1677(), Builder::group).build()?;
        assert_eq!(balance::<Ssd1677>(&bytes, BlackToWhite), expected, "{groups:?}");
        let bytes = groups.into_iter().fold(Builder::ssd1680(), Builder::group).build()?;
        assert_eq!(balance::<Ssd1680>(&bytes, BlackToWhite), expected, "{groups:?}");
    }
    Ok(())
}

#[test]
fn the_solomon_builders_take_their_limits_and_refuse_the_rest() -> Outcome {
    use solomon::{Builder, Group};
    fn check<const LEN: usize>(builder: Builder<LEN>, groups: usize) {
        let one = |group| builder.group(group).build();
        let plain = Group::new([1; 4]);
        let full = (0..groups).fold(builder, |builder, _| builder.group(plain));
        assert!(full.build().is_ok());
        assert_all_refused(&[
            full.group(plain).build(),
            builder.group(plain.times(0)).group(plain).build(),
            one(Group::new([256, 0, 0, 0])),
            one(Group::new([0, 0, 0, 256])),
            one(plain.times(257)),
            one(plain.halves(0, 1)),
            one(plain.halves(1, 257)),
            one(plain.rate_code(if LEN == 105 { 16 } else { 8 })),
            one(plain.levels(BlackToWhite, &[Rest; 5])),
            one(plain.levels(BlackToWhite, &[Floating])),
            one(plain.levels(BlackToWhite, &[RedLow]).levels(BlackToWhite, &[Rest])),
            one(plain.levels(Vcom, &[Red])),
            one(plain.levels(Gates, &[Rest])),
            one(plain.levels(Code(PixelCode::Black), &[Rest])),
        ]);
    }
    check(Builder::ssd1619a(), 7);
    check(Builder::ssd1677(), 10);
    check(Builder::ssd1680(), 12);

    let longest = Group::new([255; 4]).times(256).halves(256, 256).rate_code(7);
    let longest = longest.levels(BlackToBlack, &[Black; 4]);
    let bytes = (0..12).fold(Builder::ssd1680(), |builder, _| builder.group(longest)).build()?;
    assert_eq!(bytes[..], hex("55*12 00*48 ff*84 77*6 00*3"));
    assert_eq!(balance::<Ssd1680>(&bytes, BlackToBlack), Some((12 * 256 * 256 * 4 * 255, 0)));
    let plain = Group::new([1; 4]);
    for error in [
        Builder::ssd1619a().group(plain.rate_code(2)).build().err(),
        Builder::ssd1619a().group(plain.halves(2, 1)).build().err(),
        Builder::ssd1677().group(plain.halves(1, 2)).build().err(),
    ] {
        assert!(matches!(error, Some(InputError::Unsupported(_))), "{error:?}");
    }
    Ok(())
}

#[test]
fn raw_bytes_must_have_the_chips_length() {
    fn lengths<C: Chip>() -> Vec<usize> {
        let bytes = [0; 2600];
        let fits = |&len: &usize| match Waveform::<C>::from_bytes(&bytes[..len]) {
            Ok(waveform) => waveform.as_bytes().len() == len,
            Err(InputError::WrongLength { actual, .. }) if actual == len => false,
            Err(other) => panic!("{len}: {other}"),
        };
        (0..bytes.len()).filter(fits).collect()
    }
    assert_eq!(lengths::<Uc8276>(), [5 * 42, 4 * 56]);
    assert_eq!(lengths::<Uc8253>(), [5 * 42, 4 * 56]);
    assert_eq!(lengths::<Uc8159>(), [220 + 8 * 260 + 200]);
    assert_eq!(lengths::<Ssd1619a>(), [70]);
    assert_eq!(lengths::<Ssd1677>(), [105]);
    assert_eq!(lengths::<Ssd1680>(), [153]);
}

#[test]
fn the_duration_is_the_longest_table_over_the_frame_rate() -> Outcome {
    let bytes = hex(&ELECROW_FAST.join(" "));
    let waveform = Waveform::<Uc8276>::from_bytes(&bytes)?;
    assert_eq!((waveform.duration(), waveform.duration_at(0)), (None, None));
    assert_eq!(waveform.duration_at(50), Some(Duration::from_secs(1)));
    let quick = waveform.with_supply(Supply::new().with_frame_rate(FrameRate::from_hertz(200)?));
    assert_eq!(quick.duration(), Some(Duration::from_millis(250)));
    Ok(())
}

#[test]
fn the_uc8276s_fast_and_partial_waveforms_are_elecrows() {
    let supply = [(0x01, "03 10 3f 3f 03"), (0x06, "96 96 29"), (0x30, "09"), (0x82, "05")];
    let sim = simulator::<Depg0420Bnu276f14>();
    sim.epd().show_with(Fast, &test_card()).unwrap();
    assert_registers(&sim, &(0x20..).zip(ELECROW_FAST).collect::<Vec<_>>());
    assert_registers(&sim, &supply);

    let sim = after_update::<Depg0420Bnu276f14>();
    for (opcode, phase) in (0x20..).zip(["14", "14", "94", "54", "14"]) {
        assert_registers(&sim, &[(opcode, &format!("01 {phase} 00*3 01 00*36"))]);
    }
    assert_registers(&sim, &supply);
}

/// Twice 20 frames of black and 20 of white, then 100 frames that set the grey, at 150 Hz and -1.4 V.
#[test]
fn the_uc8276s_gray_waveform_has_the_crowpanel_drivers_figures() {
    let sim = simulator::<Depg0420Bnu276f14>();
    sim.epd().show(&frame::<_, Gray2>()).unwrap();
    assert_registers(
        &sim,
        &[
            (0x21, "02 54 94 00 00 01 00 01 72 b2 00 00 01 00 00*28"),
            (0x22, "02 54 94 00 00 01 00 01 69 b2 49 00 01 01 00*28"),
            (0x23, "02 54 94 00 00 01 00 01 6d b2 45 00 01 01 00*28"),
            (0x24, "02 54 94 00 00 01 00 01 b2 72 00 00 01 00 00*28"),
            (0x30, "1a"),
            (0x82, "0d"),
        ],
    );
    let vcom_alone = [register(&sim, 0x20).unwrap(), vec![0; 168]].concat();
    assert_eq!(frames::<Uc8276>(&vcom_alone), 180);
    assert!(vcom_alone.chunks(7).all(|group| group[1..5].iter().all(|phase| phase >> 6 == 0)));
}

#[test]
fn the_ssd1677s_waveforms_are_waveshares() -> Outcome {
    let (sim, mut picture) = (simulator::<Depg1330Bns770f0>(), test_card());
    let mut epd = sim.epd();
    epd.show(&picture).unwrap();
    flip(&mut picture, rectangle(24, 5, 16, 3));
    epd.show_with(Custom::partial(Depg1330Bns770f0::REGISTER_PARTIAL)?, &picture).unwrap();
    // Waveshare puts the closing rest into the last group, and we into the third.
    let mut partial = hex(WAVESHARE_PARTIAL);
    partial[60..100].rotate_right(5);
    assert_eq!(register(&sim, 0x32), Some(partial));
    assert_registers(&sim, &[(0x03, "17"), (0x04, "41 a8 32"), (0x2c, "50")]);

    epd.show(&frame::<_, Gray2>()).unwrap();
    // Waveshare also repeats the last group, which has no frames.
    let gray = "80 48 4a 22 00*6 0a 48 68 00*7 88 48 60 00*7 a8 48 45 00*17
        07 23 17 02 00 05 01 05 01 02 08 02 01 04 04 00 02 00 02 01 00*30 22*5";
    assert_registers(&sim, &[(0x32, gray), (0x03, "17"), (0x04, "41 a8 32"), (0x2c, "50")]);

    // The glass that the waveform was made for keeps Waveshare's VCOM.
    let sim = simulator::<Gdem133t91>();
    sim.epd().show(&frame::<_, Gray2>()).unwrap();
    assert_registers(&sim, &[(0x32, gray), (0x2c, "30")]);
    Ok(())
}

#[test]
fn the_ssd1680s_waveforms_are_waveshares() {
    // Changing pixels get 3 x 10 frames, then every pixel one, then all rest for one.
    let partial = "00 40 00*10 80 80 00*10 40 40 00*11 80 00*22
        0a 00*5 02 01 00*6 01 00*69 22*6 00*3";
    let sim = after_update::<Depg0213Bn>();
    assert_registers(&sim, &[(0x32, partial), (0x3f, "22")]);
    assert_eq!([0x03, 0x04, 0x2c].map(|opcode| register(&sim, opcode)), [None, None, None]);

    let sim = simulator::<Gdey029t94>();
    sim.epd().show(&frame::<_, Gray2>()).unwrap();
    // Waveshare has other rate codes in two groups that have no frames.
    let gray = format!("{WAVESHARE_GRAY} 24 22*5 00*3");
    assert_registers(&sim, &[(0x32, &gray), (0x03, "17"), (0x04, "41 ae 32")]);
    assert_eq!(register(&sim, 0x2c), None, "VCOM is the one in this glass's OTP");
}
