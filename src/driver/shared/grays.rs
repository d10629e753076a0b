//! Greys with no flash: a refresh in black and white, and then a push for the grey pixels.

use super::*;
use crate::controller::CompiledMode;
use crate::driver::mode::sealed::AllSteps;
use crate::driver::plan::{Choice, Comparison, Plan, Ram, Shown, choose};
use crate::frame::gray_layers::{GrayLayers, Layer};
use crate::frame::picture::Source;
use crate::mode::Refresh;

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
    /// It always covers the whole glass. Some partial waveforms also drive black that has not
    /// changed, and would wipe out greys elsewhere.
    pub(super) async fn refresh_grays<S: Source<P>>(
        &mut self,
        base: &CompiledMode<'_>,
        push: &CompiledMode<'_>,
        picture: &mut S,
        waits: bool,
    ) -> Fallible<Refresh, SPI, BUSY> {
        self.come_to_comparing().await?;
        let shown = self.state.shown(self.settings.tuning());
        let (choice, layer, page) = {
            let comparison = Comparison::of_grays(picture, shown).ok_or(Fault::Drawing)?;
            (
                choose(push.kind, shown, self.is_at_partial_limit(), &comparison),
                Layer::Base { has_previous: comparison.has_previous },
                // Whatever comes next writes both planes anew, so the RAM is not put back.
                Shown { has_grays: true, ..comparison.shown(&self.settings, Ram::Lost) },
            )
        };

        let (mut layers, whole) = (GrayLayers { picture, layer }, [self.settings.panel().whole()]);
        let refresh = match choice {
            Choice::Nothing => return Ok(Refresh::Unchanged),
            Choice::Windows => {
                let mut plan = Plan::new();
                plan.gray_base(base, &self.state, &self.settings);
                self.run_with::<AllSteps, _>(base, &plan, &mut layers, &whole).await?;
                Refresh::Partial
            }
            Choice::Full(fallback) => {
                self.state.refresh_chosen(Some(fallback));
                self.refresh_fully::<AllSteps, _>(self.settings.full_mode(), &mut layers, true)
                    .await?;
                Refresh::Full
            }
        };

        layers.layer = Layer::Grays;
        let mut plan = Plan::new();
        plan.gray_push(push, &self.state, &self.settings, waits);
        self.run_with::<AllSteps, _>(push, &plan, &mut layers, &whole).await?;
        self.state.windows_refreshed(page, true);
        Ok(refresh)
    }
}
