//! Shows picture files on a simulated panel, through the real driver.

pub mod draw;
mod load;
pub mod options;
pub mod send;

use epaper::AnyPanel;
use epaper::dither::Palette;
use epaper::mode::AnyMode;
use epaper::sim::Simulator;
pub use options::Options;
use options::SimulatorOutputs;

use crate::common::display::Display;
use crate::common::driver::{Driver, call};
use crate::common::inks::in_colors_of_mode;
use crate::common::look::{in_pure_colors, in_real_inks};
use crate::common::{self, Result, say};

pub fn run(options: Options) -> Result {
    let panel = common::find_panel(&options.panel)?;
    let mode = options.rendering.mode.unwrap_or_default().on(panel)?;
    in_colors_of_mode!(show_files(panel, mode, &options))
}

fn show_files<C: Palette>(panel: AnyPanel, mode: AnyMode, options: &Options) -> Result {
    let (sim, rendering) = (Simulator::new(panel), &options.rendering);
    let new_driver = || {
        let mut driver = Driver::new(&sim, options.is_async);
        // Each later file is to be partial, however many there are.
        call!(&mut driver, set_partial_limit(u16::MAX));
        driver
    };
    let mut driver = new_driver();
    let [mut first, mut second] = [(); 2].map(|()| vec![0; panel.frame_len::<C>()]);
    let mut frame = panel.frame::<C>(&mut first)?.with_rotation(rendering.rotate);
    let mut previous = panel.frame::<C>(&mut second)?.with_rotation(rendering.rotate);

    for (index, path) in options.files.iter().enumerate() {
        std::mem::swap(&mut frame, &mut previous);
        draw::file(panel, &mut frame, path, rendering)?;
        if index > 0 && options.sleep_between {
            driver.sleep()?;
            let mut state = driver.resume_state();
            driver = new_driver();
            call!(&mut driver, resume(&mut state))?;
        }
        let bytes_before = sim.traffic().bytes;
        let shown = (index > 0).then_some(&previous);
        let refresh = send::send(&mut driver, panel, mode, &frame, shown, rendering.band)?;
        let bytes = sim.traffic().bytes - bytes_before;
        say(format_args!("{}: {refresh:?}, {bytes} bytes", path.display()));
    }
    driver.sleep()?;

    options.outputs.write(&sim)?;
    if let Some(path) = &rendering.raw {
        common::write(path, frame.as_bytes())?;
    }
    match sim.violations().first() {
        Some(violation) => Err(format!("the driver broke a rule {violation}").into()),
        None => Ok(()),
    }
}

impl SimulatorOutputs {
    pub fn write(&self, sim: &Simulator<AnyPanel>) -> Result {
        if let Some(path) = &self.png {
            let image = match self.real_inks {
                true => in_real_inks(&sim.glass(), sim.panel().inks()),
                false => in_pure_colors(&sim.glass()),
            };
            common::write_png(path, &image)?;
        }
        if let Some(path) = &self.trace {
            common::write(path, format!("# panel: {}\n{}", sim.panel().name(), sim.trace()))?;
        }
        Ok(())
    }
}
