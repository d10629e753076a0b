//! Draws a shelf label or a dashboard, sends it through the real driver to each simulated panel,
//! and writes a PNG of each glass.

#[path = "../common/mod.rs"]
mod common;
mod page;
mod scenes;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use common::panels::all_panels;
use common::{Result, say};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::sim::Simulator;
use epaper::{Frame, Panel};

/// Shows a picture on each simulated panel and writes DIR/<PART>.png.
#[derive(Parser)]
struct Options {
    /// The folder for the PNGs
    #[arg(long, value_name = "DIR", default_value = "preview")]
    out: PathBuf,
}

fn main() -> ExitCode {
    common::run(|Options { out }| {
        macro_rules! entry {
            ($panel:ident: $($mode:ident)*) => {
                preview::<$panel> as fn(&Path) -> Result
            };
        }
        std::fs::create_dir_all(&out)
            .map_err(|error| format!("cannot create {}: {error}", out.display()))?;
        say(format_args!(
            "{:<18} {:>7} {:>12} {:>14}",
            "panel", "bytes", "transactions", "modelled time"
        ));
        all_panels!(entry).into_iter().try_for_each(|preview| preview(&out))?;
        say(format_args!("The pictures are in {}", out.display()));
        Ok(())
    })
}

fn preview<P: Panel + Clone + Default>(folder: &Path) -> Result {
    let mut buffer = vec![0; Frame::<P>::LEN];
    let mut frame = Frame::<P>::new(&mut buffer)?;
    let has_red = P::Color::from(Rgb888::RED).into() == Rgb888::RED;
    scenes::draw(&mut frame.color_converted(), has_red)?;

    let sim = Simulator::new(P::default());
    sim.configure(|config| config.spi_hertz = P::DESCRIPTOR.max_spi_hertz());
    let mut epd = sim.epd();
    epd.show(&frame)?;
    epd.sleep()?;

    let (name, traffic) = (P::DESCRIPTOR.name(), sim.traffic());
    common::write_png(&folder.join(format!("{name}.png")), &sim.glass())?;
    say(format_args!(
        "{name:<18} {:>7} {:>12} {:>12.2} s",
        traffic.bytes,
        traffic.transactions,
        sim.elapsed().as_secs_f64()
    ));
    Ok(())
}
