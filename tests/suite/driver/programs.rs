//! The shapes that users' programs have.

use std::sync::Mutex;

use embedded_graphics::image::Image;
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::{Gray4, Gray8, Rgb555, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use epaper::dither::Ordered;
use epaper::panels::Depg0420Bnu276f14 as Screen;
use epaper::sim::{SimEpd, block_on};
use epaper::{
    Error, Frame, Mono, OwnedFrame, Refresh, RgbTarget, Rotation, SpectraColor, TriColor,
    draw_test_card,
};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

use crate::common::*;

type Owned = OwnedFrame<Screen, { Frame::<Screen>::LEN }>;

#[test]
fn one_struct_holds_the_driver_and_its_frame() {
    struct Display {
        epd: SimEpd<Screen>,
        picture: Owned,
    }
    let (sim, mut model) = (simulator::<Screen>(), frame().with_rotation(Rotation::Deg90));
    let mut display = Box::new(Display { epd: sim.epd(), picture: Owned::new() });
    display.picture.set_rotation(Rotation::Deg90);
    draw_test_card(&mut display.picture).unwrap();
    draw_test_card(&mut model).unwrap();
    assert_eq!(display.epd.update(&display.picture), Ok(Refresh::Full));

    let (mut moved, label) = (*display, rectangle(150, 20, 19, 24));
    moved.picture.fill_solid(&label, Mono::Black).unwrap();
    model.fill_solid(&label, Mono::Black).unwrap();
    sim.clear_traffic();
    assert_eq!(moved.epd.update(&moved.picture), Ok(Refresh::Partial));
    assert!(sim.traffic().bytes < 1200 && moved.picture.packed().as_bytes() == model.as_bytes());
    assert_shows(&sim, &model);
}

#[test]
fn an_owned_frame_in_a_static_is_white_before_it_is_drawn_on() {
    static PICTURE: Mutex<Owned> = Mutex::new(Owned::new());
    let (sim, picture) = (showing::<Screen>().0, PICTURE.lock().unwrap());
    assert_eq!(picture.size(), Size::new(400, 300));
    assert_eq!([399, 400].map(|x| picture.pixel(Point::new(x, 0))), [Some(Mono::White), None]);
    let mut epd = sim.async_epd();
    block_on(epd.show(&*picture)).unwrap();
    assert_shows(&sim, &frame::<Screen, Mono>());
    assert_eq!(block_on(epd.update(&frame())), Ok(Refresh::Unchanged));
}

#[test]
fn a_one_bit_bmp_decodes_to_the_panels_colours() {
    // 2x1 pixels, the second of which is set, with black as colour 0 and white as colour 1.
    let file =
        hex("42 4d 42 00*7 3e 00*3 28 00*3 02 00*3 01 00*3 01 00 01 00 00*4 04 00*11 02 00*7
        00 00 00 00 ff ff ff 00 40 00*3");
    let mut picture = frame::<Screen, Mono>();
    let bmp = tinybmp::Bmp::<Mono>::from_slice(&file).unwrap();
    Image::new(&bmp, Point::zero()).draw(&mut picture).unwrap();
    assert_eq!(picture.as_bytes()[0], 0x7f);
    assert!(tinybmp::Bmp::<SpectraColor>::from_slice(&file).is_ok());
}

#[test]
fn colours_convert_from_the_other_rgb_and_grey_types() {
    assert_eq!([Rgb565::RED, Rgb565::WHITE].map(TriColor::from), [TriColor::Red, TriColor::White]);
    assert_eq!(SpectraColor::from(Rgb555::GREEN), SpectraColor::Green);
    assert_eq!([127, 128].map(Gray8::new).map(Mono::from), [Mono::Black, Mono::White]);
    assert_eq!([7, 8].map(Gray4::new).map(Mono::from), [Mono::Black, Mono::White]);
}

#[test]
fn an_rgb_target_owns_or_lends_its_frame() {
    let (sim, mut model) = (simulator::<Screen>(), frame::<Screen, Mono>());
    let (mut epd, mut owner) = (sim.epd(), RgbTarget::<_, Rgb565>::new(Owned::new()));
    epd.show(owner.frame()).unwrap();
    owner.fill_solid(&rectangle(1, 1, 9, 9), Rgb565::BLUE).unwrap();
    owner.fill_contiguous(&rectangle(1, 1, 2, 1), [Rgb565::YELLOW; 2]).unwrap();
    owner.draw_iter([Pixel(Point::new(20, 2), Rgb565::BLACK)]).unwrap();
    assert_eq!(epd.update(owner.frame()), Ok(Refresh::Partial));
    assert_eq!(sim.glass().pixels().iter().filter(|&&pixel| pixel == Rgb888::BLACK).count(), 80);

    let mut borrower = Ordered::new(&mut model);
    borrower.clear(Rgb565::new(16, 32, 16)).unwrap();
    epd.show(borrower.target()).unwrap();
    assert_shows(&sim, &model);
}

#[test]
fn natural_closures_draw_bands() -> Result<(), Box<dyn std::error::Error>> {
    let (sim, mut model, mut buffer) = (simulator::<Screen>(), frame(), [0; 1024]);
    let mut epd = sim.epd();
    let text = Text::new("21.4", Point::new(9, 25), MonoTextStyle::new(&FONT_6X10, Mono::Black));
    let font = FontRenderer::new::<fonts::u8g2_font_helvB14_tf>();
    let (at, top, ink) =
        (Point::new(9, 50), VerticalPosition::Top, FontColor::Transparent(Mono::Black));

    epd.show(epd.bands(&mut buffer, |band| draw_test_card(band))?)?;
    epd.show(epd.bands(&mut buffer, |band| font.render("Air", at, top, ink, band))?)?;
    epd.show(epd.bands(&mut buffer, |band| band.clear(Mono::Black).unwrap())?)?;
    epd.show(epd.bands(&mut buffer, |band| text.draw(band))?)?;
    text.draw(&mut model)?;
    assert_shows(&sim, &model);

    epd.update(epd.try_bands(&mut buffer, |band| {
        text.draw(band)?;
        font.render("Air", at, top, ink, band)?;
        Ok(())
    })?)?;
    font.render("Air", at, top, ink, &mut model).unwrap();
    assert_shows(&sim, &model);
    Ok(())
}

#[test]
fn a_closure_that_fails_leaves_the_glass_as_it_was() {
    let ((sim, _, picture), mut buffer) = (showing::<Screen>(), [0; 1024]);
    let mut epd = sim.async_epd();
    let mut bands = epd
        .bands(
            &mut buffer,
            |band| if band.area().top_left.y < 200 { Ok(()) } else { Err("no glyph") },
        )
        .unwrap();
    assert_eq!(block_on(epd.show(&mut bands)), Err(Error::Drawing));
    assert_eq!(block_on(epd.update(&mut bands)), Err(Error::Drawing));
    assert!(sim.glass().differences(&picture).is_empty() && !sim.is_booster_on());
}
