//! The sequences of the SSD1619A, SSD1677 and SSD1680.

use super::probe::Question;
use super::{Job, Origin, Script, Stage, keeps_ram_asleep};
use crate::checked;
use crate::chip::{Chip, Model, Solomon, Ssd1619a};
use crate::color::Kind;
use crate::command::solomon::{
    self as command, BorderDrive, EntryMode, GateOrder, PlaneUse, Sleep, Stages,
};
use crate::command::{Border, TemperatureSource};
use crate::frame::geometry::Window;

pub const fn wake<C: Chip<Family = Solomon>>(script: &mut Script, job: &Job<'_>) {
    script.pause(10).wait(Stage::Reset);
    script.send(command::soft_reset::<C>()).wait(Stage::SoftReset);
    if matches!(C::MODEL, Model::Ssd1619a) {
        script.send(command::analog_block()).send(command::digital_block());
    }
    if let Some(booster) = job.facts.supply.booster::<C>() {
        script.send(command::booster_soft_start(booster));
    }
    script.send(command::gates_unchecked::<C>(job.facts.height, GateOrder::empty()));
    let rows = if job.is_mirrored() { EntryMode::empty() } else { EntryMode::Y_UP };
    script.send(command::entry_mode::<C>(EntryMode::X_UP.union(rows)));
    ranges::<C>(script, job.facts.whole(), job.is_mirrored(), job.facts.whole());
    if matches!(C::MODEL, Model::Ssd1680) {
        script.send(command::plane_use::<C>(PlaneUse::Normal, PlaneUse::Normal));
    }
}

pub const fn prepare<C: Chip<Family = Solomon>>(script: &mut Script, job: &Job<'_>) {
    if let Some(booster) = job.special_supply().booster::<C>() {
        script.send(command::booster_soft_start(booster));
    }
    script.send(command::border::<C>(border_drive(job)));
    // This chip's stored waveform takes the old picture in plane `26` for red.
    if matches!(C::MODEL, Model::Ssd1619a) && !matches!(job.colors, Kind::TriColor) {
        let is_bypassed =
            job.tables().is_none() && !job.is_differential && matches!(job.colors, Kind::Mono);
        let red = if is_bypassed { PlaneUse::Zeros } else { PlaneUse::Normal };
        script.send(command::plane_use::<C>(PlaneUse::Normal, red));
    }
    // The load also brings the glass's own voltages, for tables that come without.
    let supply = job.supply();
    if job.tables().is_none() || supply.vcom::<C>().is_none() || supply.voltages::<C>().is_none() {
        match job.temperature() {
            Some(TemperatureSource::Host(temperature)) => {
                script.send(command::force_temperature::<C>(temperature))
            }
            _ => script.send(command::select_sensor::<C>(job.tuning.source().sensor())),
        };
        if !loads_with_refresh(C::MODEL, job) {
            // Stopping the clock under a running booster is in no sheet.
            let end = if job.keeps_booster_on() { Stages::empty() } else { Stages::CLOCK_OFF };
            run::<C>(script, load(job).union(end)).wait(Stage::LoadWaveform);
        }
    }

    // These come after the load, which would replace them.
    if matches!(C::MODEL, Model::Ssd1680) && job.tables().is_some() {
        script.send(command::waveform_end(false));
    }
    if let Some(vcom) = supply.vcom::<C>() {
        script.send(command::vcom(vcom));
    }
    if let Some(voltages) = supply.voltages::<C>() {
        script.send(command::gate_voltage(voltages)).send(command::source_voltages(voltages));
    }
    if let (Model::Ssd1619a, Some(rate)) = (C::MODEL, supply.frame_rate::<Ssd1619a>()) {
        script.send(command::dummy_lines(rate)).send(command::gate_line_width(rate));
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
const fn loads_with_refresh(model: Model, job: &Job<'_>) -> bool {
    let supply = job.supply();
    let is_untouched = supply.vcom::<()>().is_none() && supply.voltages::<()>().is_none();
    let is_recorded =
        matches!(model, Model::Ssd1680) || (matches!(model, Model::Ssd1677) && job.is_differential);
    matches!(job.origin, Origin::Stored(_)) && is_recorded && is_untouched
}

const fn load(job: &Job<'_>) -> Stages {
    let sense = if matches!(job.temperature(), Some(TemperatureSource::Host(_))) {
        Stages::empty()
    } else {
        Stages::SENSE
    };
    // A load for the voltages alone asks for mode 1, which every OTP has.
    let mode = if job.tables().is_some() { Stages::empty() } else { display_mode(job) };
    Stages::CLOCK_ON.union(sense).union(Stages::LOAD).union(mode)
}

const fn display_mode(job: &Job<'_>) -> Stages {
    if job.is_differential { Stages::MODE_2 } else { Stages::empty() }
}

const ON: Stages = Stages::CLOCK_ON.union(Stages::ANALOG_ON);
const OFF: Stages = Stages::ANALOG_OFF.union(Stages::CLOCK_OFF);

const fn run<C: Chip<Family = Solomon>>(script: &mut Script, stages: Stages) -> &mut Script {
    script.send(command::stages::<C>(stages)).send(command::activate::<C>())
}

pub const fn home<C: Chip<Family = Solomon>>(script: &mut Script, job: &Job<'_>) {
    corner::<C>(script, job.facts.whole(), job.is_mirrored(), job.facts.whole());
}

/// The refresh starts the booster itself.
pub const fn power_on<C>(_: &mut Script, _: &Job<'_>) {}

pub const fn trigger<C: Chip<Family = Solomon>>(script: &mut Script, job: &Job<'_>) {
    let mut stages = ON.union(display_mode(job)).union(Stages::DRIVE);
    if loads_with_refresh(C::MODEL, job) {
        stages = stages.union(load(job));
    }
    if job.keeps_booster_on() {
        script.booster(true);
    } else {
        stages = stages.union(OFF);
    }
    run::<C>(script, stages);
}

pub const fn power_off<C: Chip<Family = Solomon>>(script: &mut Script, _: bool) {
    run::<C>(script, Stages::CLOCK_ON.union(OFF)).wait(Stage::PowerOff);
}

pub const fn cycle_booster<C: Chip<Family = Solomon>>(script: &mut Script) {
    power_off::<C>(script, false);
    run::<C>(script.booster(true), ON).wait(Stage::PowerOn);
}

pub const fn deep_sleep<C: Chip<Family = Solomon>>(script: &mut Script) {
    script.send(command::deep_sleep_unchecked::<C>(if keeps_ram_asleep(C::MODEL) {
        Sleep::KeepRam
    } else {
        Sleep::LoseRam
    }));
}

pub const fn address<C: Chip<Family = Solomon>>(
    script: &mut Script,
    whole: Window,
    is_mirrored: bool,
    window: Option<Window>,
) {
    match window {
        Some(window) => {
            ranges::<C>(script, whole, is_mirrored, window);
            corner::<C>(script, whole, is_mirrored, window);
        }
        None => ranges::<C>(script, whole, is_mirrored, whole),
    }
}

/// The RAM rows of a window's first and last row.
const fn ram_rows(whole: Window, is_mirrored: bool, window: Window) -> (u16, u16) {
    match is_mirrored {
        true => (whole.bottom - 1 - window.top, whole.bottom - window.bottom),
        false => (window.top, window.bottom - 1),
    }
}

const fn ranges<C: Chip>(script: &mut Script, whole: Window, is_mirrored: bool, window: Window) {
    let (first, last) = ram_rows(whole, is_mirrored, window);
    script.send(command::x_range_unchecked::<C>(
        window.left as u16 * 8,
        (window.right as u16 - 1) * 8,
    ));
    script.send(command::y_range_unchecked::<C>(first, last));
}

const fn corner<C: Chip>(script: &mut Script, whole: Window, is_mirrored: bool, window: Window) {
    script.send(command::x_address_unchecked::<C>(window.left as u16 * 8));
    script.send(command::y_address_unchecked::<C>(ram_rows(whole, is_mirrored, window).0));
}

pub const fn probe<C: Chip<Family = Solomon>>(
    script: &mut Script,
    job: &Job<'_>,
    question: Question,
) {
    // VCOM is sensed under the settings of a refresh (SSD1619A, 9.2), which `prepare` has made
    // unless it leaves the load to the refresh.
    if matches!(question, Question::Vcom) && loads_with_refresh(C::MODEL, job) {
        run::<C>(script, load(job).union(Stages::CLOCK_OFF)).wait(Stage::LoadWaveform);
    }
    if matches!(question, Question::Supply | Question::Vcom) {
        if let Some(booster) = job.idle_booster::<C>() {
            script.send(command::booster_soft_start(booster));
        }
        script.booster(true);
        run::<C>(script, ON).wait(Stage::PowerOn);
    }
    match question {
        Question::Temperature => {
            script.send(command::select_sensor::<C>(job.tuning.source().sensor()));
            run::<C>(
                script,
                Stages::CLOCK_ON.union(Stages::SENSE).union(Stages::LOAD).union(Stages::CLOCK_OFF),
            )
        }
        Question::Supply => script.send(checked!(command::detect_low_supply::<C>(2500))),
        Question::Vcom => script
            .send(checked!(command::vcom_measuring_time::<C>(10)))
            .send(command::measure_vcom::<C>()),
        Question::Crc => script.send(command::compute_otp_crc::<C>()),
        Question::Revision | Question::Glass => return,
    }
    .wait(Stage::Measure);
}
