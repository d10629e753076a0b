//! Shows a picture file, or the test card, on a real panel.

mod state;

use std::path::PathBuf;
use std::time::Duration;

use clap::Parser;
use epaper::dither::Palette;
use epaper::mode::AnyMode;
use epaper::{AnyPanel, Board, Frame, draw_test_card};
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

impl<C: Palette> Job for Show<'_, C> {
    fn run(self, display: &mut impl Display, clock: &dyn Fn() -> Duration) -> Result {
        let Self { panel, mode, frame, options } = self;
        let file = options.state.as_deref().map(|path| StateFile { path, panel });
        let mut previous = vec![0; frame.as_bytes().len()];
        if let Some(file) = &file {
            let unknown = display.resume_state();
            let resumed = file.load().and_then(|saved| {
                let Some((state, picture)) = saved else { return Ok(()) };
                // A picture in other colours is of no use, and the driver will not ask for it.
                if picture.len() == previous.len() {
                    previous = picture;
                }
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

        let previous = panel.frame_from_bytes(&mut previous)?.with_rotation(frame.rotation());
        let start = clock();
        let refresh = send(display, panel, mode, &frame, &previous, options.rendering.band)?;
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
