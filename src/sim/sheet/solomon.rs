//! The Solomon chips.

use super::{Sheet, Traits as Family};

#[derive(Debug)]
pub struct Traits {
    pub x_counts_pixels: bool,
    pub y_bytes: usize,
    pub source_select: SourceSelect,
    /// The modes of `10` that the sheet defines.
    pub sleep_modes: &'static [u8],
    /// Whether mode 1 keeps the RAM.
    pub can_keep_ram: bool,
    pub tables: Tables,
    /// The registers that a stored waveform brings, besides `32`.
    pub load_replaces: &'static [u8],
    /// Whether the reset value of `03` is in the sheet's table.
    pub has_gate_at_reset: bool,
    /// Whether display mode 1 knows a set bit in plane `26` only as red, on any glass.
    pub mode_1_has_red: bool,
    /// Whether the stored grey waveform of its glass has white in its last table, not its first.
    pub stored_white_is_last: bool,
    /// Whether the module's OTP can hold start-up values, and so select the internal sensor.
    pub has_initial_code: bool,
    /// The byte of `37` whose bit 6 turns ping-pong on.
    pub ping_pong_byte: Option<usize>,
    pub has_short_options: bool,
    pub reset_status: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SourceSelect {
    None,
    /// Bit 7 of the second byte of `21` leaves out the first eight sources.
    Inset,
    /// Its top two bits choose 200, 184, 168 or 216 sources, which are taken to be centred.
    Widths,
}

/// The layout of command `32`.
#[derive(Clone, Copy, Debug)]
pub enum Tables {
    /// Five rows of levels, then timing bytes for each group, then any frame rates.
    SharedTiming { groups: usize, timing_len: usize, rate: Rate },
    /// Tables of 7-byte groups: four in display mode 1, and five in mode 2.
    OwnTiming,
    /// One plane, and 20 phases with a level for each of the four transitions.
    TwentyPhases,
    /// One plane, and five repeated pairs of such phases.
    FivePairs,
}

#[derive(Clone, Copy, Debug)]
pub enum Rate {
    InTable,
    /// By `3A` and `3B`, with their reset values.
    LineTimes([u8; 2]),
}

impl Traits {
    pub fn has_one_plane(&self) -> bool {
        matches!(self.tables, Tables::TwentyPhases | Tables::FivePairs)
    }
}

/// The panels whose own sheet says that deep sleep loses the RAM, though their chip's says that it is kept.
pub const PANELS_THAT_LOSE_RAM: [&str; 1] = ["DEPG0420RNS19AF0"];

const COMMON: &str = "01:3 03:1 04:3 0c:4 10:1 11:1 12:0 14:1 15:1 18:1 1a:2 1b:r 1c:3 20:0 21:1 22:1 24:px 26:px \
    27:r 28:0 29:1 2a:burn 2c:1 2d:r 2e:r 2f:r 30:burn 31:0 34:0 35:r 36:burn 37:10 38:10 39:burn 3c:1 41:1 44:2 \
    45:4 46:1 47:1 4e:1 4f:2 7f:0";
const INITIAL_CODE: &str = "08:burn 09:4 0a:r";
const LINE_TIMES: &str = "0f:2 3a:1 3b:1 74:1 7e:1";

pub const USUAL: Sheet = Sheet {
    name: "",
    sources: 8,
    gates: 1,
    max_write_hertz: 12_500_000,
    max_read_hertz: 2_500_000,
    reads_one_byte: false,
    commands: &[],
    traits: Family::Solomon(TRAITS),
};

const TRAITS: Traits = Traits {
    x_counts_pixels: false,
    y_bytes: 2,
    source_select: SourceSelect::None,
    sleep_modes: &[0, 1, 3],
    can_keep_ram: true,
    tables: Tables::SharedTiming { groups: 12, timing_len: 7, rate: Rate::InTable },
    load_replaces: &[0x03, 0x04, 0x2c, 0x3f],
    has_gate_at_reset: true,
    mode_1_has_red: false,
    stored_white_is_last: false,
    has_initial_code: true,
    ping_pong_byte: Some(5),
    has_short_options: false,
    reset_status: 0x01,
};

pub static ALL: &[Sheet] = &[
    Sheet {
        name: "SSD1619A",
        sources: 400,
        gates: 300,
        commands: &[COMMON, LINE_TIMES, "14:0 32:70 37:7"],
        traits: Family::Solomon(Traits {
            tables: Tables::SharedTiming {
                groups: 7,
                timing_len: 5,
                rate: Rate::LineTimes([0x2c, 0x0a]),
            },
            load_replaces: &[0x03, 0x04, 0x3a, 0x3b],
            has_gate_at_reset: false,
            mode_1_has_red: true,
            has_initial_code: false,
            ping_pong_byte: None,
            has_short_options: true,
            reset_status: 0x21,
            ..TRAITS
        }),
        ..USUAL
    },
    Sheet {
        name: "SSD1677",
        sources: 960,
        gates: 680,
        commands: &[COMMON, INITIAL_CODE, "0c:5 25:px 2b:2 32:105 44:4 4d:4 4e:2"],
        traits: Family::Solomon(Traits {
            x_counts_pixels: true,
            sleep_modes: &[0, 3],
            can_keep_ram: false,
            tables: Tables::SharedTiming { groups: 10, timing_len: 5, rate: Rate::InTable },
            ..TRAITS
        }),
        ..USUAL
    },
    Sheet {
        name: "SSD1680",
        sources: 176,
        gates: 296,
        commands: &[COMMON, INITIAL_CODE, "0f:2 21:2 2b:2 32:153 3f:1"],
        traits: Family::Solomon(Traits { source_select: SourceSelect::Inset, ..TRAITS }),
        ..USUAL
    },
    Sheet {
        name: "SSD1681",
        sources: 200,
        gates: 200,
        commands: &[COMMON, INITIAL_CODE, "2b:2 32:153 3f:1"],
        ..USUAL
    },
    // It has no sheet. These are the commands that its drivers send, in the family's meaning.
    Sheet {
        name: "SSD1682",
        sources: 128,
        gates: 250,
        commands: &[
            "01:2 10:1 11:1 12:0 20:0 22:1 24:px 26:px 37:4 3c:1 44:2 45:2 4e:1 4f:1 7f:0",
            "08:burn 2a:burn 30:burn 36:burn 39:burn",
        ],
        traits: Family::Solomon(Traits {
            y_bytes: 1,
            can_keep_ram: false,
            ping_pong_byte: None,
            ..TRAITS
        }),
        ..USUAL
    },
    Sheet {
        name: "SSD1683",
        sources: 400,
        gates: 300,
        commands: &[COMMON, INITIAL_CODE, "16:burn 17:burn 1a:1 21:2 32:227 3f:1 41:3"],
        traits: Family::Solomon(OWN_TIMING),
        ..USUAL
    },
    Sheet {
        name: "SSD1685",
        sources: 216,
        gates: 384,
        commands: &[COMMON, INITIAL_CODE, "0f:2 1a:1 21:2 32:227 38:30 3f:1"],
        traits: Family::Solomon(Traits { source_select: SourceSelect::Widths, ..OWN_TIMING }),
        ..USUAL
    },
    // From the sheet of the IL3897. Its drivers also send `18`, and set ping-pong in a reserved byte.
    Sheet {
        name: "SSD1675A",
        sources: 160,
        gates: 296,
        commands: &[COMMON, LINE_TIMES, "14:0 2e:- 32:70 34:- 35:- 37:7 38:- 39:-"],
        traits: Family::Solomon(Traits {
            tables: Tables::SharedTiming {
                groups: 7,
                timing_len: 5,
                rate: Rate::LineTimes([0x30, 0x0a]),
            },
            load_replaces: &[0x03, 0x04, 0x3a, 0x3b],
            has_initial_code: false,
            ping_pong_byte: Some(4),
            has_short_options: true,
            reset_status: 0x21,
            ..TRAITS
        }),
        ..USUAL
    },
    Sheet {
        name: "SSD1675B",
        sources: 160,
        gates: 296,
        commands: &[COMMON, INITIAL_CODE, LINE_TIMES, "2b:2 32:100"],
        traits: Family::Solomon(Traits {
            tables: Tables::SharedTiming {
                groups: 10,
                timing_len: 5,
                rate: Rate::LineTimes([0x30, 0x0a]),
            },
            load_replaces: &[0x03, 0x04, 0x2c, 0x3a, 0x3b],
            ..TRAITS
        }),
        ..USUAL
    },
    Sheet { name: "SSD1608", sources: 240, gates: 320, ..ONE_PLANE },
    Sheet { name: "IL3829", sources: 200, gates: 300, ..ONE_PLANE },
    Sheet {
        name: "IL3895",
        sources: 152,
        gates: 250,
        commands: &[
            "01:2 03:2 04:1 0f:1 10:1 11:1 12:0 1a:2 20:0 21:1 22:1 24:px 28:0 29:1 2a:burn 2c:1 2f:r 30:burn 32:29 \
            36:burn 37:1 3a:1 3b:1 3c:1 44:2 45:2 4e:1 4f:1",
        ],
        traits: Family::Solomon(Traits {
            y_bytes: 1,
            can_keep_ram: true,
            tables: Tables::FivePairs,
            load_replaces: &[0x04, 0x3a, 0x3b],
            ..ONE_PLANE_TRAITS
        }),
        ..ONE_PLANE
    },
];

const OWN_TIMING: Traits = Traits {
    tables: Tables::OwnTiming,
    mode_1_has_red: true,
    stored_white_is_last: true,
    ..TRAITS
};

const ONE_PLANE: Sheet = Sheet {
    max_write_hertz: 4_000_000,
    commands: &[
        "01:3 03:1 04:1 07:1 0b:1 0c:3 0f:2 10:1 11:1 12:0 1a:2 1b:r 1c:3 1d:0 20:0 21:1 22:1 24:px 28:0 29:1 \
        2a:burn 2c:1 30:burn 32:30 36:burn 37:1 3a:1 3b:1 3c:1 44:2 45:4 4e:1 4f:2 ff:0",
    ],
    traits: Family::Solomon(ONE_PLANE_TRAITS),
    ..USUAL
};

const ONE_PLANE_TRAITS: Traits = Traits {
    sleep_modes: &[0, 1],
    can_keep_ram: false,
    tables: Tables::TwentyPhases,
    load_replaces: &[0x04],
    has_initial_code: false,
    ping_pong_byte: None,
    ..TRAITS
};
