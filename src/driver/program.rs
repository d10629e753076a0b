//! Where the scripts of a refresh come from: flash, or with tuning the device.

use crate::chip::sealed::Chip as _;
use crate::color::Kind;
use crate::controller::{self, AllParts, Job, Origin, Overrides, Part, Recipe, Script, Tuning};
use crate::input::{InputError, const_try};
use crate::panels::{Checked, Panel};

/// Builds one part of a refresh. It is reached only through a pointer that tuning or a custom
/// waveform sets, so firmware with neither links none of that code.
pub(super) type Compiler =
    for<'a> fn(&'a mut Option<Script>, &Recipe<'_>, &Tuning, Part) -> &'a [u8];

pub(super) fn compile<'a, P: Panel>(
    room: &'a mut Option<Script>,
    recipe: &Recipe<'_>,
    tuning: &Tuning,
    part: Part,
) -> &'a [u8] {
    let script = room.insert(Script::empty());
    controller::append::<P::Chip>(script, &Job::new(P::FACTS, recipe, tuning), part);
    script.bytes()
}

/// One kind of refresh on one panel.
#[derive(Clone, Copy, Debug)]
pub struct Program<'a> {
    pub(super) recipe: Recipe<'a>,
    pub(super) overrides: Overrides,
    /// Each [`Part`] without tuning, unless there is a `compiler`.
    pub(super) parts: &'static [&'static [u8]],
    pub(super) compiler: Option<Compiler>,
}

impl<'a> Program<'a> {
    pub(super) const fn new<P: Panel>(
        origin: Origin<'a>,
        colors: Kind,
        is_differential: bool,
    ) -> Result<Self, InputError> {
        const_try!(origin.check(P::Chip::MODEL, colors, is_differential));
        let recipe = Recipe { origin, colors, is_differential };
        let overrides = Overrides::of(&Job::new(P::FACTS, &recipe, &Tuning::NONE), P::Chip::MODEL);
        Ok(Self { recipe, overrides, parts: &[], compiler: Some(compile::<P>) })
    }

    pub(super) const fn all_parts<P: Panel>(&self) -> AllParts {
        AllParts::new::<P::Chip>(&Job::new(P::FACTS, &self.recipe, &Tuning::NONE))
    }
}
