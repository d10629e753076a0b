//! The records of the UltraChips.

use super::chips;
use super::record::{Family, Flow, Record, RevisionReply, TableFormat, UltraChip, Windows};
use super::scale::{BoosterScale, RateScale, Scale, Scales, VcomScale, VoltageScales, run};

chips! {
    UltraChip:

    /// UltraChip UC8159, also sold as IL0371: up to 640x480, 3-bit pixels, waveform in flash.
    Uc8159: HasFrameRate = Record {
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
                strength: Scale(&[run(1, 6, 1, 2)], "booster strength is 1 to 6"),
                off_times: &[260, 310, 360, 520, 770, 1610, 3430, 6770],
            }),
            temperature_offset: Some(Scale(
                &[run(-64, 56, 8, 0)],
                "the temperature offset is -4 to 3.5 °C in steps of 0.5",
            )),
        },
        family: Family::UltraChip(UltraChip {
            flow: Flow::Flash,
            option_bits: 0x9f,
            stored_refresh_sets_supply: false,
            senses_half_degrees: true,
            revision: RevisionReply::Waveform,
            otp_len: 0,
            ..USUAL
        }),
        ..RECORD
    };

    /// UltraChip UC8253, also sold as HT0001: up to 240x480, two planes.
    Uc8253: HasTwoPlanes, HasAutoSequence, Uc82xx, HasFrameRate, HasOtpCrc = Record {
        name: "UC8253",
        sources: 240,
        gates: 480,
        // The drivers that run on its glass rest this long.
        reset_rest_millis: 230,
        // The 3.52" sheet's access time of 350 ns has half a cycle.
        max_read_hertz: 1_400_000,
        burns: &[0xa0, 0xa1, 0xa3],
        family: Family::UltraChip(UltraChip {
            flow: Flow::PowerFirst,
            source_bytes: 1,
            power_on_rest_millis: 100,
            otp_len: 8192,
            ..USUAL
        }),
        ..RECORD
    };

    /// UltraChip UC8276: up to 400x300, two planes.
    Uc8276: HasTwoPlanes, HasAutoSequence, Uc82xx, HasFrameRate = Record {
        name: "UC8276",
        sources: 400,
        gates: 300,
        lacks: &[0x44],
        family: Family::UltraChip(UltraChip { floats_border_at_power_off: true, times_its_tables: true, ..USUAL }),
        ..RECORD
    };
}

/// What most of the family has.
const RECORD: Record = Record {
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

pub(super) const USUAL: UltraChip = UltraChip {
    flow: Flow::Plain,
    source_bytes: 2,
    windows: Windows::ByMode,
    option_bits: 0x1f,
    stored_refresh_sets_supply: true,
    power_on_rest_millis: 0,
    floats_border_at_power_off: false,
    times_its_tables: false,
    senses_half_degrees: false,
    revision: RevisionReply::ChipThenWaveform,
    otp_len: 4096,
};

const UC82XX_SCALES: Scales = Scales {
    vcom: Some(VcomScale {
        scale: Scale(&[run(-100, -12_700, 100, 0)], "VCOM is -100 to -12700 mV in steps of 100"),
        mask: 0x7f,
        saturates: false,
    }),
    voltages: Some(VoltageScales {
        gate: Scale(&[run(20_000, 10_000, 1000, 0)], "the gate is 10 to 20 V in steps of 1"),
        black: Scale(&[run(2400, 15_000, 200, 0)], "black is 2.4 to 15 V in steps of 0.2"),
        white: Scale(&[run(-2400, -15_000, 200, 0)], "white is -2.4 to -15 V in steps of 0.2"),
        red: Scale(
            &[run(2400, 15_000, 200, 0), run(2400, 15_000, 100, 0x80)],
            "red is 2.4 to 15 V in steps of 0.1",
        ),
        black_over_red: None,
    }),
    frame_rate: Some(RateScale::Steps(Scale(
        &[run(5, 120, 5, 0), run(130, 200, 10, 24)],
        "the frame rate is 5 to 120 Hz in steps of 5, or 130 to 200 in steps of 10",
    ))),
    booster: Some(BoosterScale::Phases {
        strength: Scale(&[run(1, 8, 1, 0)], "booster strength is 1 to 8"),
        off_times: &[270, 340, 400, 540, 800, 1540, 3340, 6580],
    }),
    temperature_offset: Some(Scale(
        &[run(-128, 112, 16, 0)],
        "the temperature offset is -8 to 7 °C in whole degrees",
    )),
};

const ONE_FROM_THE_PLL_TABLE: &str =
    "the frame rate is one from the PLL table, such as 29, 33, 40, 50, 67, 100 or 200 Hz";
