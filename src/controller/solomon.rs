//! The sequences of the Solomon chips.

use super::{Facts, Job, Part, Question, Script, Stage, Tuning};
use crate::checked;
use crate::chip::record::{LoadsWithRefresh, SourceSelect};
use crate::color::Kind;
use crate::command::solomon::encode::{self as command, Addresses};
use crate::command::solomon::{BorderDrive, EntryMode, GateOrder, PlaneUse, Sleep, Stages};
use crate::command::{Border, TemperatureSource};
use crate::frame::geometry::Window;

const ON: Stages = Stages::CLOCK_ON.union(Stages::ANALOG_ON);
const OFF: Stages = Stages::ANALOG_OFF.union(Stages::CLOCK_OFF);

pub const fn append(script: &mut Script, job: &Job<'_>, part: Part) {
    match part {
        Part::Wake => wake(script, job),
        Part::Prepare => prepare(script, job),
        Part::Home => Layout::of(job.facts, job.tuning).corner(script, job.facts.whole()),
        // The refresh starts the booster itself.
        Part::PowerOn | Part::PowerOffAfterTables => {}
        Part::Trigger => trigger(script, job),
        Part::PowerOff => {
            power_off(script).booster(false);
        }
        Part::SignOfLife => {
            power_on(power_off(script));
        }
        Part::DeepSleep => {
            let sleep = if job.chip().keeps_ram_asleep { Sleep::KeepRam } else { Sleep::LoseRam };
            script.send(command::deep_sleep(sleep));
        }
    }
}

const fn wake(script: &mut Script, job: &Job<'_>) {
    let chip = job.chip();
    script.pause(chip.reset_rest_millis).wait(Stage::Reset);
    script.send(command::soft_reset()).wait(Stage::SoftReset);
    if chip.solomon().needs_block_settings {
        script.send(command::analog_block()).send(command::digital_block());
    }
    if let Some(booster) = job.facts.supply.booster() {
        script.send(command::booster_soft_start(chip, &booster));
    }
    script.send(command::gates(job.facts.height, GateOrder::empty()));
    let rows = if job.is_mirrored() { EntryMode::empty() } else { EntryMode::Y_UP };
    script.send(command::entry_mode(EntryMode::X_UP.union(rows)));
    Layout::of(job.facts, job.tuning).address(script, None);
    if matches!(chip.solomon().source_select, SourceSelect::Inset) {
        script.send(command::plane_use(chip, PlaneUse::Normal, PlaneUse::Normal, true));
    }
}

const fn prepare(script: &mut Script, job: &Job<'_>) {
    let chip = job.chip();
    if let Some(booster) = job.special_supply().booster() {
        script.send(command::booster_soft_start(chip, &booster));
    }
    script.send(command::border(chip, border_drive(job)));
    // The stored waveform would take the old picture in plane `26` for red.
    if chip.solomon().second_plane_is_red && !matches!(job.colors, Kind::TriColor) {
        let is_bypassed =
            job.tables().is_none() && !job.is_differential && matches!(job.colors, Kind::Mono);
        let red = if is_bypassed { PlaneUse::Zeros } else { PlaneUse::Normal };
        script.send(command::plane_use(chip, PlaneUse::Normal, red, true));
    }
    // The load also brings the glass's own voltages, for tables that come without.
    let supply = job.supply();
    if job.tables().is_none() || supply.vcom::<()>().is_none() || supply.voltages::<()>().is_none()
    {
        match job.temperature() {
            Some(TemperatureSource::Host(temperature)) => {
                script.send(command::force_temperature(temperature))
            }
            _ => script.send(command::select_sensor(job.tuning.source().sensor())),
        };
        if !loads_with_refresh(job) {
            // Stopping the clock under a running booster is in no sheet.
            let end = if job.keeps_booster_on() { Stages::empty() } else { Stages::CLOCK_OFF };
            run(script, load(job).union(end)).wait(Stage::LoadWaveform);
        }
    }

    // These come after the load, which would replace them.
    if chip.has(command::WAVEFORM_END) && job.tables().is_some() {
        script.send(command::waveform_end(false));
    }
    if let Some(vcom) = supply.vcom() {
        script.send(command::vcom(&vcom));
    }
    if let Some(voltages) = supply.voltages() {
        script.send(command::gate_voltage(&voltages)).send(command::source_voltages(&voltages));
    }
    if let Some(rate) = supply.frame_rate() {
        script.send(command::dummy_lines(chip, &rate)).send(command::gate_line_width(chip, &rate));
    }
}

const fn border_drive(job: &Job<'_>) -> BorderDrive {
    match (job.border(), job.colors) {
        _ if job.is_differential => BorderDrive::Vcom,
        (Border::Floating, _) => BorderDrive::Floating,
        (Border::White, Kind::Gray) => BorderDrive::Lut0,
        (Border::Black, Kind::Gray) | (Border::Red, _) => BorderDrive::Lut3,
        // The table of the white pixels, since the changing ones may be empty or one-way.
        (Border::White, Kind::Mono) if job.tables().is_some() => BorderDrive::Lut3,
        (Border::White, _) => BorderDrive::Lut1,
        (Border::Black, _) => BorderDrive::Lut0,
    }
}

/// Whether one activation both loads the stored waveform and plays it, as the recorded drivers do.
/// The panel sheets' full refresh takes two, and so does anything that changes what the load sets.
const fn loads_with_refresh(job: &Job<'_>) -> bool {
    let supply = job.supply();
    let is_untouched = supply.vcom::<()>().is_none() && supply.voltages::<()>().is_none();
    let is_recorded = match job.chip().solomon().loads_with_refresh {
        LoadsWithRefresh::None => false,
        LoadsWithRefresh::Differential => job.is_differential,
        LoadsWithRefresh::All => true,
    };
    job.tables().is_none() && is_recorded && is_untouched
}

const fn load(job: &Job<'_>) -> Stages {
    let is_given = matches!(job.temperature(), Some(TemperatureSource::Host(_)));
    let sense = if is_given { Stages::empty() } else { Stages::SENSE };
    // A load for the voltages alone asks for mode 1, which every OTP has.
    let mode = if job.tables().is_some() { Stages::empty() } else { display_mode(job) };
    Stages::CLOCK_ON.union(sense).union(Stages::LOAD).union(mode)
}

const fn display_mode(job: &Job<'_>) -> Stages {
    if job.is_differential { Stages::MODE_2 } else { Stages::empty() }
}

const fn run(script: &mut Script, stages: Stages) -> &mut Script {
    script.send(command::stages(stages)).send(command::activate())
}

const fn trigger(script: &mut Script, job: &Job<'_>) {
    let mut stages = ON.union(display_mode(job)).union(Stages::DRIVE);
    if loads_with_refresh(job) {
        stages = stages.union(load(job));
    }
    if job.keeps_booster_on() {
        script.booster(true);
    } else {
        stages = stages.union(OFF);
    }
    run(script, stages);
}

const fn power_on(script: &mut Script) -> &mut Script {
    run(script.booster(true), ON).wait(Stage::PowerOn)
}

const fn power_off(script: &mut Script) -> &mut Script {
    run(script, Stages::CLOCK_ON.union(OFF)).wait(Stage::PowerOff)
}

/// Where a picture lies in the RAM.
#[derive(Clone, Copy)]
pub struct Layout {
    addresses: Addresses,
    whole: Window,
    is_mirrored: bool,
}

impl Layout {
    #[inline(always)]
    pub const fn of(facts: &Facts, tuning: &Tuning) -> Self {
        let is_mirrored = facts.is_mirrored != tuning.is_mirrored;
        Self { addresses: Addresses::of(facts.chip), whole: facts.whole(), is_mirrored }
    }

    pub const fn address(self, script: &mut Script, window: Option<Window>) {
        match window {
            Some(window) => {
                self.ranges(script, window);
                self.corner(script, window);
            }
            None => self.ranges(script, self.whole),
        }
    }

    /// The RAM rows of a window's first and last row.
    const fn rows(self, window: Window) -> (u16, u16) {
        match self.is_mirrored {
            true => (self.whole.bottom - 1 - window.top, self.whole.bottom - window.bottom),
            false => (window.top, window.bottom - 1),
        }
    }

    const fn x(self, column: u8) -> u16 {
        column as u16 * 8
    }

    const fn ranges(self, script: &mut Script, window: Window) {
        let (first, last) = self.rows(window);
        script.send(self.addresses.x_range(self.x(window.left), self.x(window.right - 1)));
        script.send(self.addresses.y_range(first, last));
    }

    const fn corner(self, script: &mut Script, window: Window) {
        script.send(self.addresses.x_address(self.x(window.left)));
        script.send(self.addresses.y_address(self.rows(window).0));
    }
}

pub const fn probe(script: &mut Script, job: &Job<'_>, question: Question) {
    // VCOM is sensed under the settings of a refresh (SSD1619A, 9.2), which `prepare` has made
    // unless it leaves the load to the refresh.
    if matches!(question, Question::Vcom) && loads_with_refresh(job) {
        run(script, load(job).union(Stages::CLOCK_OFF)).wait(Stage::LoadWaveform);
    }
    if matches!(question, Question::Supply | Question::Vcom) {
        if let Some(booster) = job.idle_booster() {
            script.send(command::booster_soft_start(job.chip(), &booster));
        }
        power_on(script);
    }
    match question {
        Question::Temperature => {
            script.send(command::select_sensor(job.tuning.source().sensor()));
            run(
                script,
                Stages::CLOCK_ON.union(Stages::SENSE).union(Stages::LOAD).union(Stages::CLOCK_OFF),
            )
        }
        Question::Supply => script.send(checked!(command::detect_low_supply(2500))),
        Question::Vcom => {
            script.send(checked!(command::vcom_measuring_time(10))).send(command::measure_vcom())
        }
        Question::Crc => script.send(command::compute_otp_crc()),
        Question::Revision | Question::Glass => return,
    }
    .wait(Stage::Measure);
}
