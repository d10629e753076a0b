//! The UltraChips and their clones.

use super::{Sheet, Traits as Family};

#[derive(Debug)]
pub struct Traits {
    /// The bytes of a source and of a gate coordinate.
    pub coordinate_bytes: (usize, usize),
    /// The sizes that the top two bits of `00` choose.
    pub presets: [(usize, usize); 4],
    /// The first byte of `00` after a reset.
    pub reset_flags: u8,
    pub pixels: Pixels,
    pub interval: Interval,
    pub tables: Tables,
    pub rate: Rate,
    /// Whether a stored refresh copies the OTP's voltages, VCOM and frame rate into the registers.
    pub copies_settings: bool,
    /// Whether it also copies the options of `2A`: how the tables end, and when all gates are on.
    pub copies_options: bool,
    /// Whether each black-and-white refresh exchanges the old and the new plane until a reset.
    pub exchanges_planes: bool,
    /// Whether the columns of `90` count from source 0 when the sources are shifted leftwards. Two
    /// drivers of the UC8179 say so, and the one of the UC8253 does not.
    pub mirrors_windows: bool,
    /// The lowest forced temperature under which makers store a flicker-free waveform.
    pub differential_celsius: i8,
    pub sensor: Sensor,
    /// Whether a black-and-white refresh copies the new plane to the old, which drivers rely on.
    pub copies_new_plane: bool,
    /// What `81` counts in, and its value for code 0, in millivolts.
    pub vcom_scale: (i16, i16),
    /// The reply to `70`.
    pub revision: &'static [Revision],
    pub otp_len: usize,
    pub has_otp_dummy: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pixels {
    /// Old and new, or black and red, by bit 4 of `00`.
    TwoPlanes,
    /// The same, but the old plane always counts.
    TwoPlanesAlways,
    /// Old and new, with only a table to white and one to black.
    BlackAndWhiteOnly,
    /// Three bits in each half of a byte.
    Codes,
}

/// What `41` can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sensor {
    Either,
    /// The command is active only after a power-on.
    EitherWhenPowered,
    InternalOnly,
}

/// The form of `50`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interval {
    /// With its reset value.
    OneByte(u8),
    TwoBytes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tables {
    SevenByteGroups,
    /// `color_groups` play with three colours and seven in black and white. The VCOM table may start with options.
    SixByteGroups {
        color_groups: usize,
        vcom_options: usize,
    },
    States,
}

/// The scale of `30`, with its reset value.
#[derive(Clone, Copy, Debug)]
pub enum Rate {
    /// 5 Hz a step up to 120, then 10.
    Steps(u8),
    /// 200/7 Hz times one 3-bit field, divided by the other.
    Ratio(u8),
    Listed(u8, &'static [u32; 16]),
    /// 2.5 Hz a step up to 100.
    Fine(u8),
    /// A base around 156 Hz, halved up to three times.
    Halved(u8),
}

#[derive(Clone, Copy, Debug)]
pub enum Revision {
    Fixed(u8),
    /// A byte of the stored waveform's version, counted from the lowest.
    Waveform(usize),
}

use Revision::{Fixed, Waveform};

const COMMON: &str = "00:1 02:0 03:1 04:0 06:3 07:1 10:px 11:r 12:0 30:1 40:r 41:1 42:3 43:r 50:1 51:r 60:1 70:r 71:r 80:1 \
    81:r 82:1 90:9 91:0 92:0 e3:1 e5:1";
const TWO_PLANES: &str = "01:5 05:0 13:px 61:4 a0:burn a1:burn a2:r e0:1";
const NARROW: &str = "61:3 65:3 90:7";
const SEVEN_BYTE_TABLES: &str = "00:2 17:1 20:42/56 21:42 22:42/56 23:42/56 24:42/56";
/// Only the UC8151C's sheet has these lengths. The VCOM table's last two bytes are options.
const SIX_BYTE_TABLES: &str = "20:42/44 21:42 22:42 23:42 24:42";
const LONG_TABLES: &str =
    "17:1 20:42/60 21:42 22:42/60 23:42/60 24:42/60 25:42 2a:2 2b:3 44:r 50:2 52:1 e4:1";

const USUAL: Sheet = Sheet {
    name: "",
    sources: 8,
    gates: 1,
    max_write_hertz: 10_000_000,
    max_read_hertz: 2_500_000,
    reads_one_byte: false,
    commands: &[],
    traits: Family::UltraChip(TRAITS),
};

const TRAITS: Traits = Traits {
    coordinate_bytes: (2, 2),
    presets: [(400, 300), (320, 300), (320, 240), (200, 300)],
    reset_flags: 0x0f,
    pixels: Pixels::TwoPlanes,
    interval: Interval::OneByte(0xd7),
    tables: Tables::SixByteGroups { color_groups: 7, vcom_options: 0 },
    rate: Rate::Ratio(0x3c),
    copies_settings: true,
    copies_options: false,
    exchanges_planes: false,
    mirrors_windows: true,
    differential_celsius: 105,
    sensor: Sensor::Either,
    copies_new_plane: false,
    vcom_scale: (50, -100),
    revision: &[Waveform(0)],
    otp_len: 0x1000,
    has_otp_dummy: true,
};

const UC82XX: Traits = Traits {
    tables: Tables::SevenByteGroups,
    rate: Rate::Steps(0x09),
    // UC8253, page 52. The UC8276's panel sheet names the end option too.
    copies_options: true,
    vcom_scale: (100, -100),
    ..TRAITS
};

const UC8151: Traits = Traits {
    coordinate_bytes: (1, 2),
    presets: [(96, 230), (96, 252), (128, 296), (160, 296)],
    copies_new_plane: true,
    ..TRAITS
};

const UC8179: Traits = Traits {
    presets: [(800, 600); 4],
    interval: Interval::TwoBytes,
    copies_options: true,
    tables: Tables::SixByteGroups { color_groups: 10, vcom_options: 0 },
    rate: Rate::Listed(6, &[5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200]),
    revision: &[
        Fixed(0xff),
        Fixed(0xff),
        Fixed(0xff),
        Waveform(2),
        Waveform(1),
        Waveform(0),
        Fixed(0x0c),
    ],
    otp_len: 0x1800,
    has_otp_dummy: false,
    ..TRAITS
};

pub static ALL: &[Sheet] = &[
    Sheet {
        name: "UC8159",
        sources: 640,
        gates: 480,
        commands: &[
            COMMON,
            "00:2 01:4 13:1 20:220 21:260 22:260 23:260 24:260 25:260 26:260 27:260 28:260 29:200 61:4 65:1",
        ],
        traits: Family::UltraChip(Traits {
            presets: [(640, 480), (600, 450), (640, 448), (600, 448)],
            reset_flags: 0x07,
            pixels: Pixels::Codes,
            interval: Interval::OneByte(0xf7),
            tables: Tables::States,
            copies_settings: false,
            vcom_scale: (50, 0),
            revision: &[Waveform(0), Waveform(1)],
            ..TRAITS
        }),
        ..USUAL
    },
    Sheet {
        name: "UC8253",
        sources: 240,
        gates: 480,
        // The 3.52" panel's access time is 350 ns.
        max_read_hertz: 1_428_571,
        reads_one_byte: true,
        commands: &[COMMON, TWO_PLANES, NARROW, SEVEN_BYTE_TABLES, "2a:5 44:r 72:r a3:burn e4:1"],
        traits: Family::UltraChip(Traits {
            coordinate_bytes: (1, 2),
            presets: [(120, 240), (160, 320), (200, 400), (240, 480)],
            revision: &[Fixed(0xff), Fixed(0x09), Waveform(0), Waveform(1), Waveform(2)],
            // In no sheet: zephyrproject-rtos/zephyr, pull request 116478.
            exchanges_planes: true,
            mirrors_windows: false,
            otp_len: 0x2000,
            ..UC82XX
        }),
        ..USUAL
    },
    Sheet {
        name: "UC8276",
        sources: 400,
        gates: 300,
        commands: &[COMMON, TWO_PLANES, SEVEN_BYTE_TABLES],
        traits: Family::UltraChip(Traits {
            revision: &[Fixed(0xff), Fixed(0x07), Waveform(0), Waveform(1), Waveform(2)],
            ..UC82XX
        }),
        ..USUAL
    },
    Sheet {
        name: "UC8176",
        sources: 400,
        gates: 300,
        commands: &[COMMON, TWO_PLANES, SIX_BYTE_TABLES, "65:4"],
        traits: Family::UltraChip(Traits { copies_new_plane: true, ..TRAITS }),
        ..USUAL
    },
    Sheet {
        name: "UC8151",
        sources: 160,
        gates: 296,
        commands: &[COMMON, TWO_PLANES, NARROW, SIX_BYTE_TABLES, "65:- e3:-"],
        traits: Family::UltraChip(UC8151),
        ..USUAL
    },
    Sheet {
        name: "UC8151D",
        sources: 160,
        gates: 296,
        reads_one_byte: true,
        commands: &[COMMON, TWO_PLANES, NARROW, SIX_BYTE_TABLES, "17:1 2a:2 44:r e4:1"],
        traits: Family::UltraChip(Traits {
            copies_options: true,
            revision: &[Waveform(0), Fixed(0x0d)],
            ..UC8151
        }),
        ..USUAL
    },
    Sheet {
        name: "UC8179",
        sources: 800,
        gates: 600,
        reads_one_byte: true,
        commands: &[COMMON, TWO_PLANES, LONG_TABLES, "06:4 15:1 65:4 e7:1"],
        traits: Family::UltraChip(UC8179),
        ..USUAL
    },
    Sheet {
        name: "UC8171",
        sources: 240,
        gates: 512,
        max_read_hertz: 1_428_571,
        reads_one_byte: true,
        commands: &[COMMON, TWO_PLANES, NARROW, LONG_TABLES],
        traits: Family::UltraChip(Traits {
            coordinate_bytes: (1, 2),
            presets: [(240, 512); 4],
            rate: Rate::Listed(
                4,
                &[10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 200],
            ),
            revision: &[Waveform(0), Fixed(0xff)],
            ..UC8179
        }),
        ..USUAL
    },
    Sheet {
        name: "UC8175",
        sources: 80,
        gates: 160,
        reads_one_byte: true,
        commands: &[
            COMMON,
            TWO_PLANES,
            "01:4 06:1 17:1 23:42 24:42 2a:1 42:- 43:- 44:r 61:2 65:2 72:r 90:5 e4:1",
        ],
        traits: Family::UltraChip(Traits {
            coordinate_bytes: (1, 1),
            presets: [(80, 160), (80, 128), (64, 128), (64, 96)],
            pixels: Pixels::BlackAndWhiteOnly,
            interval: Interval::OneByte(0xd2),
            rate: Rate::Fine(0x13),
            copies_options: true,
            sensor: Sensor::InternalOnly,
            copies_new_plane: true,
            otp_len: 0x800,
            ..TRAITS
        }),
        ..USUAL
    },
    // From the sheet of the IL91874.
    Sheet {
        name: "EK79652",
        sources: 320,
        gates: 300,
        commands: &[
            COMMON,
            TWO_PLANES,
            SIX_BYTE_TABLES,
            "14:8+px 15:8+px 16:8 20:44 62:4 90:- 91:- 92:- e3:-",
        ],
        traits: Family::UltraChip(Traits {
            presets: [(320, 300), (200, 300), (160, 296), (128, 296)],
            reset_flags: 0x07,
            pixels: Pixels::TwoPlanesAlways,
            tables: Tables::SixByteGroups { color_groups: 7, vcom_options: 2 },
            rate: Rate::Halved(0x3c),
            sensor: Sensor::EitherWhenPowered,
            ..TRAITS
        }),
        ..USUAL
    },
    Sheet {
        name: "JD79651",
        sources: 176,
        gates: 296,
        commands: &[
            COMMON,
            TWO_PLANES,
            "00:2 14:6+px 15:6+px 16:6 20:42/60 21:42 22:42/60 23:42 24:42 26:1 61:3 62:3 68:burn \
            90:1 91:1 92:- e3:- e6:1 e8:1 e9:1 ef:burn f0:burn f1:burn",
        ],
        traits: Family::UltraChip(Traits {
            reset_flags: 0x8f,
            pixels: Pixels::TwoPlanesAlways,
            copies_new_plane: false,
            otp_len: 0x1800,
            ..UC8151
        }),
        ..USUAL
    },
    // No sheet could be had. This is what its drivers send.
    Sheet {
        name: "JD79686",
        sources: 680,
        gates: 480,
        commands: &[
            "00:1/2 02:0 04:0 06:6 07:1 10:px 12:0 13:px 50:1 60:1 61:4 62:4 82:1 90:9 91:0 92:0 \
            a0:burn a1:burn e0:1 e5:1",
        ],
        traits: Family::UltraChip(Traits { differential_celsius: 100, ..TRAITS }),
        ..USUAL
    },
    Sheet {
        name: "JD79653",
        sources: 200,
        gates: 200,
        commands: &[
            COMMON,
            TWO_PLANES,
            NARROW,
            SEVEN_BYTE_TABLES,
            "18:2 19:7 25:8 26:1 2a:3 31:1 44:r 68:burn e1:burn e4:1",
        ],
        traits: Family::UltraChip(Traits {
            coordinate_bytes: (1, 2),
            presets: [(200, 200); 4],
            tables: Tables::SevenByteGroups,
            copies_options: true,
            sensor: Sensor::EitherWhenPowered,
            otp_len: 0x1800,
            ..TRAITS
        }),
        ..USUAL
    },
    // It has no sheet. These are the commands that its drivers send, in the family's meaning.
    Sheet {
        name: "JD79656",
        sources: 128,
        gates: 250,
        commands: &[
            "00:1 02:0 04:0 07:1 10:px 12:0 13:px 20:56 21:56 22:56 23:56 24:56 50:1 a0:burn a1:burn",
        ],
        traits: Family::UltraChip(Traits {
            coordinate_bytes: (1, 2),
            presets: [(128, 250); 4],
            tables: Tables::SevenByteGroups,
            ..TRAITS
        }),
        ..USUAL
    },
];
