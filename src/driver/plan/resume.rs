//! The 16 bytes in which the state outlasts the MCU's deep sleep, in each format version.
//! `docs/formats.md` has the layouts.

use core::num::NonZeroU32;

use bitflags::bitflags;

use super::state::Activity;
use super::{PictureHash, Ram, RamContent, Red, Shown};
use crate::controller::PanelData;
use crate::frame::changes::fingerprint::{Fingerprint, RedHash};
use crate::input::InputError;

/// The length of [`Epd::resume_state`](crate::Epd::resume_state).
pub const RESUME_STATE_LEN: usize = 16;

type Bytes = [u8; RESUME_STATE_LEN];

bitflags! {
    #[derive(Clone, Copy)]
    struct Flags: u8 {
        const KNOWS_GLASS = 0x01;
        const HAS_FINGERPRINT = 0x02;
        const RAM_HAS_PICTURE = 0x04;
        const MIRRORED = 0x08;
        const ASLEEP = 0x10;
        const RAM_HAS_BLACK_TWICE = 0x20;
        const RAM_OUT_OF_SYNC = Self::RAM_HAS_PICTURE.bits() | Self::RAM_HAS_BLACK_TWICE.bits();
        const REFRESHING = 0x40;
        const BOOSTER_ON = 0x80;
    }
}

/// What a resume state holds.
pub(crate) struct Stored {
    pub activity: Activity,
    pub booster_may_be_on: bool,
    /// Of a refresh that is running: the longest that it takes at room temperature.
    pub refresh_millis: u32,
    pub partials: u16,
    pub shown: Option<Shown>,
}

/// While a refresh runs, its time takes the four bits above the count of partial refreshes.
const COUNT_BITS: u32 = 12;
const MOST_PARTIALS: u16 = (1 << COUNT_BITS) - 1;
/// The time is this many milliseconds, doubled as often as those bits say.
const SHORTEST_MILLIS: u32 = 250;

impl Stored {
    /// Writes the newest version that can hold the hashes.
    pub fn encode(&self, panel: &PanelData) -> Bytes {
        let (flags, panel_id) = (self.flags(), crc32(panel.name.as_bytes()));
        let (hash, red) =
            self.shown.map_or((PictureHash::None, Red::Unknown), |it| (it.hash, it.red));
        let (version, red) = match (hash, red) {
            (PictureHash::WholeByVersion1(_), _) => (1, panel_id >> 16),
            (_, Red::HashedByVersion2(half)) => (2, half.into()),
            (_, Red::Hashed(hash)) => (3, hash.0.get()),
            (_, Red::Unknown) => (3, self.shown.is_some_and(|it| it.has_grays).into()),
        };
        let [f0, f1, f2, f3] = match hash {
            PictureHash::Whole(whole) | PictureHash::WholeByVersion1(whole) => {
                whole.0.to_le_bytes()
            }
            PictureHash::None | PictureHash::OfWindow(_) => [0; 4],
        };
        let [p0, p1] = self.count_and_time(flags).to_le_bytes();
        let ([i0, i1, ..], [r0, r1, r2, r3]) = (panel_id.to_le_bytes(), red.to_le_bytes());
        sealed([version, flags.bits(), p0, p1, f0, f1, f2, f3, i0, i1, r0, r1, r2, r3, 0, 0])
    }

    fn flags(&self) -> Flags {
        let mut flags = match self.activity {
            Activity::Asleep => Flags::ASLEEP,
            Activity::Refreshing | Activity::RefreshingInBurst => Flags::REFRESHING,
            Activity::Unknown | Activity::Idle => Flags::empty(),
        };
        flags.set(Flags::BOOSTER_ON, self.booster_may_be_on);
        let Some(Shown { hash, is_mirrored, ram, .. }) = self.shown else { return flags };
        flags.set(Flags::MIRRORED, is_mirrored);
        flags.set(
            Flags::HAS_FINGERPRINT,
            !matches!(hash, PictureHash::None | PictureHash::OfWindow(_)),
        );
        flags
            | Flags::KNOWS_GLASS
            | match ram {
                Ram::Holds(content) | Ram::HoldsIfKept(content) => match content {
                    RamContent::Picture => Flags::RAM_HAS_PICTURE,
                    RamContent::BlackTwice => Flags::RAM_HAS_BLACK_TWICE,
                },
                Ram::OutOfSync(_) if hash.whole().is_some() => Flags::RAM_OUT_OF_SYNC,
                Ram::OutOfSync(_) | Ram::Lost => Flags::empty(),
            }
    }

    fn count_and_time(&self, flags: Flags) -> u16 {
        if !flags.contains(Flags::REFRESHING) {
            return self.partials;
        }
        let doublings = (0..15).find(|count| SHORTEST_MILLIS << count >= self.refresh_millis);
        (doublings.unwrap_or(15) << COUNT_BITS) | self.partials.min(MOST_PARTIALS)
    }

    pub fn decode(bytes: &[u8], panel: &PanelData) -> Result<Self, InputError> {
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
            (2, half) => Red::HashedByVersion2(half),
            (3, _) if !panel.has_black_refresh => Red::Unknown,
            (3, _) => NonZeroU32::new(u32::from_le_bytes([r0, r1, r2, r3]))
                .map_or(Red::Unknown, |hash| Red::Hashed(RedHash(hash))),
            _ => return Err(InputError::UnknownStateVersion(version)),
        };
        let stored_bits = if version == 1 { u32::MAX } else { 0xffff };
        if (u32::from_le_bytes([i0, i1, r0, r1]) ^ crc32(panel.name.as_bytes())) & stored_bits != 0
        {
            return Err(InputError::OtherPanel);
        }
        let has = |flag| Flags::from_bits_retain(flags).contains(flag);
        let count = u16::from_le_bytes([p0, p1]);
        let (activity, partials) = match (has(Flags::REFRESHING), count & MOST_PARTIALS) {
            (true, MOST_PARTIALS) => (Activity::Refreshing, u16::MAX),
            (true, partials) => (Activity::Refreshing, partials),
            (false, _) if has(Flags::ASLEEP) && !has(Flags::BOOSTER_ON) => {
                (Activity::Asleep, count)
            }
            (false, _) => (Activity::Unknown, count),
        };
        let fingerprint = Fingerprint(u32::from_le_bytes([f0, f1, f2, f3]));
        let hash = match has(Flags::HAS_FINGERPRINT) {
            true if version == 1 => PictureHash::WholeByVersion1(fingerprint),
            true => PictureHash::Whole(fingerprint),
            false => PictureHash::None,
        };
        let ram = match (has(Flags::RAM_HAS_PICTURE), has(Flags::RAM_HAS_BLACK_TWICE)) {
            (true, true) => Ram::OutOfSync(panel.whole()),
            (true, false) => Ram::HoldsIfKept(RamContent::Picture),
            (false, true) => Ram::HoldsIfKept(RamContent::BlackTwice),
            (false, false) => Ram::Lost,
        };
        // Glass has either red or greys, so the two share their bytes.
        let has_grays = version == 3 && !panel.has_black_refresh && r0 == 1;
        let shown = Shown { hash, red, is_mirrored: has(Flags::MIRRORED), has_grays, ram };
        Ok(Self {
            activity,
            booster_may_be_on: has(Flags::BOOSTER_ON),
            refresh_millis: SHORTEST_MILLIS << (count >> COUNT_BITS),
            partials,
            shown: has(Flags::KNOWS_GLASS).then_some(shown),
        })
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
