//! The panels with a JD79651.

use crate::chip::Jd79651;
use crate::panels::declare::panels;
use crate::panels::{OtpDefaults, Setup};
use crate::setup;

const GDEW0097T50: Setup<Jd79651> = setup![Jd79651;
    0x00 => [0x1f], // panel setting
    0x50 => [0x97], // border and polarity
];

panels! {
    Jd79651:

    Gdew0097t50 {
        "GDEW0097T50", 0.97 inches, 88 x 184, Mono;
        with: with_setup(GDEW0097T50), with_otp(OtpDefaults::SIZE);
        Full by "Good Display";
    }
}
