//! Seeing a refresh through: progress on the terminal, and Ctrl-C put off until it is over.

use std::io::{IsTerminal, Write, stderr};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use signal_hook::flag;

use crate::common::Result;

/// A process that dies in a refresh can leave the glass under voltage.
pub struct Signals {
    /// While this is set, a signal ends the process at once, as usual.
    is_panel_asleep: Arc<AtomicBool>,
    has_come: Arc<AtomicBool>,
}

impl Signals {
    pub fn catch() -> Result<Self> {
        let this = Self { is_panel_asleep: Arc::new(true.into()), has_come: Arc::default() };
        for signal in [SIGINT, SIGTERM, SIGHUP] {
            flag::register_conditional_default(signal, this.is_panel_asleep.clone())?;
            flag::register(signal, this.has_come.clone())?;
        }
        Ok(this)
    }

    pub fn set_panel_asleep(&self, is_asleep: bool) {
        self.is_panel_asleep.store(is_asleep, SeqCst);
    }

    pub fn has_come(&self) -> bool {
        self.has_come.load(SeqCst)
    }

    /// Does `work`, and shows on a terminal how long it has taken, once that is more than a second.
    pub fn with_progress<T>(&self, usual: Duration, work: impl FnOnce() -> T) -> T {
        if !stderr().is_terminal() {
            return work();
        }
        let ((running, ended), start) = (mpsc::channel::<()>(), Instant::now());
        std::thread::scope(|scope| {
            scope.spawn(move || {
                while ended.recv_timeout(Duration::from_secs(1)) == Err(RecvTimeoutError::Timeout) {
                    let (taken, usual) = (start.elapsed().as_secs(), usual.as_secs().max(1));
                    let note = if self.has_come() { "; stopping when it is over" } else { "" };
                    let _ = write!(stderr(), "\rRefreshing: {taken} s of about {usual}{note}");
                }
                let _ = write!(stderr(), "\r\x1b[K");
            });
            let result = work();
            drop(running);
            result
        })
    }
}
