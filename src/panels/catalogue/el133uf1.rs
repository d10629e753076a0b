//! The 13.3" Spectra 6 panels, each with two chips. The first has the supplies, and so gets their settings.

use crate::chip::Spectra13;
use crate::controller::setup::Only;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup, Tiling};
use crate::setup;

/// The last of the supply settings, with the soft start of both boosters.
macro_rules! supplies {
    ($soft_start:expr) => {
        setup![Spectra13;
            0x01 => [0x0f, 0x00, 0x28, 0x2c, 0x28, 0x38], // power
            0xb6 => [0x07], // buffers
            0x06 => $soft_start, // of the positive supply
            0xb7 => [0x01], // switch that on
            0x05 => $soft_start, // of the negative supply
            0xb0 => [0x01], // switch that on
            0xb1 => [0x02], // supply of VCOM
            Only::ALL,
        ]
    };
}

const OLDER_SUPPLIES: Setup<Spectra13> = supplies!([0xe8, 0x28]);
const NEWER_SUPPLIES: Setup<Spectra13> = supplies!([0xe0, 0x20]);

const EL133UF1_FULL: Setup<Spectra13> = setup![Spectra13;
    Only(1),
    0x74 => [0xc0, 0x1c, 0x1c, 0xcc, 0xcc, 0xcc, 0x15, 0x15, 0x55], // analogue timing
    Only::ALL,
    0xf0 => [0x49, 0x55, 0x13, 0x5d, 0x05, 0x10], // key
    0x00 => [0xdf, 0x69], // panel setting
    0x50 => [0xf7], // border
    0x60 => [0x03, 0x03], // non-overlap
    0x86 => [0x10],
    0xe3 => [0x22], // power saving
    0xe0 => [0x01], // clock for the second chip
    0x61 => [0x04, 0xb0, 0x03, 0x20], // size, with the rows counted in pairs
    Only(1),
    OLDER_SUPPLIES,
    picture,
    0x04 => [], // power on
    pause(50),
];

const NEWER_START: Setup<Spectra13> = setup![Spectra13;
    Only(1),
    0x74 => [0x00, 0x0c, 0x0c, 0xd9, 0xdd, 0xdd, 0x15, 0x15, 0x55], // analogue timing
    Only::ALL,
    0xf0 => [0x49, 0x55, 0x13, 0x5d, 0x05, 0x10], // key
];

const T133A01_FULL: Setup<Spectra13> = setup![Spectra13;
    NEWER_START,
    0x00 => [0xdf, 0x69], // panel setting
    Only(1),
    0xa5 => [0x44, 0x54, 0x00], // converter
    Only::ALL,
    0x50 => [0x37], // border
    0x60 => [0x03, 0x03], // non-overlap
    0x86 => [0x10],
    0xe3 => [0x22], // power saving
    0x61 => [0x04, 0xb0, 0x03, 0x20], // size, with the rows counted in pairs
    Only(1),
    NEWER_SUPPLIES,
    0xe0 => [0x01], // clock for the second chip
    wait,
    picture,
    0x04 => [], // power on
    pause(30),
];

const EL133UF1_AC_FULL: Setup<Spectra13> = setup![Spectra13;
    NEWER_START,
    0x00 => [0xdf, 0x6b], // panel setting
    Only(1),
    0xa5 => [0x44, 0x54, 0x00], // converter
    Only::ALL,
    0x30 => [0x08], // frame rate
    0x50 => [0x37], // border
    0x60 => [0x03, 0x03], // non-overlap
    Only(1),
    0x03 => [0x00, 0xc0, 0x03, 0xa8], // power-off timing
    Only(2),
    0x03 => [0x00, 0xc0, 0x03, 0x9a],
    Only::ALL,
    0x86 => [0x10],
    0xe3 => [0x22], // power saving
    0xe0 => [0x01], // clock for the second chip
    0x61 => [0x04, 0xb0, 0x03, 0x20], // size, with the rows counted in pairs
    Only(1),
    0xa4 => [0x03, 0x00, 0x01, 0x03, 0x00, 0x03, 0x00, 0x00, 0x00],
    NEWER_SUPPLIES,
    picture,
    0x04 => [], // power on
    pause(250),
    pause(250),
];

panels! {
    Spectra13:

    /// It has two [`Selects`](crate::Selects): left, right. An Inky's EEPROM says variant 21.
    El133uf1 {
        "EL133UF1", 13.3 inches, 1200 x 1600, SpectraColor;
        sold_as: "Inky Impression 13.3", "Inkplate 13SPECTRA";
        inferred: "GDEP133C02", "Waveshare 13.3 (E)";
        with: with_tiling(Tiling::TwoSelects), with_refresh_millis(19_700);
        Full by "Waveshare": Drive::from_setup(EL133UF1_FULL);
    }

    /// It has two [`Selects`](crate::Selects): left, right. The reTerminal needs its GPIO 12 high.
    T133a01 {
        "T133A01", 13.3 inches, 1200 x 1600, SpectraColor;
        sold_as: "Seeed 13.3 Spectra 6", "Seeed reTerminal E1004";
        with: with_tiling(Tiling::TwoSelects), with_refresh_parameter(0x01),
            with_refresh_millis(19_700);
        Full by "Seeed": Drive::from_setup(T133A01_FULL);
    }

    /// It has two [`Selects`](crate::Selects): left, right. An Inky's EEPROM says variant 27.
    El133uf1Ac {
        "EL133UF1-AC", 13.3 inches, 1200 x 1600, SpectraColor;
        sold_as: "Inky Impression 13.3 (AC waveform)";
        with: with_tiling(Tiling::TwoSelects), with_refresh_millis(19_700);
        Full by "Pimoroni": Drive::from_setup(EL133UF1_AC_FULL);
    }
}
