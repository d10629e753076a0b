//! The `epaper` command. The examples of the same names, the Raspberry Pi example and the tests
//! include these modules by path, so that none of them is part of the library's API.

mod common;
mod device;
mod panels;
mod picture;
mod preview;
mod replay;
mod show;
mod trial;

use std::process::ExitCode;

use clap::Parser;

/// Finds e-paper panels, simulates them, and shows pictures on them.
#[derive(Parser)]
#[command(name = "epaper", version)]
enum Command {
    Panels(panels::Options),
    Preview(preview::Options),
    Picture(picture::Options),
    Replay(replay::Options),
    Show(show::Options),
    Trial(trial::Options),
}

fn main() -> ExitCode {
    common::run(|command| match command {
        Command::Panels(options) => panels::run(options),
        Command::Preview(options) => preview::run(options),
        Command::Picture(options) => picture::run(options),
        Command::Replay(options) => replay::run(options),
        Command::Show(options) => show::run(options),
        Command::Trial(options) => trial::run(options),
    })
}
