//! Making a panel's scripts on the MCU, for tuning, custom waveforms and panels chosen while running.

use super::family::{self, Append};
use super::{BusyTime, CompiledMode, PanelData, RefreshKind, Script, ScriptId, Tuning};
use crate::color::ColorKind;

/// A panel with the code that makes its scripts. That code is reached only through the function
/// pointers here, so firmware that holds no `RuntimePanel` links none of it.
#[derive(Debug)]
pub struct RuntimePanel {
    pub(crate) data: PanelData,
    /// The panel's own modes, unless its type has them.
    modes: &'static [Option<&'static CompiledMode<'static>>],
    append: Append,
    pub(crate) make_script: MakeScript,
    pub(crate) busy_time: fn(&CompiledMode<'_>, &Tuning) -> BusyTime,
}

type MakeScript = for<'a> fn(
    &RuntimePanel,
    &CompiledMode<'_>,
    &Tuning,
    ScriptId,
    &'a mut Option<Script>,
) -> &'a [u8];

impl RuntimePanel {
    pub(crate) const fn new(
        data: PanelData,
        modes: &'static [Option<&'static CompiledMode<'static>>],
    ) -> Self {
        Self { data, modes, append: family::appender(data.chip), make_script, busy_time }
    }

    /// The mode for pictures of these colours. A black-and-white picture suits any glass.
    pub(crate) fn mode(
        &self,
        kind: RefreshKind,
        colors: ColorKind,
    ) -> Option<&'static CompiledMode<'static>> {
        let colors = if colors == ColorKind::Mono { self.data.colors } else { colors };
        self.modes.iter().flatten().copied().find(|mode| (mode.kind, mode.colors) == (kind, colors))
    }
}

fn make_script<'a>(
    panel: &RuntimePanel,
    mode: &CompiledMode<'_>,
    tuning: &Tuning,
    id: ScriptId,
    room: &'a mut Option<Script>,
) -> &'a [u8] {
    let script = room.insert(Script::empty());
    (panel.append)(script, &mode.spec(&panel.data, tuning), id);
    script.bytes()
}

fn busy_time(mode: &CompiledMode<'_>, tuning: &Tuning) -> BusyTime {
    match tuning.supply.hertz() {
        Some(hertz) => mode.time.retimed(mode.hertz, hertz),
        None => mode.time,
    }
}
