//! What the driver can ask a chip.

use super::BusyTime;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    Temperature,
    Revision,
    Supply,
    Glass,
    Crc,
    Vcom,
}

impl Question {
    pub(crate) const fn time(self) -> BusyTime {
        BusyTime::from_millis(if matches!(self, Self::Vcom) { 10_000 } else { 100 })
    }
}
