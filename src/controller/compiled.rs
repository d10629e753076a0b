//! One mode of one panel, worked out by the compiler into all that the driver needs to play it.

use super::{
    BusyTime, DirtyRegisters, Drive, PanelData, Planes, RefreshKind, RefreshSpec, RuntimePanel,
    Script, ScriptId, Tuning, family, ultrachip,
};
use crate::bytes::{at, head, put, tail};
use crate::chip::data::Family;
use crate::color::ColorKind;
use crate::input::{InputError, const_try, require};

const FASTEST_HERTZ: u16 = 200;

#[derive(Clone, Copy, Debug)]
pub struct CompiledMode<'a> {
    pub(crate) drive: Drive<'a, ()>,
    pub(crate) kind: RefreshKind,
    /// Of the picture.
    pub(crate) colors: ColorKind,
    pub(crate) planes: Planes,
    /// The registers that it leaves changed.
    pub(crate) dirty: DirtyRegisters,
    /// Those that it writes anew, so that it does not matter what they held.
    pub(crate) rewrites: DirtyRegisters,
    /// Those that are changed as soon as [`ScriptId::Wake`] has played.
    pub(crate) dirty_at_wake: DirtyRegisters,
    /// Whether a later refresh can build on what this one shows.
    pub(crate) is_remembered: bool,
    /// Whether a whole picture must be written again for that.
    pub(crate) needs_sync: bool,
    pub(crate) time: BusyTime,
    /// The frame rate at which it takes that time, or the fastest of any chip if that is not known.
    pub(crate) hertz: u16,
    /// The scripts without tuning, if they were made while compiling.
    pub(crate) scripts: &'static [u8],
    /// Makes the scripts on the device, if they were not.
    pub(crate) runtime: Option<&'static RuntimePanel>,
    /// For [`RefreshKind::PartialGray`]: the partial refresh that comes first.
    pub(crate) base: Option<&'static CompiledMode<'static>>,
}

impl<'a> CompiledMode<'a> {
    /// Stands in where the types allow for no mode, which cannot happen.
    pub(crate) const NONE: Self = crate::checked!(Self::new(
        &PanelData::NONE,
        PanelData::NONE.full,
        RefreshKind::Full,
        ColorKind::Mono
    ));

    pub(crate) const fn new(
        panel: &PanelData,
        drive: Drive<'a, ()>,
        kind: RefreshKind,
        colors: ColorKind,
    ) -> Result<Self, InputError> {
        let spec = &RefreshSpec::new(panel, drive, kind, colors, &Tuning::NONE);
        const_try!(drive.check(panel.chip, spec.colors, spec.is_differential()));
        const_try!(require(
            !matches!(kind, RefreshKind::Black)
                || (panel.has_black_refresh && matches!(colors, ColorKind::TriColor)),
            "a panel with `HasBlack` needs three colours, and `with_black_refresh` in its descriptor"
        ));
        if matches!(kind, RefreshKind::PartialGray) && !panel.chip.is_solomon() {
            return Err(InputError::Unsupported("greys with no flash need a Solomon chip"));
        }
        let dirty = DirtyRegisters::after(spec);
        let (holds_old_picture, is_set_up_at_wake) = match spec.family {
            Family::UltraChip(chip) => {
                let spec = &spec.within(chip);
                (ultrachip::is_black_and_white(spec), ultrachip::powers_on_first(spec))
            }
            _ => (panel.chip.is_solomon(), false),
        };
        // Nothing can build on greys, on a single plane of codes, or on black and white in a colour mode.
        let is_remembered = match colors {
            _ if panel.chip.has_pixel_codes() => false,
            ColorKind::Mono => holds_old_picture,
            _ => matches!(colors, ColorKind::TriColor),
        };
        Ok(Self {
            drive,
            kind,
            colors,
            planes: Planes::of(spec),
            dirty,
            rewrites: DirtyRegisters::rewritten_by(spec),
            dirty_at_wake: if is_set_up_at_wake { dirty } else { DirtyRegisters::NONE },
            is_remembered,
            needs_sync: is_remembered && Planes::need_sync(spec),
            time: panel.time(kind, colors),
            hertz: match spec.supply().hertz() {
                Some(hertz) => hertz,
                None => FASTEST_HERTZ,
            },
            scripts: &[],
            runtime: None,
            base: None,
        })
    }

    pub(crate) const fn with_base(self, base: Option<&'static CompiledMode<'static>>) -> Self {
        Self { base, ..self }
    }

    pub(crate) const fn spec(&self, panel: &'a PanelData, tuning: &'a Tuning) -> RefreshSpec<'a> {
        RefreshSpec::new(panel, self.drive, self.kind, self.colors, tuning)
    }

    /// One of the scripts that were made while compiling.
    #[inline]
    pub(crate) const fn script(&self, id: ScriptId) -> &'static [u8] {
        let (start, end) = (at(self.scripts, id as usize), at(self.scripts, id as usize + 1));
        tail(head(self.scripts, end as usize), start as usize)
    }
}

/// Where each script of a mode starts and the last one ends, and then the scripts.
pub struct PackedScripts([u8; Self::CAPACITY]);

impl PackedScripts {
    const CAPACITY: usize = 124;

    pub(crate) const fn new(
        panel: &PanelData,
        mode: &CompiledMode<'_>,
    ) -> Result<Self, InputError> {
        let spec = &mode.spec(panel, &Tuning::NONE);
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

/// What a mode may call for. Where the compiler knows the mode, it leaves the rest out of flash.
#[derive(Clone, Copy, Debug)]
pub struct UsedSteps {
    /// Comparing pictures.
    pub(crate) changes: bool,
    pub(crate) windows: bool,
    /// Changing pixels on their way to the chip.
    pub(crate) conversion: bool,
    pub(crate) fingerprint: bool,
}

impl UsedSteps {
    pub(crate) const ALL: Self =
        Self { changes: true, windows: true, conversion: true, fingerprint: true };

    pub(crate) const fn of(mode: Option<&CompiledMode<'_>>) -> Self {
        match mode {
            Some(mode) if !mode.kind.sends_changes() => Self {
                changes: false,
                windows: mode.needs_sync,
                conversion: !mode.planes.are_plain(),
                fingerprint: mode.is_remembered,
            },
            _ => Self::ALL,
        }
    }
}
