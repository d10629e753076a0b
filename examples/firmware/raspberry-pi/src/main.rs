//! Shows a file or the test card on any panel, through a Waveshare e-Paper Driver HAT.
//! It is one refresh of `epaper trial`, whose modules it includes.
#![allow(dead_code, unused_imports, reason = "the subcommands use the rest")]

#[path = "../../../../src/bin/epaper/common/mod.rs"]
mod common;
#[path = "../../../../src/bin/epaper/device/mod.rs"]
mod device;
#[path = "../../../../src/bin/epaper/picture/mod.rs"]
mod picture;
#[path = "../../../../src/bin/epaper/trial.rs"]
mod trial;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use common::Result;
use common::display::Display;
use device::pins::{Hat, Wiring};
use device::{Device, Job};
use epaper::AnyPanel;
use epaper::mode::AnyMode;

/// Shows a file or the test card on a panel, and prints how long the refresh took.
#[derive(Parser)]
struct Options {
    /// The panel's part number, or a name that it is sold under
    #[arg(long, value_name = "PART")]
    panel: String,
    /// full, fast, partial, grey, windowed or black
    #[arg(long, default_value = "full")]
    mode: String,
    /// The GPIO device, if it is not that of the Pi's header
    #[arg(long, value_name = "DEVICE")]
    gpio: Option<PathBuf>,
    /// A picture file; without one, the test card
    file: Option<PathBuf>,
}

struct OneRefresh(AnyPanel, AnyMode, Option<PathBuf>);

impl Job for OneRefresh {
    fn run(self, display: &mut impl Display, clock: &dyn Fn() -> Duration) -> Result {
        trial::timed_refresh(self.0, self.1, self.2.as_deref(), display, clock).map(common::say)
    }
}

fn show(Options { panel, mode, gpio, file }: Options) -> Result {
    let wiring = Wiring { hat: Some(Hat::Waveshare), gpio, ..Wiring::default() };
    let device = Device { panel: Some(panel), wiring, ..Device::default() };
    let (panel, wanted) = (device.panel()?, mode.to_lowercase().replace("gray", "grey"));
    let mode = panel.modes().find(|mode| mode.to_string() == wanted).ok_or_else(|| {
        let modes: Vec<_> = panel.modes().map(|mode| mode.to_string()).collect();
        format!("{} has no mode `{mode}`; it has: {}", panel.name(), modes.join(", "))
    })?;
    device.run(panel, trial::BOARD.with_early_end_check(), OneRefresh(panel, mode, file))
}

fn main() -> ExitCode {
    common::run(show)
}

#[test]
fn an_inky_and_a_missing_mode_are_refused_before_any_pin_is_touched() {
    for (panel, mode, cause) in [
        ("PIMORONI-WHAT-RED", "full", "--hat inky"),
        ("Inky Impression 5.7", "full", "--hat inky"),
        ("SE0352N14", "partial", "it has: full"),
    ] {
        let options =
            Options::parse_from(["", "--panel", panel, "--mode", mode, "--gpio", "absent"]);
        assert!(show(options).unwrap_err().to_string().contains(cause));
    }
}
