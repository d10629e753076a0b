//! Deciding what to do, with no I/O. The [`State`] says what the chip and the glass hold, [`choose`]
//! picks the kind of refresh, and a [`Plan`] lists its steps for the runner.

mod choice;
mod comparison;
mod resume;
mod screen;
mod state;
mod steps;

pub use choice::Fallback;
pub(crate) use choice::{Choice, choose};
pub(crate) use comparison::{Comparison, recognize};
pub use resume::RESUME_STATE_LEN;
pub(crate) use resume::Stored;
pub(crate) use screen::{PictureHash, Ram, RamContent, Red, Shown};
pub(crate) use state::{Activity, State};
pub(crate) use steps::{Plan, Step, Write};
