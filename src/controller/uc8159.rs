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

/// The flows power on in the middle of their set-up, so all of it runs for each picture.
const fn prepare(script: &mut Script, job: &Job<'_>) {
    let (supply, from_flash) = (job.supply(), job.tables().is_none());
    if let Some(booster) = supply.booster() {
        script.send(command::booster_soft_start(&booster));
    }
    let voltages = match supply.voltages() {
        Some(voltages) => voltages,
        None => DEFAULT_VOLTAGES,
    };
    script.send(
        uc8159::power_setting(PowerFlags::all().difference(PowerFlags::FLOAT_VCOM), voltages)
            .untyped(),
    );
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
    script.send(border(job));
    if let Some(rate) = supply.frame_rate() {
        script.send(command::frame_rate(job.chip(), &rate));
    }
    script.send(ultrachip::resolution(job));
    if let Some(vcom) = supply.vcom() {
        script.send(command::vcom(&vcom));
    }
    if from_flash {
        script.send(ultrachip::sensor(job)).send(uc8159::flash_mode().untyped());
    }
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
    prepare(script, &Job { course: Course::of(Origin::Stored(None)), ..*job });
    ultrachip::measure_vcom(script, question);
}
