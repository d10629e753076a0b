//! The panels with an SSD1677.

use super::tables::{sized, ssd1677};
use super::waveforms;
use crate::chip::Ssd1677;
use crate::command::solomon::vcom;
use crate::command::{Booster, Supply, Vcom};
use crate::panels::declare::{celsius, panels};
use crate::panels::{Drive, Setup};
use crate::waveform::Waveform;
use crate::{checked, setup};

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

const GENTLE_START: Supply<Ssd1677> = Supply::new().with_booster(checked!(Booster::from_level(1)));

const GDEQ0426T82_FULL: Setup<Ssd1677> = setup![Ssd1677;
    0x0c => [0xae, 0xc7, 0xc3, 0xc0, 0x40], // soft start
];

const GDEQ0426T82_GRAY: Setup<Ssd1677> = setup![Ssd1677;
    0x0c => [0xae, 0xc7, 0xc3, 0xc0, 0x80], // soft start
    0x3c => [0x01], // border by table 1
    0x32 => sized::<105>(ssd1677::GDEQ0426T82_GRAY),
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0xa8, 0x32], // sources at 15 V and -15 V, second level 5 V
    vcom(checked!(Vcom::from_millivolts(-1200))),
];

const ED037TC1: Setup<Ssd1677> = setup![Ssd1677;
    0x03 => [0x00], // gates at 20 V
    0x04 => [0x41, 0xa8, 0x32], // sources at 15 V and -15 V, second level 5 V
    0x0c => [0xae, 0xc7, 0xc3, 0xc0, 0xc0], // soft start
    vcom(checked!(Vcom::from_millivolts(-1700))),
];

const ED037TC1_FULL: Setup<Ssd1677> = setup![Ssd1677;
    0x3c => [0x03], // border by table 3
    0x37 => [0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00], // display options: RAM ping-pong off
    0x32 => sized::<105>(ssd1677::ED037TC1_FULL),
];

const ED037TC1_PARTIAL: Setup<Ssd1677> = setup![Ssd1677;
    0x3c => [0x03], // border by table 3
    0x37 => [0x00, 0xff, 0xff, 0xff, 0xff, 0x4f, 0xff, 0xff, 0xff, 0xff], // display options: RAM ping-pong on
    0x32 => sized::<105>(ssd1677::ED037TC1_PARTIAL),
];

/// Also that of GDEM102T90 and GDEM133T90.
const WAVESHARE_5IN0_FULL: Setup<Ssd1677> = setup![Ssd1677;
    0x0c => [0xae, 0xc7, 0xc3, 0xc0, 0x80], // soft start
];

const GDEM102T91: Setup<Ssd1677> = setup![Ssd1677;
    0x0c => [0xae, 0xc7, 0xc3, 0xc0, 0xff], // soft start
];

const GDEH116T91_PARTIAL: Setup<Ssd1677> = setup![Ssd1677;
    // After a sleep, only a load brings back the glass's own VCOM and voltages.
    0x18 => [0x80], // internal sensor
    0x22 => [0xb0], // clock on, sense the temperature, load the waveform
    0x20 => [], // do so now
    0x3c => [0xc0], // border floating
    0x32 => sized::<105>(ssd1677::GDEH116T91_PARTIAL),
];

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
        with: with_supply(STRONG_START), with_refresh_millis(20_500), with_black_refresh(),
            with_fast_and_partial_millis(20_500, 1500);
        Full by "GxEPD2";
        Windowed by "GxEPD2";
        Black by "Waveshare": Drive::stored();
    }

    Gdeq0426t82 {
        "GDEQ0426T82", 4.26 inches, 800 x 480, Mono;
        sold_as: "Xteink X4", "Xteink X4 (SSD1677)", "Adafruit ThinkInk 426 Grayscale4 GDEQ";
        inferred: "Waveshare 4.26", "TRMNL 4.26 DIY kit";
        flex: "P426010-MF1-A";
        with: with_reversed_gates(), with_split_gates(), with_fast_and_partial_millis(1600, 600),
            with_gray_millis(3620);
        Full by "Adafruit": Drive::from_setup(GDEQ0426T82_FULL);
        Fast by "Adafruit": Drive::stored_at(celsius(90)).with_setup(GDEQ0426T82_FULL);
        Partial by "Adafruit": Drive::from_setup(GDEQ0426T82_FULL);
        Gray by "Waveshare": Drive::from_setup(GDEQ0426T82_GRAY);
        PartialGray by "FreeInk": Drive::registers(waveforms::SSD1677_PARTIAL_GRAY);
    }

    Gdem0397t81 {
        "GDEM0397T81", 3.97 inches, 800 x 480, Mono;
        inferred: "GDEM0397T81P", "Waveshare 3.97", "Seeed reTerminal Sticky";
        flex: "FPC-7750";
        with: with_supply(STRONG_START), with_reversed_gates(), with_split_gates(),
            with_stored_gray_at(celsius(90)), with_refresh_millis(1900),
            with_fast_and_partial_millis(1500, 410);
        Full by "GxEPD2";
        Fast by "GxEPD2": Drive::stored_at(celsius(106));
        Partial by "GxEPD2": Drive::stored();
        Gray by "Good Display": Drive::stored_at(celsius(90));
        PartialGray by "FreeInk": Drive::registers(waveforms::SSD1677_PARTIAL_GRAY);
    }

    /// No driver uses a stored waveform, and the only flashing refresh is the grey one.
    Ed037tc1 {
        "ED037TC1", 3.7 inches, 280 x 480, Mono;
        sold_as: "Waveshare 3.7";
        flex: "ICA-FU-20 ichia 2029";
        with: with_setup(ED037TC1), with_refresh_millis(1520),
            with_fast_and_partial_millis(1500, 160), with_slowest_millis(0, 800),
            with_gray_millis(1520);
        Full by "Waveshare": Drive::from_setup(ED037TC1_FULL);
        Partial by "Waveshare": Drive::from_setup(ED037TC1_PARTIAL);
        Gray by "Waveshare": Drive::from_setup(ED037TC1_FULL).inverted();
    }

    Waveshare5in0 {
        "WAVESHARE-5IN0", 5 inches, 960 x 552, Mono;
        sold_as: "Waveshare 5";
        with: with_reversed_gates(), with_split_gates();
        Full by "Waveshare": Drive::from_setup(WAVESHARE_5IN0_FULL);
        Fast by "Waveshare": Drive::stored_at(celsius(106)).with_setup(WAVESHARE_5IN0_FULL);
        Partial by "Waveshare": Drive::stored();
    }

    /// Waveshare sets 688 gates and a reserved scan bit; this sets the 528 that the glass has.
    Waveshare7in5hd {
        "WAVESHARE-7IN5HD", 7.5 inches, 880 x 528, Mono;
        sold_as: "Waveshare 7.5 HD";
        with: with_supply(GENTLE_START);
        Full by "Waveshare";
    }

    Gdeh075z90 {
        "GDEH075Z90", 7.5 inches, 880 x 528, TriColor;
        inferred: "Waveshare 7.5 HD (B)";
        flex: "HINK-E075A07-A0";
        with: with_supply(GENTLE_START), with_refresh_millis(25_000);
        Full by "GxEPD2";
    }

    Gdem102t91 {
        "GDEM102T91", 10.2 inches, 960 x 640, Mono;
        flex: "FPC7705 REV.b";
        with: with_setup(GDEM102T91), with_refresh_millis(5500),
            with_fast_and_partial_millis(1500, 800);
        Full by "GxEPD2";
        Partial by "GxEPD2": Drive::stored();
    }

    Gdem102t90 {
        "GDEM102T90", 10.2 inches, 960 x 640, Mono;
        Full by "Good Display": Drive::from_setup(WAVESHARE_5IN0_FULL);
        Partial by "Good Display": Drive::stored();
    }

    Gdem102z91 {
        "GDEM102Z91", 10.2 inches, 960 x 640, TriColor;
        inferred: "Waveshare 10.2 (B)";
        with: with_supply(STRONG_START), with_refresh_millis(16_000);
        Full by "Waveshare";
    }

    Gdeh116t91 {
        "GDEH116T91", 11.6 inches, 960 x 640, Mono;
        with: with_supply(GENTLE_START), with_refresh_millis(6200),
            with_fast_and_partial_millis(1500, 560);
        Full by "GxEPD2";
        Partial by "GxEPD2": Drive::from_setup(GDEH116T91_PARTIAL);
    }

    Gdey116t91 {
        "GDEY116T91", 11.6 inches, 960 x 640, Mono;
        Full by "Good Display";
    }

    Gdey116z91 {
        "GDEY116Z91", 11.6 inches, 960 x 640, TriColor;
        flex: "FPV-K002 22.04.15";
        with: with_refresh_millis(25_000);
        Full by "GxEPD2";
    }

    Gdem133t90 {
        "GDEM133T90", 13.3 inches, 960 x 680, Mono;
        Full by "Good Display": Drive::from_setup(WAVESHARE_5IN0_FULL);
        Partial by "Good Display": Drive::stored();
    }
}
