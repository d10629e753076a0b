//! A photo frame with no frame buffer: each row is read, dithered to six colours and sent.
//!
//! Its three buffers take 10,000 bytes, where a whole picture would take 192,000.
//! `cargo run --example photo_frame` runs it on a simulated panel and writes `target/photo_frame.png`.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use epaper::dither::{Carry, DiffusedRows};
use epaper::panels::Gdep073e01 as Screen;
use epaper::sim::Simulator;
use epaper::{Bands, Glass, SpectraColor};

const WIDTH: usize = Screen::WIDTH as usize;

/// Stands in for an SD card or a download, with a sky that turns from blue to orange.
fn read_row(y: u16, row: &mut [Rgb888; WIDTH]) -> std::io::Result<()> {
    let down = (u32::from(y) * 255 / u32::from(Screen::HEIGHT)) as u8;
    for (x, pixel) in row.iter_mut().enumerate() {
        *pixel = Rgb888::new(down, 60 + (x * 120 / WIDTH) as u8, 255 - down);
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Screen);
    let mut epd = sim.epd();

    let mut pixels = [Rgb888::BLACK; WIDTH];
    let mut carries = [Carry::ZERO; WIDTH];
    let mut packed = [0; Bands::<Screen>::ROW_LEN];

    let mut dither = DiffusedRows::<SpectraColor>::new(&mut carries);
    let mut rows = epd.rows(&mut packed)?;
    for y in 0..Screen::HEIGHT {
        // If a read fails, `rows` is dropped and the panel keeps its old picture.
        read_row(y, &mut pixels)?;
        rows.push(dither.next_row(&pixels)?)?;
    }
    rows.refresh()?;
    epd.sleep()?;

    assert!(sim.glass().pixels().contains(&Rgb888::BLUE) && sim.violations().is_empty());
    sim.glass().save_png("target/photo_frame.png")?;
    println!("Wrote target/photo_frame.png");
    Ok(())
}
