//! The data of UltraChip's chips, whose names begin with UC, and of their clones.

use super::chips;
use super::data::{ChipData, Family, Flow, RevisionReply, TableFormat, UltraChipData, Windows};
use super::scale::{BoosterScale, RateScale, Scale, Scales, VcomScale, VoltageScales, run};

chips! {
    UltraChip:

    /// UltraChip UC8159, also sold as IL0371: up to 640x480, 3-bit pixels, waveform in flash.
    Uc8159: HasFrameRate = ChipData {
        name: "UC8159",
        sources: 640,
        gates: 480,
        tables: TableFormat::States,
        burns: &[],
        lacks: &[0x44, 0xe0],
        scales: Scales {
            vcom: Some(VcomScale {
                scale: Scale(&[run(-100, -4000, 50, 2)], "VCOM is -100 to -4000 mV in steps of 50"),
                mask: 0x7f,
                saturates: true,
            }),
            voltages: None,
            // The sheets misprint the row of multiplier 1, and half of 114 as 59.
            frame_rate: Some(RateScale::Divided(
                &[
                    200, 100, 67, 50, 40, 33, 29, 171, 86, 57, 43, 34, 29, 24, 143, 71, 48, 36, 29, 24, 20,
                    114, 57, 38, 29, 23, 19, 16, 86, 43, 29, 21, 17, 14, 12, 57, 29, 19, 14, 11, 10, 8,
                ],
                ONE_FROM_THE_PLL_TABLE,
            )),
            booster: Some(BoosterScale::Phases {
                millis: [10, 20, 30, 40],
                strength: Scale(&[run(1, 6, 1, 2)], "booster strength is 1 to 6"),
                off_times: &[260, 310, 360, 520, 770, 1610, 3430, 6770],
            }),
            temperature_offset: Some(Scale(
                &[run(-64, 56, 8, 0)],
                "the temperature offset is -4 to 3.5 °C in steps of 0.5",
            )),
        },
        family: Family::UltraChip(UltraChipData {
            flow: Flow::Flash,
            option_bits: 0x9f,
            stored_refresh_sets_supply: false,
            stored_refresh_sets_options: false,
            senses_half_degrees: true,
            revision: RevisionReply::Waveform,
            otp_len: 0,
            ..USUAL
        }),
        ..USUAL_CHIP
    };

    /// UltraChip UC8253, also sold as HT0001: up to 240x480, two planes.
    Uc8253: HasTwoPlanes, HasAutoSequence, Uc82xx, HasFrameRate, HasOtpCrc = ChipData {
        name: "UC8253",
        sources: 240,
        gates: 480,
        // The drivers that run on its glass rest this long.
        reset_rest_millis: 230,
        // The 3.52" sheet's access time of 350 ns has half a cycle.
        max_read_hertz: 1_400_000,
        burns: &[0xa0, 0xa1, 0xa3],
        family: Family::UltraChip(UltraChipData {
            flow: Flow::PowerFirst,
            source_bytes: 1,
            power_on_rest_millis: 100,
            // In no sheet. It was seen on glass for Zephyr's driver (pull request 116478), and
            // GxEPD2 resets the chip after each refresh.
            exchanges_planes: true,
            may_count_windows_along_scan: true,
            otp_len: 8192,
            ..USUAL
        }),
        ..USUAL_CHIP
    };

    /// UltraChip UC8276: up to 400x300, two planes.
    Uc8276: HasTwoPlanes, HasAutoSequence, Uc82xx, HasFrameRate = ChipData {
        name: "UC8276",
        sources: 400,
        gates: 300,
        lacks: &[0x44, 0x65, 0xe4],
        family: Family::UltraChip(UltraChipData { floats_border_at_power_off: true, times_its_tables: true, ..USUAL }),
        ..USUAL_CHIP
    };

    /// UltraChip UC8176, also sold as IL0398: up to 400x300, two planes.
    Uc8176: HasTwoPlanes, HasFrameRate = ChipData { name: "UC8176", sources: 400, gates: 300, ..UC81XX };

    /// UltraChip UC8151C, also sold as IL0373: up to 160x296, two planes.
    Uc8151: HasTwoPlanes, HasFrameRate = ChipData {
        name: "UC8151",
        sources: 160,
        gates: 296,
        lacks: &[0x17, 0x44, 0x65, 0xe3, 0xe4],
        // Its sheet gives no scale for the sensor's offset.
        scales: Scales { temperature_offset: None, ..UC81XX.scales },
        family: Family::UltraChip(UltraChipData { source_bytes: 1, ..OLDER }),
        ..UC81XX
    };

    /// UltraChip UC8151D: up to 160x296, two planes. Its voltage codes mean 4 V more than the UC8151C's.
    Uc8151d: HasTwoPlanes, HasAutoSequence, HasFrameRate = ChipData {
        name: "UC8151D",
        sources: 160,
        gates: 296,
        lacks: &[],
        scales: Scales {
            voltages: Some(VoltageScales {
                gate: Scale(&[run(20_000, 17_000, 1000, 0)], "the gate is 17 to 20 V in steps of 1"),
                black: Scale(&[run(6400, 15_000, 200, 0)], "black is 6.4 to 15 V in steps of 0.2"),
                white: Scale(&[run(-6400, -15_000, 200, 0)], "white is -6.4 to -15 V in steps of 0.2"),
                ..VOLTAGES_TO_11_V
            }),
            ..UC81XX.scales
        },
        family: Family::UltraChip(UltraChipData {
            source_bytes: 1,
            stored_refresh_sets_options: true,
            revision: RevisionReply::ShortWaveformThenChip,
            ..OLDER
        }),
        ..UC81XX
    };

    /// UltraChip UC8179, also sold as GD7965: up to 800x600, two planes.
    Uc8179: HasTwoPlanes, HasAutoSequence, HasFrameRate = ChipData {
        name: "UC8179",
        sources: 800,
        gates: 600,
        tables: TableFormat::LongSixByteGroups,
        scales: Scales {
            vcom: Some(VcomScale {
                scale: Scale(&[run(-100, -4050, 50, 0)], "VCOM is -100 to -4050 mV in steps of 50"),
                mask: 0x7f,
                saturates: false,
            }),
            voltages: Some(WIDE_VOLTAGES),
            frame_rate: Some(RateScale::Steps(Scale(
                &[run(5, 20, 5, 0), run(30, 110, 10, 4), run(130, 150, 20, 13), run(200, 200, 1, 15)],
                "the frame rate is 5, 10, 15, 20 to 110 in steps of 10, 130, 150 or 200 Hz",
            ))),
            ..UC82XX_SCALES
        },
        family: Family::UltraChip(UltraChipData { has_long_booster: true, ..WIDE }),
        ..USUAL_CHIP
    };

    /// UltraChip UC8171, also sold as IL0324: up to 240x512, two planes.
    Uc8171: HasTwoPlanes, HasAutoSequence, HasFrameRate = ChipData {
        name: "UC8171",
        sources: 240,
        gates: 512,
        tables: TableFormat::LongSixByteGroups,
        max_read_hertz: 1_400_000,
        lacks: &[0x70],
        scales: Scales {
            vcom: Some(VcomScale { saturates: true, ..VCOM_TO_3_V }),
            voltages: Some(WIDE_VOLTAGES),
            frame_rate: Some(RateScale::Steps(Scale(
                &[run(10, 150, 10, 0), run(200, 200, 1, 15)],
                "the frame rate is 10 to 150 Hz in steps of 10, or 200",
            ))),
            ..UC82XX_SCALES
        },
        family: Family::UltraChip(UltraChipData { source_bytes: 1, power_bits: [0x04, 0x00], ..WIDE }),
        ..USUAL_CHIP
    };

    /// UltraChip UC8175, also sold as IL0323: up to 80x160, black and white only.
    Uc8175: HasTwoPlanes, HasAutoSequence, HasFrameRate = ChipData {
        name: "UC8175",
        sources: 80,
        gates: 160,
        lacks: &[0x20, 0x21, 0x22, 0x40, 0x42, 0x43, 0x70],
        scales: Scales {
            vcom: Some(VcomScale { saturates: true, ..VCOM_TO_3_V }),
            voltages: Some(VoltageScales {
                gate: Scale(&[run(16_000, 11_000, 1000, 0)], "the gate is 11 to 16 V in steps of 1"),
                ..VOLTAGES_TO_11_V
            }),
            // The codes between are half hertz.
            frame_rate: Some(RateScale::Steps(Scale(
                &[run(5, 100, 5, 1).on_every_other_code()],
                "the frame rate is 5 to 100 Hz in steps of 5",
            ))),
            // It has a charge pump, with no phases.
            booster: None,
            ..UC82XX_SCALES
        },
        family: Family::UltraChip(UltraChipData {
            source_bytes: 1,
            gate_bytes: 1,
            is_black_and_white_only: true,
            stored_refresh_sets_options: true,
            has_external_sensor: false,
            otp_len: 2048,
            ..OLDER
        }),
        tables: TableFormat::Opaque,
        ..USUAL_CHIP
    };

    /// Fitipower EK79652, also sold as IL91874: up to 320x300, two planes.
    Ek79652: HasTwoPlanes, HasFrameRate = ChipData {
        name: "EK79652",
        sources: 320,
        gates: 300,
        lacks: &[0x44, 0x65, 0x90, 0x91, 0x92, 0xe3, 0xe4],
        scales: Scales {
            vcom: Some(VcomScale {
                scale: Scale(&[run(-100, -4000, 50, 0)], "VCOM is -100 to -4000 mV in steps of 50"),
                mask: 0x7f,
                saturates: false,
            }),
            voltages: Some(VoltageScales { black_over_red: Some(1), ..VOLTAGES_TO_11_V }),
            // Its table has no whole numbers. These three are 0.2% faster than they say.
            frame_rate: Some(RateScale::Steps(Scale(
                &[run(25, 25, 1, 0xd0), run(50, 50, 1, 0x90), run(100, 100, 1, 0x50)],
                "the frame rate is 25, 50 or 100 Hz",
            ))),
            booster: Some(BoosterScale::Phases {
                millis: [10, 20, 30, 100],
                strength: EIGHT_STRENGTHS,
                off_times: OFF_NANOSECONDS,
            }),
            temperature_offset: Some(UNAMBIGUOUS_OFFSETS),
        },
        family: Family::UltraChip(UltraChipData {
            windows: Windows::InCommand,
            selects_each_byte: true,
            selects_sensor_when_powered: true,
            ..OLDER
        }),
        tables: TableFormat::Opaque,
        ..USUAL_CHIP
    };

    /// Jadard JD79651: up to 176x296, two planes.
    Jd79651: HasTwoPlanes, HasFrameRate = ChipData {
        name: "JD79651",
        sources: 176,
        gates: 296,
        burns: &[0x68, 0xa0, 0xa1, 0xef, 0xf0, 0xf1],
        lacks: &[0x03, 0x05, 0x11, 0x42, 0x43, 0x44, 0x65, 0x70, 0x90, 0x91, 0x92, 0xe3, 0xe4],
        scales: Scales {
            voltages: Some(VoltageScales {
                gate: Scale(&[run(20_000, 15_000, 1000, 0)], "the gate is 15 to 20 V in steps of 1"),
                red: Scale(&[run(2400, 11_000, 100, 0)], "red is 2.4 to 11 V in steps of 0.1"),
                black_over_red: Some(1),
                ..VOLTAGES_TO_15_V
            }),
            booster: Some(NUMBERED_PERIODS),
            temperature_offset: Some(UNAMBIGUOUS_OFFSETS),
            ..UC81XX.scales
        },
        family: Family::UltraChip(UltraChipData { source_bytes: 1, windows: Windows::InCommand, option_bits: 0x1f, otp_len: 6144, ..OLDER }),
        tables: TableFormat::Opaque,
        ..USUAL_CHIP
    };

    /// Jadard JD79686: known up to 680x480, two planes. With no sheet to be had, it has only the
    /// commands that its drivers send.
    Jd79686: HasTwoPlanes = ChipData {
        name: "JD79686",
        sources: 680,
        gates: 480,
        tables: TableFormat::Opaque,
        lacks: &[
            0x01, 0x03, 0x05, 0x11, 0x17, 0x30, 0x40, 0x41, 0x42, 0x43, 0x44, 0x51, 0x65, 0x70, 0x71,
            0x80, 0x81, 0xa2, 0xe3, 0xe4,
        ],
        scales: Scales::UNKNOWN,
        family: Family::UltraChip(UltraChipData { has_external_sensor: false, ..USUAL }),
        ..USUAL_CHIP
    };

    /// Jadard JD79653: up to 200x200, two planes.
    Jd79653: HasTwoPlanes, HasAutoSequence, HasFrameRate = ChipData {
        name: "JD79653",
        sources: 200,
        gates: 200,
        tables: TableFormat::SevenByteGroups,
        burns: &[0x68, 0xa0, 0xa1, 0xe1],
        lacks: &[0x70],
        scales: Scales {
            voltages: Some(VoltageScales {
                gate: Scale(&[run(10_000, 22_000, 1000, 0)], "the gate is 10 to 22 V in steps of 1"),
                black: Scale(&[run(3600, 15_000, 200, 0)], "black is 3.6 to 15 V in steps of 0.2"),
                white: Scale(&[run(-3600, -15_000, 200, 0)], "white is -3.6 to -15 V in steps of 0.2"),
                black_over_red: Some(1),
                ..VOLTAGES_TO_15_V
            }),
            booster: Some(NUMBERED_PERIODS),
            ..UC81XX.scales
        },
        family: Family::UltraChip(UltraChipData {
            source_bytes: 1,
            option_bits: 0x1f,
            stored_refresh_sets_options: true,
            selects_sensor_when_powered: true,
            ..OLDER
        }),
        ..USUAL_CHIP
    };

    /// Jadard JD79656: 128x250, two planes. No sheet is known, so it has no tuning, reads or windows.
    Jd79656: HasTwoPlanes = ChipData {
        name: "JD79656",
        sources: 128,
        gates: 250,
        lacks: &[
            0x01, 0x03, 0x05, 0x06, 0x11, 0x30, 0x40, 0x41, 0x42, 0x43, 0x44, 0x51, 0x60, 0x61, 0x65,
            0x70, 0x71, 0x80, 0x81, 0x82, 0x90, 0x91, 0x92, 0xa2, 0xe0, 0xe3, 0xe4, 0xe5,
        ],
        family: Family::UltraChip(UltraChipData { windows: Windows::None, floats_border_at_power_off: false, ..OLDER }),
        tables: TableFormat::Opaque,
        scales: Scales::UNKNOWN,
        ..USUAL_CHIP
    };
}

/// The UC8176's and the UC8151C's.
const UC81XX: ChipData = ChipData {
    tables: TableFormat::SixByteGroups,
    lacks: &[0x17, 0x44, 0xe4],
    scales: Scales {
        vcom: Some(VCOM_TO_3_V),
        voltages: Some(VOLTAGES_TO_11_V),
        frame_rate: Some(RateScale::Divided(
            &[
                200, 100, 67, 50, 40, 33, 29, 171, 86, 57, 43, 34, 29, 24, 150, 72, 48, 36, 29, 24,
                20, 114, 57, 38, 29, 23, 19, 16, 86, 43, 29, 21, 17, 14, 12, 57, 29, 19, 14, 11,
                10, 8, 29, 14, 10, 7, 6, 5, 4,
            ],
            ONE_FROM_THE_PLL_TABLE,
        )),
        ..UC82XX_SCALES
    },
    family: Family::UltraChip(OLDER),
    ..USUAL_CHIP
};

const VOLTAGES_TO_11_V: VoltageScales = VoltageScales {
    gate: Scale(&[run(16_000, 13_000, 1000, 0)], "the gate is 13 to 16 V in steps of 1"),
    black: Scale(&[run(2400, 11_000, 200, 0)], "black is 2.4 to 11 V in steps of 0.2"),
    white: Scale(&[run(-2400, -11_000, 200, 0)], "white is -2.4 to -11 V in steps of 0.2"),
    red: Scale(&[run(2400, 11_000, 200, 0)], "red is 2.4 to 11 V in steps of 0.2"),
    black_over_red: None,
};

const VOLTAGES_TO_15_V: VoltageScales = VoltageScales {
    gate: Scale(&[run(20_000, 10_000, 1000, 0)], "the gate is 10 to 20 V in steps of 1"),
    black: Scale(&[run(2400, 15_000, 200, 0)], "black is 2.4 to 15 V in steps of 0.2"),
    white: Scale(&[run(-2400, -15_000, 200, 0)], "white is -2.4 to -15 V in steps of 0.2"),
    red: Scale(
        &[run(2400, 15_000, 200, 0), run(2400, 15_000, 100, 0x80)],
        "red is 2.4 to 15 V in steps of 0.1",
    ),
    black_over_red: None,
};

/// The UC8179's and the UC8171's.
const WIDE_VOLTAGES: VoltageScales = VoltageScales {
    gate: Scale(
        &[run(9000, 12_000, 1000, 0), run(17_000, 20_000, 1000, 4)],
        "the gate is 9 to 12 or 17 to 20 V in steps of 1",
    ),
    red: Scale(&[run(2400, 15_000, 200, 0)], "red is 2.4 to 15 V in steps of 0.2"),
    ..VOLTAGES_TO_15_V
};

const VCOM_TO_3_V: VcomScale = VcomScale {
    scale: Scale(&[run(-100, -3000, 50, 0)], "VCOM is -100 to -3000 mV in steps of 50"),
    mask: 0x3f,
    saturates: false,
};

const EIGHT_STRENGTHS: Scale = Scale(&[run(1, 8, 1, 0)], "booster strength is 1 to 8");

const OFF_NANOSECONDS: &[u16] = &[270, 340, 400, 540, 800, 1540, 3340, 6580];

/// Jadard's sheets number the off times, and give no unit.
const NUMBERED_PERIODS: BoosterScale = BoosterScale::Phases {
    millis: [10, 20, 30, 40],
    strength: EIGHT_STRENGTHS,
    off_times: &[1, 2, 3, 4, 5, 6, 7, 8],
};

/// For sheets that leave open whether a negative offset is a sign and a size or two's complement.
/// Their one example, -4, is the same in both.
const UNAMBIGUOUS_OFFSETS: Scale = Scale(
    &[run(0, 112, 16, 8), run(-64, -64, 16, 4)],
    "the temperature offset is 0 to 7 °C in whole degrees, or -4",
);

const OLDER: UltraChipData = UltraChipData {
    option_bits: 0,
    power_bits: [0x00, 0x00],
    stored_refresh_sets_options: false,
    floats_border_at_power_off: true,
    revision: RevisionReply::ShortWaveform,
    ..USUAL
};

/// The UC8179's and the UC8171's.
const WIDE: UltraChipData = UltraChipData {
    has_wide_interval: true,
    power_bits: [0x04, 0x10],
    stored_refresh_sets_options: true,
    revision: RevisionReply::ProductWaveformChip,
    otp_len: 6144,
    has_otp_dummy: false,
    ..OLDER
};

/// What most of the family has.
const USUAL_CHIP: ChipData = ChipData {
    name: "",
    sources: 0,
    gates: 0,
    fewest_gates: 1,
    tables: TableFormat::SevenByteGroups,
    keeps_ram_asleep: false,
    reset_rest_millis: 10,
    max_write_hertz: 10_000_000,
    max_read_hertz: 2_500_000,
    burns: &[0xa0, 0xa1],
    lacks: &[],
    scales: UC82XX_SCALES,
    family: Family::UltraChip(USUAL),
};

const USUAL: UltraChipData = UltraChipData {
    flow: Flow::Plain,
    source_bytes: 2,
    gate_bytes: 2,
    windows: Windows::ByMode,
    may_count_windows_along_scan: false,
    has_wide_interval: false,
    is_black_and_white_only: false,
    selects_each_byte: false,
    power_bits: [0x00, 0x10],
    has_long_booster: false,
    option_bits: 0x1f,
    stored_refresh_sets_supply: true,
    stored_refresh_sets_options: true,
    exchanges_planes: false,
    has_external_sensor: true,
    selects_sensor_when_powered: false,
    power_on_rest_millis: 0,
    floats_border_at_power_off: false,
    times_its_tables: false,
    senses_half_degrees: false,
    revision: RevisionReply::ChipThenWaveform,
    otp_len: 4096,
    has_otp_dummy: true,
};

const UC82XX_SCALES: Scales = Scales {
    vcom: Some(VcomScale {
        scale: Scale(&[run(-100, -12_700, 100, 0)], "VCOM is -100 to -12700 mV in steps of 100"),
        mask: 0x7f,
        saturates: false,
    }),
    voltages: Some(VOLTAGES_TO_15_V),
    frame_rate: Some(RateScale::Steps(Scale(
        &[run(5, 120, 5, 0), run(130, 200, 10, 24)],
        "the frame rate is 5 to 120 Hz in steps of 5, or 130 to 200 in steps of 10",
    ))),
    booster: Some(BoosterScale::Phases {
        millis: [10, 20, 30, 40],
        strength: EIGHT_STRENGTHS,
        off_times: OFF_NANOSECONDS,
    }),
    temperature_offset: Some(Scale(
        &[run(-128, 112, 16, 0)],
        "the temperature offset is -8 to 7 °C in whole degrees",
    )),
};

const ONE_FROM_THE_PLL_TABLE: &str =
    "the frame rate is one from the PLL table, such as 29, 33, 40, 50, 67, 100 or 200 Hz";
