//! Sending the files through the driver.

use std::path::Path;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::dither::{Carry, Diffusion, Ordered, Palette};
use epaper::mode::Mode;
use epaper::sim::Simulator;
use epaper::{Bands, Frame, Mono, Panel};

use crate::common::area::{changed_area, copy_into};
use crate::common::driver::{Driver, call};
use crate::common::{self, Result, say};
use crate::load::load;
use crate::options::{Dither, Options};

fn new_driver<P: Panel + Clone>(sim: &Simulator<P>, options: &Options) -> Driver<P> {
    let mut driver = Driver::new(sim, options.is_async);
    // Each later file is to be partial, however many there are.
    call!(&mut driver, set_partial_limit(u16::MAX));
    driver
}

/// Gives the previous picture back to a chip that may have lost it, when drawing in bands.
type Restore<P, C> = fn(&mut Driver<P>, &Frame<'_, P, C>, &mut [u8]) -> Result;

pub fn keep_nothing<P: Panel, C>(_: &mut Driver<P>, _: &Frame<'_, P, C>, _: &mut [u8]) -> Result {
    Ok(())
}

pub fn restore_in_bands<P: Panel<Color = Mono>>(
    driver: &mut Driver<P>,
    previous: &Frame<'_, P>,
    buffer: &mut [u8],
) -> Result {
    let bands =
        Bands::new(buffer, |band| copy_into(previous, band))?.with_rotation(previous.rotation());
    call!(driver, restore(bands).await)?;
    Ok(())
}

pub fn show<P, C>(options: &Options, mode: impl Mode<P, C> + Copy, restore: Restore<P, C>) -> Result
where
    P: Panel + Clone + Default,
    C: Palette,
{
    let sim = Simulator::new(P::default());
    let mut driver = new_driver(&sim, options);
    let rows = options.band.map(|rows| rows.get().min(P::DESCRIPTOR.height().into()));
    let mut band_buffer = rows.map(|rows| vec![0; rows * Bands::<P, C>::ROW_LEN]);
    let [mut first, mut second] = [(); 2].map(|()| vec![0; Frame::<P, C>::LEN]);
    let mut frame = Frame::<P, C>::new(&mut first)?.with_rotation(options.rotate);
    let mut previous = Frame::<P, C>::new(&mut second)?.with_rotation(options.rotate);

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
                if !window.is_zero_sized() {
                    restore(&mut driver, &previous, buffer)?;
                }
                let bands = Bands::new(buffer, |band| copy_into(&frame, band))?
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
        common::write_png(path, &sim.glass())?;
    }
    if let Some(path) = &options.trace {
        common::write(path, format!("# panel: {}\n{}", P::DESCRIPTOR.name(), sim.trace()))?;
    }
    if let Some(path) = &options.raw {
        common::write(path, frame.as_bytes())?;
    }
    match sim.violations().first() {
        Some(violation) => Err(format!("the driver broke a rule {violation}").into()),
        None => Ok(()),
    }
}

fn draw<P: Panel, C: Palette>(frame: &mut Frame<'_, P, C>, path: &Path, dither: Dither) -> Result {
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
