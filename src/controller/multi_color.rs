//! The sequences of the colour chips. All but the reset, the refresh and the way down is the panel's set-up.

use super::{Job, Part, Script, Stage, ultrachip};
use crate::command::Command;
use crate::command::ultrachip::encode as command;

/// Between `02` and `07`, as Good Display's samples have it.
const SLEEP_REST_MILLIS: u8 = 100;
/// What Pimoroni allows a chip whose BUSY does not tell.
const POWER_OFF_MILLIS: u8 = 200;

pub const fn append(script: &mut Script, job: &Job<'_>, part: Part) {
    match part {
        Part::Wake => {
            script.pause(job.chip().reset_rest_millis).wait(Stage::Reset);
        }
        Part::PowerOn => ultrachip::power_on(script, job.chip()),
        Part::Trigger => {
            script.send(with(command::refresh(), job.facts.refresh_parameter));
        }
        Part::PowerOff => {
            power_off(script, job).booster(false);
        }
        Part::SignOfLife => ultrachip::power_on(power_off(script, job), job.chip()),
        Part::DeepSleep => {
            script.pause(SLEEP_REST_MILLIS).send(command::deep_sleep());
        }
        Part::Prepare | Part::Home | Part::PowerOffAfterTables => {}
    }
}

const fn with(command: Command<'static, ()>, parameter: Option<u8>) -> Command<'static, ()> {
    match parameter {
        Some(byte) => command.and(&[byte]),
        None => command,
    }
}

const fn power_off<'a>(script: &'a mut Script, job: &Job<'_>) -> &'a mut Script {
    let chip = job.chip().multi_color();
    script.send(with(command::power_off(), chip.parameter));
    if chip.signals_power_off {
        script.wait(Stage::PowerOff)
    } else {
        script.pause(POWER_OFF_MILLIS)
    }
}
