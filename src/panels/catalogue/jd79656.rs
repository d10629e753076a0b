//! The panels with a JD79656.

use crate::chip::Jd79656;
use crate::panels::declare::panels;
use crate::panels::{OtpDefaults, Setup};
use crate::setup;

const LCMEN2R13EFC1: Setup<Jd79656> = setup![Jd79656;
    0x00 => [0xdf], // panel setting
    0x50 => [0xb7], // border and polarity
];

panels! {
    Jd79656:

    Lcmen2r13efc1 {
        "LCMEN2R13EFC1", 2.13 inches, 122 x 250, Mono;
        sold_as: "Heltec Wireless Paper V1.1", "Heltec Vision Master E213 (first version)";
        with: with_setup(LCMEN2R13EFC1), with_otp(OtpDefaults::SIZE);
        Full by "Heltec module library";
    }
}
