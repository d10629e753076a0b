//! A panel that is chosen while running.

use std::collections::BTreeSet;

use epaper::chip::{Ssd1677, Ssd1680};
use epaper::command::{Supply, Vcom, solomon};
use epaper::mode::{AnyMode, Black, Fast, Full, Mode, Partial, PartialGray, Windowed};
use epaper::panels::*;
use epaper::sim::{Simulator, Trace, block_on};
use epaper::{Color, Error, Frame, Gray2, InputError, Mono, Refresh, TriColor, any_panel};

use crate::common::*;

/// The traffic of two pictures and a sleep, then a third picture. The async driver is left to
/// [`traffic_of_value`], since it takes twice as long to compile for each type.
fn traffic<P: Drivable + Copy, C: Color>(
    panel: P,
    mode: impl Mode<P, C> + Copy,
    mut picture: Frame<'_, P, C>,
) -> Trace {
    epaper::draw_test_card(&mut picture).unwrap();
    let sim = Simulator::new(panel);
    let mut epd = sim.epd();
    for step in 0..3 {
        flip(&mut picture, rectangle(47, 63, 19, 24));
        epd.show_with(mode, &picture).unwrap();
        if step == 1 {
            epd.sleep().unwrap();
        }
    }
    sim.trace()
}

/// The same from a panel as a value, in both drivers.
fn traffic_of_value<C: Color>(panel: AnyPanel, mode: AnyMode) -> [Trace; 2] {
    let (sim, mut picture) = (Simulator::new(panel), card_for::<C>(panel));
    let mut epd = sim.async_epd();
    for step in 0..3 {
        flip(&mut picture, rectangle(47, 63, 19, 24));
        block_on(epd.show_with(mode, &picture)).unwrap();
        if step == 1 {
            block_on(epd.sleep()).unwrap();
        }
    }
    [traffic(panel, mode, frame_for::<C>(panel)), sim.trace()]
}

/// Compares each type with its value, and returns the chips and modes that this covered.
macro_rules! compare {
    ($($panel:ident: $($mode:ident)*;)*) => {{
        let mut covered = BTreeSet::new();
        $(
            let any = any_panel!($panel);
            assert_eq!(AnyPanel::find(any.name()), Ok(any));
            $(
                let (typed, as_value) = compare!(@ $panel, any, $mode);
                assert!(as_value.iter().all(|trace| *trace == typed), "{} {}", any.name(), AnyMode::$mode);
                covered.insert(format!("{} {}", any.chip(), AnyMode::$mode));
            )*
        )*
        covered
    }};
    (@ $panel:ident, $any:ident, Gray) => {
        (traffic($panel, Full, frame::<_, Gray2>()), traffic_of_value::<Gray2>($any, AnyMode::Gray))
    };
    (@ $panel:ident, $any:ident, PartialGray) => {(
        traffic($panel, PartialGray, frame::<_, Gray2>()),
        traffic_of_value::<Gray2>($any, AnyMode::PartialGray),
    )};
    (@ $panel:ident, $any:ident, $mode:ident) => {(
        traffic($panel, $mode, frame::<_, <$panel as Panel>::Color>()),
        traffic_of_value::<<$panel as Panel>::Color>($any, AnyMode::$mode),
    )};
}

#[test]
fn it_sends_the_same_bytes_as_its_type_on_each_chip_in_each_mode() {
    let covered = compare! {
        Depg0420Rns19af0: Full Windowed;
        Depg1330Bns770f0: Full Partial Gray;
        Depg0750Rhu590f1: Full;
        Se0352n14: Full;
        Depg0420Bnu276f14: Full Fast Partial Gray;
        Waveshare3in6e: Full;
        Gdew027w3: Full Gray;
        Gdey0420f51: Full;
        Gdep015oc1: Full Partial;
        Gde0213b1: Full Partial;
        Gdem037f51: Full Fast;
        Gdew0097t50: Full;
        Gdew0154m09: Full Partial;
        Lcmen2r13efc1: Full;
        Gdem0154f51h: Full Fast;
        Gdem0097f51: Full Fast;
        Gdem075f52: Full Fast;
        Gdem035f51: Full Fast;
        Gdem042f52: Full Fast;
        Gdey0266f52h: Full Fast;
        Gdey0213f52: Full Fast;
        Waveshare4in01f: Full;
        Gdeh029a1: Full Partial;
        Gdeh0213b72: Full Partial;
        Gdeh0213b73: Full;
        Gdeq0426t82: Fast PartialGray;
        Gdem133z91: Windowed Black;
        Gdem0097t61: Full Fast Partial Gray;
        Gdem029c90: Windowed;
        Gdey029z95: Black;
        Gdey0154d67: Full Fast Partial Gray;
        E0213a367: Full Partial;
        Gdey042t81: Full Fast Partial Gray;
        Gdey042z98: Black;
        Gdey029t71h: Full Fast Partial Gray;
        Gdem0397f81: Full Fast;
        PimoroniBadger2040: Full Fast Partial;
        Gdew029i6fd: Full Partial;
        Gdew029t5: Gray;
        Gdew0371w7: Full;
        Gdew0102t4: Full Partial;
        Gdew042t2: Full Fast Partial Gray;
        Gdeq0583t31: Full Fast Partial Gray;
        Gdey075z08: Black;
        Gdeq031t10: Fast Partial;
        Gdeq042z21: Windowed;
        Gdem102f51: Full;
        Waveshare1in64g: Full;
        Waveshare4in37g: Full;
        Gdey0579t93: Partial;
        Gdey0579f52: Full Fast;
        Gdem1085t51: Full Partial;
        Gdew1248t3: Full;
        El133uf1: Full;
    };
    let listed = AnyPanel::all()
        .flat_map(|panel| panel.modes().map(move |mode| format!("{} {mode}", panel.chip())));
    assert_eq!(BTreeSet::from_iter(listed).difference(&covered).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn what_the_panel_lacks_is_an_error_that_sends_nothing_and_loses_nothing() {
    let (panel, other) = (any_panel!(Depg0213Bn), any_panel!(Depg0290Bs));
    let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
    let refused = [
        epd.show_with(AnyMode::Fast, &picture).err(),
        epd.show_with(AnyMode::Gray, &picture).err(),
        epd.start(AnyMode::Windowed, &picture).err(),
        epd.show(&card_for::<TriColor>(panel)).err(),
        epd.show(&card_for::<Gray2>(panel)).err(),
        epd.update(&card_for::<Mono>(other)).err(),
        epd.restore(&card_for::<Mono>(other)).err(),
        epd.send(solomon::soft_reset::<Ssd1677>()).err(),
    ];
    for error in refused {
        assert!(matches!(error, Some(Error::Input(InputError::Unsupported(_)))), "{error:?}");
    }
    assert_eq!(sim.traffic().operations, 0);
    flip(&mut picture, rectangle(47, 63, 19, 24));
    assert_eq!(epd.update(picture.since(&card_for::<Mono>(other))), Ok(Refresh::Partial));
    assert_shows(&sim, &picture);
    assert!(
        panel.frame::<Mono>(&mut [0; 3999]).is_err() && panel.packed::<Mono>(&[0; 4001]).is_err()
    );
    assert!(panel.bands::<Mono, _>(&mut [0; 15], |_| Ok(())).is_err());
}

#[test]
fn a_black_and_white_picture_suits_every_glass() {
    for panel in samples() {
        let (sim, _, picture) = showing_on::<Mono>(panel);
        assert_shows(&sim, &picture);
    }
}

#[test]
fn it_is_tuned_with_values_for_its_own_chip() {
    let (sim, mut epd, picture) = showing_on::<Mono>(any_panel!(Gdey0213b74));
    assert!(epd.set_supply(Supply::<Ssd1677>::new()).is_err());
    epd.set_supply(Supply::<Ssd1680>::new().with_vcom(Vcom::from_millivolts(-1500).unwrap()))
        .unwrap();
    epd.show(&picture).unwrap();
    assert_eq!(register(&sim, 0x2c), Some(hex("3c")));
}

#[test]
fn it_resumes_from_the_state_of_its_type() {
    let (_, epd, _) = showing::<Gdey0213b74>();
    let resume = |panel: AnyPanel| Simulator::new(panel).epd().resume(&mut epd.resume_state());
    assert_eq!(resume(any_panel!(Gdey0213b74)), Ok(()));
    assert_eq!(resume(any_panel!(Depg0213Bn)), Err(InputError::OtherPanel));
}

#[test]
fn a_panel_that_is_not_listed_has_its_modes_too() {
    let panel = any_panel!(Depg0420Rns19af0BlankOtp);
    assert!(panel.modes().eq([AnyMode::Full, AnyMode::Windowed]));
    assert_eq!(panel.type_name(), "Depg0420Rns19af0BlankOtp");
    assert_eq!(panel.evidence(AnyMode::Full), None);
}

#[test]
fn it_states_the_limits_of_its_type() {
    let (panel, descriptor) = (any_panel!(Se0352n14), Se0352n14::DESCRIPTOR);
    assert_eq!(panel.max_read_hertz(), 1_400_000);
    assert_eq!(panel.operating_temperatures(), descriptor.operating_temperatures());
    assert_eq!(panel.refresh_interval(), descriptor.refresh_interval());
}
