//! An e-reader that turns pages of anti-aliased text with no flash, from a buffer of 16 rows.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epaper::mode::PartialGray;
use epaper::panels::Gdeq0426t82 as Screen;
use epaper::sim::Simulator;
use epaper::{Band, Bands, Gray2, Refresh, Rotation};
use noto_sans_mono_bitmap::{FontWeight, RasterHeight, get_raster};

const PAGES: [&str; 2] = [
    "Alice was beginning to get very\ntired of sitting by her sister on\nthe bank, and of having nothing\nto do.",
    "So she was considering in her own\nmind whether the pleasure of making\na daisy-chain would be worth the\ntrouble of getting up.",
];

fn draw_page(band: &mut Band<'_, Gray2>, page: &str) -> Result<(), Infallible> {
    for (row, line) in (0..).zip(page.lines()) {
        let mut corner = Point::new(24, 40 + 32 * row);
        for letter in line.chars() {
            let Some(glyph) = get_raster(letter, FontWeight::Regular, RasterHeight::Size24) else {
                continue;
            };
            let size = Size::new(glyph.width() as u32, glyph.height() as u32);
            // The font says how much of each pixel is covered, from 0 to 255. Luma 0 is black.
            let covered = glyph.raster().iter().copied().flatten();
            let shades = covered.map(|covered| Gray2::new(3 - covered / 64));
            band.fill_contiguous(&Rectangle::new(corner, size), shades)?;
            corner += size.x_axis();
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Screen);
    let mut epd = sim.epd(); // On a board: `Epd::new(spi, busy, dc, rst, delay, Screen)`
    let mut buffer = [0; 16 * Bands::<Screen, Gray2>::ROW_LEN];

    // Only the first page flashes, because the driver does not yet know what the panel shows.
    for (page, expected) in PAGES.into_iter().zip([Refresh::Full, Refresh::Partial]) {
        let bands = Bands::new_sized(&mut buffer, |band| draw_page(band, page));
        assert_eq!(epd.show_with(PartialGray, bands.with_rotation(Rotation::Deg90))?, expected);
        epd.sleep()?;
    }

    assert_eq!(sim.violations(), []);
    sim.glass().with_rotation(Rotation::Deg90).save_png("target/e_reader.png")?;
    println!("Wrote target/e_reader.png");
    Ok(())
}
