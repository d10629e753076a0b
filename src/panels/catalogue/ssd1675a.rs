//! The panels with an SSD1675A.

use super::tables::{sized, ssd1675a};
use crate::chip::Ssd1675a;
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, Setup};
use crate::setup;

/// Waveshare's partial refresh counts on these outlasting a reset. Without them the gates get 21 V.
const GDEH0213B72: Setup<Ssd1675a> = setup![Ssd1675a;
    0x03 => [0x15], // gates at 19 V
    0x04 => [0x41, 0xa8, 0x32], // sources at 15 V and -15 V, second level 5 V
    0x3a => [0x30], // dummy lines
    0x3b => [0x0a], // line width
];

const GDEH0213B72_FULL: Setup<Ssd1675a> = setup![Ssd1675a;
    0x3c => [0x03], // border by table 3
    0x2c => [0x55], // VCOM
    0x32 => sized::<70>(ssd1675a::GDEH0213B72_FULL),
];

const GDEH0213B72_PARTIAL: Setup<Ssd1675a> = setup![Ssd1675a;
    0x2c => [0x26], // VCOM
    0x32 => sized::<70>(ssd1675a::GDEH0213B72_PARTIAL),
    0x37 => [0x00, 0x00, 0x00, 0x00, 0x40, 0x00, 0x00], // display options
    0x3c => [0x01], // border by table 1
];

/// Also that of PIMORONI-PHAT-RED.
const PHAT_BLACK: Setup<Ssd1675a> = setup![Ssd1675a;
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0xac, 0x32], // sources at 15 V and -15 V, second level 5.4 V
    0x3a => [0x07], // dummy lines
    0x3b => [0x04], // line width
    0x2c => [0x3c], // VCOM
];

const PHAT_BLACK_FULL: Setup<Ssd1675a> = setup![Ssd1675a;
    0x3c => [0x31], // border by table 1
    0x32 => sized::<70>(ssd1675a::PHAT_BLACK_FULL),
];

const PHAT_RED_FULL: Setup<Ssd1675a> = setup![Ssd1675a;
    0x3c => [0x31], // border by table 1
    0x32 => sized::<70>(ssd1675a::PHAT_RED_FULL),
];

const PHAT_YELLOW: Setup<Ssd1675a> = setup![Ssd1675a;
    0x03 => [0x17], // gates at 20 V
    0x3a => [0x07], // dummy lines
    0x3b => [0x04], // line width
    0x2c => [0x3c], // VCOM
    0x04 => [0x07, 0xac, 0x32], // source voltages
];

const PHAT_YELLOW_FULL: Setup<Ssd1675a> = setup![Ssd1675a;
    0x3c => [0x31], // border by table 1
    0x32 => sized::<70>(ssd1675a::PHAT_YELLOW_FULL),
];

const PHAT_RED_HT_FULL: Setup<Ssd1675a> = setup![Ssd1675a;
    0x3c => [0x31], // border by table 1
    0x32 => sized::<70>(ssd1675a::PHAT_RED_HT_FULL),
];

panels! {
    Ssd1675a:

    Gdeh0213b72 {
        "GDEH0213B72", 2.13 inches, 122 x 250, Mono;
        sold_as: "LilyGo T5 2.13 (B72)", "Adafruit ThinkInk 213 Mono B72";
        inferred: "Waveshare 2.13 V2";
        flex: "HINK-E0213A22-A0 SLH1852";
        with: with_setup(GDEH0213B72), with_refresh_millis(1560),
            with_fast_and_partial_millis(1500, 180);
        Full by "Waveshare": Drive::from_setup(GDEH0213B72_FULL);
        Partial by "Waveshare": Drive::from_setup(GDEH0213B72_PARTIAL);
    }

    Depg0290Bns75a {
        "DEPG0290BNS75A", 2.9 inches, 128 x 296, Mono;
        sold_as: "Heltec 2.9 module (FPC-750)";
        flex: "FPC-750";
        Full by "Heltec module library";
    }

    PimoroniPhatBlack {
        "PIMORONI-PHAT-BLACK", 2.13 inches, 104 x 212, Mono;
        sold_as: "Inky pHAT black, 212x104";
        with: with_setup(PHAT_BLACK), with_partial_limit(0), with_refresh_millis(4300);
        Full by "Pimoroni": Drive::from_setup(PHAT_BLACK_FULL)
            .with_planes(Feed::Black, Feed::Picture);
    }

    PimoroniPhatRed {
        "PIMORONI-PHAT-RED", 2.13 inches, 104 x 212, TriColor;
        sold_as: "Inky pHAT red, 212x104";
        with: with_setup(PHAT_BLACK), with_refresh_millis(19_320);
        Full by "Pimoroni": Drive::from_setup(PHAT_RED_FULL);
    }

    PimoroniPhatYellow {
        "PIMORONI-PHAT-YELLOW", 2.13 inches, 104 x 212, TriYellow;
        sold_as: "Inky pHAT yellow, 212x104";
        with: with_setup(PHAT_YELLOW), with_refresh_millis(19_930);
        Full by "Pimoroni": Drive::from_setup(PHAT_YELLOW_FULL);
    }

    /// The red pHAT whose EEPROM says variant 1, for which Pimoroni has a high-temperature waveform.
    PimoroniPhatRedHt {
        "PIMORONI-PHAT-RED-HT", 2.13 inches, 104 x 212, TriColor;
        sold_as: "Inky pHAT red, 212x104, EEPROM variant 1";
        with: with_setup(PHAT_BLACK), with_refresh_millis(19_320);
        Full by "Pimoroni": Drive::from_setup(PHAT_RED_HT_FULL);
    }
}
