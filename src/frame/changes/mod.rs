//! Finding what has changed since the picture that the panel shows, so that an update sends only that.

pub(super) mod difference;
pub(crate) mod fingerprint;
pub(super) mod log;
pub(super) mod passes;
pub(crate) mod windows;
