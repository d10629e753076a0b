//! The calls that are checked against the chip of a panel's type.

use super::call::Call;
use super::*;
use crate::chip::data::UltraChipData;
use crate::chip::{HasAutoSequence, HasOtpCrc, HasTwoPlanes, Uc8253};
use crate::command::{Booster, Command, FrameRate, Query, Status, Supply, Vcom, Voltages};
use crate::controller::{Question, probe};
use crate::driver::CanRead;
use crate::input::require;
use crate::panels::Panel;

/// These need a panel that is given by its type. The reads have the same needs and errors as [`temperature`](Self::temperature).
#[front_end]
impl<SPI, BUSY, DC, RST, DELAY, P> FrontEnd<SPI, BUSY, DC, RST, DELAY, P>
where
    SPI: SpiDevice,
    BUSY: BusyInput,
    DC: DataCommand<BUSY::Error>,
    RST: OutputPin<Error = BUSY::Error>,
    DELAY: DelayNs,
    P: Panel,
{
    /// Sets the level of the common electrode. On every UltraChip but the UC8159, expect it to hold
    /// only under register waveforms: a stored one brings its own VCOM, voltages and frame rate.
    ///
    /// Like all tuning, it takes effect with the next refresh and survives sleep and errors.
    pub fn set_vcom(&mut self, vcom: Vcom<P::Chip>) {
        self.settings.tune_supply(Supply::new().with_vcom(vcom).codes);
    }

    /// Sets the gate and source voltages, for the same modes as [`set_vcom`](Self::set_vcom).
    pub fn set_voltages(&mut self, voltages: Voltages<P::Chip>) {
        self.settings.tune_supply(Supply::new().with_voltages(voltages).codes);
    }

    /// Sets the frame rate, for the same modes as [`set_vcom`](Self::set_vcom). A slower one drives
    /// the glass for longer.
    pub fn set_frame_rate(&mut self, rate: FrameRate<P::Chip>) {
        self.settings.tune_supply(Supply::new().with_frame_rate(rate).codes);
    }

    /// Sets the booster's soft start.
    pub fn set_booster(&mut self, booster: Booster<P::Chip>) {
        self.settings.tune_supply(Supply::new().with_booster(booster).codes);
    }

    /// Lets the chip power on, refresh and power off on one command, so that the booster goes off
    /// on time even if the MCU sleeps or hangs after [`start`](Self::start).
    pub fn set_auto_sequence(&mut self, enabled: bool)
    where
        P::Chip: HasAutoSequence,
    {
        self.settings.tune().uses_auto_sequence = enabled;
    }

    /// Sends one command from [`command`](crate::command), and waits if it raises BUSY. It wakes
    /// the chip first if it must.
    ///
    /// A plain setting lasts until the chip is reset or a refresh sets that register; the `set_`
    /// methods last for good. After a command that touches RAM, addressing, polarity, the waveform or the
    /// power, the next picture resets the chip and gets a full refresh.
    ///
    /// On glass with several chips, all of them hear it. An UltraChip's `E0` must then keep bit 0 set,
    /// which is the second chip's clock.
    ///
    /// # Errors
    /// A bus or pin error, [`Error::Timeout`](crate::Error::Timeout), or
    /// [`Error::Input`](crate::Error::Input) for a command of its family that the chip lacks.
    pub async fn send(&mut self, command: Command<'_, P::Chip>) -> Outcome<(), SPI, BUSY> {
        self.send_untyped(command.untyped()).await
    }

    /// Reads the status byte. [`Status::is_plausible`] tells whether a chip answered.
    pub async fn status(&mut self) -> Outcome<Status<P::Chip>, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        self.read(
            probe::status(self.settings.panel().chip).with_decoder(|[bits, ..]| Status::new(bits)),
        )
        .await
    }

    /// Whether the glass passes the chip's check for cracks.
    pub async fn is_glass_intact(&mut self) -> Outcome<bool, SPI, BUSY>
    where
        P: Panel<Chip = Uc8253>,
        DC: CanRead<SPI, P::Chip>,
    {
        self.ask(Question::Glass, probe::is_glass_intact()).await
    }

    /// Has the chip compute the CRC of its OTP.
    pub async fn otp_crc(&mut self) -> Outcome<u16, SPI, BUSY>
    where
        P::Chip: HasOtpCrc,
        DC: CanRead<SPI, P::Chip>,
    {
        self.ask(Question::Crc, probe::otp_crc(self.settings.panel().chip)).await
    }

    /// Fills `buffer` from the start of the OTP. A Solomon chip shows only its
    /// [user ID](crate::command::solomon::user_id) and [options](crate::command::solomon::display_options).
    ///
    /// # Errors
    /// Also [`Error::Input`](crate::Error::Input) for more than the OTP holds: 4096 bytes on most,
    /// 2048 on the UC8175, 6144 on the UC8171, UC8179 and JD79651, and 8192 on the UC8253.
    pub async fn read_otp(&mut self, buffer: &mut [u8]) -> Outcome<(), SPI, BUSY>
    where
        P::Chip: HasTwoPlanes,
        DC: CanRead<SPI, P::Chip>,
    {
        self.settings.panel().chip.require(probe::READ_OTP)?;
        let chip = UltraChipData::of::<P::Chip>();
        require(buffer.len() <= chip.otp_len.into(), "the buffer is longer than the OTP")?;
        let call = Call::begin(self)?;
        let result = call.epd.fetch_otp(chip, buffer).await;
        call.end(result)
    }

    /// Sends one query from [`command`](crate::command), with nothing to prepare it, and decodes the reply.
    pub async fn read<T>(&mut self, query: Query<P::Chip, T>) -> Outcome<T, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        self.read_untyped(query).await
    }
}
