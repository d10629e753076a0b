//! The command sequences of each family of chips, written into scripts with no I/O.

mod cascade;
mod multi_color;
pub(super) mod solomon;
pub(super) mod uc8159;
pub(super) mod ultrachip;
pub(crate) mod window;

use super::{RefreshSpec, STEP_ONSET_MILLIS, Script, ScriptId, Stage};
use crate::chip::ChipData;
use crate::chip::data::Family;

/// Adds one of a refresh's scripts.
pub const fn append(script: &mut Script, spec: &RefreshSpec<'_>, id: ScriptId) {
    match spec.family {
        Family::Solomon(chip) => solomon::append(script, &spec.within(chip), id),
        Family::UltraChip(chip) if spec.chip().has_pixel_codes() => {
            uc8159::append(script, &spec.within(chip), id)
        }
        Family::UltraChip(chip) => ultrachip::append(script, &spec.within(chip), id),
        Family::MultiColor(chip) => multi_color::append(script, &spec.within(chip), id),
    }
}

pub type Append = fn(&mut Script, &RefreshSpec<'_>, ScriptId);

/// [`append`] for one chip, so that firmware links no other family's code.
pub const fn appender(chip: &ChipData) -> Append {
    macro_rules! only {
        ($family:ident, $module:ident) => {
            |script, spec, id| {
                if let Family::$family(chip) = spec.family {
                    $module::append(script, &spec.within(chip), id)
                }
            }
        };
    }
    match chip.family {
        Family::Solomon(_) => only!(Solomon, solomon),
        Family::UltraChip(_) if chip.has_pixel_codes() => only!(UltraChip, uc8159),
        Family::UltraChip(_) => only!(UltraChip, ultrachip),
        Family::MultiColor(_) => only!(MultiColor, multi_color),
    }
}

/// On a board with no RST, nothing has stopped a refresh that was running, or one that has yet to
/// raise BUSY. So a soft reset starts with this.
const fn await_idle(script: &mut Script) -> &mut Script {
    script.pause(STEP_ONSET_MILLIS).wait(Stage::Refresh)
}
