//! The body of both front ends. `super` is `blocking` or `asynch`.

mod any;
mod bands;
mod bus;
mod call;
mod pictures;
mod planes;
mod power;
mod reads;
mod refresh;
mod rows;
mod send;
mod settings;
mod typed;
mod wait;

use embedded_hal::digital::OutputPin;

use super::{BusyInput, CAN_BE_DROPPED, DelayNs, FrontEnd, SpiDevice, doze, front_end};
use crate::driver::error::Fault;
use crate::driver::{DataCommand, Fallible, Outcome};
use crate::panels::Drivable;
