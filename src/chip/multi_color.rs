//! The data of the colour chips. No sheet could be had, so most sizes are the largest in use.

use super::chips;
use super::data::{ChipData, Family, MultiColorData, TableFormat};
use super::scale::Scales;

chips! {
    MultiColor:

    /// Jadard JD79660: four colours, up to 200x200.
    Jd79660 = color_chip("JD79660", 200, 200);

    /// Jadard JD79661: four colours, up to 176x296.
    Jd79661 = color_chip("JD79661", 176, 296);

    /// Jadard JD79665: four colours, known up to 800x480.
    Jd79665 = color_chip("JD79665", 800, 480);

    /// Jadard JD79667: four colours, known up to 184x384.
    Jd79667 = color_chip("JD79667", 184, 384);

    /// Jadard JD79668: four colours, known up to 400x300.
    Jd79668 = color_chip("JD79668", 400, 300);

    /// Jadard JD79676: four colours, known up to 128x250.
    Jd79676 = color_chip("JD79676", 128, 250);

    /// An unnamed four-colour chip that takes the key `4D`, as the JD7966x do.
    Jd7966x = color_chip("JD7966X", 680, 480);

    /// Himax HX8717: four colours, known up to 400x300.
    Hx8717 = color_chip("HX8717", 400, 300);

    /// IST7163: four colours, known up to 240x416. `FF A5` opens a second bank of registers.
    Ist7163 = ChipData {
        family: Family::MultiColor(MultiColorData { closes_bank: Some((0xff, 0xe3)), ..USUAL }),
        ..color_chip("IST7163", 240, 416)
    };

    /// Solomon SSD2677: four colours, known up to 960x680. It has none of the other Solomon chips' commands.
    Ssd2677 = color_chip("SSD2677", 960, 680);

    /// An unnamed four-colour chip, known by its command `62`.
    Unknown62 = color_chip("UNKNOWN62", 960, 640);

    /// An unnamed four-colour chip, known by its key `66`.
    Unknown66 = color_chip("UNKNOWN66", 168, 400);

    /// An unnamed chip of four-colour and ACeP glass, known by its key `AA`.
    UnknownAa = color_chip("UNKNOWNAA", 800, 480);

    /// An unnamed four-colour chip, known by the second bank of registers that `FF A5` opens.
    UnknownFf = ChipData {
        family: Family::MultiColor(MultiColorData { closes_bank: Some((0xff, 0xe3)), ..USUAL }),
        ..color_chip("UNKNOWNFF", 400, 300)
    };

    /// The chip of 13.3" Spectra 6 glass, which has two, each for 600x1600. It goes by the name EL133UF1.
    Spectra13 = ChipData {
        family: Family::MultiColor(MultiColorData { signals_power_off: false, may_ignore_dc: true, locks_if_interrupted: true, ..USUAL }),
        ..color_chip("EL133UF1", 600, 1600)
    };

    /// The chip of Spectra 6 glass up to 7.3", which goes by the name ED2208.
    Ed2208 = color_chip("ED2208", 800, 600);

    /// SPD1656, which Pimoroni calls UC8159: seven-colour ACeP, up to 640x480.
    Spd1656 = ChipData {
        max_write_hertz: 3_000_000,
        family: Family::MultiColor(MultiColorData {
            parameter: None,
            signals_power_off: false,
            clean_code: Some(7),
            has_border_code: true,
            ..USUAL
        }),
        ..color_chip("SPD1656", 640, 480)
    };
}

const USUAL: MultiColorData = MultiColorData {
    parameter: Some(0),
    signals_power_off: true,
    clean_code: None,
    has_border_code: false,
    closes_bank: None,
    may_ignore_dc: false,
    locks_if_interrupted: false,
};

const fn color_chip(name: &'static str, sources: u16, gates: u16) -> ChipData {
    ChipData {
        name,
        sources,
        gates,
        fewest_gates: 1,
        tables: TableFormat::Opaque,
        keeps_ram_asleep: false,
        reset_rest_millis: 50,
        max_write_hertz: 10_000_000,
        max_read_hertz: 2_500_000,
        // An UltraChip's window commands burn the waveform here. Its own two are refused in case.
        burns: &[0x90, 0x91, 0xa0, 0xa1],
        lacks: &[],
        scales: Scales::UNKNOWN,
        family: Family::MultiColor(USUAL),
    }
}
