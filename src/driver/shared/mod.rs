//! The driver's methods, and all of its I/O. This folder is compiled twice: `super` is `blocking`
//! or `asynch`.

mod any;
mod bands;
mod bus;
mod call;
mod grays;
mod pictures;
mod planes;
mod power;
mod reads;
mod refresh;
mod rows;
mod runner;
mod selects;
mod send;
mod settings;
mod tiles;
mod typed;
mod wait;

// Each file here takes these with `use super::*`. With them come the few things in which the two
// drivers differ, and which `blocking.rs` and `asynch.rs` each define: `FrontEnd`, which is `Epd` or
// `AsyncEpd`; the attribute `front_end`; the HAL's traits; `doze`; `CAN_BE_DROPPED`; and `linked_if!`.
use embedded_hal::digital::OutputPin;

use super::*;
use crate::driver::error::Fault;
use crate::driver::{DataCommand, Fallible, Outcome};
use crate::panels::Drivable;
