//! Shows picture files on a simulated panel, through the real driver.

#[path = "../common/mod.rs"]
mod common;
mod load;
mod options;
mod show;

use std::process::ExitCode;

use clap::ValueEnum;
use common::Result;
use common::panels::all_panels;
use epaper::Gray2;
use epaper::mode::{Fast, Full, Partial, Windowed};
use options::{Mode, Options};
use show::{keep_nothing, restore_in_bands, show};

type Program = fn(&Options) -> Result;

/// A mode exists for a panel only where it compiles, so the table of them is built by a macro.
macro_rules! program {
    ($panel:ident: full) => {
        (Mode::Full, |options| {
            show::<$panel, <$panel as Panel>::Color>(options, Full, keep_nothing)
        })
    };
    ($panel:ident: fast) => {
        (Mode::Fast, |options| show::<$panel, _>(options, Fast, keep_nothing))
    };
    ($panel:ident: partial) => {
        (Mode::Partial, |options| show::<$panel, _>(options, Partial, restore_in_bands))
    };
    ($panel:ident: window) => {
        (Mode::Partial, |options| show::<$panel, _>(options, Windowed, keep_nothing))
    };
    ($panel:ident: gray) => {
        (Mode::Grey, |options| show::<$panel, Gray2>(options, Full, keep_nothing))
    };
}

macro_rules! entry {
    ($panel:ident: $($mode:ident)*) => {{
        let programs: Vec<(Mode, Program)> = vec![program!($panel: full), $(program!($panel: $mode)),*];
        ($panel::DESCRIPTOR.name(), programs)
    }};
}

fn main() -> ExitCode {
    common::run(|options: Options| {
        let (panel, programs) = common::find_panel(&options.panel, all_panels!(entry))?;
        if let Some((_, program)) = programs.iter().find(|(mode, _)| *mode == options.mode) {
            return program(&options);
        }
        let name = |mode: Mode| {
            mode.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
        };
        let modes: Vec<_> = programs.iter().map(|(mode, _)| name(*mode)).collect();
        Err(format!("{panel} has no {} mode; it has: {}", name(options.mode), modes.join(", "))
            .into())
    })
}
