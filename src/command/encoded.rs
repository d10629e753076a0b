//! A command as the bytes that go over the bus.

use core::fmt;
use core::marker::PhantomData;

use crate::bytes::{at, head, put};
use crate::chip::Chip;
use crate::input::{InputError, const_try, require, require_length};

/// What the driver has to allow for after a command that its user sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    /// Changes nothing that the driver keeps track of.
    Setting,
    /// The same, but raises BUSY.
    Measures,
    /// Changes RAM, addressing, polarity or the waveform.
    Alters,
    /// Raises BUSY, and may change the glass or the booster.
    Runs,
    /// Runs, and ends in deep sleep.
    RunsThenSleeps,
    Sleeps,
}

impl Effect {
    pub(crate) const fn sleeps(self) -> bool {
        matches!(self, Self::Sleeps | Self::RunsThenSleeps)
    }

    pub const fn raises_busy(self) -> bool {
        matches!(self, Self::Measures | Self::Runs | Self::RunsThenSleeps)
    }
}

/// An encoded command for chip `C`.
#[derive(Clone, Copy, PartialEq, Eq)]
#[must_use = "a command does nothing until it is sent"]
pub struct Command<'a, C> {
    opcode: u8,
    data: Data<'a>,
    pub(crate) effect: Effect,
    /// Whether it goes out even if the chip's data lacks its opcode.
    pub(crate) is_raw: bool,
    chip: PhantomData<C>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Data<'a> {
    Inline([u8; 10], u8),
    Borrowed(&'a [u8]),
}

impl<'a, C> Command<'a, C> {
    pub(super) const fn new<const N: usize>(
        opcode: u8,
        parameters: [u8; N],
        effect: Effect,
    ) -> Self {
        const { assert!(N <= 10) };
        let mut bytes = [0; 10];
        put(&mut bytes, 0, &parameters);
        Self {
            opcode,
            data: Data::Inline(bytes, N as u8),
            effect,
            is_raw: false,
            chip: PhantomData,
        }
    }

    /// Adds parameters, for a command whose length differs by chip.
    pub(crate) const fn and(mut self, parameters: &[u8]) -> Self {
        if let Data::Inline(bytes, len) = &mut self.data {
            put(bytes, *len as usize, parameters);
            *len += parameters.len() as u8;
        }
        self
    }

    pub(crate) const fn setting<const N: usize>(opcode: u8, parameters: [u8; N]) -> Self {
        Self::new(opcode, parameters, Effect::Setting)
    }

    pub(super) const fn block(opcode: u8, data: &'a [u8]) -> Self {
        Self {
            opcode,
            data: Data::Borrowed(data),
            effect: Effect::Alters,
            is_raw: false,
            chip: PhantomData,
        }
    }

    /// For a script, which has its chip as a value.
    pub(crate) const fn untyped(&self) -> Command<'a, ()> {
        Command {
            opcode: self.opcode,
            data: self.data,
            effect: self.effect,
            is_raw: self.is_raw,
            chip: PhantomData,
        }
    }

    /// The command byte.
    pub const fn opcode(&self) -> u8 {
        self.opcode
    }

    /// The bytes that follow the command byte.
    pub const fn data(&self) -> &[u8] {
        match &self.data {
            Data::Inline(bytes, len) => head(bytes, *len as usize),
            Data::Borrowed(bytes) => bytes,
        }
    }
}

impl<'a, C: Chip> Command<'a, C> {
    /// Any command, such as a maker's undocumented register. The driver cannot know what it does, so
    /// it waits for BUSY afterwards, and resets the chip before the next picture. To send one with
    /// each picture, make it part of [a panel of your own](crate::manual::adding_a_panel).
    ///
    /// # Errors
    /// [`InputError::Unsupported`] for an opcode that burns OTP on this chip, or enters the mode for that.
    pub const fn raw(opcode: u8, data: &'a [u8]) -> Result<Self, InputError> {
        const_try!(C::DATA.refuse_burn(opcode));
        let effect = match (C::DATA.is_solomon(), opcode, data) {
            (true, 0x10, [mode, ..]) if *mode & 3 != 0 => Effect::Sleeps,
            (false, 0x07, [0xa5, ..]) => Effect::Sleeps,
            (false, 0x17, [0xa7, ..]) => Effect::RunsThenSleeps,
            _ => Effect::Runs,
        };
        Ok(Self { effect, is_raw: true, ..Self::block(opcode, data) })
    }
}

impl<C> fmt::Debug for Command<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Command({:02x}, {:02x?})", self.opcode, self.data())
    }
}

pub(crate) const REPLY_CAPACITY: usize = 11;

/// A command for chip `C` whose reply decodes to a `T`.
#[derive(Clone, Copy, Debug)]
#[must_use = "a query does nothing until it is read"]
pub struct Query<C, T> {
    opcode: u8,
    len: u8,
    /// `Measures` raises BUSY before the reply, and `Runs` after it.
    pub(crate) effect: Effect,
    pub(crate) decoder: fn([u8; REPLY_CAPACITY]) -> T,
    pub(crate) is_raw: bool,
    chip: PhantomData<C>,
}

impl<C, T> Query<C, T> {
    pub(super) const fn new(opcode: u8, len: u8, decoder: fn([u8; REPLY_CAPACITY]) -> T) -> Self {
        Self { opcode, len, effect: Effect::Setting, decoder, is_raw: false, chip: PhantomData }
    }

    pub(super) const fn with_effect(mut self, effect: Effect) -> Self {
        self.effect = effect;
        self
    }

    pub(crate) const fn with_decoder<D, U>(
        &self,
        decoder: fn([u8; REPLY_CAPACITY]) -> U,
    ) -> Query<D, U> {
        Query {
            opcode: self.opcode,
            len: self.len,
            effect: self.effect,
            decoder,
            is_raw: self.is_raw,
            chip: PhantomData,
        }
    }

    /// The command byte.
    pub const fn opcode(&self) -> u8 {
        self.opcode
    }

    /// How many bytes the chip answers with.
    pub const fn reply_len(&self) -> usize {
        self.len as usize
    }

    /// Decodes a reply that was read some other way.
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless it has [`reply_len`](Self::reply_len) bytes.
    pub fn decode(&self, reply: &[u8]) -> Result<T, InputError> {
        require_length(self.reply_len(), reply.len())?;
        let mut bytes = [0; REPLY_CAPACITY];
        put(&mut bytes, 0, reply);
        Ok((self.decoder)(bytes))
    }
}

impl<C: Chip, const N: usize> Query<C, [u8; N]> {
    /// Any command that takes no parameters and answers at once with `N` bytes, from 1 to 11.
    ///
    /// # Errors
    /// [`InputError::Unsupported`] as for [`Command::raw`], and [`InputError::OutOfRange`] for another `N`.
    pub const fn raw(opcode: u8) -> Result<Self, InputError> {
        const_try!(C::DATA.refuse_burn(opcode));
        const_try!(require(N != 0 && N <= REPLY_CAPACITY, "a reply has 1 to 11 bytes"));
        let query =
            Self::new(opcode, N as u8, |reply| core::array::from_fn(|index| at(&reply, index)));
        Ok(Self { is_raw: true, ..query.with_effect(Effect::Runs) })
    }
}
