//! The value types, by the bytes that they put into commands.

use epaper::chip::*;
use epaper::command::ultrachip::{uc82xx, uc8159};
use epaper::command::{Booster, BoosterPhase, Command, FrameRate, Temperature, Vcom, Voltages};
use epaper::command::{solomon, ultrachip};

use super::{Outcome, assert_encodes, millicelsius};
use crate::common::hex;

#[test]
fn vcom_follows_each_chips_scale() -> Outcome {
    fn check<C: Chip>(
        command: fn(Vcom<C>) -> Command<'static, C>,
        codes: [(i16, u8); 3],
        refused: [i16; 3],
    ) -> Outcome {
        for (millivolts, code) in codes {
            let vcom = Vcom::from_millivolts(millivolts)?;
            assert_eq!((command(vcom).data(), vcom.millivolts()), (&[code][..], millivolts));
        }
        for millivolts in refused.into_iter().chain([0, 1500, i16::MIN]) {
            assert_refused!(OutOfRange: Vcom::<C>::from_millivolts(millivolts));
        }
        Ok(())
    }
    let tenths = [(-100, 0x00), (-6500, 0x40), (-12_700, 0x7e)];
    check::<Uc8276>(ultrachip::vcom, tenths, [-50, -150, -12_800])?;
    check::<Uc8253>(ultrachip::vcom, tenths, [-50, -150, -12_800])?;
    check::<Uc8159>(ultrachip::vcom, [(-100, 2), (-150, 3), (-4000, 0x50)], [-50, -125, -4050])?;
    let fortieths = [(-200, 0x08), (-1875, 0x4b), (-3000, 0x78)];
    check::<Ssd1619a>(solomon::vcom, fortieths, [-175, -210, -3025])?;
    check::<Ssd1680>(solomon::vcom, fortieths, [-175, -210, -3025])?;
    check::<Ssd1677>(solomon::vcom, [(-200, 8), (-2000, 0x50), (-4000, 0xa0)], [-175, -210, -4025])
}

fn voltages<C: Chip>(
    [gate, black, white, red]: [i16; 4],
) -> Result<Voltages<C>, epaper::InputError> {
    Voltages::from_millivolts(gate, black, white, red)
}

/// Puts each of the values for gate, black, white and red into a set that is otherwise right.
#[track_caller]
fn assert_voltages_refused<C: Chip>(refused: [&[i16]; 4]) {
    for (index, values) in refused.into_iter().enumerate() {
        for &value in values {
            let mut set = [20_000, 15_000, -15_000, 2400];
            assert!(voltages::<C>(set).is_ok());
            set[index] = value;
            assert!(voltages::<C>(set).is_err(), "{} takes {set:?}", C::NAME);
        }
    }
}

#[test]
fn uc82xx_voltages_use_the_fine_red_scale_only_between_the_coarse_steps() -> Outcome {
    fn check<C: Uc82xx>() -> Outcome {
        for (set, expected) in [
            ([20_000, 15_000, -2400, 2400], "01 00 10 3f 00 00"),
            ([10_000, 2400, -15_000, 15_000], "01 00 1a 00 3f 3f"),
            ([15_000, 4000, -4000, 2500], "01 00 15 08 08 81"),
            ([19_000, 12_000, -8800, 14_900], "01 00 11 30 20 fd"),
        ] {
            let command = uc82xx::power_setting::<C>(uc82xx::PowerFlags::empty(), voltages(set)?);
            assert_encodes(&[(command, expected)]);
        }
        assert_voltages_refused::<C>([
            &[9000, 10_500, 21_000],
            &[2200, 2500, 15_200],
            &[-2200, -2500, -15_200, 15_000],
            &[2300, 2450, 15_100],
        ]);
        Ok(())
    }
    check::<Uc8276>()?;
    check::<Uc8253>()
}

#[test]
fn the_uc8159_sets_only_its_gate_and_red_voltages() -> Outcome {
    for ((gate, high, low), expected) in [
        ((17_000, 3000, -3000), "01 00 03 00 00"),
        ((18_000, 15_000, -15_000), "01 00 02 3c 3c"),
        // The panel sheet's register flow.
        ((20_000, 4800, -15_600), "01 00 00 09 3f"),
    ] {
        let voltages = Voltages::from_red_millivolts(gate, high, low)?;
        assert_encodes(&[(uc8159::power_setting(uc8159::PowerFlags::empty(), voltages), expected)]);
    }
    for (gate, high, low) in
        [(16_000, 2800, -2800), (17_500, 3100, -3100), (21_000, 15_200, -15_800)]
    {
        assert_refused!(OutOfRange:
            Voltages::from_red_millivolts(gate, 4000, -4000),
            Voltages::from_red_millivolts(19_000, high, -4000),
            Voltages::from_red_millivolts(19_000, 4000, low),
        );
    }
    assert_refused!(Unsupported: voltages::<Uc8159>([20_000, 15_000, -15_000, 5000]));
    Ok(())
}

#[test]
fn solomon_voltages_follow_each_chips_tables() -> Outcome {
    /// The expected bytes are the data of `03`, then that of `04`.
    fn check<C: Chip<Family = Solomon>>(lowest: ([i16; 4], &str), refused: [&[i16]; 2]) -> Outcome {
        for (set, expected) in [
            lowest,
            ([20_000, 17_000, -17_000, 16_800], "17 4b 4a 3a"),
            ([16_500, 9000, -9500, 8800], "10 23 ce 1c"),
            ([20_000, 15_000, -15_000, 5400], "17 41 ac 32"),
        ] {
            let voltages = voltages::<C>(set)?;
            let (gate, sources) =
                (solomon::gate_voltage(voltages), solomon::source_voltages(voltages));
            assert_eq!([gate.data(), sources.data()].concat(), hex(expected), "{}", C::NAME);
        }
        let high = &[2300, 2450, 8900, 9100, 17_200];
        assert_voltages_refused::<C>([&[12_250, 20_500], high, &[-9250, -17_500, 15_000], high]);
        assert_voltages_refused::<C>([refused[0], &[], refused[1], &[]]);
        Ok(())
    }
    check::<Ssd1619a>(([10_000, 2400, -9000, 2400], "03 8e 8e 1a"), [&[9500], &[-8500]])?;
    check::<Ssd1677>(([12_000, 9000, -9000, 2400], "07 23 8e 1a"), [&[11_500], &[-8500]])?;
    check::<Ssd1680>(([10_000, 2400, -5000, 2400], "03 8e 8e 0a"), [&[9500], &[-4500]])
}

#[test]
fn black_is_above_red_on_the_ssd1677_and_not_below_it_on_the_ssd1680() {
    for (black, red, accepted) in [
        (9200, 9000, [true, true, true]),
        (17_000, 17_000, [true, false, true]),
        (9000, 9200, [true, false, false]),
        (8800, 5000, [true, false, true]),
    ] {
        let set = [20_000, black, -15_000, red];
        let results = [
            voltages::<Ssd1619a>(set).is_ok(),
            voltages::<Ssd1677>(set).is_ok(),
            voltages::<Ssd1680>(set).is_ok(),
        ];
        assert_eq!(results, accepted, "{set:?}");
    }
}

fn booster<C: Chip>(phases: [(u8, u8, u16); 3]) -> Result<Booster<C>, epaper::InputError> {
    Booster::from_phases(
        phases.map(|(millis, strength, off)| BoosterPhase::new(millis, strength, off)),
    )
}

/// Puts a bad length, strength or off time into each phase of a set that is otherwise right.
fn assert_phases_refused<C: Chip>(right: [(u8, u8, u16); 3], too_strong: u8, unlisted: u16) {
    for (index, (millis, strength, off)) in right.into_iter().enumerate() {
        let other_kind = if millis == 0 { 10 } else { 0 };
        let lengths = [other_kind, 15, 50].map(|millis| (millis, strength, off));
        let others = [(millis, 0, off), (millis, too_strong, off), (millis, strength, unlisted)];
        for phase in lengths.into_iter().chain(others) {
            let mut phases = right;
            phases[index] = phase;
            assert!(booster::<C>(phases).is_err(), "{} takes {phases:?}", C::NAME);
        }
    }
}

#[test]
fn ultrachip_boosters_follow_their_own_tables() -> Outcome {
    fn check<C: Chip<Family = UltraChip>>(times: [u16; 8], weakest: u8, strongest: u8) -> Outcome {
        for (code, off) in (0..).zip(times) {
            let phases = [(10, 1, off), (40, strongest, off), (0, strongest, off)];
            let command = ultrachip::booster_soft_start::<C>(booster(phases)?);
            assert_eq!(command.data(), [(weakest << 3) | code, 0xf8 | code, 0x38 | code]);
            assert_phases_refused::<C>(phases, strongest + 1, off + 10);
        }
        Ok(())
    }
    check::<Uc8276>([270, 340, 400, 540, 800, 1540, 3340, 6580], 0b000, 8)?;
    check::<Uc8253>([270, 340, 400, 540, 800, 1540, 3340, 6580], 0b000, 8)?;
    check::<Uc8159>([260, 310, 360, 520, 770, 1610, 3430, 6770], 0b010, 6)
}

#[test]
fn solomon_boosters_have_phases_or_on_the_ssd1677_levels() -> Outcome {
    for (code, off) in (4..).zip([26, 32, 39, 46, 54, 63, 73, 84, 98, 115, 138, 165]) {
        let phases = [(20, 1, off), (30, 4, off), (40, 8, off)];
        let expected = [0x80 | code, 0xb0 | code, 0xf0 | code, 0b11_10_01];
        assert_eq!(solomon::booster_soft_start::<Ssd1619a>(booster(phases)?).data(), expected);
        assert_eq!(solomon::booster_soft_start::<Ssd1680>(booster(phases)?).data(), expected);
        assert_phases_refused::<Ssd1680>(phases, 9, off + 1);
        assert_refused!(Unsupported: booster::<Ssd1677>(phases));
    }
    assert_encodes(&[(solomon::booster_soft_start(Booster::from_level(2)?), "0c ae c7 c3 c0 80")]);
    assert_refused!(OutOfRange: Booster::from_level(0), Booster::from_level(3));
    Ok(())
}

fn accepted_rates<C: HasFrameRate>() -> Vec<FrameRate<C>> {
    (0..=u16::MAX).filter_map(|hertz| FrameRate::from_hertz(hertz).ok()).collect()
}

#[test]
fn uc82xx_frame_rates_are_the_32_of_the_table() {
    fn check<C: Uc82xx + HasFrameRate>() {
        let code = |rate: FrameRate<C>| (rate.hertz(), ultrachip::frame_rate(rate).data()[0]);
        let table: Vec<_> = (5..=120).step_by(5).chain((130..=200).step_by(10)).zip(0..).collect();
        assert_eq!(accepted_rates().into_iter().map(code).collect::<Vec<_>>(), table);
    }
    check::<Uc8276>();
    check::<Uc8253>();
}

#[test]
fn uc8159_frame_rates_name_a_cell_of_the_pll_table() {
    // Rows M = 2 to 7, columns N = 1 to 7. The sheets print half of 114 as 59.
    let table = [
        [57, 29, 19, 14, 11, 10, 8],
        [86, 43, 29, 21, 17, 14, 12],
        [114, 57, 38, 29, 23, 19, 16],
        [143, 71, 48, 36, 29, 24, 20],
        [171, 86, 57, 43, 34, 29, 24],
        [200, 100, 67, 50, 40, 33, 29],
    ];
    let mut listed = table.concat();
    listed.sort();
    listed.dedup();
    let rates = accepted_rates::<Uc8159>();
    assert_eq!(rates.iter().map(|rate| rate.hertz()).collect::<Vec<_>>(), listed);
    for rate in rates {
        let code = usize::from(ultrachip::frame_rate(rate).data()[0]);
        assert_eq!(table[(code >> 3) - 2][(code & 7) - 1], rate.hertz());
    }
}

#[test]
fn ssd1619a_frame_rates_are_the_pairs_of_the_table() {
    let pairs = hex(
        "79 0e 10 0e 26 0d 4e 0c 18 0c 43 0b 1a 0b 2c 0a 0d 0a 21 09 07 09 28 08 11 08 2f 07 1a 07
         08 07 32 06 21 06 11 06 03 06 22 05 14 05 07 05 24 04 18 04 0d 04 03 04 27 03 1c 03 12 03
         09 03 00 03 2f 02 25 02 1c 02 14 02 0c 02",
    );
    let listed = (15..=200).step_by(5).filter(|&hertz| hertz != 130);
    let table: Vec<_> = listed.zip(pairs.chunks(2).map(<[u8]>::to_vec)).collect();
    let codes = |rate: FrameRate<Ssd1619a>| {
        let (lines, width) = (solomon::dummy_lines(rate), solomon::gate_line_width(rate));
        (rate.hertz(), [lines.data(), width.data()].concat())
    };
    assert_eq!(accepted_rates().into_iter().map(codes).collect::<Vec<_>>(), table);
}

#[test]
fn temperatures_are_twos_complement_sixteenths_rounded_to_the_nearest() {
    for (thousandths, register, degrees, text) in [
        (-128_000, "1a 80 00", -128, "-128.0 °C"),
        (-54_875, "1a c9 20", -55, "-54.9 °C"),
        (-25_000, "1a e7 00", -25, "-25.0 °C"),
        (-600, "1a ff 60", -1, "-0.6 °C"),
        (-32, "1a ff f0", 0, "-0.1 °C"),
        (-31, "1a 00 00", 0, "0.0 °C"),
        (32, "1a 00 10", 0, "0.1 °C"),
        (25_500, "1a 19 80", 26, "25.5 °C"),
        (127_968, "1a 7f f0", 127, "127.9 °C"),
    ] {
        let temperature = millicelsius(thousandths);
        assert_encodes::<Ssd1680>(&[(solomon::force_temperature(temperature), register)]);
        assert_eq!((temperature.celsius(), temperature.to_string().as_str()), (degrees, text));
        assert!(temperature.millicelsius().abs_diff(thousandths) <= 31, "{thousandths}");
    }
    for degrees in i8::MIN..=i8::MAX {
        assert_eq!(Temperature::from_celsius(degrees).millicelsius(), i32::from(degrees) * 1000);
    }
    for thousandths in [i32::MIN, -128_001, 127_969, i32::MAX] {
        assert_refused!(OutOfRange: Temperature::from_millicelsius(thousandths));
    }
}

#[test]
fn flags_send_only_the_bits_that_they_name() {
    use epaper::chip::{Ssd1680, Uc8253};
    use epaper::command::solomon::{EntryMode, GateOrder, entry_mode, gates};
    use epaper::command::ultrachip::{uc82xx, uc8253};

    let order = gates::<Ssd1680>(296, GateOrder::from_bits_retain(0xff)).unwrap();
    assert_eq!(order.data(), [0x27, 0x01, 0x07]);
    assert_eq!(entry_mode::<Ssd1680>(EntryMode::from_bits_retain(0xff)).data(), [0x07]);
    assert_eq!(
        uc82xx::cascade::<Uc8253>(uc82xx::CascadeFlags::from_bits_retain(0xff)).data(),
        [0x03]
    );
    let options = uc8253::lut_options(uc8253::LutFlags::from_bits_retain(0xff), 0, 0);
    assert_eq!(options.data(), [0xc0, 0, 0, 0, 0x03]);
}
