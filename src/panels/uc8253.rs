//! The panels with a UC8253.

use super::declare::panels;
use crate::checked;
use crate::chip::Uc8253;
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::{Booster, BoosterPhase, Supply};

const SID_BOOSTER: Booster<Uc8253> = checked!(Booster::from_phases([
    BoosterPhase::new(10, 6, 6580),
    BoosterPhase::new(10, 6, 6580),
    BoosterPhase::new(0, 6, 3340),
]));

panels! {
    Uc8253:

    /// By SID, and upright with the flex at the top. A [`Custom`](crate::mode::Custom) waveform must
    /// bring the VCOM on the panel's label, or have it [set](crate::Epd::set_vcom): no sheet gives one.
    Se0352n14 {
        "SE0352N14", 3.52 inches, 240 x 360, TriColor;
        sold_as: "SE0352N14-TNG-A0", "Waveshare 3.52 (B)";
        with: with_reversed_gates(), with_reversed_sources(), with_polarity(Polarity::empty()),
            with_supply(Supply::new().with_booster(SID_BOOSTER)), with_refresh_millis(18_000);
        Full by "sheet, epdsi";
    }
}
