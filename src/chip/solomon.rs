//! The data of Solomon Systech's chips, whose names begin with SSD, and of their clones.

use super::chips;
use super::data::{ChipData, Family, LoadsWithRefresh, SolomonData, SourceSelect, TableFormat};
use super::scale::{BoosterScale, RateScale, Scale, Scales, VcomScale, VoltageScales, run};

chips! {
    Solomon:

    /// Solomon SSD1619A: up to 400x300.
    Ssd1619a: HasFrameRate, HasOtpCrc = ChipData {
        name: "SSD1619A",
        sources: 400,
        gates: 300,
        tables: TableFormat::SharedTiming(70),
        burns: &[0x2a, 0x30, 0x36, 0x39],
        lacks: &[0x08, 0x09, 0x0a, 0x2b, 0x3f],
        scales: Scales {
            voltages: Some(VoltageScales { white: WHITE_FROM_9_V, black_over_red: None, ..VOLTAGES }),
            frame_rate: Some(LINE_TIMES_AT_300_GATES),
            ..SCALES
        },
        family: Family::Solomon(SolomonData {
            needs_block_settings: true,
            resets_gate_off_scale: true,
            second_plane_is_red: true,
            repeats_voltage_check: false,
            has_short_options: true,
            loads_with_refresh: LoadsWithRefresh::None,
            ..USUAL
        }),
        ..USUAL_CHIP
    };

    /// Solomon SSD1677: up to 960x680. Its deep sleep loses RAM.
    Ssd1677: HasOtpCrc = ChipData {
        name: "SSD1677",
        sources: 960,
        gates: 680,
        fewest_gates: 300,
        tables: TableFormat::SharedTiming(105),
        keeps_ram_asleep: false,
        lacks: &[0x0f, 0x3f],
        scales: Scales {
            vcom: Some(VcomScale {
                scale: Scale(&[run(-200, -4000, 25, 8)], "VCOM is -200 to -4000 mV in steps of 25"),
                ..VCOM
            }),
            voltages: Some(VoltageScales {
                gate: Scale(&[run(12_000, 20_000, 500, 0x07)], "the gate is 12 to 20 V in steps of 0.5"),
                black: BLACK_FROM_9_V,
                white: WHITE_FROM_9_V,
                red: HIGH,
                black_over_red: Some(1),
            }),
            booster: Some(BoosterScale::Levels([0xae, 0xc7, 0xc3, 0xc0])),
            ..SCALES
        },
        family: Family::Solomon(SolomonData {
            x_counts_pixels: true,
            can_scan_in_reverse: false,
            has_spare_vcom: false,
            loads_with_refresh: LoadsWithRefresh::Differential,
            ..USUAL
        }),
        ..USUAL_CHIP
    };

    /// Solomon SSD1680: up to 176x296. Glass of up to 160 columns mostly starts at source line 8.
    Ssd1680: HasOtpCrc = ChipData {
        name: "SSD1680",
        sources: 176,
        gates: 296,
        family: Family::Solomon(SolomonData {
            source_select: SourceSelect::Inset,
            has_border_red_bit: true,
            ..USUAL
        }),
        ..USUAL_CHIP
    };

    /// Solomon SSD1681: up to 200x200.
    Ssd1681: HasOtpCrc = ChipData {
        name: "SSD1681",
        sources: 200,
        gates: 200,
        lacks: &[0x0f],
        family: Family::Solomon(SolomonData { has_border_red_bit: true, ..USUAL }),
        ..USUAL_CHIP
    };

    /// Solomon SSD1682: at least 128x250. No sheet is known, so it has no tuning and no reads.
    Ssd1682 = ChipData {
        name: "SSD1682",
        sources: 128,
        gates: 250,
        tables: TableFormat::Opaque,
        keeps_ram_asleep: false,
        lacks: &[
            0x03, 0x04, 0x09, 0x0a, 0x0c, 0x0f, 0x14, 0x15, 0x18, 0x1a, 0x1b, 0x1c, 0x21, 0x27, 0x28,
            0x29, 0x2b, 0x2c, 0x2d, 0x2e, 0x2f, 0x31, 0x32, 0x34, 0x35, 0x37, 0x3f, 0x41, 0x46, 0x47,
        ],
        scales: Scales::UNKNOWN,
        family: Family::Solomon(SolomonData { has_short_y: true, ..USUAL }),
        ..USUAL_CHIP
    };

    /// Solomon SSD1683: up to 400x300.
    Ssd1683: HasOtpCrc = ChipData {
        name: "SSD1683",
        sources: 400,
        gates: 300,
        tables: TableFormat::OwnTiming,
        burns: &[0x08, 0x16, 0x17, 0x2a, 0x30, 0x36, 0x39],
        lacks: &[0x0f, 0x2b],
        scales: Scales {
            voltages: Some(VoltageScales {
                black: Scale(&[run(8600, 17_000, 200, 0x21)], "black is 8.6 to 17 V in steps of 0.2"),
                red: Scale(
                    &[run(2400, 8600, 100, 0x8e), run(8800, 17_000, 200, 0x22)],
                    "red is 2.4 to 8.6 V in steps of 0.1, or 8.8 to 17 V in steps of 0.2",
                ),
                ..VOLTAGES
            }),
            ..SCALES
        },
        family: Family::Solomon(SolomonData { lowest_supply_check: 2300, ..TWO_MODES }),
        ..USUAL_CHIP
    };

    /// Solomon SSD1685, in its setting for up to 200x384.
    Ssd1685: HasOtpCrc = ChipData {
        name: "SSD1685",
        sources: 200,
        gates: 384,
        // Its sheet gives only the three-colour layout.
        tables: TableFormat::Opaque,
        lacks: &[0x2b],
        // Its table has 8.8 V at the code of the SSD1683's 8.6 V and skips the next, so that is left out.
        scales: Scales {
            voltages: Some(VoltageScales {
                black: BLACK_FROM_9_V,
                red: Scale(
                    &[run(2400, 8600, 100, 0x8e), run(9000, 17_000, 200, 0x23)],
                    "red is 2.4 to 8.6 V in steps of 0.1, or 9 to 17 V in steps of 0.2",
                ),
                ..VOLTAGES
            }),
            ..SCALES
        },
        family: Family::Solomon(TWO_MODES),
        ..USUAL_CHIP
    };

    /// Solomon SSD1675A, also sold as IL3897: up to 160x296.
    Ssd1675a = ChipData {
        name: "SSD1675A",
        sources: 160,
        gates: 296,
        tables: TableFormat::SharedTiming(70),
        lacks: &[0x08, 0x09, 0x0a, 0x2b, 0x2e, 0x34, 0x35, 0x38, 0x39, 0x3f],
        scales: ONLY_VCOM,
        family: Family::Solomon(SolomonData {
            needs_block_settings: true,
            second_plane_is_red: true,
            repeats_voltage_check: false,
            has_short_options: true,
            ..USUAL
        }),
        ..USUAL_CHIP
    };

    /// Solomon SSD1675B: up to 160x296.
    Ssd1675b: HasOtpCrc = ChipData {
        name: "SSD1675B",
        sources: 160,
        gates: 296,
        tables: TableFormat::SharedTiming(100),
        lacks: &[0x3f],
        scales: ONLY_VCOM,
        family: Family::Solomon(SolomonData { needs_block_settings: true, has_spare_vcom: false, ..USUAL }),
        ..USUAL_CHIP
    };

    /// Solomon SSD1608, also sold as IL3820: up to 240x320, one plane. Its deep sleep loses RAM.
    Ssd1608 = ChipData { name: "SSD1608", sources: 240, gates: 320, ..ONE_PLANE };

    /// IL3829: up to 200x300, one plane. Its deep sleep loses RAM.
    Il3829 = ChipData { name: "IL3829", sources: 200, gates: 300, ..ONE_PLANE };

    /// IL3895: up to 150x250, one plane.
    Il3895 = ChipData {
        name: "IL3895",
        sources: 150,
        gates: 250,
        keeps_ram_asleep: true,
        family: Family::Solomon(SolomonData { has_one_plane: true, has_short_y: true, ..USUAL }),
        ..ONE_PLANE
    };
}

const TWO_MODES: SolomonData = SolomonData {
    mode_2_is_black_and_white: true,
    has_whole_degrees: true,
    source_select: SourceSelect::Zero,
    second_plane_is_red: true,
    ..USUAL
};

/// These chips cannot be read over SPI, and their `21` and `3C` have other fields.
const ONE_PLANE: ChipData = ChipData {
    tables: TableFormat::Opaque,
    keeps_ram_asleep: false,
    max_write_hertz: 4_000_000,
    lacks: &[
        0x03, 0x04, 0x08, 0x09, 0x0a, 0x0c, 0x0f, 0x14, 0x15, 0x18, 0x1b, 0x1c, 0x21, 0x26, 0x27,
        0x29, 0x2b, 0x2d, 0x2e, 0x2f, 0x31, 0x34, 0x35, 0x37, 0x38, 0x39, 0x3c, 0x3f, 0x41, 0x46,
        0x47, 0x7f,
    ],
    scales: Scales::UNKNOWN,
    family: Family::Solomon(SolomonData { has_one_plane: true, ..USUAL }),
    ..USUAL_CHIP
};

/// What most of the family has.
const USUAL_CHIP: ChipData = ChipData {
    name: "",
    sources: 0,
    gates: 0,
    fewest_gates: 16,
    tables: TableFormat::SharedTiming(153),
    keeps_ram_asleep: true,
    reset_rest_millis: 10,
    // The sheets say 20 MHz, but in mode 0 their hold time of 40 ns has half a cycle.
    max_write_hertz: 12_500_000,
    max_read_hertz: 2_500_000,
    burns: &[0x08, 0x2a, 0x30, 0x36, 0x39],
    lacks: &[],
    scales: SCALES,
    family: Family::Solomon(USUAL),
};

const USUAL: SolomonData = SolomonData {
    x_counts_pixels: false,
    has_short_y: false,
    has_one_plane: false,
    mode_2_is_black_and_white: false,
    has_whole_degrees: false,
    can_scan_in_reverse: true,
    needs_block_settings: false,
    resets_gate_off_scale: false,
    source_select: SourceSelect::Absent,
    second_plane_is_red: false,
    has_border_red_bit: false,
    repeats_voltage_check: true,
    lowest_supply_check: 2200,
    has_short_options: false,
    has_spare_vcom: true,
    loads_with_refresh: LoadsWithRefresh::All,
};

const SCALES: Scales = Scales {
    vcom: Some(VCOM),
    voltages: Some(VOLTAGES),
    booster: Some(BoosterScale::Phases {
        millis: [10, 20, 30, 40],
        strength: Scale(&[run(1, 8, 1, 0)], "booster strength is 1 to 8"),
        off_times: &[26, 32, 39, 46, 54, 63, 73, 84, 98, 115, 138, 165],
    }),
    ..Scales::UNKNOWN
};

const ONLY_VCOM: Scales = Scales { vcom: Some(VCOM), ..Scales::UNKNOWN };

/// The tables list steps of 100 mV only; panel makers use the values between.
const VCOM: VcomScale = VcomScale {
    scale: Scale(&[run(-200, -3000, 25, 8)], "VCOM is -200 to -3000 mV in steps of 25"),
    mask: 0xff,
    saturates: false,
};

const VOLTAGES: VoltageScales = VoltageScales {
    gate: Scale(&[run(10_000, 20_000, 500, 0x03)], "the gate is 10 to 20 V in steps of 0.5"),
    black: HIGH,
    white: Scale(
        &[run(-5000, -17_000, 500, 0x0a).on_every_other_code()],
        "white is -5 to -17 V in steps of 0.5",
    ),
    red: HIGH,
    black_over_red: Some(0),
};

const HIGH: Scale = Scale(
    &[run(2400, 8800, 100, 0x8e), run(9000, 17_000, 200, 0x23)],
    "black and red are 2.4 to 8.8 V in steps of 0.1, or 9 to 17 V in steps of 0.2",
);

const BLACK_FROM_9_V: Scale =
    Scale(&[run(9000, 17_000, 200, 0x23)], "black is 9 to 17 V in steps of 0.2");

const WHITE_FROM_9_V: Scale = Scale(
    &[run(-9000, -17_000, 500, 0x1a).on_every_other_code()],
    "white is -9 to -17 V in steps of 0.5",
);

const LINE_TIMES_AT_300_GATES: RateScale = RateScale::LineTimes {
    scale: Scale(
        &[run(15, 200, 5, 0)],
        "the frame rate is 15 to 200 Hz in steps of 5, but not 130",
    ),
    dummy_lines: &[
        0x79, 0x10, 0x26, 0x4e, 0x18, 0x43, 0x1a, 0x2c, 0x0d, 0x21, 0x07, 0x28, 0x11, 0x2f, 0x1a,
        0x08, 0x32, 0x21, 0x11, 0x03, 0x22, 0x14, 0x07, 0, 0x24, 0x18, 0x0d, 0x03, 0x27, 0x1c,
        0x12, 0x09, 0x00, 0x2f, 0x25, 0x1c, 0x14, 0x0c,
    ],
    widths: &[
        14, 14, 13, 12, 12, 11, 11, 10, 10, 9, 9, 8, 8, 7, 7, 7, 6, 6, 6, 6, 5, 5, 5, 0, 4, 4, 4,
        4, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2,
    ],
};
