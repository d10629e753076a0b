//! The sequences of the UltraChips with two planes, and what the UC8159 shares of them.

use crate::checked;
use crate::chip::data::UltraChipData;
use crate::chip::data::{Flow, Windows};
use crate::color::ColorKind;
use crate::command::ultrachip::encode::{self as command, Coordinates, Interval, USUAL_INTERVAL};
use crate::command::ultrachip::uc82xx::{CascadeFlags, Planes, Polarity, PowerFlags};
use crate::command::ultrachip::{MeasureFlags, PanelFlags, PanelOptions};
use crate::command::{Border, Command, TemperatureSource};
use crate::controller::drive::Quirks;
use crate::controller::script::AddressTarget;
use crate::controller::{Chips, Feed, Question, RefreshSpec, Script, ScriptId, Stage, Tiling};

type Spec<'a> = RefreshSpec<'a, UltraChipData>;

// The opcodes that are looked for in a maker's set-up, or among a chip's commands.
const PANEL_SETTING: u8 = 0x00;
const POWER_SETTING: u8 = 0x01;
const SOFT_START: u8 = 0x06;
const DATA_INTERVAL: u8 = 0x50;
const RESOLUTION: u8 = 0x61;
const VCOM: u8 = 0x82;
const CASCADE: u8 = 0xe0;
const TEMPERATURE: u8 = 0xe5;

pub const fn append(script: &mut Script, spec: &Spec<'_>, id: ScriptId) {
    let chip = spec.family;
    match id {
        ScriptId::Wake => wake(script, spec),
        ScriptId::Prepare => prepare(script, spec),
        ScriptId::PowerOn if selects_sensor_late(spec) => power_on(script, chip),
        ScriptId::PowerOn if !needs_fresh_power(chip) && !uses_auto_sequence(spec) => {
            power_on(script, chip);
            // epd-waveshare found that the 12.48" needs this.
            if matches!(spec.panel.tiling, Tiling::FourSelects) {
                script.pause(100);
            }
        }
        // A plane always starts at the corner.
        ScriptId::Home | ScriptId::PowerOn | ScriptId::PowerOffAfterTables => {}
        ScriptId::Trigger => trigger(script, spec),
        ScriptId::PowerOff => {
            if chip.floats_border_at_power_off {
                script.send(
                    Interval::new(
                        Planes::BlackAndWhite,
                        Polarity::all(),
                        Border::Floating,
                        USUAL_INTERVAL,
                    )
                    .command(spec.family),
                );
            }
            power_off(script).booster(false);
        }
        ScriptId::SignOfLife => power_on(power_off(script), chip),
        ScriptId::DeepSleep => {
            script.send(command::deep_sleep());
        }
    }
}

/// Whether the refresh leaves the old and the new plane exchanged, which only a reset undoes.
pub const fn exchanges_planes(spec: &Spec<'_>) -> bool {
    spec.family.exchanges_planes && is_black_and_white(spec)
}

/// Whether the refresh needs a choice of sensor that the chip takes only with its booster on.
const fn selects_sensor_late(spec: &Spec<'_>) -> bool {
    spec.family.selects_sensor_when_powered
        && !matches!(spec.temperature(), None | Some(TemperatureSource::Host(_)))
}

/// The full refresh's soft start, for tables that have no other.
const fn inherited_booster(spec: &Spec<'_>) -> Option<Command<'static, ()>> {
    match spec.tables().is_some() && spec.supply().booster::<()>().is_none() {
        true => spec.inherited(SOFT_START),
        false => None,
    }
}

/// Whether the chip is reported to ignore a refresh without a power-on just before it.
const fn needs_fresh_power(chip: &UltraChipData) -> bool {
    matches!(chip.flow, Flow::PowerFirst)
}

/// Whether the chip powers on and takes its settings as it wakes, as the drivers for its glass have it.
pub const fn powers_on_first(spec: &Spec<'_>) -> bool {
    // `wake()` plays the full refresh's script and no set-up, and any mode may follow it. So
    // wherever there is a set-up, the settings must come with each picture instead.
    needs_fresh_power(spec.family) && !spec.has_setup() && !spec.panel.has_setup()
}

const fn wake(script: &mut Script, spec: &Spec<'_>) {
    // The sheets say that a soft reset stops the booster.
    if spec.tuning.lacks_reset_pin {
        let reset = panel_setting(spec, false);
        super::await_idle(script).send(reset).wait(Stage::SoftReset).booster(false);
    }
    script.pause(spec.chip().reset_rest_millis).wait(Stage::Reset);
    if !powers_on_first(spec) {
        return;
    }
    // Power-on takes up the supply and the temperature, so changes to those must come first.
    if spec.special_supply().mask() == 0 && spec.temperature().is_none() {
        power_on(script, spec.family);
    }
    script.send(border(spec)).send(panel_setting(spec, true)).send(resolution(spec));
    if let Some(booster) = spec.panel.supply.booster() {
        script.send(command::booster_soft_start(spec.family, &booster));
    }
}

const fn prepare(script: &mut Script, spec: &Spec<'_>) {
    let (supply, has_tables) = (spec.supply(), spec.tables().is_some());
    let sends_all = !powers_on_first(spec);
    if sends_all || has_tables {
        script.send(panel_setting(spec, true));
    }
    if matches!(spec.panel.tiling, Tiling::FourSelects) {
        const SCAN: PanelFlags = PanelFlags::SCAN_UP.union(PanelFlags::SHIFT_RIGHT);
        let turned =
            command::panel_setting_with(panel_flags(spec, true).symmetric_difference(SCAN), &[]);
        script.select(Chips::UPPER).send(turned).select(Chips::ALL);
    }
    match supply.voltages() {
        Some(voltages) => script.send(command::power_setting(
            spec.family,
            PowerFlags::INTERNAL_SOURCES.union(PowerFlags::INTERNAL_GATES),
            &voltages,
        )),
        None => script.send_if_any(spec.inherited_supply(POWER_SETTING)),
    };
    script.send_if_any(inherited_booster(spec));
    if let Some(booster) = if sends_all { supply } else { spec.special_supply() }.booster() {
        script.send(command::booster_soft_start(spec.family, &booster));
    }
    if let Some(rate) = supply.frame_rate() {
        script.send(command::frame_rate(spec.chip(), &rate));
    }
    if sends_all && spec.chip().has(RESOLUTION) && spec.sent(RESOLUTION).is_none() {
        script.send(resolution(spec));
    }
    match supply.vcom() {
        Some(vcom) => script.send(command::vcom(&vcom)),
        None => script.send_if_any(spec.inherited_supply(VCOM)),
    };
    // Black-and-white glass changes its border between modes and at power-off.
    if sends_all || !matches!(spec.colors, ColorKind::TriColor) || spec.tuning.border.is_some() {
        script.send(border(spec));
    }
    if has_tables && !spec.has_setup() && spec.family.times_its_tables {
        script
            .send(checked!(command::non_overlap(12, 12)))
            .send(checked!(command::power_saving(8, 8)));
    }
    match spec.temperature() {
        _ if spec.sent(TEMPERATURE).is_some() || !spec.chip().has(CASCADE) => script,
        Some(TemperatureSource::Host(temperature)) => script
            .send(cascade(spec, CascadeFlags::FORCED_TEMPERATURE))
            .send(command::force_temperature(temperature)),
        Some(_) if selects_sensor_late(spec) => script.send(cascade(spec, CascadeFlags::empty())),
        Some(_) => script.send(cascade(spec, CascadeFlags::empty())).send(sensor(spec)),
        None if spec.panel.has_several_chips() && spec.sent(CASCADE).is_none() => {
            script.send(cascade(spec, CascadeFlags::empty()))
        }
        None => script,
    };
}

/// `E0`, with the clock that a second chip may be running on.
const fn cascade(spec: &Spec<'_>, flags: CascadeFlags) -> Command<'static, ()> {
    let has_clock_output = match spec.sent(CASCADE) {
        Some([makers, ..]) => {
            CascadeFlags::from_bits_retain(*makers).contains(CascadeFlags::CLOCK_OUTPUT)
        }
        _ => spec.panel.has_several_chips(),
    };
    command::cascade(if has_clock_output { flags.union(CascadeFlags::CLOCK_OUTPUT) } else { flags })
}

/// The flags that every UltraChip shares.
pub const fn scan_flags<F>(spec: &RefreshSpec<'_, F>) -> PanelFlags {
    let rows = if spec.is_mirrored() { PanelFlags::empty() } else { PanelFlags::SCAN_UP };
    let columns =
        if spec.panel.has_reversed_sources { PanelFlags::empty() } else { PanelFlags::SHIFT_RIGHT };
    PanelFlags::BOOSTER.union(PanelFlags::RUN).union(rows).union(columns)
}

pub const fn sensor(spec: &Spec<'_>) -> Command<'static, ()> {
    command::select_sensor(spec.tuning.source().sensor(), spec.tuning.offset_code)
}

pub const fn resolution(spec: &Spec<'_>) -> Command<'static, ()> {
    Coordinates::of(spec.family).resolution(spec.panel.whole())
}

/// The flags of `00` that choose the waveform and the meaning of the planes.
const fn mode_flags<F>(spec: &RefreshSpec<'_, F>) -> PanelFlags {
    const MODE: PanelFlags = PanelFlags::REGISTER_WAVEFORM.union(PanelFlags::BLACK_AND_WHITE);
    let own = if matches!(spec.colors, ColorKind::TriColor) {
        PanelFlags::empty()
    } else {
        PanelFlags::BLACK_AND_WHITE
    };
    match (spec.tables(), spec.sent_for_mode(PANEL_SETTING)) {
        (Some(_), _) => own.union(PanelFlags::REGISTER_WAVEFORM),
        (None, Some([makers, ..])) => PanelFlags::from_bits_retain(*makers).intersection(MODE),
        (None, _) => own,
    }
}

/// Whether the planes hold the old and the new picture.
pub const fn is_black_and_white(spec: &Spec<'_>) -> bool {
    spec.family.is_black_and_white_only || mode_flags(spec).contains(PanelFlags::BLACK_AND_WHITE)
}

/// The second byte of `00` where the maker gives none.
pub const USUAL_OPTIONS: PanelOptions = PanelOptions::SENSE_AT_POWER_ON
    .union(PanelOptions::GROUND_GATES)
    .union(PanelOptions::FLOAT_VCOM_AFTER_REFRESH);

/// `00` with the scan that this glass and its tuning need. Without `run` it is a soft reset.
const fn panel_setting(spec: &Spec<'_>, run: bool) -> Command<'static, ()> {
    match makers_panel_setting(spec, run) {
        Some(command) => command,
        None => command::panel_setting(spec.family, panel_flags(spec, run), USUAL_OPTIONS),
    }
}

pub const fn panel_flags<F>(spec: &RefreshSpec<'_, F>, run: bool) -> PanelFlags {
    let flags = scan_flags(spec).union(mode_flags(spec));
    if run { flags } else { flags.difference(PanelFlags::RUN) }
}

/// The same with the size and the options of the maker's `00`, if there is one.
pub const fn makers_panel_setting<F>(
    spec: &RefreshSpec<'_, F>,
    run: bool,
) -> Option<Command<'static, ()>> {
    const SIZE: PanelFlags = PanelFlags::RESOLUTION_HIGH.union(PanelFlags::RESOLUTION_LOW);
    let Some([makers, options @ ..]) = spec.sent(PANEL_SETTING) else { return None };
    let size = PanelFlags::from_bits_retain(*makers).intersection(SIZE);
    Some(command::panel_setting_with(panel_flags(spec, run).union(size), options))
}

/// Three-colour planes follow the maker. Black and white are always sent with white as one, so that
/// each mode can build on the RAM of the last.
pub const fn polarity(spec: &Spec<'_>) -> Polarity {
    let is_color = matches!(spec.colors, ColorKind::TriColor);
    let given = match spec.sent_for_mode(DATA_INTERVAL) {
        Some(makers) => Interval::decode(spec.family, makers).polarity,
        None if is_color => spec.panel.polarity,
        // On this chip the bit brings the old plane in.
        None if spec.is_differential() && spec.family.is_black_and_white_only => {
            Polarity::RED_IS_ZERO
        }
        None => Polarity::empty(),
    };
    match (is_color, spec.has(Quirks::INVERTED)) {
        (true, _) => given,
        (false, false) => given.union(Polarity::WHITE_IS_ONE),
        (false, true) => given.difference(Polarity::WHITE_IS_ONE),
    }
}

/// Whether black-and-white glass runs in the three-colour mode, with its white pixels in the red plane.
const fn makes_white_with_red(spec: &Spec<'_>) -> bool {
    matches!((spec.colors, spec.drive.new_plane), (ColorKind::Mono, Feed::Picture))
        && !is_black_and_white(spec)
        && !polarity(spec).contains(Polarity::RED_IS_ZERO)
}

const fn border(spec: &Spec<'_>) -> Command<'static, ()> {
    let planes = if is_black_and_white(spec) { Planes::BlackAndWhite } else { Planes::ThreeColor };
    // The border can only follow the two changing tables, which may be one-way or grey.
    let can_drive = !spec.is_differential() && !matches!(spec.colors, ColorKind::Gray);
    let border = match spec.border() {
        _ if !can_drive => Border::Floating,
        Border::White if makes_white_with_red(spec) => Border::Red,
        border => border,
    };
    let mut interval = match spec.sent_for_mode(DATA_INTERVAL) {
        Some(makers) => {
            let makers = Interval::decode(spec.family, makers);
            let is_fit = spec.tuning.border.is_none() || (!can_drive && makers.is_floating());
            if is_fit { makers } else { makers.with_border(planes, border) }
        }
        None => Interval::new(planes, Polarity::empty(), border, USUAL_INTERVAL),
    };
    interval.polarity = polarity(spec);
    interval.command(spec.family)
}

pub const fn power_on(script: &mut Script, chip: &UltraChipData) {
    script.booster(true).send(command::power_on());
    if let millis @ 1.. = chip.power_on_rest_millis {
        script.pause(millis);
    }
    script.wait(Stage::PowerOn);
}

pub const fn power_off(script: &mut Script) -> &mut Script {
    script.send(command::power_off()).wait(Stage::PowerOff)
}

const fn uses_auto_sequence(spec: &Spec<'_>) -> bool {
    // No driver of glass with several chips uses it, and the 12.48" needs a pause after power-on.
    spec.tuning.uses_auto_sequence && !spec.keeps_booster_on() && !spec.panel.has_several_chips()
}

const fn trigger(script: &mut Script, spec: &Spec<'_>) {
    if selects_sensor_late(spec) {
        script.send(sensor(spec));
    }
    if uses_auto_sequence(spec) {
        script.send(command::auto_refresh()).booster(false);
        return;
    }
    if needs_fresh_power(spec.family) {
        power_on(script, spec.family);
    }
    script.send(command::refresh());
}

#[inline]
pub const fn address(script: &mut Script, chip: &UltraChipData, target: AddressTarget) {
    let coordinates = Coordinates::of(chip);
    match (chip.windows, target) {
        (Windows::ByMode, AddressTarget::Write(window, _) | AddressTarget::Refresh(window)) => {
            script.send(command::enter_window()).send(coordinates.window(window, true))
        }
        (Windows::ByMode, AddressTarget::Whole) => script.send(command::leave_window()),
        (Windows::InCommand, AddressTarget::Write(window, plane)) => {
            script.send(coordinates.windowed_write(plane, window));
            return;
        }
        _ => &mut *script,
    };
    if let AddressTarget::Write(_, plane) = target {
        script.open(plane);
    }
}

pub const fn probe(script: &mut Script, spec: &Spec<'_>, question: Question) {
    let selects_sensor = matches!(question, Question::Temperature | Question::SharedTemperature);
    // The makers read the sensor before they force a temperature, which might otherwise be the answer.
    if selects_sensor && spec.panel.shares_temperature {
        script.send(cascade(spec, CascadeFlags::empty()));
    }
    let is_late = spec.family.selects_sensor_when_powered;
    if selects_sensor && !is_late {
        script.send(sensor(spec));
    }
    if !matches!(question, Question::Revision | Question::Crc | Question::SharedTemperature) {
        if let Some(booster) = spec.idle_booster() {
            script.send(command::booster_soft_start(spec.family, &booster));
        }
        power_on(script, spec.family);
    }
    if selects_sensor && is_late {
        script.send(sensor(spec));
    }
    measure_vcom(script, question);
}

pub const fn measure_vcom(script: &mut Script, question: Question) {
    if matches!(question, Question::Vcom) {
        script.send(checked!(command::measure_vcom(5, MeasureFlags::START))).wait(Stage::Measure);
    }
}
