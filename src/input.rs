//! The error for values that the library refuses, and the checks that raise it.

use core::fmt;

/// A value was refused. Nothing was sent and nothing was changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InputError {
    /// A buffer does not have the one length that is right.
    #[non_exhaustive]
    WrongLength {
        /// The length that is needed.
        expected: usize,
        /// The length that was given.
        actual: usize,
    },
    /// A buffer is below the smallest length that works.
    #[non_exhaustive]
    TooShort {
        /// The smallest length that works.
        minimum: usize,
        /// The length that was given.
        actual: usize,
    },
    /// A value is out of range, or falls between the chip's steps. The text states what is allowed.
    OutOfRange(&'static str),
    /// The chip or the glass cannot do this. The text says what is missing.
    Unsupported(&'static str),
    /// The bytes are not a resume state, or they are damaged.
    DamagedState,
    /// The resume state has a format version that this release does not know.
    UnknownStateVersion(u8),
    /// The resume state was saved for another panel.
    OtherPanel,
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongLength { expected, actual } => {
                write!(f, "the buffer's length is {actual} but must be {expected}")
            }
            Self::TooShort { minimum, actual } => {
                write!(f, "the buffer's length is {actual} but must be at least {minimum}")
            }
            Self::OutOfRange(allowed) => write!(f, "out of range: {allowed}"),
            Self::Unsupported(missing) => write!(f, "not supported: {missing}"),
            Self::DamagedState => f.write_str("the bytes are not an intact resume state"),
            Self::UnknownStateVersion(version) => {
                write!(f, "the resume state has the unknown format version {version}")
            }
            Self::OtherPanel => f.write_str("the resume state was saved for another panel"),
        }
    }
}

impl core::error::Error for InputError {}

/// Unwraps a `Result<_, InputError>` while compiling, so that a refused value is a compile error.
///
/// ```
/// use epaper::{checked, chip::Ssd1680, command::Vcom};
///
/// const VCOM: Vcom<Ssd1680> = checked!(Vcom::from_millivolts(-1500));
/// ```
///
/// ```compile_fail,E0080
/// use epaper::{checked, chip::Ssd1680, command::Vcom};
///
/// const VCOM: Vcom<Ssd1680> = checked!(Vcom::from_millivolts(-9000));
/// ```
#[macro_export]
macro_rules! checked {
    ($result:expr $(,)?) => {
        const {
            match $result {
                ::core::result::Result::Ok(value) => value,
                ::core::result::Result::Err(
                    $crate::InputError::OutOfRange(text) | $crate::InputError::Unsupported(text),
                ) => ::core::panic!("{}", text),
                ::core::result::Result::Err(_) => ::core::panic!("the bytes have the wrong length"),
            }
        }
    };
}

/// `?` for a `const fn`.
macro_rules! const_try {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}
pub(crate) use const_try;

/// How many whole steps lead from `first` to `value`, which must not lie past `last`.
pub(crate) const fn steps(
    value: i32,
    (first, last, step): (i32, i32, i32),
    allowed: &'static str,
) -> Result<u8, InputError> {
    let inside = (first <= value && value <= last) || (last <= value && value <= first);
    let (distance, step) = (value.abs_diff(first), step.unsigned_abs());
    match (distance.checked_div(step), distance.checked_rem(step)) {
        (Some(count), Some(0)) if inside && count <= u8::MAX as u32 => Ok(count as u8),
        _ => Err(InputError::OutOfRange(allowed)),
    }
}

/// Where `value` stands in a datasheet's table.
pub(crate) const fn position(
    value: u16,
    mut table: &[u16],
    allowed: &'static str,
) -> Result<u8, InputError> {
    let mut index = 0;
    while let [first, rest @ ..] = table {
        if *first == value {
            return Ok(index);
        }
        (table, index) = (rest, index + 1);
    }
    Err(InputError::OutOfRange(allowed))
}

pub(crate) const fn require(holds: bool, allowed: &'static str) -> Result<(), InputError> {
    if holds { Ok(()) } else { Err(InputError::OutOfRange(allowed)) }
}

pub(crate) const fn require_length(expected: usize, actual: usize) -> Result<(), InputError> {
    if actual == expected { Ok(()) } else { Err(InputError::WrongLength { expected, actual }) }
}

/// The first `minimum` items of a buffer that the user lends.
#[inline]
pub(crate) fn require_room<T>(buffer: &mut [T], minimum: usize) -> Result<&mut [T], InputError> {
    let actual = buffer.len();
    buffer.get_mut(..minimum).ok_or(InputError::TooShort { minimum, actual })
}

/// A scale from a chip's data, or the error for one that no sheet gives.
pub(crate) const fn known<T>(scale: &Option<T>) -> Result<&T, InputError> {
    match scale {
        Some(scale) => Ok(scale),
        None => Err(InputError::Unsupported(
            "no scale of this form is known for the value on this chip",
        )),
    }
}
