//! Lists the panels that match some words, as `epaper panels` does.
#![allow(dead_code, unused_imports, unused_macros, reason = "the other subcommands use the rest")]

#[path = "../src/bin/epaper/common/mod.rs"]
mod common;
#[path = "../src/bin/epaper/panels.rs"]
mod panels;

fn main() -> std::process::ExitCode {
    common::run(panels::run)
}
