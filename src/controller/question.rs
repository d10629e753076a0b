//! What the driver can ask a chip.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    Temperature,
    Revision,
    Supply,
    Glass,
    Crc,
    Vcom,
}
