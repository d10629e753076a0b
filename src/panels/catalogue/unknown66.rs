//! The panels with the unnamed chip that takes the key `66`.

use crate::chip::Unknown66;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const WAVESHARE_1IN64G_FULL: Setup<Unknown66> = setup![Unknown66;
    0x66 => [0x49, 0x55, 0x13, 0x5d],
    0x66 => [0x49, 0x55],
    0xb0 => [0x03],
    0x00 => [0x4f, 0x6b], // panel setting
    0x03 => [0x00], // power-off timing
    0xf0 => [0xf6, 0x0d, 0x00, 0x00, 0x00],
    0x06 => [0xcf, 0xdf, 0x0f], // soft start
    0x41 => [0x00], // sensor
    0x50 => [0x30], // border
    0x60 => [0x0c, 0x05], // non-overlap
    0x61 => [0xa8, 0x00, 0xa8], // size
    0x84 => [0x01],
    0x68 => [0x01],
    0x04 => [], // power on
    picture,
    0x68 => [0x00],
];

const WAVESHARE_2IN36G_FULL: Setup<Unknown66> = setup![Unknown66;
    0x66 => [0x49, 0x55, 0x13, 0x5d],
    0x66 => [0x49, 0x55],
    0xb0 => [0x03],
    0x00 => [0x4f, 0x69], // panel setting
    0x03 => [0x00], // power-off timing
    0xf0 => [0xf6, 0x0d, 0x00, 0x00, 0x00],
    0x06 => [0xcf, 0xde, 0x0f], // soft start
    0x41 => [0x00], // sensor
    0x50 => [0x30], // border
    0x60 => [0x0c, 0x05], // non-overlap
    0x61 => [0xa8, 0x01, 0x28], // size
    0x84 => [0x01],
    0x68 => [0x01],
    0x04 => [], // power on
    picture,
    0x68 => [0x00],
];

const WAVESHARE_3IN0G_FULL: Setup<Unknown66> = setup![Unknown66;
    0x66 => [0x49, 0x55, 0x13, 0x5d, 0x05, 0x10],
    0xb0 => [0x00],
    0x01 => [0x0f, 0x00], // power
    0x00 => [0x4f, 0x6b], // panel setting
    0x06 => [0xd7, 0xde, 0x12], // soft start
    0x61 => [0x00, 0xa8, 0x01, 0x90], // size
    0x50 => [0x37], // border
    0x60 => [0x0c, 0x05], // non-overlap
    0xe3 => [0xff], // power saving
    0x84 => [0x00],
    0x04 => [], // power on
    picture,
];

panels! {
    Unknown66:

    Waveshare1in64g {
        "WAVESHARE-1IN64G", 1.64 inches, 168 x 168, QuadColor;
        sold_as: "Waveshare 1.64 (G)";
        with: with_refresh_parameter(0x01), with_refresh_millis(21_000);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_1IN64G_FULL);
    }

    Waveshare2in36g {
        "WAVESHARE-2IN36G", 2.36 inches, 168 x 296, QuadColor;
        sold_as: "Waveshare 2.36 (G)";
        with: with_refresh_parameter(0x01), with_refresh_millis(21_000);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_2IN36G_FULL);
    }

    Waveshare3in0g {
        "WAVESHARE-3IN0G", 3 inches, 168 x 400, QuadColor;
        sold_as: "Waveshare 3 (G)";
        with: with_refresh_parameter(0x01), with_refresh_millis(12_400);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_3IN0G_FULL);
    }
}
