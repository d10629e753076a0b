//! The colour chips. No sheet could be had: this is what drivers say of the JD79661, and what they send to the others.

use super::{Sheet, Traits};

const fn sheet(name: &'static str, sources: usize, gates: usize) -> Sheet {
    Sheet {
        name,
        sources,
        gates,
        max_write_hertz: 10_000_000,
        max_read_hertz: 2_500_000,
        reads_one_byte: false,
        commands: &[
            "00:2 02:0/1 04:0 07:1 10:px 12:0/1 17:1 50:1 61:4 65:4 83:9 90:burn 91:burn a5:0/1 e0:1 e6:1 ff:1",
        ],
        traits: Traits::MultiColor,
    }
}

pub static ALL: &[Sheet] = &[
    sheet("JD79660", 200, 200),
    sheet("JD79661", 176, 296),
    sheet("JD79665", 800, 480),
    sheet("JD79667", 184, 384),
    sheet("JD79668", 400, 300),
    sheet("JD79676", 128, 250),
    sheet("JD7966X", 680, 480),
    sheet("HX8717", 400, 300),
    sheet("IST7163", 240, 416),
    sheet("SSD2677", 960, 680),
    sheet("UNKNOWN62", 960, 640),
    sheet("UNKNOWN66", 168, 400),
    sheet("UNKNOWNAA", 800, 480),
    sheet("UNKNOWNFF", 400, 300),
    sheet("ED2208", 800, 600),
    // Here `A5` sets a supply.
    Sheet {
        commands: &["00:2 02:0/1 04:0 07:1 10:px 12:0/1 50:1 61:4 90:burn 91:burn e0:1"],
        ..sheet("EL133UF1", 600, 1600)
    },
    Sheet {
        commands: &["00:2 02:0 04:0 07:1 10:px 12:0 50:1 61:4 90:burn 91:burn"],
        ..sheet("SPD1656", 640, 480)
    },
];
