//! Finding a panel by what its buyer knows.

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
    let reused = ["Inky wHAT black", "Inky wHAT red", "Inky wHAT yellow", "Waveshare 4.2\" B V2"];
    assert_eq!(Vec::from_iter(refused), reused);
}

#[test]
fn a_name_is_found_as_the_shop_writes_it() {
    for (name, part) in [
        (" waveshare 2.13 v4", "GDEY0213B74"),
        ("Waveshare 2.13inch e-Paper HAT V4", "GDEY0213B74"),
        ("Waveshare 2.9 inch e-Paper Module (C)", "WAVESHARE-2IN9C"),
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
        ("Inky pHAT red", ["PIMORONI-PHAT-RED", "PIMORONI-PHAT-SSD1608-RED"]),
        ("Heltec Vision Master E213", ["LCMEN2R13EFC1", "E0213A367"]),
    ] {
        let error = AnyPanel::find(name).unwrap_err().to_string();
        assert!(error.starts_with("several panels are sold under that name"), "{error}");
        assert!(
            parts.iter().all(|part| error.contains(part)) && error.matches('[').count() == 2,
            "{error}"
        );
    }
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
