//! The panels with a JD79676.

use crate::chip::Jd79676;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEY0213F52_FULL: Setup<Jd79676> = setup![Jd79676;
    0x61 => [0x00, 0x7c, 0x00, 0xfa], // size
    0xe9 => [0x01],
    0x04 => [], // power on
    picture,
];

const GDEY0213F52_FAST: Setup<Jd79676> = setup![Jd79676;
    0x61 => [0x00, 0x7c, 0x00, 0xfa], // size
    0xe0 => [0x02],
    0xe6 => [0x5a], // forced temperature
    0xa5 => [], // load its waveform
    wait,
    0xe9 => [0x01],
    0x04 => [], // power on
    picture,
];

panels! {
    Jd79676:

    Gdey0213f52 {
        "GDEY0213F52", 2.13 inches, 122 x 250, QuadColor;
        sold_as: "Seeed 2.13 Quadruple Color (5779)";
        inferred: "Waveshare 2.13 (G) V2";
        flex: "FPC-J002", "sticker 0213SW-F52-B2";
        with: with_row_pixels(124), with_refresh_millis(15_900),
            with_fast_and_partial_millis(10_900, 500);
        Full by "Waveshare": Drive::from_setup(GDEY0213F52_FULL);
        Fast by "Waveshare": Drive::from_setup(GDEY0213F52_FAST);
    }
}
