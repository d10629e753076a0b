//! Draws a shelf label or a dashboard, sends it through the real driver to each simulated panel,
//! and writes a PNG of each glass.

mod page;
mod scenes;
mod sheet;

use std::path::{Path, PathBuf};

use clap::Parser;
use embedded_graphics::prelude::*;
use epaper::sim::Simulator;
use epaper::{AnyPanel, Color};
use sheet::ContactSheet;

use crate::common::inks::in_own_colors;
use crate::common::{self, Result, say};

/// Shows a picture on each simulated panel and writes DIR/<PART>.png, and DIR/contact-sheet.png.
#[derive(Parser)]
pub struct Options {
    /// The folder for the PNGs
    #[arg(long, value_name = "DIR", default_value = "preview")]
    out: PathBuf,
    /// Draws on this panel alone, by its part number or the name that it is sold under
    #[arg(long, value_name = "PART")]
    panel: Option<String>,
}

pub fn run(Options { out, panel }: Options) -> Result {
    let panels = match panel {
        Some(name) => vec![common::find_panel(&name)?],
        None => AnyPanel::all().collect(),
    };
    std::fs::create_dir_all(&out)
        .map_err(|error| format!("cannot create {}: {error}", out.display()))?;
    say(format_args!(
        "{:<30} {:>7} {:>12} {:>14}",
        "panel", "bytes", "transactions", "modelled time"
    ));
    let mut sheet = ContactSheet::new(panels.len());
    panels.iter().try_for_each(|&panel| in_own_colors!(preview(panel, &out, &mut sheet)))?;
    if panels.len() > 1 {
        common::write_png(&out.join("contact-sheet.png"), &sheet.image)?;
    }
    say(format_args!("The pictures are in {}", out.display()));
    Ok(())
}

fn preview<C: Color>(panel: AnyPanel, folder: &Path, sheet: &mut ContactSheet) -> Result {
    let mut buffer = vec![0; panel.frame_len::<C>()];
    let mut frame = panel.frame::<C>(&mut buffer)?;
    scenes::draw(&mut frame.color_converted(), panel.inks())?;

    let sim = Simulator::new(panel);
    sim.configure(|config| config.spi_hertz = panel.max_spi_hertz());
    let mut epd = sim.epd();
    epd.show(&frame)?;
    epd.sleep()?;

    let (name, traffic) = (panel.name(), sim.traffic());
    let glass = common::look::in_pure_colors(&sim.glass());
    common::write_png(&folder.join(format!("{name}.png")), &glass)?;
    sheet.add(name, &glass);
    say(format_args!(
        "{name:<30} {:>7} {:>12} {:>12.2} s",
        traffic.bytes,
        traffic.transactions,
        sim.elapsed().as_secs_f64()
    ));
    Ok(())
}
