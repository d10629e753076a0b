//! The panels with a UC8151.

use super::tables::{sized, uc8151, uc8151d, uc8176};
use crate::chip::Uc8151;
use crate::command::ultrachip::{frame_rate, vcom};
use crate::command::{FrameRate, Vcom};
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, OtpDefaults, Setup};
use crate::{checked, setup};

const BADGER2040: Setup<Uc8151> = setup![Uc8151;
    0x01 => [0x03, 0x00, 0x2b, 0x2b, 0x2b], // sources at 11 V and -11 V
    0x06 => [0x17, 0x17, 0x17], // soft start
    0x03 => [0x00], // power-off timing
    0x60 => [0x22], // the default gap between gate and source pulses
    frame_rate(checked!(FrameRate::from_hertz(100))),
];

const BADGER2040_FULL: Setup<Uc8151> = setup![Uc8151;
    0x00 => [0x97], // stored waveform, black and white
    0x50 => [0x4c], // border and polarity
];

const BADGER2040_FAST: Setup<Uc8151> = setup![Uc8151;
    0x00 => [0xb7], // register waveform, black and white
    0x20 => sized::<44>(uc8151::BADGER2040_FAST_VCOM),
    0x21 => sized::<42>(uc8151::BADGER2040_FAST_WW),
    0x22 => sized::<42>(uc8151::BADGER2040_FAST_WW),
    0x23 => sized::<42>(uc8151::BADGER2040_FAST_WK),
    0x24 => sized::<42>(uc8151::BADGER2040_FAST_WK),
    0x50 => [0x4c], // border and polarity
];

const BADGER2040_PARTIAL: Setup<Uc8151> = setup![Uc8151;
    0x00 => [0xb7], // register waveform, black and white
    0x20 => sized::<44>(uc8151::BADGER2040_PARTIAL_VCOM),
    0x21 => sized::<42>(uc8151::BADGER2040_PARTIAL_WW),
    0x22 => sized::<42>(uc8151::BADGER2040_PARTIAL_WW),
    0x23 => sized::<42>(uc8151::BADGER2040_PARTIAL_WK),
    0x24 => sized::<42>(uc8151::BADGER2040_PARTIAL_WK),
    0x50 => [0x4c], // border and polarity
];

/// Also that of WAVESHARE-2IN9C.
const GDEW029Z10: Setup<Uc8151> = setup![Uc8151;
    0x06 => [0x17, 0x17, 0x17], // soft start
    0x00 => [0x8f], // stored waveform, three colours
    0x50 => [0x77], // border and polarity
];

const GDEW026M01: Setup<Uc8151> = setup![Uc8151;
    0x06 => [0x17, 0x17, 0x1f], // soft start
    0x01 => [0x03, 0x00, 0x2b, 0x2b], // sources at 11 V and -11 V
    frame_rate(checked!(FrameRate::from_hertz(50))),
    vcom(checked!(Vcom::from_millivolts(-1000))),
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0x97], // border and polarity
];

const GDEW0213I5F: Setup<Uc8151> = setup![Uc8151;
    0x01 => [0x03, 0x00, 0x2b, 0x2b, 0x03], // sources at 11 V and -11 V
    0x06 => [0x17, 0x17, 0x17], // soft start
    frame_rate(checked!(FrameRate::from_hertz(100))),
];

const GDEW0213I5F_FULL: Setup<Uc8151> = setup![Uc8151;
    0x00 => [0xbf, 0x0d], // register waveform, black and white
    vcom(checked!(Vcom::from_millivolts(-100))),
    0x50 => [0x97], // border and polarity
    0x20 => sized::<44>(uc8151::GDEW0213I5F_FULL_VCOM),
    0x21 => sized::<42>(uc8151::GDEW0213I5F_FULL_WW),
    0x22 => sized::<42>(uc8151::GDEW0213I5F_FULL_KW),
    0x23 => sized::<42>(uc8151::GDEW0213I5F_FULL_WK),
    0x24 => sized::<42>(uc8151::GDEW0213I5F_FULL_WK),
];

const GDEW0213I5F_PARTIAL: Setup<Uc8151> = setup![Uc8151;
    0x00 => [0xbf, 0x0d], // register waveform, black and white
    vcom(checked!(Vcom::from_millivolts(-250))),
    0x50 => [0x47], // border and polarity
    0x20 => sized::<44>(uc8151d::GDEW029I6FD_PARTIAL_VCOM),
    0x21 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_VCOM),
    0x22 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_KW),
    0x23 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_WK),
    0x24 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_VCOM),
];

const GDEW0213M21: Setup<Uc8151> = setup![Uc8151;
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0x97], // border and polarity
];

/// Also that of WAVESHARE-2IN13C.
const GDEW0213Z16: Setup<Uc8151> = setup![Uc8151;
    0x06 => [0x17, 0x17, 0x17], // soft start
    0x00 => [0x8f], // stored waveform, three colours
    0x50 => [0xf0], // border and polarity
];

const GDEW0154Z17: Setup<Uc8151> = setup![Uc8151;
    0x01 => [0x03, 0x00, 0x2b, 0x2b, 0x09], // sources at 11 V and -11 V
    0x06 => [0x17, 0x17, 0x17], // soft start
    0x00 => [0xcf], // stored waveform, three colours
    0x50 => [0x37], // border and polarity
    frame_rate(checked!(FrameRate::from_hertz(150))),
    vcom(checked!(Vcom::from_millivolts(-600))),
];

const WAVESHARE_1IN54C: Setup<Uc8151> = setup![Uc8151;
    0x06 => [0x17, 0x17, 0x17], // soft start
    0x00 => [0x0f, 0x0d], // stored waveform, three colours
    0x50 => [0x77], // border and polarity
];

const GDEW029T5: Setup<Uc8151> = setup![Uc8151;
    0x01 => [0x03, 0x00, 0x2b, 0x2b, 0x13], // sources at 11 V and -11 V
    0x06 => [0x17, 0x17, 0x17], // soft start
    frame_rate(checked!(FrameRate::from_hertz(50))),
    vcom(checked!(Vcom::from_millivolts(-1000))),
];

/// The tables in Adafruit's `ThinkInk_290_Grayscale4_T5.h` are those of the GDEW042T2, byte for byte.
const GDEW029T5_GRAY: Setup<Uc8151> = setup![Uc8151;
    0x00 => [0x3f], // register waveform, black and white
    0x50 => [0x97], // border and polarity
    0x20 => sized::<42>(uc8176::GDEW042T2_GRAY_VCOM),
    0x21 => sized::<42>(uc8176::GDEW042T2_GRAY_WW),
    0x22 => sized::<42>(uc8176::GDEW042T2_GRAY_KW),
    0x23 => sized::<42>(uc8176::GDEW042T2_GRAY_WK),
    0x24 => sized::<42>(uc8176::GDEW042T2_GRAY_KK),
];

panels! {
    Uc8151:

    /// The product lies on its side: turn the frame. A partial refresh drives every pixel in the
    /// box around the changes.
    PimoroniBadger2040 {
        "PIMORONI-BADGER2040", 2.9 inches, 128 x 296, Mono;
        sold_as: "Badger 2040", "Badger 2040 W", "Pico Inky Pack";
        with: with_setup(BADGER2040), with_refresh_millis(4500),
            with_fast_and_partial_millis(950, 280);
        Full by "Pimoroni": Drive::from_setup(BADGER2040_FULL);
        Fast by "Pimoroni": Drive::from_setup(BADGER2040_FAST);
        Partial by "Pimoroni": Drive::from_setup(BADGER2040_PARTIAL).within_window();
    }

    Gdew029z10 {
        "GDEW029Z10", 2.9 inches, 128 x 296, TriColor;
        inferred: "Waveshare 2.9 B (V1)", "Adafruit 2.9 tricolor FeatherWing and breakout (IL0373)";
        flex: "WFT0290CZ10";
        with: with_setup(GDEW029Z10), with_refresh_millis(15_000);
        Full by "Waveshare";
    }

    Waveshare2in9c {
        "WAVESHARE-2IN9C", 2.9 inches, 128 x 296, TriYellow;
        sold_as: "Waveshare 2.9 C";
        with: with_setup(GDEW029Z10), with_refresh_millis(20_000);
        Full by "Waveshare";
    }

    Gdew026m01 {
        "GDEW026M01", 2.6 inches, 152 x 296, Mono;
        flex: "WFT0260CZB2";
        with: with_setup(GDEW026M01), with_partial_limit(0), with_refresh_millis(3400);
        Full by "GxEPD2": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Gdew0213i5f {
        "GDEW0213I5F", 2.13 inches, 104 x 212, Mono;
        inferred: "Waveshare 2.13 D (flexible)";
        flex: "WFT0213CZ16";
        with: with_setup(GDEW0213I5F), with_refresh_millis(2050),
            with_fast_and_partial_millis(1500, 280);
        Full by "Waveshare": Drive::from_setup(GDEW0213I5F_FULL)
            .with_planes(Feed::Black, Feed::Picture);
        Partial by "Waveshare": Drive::from_setup(GDEW0213I5F_PARTIAL);
    }

    Gdew0213m21 {
        "GDEW0213M21", 2.13 inches, 104 x 212, Mono;
        inferred: "Waveshare 2.13 DES", "Adafruit ThinkInk 2.13 M21";
        flex: "WFT0213CZ16";
        with: with_setup(GDEW0213M21), with_otp(OtpDefaults::SIZE), with_refresh_millis(3500);
        Full by "Waveshare";
    }

    Gdew0213z16 {
        "GDEW0213Z16", 2.13 inches, 104 x 212, TriColor;
        inferred: "Waveshare 2.13 B (V1)", "Adafruit 2.13 tricolor (IL0373)";
        flex: "WFT0213CZ16";
        with: with_setup(GDEW0213Z16), with_refresh_millis(15_000);
        Full by "Waveshare";
    }

    Waveshare2in13c {
        "WAVESHARE-2IN13C", 2.13 inches, 104 x 212, TriYellow;
        sold_as: "Waveshare 2.13 C";
        with: with_setup(GDEW0213Z16), with_refresh_millis(20_000);
        Full by "Waveshare";
    }

    Gdew0154z17 {
        "GDEW0154Z17", 1.54 inches, 152 x 152, TriColor;
        inferred: "Adafruit 1.54 152x152 tricolor (IL0373)";
        with: with_setup(GDEW0154Z17), with_refresh_millis(16_000);
        Full by "Adafruit";
    }

    Waveshare1in54c {
        "WAVESHARE-1IN54C", 1.54 inches, 152 x 152, TriYellow;
        sold_as: "Waveshare 1.54 C";
        with: with_setup(WAVESHARE_1IN54C), with_refresh_millis(20_000);
        Full by "Waveshare";
    }

    /// CircuitPython plays the grey waveform for every picture, and so do we. The border can
    /// follow only its two grey tables, so it comes out grey unless it is left floating.
    Gdew029t5 {
        "GDEW029T5", 2.9 inches, 128 x 296, Mono;
        inferred: "Adafruit MagTag (IL0373)",
            "Adafruit 2.9 grayscale FeatherWing and breakout (IL0373)";
        flex: "WFT0290CZ10";
        with: with_setup(GDEW029T5), with_refresh_millis(2040);
        Full by "Adafruit": Drive::from_setup(GDEW029T5_GRAY);
        Gray by "Adafruit": Drive::from_setup(GDEW029T5_GRAY);
    }
}
