//! The panels with a UC8253.

use super::tables::{sized, uc8253};
use crate::chip::Uc8253;
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::ultrachip::{frame_rate, vcom};
use crate::command::{Booster, BoosterPhase, FrameRate, Supply, Vcom};
use crate::panels::declare::{celsius, panels};
use crate::panels::{Drive, Feed, OtpDefaults, Setup};
use crate::{checked, setup};

const SID_BOOSTER: Booster<Uc8253> = checked!(Booster::from_phases([
    BoosterPhase::new(10, 6, 6580),
    BoosterPhase::new(10, 6, 6580),
    BoosterPhase::new(0, 6, 3340),
]));

const GDEY037T03_FULL: Setup<Uc8253> = setup![Uc8253;
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0x97], // border and polarity
];

/// Also that of GDEQ031T10.
const GDEY037T03_FAST: Setup<Uc8253> = setup![Uc8253;
    0x00 => [0x1f, 0x0d], // stored waveform, black and white
    0x50 => [0x97], // border and polarity
];

/// Also that of GDEQ031T10.
const GDEY037T03_PARTIAL: Setup<Uc8253> = setup![Uc8253;
    0x00 => [0x1f, 0x0d], // stored waveform, black and white
    0x50 => [0xd7], // border and polarity
];

const GDEQ031T10_FULL: Setup<Uc8253> = setup![Uc8253;
    0x01 => [0x03, 0x10, 0x3f, 0x3f, 0x14], // sources at 15 V and -15 V
    0x03 => [0x00], // power-off timing
    0x06 => [0x17, 0x17, 0x17], // soft start
    0x00 => [0x1f], // stored waveform, black and white
];

const WAVESHARE_3IN52: Setup<Uc8253> = setup![Uc8253;
    0x01 => [0x03, 0x10, 0x3f, 0x3f, 0x03], // sources at 15 V and -15 V
    0x06 => [0x37, 0x3d, 0x3d], // soft start
    0x60 => [0x22], // the default gap between gate and source pulses
    vcom(checked!(Vcom::from_millivolts(-800))),
    frame_rate(checked!(FrameRate::from_hertz(50))),
    0xe3 => [0x88], // power saving
];

const WAVESHARE_3IN52_FULL: Setup<Uc8253> = setup![Uc8253;
    0x00 => [0xff, 0x01], // register waveform, black and white
    0x50 => [0xb7], // border and polarity
    0x20 => sized::<56>(uc8253::WAVESHARE_3IN52_FULL_VCOM),
    0x21 => sized::<42>(uc8253::WAVESHARE_3IN52_FULL_WW),
    0x24 => sized::<42>(uc8253::WAVESHARE_3IN52_FULL_KK),
    0x22 => sized::<56>(uc8253::WAVESHARE_3IN52_FULL_KW),
    0x23 => sized::<42>(uc8253::WAVESHARE_3IN52_FULL_WK),
];

const ADAFRUIT_370_BAAMFGN: Setup<Uc8253> = setup![Uc8253;
    0x50 => [0x97], // border and polarity
    0x00 => [0xdf, 0x8d], // stored waveform, black and white
];

const ADAFRUIT_370_BABMFGNR: Setup<Uc8253> = setup![Uc8253; 0x00 => [0xcf, 0x8d]]; // stored waveform, three colours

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

    Gdey037t03 {
        "GDEY037T03", 3.7 inches, 240 x 416, Mono;
        sold_as: "Elecrow CrowPanel 3.7";
        inferred: "WeAct 3.7";
        flex: "FPC-F002";
        with: with_otp(OtpDefaults::SIZE), with_fast_and_partial_millis(1500, 350);
        Full by "bb_epaper": Drive::from_setup(GDEY037T03_FULL);
        Fast by "GxEPD2": Drive::stored_at(celsius(90)).with_setup(GDEY037T03_FAST);
        Partial by "GxEPD2": Drive::stored_at(celsius(110)).with_setup(GDEY037T03_PARTIAL);
    }

    Gdey037z03 {
        "GDEY037Z03", 3.7 inches, 240 x 416, TriColor;
        with: with_otp(OtpDefaults::SIZE), with_refresh_millis(16_000);
        Full by "Good Display";
    }

    Gdeq031t10 {
        "GDEQ031T10", 3.1 inches, 240 x 320, Mono;
        sold_as: "LilyGo T-Deck Pro";
        flex: "KEGMO 3100 (back)";
        with: with_otp(OtpDefaults::SIZE), with_fast_and_partial_millis(1100, 700);
        Full by "Good Display": Drive::from_setup(GDEQ031T10_FULL);
        Fast by "GxEPD2": Drive::stored_at(celsius(90)).with_setup(GDEY037T03_FAST);
        Partial by "GxEPD2": Drive::stored_at(celsius(121)).with_setup(GDEY037T03_PARTIAL);
    }

    Waveshare3in52 {
        "WAVESHARE-3IN52", 3.52 inches, 240 x 360, Mono;
        sold_as: "Waveshare 3.52";
        with: with_setup(WAVESHARE_3IN52), with_partial_limit(0), with_refresh_millis(960);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_3IN52_FULL)
            .with_planes(Feed::Nothing, Feed::Picture);
    }

    Adafruit370Baamfgn {
        "ADAFRUIT-370-BAAMFGN", 3.7 inches, 240 x 416, Mono;
        sold_as: "Adafruit ThinkInk 3.7 mono";
        with: with_setup(ADAFRUIT_370_BAAMFGN), with_partial_limit(0);
        Full by "Adafruit": Drive::stored().with_planes(Feed::Black, Feed::Picture);
    }

    Adafruit370Babmfgnr {
        "ADAFRUIT-370-BABMFGNR", 3.7 inches, 240 x 416, TriColor;
        sold_as: "Adafruit ThinkInk 3.7 tricolor";
        with: with_setup(ADAFRUIT_370_BABMFGNR), with_refresh_millis(16_000);
        Full by "Adafruit";
    }
}
