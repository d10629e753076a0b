//! What a buyer must know of some boards: which kinds of glass they come with, or why we cannot
//! drive them. Only `AnyPanel::find` links this. The `epaper` command includes it too, so it imports nothing.

/// The names of a board, and what to say of it.
pub type Note = (&'static [&'static str], &'static str);

pub fn notes() -> impl Iterator<Item = &'static Note> {
    KINDS_OF_GLASS.iter().chain(UNSUPPORTED)
}

const KINDS_OF_GLASS: &[Note] = &[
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
        &["Elecrow CrowPanel 2.13"],
        "the CrowPanel 2.13\" is sold with two controllers: one with an SSD1680Z, whose BUSY is low \
         at rest, has the GDEY0213B74; one with a JD79661, whose BUSY is high at rest, is not supported",
    ),
    (
        &["Elecrow CrowPanel 4.2"],
        "the CrowPanel 4.2\" is sold with two controllers: one with an SSD1683 has the GYE042A87; \
         one with a green sticker has another, and is not supported",
    ),
    (
        &["Waveshare 7.5 V2", "epd7in5_V2"],
        "Waveshare's black-and-white 7.5\" V2 is the older GDEW075T7 if its flex says WFT0583CZ61, \
         and the GDEY075T7 if it says FPC-C001",
    ),
    (
        &["Waveshare 7.5 B V2", "epd7in5b_V2"],
        "Waveshare's 7.5\" B V2 is the older GDEW075Z08 if its flex says WFT0583CZ61, and the \
         GDEY075Z08 if it says FPC-C001",
    ),
    (
        &["Waveshare 5.83 V2", "epd5in83_V2"],
        "Waveshare's black-and-white 5.83\" V2 is the older GDEW0583T8 if its flex says WFT0583CZ61, \
         and the GDEQ0583T31 if it says P583010-MF1-B",
    ),
    (
        &["Waveshare 4.2 B V2", "epd4in2b_V2"],
        "Waveshare's 4.2\" B V2 is the older GDEQ042Z21 if BUSY is high at rest, and the GDEY042Z98 \
         if it is low",
    ),
    (
        &["Waveshare 2.13 G"],
        "Waveshare's 2.13\" (G) is the GDEY0213F52 if a sticker says 0213SW-F52-B2, and otherwise \
         the GDEY0213F51",
    ),
    (
        &["Heltec Wireless Paper", "Heltec Vision Master E213"],
        "Heltec's Wireless Paper V1 has the DEPG0213BN; later ones and the Vision Master E213 have the \
         E0213A367 if the flex says HINK-E0213A162-A1, and otherwise the LCMEN2R13EFC1",
    ),
    (
        &["Inky pHAT", "Inky wHAT"],
        "the Inky pHAT and wHAT are sold with several kinds of glass, which `epaper panels inky` \
         lists; the board's EEPROM says which it has, and `epaper show --hat inky` reads that",
    ),
];

pub const UNSUPPORTED: &[Note] = &[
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
    (&["Elecrow CrowPanel 2.13 (JD79661)"], "the CrowPanel 2.13\" with a JD79661 is not supported"),
    (
        &["Elecrow CrowPanel 4.2 (green sticker)"],
        "the CrowPanel 4.2\" with a green sticker is not supported, since its waveform has no licence",
    ),
    (
        &[
            "M5Paper",
            "M5Stack M5Paper",
            "Seeed reTerminal E1003",
            "Waveshare 6",
            "Waveshare 6 HD",
            "Waveshare 7.8",
            "Waveshare 9.7",
            "Waveshare 10.3",
            "IT8951",
            "GxEPD2_it60",
            "GxEPD2_it60_1448x1072",
            "GxEPD2_it78_1872x1404",
            "GxEPD2_it103_1872x1404",
        ],
        "a display with an IT8951, such as the M5Paper, the reTerminal E1003 or Waveshare's 6\" to \
         10.3\", is not supported",
    ),
    (
        &[
            "M5Stack PaperS3",
            "LilyGo T5 4.7",
            "LilyGo T5 4.7 S3",
            "TRMNL X",
            "Inkplate 5",
            "Inkplate 6",
            "Inkplate 6PLUS",
            "Inkplate 10",
        ],
        "parallel glass, as on the PaperS3, the LilyGo T5 4.7\", the TRMNL X and the Inkplate 5, 6, \
         6PLUS and 10, is not supported",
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
