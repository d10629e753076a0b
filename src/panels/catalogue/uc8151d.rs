//! The panels with a UC8151D.

use super::tables::{sized, uc8151d};
use crate::chip::Uc8151d;
use crate::command::ultrachip::{frame_rate, vcom};
use crate::command::{Booster, BoosterPhase, FrameRate, Supply, Vcom, Voltages};
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, OtpDefaults, Setup};
use crate::{checked, setup};

/// What the makers' partial tables run on, since the full refresh is a stored one.
const TABLE_SUPPLY: Supply<Uc8151d> = Supply::new()
    .with_vcom(checked!(Vcom::from_millivolts(-1000)))
    .with_voltages(checked!(Voltages::from_millivolts(20_000, 15_000, -15_000, 3000)))
    .with_booster(checked!(Booster::from_phases([
        BoosterPhase::new(10, 3, 6580),
        BoosterPhase::new(10, 3, 6580),
        BoosterPhase::new(0, 3, 6580),
    ])));

/// Also that of GDEW029I6FD, GDEW029M06, GDEW026T0D, GDEW0213I5FD, GDEW0213T5D, GDEW0154T8D,
/// GDEW0154I9FC and GDEW0154M10.
const GDEW029T5D: Setup<Uc8151d> = setup![Uc8151d;
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0x97], // border and polarity
];

const GDEW029I6FD_PARTIAL: Setup<Uc8151d> = setup![Uc8151d;
    0x01 => [0x03, 0x00, 0x2b, 0x2b, 0x03], // sources at 11 V and -11 V
    0x06 => [0x17, 0x17, 0x17], // soft start
    0x00 => [0xbf], // register waveform, black and white
    frame_rate(checked!(FrameRate::from_hertz(100))),
    vcom(checked!(Vcom::from_millivolts(-1000))),
    0x50 => [0x97], // border and polarity
    0x20 => sized::<44>(uc8151d::GDEW029I6FD_PARTIAL_VCOM),
    0x21 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_VCOM),
    0x22 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_KW),
    0x23 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_WK),
    0x24 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_VCOM),
];

const GDEW029M06_PARTIAL: Setup<Uc8151d> = setup![Uc8151d;
    0x01 => [0x03, 0x00, 0x2b, 0x2b, 0x03], // sources at 11 V and -11 V
    0x06 => [0x17, 0x17, 0x17], // soft start
    0x00 => [0xbf], // register waveform, black and white
    frame_rate(checked!(FrameRate::from_hertz(50))),
    vcom(checked!(Vcom::from_millivolts(-1000))),
    0x50 => [0x47], // border and polarity
    0x20 => sized::<44>(uc8151d::GDEW029I6FD_PARTIAL_VCOM),
    0x21 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_VCOM),
    0x22 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_KW),
    0x23 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_WK),
    0x24 => sized::<42>(uc8151d::GDEW029I6FD_PARTIAL_VCOM),
];

/// Also that of GDEH0213Z19.
const GDEH029Z13: Setup<Uc8151d> = setup![Uc8151d;
    0x00 => [0x0f, 0x89], // stored waveform, three colours
    0x50 => [0x77], // border and polarity
];

const GDEW029Z13: Setup<Uc8151d> = setup![Uc8151d;
    0x00 => [0x0f], // stored waveform, three colours
    0x50 => [0x77], // border and polarity
];

panels! {
    Uc8151d:

    Gdew029t5d {
        "GDEW029T5D", 2.9 inches, 128 x 296, Mono;
        flex: "WFT0290CZ10";
        with: with_setup(GDEW029T5D), with_partial_limit(0), with_refresh_millis(3500);
        Full by "Good Display": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Gdew029i6fd {
        "GDEW029I6FD", 2.9 inches, 128 x 296, Mono;
        inferred: "Waveshare 2.9 D (flexible)";
        flex: "WFT0290CZ10";
        with: with_register_supply(TABLE_SUPPLY), with_refresh_millis(3600),
            with_fast_and_partial_millis(1500, 280);
        Full by "Waveshare": Drive::from_setup(GDEW029T5D).with_planes(Feed::Black, Feed::Picture);
        Partial by "Waveshare": Drive::from_setup(GDEW029I6FD_PARTIAL);
    }

    Gdew029m06 {
        "GDEW029M06", 2.9 inches, 128 x 296, Mono;
        inferred: "Waveshare 2.9 DES", "Adafruit ThinkInk 2.9 M06";
        flex: "WFT0290CZ10";
        with: with_otp(OtpDefaults::SIZE), with_register_supply(TABLE_SUPPLY),
            with_refresh_millis(3600), with_fast_and_partial_millis(1500, 560);
        Full by "Adafruit": Drive::from_setup(GDEW029T5D).with_planes(Feed::Black, Feed::Picture);
        Partial by "Adafruit": Drive::from_setup(GDEW029M06_PARTIAL);
    }

    Gdeh029z13 {
        "GDEH029Z13", 2.9 inches, 128 x 296, TriColor;
        inferred: "Waveshare 2.9 B V3", "Waveshare 2.9 B V2",
            "Adafruit 2.9 tricolor FeatherWing and breakout (UC8151D)";
        flex: "HINK-E029A10-A3 20160809";
        with: with_setup(GDEH029Z13), with_refresh_millis(18_000);
        Full by "Waveshare";
    }

    Gdew029z13 {
        "GDEW029Z13", 2.9 inches, 128 x 296, TriColor;
        with: with_setup(GDEW029Z13), with_refresh_millis(16_000);
        Full by "Good Display";
    }

    Gdew026t0d {
        "GDEW026T0D", 2.6 inches, 152 x 296, Mono;
        with: with_setup(GDEW029T5D), with_otp(OtpDefaults::SIZE), with_partial_limit(0);
        Full by "Good Display": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Gdew0213i5fd {
        "GDEW0213I5FD", 2.13 inches, 104 x 212, Mono;
        with: with_setup(GDEW029T5D), with_partial_limit(0);
        Full by "Good Display": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Gdew0213t5d {
        "GDEW0213T5D", 2.13 inches, 104 x 212, Mono;
        flex: "WFT0213CZ16";
        with: with_setup(GDEW029T5D), with_partial_limit(0), with_refresh_millis(4700);
        Full by "Good Display": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Gdeh0213z19 {
        "GDEH0213Z19", 2.13 inches, 104 x 212, TriColor;
        inferred: "Waveshare 2.13 B V3", "Inkplate 2";
        flex: "HINK-E0213A20-A2 2020-11-19";
        with: with_setup(GDEH029Z13), with_refresh_millis(17_000);
        Full by "Waveshare";
    }

    Gdew0154t8d {
        "GDEW0154T8D", 1.54 inches, 152 x 152, Mono;
        with: with_setup(GDEW029T5D), with_partial_limit(0);
        Full by "Good Display": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Gdew0154i9fc {
        "GDEW0154I9FC", 1.54 inches, 152 x 152, Mono;
        with: with_setup(GDEW029T5D), with_partial_limit(0), with_refresh_millis(6000);
        Full by "Good Display": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Gdew0154m10 {
        "GDEW0154M10", 1.54 inches, 152 x 152, Mono;
        inferred: "Waveshare 1.54 DES", "Adafruit ThinkInk 1.54 M10";
        flex: "WFT0154CZ17";
        with: with_setup(GDEW029T5D), with_otp(OtpDefaults::SIZE);
        Full by "Waveshare";
    }
}
