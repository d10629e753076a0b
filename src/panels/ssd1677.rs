//! The panels with an SSD1677.

use super::declare::panels;
use super::{Drive, waveforms};
use crate::checked;
use crate::chip::Ssd1677;
use crate::command::{Booster, Supply, Vcom};
use crate::waveform::Waveform;

const STRONG_START: Supply<Ssd1677> = Supply::new().with_booster(checked!(Booster::from_level(2)));

const DKE_VCOM: Supply<Ssd1677> = Supply::new().with_vcom(checked!(Vcom::from_millivolts(-2000)));

const GDEM133T91_GRAY: Waveform<'static, Ssd1677> = waveforms::SSD1677_GRAY.with_supply(
    waveforms::waveshare_supply::<_, 5000>().with_vcom(checked!(Vcom::from_millivolts(-1200))),
);

impl Depg1330Bns770f0 {
    /// A flicker-free waveform for [`Custom::partial`](crate::mode::Custom::partial), in case this
    /// panel's OTP turns out to have none. The figures are those of Waveshare's 13.3" (K).
    pub const REGISTER_PARTIAL: Waveform<'static, Ssd1677> = waveforms::SSD1677_PARTIAL;
}

panels! {
    Ssd1677:

    /// By DKE. The partial and grey modes come from related glass, and run at this sheet's VCOM.
    Depg1330Bns770f0 {
        "DEPG1330BNS770F0", 13.3 inches, 960 x 680, Mono;
        with: with_supply(STRONG_START), with_register_supply(DKE_VCOM),
            with_fast_and_partial_millis(1570, 530), with_operating_celsius(0, 50),
            with_refresh_interval_seconds(150, 24 * 60 * 60);
        Full by "sheet, related glass";
        Partial by "related glass": Drive::stored();
        Gray by "related glass": Drive::registers(waveforms::SSD1677_GRAY);
    }

    Gdem133t91 {
        "GDEM133T91", 13.3 inches, 960 x 680, Mono;
        sold_as: "Waveshare 13.3 (K)";
        flex: "FPC-7701 REV.B";
        with: with_supply(STRONG_START), with_refresh_millis(4070),
            with_fast_and_partial_millis(1570, 530);
        Full by "GxEPD2";
        Partial by "GxEPD2": Drive::stored();
        Gray by "Waveshare": Drive::registers(GDEM133T91_GRAY);
    }

    Gdem133z91 {
        "GDEM133Z91", 13.3 inches, 960 x 680, TriColor;
        inferred: "Waveshare 13.3 (B)";
        flex: "FPC-7701 REV.B";
        with: with_supply(STRONG_START), with_refresh_millis(20_500), with_black_refresh();
        Full by "GxEPD2";
        Windowed by "GxEPD2";
        Black by "Waveshare": Drive::stored();
    }
}
