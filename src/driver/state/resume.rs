//! The driver's knowledge as bytes that survive the MCU's deep sleep. `docs/formats.md` has the layout.

use core::num::NonZeroU16;

use bitflags::bitflags;

use super::{Phase, Ram, Shown, State};
use crate::controller::habits;
use crate::frame::fingerprint::{Accent, Fingerprint};
use crate::input::InputError;
use crate::panels::Drivable;

/// The length of [`Epd::resume_state`](crate::Epd::resume_state).
pub const RESUME_STATE_LEN: usize = 16;

const FIRST_VERSION: u8 = 1;
const VERSION: u8 = 2;

bitflags! {
    #[derive(Clone, Copy)]
    struct Flags: u8 {
        const KNOWS_GLASS = 0x01;
        const HAS_FINGERPRINT = 0x02;
        const RAM_MATCHES = 0x04;
        const MIRRORED = 0x08;
        const ASLEEP = 0x10;
        const RAM_PAIRED = 0x20;
    }
}

/// CRC-32 as in zlib, bit by bit: a table would cost more flash than these few bytes are worth.
const fn crc32(mut bytes: &[u8]) -> u32 {
    let mut crc = u32::MAX;
    while let [byte, rest @ ..] = bytes {
        crc ^= *byte as u32;
        let mut bit = 0;
        while bit < 8 {
            crc = (crc >> 1) ^ (0xedb8_8320 * (crc & 1));
            bit += 1;
        }
        bytes = rest;
    }
    !crc
}

impl<P: Drivable> State<P> {
    fn panel_id(&self) -> [u8; 4] {
        let fixed = const {
            match P::FIXED_FACTS {
                Some(facts) => Some(crc32(facts.name.as_bytes())),
                None => None,
            }
        };
        fixed.unwrap_or_else(|| crc32(self.facts().name.as_bytes())).to_le_bytes()
    }

    pub fn save(&self) -> [u8; RESUME_STATE_LEN] {
        let knows_glass =
            !matches!(self.shown, Shown::Inherited | Shown::Unknown) && !self.is_refreshing();
        let mut flags = Flags::empty();
        flags.set(Flags::KNOWS_GLASS, knows_glass);
        flags.set(Flags::HAS_FINGERPRINT, knows_glass && self.shown != Shown::Unnamed);
        // The caller may put the chip to sleep after taking the state.
        let keeps_ram = habits::keeps_ram_asleep(self.facts());
        flags.set(Flags::RAM_MATCHES, knows_glass && keeps_ram && self.ram == Ram::Matches);
        flags.set(Flags::RAM_PAIRED, knows_glass && keeps_ram && self.ram == Ram::Paired);
        flags.set(Flags::MIRRORED, self.was_mirrored);
        flags.set(Flags::ASLEEP, self.phase == Phase::Asleep);
        let ([p0, p1], [f0, f1, f2, f3], [i0, i1, i2, i3]) =
            (self.partials.to_le_bytes(), self.fingerprint.0.to_le_bytes(), self.panel_id());
        let (version, [a0, a1]) = match self.shown {
            Shown::NamedOfOld => (FIRST_VERSION, [i2, i3]),
            _ => (VERSION, self.accent.map_or(0, |accent| accent.0.get()).to_le_bytes()),
        };
        let mut bytes = [version, flags.bits(), p0, p1, f0, f1, f2, f3, i0, i1, a0, a1, 0, 0, 0, 0];
        let [body @ .., c0, c1, c2, c3] = &mut bytes;
        [*c0, *c1, *c2, *c3] = crc32(body).to_le_bytes();
        bytes
    }

    pub fn load(&mut self, bytes: &[u8]) -> Result<(), InputError> {
        let wrong_length =
            InputError::WrongLength { expected: RESUME_STATE_LEN, actual: bytes.len() };
        let [body @ .., c0, c1, c2, c3] =
            <[u8; RESUME_STATE_LEN]>::try_from(bytes).map_err(|_| wrong_length)?;
        let [version, flags, p0, p1, f0, f1, f2, f3, i0, i1, a0, a1] = body;
        if crc32(&body).to_le_bytes() != [c0, c1, c2, c3] {
            return Err(InputError::DamagedState);
        }
        let (id_len, accent) = match version {
            FIRST_VERSION => (4, 0),
            VERSION => (2, u16::from_le_bytes([a0, a1])),
            _ => return Err(InputError::UnknownStateVersion(version)),
        };
        if !self
            .panel_id()
            .iter()
            .zip([i0, i1, a0, a1])
            .take(id_len)
            .all(|(own, stored)| *own == stored)
        {
            return Err(InputError::OtherPanel);
        }
        let flags = Flags::from_bits(flags).ok_or(InputError::DamagedState)?;

        // What this driver has found out itself is newer.
        if self.shown != Shown::Inherited {
            return Ok(());
        }
        if self.ram == Ram::Inherited {
            self.ram = match (flags.contains(Flags::RAM_MATCHES), flags.contains(Flags::RAM_PAIRED))
            {
                (true, _) => Ram::Matches,
                (false, true) => Ram::Paired,
                (false, false) => Ram::Lost,
            };
            if self.phase == Phase::Unknown && flags.contains(Flags::ASLEEP) {
                self.phase = Phase::Asleep;
            }
        }
        self.shown =
            match (flags.contains(Flags::KNOWS_GLASS), flags.contains(Flags::HAS_FINGERPRINT)) {
                (true, true) if version == FIRST_VERSION => Shown::NamedOfOld,
                (true, true) => Shown::Named,
                (true, false) => Shown::Unnamed,
                (false, _) => Shown::Unknown,
            };
        self.was_mirrored = flags.contains(Flags::MIRRORED);
        self.fingerprint = Fingerprint(u32::from_le_bytes([f0, f1, f2, f3]));
        self.accent = NonZeroU16::new(accent).map(Accent);
        self.partials = u16::from_le_bytes([p0, p1]);
        Ok(())
    }
}
