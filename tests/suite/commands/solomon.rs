//! The SSD1619A, SSD1677 and SSD1680.

use epaper::CanRead;
use epaper::chip::{Chip, Solomon, Ssd1619a, Ssd1677, Ssd1680};
use epaper::command::solomon::*;
use epaper::command::{Booster, BoosterPhase, Command, FrameRate, Sensor, Vcom, Voltages};
use epaper::panels::{Depg0420Rns19af0, Depg1330Bns770f0, Gdey0213b74};
use epaper::sim::OutputLine;

use super::{INSIDE, OUTSIDE, Outcome, millicelsius, otp_crc_of_read};
use super::{assert_decodes, assert_encodes, assert_sends, read};
use crate::common::*;

fn power_on<C: Chip<Family = Solomon>>() -> [Command<'static, C>; 2] {
    [stages(Stages::CLOCK_ON | Stages::ANALOG_ON), activate()]
}

#[test]
fn shared_commands_match_the_sheets_and_leave_the_picture_right() -> Outcome {
    fn check<P: TestPanel<Chip: Chip<Family = Solomon>>>(plane: usize, lut: usize) -> Outcome {
        let voltages = Voltages::from_millivolts(20_000, 15_000, -15_000, 5000)?;
        assert_sends::<P>(
            &[],
            &[
                (gate_voltage(voltages), "03 17"),
                (source_voltages(voltages), "04 41 a8 32"),
                (deep_sleep(Sleep::LoseRam)?, "10 03"),
                (entry_mode(EntryMode::COLUMNS_FIRST), "11 04"),
                (soft_reset(), "12"),
                (select_sensor(Sensor::Internal), "18 80"),
                (select_sensor(Sensor::External), "18 48"),
                (force_temperature(millicelsius(127_938)), "1a 7f f0"),
                (write_sensor(&[63, 0x4b, 0x80])?, "1c bf 4b 80"),
                (activate(), "20"),
                (stages(Stages::CLOCK_OFF), "22 01"),
                (vcom_measuring_time(1)?, "29 40"),
                (vcom(Vcom::from_millivolts(-1875)?), "2c 4b"),
                (write_lut(&vec![1; lut])?, &format!("32 01*{lut}")),
                (compute_otp_crc(), "34"),
                (border(BorderDrive::Vsh1), "3c 50"),
                (y_range(249, 0)?, "45 f9 00 00 00"),
                (y_address(17)?, "4f 11 00"),
            ],
        );
        assert_sends::<P>(
            &[x_address(0)?, y_address(0)?],
            &[
                (write_plane(Plane::BlackAndWhite, &vec![0x5a; plane]), &format!("24 5a*{plane}")),
                (write_plane(Plane::Red, &vec![0xa5; plane]), &format!("26 a5*{plane}")),
            ],
        );
        assert_sends::<P>(&power_on(), &[(detect_low_supply(2200)?, "15 03")]);
        let loaded = [&[write_lut(&[1; 153][..lut])?][..], &power_on()].concat();
        assert_sends::<P>(&loaded, &[(measure_vcom(), "28")]);
        assert_encodes::<P::Chip>(&[
            (entry_mode(EntryMode::Y_UP), "11 02"),
            (entry_mode(EntryMode::X_UP), "11 01"),
            (detect_low_supply(2600)?, "15 07"),
            (write_sensor(&[])?, "1c c0 00 00"),
            (write_sensor(&[1])?, "1c 01 00 00"),
            (write_sensor(&[1, 0x18])?, "1c 41 18 00"),
            (vcom_measuring_time(10)?, "29 49"),
            (vcom_measuring_time(16)?, "29 4f"),
            (border(BorderDrive::Vss), "3c 40"),
            (border(BorderDrive::Vsl), "3c 60"),
            (border(BorderDrive::Vsh2), "3c 70"),
            (border(BorderDrive::Vcom), "3c 80"),
            (border(BorderDrive::Floating), "3c c0"),
        ]);
        assert_refused!(OutOfRange:
            detect_low_supply::<P::Chip>(2100), detect_low_supply::<P::Chip>(2250),
            detect_low_supply::<P::Chip>(2700),
            write_sensor::<P::Chip>(&[64]), write_sensor::<P::Chip>(&[0; 4]),
            vcom_measuring_time::<P::Chip>(0), vcom_measuring_time::<P::Chip>(17),
        );
        assert_refused!(WrongLength:
            write_lut::<P::Chip>(&vec![0; lut - 1]), write_lut::<P::Chip>(&vec![0; lut + 1]),
        );
        Ok(())
    }
    check::<Depg0420Rns19af0>(15_000, 70)?;
    check::<Depg1330Bns770f0>(81_600, 105)?;
    check::<Gdey0213b74>(4000, 153)
}

#[test]
fn stages_add_up_to_the_values_that_the_sheets_list() {
    let clock = Stages::CLOCK_ON | Stages::CLOCK_OFF;
    let drive = clock | Stages::ANALOG_ON | Stages::DRIVE | Stages::ANALOG_OFF;
    assert_encodes::<Ssd1677>(&[
        (stages(Stages::CLOCK_ON), "22 80"),
        (stages(Stages::CLOCK_ON | Stages::ANALOG_ON), "22 c0"),
        (stages(Stages::ANALOG_OFF | Stages::CLOCK_OFF), "22 03"),
        (stages(clock | Stages::LOAD), "22 91"),
        (stages(clock | Stages::SENSE | Stages::LOAD), "22 b1"),
        (stages(drive), "22 c7"),
        (stages(drive | Stages::MODE_2), "22 cf"),
    ]);
}

#[test]
fn ssd1619a_commands_match_the_sheet_and_leave_the_picture_right() -> Outcome {
    let rate = FrameRate::from_hertz(50)?;
    let phases =
        [(40, 1, 84), (40, 2, 98), (10, 2, 39)].map(|(a, b, c)| BoosterPhase::new(a, b, c));
    assert_sends::<Depg0420Rns19af0>(
        &[],
        &[
            (gates(300, GateOrder::REVERSE)?, "01 2b 01 01"),
            (gates(16, GateOrder::empty())?, "01 0f 00 00"),
            (booster_soft_start(Booster::from_phases(phases)?), "0c 8b 9c 96 0f"),
            (deep_sleep(Sleep::KeepRam)?, "10 01"),
            (plane_use(PlaneUse::Inverted, PlaneUse::Zeros), "21 48"),
            (plane_use(PlaneUse::Normal, PlaneUse::Inverted), "21 80"),
            (dummy_lines(rate), "3a 2c"),
            (gate_line_width(rate), "3b 0a"),
            (border(BorderDrive::Lut0), "3c 00"),
            (border(BorderDrive::Lut1), "3c 01"),
            (border(BorderDrive::Lut2), "3c 02"),
            (border(BorderDrive::Lut3), "3c 03"),
            (x_range(392, 0)?, "44 31 00"),
            (y_range(0, 299)?, "45 00 00 2b 01"),
            (x_address(392)?, "4e 31"),
            (y_address(299)?, "4f 2b 01"),
            (analog_block(), "74 54"),
            (digital_block(), "7e 3b"),
        ],
    );
    assert_sends::<Depg0420Rns19af0>(&power_on(), &[(detect_high_voltage(), "14")]);
    Ok(())
}

#[test]
fn ssd1677_commands_match_the_sheet_and_leave_the_picture_right() -> Outcome {
    assert_sends::<Depg1330Bns770f0>(
        &[],
        &[
            (gates(680, GateOrder::SWAP_PAIRS)?, "01 a7 02 04"),
            (gates(300, GateOrder::SPLIT)?, "01 2b 01 02"),
            (booster_soft_start(Booster::from_level(1)?), "0c ae c7 c3 c0 40"),
            (plane_use(PlaneUse::Zeros, PlaneUse::Normal), "21 04"),
            (border(BorderDrive::Lut1), "3c 01"),
            (x_range(0, 952)?, "44 00 00 bf 03"),
            (x_range(952, 0)?, "44 bf 03 00 00"),
            (x_range(520, 520)?, "44 08 02 0f 02"),
            (y_range(679, 0)?, "45 a7 02 00 00"),
            (x_address(952)?, "4e b8 03"),
            (y_address(679)?, "4f a7 02"),
        ],
    );
    assert_sends::<Depg1330Bns770f0>(&power_on(), &[(detect_high_voltage(), "14 00")]);
    assert_refused!(Unsupported:
        gates::<Ssd1677>(680, GateOrder::REVERSE), deep_sleep::<Ssd1677>(Sleep::KeepRam),
    );
    Ok(())
}

#[test]
fn ssd1680_commands_match_the_sheet_and_leave_the_picture_right() -> Outcome {
    let booster = Booster::from_phases([BoosterPhase::new(10, 1, 26); 3])?;
    assert_sends::<Gdey0213b74>(
        &[],
        &[
            (gates(296, GateOrder::all())?, "01 27 01 07"),
            (gates(16, GateOrder::empty())?, "01 0f 00 00"),
            (booster_soft_start(booster), "0c 84 84 84 00"),
            (deep_sleep(Sleep::KeepRam)?, "10 01"),
            (plane_use(PlaneUse::Inverted, PlaneUse::Zeros), "21 48 80"),
            (border(BorderDrive::Lut0), "3c 04"),
            (border(BorderDrive::Lut1), "3c 05"),
            (border(BorderDrive::Lut3), "3c 07"),
            (waveform_end(false), "3f 22"),
            (waveform_end(true), "3f 07"),
            (x_range(0, 168)?, "44 00 15"),
            (y_range(0, 295)?, "45 00 00 27 01"),
            (x_address(168)?, "4e 15"),
            (y_address(295)?, "4f 27 01"),
        ],
    );
    assert_sends::<Gdey0213b74>(&power_on(), &[(detect_high_voltage(), "14 00")]);
    Ok(())
}

#[test]
fn gate_counts_and_addresses_past_the_chip_are_refused() {
    fn check<C: Chip<Family = Solomon>>(fewest_gates: u16, width: u16, height: u16) {
        for count in [0, fewest_gates - 1, height + 1] {
            assert_refused!(OutOfRange: gates::<C>(count, GateOrder::empty()));
        }
        for x in [4, width - 1, width] {
            assert_refused!(OutOfRange: x_range::<C>(x, 0), x_range::<C>(0, x), x_address::<C>(x));
        }
        assert_refused!(OutOfRange:
            y_range::<C>(height, 0), y_range::<C>(0, height), y_address::<C>(height),
        );
    }
    check::<Ssd1619a>(16, 400, 300);
    check::<Ssd1677>(300, 960, 680);
    check::<Ssd1680>(16, 176, 296);
}

#[test]
fn replies_decode_as_the_sheets_say() -> Outcome {
    let degrees = [("19 00", 25_000), ("7f f0", 127_938), ("ff e0", -125), ("c9 00", -55_000)];
    assert_decodes(temperature::<Ssd1680>(), 0x1b, &degrees.map(|(a, t)| (a, millicelsius(t))));
    let id = [("01 02 03 04 05 06 07 08 09 0a", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10])];
    assert_decodes(user_id::<Ssd1680>(), 0x2e, &id);
    assert_decodes(otp_crc::<Ssd1680>(), 0x35, &[("12 34", 0x1234)]);

    assert_eq!(display_options::<Ssd1619a>().opcode(), 0x2d);
    let decoded = [
        display_options::<Ssd1619a>().decode(&hex("80 4b 01 02 03 04 05 06"))?,
        display_options::<Ssd1677>().decode(&hex("00 a0 01 02 03 04 05 06 07 08 09"))?,
        display_options::<Ssd1680>().decode(&hex("7f 08 01 02 03 04 05 06 07 08 09"))?,
    ];
    assert_eq!(
        decoded.map(|o| (o.uses_spare_vcom, o.vcom_millivolts, o.display_mode, o.waveform_version)),
        [
            (true, -1875, [1, 2, 3, 4, 0], 0x0506),
            (false, -4000, [1, 2, 3, 4, 5], 0x0607_0809),
            (false, -200, [1, 2, 3, 4, 5], 0x0607_0809),
        ]
    );
    Ok(())
}

#[test]
fn each_status_bit_sets_one_flag() -> Outcome {
    assert_eq!(status::<Ssd1619a>().opcode(), 0x2f);
    // The reset value is 21. Bit 5 is set while the high voltage is not ready.
    for (index, bits) in [0x25, 0x01, 0x31, 0x21].into_iter().enumerate() {
        let status = status::<Ssd1619a>().decode(&[bits])?;
        let flags =
            [Some(status.is_busy()), status.is_high_voltage_ready(), status.is_supply_low()];
        assert_eq!(flags, std::array::from_fn(|flag| Some(flag == index)), "{bits:02x}");
        assert_eq!([status.is_powered(), status.has_all_data(), status.is_windowed()], [None; 3]);
        assert_eq!([status.is_sensor_busy(), status.has_sensor_error()], [None; 2]);
        assert!(status.is_plausible());
    }
    for bits in [0x00, 0xff, 0x03, 0x09, 0x41, 0x81] {
        assert!(!status::<Ssd1677>().decode(&[bits])?.is_plausible(), "{bits:02x}");
    }
    Ok(())
}

#[test]
fn queries_get_their_answers_and_leave_the_picture_right() -> Outcome {
    fn check<P: TestPanel<Chip: Chip<Family = Solomon>>>() -> Outcome
    where
        OutputLine: CanRead<Readable, P::Chip>,
    {
        for (sensor, expected) in [(Sensor::Internal, INSIDE), (Sensor::External, OUTSIDE)] {
            let sense = [select_sensor(sensor), stages(Stages::from_bits_retain(0xb1)), activate()];
            assert_eq!(read::<P, _>(&sense, temperature()), millicelsius(expected));
        }
        let [select, run] = power_on();
        let options = read::<P, _>(&[select, run, measure_vcom()], display_options());
        assert_eq!((options.vcom_millivolts, options.waveform_version), (-1700, 0x1234));
        assert_eq!(read::<P, _>(&[], user_id()), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
        let detect = [select, run, detect_high_voltage(), detect_low_supply(2400)?];
        assert_eq!(read::<P, _>(&detect, status()).bits(), 0x11);
        // The sheets name no polynomial; the simulator uses the UC8253's.
        assert_eq!(read::<P, _>(&[compute_otp_crc()], otp_crc()), otp_crc_of_read());
        Ok(())
    }
    check::<Depg0420Rns19af0>()?;
    check::<Depg1330Bns770f0>()?;
    check::<Gdey0213b74>()
}
