//! The controller chips, as types. A panel names its chip, and commands and values are checked
//! against it.

pub(crate) mod data;
mod multi_color;
pub(crate) mod scale;
mod solomon;
mod ultrachip;

use core::fmt::Debug;

pub(crate) use data::ChipData;
pub use multi_color::*;
pub use solomon::*;
pub use ultrachip::*;

pub(crate) mod sealed {
    pub trait Chip {
        const DATA: &'static super::ChipData;
    }
}

/// A controller chip. Only this crate implements it.
pub trait Chip: sealed::Chip + Copy + Debug + Eq + Send + Sync + 'static {
    /// The maker's name for it, such as `"SSD1677"`.
    const NAME: &'static str;
    /// [`UltraChip`], [`Solomon`] or [`MultiColor`].
    type Family;
}

/// The family of UC chips and their clones. BUSY is low while they work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UltraChip {}

/// The family of SSD chips and their clones. BUSY is high while they work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Solomon {}

/// The chips of glass with four inks or more. Their opcodes resemble an UltraChip's, but few have a
/// known meaning, so they have no typed commands, tuning or reads. BUSY is low while they work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MultiColor {}

/// The UltraChips with two 1-bit planes: all but the UC8159.
#[diagnostic::on_unimplemented(
    message = "only an UltraChip with two planes has this, not the `{Self}`"
)]
pub trait HasTwoPlanes: Chip<Family = UltraChip> {}

/// The UltraChips that power on, refresh and power off on one command.
#[diagnostic::on_unimplemented(message = "the `{Self}` has no automatic sequence")]
pub trait HasAutoSequence: HasTwoPlanes {}

/// The UC8276 and UC8253.
#[diagnostic::on_unimplemented(message = "only the UC8276 and UC8253 have this, not the `{Self}`")]
pub trait Uc82xx: Chip<Family = UltraChip> + HasAutoSequence {}

/// The chips with a frame-rate register. The newer Solomon chips keep the rate in the waveform.
#[diagnostic::on_unimplemented(
    message = "the `{Self}` has no frame-rate register",
    note = "its frame rate is part of the waveform"
)]
pub trait HasFrameRate: Chip {}

/// The chips that compute a CRC of their OTP.
#[diagnostic::on_unimplemented(message = "the `{Self}` cannot compute a CRC of its OTP")]
pub trait HasOtpCrc: Chip {}

/// Declares chip types, each with its marker traits and its data.
macro_rules! chips {
    ($family:ident: $($(#[$doc:meta])* $chip:ident $(: $($marker:ident),+)? = $data:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $chip {}

        impl $crate::chip::sealed::Chip for $chip {
            const DATA: &'static ChipData = &$data;
        }

        impl $crate::chip::Chip for $chip {
            const NAME: &'static str = <Self as $crate::chip::sealed::Chip>::DATA.name;
            type Family = $crate::chip::$family;
        }

        $($(impl $crate::chip::$marker for $chip {})+)?
    )*};
}
use chips;
