//! Our frame, as the drawing programs use it.

use epaper::{Epd, Frame, Panel, Rotation};

use crate::scenes::{self, Colors, ROTATIONS};
use crate::stubs::{Delay, Pin, Spi};

#[cfg(not(feature = "three-color"))]
pub type Screen = epaper::panels::Depg0420Bnu276f14;
#[cfg(feature = "three-color")]
pub type Screen = epaper::panels::Depg0420Rns19af0;
pub type Color = <Screen as Panel>::Color;

#[cfg(not(feature = "three-color"))]
const INK: Color = Color::Black;
#[cfg(feature = "three-color")]
const INK: Color = Color::Red;
pub const COLORS: Colors<Color> = Colors { ink: INK, paper: Color::White };

/// Calls `draw` with a frame in each rotation, and with its degrees.
pub fn in_each_rotation(mut draw: impl FnMut(&mut Frame<'_, Screen>, u16)) -> ! {
    let Ok(mut frame) = Frame::<Screen>::new(crate::buffer!(Frame::<Screen>::LEN)) else {
        panic!()
    };
    let turns = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
    for (degrees, rotation) in ROTATIONS.into_iter().zip(turns) {
        frame.set_rotation(rotation);
        draw(&mut frame, degrees);
    }
    crate::done()
}

pub fn checksum(frame: &Frame<'_, Screen>) -> u32 {
    scenes::checksum(frame.as_bytes())
}

/// Tracking changes costs most when nothing is marked yet, as on a frame just shown.
pub fn mark_shown(frame: &mut Frame<'_, Screen>) {
    assert!(Epd::new(Spi, Pin, Pin, Pin, Delay, Screen {}).show(frame).is_ok());
}
