//! Closures of `Bands` that do not draw what they drew before.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::mode::AnyMode;
use epaper::sim::Simulator;
use epaper::{AnyPanel, Color, Mono, Refresh};

use crate::common::area::copy_into;
use crate::common::driver::{Driver, call};
use crate::common::*;

const DIGIT: Rectangle = rectangle(8, 16, 16, 24);

#[test]
fn a_clock_that_ticks_at_any_call_of_the_closure_leaves_no_wrong_pixel_behind() {
    fn test<C: Color>(panel: AnyPanel) {
        let Some(quiet) = [AnyMode::Partial, AnyMode::Black, AnyMode::Windowed]
            .into_iter()
            .find(|&mode| panel.has(mode))
        else {
            return;
        };
        let [first, mut before, mut after] = [(); 3].map(|()| frame_for::<C>(panel));
        flip(&mut before, rectangle(8, 16, 8, 24));
        flip(&mut after, rectangle(16, 16, 8, 24));
        let whole = first.bounding_box();
        for (mode, window, waits) in [
            (AnyMode::Full, whole, true),
            (quiet, whole, true),
            (quiet, DIGIT, true),
            (quiet, DIGIT, false),
        ] {
            for tick in 0.. {
                let sim = Simulator::new(panel);
                let (mut epd, mut calls) = (Driver::new(&sim, tick % 2 == 1), 0);
                call!(&mut epd, show(&first).await).unwrap();
                // Two bands for the whole picture, or else for the digit.
                let len = if window == whole { first.as_bytes().len() * 2 / 3 } else { 36 };
                let mut buffer = vec![0; len.max(panel.row_len::<C>())];
                let bands = panel.bands(&mut buffer, |band| {
                    calls += usize::from(band.is_visible(&rectangle(8, 16, 1, 1)));
                    copy_into(if calls > tick { &after } else { &before }, &mut *band)
                });
                let mut bands = bands.unwrap().with_window(window);
                if waits {
                    call!(&mut epd, show_with(mode, &mut bands).await).unwrap();
                } else {
                    call!(&mut epd, start(mode, &mut bands).await).unwrap();
                    call!(&mut epd, finish(&mut bands).await).unwrap();
                }
                let has_ticked = (1..calls).contains(&tick);
                let refresh = call!(&mut epd, show_with(quiet, &first).await).unwrap();
                // `Black` need not flash where it has yet to write both planes anyway.
                if quiet != AnyMode::Black || window == whole || !has_ticked {
                    assert_eq!(refresh == Refresh::Full, has_ticked, "{mode}, call {tick}");
                }
                assert_shows(&sim, &first);
                if tick >= calls {
                    break;
                }
            }
        }
    }
    let names = ["GDEY0213B74", "GDEW0102T4", "GDEY029Z95", "DEPG0420RNS19AF0"];
    for_panels!(test in names.map(|name| AnyPanel::find(name).unwrap()));
}

#[test]
fn finish_takes_nothing_from_outside_the_window_that_was_started() {
    for panel in samples_with(AnyMode::Partial) {
        let (sim, mut epd, mut picture) = showing_on::<Mono>(panel);
        let mut buffer = vec![0; 64 * panel.row_len::<Mono>()];
        flip(&mut picture, DIGIT);
        let bands = panel.bands(&mut buffer, |band| copy_into(&picture, band)).unwrap();
        epd.start(AnyMode::Partial, bands.with_window(DIGIT)).unwrap();
        epd.sleep().unwrap();
        flip(&mut picture, rectangle(48, 60, 16, 16));
        epd.finish(&picture).unwrap();
        let refresh = epd.update(&picture).unwrap();
        assert_shows(&sim, &picture);
        assert!(refresh == Refresh::Partial || panel.chip() != "SSD1680");
    }
}
