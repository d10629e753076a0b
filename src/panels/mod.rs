//! The panels, as `const` data named by part number, and the traits that describe one.
//!
//! The [panel list](crate::manual::panel_list) gives the names that each is sold under and the
//! evidence behind it, and [adding a panel](crate::manual::adding_a_panel) shows how to describe
//! another in your own crate.

pub(crate) mod any;
mod boards;
mod catalogue;
mod declare;
mod drivers;
#[doc(hidden)]
pub mod erase;
mod find;
mod listing;
mod traits;
mod typed;

use any::AnyMode;
pub use any::AnyPanel;
pub use catalogue::*;
pub use find::UnknownPanel;
pub use listing::SalesName;
pub use traits::{HasBlack, HasFast, HasGray, HasPartial, HasPartialGray, HasWindowed, Panel};
pub(crate) use typed::{Checked, compiled, data_of, sealed};
pub use typed::{Drivable, ShownOn};

#[cfg(feature = "sim")]
pub(crate) use crate::controller::PanelData;
#[doc(hidden)]
pub use crate::controller::setup::items;
pub use crate::controller::{Descriptor, Drive, Feed, Setup};
pub(crate) use crate::controller::{OtpDefaults, Tiling};
