//! The UC8159's sequences: the 7.5" sheet's flash flow and its register flow.

use super::ultrachip;
use crate::checked;
use crate::chip::Uc8159;
use crate::chip::data::UltraChipData;
use crate::color::PixelCode;
use crate::command::ultrachip::encode as command;
use crate::command::ultrachip::uc8159::{self, PowerFlags};
use crate::command::ultrachip::{PanelFlags, PanelOptions};
use crate::command::{Border, Command, Voltages};
use crate::controller::drive::Origin;
use crate::controller::{Drive, Question, RefreshSpec, Script, ScriptId};

type Spec<'a> = RefreshSpec<'a, UltraChipData>;

/// The chip's own after a reset.
const DEFAULT_VOLTAGES: Voltages<Uc8159> =
    checked!(Voltages::from_red_millivolts(19_000, 4000, -4000));

pub const fn append(script: &mut Script, spec: &Spec<'_>, id: ScriptId) {
    match id {
        ScriptId::Prepare if follows_setup(spec) => adapt_setup(script, spec),
        ScriptId::PowerOn | ScriptId::PowerOff if follows_setup(spec) => {
            ultrachip::append(script, spec, id)
        }
        ScriptId::Prepare => prepare(script, spec),
        ScriptId::PowerOn => {}
        // The flash may sleep because `prepare` always wakes it.
        ScriptId::PowerOff => {
            ultrachip::power_off(tell_flash(script, uc8159::sleep_flash())).booster(false);
        }
        ScriptId::PowerOffAfterTables => {
            ultrachip::power_off(script).booster(false);
        }
        _ => ultrachip::append(script, spec, id),
    }
}

/// A maker's set-up takes the place of the flash flow, and leaves the flash awake.
const fn follows_setup(spec: &Spec<'_>) -> bool {
    spec.has_setup() && spec.tables().is_none()
}

const fn adapt_setup(script: &mut Script, spec: &Spec<'_>) {
    if let Some(booster) = spec.supply().booster() {
        script.send(command::booster_soft_start(spec.family, &booster));
    }
    if let Some(voltages) = spec.supply().voltages() {
        script.send(power_setting(voltages));
    }
    script.send(match spec.sent(0x00) {
        Some([makers, rest @ ..]) => command::panel_setting_with(
            ultrachip::scan_flags(spec).union(PanelFlags::from_bits_retain(*makers & 0xf0)),
            rest,
        ),
        _ => {
            command::panel_setting(spec.family, ultrachip::scan_flags(spec), PanelOptions::empty())
        }
    });
    finish(script, spec);
    if spec.temperature().is_some() {
        script.send(ultrachip::sensor(spec));
    }
}

/// The flows power on in the middle of their set-up, so all of it runs for each picture.
const fn prepare(script: &mut Script, spec: &Spec<'_>) {
    let (supply, from_flash) = (spec.supply(), spec.tables().is_none());
    if let Some(booster) = supply.booster() {
        script.send(command::booster_soft_start(spec.family, &booster));
    }
    let voltages = match supply.voltages() {
        Some(voltages) => voltages,
        None => DEFAULT_VOLTAGES,
    };
    script.send(power_setting(voltages));
    ultrachip::power_on(script, spec.family);
    if from_flash {
        tell_flash(script, uc8159::wake_flash());
    }

    let select = if !from_flash && spec.panel.selects_registers {
        PanelFlags::REGISTER_WAVEFORM
    } else {
        PanelFlags::empty()
    };
    script.send(command::panel_setting(
        spec.family,
        ultrachip::scan_flags(spec).union(select),
        if from_flash { PanelOptions::empty() } else { PanelOptions::UC8159_REGISTER_WAVEFORM },
    ));
    finish(script, spec);
    if from_flash {
        script.send(ultrachip::sensor(spec)).send(uc8159::flash_mode().untyped());
    }
}

const fn finish(script: &mut Script, spec: &Spec<'_>) {
    script.send(border(spec));
    if let Some(rate) = spec.supply().frame_rate() {
        script.send(command::frame_rate(spec.chip(), &rate));
    }
    script.send(ultrachip::resolution(spec));
    if let Some(vcom) = spec.supply().vcom() {
        script.send(command::vcom(&vcom));
    }
}

const fn power_setting(voltages: Voltages<Uc8159>) -> Command<'static, ()> {
    uc8159::power_setting(PowerFlags::all().difference(PowerFlags::FLOAT_VCOM), voltages).untyped()
}

const fn border(spec: &Spec<'_>) -> Command<'static, ()> {
    let code = match spec.border() {
        Border::White => Some(PixelCode::White),
        Border::Black => Some(PixelCode::Black),
        Border::Red => Some(PixelCode::Red0),
        _ => None,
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
pub const fn probe(script: &mut Script, spec: &Spec<'_>, question: Question) {
    match follows_setup(spec) {
        true => ultrachip::power_on(script, spec.family),
        false => prepare(script, &RefreshSpec { drive: Drive::of(Origin::Stored(None)), ..*spec }),
    }
    ultrachip::measure_vcom(script, question);
}
