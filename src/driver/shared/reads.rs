//! Reading from the chip.

use super::call::Call;
use super::*;
use crate::chip::data::UltraChipData;
use crate::command::{Effect, Query, REPLY_CAPACITY, Revision, Temperature};
use crate::controller::probe::Readable;
use crate::controller::{Chips, Question, Stage, probe};
use crate::driver::CanRead;
use crate::driver::plan::{Plan, Step};
use crate::driver::wires::nine_bit;
use crate::input::known;

/// Reads need MISO [wired](crate::manual::wiring) to the panel's data line, and an SPI clock of at
/// most [`max_read_hertz`](crate::panels::Descriptor::max_read_hertz).
///
/// On glass with several selects, the first chip answers. No source says whether the second chip of a
/// 5.79" panel, which shares the first one's select, stays silent.
///
/// Each wakes the chip if it must, and fails with a bus or pin error or [`Error::Timeout`](crate::Error::Timeout).
/// On a chip that lacks the read, or has no known scale for it, it gives [`Error::Input`](crate::Error::Input).
#[front_end]
impl<SPI, BUSY, DC, RST, DELAY, P> FrontEnd<SPI, BUSY, DC, RST, DELAY, P>
where
    SPI: SpiDevice,
    BUSY: BusyInput,
    DC: DataCommand<BUSY::Error>,
    RST: OutputPin<Error = BUSY::Error>,
    DELAY: DelayNs,
    P: Drivable,
{
    /// Senses the temperature with the external sensor if that is the
    /// [source](Self::set_temperature_source), and otherwise with the internal one.
    pub async fn temperature(&mut self) -> Outcome<Temperature, SPI, BUSY>
    where
        DC: CanRead<SPI, P::ReadAs>,
    {
        let sensor = self.settings.tuning().source().sensor();
        self.ask(
            Question::Temperature,
            Readable::of(self.settings.panel().chip)?.temperature(sensor),
        )
        .await
    }

    /// Reads the revision of the chip and of its stored waveform.
    pub async fn revision(&mut self) -> Outcome<Revision, SPI, BUSY>
    where
        DC: CanRead<SPI, P::ReadAs>,
    {
        let chip = Readable::of(self.settings.panel().chip)?;
        let reply = self.ask(Question::Revision, chip.revision()).await?;
        Ok(chip.decode_revision(reply))
    }

    /// Whether the supply is below 2.5 V with the booster running, as on a low battery.
    pub async fn is_supply_low(&mut self) -> Outcome<bool, SPI, BUSY>
    where
        DC: CanRead<SPI, P::ReadAs>,
    {
        self.ask(Question::Supply, probe::is_supply_low(self.settings.panel().chip)).await
    }

    /// Measures the VCOM of the glass, in millivolts, for [`set_vcom`](Self::set_vcom). It takes 5 s
    /// on an UltraChip and 10 s on a Solomon chip, and the next update is a full refresh.
    pub async fn measure_vcom(&mut self) -> Outcome<i16, SPI, BUSY>
    where
        DC: CanRead<SPI, P::ReadAs>,
    {
        known(&self.settings.panel().chip.scales.vcom)?;
        let chip = Readable::of(self.settings.panel().chip)?;
        let reply = self.ask(Question::Vcom, chip.measured_vcom()).await?;
        // The glass was under voltage, and some chips keep the result in their VCOM register.
        self.state.chip_disturbed();
        Ok(chip.decode_vcom(reply))
    }

    pub(super) async fn fetch_otp(
        &mut self,
        chip: &UltraChipData,
        buffer: &mut [u8],
    ) -> Fallible<(), SPI, BUSY> {
        self.make_way_for(Effect::Setting).await?;
        self.address_chips(Chips::FIRST);
        self.command(probe::READ_OTP, &[]).await?;
        if chip.has_otp_dummy {
            self.receive(None, &mut [0]).await?;
        }
        self.receive(None, buffer).await?;
        self.address_chips(Chips::ALL);
        Ok(())
    }

    pub(super) async fn read_untyped<C, T>(&mut self, query: Query<C, T>) -> Outcome<T, SPI, BUSY>
    where
        DC: CanRead<SPI, P::ReadAs>,
    {
        if !query.is_raw {
            self.settings.panel().chip.require(query.opcode())?;
        }
        let call = Call::begin(self)?;
        let result = match call.epd.make_way_for(query.effect).await {
            Ok(()) => call.epd.fetch(&query, DC::prepare).await,
            Err(error) => Err(error),
        };
        call.end(result)
    }

    pub(super) async fn ask<T>(
        &mut self,
        question: Question,
        query: Query<(), T>,
    ) -> Outcome<T, SPI, BUSY>
    where
        DC: CanRead<SPI, P::ReadAs>,
    {
        self.settings.panel().chip.require(query.opcode())?;
        let call = Call::begin(self)?;
        let result = call.epd.probe(question, &query).await;
        call.end(result)
    }

    async fn probe<T>(&mut self, question: Question, query: &Query<(), T>) -> Fallible<T, SPI, BUSY>
    where
        DC: CanRead<SPI, P::ReadAs>,
    {
        self.come_to_rest().await?;
        let (panel, mode) = (self.settings.panel(), self.settings.full_mode());
        if let Some(dirty) = probe::dirty_registers(panel) {
            if self.state.dirty().outlast(dirty) {
                self.take(Step::Reset, mode).await?;
            }
            self.state.registers_written(dirty);
        }
        if question.needs_refresh_settings(panel) {
            let mut plan = Plan::new();
            plan.set_up(mode, &self.state);
            self.run(mode, &plan).await?;
        }
        let script = question.script(&mode.spec(panel, self.settings.tuning()));
        self.state.work_started(question.time());
        self.play(script.bytes()).await?;
        let answer = self.fetch(query, DC::prepare).await?;
        self.take(Step::PowerOff, mode).await?;
        Ok(answer)
    }

    /// `prepare` is that of [`CanRead`].
    pub(super) async fn fetch<C, T>(
        &mut self,
        query: &Query<C, T>,
        prepare: fn(&mut SPI),
    ) -> Fallible<T, SPI, BUSY> {
        let mut bytes = [0; REPLY_CAPACITY];
        let reply = bytes.get_mut(..query.reply_len()).unwrap_or_default();
        let is_under_one_select = self.settings.panel().replies_under_one_select();
        // Only one chip may answer.
        self.address_chips(Chips::FIRST);
        if DC::HAS_NINE_BITS && is_under_one_select {
            self.receive(Some(query.opcode()), reply).await?;
        } else {
            self.hardware.dc.set_data(false).map_err(Fault::DcPin)?;
            if is_under_one_select {
                prepare(&mut self.hardware.spi);
            }
            self.write(false, &[query.opcode()]).await?;
            if !is_under_one_select {
                self.deselect().map_err(Fault::DcPin)?;
            }
            if query.effect == Effect::Measures {
                self.wait(Stage::Measure).await?;
            }
            self.receive(None, reply).await?;
        }
        self.address_chips(Chips::ALL);
        if query.effect == Effect::Runs {
            self.wait(Stage::Command).await?;
        }
        Ok((query.decoder)(bytes))
    }

    /// Clocks a reply in. On three wires, `opcode` goes out first under the same CS.
    async fn receive(&mut self, opcode: Option<u8>, reply: &mut [u8]) -> Fallible<(), SPI, BUSY> {
        let limit = if self.settings.panel().replies_under_one_select() { usize::MAX } else { 1 };
        let mut room = DC::WORDS;
        self.hardware.dc.set_data(true).map_err(Fault::DcPin)?;
        let piece_len = if DC::HAS_NINE_BITS {
            nine_bit::capacity(limit.min(room.as_mut().len()))
        } else {
            limit
        };
        for piece in reply.chunks_mut(piece_len) {
            self.select().map_err(Fault::DcPin)?;
            if !DC::HAS_NINE_BITS {
                self.hardware.spi.read(piece).await.map_err(Fault::Spi)?;
                self.deselect().map_err(Fault::DcPin)?;
                continue;
            }
            let words = opcode
                .map(|opcode| (false, opcode))
                .into_iter()
                .chain(piece.iter().map(|_| (true, 0xff)));
            let packed = nine_bit::pack(words, room.as_mut());
            self.hardware.spi.transfer_in_place(packed).await.map_err(Fault::Spi)?;
            self.deselect().map_err(Fault::DcPin)?;
            for (slot, byte) in
                piece.iter_mut().zip(nine_bit::unpack(packed).skip(opcode.iter().len()))
            {
                *slot = byte;
            }
        }
        Ok(())
    }
}
