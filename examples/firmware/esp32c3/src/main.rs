//! Counts wake-ups on a 13.3" panel, with no frame, and with both chips in deep sleep in between.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::fmt::Write;
use core::sync::atomic::Ordering::Relaxed;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, Text};
use embedded_hal_bus::spi::{DeviceError, ExclusiveDevice};
use epaper::panels::Depg1330Bns770f0;
use epaper::{Band, Bands, Board, Epd, Error, Mono, RESUME_STATE_LEN, Refresh};
use esp_hal::delay::Delay;
use esp_hal::gpio::{Input, InputConfig, Level, Output, OutputConfig, Pull};
use esp_hal::rtc_cntl::sleep::{LowPower, RtcSleepConfig};
use esp_hal::spi::{self, master::Spi};
use esp_hal::time::{Duration, Instant, Rate};
use esp_println::println;
use portable_atomic::{AtomicU8, AtomicU32};

esp_bootloader_esp_idf::esp_app_desc!();

type Screen = Depg1330Bns770f0;
type Device = ExclusiveDevice<Spi<'static, esp_hal::Blocking>, Output<'static>, Delay>;
type Driver = Epd<Device, Input<'static>, Output<'static>, Output<'static>, Delay, Screen>;
type DriverError = Error<DeviceError<spi::Error, Infallible>>;

const PAUSE: Duration = Duration::from_secs(60);
/// Room for the ten digits of any count.
const COUNT_AREA: Rectangle = Rectangle::new(Point::new(480, 330), Size::new(100, 20));

// RTC RAM outlasts deep sleep, but cannot be trusted after a cold start. The state has a checksum,
// which vouches for the count too. Atomics spare us `static mut`.
#[esp_hal::ram(unstable(rtc_fast, persistent))]
static STATE: [AtomicU8; RESUME_STATE_LEN] = [const { AtomicU8::new(0) }; RESUME_STATE_LEN];
#[esp_hal::ram(unstable(rtc_fast, persistent))]
static SHOWN_COUNT: AtomicU32 = AtomicU32::new(0);

#[esp_hal::main]
fn main() -> ! {
    let p = esp_hal::init(esp_hal::Config::default());

    let config = spi::master::Config::default().with_frequency(Rate::from_mhz(10));
    let bus = Spi::new(p.SPI2, config).expect("SPI clock").with_sck(p.GPIO6).with_mosi(p.GPIO7);
    // CS and RST start high, where their pull-ups held them during sleep.
    let cs = Output::new(p.GPIO10, Level::High, OutputConfig::default());
    let rst = Output::new(p.GPIO4, Level::High, OutputConfig::default());
    let dc = Output::new(p.GPIO5, Level::Low, OutputConfig::default());
    // Low is idle on this chip, so a missing panel is reported at once and not after a timeout.
    let busy = Input::new(p.GPIO3, InputConfig::default().with_pull(Pull::Down));
    let Ok(spi) = ExclusiveDevice::new(bus, cs, Delay::new());
    let mut epd = Epd::new(spi, busy, dc, rst, Delay::new(), Depg1330Bns770f0)
        .with_board(Board::new().with_early_end_check());

    match count_up(&mut epd) {
        Ok(refresh) => println!("refresh: {refresh:?}"),
        Err(cause) => println!("update failed: {cause}"),
    }
    if let Err(cause) = epd.sleep() {
        println!("the panel did not go to sleep: {cause}");
    }
    save_state(epd.resume_state());

    let mut power = LowPower::new(p.LPWR);
    power.set_wakeup_deadline(Instant::now() + PAUSE);
    power.sleep_deep(RtcSleepConfig::deep())
}

fn count_up(epd: &mut Driver) -> Result<Refresh, DriverError> {
    // 1,920 bytes, where a frame would take 81,600.
    let mut buffer = [0; 16 * Bands::<Screen>::ROW_LEN];

    // Taken out, so that a reset in mid-refresh finds no state that tells of the old picture.
    let is_resumed = epd.resume(&mut STATE.each_ref().map(|byte| byte.swap(0, Relaxed))).is_ok();

    let mut count = 0;
    if is_resumed {
        // The chip lost its RAM in sleep, and a partial refresh needs the old picture there.
        let shown = SHOWN_COUNT.load(Relaxed);
        epd.restore(Bands::new_sized(&mut buffer, |band| draw(band, shown)))?;
        count = shown.wrapping_add(1);
    }
    SHOWN_COUNT.store(count, Relaxed);
    // With nothing restored, the driver ignores the window and makes a full refresh.
    epd.update(Bands::new_sized(&mut buffer, |band| draw(band, count)).with_window(COUNT_AREA))
}

/// The whole scene. It depends on `count` alone, so the old one can be drawn again after sleep.
fn draw(band: &mut Band<'_, Mono>, count: u32) -> Result<(), Infallible> {
    let mut digits = heapless::String::<10>::new();
    // Any `u32` fits.
    let _ = write!(digits, "{count}");
    let style = MonoTextStyle::new(&FONT_10X20, Mono::Black);
    let corner = COUNT_AREA.top_left;
    let label_corner = corner - Point::new(100, 0);
    band.draw_if_visible(&Text::with_baseline("Wake-ups:", label_corner, style, Baseline::Top))?;
    band.draw_if_visible(&Text::with_baseline(&digits, corner, style, Baseline::Top))
}

fn save_state(state: [u8; RESUME_STATE_LEN]) {
    for (cell, byte) in STATE.iter().zip(state) {
        cell.store(byte, Relaxed);
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    println!("{info}");
    esp_hal::system::software_reset()
}
