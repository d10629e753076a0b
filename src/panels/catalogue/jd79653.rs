//! The panels with a JD79653.

use super::tables::{jd79653, sized};
use crate::chip::Jd79653;
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, Setup};
use crate::setup;

const GDEW0154M09: Setup<Jd79653> = setup![Jd79653;
    0x4d => [0x55], // in no sheet
    0xaa => [0x0f], // in no sheet
    0xe9 => [0x02], // in no sheet
    0xb6 => [0x11], // in no sheet
    0xf3 => [0x0a], // in no sheet
    0x60 => [0x00], // non-overlap
    0xe3 => [0x00], // power saving
];

const GDEW0154M09_FULL: Setup<Jd79653> = setup![Jd79653;
    0x00 => [0xdf, 0x0e], // panel setting
    0x50 => [0xd7], // border and polarity
];

const GDEW0154M09_PARTIAL: Setup<Jd79653> = setup![Jd79653;
    0x50 => [0xd7], // border and polarity
    0x00 => [0xff, 0x0e], // panel setting
    0x20 => sized::<42>(jd79653::GDEW0154M09_PARTIAL_VCOM),
    0x21 => sized::<42>(jd79653::GDEW0154M09_PARTIAL_WW),
    0x22 => sized::<42>(jd79653::GDEW0154M09_PARTIAL_KW),
    0x23 => sized::<42>(jd79653::GDEW0154M09_PARTIAL_WK),
    0x24 => sized::<42>(jd79653::GDEW0154M09_PARTIAL_WW),
];

panels! {
    Jd79653:

    /// Its stored waveform may drive only what changes, so a full refresh changes every pixel.
    Gdew0154m09 {
        "GDEW0154M09", 1.54 inches, 200 x 200, Mono;
        sold_as: "M5Stack CoreInk";
        flex: "WFT0154CZB3";
        with: with_setup(GDEW0154M09), with_refresh_millis(1000),
            with_fast_and_partial_millis(1500, 280);
        Full by "M5Stack": Drive::from_setup(GDEW0154M09_FULL)
            .with_planes(Feed::Inverse, Feed::Picture);
        Partial by "M5Stack": Drive::from_setup(GDEW0154M09_PARTIAL);
    }
}
