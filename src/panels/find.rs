//! Finding a listed panel by name.

use core::cmp::Reverse;
use core::fmt;

use heapless::Vec;

use super::AnyPanel;
use super::boards;
use super::catalogue::{LISTS, blank_otp};
use super::drivers::{self, DRIVERS};

/// No listed panel, or more than one, has the name. `Display` gives the nearest panels, or what
/// is known of a board with that name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownPanel(Cause);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Cause {
    NoneHasIt { nearest: Vec<Candidate, MOST_NAMED> },
    SeveralHaveIt { all: Vec<Candidate, MOST_NAMED>, note: Option<&'static str> },
    Board { note: &'static str },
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
    /// It also takes the name of a module or class in Waveshare's or GxEPD2's drivers, such as
    /// `epd2in13_V4`. Letter case, spaces, punctuation and words such as "inch" and "HAT" do not matter.
    ///
    /// # Errors
    /// [`UnknownPanel`] if there is none, or several. A name that has stood for different glass over
    /// time, as `Waveshare 7.5 V2` has, counts as several.
    pub fn find(name: &str) -> Result<Self, UnknownPanel> {
        let driver = drivers::bare(name);
        if let Some(panel) = by_part(name).or_else(|| by_part(drivers::class_ending(driver)?)) {
            return Ok(panel);
        }
        let candidates: Vec<Candidate, MOST_NAMED> = (0..)
            .zip(Self::all())
            .filter_map(|(place, panel)| Some((place, index_of_name(panel, name)?)))
            .take(MOST_NAMED)
            .collect();
        // A product's name alone is no match: `Waveshare 7.5` is more often a V2 than the V1.
        let exact = Self::all()
            .find(|&panel| names(panel).any(|it| are_alike(it, name)) || has_driver(panel, driver));
        Err(UnknownPanel(match (exact, board_note(name).or_else(|| board_note(driver))) {
            (Some(panel), _) if candidates.len() == 1 => return Ok(panel),
            (_, note) if candidates.len() > 1 => Cause::SeveralHaveIt { all: candidates, note },
            (_, Some(note)) => Cause::Board { note },
            _ => Cause::NoneHasIt { nearest: nearest(name) },
        }))
    }
}

fn are_alike(one: &str, other: &str) -> bool {
    letters(one).eq(letters(other))
}

fn by_part(name: &str) -> Option<AnyPanel> {
    let listed =
        AnyPanel::all().find(|it| are_alike(it.name(), name) || are_alike(it.type_name(), name));
    listed.or_else(|| blank_otp::ALL.into_iter().find(|it| are_alike(it.type_name(), name)))
}

fn has_driver(panel: AnyPanel, name: &str) -> bool {
    DRIVERS.iter().any(|&(driver, part)| part == panel.name() && are_alike(driver, name))
}

/// Which of the panel's [`names`] is this one, or is this product.
fn index_of_name(panel: AnyPanel, name: &str) -> Option<u8> {
    let is_wanted = |known: &str| are_alike(known, name) || are_alike(product(known), name);
    let sold = (0..).zip(names(panel)).find_map(|(index, known)| is_wanted(known).then_some(index));
    sold.or_else(|| has_driver(panel, drivers::bare(name)).then_some(0))
}

/// The maker's name, which comes first, may be left out.
fn board_note(name: &str) -> Option<&'static str> {
    let is_wanted = |known: &&str| {
        let model = known.split_once(' ').map(|(_, model)| model).filter(|model| model.len() > 1);
        are_alike(known, name) || model.is_some_and(|model| are_alike(model, name))
    };
    boards::notes().find(|(names, _)| names.iter().any(is_wanted)).map(|&(_, note)| note)
}

fn names(panel: AnyPanel) -> impl Iterator<Item = &'static str> {
    core::iter::once(panel.name()).chain(panel.sales_names().map(|name| name.words))
}

/// A sales name without the ending that says which stock it is, such as `, later production` or
/// `(old driver)`. One letter in brackets is Waveshare's for the colours, and stays.
fn product(name: &str) -> &str {
    match (name.rsplit_once(" ("), name.split_once(", ")) {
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
        let (cause, mut lead, candidates) = match &self.0 {
            Cause::Board { note } => return f.write_str(note),
            Cause::SeveralHaveIt { all, .. } => {
                ("several panels are sold under that name", "; choose among", all)
            }
            Cause::NoneHasIt { nearest } => {
                ("no listed panel has that name", "; the nearest are", nearest)
            }
        };
        f.write_str(cause)?;
        for &(place, index) in candidates {
            let Some(panel) = AnyPanel::all().nth(place.into()) else { continue };
            write!(f, "{lead} {}", panel.name())?;
            if let Some(name) =
                index.checked_sub(1).and_then(|index| panel.sales_names().nth(index.into()))
            {
                write!(f, " [{name}]")?;
            }
            lead = ",";
        }
        match self.0 {
            Cause::SeveralHaveIt { note: Some(note), .. } => write!(f, "; {note}"),
            _ => Ok(()),
        }
    }
}

impl core::error::Error for UnknownPanel {}
