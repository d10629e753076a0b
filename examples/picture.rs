//! Shows picture files on a simulated panel, as `epaper picture` does.
#![allow(dead_code, unused_imports, unused_macros, reason = "the other subcommands use the rest")]

#[path = "../src/bin/epaper/common/mod.rs"]
mod common;
#[path = "../src/bin/epaper/picture/mod.rs"]
mod picture;

fn main() -> std::process::ExitCode {
    common::run(picture::run)
}
