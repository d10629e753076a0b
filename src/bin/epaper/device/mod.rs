//! The panel that `show` and `trial` drive: a real one on Linux, or a simulated one.

mod inky;
#[cfg(target_os = "linux")]
mod linux;
pub mod pins;
#[cfg(target_os = "linux")]
mod progress;

use std::time::Duration;

use clap::Args;
use epaper::sim::Simulator;
use epaper::{AnyPanel, Board};
use pins::{Hat, Wiring};

use crate::common::display::Display;
use crate::common::driver::Driver;
use crate::common::{self, Result};
use crate::picture::options::SimulatorOutputs;

#[derive(Args, Default)]
pub struct Device {
    /// The panel's part number, or a name that it is sold under. An Inky needs none
    #[arg(long, value_name = "PART")]
    pub panel: Option<String>,
    #[command(flatten)]
    pub wiring: Wiring,
    /// Drive a simulated panel in place of a real one
    #[arg(long, help_heading = "Without hardware")]
    pub simulate: bool,
    #[command(flatten, next_help_heading = "Without hardware")]
    pub outputs: SimulatorOutputs,
}

/// What a subcommand does with the panel.
pub trait Job {
    /// Gives a simulated panel the picture that a real one would have kept from the last run.
    fn prepare(&self, _sim: &Simulator<AnyPanel>) -> Result {
        Ok(())
    }

    /// `clock` gives the time, which on the simulator is the modelled one.
    fn run(self, display: &mut impl Display, clock: &dyn Fn() -> Duration) -> Result;
}

impl Device {
    pub fn panel(&self) -> Result<AnyPanel> {
        match (&self.panel, self.wiring.hat) {
            (Some(name), _) => common::find_panel(name),
            (None, Some(Hat::Inky)) if !self.simulate => inky::detect(),
            (None, _) => Err("give --panel; `epaper panels WORDS` finds its part number".into()),
        }
    }

    pub fn run(&self, panel: AnyPanel, board: Board, job: impl Job) -> Result {
        if self.simulate {
            let sim = Simulator::new(panel);
            job.prepare(&sim)?;
            job.run(&mut Driver::Blocking(sim.epd().with_board(board)), &|| sim.elapsed())?;
            return self.outputs.write(&sim);
        }
        if self.outputs.png.is_some() || self.outputs.trace.is_some() {
            return Err("--png and --trace need --simulate".into());
        }
        if self.wiring.hat == Some(Hat::Waveshare) {
            self.refuse_inky(panel)?;
        }
        let pins = self.wiring.pins(panel)?;
        #[cfg(target_os = "linux")]
        return linux::run(panel, &pins, board, job);
        #[cfg(not(target_os = "linux"))]
        Err("a real panel needs Linux; --simulate works anywhere".into())
    }

    /// Waveshare's RST is an Inky's BUSY, so two outputs would drive one wire.
    fn refuse_inky(&self, panel: AnyPanel) -> Result {
        let is_named = self.panel.as_ref().is_some_and(|name| name.to_lowercase().contains("inky"));
        match is_named || inky::is_only_on_an_inky(panel) || inky::detect().is_ok() {
            true => {
                Err("this is a Pimoroni Inky, which the pins of Waveshare's HAT could damage; \
                         use `epaper show --hat inky`"
                    .into())
            }
            false => Ok(()),
        }
    }
}
