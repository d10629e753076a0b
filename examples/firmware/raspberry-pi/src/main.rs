//! Shows a file or the test card on any panel, through a Waveshare e-Paper Driver HAT.

mod hat;
mod picture;
mod trial;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, Result};
use clap::Parser;
use epaper::AnyPanel;
use hat::Hat;
use trial::Trial;

/// Shows a file or the test card on a panel, and prints how long the refresh took.
#[derive(Parser)]
struct Options {
    /// The panel's part number, or a name that it is sold under
    #[arg(long, value_name = "PART")]
    panel: String,
    /// full, fast, partial, grey, windowed or black
    #[arg(long, default_value = "full")]
    mode: String,
    /// The GPIO device; on a Pi 5 with an older kernel it is /dev/gpiochip4
    #[arg(long, value_name = "DEVICE", default_value = "/dev/gpiochip0")]
    gpio: PathBuf,
    /// A PNG or JPEG; without one, the test card
    file: Option<PathBuf>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    // These come first, so that a mistake in them leaves the panel alone.
    let panel =
        AnyPanel::find(&options.panel).with_context(|| format!("panel `{}`", options.panel))?;
    let picture = options.file.as_deref().map(picture::load).transpose()?;
    let trial = Trial::new(panel, &options.mode, picture)?;

    let mut hat = Hat::open(panel, &options.gpio)?;
    eprintln!(
        "A full refresh takes about {} s. Do not interrupt it.",
        panel.refresh_time().as_secs()
    );
    let start = Instant::now();
    let report = trial.run(&mut hat.epd, &|| start.elapsed());
    let switched_off = hat.switch_off();
    println!("{}", report?);
    switched_off
}
