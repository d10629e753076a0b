//! The panels with an ED2208.

use crate::chip::Ed2208;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const START_400X600: Setup<Ed2208> = setup![Ed2208;
    0xaa => [0x49, 0x55, 0x20, 0x08, 0x09, 0x18],
    0x01 => [0x3f], // power
    0x00 => [0x5f, 0x69], // panel setting
    0x05 => [0x40, 0x1f, 0x1f, 0x2c], // first booster
    0x08 => [0x6f, 0x1f, 0x1f, 0x22], // third booster
    0x06 => [0x6f, 0x1f, 0x17, 0x17], // soft start
    0x03 => [0x00, 0x54, 0x00, 0x44], // power-off timing
    0x60 => [0x02, 0x00], // non-overlap
    0x30 => [0x08], // frame rate
    0x50 => [0x3f], // border
    0x61 => [0x01, 0x90, 0x02, 0x58], // size
    0xe3 => [0x2f], // power saving
    0x84 => [0x01],
];

const WAVESHARE_3IN6E_FULL: Setup<Ed2208> = setup![Ed2208;
    START_400X600,
    picture,
    0x04 => [], // power on
    pause(200),
    0x06 => [0x6f, 0x1f, 0x16, 0x29], // soft start
    pause(200),
];

const GDEP040E01_FULL: Setup<Ed2208> = setup![Ed2208;
    START_400X600,
    picture,
    0x04 => [], // power on
    pause(200),
    0x06 => [0x6f, 0x1f, 0x17, 0x27], // soft start
    pause(200),
];

const GDEP073E01_FULL: Setup<Ed2208> = setup![Ed2208;
    0xaa => [0x49, 0x55, 0x20, 0x08, 0x09, 0x18],
    0x01 => [0x3f], // power
    0x00 => [0x5f, 0x69], // panel setting
    0x03 => [0x00, 0x54, 0x00, 0x44], // power-off timing
    0x05 => [0x40, 0x1f, 0x1f, 0x2c], // first booster
    0x06 => [0x6f, 0x1f, 0x17, 0x49], // soft start
    0x08 => [0x6f, 0x1f, 0x1f, 0x22], // third booster
    0x30 => [0x03], // frame rate
    0x50 => [0x3f], // border
    0x60 => [0x02, 0x00], // non-overlap
    0x61 => [0x03, 0x20, 0x01, 0xe0], // size
    0x84 => [0x01],
    0xe3 => [0x2f], // power saving
    0x04 => [], // power on
    picture,
    0x04 => [], // power on
];

panels! {
    Ed2208:

    Waveshare3in6e {
        "WAVESHARE-3IN6E", 3.6 inches, 400 x 600, SpectraColor;
        sold_as: "Waveshare 3.6 (E)";
        with: with_refresh_millis(19_000);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_3IN6E_FULL);
    }

    Gdep040e01 {
        "GDEP040E01", 4 inches, 400 x 600, SpectraColor;
        sold_as: "M5 Paper Color";
        inferred: "Waveshare 4 (E)", "Inky Impression 4.0 Spectra 6 (E640)";
        with: with_refresh_millis(19_000);
        Full by "Waveshare": Drive::from_setup(GDEP040E01_FULL);
    }

    Gdep073e01 {
        "GDEP073E01", 7.3 inches, 800 x 480, SpectraColor;
        sold_as: "Seeed reTerminal E1002";
        inferred: "Waveshare 7.3 (E)", "Waveshare ESP32-S3-PhotoPainter",
            "Inky Impression 7.3 Spectra 6 (E673)", "Inky Frame 7.3 Spectra 6";
        flex: "E350911HF 94V-0 F-6 ROHS 24141";
        with: with_refresh_millis(12_900);
        Full by "Waveshare": Drive::from_setup(GDEP073E01_FULL);
    }
}
