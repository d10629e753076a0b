//! The sequences of the UltraChips with two planes, and what the UC8159 shares of them.

use super::{Job, Part, Question, Script, Stage};
use crate::checked;
use crate::chip::Record;
use crate::chip::record::Flow;
use crate::color::Kind;
use crate::command::ultrachip::encode::{self as command, Coordinates, USUAL_INTERVAL};
use crate::command::ultrachip::uc82xx::{CascadeFlags, Planes, Polarity, PowerFlags};
use crate::command::ultrachip::{MeasureFlags, PanelFlags, PanelOptions};
use crate::command::{Border, Command, TemperatureSource};
use crate::frame::geometry::Window;

pub const fn append(script: &mut Script, job: &Job<'_>, part: Part) {
    let chip = job.chip();
    match part {
        Part::Wake => wake(script, job),
        Part::Prepare => prepare(script, job),
        Part::PowerOn if !needs_fresh_power(chip) && !uses_auto_sequence(job) => {
            power_on(script, chip)
        }
        // A plane always starts at the corner.
        Part::Home | Part::PowerOn | Part::PowerOffAfterTables => {}
        Part::Trigger => trigger(script, job),
        Part::PowerOff => {
            if chip.ultrachip().floats_border_at_power_off {
                script.send(command::data_interval(
                    Planes::BlackAndWhite,
                    Polarity::all(),
                    Border::Floating,
                    USUAL_INTERVAL,
                ));
            }
            power_off(script).booster(false);
        }
        Part::SignOfLife => power_on(power_off(script), chip),
        Part::DeepSleep => {
            script.send(command::deep_sleep());
        }
    }
}

/// Whether the chip is reported to ignore a refresh without a power-on just before it.
const fn needs_fresh_power(chip: &Record) -> bool {
    matches!(chip.ultrachip().flow, Flow::PowerFirst)
}

/// Whether the chip powers on and takes its settings as it wakes, as the drivers for its glass have it.
pub const fn powers_on_first(job: &Job<'_>) -> bool {
    needs_fresh_power(job.chip())
}

const fn wake(script: &mut Script, job: &Job<'_>) {
    script.pause(job.chip().reset_rest_millis).wait(Stage::Reset);
    if !powers_on_first(job) {
        return;
    }
    // Power-on takes up the supply and the temperature, so changes to those must come first.
    if job.special_supply().mask() == 0 && job.temperature().is_none() {
        power_on(script, job.chip());
    }
    script.send(border(job)).send(panel_setting(job)).send(resolution(job));
    if let Some(booster) = job.facts.supply.booster() {
        script.send(command::booster_soft_start(&booster));
    }
}

const fn prepare(script: &mut Script, job: &Job<'_>) {
    let (supply, has_tables) = (job.supply(), job.tables().is_some());
    let sends_all = !powers_on_first(job);
    if sends_all || has_tables {
        script.send(panel_setting(job));
    }
    if let Some(voltages) = supply.voltages() {
        script.send(command::power_setting(
            PowerFlags::INTERNAL_SOURCES.union(PowerFlags::INTERNAL_GATES),
            &voltages,
        ));
    }
    if let Some(booster) = if sends_all { supply } else { job.special_supply() }.booster() {
        script.send(command::booster_soft_start(&booster));
    }
    if let Some(rate) = supply.frame_rate() {
        script.send(command::frame_rate(job.chip(), &rate));
    }
    if sends_all {
        script.send(resolution(job));
    }
    if let Some(vcom) = supply.vcom() {
        script.send(command::vcom(&vcom));
    }
    // Black-and-white glass changes its border between modes and at power-off.
    if sends_all || !matches!(job.colors, Kind::TriColor) || job.tuning.border.is_some() {
        script.send(border(job));
    }
    if has_tables && job.chip().ultrachip().times_its_tables {
        script
            .send(checked!(command::non_overlap(12, 12)))
            .send(checked!(command::power_saving(8, 8)));
    }
    match job.temperature() {
        Some(TemperatureSource::Host(temperature)) => script
            .send(command::cascade(CascadeFlags::FORCED_TEMPERATURE))
            .send(command::force_temperature(temperature)),
        Some(_) => script.send(command::cascade(CascadeFlags::empty())).send(sensor(job)),
        None => script,
    };
}

/// The flags that every UltraChip shares.
pub const fn scan_flags(job: &Job<'_>) -> PanelFlags {
    let rows = if job.is_mirrored() { PanelFlags::empty() } else { PanelFlags::SCAN_UP };
    let columns =
        if job.facts.has_reversed_sources { PanelFlags::empty() } else { PanelFlags::SHIFT_RIGHT };
    PanelFlags::BOOSTER.union(PanelFlags::RUN).union(rows).union(columns)
}

pub const fn sensor(job: &Job<'_>) -> Command<'static, ()> {
    command::select_sensor(job.tuning.source().sensor(), job.tuning.offset_code)
}

pub const fn resolution(job: &Job<'_>) -> Command<'static, ()> {
    Coordinates::of(job.chip()).resolution(job.facts.whole())
}

const fn panel_setting(job: &Job<'_>) -> Command<'static, ()> {
    let mut flags = scan_flags(job);
    if job.tables().is_some() {
        flags = flags.union(PanelFlags::REGISTER_WAVEFORM);
    }
    if !matches!(job.colors, Kind::TriColor) {
        flags = flags.union(PanelFlags::BLACK_AND_WHITE);
    }
    let options = PanelOptions::SENSE_AT_POWER_ON
        .union(PanelOptions::GROUND_GATES)
        .union(PanelOptions::FLOAT_VCOM_AFTER_REFRESH);
    command::panel_setting(job.chip(), flags, options)
}

const fn border(job: &Job<'_>) -> Command<'static, ()> {
    let (planes, polarity, border) = match job.colors {
        Kind::TriColor => (Planes::ThreeColor, job.facts.polarity, job.border()),
        Kind::Mono if !job.is_differential => {
            (Planes::BlackAndWhite, Polarity::WHITE_IS_ONE, job.border())
        }
        // The border can only follow the two changing tables, which here are one-way or grey.
        _ => (Planes::BlackAndWhite, Polarity::WHITE_IS_ONE, Border::Floating),
    };
    command::data_interval(planes, polarity, border, USUAL_INTERVAL)
}

pub const fn power_on(script: &mut Script, chip: &Record) {
    script.booster(true).send(command::power_on());
    if let millis @ 1.. = chip.ultrachip().power_on_rest_millis {
        script.pause(millis);
    }
    script.wait(Stage::PowerOn);
}

pub const fn power_off(script: &mut Script) -> &mut Script {
    script.send(command::power_off()).wait(Stage::PowerOff)
}

const fn uses_auto_sequence(job: &Job<'_>) -> bool {
    job.tuning.uses_auto_sequence && !job.keeps_booster_on()
}

const fn trigger(script: &mut Script, job: &Job<'_>) {
    if uses_auto_sequence(job) {
        script.send(command::auto_refresh()).booster(false);
        return;
    }
    if needs_fresh_power(job.chip()) {
        power_on(script, job.chip());
    }
    script.send(command::refresh());
}

#[inline(always)]
pub const fn address(script: &mut Script, chip: &Record, window: Option<Window>) {
    match window {
        Some(window) => {
            script.send(command::enter_window()).send(Coordinates::of(chip).window(window, true))
        }
        None => script.send(command::leave_window()),
    };
}

pub const fn probe(script: &mut Script, job: &Job<'_>, question: Question) {
    if matches!(question, Question::Temperature) {
        script.send(sensor(job));
    }
    if !matches!(question, Question::Revision | Question::Crc) {
        if let Some(booster) = job.idle_booster() {
            script.send(command::booster_soft_start(&booster));
        }
        power_on(script, job.chip());
    }
    measure_vcom(script, question);
}

pub const fn measure_vcom(script: &mut Script, question: Question) {
    if matches!(question, Question::Vcom) {
        script.send(checked!(command::measure_vcom(5, MeasureFlags::START))).wait(Stage::Measure);
    }
}
