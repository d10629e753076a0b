//! The register waveforms that the panels use, written from phase figures. Each names its origin.

use crate::checked;
use crate::chip::{Chip, Ssd1619a, Ssd1677, Ssd1680, Uc8276};
use crate::command::{Booster, BoosterPhase, FrameRate, Supply, Vcom, Voltages};
use crate::waveform::Level::{Black, Rest, White};
use crate::waveform::Table::*;
use crate::waveform::{Level, Phase, Table, Waveform, solomon, uc82xx};

/// From Elecrow's CrowPanel 4.2" example.
pub const UC8276_SUPPLY: Supply<Uc8276> = Supply::new()
    .with_voltages(checked!(Voltages::from_millivolts(20_000, 15_000, -15_000, 3000)))
    .with_booster(checked!(Booster::from_phases([
        BoosterPhase::new(30, 3, 3340),
        BoosterPhase::new(30, 3, 3340),
        BoosterPhase::new(0, 6, 340),
    ])))
    .with_frame_rate(checked!(FrameRate::from_hertz(50)))
    .with_vcom(checked!(Vcom::from_millivolts(-600)));

/// Balanced, 1 s. From Elecrow's CrowPanel 4.2" example.
pub const UC8276_FAST: Waveform<'static, Uc8276> = {
    use uc82xx::{Builder, Group};
    const TO_WHITE: &[Group<'_>] =
        &[Group::new(&[Phase::black(20), Phase::rest(10), Phase::white(20)])];
    const TO_BLACK: &[Group<'_>] =
        &[Group::new(&[Phase::white(20), Phase::rest(10), Phase::black(20)])];
    const BYTES: [u8; 210] = checked!(
        Builder::black_and_white()
            .table(Table::Vcom, &[Group::new(&[Phase::rest(20), Phase::rest(10), Phase::rest(20)])])
            .table(WhiteToWhite, TO_WHITE)
            .table(BlackToWhite, TO_WHITE)
            .table(WhiteToBlack, TO_BLACK)
            .table(BlackToBlack, TO_BLACK)
            .build()
    );
    checked!(Waveform::from_bytes(&BYTES))
};

/// One way, 0.4 s: a pixel is balanced once it has changed back. From the same example.
pub const UC8276_PARTIAL: Waveform<'static, Uc8276> = {
    use uc82xx::{Builder, Group};
    const RESTING: &[Group<'_>] = &[Group::new(&[Phase::rest(20)])];
    const BYTES: [u8; 210] = checked!(
        Builder::black_and_white()
            .table(Table::Vcom, RESTING)
            .table(WhiteToWhite, RESTING)
            .table(BlackToWhite, &[Group::new(&[Phase::white(20)])])
            .table(WhiteToBlack, &[Group::new(&[Phase::black(20)])])
            .table(BlackToBlack, RESTING)
            .build()
    );
    checked!(Waveform::from_bytes(&BYTES))
};

/// Balanced, 1.2 s. From tommyothen's esphome-crowpanel-epaper, at its rate for 20 °C. No maker gives
/// a VCOM for our UC8276 glass, so it runs at the one that the shades were tuned with.
pub const UC8276_GRAY: Waveform<'static, Uc8276> = {
    use uc82xx::{Builder, Group};
    const SHAKE: Group<'_> = Group::new(&[Phase::black(20), Phase::white(20)]).times(2);
    const BYTES: [u8; 210] = checked!(
        Builder::black_and_white()
            .table(Table::Vcom, &[Group::new(&[Phase::rest(40), Phase::rest(50)]).times(2)])
            .table(GrayWhite, &[SHAKE, Group::new(&[Phase::black(50), Phase::white(50)])])
            .table(
                LightGray,
                &[SHAKE, Group::new(&[Phase::black(45), Phase::white(50), Phase::black(5)])]
            )
            .table(
                DarkGray,
                &[SHAKE, Group::new(&[Phase::black(41), Phase::white(50), Phase::black(9)])]
            )
            .table(GrayBlack, &[SHAKE, Group::new(&[Phase::white(50), Phase::black(50)])])
            .build()
    );
    checked!(Waveform::from_bytes(&BYTES)).with_supply(
        Supply::new()
            .with_frame_rate(checked!(FrameRate::from_hertz(150)))
            .with_vcom(checked!(Vcom::from_millivolts(-1400))),
    )
};

/// Waveshare's 20 V gates and 15 V sources, with this red voltage. VCOM belongs to the glass.
pub const fn waveshare_supply<C: Chip, const RED: i16>() -> Supply<C> {
    Supply::new().with_voltages(checked!(Voltages::from_millivolts(20_000, 15_000, -15_000, RED)))
}

/// From Waveshare's driver for its 13.3" (K).
pub const SSD1677_PARTIAL: Waveform<'static, Ssd1677> = {
    use solomon::{Builder, Group};
    const BYTES: [u8; 105] = checked!(
        Builder::ssd1677()
            .group(
                Group::new([0, 1, 1, 1])
                    .levels(BlackToBlack, &[Rest, Black, Black, Black])
                    .levels(BlackToWhite, &[Rest, White, White, White])
                    .levels(WhiteToBlack, &[Rest, Black, Black, Black])
            )
            .group(
                Group::new([10, 0, 5, 0])
                    .levels(BlackToWhite, &[White, Rest, White])
                    .levels(WhiteToBlack, &[Black, Rest, Black])
                    .levels(WhiteToWhite, &[Rest, Rest, White])
            )
            .group(Group::new([0, 0, 0, 1]).times(2))
            .build()
    );
    checked!(Waveform::from_bytes(&BYTES)).with_supply(waveshare_supply::<_, 5000>())
};

/// From Waveshare's driver for its 13.3" (K).
pub const SSD1677_GRAY: Waveform<'static, Ssd1677> = {
    use solomon::{Builder, Group};
    const SHAKE: &[Level] = &[Black, Rest, White];
    const BYTES: [u8; 105] = checked!(
        Builder::ssd1677()
            .group(
                Group::new([7, 35, 23, 2])
                    .levels(GrayWhite, &[White])
                    .levels(LightGray, &[Rest, Rest, White, White])
                    .levels(DarkGray, &[White, Rest, White])
                    .levels(GrayBlack, &[White, White, White])
            )
            .group(
                Group::new([5, 1, 5, 1])
                    .times(3)
                    .levels(GrayWhite, SHAKE)
                    .levels(LightGray, SHAKE)
                    .levels(DarkGray, SHAKE)
                    .levels(GrayBlack, SHAKE)
            )
            .group(
                Group::new([8, 2, 1, 4])
                    .times(5)
                    .levels(GrayWhite, &[Black, Rest, White, White])
                    .levels(LightGray, &[Black, White, White])
                    .levels(DarkGray, &[Black, White])
                    .levels(GrayBlack, &[Black, Rest, Black, Black])
            )
            .group(Group::new([0, 2, 0, 2]).times(2).levels(GrayWhite, &[Rest, White, Rest, White]))
            .build()
    );
    checked!(Waveform::from_bytes(&BYTES)).with_supply(waveshare_supply::<_, 5000>())
};

/// Twelve frames that push black pixels to two greys. The figures are those of the Xteink X4's
/// drivers in FreeInk, OpenX4's community SDK and Adafruit_EPD, all under the MIT licence.
pub const SSD1677_PARTIAL_GRAY: Waveform<'static, Ssd1677> = {
    use solomon::{Builder, Group};
    const LIGHT: Table = WhiteToBlack;
    const DARK: Table = WhiteToWhite;
    /// We give it no pixels. Adafruit makes its light grey from white with it.
    const DARKENED: Table = BlackToWhite;
    const fn frames(rate_code: u8) -> Group {
        Group::new([1; 4]).rate_code(rate_code)
    }
    const EMPTY: [Group; 2] = [Group::new([0; 4]).rate_code(8), Group::new([0; 4]).rate_code(15)];
    const BYTES: [u8; 105] = checked!(
        Builder::ssd1677()
            .group(
                frames(8)
                    .levels(LIGHT, &[White; 4])
                    .levels(DARK, &[White, White, Rest, White])
                    .levels(DARKENED, &[Black; 3])
            )
            .group(
                frames(15)
                    .levels(LIGHT, &[White; 2])
                    .levels(DARK, &[Rest, White, Rest, White])
                    .levels(DARKENED, &[Black; 3])
            )
            .group(
                frames(8)
                    .levels(LIGHT, &[White; 3])
                    .levels(DARK, &[Rest, White])
                    .levels(DARKENED, &[Black])
            )
            .group(EMPTY[1])
            .group(EMPTY[0])
            .group(EMPTY[1])
            .group(EMPTY[0])
            .group(EMPTY[1])
            .group(EMPTY[0])
            .group(EMPTY[1])
            .build()
    );
    checked!(Waveform::from_bytes(&BYTES)).with_supply(
        waveshare_supply::<_, 5000>()
            .with_vcom(checked!(Vcom::from_millivolts(-1200)))
            .with_booster(checked!(Booster::from_level(2))),
    )
};

/// 32 frames. From Waveshare's C driver for its 2.9" V2; the voltages stay the panel's own.
pub const SSD1680_PARTIAL: Waveform<'static, Ssd1680> = {
    use solomon::{Builder, Group};
    const CHANGING: Group = Group::new([10, 0, 0, 0])
        .times(3)
        .levels(BlackToWhite, &[White])
        .levels(WhiteToBlack, &[Black]);
    const BYTES: [u8; 153] = checked!(
        Builder::ssd1680()
            .group(CHANGING)
            .group(
                Group::new([1, 0, 0, 0])
                    .levels(BlackToBlack, &[Black])
                    .levels(BlackToWhite, &[White])
                    .levels(WhiteToBlack, &[Black])
                    .levels(WhiteToWhite, &[White])
            )
            .group(Group::new([1, 0, 0, 0]))
            .build()
    );
    checked!(Waveform::from_bytes(&BYTES))
};

/// From Waveshare's driver for its 2.9" V2.
pub const SSD1680_GRAY: Waveform<'static, Ssd1680> = {
    use solomon::{Builder, Group};
    const SHAKE: &[Level] = &[Black, White];
    const BYTES: [u8; 153] = checked!(
        Builder::ssd1680()
            .group(
                Group::new([0, 2, 5, 20])
                    .levels(LightGray, &[Rest, White])
                    .levels(DarkGray, &[Rest, White, White])
                    .levels(GrayBlack, &[Rest, White, White, White])
            )
            .group(
                Group::new([30, 30, 0, 0])
                    .times(2)
                    .rate_code(4)
                    .levels(GrayWhite, SHAKE)
                    .levels(LightGray, SHAKE)
                    .levels(DarkGray, SHAKE)
                    .levels(GrayBlack, SHAKE)
                    .levels(Table::Vcom, &[White, Black])
            )
            .group(
                Group::new([0, 2, 5, 20])
                    .levels(LightGray, &[Rest, Black])
                    .levels(DarkGray, &[Rest, Black, Black])
                    .levels(GrayBlack, &[Rest, Black, Black, Black])
            )
            .build()
    );
    checked!(Waveform::from_bytes(&BYTES)).with_supply(waveshare_supply::<_, 5600>())
};

/// From Pimoroni's driver for its red Inky wHAT. The voltages and the rate belong to the tables.
pub const SSD1619A_THREE_COLOR: Waveform<'static, Ssd1619a> = {
    #[rustfmt::skip]
    const BYTES: [u8; 70] = [
        0x48, 0xa0, 0x10, 0x10, 0x13, 0x00, 0x00, // black
        0x48, 0xa0, 0x80, 0x00, 0x03, 0x00, 0x00, // white
        0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        0x48, 0xa5, 0x00, 0xbb, 0x00, 0x00, 0x00, // red
        0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, // VCOM
        64, 12, 32, 12, 6,
        16, 8, 4, 4, 6,
        4, 8, 8, 16, 16,
        2, 2, 2, 64, 32,
        2, 2, 2, 2, 2,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
    ];
    checked!(Waveform::from_bytes(&BYTES)).with_supply(
        Supply::new()
            .with_voltages(checked!(Voltages::from_millivolts(20_000, 11_600, -11_000, 5400)))
            .with_frame_rate(FrameRate::INKY),
    )
};
