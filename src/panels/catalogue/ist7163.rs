//! The panels with an IST7163.

use crate::chip::Ist7163;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEM037F51_START: Setup<Ist7163> = setup![Ist7163;
    0x00 => [0x0f, 0x29], // panel setting
    0x01 => [0x07, 0x00, 0x22, 0x78, 0x0a, 0x22], // power
    0x03 => [0x10, 0x54, 0x44], // power-off timing
    0x06 => [0xc0, 0xc0, 0xc0], // soft start
    0x30 => [0x08], // frame rate
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x02, 0x02], // non-overlap
    0x61 => [0x00, 0xf0, 0x01, 0xa0], // size
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0xe7 => [0x1c],
    0xe3 => [0x22], // power saving
    0xff => [0xa5], // register bank
    0xef => [0x01, 0x1e, 0x0a, 0x1b, 0x0b, 0x17],
    0xc3 => [0xfd],
    0xdc => [0x01],
    0xdd => [0x08],
    0xde => [0x41],
    0xfd => [0x01],
    0xe8 => [0x03],
    0xda => [0x07],
    0xc9 => [0x00],
    0xa8 => [0x0f],
    0xff => [0xe3], // register bank
    0xe9 => [0x01],
    0x04 => [], // power on
    0xff => [0xa5], // register bank
    0xef => [0x03, 0x1e, 0x0a, 0x1b, 0x0e, 0x15],
    0xdc => [0x01],
    0xdd => [0x08],
    0xde => [0x41],
    0xff => [0xe3], // register bank
];

const GDEM037F51_FULL: Setup<Ist7163> = setup![Ist7163; GDEM037F51_START, picture];

const GDEM037F51_FAST: Setup<Ist7163> = setup![Ist7163;
    GDEM037F51_START,
    0xe0 => [0x02],
    0xe6 => [0x5b], // forced temperature
    0xa5 => [0x00], // load its waveform
    wait,
    picture,
];

panels! {
    Ist7163:

    Gdem037f51 {
        "GDEM037F51", 3.7 inches, 240 x 416, QuadColor;
        sold_as: "GDEY037F51", "Waveshare 3.7 (G)";
        flex: "FPC-2303";
        with: with_refresh_millis(20_000), with_fast_and_partial_millis(12_000, 500);
        Full by "Waveshare": Drive::from_setup(GDEM037F51_FULL);
        Fast by "Waveshare": Drive::from_setup(GDEM037F51_FAST);
    }
}
