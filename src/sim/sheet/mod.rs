//! The simulator's own data of each chip. It is written from the datasheet and not from the driver's
//! data, so that a mistake in either shows.

mod multi_color;
pub mod solomon;
pub mod ultrachip;

use std::collections::BTreeMap;

#[derive(Debug)]
pub struct Sheet {
    pub name: &'static str,
    pub sources: usize,
    pub gates: usize,
    /// In mode 0 the host changes data and the chip answers on the falling edge, so hold and access
    /// times each get half a cycle.
    pub max_write_hertz: u32,
    pub max_read_hertz: u32,
    /// Whether the chip puts out only one byte each time that CS falls.
    pub reads_one_byte: bool,
    /// Words of the form `OPCODE:WHAT`, of which a later one replaces an earlier. `WHAT` is a count of
    /// parameters, two counts such as `42/56`, `r` for a reply, `px` for pixels, a count and `+px`,
    /// `burn`, or `-` for a command that is absent.
    pub commands: &'static [&'static str],
    pub traits: Traits,
}

#[derive(Debug)]
pub enum Traits {
    Solomon(solomon::Traits),
    UltraChip(ultrachip::Traits),
    MultiColor,
}

/// What follows a command byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    Parameters(usize),
    /// A short and a long form.
    Either(usize, usize),
    /// A vendor's register, whose length no sheet gives.
    Anything,
    /// After this many parameters.
    Pixels(usize),
    Reply,
    /// Whatever follows, the command burns OTP or prepares that.
    Burn,
}

impl Takes {
    fn parse(text: &str) -> Option<Self> {
        Some(match (text, text.split_once('/'), text.strip_suffix("+px")) {
            ("r", ..) => Self::Reply,
            ("px", ..) => Self::Pixels(0),
            ("burn", ..) => Self::Burn,
            (_, Some((short, long)), _) => Self::Either(short.parse().ok()?, long.parse().ok()?),
            (_, _, Some(count)) => Self::Pixels(count.parse().ok()?),
            _ => Self::Parameters(text.parse().ok()?),
        })
    }
}

impl Sheet {
    /// A test checks that every listed panel's chip has a sheet.
    pub fn named(name: &str) -> &'static Self {
        let mut all = solomon::ALL.iter().chain(ultrachip::ALL).chain(multi_color::ALL);
        all.find(|sheet| sheet.name == name).unwrap_or(&UNKNOWN)
    }

    pub fn is_solomon(&self) -> bool {
        matches!(self.traits, Traits::Solomon(_))
    }

    pub fn command_table(&self) -> BTreeMap<u8, Option<Takes>> {
        let words = self.commands.iter().flat_map(|line| line.split_whitespace());
        let entry = |word: &str| {
            let (opcode, what) = word.split_once(':')?;
            Some((u8::from_str_radix(opcode, 16).ok()?, Takes::parse(what)))
        };
        words.filter_map(entry).collect()
    }
}

/// A chip that knows no command.
static UNKNOWN: Sheet = Sheet { commands: &[], ..solomon::USUAL };

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_listed_chip_has_a_sheet_whose_words_all_parse() {
        for panel in crate::AnyPanel::all() {
            let sheet = Sheet::named(panel.chip());
            assert_eq!(sheet.name, panel.chip());
            for word in sheet.commands.iter().flat_map(|line| line.split_whitespace()) {
                let (opcode, what) = word.split_once(':').unwrap();
                assert!(
                    u8::from_str_radix(opcode, 16).is_ok()
                        && (what == "-" || Takes::parse(what).is_some()),
                    "{word}"
                );
            }
        }
    }
}
