//! A simulated panel behind embedded-hal devices, for testing firmware on the host.
//!
//! It models each chip's registers, RAM addressing, BUSY and sleep on virtual time. It gives what
//! the panel shows as a [`Snapshot`], the traffic as a [`Trace`], and the rules that the traffic broke.
//! The [testing page](crate::manual::testing) shows it in use and states its limits.
//!
//! It decodes bytes with tables of its own and shares no code with the driver's encoders, so that a
//! mistake in one does not cancel out in the other.

mod chips;
mod config;
mod decoder;
mod devices;
mod family;
#[cfg(feature = "png")]
mod golden;
mod ink;
mod multi_color;
mod panel;
#[cfg(feature = "png")]
mod png_file;
mod recorder;
mod rule;
mod sheet;
mod snapshot;
mod solomon;
mod spec;
mod trace;
mod ultrachip;
mod wires;

use core::time::Duration;
use std::vec::Vec;

use chips::Chips;
pub use config::{BusyLine, Config, PlaneSwap};
use devices::Shared;
pub use devices::{Bus, BusyPin, Delay, InjectedFault, OutputLine, Spi, block_on};
use embedded_graphics_core::pixelcolor::Rgb888;
pub use panel::RefreshRecord;
#[cfg(feature = "png")]
pub use png_file::PngError;
pub use recorder::Traffic;
pub use rule::{Rule, Violation};
pub use snapshot::Snapshot;
use spec::Spec;
pub use trace::{Event, Trace, TraceError};
use wires::{Line, Wires};

use crate::panels::{Drivable, data_of};
use crate::{AsyncEpd, Epd};

/// The blocking driver on a simulated panel.
pub type SimEpd<P> = Epd<Spi, BusyPin, OutputLine, OutputLine, Delay, P>;

/// The async driver on a simulated panel.
pub type SimAsyncEpd<P> = AsyncEpd<Spi, BusyPin, OutputLine, OutputLine, Delay, P>;

/// One simulated panel. It starts with white glass and noise in its RAM.
///
/// The devices that it hands out implement both the blocking and the async traits, and stay
/// connected to it.
#[derive(Clone, Debug)]
pub struct Simulator<P> {
    wires: Shared,
    panel: P,
}

impl<P: Drivable> Simulator<P> {
    /// Powers a panel up with the default [`Config`].
    pub fn new(panel: P) -> Self {
        let data = data_of::<P>(panel.runtime());
        let this =
            Self { wires: Shared::new(Wires::new(Chips::new(Spec::of(data), data.tiling))), panel };
        this.configure(|config| config.vendor_commands = data.makers_commands().collect());
        this
    }

    /// The panel that it was made for.
    pub const fn panel(&self) -> &P {
        &self.panel
    }

    /// Changes the [`Config`], which may be done at any time.
    pub fn configure(&self, change: impl FnOnce(&mut Config)) {
        let mut config = self.wires.lock().panel().config.clone();
        change(&mut config);
        self.wires.lock().chips.iter_mut().for_each(|chip| chip.panel.config = config.clone());
    }

    /// A new blocking driver on this panel's devices. It needs no [`Selects`](crate::Selects) on any panel.
    pub fn epd(&self) -> SimEpd<P>
    where
        P: Clone,
    {
        Epd::new(self.spi(), self.busy(), self.dc(), self.rst(), self.delay(), self.panel.clone())
            .with_simulated_selects(self.selects())
    }

    /// The same for the async driver.
    pub fn async_epd(&self) -> SimAsyncEpd<P>
    where
        P: Clone,
    {
        AsyncEpd::new(
            self.spi(),
            self.busy(),
            self.dc(),
            self.rst(),
            self.delay(),
            self.panel.clone(),
        )
        .with_simulated_selects(self.selects())
    }

    pub(crate) fn selects(&self) -> Option<fn(&mut OutputLine, u8)> {
        let set = |dc: &mut OutputLine, low: u8| dc.0.lock().select(low);
        (self.wires.lock().chips.selects() != 1).then_some(set)
    }

    /// The `SpiDevice`, which drives CS itself, unless the panel has several.
    pub fn spi(&self) -> Spi {
        Spi(self.wires.clone())
    }

    /// The `SpiBus`, to use with [`cs`](Self::cs). The panel ignores it while CS is high.
    pub fn bus(&self) -> Bus {
        Bus(self.wires.clone())
    }

    /// The CS pin that goes with [`bus`](Self::bus).
    pub fn cs(&self) -> OutputLine {
        self.cs_of(1)
    }

    /// The CS pin of one of several chips, which count from 1. Any other number gives a pin that
    /// is not connected.
    pub fn cs_of(&self, chip: u8) -> OutputLine {
        OutputLine(self.wires.clone(), Line::ChipSelect(bit_of(chip)))
    }

    /// The DC pin.
    pub fn dc(&self) -> OutputLine {
        OutputLine(self.wires.clone(), Line::DataCommand)
    }

    /// The RST pin.
    pub fn rst(&self) -> OutputLine {
        OutputLine(self.wires.clone(), Line::Reset)
    }

    /// The BUSY pin. With several chips, it is busy while any of them is.
    pub fn busy(&self) -> BusyPin {
        BusyPin(self.wires.clone(), u8::MAX)
    }

    /// The BUSY pin of one of several chips, which count as for [`cs_of`](Self::cs_of).
    pub fn busy_of(&self, chip: u8) -> BusyPin {
        BusyPin(self.wires.clone(), bit_of(chip))
    }

    /// A delay that moves virtual time and returns at once.
    pub fn delay(&self) -> Delay {
        Delay(self.wires.clone())
    }

    /// What the panel shows now, in its own orientation. A refresh changes it when it ends.
    pub fn glass(&self) -> Snapshot {
        self.wires.lock().chips.snapshot()
    }

    /// The colour of the strip around the pixels.
    pub fn border(&self) -> Rgb888 {
        self.wires.lock().panel().border()
    }

    /// The rules broken so far, and [`Rule::BoosterLeftOn`] if the chip is idle with its booster on now.
    pub fn violations(&self) -> Vec<Violation> {
        self.wires.lock().chips.violations()
    }

    /// Forgets the rules broken so far.
    pub fn clear_violations(&self) {
        self.wires.lock().chips.iter_mut().for_each(|chip| chip.panel.violations.clear());
    }

    /// The latest refresh that was started.
    pub fn last_refresh(&self) -> Option<RefreshRecord> {
        self.wires.lock().chips.last_refresh()
    }

    /// Whether the glass is under voltage.
    pub fn is_booster_on(&self) -> bool {
        self.wires.lock().chips.iter().any(|chip| chip.panel.is_booster_on())
    }

    /// Whether the chip is in deep sleep, or all of several are.
    pub fn is_asleep(&self) -> bool {
        self.wires.lock().chips.iter().all(|chip| chip.panel.is_asleep)
    }

    /// The traffic since the start or the last [`clear_traffic`](Self::clear_traffic).
    pub fn trace(&self) -> Trace {
        self.wires.lock().recorder.trace()
    }

    /// Totals of the same traffic.
    pub fn traffic(&self) -> Traffic {
        self.wires.lock().recorder.traffic()
    }

    /// Starts the trace and the totals afresh.
    pub fn clear_traffic(&self) {
        self.wires.lock().recorder = recorder::Recorder::default();
    }

    /// Virtual time since the start.
    pub fn elapsed(&self) -> Duration {
        self.wires.lock().panel().now
    }

    /// Lets virtual time pass, as while the MCU sleeps.
    pub fn advance(&self, time: Duration) {
        self.wires.lock().delay(time);
    }

    /// Takes the supply away and gives it back: RAM and registers are lost, and the picture stays.
    pub fn cycle_power(&self) {
        self.wires.lock().cycle_power();
    }

    /// Makes one SPI or pin operation fail with [`InjectedFault`], after `skipped` more have
    /// succeeded. A failed write delivers half of its bytes.
    pub fn fail_after(&self, skipped: u64) {
        self.wires.lock().until_fault = Some(skipped);
    }

    /// Plays a trace, and lets a refresh that it leaves running end.
    pub fn replay(&self, trace: &Trace) {
        self.wires.lock().replay(trace);
    }
}

fn bit_of(chip: u8) -> u8 {
    if (1..=4).contains(&chip) { 1 << (chip - 1) } else { 0 }
}
