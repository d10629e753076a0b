//! What the glass shows and what the chip's RAM holds, as far as the driver knows.
//!
//! A partial refresh drives the pixels that differ between two planes of RAM, the old picture and
//! the new. So it is right only if the old plane holds what the glass shows. The driver has no room
//! for a copy of that picture, and knows it by a hash.

use crate::frame::changes::fingerprint::{Fingerprint, RedHash};
use crate::frame::geometry::Window;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Screen {
    /// As an earlier driver left it, so a resume state may still say what it shows.
    Inherited(InheritedRam),
    Unknown,
    Shows(Shown),
}

/// What has become of the RAM that an earlier driver left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum InheritedRam {
    Untouched,
    /// Untouched, and the user says that no deep sleep has cleared it.
    Kept,
    Lost,
}

/// A picture that the glass shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shown {
    pub hash: PictureHash,
    pub red: Red,
    /// The setting under which it was shown.
    pub is_mirrored: bool,
    /// Whether it is one of [`PartialGray`](crate::mode::PartialGray). Its hash then covers two planes.
    pub has_grays: bool,
    pub ram: Ram,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PictureHash {
    /// Only a window of the picture was drawn.
    None,
    /// The same, but that window is hashed, so that `finish` can recognize it.
    OfWindow(Fingerprint),
    Whole(Fingerprint),
    /// From version 1 of the resume state, which hashed in another way.
    WholeByVersion1(Fingerprint),
}

/// The red of a picture, on a panel with a refresh that leaves red alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Red {
    Unknown,
    Hashed(RedHash),
    /// From version 2 of the resume state, which kept half of the hash.
    HashedByVersion2(u16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ram {
    Lost,
    Holds(RamContent),
    /// It did when the resume state was taken, but a deep sleep since then would have cleared it.
    HoldsIfKept(RamContent),
    /// It holds the picture, but within this window the planes wait to be written once more.
    OutOfSync(Window),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RamContent {
    /// The picture in both planes, or on three-colour glass its black plane and its red one.
    Picture,
    /// The black plane of a three-colour picture in both planes, as the mode `Black` needs it.
    BlackTwice,
}

impl Ram {
    pub const PICTURE: Self = Self::Holds(RamContent::Picture);
}

impl PictureHash {
    pub fn of(fingerprint: Option<Fingerprint>) -> Self {
        fingerprint.map_or(Self::None, Self::Whole)
    }

    pub const fn whole(self) -> Option<Fingerprint> {
        match self {
            Self::Whole(fingerprint) => Some(fingerprint),
            _ => None,
        }
    }
}

impl Red {
    pub fn matches(self, new: Self) -> bool {
        match (self, new) {
            (Self::HashedByVersion2(half), Self::Hashed(hash)) => half == hash.shortened(),
            _ => self == new,
        }
    }
}
