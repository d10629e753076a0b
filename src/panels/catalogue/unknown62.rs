//! The panels with the unnamed chip that takes `62`.

use crate::chip::Unknown62;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEM102F51_FULL: Setup<Unknown62> = setup![Unknown62;
    0x00 => [0x2f, 0x29], // panel setting
    0x03 => [0x10, 0x54, 0x44], // power-off timing
    0x06 => [0x0f, 0x8b, 0x93, 0xa1], // soft start
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x02, 0x02], // non-overlap
    0x61 => [0x03, 0xc0, 0x02, 0x80], // size
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0xe7 => [0x1c],
    0xe3 => [0x00], // power saving
    0xe9 => [0x01],
    0x30 => [0x08], // frame rate
    0x62 => [0x7d, 0x7d, 0x7d, 0x60, 0xa7, 0x93, 0x7d, 0x68],
    0x04 => [], // power on
    picture,
];

const WAVESHARE_10IN2G_FULL: Setup<Unknown62> = setup![Unknown62;
    0x00 => [0x0f, 0x29], // panel setting
    0x06 => [0x0f, 0x8b, 0x93, 0xc1], // soft start
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x02, 0x02], // non-overlap
    0x61 => [0x03, 0xc0, 0x02, 0x80], // size
    0x62 => [0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e],
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0xe7 => [0x1c],
    0xe3 => [0x00], // power saving
    0xe9 => [0x01],
    0x30 => [0x08], // frame rate
    0x04 => [], // power on
    picture,
];

panels! {
    Unknown62:

    Gdem102f51 {
        "GDEM102F51", 10.2 inches, 960 x 640, QuadColor;
        with: with_refresh_millis(21_000);
        Full by "Good Display": Drive::from_setup(GDEM102F51_FULL);
    }

    Waveshare10in2g {
        "WAVESHARE-10IN2G", 10.2 inches, 960 x 640, QuadColor;
        sold_as: "Waveshare 10.2 (G)";
        with: with_refresh_millis(21_000);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_10IN2G_FULL);
    }
}
