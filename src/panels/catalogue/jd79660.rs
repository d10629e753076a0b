//! The panels with a JD79660.

use crate::chip::Jd79660;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEM0154F51H_START: Setup<Jd79660> = setup![Jd79660;
    0x4d => [0x78],
    0x00 => [0x0f, 0x29], // panel setting
    0x06 => [0x0d, 0x12, 0x30, 0x20, 0x19, 0x2a, 0x22], // soft start
    0x50 => [0x37], // border
    0x61 => [0x00, 0xc8, 0x00, 0xc8], // size
    0xe9 => [0x01],
    0x30 => [0x08], // frame rate
    0x04 => [], // power on
];

const GDEM0154F51H_FULL: Setup<Jd79660> = setup![Jd79660; GDEM0154F51H_START, picture];

const GDEM0154F51H_FAST: Setup<Jd79660> = setup![Jd79660;
    GDEM0154F51H_START,
    0xe0 => [0x02],
    0xe6 => [0x5d], // forced temperature
    0xa5 => [0x00], // load its waveform
    wait,
    picture,
];

panels! {
    Jd79660:

    Gdem0154f51h {
        "GDEM0154F51H", 1.54 inches, 200 x 200, QuadColor;
        sold_as: "Waveshare 1.54 (G)";
        flex: "FPC-8101";
        with: with_refresh_millis(19_700), with_fast_and_partial_millis(12_000, 500);
        Full by "Waveshare": Drive::from_setup(GDEM0154F51H_FULL);
        Fast by "Waveshare": Drive::from_setup(GDEM0154F51H_FAST);
    }
}
