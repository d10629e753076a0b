//! A panel that is defined outside the crate.

use epaper::chip::{Ssd1619a, Ssd1680, Uc8179, Uc8253};
use epaper::panels::{Descriptor, Drive, HasPartial, Se0352n14, Setup};
use epaper::{Mono, Panel, Refresh, TriColor, any_panel, setup};

use crate::common::*;

#[derive(Clone, Copy, Default)]
struct Square;

impl Panel for Square {
    type Chip = Ssd1680;
    type Color = Mono;
    const DESCRIPTOR: Descriptor<Ssd1680> =
        Descriptor::new("SQUARE", 150, 152).with_reversed_gates();
}

impl HasPartial for Square {
    const PARTIAL: Drive<'static, Ssd1680> = Drive::stored();
}

#[derive(Clone, Copy, Default)]
struct SlowLot;

impl Panel for SlowLot {
    type Chip = Uc8253;
    type Color = TriColor;
    const DESCRIPTOR: Descriptor<Uc8253> = Se0352n14::DESCRIPTOR
        .with_name("SLOW")
        .with_refresh_millis(70_000)
        .with_timeout_millis(80_000);
}

#[test]
fn it_shows_a_picture_and_updates_it() {
    let (sim, mut epd, mut picture) = showing::<Square>();
    assert_shows(&sim, &picture);
    assert_eq!(register(&sim, 0x01), Some(hex("97 00 00")));
    flip(&mut picture, rectangle(140, 140, 10, 12));
    assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
    assert_shows(&sim, &picture);
}

#[test]
fn it_can_start_from_a_listed_panel() {
    let (sim, _, picture) = showing::<SlowLot>();
    assert_shows(&sim, &picture);
    assert!(sim.elapsed().as_secs() >= 70);
}

#[test]
fn black_and_white_glass_on_the_ssd1619a_bypasses_the_red_plane_in_a_full_refresh() {
    #[derive(Clone, Copy, Default)]
    struct Plain;

    impl Panel for Plain {
        type Chip = Ssd1619a;
        type Color = Mono;
        const DESCRIPTOR: Descriptor<Ssd1619a> = Descriptor::new("PLAIN", 400, 300);
    }

    impl HasPartial for Plain {
        const PARTIAL: Drive<'static, Ssd1619a> = Drive::stored();
    }

    let (sim, mut epd, mut picture) = showing::<Plain>();
    assert_shows(&sim, &picture);
    assert_eq!(register(&sim, 0x21), Some(hex("40")));
    flip(&mut picture, rectangle(140, 140, 10, 12));
    assert_eq!(epd.update(&picture), Ok(Refresh::Partial));
    assert_shows(&sim, &picture);
    assert_eq!(register(&sim, 0x21), Some(hex("00")));
}

/// A vendor's sequence in which `4D` is in no sheet.
#[derive(Clone, Copy, Default)]
struct Ported;

impl Panel for Ported {
    type Chip = Uc8179;
    type Color = Mono;
    const DESCRIPTOR: Descriptor<Uc8179> =
        Descriptor::new("PORTED", 640, 384).with_setup(setup![Uc8179;
            0x4d => [0x55],
            0x01 => [0x07, 0x07, 0x3f, 0x3f],
            0x04 => [],
            0x00 => [0x1f],
            0x50 => [0x21, 0x07],
        ]);
}

#[test]
fn a_vendors_sequence_with_an_undocumented_register_is_sent_in_its_order() {
    let (sim, picture) = (simulator::<Ported>(), test_card());
    sim.epd().show(&picture).unwrap();
    assert_shows(&sim, &picture);
    let start = "reset; wait; 4d 55; 01 07 07 3f 3f; 04; wait; 00 1f; 50 21 07;";
    assert!(outline(&sim).starts_with(start), "{}", outline(&sim));
    assert_eq!(register(&sim, 0x61), Some(hex("02 80 01 80")));

    let chosen = epaper::sim::Simulator::new(any_panel!(Ported));
    chosen.epd().show(&card_for::<Mono>(*chosen.panel())).unwrap();
    assert_eq!(chosen.trace(), sim.trace());
}

#[test]
fn a_set_up_can_include_another() {
    const KEY: Setup<Uc8179> = setup![Uc8179; 0x4d => [0x55], 0x04 => [], pause(5)];
    assert_eq!(
        setup![Uc8179; 0x01 => [0x07], KEY, 0x00 => [0x1f]],
        setup![Uc8179; 0x01 => [0x07], 0x4d => [0x55], 0x04 => [], pause(5), 0x00 => [0x1f]]
    );
    // The activation starts the booster, as the included stages say.
    const ANALOG_ON: Setup<Ssd1680> = setup![Ssd1680; 0x22 => [0xc0]];
    assert_eq!(setup![Ssd1680; ANALOG_ON, 0x20 => []], setup![Ssd1680; 0x22 => [0xc0], 0x20 => []]);
}
