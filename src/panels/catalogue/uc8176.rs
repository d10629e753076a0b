//! The panels with a UC8176.

use super::tables::{sized, uc8176};
use crate::chip::Uc8176;
use crate::command::ultrachip::{frame_rate, vcom};
use crate::command::{FrameRate, Vcom};
use crate::panels::declare::{celsius, panels};
use crate::panels::{Drive, Feed, OtpDefaults, Setup};
use crate::{checked, setup};

const GDEW042T2: Setup<Uc8176> = setup![Uc8176;
    0x06 => [0x17, 0x17, 0x17], // soft start
    vcom(checked!(Vcom::from_millivolts(-1000))),
];

const GDEW042T2_FULL: Setup<Uc8176> = setup![Uc8176;
    0x01 => [0x03, 0x00, 0x2b, 0x2b], // sources at 11 V and -11 V
    0x00 => [0xbf], // register waveform, black and white
    frame_rate(checked!(FrameRate::from_hertz(50))),
    0x50 => [0x97], // border and polarity
    0x20 => sized::<44>(uc8176::GDEW042T2_FULL_VCOM),
    0x21 => sized::<42>(uc8176::GDEW042T2_FULL_WW),
    0x22 => sized::<42>(uc8176::GDEW042T2_FULL_WW),
    0x23 => sized::<42>(uc8176::GDEW042T2_FULL_WK),
    0x24 => sized::<42>(uc8176::GDEW042T2_FULL_KK),
];

const GDEW042T2_FAST: Setup<Uc8176> = setup![Uc8176;
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0x97], // border and polarity
];

const GDEW042T2_PARTIAL: Setup<Uc8176> = setup![Uc8176;
    0x01 => [0x03, 0x00, 0x2b, 0x2b], // sources at 11 V and -11 V
    0x00 => [0xbf], // register waveform, black and white
    frame_rate(checked!(FrameRate::from_hertz(50))),
    0x50 => [0x07], // border and polarity
    0x20 => sized::<44>(uc8176::GDEW042T2_PARTIAL_VCOM),
    0x21 => sized::<42>(uc8176::GDEW042T2_PARTIAL_VCOM),
    0x22 => sized::<42>(uc8176::GDEW042T2_PARTIAL_KW),
    0x23 => sized::<42>(uc8176::GDEW042T2_PARTIAL_WK),
    0x24 => sized::<42>(uc8176::GDEW042T2_PARTIAL_VCOM),
];

const GDEW042T2_GRAY: Setup<Uc8176> = setup![Uc8176;
    0x01 => [0x03, 0x00, 0x2b, 0x2b, 0x13], // sources at 11 V and -11 V
    0x00 => [0x3f], // register waveform, black and white
    frame_rate(checked!(FrameRate::from_hertz(50))),
    0x50 => [0x97], // border and polarity
    0x20 => sized::<42>(uc8176::GDEW042T2_GRAY_VCOM),
    0x21 => sized::<42>(uc8176::GDEW042T2_GRAY_WW),
    0x22 => sized::<42>(uc8176::GDEW042T2_GRAY_KW),
    0x23 => sized::<42>(uc8176::GDEW042T2_GRAY_WK),
    0x24 => sized::<42>(uc8176::GDEW042T2_GRAY_KK),
    0x25 => sized::<42>(uc8176::GDEW042T2_GRAY_WW),
];

const GDEW042M01: Setup<Uc8176> = setup![Uc8176;
    0x01 => [0x03, 0x00, 0x2b, 0x2b], // sources at 11 V and -11 V
    0x06 => [0x17, 0x17, 0x17], // soft start
    frame_rate(checked!(FrameRate::from_hertz(100))),
    vcom(checked!(Vcom::from_millivolts(-1400))),
    0x00 => [0x1f, 0x0d], // stored waveform, black and white
    0x50 => [0x97], // border and polarity
];

/// Also that of WAVESHARE-4IN2C.
const GDEW042Z15: Setup<Uc8176> = setup![Uc8176;
    0x06 => [0x17, 0x17, 0x17], // soft start
    0x00 => [0x0f], // stored waveform, three colours
    0x50 => [0xf7], // border and polarity
];

panels! {
    Uc8176:

    Gdew042t2 {
        "GDEW042T2", 4.2 inches, 400 x 300, Mono;
        inferred: "Waveshare 4.2 (V1)", "Adafruit ThinkInk 4.2 T2";
        flex: "WFT042CZ15", "WFT0420CZ15";
        with: with_setup(GDEW042T2), with_refresh_millis(1920),
            with_fast_and_partial_millis(1500, 720), with_gray_millis(2040);
        Full by "Waveshare": Drive::from_setup(GDEW042T2_FULL)
            .with_planes(Feed::White, Feed::Picture);
        Fast by "Good Display": Drive::stored_at(celsius(75))
            .with_setup(GDEW042T2_FAST)
            .with_planes(Feed::White, Feed::Picture);
        Partial by "Waveshare": Drive::from_setup(GDEW042T2_PARTIAL);
        Gray by "Waveshare": Drive::from_setup(GDEW042T2_GRAY);
    }

    Gdew042m01 {
        "GDEW042M01", 4.2 inches, 400 x 300, Mono;
        flex: "WFT042CZ15";
        with: with_setup(GDEW042M01), with_partial_limit(0), with_refresh_millis(5000);
        Full by "GxEPD2": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Gdew042z15 {
        "GDEW042Z15", 4.2 inches, 400 x 300, TriColor;
        inferred: "Waveshare 4.2 B (V1)";
        flex: "WFT0420CZ15";
        with: with_setup(GDEW042Z15), with_otp(OtpDefaults::INTERVAL_F7),
            with_refresh_millis(16_000);
        Full by "GxEPD2";
    }

    Waveshare4in2c {
        "WAVESHARE-4IN2C", 4.2 inches, 400 x 300, TriYellow;
        sold_as: "Waveshare 4.2 C";
        with: with_setup(GDEW042Z15), with_otp(OtpDefaults::INTERVAL_F7),
            with_refresh_millis(20_000);
        Full by "Waveshare";
    }
}
