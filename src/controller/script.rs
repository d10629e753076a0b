//! Scripts: lists of commands, waits and pauses, packed into bytes so that they cost little flash.

use core::fmt;

use super::Chips;
use crate::bytes::{head, put, tail};
use crate::command::Command;
use crate::frame::geometry::Window;

/// What the chip was doing while the driver waited on BUSY.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Stage {
    /// Coming out of a hardware reset.
    Reset,
    /// Resetting its registers.
    SoftReset,
    /// Sensing the temperature and loading a stored waveform.
    LoadWaveform,
    /// Starting the booster.
    PowerOn,
    /// Stopping the booster.
    PowerOff,
    /// Driving the glass.
    Refresh,
    /// Measuring something to be read.
    Measure,
    /// Carrying out a command from [`Epd::send`](crate::Epd::send).
    Command,
}

// A script has three bits for the stage of a wait, and all eight codes are taken.
const _: () = assert!((WAIT | Stage::Command as u8) == PAUSE - 1 && Stage::Command as u8 == 7);

impl Stage {
    /// Whether it can take as long as a refresh.
    pub(crate) const fn may_be_long(self) -> bool {
        matches!(self, Self::Refresh | Self::Measure | Self::Command)
    }

    const fn from_bits(bits: u8) -> Self {
        match bits & 7 {
            0 => Self::Reset,
            1 => Self::SoftReset,
            2 => Self::LoadWaveform,
            3 => Self::PowerOn,
            4 => Self::PowerOff,
            5 => Self::Refresh,
            6 => Self::Measure,
            _ => Self::Command,
        }
    }
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Reset => "the hardware reset",
            Self::SoftReset => "the soft reset",
            Self::LoadWaveform => "loading the waveform",
            Self::PowerOn => "power-on",
            Self::PowerOff => "power-off",
            Self::Refresh => "the refresh",
            Self::Measure => "a measurement",
            Self::Command => "a command",
        })
    }
}

/// The scripts that a panel has for each kind of refresh.
#[derive(Clone, Copy, Debug)]
pub enum ScriptId {
    /// After a hardware reset.
    Wake,
    /// Before each picture; a register waveform's tables follow it.
    Prepare,
    /// Before each whole plane.
    Home,
    /// After the planes, unless the booster is on. It is empty on the many chips that start the
    /// booster in `Prepare` or `Trigger`.
    PowerOn,
    /// Starts the refresh.
    Trigger,
    PowerOff,
    /// For a chip that powers off in another way after a register waveform.
    PowerOffAfterTables,
    /// Stops the booster and starts it, at least one of which raises BUSY on a chip that is there.
    SignOfLife,
    DeepSleep,
}

impl ScriptId {
    pub(crate) const ALL: [Self; 9] = [
        Self::Wake,
        Self::Prepare,
        Self::Home,
        Self::PowerOn,
        Self::Trigger,
        Self::PowerOff,
        Self::PowerOffAfterTables,
        Self::SignOfLife,
        Self::DeepSleep,
    ];
}

// A mode's packed scripts are looked up by number, so the list must be in the enum's order.
const _: () = {
    let (mut ids, mut index) = (ScriptId::ALL.as_slice(), 0);
    while let [id, rest @ ..] = ids {
        assert!(*id as u8 == index);
        (ids, index) = (rest, index + 1);
    }
};

/// What the chip's addressing is set up for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum AddressTarget {
    /// A window of the plane with this opcode, up to its first byte.
    Write(Window, u8),
    /// A refresh of only this window.
    Refresh(Window),
    /// The whole RAM, as between calls.
    Whole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ScriptStep<'a> {
    /// An opcode and its parameters.
    Send(u8, &'a [u8]),
    Wait(Stage),
    Pause {
        millis: u8,
    },
    /// Tells the driver that the booster may be on from here, or is off.
    Booster(bool),
    /// On glass with several selects: the chips that hear the commands from here on.
    Select(Chips),
}

// A step's first byte is one of these with its argument, or a command's parameter count.
pub(super) const WAIT: u8 = 0xf0;
pub(super) const PAUSE: u8 = 0xf8;
pub(super) const SELECT: u8 = 0xf9;
pub(super) const BOOSTER: u8 = 0xfa;
/// Ends the part of a set-up that comes before the picture.
pub(super) const PICTURE: u8 = 0xfc;

impl<'a> ScriptStep<'a> {
    /// Takes the first step off a script's bytes.
    #[inline]
    pub const fn take(script: &mut &'a [u8]) -> Option<Self> {
        let (step, rest) = match *script {
            [count @ ..WAIT, opcode, rest @ ..] => match rest.split_at_checked(*count as usize) {
                Some((parameters, rest)) => (Self::Send(*opcode, parameters), rest),
                None => return None,
            },
            [PAUSE, millis, rest @ ..] => (Self::Pause { millis: *millis }, rest),
            [SELECT, chips, rest @ ..] => (Self::Select(Chips(*chips)), rest),
            [stage @ ..PAUSE, rest @ ..] => (Self::Wait(Stage::from_bits(*stage)), rest),
            [state @ ..PICTURE, rest @ ..] => (Self::Booster(*state & 1 != 0), rest),
            _ => return None,
        };
        *script = rest;
        Some(step)
    }
}

/// A set-up from its [`PICTURE`] on, or nothing.
pub(super) const fn from_picture(mut setup: &[u8]) -> &[u8] {
    while ScriptStep::take(&mut setup).is_some() {}
    setup
}

/// The part of a set-up that follows the picture.
pub(super) const fn after_picture(setup: &[u8]) -> &[u8] {
    tail(from_picture(setup), 1)
}

/// The parameters of the last command `opcode` in a script.
pub(super) const fn last_sent(mut script: &[u8], opcode: u8) -> Option<&[u8]> {
    let mut found = None;
    while let Some(step) = ScriptStep::take(&mut script) {
        match step {
            ScriptStep::Send(sent, parameters) if sent == opcode => found = Some(parameters),
            _ => {}
        }
    }
    found
}

/// Holds any one script, which a test checks.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub struct Script {
    bytes: [u8; 79],
    /// Counts what did not fit too.
    len: u8,
}

impl Script {
    pub(crate) const fn empty() -> Self {
        Self { bytes: [0; 79], len: 0 }
    }

    pub(crate) const fn bytes(&self) -> &[u8] {
        head(&self.bytes, self.len as usize)
    }

    pub(crate) const fn is_whole(&self) -> bool {
        self.len as usize <= self.bytes.len()
    }

    const fn push(&mut self, bytes: &[u8]) -> &mut Self {
        put(&mut self.bytes, self.len as usize, bytes);
        self.len = self.len.saturating_add(bytes.len() as u8);
        self
    }

    pub(crate) const fn send(&mut self, command: Command<'_, ()>) -> &mut Self {
        self.push(&[command.data().len() as u8, command.opcode()]).push(command.data())
    }

    pub(super) const fn send_if_any(&mut self, command: Option<Command<'_, ()>>) -> &mut Self {
        match command {
            Some(command) => self.send(command),
            None => self,
        }
    }

    /// Starts a command whose data the driver sends.
    pub(crate) const fn open(&mut self, opcode: u8) -> &mut Self {
        self.push(&[0, opcode])
    }

    pub(crate) const fn wait(&mut self, stage: Stage) -> &mut Self {
        self.push(&[WAIT | stage as u8])
    }

    pub(crate) const fn pause(&mut self, millis: u8) -> &mut Self {
        self.push(&[PAUSE, millis])
    }

    pub(crate) const fn select(&mut self, chips: Chips) -> &mut Self {
        self.push(&[SELECT, chips.0])
    }

    pub(crate) const fn booster(&mut self, on: bool) -> &mut Self {
        self.push(&[BOOSTER | on as u8])
    }
}
