//! The panels with an EK79652.

use super::tables::{ek79652, sized, uc8151, uc8176};
use crate::chip::Ek79652;
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, OtpDefaults, Setup};
use crate::setup;

const GDEW027W3: Setup<Ek79652> = setup![Ek79652;
    0x06 => [0x07, 0x07, 0x17], // soft start
    0xf8 => [0x60, 0xa5], // in no sheet
    0xf8 => [0x89, 0xa5], // in no sheet
    0xf8 => [0x90, 0x00], // in no sheet
    0xf8 => [0x93, 0x2a], // in no sheet
    0xf8 => [0xa0, 0xa5], // in no sheet
    0xf8 => [0xa1, 0x00], // in no sheet
    0xf8 => [0x73, 0x41], // in no sheet
    0x16 => [0x00], // in no sheet in this form
    0x82 => [0x12], // VCOM
];

const GDEW027W3_FULL: Setup<Ek79652> = setup![Ek79652;
    0x01 => [0x03, 0x00, 0x2b, 0x2b, 0x09], // voltages
    0x00 => [0xaf], // panel setting
    0x30 => [0x3a], // frame rate
    0x50 => [0x57], // border and polarity
    0x20 => sized::<44>(ek79652::GDEW027W3_FULL_VCOM),
    0x21 => sized::<42>(uc8151::GDEW0213I5F_FULL_WW),
    0x22 => sized::<42>(uc8151::GDEW0213I5F_FULL_WW),
    0x23 => sized::<42>(uc8151::GDEW0213I5F_FULL_WK),
    0x24 => sized::<42>(uc8151::GDEW0213I5F_FULL_WK),
];

const GDEW027W3_GRAY: Setup<Ek79652> = setup![Ek79652;
    0x01 => [0x03, 0x00, 0x2b, 0x2b], // voltages
    0x00 => [0xbf], // panel setting
    0x30 => [0x90], // frame rate
    0x50 => [0x57], // border and polarity
    0x20 => sized::<44>(ek79652::GDEW027W3_GRAY_VCOM),
    0x21 => sized::<42>(uc8176::GDEW042T2_GRAY_WW),
    0x22 => sized::<42>(uc8176::GDEW042T2_GRAY_KW),
    0x23 => sized::<42>(uc8176::GDEW042T2_GRAY_WK),
    0x24 => sized::<42>(uc8176::GDEW042T2_GRAY_KK),
    0x25 => sized::<42>(uc8176::GDEW042T2_GRAY_WW),
];

const GDEW027C44: Setup<Ek79652> = setup![Ek79652;
    0x30 => [0x3a], // frame rate
    0x01 => [0x03, 0x00, 0x2b, 0x2b, 0x09], // voltages
    0x06 => [0x07, 0x07, 0x17], // soft start
    0xf8 => [0x60, 0xa5], // in no sheet
    0xf8 => [0x89, 0xa5], // in no sheet
    0xf8 => [0x90, 0x00], // in no sheet
    0xf8 => [0x93, 0x2a], // in no sheet
    0xf8 => [0x73, 0x41], // in no sheet
    0x82 => [0x12], // VCOM
    0x16 => [0x00], // in no sheet in this form
];

const GDEW027C44_FULL: Setup<Ek79652> = setup![Ek79652;
    0x00 => [0xaf], // panel setting
    0x50 => [0x87], // border and polarity
    0x20 => sized::<44>(ek79652::GDEW027C44_FULL_VCOM),
    0x21 => sized::<42>(ek79652::GDEW027C44_FULL_WW),
    0x22 => sized::<42>(ek79652::GDEW027C44_FULL_RED),
    0x23 => sized::<42>(ek79652::GDEW027C44_FULL_WW),
    0x24 => sized::<42>(ek79652::GDEW027C44_FULL_BLACK),
];

panels! {
    Ek79652:

    /// Waveshare runs it in the three-colour mode, and makes white with the red table.
    Gdew027w3 {
        "GDEW027W3", 2.7 inches, 176 x 264, Mono;
        inferred: "Waveshare 2.7 (V1)", "Adafruit ThinkInk 2.7 W3";
        flex: "WFI0190CZ22";
        with: with_setup(GDEW027W3), with_otp(OtpDefaults::SIZE), with_partial_limit(0),
            with_refresh_millis(1890), with_gray_millis(2040);
        Full by "Waveshare": Drive::from_setup(GDEW027W3_FULL)
            .with_planes(Feed::White, Feed::Picture);
        Gray by "Waveshare": Drive::from_setup(GDEW027W3_GRAY);
    }

    Gdew027c44 {
        "GDEW027C44", 2.7 inches, 176 x 264, TriColor;
        inferred: "Waveshare 2.7 B (V1)", "Adafruit 2.7 tricolor (IL91874)";
        flex: "WFI0190CZ22";
        with: with_setup(GDEW027C44), with_otp(OtpDefaults::SIZE), with_refresh_millis(14_170);
        Full by "Waveshare": Drive::from_setup(GDEW027C44_FULL);
    }
}
