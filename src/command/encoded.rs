//! A command as the bytes that go over the bus.

use core::fmt;
use core::marker::PhantomData;

use crate::bytes::{head, put};
use crate::input::{InputError, require_length};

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
        Self { opcode, data: Data::Inline(bytes, N as u8), effect, chip: PhantomData }
    }

    pub(super) const fn setting<const N: usize>(opcode: u8, parameters: [u8; N]) -> Self {
        Self::new(opcode, parameters, Effect::Setting)
    }

    pub(super) const fn block(opcode: u8, data: &'a [u8]) -> Self {
        Self { opcode, data: Data::Borrowed(data), effect: Effect::Alters, chip: PhantomData }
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
    chip: PhantomData<C>,
}

impl<C, T> Query<C, T> {
    pub(super) const fn new(opcode: u8, len: u8, decoder: fn([u8; REPLY_CAPACITY]) -> T) -> Self {
        Self { opcode, len, effect: Effect::Setting, decoder, chip: PhantomData }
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
