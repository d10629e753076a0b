//! The UC8159's sequences: the 7.5" sheet's flash flow and its register flow.

use super::drive::Origin;
use super::{Course, Job, Part, Question, Script, ultrachip};
use crate::checked;
use crate::chip::Uc8159;
use crate::color::PixelCode;
use crate::command::ultrachip::encode as command;
use crate::command::ultrachip::uc8159::{self, PowerFlags};
use crate::command::ultrachip::{PanelFlags, PanelOptions};
use crate::command::{Border, Command, Voltages};

/// The chip's own after a reset.
const DEFAULT_VOLTAGES: Voltages<Uc8159> =
    checked!(Voltages::from_red_millivolts(19_000, 4000, -4000));

pub const fn append(script: &mut Script, job: &Job<'_>, part: Part) {
    match part {
        Part::Prepare if follows_setup(job) => adapt_setup(script, job),
        Part::PowerOn | Part::PowerOff if follows_setup(job) => {
            ultrachip::append(script, job, part)
        }
        Part::Prepare => prepare(script, job),
        Part::PowerOn => {}
        // The flash may sleep because `prepare` always wakes it.
        Part::PowerOff => {
            ultrachip::power_off(tell_flash(script, uc8159::sleep_flash())).booster(false);
        }
        Part::PowerOffAfterTables => {
            ultrachip::power_off(script).booster(false);
        }
        _ => ultrachip::append(script, job, part),
    }
}

/// A maker's set-up takes the place of the flash flow, and leaves the flash awake.
const fn follows_setup(job: &Job<'_>) -> bool {
    job.has_setup() && job.tables().is_none()
}

const fn adapt_setup(script: &mut Script, job: &Job<'_>) {
    if let Some(booster) = job.supply().booster() {
        script.send(command::booster_soft_start(job.chip(), &booster));
    }
    if let Some(voltages) = job.supply().voltages() {
        script.send(power_setting(voltages));
    }
    script.send(match job.sent(0x00) {
        Some([makers, rest @ ..]) => command::panel_setting_with(
            ultrachip::scan_flags(job).union(PanelFlags::from_bits_retain(*makers & 0xf0)),
            rest,
        ),
        _ => command::panel_setting(job.chip(), ultrachip::scan_flags(job), PanelOptions::empty()),
    });
    finish(script, job);
    if job.temperature().is_some() {
        script.send(ultrachip::sensor(job));
    }
}

/// The flows power on in the middle of their set-up, so all of it runs for each picture.
const fn prepare(script: &mut Script, job: &Job<'_>) {
    let (supply, from_flash) = (job.supply(), job.tables().is_none());
    if let Some(booster) = supply.booster() {
        script.send(command::booster_soft_start(job.chip(), &booster));
    }
    let voltages = match supply.voltages() {
        Some(voltages) => voltages,
        None => DEFAULT_VOLTAGES,
    };
    script.send(power_setting(voltages));
    ultrachip::power_on(script, job.chip());
    if from_flash {
        tell_flash(script, uc8159::wake_flash());
    }

    let select = if !from_flash && job.facts.selects_registers {
        PanelFlags::REGISTER_WAVEFORM
    } else {
        PanelFlags::empty()
    };
    script.send(command::panel_setting(
        job.chip(),
        ultrachip::scan_flags(job).union(select),
        if from_flash { PanelOptions::empty() } else { PanelOptions::UC8159_REGISTER_WAVEFORM },
    ));
    finish(script, job);
    if from_flash {
        script.send(ultrachip::sensor(job)).send(uc8159::flash_mode().untyped());
    }
}

const fn finish(script: &mut Script, job: &Job<'_>) {
    script.send(border(job));
    if let Some(rate) = job.supply().frame_rate() {
        script.send(command::frame_rate(job.chip(), &rate));
    }
    script.send(ultrachip::resolution(job));
    if let Some(vcom) = job.supply().vcom() {
        script.send(command::vcom(&vcom));
    }
}

const fn power_setting(voltages: Voltages<Uc8159>) -> Command<'static, ()> {
    uc8159::power_setting(PowerFlags::all().difference(PowerFlags::FLOAT_VCOM), voltages).untyped()
}

const fn border(job: &Job<'_>) -> Command<'static, ()> {
    let code = match job.border() {
        Border::White => Some(PixelCode::White),
        Border::Black => Some(PixelCode::Black),
        Border::Red => Some(PixelCode::Red0),
        Border::Floating => None,
    };
    uc8159::border(code).untyped()
}

const fn tell_flash<'a>(
    script: &'a mut Script,
    instruction: Command<'_, Uc8159>,
) -> &'a mut Script {
    script
        .send(uc8159::flash_access(true).untyped())
        .send(instruction.untyped())
        .send(uc8159::flash_access(false).untyped())
}

/// The booster needs its settings before it starts, and the revision is in the flash.
pub const fn probe(script: &mut Script, job: &Job<'_>, question: Question) {
    match follows_setup(job) {
        true => ultrachip::power_on(script, job.chip()),
        false => prepare(script, &Job { course: Course::of(Origin::Stored(None)), ..*job }),
    }
    ultrachip::measure_vcom(script, question);
}
