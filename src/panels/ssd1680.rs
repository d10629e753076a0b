//! The panels with an SSD1680.

use super::declare::panels;
use super::{Drive, waveforms};
use crate::chip::Ssd1680;
use crate::command::Temperature;

panels! {
    Ssd1680:

    /// By DKE. Newer stock is said to carry another controller.
    Depg0213Bn {
        "DEPG0213BN", 2.13 inches, 122 x 250, Mono;
        sold_as: "DEPG0213BNS800", "LilyGo TTGO T5 V2.3.1 and V2.4.1", "Heltec Wireless Paper V1",
            "WeAct 2.13", "Adafruit ThinkInk 213 Mono BN";
        flex: "FPC-7528B";
        Full by "GxEPD2";
        Partial by "GxEPD2": Drive::registers(waveforms::SSD1680_PARTIAL);
    }

    Depg0290Bs {
        "DEPG0290BS", 2.9 inches, 128 x 296, Mono;
        sold_as: "DEPG0290BNS800", "Heltec Vision Master E290", "WeAct 2.9",
            "Adafruit ThinkInk 290 Mono BN";
        flex: "FPC-7519 rev.b";
        with: with_refresh_millis(3800);
        Full by "GxEPD2";
        Partial by "GxEPD2": Drive::registers(waveforms::SSD1680_PARTIAL);
    }

    Gdey0213b74 {
        "GDEY0213B74", 2.13 inches, 122 x 250, Mono;
        sold_as: "Waveshare 2.13 V4", "Adafruit ThinkInk 213 Mono GDEY0213B74";
        inferred: "ZJY122250-0213BAAMFGN", "Adafruit ThinkInk 213 Grayscale4 MFGN";
        flex: "FPC-A002 20.04.08";
        with: with_refresh_millis(3500), with_fast_and_partial_millis(1600, 460);
        Full by "GxEPD2";
        Fast by "GxEPD2": Drive::stored_at(Temperature::from_celsius(100));
        Partial by "GxEPD2": Drive::stored();
        Gray by "related glass": Drive::registers(waveforms::SSD1680_GRAY);
    }

    Gdey029t94 {
        "GDEY029T94", 2.9 inches, 128 x 296, Mono;
        inferred: "ZJY128296-029EAAMFGN", "Adafruit ThinkInk 290 Grayscale4 EAAMFGN";
        flex: "FPC-A005 20.06.15";
        with: with_refresh_millis(3200), with_fast_and_partial_millis(1700, 360);
        Full by "GxEPD2";
        Fast by "GxEPD2": Drive::stored_at(Temperature::from_celsius(100));
        Partial by "GxEPD2": Drive::stored();
        Gray by "related glass": Drive::registers(waveforms::SSD1680_GRAY);
    }

    Gdey0213z98 {
        "GDEY0213Z98", 2.13 inches, 122 x 250, TriColor;
        sold_as: "WeAct 2.13 red";
        inferred: "Waveshare 2.13 (B) V4", "Adafruit ThinkInk 213 Tricolor MFGNR";
        flex: "FPC-A002 20.04.08";
        with: with_refresh_millis(14_600);
        Full by "GxEPD2";
        Windowed by "GxEPD2";
    }

    /// The fast mode is known from Waveshare's 2.9" (B) V4 only, and its time is not known.
    Gdem029c90 {
        "GDEM029C90", 2.9 inches, 128 x 296, TriColor;
        sold_as: "WeAct 2.9 red";
        flex: "FPC-7519 rev.b";
        with: with_refresh_millis(26_000), with_fast_and_partial_millis(26_000, 500);
        Full by "GxEPD2";
        Fast by "related glass": Drive::stored_at(Temperature::from_celsius(90));
        Windowed by "GxEPD2";
    }
}
