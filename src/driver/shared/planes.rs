//! Writing pictures into the chip's RAM.

use super::{
    BusyInput, DataCommand, DelayNs, Drivable, Fallible, Fault, FrontEnd, OutputPin, SpiDevice,
    front_end,
};
use crate::controller::{AddressTarget, PlaneWrite, Planes, Script, ScriptId, window};
use crate::driver::mode::sealed::Compile;
use crate::driver::stream::{Stream, WHOLE_BLOCK, WINDOW_BLOCK, has_red, verbatim};
use crate::frame::geometry::Window;
use crate::frame::picture::Source;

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
    pub(super) async fn write_whole<C, M: Compile<P, C>, S: Source<P>>(
        &mut self,
        mode: &M,
        planes: &Planes,
        picture: &mut S,
    ) -> Fallible<(), SPI, BUSY> {
        let program = self.state.program(mode);
        for plane in planes.as_slice() {
            self.play_part(program, ScriptId::Home).await?;
            self.command(plane.opcode, &[]).await?;
            let bytes = match M::USED.conversion || has_red::<P, S>() {
                true => verbatim(picture, plane, self.state.reshaping()),
                false => picture.plane(plane.source.into()),
            };
            match bytes {
                Some(bytes) => self.write(true, bytes).await?,
                None => {
                    self.stream::<WHOLE_BLOCK, S>(picture, plane, &self.state.panel().whole())
                        .await?
                }
            }
        }
        Ok(())
    }

    /// Writes windows of the new picture, and with `levels` of the old one too.
    ///
    /// After a partial refresh the chip may have left its planes alone, copied one or swapped them.
    /// Levelling the windows is right in each case.
    pub(super) async fn write_windows<S: Source<P>>(
        &mut self,
        planes: &Planes,
        picture: &mut S,
        windows: &[Window],
        levels: bool,
    ) -> Fallible<(), SPI, BUSY> {
        for window in windows {
            self.write_window(planes, picture, window, levels).await?;
        }
        if levels {
            self.state.note_levelled();
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) async fn write_window<S: Source<P>>(
        &mut self,
        planes: &Planes,
        picture: &mut S,
        window: &Window,
        with_old: bool,
    ) -> Fallible<(), SPI, BUSY> {
        for plane in planes.as_slice() {
            if with_old || !plane.is_old {
                self.address(&AddressTarget::Write(*window, plane.opcode)).await?;
                self.stream::<WINDOW_BLOCK, S>(picture, plane, window).await?;
                self.address(&AddressTarget::Whole).await?;
            }
        }
        Ok(())
    }

    // This and `stream` stay out of line so that their buffers are never on the stack together.
    #[inline(never)]
    pub(super) async fn address(&mut self, target: &AddressTarget) -> Fallible<(), SPI, BUSY> {
        let mut script = Script::empty();
        window::address(&mut script, self.state.panel(), self.state.tuning(), *target);
        self.play(script.bytes()).await
    }

    #[inline(never)]
    pub(super) async fn stream<const BLOCK: usize, S: Source<P>>(
        &mut self,
        picture: &mut S,
        plane: &PlaneWrite,
        window: &Window,
    ) -> Fallible<(), SPI, BUSY> {
        let mut stream = Stream::new(*plane, *window, self.state.reshaping());
        let mut block = [0; BLOCK];
        while let bytes @ [_, ..] = stream.next(picture, &mut block) {
            self.write(true, bytes).await?;
        }
        if picture.has_failed() { Err(Fault::Drawing) } else { Ok(()) }
    }
}
