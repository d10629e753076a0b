//! Finding a listed panel by name.

use core::cmp::Reverse;
use core::fmt;

use heapless::Vec;

use super::{AnyPanel, LISTS};

/// No listed panel, or more than one, has the name. `Display` gives the nearest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownPanel {
    nearest: Vec<Candidate, 5>,
    is_ambiguous: bool,
}

/// A place in [`AnyPanel::all`], and which of that panel's [`names`] came nearest.
type Candidate = (u16, u8);

impl AnyPanel {
    /// Every listed panel, chip by chip.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        LISTS.iter().flat_map(|list| list.iter().copied())
    }

    /// The listed panel with this part number or type name, or the only one that is sold under this
    /// name. Letter case, spaces and inch marks do not matter.
    ///
    /// # Errors
    /// [`UnknownPanel`] if there is none, or several.
    pub fn find(name: &str) -> Result<Self, UnknownPanel> {
        let is_wanted = |known: &str| letters(known).eq(letters(name));
        if let Some(panel) =
            Self::all().find(|panel| is_wanted(panel.name()) || is_wanted(panel.type_name()))
        {
            return Ok(panel);
        }
        let mut sold = Self::all().filter(|&panel| names(panel).any(is_wanted));
        match (sold.next(), sold.next()) {
            (Some(panel), None) => Ok(panel),
            (_, second) => {
                Err(UnknownPanel { nearest: nearest(name), is_ambiguous: second.is_some() })
            }
        }
    }
}

fn names(panel: AnyPanel) -> impl Iterator<Item = &'static str> {
    core::iter::once(panel.name()).chain(panel.sales_names().map(|name| name.words))
}

fn letters(text: &str) -> impl Iterator<Item = u8> + Clone {
    text.bytes()
        .filter(|byte| byte.is_ascii_graphic() && *byte != b'"')
        .map(|byte| byte.to_ascii_lowercase())
}

/// Counts the runs of three letters in `wanted` that `known` has too, and prefers a short `known`.
fn likeness(wanted: &str, known: &str) -> (usize, Reverse<usize>) {
    fn runs(text: &str) -> impl Iterator<Item = ((u8, u8), u8)> {
        let letters = letters(text).filter(u8::is_ascii_alphanumeric).take(64);
        letters.clone().zip(letters.clone().skip(1)).zip(letters.skip(2))
    }
    (
        runs(wanted).filter(|run| runs(known).any(|other| other == *run)).count(),
        Reverse(known.len()),
    )
}

fn nearest(wanted: &str) -> Vec<Candidate, 5> {
    let mut found: Vec<Candidate, 5> = Vec::new();
    loop {
        let others = (0..)
            .zip(AnyPanel::all())
            .filter(|(place, _)| found.iter().all(|(taken, _)| taken != place));
        let scored = others.flat_map(|(place, panel)| {
            (0..)
                .zip(names(panel))
                .map(move |(index, name)| (likeness(wanted, name), Reverse((place, index))))
        });
        match scored.max() {
            Some(((1.., _), Reverse(best))) if found.push(best).is_ok() => {}
            _ => return found,
        }
    }
}

impl fmt::Display for UnknownPanel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.is_ambiguous {
            true => "several panels are sold under that name",
            false => "no listed panel has that name",
        })?;
        let mut lead = "; the nearest are";
        for &(place, index) in &self.nearest {
            let Some(panel) = AnyPanel::all().nth(place.into()) else { continue };
            write!(f, "{lead} {}", panel.name())?;
            if let Some(name) =
                index.checked_sub(1).and_then(|index| panel.sales_names().nth(index.into()))
            {
                write!(f, " [{name}]")?;
            }
            lead = ",";
        }
        Ok(())
    }
}

impl core::error::Error for UnknownPanel {}
