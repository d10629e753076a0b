//! Frames, and what draws into them.

mod dither;
mod frames;
mod owned;
mod snapshots;
mod text_and_lines;
