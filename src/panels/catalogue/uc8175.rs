//! The panels with a UC8175.

use super::tables::{sized, uc8175};
use crate::chip::Uc8175;
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, Setup};
use crate::setup;

const GDEW0102T4: Setup<Uc8175> = setup![Uc8175;
    0xd2 => [0x3f], // in no sheet
    0x01 => [0x03, 0x00, 0x2b, 0x2b], // voltages
    0x06 => [0x3f], // soft start
    0x2a => [0x00, 0x00], // table options
    0x30 => [0x17], // frame rate
    0x60 => [0x22], // non-overlap
    0x82 => [0x12], // VCOM
    0xe3 => [0x33], // power saving
];

const GDEW0102T4_FULL: Setup<Uc8175> = setup![Uc8175;
    0x00 => [0x6f], // panel setting
    0x50 => [0x57], // border and polarity
    0x23 => sized::<42>(uc8175::GDEW0102T4_FULL_WHITE),
    0x24 => sized::<42>(uc8175::GDEW0102T4_FULL_BLACK),
];

const GDEW0102T4_PARTIAL: Setup<Uc8175> = setup![Uc8175;
    0x00 => [0x6f], // panel setting
    0x50 => [0xf2], // border and polarity
    0x23 => sized::<42>(uc8175::GDEW0102T4_PARTIAL_WHITE),
    0x24 => sized::<42>(uc8175::GDEW0102T4_PARTIAL_BLACK),
];

/// Also that of GDEW0102I3F.
const GDEW0102I4FC: Setup<Uc8175> = setup![Uc8175;
    0x00 => [0x5f], // panel setting
    0x2a => [0x00, 0x00], // table options
    0x50 => [0x97], // border and polarity
];

panels! {
    Uc8175:

    Gdew0102t4 {
        "GDEW0102T4", 1.02 inches, 80 x 128, Mono;
        sold_as: "Waveshare 1.02", "LilyGo Mini E-Paper S3";
        flex: "WFT0102CZA2";
        with: with_setup(GDEW0102T4), with_refresh_millis(3040),
            with_fast_and_partial_millis(1500, 590);
        Full by "Waveshare": Drive::from_setup(GDEW0102T4_FULL)
            .with_planes(Feed::White, Feed::Picture);
        Partial by "Waveshare": Drive::from_setup(GDEW0102T4_PARTIAL);
    }

    Gdew0102i4fc {
        "GDEW0102I4FC", 1.02 inches, 80 x 128, Mono;
        with: with_setup(GDEW0102I4FC), with_partial_limit(0), with_refresh_millis(6000);
        Full by "Good Display": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Gdew0102i3f {
        "GDEW0102I3F", 1.02 inches, 80 x 128, Mono;
        with: with_setup(GDEW0102I4FC), with_partial_limit(0), with_refresh_millis(6000);
        Full by "Good Display": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }
}
