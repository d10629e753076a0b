//! What the tests share.
#![allow(dead_code, unused_imports, unused_macros, reason = "each test file uses a part")]

#[path = "../../examples/common/area.rs"]
pub mod area;
#[path = "../../examples/common/driver.rs"]
pub mod driver;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::sim::{Bus, BusyPin, Delay, Event, OutputLine, PlaneSwap, Rule, Simulator, Spi, Trace};
use epaper::{Color, Frame, GrayFrame, Panel, ReadableSpi, Rotation, ThreeWire};

pub const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
pub const SWAPS: [PlaneSwap; 3] = [PlaneSwap::None, PlaneSwap::Copy, PlaneSwap::Swap];

/// A panel that the tests can make.
pub trait TestPanel: Panel + Copy + Default {}
impl<P: Panel + Copy + Default> TestPanel for P {}

/// Calls `$test::<P>()` for every panel, or for those that have a mode.
macro_rules! for_panels {
    (@each $test:ident: $($panel:ident)*) => {{
        $($test::<epaper::panels::$panel>();)*
    }};
    ($test:ident) => {{
        for_panels!($test, partial);
        for_panels!($test, window);
        for_panels!(@each $test: Se0352n14 Depg0750Rhu590f1);
    }};
    ($test:ident, mission) => {
        for_panels!(@each $test: Se0352n14 Depg0420Bnu276f14 Depg0420Rns19af0 Depg0750Rhu590f1 Depg1330Bns770f0)
    };
    ($test:ident, chips) => {{
        for_panels!($test, mission);
        for_panels!(@each $test: Gdey0213b74);
    }};
    ($test:ident, partial) => {{
        for_panels!($test, gray);
        for_panels!(@each $test: Depg0213Bn Depg0290Bs);
    }};
    ($test:ident, gray) => {
        for_panels!(@each $test: Depg0420Bnu276f14 Depg1330Bns770f0 Se0420nq04 Gdem133t91 Gdey0213b74 Gdey029t94)
    };
    ($test:ident, fast) => {
        for_panels!(@each $test: Depg0420Bnu276f14 Se0420nq04 Gdey0213b74 Gdey029t94 Gdem029c90)
    };
    ($test:ident, window) => {
        for_panels!(@each $test: Depg0420Rns19af0 Gdeq042z21 Gdem133z91 Gdey0213z98 Gdem029c90)
    };
}
pub(crate) use for_panels;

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

pub fn rules<P: Panel>(sim: &Simulator<P>) -> Vec<Rule> {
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
pub fn flip<P: TestPanel>(frame: &mut Frame<'_, P>, area: Rectangle) {
    let [black, white] = [Rgb888::BLACK, Rgb888::WHITE].map(P::Color::from);
    let flipped = |point| if frame.pixel(point) == Some(black) { white } else { black };
    let colors: Vec<_> = area.points().map(flipped).collect();
    frame.fill_contiguous(&area, colors).unwrap();
}

#[track_caller]
pub fn assert_shows<P: Panel>(sim: &Simulator<P>, frame: &Frame<'_, P>) {
    let (name, differences) = (P::DESCRIPTOR.name(), sim.glass().differences(frame));
    assert!(
        differences.is_empty(),
        "{name}: {} pixels are wrong, from {:?}",
        differences.len(),
        differences[0]
    );
    assert_eq!(sim.violations(), [], "{name}");
}

/// Each grey of an upright frame has one shade on the glass, and the shades are in order.
#[track_caller]
pub fn assert_shows_grays<P: Panel>(sim: &Simulator<P>, frame: &GrayFrame<'_, P>) {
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
        step if ["reset", "wait", "delay"].iter().any(|word| step.starts_with(word)) => {
            format!("{step}\n")
        }
        step => format!("cmd {step}\n"),
    };
    steps.split(';').map(line).collect::<String>().parse().unwrap()
}

/// The traffic in that notation, without delays, and with the length in place of a plane or table.
pub fn outline<P: Panel>(sim: &Simulator<P>) -> String {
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
pub fn assert_sent<P: Panel>(sim: &Simulator<P>, expected: &str) {
    assert_eq!(outline(sim), expected.split_whitespace().collect::<Vec<_>>().join(" "));
    sim.clear_traffic();
}

/// The parameters of a command that were in force at the last refresh.
pub fn register<P: Panel>(sim: &Simulator<P>, opcode: u8) -> Option<Vec<u8>> {
    sim.last_refresh().unwrap().register(opcode).map(<[u8]>::to_vec)
}

/// Straps the panel for the 3-wire bus, and makes a driver for that.
pub fn three_wire<P: TestPanel>(sim: &Simulator<P>) -> Epd<P, Spi, ThreeWire> {
    sim.configure(|config| config.three_wire = true);
    Epd::new(sim.spi(), sim.busy(), ThreeWire, sim.rst(), sim.delay(), P::default())
}

pub type Readable = ReadableSpi<Bus, OutputLine>;

/// A driver that can read either family on four wires.
pub fn readable<P: TestPanel>(sim: &Simulator<P>) -> Epd<P, Readable> {
    let spi = ReadableSpi::new(sim.bus(), sim.cs());
    Epd::new(spi, sim.busy(), sim.dc(), sim.rst(), sim.delay(), P::default())
}
