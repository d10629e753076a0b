//! The panels with a JD79661.

use super::f51::f51_setup;
use crate::chip::Jd79661;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEM0097F51_START: Setup<Jd79661> = setup![Jd79661;
    0x4d => [0x78],
    0x00 => [0x0f, 0x29], // panel setting
    0x01 => [0x07, 0x00], // power
    0x03 => [0x10, 0x54, 0x44], // power-off timing
    0x06 => [0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21], // soft start
    0x50 => [0x37], // border
    0x61 => [0x00, 0x58, 0x00, 0xb8], // size
    0xe3 => [0x22], // power saving
    0xb6 => [0x6f],
    0xb4 => [0xd0],
    0xe9 => [0x01],
    0x30 => [0x08], // frame rate
    0x04 => [], // power on
];

const GDEM0097F51_FULL: Setup<Jd79661> = setup![Jd79661; GDEM0097F51_START, picture];

const GDEM0097F51_FAST: Setup<Jd79661> = setup![Jd79661;
    GDEM0097F51_START,
    0xe0 => [0x02],
    0xe6 => [0x5d], // forced temperature
    0xa5 => [0x00], // load its waveform
    wait,
    picture,
];

const GDEY0213F51_FULL: Setup<Jd79661> = f51_setup!(Jd79661, [0x00, 0x80, 0x00, 0xfa]);

const WAVESHARE_2IN15G_FULL: Setup<Jd79661> = setup![Jd79661;
    0x4d => [0x78],
    0x00 => [0x0f, 0x29], // panel setting
    0x01 => [0x07, 0x00], // power
    0x03 => [0x10, 0x54, 0x44], // power-off timing
    0x06 => [0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21], // soft start
    0x30 => [0x02], // frame rate
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x02, 0x02], // non-overlap
    0x61 => [0x00, 0xa0, 0x01, 0x28], // size
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0xe7 => [0x1c],
    0xe3 => [0x22], // power saving
    0xe0 => [0x00],
    0xb4 => [0xd0],
    0xb5 => [0x03],
    0xe9 => [0x01],
    0x04 => [], // power on
    picture,
];

const GDEY029F52_START: Setup<Jd79661> = setup![Jd79661;
    0x4d => [0x78],
    0x00 => [0x0f, 0x29], // panel setting
    0x01 => [0x07, 0x00], // power
    0x03 => [0x10, 0x54, 0x44], // power-off timing
    0x06 => [0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21], // soft start
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x02, 0x02], // non-overlap
    0x61 => [0x00, 0x80, 0x01, 0x28], // size
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0xe7 => [0x1c],
    0xe3 => [0x22], // power saving
    0xb4 => [0xd0],
    0xb5 => [0x03],
    0xe9 => [0x01],
    0x30 => [0x08], // frame rate
];

const GDEY029F52_FULL: Setup<Jd79661> = setup![Jd79661;
    GDEY029F52_START,
    0x04 => [], // power on
    picture,
];

const GDEY029F52_FAST: Setup<Jd79661> = setup![Jd79661;
    GDEY029F52_START,
    0xe0 => [0x02],
    0xe6 => [0x5a], // forced temperature
    0xa5 => [], // load its waveform
    wait,
    0x04 => [], // power on
    picture,
];

panels! {
    Jd79661:

    Gdem0097f51 {
        "GDEM0097F51", 0.97 inches, 88 x 184, QuadColor;
        with: with_refresh_millis(21_000), with_fast_and_partial_millis(12_000, 500);
        Full by "Good Display": Drive::from_setup(GDEM0097F51_FULL);
        Fast by "Good Display": Drive::from_setup(GDEM0097F51_FAST);
    }

    /// It shares its flex marking with the [`Gdey0213f52`](super::Gdey0213f52), which has a sticker
    /// on its back.
    Gdey0213f51 {
        "GDEY0213F51", 2.13 inches, 122 x 250, QuadColor;
        sold_as: "ZJY122250-0213AJH-E5", "Adafruit 2.13 Quad-Color (6373, 6366)";
        inferred: "Waveshare 2.13 (G)", "Inky pHAT red/yellow (JD79661)";
        flex: "FPC-A002 20.04.08", "FPC-J002";
        with: with_refresh_millis(21_400);
        Full by "Waveshare": Drive::from_setup(GDEY0213F51_FULL);
    }

    Waveshare2in15g {
        "WAVESHARE-2IN15G", 2.15 inches, 160 x 296, QuadColor;
        sold_as: "Waveshare 2.15 (G)";
        with: with_refresh_millis(21_000);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_2IN15G_FULL);
    }

    Gdey029f52 {
        "GDEY029F52", 2.9 inches, 128 x 296, QuadColor;
        inferred: "Waveshare 2.9 (G)";
        flex: "sticker 029SW-F52-B2";
        with: with_refresh_millis(21_000), with_fast_and_partial_millis(12_000, 500);
        Full by "Waveshare": Drive::from_setup(GDEY029F52_FULL);
        Fast by "Waveshare": Drive::from_setup(GDEY029F52_FAST);
    }
}
