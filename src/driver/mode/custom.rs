//! Refreshes with the caller's own waveform.

use core::fmt;
use core::marker::PhantomData;

use super::Mode;
use super::sealed::{Compile, UsesSteps};
use crate::color::{Color, ColorKind, Gray2, Mono};
use crate::controller::{BusyTime, CompiledMode, Drive, RefreshKind, RuntimePanel, UsedSteps};
use crate::input::{InputError, const_try};
use crate::panels::sealed::Updates;
use crate::panels::{Checked, HasPartial, Panel, ShownOn};
use crate::waveform::Waveform;

/// The frame rate after a reset, on most chips.
const USUAL_HERTZ: u16 = 50;

/// A refresh with a [`Waveform`] of the caller's, for pictures of the colour `C`.
///
/// ```
/// use epaper::{Frame, mode::Custom, panels::Depg1330Bns770f0};
///
/// # let mut epd = epaper::sim::Simulator::new(Depg1330Bns770f0).epd();
/// # let mut buffer = vec![0; Frame::<Depg1330Bns770f0>::LEN];
/// # let frame = Frame::<Depg1330Bns770f0>::new(&mut buffer)?;
/// let partial = Custom::partial(Depg1330Bns770f0::REGISTER_PARTIAL)?;
/// epd.show_with(partial, &frame)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// VCOM and the voltages come from the waveform's [supply](Waveform::with_supply), or else from the
/// panel. **Where neither has them, an UltraChip runs on its reset values**, such as a VCOM of -0.1 V,
/// which leave a DC voltage on the ink. That is so on glass whose maker only uses stored waveforms:
/// give the waveform a supply there, or [measure VCOM](crate::Epd::measure_vcom).
///
/// Each constructor gives [`InputError::Unsupported`] if the chip has no such refresh, or if an
/// UltraChip waveform was built for glass of other colours.
pub struct Custom<'a, P, C, const IS_PARTIAL: bool = false> {
    mode: CompiledMode<'a>,
    types: PhantomData<fn() -> (P, C)>,
}

impl<'a, P: Panel, C: Color, const IS_PARTIAL: bool> Custom<'a, P, C, IS_PARTIAL> {
    const fn new(waveform: Waveform<'a, P::Chip>) -> Result<Self, InputError> {
        let kind = match (IS_PARTIAL, C::KIND) {
            (false, _) => RefreshKind::Full,
            (true, ColorKind::Gray) => RefreshKind::PartialGray,
            (true, _) => RefreshKind::Partial,
        };
        let mut mode = const_try!(CompiledMode::new(
            P::DATA,
            Drive::registers(waveform).untyped(),
            kind,
            C::KIND
        ));
        mode.runtime = Some(P::RUNTIME);
        let hertz = match waveform.supply.or(P::DATA.register_supply).or(P::DATA.supply).hertz() {
            Some(hertz) => hertz,
            None => USUAL_HERTZ,
        };
        if let Some(millis) = waveform.millis(hertz) {
            (mode.time, mode.hertz) = (BusyTime::from_millis(millis), hertz);
        }
        Ok(Self { mode, types: PhantomData })
    }
}

impl<'a, P: Panel, C: ShownOn<P>> Custom<'a, P, C> {
    /// A full refresh of any picture that the panel shows.
    pub const fn full(waveform: Waveform<'a, P::Chip>) -> Result<Self, InputError> {
        Self::new(waveform)
    }
}

impl<'a, P: Panel<Color = Mono>> Custom<'a, P, Gray2> {
    /// A grey refresh, which also works on glass that has none of its own.
    pub const fn gray(waveform: Waveform<'a, P::Chip>) -> Result<Self, InputError> {
        Self::new(waveform)
    }
}

impl<'a, P: Panel<Color = Mono>> Custom<'a, P, Mono, true> {
    /// A flicker-free refresh, which behaves as [`Partial`](super::Partial) does.
    pub const fn partial(waveform: Waveform<'a, P::Chip>) -> Result<Self, InputError> {
        Self::new(waveform)
    }
}

impl<'a, P: HasPartial> Custom<'a, P, Gray2, true> {
    /// Greys with no flash on a Solomon chip, which behave as [`PartialGray`](super::PartialGray) does.
    ///
    /// The waveform plays on a picture whose greys are all black. The two planes then do not hold an
    /// old and a new picture, so the tables have other jobs than their names say:
    ///
    /// | [`Table`](crate::waveform::Table) | Its pixels | It must |
    /// |---|---|---|
    /// | `BlackToBlack` | black and white | rest |
    /// | `WhiteToBlack` | light grey | push most of the way to white |
    /// | `WhiteToWhite` | dark grey | push a little of the way |
    ///
    /// Each kind of glass needs its own frame counts. The built-in waveform pushes for 9 and 6 frames of 5 ms.
    pub const fn partial_gray(waveform: Waveform<'a, P::Chip>) -> Result<Self, InputError> {
        let mut this = const_try!(Self::new(waveform));
        // Such waveforms use frame rates that are faster than any in the sheets.
        (this.mode.base, this.mode.time.shortest_millis) = (P::UPDATE, 0);
        Ok(this)
    }
}

impl<P: Panel, C: Color, const IS_PARTIAL: bool> Mode<P, C> for Custom<'_, P, C, IS_PARTIAL> {}

impl<P: Panel, C: Color, const IS_PARTIAL: bool> UsesSteps<P, C> for Custom<'_, P, C, IS_PARTIAL> {
    const USED: UsedSteps = UsedSteps { changes: IS_PARTIAL, ..UsedSteps::ALL };
}

impl<P: Panel, C: Color, const IS_PARTIAL: bool> Compile<P, C> for Custom<'_, P, C, IS_PARTIAL> {
    fn compiled(&self, _: Option<&RuntimePanel>) -> Option<&CompiledMode<'_>> {
        Some(&self.mode)
    }
}

impl<P, C, const IS_PARTIAL: bool> Clone for Custom<'_, P, C, IS_PARTIAL> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P, C, const IS_PARTIAL: bool> Copy for Custom<'_, P, C, IS_PARTIAL> {}

impl<P, C, const IS_PARTIAL: bool> fmt::Debug for Custom<'_, P, C, IS_PARTIAL> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Custom").field("is_partial", &IS_PARTIAL).finish_non_exhaustive()
    }
}
