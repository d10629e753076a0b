//! What differs between the families of chips.

use core::fmt::Debug;
use std::vec::Vec;

use super::panel::Panel;
use super::sheet::Takes;

pub(super) trait Family: Debug + Send {
    /// A command that the chip has only in its present state.
    fn also_takes(&self, _panel: &Panel, _opcode: u8) -> Option<Takes> {
        None
    }
    /// Carries a command out once its parameters are in the registers, and returns its reply.
    fn execute(&mut self, panel: &mut Panel, opcode: u8) -> Vec<u8>;
    /// Returns how many bytes the plane's window has room for.
    fn begin_pixels(&mut self, panel: &mut Panel, opcode: u8) -> usize;
    fn pixel_byte(&mut self, byte: u8);
    /// Clears what the registers do not hold.
    fn reset(&mut self);
    fn lose_ram(&mut self, panel: &mut Panel);
}

/// Which of `len` pixels a line shows, if the scan starts at line `first`.
#[inline]
pub(super) fn scanned(line: usize, first: usize, len: usize, ascends: bool) -> Option<usize> {
    let line = line.checked_sub(first).filter(|&line| line < len)?;
    Some(if ascends { line } else { len - 1 - line })
}
