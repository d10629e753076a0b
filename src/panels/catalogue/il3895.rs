//! The panels with an IL3895.

use super::tables::{il3895, sized};
use crate::chip::Il3895;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDE0213B1: Setup<Il3895> = setup![Il3895;
    0x0c => [0xd7, 0xd6, 0x9d], // not in this chip's sheet
    0x2c => [0xa8], // VCOM
    0x3a => [0x1a], // dummy lines
    0x3b => [0x08], // line width
];

const GDE0213B1_FULL: Setup<Il3895> = setup![Il3895;
    0x3c => [0x03], // border
    0x32 => sized::<30>(il3895::GDE0213B1_FULL),
];

const GDE0213B1_PARTIAL: Setup<Il3895> = setup![Il3895;
    0x3c => [0x03], // border
    0x32 => sized::<30>(il3895::GDE0213B1_PARTIAL),
];

panels! {
    Il3895:

    Gde0213b1 {
        "GDE0213B1", 2.13 inches, 122 x 250, Mono;
        inferred: "Waveshare 2.13 (first version)";
        flex: "HINK-E0213-G01";
        with: with_setup(GDE0213B1), with_refresh_millis(4130),
            with_fast_and_partial_millis(1500, 280);
        Full by "Waveshare": Drive::from_setup(GDE0213B1_FULL);
        Partial by "Waveshare": Drive::from_setup(GDE0213B1_PARTIAL);
    }
}
