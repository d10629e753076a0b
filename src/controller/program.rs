//! Where the scripts of a refresh come from: flash, or with tuning the device.

use super::family::{self, Append};
use super::job::Recipe;
use super::{
    Course, Encoding, Expected, Facts, Job, Overrides, Part, Planes, Script, Style, Switch, Tuning,
    ultrachip,
};
use crate::bytes::{at, head, put, tail};
use crate::color::ColorKind;
use crate::input::{InputError, const_try, require};

const FASTEST_HERTZ: u16 = 200;

/// One kind of refresh on one panel.
#[derive(Clone, Copy, Debug)]
pub struct Program<'a> {
    pub(crate) recipe: Recipe<'a>,
    pub(crate) planes: Planes,
    pub(crate) overrides: Overrides,
    pub(crate) renews: Overrides,
    /// What [`Part::Wake`] alone replaces.
    pub(crate) overrides_at_wake: Overrides,
    /// Whether a later refresh can build on what this one shows.
    pub(crate) is_remembered: bool,
    /// Whether a whole picture must be written again for that.
    pub(crate) needs_levelling: bool,
    pub(crate) time: Expected,
    /// The frame rate at which it takes that time, or the fastest of any chip if that is not known.
    pub(crate) hertz: u16,
    /// The scripts without tuning, if they were made while compiling.
    pub(crate) parts: &'static [u8],
    /// Makes the scripts on the device, if they were not.
    pub(crate) entry: Option<&'static Entry>,
}

impl<'a> Program<'a> {
    /// Stands in where the types allow for no program, which cannot happen.
    pub(crate) const NONE: Self =
        crate::checked!(Self::new(&Facts::NONE, Facts::NONE.full, Style::Full, ColorKind::Mono));

    pub(crate) const fn new(
        facts: &Facts,
        course: Course<'a>,
        style: Style,
        colors: ColorKind,
    ) -> Result<Self, InputError> {
        let recipe = Recipe { course, colors, style };
        let job = &Job::new(facts, &recipe, &Tuning::NONE);
        const_try!(course.check(facts.chip, job.colors, job.is_differential));
        const_try!(require(
            !matches!(style, Style::Black)
                || (facts.has_black_refresh && matches!(colors, ColorKind::TriColor)),
            "a panel with `HasBlack` needs three colours, and `with_black_refresh` in its descriptor"
        ));
        let overrides = Overrides::of(job);
        // Nothing can build on greys, on a single plane of codes, or on black and white in a colour mode.
        let is_remembered = match colors {
            _ if facts.chip.has_pixel_codes() => false,
            ColorKind::Mono => facts.chip.is_solomon() || ultrachip::is_black_and_white(job),
            _ => matches!(colors, ColorKind::TriColor),
        };
        Ok(Self {
            recipe,
            planes: Planes::of(job),
            overrides,
            renews: Overrides::renewed_by(job),
            overrides_at_wake: if ultrachip::powers_on_first(job) {
                overrides
            } else {
                Overrides::NONE
            },
            is_remembered,
            needs_levelling: is_remembered && Planes::need_levelling(job),
            time: facts.time(style, colors),
            hertz: match job.supply().hertz() {
                Some(hertz) => hertz,
                None => FASTEST_HERTZ,
            },
            parts: &[],
            entry: None,
        })
    }

    fn tuned_time(program: &Program<'_>, tuning: &Tuning) -> Expected {
        match tuning.supply.hertz() {
            Some(hertz) => program.time.retimed(program.hertz, hertz),
            None => program.time,
        }
    }

    /// One of the scripts that were made while compiling.
    #[inline]
    pub(crate) const fn part(&self, part: Part) -> &'static [u8] {
        let (start, end) = (at(self.parts, part as usize), at(self.parts, part as usize + 1));
        tail(head(self.parts, end as usize), start as usize)
    }
}

/// Where each part of a refresh starts and the last one ends, and then the parts.
pub struct AllParts([u8; Self::CAPACITY]);

impl AllParts {
    const CAPACITY: usize = 124;

    pub(crate) const fn new(facts: &Facts, program: &Program<'_>) -> Result<Self, InputError> {
        let job = &Job::new(facts, &program.recipe, &Tuning::NONE);
        let (mut bytes, mut parts) = ([0; Self::CAPACITY], Part::ALL.as_slice());
        let mut end = parts.len() + 1;
        put(&mut bytes, 0, &[end as u8]);
        while let [part, rest @ ..] = parts {
            let mut script = Script::empty();
            family::append(&mut script, job, *part);
            put(&mut bytes, end, script.bytes());
            end += script.bytes().len();
            const_try!(require(
                script.is_whole() && end <= Self::CAPACITY,
                "the panel's sequence is too long"
            ));
            put(&mut bytes, *part as usize + 1, &[end as u8]);
            parts = rest;
        }
        Ok(Self(bytes))
    }

    pub(crate) const fn bytes(&self) -> &[u8] {
        &self.0
    }
}

/// The steps that a program may call for. Where the compiler knows the program, it drops the others.
#[derive(Clone, Copy, Debug)]
pub struct Needs {
    pub(crate) changes: bool,
    pub(crate) tables: bool,
    pub(crate) conversion: bool,
    pub(crate) power_on: bool,
    pub(crate) fingerprint: bool,
    pub(crate) levelling: bool,
    pub(crate) setup: bool,
    pub(crate) late_setup: bool,
}

impl Needs {
    pub(crate) const ALL: Self = Self {
        changes: true,
        tables: true,
        conversion: true,
        power_on: true,
        fingerprint: true,
        levelling: true,
        setup: true,
        late_setup: true,
    };

    /// Takes a program whose scripts were made while compiling.
    pub(crate) const fn of(program: Option<&Program<'_>>) -> Self {
        let Some(program) = program else { return Self::ALL };
        let [first, second] = program.planes.writes;
        Self {
            changes: program.recipe.style.sends_changes(),
            tables: program.recipe.course.tables().is_some(),
            conversion: !matches!(
                (first.encoding, second.encoding),
                (Encoding::Plain, Encoding::Plain)
            ),
            power_on: !program.part(Part::PowerOn).is_empty(),
            fingerprint: program.is_remembered,
            levelling: program.needs_levelling,
            late_setup: !program.recipe.course.after_picture().is_empty(),
            setup: !program.recipe.course.setup.is_empty(),
        }
    }
}

/// All that it takes to make a panel's scripts on the device. Only tuning, custom waveforms and
/// a panel that is chosen while running point to one, so other firmware links none of that code.
#[derive(Debug)]
pub struct Entry {
    pub(crate) facts: Facts,
    /// The panel's own modes, unless its type has them.
    programs: &'static [Option<&'static Program<'static>>],
    make: for<'a> fn(&Self, &'a mut Option<Script>, &Recipe<'_>, &Tuning, Part) -> &'a [u8],
    append: Append,
    /// How long a refresh takes under tuning.
    pub(crate) time: fn(&Program<'_>, &Tuning) -> Expected,
}

impl Entry {
    pub(crate) const fn new(
        facts: Facts,
        programs: &'static [Option<&'static Program<'static>>],
    ) -> Self {
        Self {
            facts,
            programs,
            make: Self::make,
            append: family::appender(facts.chip),
            time: Program::tuned_time,
        }
    }

    /// The program for pictures of these colours. A black-and-white picture suits any glass.
    pub(crate) fn program(
        &self,
        style: Style,
        colors: ColorKind,
    ) -> Option<&'static Program<'static>> {
        let colors = if colors == ColorKind::Mono { self.facts.colors } else { colors };
        let mut programs = self.programs.iter().flatten().copied();
        programs.find(|program| (program.recipe.style, program.recipe.colors) == (style, colors))
    }

    /// Builds one part of a refresh in `room`.
    #[inline]
    pub(crate) fn script<'a>(
        &self,
        room: &'a mut Option<Script>,
        program: &Program<'_>,
        tuning: &Tuning,
        part: Part,
    ) -> &'a [u8] {
        (self.make)(self, room, &program.recipe, tuning, part)
    }

    fn make<'a>(
        &self,
        room: &'a mut Option<Script>,
        recipe: &Recipe<'_>,
        tuning: &Tuning,
        part: Part,
    ) -> &'a [u8] {
        let script = room.insert(Script::empty());
        let job = &Job::new(&self.facts, recipe, tuning);
        if matches!(part, Part::Wake) && tuning.has(Switch::SoftReset) {
            family::reset_softly(script, job, self.append);
        }
        (self.append)(script, job, part);
        script.bytes()
    }
}
