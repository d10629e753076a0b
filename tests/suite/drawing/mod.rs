//! Frames, and what draws into them.

mod dither;
mod frames;
mod text_and_lines;
