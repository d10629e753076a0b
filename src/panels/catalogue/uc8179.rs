//! The panels with a UC8179.

use super::tables::{sized, uc8179};
use crate::chip::Uc8179;
use crate::command::ultrachip::{frame_rate, vcom};
use crate::command::{FrameRate, Vcom};
use crate::controller::setup::Only;
use crate::panels::declare::{celsius, panels};
use crate::panels::{Drive, Feed, OtpDefaults, Setup, Tiling};
use crate::{checked, setup};

const GDEY075T7_FULL: Setup<Uc8179> = setup![Uc8179;
    0x06 => [0x17, 0x17, 0x28, 0x17], // soft start
    0x01 => [0x07, 0x07, 0x28, 0x17], // sources at 10.4 V and -7 V
    0x00 => [0x1f], // stored waveform, black and white
    0x15 => [0x00], // single SPI
    0x50 => [0x10, 0x07], // border and polarity
    0x60 => [0x22], // the default gap between gate and source pulses
];

const GDEY075T7_FAST: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0x10, 0x07], // border and polarity
    0x06 => [0x27, 0x27, 0x18, 0x17], // soft start
];

/// Also that of GDEY075Z08 and GDEQ0583T31.
const GDEY075T7_PARTIAL: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0xa9, 0x07], // border and polarity
];

const GDEW075T7: Setup<Uc8179> = setup![Uc8179; frame_rate(checked!(FrameRate::from_hertz(50)))];

const GDEW075T7_FULL: Setup<Uc8179> = setup![Uc8179;
    0x01 => [0x17, 0x17, 0x3f, 0x3f, 0x11], // sources at 15 V and -15 V
    vcom(checked!(Vcom::from_millivolts(-1900))),
    0x06 => [0x27, 0x27, 0x2f, 0x17], // soft start
    0x00 => [0x3f], // register waveform, black and white
    0x15 => [0x00], // single SPI
    0x50 => [0x10, 0x07], // border and polarity
    0x60 => [0x22], // the default gap between gate and source pulses
    0x20 => sized::<42>(uc8179::GDEW075T7_FULL_VCOM),
    0x21 => sized::<42>(uc8179::GDEW075T7_FULL_WW),
    0x22 => sized::<42>(uc8179::GDEW075T7_FULL_WW),
    0x23 => sized::<42>(uc8179::GDEW075T7_FULL_WK),
    0x24 => sized::<42>(uc8179::GDEW075T7_FULL_WK),
];

const GDEW075T7_FAST: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x3f], // register waveform, black and white
    0x06 => [0x17, 0x17, 0x28, 0x18], // soft start
    0x50 => [0x22, 0x07], // border and polarity
    0x60 => [0x22], // the default gap between gate and source pulses
    0x52 => [0x02], // end voltages
    0x01 => [0x17, 0x07, 0x3f, 0x3f, 0x0d], // sources at 15 V and -15 V
    0x2a => [0x00, 0x00], // table options
    vcom(checked!(Vcom::from_millivolts(-1500))),
    0x20 => sized::<42>(uc8179::GDEW075T7_FAST_VCOM),
    0x21 => sized::<42>(uc8179::GDEW075T7_FAST_WW),
    0x22 => sized::<42>(uc8179::GDEW075T7_FAST_WW),
    0x23 => sized::<42>(uc8179::GDEW075T7_FAST_WK),
    0x24 => sized::<42>(uc8179::GDEW075T7_FAST_WK),
];

const GDEW075T7_PARTIAL: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x3f], // register waveform, black and white
    0x06 => [0x17, 0x17, 0x28, 0x18], // soft start
    0x60 => [0x22], // the default gap between gate and source pulses
    0x52 => [0x02], // end voltages
    0x01 => [0x17, 0x07, 0x3f, 0x3f, 0x0d], // sources at 15 V and -15 V
    0x2a => [0x00, 0x00], // table options
    vcom(checked!(Vcom::from_millivolts(-1500))),
    0x20 => sized::<42>(uc8179::GDEW075T7_PARTIAL_VCOM),
    0x21 => sized::<42>(uc8179::GDEW075T7_PARTIAL_WW),
    0x22 => sized::<42>(uc8179::GDEW075T7_PARTIAL_KW),
    0x23 => sized::<42>(uc8179::GDEW075T7_PARTIAL_WK),
    0x24 => sized::<42>(uc8179::GDEW075T7_PARTIAL_VCOM),
    0x50 => [0xa9, 0x07], // border and polarity
];

const GDEW075T7_GRAY: Setup<Uc8179> = setup![Uc8179;
    0x01 => [0x07, 0x17, 0x3f, 0x3f, 0x07], // sources at 15 V and -15 V
    vcom(checked!(Vcom::from_millivolts(-1000))),
    0x06 => [0x27, 0x27, 0x28, 0x17], // soft start
    0x00 => [0x3f], // register waveform, black and white
    0xe3 => [0x88], // power saving
    0x52 => [0x00], // end voltages
    0x20 => sized::<42>(uc8179::GDEW075T7_GRAY_VCOM),
    0x21 => sized::<42>(uc8179::GDEW075T7_GRAY_WW),
    0x22 => sized::<42>(uc8179::GDEW075T7_GRAY_KW),
    0x23 => sized::<42>(uc8179::GDEW075T7_GRAY_WK),
    0x24 => sized::<42>(uc8179::GDEW075T7_GRAY_KK),
    0x50 => [0xa9, 0x07], // border and polarity
];

const GDEY075Z08_FULL: Setup<Uc8179> = setup![Uc8179;
    0x01 => [0x07, 0x07, 0x3f, 0x3f], // sources at 15 V and -15 V
    0x06 => [0x17, 0x17, 0x28, 0x17], // soft start
    0x00 => [0x0f], // stored waveform, three colours
    0x15 => [0x00], // single SPI
    0x50 => [0x11, 0x07], // border and polarity
    0x60 => [0x22], // the default gap between gate and source pulses
];

const GDEY075Z08_FAST: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x0f], // stored waveform, three colours
    0x06 => [0x27, 0x27, 0x18, 0x17], // soft start
    0x50 => [0x11, 0x07], // border and polarity
];

/// Also that of GDEW0583Z83.
const GDEW075Z08: Setup<Uc8179> = setup![Uc8179;
    0x01 => [0x07, 0x07, 0x3f, 0x3f], // sources at 15 V and -15 V
    0x00 => [0x0f], // stored waveform, three colours
    0x15 => [0x00], // single SPI
    0x50 => [0x11, 0x07], // border and polarity
    0x60 => [0x22], // the default gap between gate and source pulses
];

const GDEQ0583T31_FULL: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0x21, 0x07], // border and polarity
];

const GDEQ0583T31_FAST: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x1f], // stored waveform, black and white
    0x50 => [0x29, 0x07], // border and polarity
];

const GDEQ0583T31_GRAY: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x1f], // stored waveform, black and white
    0x06 => [0x27, 0x27, 0x18, 0x17], // soft start
    0x50 => [0x21, 0x07], // border and polarity
];

const GDEW0583T8: Setup<Uc8179> = setup![Uc8179;
    0x01 => [0x07, 0x07, 0x3f, 0x3f], // sources at 15 V and -15 V
    0x00 => [0x1f], // stored waveform, black and white
    0x15 => [0x00], // single SPI
    0x50 => [0x10, 0x07], // border and polarity
    0x60 => [0x22], // the default gap between gate and source pulses
];

const GDEY0583T8: Setup<Uc8179> = setup![Uc8179;
    0x06 => [0x17, 0x17, 0x28, 0x17], // soft start
    0x00 => [0x0f], // stored waveform, three colours
    0x50 => [0x20, 0x07], // border and polarity
];

const GDEQ0583Z31: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x0f], // stored waveform, three colours
    0x50 => [0x11, 0x07], // border and polarity
];

/// Also that of ADAFRUIT-583-AAAMFGN.
const ADAFRUIT_750_AAAMFGN: Setup<Uc8179> = setup![Uc8179;
    0x01 => [0x07, 0x07, 0x3f, 0x3f], // sources at 15 V and -15 V
    0x00 => [0x17], // stored waveform, black and white
    0x15 => [0x00], // single SPI
    0x50 => [0x10, 0x07], // border and polarity
    0x60 => [0x22], // the default gap between gate and source pulses
];

const ADAFRUIT_750_AABMFGNR: Setup<Uc8179> = setup![Uc8179;
    0x01 => [0x07, 0x07, 0x3f, 0x3f], // sources at 15 V and -15 V
    0x00 => [0x07], // stored waveform, three colours
    0x15 => [0x00], // single SPI
    0x50 => [0x90, 0x07], // border and polarity
    0x60 => [0x22], // the default gap between gate and source pulses
];

/// Of all three 12.48" panels. Chips 1 and 3 have the boosters.
const FOUR_CHIPS: Setup<Uc8179> = setup![Uc8179;
    Only(1 + 4),
    0x06 => [0x17, 0x17, 0x39, 0x17], // soft start
    Only(1 + 8),
    0x61 => [0x02, 0x88, 0x01, 0xec], // 648x492 on the left
    Only(2 + 4),
    0x61 => [0x02, 0x90, 0x01, 0xec], // 656x492 on the right
    Only::ALL,
    0x15 => [0x20], // the chips work together
    0x60 => [0x22], // the default gap between gate and source pulses
    0xe3 => [0x00], // power saving
];

const GDEW1248T3_FULL: Setup<Uc8179> = setup![Uc8179; 0x50 => [0x21, 0x07]]; // border and polarity

const GDEY1248Z51_FULL: Setup<Uc8179> = setup![Uc8179; 0x50 => [0x11, 0x07]]; // border and polarity

const WAVESHARE_12IN48B_FULL: Setup<Uc8179> = setup![Uc8179;
    0x00 => [0x2f], // register waveform, three colours
    Only(1 + 4),
    0x01 => [0x07, 0x17, 0x3f, 0x3f, 0x0d], // sources at 15 V and -15 V
    0xe0 => [0x01], // clock for the second chip of each pair
    vcom(checked!(Vcom::from_millivolts(-1500))),
    Only::ALL,
    frame_rate(checked!(FrameRate::from_hertz(70))),
    0x50 => [0x31, 0x07], // border and polarity
    0x20 => sized::<60>(uc8179::WAVESHARE_12IN48B_VCOM),
    0x21 => sized::<60>(uc8179::WAVESHARE_12IN48B_WHITE),
    0x22 => sized::<60>(uc8179::WAVESHARE_12IN48B_RED),
    0x23 => sized::<60>(uc8179::WAVESHARE_12IN48B_WHITE),
    0x24 => sized::<60>(uc8179::WAVESHARE_12IN48B_BLACK),
    0x25 => sized::<60>(uc8179::WAVESHARE_12IN48B_WHITE),
];

panels! {
    Uc8179:

    /// The current glass of Waveshare's 7.5" V2. The earlier one is [`Gdew075t7`], which lacks the
    /// stored fast, partial and grey waveforms.
    Gdey075t7 {
        "GDEY075T7", 7.5 inches, 800 x 480, Mono;
        sold_as: "Seeed reTerminal E1001";
        inferred: "Waveshare 7.5 V2 (current driver)", "TRMNL (newer glass)",
            "Seeed XIAO 7.5 ePaper Panel";
        flex: "FPC-C001 20.08.20";
        with: with_stored_gray_at(celsius(95)), with_fast_and_partial_millis(1200, 450);
        Full by "Waveshare": Drive::from_setup(GDEY075T7_FULL)
            .with_planes(Feed::Inverse, Feed::Picture);
        Fast by "Waveshare": Drive::stored_at(celsius(90))
            .with_setup(GDEY075T7_FAST)
            .with_planes(Feed::Inverse, Feed::Picture);
        Partial by "Waveshare": Drive::stored_at(celsius(110)).with_setup(GDEY075T7_PARTIAL);
        Gray by "Waveshare": Drive::stored_at(celsius(95))
            .with_setup(GDEY075T7_FAST)
            .with_swapped_grays();
    }

    /// The earlier glass of Waveshare's 7.5" V2. The current one is [`Gdey075t7`].
    Gdew075t7 {
        "GDEW075T7", 7.5 inches, 800 x 480, Mono;
        inferred: "Waveshare 7.5 V2 (old driver)", "TRMNL (older glass)";
        flex: "WFT0583CZ61";
        with: with_setup(GDEW075T7), with_refresh_millis(2520),
            with_fast_and_partial_millis(2040, 480), with_gray_millis(3480),
            with_slowest_millis(0, 1600);
        Full by "Waveshare": Drive::from_setup(GDEW075T7_FULL)
            .with_planes(Feed::Inverse, Feed::Picture);
        Fast by "Waveshare": Drive::from_setup(GDEW075T7_FAST)
            .with_planes(Feed::Inverse, Feed::Picture);
        Partial by "Waveshare": Drive::from_setup(GDEW075T7_PARTIAL);
        Gray by "Seeed": Drive::from_setup(GDEW075T7_GRAY).with_swapped_grays();
    }

    Gdey075z08 {
        "GDEY075Z08", 7.5 inches, 800 x 480, TriColor;
        inferred: "Waveshare 7.5 B V2 (current driver)", "TRMNL 7.5 DIY kit, red";
        flex: "FPC-C001 21.08.30";
        with: with_black_refresh(), with_refresh_millis(27_000),
            with_fast_and_partial_millis(27_000, 500), with_slowest_millis(0, 1500);
        Full by "Waveshare": Drive::from_setup(GDEY075Z08_FULL);
        Fast by "Waveshare": Drive::stored_at(celsius(90)).with_setup(GDEY075Z08_FAST);
        Black by "Waveshare": Drive::stored_at(celsius(110)).with_setup(GDEY075T7_PARTIAL);
    }

    Gdew075z08 {
        "GDEW075Z08", 7.5 inches, 800 x 480, TriColor;
        inferred: "Waveshare 7.5 B V2 (old driver)";
        flex: "WFT0583CZ61";
        with: with_setup(GDEW075Z08), with_refresh_millis(18_000);
        Full by "Waveshare";
    }

    Gdeq0583t31 {
        "GDEQ0583T31", 5.83 inches, 648 x 480, Mono;
        inferred: "Waveshare 5.83 V2 (driver of December 2025)";
        flex: "P583010-MF1-B";
        with: with_otp(OtpDefaults::SIZE), with_stored_gray_at(celsius(95)),
            with_fast_and_partial_millis(1200, 500);
        Full by "Waveshare": Drive::from_setup(GDEQ0583T31_FULL);
        Fast by "Waveshare": Drive::stored_at(celsius(90)).with_setup(GDEQ0583T31_FAST);
        Partial by "Waveshare": Drive::stored_at(celsius(110)).with_setup(GDEY075T7_PARTIAL);
        Gray by "Waveshare": Drive::stored_at(celsius(95))
            .with_setup(GDEQ0583T31_GRAY)
            .with_swapped_grays();
    }

    Gdew0583t8 {
        "GDEW0583T8", 5.83 inches, 648 x 480, Mono;
        inferred: "Waveshare 5.83 V2 (earlier driver)";
        flex: "WFT0583CZ61";
        with: with_setup(GDEW0583T8), with_partial_limit(0), with_refresh_millis(4200);
        Full by "Waveshare": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    /// Black-and-white glass that its maker runs in the three-colour mode.
    Gdey0583t8 {
        "GDEY0583T8", 5.83 inches, 648 x 480, Mono;
        with: with_setup(GDEY0583T8), with_otp(OtpDefaults::SIZE), with_partial_limit(0);
        Full by "Good Display": Drive::stored().with_planes(Feed::Picture, Feed::Black);
    }

    Gdew0583z83 {
        "GDEW0583Z83", 5.83 inches, 648 x 480, TriColor;
        inferred: "Waveshare 5.83 B V2";
        flex: "WFT0583CZ61";
        with: with_setup(GDEW075Z08), with_refresh_millis(23_000);
        Full by "Waveshare";
    }

    Gdeq0583z31 {
        "GDEQ0583Z31", 5.83 inches, 648 x 480, TriColor;
        with: with_setup(GDEQ0583Z31), with_otp(OtpDefaults::SIZE), with_refresh_millis(30_000);
        Full by "GxEPD2";
    }

    Adafruit750Aaamfgn {
        "ADAFRUIT-750-AAAMFGN", 7.5 inches, 800 x 480, Mono;
        sold_as: "Adafruit ThinkInk 7.5 mono";
        with: with_setup(ADAFRUIT_750_AAAMFGN), with_partial_limit(0);
        Full by "Adafruit": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    Adafruit750Aabmfgnr {
        "ADAFRUIT-750-AABMFGNR", 7.5 inches, 800 x 480, TriColor;
        sold_as: "Adafruit ThinkInk 7.5 tricolor";
        with: with_setup(ADAFRUIT_750_AABMFGNR), with_refresh_millis(16_000);
        Full by "Adafruit";
    }

    Adafruit583Aaamfgn {
        "ADAFRUIT-583-AAAMFGN", 5.83 inches, 648 x 480, Mono;
        sold_as: "Adafruit ThinkInk 5.83 mono";
        with: with_setup(ADAFRUIT_750_AAAMFGN), with_partial_limit(0);
        Full by "Adafruit": Drive::stored().with_planes(Feed::White, Feed::Picture);
    }

    /// It has four [`Selects`](crate::Selects), and more lines besides: see [wiring](crate::manual::wiring).
    Gdew1248t3 {
        "GDEW1248T3", 12.48 inches, 1304 x 984, Mono;
        sold_as: "Waveshare 12.48";
        with: with_tiling(Tiling::FourSelects), with_setup(FOUR_CHIPS), with_shared_temperature(),
            with_refresh_millis(4600);
        Full by "Waveshare": Drive::from_setup(GDEW1248T3_FULL);
    }

    /// It has four [`Selects`](crate::Selects), and more lines besides: see [wiring](crate::manual::wiring).
    Gdey1248z51 {
        "GDEY1248Z51", 12.48 inches, 1304 x 984, TriColor;
        sold_as: "Waveshare 12.48 (B) V2";
        with: with_tiling(Tiling::FourSelects), with_setup(FOUR_CHIPS), with_shared_temperature(),
            with_refresh_millis(18_000);
        Full by "Waveshare": Drive::from_setup(GDEY1248Z51_FULL);
    }

    /// It has four [`Selects`](crate::Selects), and more lines besides: see [wiring](crate::manual::wiring).
    Waveshare12in48b {
        "WAVESHARE-12IN48B", 12.48 inches, 1304 x 984, TriColor;
        sold_as: "Waveshare 12.48 (B) (V1)";
        with: with_tiling(Tiling::FourSelects), with_setup(FOUR_CHIPS), with_refresh_millis(10_200);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_12IN48B_FULL);
    }
}
