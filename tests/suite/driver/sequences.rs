//! The bytes of the relatives and of every other mode, typed from the sheets and from the recorded
//! drivers' traffic.

use epaper::chip::{Ssd1619a, Uc8159};
use epaper::mode::{Custom, Fast, Windowed};
use epaper::panels::*;
use epaper::waveform::{Phase, Table, Waveform, uc8159};
use epaper::{Gray2, TriColor};

use crate::common::*;

fn assert_shows_and_sleeps<P: TestPanel>(expected: &str) {
    let sim = simulator::<P>();
    let mut epd = sim.epd();
    epd.show(&test_card::<P>()).unwrap();
    epd.sleep().unwrap();
    assert_sent(&sim, expected);
}

/// Checks what a 16x3 change at (24, 5) sends after a full refresh.
fn assert_updates<P: TestPanel + HasPartial>(expected: &str) {
    let (sim, mut picture) = (simulator::<P>(), test_card::<P>());
    let mut epd = sim.epd();
    epd.show(&picture).unwrap();
    sim.clear_traffic();
    flip(&mut picture, rectangle(24, 5, 16, 3));
    epd.update(&picture).unwrap();
    assert_sent(&sim, expected);
}

#[test]
fn ssd1680_panels_select_their_sources_and_refresh_from_otp() {
    let sequence = |last_row: &str, plane: usize| {
        format!(
            "reset; wait; 12; wait; 01 {last_row} 00; 11 03; 44 00 0f; 45 00 00 {last_row}; 21 00 80; 3c 05; 18 80;
             4e 00; 4f 00 00; 24 <{plane}>; 4e 00; 4f 00 00; 26 <{plane}>; 22 f7; 20; wait; 10 01"
        )
    };
    let (short, long) = (sequence("f9 00", 4000), sequence("27 01", 4736));
    assert_shows_and_sleeps::<Depg0213Bn>(&short);
    assert_shows_and_sleeps::<Gdey0213b74>(&short);
    assert_shows_and_sleeps::<Gdey0213z98>(&short);
    assert_shows_and_sleeps::<Depg0290Bs>(&long);
    assert_shows_and_sleeps::<Gdey029t94>(&long);
    assert_shows_and_sleeps::<Gdem029c90>(&long);
}

#[test]
fn ssd1677_relatives_follow_the_13_inch_sheet() {
    let sequence = "reset; wait; 12; wait; 0c ae c7 c3 c0 80; 01 a7 02 00; 11 03; 44 00 00 bf 03; 45 00 00 a7 02;
        3c 01; 18 80; 22 b1; 20; wait; 4e 00 00; 4f 00 00; 24 <81600>; 4e 00 00; 4f 00 00; 26 <81600>;
        22 c7; 20; wait; 10 03";
    assert_shows_and_sleeps::<Gdem133t91>(sequence);
    assert_shows_and_sleeps::<Gdem133z91>(sequence);
}

#[test]
fn uc8276_relatives() {
    assert_shows_and_sleeps::<Gdeq042z21>(
        "reset; wait; 00 0f 0d; 61 01 90 01 2c; 50 f7; 10 <15000>; 13 <15000>; 04; wait; 12; wait; 50 f7; 02; wait; 07 a5",
    );
    assert_shows_and_sleeps::<Se0420nq04>(
        "reset; wait; 00 3f 0d; 01 03 10 3f 3f 03; 06 e7 e7 3d; 30 09; 61 01 90 01 2c; 82 00; 50 97; 60 22; e3 88;
         20 <42>; 21 <42>; 22 <42>; 23 <42>; 24 <42>; 10 <15000>; 13 <15000>; 04; wait; 12; wait; 50 f7; 02; wait; 07 a5",
    );
}

#[test]
fn a_partial_refresh_writes_the_new_plane_then_both() {
    let write = |plane| format!("91; 90 00 18 00 27 00 05 00 07 01; {plane} 00 00 00 00 00 00; 92");
    // The reset clears the table options that the stored full refresh has loaded (UC8253, page 52).
    assert_updates::<Depg0420Bnu276f14>(&format!(
        "reset; wait; 00 3f 0d; 01 03 10 3f 3f 03; 06 96 96 29; 30 09; 61 01 90 01 2c; 82 05; 50 d7; 60 22; e3 88;
         20 <42>; 21 <42>; 22 <42>; 23 <42>; 24 <42>; {}; 04; wait; 12; wait; 50 f7; 02; wait; {}; {}",
        write("13"),
        write("10"),
        write("13"),
    ));

    let write = |plane| {
        format!(
            "44 18 00 27 00; 45 05 00 07 00; 4e 18 00; 4f 05 00; {plane} 00 00 00 00 00 00; 44 00 00 bf 03; 45 00 00 a7 02"
        )
    };
    assert_updates::<Depg1330Bns770f0>(&format!(
        "3c 80; 18 80; {0}; 22 ff; 20; wait; {0}; {1}",
        write("24"),
        write("26")
    ));

    let write = |plane| {
        format!(
            "44 03 04; 45 05 00 07 00; 4e 03; 4f 05 00; {plane} 00 00 00 00 00 00; 44 00 0f; 45 00 00 f9 00"
        )
    };
    assert_updates::<Depg0213Bn>(&format!(
        "3c 80; 18 80; 22 b1; 20; wait; 3f 22; 32 <153>; {0}; 22 cf; 20; wait; {0}; {1}",
        write("24"),
        write("26")
    ));
}

#[test]
fn a_fast_refresh_asks_for_the_waveform_of_an_impossible_temperature() {
    let sim = simulator::<Gdey029t94>();
    let mut epd = sim.epd();
    epd.wake().unwrap();
    sim.clear_traffic();
    epd.show_with(Fast, &test_card()).unwrap();
    assert_sent(
        &sim,
        "3c 05; 1a 64 00; 4e 00; 4f 00 00; 24 <4736>; 4e 00; 4f 00 00; 26 <4736>; 22 d7; 20; wait",
    );

    let sim = simulator::<Gdem029c90>();
    sim.epd().show_with(Fast, &test_card()).unwrap();
    assert_eq!(register(&sim, 0x1a), Some(hex("5a 00")));
}

#[test]
fn a_gray_refresh_brings_its_voltages_and_a_border_that_is_white_in_its_tables() {
    let sim = simulator::<Depg1330Bns770f0>();
    let mut epd = sim.epd();
    epd.wake().unwrap();
    sim.clear_traffic();
    epd.show(&frame::<_, Gray2>()).unwrap();
    assert_sent(
        &sim,
        "3c 00; 2c 50; 03 17; 04 41 a8 32; 32 <105>; 4e 00 00; 4f 00 00; 24 <81600>; 4e 00 00; 4f 00 00; 26 <81600>; 22 c7; 20; wait",
    );
}

#[test]
fn a_three_colour_window_writes_both_planes_and_refreshes_in_full() {
    let (sim, mut picture) = (simulator::<Depg0420Rns19af0>(), test_card());
    let mut epd = sim.epd();
    epd.show(&picture).unwrap();
    sim.clear_traffic();
    flip(&mut picture, rectangle(24, 5, 8, 2));
    epd.show_with(Windowed, &picture).unwrap();
    let write = |plane| {
        format!(
            "44 03 03; 45 05 00 06 00; 4e 03; 4f 05 00; {plane} 00 00; 44 00 31; 45 00 00 2b 01"
        )
    };
    assert_sent(
        &sim,
        &format!(
            "3c 01; 18 80; 22 b1; 20; wait; {}; {}; 22 c7; 20; wait",
            write("24"),
            write("26")
        ),
    );
}

/// Mirrored, this is the sheet's flow byte for byte. The table is that of Pimoroni's Inky wHAT.
#[test]
fn the_three_colour_4_inch_sheets_register_flow() {
    let bytes = hex(
        "48 a0 10 10 13 00 00 48 a0 80 00 03 00*9 48 a5 00 bb 00*10 40 0c 20 0c 06 10 08 04 04 06 04 08 08 10 10
         02 02 02 40 20 02*5 00*10",
    );
    let mode = Custom::full(Waveform::<Ssd1619a>::from_bytes(&bytes).unwrap()).unwrap();
    let (sim, picture) = (simulator::<Depg0420Rns19af0>(), test_card());
    let mut epd = sim.epd().with_board(epaper::Board::new().with_refresh_timeout_millis(100_000));
    epd.show_with(mode, &picture).unwrap();
    assert_shows(&sim, &picture);

    sim.clear_traffic();
    epd.set_mirrored(true);
    epd.show_with(mode, &picture).unwrap();
    epd.sleep().unwrap();
    assert_sent(
        &sim,
        "reset; wait; 12; wait; 74 54; 7e 3b; 01 2b 01 00; 11 01; 44 00 31; 45 2b 01 00 00; 3c 01;
         2c 4b; 03 17; 04 41 ac 32; 3a 2c; 3b 0a; 32 <70>;
         4e 00; 4f 2b 01; 24 <15000>; 4e 00; 4f 2b 01; 26 <15000>; 22 c7; 20; wait; 10 01",
    );
}

/// With the bit by which OpenEPaperLink's Chroma 74 firmware selects the tables.
#[test]
fn the_7_inch_sheets_register_flow() {
    use uc8159::{Builder, State};
    let bytes = Builder::new()
        .table(Table::Color(TriColor::Black), &[State::new(&[Phase::white(30), Phase::black(30)])])
        .table(Table::Color(TriColor::White), &[State::new(&[Phase::black(30), Phase::white(30)])])
        .table(Table::Color(TriColor::Red), &[State::new(&[Phase::white(30), Phase::red(150)])])
        .build()
        .unwrap();
    let mode = Custom::full(Waveform::<Uc8159>::from_bytes(&bytes).unwrap()).unwrap();
    let (sim, picture) = (simulator::<Depg0750Rhu590f1>(), test_card());
    let mut epd = sim.epd();
    epd.show_with(mode, &picture).unwrap();
    epd.sleep().unwrap();
    assert_shows(&sim, &picture);
    assert_sent(
        &sim,
        "reset; wait; 06 d7 d7 2f; 01 37 00 09 3f; 04; wait; 00 0f 80; 50 77; 30 3a; 61 02 80 01 80; 82 1e;
         20 <220>; 21 <260>; 22 <260>; 23 <260>; 24 <260>; 25 <260>; 26 <260>; 27 <260>; 28 <260>; 29 <200>;
         10 <122880>; 12; wait; 02; wait; 07 a5",
    );
}

#[test]
fn a_code_frame_goes_out_as_it_is() {
    use embedded_graphics::prelude::*;
    use epaper::PixelCode::*;
    let (sim, mut picture) = (simulator::<Depg0750Rhu590f1>(), frame());
    picture
        .fill_contiguous(
            &rectangle(0, 0, 8, 1),
            [Black, Gray1, Gray2, White, Red0, Red1, Red2, Red3],
        )
        .unwrap();
    sim.epd().show(&picture).unwrap();
    assert!(sim.trace().to_string().contains("\ncmd 10 01 23 45 67 33*122876\n"));
}

#[test]
fn the_black_inky_boards_get_zeros_in_the_red_plane_as_from_pimoroni() {
    for name in ["PIMORONI-PHAT-SSD1608-BLACK", "PIMORONI-WHAT-SSD1683-BLACK"] {
        let (sim, mut epd, mut picture) = showing_on::<epaper::Mono>(AnyPanel::find(name).unwrap());
        flip(&mut picture, rectangle(7, 9, 19, 24));
        epd.show(&picture).unwrap();
        assert_shows(&sim, &picture);
        let planes = data_of(&sim, 0x26);
        assert!(planes.len() == 1 && planes[0].iter().all(|&byte| byte == 0), "{name}");
    }
}
