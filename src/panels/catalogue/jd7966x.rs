//! The panels with an unnamed chip like the JD7966x.

use super::f51::f51_setup;
use crate::chip::Jd7966x;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup, Tiling};
use crate::setup;

const GDEY0266F51_FULL: Setup<Jd7966x> = f51_setup!(Jd7966x, [0x00, 0x98, 0x01, 0x28]);

const GDEY0266F52H_START: Setup<Jd7966x> = setup![Jd7966x;
    0x4d => [0x78],
    0x00 => [0x0f, 0x09], // panel setting
    0x01 => [0x07, 0x00, 0x22, 0x78, 0x0a, 0x22], // power
    0x03 => [0x10, 0x36, 0x44], // power-off timing
    0x06 => [0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21], // soft start
    0x30 => [0x08], // frame rate
    0x41 => [0x00], // sensor
    0x50 => [0x37], // border
    0x60 => [0x02, 0x02], // non-overlap
    0x61 => [0x00, 0xb8, 0x01, 0x68], // size
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0xe7 => [0x1c],
    0xe3 => [0x22], // power saving
    0xe0 => [0x00],
    0xb4 => [0xd0],
    0xb5 => [0x03],
    0xe9 => [0x01],
];

const GDEY0266F52H_FULL: Setup<Jd7966x> = setup![Jd7966x;
    GDEY0266F52H_START,
    0x04 => [], // power on
    picture,
    GDEY0266F52H_START,
    0x04 => [], // power on
];

const GDEY0266F52H_FAST: Setup<Jd7966x> = setup![Jd7966x;
    GDEY0266F52H_START,
    0x04 => [], // power on
    picture,
    GDEY0266F52H_START,
    0xe0 => [0x02],
    0xe6 => [0x68], // forced temperature
    0xa5 => [], // load its waveform
    wait,
    0x04 => [], // power on
];

const GDEY029F51_FULL: Setup<Jd7966x> = f51_setup!(Jd7966x, [0x00, 0x80, 0x01, 0x28]);

const WAVESHARE_5IN83G_START: Setup<Jd7966x> = setup![Jd7966x;
    0x4d => [0x78],
    0x00 => [0x2f, 0x29], // panel setting
    0xe3 => [0x88], // power saving
    0x50 => [0x37], // border
    0x61 => [0x02, 0x88, 0x01, 0xe0], // size
    0x65 => [0x00, 0x10, 0x00, 0x00], // first lines
    0xe9 => [0x01],
];

const WAVESHARE_5IN83G_FULL: Setup<Jd7966x> = setup![Jd7966x;
    WAVESHARE_5IN83G_START,
    0x30 => [0x08], // frame rate
    0x04 => [], // power on
    picture,
];

const WAVESHARE_5IN83G_FAST: Setup<Jd7966x> = setup![Jd7966x;
    WAVESHARE_5IN83G_START,
    0x04 => [], // power on
    0xe0 => [0x02],
    0xe6 => [0x68], // forced temperature
    0xa5 => [], // load its waveform
    wait,
    picture,
];

const GDEM1085F51_FULL: Setup<Jd7966x> = setup![Jd7966x;
    0x4d => [0x78],
    0x00 => [0x2f, 0x29], // panel setting
    0x06 => [0x0d, 0x12, 0x30, 0x20, 0x19, 0x3d, 0x0c], // soft start
    0x06 => [0x0d, 0x12, 0x30, 0x20, 0x19, 0x3d, 0x0c], // both makers send it twice
    0x50 => [0x37], // border
    0x61 => [0x02, 0xa8, 0x01, 0xe0], // size of each chip
    0x65 => [0x00, 0x00, 0x00, 0x00], // first lines
    0xe0 => [0x01], // clock for the second chip
    0xe3 => [0x08], // power saving
    0xe5 => [0x08],
    0xe9 => [0x01],
    0x04 => [], // power on
];

const GDEM1085F51_FAST: Setup<Jd7966x> = setup![Jd7966x;
    GDEM1085F51_FULL,
    pause(100),
    0xe0 => [0x03], // the clock, and a pretended temperature
    0xe6 => [0x5c], // of 92 °C
    0xa5 => [0x00], // load its waveform
    wait,
    pause(100),
];

panels! {
    Jd7966x:

    Gdey0266f51 {
        "GDEY0266F51", 2.66 inches, 152 x 296, QuadColor;
        with: with_refresh_millis(21_000);
        Full by "Good Display": Drive::from_setup(GDEY0266F51_FULL);
    }

    /// Its one known driver sends the whole set-up again after the picture.
    Gdey0266f52h {
        "GDEY0266F52H", 2.66 inches, 184 x 360, QuadColor;
        with: with_refresh_millis(21_000), with_fast_and_partial_millis(12_000, 500);
        Full by "bb_epaper": Drive::from_setup(GDEY0266F52H_FULL);
        Fast by "bb_epaper": Drive::from_setup(GDEY0266F52H_FAST);
    }

    Gdey029f51 {
        "GDEY029F51", 2.9 inches, 128 x 296, QuadColor;
        with: with_refresh_millis(21_000);
        Full by "Good Display": Drive::from_setup(GDEY029F51_FULL);
    }

    Waveshare5in83g {
        "WAVESHARE-5IN83G", 5.83 inches, 648 x 480, QuadColor;
        sold_as: "Waveshare 5.83 (G)";
        with: with_wired_sources(16, false), with_refresh_millis(21_000),
            with_fast_and_partial_millis(12_000, 500);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_5IN83G_FULL);
        Fast by "Waveshare": Drive::from_setup(WAVESHARE_5IN83G_FAST);
    }

    /// It has two [`Selects`](crate::Selects): left, right.
    Gdem1085f51 {
        "GDEM1085F51", 10.85 inches, 1360 x 480, QuadColor;
        inferred: "Waveshare 10.85 (G)";
        with: with_tiling(Tiling::TwoSelects), with_refresh_millis(20_000),
            with_fast_and_partial_millis(15_000, 500);
        Full by "Waveshare": Drive::from_setup(GDEM1085F51_FULL);
        Fast by "Good Display": Drive::from_setup(GDEM1085F51_FAST);
    }
}
