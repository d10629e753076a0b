//! The Solomon commands that no refresh needs.

use epaper::chip::{Ssd1619a, Ssd1677, Ssd1680};
use epaper::command::DisplayOptions;
use epaper::command::solomon::*;
use epaper::panels::{Depg0420Rns19af0, Depg1330Bns770f0, Gdey0213b74};

use super::{Outcome, assert_encodes, assert_sends, read};

fn options(uses_spare_vcom: bool, last_mode: u8, version: u32) -> DisplayOptions {
    let mut options = DisplayOptions::default();
    (options.uses_spare_vcom, options.display_mode, options.waveform_version) =
        (uses_spare_vcom, [1, 2, 3, 4, last_mode], version);
    options
}

#[test]
fn the_ssd1619as_match_its_sheet() -> Outcome {
    assert_sends::<Depg0420Rns19af0>(
        &[],
        &[
            (first_gate(299)?, "0f 2b 01"),
            (load_waveform(), "31"),
            (write_display_options(options(true, 0, 0x0506))?, "37 80 01 02 03 04 05 06"),
            (plane_to_read(Plane::Red), "41 01"),
            (fill_plane(Plane::Red, false, 400, 300)?, "46 66"),
            (fill_plane(Plane::BlackAndWhite, true, 8, 256)?, "47 d0"),
            (no_operation(), "7f"),
        ],
    );
    assert_refused!(Unsupported:
        write_initial_code::<Ssd1619a>([0; 4]), initial_code::<Ssd1619a>(), vcom_control::<Ssd1619a>(),
    );
    assert_refused!(OutOfRange:
        first_gate::<Ssd1619a>(300), write_display_options::<Ssd1619a>(options(false, 0x40, 0)),
        fill_plane::<Ssd1619a>(Plane::Red, true, 512, 8), fill_plane::<Ssd1619a>(Plane::Red, true, 8, 24),
    );
    Ok(())
}

#[test]
fn the_ssd1677s_match_its_sheet() -> Outcome {
    assert_sends::<Depg1330Bns770f0>(
        &[],
        &[
            (write_initial_code([1, 2, 3, 4])?, "09 01 02 03 04"),
            (vcom_control()?, "2b 04 63"),
            (
                write_display_options(options(false, 0x40, 0x0506_0708))?,
                "37 00 01 02 03 04 40 05 06 07 08",
            ),
            (fill_plane(Plane::BlackAndWhite, true, 960, 680)?, "47 f7"),
            (dithering(Some(Dithering::SierraLite)), "4d 80 00 78 00"),
        ],
    );
    assert_encodes(&[
        (dithering(Some(Dithering::FloydSteinberg)), "4d 83 00 78 00"),
        (dithering(None), "4d 00 00 78 00"),
        (write_dithered(&[1, 2]), "25 01 02"),
    ]);
    assert_refused!(Unsupported: first_gate::<Ssd1677>(0), write_display_options::<Ssd1677>(options(true, 0, 0)));
    Ok(())
}

#[test]
fn the_ssd1680s_match_its_sheet_and_its_ram_reads_back() -> Outcome {
    assert_encodes::<Ssd1680>(&[
        (first_gate(74)?, "0f 4a 00"),
        (fill_plane(Plane::Red, true, 176, 296)?, "46 e5"),
    ]);
    let code = [write_initial_code([1, 2, 3, 4])?];
    assert_eq!(read::<Gdey0213b74, _>(&code, initial_code()?), [1, 2, 3, 4]);
    let stripes = [
        fill_plane(Plane::Red, true, 16, 296)?,
        plane_to_read(Plane::Red),
        x_address(0)?,
        y_address(0)?,
    ];
    assert_eq!(
        read::<Gdey0213b74, _>(&stripes, read_plane()),
        [255, 255, 0, 0, 255, 255, 0, 0, 255, 255]
    );
    Ok(())
}
