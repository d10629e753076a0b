//! The sequences of the colour chips. All but the reset, the refresh and the way down is the panel's set-up.

use super::ultrachip;
use crate::chip::data::MultiColorData;
use crate::color::AcepColor;
use crate::command::ultrachip::encode as command;
use crate::command::{Border, Command};
use crate::controller::{RefreshSpec, Script, ScriptId, Stage, Tiling};

type Spec<'a> = RefreshSpec<'a, MultiColorData>;

/// Between `02` and `07`, as Good Display's samples have it.
const SLEEP_REST_MILLIS: u8 = 100;
/// What Pimoroni allows a chip whose BUSY does not tell.
const POWER_OFF_MILLIS: u8 = 200;

pub const fn append(script: &mut Script, spec: &Spec<'_>, id: ScriptId) {
    match id {
        ScriptId::Wake => {
            if spec.tuning.lacks_reset_pin {
                reset_softly(super::await_idle(script), spec);
            }
            script.pause(spec.chip().reset_rest_millis).wait(Stage::Reset);
        }
        ScriptId::PowerOn => power_on(script),
        ScriptId::Trigger => {
            script.send(with(command::refresh(), spec.panel.refresh_parameter));
        }
        ScriptId::PowerOff => {
            power_off(script, spec).booster(false);
        }
        // If BUSY is not wired, the refresh is running.
        ScriptId::SignOfLife if spec.family.locks_if_interrupted => {}
        ScriptId::SignOfLife => power_on(power_off(script, spec)),
        ScriptId::DeepSleep => {
            script.pause(SLEEP_REST_MILLIS).send(command::deep_sleep());
        }
        ScriptId::Prepare => {
            script.send_if_any(border(spec));
        }
        ScriptId::Home | ScriptId::PowerOffAfterTables => {}
    }
}

/// As in Pimoroni's `inky_uc8159.py`: the ink's code goes into the top three bits of `50`.
const fn border(spec: &Spec<'_>) -> Option<Command<'static, ()>> {
    let ink = match spec.border() {
        _ if !spec.family.has_border_code => return None,
        // The makers' set-ups make it white.
        Border::White if spec.tuning.border.is_none() => return None,
        Border::White | Border::Floating => AcepColor::White,
        Border::Black => AcepColor::Black,
        Border::Red => AcepColor::Red,
        Border::Yellow => AcepColor::Yellow,
        Border::Green => AcepColor::Green,
        Border::Blue => AcepColor::Blue,
        Border::Orange => AcepColor::Orange,
    };
    Some(Command::setting(0x50, [((ink as u8) << 5) | 0x17]))
}

const fn power_on(script: &mut Script) {
    script.booster(true).send(command::power_on()).wait(Stage::PowerOn);
}

/// Takes the place of the RST pulse. No sheet says that it stops the booster, so that comes first.
const fn reset_softly(script: &mut Script, spec: &Spec<'_>) {
    // A set-up that was cut short may have left the bank open, or one chip chosen.
    if let Some((opcode, code)) = spec.family.closes_bank {
        script.send(Command::setting(opcode, [code]));
    }
    if matches!(spec.panel.tiling, Tiling::ChosenByCommand) {
        script.send(Command::setting(Tiling::CHOOSE, [0]));
    }
    let reset = match ultrachip::makers_panel_setting(spec, false) {
        Some(command) => command,
        None => command::panel_setting_with(
            ultrachip::panel_flags(spec, false),
            &[ultrachip::USUAL_OPTIONS.bits()],
        ),
    };
    power_off(script, spec).booster(false).send(reset).wait(Stage::SoftReset).booster(false);
}

const fn with(command: Command<'static, ()>, parameter: Option<u8>) -> Command<'static, ()> {
    match parameter {
        Some(byte) => command.and(&[byte]),
        None => command,
    }
}

const fn power_off<'a>(script: &'a mut Script, spec: &Spec<'_>) -> &'a mut Script {
    let chip = spec.family;
    script.send(with(command::power_off(), chip.parameter));
    if chip.signals_power_off {
        script.wait(Stage::PowerOff)
    } else {
        script.pause(POWER_OFF_MILLIS)
    }
}
