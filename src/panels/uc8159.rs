//! The panels with a UC8159. Each also shows a [`CodeFrame`](crate::CodeFrame).

use super::declare::panels;
use crate::checked;
use crate::chip::Uc8159;
use crate::command::{Booster, BoosterPhase, FrameRate, Supply, Vcom, Voltages};

const DKE_SUPPLY: Supply<Uc8159> = Supply::new()
    .with_booster(checked!(Booster::from_phases([
        BoosterPhase::new(40, 1, 6770),
        BoosterPhase::new(40, 1, 6770),
        BoosterPhase::new(0, 4, 6770),
    ])))
    .with_voltages(checked!(Voltages::from_red_millivolts(20_000, 8000, -15_000)))
    .with_frame_rate(checked!(FrameRate::from_hertz(100)))
    .with_vcom(checked!(Vcom::from_millivolts(-1500)));

const DKE_REGISTER_SUPPLY: Supply<Uc8159> =
    Supply::new().with_voltages(checked!(Voltages::from_red_millivolts(20_000, 4800, -15_600)));

panels! {
    Uc8159:

    /// By DKE, with its waveform in flash. A [`Custom`](crate::mode::Custom) waveform runs in the
    /// sheet's register flow. The sheet allows 0 °C only as its "max" range, and refreshes of up to
    /// 50 s are reported.
    Depg0750Rhu590f1 {
        "DEPG0750RHU590F1", 7.5 inches, 640 x 384, TriColor;
        with: with_supply(DKE_SUPPLY), with_register_supply(DKE_REGISTER_SUPPLY),
            with_refresh_millis(15_000), with_timeout_millis(90_000), with_operating_celsius(10, 40);
        Full by "sheet, GxEPD2";
    }
}
