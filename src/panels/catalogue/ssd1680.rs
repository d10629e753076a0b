//! The panels with an SSD1680.

use super::tables::{sized, ssd1680, ssd1681};
use super::waveforms;
use crate::chip::Ssd1680;
use crate::command::Vcom;
use crate::command::solomon::vcom;
use crate::panels::declare::{celsius, panels};
use crate::panels::{Drive, Feed, OtpDefaults, Setup};
use crate::{checked, setup};

const WAVESHARE_2IN13V3: Setup<Ssd1680> = setup![Ssd1680;
    0x3f => [0x22], // normal end of the waveform
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0x00, 0x32], // sources at 15 V and -15 V
    vcom(checked!(Vcom::from_millivolts(-1350))),
];

const WAVESHARE_2IN13V3_FULL: Setup<Ssd1680> = setup![Ssd1680;
    0x3c => [0x05], // border by table 1
    0x32 => sized::<153>(ssd1680::WAVESHARE_2IN13V3_FULL),
];

const WAVESHARE_2IN13V3_PARTIAL: Setup<Ssd1680> = setup![Ssd1680;
    0x32 => sized::<153>(ssd1680::WAVESHARE_2IN13V3_PARTIAL),
    0x37 => [0x00, 0x00, 0x00, 0x00, 0x00, 0x40, 0x00, 0x00, 0x00, 0x00], // display options: RAM ping-pong on
    0x3c => [0x80], // border at VCOM
];

/// Also that of WAVESHARE-2IN66.
const DEPG0266BN_PARTIAL: Setup<Ssd1680> = setup![Ssd1680;
    // After a sleep, only a load brings back the glass's own VCOM and voltages.
    0x18 => [0x80], // internal sensor
    0x22 => [0xb0], // clock on, sense the temperature, load the waveform
    0x20 => [], // do so now
    0x32 => sized::<159>(ssd1680::DEPG0266BN_PARTIAL),
    0x37 => [0x00, 0x00, 0x00, 0x00, 0x00, 0x40, 0x00, 0x00, 0x00, 0x00], // display options: RAM ping-pong on
    0x3c => [0x80], // border at VCOM
];

const GDEY0266T90_GRAY: Setup<Ssd1680> = setup![Ssd1680;
    0x3c => [0x04], // border by table 0
    0x3f => [0x22], // normal end of the waveform
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0xae, 0x32], // sources at 15 V and -15 V, second level 5.6 V
    vcom(checked!(Vcom::from_millivolts(-1000))),
    0x32 => sized::<233>(ssd1680::GDEY0266T90_GRAY),
];

const GDEY027T91_GRAY: Setup<Ssd1680> = setup![Ssd1680;
    0x74 => [0x54], // not in this chip's sheet
    0x7e => [0x3b], // not in this chip's sheet
    0x3c => [0x00], // border by table 0
    vcom(checked!(Vcom::from_millivolts(-700))),
    0x3f => [0x22], // normal end of the waveform
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0x00, 0x32], // sources at 15 V and -15 V
    0x32 => sized::<159>(ssd1680::GDEY027T91_GRAY),
];

const WAVESHARE_2IN9V2: Setup<Ssd1680> = setup![Ssd1680;
    0x3f => [0x22], // normal end of the waveform
    0x03 => [0x17], // gates at 20 V
];

const WAVESHARE_2IN9V2_FULL: Setup<Ssd1680> = setup![Ssd1680;
    0x32 => sized::<153>(ssd1680::WAVESHARE_2IN9V2_FULL),
    0x04 => [0x41, 0x00, 0x32], // sources at 15 V and -15 V
    vcom(checked!(Vcom::from_millivolts(-1350))),
];

const WAVESHARE_2IN9V2_FAST: Setup<Ssd1680> = setup![Ssd1680;
    0x3c => [0x05], // border by table 1
    0x32 => sized::<153>(ssd1680::WAVESHARE_2IN9V2_FAST),
    0x04 => [0x41, 0xae, 0x32], // sources at 15 V and -15 V, second level 5.6 V
    vcom(checked!(Vcom::from_millivolts(-1400))),
];

const WAVESHARE_2IN9V2_PARTIAL: Setup<Ssd1680> = setup![Ssd1680;
    0x32 => sized::<153>(ssd1680::WAVESHARE_2IN9V2_PARTIAL),
    0x04 => [0x41, 0xb0, 0x32], // sources at 15 V and -15 V, second level 5.8 V
    vcom(checked!(Vcom::from_millivolts(-1350))),
    0x37 => [0x00, 0x00, 0x00, 0x00, 0x00, 0x40, 0x00, 0x00, 0x00, 0x00], // display options: RAM ping-pong on
    0x3c => [0x80], // border at VCOM
];

const WAVESHARE_2IN9V2_GRAY: Setup<Ssd1680> = setup![Ssd1680;
    0x3c => [0x04], // border by table 0
    0x32 => sized::<153>(ssd1680::WAVESHARE_2IN9V2_GRAY),
    0x04 => [0x41, 0xae, 0x32], // sources at 15 V and -15 V, second level 5.6 V
    vcom(checked!(Vcom::from_millivolts(-1000))),
];

const GDEM029T94_GRAY: Setup<Ssd1680> = setup![Ssd1680;
    0x74 => [0x54], // not in this chip's sheet
    0x7e => [0x3b], // not in this chip's sheet
    0x3c => [0x00], // border by table 0
    vcom(checked!(Vcom::from_millivolts(-700))),
    0x3f => [0x22], // normal end of the waveform
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0x00, 0x32], // sources at 15 V and -15 V
    0x32 => sized::<153>(ssd1681::GDEY0154D67_GRAY),
];

panels! {
    Ssd1680:

    /// By DKE. Newer stock is said to carry another controller.
    Depg0213Bn {
        "DEPG0213BN", 2.13 inches, 122 x 250, Mono;
        sold_as: "DEPG0213BNS800", "LilyGo TTGO T5 V2.3.1 and V2.4.1", "Heltec Wireless Paper V1",
            "WeAct 2.13", "Adafruit ThinkInk 213 Mono BN", "LilyGo T3-S3 E-Paper";
        inferred: "RAK14000";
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
        inferred: "ZJY122250-0213BAAMFGN", "Adafruit ThinkInk 213 Grayscale4 MFGN",
            "Elecrow CrowPanel 2.13 (SSD1680Z)", "Seeed Wio Tracker L1 E-Ink";
        flex: "FPC-A002 20.04.08";
        with: with_refresh_millis(3500), with_fast_and_partial_millis(1600, 460),
            with_otp(OtpDefaults::INSET), with_stored_gray_at(celsius(90));
        Full by "GxEPD2";
        Fast by "GxEPD2": Drive::stored_at(celsius(100));
        Partial by "GxEPD2": Drive::stored();
        Gray by "related glass": Drive::registers(waveforms::SSD1680_GRAY);
    }

    Gdey029t94 {
        "GDEY029T94", 2.9 inches, 128 x 296, Mono;
        sold_as: "Elecrow CrowPanel 2.9";
        inferred: "ZJY128296-029EAAMFGN", "Adafruit ThinkInk 290 Grayscale4 EAAMFGN",
            "Adafruit MagTag (FPC-A005)";
        flex: "FPC-A005 20.06.15";
        with: with_refresh_millis(3200), with_fast_and_partial_millis(1700, 360),
            with_otp(OtpDefaults::INSET), with_stored_gray_at(celsius(90));
        Full by "GxEPD2";
        Fast by "GxEPD2": Drive::stored_at(celsius(100));
        Partial by "GxEPD2": Drive::stored();
        Gray by "related glass": Drive::registers(waveforms::SSD1680_GRAY);
    }

    Gdey0213z98 {
        "GDEY0213Z98", 2.13 inches, 122 x 250, TriColor;
        sold_as: "WeAct 2.13 red";
        inferred: "Waveshare 2.13 (B) V4", "Adafruit ThinkInk 213 Tricolor MFGNR";
        flex: "FPC-A002 20.04.08";
        with: with_refresh_millis(14_600), with_otp(OtpDefaults::INSET);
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
        Fast by "related glass": Drive::stored_at(celsius(90));
        Windowed by "GxEPD2";
    }

    Gdem0213b74 {
        "GDEM0213B74", 2.13 inches, 122 x 250, Mono;
        flex: "FPC-7528B";
        with: with_refresh_millis(3600), with_fast_and_partial_millis(1500, 500);
        Full by "GxEPD2";
        Partial by "GxEPD2": Drive::stored();
    }

    Waveshare2in13v3 {
        "WAVESHARE-2IN13V3", 2.13 inches, 122 x 250, Mono;
        sold_as: "Waveshare 2.13 V3";
        with: with_setup(WAVESHARE_2IN13V3), with_refresh_millis(2420),
            with_fast_and_partial_millis(1500, 440);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_2IN13V3_FULL);
        Partial by "Waveshare": Drive::from_setup(WAVESHARE_2IN13V3_PARTIAL);
    }

    HinkE0213a289 {
        "HINK-E0213A289", 2.13 inches, 122 x 250, Mono;
        flex: "FPC-7528B";
        Full by "Meshtastic";
        Partial by "Meshtastic": Drive::stored();
    }

    Lcmen2r13ecc1 {
        "LCMEN2R13ECC1", 2.13 inches, 122 x 250, Mono;
        sold_as: "Heltec Mesh Pocket";
        Full by "Meshtastic";
        Partial by "Meshtastic": Drive::stored();
    }

    Gdey0213d32lt {
        "GDEY0213D32LT", 2.13 inches, 122 x 250, Mono;
        with: with_otp(OtpDefaults::INSET);
        Full by "Good Display";
    }

    Depg0213Rws800 {
        "DEPG0213RWS800", 2.13 inches, 122 x 250, TriColor;
        sold_as: "QYEG0213RWS800", "Heltec 2.13 red module";
        inferred: "Adafruit ThinkInk 213 Tricolor RW";
        flex: "FPC-7528B", "FPC-7528";
        with: with_refresh_millis(16_000);
        Full by "Adafruit";
    }

    /// Sold as an SSD1608, but its driver writes plane `26` and starts at source 8.
    PimoroniPhatSsd1608Black {
        "PIMORONI-PHAT-SSD1608-BLACK", 2.13 inches, 122 x 250, Mono;
        sold_as: "Inky pHAT black (SSD1608)";
        with: with_partial_limit(0);
        Full by "Pimoroni": Drive::stored()
            .with_planes(Feed::Black, Feed::Picture)
            .in_display_mode_2();
    }

    /// Sold as an SSD1608, but its driver writes plane `26` and starts at source 8.
    PimoroniPhatSsd1608Red {
        "PIMORONI-PHAT-SSD1608-RED", 2.13 inches, 122 x 250, TriColor;
        sold_as: "Inky pHAT red (SSD1608)";
        with: with_refresh_millis(16_000);
        Full by "Pimoroni": Drive::stored().in_display_mode_2();
    }

    /// Sold as an SSD1608, but its driver writes plane `26` and starts at source 8.
    PimoroniPhatSsd1608Yellow {
        "PIMORONI-PHAT-SSD1608-YELLOW", 2.13 inches, 122 x 250, TriYellow;
        sold_as: "Inky pHAT yellow (SSD1608)";
        with: with_refresh_millis(20_000);
        Full by "Pimoroni": Drive::stored().in_display_mode_2();
    }

    Waveshare2in15b {
        "WAVESHARE-2IN15B", 2.15 inches, 160 x 296, TriColor;
        sold_as: "Waveshare 2.15 (B)";
        with: with_first_source(0), with_refresh_millis(16_000);
        Full by "Waveshare": Drive::stored().in_display_mode_2();
    }

    Depg0154Bns800 {
        "DEPG0154BNS800", 1.54 inches, 152 x 152, Mono;
        sold_as: "Heltec 1.54 module (FPC-7525)";
        flex: "FPC-7525";
        Full by "Heltec module library";
    }

    Adafruit154TricolorRw {
        "ADAFRUIT-154-TRICOLOR-RW", 1.54 inches, 152 x 152, TriColor;
        sold_as: "Adafruit ThinkInk 154 Tricolor RW";
        with: with_refresh_millis(16_000);
        Full by "Adafruit";
    }

    Gdem0097t61 {
        "GDEM0097T61", 0.97 inches, 88 x 184, Mono;
        with: with_otp(OtpDefaults::INSET), with_stored_gray_at(celsius(90));
        Full by "Good Display";
        Fast by "Good Display": Drive::stored_at(celsius(100));
        Partial by "Good Display": Drive::stored();
        Gray by "Good Display": Drive::stored_at(celsius(90));
    }

    Gdem0097z61 {
        "GDEM0097Z61", 0.97 inches, 88 x 184, TriColor;
        with: with_otp(OtpDefaults::INSET), with_refresh_millis(16_000);
        Full by "Good Display";
    }

    Depg0266Bn {
        "DEPG0266BN", 2.66 inches, 152 x 296, Mono;
        sold_as: "LilyGo TTGO T5 V2.66";
        flex: "FPC7510";
        with: with_fast_and_partial_millis(1500, 640);
        Full by "GxEPD2";
        Partial by "Waveshare": Drive::from_setup(DEPG0266BN_PARTIAL);
    }

    Waveshare2in66 {
        "WAVESHARE-2IN66", 2.66 inches, 152 x 296, Mono;
        sold_as: "Waveshare 2.66";
        with: with_fast_and_partial_millis(1500, 640);
        Full by "Waveshare": Drive::stored()
            .with_planes(Feed::Inverse, Feed::Picture)
            .in_display_mode_2();
        Partial by "Waveshare": Drive::from_setup(DEPG0266BN_PARTIAL);
    }

    Gdey0266t90 {
        "GDEY0266T90", 2.66 inches, 152 x 296, Mono;
        inferred: "Adafruit 6392 (ThinkInk 266 Grayscale4 MFGN)";
        flex: "FPC-A003 HB";
        with: with_otp(OtpDefaults::INSET), with_stored_gray_at(celsius(90)),
            with_fast_and_partial_millis(1700, 500), with_gray_millis(6960);
        Full by "Adafruit";
        Fast by "GxEPD2": Drive::stored_at(celsius(100));
        Partial by "GxEPD2": Drive::stored();
        Gray by "Adafruit": Drive::from_setup(GDEY0266T90_GRAY);
    }

    Gdey0266z90 {
        "GDEY0266Z90", 2.66 inches, 152 x 296, TriColor;
        inferred: "Waveshare 2.66 (B)", "Adafruit ThinkInk 266 Tricolor MFGNR";
        flex: "FPC-7510";
        with: with_otp(OtpDefaults::INSET), with_refresh_millis(18_000),
            with_fast_and_partial_millis(18_000, 500);
        Full by "Waveshare": Drive::stored().in_display_mode_2();
        Fast by "Good Display": Drive::stored_at(celsius(90));
    }

    Gdey027t91 {
        "GDEY027T91", 2.7 inches, 176 x 264, Mono;
        inferred: "Waveshare 2.7 V2", "Pimoroni Badger 2350";
        flex: "FB";
        with: with_stored_gray_at(celsius(90)), with_fast_and_partial_millis(1700, 500),
            with_gray_millis(5240);
        Full by "Waveshare";
        Fast by "Waveshare": Drive::stored_at(celsius(100));
        Partial by "Waveshare": Drive::stored();
        Gray by "Waveshare": Drive::from_setup(GDEY027T91_GRAY);
    }

    Gdem027q72 {
        "GDEM027Q72", 2.7 inches, 176 x 264, Mono;
        with: with_stored_gray_at(celsius(90));
        Full by "Good Display";
        Fast by "Good Display": Drive::stored_at(celsius(100));
        Partial by "Good Display": Drive::stored();
        Gray by "Good Display": Drive::stored_at(celsius(90));
    }

    Gdem027z71 {
        "GDEM027Z71", 2.7 inches, 176 x 264, TriColor;
        inferred: "Waveshare 2.7 (B) V2";
        with: with_refresh_millis(16_000), with_fast_and_partial_millis(16_000, 500);
        Full by "Waveshare": Drive::stored().in_display_mode_2();
        Fast by "Good Display": Drive::stored_at(celsius(100));
    }

    Gdem029t94 {
        "GDEM029T94", 2.9 inches, 128 x 296, Mono;
        sold_as: "Adafruit MagTag (ThinkInk 290 Grayscale4 FPC7519)", "Adafruit MagTag (FPC-7519)";
        flex: "FPC-7519 rev.b";
        with: with_refresh_millis(3200), with_fast_and_partial_millis(1500, 500),
            with_gray_millis(5240);
        Full by "GxEPD2";
        Partial by "GxEPD2": Drive::stored();
        Gray by "GxEPD2": Drive::from_setup(GDEM029T94_GRAY);
    }

    Waveshare2in9v2 {
        "WAVESHARE-2IN9V2", 2.9 inches, 128 x 296, Mono;
        sold_as: "Waveshare 2.9 V2";
        flex: "FPC-7519 rev.b";
        with: with_setup(WAVESHARE_2IN9V2), with_refresh_millis(2220),
            with_fast_and_partial_millis(1000, 440), with_gray_millis(2280);
        Full by "Waveshare": Drive::from_setup(WAVESHARE_2IN9V2_FULL);
        Fast by "Waveshare": Drive::from_setup(WAVESHARE_2IN9V2_FAST);
        Partial by "Waveshare": Drive::from_setup(WAVESHARE_2IN9V2_PARTIAL);
        Gray by "Waveshare": Drive::from_setup(WAVESHARE_2IN9V2_GRAY);
    }

    Gdey029z95 {
        "GDEY029Z95", 2.9 inches, 128 x 296, TriColor;
        inferred: "Waveshare 2.9 (B) V4";
        with: with_otp(OtpDefaults::INSET), with_black_refresh(), with_refresh_millis(16_000),
            with_fast_and_partial_millis(16_000, 1500);
        Full by "Waveshare";
        Fast by "Waveshare": Drive::stored_at(celsius(90));
        Black by "Waveshare": Drive::stored();
    }

    Adafruit290TricolorRh {
        "ADAFRUIT-290-TRICOLOR-RH", 2.9 inches, 128 x 296, TriColor;
        sold_as: "Adafruit ThinkInk 290 Tricolor RH";
        with: with_refresh_millis(16_000);
        Full by "Adafruit";
    }

    Gdey029z94 {
        "GDEY029Z94", 2.9 inches, 128 x 296, TriColor;
        inferred: "Adafruit ThinkInk 290 Tricolor Z94";
        with: with_otp(OtpDefaults::INSET), with_refresh_millis(16_000);
        Full by "Adafruit";
    }
}
