//! The panels with an IL3829.

use super::tables::{il3829, sized, ssd1608};
use crate::chip::Il3829;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEP015OC1: Setup<Il3829> = setup![Il3829;
    0x0c => [0xd7, 0xd6, 0x9d], // soft start
    0x2c => [0xa8], // VCOM
    0x3a => [0x1a], // dummy lines
    0x3b => [0x08], // line width
];

const GDEP015OC1_FULL: Setup<Il3829> = setup![Il3829; 0x32 => sized::<30>(il3829::GDEP015OC1_FULL)];

const GDEP015OC1_PARTIAL: Setup<Il3829> = setup![Il3829;
    0x32 => sized::<30>(ssd1608::GDEH029A1_PARTIAL),
];

panels! {
    Il3829:

    Gdep015oc1 {
        "GDEP015OC1", 1.54 inches, 200 x 200, Mono;
        sold_as: "Heltec 1.54 module (HINK-E0154A05-A2)";
        inferred: "Waveshare 1.54 (first version)";
        flex: "WFC0000CZ07", "HINK-E0154A05-A2";
        with: with_setup(GDEP015OC1), with_refresh_millis(1110),
            with_fast_and_partial_millis(1500, 280);
        Full by "Waveshare": Drive::from_setup(GDEP015OC1_FULL);
        Partial by "Waveshare": Drive::from_setup(GDEP015OC1_PARTIAL);
    }
}
