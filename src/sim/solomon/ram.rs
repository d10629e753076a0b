//! The two RAM planes, with their window and address counter.

use std::vec::Vec;

use crate::sim::panel::Registers;
use crate::sim::sheet::Sheet;
use crate::sim::sheet::solomon::Traits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plane {
    BlackAndWhite,
    Red,
}

/// One direction of the address counter. X counts bytes.
#[derive(Clone, Copy, Debug, Default)]
struct Axis {
    at: usize,
    first: usize,
    last: usize,
    counts_up: bool,
    /// One more than the highest value that the counter's bits hold.
    modulus: usize,
}

impl Axis {
    /// Returns whether it went back to the window's start.
    fn step(&mut self) -> bool {
        let wraps = self.at == self.last;
        let next = if self.counts_up { self.at + 1 } else { self.at + self.modulus - 1 };
        self.at = if wraps { self.first } else { next % self.modulus };
        wraps
    }

    /// The steps from `from` to the window's end, that included, which lie within `len`.
    fn count_from(mut self, from: usize, len: usize) -> usize {
        self.at = from;
        let mut count = usize::from(from < len);
        while !self.step() {
            count += usize::from(self.at < len);
        }
        count
    }
}

#[derive(Debug)]
pub struct Ram {
    pub black_and_white: Vec<u8>,
    pub red: Vec<u8>,
    pub columns: usize,
    pub rows: usize,
    counts_pixels: bool,
    y_bytes: usize,
    x: Axis,
    y: Axis,
    steps_y_first: bool,
    target: Plane,
}

impl Ram {
    pub fn new(sheet: &Sheet, traits: &Traits) -> Self {
        let (columns, rows) = (sheet.sources / 8, sheet.gates);
        Self {
            black_and_white: Vec::new(),
            red: Vec::new(),
            columns,
            rows,
            counts_pixels: traits.x_counts_pixels,
            y_bytes: traits.y_bytes,
            x: Axis { modulus: columns.next_power_of_two().max(64), ..Axis::default() },
            y: Axis {
                modulus: rows.next_power_of_two().max(128 << traits.y_bytes),
                ..Axis::default()
            },
            steps_y_first: false,
            target: Plane::BlackAndWhite,
        }
    }

    pub fn reset(&mut self) {
        (self.x.at, self.y.at) = (0, 0);
    }

    fn column(&self, low: u8, high: u8) -> usize {
        let column = if self.counts_pixels { word(low, high) / 8 } else { low.into() };
        column % self.x.modulus
    }

    /// Carries out `4E` or `4F`.
    pub fn move_to(&mut self, registers: &Registers, opcode: u8) {
        let [low, high] = registers.get(opcode, [0; 2]);
        if opcode == 0x4e {
            self.x.at = self.column(low, high)
        } else {
            self.y.at = word(low, high) % self.y.modulus
        }
    }

    /// Takes up the window and entry mode, and returns how many bytes are left to the window's end.
    pub fn begin(&mut self, registers: &Registers, target: Plane) -> usize {
        (self.x.first, self.x.last) = if self.counts_pixels {
            let [a, b, c, d] = registers.get(0x44, [0, 0, 0xbf, 0x03]);
            (self.column(a, b), self.column(c, d))
        } else {
            let [first, last] = registers.get(0x44, [0, self.columns as u8 - 1]);
            (self.column(first, 0), self.column(last, 0))
        };
        let [last_low, last_high] = (self.rows as u16 - 1).to_le_bytes();
        let [a, b, c, d] = match (self.y_bytes, registers.get(0x45, [0, last_low])) {
            (1, [first, last]) => [first, 0, last, 0],
            _ => registers.get(0x45, [0, 0, last_low, last_high]),
        };
        (self.y.first, self.y.last) = (word(a, b) % self.y.modulus, word(c, d) % self.y.modulus);
        let [mode] = registers.get(0x11, [0x03]);
        (self.x.counts_up, self.y.counts_up, self.steps_y_first) =
            (mode & 1 != 0, mode & 2 != 0, mode & 4 != 0);
        self.target = target;

        let (x, y) = ((self.x, self.columns), (self.y, self.rows));
        let ((inner, inner_len), (outer, outer_len)) =
            if self.steps_y_first { (y, x) } else { (x, y) };
        let later_lines = outer.count_from(outer.at, outer_len).saturating_sub(1);
        inner.count_from(inner.at, inner_len)
            + later_lines * inner.count_from(inner.first, inner_len)
    }

    /// The byte under the counter, if that lies within the RAM. The counter moves on.
    fn next(&mut self) -> Option<&mut u8> {
        let index = (self.x.at < self.columns).then_some(self.y.at * self.columns + self.x.at);
        let (inner, outer) = if self.steps_y_first {
            (&mut self.y, &mut self.x)
        } else {
            (&mut self.x, &mut self.y)
        };
        if inner.step() {
            outer.step();
        }
        let plane =
            if self.target == Plane::Red { &mut self.red } else { &mut self.black_and_white };
        plane.get_mut(index?)
    }

    pub fn write(&mut self, value: u8) {
        // Counting down, a byte's first bit goes to the highest of its sources.
        let value = if self.x.counts_up { value } else { value.reverse_bits() };
        if let Some(byte) = self.next() {
            *byte = value;
        }
    }

    /// The reply to `27`: a dummy byte, then the rest of the window.
    pub fn read(&mut self, registers: &Registers) -> Vec<u8> {
        let len = self.begin(
            registers,
            if registers.get(0x41, [0]) == [0] { Plane::BlackAndWhite } else { Plane::Red },
        );
        core::iter::once(0).chain((0..len).map(|_| self.next().map_or(0, |byte| *byte))).collect()
    }

    /// Carries out `46` or `47`: a chequerboard over the window.
    pub fn fill(&mut self, registers: &Registers, plane: Plane, pattern: u8) {
        self.begin(registers, plane);
        let counter = (self.x.at, self.y.at);
        (self.x.at, self.y.at) = (self.x.first, self.y.first);
        for _ in 0..self.begin(registers, plane) {
            let cell = (self.x.at >> (pattern & 7)) + ((self.y.at / 8) >> ((pattern >> 4) & 7));
            self.write(if (cell % 2 == 0) == (pattern & 0x80 != 0) { 0xff } else { 0x00 });
        }
        (self.x.at, self.y.at) = counter;
    }

    #[inline]
    pub fn bit(&self, plane: Plane, x: usize, y: usize) -> bool {
        let plane = if plane == Plane::Red { &self.red } else { &self.black_and_white };
        plane
            .get(y * self.columns + x / 8)
            .filter(|_| x / 8 < self.columns)
            .is_some_and(|byte| (byte << (x % 8)) & 0x80 != 0)
    }
}

fn word(low: u8, high: u8) -> usize {
    u16::from_le_bytes([low, high]).into()
}
