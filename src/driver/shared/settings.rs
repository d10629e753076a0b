//! Making a driver, and the settings that it keeps. Nothing here does I/O.

use super::*;
use crate::command::{Border, Temperature, TemperatureSource};
use crate::controller::{DirtyRegisters, Tuning};
use crate::driver::plan::{State, Stored};
use crate::driver::settings::Settings;
use crate::driver::{Board, Hardware, RESUME_STATE_LEN};
use crate::input::InputError;

impl<SPI, BUSY, DC, RST, DELAY, P> FrontEnd<SPI, BUSY, DC, RST, DELAY, P>
where
    SPI: SpiDevice,
    BUSY: BusyInput,
    DC: DataCommand<BUSY::Error>,
    RST: OutputPin<Error = BUSY::Error>,
    DELAY: DelayNs,
    P: Drivable,
{
    /// Takes the hardware, and does no I/O.
    ///
    /// The SPI device runs in mode 0, most significant bit first. Start CS and RST high. On a 3-wire bus, `dc` is
    /// [`ThreeWire`](crate::ThreeWire). For a panel with several chip selects, it is [`Selects`](crate::Selects).
    pub fn new(spi: SPI, busy: BUSY, dc: DC, rst: RST, delay: DELAY, panel: P) -> Self {
        Self {
            hardware: Hardware {
                spi,
                busy,
                dc,
                rst,
                delay,
                #[cfg(feature = "sim")]
                simulated_selects: None,
            },
            settings: Settings::new(&panel),
            state: State::NEW,
        }
    }

    #[cfg(feature = "sim")]
    pub(crate) fn with_simulated_selects(mut self, set: Option<fn(&mut DC, u8)>) -> Self {
        self.hardware.simulated_selects = set;
        self
    }

    /// Replaces the default [`Board`] settings.
    #[must_use]
    pub fn with_board(mut self, board: Board) -> Self {
        self.settings.board = board;
        self.settings.tune_to_board();
        self
    }

    /// Gives the hardware back, and leaves the panel as it is. Call [`sleep`](Self::sleep) first.
    pub fn release(self) -> (SPI, BUSY, DC, RST, DELAY) {
        let Hardware { spi, busy, dc, rst, delay, .. } = self.hardware;
        (spi, busy, dc, rst, delay)
    }

    /// What the driver knows of the panel, to keep through the MCU's deep sleep.
    ///
    /// Make this the last call before the MCU sleeps, each time: an old state tells of a picture
    /// that is gone, or of a refresh that is over. The call before it is usually [`sleep`](Self::sleep).
    /// It may also be [`start`](Self::start), and the next driver then waits for that refresh and
    /// switches the booster off. RST must stay high meanwhile.
    ///
    /// Settings are not part of the state; make them again on the new driver.
    pub fn resume_state(&self) -> [u8; RESUME_STATE_LEN] {
        self.state.stored().encode(self.settings.panel())
    }

    /// Takes over from the driver that made [`resume_state`](Self::resume_state), so that partial
    /// refreshes can go on. A driver that has already changed the glass keeps its own knowledge.
    ///
    /// It zeroes the bytes that it accepts. They are about to be out of date, and a reset of the
    /// MCU before the next state is stored must not find them.
    ///
    /// # Errors
    /// The bytes have the wrong length, are damaged (as retained RAM is after a cold start), or
    /// are for another panel or format. They and the driver are unchanged, and the next update is a
    /// full refresh.
    pub fn resume(&mut self, state: &mut [u8]) -> Result<(), InputError> {
        let panel = self.settings.panel();
        self.state.resumed(Stored::decode(state, panel)?, panel);
        state.fill(0);
        Ok(())
    }

    /// Tells the driver that the panel's supply was off, so that its RAM and registers are gone.
    pub fn assume_power_lost(&mut self) {
        self.state.power_was_lost();
    }

    /// Tells a driver that [resumes](Self::resume) that the chip still has its RAM, so that the next
    /// [`update`](Self::update) is partial with no previous picture.
    ///
    /// Many chips lose their RAM in deep sleep, and a new driver cannot tell whether they slept. Call
    /// this if the last driver ended with [`power_down`](Self::power_down) and not
    /// [`sleep`](Self::sleep), and the panel's supply has stayed on. That takes more current than deep
    /// sleep. It has no effect if the state itself says that the RAM is lost.
    ///
    /// ```
    /// use epaper::{Frame, Mono, Refresh, draw_test_card, panels::Depg0420Bnu276f14 as Screen};
    ///
    /// # let sim = epaper::sim::Simulator::new(Screen);
    /// # let (mut epd, mut buffer) = (sim.epd(), vec![0; Frame::<Screen>::LEN]);
    /// # let mut frame = Frame::<Screen>::new(&mut buffer)?;
    /// epd.clear(Mono::White)?;
    /// epd.power_down()?;
    /// let mut retained = epd.resume_state();
    ///
    /// // The MCU sleeps, starts afresh and makes a new driver.
    /// # let mut epd = sim.epd();
    /// epd.resume(&mut retained)?;
    /// epd.assume_ram_kept();
    /// draw_test_card(&mut frame)?;
    /// assert_eq!(epd.update(&frame)?, Refresh::Partial);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn assume_ram_kept(&mut self) {
        self.state.ram_was_kept();
    }

    /// How many partial refreshes may follow a full one before the next full one clears their
    /// ghosts. The default is the [panel's](crate::panels::Descriptor::partial_limit).
    pub fn set_partial_limit(&mut self, limit: u16) {
        self.settings.partial_limit = limit;
    }

    /// Keeps the booster on after partial refreshes, which saves 0.1 to 0.25 s on each of a burst.
    ///
    /// End the burst with [`power_down`](Self::power_down) or [`sleep`](Self::sleep): glass that
    /// is left under voltage is damaged. A UC8253 gains nothing, since it is reset before each update.
    pub fn set_keep_booster_on(&mut self, keep: bool) {
        self.settings.tune().keeps_booster_on = keep;
    }

    /// Sets the border of a full refresh. Once it is set, a partial refresh and an UltraChip's grey one
    /// leave it alone. Until then they treat it as the panel's maker does.
    ///
    /// # Errors
    /// [`InputError::Unsupported`] for an ink that the glass lacks, on a Solomon chip with one plane,
    /// and on all colour glass but the 4" and 5.65" with seven colours, whose border takes any ink.
    pub fn set_border(&mut self, border: Border) -> Result<(), InputError> {
        self.settings.panel().require_border_control()?;
        self.settings.panel().require_border(border)?;
        self.settings.tune().border = Some(border);
        Ok(())
    }

    /// Mirrors pictures top to bottom, for glass whose gates run the other way. With a rotation
    /// of 180 degrees that mirrors left to right.
    pub fn set_mirrored(&mut self, mirrored: bool) {
        if self.settings.tuning().is_mirrored != mirrored {
            self.settings.tune().is_mirrored = mirrored;
            self.state.registers_written(DirtyRegisters::All);
        }
    }

    /// Chooses the temperature by which the chip picks a stored waveform.
    ///
    /// # Errors
    /// [`InputError::Unsupported`] for a source that the chip lacks, such as [`TemperatureSource::Host`] on the UC8159,
    /// and for the sensors of a 12.48" panel without [`Board::with_reading`].
    pub fn set_temperature_source(&mut self, source: TemperatureSource) -> Result<(), InputError> {
        self.settings.panel().require_source(source)?;
        if !matches!(source, TemperatureSource::Host(_)) {
            self.settings.require_sensing()?;
        }
        self.settings.tune().temperature = Some(source);
        Ok(())
    }

    /// Adds an offset to an UltraChip's sensor: -8 to 7 °C in whole degrees, or on the UC8159 -4
    /// to 3.5 °C in halves.
    ///
    /// # Errors
    /// [`InputError::OutOfRange`] for any other value, and [`InputError::Unsupported`] on a Solomon
    /// chip, a colour chip, and an UltraChip whose sheet gives no scale for the offset. There,
    /// correct a reading and give it as [`TemperatureSource::Host`].
    pub fn set_temperature_offset(&mut self, offset: Temperature) -> Result<(), InputError> {
        let code = self.settings.panel().chip.scales.offset_code(offset.sixteenths())?;
        self.settings.require_sensing()?;
        let tuning = self.settings.tune();
        tuning.offset_code = code;
        tuning.temperature = Some(tuning.source());
        Ok(())
    }

    /// Undoes every `set_` call but [`set_partial_limit`](Self::set_partial_limit).
    pub fn reset_tuning(&mut self) {
        *self.settings.tune() = Tuning::NONE;
        self.settings.tune_to_board();
        self.state.registers_written(DirtyRegisters::All);
    }
}
