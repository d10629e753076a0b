//! The UC8159's sequences: the 7.5" sheet's flash flow and its register flow.

use super::probe::Question;
use super::{Job, Script, Stage, uc82xx};
use crate::checked;
use crate::chip::Uc8159;
use crate::color::PixelCode;
use crate::command::ultrachip::uc8159::{self, PowerFlags};
use crate::command::ultrachip::{self as command, PanelFlags, PanelOptions};
use crate::command::{Border, Command, Voltages};
use crate::frame::geometry::Window;

/// The chip's own after a reset.
const DEFAULT_VOLTAGES: Voltages<Uc8159> =
    checked!(Voltages::from_red_millivolts(19_000, 4000, -4000));

pub const fn wake(script: &mut Script, _: &Job<'_>) {
    script.pause(10).wait(Stage::Reset);
}

/// The flows power on in the middle of their setup, so all of it runs for each picture.
pub const fn prepare(script: &mut Script, job: &Job<'_>) {
    let (supply, from_flash) = (job.supply(), job.tables().is_none());
    if let Some(booster) = supply.booster::<Uc8159>() {
        script.send(command::booster_soft_start(booster));
    }
    let voltages = match supply.voltages() {
        Some(voltages) => voltages,
        None => DEFAULT_VOLTAGES,
    };
    script.send(uc8159::power_setting(
        PowerFlags::all().difference(PowerFlags::FLOAT_VCOM),
        voltages,
    ));
    uc82xx::start_booster::<Uc8159>(script);
    if from_flash {
        tell_flash(script, uc8159::wake_flash());
    }

    let select = if !from_flash && job.facts.selects_registers {
        PanelFlags::REGISTER_WAVEFORM
    } else {
        PanelFlags::empty()
    };
    script.send(command::panel_setting::<Uc8159>(
        uc82xx::scan_flags(job).union(select),
        if from_flash { PanelOptions::empty() } else { PanelOptions::UC8159_REGISTER_WAVEFORM },
    ));
    script.send(uc8159::border(match job.border() {
        Border::White => Some(PixelCode::White),
        Border::Black => Some(PixelCode::Black),
        Border::Red => Some(PixelCode::Red0),
        Border::Floating => None,
    }));
    if let Some(rate) = supply.frame_rate::<Uc8159>() {
        script.send(command::frame_rate(rate));
    }
    script.send(command::resolution_of::<Uc8159>(job.facts.whole()));
    if let Some(vcom) = supply.vcom::<Uc8159>() {
        script.send(command::vcom(vcom));
    }
    if from_flash {
        script.send(uc82xx::sensor::<Uc8159>(job)).send(uc8159::flash_mode());
    }
}

const fn tell_flash(script: &mut Script, instruction: Command<'_, Uc8159>) {
    script.send(uc8159::flash_access(true)).send(instruction).send(uc8159::flash_access(false));
}

pub const fn home(_: &mut Script, _: &Job<'_>) {}

pub const fn power_on(_: &mut Script, _: &Job<'_>) {}

pub const fn trigger(script: &mut Script, _: &Job<'_>) {
    script.send(command::refresh::<Uc8159>());
}

/// The flash may sleep because `prepare` always wakes it.
pub const fn power_off(script: &mut Script, used_tables: bool) {
    if !used_tables {
        tell_flash(script, uc8159::sleep_flash());
    }
    script.send(command::power_off::<Uc8159>()).wait(Stage::PowerOff);
}

pub const fn cycle_booster(script: &mut Script) {
    uc82xx::cycle_booster::<Uc8159>(script);
}

pub const fn deep_sleep(script: &mut Script) {
    uc82xx::deep_sleep::<Uc8159>(script);
}

pub const fn address(
    script: &mut Script,
    whole: Window,
    is_mirrored: bool,
    window: Option<Window>,
) {
    uc82xx::address::<Uc8159>(script, whole, is_mirrored, window);
}

/// The booster needs its settings before it starts, and the revision is in the flash.
pub const fn probe(script: &mut Script, job: &Job<'_>, question: Question) {
    prepare(script, &Job { origin: super::Origin::Stored(None), ..*job });
    uc82xx::measure_vcom::<Uc8159>(script, question);
}
