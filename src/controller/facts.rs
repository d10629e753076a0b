//! A panel's descriptor without its chip's type.

use super::Course;
use crate::chip::Record;
use crate::color::Kind;
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::{Border, Codes};
use crate::frame::geometry::Window;
use crate::input::{InputError, const_try, require};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Facts {
    pub(crate) name: &'static str,
    pub(crate) chip: &'static Record,
    /// Of the glass. It is known once [`with_colors`](Self::with_colors) has run.
    pub(crate) colors: Kind,
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) full: Course<'static>,
    pub(crate) supply: Codes,
    pub(crate) register_supply: Codes,
    pub(crate) border: Border,
    pub(crate) polarity: Polarity,
    /// The top row is on the last gate.
    pub(crate) is_mirrored: bool,
    /// The left column is on the last source.
    pub(crate) has_reversed_sources: bool,
    pub(crate) selects_registers: bool,
    pub(crate) refresh_millis: u32,
    pub(crate) fast_millis: u32,
    pub(crate) partial_millis: u32,
    pub(crate) timeout_millis: u32,
    pub(crate) celsius: (i8, i8),
    pub(crate) interval_seconds: (u32, u32),
    pub(crate) partial_limit: u16,
}

impl Facts {
    #[inline(always)]
    pub(crate) const fn whole(&self) -> Window {
        Window::whole(self.width, self.height)
    }

    /// Completes the facts, and checks them against the chip.
    pub(crate) const fn with_colors(mut self, colors: Kind) -> Result<Self, InputError> {
        self.colors = colors;
        const_try!(self.chip.require_size(self.width, self.height));
        const_try!(require(
            matches!(colors, Kind::Mono | Kind::TriColor),
            "a panel's colour is `Mono` or `TriColor`"
        ));
        const_try!(self.require_border(self.border));
        const_try!(self.full.check(self.chip, colors, false));
        Ok(self)
    }

    #[inline(always)]
    pub(crate) const fn require_border(&self, border: Border) -> Result<(), InputError> {
        match (border, self.colors) {
            (Border::Red, Kind::Mono) => {
                Err(InputError::Unsupported("a red border needs three-colour glass"))
            }
            _ => Ok(()),
        }
    }
}
