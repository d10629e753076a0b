//! The 16 bytes of a resume state, in each format version. `docs/formats.md` has the layouts.

use core::num::NonZeroU32;

use bitflags::bitflags;

use super::Red;
use crate::frame::changes::fingerprint::{Fingerprint, RedHash};
use crate::input::InputError;

/// The length of [`Epd::resume_state`](crate::Epd::resume_state).
pub const RESUME_STATE_LEN: usize = 16;

type Bytes = [u8; RESUME_STATE_LEN];

bitflags! {
    #[derive(Clone, Copy)]
    pub(super) struct Flags: u8 {
        const KNOWS_GLASS = 0x01;
        const HAS_FINGERPRINT = 0x02;
        const RAM_MATCHES = 0x04;
        const MIRRORED = 0x08;
        const ASLEEP = 0x10;
        const RAM_PAIRED = 0x20;
        const RAM_STALE = Self::RAM_MATCHES.bits() | Self::RAM_PAIRED.bits();
        const REFRESHING = 0x40;
        const BOOSTER_ON = 0x80;
    }
}

/// The fields of a resume state.
pub(super) struct Stored {
    pub flags: Flags,
    pub partials: u16,
    /// With [`Flags::REFRESHING`], the longest that the refresh takes at room temperature.
    pub refresh_millis: u32,
    pub fingerprint: Fingerprint,
    /// Whether the fingerprint is that of version 1.
    pub is_version_1: bool,
    pub red: Red,
}

/// While a refresh runs, its time takes the four bits above the count of partial refreshes.
const COUNT_BITS: u32 = 12;
const MOST_PARTIALS: u16 = (1 << COUNT_BITS) - 1;
/// The time is this many milliseconds, doubled as often as those bits say.
const SHORTEST_MILLIS: u32 = 250;

impl Stored {
    /// Writes the newest version that can hold the hashes. `panel` is the CRC-32 of the panel's name.
    pub fn encode(&self, panel: u32) -> Bytes {
        let ([p0, p1], flags) = (self.count_and_time().to_le_bytes(), self.flags.bits());
        let ([f0, f1, f2, f3], [i0, i1, ..]) =
            (self.fingerprint.0.to_le_bytes(), panel.to_le_bytes());
        let (version, red) = match self.red {
            _ if self.is_version_1 => (1, panel >> 16),
            Red::HashedByVersion2(short) => (2, short.into()),
            Red::Hashed(hash) => (3, hash.0.get()),
            Red::Unknown => (3, 0),
        };
        let [r0, r1, r2, r3] = red.to_le_bytes();
        sealed([version, flags, p0, p1, f0, f1, f2, f3, i0, i1, r0, r1, r2, r3, 0, 0])
    }

    pub fn decode(bytes: &[u8], panel: u32) -> Result<Self, InputError> {
        let bytes = Bytes::try_from(bytes).map_err(|_| InputError::WrongLength {
            expected: RESUME_STATE_LEN,
            actual: bytes.len(),
        })?;
        if sealed(bytes) != bytes {
            return Err(InputError::DamagedState);
        }
        let [version, flags, p0, p1, f0, f1, f2, f3, i0, i1, r0, r1, r2, r3, ..] = bytes;
        let red = match (version, u16::from_le_bytes([r0, r1])) {
            (1, _) | (2, 0) => Red::Unknown,
            (2, short) => Red::HashedByVersion2(short),
            (3, _) => NonZeroU32::new(u32::from_le_bytes([r0, r1, r2, r3]))
                .map_or(Red::Unknown, |hash| Red::Hashed(RedHash(hash))),
            _ => return Err(InputError::UnknownStateVersion(version)),
        };
        let stored_bits = if version == 1 { u32::MAX } else { 0xffff };
        if (u32::from_le_bytes([i0, i1, r0, r1]) ^ panel) & stored_bits != 0 {
            return Err(InputError::OtherPanel);
        }
        let (flags, count) = (Flags::from_bits_retain(flags), u16::from_le_bytes([p0, p1]));
        let (partials, doublings) = match flags.contains(Flags::REFRESHING) {
            true if count & MOST_PARTIALS == MOST_PARTIALS => (u16::MAX, count >> COUNT_BITS),
            true => (count & MOST_PARTIALS, count >> COUNT_BITS),
            false => (count, 0),
        };
        Ok(Self {
            flags,
            partials,
            refresh_millis: SHORTEST_MILLIS << doublings,
            fingerprint: Fingerprint(u32::from_le_bytes([f0, f1, f2, f3])),
            is_version_1: version == 1,
            red,
        })
    }

    fn count_and_time(&self) -> u16 {
        if !self.flags.contains(Flags::REFRESHING) {
            return self.partials;
        }
        let doublings = (0..15).find(|count| SHORTEST_MILLIS << count >= self.refresh_millis);
        (doublings.unwrap_or(15) << COUNT_BITS) | self.partials.min(MOST_PARTIALS)
    }
}

/// Ends the bytes with their check: a CRC-32 up to version 2, and its low half from then on.
fn sealed(mut bytes: Bytes) -> Bytes {
    match &mut bytes {
        [body @ .., c0, c1, c2, c3] if matches!(body, [1 | 2, ..]) => {
            [*c0, *c1, *c2, *c3] = crc32(body).to_le_bytes();
        }
        [body @ .., c0, c1] => [*c0, *c1, _, _] = crc32(body).to_le_bytes(),
    }
    bytes
}

/// CRC-32 as in zlib, bit by bit: a table would cost more flash than these few bytes are worth.
pub(super) const fn crc32(mut bytes: &[u8]) -> u32 {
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
