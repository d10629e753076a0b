//! The sequences of the colour chips. All but the reset, the refresh and the way down is the panel's set-up.

use crate::command::Command;
use crate::command::ultrachip::encode as command;
use crate::controller::{RefreshSpec, Script, ScriptId, Stage, ultrachip};

/// Between `02` and `07`, as Good Display's samples have it.
const SLEEP_REST_MILLIS: u8 = 100;
/// What Pimoroni allows a chip whose BUSY does not tell.
const POWER_OFF_MILLIS: u8 = 200;

pub const fn append(script: &mut Script, spec: &RefreshSpec<'_>, id: ScriptId) {
    match id {
        ScriptId::Wake => {
            script.pause(spec.chip().reset_rest_millis).wait(Stage::Reset);
        }
        ScriptId::PowerOn => ultrachip::power_on(script, spec.chip()),
        ScriptId::Trigger => {
            script.send(with(command::refresh(), spec.panel.refresh_parameter));
        }
        ScriptId::PowerOff => {
            power_off(script, spec).booster(false);
        }
        ScriptId::SignOfLife => ultrachip::power_on(power_off(script, spec), spec.chip()),
        ScriptId::DeepSleep => {
            script.pause(SLEEP_REST_MILLIS).send(command::deep_sleep());
        }
        ScriptId::Prepare | ScriptId::Home | ScriptId::PowerOffAfterTables => {}
    }
}

const fn with(command: Command<'static, ()>, parameter: Option<u8>) -> Command<'static, ()> {
    match parameter {
        Some(byte) => command.and(&[byte]),
        None => command,
    }
}

const fn power_off<'a>(script: &'a mut Script, spec: &RefreshSpec<'_>) -> &'a mut Script {
    let chip = spec.chip().multi_color();
    script.send(with(command::power_off(), chip.parameter));
    if chip.signals_power_off {
        script.wait(Stage::PowerOff)
    } else {
        script.pause(POWER_OFF_MILLIS)
    }
}
