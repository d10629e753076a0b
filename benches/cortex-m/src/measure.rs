//! Counting instructions and stack.

use cortex_m::peripheral::{SYST, syst::SystClkSource};

/// Under `-icount shift=0` an instruction takes 1 ns, and SysTick runs at 25 MHz.
const INSTRUCTIONS_PER_TICK: u32 = 40;
const TICKS: u32 = 0x00ff_ffff;

#[inline(never)]
pub fn instructions(work: &mut dyn FnMut()) -> u32 {
    // SAFETY: nothing else uses SysTick.
    let mut timer = unsafe { cortex_m::Peripherals::steal() }.SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(TICKS);
    timer.enable_counter();
    let start = SYST::get_current();
    work();
    (start.wrapping_sub(SYST::get_current()) & TICKS) * INSTRUCTIONS_PER_TICK
}

/// The most bytes of stack that `work` uses, found by painting the stack first.
#[inline(never)]
pub fn stack(work: &mut dyn FnMut()) -> usize {
    const PAINT: u32 = 0xa5c3_5a3c;
    const WORDS: usize = 8192;
    let top = cortex_m::register::msp::read() as *mut u32;
    // SAFETY: the words below the stack pointer are free RAM, and no interrupt is enabled.
    unsafe {
        for depth in 1..=WORDS {
            top.sub(depth).write_volatile(PAINT);
        }
        work();
        let mut depth = WORDS;
        while depth > 0 && top.sub(depth).read_volatile() == PAINT {
            depth -= 1;
        }
        depth * 4
    }
}
