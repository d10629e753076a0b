//! The sequences of the Solomon chips.

use crate::bytes::at;
use crate::checked;
use crate::chip::data::SolomonData;
use crate::chip::data::{Family, LoadsWithRefresh, SourceSelect};
use crate::chip::{ChipData, Ssd1619a};
use crate::color::ColorKind;
use crate::command::solomon::encode::{self as command, Addresses};
use crate::command::solomon::{BorderDrive, EntryMode, GateOrder, PlaneUse, Sleep, Stages};
use crate::command::{
    Border, Command, FrameRate, Supply, SupplyCodes, TemperatureSource, Voltages,
};
use crate::controller::drive::Quirks;
use crate::controller::{
    AddressTarget, Feed, PanelData, Question, RefreshKind, RefreshSpec, Script, ScriptId,
    ScriptStep, Stage, Tuning,
};
use crate::frame::geometry::Window;

type Spec<'a> = RefreshSpec<'a, SolomonData>;

// The opcodes that are looked for in a maker's set-up, or among a chip's commands.
const GATE_VOLTAGE: u8 = 0x03;
const SOURCE_VOLTAGES: u8 = 0x04;
const SOFT_START: u8 = 0x0c;
const SENSOR: u8 = 0x18;
const TEMPERATURE: u8 = 0x1a;
const VCOM: u8 = 0x2c;
const TABLES: u8 = 0x32;
const DUMMY_LINES: u8 = 0x3a;
const BORDER: u8 = 0x3c;

const ON: Stages = Stages::CLOCK_ON.union(Stages::ANALOG_ON);
const OFF: Stages = Stages::ANALOG_OFF.union(Stages::CLOCK_OFF);

/// The SSD1619A's rate after a reset, and its voltages but for the gate, which is the highest in its table.
const USUAL_SUPPLY: SupplyCodes = Supply::<Ssd1619a>::new()
    .with_frame_rate(checked!(FrameRate::from_hertz(50)))
    .with_voltages(checked!(Voltages::from_millivolts(20_000, 15_000, -15_000, 5000)))
    .codes;

pub const fn append(script: &mut Script, spec: &Spec<'_>, id: ScriptId) {
    match id {
        ScriptId::Wake => wake(script, spec),
        ScriptId::Prepare => prepare(script, spec),
        ScriptId::Home => {
            Layout::of(spec.panel, spec.family, spec.tuning).corner(script, spec.panel.whole())
        }
        // Its few frames are reported to need supplies that have settled.
        ScriptId::PowerOn if matches!(spec.kind, RefreshKind::PartialGray) => {
            power_on(script);
        }
        // Any other refresh starts the booster itself.
        ScriptId::PowerOn | ScriptId::PowerOffAfterTables => {}
        ScriptId::Trigger => trigger(script, spec),
        ScriptId::PowerOff => {
            power_off(script).booster(false);
        }
        ScriptId::SignOfLife => {
            power_on(power_off(script));
        }
        ScriptId::DeepSleep => {
            let sleep = if spec.chip().keeps_ram_asleep { Sleep::KeepRam } else { Sleep::LoseRam };
            script.send(command::deep_sleep(spec.family, sleep));
        }
    }
}

/// Whether glass of this width fits the chip's narrow mode, whose RAM starts at source 8.
pub const fn can_inset(chip: &ChipData, width: u16) -> bool {
    matches!(chip.family, Family::Solomon(SolomonData { source_select: SourceSelect::Inset, .. }))
        && width <= 160
}

#[inline]
const fn is_inset(panel: &PanelData) -> bool {
    panel.first_source == 8 && can_inset(panel.chip, panel.width)
}

/// The vendors' grey waveforms take white as zero, except on the chips with a black-and-white mode.
pub const fn gray_white_is_zero(spec: &Spec<'_>) -> bool {
    spec.has(Quirks::INVERTED) == spec.family.mode_2_is_black_and_white
}

/// Whether the waveform is written to the chip, by the driver or by a set-up.
const fn has_tables(spec: &Spec<'_>) -> bool {
    spec.tables().is_some() || spec.sent(TABLES).is_some()
}

const fn wake(script: &mut Script, spec: &Spec<'_>) {
    let chip = spec.chip();
    // The soft reset below then does all the resetting, but no sheet says that it stops the booster.
    if spec.tuning.lacks_reset_pin {
        power_off(super::await_idle(script)).booster(false);
    }
    script.pause(chip.reset_rest_millis).wait(Stage::Reset);
    script.send(command::soft_reset()).wait(Stage::SoftReset);
    if spec.family.needs_block_settings {
        script.send(command::analog_block()).send(command::digital_block());
    }
    if let Some(booster) = spec.panel.supply.booster() {
        script.send(command::booster_soft_start(chip, &booster));
    }
    let order = if spec.panel.has_split_gates { GateOrder::SPLIT } else { GateOrder::empty() };
    // No driver of cascaded glass sets the gates, so it is not known that both chips would follow.
    if !spec.panel.has_several_chips() {
        script.send(command::gates(spec.family, spec.panel.height, order));
    }
    let rows = if spec.is_mirrored() { EntryMode::empty() } else { EntryMode::Y_UP };
    script.send(command::entry_mode(EntryMode::X_UP.union(rows)));
    match spec.panel.has_several_chips() {
        // Each write to a tile sets its window.
        true => super::cascade::wake(script, rows),
        false => {
            Layout::of(spec.panel, spec.family, spec.tuning).address(script, AddressTarget::Whole)
        }
    }
    if !matches!(spec.family.source_select, SourceSelect::Absent) {
        script.send(plane_use(spec, PlaneUse::Normal, PlaneUse::Normal));
    }
}

const fn prepare(script: &mut Script, spec: &Spec<'_>) {
    let (chip, supply) = (spec.chip(), spec.supply());
    if let Some(booster) = if spec.has_setup() { supply } else { spec.special_supply() }.booster() {
        script.send(command::booster_soft_start(chip, &booster));
    } else if supply.booster::<()>().is_none() {
        // SSD1677, 9.1: the soft start belongs to every refresh.
        script.send_if_any(spec.inherited(SOFT_START));
    }
    if is_border_ours(spec) && chip.has(BORDER) {
        script.send(command::border(spec.family, border_drive(spec)));
    }
    use_planes(script, spec);
    if needs_load(spec) {
        match spec.temperature() {
            _ if spec.sent(TEMPERATURE).is_some() => &mut *script,
            Some(TemperatureSource::Host(temperature)) => {
                script.send(command::force_temperature(spec.family, temperature))
            }
            _ if !chip.has(SENSOR) => &mut *script,
            _ => script.send(command::select_sensor(spec.tuning.source().sensor())),
        };
        if !loads_with_refresh(spec) {
            // Stopping the clock under a running booster is in no sheet.
            let end = if spec.keeps_booster_on() { Stages::empty() } else { Stages::CLOCK_OFF };
            run(script, load(spec).union(end)).wait(Stage::LoadWaveform);
        }
    }

    // These come after the load, which would replace them.
    if chip.has(command::WAVEFORM_END)
        && spec.tables().is_some()
        && spec.sent(command::WAVEFORM_END).is_none()
    {
        script.send(command::waveform_end(false));
    }
    match supply.vcom() {
        Some(vcom) => script.send(command::vcom(&vcom)),
        None => script.send_if_any(spec.inherited_supply(VCOM)),
    };
    match supply.voltages() {
        Some(voltages) => {
            script.send(command::gate_voltage(&voltages)).send(command::source_voltages(&voltages))
        }
        None => script
            .send_if_any(spec.inherited_supply(GATE_VOLTAGE))
            .send_if_any(spec.inherited_supply(SOURCE_VOLTAGES)),
    };
    // Each load leaves the OTP's rate behind (SSD1619A, 6.7), so tables always get one of their own.
    let needs_rate = spec.tables().is_some()
        && chip.scales.frame_rate.is_some()
        && spec.sent(DUMMY_LINES).is_none();
    if let Some(rate) = if needs_rate { supply.or(USUAL_SUPPLY) } else { supply }.frame_rate() {
        script.send(command::dummy_lines(chip, &rate)).send(command::gate_line_width(chip, &rate));
    }
}

/// Whether the driver's border takes the place of the maker's.
const fn is_border_ours(spec: &Spec<'_>) -> bool {
    match spec.sent_for_mode(BORDER) {
        None => true,
        Some(_) if spec.tuning.border.is_none() => false,
        // With the top bit set it is at VCOM or floats, and so keeps its colour.
        Some([makers, ..]) if spec.is_differential() => *makers & 0x80 == 0,
        Some(_) => true,
    }
}

const fn plane_use(
    spec: &Spec<'_>,
    black_and_white: PlaneUse,
    red: PlaneUse,
) -> Command<'static, ()> {
    /// SSD1683, command `21`: the clock goes out to a second chip.
    const CASCADE: u8 = 0x10;
    let command = command::plane_use(spec.family, black_and_white, red, is_inset(spec.panel));
    match spec.panel.has_several_chips() {
        true => Command::setting(command.opcode(), [at(command.data(), 0), CASCADE]),
        false => command,
    }
}

const fn use_planes(script: &mut Script, spec: &Spec<'_>) {
    let is_mono = matches!(spec.colors, ColorKind::Mono);
    let is_inverted = is_mono && spec.has(Quirks::INVERTED);
    // A stored waveform of display mode 1 would take the old picture in plane `26` for red.
    let may_bypass = spec.family.second_plane_is_red && !matches!(spec.colors, ColorKind::TriColor);
    if is_inverted || may_bypass {
        let usual = if is_inverted { PlaneUse::Inverted } else { PlaneUse::Normal };
        let is_bypassed =
            may_bypass && is_mono && !has_tables(spec) && display_mode(spec).is_empty();
        let red = if is_bypassed { PlaneUse::Zeros } else { usual };
        script.send(plane_use(spec, usual, red));
    }
}

/// Whether the driver has the chip load a waveform from OTP.
const fn needs_load(spec: &Spec<'_>) -> bool {
    if spec.tables().is_some() {
        // The load also brings the glass's own voltages, for tables that come without.
        let supply = spec.supply();
        let is_complete = supply.vcom::<()>().is_some() && supply.voltages::<()>().is_some();
        let is_set_up = spec.sent(VCOM).is_some() || spec.sent(SOURCE_VOLTAGES).is_some();
        let is_inherited = spec.inherited_supply(VCOM).is_some()
            && spec.inherited_supply(SOURCE_VOLTAGES).is_some();
        return !is_complete && !is_set_up && !is_inherited;
    }
    let is_retuned = spec.temperature().is_some() && spec.sent(TEMPERATURE).is_none();
    !has_tables(spec) && (is_retuned || !loads_itself(spec.drive.setup))
}

const fn loads_itself(mut setup: &[u8]) -> bool {
    while let Some(step) = ScriptStep::take(&mut setup) {
        if matches!(step, ScriptStep::Send(0x22, [stages]) if Stages::from_bits_retain(*stages).contains(Stages::LOAD))
        {
            return matches!(
                ScriptStep::take(&mut setup),
                Some(ScriptStep::Send(0x20, _) | ScriptStep::Booster(_))
            );
        }
    }
    false
}

const fn border_drive(spec: &Spec<'_>) -> BorderDrive {
    match (spec.border(), spec.colors) {
        _ if spec.is_differential() => BorderDrive::Vcom,
        // The inks of colour glass are refused earlier.
        (Border::Floating | Border::Yellow | Border::Green | Border::Blue | Border::Orange, _) => {
            BorderDrive::Floating
        }
        (Border::White | Border::Black, ColorKind::Gray) => {
            match matches!(spec.border(), Border::White) == gray_white_is_zero(spec) {
                true => BorderDrive::Lut0,
                false => BorderDrive::Lut3,
            }
        }
        (Border::Red, _) => BorderDrive::Lut3,
        // The table of the white pixels, since the changing ones may be empty or one-way.
        (Border::White, ColorKind::Mono)
            if has_tables(spec) && matches!(spec.drive.old_plane, Feed::Picture) =>
        {
            BorderDrive::Lut3
        }
        (Border::White, _) => BorderDrive::Lut1,
        (Border::Black, _) => BorderDrive::Lut0,
    }
}

/// Whether one activation both loads the stored waveform and plays it, as the recorded drivers do.
/// The panel sheets' full refresh takes two, and so does anything that changes what the load sets.
const fn loads_with_refresh(spec: &Spec<'_>) -> bool {
    let supply = spec.supply();
    let is_untouched = supply.vcom::<()>().is_none() && supply.voltages::<()>().is_none();
    let is_recorded = match spec.family.loads_with_refresh {
        LoadsWithRefresh::None => false,
        LoadsWithRefresh::Differential => spec.is_differential(),
        LoadsWithRefresh::All => true,
    };
    !has_tables(spec)
        && needs_load(spec)
        && is_recorded
        && is_untouched
        && load(spec).intersection(Stages::MODE_2).bits() == display_mode(spec).bits()
}

const fn load(spec: &Spec<'_>) -> Stages {
    let is_given = matches!(spec.temperature(), Some(TemperatureSource::Host(_)))
        || spec.sent(TEMPERATURE).is_some();
    let sense = if is_given { Stages::empty() } else { Stages::SENSE };
    // A load for the voltages alone asks for mode 1, which every OTP has. Stored greys are there too.
    let mode = if has_tables(spec) || matches!(spec.colors, ColorKind::Gray) {
        Stages::empty()
    } else {
        display_mode(spec)
    };
    Stages::CLOCK_ON.union(sense).union(Stages::LOAD).union(mode)
}

const fn display_mode(spec: &Spec<'_>) -> Stages {
    let chip = spec.family;
    let has_five_tables = match spec.colors {
        ColorKind::Gray => chip.mode_2_is_black_and_white,
        ColorKind::Mono => chip.mode_2_is_black_and_white && has_tables(spec),
        _ => false,
    };
    let is_mode_2 = spec.is_differential() || has_five_tables || spec.has(Quirks::DISPLAY_MODE_2);
    if is_mode_2 && !chip.has_one_plane { Stages::MODE_2 } else { Stages::empty() }
}

const fn run(script: &mut Script, stages: Stages) -> &mut Script {
    script.send(command::stages(stages)).send(command::activate())
}

const fn trigger(script: &mut Script, spec: &Spec<'_>) {
    let mut stages = ON.union(display_mode(spec)).union(Stages::DRIVE);
    if loads_with_refresh(spec) {
        stages = stages.union(load(spec));
    }
    if spec.keeps_booster_on() {
        script.booster(true);
    } else {
        stages = stages.union(OFF);
    }
    run(script, stages);
    if matches!(spec.kind, RefreshKind::PartialGray) && stages.contains(OFF) {
        script.booster(false);
    }
}

const fn power_on(script: &mut Script) -> &mut Script {
    run(script.booster(true), ON).wait(Stage::PowerOn)
}

const fn power_off(script: &mut Script) -> &mut Script {
    run(script, Stages::CLOCK_ON.union(OFF)).wait(Stage::PowerOff)
}

/// Where a picture lies in the RAM.
#[derive(Clone, Copy)]
pub struct Layout {
    pub(super) addresses: Addresses,
    whole: Window,
    first_column: u8,
    is_mirrored: bool,
}

impl Layout {
    #[inline]
    pub const fn of(panel: &PanelData, chip: &SolomonData, tuning: &Tuning) -> Self {
        let is_mirrored = tuning.reverses_rows_of(panel);
        let first_column = if is_inset(panel) { 0 } else { panel.first_source / 8 };
        Self { addresses: Addresses::of(chip), whole: panel.whole(), first_column, is_mirrored }
    }

    /// For the first chip of a cascade, whose RAM ends at the seam.
    pub const fn within(self, tile: Window) -> Self {
        Self { whole: tile, ..self }
    }

    pub const fn address(self, script: &mut Script, target: AddressTarget) {
        match target {
            AddressTarget::Write(window, plane) => {
                self.ranges(script, window);
                self.corner(script, window);
                script.open(plane);
            }
            AddressTarget::Refresh(_) | AddressTarget::Whole => self.ranges(script, self.whole),
        }
    }

    /// The RAM rows of a window's first and last row.
    pub(super) const fn rows(self, window: Window) -> (u16, u16) {
        match self.is_mirrored {
            true => (self.whole.bottom - 1 - window.top, self.whole.bottom - window.bottom),
            false => (window.top, window.bottom - 1),
        }
    }

    const fn x(self, column: u8) -> u16 {
        (self.first_column + column) as u16 * 8
    }

    const fn ranges(self, script: &mut Script, window: Window) {
        let (first, last) = self.rows(window);
        script.send(self.addresses.x_range(self.x(window.left), self.x(window.right - 1)));
        script.send(self.addresses.y_range(first, last));
    }

    const fn corner(self, script: &mut Script, window: Window) {
        script.send(self.addresses.x_address(self.x(window.left)));
        script.send(self.addresses.y_address(self.rows(window).0));
    }
}

pub const fn probe(script: &mut Script, spec: &Spec<'_>, question: Question) {
    // VCOM is sensed under the settings of a refresh (SSD1619A, 9.2), which `prepare` has made
    // unless it leaves the load to the refresh.
    if matches!(question, Question::Vcom) && loads_with_refresh(spec) {
        run(script, load(spec).union(Stages::CLOCK_OFF)).wait(Stage::LoadWaveform);
    }
    // A set-up has come with the settings of a refresh; otherwise nothing may have set the gate yet.
    let lacks_gate = spec.family.resets_gate_off_scale && !spec.panel.has_setup();
    if let (Question::Supply, true, Some(voltages)) =
        (question, lacks_gate, spec.supply().or(USUAL_SUPPLY).voltages())
    {
        script.send(command::gate_voltage(&voltages));
    }
    if matches!(question, Question::Supply | Question::Vcom) {
        if let Some(booster) = spec.idle_booster() {
            script.send(command::booster_soft_start(spec.chip(), &booster));
        }
        power_on(script);
    }
    match question {
        Question::Temperature => {
            script.send(command::select_sensor(spec.tuning.source().sensor()));
            run(
                script,
                Stages::CLOCK_ON.union(Stages::SENSE).union(Stages::LOAD).union(Stages::CLOCK_OFF),
            )
        }
        Question::Supply => script.send(checked!(command::detect_low_supply(2500))),
        Question::Vcom => {
            script.send(checked!(command::vcom_measuring_time(10))).send(command::measure_vcom())
        }
        Question::Crc => script.send(command::compute_otp_crc()),
        Question::Revision | Question::Glass | Question::SharedTemperature => return,
    }
    .wait(Stage::Measure);
}
