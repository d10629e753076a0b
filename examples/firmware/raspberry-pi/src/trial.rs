//! One timed refresh, on any hardware.

use std::time::Duration;

use anyhow::{Result, anyhow};
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use epaper::dither::Palette;
use epaper::mode::AnyMode;
use epaper::{
    AcepColor, AnyPanel, Board, Epd, Gray2, Inks, Mono, QuadColor, Refresh, SpectraColor, TriColor,
    TriYellow, draw_test_card,
};
use image::DynamicImage;

use crate::picture;

/// The fixed interval keeps the measured time exact.
pub const BOARD: Board =
    epaper::checked!(Board::new().with_poll_interval_millis(5)).with_early_end_check();

pub trait Driver {
    fn show<C: Palette>(
        &mut self,
        mode: AnyMode,
        frame: &epaper::Frame<'_, AnyPanel, C>,
    ) -> Result<Refresh>;
    fn sleep(&mut self) -> Result<()>;
}

impl<SPI: SpiDevice, BUSY: InputPin, OUT: OutputPin<Error = BUSY::Error>, DELAY: DelayNs> Driver
    for Epd<SPI, BUSY, OUT, OUT, DELAY, AnyPanel>
{
    fn show<C: Palette>(
        &mut self,
        mode: AnyMode,
        frame: &epaper::Frame<'_, AnyPanel, C>,
    ) -> Result<Refresh> {
        self.show_with(mode, frame).map_err(|error| anyhow!("cannot show the picture: {error}"))
    }

    fn sleep(&mut self) -> Result<()> {
        Epd::sleep(self).map_err(|error| anyhow!("cannot put the panel to sleep: {error}"))
    }
}

pub struct Trial {
    panel: AnyPanel,
    mode: AnyMode,
    /// Without one, the test card.
    picture: Option<DynamicImage>,
}

impl Trial {
    pub fn new(panel: AnyPanel, mode: &str, picture: Option<DynamicImage>) -> Result<Self> {
        let wanted = mode.to_lowercase().replace("gray", "grey");
        let mode = panel.modes().find(|mode| mode.to_string() == wanted).ok_or_else(|| {
            let modes: Vec<_> = panel.modes().map(|mode| mode.to_string()).collect();
            anyhow!("{} has no mode `{mode}`; it has: {}", panel.name(), modes.join(", "))
        })?;
        Ok(Self { panel, mode, picture })
    }

    /// Gives the line to report.
    pub fn run(&self, epd: &mut impl Driver, clock: &dyn Fn() -> Duration) -> Result<String> {
        match self.panel.inks() {
            _ if self.mode == AnyMode::Gray => self.run_in::<Gray2>(epd, clock),
            Inks::BlackWhiteRed => self.run_in::<TriColor>(epd, clock),
            Inks::BlackWhiteYellow => self.run_in::<TriYellow>(epd, clock),
            Inks::FourColor => self.run_in::<QuadColor>(epd, clock),
            Inks::Acep => self.run_in::<AcepColor>(epd, clock),
            Inks::Spectra => self.run_in::<SpectraColor>(epd, clock),
            _ => self.run_in::<Mono>(epd, clock),
        }
    }

    fn run_in<C: Palette>(
        &self,
        epd: &mut impl Driver,
        clock: &dyn Fn() -> Duration,
    ) -> Result<String> {
        let Self { panel, mode, .. } = *self;
        let [mut first, mut second] = [(); 2].map(|()| vec![0; panel.frame_len::<C>()]);
        let mut frame = panel.frame::<C>(&mut first)?;
        match &self.picture {
            Some(picture) => picture::draw(&mut frame, picture)?,
            None => draw_test_card(&mut frame)?,
        }
        if matches!(mode, AnyMode::Partial | AnyMode::Windowed | AnyMode::Black) {
            // These modes build on a picture: this one without its black.
            let (mut before, area) = (panel.frame::<C>(&mut second)?, frame.bounding_box());
            let [black, white] = [Mono::Black, Mono::White].map(C::from);
            let colors = area
                .points()
                .map(|point| frame.pixel(point).filter(|&color| color != black).unwrap_or(white));
            before.fill_contiguous(&area, colors)?;
            epd.show(AnyMode::Full, &before)?;
        }
        let start = clock();
        let refresh = epd.show(mode, &frame)?;
        let seconds = (clock() - start).as_secs_f64();
        epd.sleep()?;
        Ok(format!(
            "{} ({}), mode {mode}: {refresh:?} refresh in {seconds:.2} s, sending included",
            panel.name(),
            panel.chip()
        ))
    }
}

#[cfg(test)]
mod tests {
    use embedded_graphics::pixelcolor::Rgb888;
    use epaper::sim::{Config, Simulator};
    use image::{Rgb, RgbImage};

    use super::*;

    fn run(
        name: &str,
        mode: &str,
        picture: Option<DynamicImage>,
        change: fn(&mut Config),
    ) -> (Result<String>, Simulator<AnyPanel>) {
        let sim = Simulator::new(AnyPanel::find(name).unwrap());
        sim.configure(change);
        let report = Trial::new(*sim.panel(), mode, picture)
            .and_then(|trial| trial.run(&mut sim.epd().with_board(BOARD), &|| sim.elapsed()));
        (report, sim)
    }

    #[test]
    fn the_test_card_shows_in_each_mode_with_its_time() {
        for (name, mode, refresh) in [
            ("GDEY0213B74", "fast", "Full"),
            ("GDEY0213B74", "partial", "Partial"),
            ("GDEY0213B74", "Gray", "Full"),
            ("GDEY0213Z98", "windowed", "Windowed"),
            ("GDEM133Z91", "black", "Partial"),
            ("GDEP040E01", "full", "Full"),
        ] {
            let (report, sim) = run(name, mode, None, |_| {});
            let report = report.unwrap();
            let (_, rest) = report.split_once(&format!(": {refresh} refresh in ")).expect(&report);
            let seconds: f64 = rest.split(' ').next().unwrap().parse().unwrap();
            let driven = sim.last_refresh().unwrap().duration.as_secs_f64();
            assert!((driven..driven + 2.5).contains(&seconds), "{report}");
            assert_eq!(sim.glass().pixel(Point::zero()), Some(Rgb888::BLACK));
            assert!(sim.is_asleep() && sim.violations().is_empty());
        }
    }

    #[test]
    fn a_file_is_fitted_and_centred() {
        let red = RgbImage::from_pixel(10, 10, Rgb([255, 0, 0]));
        let (_, sim) = run("GDEY0213Z98", "full", Some(red.into()), |_| {});
        let column = [10, 125].map(|y| sim.glass().pixel(Point::new(60, y)).unwrap());
        assert_eq!(column, [Rgb888::WHITE, Rgb888::RED]);
    }

    #[test]
    fn a_missing_mode_and_a_blank_otp_are_reported() {
        let (report, sim) = run("SE0352N14", "partial", None, |_| {});
        assert!(
            report.unwrap_err().to_string().ends_with("it has: full") && sim.traffic().bytes == 0
        );
        let (report, _) =
            run("DEPG0420BNU276F14", "full", None, |config| config.has_stored_waveform = false);
        assert!(report.unwrap_err().to_string().contains("too early"));
    }
}
