//! The panels with an SPD1656.

use crate::chip::Spd1656;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const WAVESHARE_4IN01F_FULL: Setup<Spd1656> = setup![Spd1656;
    0x00 => [0x2f, 0x00], // panel setting
    0x01 => [0x37, 0x00, 0x05, 0x05], // power
    0x03 => [0x00], // power-off timing
    0x06 => [0xc7, 0xc7, 0x1d], // soft start
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x22], // non-overlap
    0x61 => [0x02, 0x80, 0x01, 0x90], // size
    0xe3 => [0xaa], // power saving
    0x61 => [0x02, 0x80, 0x01, 0x90], // size
    picture,
    0x04 => [], // power on
];

const GDEP0565D90_FULL: Setup<Spd1656> = setup![Spd1656;
    0x00 => [0xef, 0x08], // panel setting
    0x01 => [0x37, 0x00, 0x23, 0x23], // power
    0x03 => [0x00], // power-off timing
    0x06 => [0xc7, 0xc7, 0x1d], // soft start
    0x30 => [0x3c], // frame rate
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x22], // non-overlap
    0x61 => [0x02, 0x58, 0x01, 0xc0], // size
    0xe3 => [0xaa], // power saving
    0x50 => [0x37], // border
    0x61 => [0x02, 0x58, 0x01, 0xc0], // size
    picture,
    0x04 => [], // power on
];

panels! {
    Spd1656:

    Waveshare4in01f {
        "WAVESHARE-4IN01F", 4.01 inches, 640 x 400, AcepColor;
        sold_as: "Waveshare 4.01 (F)";
        inferred: "Inky Impression 4", "Inky Frame 4.0";
        with: with_refresh_millis(33_000), with_operating_celsius(15, 35);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_4IN01F_FULL);
    }

    Gdep0565d90 {
        "GDEP0565D90", 5.65 inches, 600 x 448, AcepColor;
        inferred: "Waveshare 5.65 (F)", "Inky Impression 5.7", "Inky Frame 5.7",
            "Adafruit ACeP 5.65", "Inkplate 6COLOR";
        flex: "E219454", "AB1024-EGA AC0750TC1";
        with: with_refresh_millis(33_000), with_operating_celsius(15, 35);
        Full by "Waveshare": Drive::from_setup(GDEP0565D90_FULL);
    }
}
