//! Our panels against a catalogue of other drivers' traffic, which is not in the repository.
//! `.ci/catalogue FOLDER` runs this.

mod panels;

use std::path::Path;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::mode::AnyMode;
use epaper::sim::{Simulator, Trace};
use epaper::{AnyPanel, Color, Mono, Refresh};
use panels::{FAMILIES, family_folder, overlay, rows};

use crate::common::recording::*;
use crate::common::registers::{at_last_refresh, differences};
use crate::common::*;
use crate::references::Reference;

/// Shows the reference's picture in a mode, over black, and returns the traffic or what is wrong.
fn traffic<C: Color>(panel: AnyPanel, mode: AnyMode, reference: &Path) -> Result<Trace, String> {
    let (sim, mut picture) = (Simulator::new(panel), frame_for::<C>(panel));
    let (mut epd, area) = (sim.epd(), picture.bounding_box());
    picture.fill_contiguous(&area, picture_of(reference).into_iter().map(Into::into)).unwrap();
    let is_partial = matches!(mode, AnyMode::Partial | AnyMode::Black);
    let needs_white = mode == AnyMode::Gray && grays_need_white_glass(panel);
    epd.clear(if needs_white { Mono::White } else { Mono::Black }).unwrap();
    if is_partial {
        let white = C::from(Mono::White);
        let black = C::from(Mono::Black);
        let flipped = |color| {
            if color == white {
                black
            } else if color == black {
                white
            } else {
                color
            }
        };
        let changed =
            area.points().filter(|point| (point.x / 9 + point.y / 7) % 3 == 0 && point.y > 20);
        let pixels: Vec<_> =
            changed.map(|point| Pixel(point, flipped(picture.pixel(point).unwrap()))).collect();
        epd.show(&picture).unwrap();
        picture.draw_iter(pixels).unwrap();
    }
    let refresh = epd.show_with(mode, &picture).unwrap();
    epd.sleep().unwrap();
    let wrong = sim.glass().differences(&picture).len();
    match (sim.violations().first(), wrong) {
        (Some(violation), _) => Err(violation.to_string()),
        (_, 1..) => Err(format!("{wrong} pixels are wrong")),
        _ if (is_partial || mode == AnyMode::PartialGray) != (refresh == Refresh::Partial) => {
            Err(format!("the refresh was {refresh:?}"))
        }
        _ => Ok(sim.trace()),
    }
}

#[test]
#[ignore = "needs the catalogue"]
fn each_mode_leaves_its_picture_and_the_makers_registers() {
    let (mut pairs, mut faults) = (0, Vec::new());
    for row in rows("now") {
        let panel = row.panel();
        assert_eq!(
            panel.modes().count(),
            row.references().len(),
            "{} has a mode with no evidence",
            panel.name()
        );
        for (mode, reference) in row.references() {
            let ours = inks::in_colors_of_mode!(traffic(panel, mode, &reference));
            let theirs = at_last_refresh(panel, &trace_of(&reference));
            let ours = ours.map(|ours| at_last_refresh(panel, &ours));
            let departures = Reference::find(panel, mode).unwrap_or_default().departures;
            match ours.as_ref().map(|ours| differences(ours, &theirs)) {
                Ok(found) if found == departures => pairs += 1,
                fault => faults.push(format!("{} {mode}: {fault:?}", panel.name())),
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    println!("{pairs} pairs of panel and mode agree with their recording");
}

#[test]
#[ignore = "needs the catalogue"]
fn each_committed_reference_is_its_recording() {
    let mut corrections = Vec::new();
    for row in rows("now") {
        for (mode, path) in row.references() {
            let recorded = Reference {
                part: row.get("part").into(),
                modes: vec![mode.to_string()],
                source: source_of(&path),
                departures: Vec::new(),
                registers: at_last_refresh(row.panel(), &trace_of(&path)),
            };
            let committed = Reference::find(row.panel(), mode).unwrap_or_default();
            if (&committed.source, &committed.registers) != (&recorded.source, &recorded.registers)
            {
                corrections.push(recorded.to_string());
            }
        }
    }
    assert!(corrections.is_empty(), "the recordings say:\n\n{}", corrections.join("\n"));
}

#[test]
#[ignore = "needs the catalogue"]
fn each_recording_gives_its_picture() {
    let (mut count, mut faults) = (0, Vec::new());
    for path in FAMILIES.into_iter().flat_map(|family| traces_in(&family_folder(family))) {
        let Some(panel) = panel_of(&path) else { continue };
        match is_picture(&replayed(panel, &path), &picture_of(&path)) {
            true => count += 1,
            false => faults.push(format!("{} ({})", path.display(), panel.name())),
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    println!("{count} recordings give their picture");
}

#[test]
#[ignore = "needs the catalogue"]
fn each_overlay_gives_its_greys() {
    for name in ["freeink_x4-overlay", "freeink_sticky-overlay", "openx4_x4-overlay"] {
        let path = overlay(name);
        assert!(
            is_picture(&replayed(panel_of(&path).unwrap(), &path), &picture_of(&path)),
            "{name}"
        );
    }
}

/// The recording's header gives the count.
#[test]
#[ignore = "needs the catalogue"]
fn freeinks_page_turn_leaves_greys_where_the_next_page_is_black() {
    let path = overlay("freeink_x4-overlayturn");
    let glass = replayed(panel_of(&path).unwrap(), &path);
    let pairs = picture_of(&path).into_iter().zip(glass.pixels());
    let leftovers = pairs.filter(|&(wanted, &shown)| wanted == Rgb888::BLACK && shown != wanted);
    assert_eq!(leftovers.count(), 135);
}

#[test]
#[ignore = "needs the catalogue"]
fn each_panel_has_the_catalogues_facts_and_names() {
    for row in rows("now").into_iter().chain(rows("released")) {
        let panel = row.panel();
        let ours = [
            panel.name().into(),
            panel.chip().into(),
            panel.width().to_string(),
            panel.height().to_string(),
        ];
        assert_eq!(ours, ["part", "chip", "width", "height"].map(|column| row.get(column)));
        let listed = |column| row.get(column).split(';').filter(|name| *name != "-");
        assert!(listed("flex").eq(panel.flex_markings().iter().copied()), "{}", panel.name());
        for alias in listed("aliases") {
            let name = panel
                .sales_names()
                .find(|name| name.to_string() == alias.trim_end_matches(" (inferred)"));
            assert!(
                name.is_some_and(|name| name.is_inferred() || !alias.ends_with("(inferred)")),
                "{alias}"
            );
        }
    }
}

#[test]
#[ignore = "needs the catalogue"]
fn no_blind_wait_is_shorter_than_a_reported_time() {
    let mut faults = Vec::new();
    for row in rows("now").into_iter().chain(rows("released")) {
        let panel = row.panel();
        let (sim, mut picture) = (Simulator::new(panel), frame_for::<Mono>(panel));
        let mut epd = sim.epd().with_board(epaper::Board::new().without_busy());
        let partial = if panel.has(AnyMode::Black) { AnyMode::Black } else { AnyMode::Partial };
        for (mode, column) in [(AnyMode::Full, "full_ms"), (partial, "partial_ms")] {
            if !panel.has(mode) {
                continue;
            }
            flip(&mut picture, rectangle(7, 9, 19, 24));
            epd.start(mode, &picture).unwrap();
            // `poll` tells from the time alone whether the refresh is over.
            if let Ok(millis) = row.get(column).parse::<u64>() {
                if epd.poll(std::time::Duration::from_millis(millis)).unwrap().is_ready() {
                    faults.push(format!("{} {mode}: {millis} ms", panel.name()));
                }
            }
            epd.finish(&picture).unwrap();
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
