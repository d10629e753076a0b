//! Makers' waveform tables, byte for byte. Each names its origin, and leaves out the zeros at its end.

pub mod ek79652;
pub mod il3829;
pub mod il3895;
pub mod jd79653;
pub mod ssd1608;
pub mod ssd1675a;
pub mod ssd1675b;
pub mod ssd1677;
pub mod ssd1680;
pub mod ssd1681;
pub mod ssd1683;
pub mod uc8151;
pub mod uc8151d;
pub mod uc8175;
pub mod uc8176;
pub mod uc8179;
pub mod uc8253;

use crate::bytes::put;

/// A table in the length that a driver sends it.
pub const fn sized<const LEN: usize>(table: &[u8]) -> [u8; LEN] {
    let mut bytes = [0; LEN];
    put(&mut bytes, 0, table);
    bytes
}
