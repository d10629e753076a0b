//! How long the chip should stay busy.

/// A time in steps of 4 ms, which keeps the driver small.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Expected(u16);

impl Expected {
    pub const NONE: Self = Self(0);

    pub const fn from_millis(millis: u32) -> Self {
        Self(if millis / 4 > u16::MAX as u32 { u16::MAX } else { (millis / 4) as u16 })
    }

    pub const fn half_millis(self) -> u32 {
        self.0 as u32 * 2
    }

    pub const fn double_millis(self) -> u32 {
        self.0 as u32 * 8
    }
}
