//! What the subcommands share: errors, choosing a panel, and writing files.

pub mod area;
pub mod display;
pub mod driver;
pub mod inks;
pub mod look;

use std::io::{Cursor, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use clap::error::ErrorKind;
use epaper::AnyPanel;
use image::{ImageFormat, RgbImage};

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Parses the command line, runs the program, and reports any error in one line.
pub fn run<A: Parser>(program: fn(A) -> Result) -> ExitCode {
    let error = match A::try_parse().map(program) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(error)) => format!("error: {error}"),
        Err(help) if !help.use_stderr() => help.exit(),
        Err(help) if help.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            help.exit()
        }
        Err(usage) => {
            format!("{} (see --help)", usage.to_string().split("\n\n").next().unwrap_or_default())
        }
    };
    eprintln!("{}", error.lines().map(str::trim).collect::<Vec<_>>().join(" "));
    ExitCode::FAILURE
}

/// Prints a line. A reader that has gone away, as `head` does, is no error.
pub fn say(line: impl std::fmt::Display) {
    let _ = writeln!(std::io::stdout(), "{line}");
}

/// Prints a line beside the output. A terminal that has gone away must not stop a refresh.
pub fn warn(line: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "{line}");
}

pub fn find_panel(name: &str) -> Result<AnyPanel> {
    Ok(AnyPanel::find(name).map_err(|error| format!("panel `{name}`: {error}"))?)
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    Ok(std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?)
}

pub fn write(path: &Path, content: impl AsRef<[u8]>) -> Result {
    Ok(std::fs::write(path, content)
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?)
}

pub fn write_png(path: &Path, image: &RgbImage) -> Result {
    let mut png = Cursor::new(Vec::new());
    image.write_to(&mut png, ImageFormat::Png)?;
    write(path, png.into_inner())
}
