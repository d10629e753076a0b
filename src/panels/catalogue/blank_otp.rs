//! Two panels again, for units whose OTP holds no waveform.

use super::{Depg0420Bnu276f14, Depg0420Rns19af0};
use crate::any_panel;
use crate::chip::{Ssd1619a, Uc8276};
use crate::color::{Mono, TriColor};
use crate::panels::listing::{Listed, Listing};
use crate::panels::{
    AnyPanel, Descriptor, Drive, HasFast, HasGray, HasPartial, HasWindowed, Panel,
};

/// They are not in the list, since each has the part number of a panel that is.
pub(in crate::panels) const ALL: [AnyPanel; 2] =
    [any_panel!(Depg0420Bnu276f14BlankOtp), any_panel!(Depg0420Rns19af0BlankOtp)];

/// The sales names and the evidence stay with the listed panel.
const fn listing_of<P: Listed>(type_name: &'static str) -> Listing {
    Listing { type_name, inches: P::LISTING.inches, ..Listing::NONE }
}

/// A [`Depg0420Bnu276f14`] whose OTP holds no waveform. Every full refresh plays the fast one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Depg0420Bnu276f14BlankOtp;

impl Listed for Depg0420Bnu276f14BlankOtp {
    const LISTING: Listing = listing_of::<Depg0420Bnu276f14>("Depg0420Bnu276f14BlankOtp");
}

impl Panel for Depg0420Bnu276f14BlankOtp {
    type Chip = Uc8276;
    type Color = Mono;
    const DESCRIPTOR: Descriptor<Uc8276> = Depg0420Bnu276f14::DESCRIPTOR
        .with_full_refresh(Depg0420Bnu276f14::FAST)
        .with_refresh_millis(1040);
}

impl HasFast for Depg0420Bnu276f14BlankOtp {
    const FAST: Drive<'static, Uc8276> = Depg0420Bnu276f14::FAST;
}

impl HasPartial for Depg0420Bnu276f14BlankOtp {
    const PARTIAL: Drive<'static, Uc8276> = Depg0420Bnu276f14::PARTIAL;
}

impl HasGray for Depg0420Bnu276f14BlankOtp {
    const GRAY: Drive<'static, Uc8276> = Depg0420Bnu276f14::GRAY;
}

/// A [`Depg0420Rns19af0`] whose OTP holds no waveform. Every refresh plays
/// [`REGISTER_FULL`](Depg0420Rns19af0::REGISTER_FULL).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Depg0420Rns19af0BlankOtp;

impl Listed for Depg0420Rns19af0BlankOtp {
    const LISTING: Listing = listing_of::<Depg0420Rns19af0>("Depg0420Rns19af0BlankOtp");
}

impl Panel for Depg0420Rns19af0BlankOtp {
    type Chip = Ssd1619a;
    type Color = TriColor;
    const DESCRIPTOR: Descriptor<Ssd1619a> = Depg0420Rns19af0::DESCRIPTOR
        .with_full_refresh(Drive::registers(Depg0420Rns19af0::REGISTER_FULL))
        .with_refresh_millis(27_000);
}

impl HasWindowed for Depg0420Rns19af0BlankOtp {}
