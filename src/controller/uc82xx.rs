//! The sequences of the UC8276 and UC8253.

use super::probe::Question;
use super::{Job, Script, Stage};
use crate::checked;
use crate::chip::{Chip, Model, Uc82xx, UltraChip};
use crate::color::Kind;
use crate::command::ultrachip::uc82xx::{self, CascadeFlags, Planes, Polarity, PowerFlags};
use crate::command::ultrachip::{self as command, MeasureFlags, PanelFlags, PanelOptions};
use crate::command::{Border, Command, TemperatureSource};
use crate::frame::geometry::Window;

pub const fn wake<C: Uc82xx>(script: &mut Script, job: &Job<'_>) {
    if matches!(C::MODEL, Model::Uc8276) {
        script.pause(10).wait(Stage::Reset);
        return;
    }
    // The drivers that run on the UC8253's glass rest this long, and power on before anything else.
    script.pause(230).wait(Stage::Reset);
    // Power-on takes up the supply and the temperature, so changes to those must come first.
    if job.special_supply().mask() == 0 && job.temperature().is_none() {
        start_booster::<C>(script);
    }
    script
        .send(border::<C>(job))
        .send(panel_setting::<C>(job))
        .send(command::resolution_of::<C>(job.facts.whole()));
    if let Some(booster) = job.facts.supply.booster::<C>() {
        script.send(command::booster_soft_start(booster));
    }
}

pub const fn prepare<C: Uc82xx>(script: &mut Script, job: &Job<'_>) {
    let (supply, has_tables) = (job.supply(), job.tables().is_some());
    let is_uc8276 = matches!(C::MODEL, Model::Uc8276);
    if is_uc8276 || has_tables {
        script.send(panel_setting::<C>(job));
    }
    if let Some(voltages) = supply.voltages::<C>() {
        script.send(uc82xx::power_setting(
            PowerFlags::INTERNAL_SOURCES.union(PowerFlags::INTERNAL_GATES),
            voltages,
        ));
    }
    if let Some(booster) = if is_uc8276 { supply } else { job.special_supply() }.booster::<C>() {
        script.send(command::booster_soft_start(booster));
    }
    if let Some(rate) = supply.frame_rate::<C>() {
        script.send(command::frame_rate(rate));
    }
    if is_uc8276 {
        script.send(command::resolution_of::<C>(job.facts.whole()));
    }
    if let Some(vcom) = supply.vcom::<C>() {
        script.send(command::vcom(vcom));
    }
    // Black-and-white glass changes its border between modes and at power-off.
    if is_uc8276 || !matches!(job.colors, Kind::TriColor) || job.tuning.border.is_some() {
        script.send(border::<C>(job));
    }
    if is_uc8276 && has_tables {
        script
            .send(checked!(command::non_overlap::<C>(12, 12)))
            .send(checked!(command::power_saving::<C>(8, 8)));
    }
    match job.temperature() {
        Some(TemperatureSource::Host(temperature)) => script
            .send(uc82xx::cascade::<C>(CascadeFlags::FORCED_TEMPERATURE))
            .send(uc82xx::force_temperature::<C>(temperature)),
        Some(_) => script.send(uc82xx::cascade::<C>(CascadeFlags::empty())).send(sensor::<C>(job)),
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

pub const fn sensor<C: Chip>(job: &Job<'_>) -> Command<'static, C> {
    command::select_sensor_coded(job.tuning.source().sensor(), job.tuning.offset_code)
}

const fn panel_setting<C: Uc82xx>(job: &Job<'_>) -> Command<'static, C> {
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
    command::panel_setting(flags, options)
}

const fn border<C: Uc82xx>(job: &Job<'_>) -> Command<'static, C> {
    match job.colors {
        Kind::TriColor => uc82xx::border(Planes::ThreeColor, job.facts.polarity, job.border()),
        Kind::Mono if !job.is_differential => {
            uc82xx::border(Planes::BlackAndWhite, Polarity::WHITE_IS_ONE, job.border())
        }
        // The border can only follow the two changing tables, which here are one-way or grey.
        _ => uc82xx::border(Planes::BlackAndWhite, Polarity::WHITE_IS_ONE, Border::Floating),
    }
}

pub const fn start_booster<C: Chip<Family = UltraChip>>(script: &mut Script) {
    script.booster(true).send(command::power_on::<C>());
    // Its BUSY is reported not to fall every time.
    if matches!(C::MODEL, Model::Uc8253) {
        script.pause(100);
    }
    script.wait(Stage::PowerOn);
}

/// A plane always starts at the corner.
pub const fn home<C>(_: &mut Script, _: &Job<'_>) {}

pub const fn power_on<C: Uc82xx>(script: &mut Script, job: &Job<'_>) {
    if matches!(C::MODEL, Model::Uc8276) && !uses_auto_sequence(job) {
        start_booster::<C>(script);
    }
}

const fn uses_auto_sequence(job: &Job<'_>) -> bool {
    job.tuning.uses_auto_sequence && !job.keeps_booster_on()
}

pub const fn trigger<C: Uc82xx>(script: &mut Script, job: &Job<'_>) {
    if uses_auto_sequence(job) {
        script.send(uc82xx::auto_refresh::<C>()).booster(false);
        return;
    }
    // The UC8253 is reported to ignore a refresh without a fresh power-on.
    if matches!(C::MODEL, Model::Uc8253) {
        start_booster::<C>(script);
    }
    script.send(command::refresh::<C>());
}

pub const fn power_off<C: Uc82xx>(script: &mut Script, _: bool) {
    // The drivers for this chip float the border before they power off.
    if matches!(C::MODEL, Model::Uc8276) {
        script.send(uc82xx::border::<C>(Planes::BlackAndWhite, Polarity::all(), Border::Floating));
    }
    script.send(command::power_off::<C>()).wait(Stage::PowerOff);
}

pub const fn cycle_booster<C: Chip<Family = UltraChip>>(script: &mut Script) {
    script.send(command::power_off::<C>()).wait(Stage::PowerOff);
    start_booster::<C>(script);
}

pub const fn deep_sleep<C: Chip<Family = UltraChip>>(script: &mut Script) {
    script.send(command::deep_sleep::<C>());
}

pub const fn address<C: Chip<Family = UltraChip>>(
    script: &mut Script,
    _: Window,
    _: bool,
    window: Option<Window>,
) {
    match window {
        Some(window) => {
            script.send(command::enter_window::<C>()).send(command::window_of::<C>(window, true))
        }
        None => script.send(command::leave_window::<C>()),
    };
}

pub const fn probe<C: Uc82xx>(script: &mut Script, job: &Job<'_>, question: Question) {
    if matches!(question, Question::Temperature) {
        script.send(sensor::<C>(job));
    }
    if !matches!(question, Question::Revision | Question::Crc) {
        if let Some(booster) = job.idle_booster::<C>() {
            script.send(command::booster_soft_start(booster));
        }
        start_booster::<C>(script);
    }
    measure_vcom::<C>(script, question);
}

pub const fn measure_vcom<C: Chip<Family = UltraChip>>(script: &mut Script, question: Question) {
    if matches!(question, Question::Vcom) {
        script
            .send(checked!(command::measure_vcom::<C>(5, MeasureFlags::START)))
            .wait(Stage::Measure);
    }
}
