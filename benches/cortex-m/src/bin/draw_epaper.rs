//! The scenes on our frame.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use bench::scenes::{self, Colors, IMAGE, IMAGE_CORNER, ROTATIONS, Scene};
use embedded_graphics::geometry::Size;
use epaper::{Bitmap, Frame, GlyphCache, Panel, Rotation};

#[cfg(not(feature = "three-color"))]
type Screen = epaper::panels::Depg0420Bnu276f14;
#[cfg(feature = "three-color")]
type Screen = epaper::panels::Depg0420Rns19af0;
type Color = <Screen as Panel>::Color;

#[cfg(not(feature = "three-color"))]
const INK: Color = Color::Black;
#[cfg(feature = "three-color")]
const INK: Color = Color::Red;

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(mut frame) = Frame::<Screen>::new(bench::buffer!(Frame::<Screen>::LEN)) else {
        panic!()
    };
    let colors = Colors { ink: INK, paper: Color::White };
    let checksum = |frame: &Frame<'_, Screen>| scenes::checksum(frame.as_bytes());
    for (degrees, rotation) in ROTATIONS.into_iter().zip([
        Rotation::Deg0,
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
    ]) {
        frame.set_rotation(rotation);
        scenes::run_all(&mut frame, degrees, colors, checksum, mark_shown);
        // Filling the glyph cache is a cost of the first page only.
        let Ok(()) = fast_text(&mut frame, colors);
        let own: [(&str, Scene<Frame<'_, Screen>>); 4] = [
            ("blit", blit),
            ("fast-text", fast_text),
            ("fast-textbg", fast_text_on_paper),
            ("fast-lines", fast_lines),
        ];
        for scene in own {
            scenes::run(&mut frame, scene, degrees, colors, checksum, mark_shown);
        }
    }
    bench::done()
}

/// Tracking changes costs most when nothing is marked yet, as on a frame just shown.
fn mark_shown(frame: &mut Frame<'_, Screen>) {
    use bench::stubs::{Delay, Pin, Spi};
    assert!(epaper::Epd::new(Spi, Pin, Pin, Pin, Delay, Screen {}).show(frame).is_ok());
}

fn blit(frame: &mut Frame<'_, Screen>, colors: Colors<Color>) -> Result<(), Infallible> {
    let Ok(bitmap) = Bitmap::new(black_box(&IMAGE), Size::new(256, 256)) else { panic!() };
    frame.blit(&bitmap, black_box(IMAGE_CORNER), black_box(Color::Black), Some(colors.paper));
    Ok(())
}

fn write(
    frame: &mut Frame<'_, Screen>,
    ink: Color,
    paper: Option<Color>,
) -> Result<(), Infallible> {
    static mut GLYPHS: GlyphCache = GlyphCache::new();
    let glyphs = &raw mut GLYPHS;
    for line in scenes::page(ink, paper) {
        // SAFETY: there is one thread, and the borrow ends with the call.
        frame.draw_text(&line, unsafe { &mut *glyphs });
    }
    Ok(())
}

fn fast_text(frame: &mut Frame<'_, Screen>, colors: Colors<Color>) -> Result<(), Infallible> {
    write(frame, colors.ink, None)
}

fn fast_text_on_paper(
    frame: &mut Frame<'_, Screen>,
    colors: Colors<Color>,
) -> Result<(), Infallible> {
    write(frame, colors.ink, Some(colors.paper))
}

fn fast_lines(frame: &mut Frame<'_, Screen>, colors: Colors<Color>) -> Result<(), Infallible> {
    scenes::fan().for_each(|line| frame.draw_line(line.start, line.end, colors.ink));
    Ok(())
}
