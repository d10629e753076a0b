//! Plays a trace on the simulator and lists the rules that it breaks.

use std::path::PathBuf;

use clap::{Parser, ValueEnum};
use epaper::sim::{Event, PlaneSwap, Simulator, Trace};

use crate::common::{self, Result, say};

/// Plays a trace on the simulator and lists the rules that it breaks.
#[derive(Parser)]
pub struct Options {
    /// The panel's part number, or a name that it is sold under
    #[arg(long, value_name = "PART")]
    panel: String,
    /// Write the glass at the end as a PNG
    #[arg(long, value_name = "OUT")]
    png: Option<PathBuf>,
    /// Fail if any rule is broken
    #[arg(long)]
    strict: bool,
    /// What the chip does with its planes after a differential refresh
    #[arg(long, value_enum, default_value_t = AfterRefresh::None)]
    plane_swap: AfterRefresh,
    /// The trace file
    trace: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum AfterRefresh {
    None,
    Copy,
    Swap,
}

pub fn run(options: Options) -> Result {
    let panel = common::find_panel(&options.panel)?;
    let text = common::read(&options.trace)?;
    let trace = Trace::from_bytes(&text)
        .map_err(|error| format!("{}: {error}", options.trace.display()))?;
    if trace.events().is_empty() {
        return Err(format!("{}: the trace has no events", options.trace.display()).into());
    }
    let is_foreign =
        |event: &Event| matches!(event, Event::Select(chips) if chips >> panel.chip_selects() != 0);
    if let Some(event) = trace.events().iter().find(|event| is_foreign(event)) {
        let (path, name) = (options.trace.display(), panel.name());
        return Err(format!("{path}: `{event}` names a chip select that {name} lacks").into());
    }
    let sim = Simulator::new(panel);
    sim.configure(|config| {
        config.plane_swap = match options.plane_swap {
            AfterRefresh::None => PlaneSwap::None,
            AfterRefresh::Copy => PlaneSwap::Copy,
            AfterRefresh::Swap => PlaneSwap::Swap,
        }
    });
    sim.replay(&trace);

    let violations = sim.violations();
    violations.iter().for_each(say);
    say(format_args!(
        "events: {}, refreshes: {}, modelled time: {:.2} s, broken rules: {}",
        trace.events().len(),
        sim.last_refresh().map_or(0, |refresh| refresh.number),
        sim.elapsed().as_secs_f64(),
        violations.len(),
    ));
    if let Some(path) = &options.png {
        common::write_png(path, &common::look::in_pure_colors(&sim.glass()))?;
    }
    match violations.first() {
        Some(first) if options.strict => {
            Err(format!("the trace breaks rules ({} in all), first at {first}", violations.len())
                .into())
        }
        _ => Ok(()),
    }
}
