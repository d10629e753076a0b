//! The set-up that Good Display's F51 glass has on three chips.

/// Takes the chip, and the bytes of `61`.
macro_rules! f51_setup {
    ($chip:ty, $size:expr) => {
        $crate::setup![$chip;
            0x4d => [0x78],
            0x00 => [0x0f, 0x29], // panel setting
            0x01 => [0x07, 0x00], // power
            0x03 => [0x10, 0x54, 0x44], // power-off timing
            0x06 => [0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a], // soft start
            0x50 => [0x37], // border
            0x60 => [0x02, 0x02], // non-overlap
            0x61 => $size, // size
            0xe7 => [0x1c],
            0xe3 => [0x22], // power saving
            0xb4 => [0xd0],
            0xb5 => [0x03],
            0xe9 => [0x01],
            0x30 => [0x08], // frame rate
            0x04 => [], // power on
            picture,
        ]
    };
}
pub(super) use f51_setup;
