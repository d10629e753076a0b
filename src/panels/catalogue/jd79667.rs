//! The panels with a JD79667.

use super::f51::f51_setup;
use crate::chip::Jd79667;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEY0266F51H_FULL: Setup<Jd79667> = f51_setup!(Jd79667, [0x00, 0xb8, 0x01, 0x68]);

const GDEY029F51H_FULL: Setup<Jd79667> = f51_setup!(Jd79667, [0x00, 0xa8, 0x01, 0x80]);

const GDEM035F51_START: Setup<Jd79667> = setup![Jd79667;
    0x66 => [0x49, 0x55, 0x13, 0x5d, 0x05, 0x10],
    0x4d => [0x78],
    0x00 => [0x0f, 0x29], // panel setting
    0x01 => [0x07, 0x00], // power
    0x03 => [0x10, 0x54, 0x44], // power-off timing
    0x06 => [0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21], // soft start
    0x50 => [0x37], // border
    0x60 => [0x02, 0x02], // non-overlap
    0x61 => [0x00, 0xb8, 0x01, 0x80], // size
    0xe7 => [0x1c],
    0xe3 => [0x22], // power saving
    0xb6 => [0x6f],
    0xb4 => [0xd0],
    0xe9 => [0x01],
    0x30 => [0x08], // frame rate
    0x04 => [], // power on
];

const GDEM035F51_FULL: Setup<Jd79667> = setup![Jd79667; GDEM035F51_START, picture];

const GDEM035F51_FAST: Setup<Jd79667> = setup![Jd79667;
    GDEM035F51_START,
    0xe0 => [0x02],
    0xe6 => [0x5c], // forced temperature
    0xa5 => [0x00], // load its waveform
    wait,
    picture,
];

panels! {
    Jd79667:

    Gdey0266f51h {
        "GDEY0266F51H", 2.66 inches, 184 x 360, QuadColor;
        inferred: "Waveshare 2.66 (G)";
        flex: "FPC-H006 22.04.02";
        with: with_refresh_millis(26_000);
        Full by "Waveshare": Drive::from_setup(GDEY0266F51H_FULL);
    }

    Gdey029f51h {
        "GDEY029F51H", 2.9 inches, 168 x 384, QuadColor;
        flex: "FPC-H004 22.03.24";
        with: with_refresh_millis(21_400);
        Full by "Good Display": Drive::from_setup(GDEY029F51H_FULL);
    }

    Gdem035f51 {
        "GDEM035F51", 3.5 inches, 184 x 384, QuadColor;
        inferred: "Waveshare 3.5 (G)";
        flex: "FPC-8500";
        with: with_refresh_millis(21_400), with_fast_and_partial_millis(12_000, 500);
        Full by "Waveshare": Drive::from_setup(GDEM035F51_FULL);
        Fast by "Waveshare": Drive::from_setup(GDEM035F51_FAST);
    }
}
