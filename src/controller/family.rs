//! The choice of a chip's sequences.

use super::habits::STEP_ONSET_MILLIS;
use super::{Job, Part, Script, Stage, multi_color, solomon, uc8159, ultrachip};
use crate::chip::ChipData;
use crate::chip::data::Family;
use crate::command::Command;

pub type Append = fn(&mut Script, &Job<'_>, Part);

pub const fn append(script: &mut Script, job: &Job<'_>, part: Part) {
    match job.chip().family {
        Family::Solomon(_) => solomon::append(script, job, part),
        Family::UltraChip(_) if job.chip().has_pixel_codes() => uc8159::append(script, job, part),
        Family::UltraChip(_) => ultrachip::append(script, job, part),
        Family::MultiColor(_) => multi_color::append(script, job, part),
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
pub fn reset_softly(script: &mut Script, job: &Job<'_>, append: Append) {
    // Nothing has stopped a refresh that was running, or one that has yet to raise BUSY.
    script.pause(STEP_ONSET_MILLIS).wait(Stage::Refresh);
    // A set-up that was cut short may have left it open.
    if let Some((opcode, code)) = job.chip().multi_color().closes_bank {
        script.send(Command::setting(opcode, [code]));
    }
    // Only the UltraChip sheets say that a soft reset stops the booster.
    if !matches!(job.chip().family, Family::UltraChip(_)) {
        append(script, job, Part::PowerOff);
    }
    if !job.chip().is_solomon() {
        script.send(ultrachip::soft_reset(job)).wait(Stage::SoftReset).booster(false);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chip::*;
    use crate::color::ColorKind;
    use crate::command::{Border, SupplyCodes, Temperature, TemperatureSource};
    use crate::controller::drive::Origin;
    use crate::controller::job::Recipe;
    use crate::controller::{Course, Descriptor, Question, Style, Tuning, probe};
    use crate::waveform::{Format, Tables};

    fn assert_fits<C: Chip>() {
        let facts = Descriptor::<C>::new("", 128, 300).facts;
        let tables = Tables { bytes: &[], format: Format::Uc8159 };
        let host = TemperatureSource::Host(Temperature::from_celsius(0));
        for origin in [Origin::Stored(None), Origin::Registers(tables, SupplyCodes::NONE)] {
            for source in [host, TemperatureSource::External] {
                let (border, temperature) = (Some(Border::Black), Some(source));
                let tuning =
                    Tuning { supply: SupplyCodes::EVERY, border, temperature, ..Tuning::NONE };
                let course = Course::of(origin);
                let recipe = Recipe { course, colors: ColorKind::Mono, style: Style::Partial };
                let job = Job::new(&facts, &recipe, &tuning);
                let parts = Part::ALL.map(|part| {
                    let mut script = Script::empty();
                    if matches!(part, Part::Wake) {
                        reset_softly(&mut script, &job, append);
                    }
                    append(&mut script, &job, part);
                    script
                });
                let probes = [Question::Temperature, Question::Supply, Question::Vcom]
                    .map(|question| probe::before(&job, question));
                assert!(parts.iter().chain(&probes).all(Script::is_whole));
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
