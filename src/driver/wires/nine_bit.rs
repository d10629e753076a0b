//! The 3-wire bus's 9-bit words in 8-bit bytes.
//!
//! The last byte is padded with fewer than nine bits, which the chip drops when CS rises.

/// How many words fit into `bytes`; at least one, which takes two.
pub(crate) fn capacity(bytes: usize) -> usize {
    (bytes * 8 / 9).max(1)
}

/// Packs words of a data flag and a byte, and returns the part of `out` that holds them.
pub(crate) fn pack(words: impl Iterator<Item = (bool, u8)>, out: &mut [u8]) -> &mut [u8] {
    out.fill(0);
    let mut bits = 0;
    for (is_data, byte) in words {
        let [first, second] =
            (u16::from_be_bytes([is_data.into(), byte]) << (7 - bits % 8)).to_be_bytes();
        if let Some([a, b, ..]) = out.get_mut(bits / 8..) {
            (*a, *b) = (*a | first, second);
        }
        bits += 9;
    }
    out.get_mut(..usize::div_ceil(bits, 8)).unwrap_or_default()
}

/// The bytes of the words in `packed`.
pub(crate) fn unpack(packed: &[u8]) -> impl Iterator<Item = u8> {
    (0..).step_by(9).map_while(|bit: usize| match packed.get(bit / 8..)? {
        [a, b, ..] => Some((u16::from_be_bytes([*a, *b]) >> (7 - bit % 8)) as u8),
        _ => None,
    })
}
