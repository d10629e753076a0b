//! The steps of a refresh, and the choice between a partial and a full one.

use super::{
    DataCommand, DelayNs, Fallible, FrontEnd, InputPin, OutputPin, Panel, SpiDevice, front_end,
};
use crate::chip::Model;
use crate::chip::sealed::Chip as _;
use crate::color::{Kind, Layout};
use crate::controller::{self, Encoding, Part, PlaneWrite, Program};
use crate::driver::mode::sealed::{Plan, Scope};
use crate::driver::state::{Phase, Ram};
use crate::driver::stream::{BLOCK, Stream};
use crate::frame::Sealed as _;
use crate::frame::geometry::Window;
use crate::frame::picture::{Changes, Source, Windows};
use crate::mode::{Full, Refresh};
use crate::panels::Checked;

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
    /// Starts a refresh and, if `waits`, sees it through.
    pub(super) async fn refresh<M, S>(
        &mut self,
        mode: &M,
        picture: &mut S,
        waits: bool,
    ) -> Fallible<Refresh, SPI, BUSY>
    where
        M: Plan<P, S::Stored>,
        S: Source<P>,
    {
        self.end_refresh().await?;
        picture.rewind();
        if M::SCOPE == Scope::Whole {
            self.start_whole::<S::Stored, _, _>(mode, picture).await?;
        } else {
            let mut changes = picture.changes(self.state.shown_fingerprint());
            if self.state.already_shows(&changes) {
                return Ok(Refresh::Unchanged);
            }
            if self.can_send_changes(M::SCOPE, picture).await? {
                changes.windows =
                    changes.windows.map(|window| controller::fit(P::Chip::MODEL, P::WHOLE, window));
                return self.refresh_changes(mode, picture, &changes, waits).await;
            }
            self.start_whole::<P::Color, _, _>(&Full, picture).await?;
        }
        if waits {
            self.end_refresh().await?;
        }
        Ok(Refresh::Full)
    }

    async fn start_whole<C, M: Plan<P, C>, S: Source<P>>(
        &mut self,
        mode: &M,
        picture: &mut S,
    ) -> Fallible<(), SPI, BUSY> {
        // Nothing can build on greys, or on the UC8159's single plane, so those need no fingerprint.
        let is_remembered = P::Chip::MODEL != Model::Uc8159 && S::Stored::KIND != Kind::Gray;
        let fingerprint = if is_remembered { picture.fingerprint() } else { None };
        self.stop_booster().await?;
        let mut room = None;
        let program = self.state.program(mode, &mut room);
        self.prepare(mode, program).await?;
        self.write_whole(program, picture).await?;
        self.trigger(program, true).await?;
        self.state.partials = 0;
        if is_remembered {
            self.state.note_shown(fingerprint)
        } else {
            self.state.forget_picture()
        }
        Ok(())
    }

    /// Whether RAM holds what the glass shows, or could be made to from the picture's predecessor.
    async fn can_send_changes<S: Source<P>>(
        &mut self,
        scope: Scope,
        picture: &S,
    ) -> Fallible<bool, SPI, BUSY> {
        if scope == Scope::Differential {
            if self.state.partials >= self.state.partial_limit {
                return Ok(false);
            }
            if let (Some(mut previous), false) =
                (picture.previous(), self.state.ram == Ram::Matches)
            {
                self.reload(&mut previous).await?;
            }
        }
        Ok(self.state.knows_glass() && self.state.ram == Ram::Matches)
    }

    async fn refresh_changes<M, S>(
        &mut self,
        mode: &M,
        picture: &mut S,
        changes: &Changes,
        waits: bool,
    ) -> Fallible<Refresh, SPI, BUSY>
    where
        M: Plan<P, S::Stored>,
        S: Source<P>,
    {
        let is_differential = M::SCOPE == Scope::Differential;
        {
            let mut room = None;
            let program = self.state.program(mode, &mut room);
            if self.state.needs_reset_for(program) {
                self.stop_booster().await?;
            }
            self.prepare(mode, program).await?;
            self.write_windows(picture, &changes.windows, false).await?;
            self.trigger(program, !self.state.may_be_powered).await?;
        }
        self.state.note_shown(changes.fingerprint);
        if is_differential {
            if self.state.tuning().keeps_booster_on {
                self.state.phase = Phase::RefreshingInBurst;
            }
            self.state.partials = self.state.partials.saturating_add(1);
            (self.state.ram, self.state.stale) =
                (Ram::Stale, changes.windows.into_iter().fold(Window::EMPTY, Window::envelope));
        }
        if waits {
            self.end_refresh().await?;
            if is_differential {
                self.level_planes(picture, &changes.windows).await?;
            }
        }
        Ok(if is_differential { Refresh::Partial } else { Refresh::Windowed })
    }

    /// After a partial refresh the chip may have left its planes alone, copied one or swapped them.
    /// Writing the windows to both is right in each case.
    async fn level_planes<S: Source<P>>(
        &mut self,
        picture: &mut S,
        windows: &Windows,
    ) -> Fallible<(), SPI, BUSY> {
        self.write_windows(picture, windows, true).await?;
        self.state.ram = Ram::Matches;
        Ok(())
    }

    /// Makes RAM hold `picture`, if that is what the glass shows. Returns whether it is.
    pub(super) async fn reload<S: Source<P>>(
        &mut self,
        picture: &mut S,
    ) -> Fallible<bool, SPI, BUSY> {
        self.end_refresh().await?;
        picture.rewind();
        let is_shown =
            self.state.shown_fingerprint().is_none_or(|shown| picture.fingerprint() == Some(shown));
        if !self.state.knows_glass() || !is_shown {
            return Ok(false);
        }
        if self.state.ram == Ram::Stale && self.state.is_awake() {
            self.level_planes(picture, &Changes::within(self.state.stale, None).windows).await?;
        } else if self.state.ram != Ram::Matches {
            self.stop_booster().await?;
            let mut room = None;
            let program = self.state.program::<P::Color, _>(&Full, &mut room);
            self.prepare::<P::Color, _>(&Full, program).await?;
            self.write_whole(program, picture).await?;
            self.stop_booster().await?;
            self.state.ram = Ram::Matches;
        }
        Ok(true)
    }

    async fn prepare<C, M: Plan<P, C>>(
        &mut self,
        mode: &M,
        program: &Program,
    ) -> Fallible<(), SPI, BUSY> {
        if self.state.needs_reset_for(program) {
            self.reset(program).await?;
        }
        self.state.overrides = program.overrides;
        self.play(program.part(Part::Prepare)).await?;
        let mut index = 0;
        while let (true, Some((opcode, table))) =
            (M::HAS_TABLES, mode.recipe().origin.tables().and_then(|tables| tables.command(index)))
        {
            self.command(opcode, table).await?;
            index += 1;
        }
        Ok(())
    }

    async fn trigger(&mut self, program: &Program, powers_on: bool) -> Fallible<(), SPI, BUSY> {
        if powers_on && P::Chip::MODEL == Model::Uc8276 {
            self.play(program.part(Part::PowerOn)).await?;
        }
        self.play(program.part(Part::Trigger)).await?;
        self.state.phase = Phase::Refreshing;
        self.await_refresh_start().await
    }

    async fn write_whole<S: Source<P>>(
        &mut self,
        program: &Program,
        picture: &mut S,
    ) -> Fallible<(), SPI, BUSY> {
        let planes = const { &controller::planes(P::Chip::MODEL, S::Stored::KIND, P::FACTS) };
        for plane in planes.as_slice() {
            self.play(program.part(Part::Home)).await?;
            self.command(plane.opcode, &[]).await?;
            if S::IN_RAM && (planes.are_plain || plane.encoding == Encoding::Plain) {
                self.write(true, picture.plane(plane.source.into())).await?;
            } else {
                self.stream(picture, *plane, P::WHOLE).await?;
            }
        }
        Ok(())
    }

    async fn write_windows<S: Source<P>>(
        &mut self,
        picture: &mut S,
        windows: &Windows,
        with_old: bool,
    ) -> Fallible<(), SPI, BUSY> {
        let planes = const { &controller::planes(P::Chip::MODEL, S::Stored::KIND, P::FACTS) };
        for window in windows {
            for plane in planes.as_slice() {
                if window.is_empty() || (plane.is_old && !with_old) {
                    continue;
                }
                self.address(Some(*window)).await?;
                self.command(plane.opcode, &[]).await?;
                self.stream(picture, *plane, *window).await?;
                self.address(None).await?;
            }
        }
        Ok(())
    }

    async fn address(&mut self, window: Option<Window>) -> Fallible<(), SPI, BUSY> {
        let script = controller::address::<P::Chip>(P::FACTS, self.state.tuning(), window);
        self.play(script.bytes()).await
    }

    async fn stream<S: Source<P>>(
        &mut self,
        picture: &mut S,
        plane: PlaneWrite,
        window: Window,
    ) -> Fallible<(), SPI, BUSY> {
        let (mut stream, mut block) = (Stream::new(plane, window), [0; BLOCK]);
        while let bytes @ [_, ..] = stream.next(picture, &mut block) {
            self.write(true, bytes).await?;
        }
        Ok(())
    }
}
