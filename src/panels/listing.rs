//! What the list says of a panel besides how to drive it.

use core::fmt;

use super::AnyMode;

#[derive(Debug)]
pub struct Listing {
    pub(super) type_name: &'static str,
    pub(super) inches: &'static str,
    pub(super) sold_as: &'static [&'static str],
    pub(super) inferred: &'static [&'static str],
    pub(super) flex: &'static [&'static str],
    pub(super) evidence: &'static [(AnyMode, &'static str)],
}

pub trait Listed {
    const LISTING: Listing;
}

impl Listing {
    pub(super) const NONE: Self =
        Self { type_name: "", inches: "", sold_as: &[], inferred: &[], flex: &[], evidence: &[] };

    pub(super) fn sales_names(&self) -> impl Iterator<Item = SalesName> + Clone + use<> {
        let names = |names: &'static [&'static str], is_inferred| {
            names.iter().map(move |&words| SalesName { words, is_inferred })
        };
        names(self.sold_as, false).chain(names(self.inferred, true))
    }
}

/// A product that has a panel's glass. `Display` gives its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SalesName {
    /// With no inch mark, which rustdoc's aliases cannot hold.
    pub(super) words: &'static str,
    is_inferred: bool,
}

impl SalesName {
    /// Whether it was matched to the glass by size, chip and sequence, with no source that states it.
    pub const fn is_inferred(self) -> bool {
        self.is_inferred
    }
}

impl fmt::Display for SalesName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut previous = None;
        for word in self.words.split(' ') {
            let is_number = word.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
            let is_size = is_number
                && (word.contains('.')
                    || (word.len() == 1
                        && !matches!(previous, Some("Spectra" | "Inkplate" | "variant"))));
            let (space, mark) =
                (if previous.is_some() { " " } else { "" }, if is_size { "\"" } else { "" });
            write!(f, "{space}{word}{mark}")?;
            previous = Some(word);
        }
        Ok(())
    }
}
