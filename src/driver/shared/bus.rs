//! Writing to the bus, and playing a script.

use embedded_hal::spi::Operation;
use heapless::Vec;

use super::*;
use crate::controller::{CompiledMode, ScriptId, ScriptStep};
use crate::driver::wires::nine_bit;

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
    /// `bytes` must be in RAM. Any [selects](Self::select) stay low afterwards, for more of the same command.
    pub(super) async fn write(
        &mut self,
        is_data: bool,
        mut bytes: &[u8],
    ) -> Fallible<(), SPI, BUSY> {
        let selects_each_byte = self.settings.panel().chip.selects_each_byte();
        let limit = if selects_each_byte { 1 } else { self.settings.board.max_write.get().into() };
        if DC::HAS_NINE_BITS {
            return linked_if!(DC::HAS_NINE_BITS, self.write_nine_bit(is_data, bytes, limit)).await;
        }
        self.hardware.dc.set_data(is_data).map_err(Fault::DcPin)?;
        while !bytes.is_empty() {
            let piece;
            (piece, bytes) = bytes.split_at_checked(limit).unwrap_or((bytes, &[]));
            self.select().map_err(Fault::DcPin)?;
            self.hardware.spi.write(piece).await.map_err(Fault::Spi)?;
            if selects_each_byte {
                self.deselect().map_err(Fault::DcPin)?;
            }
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
            self.select().map_err(Fault::DcPin)?;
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
            // That is how the chip knows to drop the padding.
            self.deselect().map_err(Fault::DcPin)?;
        }
        Ok(())
    }

    /// Sends a command whose data may be in flash, where DMA cannot always read.
    pub(super) async fn command(&mut self, opcode: u8, mut data: &[u8]) -> Fallible<(), SPI, BUSY> {
        // Not an array, which would need `memset` in flash to fill it.
        let (mut staged, mut is_data) = (Vec::<u8, 32>::new(), false);
        let _ = staged.push(opcode);
        while !staged.is_empty() {
            self.write(is_data, &staged).await?;
            staged.clear();
            is_data = true;
            while let [byte, rest @ ..] = data {
                if staged.push(*byte).is_err() {
                    break;
                }
                data = rest;
            }
        }
        self.deselect().map_err(Fault::DcPin)
    }

    pub(super) async fn play(&mut self, mut script: &[u8]) -> Fallible<(), SPI, BUSY> {
        while let Some(step) = ScriptStep::take(&mut script) {
            match step {
                ScriptStep::Send(opcode, parameters) => self.command(opcode, parameters).await?,
                ScriptStep::Wait(stage) => self.wait(stage).await?,
                ScriptStep::Pause { millis } => self.hardware.delay.delay_ms(millis.into()).await,
                ScriptStep::Select(chips) => self.address_chips(chips),
                ScriptStep::Booster(on) => self.state.booster_switched(on),
            }
        }
        Ok(())
    }

    pub(super) async fn play_script(
        &mut self,
        mode: &CompiledMode<'_>,
        id: ScriptId,
    ) -> Fallible<(), SPI, BUSY> {
        let mut room = None;
        self.play(self.settings.script(mode, id, &mut room)).await
    }
}
