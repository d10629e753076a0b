//! Finding a listed panel by name.

use core::cmp::Reverse;
use core::fmt;

use heapless::Vec;

use super::AnyPanel;
use super::catalogue::{LISTS, blank_otp};

/// No listed panel, or more than one, has the name. `Display` gives the nearest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownPanel {
    nearest: Vec<Candidate, MOST_NAMED>,
    is_ambiguous: bool,
}

const MOST_NAMED: usize = 5;

/// A place in [`AnyPanel::all`], and which of that panel's [`names`] came nearest.
type Candidate = (u16, u8);

impl AnyPanel {
    /// Every listed panel, chip by chip.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        LISTS.iter().flat_map(|list| list.iter().copied())
    }

    /// The panel with this part number or type name, or the only one that is sold under this name.
    /// Letter case, spaces, punctuation and words such as "inch" and "HAT" do not matter.
    ///
    /// # Errors
    /// [`UnknownPanel`] if there is none, or several. A name that has stood for different glass over
    /// time, as `Waveshare 7.5 V2` has, counts as several.
    pub fn find(name: &str) -> Result<Self, UnknownPanel> {
        let is_wanted = |known: &str| letters(known).eq(letters(name));
        let mut parts = Self::all()
            .flat_map(|panel| [(panel.name(), panel), (panel.type_name(), panel)])
            .chain(blank_otp::ALL.map(|panel| (panel.type_name(), panel)));
        if let Some((_, panel)) = parts.find(|(known, _)| is_wanted(known)) {
            return Ok(panel);
        }
        let sold = (0..).zip(Self::all()).filter_map(|(place, panel)| {
            let mut names = (0..).zip(names(panel));
            let (index, _) =
                names.find(|(_, known)| is_wanted(known) || is_wanted(product(known)))?;
            Some((place, index))
        });
        let sold: Vec<Candidate, MOST_NAMED> = sold.take(MOST_NAMED).collect();
        if sold.len() > 1 {
            return Err(UnknownPanel { nearest: sold, is_ambiguous: true });
        }
        // A product's name alone is no match: `Waveshare 7.5` is more often a V2 than the V1.
        Self::all()
            .find(|&panel| names(panel).any(is_wanted))
            .ok_or_else(|| UnknownPanel { nearest: nearest(name), is_ambiguous: false })
    }
}

fn names(panel: AnyPanel) -> impl Iterator<Item = &'static str> {
    core::iter::once(panel.name()).chain(panel.sales_names().map(|name| name.words))
}

/// A sales name without the ending that says which stock it is, such as `, later production` or
/// `(old driver)`. One letter in brackets is Waveshare's for the colours, and stays.
fn product(name: &str) -> &str {
    match (name.rsplit_once(" ("), name.rsplit_once(", ")) {
        (Some((product, ending)), _) if ending.ends_with(')') && ending.len() > 2 => product,
        (_, Some((product, _))) => product,
        _ => name,
    }
}

fn letters(text: &str) -> impl Iterator<Item = u8> + Clone {
    const FILLERS: [&str; 6] = ["display", "e-ink", "e-paper", "epaper", "hat", "module"];
    text.split_whitespace()
        .filter(|word| !FILLERS.iter().any(|filler| word.eq_ignore_ascii_case(filler)))
        .map(|word| match word.split_at_checked(word.len().saturating_sub(4)) {
            Some((size, unit)) if unit.eq_ignore_ascii_case("inch") => size,
            _ => word,
        })
        .flat_map(str::bytes)
        .filter(|byte| byte.is_ascii_alphanumeric() || *byte == b'.')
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

fn nearest(wanted: &str) -> Vec<Candidate, MOST_NAMED> {
    let mut found: Vec<Candidate, MOST_NAMED> = Vec::new();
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
        let (cause, mut lead) = match self.is_ambiguous {
            true => ("several panels are sold under that name", "; choose among"),
            false => ("no listed panel has that name", "; the nearest are"),
        };
        f.write_str(cause)?;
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
