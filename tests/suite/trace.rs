//! Reading and writing traces.

use std::time::Duration;

use epaper::AnyPanel;
use epaper::Color;
use epaper::sim::Simulator;
use epaper::sim::{Event, Trace};

use crate::common::*;

const TEXT: &str = "# a comment\nreset\n\ndelay 1500\ncmd 24 ff*5 0a  # é\nwait\ncmd 20\n";

fn events() -> [Event; 5] {
    [
        Event::Reset,
        Event::Delay(Duration::from_micros(1500)),
        Event::Command { opcode: 0x24, data: vec![0xff, 0xff, 0xff, 0xff, 0xff, 0x0a] },
        Event::Wait,
        Event::Command { opcode: 0x20, data: vec![] },
    ]
}

#[test]
fn the_stored_format_reads_and_writes() {
    assert_eq!(TEXT.parse::<Trace>().unwrap().events(), events());
    let written = Trace::from_iter(events()).to_string();
    assert_eq!(written, "reset\ndelay 1500\ncmd 24 ff*5 0a\nwait\ncmd 20\n");
}

#[test]
fn a_file_from_another_system_reads_the_same() {
    let windows = format!("\u{feff}{}", TEXT.to_uppercase().replace('\n', "\r\n"));
    for file in [
        windows.clone().into_bytes(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        TEXT.replace('\n', "\r").into_bytes(),
        TEXT.replace(' ', "\t").trim_end().into(),
        TEXT.chars().map(|latin1| latin1 as u8).collect(),
    ] {
        assert_eq!(Trace::from_bytes(&file).unwrap().events(), events());
    }
}

#[test]
fn a_malformed_line_gets_its_number_and_the_cause() {
    for (line, cause) in [
        ("send 24", "`send` is not an event"),
        ("cmd", "needs a command byte"),
        ("cmd 2", "`2` is not a byte"),
        ("cmd 24 +f", "`+f` is not a byte"),
        ("cmd 24 0xff", "`0xff` is not a byte"),
        ("cmd 24 ff*0", "repeat count"),
        ("cmd 24 ff*-1", "repeat count"),
        ("cmd 24 ff*1048577", "limit of 1048576 bytes"),
        ("cmd 24 ff*1048576 00", "limit of 1048576 bytes"),
        ("cmd 24 ff*99999999999999999999999", "limit of 1048576 bytes"),
        ("delay", "microseconds"),
        ("delay 1.5", "`1.5` is not a whole number"),
        ("wait 3", "`3` is unexpected"),
    ] {
        let error = format!("reset\r\n\r\n{line}\r\nwait").parse::<Trace>().unwrap_err();
        let message = error.to_string();
        assert!(
            error.line() == 3 && message.starts_with("line 3: ") && message.contains(cause),
            "{message}"
        );
    }
}

#[test]
fn many_long_commands_meet_the_limit_of_the_whole() {
    let error = "cmd 24 ff*1048576\n".repeat(10_000).parse::<Trace>().unwrap_err();
    assert_eq!(error.to_string(), "line 129: the trace is past the limit of 134217728 data bytes");
}

#[test]
fn our_own_trace_replays_to_the_same_glass() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, twin, picture) =
            (Simulator::new(panel), Simulator::new(panel), card_for::<C>(panel));
        sim.epd().show(&picture).unwrap();
        twin.replay(&sim.trace().to_string().parse().unwrap());
        assert_shows(&twin, &picture);
    }
    for_panels!(test);
}

#[test]
fn a_select_line_reads_and_writes() {
    let text = "select 10\ncmd 12\n";
    let trace: Trace = text.parse().unwrap();
    assert_eq!(trace.events()[0], Event::Select(2 + 8));
    assert_eq!(trace.to_string(), text);
    for wrong in ["select", "select 16", "select -1", "select a", "select 1 2"] {
        assert!(wrong.parse::<Trace>().is_err(), "{wrong}");
    }
}
