//! A refresh from end to end: compare, choose, plan, run, and note the result in the state.

use super::*;
use crate::color::{ColorKind, Layout};
use crate::controller::CompiledMode;
use crate::driver::mode::sealed::{AllSteps, UsesSteps};
use crate::driver::plan::{
    Choice, Comparison, Fallback, PictureHash, Plan, Ram, Red, Shown, Step, Write, choose,
    recognize,
};
use crate::frame::picture::Source;
use crate::mode::Refresh;

const fn may_push_grays<P: Drivable, U: UsesSteps<P, S::Stored>, S: Source<P>>() -> bool {
    U::USED.changes && matches!(S::Stored::KIND, ColorKind::Gray)
}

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
    /// Starts a refresh in any mode and, if it `waits`, sees it through.
    pub(super) async fn refresh<U: UsesSteps<P, S::Stored>, S: Source<P>>(
        &mut self,
        mut mode: &CompiledMode<'_>,
        picture: &mut S,
        waits: bool,
    ) -> Fallible<Refresh, SPI, BUSY> {
        self.state.refresh_chosen(None);
        if let (true, Some(base)) = (may_push_grays::<P, U, S>(), mode.base) {
            return linked_if!(
                may_push_grays::<P, U, S>(),
                self.refresh_grays(base, mode, picture, waits)
            )
            .await;
        }
        if U::USED.changes && mode.kind.sends_changes() {
            match linked_if!(U::USED.changes, self.refresh_changes::<U, S>(mode, picture, waits))
                .await?
            {
                Ok(refresh) => return Ok(refresh),
                Err(fallback) => self.state.refresh_chosen(Some(fallback)),
            }
            mode = self.settings.full_mode();
        }
        self.refresh_fully::<U, S>(mode, picture, waits).await.map(|()| Refresh::Full)
    }

    /// Refreshes only what has changed, or tells why that cannot be done.
    async fn refresh_changes<U: UsesSteps<P, S::Stored>, S: Source<P>>(
        &mut self,
        mode: &CompiledMode<'_>,
        picture: &mut S,
        waits: bool,
    ) -> Fallible<Result<Refresh, Fallback>, SPI, BUSY> {
        self.come_to_comparing().await?;
        let comparison = Comparison::of(picture, mode.kind, &mut self.state, &self.settings)
            .ok_or(Fault::Drawing)?;
        if let Some(mut previous) = picture.previous() {
            if mode.kind.is_differential() && !comparison.is_unchanged && self.can_use_previous() {
                let write = Write::PictureToBothPlanes;
                linked_if!(S::HAS_PREVIOUS, self.restore_ram(&mut previous, write)).await?;
            }
        }
        let shown = self.state.shown(self.settings.tuning());
        Ok(match choose(mode.kind, shown, self.is_at_partial_limit(), &comparison) {
            Choice::Nothing => Ok(Refresh::Unchanged),
            Choice::Windows => {
                Ok(self.refresh_windows::<U, S>(mode, picture, &comparison, waits).await?)
            }
            Choice::Full(fallback) => Err(fallback),
        })
    }

    pub(super) async fn come_to_comparing(&mut self) -> Fallible<(), SPI, BUSY> {
        let mut plan = Plan::new();
        plan.before_comparing(&self.state, &self.settings);
        self.run(self.settings.full_mode(), &plan).await
    }

    pub(super) fn is_at_partial_limit(&self) -> bool {
        self.state.partials() >= self.settings.partial_limit
    }

    pub(super) async fn refresh_fully<U: UsesSteps<P, S::Stored>, S: Source<P>>(
        &mut self,
        mode: &CompiledMode<'_>,
        picture: &mut S,
        waits: bool,
    ) -> Fallible<(), SPI, BUSY> {
        picture.rewind();
        let (mut plan, whole) = (Plan::new(), [self.settings.panel().whole()]);
        plan.before_picture(mode, &self.state);
        plan.push(Step::Write(Write::Picture));
        self.run_with::<U, S>(mode, &plan, picture, &whole).await?;

        plan.steps.clear();
        let ram = plan.full_refresh(mode, &self.settings, waits);
        // Bands have hashed themselves on their way out.
        let shown = (U::USED.fingerprint && mode.is_remembered).then(|| Shown {
            hash: PictureHash::of(picture.fingerprint()),
            red: Red::of(picture, self.settings.panel()),
            is_mirrored: self.settings.tuning().is_mirrored,
            has_grays: false,
            ram,
        });
        self.run_with::<U, S>(mode, &plan, picture, &whole).await?;
        self.state.fully_refreshed(shown);
        Ok(())
    }

    async fn refresh_windows<U: UsesSteps<P, S::Stored>, S: Source<P>>(
        &mut self,
        mode: &CompiledMode<'_>,
        picture: &mut S,
        comparison: &Comparison,
        waits: bool,
    ) -> Fallible<Refresh, SPI, BUSY> {
        let mut plan = Plan::new();
        let ram = plan.window_refresh(mode, &self.state, &self.settings, comparison, waits);
        self.run_with::<U, S>(mode, &plan, picture, comparison.changes.windows.as_slice()).await?;
        let shown = comparison.shown(&self.settings, ram);
        let is_partial = mode.kind.is_differential();
        self.state.windows_refreshed(shown, is_partial);
        Ok(if is_partial { Refresh::Partial } else { Refresh::Windowed })
    }

    /// Whether the RAM lacks the shown picture, and a hash can prove that a picture is that one.
    fn can_use_previous(&self) -> bool {
        self.state
            .last_shown()
            .is_some_and(|it| it.hash.whole().is_some() && it.ram != Ram::PICTURE)
    }

    /// Makes the RAM hold `picture`, if that is what the glass shows and a partial refresh may follow.
    /// Returns whether the glass shows it. No refresh may be running.
    pub(super) async fn restore_ram<S: Source<P>>(
        &mut self,
        picture: &mut S,
        write: Write,
    ) -> Fallible<bool, SPI, BUSY> {
        recognize(picture, &mut self.state, self.settings.panel());
        let shown = self.state.shown(self.settings.tuning());
        let Some(&Shown { ram, .. }) = shown.filter(|shown| shown.may_be(picture)) else {
            return Ok(false);
        };
        let window =
            if let Ram::OutOfSync(window) = ram { window } else { self.settings.panel().whole() };
        let mut plan = Plan::new();
        let ram = plan.restore(&self.state, &self.settings, ram, write);
        self.run_with::<AllSteps, S>(self.settings.full_mode(), &plan, picture, &[window]).await?;
        self.state.ram_written(ram);
        Ok(true)
    }
}
