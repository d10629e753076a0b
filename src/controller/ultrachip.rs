//! The sequences of the UltraChips with two planes, and what the UC8159 shares of them.

use super::drive::Quirks;
use super::script::Aim;
use super::{Feed, Job, Part, Question, Script, Stage, Switch};
use crate::checked;
use crate::chip::ChipData;
use crate::chip::data::{Flow, Windows};
use crate::color::ColorKind;
use crate::command::ultrachip::encode::{self as command, Coordinates, Interval, USUAL_INTERVAL};
use crate::command::ultrachip::uc82xx::{CascadeFlags, Planes, Polarity, PowerFlags};
use crate::command::ultrachip::{MeasureFlags, PanelFlags, PanelOptions};
use crate::command::{Border, Command, TemperatureSource};

pub const fn append(script: &mut Script, job: &Job<'_>, part: Part) {
    let chip = job.chip();
    match part {
        Part::Wake => wake(script, job),
        Part::Prepare => prepare(script, job),
        Part::PowerOn if selects_sensor_late(job) => power_on(script, chip),
        Part::PowerOn if !needs_fresh_power(chip) && !uses_auto_sequence(job) => {
            power_on(script, chip)
        }
        // A plane always starts at the corner.
        Part::Home | Part::PowerOn | Part::PowerOffAfterTables => {}
        Part::Trigger => trigger(script, job),
        Part::PowerOff => {
            if chip.ultrachip().floats_border_at_power_off {
                script.send(
                    Interval::new(
                        Planes::BlackAndWhite,
                        Polarity::all(),
                        Border::Floating,
                        USUAL_INTERVAL,
                    )
                    .command(job.chip()),
                );
            }
            power_off(script).booster(false);
        }
        Part::SignOfLife => power_on(power_off(script), chip),
        Part::DeepSleep => {
            script.send(command::deep_sleep());
        }
    }
}

/// Whether the refresh leaves the old and the new plane exchanged, which only a reset undoes.
pub const fn exchanges_planes(job: &Job<'_>) -> bool {
    job.chip().ultrachip().exchanges_planes && is_black_and_white(job)
}

/// Whether the refresh needs a choice of sensor that the chip takes only with its booster on.
const fn selects_sensor_late(job: &Job<'_>) -> bool {
    job.chip().ultrachip().selects_sensor_when_powered
        && !matches!(job.temperature(), None | Some(TemperatureSource::Host(_)))
}

/// The full refresh's soft start, for tables that have no other.
const fn inherited_booster(job: &Job<'_>) -> Option<Command<'static, ()>> {
    match job.tables().is_some() && job.supply().booster::<()>().is_none() {
        true => job.inherited(0x06),
        false => None,
    }
}

/// Whether the chip is reported to ignore a refresh without a power-on just before it.
const fn needs_fresh_power(chip: &ChipData) -> bool {
    matches!(chip.ultrachip().flow, Flow::PowerFirst)
}

/// Whether the chip powers on and takes its settings as it wakes, as the drivers for its glass have it.
pub const fn powers_on_first(job: &Job<'_>) -> bool {
    // A wake that no picture follows is the full refresh's, so the other modes cannot lean on more.
    needs_fresh_power(job.chip()) && !job.has_setup() && !job.facts.has_setup()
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
        script.send(command::booster_soft_start(job.chip(), &booster));
    }
}

const fn prepare(script: &mut Script, job: &Job<'_>) {
    let (supply, has_tables) = (job.supply(), job.tables().is_some());
    let sends_all = !powers_on_first(job);
    if sends_all || has_tables {
        script.send(panel_setting(job));
    }
    match supply.voltages() {
        Some(voltages) => script.send(command::power_setting(
            job.chip(),
            PowerFlags::INTERNAL_SOURCES.union(PowerFlags::INTERNAL_GATES),
            &voltages,
        )),
        None => script.send_if_any(job.inherited_supply(0x01)),
    };
    script.send_if_any(inherited_booster(job));
    if let Some(booster) = if sends_all { supply } else { job.special_supply() }.booster() {
        script.send(command::booster_soft_start(job.chip(), &booster));
    }
    if let Some(rate) = supply.frame_rate() {
        script.send(command::frame_rate(job.chip(), &rate));
    }
    if sends_all && job.chip().has(0x61) && job.sent(0x61).is_none() {
        script.send(resolution(job));
    }
    match supply.vcom() {
        Some(vcom) => script.send(command::vcom(&vcom)),
        None => script.send_if_any(job.inherited_supply(0x82)),
    };
    // Black-and-white glass changes its border between modes and at power-off.
    if sends_all || !matches!(job.colors, ColorKind::TriColor) || job.tuning.border.is_some() {
        script.send(border(job));
    }
    if has_tables && !job.has_setup() && job.chip().ultrachip().times_its_tables {
        script
            .send(checked!(command::non_overlap(12, 12)))
            .send(checked!(command::power_saving(8, 8)));
    }
    match job.temperature() {
        _ if job.sent(0xe5).is_some() || !job.chip().has(0xe0) => script,
        Some(TemperatureSource::Host(temperature)) => script
            .send(command::cascade(CascadeFlags::FORCED_TEMPERATURE))
            .send(command::force_temperature(temperature)),
        Some(_) if selects_sensor_late(job) => script.send(command::cascade(CascadeFlags::empty())),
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
    command::select_sensor(job.tuning.source().sensor(), job.tuning.offset_code())
}

pub const fn resolution(job: &Job<'_>) -> Command<'static, ()> {
    Coordinates::of(job.chip()).resolution(job.facts.whole())
}

/// The flags of `00` that choose the waveform and the meaning of the planes.
const fn mode_flags(job: &Job<'_>) -> PanelFlags {
    const MODE: PanelFlags = PanelFlags::REGISTER_WAVEFORM.union(PanelFlags::BLACK_AND_WHITE);
    let own = if matches!(job.colors, ColorKind::TriColor) {
        PanelFlags::empty()
    } else {
        PanelFlags::BLACK_AND_WHITE
    };
    match (job.tables(), job.sent_for_mode(0x00)) {
        (Some(_), _) => own.union(PanelFlags::REGISTER_WAVEFORM),
        (None, Some([makers, ..])) => PanelFlags::from_bits_retain(*makers).intersection(MODE),
        (None, _) => own,
    }
}

/// Whether the planes hold the old and the new picture.
pub const fn is_black_and_white(job: &Job<'_>) -> bool {
    job.chip().ultrachip().is_black_and_white_only
        || mode_flags(job).contains(PanelFlags::BLACK_AND_WHITE)
}

/// The maker's `00`, if there is one, with the scan that this glass and its tuning need.
const fn panel_setting(job: &Job<'_>) -> Command<'static, ()> {
    panel_setting_with(job, scan_flags(job).union(mode_flags(job)))
}

pub const fn soft_reset(job: &Job<'_>) -> Command<'static, ()> {
    panel_setting_with(job, scan_flags(job).union(mode_flags(job)).difference(PanelFlags::RUN))
}

const fn panel_setting_with(job: &Job<'_>, flags: PanelFlags) -> Command<'static, ()> {
    const SIZE: PanelFlags = PanelFlags::RESOLUTION_HIGH.union(PanelFlags::RESOLUTION_LOW);
    const OPTIONS: PanelOptions = PanelOptions::SENSE_AT_POWER_ON
        .union(PanelOptions::GROUND_GATES)
        .union(PanelOptions::FLOAT_VCOM_AFTER_REFRESH);
    match job.sent(0x00) {
        Some([makers, rest @ ..]) => command::panel_setting_with(
            flags.union(PanelFlags::from_bits_retain(*makers).intersection(SIZE)),
            rest,
        ),
        _ => command::panel_setting(job.chip(), flags, OPTIONS),
    }
}

/// Three-colour planes follow the maker. Black and white are always sent with white as one, so that
/// each mode can build on the RAM of the last.
pub const fn polarity(job: &Job<'_>) -> Polarity {
    let is_color = matches!(job.colors, ColorKind::TriColor);
    let given = match job.sent_for_mode(0x50) {
        Some(makers) => Interval::decode(job.chip(), makers).polarity,
        None if is_color => job.facts.polarity,
        // On this chip the bit brings the old plane in.
        None if job.is_differential && job.chip().ultrachip().is_black_and_white_only => {
            Polarity::RED_IS_ZERO
        }
        None => Polarity::empty(),
    };
    match (is_color, job.has(Quirks::INVERTED)) {
        (true, _) => given,
        (false, false) => given.union(Polarity::WHITE_IS_ONE),
        (false, true) => given.difference(Polarity::WHITE_IS_ONE),
    }
}

/// Whether black-and-white glass runs in the three-colour mode, with its white pixels in the red plane.
const fn makes_white_with_red(job: &Job<'_>) -> bool {
    matches!((job.colors, job.course.new_plane), (ColorKind::Mono, Feed::Picture))
        && !is_black_and_white(job)
        && !polarity(job).contains(Polarity::RED_IS_ZERO)
}

const fn border(job: &Job<'_>) -> Command<'static, ()> {
    let planes = if is_black_and_white(job) { Planes::BlackAndWhite } else { Planes::ThreeColor };
    // The border can only follow the two changing tables, which may be one-way or grey.
    let can_drive = !job.is_differential && !matches!(job.colors, ColorKind::Gray);
    let border = match job.border() {
        _ if !can_drive => Border::Floating,
        Border::White if makes_white_with_red(job) => Border::Red,
        border => border,
    };
    let mut interval = match job.sent_for_mode(0x50) {
        Some(makers) => {
            let makers = Interval::decode(job.chip(), makers);
            let is_fit = job.tuning.border.is_none() || (!can_drive && makers.is_floating());
            if is_fit { makers } else { makers.with_border(planes, border) }
        }
        None => Interval::new(planes, Polarity::empty(), border, USUAL_INTERVAL),
    };
    interval.polarity = polarity(job);
    interval.command(job.chip())
}

pub const fn power_on(script: &mut Script, chip: &ChipData) {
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
    job.tuning.has(Switch::AutoSequence) && !job.keeps_booster_on()
}

const fn trigger(script: &mut Script, job: &Job<'_>) {
    if selects_sensor_late(job) {
        script.send(sensor(job));
    }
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
pub const fn address(script: &mut Script, chip: &ChipData, aim: Aim) {
    let coordinates = Coordinates::of(chip);
    match (chip.ultrachip().windows, aim) {
        (Windows::ByMode, Aim::Write(window, _) | Aim::Refresh(window)) => {
            script.send(command::enter_window()).send(coordinates.window(window, true))
        }
        (Windows::ByMode, Aim::Whole) => script.send(command::leave_window()),
        (Windows::InCommand, Aim::Write(window, plane)) => {
            script.send(coordinates.windowed_write(plane, window));
            return;
        }
        _ => &mut *script,
    };
    if let Aim::Write(_, plane) = aim {
        script.open(plane);
    }
}

pub const fn probe(script: &mut Script, job: &Job<'_>, question: Question) {
    let selects_sensor = matches!(question, Question::Temperature);
    let is_late = job.chip().ultrachip().selects_sensor_when_powered;
    if selects_sensor && !is_late {
        script.send(sensor(job));
    }
    if !matches!(question, Question::Revision | Question::Crc) {
        if let Some(booster) = job.idle_booster() {
            script.send(command::booster_soft_start(job.chip(), &booster));
        }
        power_on(script, job.chip());
    }
    if selects_sensor && is_late {
        script.send(sensor(job));
    }
    measure_vcom(script, question);
}

pub const fn measure_vcom(script: &mut Script, question: Question) {
    if matches!(question, Question::Vcom) {
        script.send(checked!(command::measure_vcom(5, MeasureFlags::START))).wait(Stage::Measure);
    }
}
