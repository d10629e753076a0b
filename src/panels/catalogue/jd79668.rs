//! The panels with a JD79668.

use crate::chip::Jd79668;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEM042F52_FULL: Setup<Jd79668> = setup![Jd79668;
    0x4d => [0x78],
    0x00 => [0x0f, 0x29], // panel setting
    0x06 => [0x0d, 0x12, 0x24, 0x25, 0x12, 0x29, 0x10], // soft start
    0x30 => [0x08], // frame rate
    0x50 => [0x37], // border
    0x61 => [0x01, 0x90, 0x01, 0x2c], // size
    0xae => [0xcf],
    0xb0 => [0x13],
    0xbd => [0x07],
    0xbe => [0xfe],
    0xe9 => [0x01],
    0x04 => [], // power on
    picture,
];

const GDEM042F52_FAST: Setup<Jd79668> = setup![Jd79668;
    0x4d => [0x78],
    0x00 => [0x0f, 0x29], // panel setting
    0x01 => [0x07, 0x00], // power
    0x03 => [0x10, 0x54, 0x44], // power-off timing
    0x06 => [0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21], // soft start
    0x50 => [0x37], // border
    0x61 => [0x01, 0x90, 0x01, 0x2c], // size
    0xe3 => [0x22], // power saving
    0xb6 => [0x6f],
    0xb4 => [0xd0],
    0xe9 => [0x01],
    0x30 => [0x08], // frame rate
    0x04 => [], // power on
    0xe0 => [0x02],
    0xe6 => [0x5a], // forced temperature
    0xa5 => [0x00], // load its waveform
    wait,
    picture,
];

panels! {
    Jd79668:

    Gdem042f52 {
        "GDEM042F52", 4.2 inches, 400 x 300, QuadColor;
        inferred: "Waveshare 4.2 (G)", "Inky wHAT red/yellow (JD79668)";
        with: with_refresh_millis(21_000), with_fast_and_partial_millis(12_000, 500);
        Full by "Waveshare": Drive::from_setup(GDEM042F52_FULL);
        Fast by "Good Display": Drive::from_setup(GDEM042F52_FAST);
    }
}
