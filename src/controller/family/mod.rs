//! The command sequences of each family of chips, written into scripts with no I/O.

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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chip::*;
    use crate::color::ColorKind;
    use crate::command::{Border, SupplyCodes, Temperature, TemperatureSource};
    use crate::controller::drive::Origin;
    use crate::controller::{Descriptor, Drive, Question, RefreshKind, Tuning};
    use crate::waveform::{Format, Tables};

    fn assert_fits<C: Chip>() {
        let panel = Descriptor::<C>::new("", 128, 300).data;
        let tables = Tables { bytes: &[], format: Format::Uc8159 };
        let host = TemperatureSource::Host(Temperature::from_celsius(0));
        for origin in [Origin::Stored(None), Origin::Registers(tables, SupplyCodes::NONE)] {
            for source in [host, TemperatureSource::External] {
                let (border, temperature) = (Some(Border::Black), Some(source));
                let tuning = Tuning {
                    supply: SupplyCodes::EVERY,
                    border,
                    temperature,
                    lacks_reset_pin: true,
                    ..Tuning::NONE
                };
                let drive = Drive::of(origin);
                let spec =
                    RefreshSpec::new(&panel, drive, RefreshKind::Partial, ColorKind::Mono, &tuning);
                let scripts = ScriptId::ALL.map(|id| {
                    let mut script = Script::empty();
                    append(&mut script, &spec, id);
                    script
                });
                let probes = [Question::Temperature, Question::Supply, Question::Vcom]
                    .map(|question| question.script(&spec));
                assert!(scripts.iter().chain(&probes).all(Script::is_whole));
            }
        }
    }

    #[test]
    fn each_part_fits_a_script_with_all_tuning() {
        assert_fits::<Uc8276>();
        assert_fits::<Uc8253>();
        assert_fits::<Uc8159>();
        assert_fits::<Ssd1619a>();
        assert_fits::<Ssd1677>();
        assert_fits::<Ssd1680>();
        assert_fits::<Ssd1683>();
        assert_fits::<Uc8179>();
    }
}
