//! Waveforms for the chips' registers: `const` builders, raw vendor bytes, duration and DC balance.
//!
//! A builder gives bytes. [`Waveform`] wraps those or a vendor's, with the voltages that go with
//! them. Show a picture with it through [`Custom`](crate::mode::Custom), or put it into a
//! [panel of your own](crate::manual::adding_a_panel).
//!
//! <div class="warning">
//!
//! A waveform that drives one way for longer than the other, over time, damages the glass. Check
//! [`Waveform::balance`], and keep a vendor's tables, voltages and frame rate together.
//!
//! </div>
//!
//! ```
//! use epaper::waveform::{Phase, Table, Waveform, uc82xx::{Builder, Group}};
//! use epaper::{checked, chip::Uc8276};
//!
//! const TO_WHITE: &[Group] = &[Group::new(&[Phase::black(25), Phase::white(25)])];
//! const TO_BLACK: &[Group] = &[Group::new(&[Phase::white(25), Phase::black(25)])];
//! const BYTES: [u8; 210] = checked!(
//!     Builder::black_and_white()
//!         .table(Table::Vcom, &[Group::new(&[Phase::rest(50)])])
//!         .table(Table::BlackToWhite, TO_WHITE)
//!         .table(Table::WhiteToBlack, TO_BLACK)
//!         .build()
//! );
//! const BALANCED: Waveform<Uc8276> = checked!(Waveform::from_bytes(&BYTES));
//!
//! assert_eq!(BALANCED.frames(), 50);
//! assert!(BALANCED.balance(Table::BlackToWhite).is_some_and(|balance| balance.is_zero()));
//! ```

mod layout;
mod phase;
pub mod solomon;
pub mod uc8159;
pub mod uc81xx;
pub mod uc82xx;

use core::marker::PhantomData;
use core::time::Duration;

pub(crate) use layout::Format;
use layout::Groups;
pub use layout::Table;
use phase::Tally;
pub use phase::{Balance, Level, Phase};

use crate::bytes::{head, tail};
use crate::chip::{Chip, Ssd1683};
use crate::command::{Supply, SupplyCodes};
use crate::input::{InputError, const_try};

/// The tables of a register waveform for chip `C`, and the analogue settings that go with them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Waveform<'a, C> {
    pub(crate) tables: Tables<'a>,
    pub(crate) supply: SupplyCodes,
    chip: PhantomData<C>,
}

/// A waveform's bytes and how they divide into commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tables<'a> {
    pub bytes: &'a [u8],
    pub format: Format,
}

impl<'a> Tables<'a> {
    /// The opcode and data of the command at `index`.
    pub const fn command(self, index: usize) -> Option<(u8, &'a [u8])> {
        let Some((opcode, start, len)) = self.format.command(index) else { return None };
        Some((opcode, head(tail(self.bytes, start), len)))
    }
}

impl<'a, C: Chip> Waveform<'a, C> {
    /// Wraps a builder's bytes or a vendor's.
    ///
    /// | Chip | Bytes | Content |
    /// |---|---|---|
    /// | UC8276, UC8253, JD79653 | 210 | black and white: tables `20` to `24`, 42 bytes each |
    /// | | 224 | three colours: tables `20`, `22`, `23` and `24`, 56 bytes each |
    /// | UC8176, UC8151, UC8151D | 212 | black and white: table `20` of 44 bytes, then `21` to `24` of 42 |
    /// | | 170 | three colours: the same without `21` |
    /// | UC8179, UC8171 | 252 | black and white: tables `20` to `25`, 42 bytes each |
    /// | | 240 | three colours: tables `20`, `22`, `23` and `24`, 60 bytes each |
    /// | UC8159 | 2500 | tables `20` to `29` |
    /// | SSD1619A, SSD1675A | 70 | the data of command `32` |
    /// | SSD1675B, SSD1677 | 100, 105 | the same |
    /// | SSD1680, SSD1681 | 153 | the same |
    /// | SSD1683 | 227 | the same, for black and white; see [`from_three_color_bytes`](Waveform::from_three_color_bytes) |
    ///
    /// # Errors
    /// [`InputError::WrongLength`] for any other length, and [`InputError::Unsupported`] on a chip
    /// whose tables the crate cannot read.
    pub const fn from_bytes(bytes: &'a [u8]) -> Result<Self, InputError> {
        let format = const_try!(Format::of(C::DATA, bytes.len()));
        Ok(Self { tables: Tables { bytes, format }, supply: SupplyCodes::NONE, chip: PhantomData })
    }

    /// Sets the analogue settings that go with the tables. What it leaves unset comes from the panel.
    #[must_use]
    pub const fn with_supply(mut self, supply: Supply<C>) -> Self {
        self.supply = supply.codes;
        self
    }

    /// The tables' bytes.
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.tables.bytes
    }

    /// The length of the longest table, in frames. An UltraChip's table ends at the first group or
    /// state that plays none.
    pub const fn frames(&self) -> u32 {
        let (mut longest, mut index) = (0, 0);
        while index < self.tables.format.table_count() {
            let frames = self.tally(index).frames;
            if frames > longest {
                longest = frames;
            }
            index += 1;
        }
        longest
    }

    /// How long the waveform plays at the frame rate of its own [`Supply`], if that has one.
    pub const fn duration(&self) -> Option<Duration> {
        match self.supply.frame_rate::<C>() {
            Some(rate) => self.duration_at(rate.hertz()),
            None => None,
        }
    }

    /// How long the waveform plays with every group at `hertz` frames a second; `None` for zero.
    pub const fn duration_at(&self, hertz: u16) -> Option<Duration> {
        Duration::from_secs(self.frames() as u64).checked_div(hertz as u32)
    }

    /// How long it plays: at the rates that its own bytes hold, or else at `hertz`.
    pub(crate) const fn millis(&self, hertz: u16) -> Option<u32> {
        let Tables { bytes, format } = self.tables;
        let half_hertz = match format {
            Format::Solomon(_) if solomon::has_rates(bytes.len()) => {
                return Some(solomon::millis(bytes));
            }
            Format::BlackAndWhite(Groups::Ssd1683) | Format::ThreeColor(Groups::Ssd1683) => {
                uc82xx::ssd1683_half_hertz(bytes)
            }
            _ => 2 * hertz as u32,
        };
        self.frames().saturating_mul(2000).checked_div(half_hertz)
    }

    /// The DC balance of a table, or `None` if this format has no such table, or if the table
    /// is unbalanced at more than one [rate code](solomon::Group::rate_code).
    pub const fn balance(&self, table: Table) -> Option<Balance> {
        match self.tables.format.index(table) {
            Ok(index) if matches!(self.tables.format, Format::Solomon(_)) => {
                solomon::balance(self.tables.bytes, index)
            }
            Ok(index) => Some(self.tally(index).balance),
            Err(_) => None,
        }
    }

    const fn tally(&self, index: usize) -> Tally {
        let Tables { bytes, format } = self.tables;
        let table = match format.table(index) {
            Some((_, start, len)) => head(tail(bytes, start), len),
            None => &[],
        };
        match format {
            Format::Solomon(_) => solomon::tally(bytes, index, None),
            Format::Uc8159 => uc8159::tally(table),
            Format::BlackAndWhite(groups) | Format::ThreeColor(groups) => match groups {
                Groups::Uc82xx | Groups::Ssd1683 => uc82xx::tally(table, index == 0, groups),
                Groups::Uc8176 | Groups::Uc8179 => uc81xx::tally(table, index == 0),
            },
        }
    }
}

impl<'a> Waveform<'a, Ssd1683> {
    /// As [`from_bytes`](Self::from_bytes), for the four tables of three-colour glass.
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless there are 227 bytes.
    pub const fn from_three_color_bytes(bytes: &'a [u8]) -> Result<Self, InputError> {
        let mut waveform = const_try!(Self::from_bytes(bytes));
        waveform.tables.format = Format::ThreeColor(Groups::Ssd1683);
        Ok(waveform)
    }
}
