//! What to send to each chip, as scripts with no I/O.
//!
//! Everything here is a `const fn`. For a panel with no tuning the scripts are made while
//! compiling, so only their bytes reach flash. With tuning or a custom waveform the same functions
//! run on the device.

mod descriptor;
mod planes;
pub(crate) mod probe;
mod script;
mod solomon;
mod tuning;
mod uc8159;
mod uc82xx;

pub use descriptor::{Descriptor, Drive};
pub(crate) use descriptor::{Facts, Origin};
pub(crate) use planes::{Encoding, PlaneWrite, planes};
pub use script::Stage;
pub(crate) use script::{Script, Step};
pub(crate) use tuning::Tuning;

use crate::chip::{Chip, Model, Ssd1619a, Ssd1677, Ssd1680, Uc8253, Uc8276};
use crate::color::Kind;
use crate::command::{Border, Codes, TemperatureSource};
use crate::frame::geometry::Window;
use crate::waveform::Tables;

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

/// A kind of refresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recipe<'a> {
    pub(crate) origin: Origin<'a>,
    /// Of the picture.
    pub(crate) colors: Kind,
    /// Whether only the pixels that differ from the old plane are driven.
    pub(crate) is_differential: bool,
}

/// Everything that decides the bytes of a refresh.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    facts: &'a Facts,
    origin: Origin<'a>,
    colors: Kind,
    is_differential: bool,
    tuning: &'a Tuning,
}

impl<'a> Job<'a> {
    pub const fn new(facts: &'a Facts, recipe: &Recipe<'a>, tuning: &'a Tuning) -> Self {
        let Recipe { origin, colors, is_differential } = *recipe;
        Self { facts, origin, colors, is_differential, tuning }
    }

    const fn tables(&self) -> Option<Tables<'a>> {
        self.origin.tables()
    }

    /// The settings that come with a register waveform.
    const fn waveform_supply(&self) -> Codes {
        match self.origin {
            Origin::Registers(_, supply) => supply.or(self.facts.register_supply),
            Origin::Stored(_) => Codes::NONE,
        }
    }

    /// The settings that replace the panel's ordinary ones.
    const fn special_supply(&self) -> Codes {
        self.tuning.supply.or(self.waveform_supply())
    }

    const fn supply(&self) -> Codes {
        self.special_supply().or(self.facts.supply)
    }

    const fn border(&self) -> Border {
        match self.tuning.border {
            Some(border) => border,
            None => self.facts.border,
        }
    }

    const fn temperature(&self) -> Option<TemperatureSource> {
        match self.origin {
            Origin::Stored(Some(forced)) => Some(TemperatureSource::Host(forced)),
            _ => self.tuning.temperature,
        }
    }

    const fn is_mirrored(&self) -> bool {
        self.facts.is_mirrored != self.tuning.is_mirrored
    }

    const fn keeps_booster_on(&self) -> bool {
        self.is_differential && self.tuning.keeps_booster_on
    }
}

/// Registers whose own values a refresh replaces, and which only a reset brings back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Overrides(u8);

impl Overrides {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u8::MAX);
    const TABLES: u8 = 0x10;
    const FORCED_TEMPERATURE: u8 = 0x20;

    const fn of(job: &Job<'_>, model: Model) -> Self {
        Self(match job.origin {
            Origin::Registers(..) => Self::TABLES | job.waveform_supply().mask(),
            Origin::Stored(Some(_)) if !model.is_solomon() => Self::FORCED_TEMPERATURE,
            Origin::Stored(_) => 0,
        })
    }

    /// Whether something stays replaced that `next` does not set itself.
    pub const fn outlast(self, next: Self) -> bool {
        self.0 & !next.0 != 0
    }

    pub const fn has_tables(self) -> bool {
        self.0 & Self::TABLES != 0
    }
}

/// The parts of a [`Program`], in order.
#[derive(Clone, Copy)]
pub(crate) enum Part {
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

/// The scripts of one kind of refresh.
#[derive(Clone, Copy, Debug)]
pub struct Program {
    script: Script<80>,
    starts: [u8; 6],
    pub(crate) overrides: Overrides,
}

impl Program {
    pub(crate) const fn new<C: Chip>(job: &Job<'_>) -> Self {
        let mut script = Script::EMPTY;
        let prepare = by_chip!(C, wake(&mut script, job));
        let home = by_chip!(C, prepare(&mut script, job));
        let power_on = by_chip!(C, home(&mut script, job));
        let trigger = by_chip!(C, power_on(&mut script, job));
        let end = by_chip!(C, trigger(&mut script, job));
        Self {
            script,
            starts: [0, prepare, home, power_on, trigger, end],
            overrides: Overrides::of(job, C::MODEL),
        }
    }

    pub(crate) fn part(&self, part: Part) -> &[u8] {
        match self.starts.get(part as usize..) {
            Some(&[start, end, ..]) => {
                self.script.bytes().get(start.into()..end.into()).unwrap_or_default()
            }
            _ => &[],
        }
    }
}

/// Switches the booster off. `used_tables` says that the last waveform came from the registers.
pub(crate) const fn power_off<C: Chip>(used_tables: bool) -> Script<16> {
    let mut script = Script::EMPTY;
    by_chip!(C, power_off(&mut script, used_tables));
    script.booster(false);
    script
}

pub(crate) const fn deep_sleep<C: Chip>() -> Script<4> {
    let mut script = Script::EMPTY;
    by_chip!(C, deep_sleep(&mut script));
    script
}

pub(crate) const fn keeps_ram_asleep(model: Model) -> bool {
    matches!(model, Model::Ssd1619a | Model::Ssd1680)
}

/// Confines the next plane to `window`, or with `None` opens the whole RAM again.
pub(crate) const fn address<C: Chip>(
    facts: &Facts,
    tuning: &Tuning,
    window: Option<Window>,
) -> Script<24> {
    let mut script = Script::EMPTY;
    by_chip!(
        C,
        address(&mut script, facts.whole(), facts.is_mirrored != tuning.is_mirrored, window)
    );
    script
}

/// Widens a window to one that the chip accepts: an UltraChip's ends must lie past its starts.
pub(crate) fn fit(model: Model, whole: Window, mut window: Window) -> Window {
    if !model.is_solomon() && !window.is_empty() {
        window.right = window.right.max(window.left + 2).min(whole.right);
        window.left = window.left.min(window.right.saturating_sub(2));
        window.bottom = window.bottom.max(window.top + 2).min(whole.bottom);
        window.top = window.top.min(window.bottom.saturating_sub(2));
    }
    window
}
