//! What the tests share.

#[path = "../../../src/bin/epaper/common/area.rs"]
pub mod area;
#[path = "../../../src/bin/epaper/common/driver.rs"]
pub mod driver;
#[path = "../../../src/bin/epaper/common/inks.rs"]
pub mod inks;
pub mod recording;
pub mod registers;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::mode::AnyMode;
use epaper::sim::{Bus, BusyPin, Delay, Event, OutputLine, PlaneSwap, Rule, Simulator, Spi, Trace};
use epaper::{
    AnyPanel, Color, Drivable, Frame, Glass, GrayFrame, Inks, Panel, ReadableSpi, Rotation,
    ThreeWire,
};

pub const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
pub const SWAPS: [PlaneSwap; 3] = [PlaneSwap::None, PlaneSwap::Copy, PlaneSwap::Swap];

/// A panel that the tests can make.
pub trait TestPanel: Panel + Copy + Default {}
impl<P: Panel + Copy + Default> TestPanel for P {}

pub const MISSION: [&str; 5] =
    ["SE0352N14", "DEPG0420BNU276F14", "DEPG0420RNS19AF0", "DEPG0750RHU590F1", "DEPG1330BNS770F0"];

/// A panel for each way of wiring several chips: a cascade, a choice by command, two selects with
/// windows and without, and four selects.
pub fn wirings() -> [AnyPanel; 5] {
    ["GDEY0579T93", "GDEY0579F51", "GDEM1085T51", "EL133UF1", "GDEW1248T3"]
        .map(|name| AnyPanel::find(name).unwrap())
}

/// The mission panels, and the smallest panel of each chip and kind of glass that has each mode.
/// Those with several selects are left to tests that wire them.
pub fn samples() -> Vec<AnyPanel> {
    let mut by_size: Vec<_> = AnyPanel::all().filter(|panel| panel.chip_selects() == 1).collect();
    by_size.sort_by_key(|panel| {
        (
            u32::from(panel.width()) * u32::from(panel.height()),
            std::cmp::Reverse(panel.modes().count()),
        )
    });
    let mut samples = MISSION.map(|name| AnyPanel::find(name).unwrap()).to_vec();
    // The partial refresh of this one drives the unchanged pixels of its window too.
    for panel in by_size.into_iter().filter(|panel| panel.name() != "PIMORONI-BADGER2040") {
        let alike = || {
            samples
                .iter()
                .filter(|other| (other.chip(), other.inks()) == (panel.chip(), panel.inks()))
        };
        if panel.modes().any(|mode| !alike().any(|other| other.has(mode))) {
            samples.push(panel);
        }
    }
    samples
}

pub fn is_mission(panel: AnyPanel) -> bool {
    MISSION.contains(&panel.name())
}

pub fn has_one_plane(panel: AnyPanel) -> bool {
    ["SSD1608", "IL3829", "IL3895"].contains(&panel.chip())
}

pub fn is_gray(mode: AnyMode) -> bool {
    matches!(mode, AnyMode::Gray | AnyMode::PartialGray)
}

/// Whether its grey waveform's pulses are too short for the simulator's ink to forget the last picture.
pub fn grays_need_white_glass(panel: AnyPanel) -> bool {
    ["ED037TC1", "GDEY0579T93"].contains(&panel.name())
}

pub fn is_color_glass(panel: AnyPanel) -> bool {
    matches!(panel.inks(), Inks::FourColor | Inks::Acep | Inks::Spectra)
}

/// Calls a test that is generic over the colour for each of the [`samples`] that has a mode, or for these panels.
macro_rules! for_panels {
    ($test:ident) => {
        for_panels!($test, Full)
    };
    ($test:ident, $mode:ident) => {
        for_panels!($test in samples().into_iter().filter(|panel| panel.has(epaper::mode::AnyMode::$mode)))
    };
    ($test:ident in $panels:expr) => {
        for panel in $panels {
            println!("{}", panel.name());
            inks::in_own_colors!($test(panel));
        }
    };
}
pub(crate) use for_panels;

/// For a test of black-and-white glass, which needs no colour parameter.
pub fn samples_with(mode: AnyMode) -> impl Iterator<Item = AnyPanel> {
    samples()
        .into_iter()
        .filter(move |panel| panel.has(mode))
        .inspect(|panel| println!("{}", panel.name()))
}

pub type AnyFrame<C> = Frame<'static, AnyPanel, C>;

/// A white frame whose storage lives as long as the test.
pub fn frame_for<C: Color>(panel: AnyPanel) -> AnyFrame<C> {
    panel.frame(vec![0; panel.frame_len::<C>()].leak()).unwrap()
}

pub fn card_for<C: Color>(panel: AnyPanel) -> AnyFrame<C> {
    let mut frame = frame_for(panel);
    epaper::draw_test_card(&mut frame).unwrap();
    frame
}

/// As [`showing`].
pub fn showing_on<C: Color>(panel: AnyPanel) -> (Simulator<AnyPanel>, Epd<AnyPanel>, AnyFrame<C>) {
    let (sim, picture) = (Simulator::new(panel), card_for(panel));
    let mut epd = sim.epd();
    epd.show(&picture).unwrap();
    sim.clear_traffic();
    (sim, epd, picture)
}

pub fn simulator<P: TestPanel>() -> Simulator<P> {
    Simulator::new(P::default())
}

pub type Epd<P, SPI = Spi, DC = OutputLine> = epaper::Epd<SPI, BusyPin, DC, OutputLine, Delay, P>;

/// A panel that shows the test card, with the traffic cleared.
pub fn showing<P: TestPanel>() -> (Simulator<P>, Epd<P>, Frame<'static, P>) {
    let (sim, picture) = (simulator::<P>(), test_card::<P>());
    let mut epd = sim.epd();
    epd.show(&picture).unwrap();
    sim.clear_traffic();
    (sim, epd, picture)
}

pub fn rules<P: Drivable>(sim: &Simulator<P>) -> Vec<Rule> {
    sim.violations().iter().map(|violation| violation.rule).collect()
}

/// A white frame whose storage lives as long as the test.
pub fn frame<P: Panel, C: Color>() -> Frame<'static, P, C> {
    Frame::new(vec![0; Frame::<P, C>::LEN].leak()).unwrap()
}

pub fn copy_of<P: Panel, C: Color>(frame: &Frame<'_, P, C>) -> Frame<'static, P, C> {
    Frame::from_bytes(frame.as_bytes().to_vec().leak()).unwrap().with_rotation(frame.rotation())
}

pub fn test_card<P: Panel>() -> Frame<'static, P> {
    let mut frame = frame();
    epaper::draw_test_card(&mut frame).unwrap();
    frame
}

pub const fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// Turns black to white and everything else to black, so that each pixel of `area` changes.
pub fn flip<P: Glass, C: Color>(frame: &mut Frame<'_, P, C>, area: Rectangle) {
    let [black, white] = [Rgb888::BLACK, Rgb888::WHITE].map(C::from);
    let flipped = |point| if frame.pixel(point) == Some(black) { white } else { black };
    let colors: Vec<_> = area.points().map(flipped).collect();
    frame.fill_contiguous(&area, colors).unwrap();
}

#[track_caller]
pub fn assert_shows<P: Drivable, C: Color>(sim: &Simulator<P>, frame: &Frame<'_, P, C>) {
    let differences = sim.glass().differences(frame);
    assert!(
        differences.is_empty(),
        "{} pixels are wrong, from {:?}",
        differences.len(),
        differences[0]
    );
    assert_eq!(sim.violations(), []);
}

/// Each grey of an upright frame has one shade on the glass, and the shades are in order.
#[track_caller]
pub fn assert_shows_grays<P: Drivable>(sim: &Simulator<P>, frame: &GrayFrame<'_, P>) {
    let lumas = frame.bounding_box().points().map(|point| frame.pixel(point).unwrap().luma());
    assert_four_shades(lumas, sim.glass().pixels());
    assert_eq!(sim.violations(), []);
}

#[track_caller]
pub fn assert_four_shades(lumas: impl Iterator<Item = u8>, glass: &[Rgb888]) {
    let mut shades = [None; 4];
    for (luma, pixel) in lumas.zip(glass) {
        assert_eq!(
            *shades[usize::from(luma)].get_or_insert(*pixel),
            *pixel,
            "grey {luma} has two shades"
        );
    }
    let shades = shades.map(|shade| shade.expect("the picture has all four greys").g());
    assert!(shades.is_sorted_by(|a, b| a < b) && shades[0] == 0 && shades[3] == 255, "{shades:?}");
}

/// Bytes in the notation of traces: `"01 ff*3"`.
pub fn hex(text: &str) -> Vec<u8> {
    let runs = text.split_whitespace().map(|word| word.split_once('*').unwrap_or((word, "1")));
    runs.flat_map(|(byte, count)| {
        vec![u8::from_str_radix(byte, 16).unwrap(); count.parse().unwrap()]
    })
    .collect()
}

/// A trace from steps that `;` divides, in which a command needs no `cmd`.
pub fn trace(steps: &str) -> Trace {
    let line = |step: &str| match step.trim() {
        step if ["reset", "wait", "delay", "select"].iter().any(|word| step.starts_with(word)) => {
            format!("{step}\n")
        }
        step => format!("cmd {step}\n"),
    };
    steps.split(';').map(line).collect::<String>().parse().unwrap()
}

/// The traffic in that notation, without delays, and with the length in place of a plane or table.
pub fn outline<P: Drivable>(sim: &Simulator<P>) -> String {
    let step = |event: &Event| match event {
        Event::Delay(_) => None,
        Event::Command { opcode, data } if data.len() > 10 => {
            Some(format!("{opcode:02x} <{}>", data.len()))
        }
        Event::Command { opcode, data } => Some(
            data.iter().fold(format!("{opcode:02x}"), |text, byte| text + &format!(" {byte:02x}")),
        ),
        other => Some(other.to_string()),
    };
    sim.trace().events().iter().filter_map(step).collect::<Vec<_>>().join("; ")
}

/// Checks the traffic so far against an outline that may span lines, and starts afresh.
#[track_caller]
pub fn assert_sent<P: Drivable>(sim: &Simulator<P>, expected: &str) {
    assert_eq!(outline(sim), expected.split_whitespace().collect::<Vec<_>>().join(" "));
    sim.clear_traffic();
}

/// The data of each command `wanted` in the traffic.
pub fn data_of<P: Drivable>(sim: &Simulator<P>, wanted: u8) -> Vec<Vec<u8>> {
    let data = |event: &Event| match event {
        Event::Command { opcode, data } if *opcode == wanted => Some(data.clone()),
        _ => None,
    };
    sim.trace().events().iter().filter_map(data).collect()
}

/// The parameters of a command that were in force at the last refresh.
pub fn register<P: Drivable>(sim: &Simulator<P>, opcode: u8) -> Option<Vec<u8>> {
    sim.last_refresh().unwrap().register(opcode).map(<[u8]>::to_vec)
}

/// Straps the panel for the 3-wire bus, and makes a driver for that.
pub fn three_wire<P: Drivable + Copy>(sim: &Simulator<P>) -> Epd<P, Spi, ThreeWire> {
    sim.configure(|config| config.three_wire = true);
    Epd::new(sim.spi(), sim.busy(), ThreeWire, sim.rst(), sim.delay(), *sim.panel())
}

pub type Readable = ReadableSpi<Bus, OutputLine>;

/// A driver that can read either family on four wires.
pub fn readable<P: Drivable + Copy>(sim: &Simulator<P>) -> Epd<P, Readable> {
    let spi = ReadableSpi::new(sim.bus(), sim.cs());
    Epd::new(spi, sim.busy(), sim.dc(), sim.rst(), sim.delay(), *sim.panel())
}
