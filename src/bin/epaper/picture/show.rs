//! Sending the files through the driver.

use std::path::Path;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::dither::{Carry, Diffusion, Ordered, Palette};
use epaper::mode::AnyMode;
use epaper::sim::Simulator;
use epaper::{AnyPanel, Frame, Mono};

use super::load::load;
use super::options::{Dither, Options};
use crate::common::area::{changed_area, copy_into};
use crate::common::driver::{Driver, call};
use crate::common::look::{in_pure_colors, in_real_inks};
use crate::common::{self, Result, say};

fn new_driver(sim: &Simulator<AnyPanel>, options: &Options) -> Driver<AnyPanel> {
    let mut driver = Driver::new(sim, options.is_async);
    // Each later file is to be partial, however many there are.
    call!(&mut driver, set_partial_limit(u16::MAX));
    driver
}

/// Gives the previous picture back to a chip that may have lost it, when drawing in bands.
fn restore_in_bands<C: Palette>(
    panel: AnyPanel,
    driver: &mut Driver<AnyPanel>,
    previous: &Frame<'_, AnyPanel, C>,
    buffer: &mut [u8],
) -> Result {
    let mut bytes = previous.as_bytes().to_vec();
    let previous = panel.frame_from_bytes::<Mono>(&mut bytes)?;
    call!(driver, restore(panel.bands(buffer, |band| copy_into(&previous, band))?).await)?;
    Ok(())
}

pub fn show<C: Palette>(panel: AnyPanel, mode: AnyMode, options: &Options) -> Result {
    let sim = Simulator::new(panel);
    let mut driver = new_driver(&sim, options);
    let rows = options.band.map(|rows| rows.get().min(panel.height().into()));
    let mut band_buffer = rows.map(|rows| vec![0; rows * panel.row_len::<C>()]);
    let [mut first, mut second] = [(); 2].map(|()| vec![0; panel.frame_len::<C>()]);
    let mut frame = panel.frame::<C>(&mut first)?.with_rotation(options.rotate);
    let mut previous = panel.frame::<C>(&mut second)?.with_rotation(options.rotate);

    for (index, path) in options.files.iter().enumerate() {
        std::mem::swap(&mut frame, &mut previous);
        draw(&mut frame, path, options.dither)?;
        if index > 0 && options.sleep_between {
            call!(&mut driver, sleep().await)?;
            let mut state = call!(&driver, resume_state());
            driver = new_driver(&sim, options);
            call!(&mut driver, resume(&mut state))?;
        }

        let bytes_before = sim.traffic().bytes;
        let refresh = match &mut band_buffer {
            None => call!(&mut driver, show_with(mode, frame.since(&previous)).await)?,
            Some(buffer) => {
                let window = changed_area(&previous, &frame);
                if mode == AnyMode::Partial && !window.is_zero_sized() {
                    restore_in_bands(panel, &mut driver, &previous, buffer)?;
                }
                let bands = panel
                    .bands(buffer, |band| copy_into(&frame, band))?
                    .with_rotation(options.rotate)
                    .with_window(window);
                call!(&mut driver, show_with(mode, bands).await)?
            }
        };
        say(format_args!(
            "{}: {refresh:?}, {} bytes",
            path.display(),
            sim.traffic().bytes - bytes_before
        ));
    }
    call!(&mut driver, sleep().await)?;

    if let Some(path) = &options.png {
        let image = match options.real_inks {
            true => in_real_inks(&sim.glass(), panel.inks()),
            false => in_pure_colors(&sim.glass()),
        };
        common::write_png(path, &image)?;
    }
    if let Some(path) = &options.trace {
        common::write(path, format!("# panel: {}\n{}", panel.name(), sim.trace()))?;
    }
    if let Some(path) = &options.raw {
        common::write(path, frame.as_bytes())?;
    }
    match sim.violations().first() {
        Some(violation) => Err(format!("the driver broke a rule {violation}").into()),
        None => Ok(()),
    }
}

fn draw<C: Palette>(frame: &mut Frame<'_, AnyPanel, C>, path: &Path, dither: Dither) -> Result {
    let area = frame.bounding_box();
    let picture = load(path, area.size.width, area.size.height)?;
    let colors =
        picture.pixels().map(|&image::Rgb([red, green, blue])| Rgb888::new(red, green, blue));
    match dither {
        Dither::None => frame.color_converted().fill_contiguous(&area, colors)?,
        Dither::Ordered => Ordered::new(frame).fill_contiguous(&area, colors)?,
        Dither::Diffusion => {
            Diffusion::new(frame, &mut vec![Carry::ZERO; area.size.width as usize])?
                .fill_contiguous(&area, colors)?
        }
    }
    Ok(())
}
