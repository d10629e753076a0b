//! The tests are one program, since each further one would compile the generic driver anew.
//! `cargo test --test suite driver::faults` runs one module.

mod catalogue;
mod cli;
mod commands;
mod common;
mod drawing;
mod driver;
mod formats;
mod names;
mod project;
mod recordings;
mod references;
mod simulator;
mod trace;
mod waveforms;
