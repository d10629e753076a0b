//! Finding a panel by what its buyer knows.

#[expect(dead_code)]
#[path = "../../src/panels/drivers.rs"]
mod drivers;

use std::collections::BTreeSet;

use epaper::panels::{Depg0420Bnu276f14BlankOtp, Depg0420Rns19af0BlankOtp};
use epaper::{AnyPanel, any_panel};

#[test]
fn each_panel_is_found_by_its_part_number_and_type() {
    for panel in AnyPanel::all() {
        assert_eq!(AnyPanel::find(&panel.name().to_lowercase()), Ok(panel));
        assert_eq!(AnyPanel::find(panel.type_name()), Ok(panel));
    }
}

#[test]
fn a_blank_otp_type_is_found_by_its_name() {
    assert_eq!(
        AnyPanel::find("depg0420rns19af0blankotp"),
        Ok(any_panel!(Depg0420Rns19af0BlankOtp))
    );
    assert_ne!(
        AnyPanel::find("Depg0420Bnu276f14BlankOtp").unwrap(),
        AnyPanel::find("DEPG0420BNU276F14").unwrap()
    );
}

#[test]
fn a_blank_otp_panel_that_is_saved_by_its_type_name_opens_as_itself() {
    for (panel, type_name) in [
        (any_panel!(Depg0420Bnu276f14BlankOtp), "Depg0420Bnu276f14BlankOtp"),
        (any_panel!(Depg0420Rns19af0BlankOtp), "Depg0420Rns19af0BlankOtp"),
    ] {
        assert_eq!((panel.type_name(), panel.inches()), (type_name, "4.2"));
        assert_eq!(AnyPanel::find(panel.type_name()), Ok(panel));
    }
}

#[test]
fn each_sales_name_finds_its_panel_unless_later_glass_has_it_too() {
    let mut refused = BTreeSet::new();
    for panel in AnyPanel::all() {
        for name in panel.sales_names().map(|name| name.to_string()) {
            match AnyPanel::find(&name.to_uppercase()) {
                Ok(found) => assert_eq!(found, panel, "{name}"),
                Err(_) => assert!(refused.insert(name)),
            }
        }
    }
    let reused = [
        "Inky Impression 13.3\"",
        "Inky wHAT black",
        "Inky wHAT red",
        "Inky wHAT yellow",
        "Waveshare 4.2\" B V2",
    ];
    assert_eq!(Vec::from_iter(refused), reused);
}

#[test]
fn a_name_is_found_as_the_shop_writes_it() {
    for (name, part) in [
        (" waveshare 2.13 v4", "GDEY0213B74"),
        ("Waveshare 2.13inch e-Paper HAT V4", "GDEY0213B74"),
        ("Waveshare 2.9 inch e-Paper Module (C)", "WAVESHARE-2IN9C"),
        ("Xteink X4 (SSD1677)", "GDEQ0426T82"),
        ("Waveshare 3.52″ B", "SE0352N14"),
        ("Waveshare 7.3inch e-Paper (E)", "GDEP073E01"),
    ] {
        assert_eq!(AnyPanel::find(name).map(AnyPanel::name), Ok(part));
    }
}

#[test]
fn a_name_that_has_stood_for_two_kinds_of_glass_is_refused_and_lists_both() {
    for (name, parts) in [
        ("Waveshare 7.5\" V2", ["GDEW075T7", "GDEY075T7"]),
        ("Waveshare 7.5inch e-Paper HAT (B) V2", ["GDEW075Z08", "GDEY075Z08"]),
        ("Waveshare 5.83 V2", ["GDEW0583T8", "GDEQ0583T31"]),
        ("Waveshare 4.2 (B) V2", ["GDEQ042Z21", "GDEY042Z98"]),
        ("Inky pHAT yellow", ["PIMORONI-PHAT-YELLOW", "PIMORONI-PHAT-SSD1608-YELLOW"]),
        ("Heltec Vision Master E213", ["LCMEN2R13EFC1", "E0213A367"]),
    ] {
        let error = AnyPanel::find(name).unwrap_err().to_string();
        assert!(error.starts_with("several panels are sold under that name"), "{error}");
        assert!(
            parts.iter().all(|part| error.contains(part)) && error.matches('[').count() == 2,
            "{error}"
        );
    }
    let error = AnyPanel::find("Inky Impression 13.3").unwrap_err().to_string();
    assert!(error.contains("EL133UF1 where") && error.contains("EL133UF1-AC where"), "{error}");
}

#[test]
fn a_name_without_its_version_does_not_pick_the_first() {
    for name in ["Waveshare 7.5", "Waveshare 4.2 B", "Waveshare 2.13inch e-Paper HAT"] {
        assert!(AnyPanel::find(name).is_err(), "{name}");
    }
}

#[test]
fn an_unknown_name_lists_the_nearest() {
    let error = |name: &str| AnyPanel::find(name).unwrap_err().to_string();
    assert!(
        error("DEPG1330")
            .starts_with("no listed panel has that name; the nearest are DEPG1330BNS770F0, ")
    );
    for name in ["", "?", "ü€", &"x".repeat(10_000)] {
        assert_eq!(error(name), "no listed panel has that name");
    }
}

#[test]
fn a_panel_is_found_by_the_name_of_its_driver_as_programs_spell_it() {
    for (names, part) in [
        ("epd2in13_V4 EPD_2IN13_V4 waveshare_epd.epd2in13_V4 epd_2in13_V4_test.py", "GDEY0213B74"),
        ("epd7in5_V2 EPD_7in5_V2.h lib/epd7in5_V2.py", "GDEY075T7"),
        ("GxEPD2_213_BN gxepd2_213_bn epd/GxEPD2_213_BN.h", "DEPG0213BN"),
        ("GxEPD2_1330c_GDEM133Z91", "GDEM133Z91"),
    ] {
        for name in names.split(' ') {
            assert_eq!(AnyPanel::find(name).map(AnyPanel::name), Ok(part), "{name}");
        }
    }
    let error = AnyPanel::find("epd4in2b_V2").unwrap_err().to_string();
    assert!(
        error.contains("choose among GDEY042Z98, GDEQ042Z21; ") && error.contains("BUSY"),
        "{error}"
    );
}

#[test]
fn each_drivers_name_leads_to_a_listed_panel() {
    for (name, part) in drivers::DRIVERS {
        let found =
            AnyPanel::find(name).map_or_else(|error| error.to_string(), |it| it.name().into());
        assert!(
            found == *part || found.starts_with("several") && found.contains(part),
            "{name}: {found}"
        );
    }
}

#[test]
fn a_board_that_we_cannot_drive_offers_no_panel() {
    for (name, cause) in [
        ("M5Paper", "IT8951"),
        ("reTerminal E1003", "IT8951"),
        ("M5Stack PaperS3", "parallel glass"),
        ("LilyGo T5 4.7\" S3", "parallel glass"),
        ("Xteink X4 Pro", "UC8279"),
        ("Elecrow CrowPanel 4.2\" (green sticker)", "no licence"),
    ] {
        let error = AnyPanel::find(name).unwrap_err().to_string();
        assert!(error.contains(cause) && error.contains("not supported"), "{error}");
        assert!(AnyPanel::all().all(|panel| !error.contains(panel.name())), "{error}");
    }
}

#[test]
fn a_name_that_an_earlier_release_resolved_keeps_its_panel() {
    for (name, part) in [
        ("Xteink X4", "GDEQ0426T82"),
        ("LilyGo T-Echo", "GDEY0154D67"),
        ("Inky pHAT red, 212x104", "PIMORONI-PHAT-RED"),
        ("Watchy", "GDEH0154D67"),
    ] {
        assert_eq!(AnyPanel::find(name).map(AnyPanel::name), Ok(part));
    }
}
