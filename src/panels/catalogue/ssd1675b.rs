//! The panels with an SSD1675B.

use super::tables::{sized, ssd1675b};
use crate::chip::Ssd1675b;
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, Setup};
use crate::setup;

const GDEH0213B73: Setup<Ssd1675b> = setup![Ssd1675b;
    0x2c => [0x50], // VCOM
    0x03 => [0x15], // gates at 19 V
    0x04 => [0x41, 0xa8, 0x32], // sources at 15 V and -15 V, second level 5 V
    0x3a => [0x2c], // dummy lines
    0x3b => [0x0b], // line width
];

const GDEH0213B73_FULL: Setup<Ssd1675b> = setup![Ssd1675b;
    0x3c => [0x03], // border by table 3
    0x32 => sized::<99>(ssd1675b::GDEH0213B73_FULL),
];

panels! {
    Ssd1675b:

    Gdeh0213b73 {
        "GDEH0213B73", 2.13 inches, 122 x 250, Mono;
        sold_as: "LilyGo T5 2.13 (B73)", "Adafruit ThinkInk 213 Mono B73";
        flex: "HINK-E0213A22-A0 SLH1914";
        with: with_setup(GDEH0213B73), with_partial_limit(0), with_refresh_millis(3600);
        Full by "Adafruit": Drive::from_setup(GDEH0213B73_FULL)
            .with_planes(Feed::Black, Feed::Picture);
    }
}
