//! The sequences of the Solomon chips.

use super::drive::Quirks;
use super::{Aim, Facts, Feed, Job, Part, Question, Script, Stage, Step, Switch, Tuning};
use crate::checked;
use crate::chip::data::{LoadsWithRefresh, SourceSelect};
use crate::chip::{ChipData, Ssd1619a};
use crate::color::ColorKind;
use crate::command::solomon::encode::{self as command, Addresses};
use crate::command::solomon::{BorderDrive, EntryMode, GateOrder, PlaneUse, Sleep, Stages};
use crate::command::{Border, FrameRate, Supply, SupplyCodes, TemperatureSource, Voltages};
use crate::frame::geometry::Window;

const ON: Stages = Stages::CLOCK_ON.union(Stages::ANALOG_ON);
const OFF: Stages = Stages::ANALOG_OFF.union(Stages::CLOCK_OFF);

/// The SSD1619A's rate after a reset, and its voltages but for the gate, which is the highest in its table.
const USUAL_SUPPLY: SupplyCodes = Supply::<Ssd1619a>::new()
    .with_frame_rate(checked!(FrameRate::from_hertz(50)))
    .with_voltages(checked!(Voltages::from_millivolts(20_000, 15_000, -15_000, 5000)))
    .codes;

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
            script.send(command::deep_sleep(job.chip(), sleep));
        }
    }
}

/// Whether glass of this width fits the chip's narrow mode, whose RAM starts at source 8.
pub const fn can_inset(chip: &ChipData, width: u16) -> bool {
    matches!(chip.solomon().source_select, SourceSelect::Inset) && width <= 160
}

#[inline(always)]
const fn is_inset(facts: &Facts) -> bool {
    facts.first_source == 8 && can_inset(facts.chip, facts.width)
}

/// The vendors' grey waveforms take white as zero, except on the chips with a black-and-white mode.
pub const fn gray_white_is_zero(job: &Job<'_>) -> bool {
    job.has(Quirks::INVERTED) == job.chip().solomon().mode_2_is_black_and_white
}

/// Whether the waveform is written to the chip, by the driver or by a set-up.
const fn has_tables(job: &Job<'_>) -> bool {
    job.tables().is_some() || job.sent(0x32).is_some()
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
    let order = if job.facts.has_split_gates { GateOrder::SPLIT } else { GateOrder::empty() };
    script.send(command::gates(chip, job.facts.height, order));
    let rows = if job.is_mirrored() { EntryMode::empty() } else { EntryMode::Y_UP };
    script.send(command::entry_mode(EntryMode::X_UP.union(rows)));
    Layout::of(job.facts, job.tuning).address(script, Aim::Whole);
    if !matches!(chip.solomon().source_select, SourceSelect::Absent) {
        script.send(command::plane_use(
            chip,
            PlaneUse::Normal,
            PlaneUse::Normal,
            is_inset(job.facts),
        ));
    }
}

const fn prepare(script: &mut Script, job: &Job<'_>) {
    let (chip, supply) = (job.chip(), job.supply());
    if let Some(booster) = if job.has_setup() { supply } else { job.special_supply() }.booster() {
        script.send(command::booster_soft_start(chip, &booster));
    } else if supply.booster::<()>().is_none() {
        // SSD1677, 9.1: the soft start belongs to every refresh.
        script.send_if_any(job.inherited(0x0c));
    }
    if is_border_ours(job) && chip.has(0x3c) {
        script.send(command::border(chip, border_drive(job)));
    }
    use_planes(script, job);
    if needs_load(job) {
        match job.temperature() {
            _ if job.sent(0x1a).is_some() => &mut *script,
            Some(TemperatureSource::Host(temperature)) => {
                script.send(command::force_temperature(chip, temperature))
            }
            _ if !chip.has(0x18) => &mut *script,
            _ => script.send(command::select_sensor(job.tuning.source().sensor())),
        };
        if !loads_with_refresh(job) {
            // Stopping the clock under a running booster is in no sheet.
            let end = if job.keeps_booster_on() { Stages::empty() } else { Stages::CLOCK_OFF };
            run(script, load(job).union(end)).wait(Stage::LoadWaveform);
        }
    }

    // These come after the load, which would replace them.
    if chip.has(command::WAVEFORM_END)
        && job.tables().is_some()
        && job.sent(command::WAVEFORM_END).is_none()
    {
        script.send(command::waveform_end(false));
    }
    match supply.vcom() {
        Some(vcom) => script.send(command::vcom(&vcom)),
        None => script.send_if_any(job.inherited_supply(0x2c)),
    };
    match supply.voltages() {
        Some(voltages) => {
            script.send(command::gate_voltage(&voltages)).send(command::source_voltages(&voltages))
        }
        None => {
            script.send_if_any(job.inherited_supply(0x03)).send_if_any(job.inherited_supply(0x04))
        }
    };
    // Each load leaves the OTP's rate behind (SSD1619A, 6.7), so tables always get one of their own.
    let needs_rate =
        job.tables().is_some() && chip.scales.frame_rate.is_some() && job.sent(0x3a).is_none();
    if let Some(rate) = if needs_rate { supply.or(USUAL_SUPPLY) } else { supply }.frame_rate() {
        script.send(command::dummy_lines(chip, &rate)).send(command::gate_line_width(chip, &rate));
    }
}

/// Whether the driver's border takes the place of the maker's.
const fn is_border_ours(job: &Job<'_>) -> bool {
    match job.sent_for_mode(0x3c) {
        None => true,
        Some(_) if job.tuning.border.is_none() => false,
        // With the top bit set it is at VCOM or floats, and so keeps its colour.
        Some([makers, ..]) if job.is_differential => *makers & 0x80 == 0,
        Some(_) => true,
    }
}

const fn use_planes(script: &mut Script, job: &Job<'_>) {
    let is_mono = matches!(job.colors, ColorKind::Mono);
    let is_inverted = is_mono && job.has(Quirks::INVERTED);
    // A stored waveform of display mode 1 would take the old picture in plane `26` for red.
    let may_bypass =
        job.chip().solomon().second_plane_is_red && !matches!(job.colors, ColorKind::TriColor);
    if is_inverted || may_bypass {
        let usual = if is_inverted { PlaneUse::Inverted } else { PlaneUse::Normal };
        let is_bypassed = may_bypass && is_mono && !has_tables(job) && display_mode(job).is_empty();
        let red = if is_bypassed { PlaneUse::Zeros } else { usual };
        script.send(command::plane_use(job.chip(), usual, red, is_inset(job.facts)));
    }
}

/// Whether the driver has the chip load a waveform from OTP.
const fn needs_load(job: &Job<'_>) -> bool {
    if job.tables().is_some() {
        // The load also brings the glass's own voltages, for tables that come without.
        let supply = job.supply();
        let is_complete = supply.vcom::<()>().is_some() && supply.voltages::<()>().is_some();
        let is_set_up = job.sent(0x2c).is_some() || job.sent(0x04).is_some();
        let is_inherited =
            job.inherited_supply(0x2c).is_some() && job.inherited_supply(0x04).is_some();
        return !is_complete && !is_set_up && !is_inherited;
    }
    let is_retuned = job.temperature().is_some() && job.sent(0x1a).is_none();
    !has_tables(job) && (is_retuned || !loads_itself(job.course.setup))
}

const fn loads_itself(mut setup: &[u8]) -> bool {
    while let Some(step) = Step::take(&mut setup) {
        if matches!(step, Step::Send(0x22, [stages]) if Stages::from_bits_retain(*stages).contains(Stages::LOAD))
        {
            return matches!(Step::take(&mut setup), Some(Step::Send(0x20, _) | Step::Booster(_)));
        }
    }
    false
}

const fn border_drive(job: &Job<'_>) -> BorderDrive {
    match (job.border(), job.colors) {
        _ if job.is_differential => BorderDrive::Vcom,
        (Border::Floating, _) => BorderDrive::Floating,
        (Border::White | Border::Black, ColorKind::Gray) => {
            match matches!(job.border(), Border::White) == gray_white_is_zero(job) {
                true => BorderDrive::Lut0,
                false => BorderDrive::Lut3,
            }
        }
        (Border::Red, _) => BorderDrive::Lut3,
        // The table of the white pixels, since the changing ones may be empty or one-way.
        (Border::White, ColorKind::Mono)
            if has_tables(job) && matches!(job.course.old_plane, Feed::Picture) =>
        {
            BorderDrive::Lut3
        }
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
    !has_tables(job)
        && needs_load(job)
        && is_recorded
        && is_untouched
        && load(job).intersection(Stages::MODE_2).bits() == display_mode(job).bits()
}

const fn load(job: &Job<'_>) -> Stages {
    let is_given =
        matches!(job.temperature(), Some(TemperatureSource::Host(_))) || job.sent(0x1a).is_some();
    let sense = if is_given { Stages::empty() } else { Stages::SENSE };
    // A load for the voltages alone asks for mode 1, which every OTP has. Stored greys are there too.
    let mode = if has_tables(job) || matches!(job.colors, ColorKind::Gray) {
        Stages::empty()
    } else {
        display_mode(job)
    };
    Stages::CLOCK_ON.union(sense).union(Stages::LOAD).union(mode)
}

const fn display_mode(job: &Job<'_>) -> Stages {
    let chip = job.chip().solomon();
    let has_five_tables = match job.colors {
        ColorKind::Gray => chip.mode_2_is_black_and_white,
        ColorKind::Mono => chip.mode_2_is_black_and_white && has_tables(job),
        _ => false,
    };
    let is_mode_2 = job.is_differential || has_five_tables || job.has(Quirks::DISPLAY_MODE_2);
    if is_mode_2 && !chip.has_one_plane { Stages::MODE_2 } else { Stages::empty() }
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
    first_column: u8,
    is_mirrored: bool,
}

impl Layout {
    #[inline(always)]
    pub const fn of(facts: &Facts, tuning: &Tuning) -> Self {
        let is_mirrored = facts.is_mirrored != tuning.has(Switch::Mirrored);
        let first_column = if is_inset(facts) { 0 } else { facts.first_source / 8 };
        Self {
            addresses: Addresses::of(facts.chip),
            whole: facts.whole(),
            first_column,
            is_mirrored,
        }
    }

    pub const fn address(self, script: &mut Script, aim: Aim) {
        match aim {
            Aim::Write(window, plane) => {
                self.ranges(script, window);
                self.corner(script, window);
                script.open(plane);
            }
            Aim::Refresh(_) | Aim::Whole => self.ranges(script, self.whole),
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
        (self.first_column + column) as u16 * 8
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
    // A set-up has come with the settings of a refresh; otherwise nothing may have set the gate yet.
    let lacks_gate = job.chip().solomon().resets_gate_off_scale && !job.facts.has_setup();
    if let (Question::Supply, true, Some(voltages)) =
        (question, lacks_gate, job.supply().or(USUAL_SUPPLY).voltages())
    {
        script.send(command::gate_voltage(&voltages));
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
