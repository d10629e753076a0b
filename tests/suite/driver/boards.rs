//! What real boards need: transfer limits, DMA, shared buses, reset circuits and three wires.

use std::cell::RefCell;
use std::ops::Range;
use std::task::{Context, Waker};
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_bus::spi::RefCellDevice;
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use epaper::Color;
use epaper::Mono;
use epaper::chip::Uc8276;
use epaper::command::ultrachip::{self, uc82xx};
use epaper::mode::AnyMode;
use epaper::mode::Custom;
use epaper::panels::*;
use epaper::sim::{Simulator, block_on};
use epaper::waveform::Waveform;
use epaper::{AnyPin, AsyncEpd, Board, Error, Frame, InputError, Packed, Stage, ThreeWire};
use static_cell::ConstStaticCell;

use crate::common::*;

/// Calls a closure before each transaction.
struct Watched<SPI, F>(SPI, F);

impl<SPI: ErrorType, F> ErrorType for Watched<SPI, F> {
    type Error = SPI::Error;
}

impl<SPI: SpiDevice, F: FnMut(&[Operation<'_, u8>])> SpiDevice for Watched<SPI, F> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), SPI::Error> {
        self.1(operations);
        self.0.transaction(operations)
    }
}

struct Unconnected;

impl digital::ErrorType for Unconnected {
    type Error = std::convert::Infallible;
}

impl OutputPin for Unconnected {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

fn on<P: epaper::Drivable + Copy, SPI: SpiDevice>(sim: &Simulator<P>, spi: SPI) -> Epd<P, SPI> {
    Epd::new(spi, sim.busy(), sim.dc(), sim.rst(), sim.delay(), *sim.panel())
}

#[test]
fn making_a_driver_does_no_io() {
    let sim = simulator::<Se0352n14>();
    sim.epd().with_board(Board::new()).release();
    sim.async_epd().release();
    assert_eq!((sim.traffic().operations, sim.elapsed()), (0, Duration::ZERO));
}

#[test]
fn no_write_is_empty_or_over_the_limit_on_four_wires_or_three() {
    fn test<C: Color>(panel: AnyPanel) {
        let picture = card_for::<C>(panel);
        for limit in [1, 2, 10, 255, 4096] {
            let board = Board::new().with_max_write(limit).unwrap();
            let (four, three) = (Simulator::new(panel), Simulator::new(panel));
            four.epd().with_board(board).show(&picture).unwrap();
            three_wire(&three).with_board(board).show(&picture).unwrap();
            assert_eq!(outline(&four), outline(&three));
            for sim in [four, three] {
                assert_shows(&sim, &picture);
                assert!(sim.traffic().longest_transfer <= limit.into());
            }
        }
    }
    for_panels!(test);
}

#[test]
fn by_default_writes_fit_spidev_and_go_in_blocks_for_fills_too() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, mut epd, picture) = showing_on::<C>(panel);
        for is_fill in [false, true] {
            epd.sleep().unwrap();
            sim.clear_traffic();
            let white = embedded_graphics::pixelcolor::Rgb888::new(255, 255, 255).into();
            if is_fill { epd.clear(white) } else { epd.show(&picture) }.unwrap();
            let traffic = sim.traffic();
            assert!(traffic.longest_transfer <= 4096);
            // A maker's set-up has more commands, and one chip takes each byte under its own CS.
            let commands = if is_mission(panel) { 60 } else { 200 };
            // Two chips behind one select each get a window of the picture, in smaller blocks.
            let block = if panel.width() == 792 { 96 } else { 255 };
            let in_blocks = traffic.transactions <= commands + traffic.bytes / block;
            assert_eq!(in_blocks, panel.chip() != "EK79652", "{traffic:?}");
        }
    }
    for_panels!(test);
}

#[test]
fn a_board_setting_of_zero_is_refused() {
    let board = Board::new();
    for result in [
        board.with_max_write(0),
        board.with_reset_pulse_millis(0),
        board.with_poll_interval_millis(0),
    ] {
        assert!(matches!(result, Err(InputError::OutOfRange(_))));
    }
}

#[test]
fn constant_data_reaches_the_bus_through_the_stack() {
    static PICTURE: [u8; 15_000] = [0x55; 15_000];
    static TABLES: [u8; 210] = [0x01; 210];
    let here = 0u8;
    let stack: Range<usize> =
        (&raw const here).addr() - (1 << 20)..(&raw const here).addr() + (1 << 16);
    let mut writes = 0;
    let sim = simulator::<Depg0420Bnu276f14>();
    let mut epd = on(
        &sim,
        Watched(sim.spi(), |operations: &[Operation<'_, u8>]| {
            let [Operation::Write(bytes)] = operations else { panic!("not one write") };
            assert!(stack.contains(&bytes.as_ptr().addr()));
            writes += 1;
        }),
    );
    let picture = Packed::<Depg0420Bnu276f14>::new(&PICTURE).unwrap();
    let waveform = Waveform::<Uc8276>::from_bytes(&TABLES).unwrap();
    epd.show_with(epaper::mode::Fast, picture).unwrap();
    epd.show_with(Custom::full(waveform).unwrap(), picture).unwrap();
    epd.send(uc82xx::write_second_plane(&PICTURE)).unwrap();
    epd.sleep().unwrap();
    assert!(writes > 100);
}

#[test]
fn other_traffic_on_a_shared_bus_does_no_harm() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, picture) = (Simulator::new(panel), card_for::<C>(panel));
        let bus = RefCell::new(sim.bus());
        let mut card = RefCellDevice::new_no_delay(&bus, Unconnected).unwrap();
        let panel = RefCellDevice::new_no_delay(&bus, sim.cs()).unwrap();
        // Either family's deep sleep, were the panel to listen.
        let interrupt = |_: &[Operation<'_, u8>]| card.write(&[0x07, 0xa5, 0x10, 0x01]).unwrap();
        on(&sim, Watched(panel, interrupt)).show(&picture).unwrap();
        assert_shows(&sim, &picture);
    }
    for_panels!(test);
}

#[test]
fn a_reset_that_switches_the_supply_works_by_default() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, mut picture) = (Simulator::new(panel), card_for::<C>(panel));
        sim.configure(|config| config.reset_switches_supply = true);
        let mut epd = sim.epd();
        for _ in 0..2 {
            flip(&mut picture, rectangle(8, 8, 30, 30));
            epd.show(&picture).unwrap();
            epd.sleep().unwrap();
            assert_shows(&sim, &picture);
        }
        let long_pulse = Board::new().with_reset_pulse_millis(10).unwrap();
        assert_eq!(sim.epd().with_board(long_pulse).wake(), Err(Error::Timeout(Stage::Reset)));
    }
    for_panels!(test);
}

#[test]
fn waits_sleep_through_the_users_delay_at_the_set_interval() {
    struct Logged(epaper::sim::Delay, Vec<u32>);
    impl DelayNs for Logged {
        fn delay_ns(&mut self, nanos: u32) {
            self.1.push(nanos / 1_000_000);
            self.0.delay_ns(nanos);
        }
    }
    let (sim, delay) =
        (simulator::<Depg0420Rns19af0>(), |sim: &Simulator<_>| Logged(sim.delay(), vec![]));
    let mut epd =
        epaper::Epd::new(sim.spi(), sim.busy(), sim.dc(), sim.rst(), delay(&sim), Depg0420Rns19af0)
            .with_board(Board::new().with_poll_interval_millis(100).unwrap());
    epd.show(&test_card()).unwrap();
    // The refresh takes 14 s.
    let (.., Logged(_, pauses)) = epd.release();
    assert!((140..150).contains(&pauses.iter().filter(|&&millis| millis == 100).count()));
}

#[test]
fn pins_of_different_hals_work_through_any_pin() {
    let (sim, picture) = (simulator::<Gdey0213b74>(), test_card());
    let (busy, dc, rst) = (AnyPin(sim.busy()), AnyPin(sim.dc()), AnyPin(Unconnected));
    epaper::Epd::new(sim.spi(), busy, dc, rst, sim.delay(), Gdey0213b74).show(&picture).unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn three_wires_put_the_dc_bit_before_each_byte() {
    // 0 0000_0011 and 1 0011_0000, each padded with zeros.
    let writes = [vec![0x01, 0x80], vec![0x98, 0x00]].into_iter().flat_map(|bytes| {
        [
            Transaction::transaction_start(),
            Transaction::write_vec(bytes),
            Transaction::transaction_end(),
        ]
    });
    let (sim, mut spi) = (simulator::<Depg0420Bnu276f14>(), Mock::new(&writes.collect::<Vec<_>>()));
    let mut epd = epaper::Epd::new(
        &mut spi,
        sim.busy(),
        ThreeWire,
        sim.rst(),
        sim.delay(),
        Depg0420Bnu276f14,
    );
    epd.send(ultrachip::power_off_sequence(4).unwrap()).unwrap();
    spi.done();
}

#[test]
fn three_wires_update_in_async_too() {
    fn test(panel: AnyPanel) {
        let (sim, mut picture) = (Simulator::new(panel), card_for::<Mono>(panel));
        sim.configure(|config| config.three_wire = true);
        let mut epd =
            AsyncEpd::new(sim.spi(), sim.busy(), ThreeWire, sim.rst(), sim.delay(), panel);
        for expected in [epaper::Refresh::Full, epaper::Refresh::Partial] {
            flip(&mut picture, rectangle(47, 63, 19, 24));
            assert_eq!(block_on(epd.update(&picture)), Ok(expected));
            assert_shows(&sim, &picture);
        }
    }
    samples_with(AnyMode::Partial).for_each(test);
}

#[test]
fn the_chip_is_reset_and_ready_before_a_command_and_not_waited_for_in_sleep() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, picture) = (Simulator::new(panel), card_for::<C>(panel));
        let mut epd = sim.epd();
        for _ in 0..2 {
            sim.clear_traffic();
            epd.show(&picture).unwrap();
            epd.sleep().unwrap();
            let sent = outline(&sim);
            assert!(
                sent.starts_with("reset; wait; ") && !sent.ends_with("wait") && sim.is_asleep()
            );
        }
    }
    for_panels!(test);
}

#[test]
fn busy_is_read_in_each_chips_polarity_with_no_status_command() {
    fn test<C: Color>(panel: AnyPanel) {
        let (sim, picture) = (Simulator::new(panel), card_for::<C>(panel));
        sim.epd().show(&picture).unwrap();
        assert!(sim.elapsed() > sim.last_refresh().unwrap().duration);
        assert!(!outline(&sim).split("; ").any(|step| step == "71" || step == "2f"));
    }
    for_panels!(test);
}

#[test]
fn a_long_upload_gives_other_tasks_a_turn_between_blocks() {
    let (sim, picture) = (simulator::<Depg0750Rhu590f1>(), test_card());
    let mut epd = sim.async_epd();
    let mut future = std::pin::pin!(epd.show(&picture));
    let mut sent = 0;
    while future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {
        let before = std::mem::replace(&mut sent, sim.traffic().bytes);
        assert!(sent - before <= 4096);
    }
    assert!(sent > 122_880);
}

#[test]
fn a_frame_lives_in_a_static_and_not_on_the_stack() {
    const LEN: usize = Frame::<Depg1330Bns770f0>::LEN;
    static BUFFER: ConstStaticCell<[u8; LEN]> = ConstStaticCell::new([0; LEN]);
    let buffer = BUFFER.take();
    let address = buffer.as_ptr();
    let frame = Frame::<Depg1330Bns770f0>::new_sized(buffer);
    assert_eq!((frame.as_bytes().as_ptr(), frame.as_bytes()), (address, &[0xff; LEN][..]));
}
