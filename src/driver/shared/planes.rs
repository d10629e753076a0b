//! Writing pictures into the chip's RAM.

use super::*;
use crate::controller::{
    AddressTarget, CompiledMode, PlaneWrite, Planes, Reshaping, Script, ScriptId, window,
};
use crate::driver::mode::sealed::UsesSteps;
use crate::driver::plan::Write;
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
    pub(super) async fn write_picture<U: UsesSteps<P, S::Stored>, S: Source<P>>(
        &mut self,
        write: Write,
        mode: &CompiledMode<'_>,
        picture: &mut S,
        windows: &[Window],
    ) -> Fallible<(), SPI, BUSY> {
        let planes = match write {
            _ if !U::USED.windows => mode.planes,
            Write::Picture | Write::RefreshWindow => mode.planes,
            Write::NewAndOld => Planes::SOLOMON_BOTH,
            Write::Windows => mode.planes.without_old(),
            Write::ContraryWindows => Planes::contrary(self.settings.panel()),
            Write::PictureToBothPlanes | Write::PreviousToBothPlanes | Write::SyncWindows => {
                Planes::paired(self.settings.panel())
            }
        };
        match write {
            Write::Picture | Write::PictureToBothPlanes | Write::NewAndOld => {
                self.write_whole::<U, S>(mode, &planes, picture).await
            }
            _ if !U::USED.windows => Ok(()),
            Write::PreviousToBothPlanes => {
                let Some(mut previous) = picture.previous() else { return Ok(()) };
                linked_if!(S::HAS_PREVIOUS, self.write_whole::<U, _>(mode, &planes, &mut previous))
                    .await
            }
            Write::Windows | Write::ContraryWindows | Write::SyncWindows => {
                linked_if!(U::USED.windows, self.write_windows(&planes, picture, windows)).await
            }
            // Windowed refreshes are reported to spoil the rest of such glass.
            Write::RefreshWindow if self.has_tiles() => Ok(()),
            Write::RefreshWindow => {
                let envelope = windows.iter().copied().fold(Window::EMPTY, Window::envelope);
                linked_if!(U::USED.windows, self.address(AddressTarget::Refresh(envelope))).await
            }
        }
    }

    async fn write_whole<U: UsesSteps<P, S::Stored>, S: Source<P>>(
        &mut self,
        mode: &CompiledMode<'_>,
        planes: &Planes,
        picture: &mut S,
    ) -> Fallible<(), SPI, BUSY> {
        if self.has_tiles() {
            return linked_if!(Self::MAY_HAVE_TILES, self.write_tiles(planes, picture, None)).await;
        }
        for plane in planes.as_slice() {
            self.play_script(mode, ScriptId::Home).await?;
            self.command(plane.opcode, &[]).await?;
            let bytes = match U::USED.conversion || has_red::<P, S>() {
                true => verbatim(picture, plane, self.reshaping()),
                false => picture.plane(plane.source.into()),
            };
            match bytes {
                Some(bytes) => self.write(true, bytes).await?,
                None => {
                    let whole = self.settings.panel().whole();
                    linked_if!(
                        U::USED.conversion || has_red::<P, S>() || !S::IS_IN_RAM,
                        self.stream::<WHOLE_BLOCK, S>(picture, plane, &whole, self.reshaping())
                    )
                    .await?
                }
            }
            self.deselect().map_err(Fault::DcPin)?;
        }
        Ok(())
    }

    pub(super) async fn write_windows<S: Source<P>>(
        &mut self,
        planes: &Planes,
        picture: &mut S,
        windows: &[Window],
    ) -> Fallible<(), SPI, BUSY> {
        for window in windows {
            if self.has_tiles() {
                linked_if!(Self::MAY_HAVE_TILES, self.write_tiles(planes, picture, Some(*window)))
                    .await?;
                continue;
            }
            for plane in planes.as_slice() {
                self.address(AddressTarget::Write(*window, plane.opcode)).await?;
                self.stream::<WINDOW_BLOCK, S>(picture, plane, window, self.reshaping()).await?;
                self.address(AddressTarget::Whole).await?;
            }
        }
        Ok(())
    }

    pub(super) fn reshaping(&self) -> Reshaping {
        Reshaping::of(self.settings.panel(), self.settings.tuning())
    }

    pub(super) async fn address(&mut self, target: AddressTarget) -> Fallible<(), SPI, BUSY> {
        let mut script = Script::empty();
        window::address(&mut script, self.settings.panel(), self.settings.tuning(), target);
        self.play(script.bytes()).await
    }

    // The block is on the stack only for as long as this runs.
    #[inline(never)]
    pub(super) async fn stream<const BLOCK: usize, S: Source<P>>(
        &mut self,
        picture: &mut S,
        plane: &PlaneWrite,
        window: &Window,
        reshaping: Reshaping,
    ) -> Fallible<(), SPI, BUSY> {
        let mut stream = Stream::new(*plane, *window, reshaping);
        let mut block = [0; BLOCK];
        loop {
            // The user's closure may want the bus, as for an SD card.
            if S::RUNS_CLOSURE && !self.settings.holds_select() {
                self.deselect().map_err(Fault::DcPin)?;
            }
            let bytes @ [_, ..] = stream.next(picture, &mut block) else { break };
            self.write(true, bytes).await?;
        }
        self.deselect().map_err(Fault::DcPin)?;
        if picture.has_failed() { Err(Fault::Drawing) } else { Ok(()) }
    }
}
