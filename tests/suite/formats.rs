//! What users store with a release must open in every later one. Never change these bytes.
//!
//! They were worked out from `docs/formats.md`, without this crate.

use embedded_graphics::prelude::*;
use epaper::panels::*;
use epaper::sim::Simulator;
use epaper::{
    AcepColor, Color, Frame, Gray2, InputError, Mono, Packed, Panel, PixelCode, QuadColor, Refresh,
    SpectraColor, TriColor, TriYellow,
};

use crate::common::*;

/// A GDEY0213B74 asleep, one partial refresh after a white picture, with pixels 0 and 9 black.
const STATE_V1: &str = "01 17 01 00 b7 bf 55 fb 5d 7c 6a 80 cf 6e f0 f7";
const STATE_V2: &str = "02 17 01 00 35 54 93 f2 5d 7c 00 00 a0 53 dc 28";
const STATE_V3: &str = "03 17 01 00 35 54 93 f2 5d 7c 00 00 00 00 f2 67";
const STATE_V4: &str = "04 17 01 00 35 54 93 f2 5d 7c 00 00 00 00 32 cd";

/// The panel and the picture that those tell of.
fn asleep() -> (Simulator<Gdey0213b74>, Frame<'static, Gdey0213b74>) {
    let (sim, mut picture) = (simulator::<Gdey0213b74>(), frame());
    let mut epd = sim.epd();
    epd.show(&picture).unwrap();
    picture.draw_iter([0, 9].map(|x| Pixel(Point::new(x, 0), Mono::Black))).unwrap();
    epd.update(&picture).unwrap();
    epd.sleep().unwrap();
    assert_eq!(epd.resume_state()[..], hex(STATE_V3));
    (sim, picture)
}

#[test]
fn resume_states_of_every_version_go_on_with_a_partial_refresh() {
    for (state, way) in [STATE_V1, STATE_V2, STATE_V3]
        .into_iter()
        .flat_map(|state| (0..4).map(move |way| (state, way)))
    {
        let (sim, previous) = asleep();
        let (mut epd, mut picture) = (sim.epd(), copy_of(&previous));
        assert_eq!(epd.resume(&mut hex(STATE_V4)), Err(InputError::UnknownStateVersion(4)));
        epd.resume(&mut hex(state)).unwrap();
        assert_eq!(epd.resume_state()[..], hex(if state == STATE_V1 { state } else { STATE_V3 }));
        if way >= 2 {
            sim.cycle_power();
            epd.assume_power_lost();
        }
        match way {
            0 => assert_eq!(epd.update(&picture), Ok(Refresh::Unchanged)),
            2 => assert_eq!([epd.restore(&frame()), epd.restore(&picture)], [Ok(false), Ok(true)]),
            _ => {}
        }
        flip(&mut picture, rectangle(0, 0, 20, 20));
        let refresh =
            if way == 3 { epd.update(picture.since(&previous)) } else { epd.update(&picture) };
        assert_eq!(refresh, Ok(Refresh::Partial), "{state}, way {way}");
        assert_shows(&sim, &picture);
    }
}

/// A GDEM133Z91 asleep, with its first pixel black and the tenth of its last row red.
const RED_STATE_V2: &str = "02 13 00 00 20 bc b8 bd 63 99 a1 8d a2 49 d3 5f";
const RED_STATE_V3: &str = "03 13 00 00 20 bc b8 bd 63 99 5a fd a1 8d c6 00";

#[test]
fn resume_states_with_red() {
    for state in [RED_STATE_V2, RED_STATE_V3] {
        for (color, refresh) in
            [(TriColor::Black, Refresh::Partial), (TriColor::Red, Refresh::Full)]
        {
            let (sim, mut picture) = (simulator::<Gdem133z91>(), frame());
            let mut epd = sim.epd();
            let pixels =
                [Pixel(Point::zero(), TriColor::Black), Pixel(Point::new(9, 679), TriColor::Red)];
            picture.draw_iter(pixels).unwrap();
            epd.show(&picture).unwrap();
            epd.sleep().unwrap();
            assert_eq!(epd.resume_state()[..], hex(RED_STATE_V3));

            let mut epd = sim.epd();
            epd.resume(&mut hex(state)).unwrap();
            assert_eq!(epd.resume_state()[..], hex(state));
            picture.fill_solid(&rectangle(8, 8, 8, 8), color).unwrap();
            assert_eq!(epd.show_with(epaper::mode::Black, &picture), Ok(refresh));
            assert_eq!(epd.resume_state()[0], 3);
            assert_shows(&sim, &picture);
        }
    }
}

#[test]
fn resume_state_of_a_running_refresh() {
    let (sim, mut picture) = (simulator::<Gdey0213b74>(), frame());
    let mut epd = sim.epd();
    epd.show(&picture).unwrap();
    picture.draw_iter([0, 9].map(|x| Pixel(Point::new(x, 0), Mono::Black))).unwrap();
    epd.start(epaper::mode::Partial, &picture).unwrap();
    // It is the first partial one, and takes up to 500 ms.
    assert_eq!(epd.resume_state()[..], hex("03 67 01 10 35 54 93 f2 5d 7c 00 00 00 00 bd df"));
}

#[test]
fn no_two_listed_panels_take_each_others_state() {
    let id = |panel| Simulator::new(panel).epd().resume_state()[8..10].to_vec();
    let ids: std::collections::BTreeSet<_> = AnyPanel::all().map(id).collect();
    assert_eq!(ids.len(), AnyPanel::all().count());
}

/// Checks the bytes of a white frame whose first pixels are `colors`, in both directions.
#[track_caller]
fn assert_packs<P: Panel, C: Color>(colors: &[C], bytes: &str) {
    let (mut drawn, mut stored, row) =
        (frame::<P, C>(), hex(bytes), rectangle(0, 0, colors.len() as u32, 1));
    drawn.fill_contiguous(&row, colors.iter().copied()).unwrap();
    assert_eq!(drawn.as_bytes(), stored);
    assert!(Packed::<P, C>::new(&stored).is_ok());
    let opened = Frame::<P, C>::from_bytes(&mut stored).unwrap();
    assert!(row.points().map(|point| opened.pixel(point).unwrap()).eq(colors.iter().copied()));
}

#[test]
fn packed_frames() {
    assert_packs::<Gdey0213b74, _>(&[Mono::Black, Mono::White, Mono::Black], "5f ff*3999");
    assert_packs::<Gdey0213z98, _>(&[TriColor::Black, TriColor::Red], "7f ff*3999 40 00*3999");
    assert_packs::<Gdey0213b74, _>(&[0, 1, 2, 3].map(Gray2::new), "5f ff*3999 3f ff*3999");
    let codes = [PixelCode::Black, PixelCode::Gray1, PixelCode::Red0, PixelCode::Red3];
    assert_packs::<Depg0750Rhu590f1, _>(&codes, "01 47 33*122878");
}

#[test]
fn packed_frames_of_yellow_and_colour_glass() {
    assert_packs::<Waveshare2in9c, _>(
        &[TriYellow::Black, TriYellow::Yellow],
        "7f ff*4735 40 00*4735",
    );
    {
        use QuadColor::*;
        assert_packs::<Gdey0420f51, _>(&[Black, White, Yellow, Red, Red], "1b d5 55*29998");
    }
    {
        use AcepColor::*;
        assert_packs::<Gdep0565d90, _>(
            &[Black, White, Green, Blue, Red, Yellow, Orange],
            "01 23 45 61 11*134396",
        );
    }
    use SpectraColor::*;
    assert_packs::<Gdep040e01, _>(&[Black, White, Yellow, Red, Blue, Green], "01 23 56 11*119997");
}
