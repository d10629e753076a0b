//! Every encoder and decoder against the datasheets' tables, and through the driver.

/// Checks that each expression gives the named kind of `InputError`.
macro_rules! assert_refused {
    ($kind:ident: $($result:expr),+ $(,)?) => {{$(
        let result = $result.map(drop);
        assert!(
            matches!(result, Err(epaper::InputError::$kind { .. })),
            "{} gives {result:?}",
            stringify!($result)
        );
    )+}};
}

mod otp;
mod raw;
mod scales;
mod solomon;
mod solomon_extras;
mod ultrachip;
mod values;

use std::fmt::Debug;

use epaper::command::{Command, Query, Temperature};
use epaper::sim::{Event, OutputLine, Simulator};
use epaper::{CanRead, InputError};

use crate::common::*;

type Outcome = Result<(), InputError>;
type Case<'a, C> = (Command<'a, C>, &'a str);

/// What the simulated chip's own sensor and its LM75 read, in thousandths of a degree.
const INSIDE: i32 = -7000;
const OUTSIDE: i32 = 25_125;

fn millicelsius(thousandths: i32) -> Temperature {
    Temperature::from_millicelsius(thousandths).unwrap()
}

fn bytes<C>(command: Command<'_, C>) -> Vec<u8> {
    [&[command.opcode()], command.data()].concat()
}

#[track_caller]
fn assert_encodes<C: Copy>(cases: &[Case<'_, C>]) {
    for &(command, expected) in cases {
        assert_eq!(bytes(command), hex(expected), "{command:?} should be {expected}");
    }
}

/// Checks the opcode and each reply, and that a reply one byte off is refused.
#[track_caller]
fn assert_decodes<C, T: Debug + PartialEq>(query: Query<C, T>, opcode: u8, cases: &[(&str, T)]) {
    assert_eq!(query.opcode(), opcode);
    for (reply, expected) in cases {
        let reply = hex(reply);
        assert_eq!(query.reply_len(), reply.len(), "{opcode:02x}");
        assert_eq!(query.decode(&reply).as_ref(), Ok(expected), "{opcode:02x}: {reply:02x?}");
        let longer = [&reply[..], &[0]].concat();
        assert_refused!(WrongLength: query.decode(&reply[1..]), query.decode(&longer));
    }
}

fn received<P: TestPanel>(sim: &Simulator<P>) -> Vec<Vec<u8>> {
    let command = |event: &Event| match event {
        Event::Command { opcode, data } => Some([&[*opcode], &data[..]].concat()),
        _ => None,
    };
    sim.trace().events().iter().filter_map(command).collect()
}

/// Checks each command's bytes, then sends it between two pictures, after the commands `first`.
/// It must arrive alone, break no rule, and leave the second picture right.
#[track_caller]
fn assert_sends<P: TestPanel>(first: &[Command<'_, P::Chip>], cases: &[Case<'_, P::Chip>]) {
    assert_encodes(cases);
    let (before, mut after) = (test_card::<P>(), test_card::<P>());
    flip(&mut after, rectangle(8, 8, 64, 64));
    for &(command, expected) in cases {
        let (sim, name) = (simulator::<P>(), P::DESCRIPTOR.name());
        let mut epd = sim.epd();
        epd.show(&before).unwrap();
        first.iter().for_each(|&command| epd.send(command).unwrap());
        sim.clear_traffic();
        epd.send(command).unwrap();
        assert!(received(&sim) == [hex(expected)], "{name}: {expected} came as {}", outline(&sim));
        epd.show(&after).unwrap();
        assert_eq!(sim.violations(), [], "{name} after {expected}");
        assert_eq!(sim.glass().differences(&after).len(), 0, "{name} after {expected}");
    }
}

/// Reads between two pictures, after the commands `first`, and checks the second picture.
#[track_caller]
fn read<P: TestPanel, T>(first: &[Command<'_, P::Chip>], query: Query<P::Chip, T>) -> T
where
    OutputLine: CanRead<Readable, P::Chip>,
{
    let (sim, mut picture, opcode) = (simulator::<P>(), test_card::<P>(), query.opcode());
    sim.configure(|config| {
        config.millicelsius = INSIDE;
        config.external_millicelsius = Some(OUTSIDE);
        config.supply_millivolts = 2350;
        config.vcom_millivolts = -1700;
        config.waveform_version = 0x1234;
        config.otp = (1..=10).collect();
    });
    let mut epd = readable(&sim);
    epd.show(&picture).unwrap();
    first.iter().for_each(|&command| epd.send(command).unwrap());
    sim.clear_traffic();
    let answer = epd.read(query).unwrap();
    assert_eq!(received(&sim), [[opcode]]);
    flip(&mut picture, rectangle(8, 8, 64, 64));
    epd.show(&picture).unwrap();
    assert_shows(&sim, &picture);
    answer
}

/// CRC-16/CCITT, as the UC8253's sheet defines it, of the OTP that [`read`] sets up.
fn otp_crc_of_read() -> u16 {
    let mut crc = 0xffff_u16;
    for byte in (1..=10).chain(std::iter::repeat(0xff_u16)).take(0x1ff0) {
        for bit in (0..8).rev() {
            crc =
                if (crc >> 15) ^ ((byte >> bit) & 1) == 1 { (crc << 1) ^ 0x1021 } else { crc << 1 };
        }
    }
    crc
}
