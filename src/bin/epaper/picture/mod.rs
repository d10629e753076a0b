//! Shows picture files on a simulated panel, through the real driver.

mod load;
mod options;
mod show;

use epaper::mode::AnyMode;
use epaper::{AnyPanel, Gray2};
use options::Mode;
pub use options::Options;
use show::show;

use crate::common::inks::in_own_colors;
use crate::common::{self, Result};

pub fn run(options: Options) -> Result {
    let panel = common::find_panel(&options.panel)?;
    match mode_of(panel, options.mode)? {
        AnyMode::Gray => show::<Gray2>(panel, AnyMode::Gray, &options),
        mode => in_own_colors!(show(panel, mode, &options)),
    }
}

fn mode_of(panel: AnyPanel, mode: Mode) -> Result<AnyMode> {
    let mode = match mode {
        Mode::Full => AnyMode::Full,
        Mode::Fast => AnyMode::Fast,
        Mode::Partial if panel.has(AnyMode::Windowed) => AnyMode::Windowed,
        Mode::Partial => AnyMode::Partial,
        Mode::Black => AnyMode::Black,
        Mode::Grey => AnyMode::Gray,
    };
    if panel.has(mode) {
        return Ok(mode);
    }
    let flag = |mode| if mode == AnyMode::Windowed { AnyMode::Partial } else { mode }.to_string();
    let modes: Vec<_> = panel.modes().map(flag).collect();
    Err(format!("{} has no {mode} mode; it has: {}", panel.name(), modes.join(", ")).into())
}
