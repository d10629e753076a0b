//! The panels with an HX8717.

use crate::chip::Hx8717;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup, Tiling};
use crate::setup;

const GDEY0420F51_FULL: Setup<Hx8717> = setup![Hx8717;
    0x00 => [0x0f, 0x09], // panel setting
    0x01 => [0x07, 0x00, 0x22, 0x78, 0x0a, 0x22], // power
    0x03 => [0x10, 0x54, 0x44], // power-off timing
    0x06 => [0x26, 0x26, 0x26], // soft start
    0x30 => [0x02], // frame rate
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x02, 0x02], // non-overlap
    0x61 => [0x01, 0x90, 0x01, 0x2c], // size
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0x82 => [0xad], // VCOM
    0xe7 => [0x1c],
    0xe3 => [0x22], // power saving
    0xe0 => [0x00],
    0xe9 => [0x01],
    0x04 => [], // power on
    picture,
    0x50 => [0x37], // border
];

const GDEY0579F51_FULL: Setup<Hx8717> = setup![Hx8717;
    0xa2 => [0x01], // the left chip
    0x00 => [0x07, 0x29], // panel setting
    0xa2 => [0x02], // the right chip
    0x00 => [0x03, 0x29], // the same, with its sources reversed
    0xa2 => [0x00], // both
    0x06 => [0x32, 0x32, 0x32, 0x32], // soft start
    0x61 => [0x01, 0x8c, 0x01, 0x10], // size of each
    0x50 => [0x97], // border floating
    0xe9 => [0x01],
    0xe0 => [0x01], // clock for the second chip
    0x04 => [], // power on
];

panels! {
    Hx8717:

    Gdey0420f51 {
        "GDEY0420F51", 4.2 inches, 400 x 300, QuadColor;
        with: with_refresh_millis(27_700);
        Full by "GxEPD2": Drive::from_setup(GDEY0420F51_FULL);
    }

    /// It has two chips on one select, and is wired like any other panel. Waveshare takes the other
    /// edge for its top.
    Gdey0579f51 {
        "GDEY0579F51", 5.79 inches, 792 x 272, QuadColor;
        inferred: "Waveshare 5.79 (G)";
        flex: "FPC-E009 22.09.25";
        with: with_tiling(Tiling::ChosenByCommand), with_refresh_parameter(0x01),
            with_refresh_millis(20_100);
        Full by "Good Display": Drive::from_setup(GDEY0579F51_FULL);
    }
}
