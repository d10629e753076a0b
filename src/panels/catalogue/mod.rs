//! Every panel that the crate knows, in a file for each chip, with the waveforms that they use.

pub(super) mod blank_otp;
mod f51;
mod tables;
mod waveforms;

pub use blank_otp::{Depg0420Bnu276f14BlankOtp, Depg0420Rns19af0BlankOtp};

use super::AnyPanel;

// A file for each chip.
mod ed2208;
mod ek79652;
mod el133uf1;
mod hx8717;
mod il3829;
mod il3895;
mod ist7163;
mod jd79651;
mod jd79653;
mod jd79656;
mod jd79660;
mod jd79661;
mod jd79665;
mod jd79667;
mod jd79668;
mod jd7966x;
mod jd79676;
mod jd79686;
mod spd1656;
mod ssd1608;
mod ssd1619a;
mod ssd1675a;
mod ssd1675b;
mod ssd1677;
mod ssd1680;
mod ssd1681;
mod ssd1682;
mod ssd1683;
mod ssd1685;
mod ssd2677;
mod uc8151;
mod uc8151d;
mod uc8159;
mod uc8171;
mod uc8175;
mod uc8176;
mod uc8179;
mod uc8253;
mod uc8276;
mod unknown62;
mod unknown66;
mod unknownaa;
mod unknownff;

macro_rules! lists {
    ($($chip:ident)*) => {
        $(pub use $chip::*;)*

        pub(super) const LISTS: &[&[AnyPanel]] = &[$($chip::ALL),*];
    };
}

lists! {
    ed2208 ek79652 el133uf1 hx8717 il3829 il3895 ist7163 jd79651 jd79653 jd79656 jd79660 jd79661
    jd79665 jd79667 jd79668 jd7966x jd79676 jd79686 spd1656 ssd1608 ssd1619a ssd1675a ssd1675b ssd1677
    ssd1680 ssd1681 ssd1682 ssd1683 ssd1685 ssd2677 uc8151 uc8151d uc8159 uc8171 uc8175 uc8176 uc8179
    uc8253 uc8276 unknown62 unknown66 unknownaa unknownff
}
