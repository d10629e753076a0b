//! The second of two SSD1683 that share a select line. It hears every command but those of the RAM,
//! for which it has opcodes of its own.

use super::solomon::Layout;
use crate::command::Command;
use crate::command::solomon::EntryMode;
use crate::command::solomon::encode::entry_mode;
use crate::controller::{AddressTarget, Script};
use crate::frame::geometry::Window;

const SECOND_CHIP: u8 = 0x80;

const fn send(script: &mut Script, command: Command<'static, ()>) {
    script.send(Command::setting(command.opcode() | SECOND_CHIP, []).and(command.data()));
}

/// Its column 0 is at the right edge of the glass, so the picture's rows run down through its columns.
pub const fn wake(script: &mut Script, rows: EntryMode) {
    send(script, entry_mode(rows));
}

/// `layout` is that of the whole glass.
pub const fn address(script: &mut Script, layout: Layout, tile: Window, target: AddressTarget) {
    let window = if let AddressTarget::Write(window, _) = target { window } else { tile };
    let (first_x, last_x) =
        ((tile.right - 1 - window.left) as u16 * 8, (tile.right - window.right) as u16 * 8);
    let (first_y, last_y) = layout.rows(window);
    send(script, layout.addresses.x_range(first_x, last_x));
    send(script, layout.addresses.y_range(first_y, last_y));
    if let AddressTarget::Write(_, plane) = target {
        send(script, layout.addresses.x_address(first_x));
        send(script, layout.addresses.y_address(first_y));
        script.open(plane | SECOND_CHIP);
    }
}
