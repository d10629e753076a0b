//! What the driver knows of the chip and the glass, and what follows from it. No I/O.

mod resume;
mod stored;

use core::fmt;
use core::marker::PhantomData;

pub use stored::RESUME_STATE_LEN;

use super::Board;
use super::mode::Full;
use super::mode::sealed::Compile;
use crate::command::SupplyCodes;
use crate::controller::Reshaping;
use crate::controller::{
    BusyTime, CompiledMode, DirtyRegisters, PanelData, RuntimePanel, Script, ScriptId, Stage,
    Tuning,
};
use crate::frame::changes::fingerprint::{Fingerprint, RedHash};
use crate::frame::changes::windows::Windows;
use crate::frame::geometry::Window;
use crate::frame::picture::{Changes, Source};
use crate::input::InputError;
use crate::panels::{Drivable, data_of};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    /// Only a reset can be trusted.
    Unknown,
    Asleep,
    Idle,
    Refreshing,
    /// Refreshing, and the booster is to stay on afterwards.
    RefreshingInBurst,
}

/// What the glass shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shown {
    /// Unknown, and this driver has not changed it.
    Inherited,
    Unknown,
    /// A picture that was only sent in part, so it has no fingerprint of the whole.
    Unnamed,
    /// The picture with `State::fingerprint`.
    Named,
    /// The same, but the fingerprint is that of version 1 of the resume state.
    NamedOfOld,
}

/// Whether the chip's RAM holds what the glass shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ram {
    /// Unknown, and this driver has not changed it.
    Inherited,
    Lost,
    /// It matched when the resume state was taken, but a deep sleep since then would have lost it.
    MatchesIfKept,
    /// The same for `Paired`.
    PairedIfKept,
    /// Unknown, but the caller says that it is as the last driver left it.
    Kept,
    /// Except within `State::stale`.
    Stale,
    Matches,
    /// Three-colour glass only: both planes hold its black and white, and neither its red.
    Paired,
}

/// The red of the picture on the glass, on a panel with a refresh that leaves it alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Red {
    Unknown,
    Hashed(RedHash),
    HashedByVersion2(u16),
}

// In this order nothing is padded, and a small core reaches each byte in one instruction.
#[repr(C)]
pub(super) struct State<P> {
    pub phase: Phase,
    pub may_be_powered: bool,
    /// Whether CS may still be low, after a dropped future.
    pub may_be_selected: bool,
    /// Whether BUSY has asserted since the present refresh was prepared.
    pub has_answered: bool,
    pub dirty: DirtyRegisters,
    pub shown: Shown,
    /// The mirror setting under which the picture was shown.
    pub was_mirrored: bool,
    pub ram: Ram,
    pub board: Board,
    pub fingerprint: Fingerprint,
    tuning: Tuning,
    /// Of the refresh, measurement or command that was started last.
    pub expected: BusyTime,
    pub red: Red,
    pub partial_limit: u16,
    /// Since the last full refresh.
    pub partials: u16,
    /// A window's columns and rows.
    stale: (u8, u8, u16, u16),
    /// Set along with any tuning, and always for a panel that was chosen while running.
    runtime: Option<&'static RuntimePanel>,
    panel: PhantomData<fn() -> P>,
}

impl<P: Drivable> State<P> {
    #[inline]
    pub fn new(panel: &P) -> Self {
        let runtime = panel.runtime();
        Self {
            board: Board::new(),
            tuning: Tuning::NONE,
            runtime,
            phase: Phase::Unknown,
            may_be_powered: false,
            may_be_selected: false,
            has_answered: false,
            dirty: DirtyRegisters::NONE,
            shown: Shown::Inherited,
            fingerprint: Fingerprint::WHITE,
            red: Red::Unknown,
            was_mirrored: false,
            ram: Ram::Inherited,
            stale: (0, 0, 0, 0),
            expected: BusyTime::NONE,
            partials: 0,
            partial_limit: data_of::<P>(runtime).partial_limit,
            panel: PhantomData,
        }
    }

    #[inline(always)]
    pub fn panel(&self) -> &'static PanelData {
        data_of::<P>(self.runtime)
    }

    /// Checks a mode and a picture against a panel that was chosen while running.
    #[inline(always)]
    pub fn admit<S: Source<P>>(
        &self,
        mode: &impl Compile<P, S::Stored>,
        picture: &S,
    ) -> Result<(), InputError> {
        if picture.panel_size() != self.panel().panel_size() {
            return Err(InputError::Unsupported(
                "the picture was made for a panel of another size",
            ));
        }
        match mode.program(self.runtime) {
            Some(_) => Ok(()),
            None => {
                Err(InputError::Unsupported("the panel lacks this mode, or these colours in it"))
            }
        }
    }

    /// Takes a mode that was [admitted](Self::admit).
    #[inline(always)]
    pub fn program<'a, C>(&self, mode: &'a impl Compile<P, C>) -> &'a CompiledMode<'a> {
        mode.program(self.runtime).unwrap_or(&CompiledMode::NONE)
    }

    /// The ordinary refresh, which also has the parts that no picture goes with.
    #[inline(always)]
    pub fn full_program(&self) -> &'static CompiledMode<'static> {
        self.program::<P::Native>(&Full)
    }

    #[inline(always)]
    pub fn reshaping(&self) -> Reshaping {
        Reshaping::of(self.panel(), &self.tuning)
    }

    pub const fn tuning(&self) -> &Tuning {
        &self.tuning
    }

    pub fn tune(&mut self) -> &mut Tuning {
        self.runtime = P::tuned_runtime().or(self.runtime);
        &mut self.tuning
    }

    pub fn tune_supply(&mut self, supply: SupplyCodes) {
        let tuning = self.tune();
        tuning.supply = supply.or(tuning.supply);
    }

    /// A part of a program: from flash, or built in `room`.
    pub fn script<'a>(
        &self,
        program: &CompiledMode<'_>,
        part: ScriptId,
        room: &'a mut Option<Script>,
    ) -> &'a [u8] {
        match self.runtime.or(program.runtime) {
            Some(runtime) => (runtime.make_script)(runtime, program, &self.tuning, part, room),
            None => program.script(part),
        }
    }

    pub fn is_awake(&self) -> bool {
        !matches!(self.phase, Phase::Unknown | Phase::Asleep)
    }

    /// Whether the chip's addressing is as the driver left it.
    pub fn is_set_up(&self) -> bool {
        self.is_awake() && self.dirty != DirtyRegisters::All
    }

    pub fn is_refreshing(&self) -> bool {
        matches!(self.phase, Phase::Refreshing | Phase::RefreshingInBurst)
    }

    pub fn needs_reset_for(&self, program: &CompiledMode<'_>) -> bool {
        !self.is_awake() || self.dirty.outlast(program.rewrites)
    }

    pub fn timeout_millis(&self, stage: Stage) -> u32 {
        match (stage, self.board.refresh_timeout_millis) {
            (Stage::Refresh | Stage::Measure | Stage::Command, 0) => {
                self.panel().timeout_millis.max(self.expected.surely_over_millis())
            }
            (Stage::Refresh | Stage::Measure | Stage::Command, own) => own,
            _ => self.board.step_timeout_millis.into(),
        }
    }

    /// How long to wait on a board with no BUSY.
    pub fn blind_millis(&self, stage: Stage) -> u32 {
        match stage {
            Stage::Refresh | Stage::Measure | Stage::Command => self.expected.surely_over_millis(),
            _ => BusyTime::NONE.surely_over_millis(),
        }
    }

    /// How long a refresh takes at the frame rate in force.
    pub fn time_of(&self, program: &CompiledMode<'_>) -> BusyTime {
        self.runtime.map_or(program.time, |runtime| (runtime.busy_time)(program, &self.tuning))
    }

    pub fn checks_early_end(&self) -> bool {
        self.board.checks_early_end && !self.board.lacks_busy
    }

    /// The scripts must follow the board's RST, and only tuned ones can.
    #[inline]
    pub fn tune_to_board(&mut self) {
        let lacks_reset = self.board.lacks_reset;
        if lacks_reset {
            self.tune();
        }
        self.tuning.lacks_reset_pin = lacks_reset;
    }

    pub fn is_full_due(&self) -> bool {
        self.partials >= self.partial_limit
    }

    pub fn knows_glass(&self) -> bool {
        !matches!(self.shown, Shown::Inherited | Shown::Unknown)
            && self.was_mirrored == self.tuning.is_mirrored
    }

    pub fn shown_fingerprint(&self) -> Option<Fingerprint> {
        (self.knows_glass() && self.shown == Shown::Named).then_some(self.fingerprint)
    }

    /// Brings an old fingerprint up to date, if it is this picture's.
    pub fn recognize(&mut self, picture: &mut impl Source<P>) {
        if self.shown == Shown::NamedOfOld && Fingerprint::of_version_1(picture) == self.fingerprint
        {
            self.red = self.red_of(picture);
            if let Some(fingerprint) = picture.fingerprint() {
                (self.shown, self.fingerprint) = (Shown::Named, fingerprint);
            }
        }
    }

    pub fn already_shows(&self, changes: &Changes) -> bool {
        match changes.fingerprint {
            Some(fingerprint) => self.shown_fingerprint() == Some(fingerprint),
            None => self.knows_glass() && changes.windows.as_slice().is_empty(),
        }
    }

    #[inline]
    pub fn note_shown(&mut self, fingerprint: Option<Fingerprint>) {
        (self.shown, self.fingerprint) = match fingerprint {
            Some(fingerprint) => (Shown::Named, fingerprint),
            None => (Shown::Unnamed, Fingerprint::WHITE),
        };
        (self.was_mirrored, self.ram) = (self.tuning.is_mirrored, Ram::Matches);
    }

    /// A full refresh has started. A later update can build only on a picture that `is_remembered`.
    #[inline(always)]
    pub fn note_full(&mut self, is_remembered: bool, fingerprint: Option<Fingerprint>) {
        self.partials = 0;
        if is_remembered { self.note_shown(fingerprint) } else { self.forget_picture() }
    }

    #[inline(always)]
    pub fn red_of(&self, picture: &mut impl Source<P>) -> Red {
        if self.panel().has_black_refresh { Red::Hashed(picture.red_hash()) } else { Red::Unknown }
    }

    /// Whether the glass has the red of `picture`, whose hash is `red`. The answer is exact if
    /// the picture brings the one on the glass along.
    pub fn has_red_of(&self, picture: &impl Source<P>, red: Red) -> bool {
        if let (Some(mut previous), Some(reds)) = (picture.previous(), picture.plane(1)) {
            if self.shown_fingerprint().is_some_and(|shown| previous.fingerprint() == Some(shown)) {
                return previous.as_bytes().ends_with(reds);
            }
        }
        match (self.red, red) {
            (Red::HashedByVersion2(short), Red::Hashed(hash)) => short == hash.shortened(),
            (shown, _) => shown == red,
        }
    }

    pub fn assume_ram_kept(&mut self) {
        self.ram = match self.ram {
            Ram::Inherited => Ram::Kept,
            Ram::MatchesIfKept => Ram::Matches,
            Ram::PairedIfKept => Ram::Paired,
            known => known,
        };
    }

    #[inline(always)]
    pub fn note_levelled(&mut self) {
        self.ram = if self.panel().has_black_refresh { Ram::Paired } else { Ram::Matches };
    }

    /// A partial refresh of these windows has started, which leaves them out of step in the planes.
    pub fn note_partial(&mut self, windows: &Windows) {
        if self.tuning.keeps_booster_on {
            self.phase = Phase::RefreshingInBurst;
        }
        self.partials = self.partials.saturating_add(1);
        self.note_stale(windows.envelope());
    }

    #[inline]
    pub fn note_stale(&mut self, Window { left, right, top, bottom }: Window) {
        (self.ram, self.stale) = (Ram::Stale, (left, right, top, bottom));
    }

    pub const fn stale(&self) -> Window {
        let (left, right, top, bottom) = self.stale;
        Window { left, right, top, bottom }
    }

    /// A picture that was sent in part can still be told from a changed one by that part.
    pub fn note_started(&mut self, picture: &mut impl Source<P>) {
        if (self.shown, self.ram) == (Shown::Unnamed, Ram::Stale) {
            self.fingerprint = Fingerprint::of_window(picture, self.stale());
        }
    }

    /// Whether a partial refresh was started, and its pixels are still to be written once more.
    pub fn awaits(&self, picture: &mut impl Source<P>) -> bool {
        self.ram == Ram::Stale
            && picture.panel_size() == self.panel().panel_size()
            && (self.shown == Shown::Named
                || self.fingerprint == Fingerprint::of_window(picture, self.stale()))
    }

    /// The glass and the planes may each hold another of the pictures that a closure has drawn.
    #[inline(always)]
    pub fn distrust_if_varied(&mut self, picture: &impl Source<P>) {
        if picture.has_varied() {
            self.forget_picture();
        }
    }

    pub fn note_asleep(&mut self) {
        (self.phase, self.may_be_powered) = (Phase::Asleep, false);
        if !self.panel().keeps_ram_asleep {
            self.ram = Ram::Lost;
        }
    }
}

impl<P> State<P> {
    pub fn forget_picture(&mut self) {
        (self.shown, self.ram) = (Shown::Unknown, Ram::Lost);
    }

    /// Gives up the registers too, so that the next picture starts with a reset.
    #[inline]
    pub fn forget_picture_and_registers(&mut self) {
        self.forget_picture();
        self.dirty = DirtyRegisters::All;
    }
}

impl<P> fmt::Debug for State<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("State")
            .field("phase", &self.phase)
            .field("shown", &self.shown)
            .field("ram", &self.ram)
            .field("partials", &self.partials)
            .field("board", &self.board)
            .finish_non_exhaustive()
    }
}
