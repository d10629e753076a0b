//! The wires: writes, BUSY, and playing a script.

use embedded_hal::spi::Operation;

use super::{
    DataCommand, DelayNs, Drivable, Fallible, Fault, FrontEnd, InputPin, OutputPin, SpiDevice,
    front_end,
};
use crate::controller::{Part, Program, Stage, Step, habits};
use crate::driver::wires::nine_bit;

/// How late BUSY may assert. Other drivers allow a refresh up to 500 ms, and other steps 1 to 10.
const REFRESH_ONSET_MS: u32 = 500;
const STEP_ONSET_MS: u32 = 20;

#[front_end]
impl<SPI, BUSY, DC, RST, DELAY, P> FrontEnd<SPI, BUSY, DC, RST, DELAY, P>
where
    SPI: SpiDevice,
    BUSY: InputPin,
    DC: DataCommand<BUSY::Error>,
    RST: OutputPin<Error = BUSY::Error>,
    DELAY: DelayNs,
    P: Drivable,
{
    /// `bytes` must be in RAM.
    pub(super) async fn write(
        &mut self,
        is_data: bool,
        mut bytes: &[u8],
    ) -> Fallible<(), SPI, BUSY> {
        let limit = if habits::selects_each_byte(self.state.facts()) {
            1
        } else {
            self.state.board.max_write.get().into()
        };
        if DC::HAS_NINE_BITS {
            return self.write_nine_bit(is_data, bytes, limit).await;
        }
        self.hardware.dc.select(is_data).map_err(Fault::DcPin)?;
        while !bytes.is_empty() {
            let piece;
            (piece, bytes) = bytes.split_at_checked(limit).unwrap_or((bytes, &[]));
            self.hardware.spi.write(piece).await.map_err(Fault::Spi)?;
        }
        Ok(())
    }

    async fn write_nine_bit(
        &mut self,
        is_data: bool,
        bytes: &[u8],
        limit: usize,
    ) -> Fallible<(), SPI, BUSY> {
        let mut room = DC::WORDS;
        for piece in bytes.chunks(nine_bit::capacity(limit.min(room.as_mut().len()))) {
            let packed = nine_bit::pack(piece.iter().map(|&byte| (is_data, byte)), room.as_mut());
            match packed.split_at_checked(limit) {
                // One word takes two bytes, and CS must stay low between them.
                Some((first, second @ [_, ..])) => {
                    self.hardware
                        .spi
                        .transaction(&mut [Operation::Write(first), Operation::Write(second)])
                        .await
                }
                _ => self.hardware.spi.write(packed).await,
            }
            .map_err(Fault::Spi)?;
        }
        Ok(())
    }

    /// Sends a command whose data may be in flash, where DMA cannot always read.
    pub(super) async fn command(&mut self, opcode: u8, mut data: &[u8]) -> Fallible<(), SPI, BUSY> {
        let (mut staged, mut len, mut is_data) = ([opcode; 32], 1, false);
        while let Some(piece @ [_, ..]) = staged.get(..len) {
            self.write(is_data, piece).await?;
            (len, is_data) = (0, true);
            while let (Some(slot), [byte, rest @ ..]) = (staged.get_mut(len), data) {
                (*slot, data, len) = (*byte, rest, len + 1);
            }
        }
        Ok(())
    }

    pub(super) async fn play(&mut self, mut script: &[u8]) -> Fallible<(), SPI, BUSY> {
        while let Some(step) = Step::take(&mut script) {
            match step {
                Step::Send(opcode, parameters) => self.command(opcode, parameters).await?,
                Step::Wait(stage) => self.wait(stage).await?,
                Step::Pause { millis } => self.hardware.delay.delay_ms(millis.into()).await,
                Step::Booster(on) => self.state.may_be_powered = on,
            }
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) async fn play_part(
        &mut self,
        program: &Program<'_>,
        part: Part,
    ) -> Fallible<(), SPI, BUSY> {
        let mut room = None;
        self.play(self.state.script(program, part, &mut room)).await
    }

    pub(super) fn is_busy(&mut self) -> Fallible<bool, SPI, BUSY> {
        let is_high = self.hardware.busy.is_high().map_err(Fault::BusyPin)?;
        Ok(is_high == habits::is_high_when_busy(self.state.facts()))
    }

    /// Waits for BUSY to reach a level, and returns whether it did within `limit_ms`.
    async fn await_busy(&mut self, level: bool, mut limit_ms: u32) -> Fallible<bool, SPI, BUSY> {
        // A long interval could miss the whole pulse.
        let interval = if level { 1 } else { self.state.board.poll_interval_millis.get().into() };
        while self.is_busy()? != level {
            let pause = limit_ms.min(interval);
            if pause == 0 {
                return Ok(false);
            }
            limit_ms -= pause;
            self.hardware.delay.delay_ms(pause).await;
        }
        self.state.has_answered |= level;
        Ok(true)
    }

    /// An unplugged panel looks idle, and so does one whose refresh ended while this task was held
    /// up. Only the second has raised BUSY earlier in the call, or does so for its booster now.
    pub(super) async fn await_refresh_start(&mut self) -> Fallible<(), SPI, BUSY> {
        if !self.await_busy(true, REFRESH_ONSET_MS).await? && !self.state.has_answered {
            self.play_part(self.state.full_program(), Part::SignOfLife).await?;
        }
        if self.state.has_answered { Ok(()) } else { Err(Fault::NoResponse) }
    }

    pub(super) async fn wait(&mut self, stage: Stage) -> Fallible<(), SPI, BUSY> {
        // A reset is followed by a pause, and a refresh was already seen to start.
        if !matches!(stage, Stage::Reset | Stage::Refresh) {
            self.await_busy(true, STEP_ONSET_MS).await?;
        }
        if self.await_busy(false, self.state.timeout_millis(stage)).await? {
            Ok(())
        } else {
            Err(Fault::Timeout(stage))
        }
    }
}
