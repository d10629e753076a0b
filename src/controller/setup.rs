//! A maker's commands for one glass, packed as a script while compiling.
#![expect(missing_docs, reason = "what has no docs here is public only for the macro")]

use core::marker::PhantomData;

use super::script::{BOOSTER, PAUSE, PICTURE, SELECT, WAIT, from_picture, last_sent};
use super::{Chips, Stage};
use crate::bytes::{at, put};
use crate::chip::data::{Family, Windows};
use crate::chip::{Chip, ChipData};
use crate::command::Command;
use crate::command::solomon::Stages;
use crate::input::{InputError, const_try, require, require_length};

/// Commands that a maker's driver sends to chip `C`, in order. [`setup!`](crate::setup) makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setup<C> {
    pub(super) script: &'static [u8],
    chip: PhantomData<C>,
}

/// Makes the [`Setup`](crate::panels::Setup) of a [panel of your own](crate::manual::adding_a_panel)
/// from a vendor's sequence.
///
/// | Item | Meaning |
/// |---|---|
/// | `0x4d => [0x55]` | A command and up to 239 bytes, which may be a constant |
/// | `ultrachip::vcom(VCOM)` | Any typed [`Command`](crate::command::Command) |
/// | `START` | The steps of another set-up, so that modes can share them |
/// | `wait` | Waits for BUSY. Power-on, power-off and a Solomon activation or fill wait by themselves |
/// | `pause(100)` | Waits up to 255 ms |
/// | `picture` | On a colour chip, in the set-up of a mode: the picture is sent here. Default: at the end |
///
/// Leave out what the driver sends itself: reset, addressing, planes, refresh and sleep. Such a
/// command does not compile, and neither does one that burns OTP on this chip.
///
/// ```
/// use epaper::{chip::Uc8276, panels::Setup, setup};
///
/// const KEYS: Setup<Uc8276> = setup![Uc8276; 0x4d => [0x55], 0x06 => [0x17, 0x17, 0x17], pause(10)];
/// const KEYS_AND_RATE: Setup<Uc8276> = setup![Uc8276; KEYS, 0x30 => [0x09]];
/// ```
///
/// ```compile_fail,E0080
/// use epaper::{chip::Uc8276, panels::Setup, setup};
///
/// const BURN: Setup<Uc8276> = setup![Uc8276; 0xa1 => []];
/// ```
#[macro_export]
macro_rules! setup {
    (@ $opcode:expr => $data:expr) => {
        $crate::panels::items::Item::bytes($opcode, &$data)
    };
    (@ $item:expr) => {
        $item.into_item()
    };
    ($chip:ty; $($first:expr $(=> $data:expr)?),* $(,)?) => {{
        #[allow(unused_imports)]
        use $crate::panels::items::words::*;
        const SETUP_ITEMS: &[$crate::panels::items::Item<$chip>] = &[$($crate::setup!(@ $first $(=> $data)?)),*];
        const PACKED_SETUP: &$crate::panels::items::Packed<$chip, { $crate::panels::items::packed_len(SETUP_ITEMS) }> =
            &$crate::checked!($crate::panels::items::Packed::new(SETUP_ITEMS));
        PACKED_SETUP.setup()
    }};
}

/// What [`setup!`](crate::setup) is made of. It is public only for that macro.
pub mod items {
    pub use super::{Item, Packed, packed_len};

    #[expect(non_upper_case_globals, reason = "they are words in a list of steps")]
    pub mod words {
        use super::super::Word;

        pub const wait: Word = Word::Wait;

        pub const picture: Word = Word::Picture;

        pub const fn pause(millis: u8) -> Word {
            Word::Pause(millis)
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Word {
    Wait,
    Pause(u8),
    Picture,
}

/// In the set-up of a listed panel with several selects: the chips that hear what follows, as the sum
/// of 1, 2, 4 and 8. The set-up must end with all of them.
pub(crate) struct Only(pub u8);

impl Only {
    pub const ALL: Self = Self(Chips::ALL.0);

    pub const fn into_item<C>(self) -> Item<C> {
        Item(Content::Select(self.0), PhantomData)
    }
}

#[derive(Debug)]
pub struct Item<C>(Content, PhantomData<C>);

#[derive(Debug)]
enum Content {
    Bytes(u8, &'static [u8]),
    Typed(Command<'static, ()>),
    Word(Word),
    Select(u8),
    Script(&'static [u8]),
}

impl<C> Item<C> {
    pub const fn bytes(opcode: u8, data: &'static [u8]) -> Self {
        Self(Content::Bytes(opcode, data), PhantomData)
    }
}

impl Word {
    pub const fn into_item<C>(self) -> Item<C> {
        Item(Content::Word(self), PhantomData)
    }
}

impl<C> Command<'static, C> {
    #[doc(hidden)]
    pub const fn into_item(&self) -> Item<C> {
        Item(Content::Typed(self.untyped()), PhantomData)
    }
}

impl<C> Setup<C> {
    #[doc(hidden)]
    pub const fn into_item(self) -> Item<C> {
        Item(Content::Script(self.script), PhantomData)
    }
}

#[derive(Debug)]
pub struct Packed<C, const LEN: usize>([u8; LEN], PhantomData<C>);

impl<C: Chip, const LEN: usize> Packed<C, LEN> {
    pub const fn new(items: &[Item<C>]) -> Result<Self, InputError> {
        let mut bytes = [0; LEN];
        const_try!(require_length(const_try!(pack(items, &mut bytes)), LEN));
        Ok(Self(bytes, PhantomData))
    }

    pub const fn setup(&'static self) -> Setup<C> {
        Setup { script: &self.0, chip: PhantomData }
    }
}

pub const fn packed_len<C: Chip>(items: &[Item<C>]) -> usize {
    match pack(items, &mut []) {
        Ok(len) => len,
        Err(_) => 0,
    }
}

/// Returns the length that the script has, whether or not it fits.
const fn pack<C: Chip>(mut items: &[Item<C>], bytes: &mut [u8]) -> Result<usize, InputError> {
    let mut packer =
        Packer { chip: C::DATA, bytes, len: 0, stages: Stages::all(), has_picture: false };
    while let [Item(content, _), rest @ ..] = items {
        match content {
            Content::Bytes(opcode, data) => const_try!(packer.command(*opcode, data)),
            Content::Typed(command) => const_try!(packer.command(command.opcode(), command.data())),
            Content::Word(Word::Wait) => packer.push(&[WAIT | Stage::LoadWaveform as u8]),
            Content::Word(Word::Picture) => const_try!(packer.include(&[PICTURE])),
            Content::Word(Word::Pause(millis)) => packer.push(&[PAUSE, *millis]),
            Content::Select(chips) => packer.push(&[SELECT, *chips]),
            Content::Script(script) => const_try!(packer.include(script)),
        }
        items = rest;
    }
    Ok(packer.len)
}

struct Packer<'a> {
    chip: &'static ChipData,
    bytes: &'a mut [u8],
    len: usize,
    /// What a Solomon chip's next activation would do.
    stages: Stages,
    has_picture: bool,
}

impl Packer<'_> {
    const fn push(&mut self, bytes: &[u8]) {
        if !self.bytes.is_empty() {
            put(self.bytes, self.len, bytes);
        }
        self.len += bytes.len();
    }

    /// Adds steps that are packed already.
    const fn include(&mut self, script: &[u8]) -> Result<(), InputError> {
        if !from_picture(script).is_empty() {
            const_try!(require(
                self.chip.is_multi_color() && !self.has_picture,
                "`picture` stands at most once, and only on a colour chip"
            ));
            self.has_picture = true;
        }
        if let Some(stages) = last_sent(script, 0x22) {
            self.stages = Stages::from_bits_retain(at(stages, 0));
        }
        self.push(script);
        Ok(())
    }

    const fn command(&mut self, opcode: u8, data: &[u8]) -> Result<(), InputError> {
        const_try!(self.chip.refuse_burn(opcode));
        const_try!(require(
            data.len() < WAIT as usize,
            "a command of a set-up has at most 239 bytes"
        ));
        if self.is_the_drivers(opcode, at(data, 0)) {
            return Err(InputError::Unsupported(
                "the driver itself resets, addresses, refreshes and sleeps: leave this command out of the set-up",
            ));
        }
        let (starts_booster, wait) = match (self.chip.is_solomon(), opcode) {
            (true, 0x20) => (self.stages.contains(Stages::ANALOG_ON), Some(Stage::LoadWaveform)),
            (true, 0x46 | 0x47) => (false, Some(Stage::LoadWaveform)),
            (false, 0x04) => (true, Some(Stage::PowerOn)),
            (false, 0x02) => (false, Some(Stage::PowerOff)),
            _ => (false, None),
        };
        if starts_booster {
            self.push(&[BOOSTER | 1]);
        }
        self.push(&[data.len() as u8, opcode]);
        self.push(data);
        if let Some(stage) = wait {
            self.push(&[WAIT | stage as u8]);
        }
        if matches!(wait, Some(Stage::PowerOff)) {
            self.push(&[BOOSTER]);
        }
        if opcode == 0x22 {
            self.stages = Stages::from_bits_retain(at(data, 0));
        }
        Ok(())
    }

    const fn is_the_drivers(&self, opcode: u8, first: u8) -> bool {
        match (self.chip.family, opcode) {
            (
                Family::Solomon(_),
                0x01 | 0x10 | 0x11 | 0x12 | 0x21 | 0x24 | 0x26 | 0x44 | 0x45 | 0x4e | 0x4f,
            ) => true,
            (Family::Solomon(_), 0x20) => self.stages.contains(Stages::DRIVE),
            (Family::Solomon(_), _) => false,
            // Without its last bit this is a soft reset.
            (_, 0x00) => first & 1 == 0,
            (_, 0x07 | 0x10 | 0x12 | 0x17) => true,
            (Family::UltraChip(_), 0x13) => !self.chip.has_pixel_codes(),
            // Chips without these windows have vendor keys under the same opcodes.
            (Family::UltraChip(chip), 0x90..=0x92) => matches!(chip.windows, Windows::ByMode),
            _ => false,
        }
    }
}
