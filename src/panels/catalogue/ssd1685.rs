//! The panels with an SSD1685.

use crate::chip::Ssd1685;
use crate::panels::declare::{celsius, panels};
use crate::panels::{Drive, OtpDefaults};

panels! {
    Ssd1685:

    Gdey029t71h {
        "GDEY029T71H", 2.9 inches, 168 x 384, Mono;
        flex: "FPC-H004 22.03.24";
        with: with_first_source(8), with_otp(OtpDefaults::INSET), with_stored_gray_at(celsius(90)),
            with_fast_and_partial_millis(2000, 400);
        Full by "Good Display";
        Fast by "GxEPD2": Drive::stored_at(celsius(110));
        Partial by "GxEPD2": Drive::stored();
        Gray by "Good Display": Drive::stored_at(celsius(90));
    }

    /// Its first column is not established. This follows Good Display's sample; drivers that were
    /// tried on glass send `21 00 40` and start at RAM byte 0.
    Gdey0266t90h {
        "GDEY0266T90H", 2.66 inches, 184 x 360, Mono;
        with: with_first_source(8), with_otp(OtpDefaults::INSET), with_stored_gray_at(celsius(90));
        Full by "Good Display";
        Fast by "Good Display": Drive::stored_at(celsius(110));
        Partial by "Good Display": Drive::stored();
        Gray by "Good Display": Drive::stored_at(celsius(90));
    }
}
