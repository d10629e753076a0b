//! The commands that each controller chip needs for a refresh, worked out with no I/O.
//!
//! A panel's [`Descriptor`] and the [`Drive`] of one of its modes go in. A [`CompiledMode`] comes out,
//! with a few [`Script`]s: lists of commands and waits, packed into bytes, for the driver to play.
//!
//! Nearly everything here is a `const fn`, so the compiler makes the scripts and only their bytes
//! reach flash. After a `set_` call or with a custom waveform, the same functions run on the MCU.

mod busy_time;
mod compiled;
mod descriptor;
mod dirty;
mod drive;
pub(crate) mod family;
mod panel_data;
mod planes;
pub(crate) mod probe;
mod runtime;
mod script;
pub(crate) mod setup;
mod spec;
mod tiles;
mod tuning;

pub(crate) use busy_time::{BusyTime, STEP_ONSET_MILLIS};
pub(crate) use compiled::{CompiledMode, PackedScripts, UsedSteps};
pub use descriptor::Descriptor;
pub(crate) use dirty::DirtyRegisters;
#[cfg(all(test, feature = "sim"))]
pub(crate) use drive::Origin;
pub use drive::{Drive, Feed};
pub(crate) use family::window;
use family::{solomon, uc8159, ultrachip};
pub(crate) use panel_data::{OtpDefaults, PanelData};
pub(crate) use planes::{Encoding, PlaneWrite, Planes, Reshaping};
pub(crate) use probe::Question;
pub(crate) use runtime::RuntimePanel;
pub use script::Stage;
pub(crate) use script::{AddressTarget, Script, ScriptId, ScriptStep};
pub use setup::Setup;
pub(crate) use spec::{RefreshKind, RefreshSpec};
pub(crate) use tiles::{Chips, Tile, Tiling};
pub(crate) use tuning::Tuning;
