//! The panels with a UC8276.

use super::waveforms;
use crate::checked;
use crate::chip::Uc8276;
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::{Booster, BoosterPhase, Border, Supply, Vcom};
use crate::panels::Drive;
use crate::panels::declare::panels;

const SE0420NQ04_SUPPLY: Supply<Uc8276> = waveforms::UC8276_SUPPLY
    .with_vcom(checked!(Vcom::from_millivolts(-100)))
    .with_booster(checked!(Booster::from_phases([
        BoosterPhase::new(40, 5, 6580),
        BoosterPhase::new(40, 5, 6580),
        BoosterPhase::new(0, 8, 1540),
    ])));

panels! {
    Uc8276:

    /// By DKE. Other libraries' "DEPG0420BN" is the BNS part, which has a Solomon chip. The fast,
    /// partial and grey waveforms, and their VCOM, come from related glass.
    Depg0420Bnu276f14 {
        "DEPG0420BNU276F14", 4.2 inches, 400 x 300, Mono;
        with: with_register_supply(waveforms::UC8276_SUPPLY), with_gray_millis(1210),
            with_operating_celsius(0, 50),
            with_refresh_interval_seconds(150, 24 * 60 * 60);
        Full by "sheet, which has no command sequence";
        Fast by "related glass": Drive::registers(waveforms::UC8276_FAST);
        Partial by "related glass": Drive::registers(waveforms::UC8276_PARTIAL);
        Gray by "related glass": Drive::registers(waveforms::UC8276_GRAY);
    }

    /// Its OTP may be blank, so every mode uses a register waveform.
    Se0420nq04 {
        "SE0420NQ04", 4.2 inches, 400 x 300, Mono;
        flex: "OPM042A2_V1.0";
        with: with_register_supply(SE0420NQ04_SUPPLY), with_refresh_millis(1040),
            with_gray_millis(1210), with_slowest_millis(3200, 0);
        Full by "GxEPD2, related glass": Drive::registers(waveforms::UC8276_FAST);
        Fast by "related glass": Drive::registers(waveforms::UC8276_FAST);
        Partial by "related glass": Drive::registers(waveforms::UC8276_PARTIAL);
        Gray by "related glass": Drive::registers(waveforms::UC8276_GRAY);
    }

    Gdeq042z21 {
        "GDEQ042Z21", 4.2 inches, 400 x 300, TriColor;
        sold_as: "Waveshare 4.2 B V2", "Adafruit ThinkInk 4.2 Z21";
        with: with_polarity(Polarity::all()), with_border(Border::Floating),
            with_refresh_millis(15_200);
        Full by "GxEPD2";
        Windowed by "GxEPD2";
    }
}
