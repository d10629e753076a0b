//! The form in which this crate's panels are declared.

use crate::command::Temperature;

/// Declares the panels of one chip: each one's type, modes and listing, and the list `ALL` of them.
///
/// `with` holds calls to the methods of `Descriptor`. Each mode names what stands behind it.
macro_rules! panels {
    ($chip:ident: $(
        $(#[$attribute:meta])*
        $panel:ident {
            $part:literal, $inches:literal inches, $width:literal x $height:literal, $color:ident;
            $(sold_as: $($sold_as:literal),+;)?
            $(inferred: $($inferred:literal),+;)?
            $(flex: $($flex:literal),+;)?
            $(with: $($method:ident($($argument:expr),* $(,)?)),+;)?
            Full by $full_source:literal $(: $full:expr)?;
            $($mode:ident by $source:literal $(: $drive:expr)?;)*
        }
    )*) => {
        $(
            #[doc = concat!(
                $part, ": ", stringify!($inches), "\", ", $width, "x", $height, ", [`", stringify!($color),
                "`](crate::", stringify!($color), "), [`", stringify!($chip), "`]."
            )]
            ///
            $(#[$attribute])*
            ///
            #[doc = concat!(
                "In [deep sleep](crate::manual::sleep) its controller **",
                $crate::panels::declare::keeps_or_forgets!($chip; $($($method)+)?),
                "** the picture in its RAM. The picture stays visible either way."
            )]
            ///
            $($(#[doc = concat!("- Sold as ", $sold_as)] #[doc(alias = $sold_as)])+)?
            $($(#[doc = concat!("- Sold as ", $inferred, " (inferred)")] #[doc(alias = $inferred)])+)?
            $($(#[doc = concat!("- Flex marking `", $flex, "`")] #[doc(alias = $flex)])+)?
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
            #[cfg_attr(feature = "defmt", derive(defmt::Format))]
            pub struct $panel;

            impl $crate::Panel for $panel {
                type Chip = $chip;
                type Color = $crate::$color;
                const DESCRIPTOR: $crate::panels::Descriptor<$chip> = $crate::panels::Descriptor::new($part, $width, $height)
                    $($(.$method($($argument),*))+)?
                    $(.with_full_refresh($full))?
                    .with_mode_setups(const { &[$($(<$crate::panels::Drive<$chip>>::untyped(&$drive).setup,)?)*] });
            }

            const _: () = assert!(
                <$panel as $crate::Panel>::DESCRIPTOR.keeps_ram_in_sleep()
                    == matches!($crate::panels::declare::keeps_or_forgets!($chip; $($($method)+)?).as_bytes(), b"keeps"),
                "this panel's docs would be wrong: correct `keeps_or_forgets!`"
            );

            $($crate::panels::declare::mode!($panel, $chip, $mode $(, $drive)?);)*

            impl $crate::panels::listing::Listed for $panel {
                const LISTING: $crate::panels::listing::Listing = $crate::panels::listing::Listing {
                    type_name: stringify!($panel),
                    inches: stringify!($inches),
                    sold_as: &[$($($sold_as),+)?],
                    inferred: &[$($($inferred),+)?],
                    flex: &[$($($flex),+)?],
                    evidence: &[
                        ($crate::panels::any::AnyMode::Full, $full_source),
                        $(($crate::panels::any::AnyMode::$mode, $source)),*
                    ],
                };
            }
        )*

        pub(super) const ALL: &[$crate::AnyPanel] = &[$($crate::any_panel!($panel)),*];
    };
}
pub(super) use panels;

/// `Descriptor::keeps_ram_in_sleep` as a word, from a chip and the methods in a panel's `with`.
///
/// A doc attribute cannot evaluate a constant, so this repeats the fact and `panels!` checks it.
macro_rules! keeps_or_forgets {
    ($chip:ident; with_ram_lost_in_sleep $($rest:ident)*) => { "forgets" };
    ($chip:ident; $other:ident $($rest:ident)*) => {
        $crate::panels::declare::keeps_or_forgets!($chip; $($rest)*)
    };
    (Il3895;) => { "keeps" };
    (Ssd1619a;) => { "keeps" };
    (Ssd1675a;) => { "keeps" };
    (Ssd1675b;) => { "keeps" };
    (Ssd1680;) => { "keeps" };
    (Ssd1681;) => { "keeps" };
    (Ssd1683;) => { "keeps" };
    (Ssd1685;) => { "keeps" };
    ($chip:ident;) => { "forgets" };
}
pub(super) use keeps_or_forgets;

macro_rules! mode {
    ($panel:ident, $chip:ident, Fast, $drive:expr) => {
        $crate::panels::declare::mode!(@ $panel, $chip, HasFast, FAST, $drive);
    };
    ($panel:ident, $chip:ident, Partial, $drive:expr) => {
        $crate::panels::declare::mode!(@ $panel, $chip, HasPartial, PARTIAL, $drive);
    };
    ($panel:ident, $chip:ident, Gray, $drive:expr) => {
        $crate::panels::declare::mode!(@ $panel, $chip, HasGray, GRAY, $drive);
    };
    ($panel:ident, $chip:ident, PartialGray, $drive:expr) => {
        $crate::panels::declare::mode!(@ $panel, $chip, HasPartialGray, PARTIAL_GRAY, $drive);
    };
    ($panel:ident, $chip:ident, Black, $drive:expr) => {
        $crate::panels::declare::mode!(@ $panel, $chip, HasBlack, BLACK, $drive);
    };
    ($panel:ident, $chip:ident, Windowed) => {
        impl $crate::panels::HasWindowed for $panel {}
    };
    (@ $panel:ident, $chip:ident, $trait:ident, $constant:ident, $drive:expr) => {
        impl $crate::panels::$trait for $panel {
            const $constant: $crate::panels::Drive<'static, $chip> = $drive;
        }
    };
}
pub(super) use mode;

pub(super) const fn celsius(degrees: i8) -> Temperature {
    Temperature::from_celsius(degrees)
}
