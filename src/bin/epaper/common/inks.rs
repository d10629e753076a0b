//! From a panel's kind of glass to its colour type.

/// Calls a function that is generic over the colour with the panel's own, and with the panel first.
macro_rules! in_own_colors {
    ($function:ident($panel:expr $(, $argument:expr)*)) => {
        match $panel.inks() {
            epaper::Inks::BlackWhiteRed => $function::<epaper::TriColor>($panel $(, $argument)*),
            epaper::Inks::BlackWhiteYellow => $function::<epaper::TriYellow>($panel $(, $argument)*),
            epaper::Inks::FourColor => $function::<epaper::QuadColor>($panel $(, $argument)*),
            epaper::Inks::Acep => $function::<epaper::AcepColor>($panel $(, $argument)*),
            epaper::Inks::Spectra => $function::<epaper::SpectraColor>($panel $(, $argument)*),
            _ => $function::<epaper::Mono>($panel $(, $argument)*),
        }
    };
}
pub(crate) use in_own_colors;

/// The same with the colour that a mode takes, which comes second.
macro_rules! in_colors_of_mode {
    ($function:ident($panel:expr, $mode:expr $(, $argument:expr)*)) => {
        match $mode {
            epaper::mode::AnyMode::Gray | epaper::mode::AnyMode::PartialGray => $function::<epaper::Gray2>($panel, $mode $(, $argument)*),
            _ => $crate::common::inks::in_own_colors!($function($panel, $mode $(, $argument)*)),
        }
    };
}
pub(crate) use in_colors_of_mode;
