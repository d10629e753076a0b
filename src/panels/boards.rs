//! What a buyer must know of some boards: which kinds of glass they come with, or why we cannot
//! drive them. Only `AnyPanel::find` links this. The `epaper` command includes it too, so it imports nothing.

/// The names of a board, and what to say of it.
pub const BOARD_NOTES: &[(&[&str], &str)] = &[
    (
        &["Adafruit MagTag"],
        "the MagTag is sold with three kinds of glass: GDEW029T5 on the first version, GDEY029T94 \
         with FPC-A005 on the flex, and GDEM029T94 with FPC-7519; reading command 2E gives FF on \
         the first, 00 on the second, and 44 or CA on the third",
    ),
    (
        &["TRMNL"],
        "the black-and-white TRMNL is sold with two kinds of glass: the older GDEW075T7, whose flex \
         says WFT0583CZ61, and the newer GDEY075T7, whose flex says FPC-C001",
    ),
    (
        &["Inky Impression 13.3"],
        "the Inky Impression 13.3\" is sold with two kinds of glass: EL133UF1 where its EEPROM says \
         variant 21, and EL133UF1-AC where it says 27; `epaper show --hat inky` reads that",
    ),
    (
        &["Xteink X4"],
        "the Xteink X4 is sold with several controllers: one with an SSD1677, whose BUSY is low at \
         rest, has the GDEQ0426T82; one with a UC8179 or UC8279, whose BUSY is high at rest, is not supported",
    ),
    (
        &[
            "Xteink X4 Pro",
            "Xteink X4 UC8179",
            "Xteink X4 UC8279",
            "Xteink X4 and X4 Pro (UC8179 or UC8279)",
        ],
        "an Xteink X4 or X4 Pro with a UC8179 or UC8279 is not supported",
    ),
    (&["Xteink X3"], "the Xteink X3 is not supported, since too little is known of its controller"),
    (
        &["Elecrow CrowPanel 2.13"],
        "the CrowPanel 2.13\" is sold with two controllers: one with an SSD1680Z, whose BUSY is low \
         at rest, has the GDEY0213B74; one with a JD79661, whose BUSY is high at rest, is not supported",
    ),
    (&["Elecrow CrowPanel 2.13 (JD79661)"], "the CrowPanel 2.13\" with a JD79661 is not supported"),
    (
        &["Elecrow CrowPanel 4.2"],
        "the CrowPanel 4.2\" is sold with two controllers: one with an SSD1683 has the GYE042A87; \
         one with a green sticker has another, and is not supported",
    ),
    (
        &["Elecrow CrowPanel 4.2 (green sticker)"],
        "the CrowPanel 4.2\" with a green sticker is not supported, since its waveform has no licence",
    ),
    (
        &[
            "M5Paper",
            "M5Stack M5Paper",
            "Seeed reTerminal E1003",
            "IT8951",
            "GxEPD2_it60",
            "GxEPD2_it60_1448x1072",
            "GxEPD2_it78_1872x1404",
            "GxEPD2_it103_1872x1404",
        ],
        "a display with an IT8951, such as the M5Paper or the reTerminal E1003, is not supported",
    ),
    (
        &["M5Stack PaperS3", "LilyGo T5 4.7", "LilyGo T5 4.7 S3", "TRMNL X"],
        "parallel glass, as on the PaperS3, the LilyGo T5 4.7\" and the TRMNL X, is not supported",
    ),
    (
        &[
            "epd1in54b",
            "epd4in37b",
            "epd5in84",
            "GxEPD2_154_T8",
            "GxEPD2_154c",
            "GxEPD2_260",
            "GxEPD2_576_GDEH0576T81",
        ],
        "the panel of that driver is not supported",
    ),
];
