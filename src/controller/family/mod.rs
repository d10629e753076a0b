//! The choice of a chip's sequences.

pub(super) mod multi_color;
pub(super) mod solomon;
pub(super) mod uc8159;
pub(super) mod ultrachip;
pub(crate) mod window;

use crate::chip::ChipData;
use crate::chip::data::Family;
use crate::command::Command;
use crate::controller::habits::STEP_ONSET_MILLIS;
use crate::controller::{RefreshSpec, Script, ScriptId, Stage};

pub type Append = fn(&mut Script, &RefreshSpec<'_>, ScriptId);

pub const fn append(script: &mut Script, spec: &RefreshSpec<'_>, id: ScriptId) {
    match spec.chip().family {
        Family::Solomon(_) => solomon::append(script, spec, id),
        Family::UltraChip(_) if spec.chip().has_pixel_codes() => uc8159::append(script, spec, id),
        Family::UltraChip(_) => ultrachip::append(script, spec, id),
        Family::MultiColor(_) => multi_color::append(script, spec, id),
    }
}

/// [`append`] for one chip, so that firmware links no other family's code.
pub const fn appender(chip: &ChipData) -> Append {
    match chip.family {
        Family::Solomon(_) => solomon::append,
        Family::UltraChip(_) if chip.has_pixel_codes() => uc8159::append,
        Family::UltraChip(_) => ultrachip::append,
        Family::MultiColor(_) => multi_color::append,
    }
}

/// Takes the place of the RST pulse. A Solomon chip's wake has a soft reset already.
pub fn reset_softly(script: &mut Script, spec: &RefreshSpec<'_>, append: Append) {
    // Nothing has stopped a refresh that was running, or one that has yet to raise BUSY.
    script.pause(STEP_ONSET_MILLIS).wait(Stage::Refresh);
    // A set-up that was cut short may have left it open.
    if let Some((opcode, code)) = spec.chip().multi_color().closes_bank {
        script.send(Command::setting(opcode, [code]));
    }
    // Only the UltraChip sheets say that a soft reset stops the booster.
    if !matches!(spec.chip().family, Family::UltraChip(_)) {
        append(script, spec, ScriptId::PowerOff);
    }
    if !spec.chip().is_solomon() {
        script.send(ultrachip::soft_reset(spec)).wait(Stage::SoftReset).booster(false);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chip::*;
    use crate::color::ColorKind;
    use crate::command::{Border, SupplyCodes, Temperature, TemperatureSource};
    use crate::controller::drive::Origin;
    use crate::controller::{Descriptor, Drive, Question, RefreshKind, Tuning, probe};
    use crate::waveform::{Format, Tables};

    fn assert_fits<C: Chip>() {
        let panel = Descriptor::<C>::new("", 128, 300).data;
        let tables = Tables { bytes: &[], format: Format::Uc8159 };
        let host = TemperatureSource::Host(Temperature::from_celsius(0));
        for origin in [Origin::Stored(None), Origin::Registers(tables, SupplyCodes::NONE)] {
            for source in [host, TemperatureSource::External] {
                let (border, temperature) = (Some(Border::Black), Some(source));
                let tuning =
                    Tuning { supply: SupplyCodes::EVERY, border, temperature, ..Tuning::NONE };
                let drive = Drive::of(origin);
                let spec =
                    RefreshSpec::new(&panel, drive, RefreshKind::Partial, ColorKind::Mono, &tuning);
                let scripts = ScriptId::ALL.map(|id| {
                    let mut script = Script::empty();
                    if matches!(id, ScriptId::Wake) {
                        reset_softly(&mut script, &spec, append);
                    }
                    append(&mut script, &spec, id);
                    script
                });
                let probes = [Question::Temperature, Question::Supply, Question::Vcom]
                    .map(|question| probe::before(&spec, question));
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
