//! The panels with an SSD1619A.

use super::declare::panels;
use super::waveforms;
use crate::checked;
use crate::chip::Ssd1619a;
use crate::command::{FrameRate, Supply, Vcom, Voltages};
use crate::waveform::Waveform;

const DKE_SUPPLY: Supply<Ssd1619a> = Supply::new()
    .with_vcom(checked!(Vcom::from_millivolts(-1875)))
    .with_voltages(checked!(Voltages::from_millivolts(20_000, 15_000, -15_000, 5400)))
    .with_frame_rate(checked!(FrameRate::from_hertz(50)));

impl Depg0420Rns19af0 {
    /// A full refresh that needs no OTP: the tables, voltages and frame rate of Pimoroni's red Inky
    /// wHAT. [`Depg0420Rns19af0BlankOtp`](super::Depg0420Rns19af0BlankOtp) uses it for every call.
    pub const REGISTER_FULL: Waveform<'static, Ssd1619a> = waveforms::SSD1619A_THREE_COLOR;
}

panels! {
    Ssd1619a:

    /// By DKE. A [`Custom`](crate::mode::Custom) waveform runs with the sheet's voltages and 50 Hz
    /// unless it brings its own. The sheet allows 40 °C only as its "max" range.
    Depg0420Rns19af0 {
        "DEPG0420RNS19AF0", 4.2 inches, 400 x 300, TriColor;
        sold_as: "Adafruit ThinkInk 420 Tricolor RW";
        with: with_register_supply(DKE_SUPPLY), with_refresh_millis(14_000),
            with_operating_celsius(0, 25);
        Full by "sheet, Adafruit";
        Windowed by "sheet";
    }
}
