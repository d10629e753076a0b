//! Bus traffic as text. `docs/formats.md` defines the format.

use core::fmt;
use core::str::FromStr;
use core::time::Duration;
use std::format;
use std::string::String;
use std::vec::Vec;

/// One line of a [`Trace`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Event {
    /// `reset`: one hardware reset pulse.
    Reset,
    /// `delay N`, in microseconds.
    Delay(Duration),
    /// `wait`: the host saw BUSY go idle, however many polls that took.
    Wait,
    /// `cmd`: a command with all its data, however many writes carried it.
    Command {
        /// The command byte.
        opcode: u8,
        /// The bytes after it.
        data: Vec<u8>,
    },
    /// `select N`: the chips that hear the commands from here on, as a sum of 1, 2, 4 and 8.
    Select(u8),
}

/// Bus traffic. `Display` writes the [text format](crate::manual::formats) and `FromStr` reads it.
///
/// ```
/// use epaper::sim::Trace;
///
/// let trace: Trace = "reset\nCMD 24 FF*3 00  # a comment\nwait\n".parse()?;
/// assert_eq!(trace.to_string(), "reset\ncmd 24 ff ff ff 00\nwait\n");
/// # Ok::<(), epaper::sim::TraceError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Trace {
    events: Vec<Event>,
    /// Of each event, if the trace was read from text.
    lines: Vec<usize>,
}

/// Why a trace could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceError {
    line: usize,
    cause: String,
}

impl TraceError {
    /// The line with the fault, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

impl fmt::Display for TraceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}

impl core::error::Error for TraceError {}

impl Trace {
    /// The most data bytes in one command that is read from text: over twice the largest plane of one chip.
    pub const MAX_COMMAND_BYTES: usize = 1 << 20;
    /// The most data bytes in a whole trace that is read from text.
    pub const MAX_BYTES: usize = 1 << 27;

    /// Reads a file's content: UTF-8, or UTF-16 with a byte-order mark.
    ///
    /// # Errors
    /// The first line that is malformed or past a limit, with the cause.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, TraceError> {
        let utf16 = |unit: fn([u8; 2]) -> u16| {
            let units: Vec<_> =
                bytes.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit)).collect();
            String::from_utf16_lossy(&units)
        };
        // Only comments can hold anything but ASCII, so their code page does not matter.
        match bytes {
            [0xff, 0xfe, ..] => utf16(u16::from_le_bytes).parse(),
            [0xfe, 0xff, ..] => utf16(u16::from_be_bytes).parse(),
            _ => String::from_utf8_lossy(bytes).parse(),
        }
    }

    /// The events in order.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    pub(super) fn events_with_lines(&self) -> impl Iterator<Item = (&Event, Option<usize>)> {
        self.events.iter().enumerate().map(|(index, event)| (event, self.lines.get(index).copied()))
    }
}

/// Traces are equal if their events are.
impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        self.events == other.events
    }
}

impl Eq for Trace {}

impl FromIterator<Event> for Trace {
    fn from_iter<I: IntoIterator<Item = Event>>(events: I) -> Self {
        Self { events: events.into_iter().collect(), lines: Vec::new() }
    }
}

impl FromStr for Trace {
    type Err = TraceError;

    fn from_str(text: &str) -> Result<Self, TraceError> {
        let (mut trace, mut total) = (Self::default(), 0);
        // An old Macintosh ends its lines with CR alone.
        for (line, text) in (1..).zip(text.lines().flat_map(|line| line.split('\r'))) {
            // Joined files have a byte-order mark on more than the first line.
            let mut words = text
                .trim_start_matches('\u{feff}')
                .split('#')
                .next()
                .unwrap_or_default()
                .split_whitespace();
            let Some(keyword) = words.next() else { continue };
            let event = parse_event(keyword, words).map_err(|cause| TraceError { line, cause })?;
            if let Event::Command { data, .. } = &event {
                total += data.len();
            }
            if total > Self::MAX_BYTES {
                return Err(TraceError {
                    line,
                    cause: format!("the trace is past the limit of {} data bytes", Self::MAX_BYTES),
                });
            }
            trace.events.push(event);
            trace.lines.push(line);
        }
        Ok(trace)
    }
}

fn parse_event<'a>(
    keyword: &str,
    mut words: impl Iterator<Item = &'a str>,
) -> Result<Event, String> {
    let event = match keyword.to_ascii_lowercase().as_str() {
        "reset" => Event::Reset,
        "wait" => Event::Wait,
        "delay" => {
            let word = words.next().ok_or("`delay` needs a number of microseconds")?;
            let micros = decimal(word)
                .ok_or_else(|| format!("{} is not a whole number of microseconds", quoted(word)))?;
            Event::Delay(Duration::from_micros(micros))
        }
        "select" => {
            let chips = words.next().and_then(decimal).filter(|chips| (1..=15).contains(chips));
            Event::Select(chips.ok_or("`select` needs a sum of the chips 1, 2, 4 and 8")? as u8)
        }
        "cmd" => {
            let opcode = hex(words.next().ok_or("`cmd` needs a command byte")?)?;
            let mut data = Vec::new();
            words.try_for_each(|word| append(&mut data, word))?;
            Event::Command { opcode, data }
        }
        _ => {
            return Err(format!(
                "{} is not an event; expected reset, delay, wait, select or cmd",
                quoted(keyword)
            ));
        }
    };
    match words.next() {
        Some(extra) => Err(format!("{} is unexpected after `{keyword}`", quoted(extra))),
        None => Ok(event),
    }
}

fn append(data: &mut Vec<u8>, word: &str) -> Result<(), String> {
    let (byte, count) = word.split_once('*').unwrap_or((word, "1"));
    let byte = hex(byte)?;
    if !is_decimal(count) || decimal(count) == Some(0) {
        return Err(format!("the repeat count in {} is not a number from 1 up", quoted(word)));
    }
    let room = Trace::MAX_COMMAND_BYTES - data.len();
    let count = count.parse().ok().filter(|&count| count <= room);
    let count = count.ok_or_else(|| {
        format!(
            "{} takes the command past the limit of {} bytes",
            quoted(word),
            Trace::MAX_COMMAND_BYTES
        )
    })?;
    data.extend(core::iter::repeat_n(byte, count));
    Ok(())
}

fn is_decimal(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

fn decimal(word: &str) -> Option<u64> {
    word.parse().ok().filter(|_| is_decimal(word))
}

fn hex(word: &str) -> Result<u8, String> {
    let is_two_digits = word.len() == 2 && word.bytes().all(|byte| byte.is_ascii_hexdigit());
    let byte = u8::from_str_radix(word, 16).ok().filter(|_| is_two_digits);
    byte.ok_or_else(|| format!("{} is not a byte of two hex digits", quoted(word)))
}

/// A word for a message, short and printable even if the file is not text.
fn quoted(word: &str) -> String {
    let start: String = word.chars().take(24).flat_map(char::escape_debug).collect();
    format!("`{start}{}`", if word.chars().nth(24).is_some() { "..." } else { "" })
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.events.iter().try_for_each(|event| writeln!(f, "{event}"))
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Reset => f.write_str("reset"),
            Self::Delay(time) => write!(f, "delay {}", time.as_micros()),
            Self::Select(chips) => write!(f, "select {chips}"),
            Self::Wait => f.write_str("wait"),
            Self::Command { opcode, data } => {
                write!(f, "cmd {opcode:02x}")?;
                data.chunk_by(u8::eq).try_for_each(|run| match run {
                    [byte, _, _, _, ..] => write!(f, " {byte:02x}*{}", run.len()),
                    _ => run.iter().try_for_each(|byte| write!(f, " {byte:02x}")),
                })
            }
        }
    }
}
