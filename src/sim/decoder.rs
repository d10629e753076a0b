//! The command decoder that all chips share: framing, parameter counts and replies.

use std::boxed::Box;
use std::collections::{BTreeMap, VecDeque};
use std::format;

use super::Rule;
use super::family::Family;
use super::multi_color::MultiColor;
use super::panel::Panel;
use super::sheet::{Takes, Traits};
use super::solomon::Solomon;
use super::ultrachip::UltraChip;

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
    commands: BTreeMap<u8, Option<Takes>>,
    open: Option<Open>,
    reply: VecDeque<u8>,
    /// Since CS fell.
    has_replied: bool,
}

impl Decoder {
    pub fn new(panel: &mut Panel) -> Self {
        let sheet = panel.spec.sheet;
        let mut family: Box<dyn Family> = match &sheet.traits {
            Traits::Solomon(traits) => Box::new(Solomon::new(sheet, traits)),
            Traits::UltraChip(traits) => Box::new(UltraChip::new(sheet, traits)),
            Traits::MultiColor => Box::new(MultiColor::new(&panel.spec)),
        };
        family.lose_ram(panel);
        Self {
            family,
            commands: sheet.command_table(),
            open: None,
            reply: VecDeque::new(),
            has_replied: false,
        }
    }

    /// `is_halted` says that the chip is held in reset or hangs.
    pub fn command(&mut self, panel: &mut Panel, opcode: u8, is_halted: bool) {
        self.close(panel);
        let takes = self.admit(panel, opcode, is_halted);
        let room = if takes == Some(Takes::Pixels(0)) {
            self.family.begin_pixels(panel, opcode)
        } else {
            0
        };
        self.open = Some(Open { opcode, takes, received: 0, room, line: panel.line });
        if matches!(takes, Some(Takes::Parameters(0) | Takes::Either(0, _) | Takes::Reply)) {
            self.reply = self.family.execute(panel, opcode).into();
        }
    }

    fn admit(&self, panel: &mut Panel, opcode: u8, is_halted: bool) -> Option<Takes> {
        let is_vendors = panel.config.vendor_commands.iter().any(|&(known, _)| known == opcode);
        let takes = self
            .commands
            .get(&opcode)
            .copied()
            .flatten()
            .or_else(|| self.family.also_takes(panel, opcode))
            .or(is_vendors.then_some(Takes::Anything));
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
        // Recorded drivers that skip the wait for a step still get their picture, so only a refresh deafens the chip.
        takes.filter(|_| rule == Rule::CommandWhileBusy && !panel.is_refreshing())
    }

    pub fn data(&mut self, panel: &mut Panel, byte: u8) {
        let open = self.open.get_or_insert_with(|| {
            panel.report(Rule::ParameterCount, "data was sent before any command");
            Open { opcode: 0, takes: None, received: 0, room: 0, line: None }
        });
        open.received += 1;
        match open.takes {
            Some(Takes::Pixels(header)) if open.received <= header => {
                panel.registers.set(open.opcode, open.received - 1, byte);
                if open.received == header {
                    open.room = header + self.family.begin_pixels(panel, open.opcode);
                }
            }
            Some(Takes::Pixels(_)) => self.family.pixel_byte(byte),
            // An UltraChip's soft reset needs no second byte.
            Some(_)
                if (open.opcode, open.received, byte & 1) == (0, 1, 0)
                    && !panel.spec.sheet.is_solomon() =>
            {
                panel.registers.set(0, 0, byte);
                open.takes = None;
                self.family.execute(panel, 0);
            }
            // A command that may come without its parameter has run already.
            Some(Takes::Anything | Takes::Either(0, _)) => {
                panel.registers.set(open.opcode, open.received - 1, byte)
            }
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
        if core::mem::replace(&mut self.has_replied, true) && panel.spec.sheet.reads_one_byte {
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
        if panel.spec.sheet.is_solomon() {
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
        // A register that was cut short still takes what it got.
        if let Some(Open {
            opcode,
            takes: Some(Takes::Parameters(count)),
            received: received @ 1..,
            ..
        }) = self.open.take()
        {
            if received < count {
                self.family.execute(panel, opcode);
            }
        }
        self.reply.clear();
    }

    /// What is wrong with the latest command, if it gets no more bytes.
    pub fn unfinished(&self, panel: &Panel) -> Option<super::Violation> {
        let Open { opcode, takes, received, room, line } = *self.open.as_ref()?;
        if panel.config.vendor_commands.contains(&(opcode, received)) {
            return None;
        }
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
            Takes::Pixels(header) if received < room.max(header) => (
                Rule::ShortPlane,
                format!(
                    "plane {opcode:02x} is short: it got {received} bytes and its window holds {room}"
                ),
            ),
            Takes::Pixels(_) if received > room => (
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
