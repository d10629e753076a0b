//! Reading from the chip.

use super::call::Call;
use super::{
    DataCommand, DelayNs, Fallible, Fault, FrontEnd, InputPin, Outcome, OutputPin, Panel,
    SpiDevice, front_end,
};
use crate::chip::{HasOtpCrc, Uc82xx, Uc8253};
use crate::command::{Effect, Query, REPLY_CAPACITY, Revision, Status, Temperature};
use crate::controller::{Job, Question, Stage, habits, probe};
use crate::driver::CanRead;
use crate::driver::wires::nine_bit;
use crate::input::require;
use crate::mode::Full;

/// Reads need MISO [wired](crate::manual::wiring) to the panel's data line, and an SPI clock of at
/// most [`max_read_hertz`](crate::panels::Descriptor::max_read_hertz).
///
/// Each wakes the chip if it must, and fails with a bus or pin error or [`Error::Timeout`](crate::Error::Timeout).
#[front_end]
impl<SPI, BUSY, DC, RST, DELAY, P> FrontEnd<SPI, BUSY, DC, RST, DELAY, P>
where
    SPI: SpiDevice,
    BUSY: InputPin,
    DC: DataCommand<BUSY::Error>,
    RST: OutputPin<Error = BUSY::Error>,
    DELAY: DelayNs,
    P: Panel,
{
    /// Senses the temperature with the external sensor if that is the
    /// [source](Self::set_temperature_source), and otherwise with the internal one.
    pub async fn temperature(&mut self) -> Outcome<Temperature, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        let sensor = self.state.tuning().source().sensor();
        self.ask(Question::Temperature, probe::temperature(self.state.facts().chip, sensor)).await
    }

    /// Reads the status byte. [`Status::is_plausible`] tells whether a chip answered.
    pub async fn status(&mut self) -> Outcome<Status<P::Chip>, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        self.read(
            probe::status(self.state.facts().chip).with_decoder(|[bits, ..]| Status::new(bits)),
        )
        .await
    }

    /// Reads the revision of the chip and of its stored waveform.
    pub async fn revision(&mut self) -> Outcome<Revision, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        let chip = self.state.facts().chip;
        let reply = self.ask(Question::Revision, probe::revision(chip)).await?;
        Ok(probe::decode_revision(chip, reply))
    }

    /// Whether the supply is below 2.5 V with the booster running, as on a low battery.
    pub async fn is_supply_low(&mut self) -> Outcome<bool, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        self.ask(Question::Supply, probe::is_supply_low(self.state.facts().chip)).await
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
        self.ask(Question::Crc, probe::otp_crc(self.state.facts().chip)).await
    }

    /// Measures the VCOM of the glass, in millivolts, for [`set_vcom`](Self::set_vcom). It takes 5 s
    /// on an UltraChip and 10 s on a Solomon chip, and the next update is a full refresh.
    pub async fn measure_vcom(&mut self) -> Outcome<i16, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        let chip = self.state.facts().chip;
        let reply = self.ask(Question::Vcom, probe::measured_vcom(chip)).await?;
        // The glass was under voltage, and some chips keep the result in their VCOM register.
        self.state.forget_picture_and_registers();
        Ok(probe::decode_vcom(chip, reply))
    }

    /// Fills `buffer` from the start of the OTP. A Solomon chip shows only its
    /// [user ID](crate::command::solomon::user_id) and [options](crate::command::solomon::display_options).
    ///
    /// # Errors
    /// Also [`Error::Input`](crate::Error::Input) for more than the OTP holds: 4096 bytes, or 8192 on
    /// the UC8253.
    pub async fn read_otp(&mut self, buffer: &mut [u8]) -> Outcome<(), SPI, BUSY>
    where
        P::Chip: Uc82xx,
        DC: CanRead<SPI, P::Chip>,
    {
        let len = probe::otp_len(self.state.facts().chip);
        require(buffer.len() <= len, "the buffer is longer than the OTP")?;
        let call = Call { epd: self };
        let result = call.epd.fetch_otp(buffer).await;
        call.end(result)
    }

    async fn fetch_otp(&mut self, buffer: &mut [u8]) -> Fallible<(), SPI, BUSY> {
        self.make_way_for(Effect::Setting).await?;
        self.command(probe::READ_OTP, &[]).await?;
        let mut dummy = [0];
        self.receive(None, &mut dummy).await?;
        self.receive(None, buffer).await
    }

    /// Sends one query from [`command`](crate::command), with nothing to prepare it, and decodes the reply.
    pub async fn read<T>(&mut self, query: Query<P::Chip, T>) -> Outcome<T, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        if !query.is_raw {
            self.state.facts().chip.require(query.opcode())?;
        }
        let call = Call { epd: self };
        let result = match call.epd.make_way_for(query.effect).await {
            Ok(()) => call.epd.fetch(&query).await,
            Err(error) => Err(error),
        };
        call.end(result)
    }

    async fn ask<T>(&mut self, question: Question, query: Query<(), T>) -> Outcome<T, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        self.state.facts().chip.require(query.opcode())?;
        let call = Call { epd: self };
        let result = call.epd.probe(question, &query).await;
        call.end(result)
    }

    async fn probe<T>(&mut self, question: Question, query: &Query<(), T>) -> Fallible<T, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        self.come_to_rest().await?;
        let (facts, program) = (self.state.facts(), self.full_program());
        if let Some(overrides) = probe::overrides(facts) {
            if self.state.overrides.outlast(overrides) {
                self.reset(program).await?;
            }
            self.state.overrides = overrides;
        }
        if probe::needs_refresh_settings(facts, question) {
            self.prepare::<P::Color, _>(&Full).await?;
        }
        let script =
            probe::before(&Job::new(facts, &program.recipe, self.state.tuning()), question);
        self.play(script.bytes()).await?;
        let answer = self.fetch(query).await?;
        self.stop_booster().await?;
        Ok(answer)
    }

    async fn fetch<C, T>(&mut self, query: &Query<C, T>) -> Fallible<T, SPI, BUSY>
    where
        DC: CanRead<SPI, P::Chip>,
    {
        let mut bytes = [0; REPLY_CAPACITY];
        let reply = bytes.get_mut(..query.reply_len()).unwrap_or_default();
        if DC::HAS_NINE_BITS && habits::replies_under_one_select(self.state.facts()) {
            self.receive(Some(query.opcode()), reply).await?;
        } else {
            self.hardware.dc.select(false).map_err(Fault::DcPin)?;
            DC::prepare(&mut self.hardware.spi);
            self.command(query.opcode(), &[]).await?;
            if query.effect == Effect::Measures {
                self.wait(Stage::Measure).await?;
            }
            self.receive(None, reply).await?;
        }
        if query.effect == Effect::Runs {
            self.wait(Stage::Command).await?;
        }
        Ok((query.decoder)(bytes))
    }

    /// Clocks a reply in. On three wires, `opcode` goes out first under the same CS.
    async fn receive(&mut self, opcode: Option<u8>, reply: &mut [u8]) -> Fallible<(), SPI, BUSY> {
        let limit =
            if habits::replies_under_one_select(self.state.facts()) { usize::MAX } else { 1 };
        let mut room = DC::WORDS;
        self.hardware.dc.select(true).map_err(Fault::DcPin)?;
        let piece_len = if DC::HAS_NINE_BITS {
            nine_bit::capacity(limit.min(room.as_mut().len()))
        } else {
            limit
        };
        for piece in reply.chunks_mut(piece_len) {
            if !DC::HAS_NINE_BITS {
                self.hardware.spi.read(piece).await.map_err(Fault::Spi)?;
                continue;
            }
            let words = opcode
                .map(|opcode| (false, opcode))
                .into_iter()
                .chain(piece.iter().map(|_| (true, 0xff)));
            let packed = nine_bit::pack(words, room.as_mut());
            self.hardware.spi.transfer_in_place(packed).await.map_err(Fault::Spi)?;
            for (slot, byte) in
                piece.iter_mut().zip(nine_bit::unpack(packed).skip(opcode.iter().len()))
            {
                *slot = byte;
            }
        }
        Ok(())
    }
}
