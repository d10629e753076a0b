//! Shows a picture file, or the test card, on a real panel.

mod state;

use std::path::PathBuf;
use std::time::Duration;

use clap::Parser;
use epaper::dither::Palette;
use epaper::mode::AnyMode;
use epaper::sim::Simulator;
use epaper::{AnyPanel, Board, Color, Frame, Gray2, draw_test_card};
use state::StateFile;

use crate::common::display::Display;
use crate::common::inks::in_colors_of_mode;
use crate::common::{self, Result, say, warn};
use crate::device::{Device, Job};
use crate::picture::options::Rendering;
use crate::picture::{draw, send::send};

/// Shows a file on a real panel, and puts the panel into deep sleep.
#[derive(Parser)]
pub struct Options {
    /// A picture file, as for `picture`. Without one, the test card
    file: Option<PathBuf>,
    /// Remember the picture in this file, so that the next run need not flash. It makes `partial`
    /// the default mode, on panels that have a flicker-free refresh
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,
    #[command(flatten)]
    rendering: Rendering,
    #[command(flatten)]
    device: Device,
}

pub fn run(options: Options) -> Result {
    let panel = options.device.panel()?;
    let mode = match options.rendering.mode {
        Some(mode) => mode.on(panel)?,
        None if options.state.is_some() && panel.has(AnyMode::Partial) => AnyMode::Partial,
        None => AnyMode::Full,
    };
    in_colors_of_mode!(show(panel, mode, &options))
}

fn show<C: Palette>(panel: AnyPanel, mode: AnyMode, options: &Options) -> Result {
    // The picture comes first, so that a mistake in it leaves the panel alone.
    let mut buffer = vec![0; panel.frame_len::<C>()];
    let mut frame = panel.frame::<C>(&mut buffer)?.with_rotation(options.rendering.rotate);
    match &options.file {
        Some(path) => draw::file(panel, &mut frame, path, &options.rendering)?,
        None => draw_test_card(&mut frame)?,
    }
    if let Some(path) = &options.rendering.raw {
        common::write(path, frame.as_bytes())?;
    }
    options.device.run(panel, Board::new(), Show { panel, mode, frame, options })
}

struct Show<'a, C> {
    panel: AnyPanel,
    mode: AnyMode,
    frame: Frame<'a, AnyPanel, C>,
    options: &'a Options,
}

fn put_on_glass<C: Color>(
    panel: AnyPanel,
    mode: AnyMode,
    sim: &Simulator<AnyPanel>,
    bytes: &mut [u8],
) -> Result {
    sim.epd().show_with(mode, &panel.frame_from_bytes::<C>(bytes)?)?;
    sim.cycle_power();
    sim.clear_traffic();
    Ok(())
}

impl<C: Palette> Job for Show<'_, C> {
    fn prepare(&self, sim: &Simulator<AnyPanel>) -> Result {
        let panel = self.panel;
        let file = self.options.state.as_deref().map(|path| StateFile { path, panel });
        let Some(mut bytes) = file.and_then(|file| file.picture()) else { return Ok(()) };
        let is_gray = panel.has(AnyMode::Gray) && bytes.len() == panel.frame_len::<Gray2>();
        let mode = if is_gray { AnyMode::Gray } else { AnyMode::Full };
        in_colors_of_mode!(put_on_glass(panel, mode, sim, &mut bytes))
    }

    fn run(self, display: &mut impl Display, clock: &dyn Fn() -> Duration) -> Result {
        let Self { panel, mode, frame, options } = self;
        let file = options.state.as_deref().map(|path| StateFile { path, panel });
        let mut previous = None;
        if let Some(file) = &file {
            let unknown = display.resume_state();
            let resumed = file.load().and_then(|saved| {
                let Some((state, picture)) = saved else { return Ok(()) };
                // A picture in other colours is of no use.
                previous = Some(picture).filter(|bytes| bytes.len() == frame.as_bytes().len());
                display.resume_unpowered(state)
            });
            if let Err(cause) = resumed {
                warn(format_args!(
                    "warning: {}: {cause}; making a full refresh",
                    file.path.display()
                ));
            }
            // If this run is killed, the next must not trust the old picture.
            file.save(&unknown, &[])?;
        }

        let previous = match &mut previous {
            Some(bytes) => Some(panel.frame_from_bytes(bytes)?.with_rotation(frame.rotation())),
            None => None,
        };
        let start = clock();
        let refresh =
            send(display, panel, mode, &frame, previous.as_ref(), options.rendering.band)?;
        let seconds = (clock() - start).as_secs_f64();
        display.sleep()?;
        if let Some(file) = &file {
            file.save(&display.resume_state(), frame.as_bytes())?;
        }
        let reason = display.last_fallback().map(|why| format!(", because {why}"));
        say(format_args!(
            "{}: {refresh:?} in {seconds:.2} s{}",
            panel.name(),
            reason.unwrap_or_default()
        ));
        Ok(())
    }
}
