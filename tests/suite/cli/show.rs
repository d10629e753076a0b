//! `show` and `trial` on the simulator. `.ci/fake-pi` runs them against stand-ins for Linux's devices.

use image::imageops;

use super::*;

/// A desk with `1.png`, and `2.png`, which differs from it in a small box.
fn with_two_pictures(name: &str) -> (Desk, RgbImage) {
    let (desk, mut picture) = (Desk::new(name), pattern(122, 250, &[WHITE, BLACK]));
    desk.save("1.png", picture.clone(), ImageFormat::Png);
    imageops::replace(&mut picture, &RgbImage::new(19, 24), 51, 70);
    desk.save("2.png", picture.clone(), ImageFormat::Png);
    (desk, picture)
}

const SHOW: &str = "show --simulate --panel epd2in13_V4 --state clock.state";

#[test]
fn with_a_state_file_the_second_run_is_partial_even_after_a_loss_of_power() {
    for options in ["", "--band 7"] {
        let (desk, second) = with_two_pictures("state");
        assert!(
            desk.run(&format!("{SHOW} {options} --trace 1.trace 1.png")).unwrap().contains("Full")
        );
        assert!(
            desk.run(&format!("{SHOW} {options} --trace 2.trace 2.png"))
                .unwrap()
                .contains("Partial")
        );

        let sim = epaper::sim::Simulator::new(epaper::AnyPanel::find("GDEY0213B74").unwrap());
        for name in ["1.trace", "2.trace"] {
            sim.cycle_power();
            sim.replay(&fs::read_to_string(desk.0.join(name)).unwrap().parse().unwrap());
        }
        sim.glass().save_png(desk.0.join("glass.png")).unwrap();
        assert!(desk.open("glass.png") == second && !sim.last_refresh().unwrap().flashed);
        assert!(sim.is_asleep() && sim.violations().is_empty());
    }
}

#[test]
fn each_run_finds_the_last_picture_on_the_glass_whether_it_used_bands_or_not() {
    let (desk, _) = with_two_pictures("mixed");
    for (options, file, refresh) in [
        ("", "1.png", "Full"),
        ("", "1.png", "Unchanged"),
        ("--band 8", "2.png", "Partial"),
        ("", "1.png", "Partial"),
    ] {
        let said = desk.run(&format!("{SHOW} {options} --png glass.png {file}")).unwrap();
        assert!(said.contains(refresh), "{said}");
        assert!(desk.open("glass.png") == desk.open(file));
    }
}

#[test]
fn bands_after_a_picture_in_other_colours_cover_the_whole_panel() {
    let desk = Desk::new("after-greys");
    let show = "show --simulate --panel GDEQ0426T82 --state page.state --band 60 --dither none";
    let page = RgbImage::from_fn(800, 480, |x, y| if x < 40 && y < 40 { WHITE } else { BLACK });
    desk.save("page.png", page.clone(), ImageFormat::Png);
    desk.run(&format!("{show} --mode partial-grey")).unwrap();
    desk.run(&format!("{show} --png glass.png page.png")).unwrap();
    assert!(desk.open("glass.png") == page);
}

#[test]
fn a_state_file_has_the_documented_layout() {
    let (desk, _) = with_two_pictures("layout");
    desk.run(&format!("{SHOW} --raw frame.raw 1.png")).unwrap();
    let [file, frame] =
        ["clock.state", "frame.raw"].map(|name| fs::read(desk.0.join(name)).unwrap());
    let (content, sum) = file.split_last_chunk().unwrap();
    let (state, picture) =
        content.strip_prefix(b"epaper state\n\x01GDEY0213B74\n").unwrap().split_at(16);
    assert_eq!((state[0], picture, *sum), (3, &frame[..], crc32fast::hash(content).to_le_bytes()));
    assert!(desk.run(&format!("{SHOW} 1.png")).unwrap().contains("Unchanged"));
}

#[test]
fn a_damaged_or_foreign_state_file_means_a_warning_and_a_full_refresh() {
    let (desk, _) = with_two_pictures("foreign");
    let path = desk.0.join("clock.state");
    desk.run("show --simulate --panel DEPG0213BN --state clock.state 1.png").unwrap();
    let foreign = fs::read(&path).unwrap();
    for (bytes, cause) in [
        (&foreign[..], "another panel"),
        (&foreign[..100], "damaged"),
        (b"", "damaged"),
        (b"epaper state\n\x02", "unknown version"),
        (b"my notes", "no state file"),
    ] {
        fs::write(&path, bytes).unwrap();
        let (out, warning) = desk.converse(&format!("{SHOW} 1.png"), "").unwrap();
        assert!(out.contains("Full") && warning.contains(cause), "{warning}");
        assert!(desk.run(&format!("{SHOW} 2.png")).unwrap().contains("Partial"));
    }
    assert_eq!(fs::read(desk.0.join("clock.state.old")).unwrap(), b"epaper state\n\x02");
    assert_eq!(fs::read(desk.0.join("clock.state.old.old")).unwrap(), b"my notes");
}

#[test]
fn what_is_missing_is_named_before_any_pin_is_touched() {
    let desk = Desk::new("missing");
    let wired = "show --panel DEPG0213BN --spi absent --gpio absent --dc 1 --rst 2";
    for (line, cause) in [
        ("show --hat waveshare", "give --panel"),
        ("show --hat inky --panel GDEM1085T51", "no Inky has"),
        ("show --panel DEPG0213BN", "--hat inky, or --spi --gpio --dc --rst --busy"),
        (wired, "or --busy"),
        (&format!("{wired} --busy 2"), "line 2 is given for two wires"),
        (&format!("{wired} --busy 3 absent.png"), "cannot read absent.png"),
        (&format!("{wired} --busy 3 --png glass.png"), "need --simulate"),
        #[cfg(target_os = "linux")]
        (&format!("{wired} --busy 3"), "enable SPI"),
        ("show --panel PIMORONI-WHAT-RED --hat waveshare", "--hat inky"),
        ("show --simulate --panel DEPG0213BN --state absent/state", "cannot write absent/state"),
    ] {
        let error = desk.run(line).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_trial_reports_each_mode_with_the_owners_answer() {
    let answers = "y\nYES\nthe F is faint\ny\nA 2.13 HAT\nFPC-A002\nIts own\n21 C\n";
    let (report, _) =
        Desk::new("trial").converse("trial --simulate --panel GDEY0213B74", answers).unwrap();
    for part in [
        "What you bought: A 2.13 HAT\n",
        "temperature: 21 C\n",
        "mode fast: Full refresh in 1.",
        "mode partial: Partial refresh in 0.",
        "  seen: the F is faint\nGDEY0213B74 (SSD1680), mode grey",
        "The test card was: Right in some modes",
    ] {
        assert!(report.contains(part), "{part} is not in {report}");
    }
}
