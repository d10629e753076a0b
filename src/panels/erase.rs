//! Turning a panel's type into an [`AnyPanel`]. What is public here is only for [`any_panel!`](crate::any_panel).

use core::marker::PhantomData;

use super::listing::{Listed, Listing};
use super::{
    AnyPanel, Checked, HasBlack, HasFast, HasGray, HasPartial, HasPartialGray, HasWindowed, Panel,
};
use crate::checked;
use crate::chip::Uc8159;
use crate::color::{ColorKind, Layout};
use crate::controller::{CompiledMode, RefreshKind, RuntimePanel};

/// Makes the [`AnyPanel`] of a panel's type, with every mode that the type has.
///
/// Firmware that chooses among a few panels this way holds only those, whereas
/// [`AnyPanel::find`] links them all. It works for a [panel of your own](crate::manual::adding_a_panel) too.
///
/// ```
/// use epaper::{AnyPanel, any_panel, panels::{Depg0213Bn, Gdey0213b74}};
///
/// const FITTED: [AnyPanel; 2] = [any_panel!(Depg0213Bn), any_panel!(Gdey0213b74)];
/// # let board_revision = 1;
/// assert_eq!(FITTED[board_revision].name(), "GDEY0213B74");
/// ```
#[macro_export]
macro_rules! any_panel {
    ($panel:ty) => {
        const {
            #[allow(unused_imports)]
            use $crate::panels::erase::Lacking as _;
            type Modes = $crate::panels::erase::Modes<$panel>;
            Modes::panel(
                const {
                    &Modes::runtime(&[
                        Modes::FULL,
                        Modes::FAST,
                        Modes::PARTIAL,
                        Modes::GRAY,
                        Modes::WINDOWED,
                        Modes::BLACK,
                        Modes::CODES,
                        Modes::PARTIAL_GRAY,
                    ])
                },
                Modes::LISTING,
            )
        }
    };
}

type MaybeMode = Option<&'static CompiledMode<'static>>;

/// Has a constant for each mode of `P`. For one that it lacks, the compiler falls back to [`Lacking`].
#[derive(Debug)]
pub struct Modes<P>(PhantomData<P>);

pub trait Lacking {
    const FAST: MaybeMode = None;
    const PARTIAL: MaybeMode = None;
    const GRAY: MaybeMode = None;
    const WINDOWED: MaybeMode = None;
    const BLACK: MaybeMode = None;
    const CODES: MaybeMode = None;
    const PARTIAL_GRAY: MaybeMode = None;
    const LISTING: &'static Listing = &Listing::NONE;
}

impl<P> Lacking for Modes<P> {}

macro_rules! modes {
    ($($mode:ident for [$($bound:tt)*]: $drive:expr, $kind:ident, $colors:expr;)*) => {$(
        impl<P: $($bound)*> Modes<P> {
            pub const $mode: MaybeMode = Some(&checked!(CompiledMode::new(P::DATA, $drive, RefreshKind::$kind, $colors)));
        }
    )*};
}

modes! {
    FULL for [Panel]: P::DATA.full, Full, P::Color::KIND;
    FAST for [HasFast]: P::FAST.untyped(), Fast, P::Color::KIND;
    PARTIAL for [HasPartial]: P::PARTIAL.untyped(), Partial, ColorKind::Mono;
    GRAY for [HasGray]: P::GRAY.untyped(), Full, ColorKind::Gray;
    WINDOWED for [HasWindowed]: P::DATA.full, Windowed, ColorKind::TriColor;
    BLACK for [HasBlack]: P::BLACK.untyped(), Black, P::Color::KIND;
    CODES for [Panel<Chip = Uc8159>]: P::DATA.full, Full, ColorKind::Code;
}

impl<P: HasPartialGray> Modes<P> {
    pub const PARTIAL_GRAY: MaybeMode = Some(
        &checked!(CompiledMode::new(
            P::DATA,
            P::PARTIAL_GRAY.untyped(),
            RefreshKind::PartialGray,
            ColorKind::Gray
        ))
        .with_base(Self::PARTIAL),
    );
}

impl<P: Listed> Modes<P> {
    pub const LISTING: &'static Listing = &P::LISTING;
}

impl<P: Panel> Modes<P> {
    pub const fn runtime(modes: &'static [MaybeMode]) -> RuntimePanel {
        RuntimePanel::new(*P::DATA, modes)
    }

    pub const fn panel(runtime: &'static RuntimePanel, listing: &'static Listing) -> AnyPanel {
        AnyPanel { runtime, listing }
    }
}
