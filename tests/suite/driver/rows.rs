//! Pictures whose rows arrive once.

use std::time::Duration;

use embedded_graphics::prelude::*;
use epaper::mode::AnyMode;
use epaper::panels::*;
use epaper::sim::{Rule, Simulator, block_on};
use epaper::{Board, Color, Error, Gray2, InputError, Mono, Refresh, TriColor};

use crate::common::*;

fn row<C: Color>(picture: &AnyFrame<C>, y: u16) -> impl Iterator<Item = C> {
    (0..picture.size().width as i32).map(move |x| picture.pixel(Point::new(x, y.into())).unwrap())
}

fn takes_rows_in_order(panel: &AnyPanel) -> bool {
    !["GDEY0579F51", "GDEY0579F52"].contains(&panel.name())
}

fn driver_for(sim: &Simulator<AnyPanel>) -> Epd<AnyPanel> {
    sim.epd().with_board(Board::new().with_dc_heeded())
}

fn push_all<C: Color>(epd: &mut Epd<AnyPanel>, sim: &Simulator<AnyPanel>, picture: &AnyFrame<C>) {
    let mut buffer = vec![0; sim.panel().row_len::<C>()];
    let mut rows = epd.rows(&mut buffer).unwrap();
    for y in 0..sim.panel().height() {
        assert!(!sim.is_booster_on());
        rows.push(row(picture, y)).unwrap();
        sim.advance(Duration::from_millis(100));
    }
    rows.refresh().unwrap();
}

#[test]
fn every_panel_that_takes_them_in_order_shows_them_through_a_buffer_of_one_row() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, mut picture) = (Simulator::new(panel), card_for::<C>(panel));
        let mut epd = driver_for(&sim);
        push_all(&mut epd, &sim, &picture);
        assert_shows(&sim, &picture);
        let (pushed, (shown, ..)) = (sim.last_refresh(), showing_on::<C>(panel));
        for opcode in [0x00, 0x01, 0x11, 0x21, 0x22, 0x3c, 0x50, 0x61] {
            assert_eq!(
                pushed.as_ref().unwrap().register(opcode),
                register(&shown, opcode).as_deref()
            );
        }
        if panel.has(AnyMode::Partial) {
            assert_eq!(epd.show_with(AnyMode::Partial, &picture), Ok(Refresh::Unchanged));
            flip(&mut picture, rectangle(7, 9, 19, 24));
            epd.show_with(AnyMode::Partial, &picture).unwrap();
            assert_shows(&sim, &picture);
        }
    }
    for_panels!(test in AnyPanel::all().filter(takes_rows_in_order));
}

#[test]
fn greys_arrive_by_rows_too() {
    for panel in samples_with(AnyMode::Gray) {
        let (sim, picture) = (Simulator::new(panel), card_for::<Gray2>(panel));
        push_all(&mut sim.epd(), &sim, &picture);
        assert_shows_grays(&sim, &picture);
    }
}

#[test]
fn an_abandoned_picture_leaves_the_glass_as_it_was() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, mut picture) = (Simulator::new(panel), card_for::<C>(panel));
        let (mut epd, mut buffer) = (sim.async_epd(), [0; 1024]);
        block_on(epd.show(&picture)).unwrap();
        let mut rows = block_on(epd.rows::<C>(&mut buffer)).unwrap();
        for _ in 0..40 {
            block_on(rows.push(vec![Mono::Black.into(); panel.width().into()])).unwrap();
        }
        rows.abandon();
        assert!(sim.glass().differences(&picture).is_empty() && !sim.is_booster_on());
        block_on(epd.sleep()).unwrap();
        assert!(sim.is_asleep() && rules(&sim).iter().all(|&rule| rule == Rule::ShortPlane));
        sim.clear_violations();

        flip(&mut picture, rectangle(7, 9, 19, 24));
        let mode = panel.modes().filter(|&mode| !is_gray(mode)).last().unwrap();
        block_on(epd.show_with(mode, &picture)).unwrap();
        assert_shows(&sim, &picture);
    }
    for_panels!(test in samples().into_iter().filter(takes_rows_in_order));
}

#[test]
fn a_wrong_row_is_refused_and_the_picture_goes_on() {
    let (sim, mut epd, before) = showing::<Gdey0213z98>();
    assert!(matches!(
        epd.rows::<TriColor>(&mut [0; 31]),
        Err(Error::Input(InputError::TooShort { minimum: 32, .. }))
    ));
    let (mut buffer, red) = ([0; 32], hex("ff*16 ff*15 c0"));
    let mut rows = epd.rows::<TriColor>(&mut buffer).unwrap();
    rows.push_packed(&red).unwrap();
    assert!(matches!(
        rows.refresh(),
        Err(Error::Input(InputError::WrongLength { expected: 250, actual: 1, .. }))
    ));
    assert_shows(&sim, &before);

    let mut rows = epd.rows(&mut buffer).unwrap();
    for _ in 0..250 {
        let operations = sim.traffic().operations;
        let refused = [
            rows.push([TriColor::Red; 121]),
            rows.push(std::iter::repeat(TriColor::Red)),
            rows.push_packed(&[0; 16]),
        ];
        assert!(refused.iter().all(|result| matches!(result, Err(Error::Input(_)))));
        assert_eq!(sim.traffic().operations, operations);
        rows.push_packed(&red).unwrap();
    }
    assert!(rows.push_packed(&red).is_err() && rows.pushed() == 250);
    rows.refresh().unwrap();
    let mut after = frame();
    after.clear(TriColor::Red).unwrap();
    assert_shows(&sim, &after);
}

#[test]
fn after_a_failed_push_nothing_is_refreshed() {
    let ((sim, mut epd, before), mut buffer) = (showing::<Gdey0213b74>(), [0; 16]);
    let mut rows = epd.rows::<Mono>(&mut buffer).unwrap();
    sim.fail_after(500);
    let results: Vec<_> = (0..251).map(|_| rows.push_packed(&[0; 16])).collect();
    assert!(matches!(results.last(), Some(Err(Error::Input(_)))) && rows.refresh().is_err());
    assert!(sim.glass().differences(&before).is_empty());
}

#[test]
fn a_set_up_that_starts_the_booster_is_played_again_before_the_refresh() {
    let panel = AnyPanel::find("WAVESHARE-1IN64G").unwrap();
    let sim = Simulator::new(panel);
    push_all(&mut sim.epd(), &sim, &card_for::<epaper::QuadColor>(panel));
    assert!(outline(&sim).contains("68 01; 04; wait; 68 00; 12"), "{}", outline(&sim));
}
