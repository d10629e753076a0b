//! Tables for UC8151D glass. Each row is a group: levels, four lengths and a count.

// From Waveshare's `EPD_2in9d.c`, under the MIT licence.
pub const GDEW029I6FD_PARTIAL_VCOM: &[u8] = &[0x00, 0x19, 0x01, 0x00, 0x00, 0x01];

pub const GDEW029I6FD_PARTIAL_KW: &[u8] = &[0x80, 0x19, 0x01, 0x00, 0x00, 0x01];

pub const GDEW029I6FD_PARTIAL_WK: &[u8] = &[0x40, 0x19, 0x01, 0x00, 0x00, 0x01];
