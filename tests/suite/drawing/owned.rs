//! `OwnedFrame`, which must do what a `Frame` does though it starts as zeros.

use embedded_graphics::prelude::*;
use epaper::panels::Depg0420Bnu276f14 as Screen;
use epaper::{Frame, Mono, OwnedFrame, Refresh, Rotation, draw_test_card};

use crate::common::*;

type Owned = OwnedFrame<Screen, { Frame::<Screen>::LEN }>;

#[test]
fn a_new_one_has_white_bytes() {
    assert_eq!(Owned::new().as_bytes(), [0xff; 15_000]);
    assert_eq!(Owned::new().with_rotation(Rotation::Deg90).as_bytes(), [0xff; 15_000]);
}

#[test]
fn it_rotates_as_a_frame_does_before_and_after_drawing() {
    let dot = Pixel(Point::new(12, 3), Mono::Black);
    for (first, second) in ROTATIONS.into_iter().zip(ROTATIONS.into_iter().rev()) {
        let mut owned = Owned::new().with_rotation(first);
        let mut lent = frame::<Screen, Mono>().with_rotation(first);
        assert_eq!((owned.size(), owned.rotation()), (lent.size(), first));
        draw_test_card(&mut owned).unwrap();
        draw_test_card(&mut lent).unwrap();

        let (mut owned, mut lent) = (owned.with_rotation(second), lent.with_rotation(second));
        dot.draw(&mut owned).unwrap();
        dot.draw(&mut lent).unwrap();
        assert!(owned.as_bytes() == lent.as_bytes(), "{first:?}, then {second:?}");
    }
}

#[test]
fn what_was_drawn_before_a_rotation_is_still_sent() {
    let sim = simulator::<Screen>();
    let (mut epd, mut owned) = (sim.epd(), Owned::new());
    epd.show(&owned).unwrap();
    Pixel(Point::new(12, 3), Mono::Black).draw(&mut owned).unwrap();
    let owned = owned.with_rotation(Rotation::Deg90);
    assert_eq!(sim.glass().differences(&owned), [Point::new(3, 387)]);
    assert_eq!(epd.update(&owned), Ok(Refresh::Partial));
    assert_eq!(sim.glass().differences(&owned), []);
}

#[test]
fn since_updates_without_a_flash_after_a_sleep_that_loses_ram() {
    let sim = simulator::<Screen>();
    let mut epd = sim.epd();
    let (mut previous, mut next) =
        (Owned::new(), const { Owned::new().with_rotation(Rotation::Deg270) });
    epd.show(&previous).unwrap();
    assert_eq!(sim.glass().differences(&next), []);
    epd.sleep().unwrap();

    draw_test_card(&mut next).unwrap();
    assert_eq!(epd.update(next.since(&mut previous)), Ok(Refresh::Partial));
    assert_eq!((sim.glass().differences(&next), sim.violations()), (vec![], vec![]));
}
