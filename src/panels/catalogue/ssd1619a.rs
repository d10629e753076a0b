//! The panels with an SSD1619A.

use super::tables::{sized, ssd1675a};
use super::waveforms;
use crate::chip::Ssd1619a;
use crate::command::solomon::vcom;
use crate::command::{FrameRate, Supply, Vcom, Voltages};
use crate::panels::declare::panels;
use crate::panels::{Drive, Feed, Setup};
use crate::waveform::Waveform;
use crate::{checked, setup};

const DKE_SUPPLY: Supply<Ssd1619a> = Supply::new()
    .with_vcom(checked!(Vcom::from_millivolts(-1875)))
    .with_voltages(checked!(Voltages::from_millivolts(20_000, 15_000, -15_000, 5400)))
    .with_frame_rate(checked!(FrameRate::from_hertz(50)));

impl Depg0420Rns19af0 {
    /// A full refresh that needs no OTP: the tables, voltages and frame rate of Pimoroni's red Inky
    /// wHAT. [`Depg0420Rns19af0BlankOtp`](super::Depg0420Rns19af0BlankOtp) uses it for every call.
    pub const REGISTER_FULL: Waveform<'static, Ssd1619a> = waveforms::SSD1619A_THREE_COLOR;
}

const WHAT_BLACK: Setup<Ssd1619a> = setup![Ssd1619a;
    0x03 => [0x17], // gates at 20 V
    0x04 => [0x41, 0xac, 0x32], // sources at 15 V and -15 V, second level 5.4 V
    0x3a => [0x07], // dummy lines
    0x3b => [0x04], // line width
    vcom(checked!(Vcom::from_millivolts(-1500))),
];

const WHAT_BLACK_FULL: Setup<Ssd1619a> = setup![Ssd1619a;
    0x3c => [0x31], // border by table 1
    0x32 => sized::<70>(ssd1675a::PHAT_BLACK_FULL),
];

const WHAT_RED: Setup<Ssd1619a> = setup![Ssd1619a;
    0x03 => [0x17], // gates at 20 V
    0x3a => [0x07], // dummy lines
    0x3b => [0x04], // line width
    vcom(checked!(Vcom::from_millivolts(-1500))),
    0x04 => [0x30, 0xac, 0x22], // sources at 11.6 V and -11 V, second level 5.4 V
];

const WHAT_RED_FULL: Setup<Ssd1619a> = setup![Ssd1619a;
    0x3c => [0x31], // border by table 1
    0x32 => sized::<70>(ssd1675a::PHAT_RED_FULL),
];

const WHAT_YELLOW: Setup<Ssd1619a> = setup![Ssd1619a;
    0x03 => [0x17], // gates at 20 V
    0x3a => [0x07], // dummy lines
    0x3b => [0x04], // line width
    vcom(checked!(Vcom::from_millivolts(-1500))),
    0x04 => [0x07, 0xac, 0x32], // source voltages
];

const WHAT_YELLOW_FULL: Setup<Ssd1619a> = setup![Ssd1619a;
    0x3c => [0x31], // border by table 1
    0x32 => sized::<70>(ssd1675a::PHAT_YELLOW_FULL),
];

const WHAT_RED_HT_FULL: Setup<Ssd1619a> = setup![Ssd1619a;
    0x3c => [0x31], // border by table 1
    0x32 => sized::<70>(ssd1675a::PHAT_RED_HT_FULL),
];

panels! {
    Ssd1619a:

    /// By DKE. A [`Custom`](crate::mode::Custom) waveform runs with the sheet's voltages and 50 Hz
    /// unless it brings its own. The sheet allows 40 °C only as its "max" range, and says that deep
    /// sleep loses the RAM, which other panels with this chip keep.
    Depg0420Rns19af0 {
        "DEPG0420RNS19AF0", 4.2 inches, 400 x 300, TriColor;
        sold_as: "Adafruit ThinkInk 420 Tricolor RW";
        with: with_register_supply(DKE_SUPPLY), with_refresh_millis(14_000),
            with_operating_celsius(0, 25), with_ram_lost_in_sleep();
        Full by "sheet, Adafruit";
        Windowed by "sheet";
    }

    PimoroniWhatBlack {
        "PIMORONI-WHAT-BLACK", 4.2 inches, 400 x 300, Mono;
        sold_as: "Inky wHAT black";
        with: with_setup(WHAT_BLACK), with_partial_limit(0), with_refresh_millis(6030);
        Full by "Pimoroni": Drive::from_setup(WHAT_BLACK_FULL)
            .with_planes(Feed::Black, Feed::Picture);
    }

    PimoroniWhatRed {
        "PIMORONI-WHAT-RED", 4.2 inches, 400 x 300, TriColor;
        sold_as: "Inky wHAT red";
        with: with_setup(WHAT_RED), with_refresh_millis(27_090);
        Full by "Pimoroni": Drive::from_setup(WHAT_RED_FULL);
    }

    PimoroniWhatYellow {
        "PIMORONI-WHAT-YELLOW", 4.2 inches, 400 x 300, TriYellow;
        sold_as: "Inky wHAT yellow";
        with: with_setup(WHAT_YELLOW), with_refresh_millis(27_930);
        Full by "Pimoroni": Drive::from_setup(WHAT_YELLOW_FULL);
    }

    Adafruit420MonoBn {
        "ADAFRUIT-420-MONO-BN", 4.2 inches, 400 x 300, Mono;
        sold_as: "Adafruit ThinkInk 420 Mono BN";
        Full by "Adafruit";
    }

    /// The red wHAT whose EEPROM says variant 6, for which Pimoroni has another waveform.
    PimoroniWhatRedHt {
        "PIMORONI-WHAT-RED-HT", 4.2 inches, 400 x 300, TriColor;
        sold_as: "Inky wHAT red, EEPROM variant 6";
        with: with_setup(WHAT_RED), with_refresh_millis(27_090);
        Full by "Pimoroni": Drive::from_setup(WHAT_RED_HT_FULL);
    }
}
