//! The panels with a JD79665.

use crate::chip::Jd79665;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const GDEM075F52_START: Setup<Jd79665> = setup![Jd79665;
    0x00 => [0x0f, 0x29], // panel setting
    0x06 => [0x0f, 0x8b, 0x93, 0xa1], // soft start
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x02, 0x02], // non-overlap
    0x61 => [0x03, 0x20, 0x01, 0xe0], // size
    0x62 => [0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e],
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0xe7 => [0x1c],
    0xe3 => [0x00], // power saving
    0xe9 => [0x01],
    0x30 => [0x08], // frame rate
    0x04 => [], // power on
];

const GDEM075F52_FULL: Setup<Jd79665> = setup![Jd79665; GDEM075F52_START, picture];

const GDEM075F52_FAST: Setup<Jd79665> = setup![Jd79665;
    GDEM075F52_START,
    0xe0 => [0x02],
    0xe6 => [0x5a], // forced temperature
    0xa5 => [0x00], // load its waveform
    wait,
    picture,
];

panels! {
    Jd79665:

    /// The fast refresh is reported to leave residues.
    Gdem075f52 {
        "GDEM075F52", 7.5 inches, 800 x 480, QuadColor;
        sold_as: "TRMNL four-colour";
        inferred: "Waveshare 7.5 (H)";
        flex: "FPC-8619";
        with: with_refresh_millis(20_900), with_fast_and_partial_millis(12_000, 500);
        Full by "Waveshare": Drive::from_setup(GDEM075F52_FULL);
        Fast by "Good Display": Drive::from_setup(GDEM075F52_FAST);
    }
}
