//! The registers in force at a refresh, on every listed panel, must not depend on the calls before it.
//!
//! This is a unit test because [`Custom`](crate::mode::Custom) takes a panel's type, and each type
//! would compile the driver once more. Here its modes run on an [`AnyPanel`].

use std::boxed::Box;
use std::collections::BTreeMap;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use embedded_graphics_core::prelude::*;

use crate::chip::*;
use crate::color::{Color, ColorKind, Gray2, Mono};
use crate::command::{
    Booster, BoosterPhase, Border, FrameRate, Supply, Temperature, TemperatureSource, Vcom,
    Voltages,
};
use crate::controller::{
    CompiledMode, Drive, PanelData, RefreshKind, RuntimePanel, Tiling, UsedSteps,
};
use crate::mode::sealed::{Compile, UsesSteps};
use crate::mode::{AnyMode, Mode};
use crate::panels::erase::Modes;
use crate::panels::{AnyPanel, Depg0420Bnu276f14};
use crate::sim::{Bus, BusyPin, Delay, OutputLine, Rule, Simulator};
use crate::waveform::Waveform;
use crate::{Epd, ReadableSpi, Refresh};

/// One of a panel's own modes, or a custom one.
#[derive(Clone)]
struct NamedMode {
    name: String,
    compiled: CompiledMode<'static>,
}

impl<C: Color> Mode<AnyPanel, C> for &NamedMode {}

impl<C: Color> UsesSteps<AnyPanel, C> for &NamedMode {
    const USED: UsedSteps = UsedSteps::ALL;
}

impl<C: Color> Compile<AnyPanel, C> for &NamedMode {
    fn compiled(&self, _: Option<&RuntimePanel>) -> Option<&CompiledMode<'_>> {
        Some(&self.compiled)
    }
}

/// Tables of each layout that the chip has: alone, with VCOM and voltages, and with a frame rate too.
fn custom_drives<C: Chip>() -> Vec<(&'static str, Drive<'static, ()>)> {
    let mut levels = Supply::<C>::new();
    if let Ok(vcom) = Vcom::from_millivolts(-1500) {
        levels = levels.with_vcom(vcom);
    }
    let at_gate = |gate| Voltages::from_millivolts(gate, 11_000, -11_000, 5000);
    if let Ok(voltages) = at_gate(20_000).or(at_gate(16_000)) {
        levels = levels.with_voltages(voltages);
    }
    let mut supplies = vec![("bare", Supply::new()), ("with levels", levels)];
    if C::DATA.scales.frame_rate.is_some() {
        let rate = Supply::<Uc8276>::new().with_frame_rate(FrameRate::from_hertz(100).unwrap());
        levels.codes = levels.codes.or(rate.codes);
        supplies.push(("with levels and rate", levels));
    }
    let lengths = [70, 100, 105, 153, 170, 210, 212, 224, 227, 240, 252, 2500];
    let waveforms = lengths.map(|len| Waveform::<C>::from_bytes(&[0; 2500][..len]));
    let with_each = |waveform: Waveform<'static, C>| {
        let drive = move |supply| Drive::registers(waveform.with_supply(supply));
        supplies.iter().map(move |&(name, supply)| (name, drive(supply).untyped()))
    };
    waveforms.into_iter().flatten().flat_map(with_each).collect()
}

fn custom_modes(panel: &PanelData) -> Vec<NamedMode> {
    macro_rules! of_chips {
        ($($chip:ident)*) => { [$(($chip::NAME, custom_drives::<$chip> as fn() -> _)),*] };
    }
    let chips = of_chips!(Uc8151 Uc8151d Uc8159 Uc8171 Uc8176 Uc8179 Uc8253 Uc8276 Jd79653
        Ssd1619a Ssd1675a Ssd1675b Ssd1677 Ssd1680 Ssd1681 Ssd1683);
    let Some((_, drives)) = chips.iter().find(|(name, _)| *name == panel.chip.name) else {
        assert!(matches!(panel.chip.tables, data::TableFormat::Opaque), "{}", panel.chip.name);
        return Vec::new();
    };
    let styles: &[_] = if panel.colors == ColorKind::Mono {
        &[RefreshKind::Full, RefreshKind::Partial]
    } else {
        &[RefreshKind::Full]
    };
    let mut modes = Vec::new();
    for (supply, drive) in drives() {
        for &kind in styles {
            if let Ok(compiled) = CompiledMode::new(panel, drive, kind, panel.colors) {
                modes.push(NamedMode { name: format!("custom {kind:?} {supply}"), compiled });
            }
        }
    }
    modes
}

/// The panel on 16x16 pixels for each chip, which keeps the test quick, and its modes. The first is the full refresh.
fn shrunk(panel: AnyPanel) -> (AnyPanel, Vec<NamedMode>) {
    let runtime = crate::panels::sealed::Chosen::runtime(&panel).unwrap();
    let compiled = |mode: AnyMode| {
        mode.compiled(
            runtime,
            if matches!(mode, AnyMode::Gray | AnyMode::PartialGray) {
                ColorKind::Gray
            } else {
                ColorKind::Mono
            },
        )
    };
    let (width, height) = match runtime.data.tiling {
        Tiling::OneChip => (16, 16),
        // The simulator knows this glass by its size.
        Tiling::FourSelects => (runtime.data.width, 32),
        _ => (32, 16),
    };
    let data = PanelData { width, row_pixels: width, height, ..runtime.data };
    let modes = panel.modes().map(compiled).collect::<Vec<_>>().leak();
    let own = panel
        .modes()
        .map(|mode| NamedMode { name: format!("{mode}"), compiled: *compiled(mode).unwrap() });
    let small = Modes::<Depg0420Bnu276f14>::panel(
        Box::leak(Box::new(RuntimePanel::new(data, modes))),
        Modes::<Depg0420Bnu276f14>::LISTING,
    );
    (small, own.chain(custom_modes(&data)).collect())
}

type Registers = BTreeMap<u8, Vec<u8>>;

/// A driver on a simulated panel.
struct Bench {
    sim: Simulator<AnyPanel>,
    epd: Epd<ReadableSpi<Bus, OutputLine>, BusyPin, OutputLine, OutputLine, Delay, AnyPanel>,
    is_black: bool,
}

impl Bench {
    fn new(panel: AnyPanel, tune: fn(&mut Self)) -> Self {
        let sim = Simulator::new(panel);
        // With several selects, the SPI device's own is not connected.
        let spi = ReadableSpi::new(sim.bus(), sim.cs_of((panel.chip_selects() == 1).into()));
        let mut epd = Epd::new(spi, sim.busy(), sim.dc(), sim.rst(), sim.delay(), panel)
            .with_simulated_selects(sim.selects());
        epd.set_partial_limit(u16::MAX);
        let mut bench = Self { sim, epd, is_black: false };
        tune(&mut bench);
        bench
    }

    /// Turns a pixel over, with the previous picture at hand.
    fn refresh(&mut self, mode: &NamedMode) -> Refresh {
        let (panel, [mut first, mut second]) = (*self.sim.panel(), [[0; 10_432]; 2]);
        self.sim.clear_traffic();
        self.is_black = !self.is_black;
        if mode.compiled.colors == ColorKind::Gray {
            let mut frame = panel.frame::<Gray2>(&mut first[..panel.frame_len::<Gray2>()]).unwrap();
            frame
                .draw_iter([Pixel(Point::zero(), Gray2::new(1 + u8::from(self.is_black)))])
                .unwrap();
            return self.epd.show_with(mode, &frame).unwrap();
        }
        let [white, mut dotted] = [&mut first, &mut second]
            .map(|bytes| panel.frame::<Mono>(&mut bytes[..panel.frame_len::<Mono>()]).unwrap());
        dotted.draw_iter([Pixel(Point::zero(), Mono::Black)]).unwrap();
        let (new, old) = if self.is_black { (&dotted, &white) } else { (&white, &dotted) };
        self.epd.show_with(mode, new.since(old)).unwrap()
    }

    /// Those of the last refresh, but for the ones that have no part in it.
    fn registers(&self) -> Registers {
        let record = self.sim.last_refresh().unwrap();
        let is_forced = record.register(0xe0).is_some_and(|flags| flags[0] & 2 != 0);
        let has_no_part = |opcode, bytes: &[u8]| match self.sim.panel().data().chip.is_solomon() {
            // The settings of measurements, the sensor whose reading is in `1A`, and the RAM's addressing.
            true if matches!(opcode, 0x15 | 0x18 | 0x29 | 0x44 | 0x45 | 0x4e | 0x4f) => true,
            // The temperature only chooses a stored waveform.
            true => opcode == 0x1a && record.register(0x32).is_some(),
            // A window that is closed, a temperature that is not used, and the reset value of `41`.
            false => {
                matches!((opcode, bytes), (0x14 | 0x15 | 0x90, [_, _, ..]) | (0x41, [0]))
                    || (opcode == 0xe5 && !is_forced)
            }
        };
        let written = (0..=u8::MAX).filter_map(|opcode| Some((opcode, record.register(opcode)?)));
        written
            .filter(|&(opcode, bytes)| !has_no_part(opcode, bytes))
            // Whole degrees choose a waveform, and the simulator senses a fraction on every chip.
            .map(|(opcode, bytes)| {
                (opcode, if opcode == 0x1a { &bytes[..1] } else { bytes }.into())
            })
            .collect()
    }

    /// The rules that were broken through what an earlier call left in the chip.
    fn take_leftovers(&self) -> Vec<Rule> {
        let rules = self.sim.violations().into_iter().map(|violation| violation.rule);
        self.sim.clear_violations();
        rules
            .filter(|rule| matches!(rule, Rule::LeftoverSettings | Rule::PlanesExchanged))
            .collect()
    }
}

type Action = fn(&mut Bench);

// A chip refuses the reads and settings that it lacks, and is then left as it was.
const CALLS: [(&str, Action); 6] = [
    ("wake", |bench| bench.epd.sleep().and_then(|()| bench.epd.wake()).unwrap()),
    ("power_down", |bench| bench.epd.power_down().unwrap()),
    ("temperature", |bench| _ = bench.epd.temperature()),
    ("is_supply_low", |bench| _ = bench.epd.is_supply_low()),
    ("revision", |bench| _ = bench.epd.revision()),
    ("measure_vcom", |bench| _ = bench.epd.measure_vcom()),
];

fn tune_one_way(bench: &mut Bench) {
    _ = bench.epd.set_border(Border::White);
    _ = bench.epd.set_temperature_source(TemperatureSource::Internal);
    bench.epd.set_keep_booster_on(false);
}

fn tune_another_way(bench: &mut Bench) {
    _ = bench.epd.set_border(Border::Black);
    if bench.epd.set_temperature_source(TemperatureSource::Internal).is_ok() {
        _ = bench.epd.set_temperature_source(TemperatureSource::Host(Temperature::from_celsius(5)));
    }
    bench.epd.set_keep_booster_on(true);
}

/// Tunes all that the chip can of its supply, and its sensor's offset, to one of two sets of values.
fn tune_supply<const IS_HIGH: bool>(bench: &mut Bench) {
    fn on_chip<C: Chip>(bench: &mut Bench, is_high: bool) {
        let (vcom, source, hertz, strength) =
            if is_high { (-2000, 11_000, 100, 3) } else { (-1000, 10_000, 50, 2) };
        let mut supply = Supply::<C>::new();
        if let Ok(vcom) = Vcom::from_millivolts(vcom) {
            supply = supply.with_vcom(vcom);
        }
        let at_gate = |gate| Voltages::from_millivolts(gate, source, -source, 5000);
        if let Ok(voltages) = at_gate(20_000).or(at_gate(16_000)) {
            supply = supply.with_voltages(voltages);
        }
        if C::DATA.scales.frame_rate.is_some() {
            let rate = FrameRate::<Uc8276>::from_hertz(hertz).unwrap();
            supply.codes = supply.codes.or(Supply::new().with_frame_rate(rate).codes);
        }
        let (off_time, last_millis) = if C::DATA.is_solomon() { (84, 10) } else { (6580, 0) };
        let phases = [10, 10, last_millis].map(|ms| BoosterPhase::new(ms, strength, off_time));
        if let Ok(booster) = Booster::from_phases(phases) {
            supply = supply.with_booster(booster);
        }
        _ = bench.epd.set_supply(supply);
    }
    macro_rules! on_chips {
        ($($chip:ident)*) => { $(on_chip::<$chip>(bench, IS_HIGH);)* };
    }
    on_chips!(Uc8151 Uc8151d Uc8159 Uc8171 Uc8175 Uc8176 Uc8179 Uc8253 Uc8276 Ek79652 Jd79651
        Jd79653 Ssd1619a Ssd1675a Ssd1675b Ssd1677 Ssd1680 Ssd1681 Ssd1683 Ssd1685);
    _ = bench.epd.set_temperature_offset(Temperature::from_celsius(if IS_HIGH { 2 } else { 1 }));
}

/// Compares each mode after each other mode and call with the same mode after a sleep.
/// The earlier mode runs under `earlier_tuning`, and the one that is compared under `tuning`.
fn faults_of(listed: AnyPanel, earlier_tuning: Action, tuning: Action) -> Vec<String> {
    let (panel, modes) = shrunk(listed);
    let after_sleep = |mode| {
        let mut bench = Bench::new(panel, tuning);
        bench.refresh(&modes[0]);
        bench.epd.sleep().unwrap();
        (bench.refresh(mode), bench.registers())
    };
    let expected: Vec<_> = modes.iter().map(after_sleep).collect();
    let (mut bench, mut faults) = (Bench::new(panel, tuning), Vec::new());
    for (mode, (usual_refresh, usual)) in modes.iter().zip(&expected) {
        let mut compare = |bench: &mut Bench, earlier: &str| {
            tuning(bench);
            let wanted = match bench.refresh(mode) {
                refresh if refresh == *usual_refresh => usual,
                // The push follows a full refresh too.
                _ if mode.compiled.kind == RefreshKind::PartialGray => usual,
                Refresh::Full => &expected[0].1,
                // After a sleep this mode makes a full refresh, so there is nothing to compare.
                _ => &bench.registers(),
            };
            let (found, rules) = (bench.registers(), bench.take_leftovers());
            let differing: Vec<_> =
                (0..=u8::MAX).filter(|opcode| found.get(opcode) != wanted.get(opcode)).collect();
            if !differing.is_empty() || !rules.is_empty() {
                let (panel, mode) = (listed.name(), &mode.name);
                faults.push(format!("{panel}, {mode} after {earlier}: {differing:02x?} {rules:?}"));
            }
        };
        for earlier in &modes {
            earlier_tuning(&mut bench);
            bench.refresh(earlier);
            compare(&mut bench, &earlier.name);
        }
        for (name, call) in CALLS {
            call(&mut bench);
            compare(&mut bench, name);
        }
    }
    faults
}

fn assert_free_of_history(earlier_tuning: Action, tuning: Action) {
    let faults: Vec<_> =
        AnyPanel::all().flat_map(|panel| faults_of(panel, earlier_tuning, tuning)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn no_register_depends_on_earlier_modes_reads_or_sleep() {
    assert_free_of_history(|_| {}, |_| {});
}

#[test]
fn no_register_depends_on_earlier_tuning() {
    assert_free_of_history(tune_another_way, tune_one_way);
}

#[test]
fn no_register_depends_on_an_earlier_supply() {
    assert_free_of_history(tune_supply::<true>, tune_supply::<false>);
}

#[test]
fn no_register_depends_on_tuning_that_was_reset() {
    let tune_all = |bench: &mut Bench| {
        tune_another_way(bench);
        tune_supply::<true>(bench);
    };
    assert_free_of_history(tune_all, |bench| bench.epd.reset_tuning());
}

#[test]
fn bare_custom_tables_get_the_supply_of_any_mode_that_writes_tables() {
    for listed in AnyPanel::all() {
        let (panel, modes) = shrunk(listed);
        let (table, supply) = match listed.data().chip.is_solomon() {
            true => (0x32, [0x04, 0x2c, 0x0c]),
            false => (0x23, [0x01, 0x82, 0x06]),
        };
        let registers = |mode| {
            let mut bench = Bench::new(panel, |_| {});
            bench.refresh(&modes[0]);
            bench.refresh(mode);
            bench.registers()
        };
        let Some(bare) = modes.iter().find(|mode| mode.name == "custom Full bare") else {
            continue;
        };
        let custom = registers(bare);
        // A Solomon chip that has a stored waveform loads the supply with it.
        let lenders = if listed.data().chip.is_solomon() { 1 } else { listed.modes().count() };
        for own in modes[..lenders].iter().map(registers).filter(|own| own.contains_key(&table)) {
            for opcode in supply.iter().filter(|opcode| own.contains_key(opcode)) {
                assert!(custom.contains_key(opcode), "{} lacks {opcode:02x}", listed.name());
            }
        }
    }
}

#[test]
fn custom_tables_run_on_the_makers_values() {
    // From Waveshare's and Adafruit's traffic, and the SSD1619A's row for 50 Hz.
    let cases: [(&str, u8, &[u8]); 8] = [
        ("GDEW075T7", 0x82, &[0x24]),
        ("GDEW075T7", 0x01, &[0x17, 0x17, 0x3f, 0x3f, 0x11]),
        ("GDEW029I6FD", 0x82, &[0x12]),
        ("GDEW029M06", 0x01, &[0x03, 0x00, 0x2b, 0x2b, 0x03]),
        ("GDEH0213B72", 0x2c, &[0x55]),
        ("GDEQ0426T82", 0x0c, &[0xae, 0xc7, 0xc3, 0xc0, 0x40]),
        ("ADAFRUIT-420-MONO-BN", 0x3a, &[0x2c]),
        ("ADAFRUIT-420-MONO-BN", 0x3b, &[0x0a]),
    ];
    for (name, opcode, bytes) in cases {
        let (panel, modes) = shrunk(AnyPanel::find(name).unwrap());
        let mut bench = Bench::new(panel, |_| {});
        bench.refresh(modes.iter().find(|mode| mode.name == "custom Full bare").unwrap());
        assert_eq!(bench.registers()[&opcode], bytes, "{name}");
    }
}
