//! The panels with two JD79686.

use crate::chip::Jd79686;
use crate::controller::setup::Only;
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, Setup, Tiling};
use crate::setup;

const GDEM1085: Setup<Jd79686> = setup![Jd79686;
    0x4d => [0x55],
    0xa6 => [0x38],
    0xb4 => [0x5d],
    0xb6 => [0x80],
    0xb7 => [0x00],
    0xf7 => [0x02],
    Only(2),
    0xae => [0xa0],
    Only::ALL,
    0xe0 => [0x01], // clock for the second chip
    0x06 => [0x57, 0x24, 0x28, 0x32, 0x08, 0x48], // soft start
    0x61 => [0x02, 0xa8, 0x01, 0xe0], // size of each
    0x62 => [0x00, 0x00, 0x00, 0x00], // first lines
    0x60 => [0x31], // gap between gate and source pulses
];

const GDEM1085T51_FULL: Setup<Jd79686> = setup![Jd79686;
    0x00 => [0x9f, 0x0d], // stored waveform, black and white
    0x50 => [0x97], // border and polarity
    0xe8 => [0x01],
];

const GDEM1085T51_PARTIAL: Setup<Jd79686> = setup![Jd79686;
    0x00 => [0x9f, 0x0d], // stored waveform, black and white
    0x82 => [0x12], // VCOM
    0x50 => [0x97], // border and polarity
    0xe0 => [0x03], // the clock, and a pretended temperature
    0xe5 => [0x64], // of 100 °C
];

const GDEM1085Z51_FULL: Setup<Jd79686> = setup![Jd79686;
    0x00 => [0x8f, 0x4d], // stored waveform, three colours
    0x50 => [0x77], // border and polarity
    0xe8 => [0x01],
];

panels! {
    Jd79686:

    /// It has two [`Selects`](crate::Selects): left, right.
    Gdem1085t51 {
        "GDEM1085T51", 10.85 inches, 1360 x 480, Mono;
        inferred: "Waveshare 10.85";
        with: with_tiling(Tiling::TwoSelects), with_setup(GDEM1085), with_refresh_millis(3500),
            with_fast_and_partial_millis(1500, 700);
        Full by "Good Display": Drive::from_setup(GDEM1085T51_FULL)
            .with_planes(Feed::White, Feed::Picture);
        Partial by "Good Display": Drive::from_setup(GDEM1085T51_PARTIAL);
    }

    /// It has two [`Selects`](crate::Selects): left, right.
    Gdem1085z51 {
        "GDEM1085Z51", 10.85 inches, 1360 x 480, TriColor;
        with: with_tiling(Tiling::TwoSelects), with_setup(GDEM1085), with_refresh_millis(20_000);
        Full by "Good Display": Drive::from_setup(GDEM1085Z51_FULL);
    }
}
