//! The panels with a UC8171.

use crate::chip::Uc8171;
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, Setup};
use crate::setup;

const GDEW0371W7: Setup<Uc8171> = setup![Uc8171;
    0x06 => [0x17, 0x17, 0x1d], // soft start
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0x23, 0x07], // border and polarity
];

panels! {
    Uc8171:

    Gdew0371w7 {
        "GDEW0371W7", 3.7 inches, 240 x 416, Mono;
        with: with_setup(GDEW0371W7), with_partial_limit(0), with_refresh_millis(3000);
        Full by "Good Display": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }
}
