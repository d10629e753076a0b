//! Commands and queries that are given as bytes.

use epaper::chip::*;
use epaper::command::{Command, Query};
use epaper::panels::*;

use super::{Outcome, assert_sends, read};

#[test]
fn a_raw_command_arrives_is_waited_for_and_leaves_the_next_picture_right() -> Outcome {
    assert_sends::<Gdey0213b74>(
        &[],
        &[
            (Command::raw(0x11, &[0x00])?, "11 00"),
            (Command::raw(0x12, &[])?, "12"),
            (Command::raw(0x10, &[0x01])?, "10 01"),
        ],
    );
    assert_sends::<Se0352n14>(
        &[],
        &[
            (Command::raw(0x04, &[])?, "04"),
            (Command::raw(0x07, &[0xa5])?, "07 a5"),
            (Command::raw(0x17, &[0xa7])?, "17 a7"),
        ],
    );
    Ok(())
}

#[test]
fn a_raw_query_gives_its_bytes() -> Outcome {
    assert_eq!(read::<Se0352n14, _>(&[], Query::raw(0x70)?), [0xff, 0x09, 0x34, 0x12, 0x00]);
    assert_refused!(OutOfRange: Query::<Uc8253, [u8; 0]>::raw(0x70), Query::<Uc8253, [u8; 12]>::raw(0x70));
    Ok(())
}

#[test]
fn exactly_the_opcodes_that_burn_otp_are_refused() {
    fn refused<C: Chip>() -> Vec<u8> {
        let is_refused = |&opcode: &u8| {
            let is_refused = Command::<C>::raw(opcode, &[]).is_err();
            assert_eq!(Query::<C, [u8; 1]>::raw(opcode).is_err(), is_refused);
            is_refused
        };
        (0..=255).filter(is_refused).collect()
    }
    assert_eq!(refused::<Uc8276>(), [0xa0, 0xa1]);
    assert_eq!(refused::<Uc8253>(), [0xa0, 0xa1, 0xa3]);
    assert_eq!(refused::<Uc8159>(), []);
    assert_eq!(refused::<Ssd1619a>(), [0x2a, 0x30, 0x36, 0x39]);
    assert_eq!(refused::<Ssd1677>(), [0x08, 0x2a, 0x30, 0x36, 0x39]);
    assert_eq!(refused::<Ssd1680>(), [0x08, 0x2a, 0x30, 0x36, 0x39]);
}
