//! Plays a trace on the simulator, as `epaper replay` does.
#![allow(dead_code, unused_imports, unused_macros, reason = "the other subcommands use the rest")]

#[path = "../src/bin/epaper/common/mod.rs"]
mod common;
#[path = "../src/bin/epaper/replay.rs"]
mod replay;

fn main() -> std::process::ExitCode {
    common::run(replay::run)
}
