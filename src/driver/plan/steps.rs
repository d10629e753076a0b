//! Turning a call into a list of steps, in the order of a panel maker's flow chart.

use heapless::Vec;

use super::{Activity, Comparison, Ram, RamContent, State};
use crate::controller::{CompiledMode, DirtyRegisters, RefreshKind, Script, ScriptId};
use crate::driver::settings::Settings;
use crate::panels::Drivable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// From here on, any pulse on BUSY proves that a panel is connected.
    BeginPicture,
    /// Pulses RST, and sends what the chip needs after that.
    Reset,
    /// Sends the maker's set-up, the driver's own settings and any waveform tables.
    SetUp,
    Write(Write),
    /// Starts the booster, unless it is on.
    PowerOn,
    /// Starts the refresh, and waits for BUSY to assert.
    Refresh,
    /// Fails if the refresh ends far too early.
    TimeRefresh,
    /// Notes that this refresh is one of a burst: partial refreshes with the booster left on.
    KeepBoosterOn,
    /// Waits for the end of a refresh, if one is running.
    AwaitRefresh,
    /// Stops the booster, unless it is off.
    PowerOff,
    DeepSleep,
}

impl Step {
    /// The scripts and set-ups that the step plays, counted from 0. `room` is for a script that is made now.
    pub fn script<'a, P: Drivable>(
        self,
        index: u8,
        mode: &'a CompiledMode<'_>,
        state: &State,
        settings: &Settings<P>,
        room: &'a mut Option<Script>,
    ) -> Option<&'a [u8]> {
        let (full, is_booster_on) = (settings.full_mode(), state.booster_may_be_on());
        let (mode, id) = match (self, index) {
            (Self::Reset, 0) => (mode, ScriptId::Wake),
            (Self::SetUp, 0) => return Some(settings.panel().setup),
            (Self::SetUp, 1) => return Some(mode.drive.setup),
            (Self::SetUp, 2) => (mode, ScriptId::Prepare),
            (Self::PowerOn, 0) => return Some(mode.drive.after_picture()),
            (Self::PowerOn, 1) if !is_booster_on => (mode, ScriptId::PowerOn),
            (Self::Refresh, 0) => (mode, ScriptId::Trigger),
            (Self::PowerOff, 0) if is_booster_on => {
                (full, state.dirty().power_off(settings.panel()))
            }
            (Self::DeepSleep, 0) => (full, ScriptId::DeepSleep),
            _ => return None,
        };
        Some(settings.script(mode, id, room))
    }
}

/// The steps that need the picture or its windows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Write {
    /// The whole picture, to the planes that the mode gives it to.
    Picture,
    /// Its black and white, as both the old picture and the new.
    PictureToBothPlanes,
    PreviousToBothPlanes,
    /// The windows, as the new picture.
    Windows,
    /// The windows' negative as the old picture, so that every pixel in them is driven.
    ContraryWindows,
    /// The windows to both planes. A partial refresh may leave the planes alone, copy one or swap
    /// them, and this is right after each.
    SyncWindows,
    /// The whole of both planes of the picture, as the new picture and the old.
    NewAndOld,
    /// Keeps the refresh within the box around the windows.
    RefreshWindow,
}

pub(crate) struct Plan {
    /// The longest plan has 14 steps.
    pub steps: Vec<Step, 16>,
}

impl Plan {
    pub const fn new() -> Self {
        Self { steps: Vec::new() }
    }

    pub fn push(&mut self, step: Step) {
        // A test checks that every plan fits.
        let _ = self.steps.push(step);
    }

    /// Sees a refresh that was started to its end, and stops the booster unless a burst goes on.
    pub fn end_refresh<P: Drivable>(&mut self, state: &State, settings: &Settings<P>) {
        self.push(Step::AwaitRefresh);
        match state.activity() {
            Activity::Idle | Activity::Asleep => return,
            Activity::RefreshingInBurst if settings.tuning().keeps_booster_on => return,
            _ => {}
        }
        // An earlier driver left it on. Only a reset is sure to reach a chip that may be asleep.
        if state.booster_may_be_on() && !state.is_awake() {
            self.push(Step::Reset);
        }
        self.push(Step::PowerOff);
    }

    /// What comes before a picture is compared with the shown one.
    pub fn before_comparing<P: Drivable>(&mut self, state: &State, settings: &Settings<P>) {
        self.end_refresh(state, settings);
        if !settings.tuning().keeps_booster_on {
            self.push(Step::PowerOff);
        }
    }

    /// Leaves the chip awake and idle, with the booster off.
    pub fn come_to_rest(&mut self, state: &State) {
        self.push(if state.is_awake() { Step::AwaitRefresh } else { Step::Reset });
        self.push(Step::PowerOff);
    }

    pub fn sleep<P: Drivable>(&mut self, state: &State, settings: &Settings<P>) {
        if state.activity() != Activity::Asleep {
            self.come_to_rest(state);
            // Only RST ends deep sleep.
            if !settings.board.lacks_reset {
                self.push(Step::DeepSleep);
            }
        }
    }

    /// The first half of a full refresh: all that comes before the picture.
    pub fn before_picture(&mut self, mode: &CompiledMode<'_>, state: &State) {
        if state.is_awake() {
            self.come_to_rest(state);
        }
        self.set_up(mode, state);
    }

    /// Unless it `waits`, it ends as soon as the glass has begun to change.
    pub fn drive_glass<P: Drivable>(
        &mut self,
        mode: &CompiledMode<'_>,
        settings: &Settings<P>,
        waits: bool,
    ) {
        self.push(Step::PowerOn);
        self.push(Step::Refresh);
        if waits && settings.board.times_refreshes() {
            self.push(Step::TimeRefresh);
        }
        let is_burst = mode.kind.may_burst() && settings.tuning().keeps_booster_on;
        if is_burst {
            self.push(Step::KeepBoosterOn);
        }
        if waits {
            self.push(Step::AwaitRefresh);
        }
        if waits && !is_burst {
            self.push(Step::PowerOff);
        }
    }

    /// The second half of a full refresh. It returns what the RAM holds afterwards, as do the next two.
    pub fn full_refresh<P: Drivable>(
        &mut self,
        mode: &CompiledMode<'_>,
        settings: &Settings<P>,
        waits: bool,
    ) -> Ram {
        self.drive_glass(mode, settings, waits);
        if !mode.needs_sync {
            Ram::PICTURE
        } else if waits && settings.partial_limit > 0 {
            self.sync_planes(settings)
        } else {
            Ram::OutOfSync(settings.panel().whole())
        }
    }

    pub fn window_refresh<P: Drivable>(
        &mut self,
        mode: &CompiledMode<'_>,
        state: &State,
        settings: &Settings<P>,
        comparison: &Comparison,
        waits: bool,
    ) -> Ram {
        self.set_up_in_burst(mode, state);
        // On three-colour glass, the old picture must first take the place of the red plane.
        let has_old_plane =
            state.last_shown().is_some_and(|it| it.ram == Ram::Holds(RamContent::BlackTwice));
        if mode.kind == RefreshKind::Black && !has_old_plane {
            if comparison.has_previous {
                self.push(Step::Write(Write::PreviousToBothPlanes));
            } else {
                self.push(Step::Write(Write::PictureToBothPlanes));
                self.push(Step::Write(Write::ContraryWindows));
            }
        }
        // The driver does not know which pixels are grey, and each of those must be driven.
        if state.last_shown().is_some_and(|it| it.has_grays) {
            self.push(Step::Write(Write::ContraryWindows));
        }
        self.push(Step::Write(Write::Windows));
        if mode.drive.is_within_window() {
            self.push(Step::Write(Write::RefreshWindow));
        }
        self.drive_glass(mode, settings, waits);
        if !mode.kind.is_differential() {
            Ram::PICTURE
        } else if waits {
            self.sync_planes(settings)
        } else {
            Ram::OutOfSync(comparison.changes.windows.envelope())
        }
    }

    /// The first half of `PartialGray`: a partial refresh to the picture with its greys black.
    pub fn gray_base<P: Drivable>(
        &mut self,
        mode: &CompiledMode<'_>,
        state: &State,
        settings: &Settings<P>,
    ) {
        self.set_up_in_burst(mode, state);
        let has_old_plane = state.last_shown().is_some_and(|it| it.ram == Ram::PICTURE);
        self.push(Step::Write(if has_old_plane { Write::Windows } else { Write::NewAndOld }));
        self.drive_glass(mode, settings, true);
    }

    /// The second half, which pushes those pixels to their shades.
    pub fn gray_push<P: Drivable>(
        &mut self,
        mode: &CompiledMode<'_>,
        state: &State,
        settings: &Settings<P>,
        waits: bool,
    ) {
        self.set_up_in_burst(mode, state);
        self.push(Step::Write(Write::Picture));
        self.drive_glass(mode, settings, waits);
    }

    /// Makes `ram` hold the shown picture again, if a partial refresh may follow. `write` is
    /// what may be trusted of that picture.
    pub fn restore<P: Drivable>(
        &mut self,
        state: &State,
        settings: &Settings<P>,
        ram: Ram,
        write: Write,
    ) -> Ram {
        let is_addressable = state.is_awake() && state.dirty() != DirtyRegisters::All;
        if matches!(ram, Ram::OutOfSync(_)) && is_addressable {
            return self.sync_planes(settings);
        }
        let is_worthwhile = ram != Ram::PICTURE && state.partials() < settings.partial_limit;
        if !is_worthwhile || !settings.panel().can_restore() {
            return ram;
        }
        self.push(Step::PowerOff);
        self.set_up(settings.full_mode(), state);
        self.push(Step::Write(write));
        self.push(Step::PowerOff);
        Ram::PICTURE
    }

    pub fn set_up(&mut self, mode: &CompiledMode<'_>, state: &State) {
        self.push(Step::BeginPicture);
        if needs_reset(mode, state) {
            self.push(Step::Reset);
        }
        self.push(Step::SetUp);
    }

    /// The same where the booster may still be on, which it must not be at a reset.
    fn set_up_in_burst(&mut self, mode: &CompiledMode<'_>, state: &State) {
        if needs_reset(mode, state) {
            self.push(Step::PowerOff);
        }
        self.set_up(mode, state);
    }

    fn sync_planes<P: Drivable>(&mut self, settings: &Settings<P>) -> Ram {
        self.push(Step::Write(Write::SyncWindows));
        Ram::Holds(if settings.panel().has_black_refresh {
            RamContent::BlackTwice
        } else {
            RamContent::Picture
        })
    }
}

fn needs_reset(mode: &CompiledMode<'_>, state: &State) -> bool {
    !state.is_awake() || state.dirty().outlast(mode.rewrites)
}
