//! The panels with an SSD1683.

use super::tables::{sized, ssd1683};
use crate::chip::Ssd1683;
use crate::command::Vcom;
use crate::command::solomon::vcom;
use crate::panels::declare::{celsius, panels};
use crate::panels::{Drive, Feed, Setup, Tiling};
use crate::{checked, setup};

const GDEY042T81_GRAY: Setup<Ssd1683> = setup![Ssd1683;
    0x3c => [0x03], // border by table 3
    0x0c => [0x8b, 0x9c, 0xa4, 0x0f], // soft start
    0x32 => sized::<227>(ssd1683::GDEY042T81_GRAY),
    0x3f => [0x07], // end of the waveform
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0xa8, 0x32], // sources at 15 V and -15 V, second level 5 V
    vcom(checked!(Vcom::from_millivolts(-1200))),
];

const GDEY0579T93_GRAY: Setup<Ssd1683> = setup![Ssd1683;
    0x0c => [0x8b, 0x9c, 0xa6, 0x0f], // soft start
    0x3c => [0x81], // border at VCOM
    0x32 => sized::<227>(ssd1683::GDEY0579T93_GRAY),
    0x3f => [0x22], // normal end of the waveform
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0xa8, 0x32], // sources at 15 V and -15 V, second level 5 V
    vcom(checked!(Vcom::from_millivolts(-1600))),
];

panels! {
    Ssd1683:

    Gdey042t81 {
        "GDEY042T81", 4.2 inches, 400 x 300, Mono;
        sold_as: "Waveshare 4.2 V2", "WeAct 4.2", "Adafruit ThinkInk 420 Grayscale4 MFGN";
        flex: "FPC-190";
        with: with_stored_gray_at(celsius(90)), with_fast_and_partial_millis(1200, 400),
            with_gray_millis(5200);
        Full by "Waveshare";
        Fast by "Waveshare": Drive::stored_at(celsius(110));
        Partial by "GxEPD2": Drive::stored();
        Gray by "Waveshare": Drive::from_setup(GDEY042T81_GRAY);
    }

    Gye042a87 {
        "GYE042A87", 4.2 inches, 400 x 300, Mono;
        sold_as: "HINK-E042A87", "GY-E042A87", "Elecrow CrowPanel 4.2 (SSD1683)";
        flex: "HINK-E042-A07-FPC-A1";
        with: with_fast_and_partial_millis(1200, 400);
        Full by "Meshtastic";
        Fast by "GxEPD2": Drive::stored_at(celsius(100));
        Partial by "GxEPD2": Drive::stored();
    }

    /// Earlier stock of Waveshare's 4.2" (B) V2 has an UltraChip: see
    /// [`Gdeq042z21`](super::Gdeq042z21).
    Gdey042z98 {
        "GDEY042Z98", 4.2 inches, 400 x 300, TriColor;
        inferred: "Waveshare 4.2 (B) V2, later production", "WeAct 4.2 red",
            "Adafruit ThinkInk 420 Tricolor MFGNR";
        with: with_black_refresh(), with_refresh_millis(25_000),
            with_fast_and_partial_millis(25_000, 1500);
        Full by "Waveshare";
        Fast by "GxEPD2": Drive::stored_at(celsius(90));
        Black by "GxEPD2": Drive::stored();
    }

    PimoroniWhatSsd1683Black {
        "PIMORONI-WHAT-SSD1683-BLACK", 4.2 inches, 400 x 300, Mono;
        sold_as: "Inky wHAT black (SSD1683)";
        with: with_partial_limit(0);
        Full by "Pimoroni": Drive::stored()
            .with_planes(Feed::Black, Feed::Picture)
            .in_display_mode_2();
    }

    PimoroniWhatSsd1683Red {
        "PIMORONI-WHAT-SSD1683-RED", 4.2 inches, 400 x 300, TriColor;
        sold_as: "Inky wHAT red (SSD1683)";
        with: with_refresh_millis(16_000);
        Full by "Pimoroni": Drive::stored().in_display_mode_2();
    }

    PimoroniWhatSsd1683Yellow {
        "PIMORONI-WHAT-SSD1683-YELLOW", 4.2 inches, 400 x 300, TriYellow;
        sold_as: "Inky wHAT yellow (SSD1683)";
        with: with_refresh_millis(20_000);
        Full by "Pimoroni": Drive::stored().in_display_mode_2();
    }

    /// It has two chips on one select, and is wired like any other panel. The CrowPanel needs its
    /// GPIO 7 high, and its examples draw a half turn from this upright.
    Gdey0579t93 {
        "GDEY0579T93", 5.79 inches, 792 x 272, Mono;
        inferred: "Waveshare 5.79", "Elecrow CrowPanel 5.79";
        flex: "FPC-E004 22.04.13";
        with: with_tiling(Tiling::Cascade), with_reversed_gates(), with_stored_gray_at(celsius(90)),
            with_fast_and_partial_millis(2200, 450), with_gray_millis(2080);
        Full by "Waveshare";
        Fast by "Waveshare": Drive::stored_at(celsius(100));
        Partial by "GxEPD2": Drive::stored();
        Gray by "Waveshare": Drive::from_setup(GDEY0579T93_GRAY);
    }

    /// It has two chips on one select, and is wired like any other panel.
    Gdey0579z93 {
        "GDEY0579Z93", 5.79 inches, 792 x 272, TriColor;
        inferred: "Waveshare 5.79 (B)";
        flex: "FPC-E004 22.04.13";
        with: with_tiling(Tiling::Cascade), with_reversed_gates(), with_refresh_millis(25_000),
            with_fast_and_partial_millis(25_000, 500);
        Full by "Waveshare";
        Fast by "Good Display": Drive::stored_at(celsius(90));
    }
}
