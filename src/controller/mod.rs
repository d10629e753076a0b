//! What to send to each chip, as scripts with no I/O.
//!
//! Everything here is a `const fn`. For a panel with no tuning the scripts are made while
//! compiling, so only their bytes reach flash. With tuning or a custom waveform the same functions
//! run on the device.

mod descriptor;
mod job;
mod planes;
pub(crate) mod probe;
mod script;
mod solomon;
mod tuning;
mod uc8159;
mod uc82xx;

pub use descriptor::{Descriptor, Drive};
pub(crate) use descriptor::{Facts, Origin};
pub(crate) use job::{Job, Overrides, Recipe};
pub(crate) use planes::{Encoding, PlaneWrite, planes};
pub use script::Stage;
pub(crate) use script::{Script, Step};
pub(crate) use tuning::Tuning;

use crate::bytes::{head, tail};
use crate::chip::{Chip, Model, Ssd1619a, Ssd1677, Ssd1680, Uc8253, Uc8276};
use crate::frame::geometry::Window;
use crate::input::{InputError, const_try, require};

/// Calls the function of this name in the module of chip `$chip`, which the compiler picks.
macro_rules! by_chip {
    ($chip:ident, $function:ident($($argument:expr),*)) => {
        match $chip::MODEL {
            Model::Uc8276 => uc82xx::$function::<Uc8276>($($argument),*),
            Model::Uc8253 => uc82xx::$function::<Uc8253>($($argument),*),
            Model::Uc8159 => uc8159::$function($($argument),*),
            Model::Ssd1619a => solomon::$function::<Ssd1619a>($($argument),*),
            Model::Ssd1677 => solomon::$function::<Ssd1677>($($argument),*),
            Model::Ssd1680 => solomon::$function::<Ssd1680>($($argument),*),
        }
    };
}
use by_chip;

/// The scripts of a refresh, in order.
#[derive(Clone, Copy, Debug)]
pub enum Part {
    /// After a hardware reset.
    Wake,
    /// Before each picture; a register waveform's tables follow it.
    Prepare,
    /// Before each whole plane.
    Home,
    /// After the planes, unless the booster was kept on.
    PowerOn,
    /// Starts the refresh.
    Trigger,
}

pub(crate) const fn append<C: Chip>(script: &mut Script, job: &Job<'_>, part: Part) {
    match part {
        Part::Wake => by_chip!(C, wake(script, job)),
        Part::Prepare => by_chip!(C, prepare(script, job)),
        Part::Home => by_chip!(C, home(script, job)),
        Part::PowerOn => by_chip!(C, power_on(script, job)),
        Part::Trigger => by_chip!(C, trigger(script, job)),
    }
}

/// All parts of a refresh in one script, and where each ends.
pub(crate) struct AllParts(Script, [usize; 5]);

impl AllParts {
    pub const fn new<C: Chip>(job: &Job<'_>) -> Self {
        const fn end_of<C: Chip>(script: &mut Script, job: &Job<'_>, part: Part) -> usize {
            append::<C>(script, job, part);
            script.len()
        }
        let script = &mut Script::empty();
        let ends = [
            end_of::<C>(script, job, Part::Wake),
            end_of::<C>(script, job, Part::Prepare),
            end_of::<C>(script, job, Part::Home),
            end_of::<C>(script, job, Part::PowerOn),
            end_of::<C>(script, job, Part::Trigger),
        ];
        Self(*script, ends)
    }

    /// The bytes of each [`Part`].
    pub const fn split(&self) -> Result<[&[u8]; 5], InputError> {
        const fn part(bytes: &[u8], start: usize, end: usize) -> &[u8] {
            tail(head(bytes, end), start)
        }
        let (bytes, [a, b, c, d, e]) = (self.0.bytes(), self.1);
        const_try!(require(bytes.len() == e, "the panel's sequence is too long"));
        Ok([
            part(bytes, 0, a),
            part(bytes, a, b),
            part(bytes, b, c),
            part(bytes, c, d),
            part(bytes, d, e),
        ])
    }
}

/// Switches the booster off. `used_tables` says that the last waveform came from the registers.
pub(crate) const fn power_off<C: Chip>(used_tables: bool) -> Script<15> {
    let mut script = Script::empty();
    by_chip!(C, power_off(&mut script, used_tables));
    script.booster(false).shrunk()
}

/// Stops the booster and starts it, at least one of which raises BUSY on a chip that is there.
pub(crate) const fn sign_of_life<C: Chip>() -> Script<15> {
    let mut script = Script::empty();
    by_chip!(C, cycle_booster(&mut script));
    script.shrunk()
}

pub(crate) const fn deep_sleep<C: Chip>() -> Script<3> {
    let mut script = Script::empty();
    by_chip!(C, deep_sleep(&mut script));
    script.shrunk()
}

pub(crate) const fn keeps_ram_asleep(model: Model) -> bool {
    matches!(model, Model::Ssd1619a | Model::Ssd1680)
}

/// Confines the next plane to `window`, or with `None` opens the whole RAM again.
pub(crate) const fn address<C: Chip>(
    script: &mut Script,
    facts: &Facts,
    tuning: &Tuning,
    window: Option<Window>,
) {
    by_chip!(C, address(script, facts.whole(), facts.is_mirrored != tuning.is_mirrored, window));
}

/// Widens a window to one that the chip accepts: an UltraChip's ends must lie past its starts.
pub(crate) fn fit(model: Model, whole: Window, window: &mut Window) {
    if !model.is_solomon() && !window.is_empty() {
        window.right = window.right.max(window.left + 2).min(whole.right);
        window.left = window.left.min(window.right.saturating_sub(2));
        window.bottom = window.bottom.max(window.top + 2).min(whole.bottom);
        window.top = window.top.min(window.bottom.saturating_sub(2));
    }
}

#[cfg(test)]
mod tests {
    use super::probe::{self, Question};
    use super::*;
    use crate::chip::Uc8159;
    use crate::color::Kind;
    use crate::command::{Border, Codes, Temperature, TemperatureSource};
    use crate::waveform::{Format, Tables};

    fn assert_fits<C: Chip>() {
        let facts = Descriptor::<C>::new("", 128, 300).facts;
        let tables = Tables { bytes: &[], format: Format::Uc8159 };
        let host = TemperatureSource::Host(Temperature::from_celsius(0));
        for origin in [Origin::Stored(None), Origin::Registers(tables, Codes::NONE)] {
            for source in [host, TemperatureSource::External] {
                let (border, temperature) = (Some(Border::Black), Some(source));
                let tuning = Tuning { supply: Codes::EVERY, border, temperature, ..Tuning::NONE };
                let recipe = Recipe { origin, colors: Kind::Mono, is_differential: true };
                let job = Job::new(&facts, &recipe, &tuning);
                let parts = [Part::Wake, Part::Prepare, Part::Home, Part::PowerOn, Part::Trigger]
                    .map(|part| {
                        let mut script = Script::empty();
                        append::<C>(&mut script, &job, part);
                        script
                    });
                let probes = [Question::Temperature, Question::Supply, Question::Vcom]
                    .map(|question| probe::before::<C>(&job, question));
                assert!(
                    parts.iter().chain(&probes).all(|script| script.len() == script.bytes().len())
                );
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
    }
}
