//! The simulated glass as an image.

use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use epaper::dither::{ColorGlass, RealInks};
use epaper::sim::Snapshot;
use epaper::{AcepColor, Inks, QuadColor, SpectraColor};
use image::{Rgb, RgbImage};

fn image(glass: &Snapshot, look: impl Fn(Rgb888) -> Rgb888) -> RgbImage {
    RgbImage::from_fn(glass.width(), glass.height(), |x, y| {
        let color = look(glass.pixels()[(y * glass.width() + x) as usize]);
        Rgb([color.r(), color.g(), color.b()])
    })
}

pub fn in_pure_colors(glass: &Snapshot) -> RgbImage {
    image(glass, |pure| pure)
}

pub fn in_real_inks(glass: &Snapshot, inks: Inks) -> RgbImage {
    match inks {
        Inks::FourColor => of_color_glass::<QuadColor>(glass),
        Inks::Acep => of_color_glass::<AcepColor>(glass),
        Inks::Spectra => of_color_glass::<SpectraColor>(glass),
        _ => of_plain_glass(glass),
    }
}

fn of_color_glass<C: ColorGlass>(glass: &Snapshot) -> RgbImage {
    let inks = RealInks::<C>::default();
    image(glass, |pure| inks.look(pure.into()))
}

/// Borrows the inks of four-colour glass. The simulator knows only the order of greys, so they are
/// spaced evenly.
fn of_plain_glass(glass: &Snapshot) -> RgbImage {
    let inks = RealInks::<QuadColor>::default();
    let [black, white] = [QuadColor::Black, QuadColor::White].map(|ink| inks.look(ink));
    let is_gray = |color: &Rgb888| color.r() == color.b() && !matches!(color.b(), 0 | 255);
    let grays = glass.pixels().iter().copied().filter(is_gray).map(|gray| gray.b());
    let (darkest, lightest) = (grays.clone().min(), grays.max());
    image(glass, |pure| {
        if !is_gray(&pure) {
            return inks.look(pure.into());
        }
        let is_dark = if darkest == lightest { pure.b() < 128 } else { Some(pure.b()) == darkest };
        let mixed = |channel: fn(&Rgb888) -> u8| {
            channel(&black) + (channel(&white) - channel(&black)) / 3 * if is_dark { 1 } else { 2 }
        };
        Rgb888::new(mixed(Rgb888::r), mixed(Rgb888::g), mixed(Rgb888::b))
    })
}
