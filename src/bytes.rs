//! Slice access that cannot panic and works in a `const fn`, which `get` does not.

/// `bytes[start..]`, or nothing.
pub(crate) const fn tail(bytes: &[u8], start: usize) -> &[u8] {
    match bytes.split_at_checked(start) {
        Some((_, tail)) => tail,
        None => &[],
    }
}

/// `bytes[..len]`, or all there is.
pub(crate) const fn head(bytes: &[u8], len: usize) -> &[u8] {
    match bytes.split_at_checked(len) {
        Some((head, _)) => head,
        None => bytes,
    }
}

/// `bytes[index]`, or zero.
pub(crate) const fn at(bytes: &[u8], index: usize) -> u8 {
    match tail(bytes, index) {
        [byte, ..] => *byte,
        [] => 0,
    }
}

/// Copies `values` to `bytes[start..]`, as far as they fit.
pub(crate) const fn put(bytes: &mut [u8], mut start: usize, mut values: &[u8]) {
    while let [value, rest @ ..] = values {
        if let Some((_, [byte, ..])) = bytes.split_at_mut_checked(start) {
            *byte = *value;
        }
        (values, start) = (rest, start + 1);
    }
}

pub(crate) const fn contains(mut bytes: &[u8], wanted: u8) -> bool {
    while let [byte, rest @ ..] = bytes {
        if *byte == wanted {
            return true;
        }
        bytes = rest;
    }
    false
}
