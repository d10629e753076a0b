//! Picture files on the simulator, and replaying their traffic.

use embedded_graphics::pixelcolor::Rgb888;
use image::{Rgba, RgbaImage, imageops};

use super::*;
use crate::common::assert_four_shades;

#[test]
fn a_file_arrives_pixel_for_pixel_and_its_trace_replays() {
    let (desk, picture) =
        (Desk::new("exact"), pattern(360, 240, &[WHITE, BLACK, Rgb([255, 0, 0])]));
    desk.save("really-a-bmp.png", picture.clone(), ImageFormat::Bmp);
    for options in ["--dither none", "--async --band 1", "--dither ordered"] {
        let outputs = "--png glass.png --trace bus.trace --raw frame.raw";
        desk.run(&format!(
            "picture --panel se0352n14 --rotate 90 {options} {outputs} really-a-bmp.png"
        ))
        .unwrap();
        assert!(desk.open("glass.png") == imageops::rotate90(&picture));
    }
    assert_eq!(fs::read(desk.0.join("frame.raw")).unwrap().len(), 21_600);
    desk.run("replay --panel SE0352N14 --strict --png replayed.png bus.trace").unwrap();
    assert!(desk.open("replayed.png") == desk.open("glass.png"));
}

#[test]
fn later_files_are_partial_refreshes_across_sleep_too() {
    let (desk, mut picture) = (Desk::new("partial"), pattern(400, 300, &[WHITE, BLACK]));
    desk.save("1.png", picture.clone(), ImageFormat::Png);
    imageops::replace(&mut picture, &RgbImage::new(19, 24), 51, 70);
    desk.save("2.png", picture.clone(), ImageFormat::Png);
    for options in ["", "--sleep-between", "--band 3", "--band 3 --sleep-between --async"] {
        let line = format!(
            "picture --panel DEPG0420BNU276F14 --mode partial {options} --png glass.png 1.png 2.png"
        );
        assert!(desk.run(&line).unwrap().contains("2.png: Partial"));
        assert!(desk.open("glass.png") == picture);
    }
}

#[test]
fn a_transparent_file_of_another_shape_is_centred_over_white() {
    let desk = Desk::new("fitted");
    let half_clear =
        RgbaImage::from_fn(60, 60, |x, _| Rgba([0, 0, 0, if x < 30 { 255 } else { 0 }]));
    desk.save("deep.png", DynamicImage::from(half_clear).into_rgba16(), ImageFormat::Png);
    desk.run("picture --panel DEPG0420BNU276F14 --png glass.png deep.png").unwrap();
    let glass = desk.open("glass.png");
    assert_eq!(
        [45, 55, 180, 220, 399].map(|x| glass[(x, 150)]),
        [WHITE, BLACK, BLACK, WHITE, WHITE]
    );
}

#[test]
fn bad_input_gets_one_line_with_the_cause() {
    let desk = Desk::new("errors");
    for (name, format) in [("cut.png", ImageFormat::Png), ("cut.jpg", ImageFormat::Jpeg)] {
        desk.save(name, pattern(300, 300, &[WHITE, BLACK]), format);
        let whole = fs::read(desk.0.join(name)).unwrap();
        fs::write(desk.0.join(name), &whole[..whole.len() / 2]).unwrap();
    }
    desk.save("huge.bmp", pattern(8, 8, &[WHITE]), ImageFormat::Bmp);
    let mut huge = fs::read(desk.0.join("huge.bmp")).unwrap();
    huge[18..26].copy_from_slice([20_000u32.to_le_bytes(); 2].as_flattened());
    fs::write(desk.0.join("huge.bmp"), huge).unwrap();
    fs::write(desk.0.join("bad.trace"), "reset\ncmd zz\n").unwrap();
    fs::write(desk.0.join("empty.trace"), "# panel: SE0352N14\n").unwrap();
    fs::write(desk.0.join("a.heic"), b"\0\0\0\x18ftypheic\0\0\0\0mif1heic").unwrap();
    fs::write(desk.0.join("a.avif"), b"\0\0\0\x1cftypavif\0\0\0\0avifmif1miaf").unwrap();
    fs::write(desk.0.join("a.svg"), "<?xml version='1.0'?>\n<svg width='9'/>").unwrap();
    fs::write(desk.0.join("rude.trace"), "cmd 12\n").unwrap();

    for (line, cause) in [
        ("picture --panel SE0352 cut.png", "the nearest are SE0352N14"),
        ("panels 99.9 waveshare", "no panel has all of"),
        ("picture --panel SE0352N14 --mode grey cut.png", "has no grey mode"),
        ("picture --panel SE0352N14 --rotate 45 cut.png", "0, 90, 180 or 270"),
        ("picture --panel SE0352N14 missing.png", "cannot read missing.png"),
        ("picture --panel SE0352N14 cut.png", "cut.png"),
        ("picture --panel SE0352N14 cut.jpg", "cut.jpg"),
        ("picture --panel SE0352N14 huge.bmp", "limit"),
        ("picture --panel SE0352N14 a.heic", "HEIC is not supported"),
        ("picture --panel SE0352N14 a.avif", "AVIF is not supported"),
        ("picture --panel SE0352N14 a.svg", "SVG is not supported"),
        ("replay --panel SE0352N14 bad.trace", "line 2: `zz`"),
        ("replay --panel SE0352N14 empty.trace", "no events"),
        ("replay --panel SE0352N14 --strict rude.trace", "booster off"),
    ] {
        let error = desk.run(line).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
    assert!(desk.run("replay --panel SE0352N14 rude.trace").unwrap().contains("broken rules: 1"));
}

#[test]
fn real_inks_are_dull_and_their_greys_evenly_spaced() {
    let desk = Desk::new("inks");
    desk.save("red.png", RgbImage::from_pixel(400, 600, Rgb([255, 0, 0])), ImageFormat::Png);
    for (flag, red) in [("", [255, 0, 0]), ("--real-inks", [135, 19, 0])] {
        desk.run(&format!("picture --panel GDEP040E01 {flag} --png glass.png red.png")).unwrap();
        assert!(desk.open("glass.png").pixels().all(|pixel| pixel.0 == red));
    }
    let steps = RgbImage::from_fn(400, 300, |x, _| Rgb([(x / 100 * 85) as u8; 3]));
    desk.save("steps.png", steps, ImageFormat::Png);
    desk.run("picture --panel DEPG0420BNU276F14 --mode grey --real-inks --png glass.png steps.png")
        .unwrap();
    let glass = desk.open("glass.png");
    assert_eq!([50, 150, 250, 350].map(|x| glass[(x, 9)][1]), [7, 64, 121, 178]);
}

#[test]
fn gif_webp_tiff_and_pbm_files_are_packed_alike() {
    let (desk, picture) = (Desk::new("formats"), pattern(122, 250, &[WHITE, BLACK]));
    let digits: String =
        picture.pixels().map(|&pixel| if pixel == BLACK { "1 " } else { "0 " }).collect();
    fs::write(desk.0.join("logo.pbm"), format!("P1\r\n# A comment\r\n122 250\r\n{digits}"))
        .unwrap();
    for (name, format) in [
        ("logo.gif", ImageFormat::Gif),
        ("logo.webp", ImageFormat::WebP),
        ("logo.tif", ImageFormat::Tiff),
    ] {
        desk.save(name, picture.clone(), format);
    }
    for name in ["logo.gif", "logo.webp", "logo.tif", "logo.pbm"] {
        desk.run(&format!("picture --panel DEPG0213BN --png glass.png {name}")).unwrap();
        assert!(desk.open("glass.png") == picture, "{name}");
        let whole = fs::read(desk.0.join(name)).unwrap();
        fs::write(desk.0.join(name), &whole[..whole.len() / 2]).unwrap();
        assert!(
            desk.run(&format!("picture --panel DEPG0213BN {name}")).unwrap_err().contains(name)
        );
    }
}

#[test]
fn cover_fills_the_panel_with_the_middle_of_the_picture() {
    let desk = Desk::new("cover");
    let middle = pattern(122, 250, &[WHITE, BLACK]);
    let mut wide = RgbImage::new(322, 250);
    imageops::replace(&mut wide, &middle, 100, 0);
    desk.save("wide.png", wide, ImageFormat::Png);
    desk.run("picture --panel DEPG0213BN --fit cover --png glass.png wide.png").unwrap();
    assert!(desk.open("glass.png") == middle);
}

#[test]
fn a_file_of_the_panels_size_turned_gets_a_hint() {
    let desk = Desk::new("hint");
    desk.save("lying.png", pattern(250, 122, &[WHITE, BLACK]), ImageFormat::Png);
    let (_, hint) = desk.converse("picture --panel DEPG0213BN lying.png", "").unwrap();
    assert!(hint.contains("--rotate 90 or 270"), "{hint}");
    desk.run("picture --panel DEPG0213BN --rotate 270 lying.png").unwrap();
}

#[test]
fn waveshares_four_uneven_greys_all_arrive() {
    let desk = Desk::new("greys");
    let steps =
        RgbImage::from_fn(400, 300, |x, _| Rgb([[0, 0x80, 0xc0, 0xff][x as usize / 100]; 3]));
    desk.save("steps.bmp", steps, ImageFormat::Bmp);
    desk.run(
        "picture --panel DEPG0420BNU276F14 --mode grey --dither none --png glass.png steps.bmp",
    )
    .unwrap();
    let glass = desk.open("glass.png");
    assert!([50, 150, 250, 350].map(|x| glass[(x, 9)][1]).is_sorted_by(|a, b| a < b));
}

#[test]
fn a_bmp_with_a_surplus_palette_is_read() {
    // Two pixels of four bits, black and white, after a palette of 254 entries.
    let pixels_at = 54 + 254 * 4;
    let header: [u32; 13] =
        [pixels_at + 4, 0, pixels_at, 40, 2, 1, 0x0004_0001, 0, 4, 0, 0, 254, 0];
    let mut file =
        [b"BM", header.map(u32::to_le_bytes).as_flattened(), &[0, 0, 0, 0, 255, 255, 255]].concat();
    file.resize(pixels_at as usize, 0);
    file.extend([0x01, 0, 0, 0]);
    let desk = Desk::new("palette");
    fs::write(desk.0.join("maker.bmp"), file).unwrap();
    desk.run("picture --panel DEPG0420BNU276F14 --png glass.png maker.bmp").unwrap();
    assert_eq!([10, 390].map(|x| desk.open("glass.png")[(x, 150)]), [BLACK, WHITE]);
}

#[test]
fn a_file_that_is_dithered_to_real_inks_arrives_as_it_is() {
    let looks =
        [[190, 200, 200], [2, 2, 2], [205, 202, 0], [135, 19, 0], [5, 64, 158], [39, 102, 60]];
    let (desk, picture) = (Desk::new("nearest"), pattern(400, 600, &looks.map(Rgb)));
    desk.save("served.png", picture.clone(), ImageFormat::Png);
    desk.run("picture --panel GDEP040E01 --dither nearest --real-inks --png glass.png served.png")
        .unwrap();
    assert!(desk.open("glass.png") == picture);
}

#[test]
fn pages_of_greys_follow_each_other_with_no_flash() {
    let (desk, grays) = (Desk::new("pages"), [0, 85, 170, 255].map(|level| Rgb([level; 3])));
    desk.save("1.png", imageops::flip_vertical(&pattern(800, 480, &grays)), ImageFormat::Png);
    desk.save("2.png", pattern(800, 480, &grays), ImageFormat::Png);
    for options in ["", "--band 9 --sleep-between --async"] {
        let line = format!(
            "picture --panel GDEQ0426T82 --mode partial-grey {options} --png glass.png 1.png 2.png"
        );
        assert!(desk.run(&line).unwrap().contains("2.png: Partial"));
        let [glass, file] = ["glass.png", "2.png"].map(|name| desk.open(name));
        let glass: Vec<_> =
            glass.pixels().map(|pixel| Rgb888::new(pixel[0], pixel[1], pixel[2])).collect();
        assert_four_shades(file.pixels().map(|pixel| pixel[0] / 85), &glass);
    }
}
