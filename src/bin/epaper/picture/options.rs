//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, ValueEnum};
use epaper::mode::AnyMode;
use epaper::{AnyPanel, Rotation};

/// Shows each file in turn on a simulated panel, then puts the panel into deep sleep.
#[derive(Parser)]
#[command(name = "picture")]
pub struct Options {
    /// The panel's part number, or a name that it is sold under
    #[arg(long, value_name = "PART")]
    pub panel: String,
    #[command(flatten)]
    pub outputs: SimulatorOutputs,
    #[command(flatten)]
    pub rendering: Rendering,
    /// Use the async driver
    #[arg(long = "async")]
    pub is_async: bool,
    /// Between files, put the panel to sleep, drop the driver and resume with a new one
    #[arg(long)]
    pub sleep_between: bool,
    /// PNG, JPEG, BMP, GIF, WebP, TIFF or PBM files of up to 100 million pixels
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
}

#[derive(Args, Default)]
pub struct SimulatorOutputs {
    /// Write the simulated glass at the end as a PNG
    #[arg(long, value_name = "OUT")]
    pub png: Option<PathBuf>,
    /// In the PNG, show the inks as they really look, and greys evenly spaced
    #[arg(long)]
    pub real_inks: bool,
    /// Write the simulated bus traffic
    #[arg(long, value_name = "OUT")]
    pub trace: Option<PathBuf>,
}

/// How a file becomes a frame, and how that is sent.
#[derive(Args, Default)]
pub struct Rendering {
    /// Write the last file's packed frame, for `include_bytes!`
    #[arg(long, value_name = "OUT")]
    pub raw: Option<PathBuf>,
    /// How to make shades from the panel's colours
    #[arg(long, value_enum, default_value_t)]
    pub dither: Dither,
    /// The kind of refresh [default: full]
    #[arg(long, value_enum)]
    pub mode: Option<Mode>,
    /// What to do with a picture of another shape than the panel
    #[arg(long, value_enum, default_value_t)]
    pub fit: Fit,
    /// Turn the picture clockwise on the glass
    #[arg(long, value_name = "0|90|180|270", default_value = "0", value_parser = rotation)]
    pub rotate: Rotation,
    /// Draw through a buffer of this many panel rows
    #[arg(long, value_name = "ROWS")]
    pub band: Option<NonZeroUsize>,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Fit {
    /// Show all of it, between white bars
    #[default]
    Contain,
    /// Fill the panel, and cut off what sticks out
    Cover,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum Dither {
    /// The nearest pure colour
    None,
    /// The ink that looks nearest, for a file that is already dithered to the looks of colour glass
    Nearest,
    /// A regular pattern
    Ordered,
    /// Error diffusion, for photographs
    #[default]
    Diffusion,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum Mode {
    /// The panel's ordinary refresh
    #[default]
    Full,
    /// A shorter full refresh
    Fast,
    /// After the first file, send only what differs, with no flash. Where a panel has `windowed`, it is that
    Partial,
    /// After the first file, send only what differs, and flash
    Windowed,
    /// Four greys
    #[value(alias = "gray")]
    Grey,
    /// As partial, with the flicker-free black-and-white refresh of three-colour glass
    Black,
    /// As partial, with four greys
    #[value(alias = "partial-gray")]
    PartialGrey,
}

impl Mode {
    pub fn on(self, panel: AnyPanel) -> Result<AnyMode, String> {
        let mode = match self {
            Self::Full => AnyMode::Full,
            Self::Fast => AnyMode::Fast,
            Self::Partial if panel.has(AnyMode::Windowed) => AnyMode::Windowed,
            Self::Partial => AnyMode::Partial,
            Self::Windowed => AnyMode::Windowed,
            Self::Black => AnyMode::Black,
            Self::Grey => AnyMode::Gray,
            Self::PartialGrey => AnyMode::PartialGray,
        };
        if panel.has(mode) {
            return Ok(mode);
        }
        let flag =
            |mode| if mode == AnyMode::Windowed { AnyMode::Partial } else { mode }.to_string();
        let modes: Vec<_> = panel.modes().map(flag).collect();
        Err(format!("{} has no {mode} mode; it has: {}", panel.name(), modes.join(", ")))
    }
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
