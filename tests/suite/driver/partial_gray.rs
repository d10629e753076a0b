//! Greys with no flash.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::chip::Ssd1677;
use epaper::mode::{AnyMode, Custom, PartialGray};
use epaper::panels::{Depg1330Bns770f0, Gdeq0426t82};
use epaper::sim::{Event, Simulator};
use epaper::waveform::Waveform;
use epaper::{AnyPanel, Error, Fallback, Frame, Glass, Gray2, Mono, Refresh};

use crate::common::area::copy_into;
use crate::common::driver::{Driver, call};
use crate::common::*;

const MODE: AnyMode = AnyMode::PartialGray;

/// As FreeInk sends it.
const TABLE: &str =
    "00*10 54 54 40 00*7 aa a0 a8 00*7 a2 22 20 00*17 01*4 00 01*4 00 01*4 00*36 8f*5";

/// Stripes of the four shades, upright on even pages and lying on odd ones. So two pages in a row
/// hold all 16 changes of shade.
fn draw_page<P: Glass>(frame: &mut Frame<'_, P, Gray2>, number: i32) {
    let area = rectangle(3, 5, 90, 70);
    let stripe = |point: Point| if number % 2 == 0 { point.x / 3 } else { point.y / 3 };
    let shades = area.points().map(|point| Gray2::new((stripe(point) + number / 2) as u8 % 4));
    frame.fill_contiguous(&area, shades).unwrap();
}

fn x4() -> AnyPanel {
    AnyPanel::find("GDEQ0426T82").unwrap()
}

fn page(panel: AnyPanel, number: i32) -> AnyFrame<Gray2> {
    let mut frame = frame_for(panel);
    draw_page(&mut frame, number);
    frame
}

/// A grey that was pushed twice, or that was left over, would be one shade too many.
#[test]
fn each_page_is_right_whatever_the_last_one_had() {
    for (index, swap) in SWAPS.into_iter().enumerate() {
        let panel = AnyPanel::find(["GDEQ0426T82", "GDEM0397T81"][index % 2]).unwrap();
        let sim = Simulator::new(panel);
        sim.configure(|config| config.plane_swap = swap);
        let (mut epd, mut buffer) = (Driver::new(&sim, index == 1), [0; 7 * 200]);
        call!(&mut epd, show(&card_for::<Mono>(panel)).await).unwrap();
        for number in 0..5 {
            let (page, last) = (page(panel, number), page(panel, (number + 3) % 4));
            let refresh = match number {
                // At 4, `last` is the page before. At 0 it is not what the glass shows.
                0 | 1 | 4 => call!(&mut epd, show_with(MODE, page.since(&last)).await),
                2 => call!(&mut epd, show_with(MODE, &page).await),
                _ => {
                    let bands = panel.bands(&mut buffer, |band| copy_into(&page, band)).unwrap();
                    call!(&mut epd, show_with(MODE, bands).await)
                }
            };
            assert_eq!(refresh, Ok(Refresh::Partial));
            assert_shows_grays(&sim, &page);
            assert!(!sim.is_booster_on() && !sim.last_refresh().unwrap().flashed);
        }
        assert_eq!(sim.last_refresh().unwrap().number, 1 + 2 * 5);
    }
}

#[test]
fn the_same_page_is_not_pushed_twice_and_each_other_counts_towards_the_limit() {
    let sim = Simulator::new(x4());
    let mut epd = sim.epd();
    epd.set_partial_limit(2);
    let refreshes = [0, 0, 1, 2].map(|number| {
        let refresh = epd.show_with(MODE, &page(x4(), number)).unwrap();
        assert_shows_grays(&sim, &page(x4(), number));
        (refresh, epd.last_fallback())
    });
    let (first, limit) = (Some(Fallback::UnknownPicture), Some(Fallback::PartialLimit));
    use Refresh::*;
    assert_eq!(refreshes, [(Full, first), (Unchanged, None), (Partial, None), (Full, limit)]);
}

#[test]
fn an_update_wipes_the_greys_with_no_flash_even_on_a_resumed_driver() {
    // This has only light grey, so its hash is that of the same shape in black.
    let (mut light, mut black) = (frame_for::<Gray2>(x4()), frame_for::<Mono>(x4()));
    light.fill_solid(&rectangle(8, 8, 16, 16), Gray2::new(2)).unwrap();
    black.fill_solid(&rectangle(8, 8, 16, 16), Mono::Black).unwrap();
    for grays in [light, page(x4(), 0)] {
        let sim = Simulator::new(x4());
        let mut earlier = sim.epd();
        earlier.start(MODE, &grays).unwrap();
        let (mut state, mut epd) = (earlier.resume_state(), sim.epd());
        assert_eq!(state[10..14], [1, 0, 0, 0]);
        epd.resume(&mut state).unwrap();
        epd.sleep().unwrap();
        assert_eq!(epd.restore(&black), Ok(false));
        assert_eq!(epd.update(&black), Ok(Refresh::Partial));
        assert_shows(&sim, &black);
        assert!(!sim.last_refresh().unwrap().flashed);
    }
}

#[test]
fn with_the_previous_page_only_changed_and_grey_pixels_are_driven() {
    let sim = Simulator::new(x4());
    let (mut epd, mut old, mut new) = (sim.epd(), frame_for::<Gray2>(x4()), frame_for(x4()));
    let row = |lumas: [u8; 8]| lumas.map(Gray2::new);
    old.fill_contiguous(&rectangle(0, 0, 8, 1), row([0, 0, 3, 3, 1, 1, 2, 2])).unwrap();
    new.fill_contiguous(&rectangle(0, 0, 8, 1), row([0, 3, 0, 3, 3, 1, 3, 2])).unwrap();
    epd.show_with(MODE, &old).unwrap();
    sim.clear_traffic();
    epd.show_with(MODE, new.since(&old)).unwrap();
    // The base, in which only white is set, and then the dark pixels and all the grey ones.
    assert_eq!(data_of(&sim, 0x24), [hex("5a ff*47999"), hex("04 00*47999")]);
    assert_eq!(data_of(&sim, 0x26), [hex("35 ff*47999"), hex("05 00*47999")]);
}

#[test]
fn the_typed_mode_plays_freeinks_table_and_leaves_the_border_alone() {
    let (sim, mut page) = (simulator::<Gdeq0426t82>(), frame());
    draw_page(&mut page, 0);
    sim.epd().show_with(PartialGray, &page).unwrap();
    assert_shows_grays(&sim, &page);
    for (opcode, bytes) in
        [(0x32, TABLE), (0x03, "17"), (0x04, "41 a8 32"), (0x2c, "30"), (0x3c, "80"), (0x22, "cf")]
    {
        assert_eq!(register(&sim, opcode), Some(hex(bytes)), "{opcode:02x}");
    }
    assert_eq!(sim.border(), Rgb888::WHITE);
    assert_eq!(sim.trace().events().last(), Some(&Event::Wait));
}

#[test]
fn the_13_inch_panel_takes_a_table_of_the_owners() {
    let bytes = hex(TABLE);
    let mode = Custom::partial_gray(Waveform::<Ssd1677>::from_bytes(&bytes).unwrap()).unwrap();
    let (sim, mut page) = (simulator::<Depg1330Bns770f0>(), frame());
    let mut epd = sim.epd().with_board(epaper::Board::new().with_early_end_check());
    for (number, refresh) in [(0, Refresh::Full), (1, Refresh::Partial)] {
        draw_page(&mut page, number);
        assert_eq!(epd.show_with(mode, &page), Ok(refresh));
        assert_shows_grays(&sim, &page);
    }
}

#[test]
fn after_a_fault_anywhere_the_next_page_is_right() {
    let (first, second) = (page(x4(), 0), page(x4(), 1));
    for skipped in (0..).step_by(173) {
        let sim = Simulator::new(x4());
        let mut epd = sim.epd();
        epd.show_with(MODE, &first).unwrap();
        sim.fail_after(skipped);
        if epd.show_with(MODE, &second).is_ok() {
            return assert!(skipped > 1000);
        }
        assert_eq!(epd.show_with(MODE, &second), Ok(Refresh::Full));
        sim.clear_violations();
        assert_shows_grays(&sim, &second);
    }
}

#[test]
fn a_picture_in_black_and_white_or_a_panel_without_the_mode_is_refused() {
    let other = AnyPanel::find("GDEM133T91").unwrap();
    let refused = [
        Simulator::new(x4()).epd().show_with(MODE, &frame_for::<Mono>(x4())),
        Simulator::new(other).epd().show_with(MODE, &frame_for::<Gray2>(other)),
    ];
    assert!(refused.iter().all(|result| matches!(result, Err(Error::Input(_)))));
}
