//! A panel's descriptor without its chip's type.

use super::{Course, Descriptor};
use crate::chip::{Record, Uc8276};
use crate::color::{Color, Inks, Kind};
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::{Border, Codes};
use crate::frame::geometry::{Dots, Window};
use crate::input::{InputError, const_try, require};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Facts {
    pub(crate) name: &'static str,
    pub(crate) chip: &'static Record,
    /// Of the glass. This and the inks are known once [`of_glass`](Self::of_glass) has run.
    pub(crate) colors: Kind,
    pub(crate) inks: Inks,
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
    /// Stands in where the types allow for no panel, which cannot happen.
    pub(crate) const NONE: Self = Descriptor::<Uc8276>::new("", 8, 1).facts;

    #[inline(always)]
    pub(crate) const fn dots(&self) -> Dots {
        Dots { width: self.width, height: self.height }
    }

    #[inline(always)]
    pub(crate) const fn whole(&self) -> Window {
        self.dots().whole()
    }

    /// Completes the facts, and checks them against the chip.
    pub(crate) const fn of_glass<C: Color>(mut self) -> Result<Self, InputError> {
        let colors = C::KIND;
        (self.colors, self.inks) = (colors, C::INKS);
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
