//! The UC8276, UC8253 and UC8159.

use epaper::chip::{Chip, Uc82xx, Uc8159, Uc8253, Uc8276, UltraChip};
use epaper::command::Sensor::{External, Internal};
use epaper::command::ultrachip::uc82xx::{Planes, Polarity};
use epaper::command::ultrachip::*;
use epaper::command::{
    Booster, BoosterPhase, Border, Command, FrameRate, Temperature, Vcom, Voltages,
};
use epaper::panels::{Depg0420Bnu276f14, Depg0750Rhu590f1, Se0352n14};
use epaper::sim::OutputLine;
use epaper::{CanRead, PixelCode};

use super::{INSIDE, OUTSIDE, Outcome, millicelsius, otp_crc_of_read};
use super::{assert_decodes, assert_encodes, assert_sends, read};
use crate::common::*;

const ZERO: Temperature = Temperature::from_celsius(0);
/// A picture leaves the UC8159's flash asleep, and both the waveform and its version are in it.
const UC8159_READY: [Command<'_, Uc8159>; 4] =
    [uc8159::flash_access(true), uc8159::wake_flash(), uc8159::flash_access(false), power_on()];

#[test]
fn shared_commands_match_the_sheets_and_leave_the_picture_right() -> Outcome {
    fn check<P: TestPanel<Chip: Chip<Family = UltraChip>>>(
        plane: usize,
        ready: &[Command<'_, P::Chip>],
    ) -> Outcome {
        let running = PanelFlags::BOOSTER | PanelFlags::RUN;
        let none = PanelOptions::empty();
        assert_sends::<P>(
            &[],
            &[
                (panel_setting(running | PanelFlags::SCAN_UP, none), "00 0b 00"),
                (panel_setting(PanelFlags::empty(), none), "00 00 00"),
                (power_off(), "02"),
                (power_off_sequence(1)?, "03 00"),
                (power_off_sequence(4)?, "03 30"),
                (power_on(), "04"),
                (deep_sleep(), "07 a5"),
                (write_first_plane(&vec![0x33; plane]), &format!("10 33*{plane}")),
                (select_sensor(Internal, ZERO)?, "41 00"),
                (select_sensor(External, ZERO)?, "41 80"),
                (write_sensor(0, &[])?, "42 00 00 00"),
                (write_sensor(7, &[7, 0x4b, 0x80])?, "42 ff 4b 80"),
                (non_overlap(4, 64)?, "60 0f"),
                (non_overlap(64, 4)?, "60 f0"),
                (enter_window(), "91"),
                (leave_window(), "92"),
                (power_saving(0, 15)?, "e3 0f"),
                (power_saving(15, 0)?, "e3 f0"),
            ],
        );
        assert_sends::<P>(
            ready,
            &[
                (refresh(), "12"),
                (measure_vcom(3, MeasureFlags::START)?, "80 01"),
                (measure_vcom(10, MeasureFlags::START)?, "80 31"),
            ],
        );
        assert_encodes::<P::Chip>(&[
            (write_sensor(1, &[2])?, "42 4a 00 00"),
            (write_sensor(4, &[1, 0x18])?, "42 a1 18 00"),
            (non_overlap(12, 12)?, "60 22"),
            (measure_vcom(5, MeasureFlags::ALL_GATES_ON)?, "80 18"),
            (measure_vcom(8, MeasureFlags::DRIVE_SOURCES)?, "80 24"),
            (measure_vcom(8, MeasureFlags::ANALOG)?, "80 22"),
        ]);
        Ok(())
    }
    check::<Depg0420Bnu276f14>(15_000, &[power_on()])?;
    check::<Se0352n14>(10_800, &[power_on()])?;
    check::<Depg0750Rhu590f1>(122_880, &UC8159_READY)
}

#[test]
fn shared_commands_refuse_values_off_their_tables() {
    type C = Uc8276;
    assert_refused!(OutOfRange:
        power_off_sequence::<C>(0), power_off_sequence::<C>(5),
        write_sensor::<C>(8, &[]), write_sensor::<C>(0, &[8]), write_sensor::<C>(0, &[0; 4]),
        power_saving::<C>(16, 0), power_saving::<C>(0, 16),
    );
    for period in [0, 6, 68] {
        assert_refused!(OutOfRange: non_overlap::<C>(period, 4), non_overlap::<C>(4, period));
    }
    for seconds in [2, 4, 11] {
        assert_refused!(OutOfRange: measure_vcom::<C>(seconds, MeasureFlags::START));
    }
}

#[test]
fn each_panel_flag_has_its_bit() {
    use {PanelFlags as F, PanelOptions as O};
    assert_encodes::<Uc8276>(&[
        (panel_setting(F::RESOLUTION_HIGH, O::FLOAT_VCOM), "00 80 10"),
        (panel_setting(F::RESOLUTION_LOW, O::SENSE_AT_POWER_ON), "00 40 08"),
        (panel_setting(F::REGISTER_WAVEFORM, O::GROUND_GATES), "00 20 04"),
        (panel_setting(F::BLACK_AND_WHITE, O::GROUND_IDLE_VCOM), "00 10 02"),
        (panel_setting(F::SCAN_UP, O::FLOAT_VCOM_AFTER_REFRESH), "00 08 01"),
        (panel_setting(F::SHIFT_RIGHT, O::empty()), "00 04 00"),
        (panel_setting(F::BOOSTER, O::empty()), "00 02 00"),
        (panel_setting(F::RUN, O::empty()), "00 01 00"),
    ]);
}

#[test]
fn sensor_offsets_are_whole_degrees_or_on_the_uc8159_halves() -> Outcome {
    for (whole, half, expected) in
        [(-8000, -4000, "41 08"), (-1000, -500, "41 0f"), (7000, 3500, "41 07")]
    {
        assert_encodes::<Uc8276>(&[(select_sensor(Internal, millicelsius(whole))?, expected)]);
        assert_encodes::<Uc8253>(&[(select_sensor(Internal, millicelsius(whole))?, expected)]);
        assert_encodes::<Uc8159>(&[(select_sensor(Internal, millicelsius(half))?, expected)]);
    }
    for (whole, half) in [(-9000, -4500), (500, 250), (8000, 4000)] {
        assert_refused!(OutOfRange:
            select_sensor::<Uc8276>(Internal, millicelsius(whole)),
            select_sensor::<Uc8159>(Internal, millicelsius(half)),
        );
    }
    Ok(())
}

#[test]
fn resolutions_go_high_byte_first_and_fit_the_chip() -> Outcome {
    assert_sends::<Depg0420Bnu276f14>(
        &[],
        &[(resolution(400, 300)?, "61 01 90 01 2c"), (resolution(8, 1)?, "61 00 08 00 01")],
    );
    assert_sends::<Se0352n14>(
        &[],
        &[(resolution(240, 480)?, "61 f0 01 e0"), (resolution(128, 272)?, "61 80 01 10")],
    );
    assert_sends::<Depg0750Rhu590f1>(&[], &[(resolution(640, 480)?, "61 02 80 01 e0")]);
    assert_refused!(OutOfRange:
        resolution::<Uc8276>(0, 1), resolution::<Uc8276>(8, 0), resolution::<Uc8276>(12, 1),
        resolution::<Uc8276>(408, 300), resolution::<Uc8276>(400, 301),
        resolution::<Uc8253>(248, 480), resolution::<Uc8253>(240, 481),
        resolution::<Uc8159>(648, 480), resolution::<Uc8159>(640, 481),
    );
    Ok(())
}

#[test]
fn windows_have_inclusive_ends_that_lie_past_their_starts() -> Outcome {
    assert_sends::<Depg0420Bnu276f14>(
        &[enter_window()],
        &[
            (window(rectangle(0, 0, 16, 2), false)?, "90 00 00 00 0f 00 00 00 01 00"),
            (window(rectangle(384, 298, 16, 2), true)?, "90 01 80 01 8f 01 2a 01 2b 01"),
        ],
    );
    assert_sends::<Se0352n14>(
        &[enter_window()],
        &[
            (window(rectangle(0, 0, 240, 480), true)?, "90 00 ef 00 00 01 df 01"),
            (window(rectangle(224, 256, 16, 2), false)?, "90 e0 ef 01 00 01 01 00"),
        ],
    );
    assert_sends::<Depg0750Rhu590f1>(
        &[enter_window()],
        &[(window(rectangle(0, 0, 640, 480), false)?, "90 00 00 02 7f 00 00 01 df 00")],
    );
    for area in [
        rectangle(0, 0, 8, 2),
        rectangle(0, 0, 16, 1),
        rectangle(4, 0, 16, 2),
        rectangle(0, 0, 20, 2),
        rectangle(-8, 0, 16, 2),
        rectangle(0, -1, 16, 2),
        rectangle(232, 0, 16, 2),
        rectangle(0, 479, 16, 2),
        rectangle(8, 0, u32::MAX - 7, 2),
    ] {
        assert_refused!(OutOfRange: window::<Uc8253>(area, true));
    }
    assert_refused!(OutOfRange:
        window::<Uc8276>(rectangle(392, 0, 16, 2), true),
        window::<Uc8276>(rectangle(0, 299, 16, 2), true),
        window::<Uc8159>(rectangle(632, 0, 16, 2), true),
    );
    Ok(())
}

#[test]
fn uc82xx_commands_match_the_sheets_and_leave_the_picture_right() -> Outcome {
    use uc82xx::*;
    fn check<P: TestPanel<Chip: Uc82xx + epaper::chip::HasFrameRate>>(plane: usize) -> Outcome {
        let voltages = Voltages::from_millivolts(20_000, 15_000, -15_000, 5000)?;
        let phase = |millis| BoosterPhase::new(millis, 3, 6580);
        let booster = Booster::from_phases([phase(10), phase(10), phase(0)])?;
        assert_sends::<P>(
            &[],
            &[
                (power_setting(PowerFlags::BORDER_REGULATOR, voltages), "01 10 10 3f 3f 0d"),
                (power_setting(PowerFlags::INTERNAL_SOURCES, voltages), "01 02 10 3f 3f 0d"),
                (power_setting(PowerFlags::INTERNAL_GATES, voltages), "01 01 10 3f 3f 0d"),
                (power_on_measure(), "05"),
                (booster_soft_start(booster), "06 17 17 17"),
                (write_second_plane(&vec![0x5a; plane]), &format!("13 5a*{plane}")),
                (auto_refresh(), "17 a5"),
                (auto_refresh_and_sleep(), "17 a7"),
                (write_lut(Lut::Vcom, &[1; 56])?, "20 01*56"),
                (write_lut(Lut::WhiteToWhite, &[2; 42])?, "21 02*42"),
                (write_lut(Lut::BlackToWhite, &[3; 42])?, "22 03*42"),
                (write_lut(Lut::WhiteToBlack, &[4; 56])?, "23 04*56"),
                (write_lut(Lut::BlackToBlack, &[5; 42])?, "24 05*42"),
                (frame_rate(FrameRate::from_hertz(50)?), "30 09"),
                (vcom(Vcom::from_millivolts(-600)?), "82 05"),
                (cascade(CascadeFlags::FORCED_TEMPERATURE), "e0 02"),
                (cascade(CascadeFlags::CLOCK_OUTPUT), "e0 01"),
                (force_temperature(Temperature::from_celsius(-25)), "e5 e7"),
                (force_temperature(millicelsius(48_600)), "e5 31"),
            ],
        );
        assert!(write_lut::<P::Chip>(Lut::WhiteToWhite, &[0; 56]).is_err());
        for len in [0, 41, 43, 49, 55, 57] {
            assert!(write_lut::<P::Chip>(Lut::Vcom, &vec![0; len]).is_err(), "{len}");
        }
        Ok(())
    }
    check::<Depg0420Bnu276f14>(15_000)?;
    check::<Se0352n14>(10_800)
}

#[test]
fn a_uc82xx_border_follows_the_polarity_and_no_polarity_outlasts_the_next_picture() -> Outcome {
    use Planes::{BlackAndWhite, ThreeColor};
    use uc82xx::data_interval;
    fn check<P: TestPanel<Chip: Uc82xx>>() -> Outcome {
        let (zero, one) = (Polarity::empty(), Polarity::WHITE_IS_ONE);
        assert_sends::<P>(
            &[],
            &[
                (data_interval(ThreeColor, zero, Border::Floating, 10)?, "50 07"),
                (data_interval(ThreeColor, zero, Border::Red, 10)?, "50 47"),
                (data_interval(ThreeColor, zero, Border::White, 10)?, "50 87"),
                (data_interval(ThreeColor, zero, Border::Black, 10)?, "50 c7"),
                (data_interval(ThreeColor, one, Border::Black, 17)?, "50 10"),
                (data_interval(ThreeColor, one, Border::White, 2)?, "50 5f"),
                (data_interval(ThreeColor, one, Border::Red, 10)?, "50 97"),
                (data_interval(ThreeColor, one, Border::Floating, 10)?, "50 d7"),
                (data_interval(ThreeColor, Polarity::RED_IS_ZERO, Border::White, 10)?, "50 a7"),
                (data_interval(BlackAndWhite, zero, Border::Floating, 10)?, "50 07"),
                (data_interval(BlackAndWhite, zero, Border::White, 10)?, "50 47"),
                (data_interval(BlackAndWhite, zero, Border::Black, 10)?, "50 87"),
                (data_interval(BlackAndWhite, one, Border::Black, 10)?, "50 57"),
                (data_interval(BlackAndWhite, one, Border::White, 10)?, "50 97"),
                (data_interval(BlackAndWhite, Polarity::all(), Border::Floating, 10)?, "50 f7"),
            ],
        );
        assert_refused!(OutOfRange:
            data_interval::<P::Chip>(ThreeColor, one, Border::White, 1),
            data_interval::<P::Chip>(ThreeColor, one, Border::White, 18),
            data_interval::<P::Chip>(BlackAndWhite, one, Border::Red, 10),
        );
        Ok(())
    }
    check::<Se0352n14>()?;
    check::<Depg0420Bnu276f14>()
}

#[test]
fn uc8253_commands_match_the_sheet_and_leave_the_picture_right() -> Outcome {
    use uc8253::*;
    assert_sends::<Se0352n14>(
        &[],
        &[
            (lut_options(LutFlags::END_OPTION, 0x0007, 0xff), "2a 80 07 00 ff 00"),
            (lut_options(LutFlags::SECOND_END_OPTION, 0x8001, 0xfe), "2a 40 01 80 fe 00"),
            (lut_options(LutFlags::DETECT_RED, 0, 0xfc), "2a 00 00 00 fc 02"),
            (lut_options(LutFlags::NO_RED, 0, 0), "2a 00 00 00 00 01"),
            (first_lines(0, 0)?, "65 00 00 00"),
            (first_lines(32, 32)?, "65 20 00 20"),
            (first_lines(232, 479)?, "65 e8 01 df"),
            (low_supply_level(2200)?, "e4 00"),
            (low_supply_level(2500)?, "e4 03"),
        ],
    );
    assert_refused!(OutOfRange:
        first_lines(240, 0), first_lines(4, 0), first_lines(0, 480),
        low_supply_level(2100), low_supply_level(2250), low_supply_level(2600),
    );
    Ok(())
}

#[test]
fn uc8159_commands_match_the_sheet_and_leave_the_picture_right() -> Outcome {
    use PixelCode::*;
    use uc8159::*;
    let voltages = Voltages::from_red_millivolts(19_000, 4000, -4000)?;
    let phases = [(40, 1), (40, 1), (0, 4)].map(|(ms, level)| BoosterPhase::new(ms, level, 6770));
    assert_sends::<Depg0750Rhu590f1>(
        &[],
        &[
            (power_setting(PowerFlags::all() - PowerFlags::FLOAT_VCOM, voltages), "01 37 01 05 05"),
            (booster_soft_start(Booster::from_phases(phases)?), "06 d7 d7 2f"),
            (process_image(None), "13 00"),
            (process_image(Some(LineWidths::UpToThree)), "13 14"),
            (write_lut(Lut::Vcom, &[1; 220])?, "20 01*220"),
            (write_lut(Lut::Pixel(Black), &[2; 260])?, "21 02*260"),
            (write_lut(Lut::Gates, &[3; 200])?, "29 03*200"),
            (frame_rate(FrameRate::from_hertz(50)?), "30 3c"),
            (data_interval(Some(Black), false, 17)?, "50 10"),
            (data_interval(Some(Black), true, 2)?, "50 6f"),
            (flash_access(true), "65 01"),
            (flash_access(false), "65 00"),
            (vcom(Vcom::from_millivolts(-1500)?), "82 1e"),
            (flash_mode(), "e5 03"),
        ],
    );
    let flash = [(wake_flash(), "ab"), (sleep_flash(), "b9")];
    assert_sends::<Depg0750Rhu590f1>(&[flash_access(true)], &flash);
    assert_encodes(&[
        (power_setting(PowerFlags::THREE_IS_LOW, voltages), "01 20 01 05 05"),
        (power_setting(PowerFlags::TWO_BIT_PIXELS, voltages), "01 10 01 05 05"),
        (power_setting(PowerFlags::FLOAT_VCOM, voltages), "01 08 01 05 05"),
        (power_setting(PowerFlags::INTERNAL_SOURCES, voltages), "01 04 01 05 05"),
        (power_setting(PowerFlags::INTERNAL_RED_SOURCES, voltages), "01 02 01 05 05"),
        (power_setting(PowerFlags::INTERNAL_GATES, voltages), "01 01 01 05 05"),
        (process_image(Some(LineWidths::One)), "13 10"),
        (process_image(Some(LineWidths::Two)), "13 11"),
        (process_image(Some(LineWidths::Three)), "13 12"),
        (process_image(Some(LineWidths::UpToTwo)), "13 13"),
    ]);
    for (opcode, code) in (0x21..).zip([Black, White, Gray1, Gray2, Red0, Red1, Red2, Red3]) {
        assert_eq!(write_lut(Lut::Pixel(code), &[0; 260])?.opcode(), opcode);
    }
    for (border, usual, reversed) in [
        (Some(Black), "50 17", "50 67"),
        (Some(Gray1), "50 37", "50 47"),
        (Some(Gray2), "50 57", "50 27"),
        (Some(White), "50 77", "50 07"),
        (Some(Red0), "50 97", "50 e7"),
        (Some(Red1), "50 b7", "50 c7"),
        (Some(Red2), "50 d7", "50 a7"),
        (None, "50 f7", "50 87"),
    ] {
        assert_encodes(&[
            (data_interval(border, false, 10)?, usual),
            (data_interval(border, true, 10)?, reversed),
        ]);
    }
    assert_refused!(OutOfRange:
        data_interval(Some(Red3), false, 10), data_interval(None, false, 1),
        data_interval(None, false, 18),
    );
    for (lut, len) in [(Lut::Vcom, 220), (Lut::Pixel(Red3), 260), (Lut::Gates, 200)] {
        assert_refused!(WrongLength:
            write_lut(lut, &vec![0; len - 1]), write_lut(lut, &vec![0; len + 1]),
        );
    }
    Ok(())
}

#[test]
fn replies_decode_as_the_sheets_say() -> Outcome {
    let degrees =
        |cases: [(&'static str, i32); 3]| cases.map(|(reply, t)| (reply, millicelsius(t)));
    let whole = degrees([("e7 00", -25_000), ("ff ff", -1000), ("31 80", 49_000)]);
    assert_decodes(temperature::<Uc8276>(Internal), 0x40, &whole);
    assert_decodes(temperature::<Uc8253>(Internal), 0x40, &whole);
    let halves = degrees([("7f 00", -1000), ("00 ff", 500), ("3c 00", 60_000)]);
    assert_decodes(temperature::<Uc8159>(Internal), 0x40, &halves);
    let cold = degrees([("7f 80", -500), ("ff 80", -500), ("67 00", -25_000)]);
    assert_decodes(temperature::<Uc8159>(Internal), 0x40, &cold);
    let eighths = degrees([("e7 00", -25_000), ("ff ff", -125), ("19 20", 25_125)]);
    assert_decodes(temperature::<Uc8276>(External), 0x40, &eighths);
    assert_decodes(temperature::<Uc8159>(External), 0x40, &eighths);

    assert_decodes(data_stop::<Uc8276>(), 0x11, &[("80", true), ("7f", false)]);
    assert_decodes(read_sensor::<Uc8276>(), 0x43, &[("12 34", 0x1234)]);
    assert_decodes(uc8253::is_glass_intact(), 0x44, &[("01", true), ("fe", false)]);
    assert_decodes(is_supply_low::<Uc8276>(), 0x51, &[("fe", true), ("01", false)]);
    assert_decodes(uc8253::otp_crc(), 0x72, &[("12 34", 0x1234)]);
    let tenths = [("00", -100), ("2b", -4400), ("7e", -12_700), ("80", -100)];
    assert_decodes(measured_vcom::<Uc8253>(), 0x81, &tenths);
    let twentieths = [("00", 0), ("03", -150), ("50", -4000), ("51", -4000)];
    assert_decodes(measured_vcom::<Uc8159>(), 0x81, &twentieths);

    assert_eq!([revision::<Uc8253>().opcode(), revision::<Uc8159>().opcode()], [0x70; 2]);
    let long = revision::<Uc8253>().decode(&hex("ff 09 01 02 03"))?;
    let short = revision::<Uc8159>().decode(&hex("01 02"))?;
    assert_eq!((long.chip, long.waveform), (Some(9), 0x03_0201));
    assert_eq!((short.chip, short.waveform), (None, 0x0201));
    Ok(())
}

#[test]
fn each_status_bit_sets_one_flag() -> Outcome {
    assert_eq!(status::<Uc8253>().opcode(), 0x71);
    // The reset value is 13. BUSY_N and I2C_BUSYN are active low.
    for (index, bits) in [0x12, 0x15, 0x1b, 0x03, 0x33, 0x53, 0x13].into_iter().enumerate() {
        let status = status::<Uc8253>().decode(&[bits])?;
        let flags = [
            Some(status.is_busy()),
            status.is_powered(),
            status.has_all_data(),
            status.is_sensor_busy(),
            status.has_sensor_error(),
            status.is_windowed(),
        ];
        assert_eq!(flags, std::array::from_fn(|flag| Some(flag == index)), "{bits:02x}");
        assert_eq!((status.is_high_voltage_ready(), status.is_supply_low()), (None, None));
        assert_eq!((status.bits(), status.is_plausible()), (bits, true));
    }
    assert_eq!(status::<Uc8159>().decode(&[0x53])?.is_windowed(), None);
    for open_line in [0x00, 0xff] {
        assert!(!status::<Uc8276>().decode(&[open_line])?.is_plausible());
    }
    Ok(())
}

#[test]
fn queries_get_their_answers_and_leave_the_picture_right() -> Outcome {
    fn check<P: TestPanel<Chip: Chip<Family = UltraChip>>>(
        chip: Option<u8>,
        ready: &[Command<'_, P::Chip>],
    ) -> Outcome
    where
        OutputLine: CanRead<Readable, P::Chip>,
    {
        let external = [select_sensor(External, ZERO)?];
        let measure = [power_on(), measure_vcom(5, MeasureFlags::START)?];
        assert!(read::<P, _>(ready, data_stop()));
        assert_eq!(read::<P, _>(&[], temperature(Internal)), millicelsius(INSIDE));
        assert_eq!(read::<P, _>(&external, temperature(External)), millicelsius(OUTSIDE));
        assert_eq!(read::<P, _>(&[], read_sensor()), 0x1920);
        assert!(read::<P, _>(&[], is_supply_low()));
        let revision = read::<P, _>(ready, revision());
        assert_eq!((revision.chip, revision.waveform), (chip, 0x1234));
        assert_eq!(read::<P, _>(&[], status()).is_powered(), Some(false));
        assert_eq!(read::<P, _>(&[power_on()], status()).is_powered(), Some(true));
        assert_eq!(read::<P, _>(&measure, measured_vcom()), -1700);
        Ok(())
    }
    check::<Depg0420Bnu276f14>(Some(7), &[power_on()])?;
    check::<Se0352n14>(Some(9), &[power_on()])?;
    check::<Depg0750Rhu590f1>(None, &UC8159_READY)?;
    assert!(read::<Se0352n14, _>(&[], uc8253::is_glass_intact()));
    assert!(!read::<Se0352n14, _>(&[uc8253::low_supply_level(2300)?], is_supply_low()));
    assert_eq!(read::<Se0352n14, _>(&[], uc8253::otp_crc()), otp_crc_of_read());
    Ok(())
}

#[test]
fn a_plain_spi_device_can_read() {
    let sim = simulator::<Se0352n14>();
    assert_eq!(sim.epd().read(revision()).unwrap().chip, Some(9));
}
