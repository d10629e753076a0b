//! The five panels whose own datasheets stand behind them.

use super::{
    Descriptor, Drive, HasFast, HasGray, HasPartial, HasWindowed, Panel, panel, waveforms,
};
use crate::checked;
use crate::chip::{Ssd1619a, Ssd1677, Uc8159, Uc8253, Uc8276};
use crate::color::{Mono, TriColor};
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::{Booster, BoosterPhase, FrameRate, Supply, Vcom, Voltages};
use crate::waveform::Waveform;

const DAY: u32 = 24 * 60 * 60;

panel!(
    /// SID SE0352N14-TNG-A0, also sold as Waveshare 3.52" (B): 240x360, three colours, UC8253.
    ///
    /// Upright with the flex at the top. A [`Custom`](crate::mode::Custom) waveform must bring the
    /// VCOM on the panel's label, or have it [set](crate::Epd::set_vcom): no sheet gives one.
    Se0352n14: Uc8253, TriColor,
    Descriptor::new("SE0352N14", 240, 360)
        .with_reversed_gates()
        .with_reversed_sources()
        .with_polarity(Polarity::empty())
        .with_supply(Supply::new().with_booster(checked!(Booster::from_phases([
            BoosterPhase::new(10, 6, 6580),
            BoosterPhase::new(10, 6, 6580),
            BoosterPhase::new(0, 6, 3340),
        ]))))
        .with_refresh_millis(18_000)
);

panel!(
    /// DKE DEPG0420BNU276F14: 4.2", 400x300, black and white, UC8276.
    ///
    /// Other libraries' "DEPG0420BN" is the BNS part, which has a Solomon chip. The fast, partial
    /// and grey waveforms, and their VCOM, come from related glass.
    Depg0420Bnu276f14: Uc8276, Mono,
    Descriptor::new("DEPG0420BNU276F14", 400, 300)
        .with_register_supply(waveforms::UC8276_SUPPLY)
        .with_operating_celsius(0, 50)
        .with_refresh_interval_seconds(150, DAY)
);

impl HasFast for Depg0420Bnu276f14 {
    const FAST: Drive<'static, Uc8276> = Drive::registers(waveforms::UC8276_FAST);
}

impl HasPartial for Depg0420Bnu276f14 {
    const PARTIAL: Drive<'static, Uc8276> = Drive::registers(waveforms::UC8276_PARTIAL);
}

impl HasGray for Depg0420Bnu276f14 {
    const GRAY: Drive<'static, Uc8276> = Drive::registers(waveforms::UC8276_GRAY);
}

panel!(
    /// A [`Depg0420Bnu276f14`] whose OTP holds no waveform. Every full refresh plays the fast one.
    Depg0420Bnu276f14BlankOtp: Uc8276, Mono,
    Depg0420Bnu276f14::DESCRIPTOR.with_full_refresh(Depg0420Bnu276f14::FAST).with_refresh_millis(1040)
);

impl HasFast for Depg0420Bnu276f14BlankOtp {
    const FAST: Drive<'static, Uc8276> = Depg0420Bnu276f14::FAST;
}

impl HasPartial for Depg0420Bnu276f14BlankOtp {
    const PARTIAL: Drive<'static, Uc8276> = Depg0420Bnu276f14::PARTIAL;
}

impl HasGray for Depg0420Bnu276f14BlankOtp {
    const GRAY: Drive<'static, Uc8276> = Depg0420Bnu276f14::GRAY;
}

panel!(
    /// DKE DEPG0420RNS19AF0: 4.2", 400x300, three colours, SSD1619A.
    ///
    /// A [`Custom`](crate::mode::Custom) waveform runs with the sheet's voltages and 50 Hz unless
    /// it brings its own.
    Depg0420Rns19af0: Ssd1619a, TriColor,
    Descriptor::new("DEPG0420RNS19AF0", 400, 300)
        .with_register_supply(
            Supply::new()
                .with_vcom(checked!(Vcom::from_millivolts(-1875)))
                .with_voltages(checked!(Voltages::from_millivolts(20_000, 15_000, -15_000, 5400)))
                .with_frame_rate(checked!(FrameRate::from_hertz(50)))
        )
        .with_refresh_millis(14_000)
        // The sheet allows 40 °C only as its "max" range.
        .with_operating_celsius(0, 25)
);

impl HasWindowed for Depg0420Rns19af0 {}

impl Depg0420Rns19af0 {
    /// A full refresh that needs no OTP: the tables, voltages and frame rate of Pimoroni's red Inky
    /// wHAT. [`Depg0420Rns19af0BlankOtp`] uses it for every call.
    pub const REGISTER_FULL: Waveform<'static, Ssd1619a> = waveforms::SSD1619A_THREE_COLOR;
}

panel!(
    /// A [`Depg0420Rns19af0`] whose OTP holds no waveform. Every refresh plays
    /// [`REGISTER_FULL`](Depg0420Rns19af0::REGISTER_FULL).
    Depg0420Rns19af0BlankOtp: Ssd1619a, TriColor,
    Depg0420Rns19af0::DESCRIPTOR.with_full_refresh(Drive::registers(Depg0420Rns19af0::REGISTER_FULL)).with_refresh_millis(27_000)
);

impl HasWindowed for Depg0420Rns19af0BlankOtp {}

panel!(
    /// DKE DEPG0750RHU590F1: 7.5", 640x384, three colours, UC8159, with its waveform in flash.
    ///
    /// It also shows a [`CodeFrame`](crate::CodeFrame). A [`Custom`](crate::mode::Custom) waveform
    /// runs in the sheet's register flow.
    Depg0750Rhu590f1: Uc8159, TriColor,
    Descriptor::new("DEPG0750RHU590F1", 640, 384)
        .with_supply(
            Supply::new()
                .with_booster(checked!(Booster::from_phases([
                    BoosterPhase::new(40, 1, 6770),
                    BoosterPhase::new(40, 1, 6770),
                    BoosterPhase::new(0, 4, 6770),
                ])))
                .with_voltages(checked!(Voltages::from_red_millivolts(20_000, 8000, -15_000)))
                .with_frame_rate(checked!(FrameRate::from_hertz(100)))
                .with_vcom(checked!(Vcom::from_millivolts(-1500)))
        )
        .with_register_supply(
            Supply::new().with_voltages(checked!(Voltages::from_red_millivolts(20_000, 4800, -15_600)))
        )
        .with_refresh_millis(15_000)
        // The sheet allows 0 °C only as its "max" range.
        .with_operating_celsius(10, 40)
        // Up to 50 s is reported on this glass.
        .with_timeout_millis(90_000)
);

panel!(
    /// DKE DEPG1330BNS770F0: 13.3", 960x680, black and white, SSD1677.
    ///
    /// The partial and grey modes come from related glass, and run at this sheet's VCOM.
    Depg1330Bns770f0: Ssd1677, Mono,
    Descriptor::new("DEPG1330BNS770F0", 960, 680)
        .with_supply(SSD1677_SUPPLY)
        .with_register_supply(Supply::new().with_vcom(checked!(Vcom::from_millivolts(-2000))))
        .with_fast_and_partial_millis(1570, 530)
        .with_operating_celsius(0, 50)
        .with_refresh_interval_seconds(150, DAY)
);

pub(super) const SSD1677_SUPPLY: Supply<Ssd1677> =
    Supply::new().with_booster(checked!(Booster::from_level(2)));

impl Depg1330Bns770f0 {
    /// A flicker-free waveform for [`Custom::partial`](crate::mode::Custom::partial), in case this
    /// panel's OTP turns out to have none. The figures are those of Waveshare's 13.3" (K).
    pub const REGISTER_PARTIAL: Waveform<'static, Ssd1677> = waveforms::SSD1677_PARTIAL;
}

impl HasPartial for Depg1330Bns770f0 {
    const PARTIAL: Drive<'static, Ssd1677> = Drive::stored();
}

impl HasGray for Depg1330Bns770f0 {
    const GRAY: Drive<'static, Ssd1677> = Drive::registers(waveforms::SSD1677_GRAY);
}
