//! What the driver takes from a panel, and how a panel's type gives it while compiling.

use super::{HasGray, HasPartial, Panel};
use crate::chip::{Chip, Uc8159};
use crate::color::{
    AcepColor, Color, Gray2, Layout, Mono, PixelCode, QuadColor, SpectraColor, TriColor, TriYellow,
};
use crate::controller::{CompiledMode, PackedScripts, PanelData, RefreshKind, RuntimePanel};
use crate::frame::geometry::PanelSize;
use crate::frame::{self, Glass};

/// What a driver or a simulator is made for: any [`Panel`], or [`AnyPanel`](crate::AnyPanel).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a panel",
    note = "use a type from `epaper::panels`, or implement `epaper::Panel`"
)]
pub trait Drivable: Glass<Native: ShownOn<Self>> + sealed::Chosen {
    /// The chip whose wiring the panel's reads need. For a [`Panel`] that is its own.
    type ReadAs: Chip;
}

/// The colours of the pictures that panel `P` shows. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "the panel `{P}` cannot show a picture of `{Self}`",
    note = "`Frame::<{P}>` has the panel's own colours; a `GrayFrame` needs a panel with `HasGray`"
)]
pub trait ShownOn<P>: Color + sealed::FullRefresh<P> {}

#[diagnostic::do_not_recommend]
impl<P, C: Color + sealed::FullRefresh<P>> ShownOn<P> for C {}

/// Each mode here is `None` for a panel that is chosen while running.
pub(crate) mod sealed {
    use crate::controller::{CompiledMode, PanelData, RuntimePanel};

    pub trait Chosen: Sized + 'static {
        const FIXED_DATA: Option<&'static PanelData>;

        /// What a new driver starts with.
        fn runtime(&self) -> Option<&'static RuntimePanel>;

        /// What a driver with tuning needs, if it has none yet.
        fn tuned_runtime() -> Option<&'static RuntimePanel>;
    }

    #[diagnostic::on_unimplemented(
        message = "the panel `{P}` cannot show a picture of `{Self}`",
        note = "`Frame::<{P}>` has the panel's own colours; a `GrayFrame` needs a panel with `HasGray`"
    )]
    pub trait FullRefresh<P> {
        const FULL: Option<&'static CompiledMode<'static>>;
    }

    #[diagnostic::on_unimplemented(
        message = "`{Self}` has no flicker-free partial refresh",
        note = "use `show`; on three-colour panels, `show_with(Windowed, ..)` sends only what changed, and a few have `Black`"
    )]
    pub trait Updates: super::Drivable {
        const UPDATE: Option<&'static CompiledMode<'static>>;
    }
}

/// The data of a panel, from its type or else from its value.
pub(crate) fn data_of<P: Drivable>(runtime: Option<&'static RuntimePanel>) -> &'static PanelData {
    match (P::FIXED_DATA, runtime) {
        (Some(panel), _) | (None, Some(RuntimePanel { data: panel, .. })) => panel,
        (None, None) => &PanelData::NONE,
    }
}

/// A panel's own mode, with its scripts made while compiling.
macro_rules! compiled {
    ($panel:ident, $drive:expr, $kind:ident, $color:ty $(, base: $base:expr)?) => {
        Some(const { &CompiledMode {
            $(base: $base,)?
            scripts: const {
                &$crate::checked!(PackedScripts::new($panel::DATA, &compiled!(@bare $panel, $drive, $kind, $color)))
            }
            .bytes(),
            ..compiled!(@bare $panel, $drive, $kind, $color)
        } })
    };
    (@bare $panel:ident, $drive:expr, $kind:ident, $color:ty) => {
        $crate::checked!(CompiledMode::new($panel::DATA, $drive, RefreshKind::$kind, <$color>::KIND))
    };
}
pub(crate) use compiled;

macro_rules! native_colors {
    ($($color:ty),*) => {$(
        impl<P: Panel<Color = $color>> sealed::FullRefresh<P> for $color {
            const FULL: Option<&'static CompiledMode<'static>> = compiled!(P, P::DATA.full, Full, Self);
        }
    )*};
}

native_colors!(Mono, TriColor, TriYellow, QuadColor, AcepColor, SpectraColor);

impl<P: HasGray> sealed::FullRefresh<P> for Gray2 {
    const FULL: Option<&'static CompiledMode<'static>> =
        compiled!(P, P::GRAY.untyped(), Full, Self);
}

impl<P: Panel<Chip = Uc8159>> sealed::FullRefresh<P> for PixelCode {
    const FULL: Option<&'static CompiledMode<'static>> = compiled!(P, P::DATA.full, Full, Self);
}

impl<P: HasPartial> sealed::Updates for P {
    const UPDATE: Option<&'static CompiledMode<'static>> =
        compiled!(P, P::PARTIAL.untyped(), Partial, Mono);
}

/// A panel's descriptor, once the compiler has checked it against the chip.
pub(crate) trait Checked: Panel {
    const DATA: &'static PanelData =
        &crate::checked!(Self::DESCRIPTOR.data.of_glass::<Self::Color>());
    const RUNTIME: &'static RuntimePanel = &RuntimePanel::new(*Self::DATA, &[]);
}

impl<P: Panel> Checked for P {}

impl<P: Panel> frame::Sealed for P {
    const FIXED: Option<PanelSize> = Some(P::DATA.panel_size());
}

#[diagnostic::do_not_recommend]
impl<P: Panel> Glass for P {
    const WIDTH: u16 = P::DATA.width;
    const HEIGHT: u16 = P::DATA.height;
    type Native = P::Color;
}

impl<P: Panel> sealed::Chosen for P {
    const FIXED_DATA: Option<&'static PanelData> = Some(P::DATA);

    fn runtime(&self) -> Option<&'static RuntimePanel> {
        None
    }

    fn tuned_runtime() -> Option<&'static RuntimePanel> {
        Some(P::RUNTIME)
    }
}

#[diagnostic::do_not_recommend]
impl<P: Panel> Drivable for P {
    type ReadAs = P::Chip;
}
