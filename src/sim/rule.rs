//! The rules that traffic can break.

use core::fmt;
use core::time::Duration;
use std::string::String;

/// A kind of mistake in the traffic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// A command or a read came while the chip was busy.
    CommandWhileBusy,
    /// A command came while the chip was in deep sleep or held in reset.
    CommandWhileAsleep,
    /// The host waited for BUSY in a Solomon deep sleep, where it never falls.
    WaitWhileAsleep,
    /// A refresh, a measurement or another command that needs the booster came while it was off.
    NoPower,
    /// A refresh was started with no waveform, or an empty one.
    NoWaveform,
    /// A plane got fewer bytes than its window holds.
    ShortPlane,
    /// A plane got more bytes than its window holds.
    OverlongPlane,
    /// A command got the wrong number of parameters, or data came before any command.
    ParameterCount,
    /// A parameter or a pixel has a value that the chip's sheet does not define.
    UndefinedValue,
    /// The chip has no such command.
    UnknownCommand,
    /// The command burns one-time-programmable memory.
    BurnsOtp,
    /// The booster was on at deep sleep, between two refreshes of colour glass, or at the end.
    BoosterLeftOn,
    /// A reset or a loss of power cut a refresh short.
    RefreshInterrupted,
    /// A read came with no reply pending, as when CS rose after a Solomon command.
    NothingToRead,
    /// The SPI clock is too fast for a write or a read.
    ClockTooFast,
    /// An SPI operation had no bytes, which some HALs refuse.
    EmptyTransfer,
    /// A register waveform played on voltages, VCOM, a frame rate or table options that an earlier
    /// refresh or temperature reading had copied from OTP. It plays differently after a reset.
    LeftoverSettings,
    /// A UC8253 made a black-and-white refresh with its old and new plane exchanged, as each such
    /// refresh leaves them until a reset.
    PlanesExchanged,
    /// On glass with several chips, a refresh or deep sleep reached only some of them.
    ChipsOutOfStep,
}

/// One broken rule. Its `Display` says what happened in plain words.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// Which rule.
    pub rule: Rule,
    /// When, in virtual time.
    pub time: Duration,
    /// The line of the trace that was being replayed, if any.
    pub line: Option<usize>,
    pub(super) text: String,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.text),
            None => write!(f, "at {:.3} s: {}", self.time.as_secs_f64(), self.text),
        }
    }
}
