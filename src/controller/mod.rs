//! What to send to each chip, as scripts with no I/O.
//!
//! Everything here is a `const fn`. For a panel with no tuning the scripts are made while
//! compiling, so only their bytes reach flash. With tuning or a custom waveform the same functions
//! run on the device.

mod descriptor;
mod drive;
mod expected;
mod facts;
mod family;
pub(crate) mod habits;
mod job;
mod multi_color;
mod overrides;
mod planes;
pub(crate) mod probe;
mod program;
mod question;
mod script;
pub(crate) mod setup;
mod solomon;
mod tuning;
mod uc8159;
mod ultrachip;
pub(crate) mod window;

pub use descriptor::Descriptor;
pub(crate) use drive::Course;
pub use drive::{Drive, Feed};
pub(crate) use expected::Expected;
pub(crate) use facts::{Facts, OtpDefaults};
pub(crate) use job::{Job, Style};
pub(crate) use overrides::Overrides;
pub(crate) use planes::{Encoding, PlaneWrite, Planes};
pub(crate) use program::{AllParts, Entry, Needs, Program};
pub(crate) use question::Question;
pub use script::Stage;
pub(crate) use script::{Aim, Part, Script, Step};
pub use setup::Setup;
pub(crate) use tuning::{Switch, Tuning};
