//! The panels with the unnamed chip that has a second bank of registers.

use crate::chip::UnknownFf;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup, Tiling};
use crate::setup;

const GDEY0579F52_SETTINGS: Setup<UnknownFf> = setup![UnknownFf;
    0xa2 => [0x01], // the left chip
    0x00 => [0x07, 0x29], // panel setting
    0xa2 => [0x00],
    0xa2 => [0x02], // the right chip
    0x00 => [0x03, 0x29], // the same, with its sources reversed
    0xa2 => [0x00], // both
    0x01 => [0x07, 0x00, 0x26, 0x78, 0x24, 0x26], // power
    0x06 => [0xc0, 0xc0, 0xc0], // soft start
    0x50 => [0x97], // border floating
    0x61 => [0x01, 0x8c, 0x01, 0x10], // size of each
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0xe3 => [0x77], // power saving
    0xff => [0xa5], // the second bank
    0xef => [0x01, 0x1e, 0x06, 0x1e, 0x0e, 0x1c, 0x12, 0x10],
    0xdb => [0x00],
    0xcf => [0x00],
    0xdf => [0x00],
    0xfd => [0x01],
    0xe8 => [0x03],
    0xdc => [0x00],
    0xdd => [0x0a],
    0xde => [0x3c],
    0xff => [0xe3], // the first bank
    0xe9 => [0x01],
    0x04 => [], // power on
];

const GDEY0579F52_FULL: Setup<UnknownFf> = setup![UnknownFf;
    0x40 => [], // sense the temperature
    pause(100),
    wait,
    0xe0 => [0x01], // clock for the second chip
    pause(10),
    0xa5 => [], // load the waveform
    wait,
    GDEY0579F52_SETTINGS,
];

const GDEY0579F52_FAST: Setup<UnknownFf> = setup![UnknownFf;
    0xe6 => [0x3c], // pretend 60 °C
    0xe0 => [0x03], // use that, and give the second chip its clock
    pause(2),
    0xa5 => [], // load the waveform
    wait,
    GDEY0579F52_SETTINGS,
];

panels! {
    UnknownFf:

    /// It has two chips on one select, and is wired like any other panel. Below 0 °C its maker leaves
    /// out a step that we always send, so keep to its operating temperatures.
    Gdey0579f52 {
        "GDEY0579F52", 5.79 inches, 792 x 272, QuadColor;
        with: with_tiling(Tiling::ChosenByCommand), with_refresh_parameter(0x01),
            with_refresh_millis(20_000), with_fast_and_partial_millis(15_000, 500);
        Full by "Good Display": Drive::from_setup(GDEY0579F52_FULL);
        Fast by "Good Display": Drive::from_setup(GDEY0579F52_FAST);
    }
}
