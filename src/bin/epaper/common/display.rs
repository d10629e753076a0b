//! The calls that the subcommands make of a driver, be its panel simulated or real.

use std::fmt::Debug;

use epaper::mode::AnyMode;
use epaper::{AnyPanel, Error, Fallback, Mono, Picture, RESUME_STATE_LEN, Refresh};

use super::Result;
use super::driver::{Driver, call};

pub type ResumeState = [u8; RESUME_STATE_LEN];

pub trait Display {
    fn show(&mut self, mode: AnyMode, picture: impl Picture<AnyPanel>) -> Result<Refresh>;
    fn restore(&mut self, previous: impl Picture<AnyPanel, Color = Mono>) -> Result<bool>;
    fn sleep(&mut self) -> Result;
    fn last_fallback(&self) -> Option<Fallback>;
    fn resume_state(&self) -> ResumeState;
    /// Takes over from an earlier run, since which the panel may have been without power.
    fn resume_unpowered(&mut self, state: ResumeState) -> Result;

    /// Whether the user has asked to stop in the middle of a refresh.
    fn is_interrupted(&self) -> bool {
        false
    }
}

/// Adds what to do about an error.
pub fn explain<S: Debug, P: Debug>(error: Error<S, P>) -> Box<dyn std::error::Error> {
    match error {
        Error::Timeout { .. } | Error::NoResponse => format!(
            "{error}; check the flex cable, the BUSY wire, and that --panel and the pins are right"
        ),
        _ => error.to_string(),
    }
    .into()
}

impl Display for Driver<AnyPanel> {
    fn show(&mut self, mode: AnyMode, picture: impl Picture<AnyPanel>) -> Result<Refresh> {
        call!(self, show_with(mode, picture).await).map_err(explain)
    }

    fn restore(&mut self, previous: impl Picture<AnyPanel, Color = Mono>) -> Result<bool> {
        call!(self, restore(previous).await).map_err(explain)
    }

    fn sleep(&mut self) -> Result {
        call!(self, sleep().await).map_err(explain)
    }

    fn last_fallback(&self) -> Option<Fallback> {
        call!(self, last_fallback())
    }

    fn resume_state(&self) -> ResumeState {
        call!(self, resume_state())
    }

    fn resume_unpowered(&mut self, mut state: ResumeState) -> Result {
        call!(&mut *self, resume(&mut state))?;
        call!(self, assume_power_lost());
        Ok(())
    }
}
