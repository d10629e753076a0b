//! The command decoder that all chips share: framing, parameter counts and replies.

use core::fmt::Debug;
use std::boxed::Box;
use std::collections::VecDeque;
use std::format;
use std::vec::Vec;

use super::Rule;
use super::panel::Panel;
use super::solomon::Solomon;
use super::ultrachip::UltraChip;
use crate::sim::model::Model;

/// What follows a command byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Takes {
    Parameters(usize),
    /// A table with a short and a long form.
    Either(usize, usize),
    Pixels,
    Reply,
    /// Whatever follows, the command burns OTP or prepares that.
    Burn,
}

/// What differs between the families.
pub(super) trait Family: Debug + Send {
    /// `None` for an unknown command.
    fn takes(&self, panel: &Panel, opcode: u8) -> Option<Takes>;
    /// Carries a command out once its parameters are in the registers, and returns its reply.
    fn execute(&mut self, panel: &mut Panel, opcode: u8) -> Vec<u8>;
    /// Returns how many bytes the plane's window has room for.
    fn begin_pixels(&mut self, panel: &Panel, opcode: u8) -> usize;
    fn pixel_byte(&mut self, byte: u8);
    /// Clears what the registers do not hold.
    fn reset(&mut self);
    fn lose_ram(&mut self, panel: &mut Panel);
}

#[derive(Debug)]
struct Open {
    opcode: u8,
    /// `None` if the command is ignored.
    takes: Option<Takes>,
    received: usize,
    room: usize,
    line: Option<usize>,
}

#[derive(Debug)]
pub(super) struct Decoder {
    pub family: Box<dyn Family>,
    open: Option<Open>,
    reply: VecDeque<u8>,
    /// Since CS fell.
    has_replied: bool,
}

impl Decoder {
    pub fn new(panel: &mut Panel) -> Self {
        let mut family: Box<dyn Family> = match panel.spec.model.is_solomon() {
            true => Box::new(Solomon::new(panel.spec.model)),
            false => Box::new(UltraChip::new(panel.spec.model)),
        };
        family.lose_ram(panel);
        Self { family, open: None, reply: VecDeque::new(), has_replied: false }
    }

    /// `is_halted` says that the chip is held in reset or hangs.
    pub fn command(&mut self, panel: &mut Panel, opcode: u8, is_halted: bool) {
        self.close(panel);
        let takes = self.admit(panel, opcode, is_halted);
        let room =
            if takes == Some(Takes::Pixels) { self.family.begin_pixels(panel, opcode) } else { 0 };
        self.open = Some(Open { opcode, takes, received: 0, room, line: panel.line });
        if matches!(takes, Some(Takes::Parameters(0) | Takes::Reply)) {
            self.reply = self.family.execute(panel, opcode).into();
        }
    }

    fn admit(&self, panel: &mut Panel, opcode: u8, is_halted: bool) -> Option<Takes> {
        let takes = self.family.takes(panel, opcode);
        // Status may be asked for at any time.
        let asks_status = matches!(opcode, 0x71 | 0x2f) && takes == Some(Takes::Reply);
        let (rule, fault) = match takes {
            _ if is_halted => {
                (Rule::CommandWhileAsleep, "was sent while the chip was held in reset or hung")
            }
            _ if panel.is_asleep => {
                (Rule::CommandWhileAsleep, "was sent while the chip was in deep sleep")
            }
            Some(Takes::Burn) => (Rule::BurnsOtp, "is for burning OTP, which is permanent"),
            None => (Rule::UnknownCommand, "is unknown to this chip"),
            _ if panel.is_working() && !asks_status => {
                (Rule::CommandWhileBusy, "was sent while the chip was busy")
            }
            Some(_) => return takes,
        };
        panel.report(rule, format!("command {opcode:02x} {fault}"));
        None
    }

    pub fn data(&mut self, panel: &mut Panel, byte: u8) {
        let open = self.open.get_or_insert_with(|| {
            panel.report(Rule::ParameterCount, "data was sent before any command");
            Open { opcode: 0, takes: None, received: 0, room: 0, line: None }
        });
        open.received += 1;
        match open.takes {
            Some(Takes::Pixels) => self.family.pixel_byte(byte),
            Some(Takes::Parameters(count) | Takes::Either(_, count)) if open.received <= count => {
                panel.registers.set(open.opcode, open.received - 1, byte);
                if open.received == count {
                    self.family.execute(panel, open.opcode);
                }
            }
            _ => {}
        }
    }

    pub fn has_asked(&self) -> bool {
        self.open.as_ref().is_some_and(|open| open.takes == Some(Takes::Reply))
    }

    /// An undriven line reads as ones.
    pub fn read(&mut self, panel: &mut Panel) -> u8 {
        if core::mem::replace(&mut self.has_replied, true) && panel.spec.model == Model::Uc8253 {
            panel
                .report(Rule::NothingToRead, "this chip puts out one byte each time that CS falls");
            return 0xff;
        }
        let is_measuring = panel.is_working()
            && !self.open.as_ref().is_some_and(|open| matches!(open.opcode, 0x11 | 0x71 | 0x2f));
        match self.reply.pop_front() {
            Some(byte) if !is_measuring => return byte,
            Some(_) => {
                panel.report(Rule::CommandWhileBusy, "a reply was read while the chip was busy")
            }
            None => panel.report(
                Rule::NothingToRead,
                "a byte was read with no reply pending; a Solomon reply ends when CS rises",
            ),
        }
        0xff
    }

    pub fn deselect(&mut self, panel: &Panel) {
        self.has_replied = false;
        if panel.spec.model.is_solomon() {
            self.reply.clear();
        }
    }

    pub fn reset(&mut self, panel: &mut Panel) {
        self.close(panel);
        panel.halt();
        self.family.reset();
    }

    fn close(&mut self, panel: &mut Panel) {
        panel.violations.extend(self.unfinished(panel));
        self.open = None;
        self.reply.clear();
    }

    /// What is wrong with the latest command, if it gets no more bytes.
    pub fn unfinished(&self, panel: &Panel) -> Option<super::Violation> {
        let Open { opcode, takes, received, room, line } = *self.open.as_ref()?;
        let miscounted = |expected| {
            (
                Rule::ParameterCount,
                format!("command {opcode:02x} takes {expected} parameters but got {received}"),
            )
        };
        let (rule, text) = match takes? {
            Takes::Parameters(count) if received != count => miscounted(format!("{count}")),
            Takes::Either(short, long) if received != short && received != long => {
                miscounted(format!("{short} or {long}"))
            }
            Takes::Reply if received != 0 => miscounted("no".into()),
            Takes::Pixels if received < room => (
                Rule::ShortPlane,
                format!(
                    "plane {opcode:02x} is short: it got {received} bytes and its window holds {room}"
                ),
            ),
            Takes::Pixels if received > room => (
                Rule::OverlongPlane,
                format!(
                    "plane {opcode:02x} is too long: it got {received} bytes and its window holds {room}"
                ),
            ),
            _ => return None,
        };
        Some(super::Violation { line, ..panel.violation(rule, text) })
    }
}
