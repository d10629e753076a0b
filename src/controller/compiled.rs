//! Where the scripts of a refresh come from: flash, or with tuning the device.

use super::family::{self, Append};
use super::spec::Recipe;
use super::{
    BusyTime, Course, DirtyRegisters, Encoding, PanelData, Planes, RefreshKind, RefreshSpec,
    Script, ScriptId, Switch, Tuning, ultrachip,
};
use crate::bytes::{at, head, put, tail};
use crate::color::ColorKind;
use crate::input::{InputError, const_try, require};

const FASTEST_HERTZ: u16 = 200;

/// One kind of refresh on one panel.
#[derive(Clone, Copy, Debug)]
pub struct CompiledMode<'a> {
    pub(crate) recipe: Recipe<'a>,
    pub(crate) planes: Planes,
    pub(crate) overrides: DirtyRegisters,
    pub(crate) renews: DirtyRegisters,
    /// What [`ScriptId::Wake`] alone replaces.
    pub(crate) overrides_at_wake: DirtyRegisters,
    /// Whether a later refresh can build on what this one shows.
    pub(crate) is_remembered: bool,
    /// Whether a whole picture must be written again for that.
    pub(crate) needs_levelling: bool,
    pub(crate) time: BusyTime,
    /// The frame rate at which it takes that time, or the fastest of any chip if that is not known.
    pub(crate) hertz: u16,
    /// The scripts without tuning, if they were made while compiling.
    pub(crate) scripts: &'static [u8],
    /// Makes the scripts on the device, if they were not.
    pub(crate) runtime: Option<&'static RuntimePanel>,
}

impl<'a> CompiledMode<'a> {
    /// Stands in where the types allow for no program, which cannot happen.
    pub(crate) const NONE: Self = crate::checked!(Self::new(
        &PanelData::NONE,
        PanelData::NONE.full,
        RefreshKind::Full,
        ColorKind::Mono
    ));

    pub(crate) const fn new(
        panel: &PanelData,
        course: Course<'a>,
        kind: RefreshKind,
        colors: ColorKind,
    ) -> Result<Self, InputError> {
        let recipe = Recipe { course, colors, kind };
        let spec = &RefreshSpec::new(panel, &recipe, &Tuning::NONE);
        const_try!(course.check(panel.chip, spec.colors, spec.is_differential));
        const_try!(require(
            !matches!(kind, RefreshKind::Black)
                || (panel.has_black_refresh && matches!(colors, ColorKind::TriColor)),
            "a panel with `HasBlack` needs three colours, and `with_black_refresh` in its descriptor"
        ));
        let overrides = DirtyRegisters::of(spec);
        // Nothing can build on greys, on a single plane of codes, or on black and white in a colour mode.
        let is_remembered = match colors {
            _ if panel.chip.has_pixel_codes() => false,
            ColorKind::Mono => panel.chip.is_solomon() || ultrachip::is_black_and_white(spec),
            _ => matches!(colors, ColorKind::TriColor),
        };
        Ok(Self {
            recipe,
            planes: Planes::of(spec),
            overrides,
            renews: DirtyRegisters::renewed_by(spec),
            overrides_at_wake: if ultrachip::powers_on_first(spec) {
                overrides
            } else {
                DirtyRegisters::NONE
            },
            is_remembered,
            needs_levelling: is_remembered && Planes::need_levelling(spec),
            time: panel.time(kind, colors),
            hertz: match spec.supply().hertz() {
                Some(hertz) => hertz,
                None => FASTEST_HERTZ,
            },
            scripts: &[],
            runtime: None,
        })
    }

    fn tuned_time(program: &CompiledMode<'_>, tuning: &Tuning) -> BusyTime {
        match tuning.supply.hertz() {
            Some(hertz) => program.time.retimed(program.hertz, hertz),
            None => program.time,
        }
    }

    /// One of the scripts that were made while compiling.
    #[inline]
    pub(crate) const fn script(&self, id: ScriptId) -> &'static [u8] {
        let (start, end) = (at(self.scripts, id as usize), at(self.scripts, id as usize + 1));
        tail(head(self.scripts, end as usize), start as usize)
    }
}

/// Where each part of a refresh starts and the last one ends, and then the parts.
pub struct PackedScripts([u8; Self::CAPACITY]);

impl PackedScripts {
    const CAPACITY: usize = 124;

    pub(crate) const fn new(
        panel: &PanelData,
        program: &CompiledMode<'_>,
    ) -> Result<Self, InputError> {
        let spec = &RefreshSpec::new(panel, &program.recipe, &Tuning::NONE);
        let (mut bytes, mut scripts) = ([0; Self::CAPACITY], ScriptId::ALL.as_slice());
        let mut end = scripts.len() + 1;
        put(&mut bytes, 0, &[end as u8]);
        while let [id, rest @ ..] = scripts {
            let mut script = Script::empty();
            family::append(&mut script, spec, *id);
            put(&mut bytes, end, script.bytes());
            end += script.bytes().len();
            const_try!(require(
                script.is_whole() && end <= Self::CAPACITY,
                "the panel's sequence is too long"
            ));
            put(&mut bytes, *id as usize + 1, &[end as u8]);
            scripts = rest;
        }
        Ok(Self(bytes))
    }

    pub(crate) const fn bytes(&self) -> &[u8] {
        &self.0
    }
}

/// The steps that a program may call for. Where the compiler knows the program, it drops the others.
#[derive(Clone, Copy, Debug)]
pub struct UsedSteps {
    pub(crate) changes: bool,
    pub(crate) tables: bool,
    pub(crate) conversion: bool,
    pub(crate) power_on: bool,
    pub(crate) fingerprint: bool,
    pub(crate) levelling: bool,
    pub(crate) setup: bool,
    pub(crate) late_setup: bool,
}

impl UsedSteps {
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
    pub(crate) const fn of(program: Option<&CompiledMode<'_>>) -> Self {
        let Some(program) = program else { return Self::ALL };
        let [first, second] = program.planes.writes;
        Self {
            changes: program.recipe.kind.sends_changes(),
            tables: program.recipe.course.tables().is_some(),
            conversion: !matches!(
                (first.encoding, second.encoding),
                (Encoding::Plain, Encoding::Plain)
            ),
            power_on: !program.script(ScriptId::PowerOn).is_empty(),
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
pub struct RuntimePanel {
    pub(crate) panel: PanelData,
    /// The panel's own modes, unless its type has them.
    modes: &'static [Option<&'static CompiledMode<'static>>],
    make: for<'a> fn(&Self, &'a mut Option<Script>, &Recipe<'_>, &Tuning, ScriptId) -> &'a [u8],
    append: Append,
    /// How long a refresh takes under tuning.
    pub(crate) time: fn(&CompiledMode<'_>, &Tuning) -> BusyTime,
}

impl RuntimePanel {
    pub(crate) const fn new(
        panel: PanelData,
        modes: &'static [Option<&'static CompiledMode<'static>>],
    ) -> Self {
        Self {
            panel,
            modes,
            make: Self::make,
            append: family::appender(panel.chip),
            time: CompiledMode::tuned_time,
        }
    }

    /// The program for pictures of these colours. A black-and-white picture suits any glass.
    pub(crate) fn program(
        &self,
        kind: RefreshKind,
        colors: ColorKind,
    ) -> Option<&'static CompiledMode<'static>> {
        let colors = if colors == ColorKind::Mono { self.panel.colors } else { colors };
        let mut modes = self.modes.iter().flatten().copied();
        modes.find(|program| (program.recipe.kind, program.recipe.colors) == (kind, colors))
    }

    /// Builds one part of a refresh in `room`.
    #[inline]
    pub(crate) fn script<'a>(
        &self,
        room: &'a mut Option<Script>,
        program: &CompiledMode<'_>,
        tuning: &Tuning,
        id: ScriptId,
    ) -> &'a [u8] {
        (self.make)(self, room, &program.recipe, tuning, id)
    }

    fn make<'a>(
        &self,
        room: &'a mut Option<Script>,
        recipe: &Recipe<'_>,
        tuning: &Tuning,
        id: ScriptId,
    ) -> &'a [u8] {
        let script = room.insert(Script::empty());
        let spec = &RefreshSpec::new(&self.panel, recipe, tuning);
        if matches!(id, ScriptId::Wake) && tuning.has(Switch::SoftReset) {
            family::reset_softly(script, spec, self.append);
        }
        (self.append)(script, spec, id);
        script.bytes()
    }
}
