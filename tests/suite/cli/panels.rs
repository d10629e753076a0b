//! Searching the list.

use super::Desk;

#[test]
fn panels_lists_those_with_all_the_words() {
    let listed = Desk::new("panels").run("panels WAVESHARE 13.3 (k)").unwrap();
    assert!(listed.starts_with(
        "GDEM133T91  Gdem133t91  13.3\" 960x680 BW  SSD1677  modes: full, partial, grey"
    ));
    assert!(
        listed.contains("Waveshare 13.3\" (K)")
            && listed.contains("FPC-7701")
            && listed.contains("epd13in3k")
    );
}

#[test]
fn panels_takes_words_as_shops_write_them() {
    let desk = Desk::new("words");
    for (words, parts) in [
        ("waveshare 4.2inch e-Paper Module (B) V2", "GDEQ042Z21 GDEY042Z98"),
        ("waveshare 7.5 b v2", "GDEW075Z08 GDEY075Z08"),
        ("waveshare 2.9 (C)", "WAVESHARE-2IN9C"),
        ("FPC-7510", "DEPG0266BN GDEY0266Z90"),
        ("13.3 red", "GDEM133Z91"),
        ("640×384 yellow", "WAVESHARE-7IN5C"),
        ("epd7in5", "GDEW075T8"),
        ("EPD_2in13_V4.c", "GDEY0213B74"),
        ("epd2in13bc", "GDEW0213Z16 WAVESHARE-2IN13C"),
        ("GxEPD2_420_GDEY042T81", "GDEY042T81"),
        ("magtag", "GDEM029T94 GDEW029T5 GDEY029T94"),
    ] {
        let listed = desk.run(&format!("panels {words}")).unwrap();
        let mut found: Vec<_> = listed.lines().filter_map(|line| line.split(' ').next()).collect();
        found.retain(|part| !part.is_empty());
        found.sort_unstable();
        assert_eq!(found.join(" "), parts, "{words}");
    }
}

#[test]
fn a_board_with_several_kinds_of_glass_is_explained() {
    let desk = Desk::new("boards");
    assert!(desk.run("panels adafruit magtag").unwrap().contains("reading command 2E"));
    assert!(desk.run("panels xteink x4").unwrap().contains("UC8279, whose BUSY is high at rest"));
    assert!(desk.run("panels epd4in2b_V2").unwrap().contains("if BUSY is high at rest"));
    for (words, cause) in [
        ("M5Paper", "IT8951"),
        ("waveshare 6inch", "IT8951"),
        ("inkplate 10", "parallel glass"),
        ("trmnl x", "parallel glass"),
        ("xteink x3", "not supported"),
    ] {
        let error = desk.run(&format!("panels {words}")).unwrap_err();
        assert!(error.contains(cause) && !error.contains("nearest"), "{error}");
    }
}
