//! Draws on each simulated panel, and writes a PNG of each glass, as `epaper preview` does.
#![allow(dead_code, unused_imports, unused_macros, reason = "the other subcommands use the rest")]

#[path = "../src/bin/epaper/common/mod.rs"]
mod common;
#[path = "../src/bin/epaper/preview/mod.rs"]
mod preview;

fn main() -> std::process::ExitCode {
    common::run(preview::run)
}
