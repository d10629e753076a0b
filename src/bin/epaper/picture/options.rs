//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Parser, ValueEnum};
use epaper::Rotation;

/// Shows each file in turn on a simulated panel, then puts the panel into deep sleep.
#[derive(Parser)]
#[command(name = "picture")]
pub struct Options {
    /// The panel's part number, or a name that it is sold under
    #[arg(long, value_name = "PART")]
    pub panel: String,
    /// Write the glass at the end as a PNG
    #[arg(long, value_name = "OUT")]
    pub png: Option<PathBuf>,
    /// In the PNG, show the inks as they really look, and greys evenly spaced
    #[arg(long)]
    pub real_inks: bool,
    /// Write the bus traffic
    #[arg(long, value_name = "OUT")]
    pub trace: Option<PathBuf>,
    /// Write the last file's packed frame, for `include_bytes!`
    #[arg(long, value_name = "OUT")]
    pub raw: Option<PathBuf>,
    /// How to make shades from the panel's colours
    #[arg(long, value_enum, default_value_t = Dither::Diffusion)]
    pub dither: Dither,
    /// The kind of refresh
    #[arg(long, value_enum, default_value_t = Mode::Full)]
    pub mode: Mode,
    /// Turn the picture clockwise on the glass
    #[arg(long, value_name = "0|90|180|270", default_value = "0", value_parser = rotation)]
    pub rotate: Rotation,
    /// Draw through a buffer of this many panel rows
    #[arg(long, value_name = "ROWS")]
    pub band: Option<NonZeroUsize>,
    /// Use the async driver
    #[arg(long = "async")]
    pub is_async: bool,
    /// Between files, put the panel to sleep, drop the driver and resume with a new one
    #[arg(long)]
    pub sleep_between: bool,
    /// PNG, JPEG, BMP, GIF, WebP, TIFF or PBM files of up to 100 million pixels, which are fitted and centred
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Dither {
    /// The nearest colour
    None,
    /// A regular pattern
    Ordered,
    /// Error diffusion, for photographs
    Diffusion,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Mode {
    /// The panel's ordinary refresh
    Full,
    /// A shorter full refresh
    Fast,
    /// After the first file, send only what differs; flicker-free on black-and-white glass
    Partial,
    /// Four greys
    #[value(alias = "gray")]
    Grey,
    /// As partial, with the flicker-free black-and-white refresh of three-colour glass
    Black,
}

fn rotation(degrees: &str) -> Result<Rotation, &'static str> {
    match degrees {
        "0" => Ok(Rotation::Deg0),
        "90" => Ok(Rotation::Deg90),
        "180" => Ok(Rotation::Deg180),
        "270" => Ok(Rotation::Deg270),
        _ => Err("expected 0, 90, 180 or 270"),
    }
}
