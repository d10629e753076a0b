//! The panel that a driver is for, and everything that the user has set on the driver.

use core::fmt;
use core::marker::PhantomData;

use super::Board;
use super::mode::Full;
use super::mode::sealed::Compile;
use crate::chip::data::Family;
use crate::command::SupplyCodes;
use crate::controller::{
    BusyTime, CompiledMode, PanelData, RuntimePanel, Script, ScriptId, Stage, Tuning,
};
use crate::frame::picture::Source;
use crate::input::InputError;
use crate::panels::{Drivable, data_of};

pub(crate) struct Settings<P> {
    pub board: Board,
    pub partial_limit: u16,
    tuning: Tuning,
    /// Set along with any tuning, and always for a panel that was chosen while running.
    runtime: Option<&'static RuntimePanel>,
    panel: PhantomData<fn() -> P>,
}

impl<P: Drivable> Settings<P> {
    pub fn new(panel: &P) -> Self {
        let runtime = panel.runtime();
        let partial_limit = data_of::<P>(runtime).partial_limit;
        Self {
            board: Board::new(),
            partial_limit,
            tuning: Tuning::NONE,
            runtime,
            panel: PhantomData,
        }
    }

    pub fn panel(&self) -> &'static PanelData {
        data_of::<P>(self.runtime)
    }

    /// The mode on this panel. Only a panel that was chosen while running can lack it, or be
    /// given a picture of another size.
    pub fn mode_for<'a, S: Source<P>>(
        &self,
        mode: &'a impl Compile<P, S::Stored>,
        picture: &S,
    ) -> Result<&'a CompiledMode<'a>, InputError> {
        if picture.panel_size() != self.panel().panel_size() {
            return Err(InputError::Unsupported(
                "the picture was made for a panel of another size",
            ));
        }
        mode.compiled(self.runtime)
            .ok_or(InputError::Unsupported("the panel lacks this mode, or these colours in it"))
    }

    /// The ordinary refresh, whose scripts also serve where there is no picture, as for sleep.
    pub fn full_mode(&self) -> &'static CompiledMode<'static> {
        Compile::<P, P::Native>::compiled(&Full, self.runtime).unwrap_or(&CompiledMode::NONE)
    }

    pub const fn tuning(&self) -> &Tuning {
        &self.tuning
    }

    /// From here on, scripts are made on the MCU.
    pub fn tune(&mut self) -> &mut Tuning {
        self.runtime = P::tuned_runtime().or(self.runtime);
        &mut self.tuning
    }

    pub fn tune_supply(&mut self, supply: SupplyCodes) {
        let tuning = self.tune();
        tuning.supply = supply.or(tuning.supply);
    }

    /// The scripts must follow the board's RST, and only those made on the MCU can.
    pub fn tune_to_board(&mut self) {
        if self.board.lacks_reset {
            self.tune();
        }
        self.tuning.lacks_reset_pin = self.board.lacks_reset;
    }

    /// One of a mode's scripts: from flash, or made in `room`.
    pub fn script<'a>(
        &self,
        mode: &CompiledMode<'_>,
        id: ScriptId,
        room: &'a mut Option<Script>,
    ) -> &'a [u8] {
        match self.runtime.or(mode.runtime) {
            Some(panel) => (panel.make_script)(panel, mode, &self.tuning, id, room),
            None => mode.script(id),
        }
    }

    /// How long a refresh takes at the frame rate in force.
    pub fn busy_time(&self, mode: &CompiledMode<'_>) -> BusyTime {
        self.runtime.map_or(mode.time, |panel| (panel.busy_time)(mode, &self.tuning))
    }

    /// Whether one chip's temperature is to be read before each picture, and given to all.
    pub fn senses_for_all_chips(&self) -> bool {
        self.tuning.lacks_shared_temperature(self.panel()) && self.board.can_read
    }

    /// Without a reading, chips that share a temperature can only be given the host's.
    pub fn require_sensing(&self) -> Result<(), InputError> {
        match self.panel().shares_temperature && !self.board.can_read {
            true => Err(InputError::Unsupported(
                "this panel's sensor needs `Board::with_reading`: use that, or `TemperatureSource::Host`",
            )),
            false => Ok(()),
        }
    }

    /// Whether a chip's CS must stay low from a command to its last byte.
    pub fn holds_select(&self) -> bool {
        matches!(&self.panel().chip.family, Family::MultiColor(chip) if chip.may_ignore_dc)
            && !self.board.heeds_dc
    }

    pub fn timeout_millis(&self, stage: Stage, expected: BusyTime) -> u32 {
        match self.board.refresh_timeout_millis {
            _ if !stage.may_be_long() => self.board.step_timeout_millis.into(),
            Some(millis) => millis.get(),
            None => self.panel().timeout_millis.max(expected.surely_over_millis()),
        }
    }
}

impl<P> fmt::Debug for Settings<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Settings").field("board", &self.board).finish_non_exhaustive()
    }
}
