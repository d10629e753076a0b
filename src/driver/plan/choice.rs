//! Choosing between no refresh, a full one, and one of the windows that have changed.

use core::fmt;

use super::{Comparison, Ram, Shown};
use crate::controller::RefreshKind;

/// Why the driver made a full refresh in place of a smaller one: see
/// [`Epd::last_fallback`](crate::Epd::last_fallback).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Fallback {
    /// The driver did not know what the panel showed. That is so for a new driver that has not
    /// [resumed](crate::Epd::resume), and after an error, a full refresh with greys, a raw
    /// command, a change of mirroring, or [`Bands`](crate::frame::Bands) whose scene changed during the call.
    UnknownPicture,
    /// The [limit](crate::Epd::set_partial_limit) of partial refreshes in a row was reached.
    PartialLimit,
    /// The chip had lost the previous picture, as many do in deep sleep. Hand it over with
    /// [`Frame::since`](crate::Frame::since) or [`restore`](crate::Epd::restore).
    RamLost,
    /// A [`start`](crate::Epd::start) was not followed by [`finish`](crate::Epd::finish) with the same picture.
    Unfinished,
    /// The mode [`Black`](crate::mode::Black) cannot change red, and the picture's red had changed.
    RedChanged,
}

impl fmt::Display for Fallback {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::UnknownPicture => "the driver did not know what the panel showed",
            Self::PartialLimit => "the limit of partial refreshes was reached",
            Self::RamLost => "the chip had lost the previous picture",
            Self::Unfinished => "the previous refresh was started but not finished",
            Self::RedChanged => "the picture's red had changed",
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Choice {
    Nothing,
    Full(Fallback),
    /// Those of the comparison.
    Windows,
}

/// For a mode that sends only what has changed.
pub(crate) fn choose(
    kind: RefreshKind,
    shown: Option<&Shown>,
    is_at_partial_limit: bool,
    comparison: &Comparison,
) -> Choice {
    let Some(shown) = shown else { return Choice::Full(Fallback::UnknownPicture) };
    match (kind, shown.ram) {
        _ if comparison.is_unchanged => Choice::Nothing,
        _ if kind.is_differential() && is_at_partial_limit => Choice::Full(Fallback::PartialLimit),
        // These write both planes afresh if they have to, so they need nothing of the RAM.
        (RefreshKind::PartialGray, _) => Choice::Windows,
        (RefreshKind::Partial, _) if shown.has_grays => Choice::Windows,
        (RefreshKind::Black, _) if comparison.has_same_red => Choice::Windows,
        (RefreshKind::Black, _) => Choice::Full(Fallback::RedChanged),
        (_, Ram::PICTURE) => Choice::Windows,
        (_, Ram::OutOfSync(_)) => Choice::Full(Fallback::Unfinished),
        _ => Choice::Full(Fallback::RamLost),
    }
}
