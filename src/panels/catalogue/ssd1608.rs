//! The panels with an SSD1608.

use super::tables::{il3829, sized, ssd1608};
use crate::chip::Ssd1608;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEH029A1: Setup<Ssd1608> = setup![Ssd1608;
    0x0c => [0xd7, 0xd6, 0x9d], // soft start
    0x2c => [0xa8], // VCOM
    0x3a => [0x1a], // dummy lines
    0x3b => [0x08], // line width
];

const GDEH029A1_FULL: Setup<Ssd1608> = setup![Ssd1608;
    0x32 => sized::<30>(ssd1608::GDEH029A1_FULL),
];

const GDEH029A1_PARTIAL: Setup<Ssd1608> = setup![Ssd1608;
    0x32 => sized::<30>(ssd1608::GDEH029A1_PARTIAL),
];

const ADAFRUIT_154_MONO_D27: Setup<Ssd1608> = setup![Ssd1608;
    0x3a => [0x1b], // dummy lines
    0x3b => [0x0b], // line width
    0x2c => [0x70], // VCOM
];

const ADAFRUIT_154_MONO_D27_FULL: Setup<Ssd1608> = setup![Ssd1608;
    0x32 => sized::<30>(il3829::GDEP015OC1_FULL),
];

panels! {
    Ssd1608:

    Gdeh029a1 {
        "GDEH029A1", 2.9 inches, 128 x 296, Mono;
        sold_as: "GDE029A1", "HTE029A1";
        inferred: "Waveshare 2.9 (first version)";
        flex: "E029A01-FPC-A1 SYX1553";
        with: with_setup(GDEH029A1), with_refresh_millis(1520),
            with_fast_and_partial_millis(1500, 400);
        Full by "Waveshare": Drive::from_setup(GDEH029A1_FULL);
        Partial by "Waveshare": Drive::from_setup(GDEH029A1_PARTIAL);
    }

    Adafruit154MonoD27 {
        "ADAFRUIT-154-MONO-D27", 1.54 inches, 200 x 200, Mono;
        sold_as: "Adafruit ThinkInk 154 Mono D27";
        with: with_setup(ADAFRUIT_154_MONO_D27), with_refresh_millis(1580);
        Full by "Adafruit": Drive::from_setup(ADAFRUIT_154_MONO_D27_FULL);
    }
}
