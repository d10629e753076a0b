//! The steps of a refresh, and the choice between a partial and a full one.

use super::{
    BusyInput, DataCommand, DelayNs, Drivable, Fallible, Fault, FrontEnd, OutputPin, SpiDevice,
    front_end,
};
use crate::controller::{AddressTarget, Planes, RefreshKind, ScriptId, window};
use crate::driver::mode::sealed::Compile;
use crate::driver::state::{Phase, Ram, Shown};
use crate::frame::picture::{Changes, Source};
use crate::mode::{Full, Refresh};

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
    /// Starts a refresh in any mode and, if `waits`, sees it through.
    pub(super) async fn refresh<M, S>(
        &mut self,
        mode: &M,
        picture: &mut S,
        waits: bool,
    ) -> Fallible<Refresh, SPI, BUSY>
    where
        M: Compile<P, S::Stored>,
        S: Source<P>,
    {
        if const { !M::USED.changes } || !self.state.program(mode).kind.sends_changes() {
            return self.refresh_whole(mode, picture, waits).await.map(|()| Refresh::Full);
        }
        let kind = self.state.program(mode).kind;
        let (is_differential, is_black) = (
            kind.is_differential(),
            self.state.panel().has_black_refresh && kind == RefreshKind::Black,
        );
        self.end_refresh().await?;
        if !self.state.tuning().keeps_booster_on {
            self.stop_booster().await?;
        }
        picture.rewind();
        if let Some(mut previous) = picture.previous() {
            self.state.recognize(&mut previous);
        }
        self.state.recognize(picture);
        let mut changes = Changes::default();
        picture.find_changes(self.state.shown_fingerprint(), &mut changes);
        if picture.has_failed() {
            return Err(Fault::Drawing);
        }
        if self.state.already_shows(&changes) {
            return Ok(Refresh::Unchanged);
        }
        let is_allowed = !is_differential || !self.state.is_full_due();
        let can_check = self.state.shown == Shown::Named;
        if is_differential && can_check && self.state.ram != Ram::Matches {
            if let Some(mut previous) = picture.previous() {
                self.reload(&mut previous).await?;
            }
        }
        let red = self.state.red_of(picture);
        let can_build = if is_black {
            self.state.has_red_of(picture, red)
        } else {
            self.state.ram == Ram::Matches
        };
        if !is_allowed || !self.state.knows_glass() || !can_build {
            return self
                .refresh_whole::<P::Native, _, _>(&Full, picture, waits)
                .await
                .map(|()| Refresh::Full);
        }

        for window in changes.windows.as_mut_slice() {
            window::fit(self.state.panel(), window);
        }
        if self.state.needs_reset_for(self.state.program(mode)) {
            self.stop_booster().await?;
        }
        self.prepare(mode).await?;
        if is_black && self.state.ram != Ram::Paired {
            self.pair_planes(mode, picture, &changes).await?;
        }
        self.write_windows(
            &self.state.program(mode).planes,
            picture,
            changes.windows.as_slice(),
            false,
        )
        .await?;
        if self.state.program(mode).drive.is_within_window() {
            self.address(&AddressTarget::Refresh(changes.windows.envelope())).await?;
        }
        self.trigger(mode, waits).await?;
        self.state.note_shown(changes.fingerprint);
        self.state.red = red;
        if is_differential {
            self.state.note_partial(&changes.windows);
        }
        if waits {
            self.end_refresh().await?;
            if is_differential {
                self.write_windows(
                    &self.state.program(mode).planes,
                    picture,
                    changes.windows.as_slice(),
                    true,
                )
                .await?;
            }
        }
        Ok(if is_differential { Refresh::Partial } else { Refresh::Windowed })
    }

    pub(super) async fn refresh_whole<C, M, S>(
        &mut self,
        mode: &M,
        picture: &mut S,
        waits: bool,
    ) -> Fallible<(), SPI, BUSY>
    where
        M: Compile<P, C>,
        S: Source<P>,
    {
        let is_remembered = M::USED.fingerprint && self.state.program(mode).is_remembered;
        picture.rewind();
        if self.state.is_awake() {
            self.end_refresh_and_burst().await?;
        }
        self.prepare(mode).await?;
        self.write_whole(mode, &self.state.program(mode).planes, picture).await?;
        // Bands have hashed themselves on their way out.
        let fingerprint = if is_remembered { picture.fingerprint() } else { None };
        if self.state.panel().has_black_refresh {
            self.state.red = self.state.red_of(picture);
        }
        self.trigger(mode, waits).await?;
        self.state.note_full(is_remembered, fingerprint);
        let needs_sync = M::USED.sync && self.state.program(mode).needs_sync;
        if needs_sync {
            self.state.note_stale(self.state.panel().whole());
        }
        if waits {
            self.end_refresh_and_burst().await?;
            if needs_sync && !self.state.is_full_due() {
                self.level(picture).await?;
            }
        }
        Ok(())
    }

    /// Replaces the red plane with the old picture that a black-and-white refresh builds on.
    async fn pair_planes<M: Compile<P, S::Stored>, S: Source<P>>(
        &mut self,
        mode: &M,
        picture: &mut S,
        changes: &Changes,
    ) -> Fallible<(), SPI, BUSY> {
        let planes = &self.state.program(mode).planes;
        if let Some(mut previous) = picture.previous() {
            if self
                .state
                .shown_fingerprint()
                .is_some_and(|shown| previous.fingerprint() == Some(shown))
            {
                return self.write_whole(mode, planes, &mut previous).await;
            }
        }
        // Otherwise it is known only outside the windows, so every pixel within them is driven.
        self.write_whole(mode, planes, picture).await?;
        let contrary = Planes::contrary(self.state.panel());
        self.write_windows(&contrary, picture, changes.windows.as_slice(), false).await
    }

    /// Writes the picture to both planes where they are out of step.
    async fn level<S: Source<P>>(&mut self, picture: &mut S) -> Fallible<(), SPI, BUSY> {
        self.write_windows(
            &Planes::paired(self.state.panel()),
            picture,
            &[self.state.stale()],
            true,
        )
        .await
    }

    /// Makes RAM hold `picture`, if that is what the glass shows and a partial refresh may follow.
    /// Returns whether the glass shows it.
    pub(super) async fn reload<S: Source<P>>(
        &mut self,
        picture: &mut S,
    ) -> Fallible<bool, SPI, BUSY> {
        self.end_refresh().await?;
        self.state.recognize(picture);
        let is_shown = self.state.shown != Shown::NamedOfOld
            && self
                .state
                .shown_fingerprint()
                .is_none_or(|shown| picture.fingerprint() == Some(shown));
        if !self.state.knows_glass() || !is_shown {
            return Ok(false);
        }
        if self.state.ram == Ram::Stale && self.state.is_set_up() {
            self.level(picture).await?;
        } else if self.state.ram != Ram::Matches
            && !self.state.is_full_due()
            && self.state.panel().can_restore()
        {
            self.stop_booster().await?;
            self.prepare::<P::Native, _>(&Full).await?;
            self.write_whole::<P::Native, _, _>(
                &Full,
                &Planes::paired(self.state.panel()),
                picture,
            )
            .await?;
            self.stop_booster().await?;
            self.state.ram = Ram::Matches;
        }
        Ok(true)
    }

    /// Gives both planes the window of a partial refresh whose picture was sent only in part.
    /// Nothing outside that window was checked against the glass, so nothing there is written.
    pub(super) async fn finish_window<S: Source<P>>(
        &mut self,
        picture: &mut S,
    ) -> Fallible<(), SPI, BUSY> {
        self.end_refresh().await?;
        if !self.state.knows_glass() {
            return Ok(());
        }
        if self.state.is_set_up() {
            return self.level(picture).await;
        }
        if !self.state.is_full_due() && self.state.panel().can_restore() {
            self.stop_booster().await?;
            self.prepare::<P::Native, _>(&Full).await?;
            self.level(picture).await?;
            self.stop_booster().await?;
        }
        Ok(())
    }

    pub(super) async fn prepare<C, M: Compile<P, C>>(
        &mut self,
        mode: &M,
    ) -> Fallible<(), SPI, BUSY> {
        let program = self.state.program(mode);
        self.state.has_answered = false;
        if self.state.needs_reset_for(program) {
            self.reset(program).await?;
        }
        self.set_up(mode).await
    }

    #[inline(always)]
    pub(super) async fn set_up<C, M: Compile<P, C>>(
        &mut self,
        mode: &M,
    ) -> Fallible<(), SPI, BUSY> {
        let program = self.state.program(mode);
        self.state.dirty = program.dirty;
        if let setup @ [_, ..] = self.state.panel().setup {
            self.play(setup).await?;
        }
        if M::USED.setup {
            self.play(program.drive.setup).await?;
        }
        self.play_part(program, ScriptId::Prepare).await?;
        let Some(tables) = program.drive.tables().filter(|_| M::USED.tables) else {
            return Ok(());
        };
        for (opcode, table) in (0..).map_while(|index| tables.command(index)) {
            self.command(opcode, table).await?;
        }
        Ok(())
    }

    pub(super) async fn trigger<C, M: Compile<P, C>>(
        &mut self,
        mode: &M,
        waits: bool,
    ) -> Fallible<(), SPI, BUSY> {
        let program = self.state.program(mode);
        if M::USED.late_setup {
            self.play(program.drive.after_picture()).await?;
        }
        if M::USED.power_on && !self.state.may_be_powered {
            self.play_part(program, ScriptId::PowerOn).await?;
        }
        self.state.expected = self.state.time_of(program);
        self.play_part(program, ScriptId::Trigger).await?;
        self.await_refresh_start().await?;
        // Any earlier, and a future dropped before BUSY asserts would leave a chip that looks done.
        self.state.phase = Phase::Refreshing;
        if waits { self.check_early_end().await } else { Ok(()) }
    }
}
