//! Text and lines by our own calls.
#![no_std]
#![no_main]

use core::convert::Infallible;

use bench::ours::{COLORS, Color, Screen, checksum, in_each_rotation, mark_shown};
use bench::scenes::{self, Colors, Scene};
use epaper::{Frame, GlyphCache};

#[cortex_m_rt::entry]
fn main() -> ! {
    in_each_rotation(|frame, degrees| {
        // Filling the glyph cache is a cost of the first page only.
        let Ok(()) = fast_text(frame, COLORS);
        let own: [(&str, Scene<Frame<'_, Screen>>); 3] = [
            ("fast-text", fast_text),
            ("fast-textbg", fast_text_on_paper),
            ("fast-lines", fast_lines),
        ];
        for scene in own {
            scenes::run(frame, scene, degrees, COLORS, checksum, mark_shown);
        }
    })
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
