//! What the driver knows of the chip and the glass. It changes only here, by methods that are
//! named for what has happened.

use super::screen::{InheritedRam, Screen};
use super::{Fallback, PictureHash, Ram, Red, Shown, Stored};
use crate::controller::{BusyTime, Chips, CompiledMode, DirtyRegisters, PanelData, Tuning};
use crate::frame::changes::fingerprint::Fingerprint;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activity {
    /// Only a reset can be trusted.
    Unknown,
    Asleep,
    Idle,
    Refreshing,
    /// Refreshing, and the booster is to stay on afterwards.
    RefreshingInBurst,
}

#[derive(Debug)]
pub(crate) struct State {
    activity: Activity,
    booster_may_be_on: bool,
    /// After a dropped future.
    select_may_be_low: bool,
    /// Whether BUSY has asserted since the present picture was begun.
    has_answered: bool,
    /// On glass with several selects, those that the next command is not for. Between calls, none.
    ignored_chips: Chips,
    dirty: DirtyRegisters,
    last_fallback: Option<Fallback>,
    /// Since the last full refresh.
    partials: u16,
    /// Of the refresh, measurement or command that was started last.
    busy_time: BusyTime,
    screen: Screen,
}

/// What is known.
impl State {
    pub const NEW: Self = Self {
        activity: Activity::Unknown,
        booster_may_be_on: false,
        select_may_be_low: false,
        has_answered: false,
        ignored_chips: Chips::NONE,
        dirty: DirtyRegisters::NONE,
        last_fallback: None,
        partials: 0,
        busy_time: BusyTime::NONE,
        screen: Screen::Inherited(InheritedRam::Untouched),
    };

    pub const fn activity(&self) -> Activity {
        self.activity
    }

    pub const fn is_awake(&self) -> bool {
        !matches!(self.activity, Activity::Unknown | Activity::Asleep)
    }

    pub const fn is_refreshing(&self) -> bool {
        matches!(self.activity, Activity::Refreshing | Activity::RefreshingInBurst)
    }

    pub const fn booster_may_be_on(&self) -> bool {
        self.booster_may_be_on
    }

    pub const fn select_may_be_low(&self) -> bool {
        self.select_may_be_low
    }

    pub const fn has_answered(&self) -> bool {
        self.has_answered
    }

    pub const fn addressed_chips(&self) -> Chips {
        Chips(Chips::ALL.0 & !self.ignored_chips.0)
    }

    pub const fn dirty(&self) -> DirtyRegisters {
        self.dirty
    }

    pub const fn last_fallback(&self) -> Option<Fallback> {
        self.last_fallback
    }

    pub const fn partials(&self) -> u16 {
        self.partials
    }

    pub const fn busy_time(&self) -> BusyTime {
        self.busy_time
    }

    /// The picture on the glass. One that was shown under the other mirror setting is of no use.
    pub fn shown(&self, tuning: &Tuning) -> Option<&Shown> {
        match &self.screen {
            Screen::Shows(shown) if shown.is_mirrored == tuning.is_mirrored => Some(shown),
            _ => None,
        }
    }

    /// The same under either mirror setting.
    pub const fn last_shown(&self) -> Option<&Shown> {
        match &self.screen {
            Screen::Shows(shown) => Some(shown),
            _ => None,
        }
    }

    pub fn stored(&self) -> Stored {
        Stored {
            activity: self.activity,
            booster_may_be_on: self.booster_may_be_on,
            refresh_millis: self.busy_time.longest_millis,
            partials: self.partials,
            shown: self.last_shown().copied(),
        }
    }
}

/// What has happened to the chip.
impl State {
    pub const fn was_reset(&mut self, mode: &CompiledMode<'_>) {
        (self.activity, self.booster_may_be_on) = (Activity::Idle, false);
        self.dirty = mode.dirty_at_wake;
    }

    pub const fn registers_written(&mut self, dirty: DirtyRegisters) {
        self.dirty = dirty;
    }

    pub const fn booster_switched(&mut self, on: bool) {
        self.booster_may_be_on = on;
    }

    pub const fn chips_addressed(&mut self, chips: Chips) {
        self.ignored_chips = Chips(Chips::ALL.0 & !chips.0);
    }

    pub const fn select_raised(&mut self) {
        self.select_may_be_low = false;
    }

    pub const fn picture_begun(&mut self) {
        self.has_answered = false;
    }

    pub const fn busy_asserted(&mut self) {
        self.has_answered = true;
    }

    pub const fn work_started(&mut self, time: BusyTime) {
        self.busy_time = time;
    }

    /// The longest time that the work can take has passed.
    pub const fn work_waited_out(&mut self) {
        self.busy_time = BusyTime::NONE;
    }

    pub const fn refresh_started(&mut self) {
        self.activity = Activity::Refreshing;
    }

    pub const fn burst_continued(&mut self) {
        self.activity = Activity::RefreshingInBurst;
    }

    pub const fn refresh_ended(&mut self) {
        self.activity = Activity::Idle;
    }

    pub fn fell_asleep(&mut self, panel: &PanelData) {
        (self.activity, self.booster_may_be_on) = (Activity::Asleep, false);
        if !panel.keeps_ram_asleep {
            self.ram_written(Ram::Lost);
        }
    }

    pub fn power_was_lost(&mut self) {
        if self.is_refreshing() {
            self.picture_lost();
        }
        (self.activity, self.booster_may_be_on) = (Activity::Unknown, false);
        self.ram_written(Ram::Lost);
    }

    /// Something has reached the chip whose effect the driver cannot know.
    pub const fn chip_disturbed(&mut self) {
        (self.screen, self.dirty) = (Screen::Unknown, DirtyRegisters::All);
    }

    pub const fn future_dropped(&mut self) {
        self.select_may_be_low = true;
    }

    /// A call has failed or was dropped. Returns whether RST must fall to stop the booster.
    pub fn call_abandoned(&mut self, has_reset_pin: bool) -> bool {
        self.chip_disturbed();
        let needs_reset_low = has_reset_pin && self.booster_may_be_on;
        // A refresh that ends by powering down is better left to finish. Otherwise nothing may be
        // sent before the next reset, which stops the booster even if it is a soft one.
        if needs_reset_low || self.activity != Activity::Refreshing {
            (self.activity, self.booster_may_be_on) = (Activity::Unknown, false);
        }
        needs_reset_low
    }
}

/// What has happened to the picture.
impl State {
    pub const fn refresh_chosen(&mut self, fallback: Option<Fallback>) {
        self.last_fallback = fallback;
    }

    /// `shown` is `None` for a picture that no later refresh can build on.
    pub fn fully_refreshed(&mut self, shown: Option<Shown>) {
        (self.screen, self.partials) = (shown.map_or(Screen::Unknown, Screen::Shows), 0);
    }

    pub fn windows_refreshed(&mut self, shown: Shown, was_partial: bool) {
        self.screen = Screen::Shows(shown);
        self.partials = self.partials.saturating_add(was_partial.into());
    }

    pub fn ram_written(&mut self, ram: Ram) {
        match &mut self.screen {
            Screen::Shows(shown) => shown.ram = ram,
            Screen::Inherited(inherited) => *inherited = InheritedRam::Lost,
            Screen::Unknown => {}
        }
    }

    pub fn ram_was_kept(&mut self) {
        match &mut self.screen {
            Screen::Inherited(ram @ InheritedRam::Untouched) => *ram = InheritedRam::Kept,
            Screen::Shows(shown) => {
                if let Ram::HoldsIfKept(content) = shown.ram {
                    shown.ram = Ram::Holds(content);
                }
            }
            _ => {}
        }
    }

    /// The picture with a hash of version 1 has turned up, so it is known by today's from now on.
    pub fn picture_recognized(&mut self, fingerprint: Fingerprint, red: Red) {
        if let Screen::Shows(shown) = &mut self.screen {
            (shown.hash, shown.red) = (PictureHash::Whole(fingerprint), red);
        }
    }

    pub fn window_hashed(&mut self, fingerprint: Fingerprint) {
        if let Screen::Shows(shown) = &mut self.screen {
            shown.hash = PictureHash::OfWindow(fingerprint);
        }
    }

    pub const fn picture_lost(&mut self) {
        self.screen = Screen::Unknown;
    }

    /// Takes over an earlier driver's knowledge, except where this driver has newer.
    pub fn resumed(&mut self, stored: Stored, panel: &PanelData) {
        let Screen::Inherited(ram) = self.screen else { return };
        let was_refreshing = stored.activity == Activity::Refreshing;
        if ram != InheritedRam::Lost && self.activity == Activity::Unknown {
            (self.activity, self.booster_may_be_on) = (stored.activity, stored.booster_may_be_on);
            if was_refreshing {
                self.dirty = DirtyRegisters::All;
                self.busy_time =
                    BusyTime { shortest_millis: 0, longest_millis: stored.refresh_millis };
            }
        } else if was_refreshing {
            // A reset or a loss of power may have cut that refresh short.
            return self.picture_lost();
        }
        self.screen = stored.shown.map_or(Screen::Unknown, Screen::Shows);
        self.partials = stored.partials;
        match ram {
            InheritedRam::Lost => self.ram_written(Ram::Lost),
            // The chip may have been put to sleep after the state was taken.
            InheritedRam::Untouched if !panel.keeps_ram_asleep => {}
            _ => self.ram_was_kept(),
        }
    }
}
