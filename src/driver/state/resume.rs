//! Handing what the driver knows to the next one, across the MCU's deep sleep.

use super::stored::{Flags, RESUME_STATE_LEN, Stored, crc32};
use super::{Phase, Ram, Shown, State};
use crate::controller::{BusyTime, DirtyRegisters};
use crate::input::InputError;
use crate::panels::Drivable;

impl<P: Drivable> State<P> {
    fn panel_id(&self) -> u32 {
        let fixed = const {
            match P::FIXED_DATA {
                Some(panel) => Some(crc32(panel.name.as_bytes())),
                None => None,
            }
        };
        fixed.unwrap_or_else(|| crc32(self.panel().name.as_bytes()))
    }

    pub fn save(&self) -> [u8; RESUME_STATE_LEN] {
        let mut flags = match self.ram {
            Ram::Matches | Ram::MatchesIfKept => Flags::RAM_MATCHES,
            Ram::Paired | Ram::PairedIfKept => Flags::RAM_PAIRED,
            Ram::Stale if self.shown == Shown::Named => Flags::RAM_STALE,
            _ => Flags::empty(),
        };
        let knows_glass = !matches!(self.shown, Shown::Inherited | Shown::Unknown);
        flags.set(Flags::KNOWS_GLASS, knows_glass);
        flags.set(Flags::HAS_FINGERPRINT, knows_glass && self.shown != Shown::Unnamed);
        flags.set(Flags::MIRRORED, self.was_mirrored);
        flags.set(Flags::ASLEEP, self.phase == Phase::Asleep);
        flags.set(Flags::REFRESHING, self.is_refreshing());
        flags.set(Flags::BOOSTER_ON, self.may_be_powered);
        Stored {
            flags,
            partials: self.partials,
            refresh_millis: self.expected.longest_millis,
            fingerprint: self.fingerprint,
            is_version_1: self.shown == Shown::NamedOfOld,
            red: self.red,
        }
        .encode(self.panel_id())
    }

    pub fn load(&mut self, bytes: &[u8]) -> Result<(), InputError> {
        let stored = Stored::decode(bytes, self.panel_id())?;
        let has = |flag| stored.flags.contains(flag);
        // What this driver has found out itself is newer.
        if self.shown != Shown::Inherited {
            return Ok(());
        }
        let is_ram_untouched = matches!(self.ram, Ram::Inherited | Ram::Kept);
        let is_chip_untouched = is_ram_untouched && self.phase == Phase::Unknown;
        if is_chip_untouched {
            self.may_be_powered = has(Flags::BOOSTER_ON);
            if has(Flags::REFRESHING) {
                (self.phase, self.dirty) = (Phase::Refreshing, DirtyRegisters::All);
                self.expected =
                    BusyTime { shortest_millis: 0, longest_millis: stored.refresh_millis };
            } else if has(Flags::ASLEEP) {
                self.phase = Phase::Asleep;
            }
        } else if has(Flags::REFRESHING) {
            // A reset or a loss of power may have cut that refresh short.
            self.forget_picture();
            return Ok(());
        }
        if is_ram_untouched {
            // The chip may have been put to sleep after the state was taken.
            let is_kept = self.ram == Ram::Kept || self.panel().keeps_ram_asleep;
            self.ram = match (has(Flags::RAM_MATCHES), has(Flags::RAM_PAIRED)) {
                (true, true) => Ram::Stale,
                (true, false) => Ram::MatchesIfKept,
                (false, true) => Ram::PairedIfKept,
                (false, false) => Ram::Lost,
            };
            if self.ram == Ram::Stale {
                self.note_stale(self.panel().whole());
            }
            if is_kept {
                self.assume_ram_kept();
            }
        }
        self.shown = match (has(Flags::KNOWS_GLASS), has(Flags::HAS_FINGERPRINT)) {
            (true, true) if stored.is_version_1 => Shown::NamedOfOld,
            (true, true) => Shown::Named,
            (true, false) => Shown::Unnamed,
            (false, _) => Shown::Unknown,
        };
        self.was_mirrored = has(Flags::MIRRORED);
        (self.fingerprint, self.red, self.partials) =
            (stored.fingerprint, stored.red, stored.partials);
        Ok(())
    }
}
