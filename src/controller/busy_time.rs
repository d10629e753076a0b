//! How long BUSY should last, from which come the timeouts and the waits of a board with no BUSY.

/// How late BUSY may assert for a step. Other drivers allow 1 to 10 ms.
pub const STEP_ONSET_MILLIS: u8 = 20;

/// Covers starting or stopping the booster, which takes up to 200 ms.
const MARGIN_MILLIS: u32 = 400;

/// The time of a refresh or a measurement at room temperature, as closely as it is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BusyTime {
    pub shortest_millis: u32,
    pub longest_millis: u32,
}

impl BusyTime {
    pub const NONE: Self = Self::from_millis(0);

    pub const fn from_millis(millis: u32) -> Self {
        Self { shortest_millis: millis, longest_millis: millis }
    }

    /// The time when the frame rate is tuned from `usual_hertz` to `hertz`. It keeps the untuned
    /// time within its bounds, because a stored waveform may bring its own rate.
    pub fn retimed(self, usual_hertz: u16, hertz: u16) -> Self {
        let scale =
            |millis: u32| millis.div_ceil(hertz.max(1).into()).saturating_mul(usual_hertz.into());
        Self {
            shortest_millis: self.shortest_millis.min(scale(self.shortest_millis)),
            longest_millis: self.longest_millis.max(scale(self.longest_millis)),
        }
    }

    /// A refresh that is over before this has ended early.
    pub const fn too_early_millis(self) -> u32 {
        self.shortest_millis / 2
    }

    /// The work is over by then, even in the cold, where ink takes up to twice as long.
    pub const fn surely_over_millis(self) -> u32 {
        self.longest_millis.saturating_mul(2).saturating_add(MARGIN_MILLIS)
    }
}
