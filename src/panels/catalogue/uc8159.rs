//! The panels with a UC8159. Each also shows a [`CodeFrame`](crate::CodeFrame).

use crate::chip::Uc8159;
use crate::command::ultrachip::{frame_rate, vcom};
use crate::command::{Booster, BoosterPhase, FrameRate, Supply, Vcom, Voltages};
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::{checked, setup};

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

/// Also that of GDEW0583T7.
const GDEW075T8: Setup<Uc8159> = setup![Uc8159;
    0x01 => [0x37, 0x00], // voltages
    0x00 => [0xcf, 0x08], // panel setting
    0x06 => [0xc7, 0xcc, 0x28], // soft start
    frame_rate(checked!(FrameRate::from_hertz(50))),
    0x50 => [0x77], // border and polarity
    0x60 => [0x22], // non-overlap
    vcom(checked!(Vcom::from_millivolts(-1500))),
];

/// Also that of GDEW075Z09, WAVESHARE-7IN5C and GDEW0583T7.
const GDEW075T8_FULL: Setup<Uc8159> = setup![Uc8159; 0xe5 => [0x03]]; // flash mode

/// Also that of WAVESHARE-7IN5C, GDEW0583Z21 and WAVESHARE-5IN83C.
const GDEW075Z09: Setup<Uc8159> = setup![Uc8159;
    0x01 => [0x37, 0x00], // voltages
    0x00 => [0xcf, 0x08], // panel setting
    frame_rate(checked!(FrameRate::from_hertz(100))),
    vcom(checked!(Vcom::from_millivolts(-2000))),
    0x06 => [0xc7, 0xcc, 0x15], // soft start
    0x50 => [0x77], // border and polarity
    0x60 => [0x22], // non-overlap
];

/// Also that of WAVESHARE-5IN83C.
const GDEW0583Z21_FULL: Setup<Uc8159> = setup![Uc8159; 0xe5 => [0x03, 0x03]]; // flash mode

panels! {
    Uc8159:

    /// By DKE, with its waveform in flash. A [`Custom`](crate::mode::Custom) waveform runs in the
    /// sheet's register flow. The sheet allows 0 °C only as its "max" range, and refreshes of up to
    /// 50 s are reported.
    Depg0750Rhu590f1 {
        "DEPG0750RHU590F1", 7.5 inches, 640 x 384, TriColor;
        with: with_supply(DKE_SUPPLY), with_register_supply(DKE_REGISTER_SUPPLY),
            with_refresh_millis(15_000), with_slowest_millis(50_000, 0),
            with_timeout_millis(90_000), with_operating_celsius(10, 40);
        Full by "sheet, GxEPD2";
    }

    Gdew075t8 {
        "GDEW075T8", 7.5 inches, 640 x 384, Mono;
        inferred: "Waveshare 7.5 (V1)";
        flex: "WF0583CZ09";
        with: with_setup(GDEW075T8), with_refresh_millis(4500);
        Full by "Waveshare": Drive::from_setup(GDEW075T8_FULL);
    }

    Gdew075z09 {
        "GDEW075Z09", 7.5 inches, 640 x 384, TriColor;
        inferred: "Waveshare 7.5 B (V1)";
        flex: "WF0583CZ09";
        with: with_setup(GDEW075Z09), with_refresh_millis(32_000);
        Full by "Waveshare": Drive::from_setup(GDEW075T8_FULL);
    }

    Waveshare7in5c {
        "WAVESHARE-7IN5C", 7.5 inches, 640 x 384, TriYellow;
        sold_as: "Waveshare 7.5 C";
        with: with_setup(GDEW075Z09), with_refresh_millis(20_000);
        Full by "Waveshare": Drive::from_setup(GDEW075T8_FULL);
    }

    Gdew0583t7 {
        "GDEW0583T7", 5.83 inches, 600 x 448, Mono;
        inferred: "Waveshare 5.83 (V1)";
        with: with_setup(GDEW075T8), with_refresh_millis(15_000);
        Full by "Waveshare": Drive::from_setup(GDEW075T8_FULL);
    }

    Gdew0583z21 {
        "GDEW0583Z21", 5.83 inches, 600 x 448, TriColor;
        inferred: "Waveshare 5.83 B (V1)";
        with: with_setup(GDEW075Z09), with_refresh_millis(32_000);
        Full by "Waveshare": Drive::from_setup(GDEW0583Z21_FULL);
    }

    Waveshare5in83c {
        "WAVESHARE-5IN83C", 5.83 inches, 600 x 448, TriYellow;
        sold_as: "Waveshare 5.83 C";
        with: with_setup(GDEW075Z09), with_refresh_millis(20_000);
        Full by "Waveshare": Drive::from_setup(GDEW0583Z21_FULL);
    }
}
