//! The controller chips, as types. A panel names its chip, and commands and values are checked
//! against it.

use core::fmt::Debug;

pub(crate) use sealed::Model;

pub(crate) mod sealed {
    /// A chip as a value, for code that differs by data.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Model {
        Uc8276,
        Uc8253,
        Uc8159,
        Ssd1619a,
        Ssd1677,
        Ssd1680,
    }

    pub trait Chip {
        const MODEL: Model;
    }
}

impl Model {
    pub(crate) const fn is_solomon(self) -> bool {
        matches!(self, Self::Ssd1619a | Self::Ssd1677 | Self::Ssd1680)
    }

    /// The most source and gate lines that the chip drives.
    pub(crate) const fn max_size(self) -> (u16, u16) {
        match self {
            Self::Uc8276 | Self::Ssd1619a => (400, 300),
            Self::Uc8253 => (240, 480),
            Self::Uc8159 => (640, 480),
            Self::Ssd1677 => (960, 680),
            Self::Ssd1680 => (160, 296),
        }
    }
}

/// A controller chip. Only this crate implements it.
pub trait Chip: sealed::Chip + Copy + Debug + Eq + Send + Sync + 'static {
    /// The maker's name for it, such as `"SSD1677"`.
    const NAME: &'static str;
    /// [`UltraChip`] or [`Solomon`].
    type Family;
}

/// The family of UC chips. BUSY is low while they work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UltraChip {}

/// The family of SSD chips. BUSY is high while they work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Solomon {}

macro_rules! chips {
    ($($(#[$doc:meta])* $chip:ident: $name:literal, $family:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $chip {}

        impl sealed::Chip for $chip {
            const MODEL: Model = Model::$chip;
        }

        impl Chip for $chip {
            const NAME: &'static str = $name;
            type Family = $family;
        }
    )*};
}

chips! {
    /// UltraChip UC8276: up to 400x300, two planes.
    Uc8276: "UC8276", UltraChip;
    /// UltraChip UC8253, also sold as HT0001: up to 240x480, two planes.
    Uc8253: "UC8253", UltraChip;
    /// UltraChip UC8159, also sold as IL0371: up to 640x480, 3-bit pixels, waveform in flash.
    Uc8159: "UC8159", UltraChip;
    /// Solomon SSD1619A: up to 400x300.
    Ssd1619a: "SSD1619A", Solomon;
    /// Solomon SSD1677: up to 960x680. Its deep sleep loses RAM.
    Ssd1677: "SSD1677", Solomon;
    /// Solomon SSD1680: up to 160x296, on source lines 8 to 167.
    Ssd1680: "SSD1680", Solomon;
}

/// The UltraChips with two 1-bit planes and 7-byte waveform groups: UC8276 and UC8253.
#[diagnostic::on_unimplemented(message = "only the UC8276 and UC8253 have this, not the `{Self}`")]
pub trait Uc82xx: Chip<Family = UltraChip> {}
impl Uc82xx for Uc8276 {}
impl Uc82xx for Uc8253 {}

/// The chips with a frame-rate register. The SSD1677 and SSD1680 keep the rate in the waveform.
#[diagnostic::on_unimplemented(
    message = "the `{Self}` has no frame-rate register",
    note = "its frame rate is part of the waveform"
)]
pub trait HasFrameRate: Chip {}
impl HasFrameRate for Uc8276 {}
impl HasFrameRate for Uc8253 {}
impl HasFrameRate for Uc8159 {}
impl HasFrameRate for Ssd1619a {}

/// The chips that compute a CRC of their OTP.
#[diagnostic::on_unimplemented(message = "the `{Self}` cannot compute a CRC of its OTP")]
pub trait HasOtpCrc: Chip {}
impl HasOtpCrc for Uc8253 {}
impl HasOtpCrc for Ssd1619a {}
impl HasOtpCrc for Ssd1677 {}
impl HasOtpCrc for Ssd1680 {}
