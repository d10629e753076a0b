//! The panels with an SSD1681.

use super::tables::{sized, ssd1681};
use crate::chip::Ssd1681;
use crate::command::Vcom;
use crate::command::solomon::vcom;
use crate::panels::declare::{celsius, panels};
use crate::panels::{Drive, Setup};
use crate::{checked, setup};

const GDEY0154D67_GRAY: Setup<Ssd1681> = setup![Ssd1681;
    0x3c => [0x04], // border by table 0
    0x3f => [0x22], // normal end of the waveform
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0x00, 0x32], // sources at 15 V and -15 V
    vcom(checked!(Vcom::from_millivolts(-700))),
    0x32 => sized::<153>(ssd1681::GDEY0154D67_GRAY),
];

panels! {
    Ssd1681:

    /// Waveshare writes tables of its own; this plays the stored ones, as the other drivers do.
    Gdeh0154d67 {
        "GDEH0154D67", 1.54 inches, 200 x 200, Mono;
        sold_as: "Waveshare 1.54 V2", "Watchy", "WeAct 1.54", "Adafruit ThinkInk 154 Mono D67",
            "SQFMI Watchy";
        flex: "HINK-E154A07-A1";
        with: with_refresh_millis(2600), with_fast_and_partial_millis(1500, 500);
        Full by "Adafruit";
        Partial by "GxEPD2": Drive::stored();
    }

    Gdey0154d67 {
        "GDEY0154D67", 1.54 inches, 200 x 200, Mono;
        sold_as: "ZJY200200-0154DAAMFGN", "LilyGo T-Echo", "Elecrow ThinkNode M1",
            "Adafruit 4196 (ThinkInk 154 Grayscale4 M05)", "LilyGo T-Echo Plus";
        inferred: "Elecrow ThinkNode M5";
        flex: "FPC-B001 20.05.21", "P154030-MF1-B";
        with: with_stored_gray_at(celsius(90)), with_fast_and_partial_millis(2000, 500),
            with_gray_millis(5240);
        Full by "Adafruit";
        Fast by "GxEPD2": Drive::stored_at(celsius(100));
        Partial by "GxEPD2": Drive::stored();
        Gray by "Adafruit": Drive::from_setup(GDEY0154D67_GRAY);
    }

    Depg0150Bn {
        "DEPG0150BN", 1.54 inches, 200 x 200, Mono;
        sold_as: "DEPG0150BNS810", "LilyGo TTGO T5 V2.4.1 1.54", "Heltec 1.54 module (FPC-8101)";
        flex: "FPC-8101";
        Full by "GxEPD2";
    }

    Gdeh0154z90 {
        "GDEH0154Z90", 1.54 inches, 200 x 200, TriColor;
        sold_as: "Adafruit ThinkInk 154 Tricolor Z90";
        inferred: "Waveshare 1.54 (B) V2";
        flex: "HINK-E154A07-A1";
        with: with_refresh_millis(14_000);
        Full by "Adafruit";
    }

    Gdem0154z90 {
        "GDEM0154Z90", 1.54 inches, 200 x 200, TriColor;
        with: with_refresh_millis(16_000);
        Full by "Good Display";
    }

    Gdem0154i61 {
        "GDEM0154I61", 1.54 inches, 200 x 200, Mono;
        Full by "Good Display";
        Partial by "Good Display": Drive::stored();
    }

    Gdem0122t61 {
        "GDEM0122T61", 1.22 inches, 192 x 176, Mono;
        sold_as: "LilyGo T-Echo Lite";
        Full by "Good Display";
        Partial by "Good Display": Drive::stored();
    }
}
