//! The choice of a refresh as a table, and the plans that follow from it.

use crate::controller::RefreshKind::{self, Black, Partial, Windowed};
use crate::driver::plan::*;
use crate::driver::settings::Settings;
use crate::frame::geometry::Window;
use crate::frame::picture::Changes;
use crate::mode::AnyMode;
use crate::mode::sealed::Compile;
use crate::panels::sealed::Chosen;
use crate::{AnyPanel, Board, Mono};

const BLACK_TWICE: Ram = Ram::Holds(RamContent::BlackTwice);
const IF_KEPT: Ram = Ram::HoldsIfKept(RamContent::Picture);
const OUT_OF_SYNC: Ram = Ram::OutOfSync(Window::whole(8, 8));

#[derive(Clone, Copy, Debug, PartialEq)]
enum Changed {
    Nothing,
    BlackAndWhite,
    Red,
}

fn shown(ram: Ram) -> Shown {
    Shown { hash: PictureHash::None, red: Red::Unknown, is_mirrored: false, has_grays: false, ram }
}

#[test]
fn each_situation_gets_its_refresh_and_its_reason() {
    use Changed::*;
    use Choice::{Full, Windows};
    use Fallback::*;
    let table: [(RefreshKind, Option<Ram>, bool, Changed, Choice); 18] = [
        // The mode, the RAM of a known picture, whether the limit is reached, and the change.
        (Partial, None, false, BlackAndWhite, Full(UnknownPicture)),
        (Partial, None, true, BlackAndWhite, Full(UnknownPicture)),
        (Partial, Some(Ram::PICTURE), false, BlackAndWhite, Windows),
        (Partial, Some(Ram::PICTURE), true, BlackAndWhite, Full(PartialLimit)),
        (Partial, Some(Ram::Lost), true, Nothing, Choice::Nothing),
        (Partial, Some(Ram::Lost), false, BlackAndWhite, Full(RamLost)),
        (Partial, Some(IF_KEPT), false, BlackAndWhite, Full(RamLost)),
        (Partial, Some(OUT_OF_SYNC), false, BlackAndWhite, Full(Unfinished)),
        (Windowed, None, false, Red, Full(UnknownPicture)),
        (Windowed, Some(Ram::PICTURE), true, Red, Windows),
        (Windowed, Some(BLACK_TWICE), false, Red, Full(RamLost)),
        (Windowed, Some(Ram::Lost), false, Nothing, Choice::Nothing),
        (Black, None, false, BlackAndWhite, Full(UnknownPicture)),
        (Black, Some(Ram::Lost), false, BlackAndWhite, Windows),
        (Black, Some(OUT_OF_SYNC), false, BlackAndWhite, Windows),
        (Black, Some(BLACK_TWICE), false, Red, Full(RedChanged)),
        (Black, Some(BLACK_TWICE), true, BlackAndWhite, Full(PartialLimit)),
        (Black, Some(BLACK_TWICE), true, Nothing, Choice::Nothing),
    ];
    for row @ (kind, ram, is_at_limit, changed, expected) in table {
        let comparison = Comparison {
            is_unchanged: changed == Nothing,
            has_same_red: changed != Red,
            ..Comparison::new(Changes::default())
        };
        assert_eq!(
            choose(kind, ram.map(shown).as_ref(), is_at_limit, &comparison),
            expected,
            "{row:?}"
        );
    }
}

#[test]
fn a_first_picture_follows_the_makers_flow_chart() {
    use Step::*;
    let settings = Settings::new(&AnyPanel::find("DEPG1330BNS770F0").unwrap());
    let (mut plan, mode) = (Plan::new(), settings.full_mode());
    plan.before_picture(mode, &State::NEW);
    assert_eq!(plan.full_refresh(mode, &settings, true), Ram::PICTURE);
    assert_eq!(plan.steps, [BeginPicture, Reset, SetUp, PowerOn, Refresh, AwaitRefresh, PowerOff]);
}

#[test]
fn the_longest_plans_have_room_to_spare() {
    for panel in AnyPanel::all() {
        let mut settings = Settings::new(&panel);
        settings.board = Board::new().with_early_end_check();
        for mode in
            panel.modes().filter(|&mode| !matches!(mode, AnyMode::Gray | AnyMode::PartialGray))
        {
            let mode = Compile::<_, Mono>::compiled(&mode, panel.runtime()).unwrap();
            let mut state = State::NEW;
            state.was_reset(mode);
            state.chip_disturbed();
            let (mut full, mut windows) = (Plan::new(), Plan::new());
            full.full_refresh(mode, &settings, true);
            windows.window_refresh(
                mode,
                &state,
                &settings,
                &Comparison::new(Changes::default()),
                true,
            );
            let [mut base, mut push, mut restoring] = [(); 3].map(|()| Plan::new());
            base.gray_base(mode, &state, &settings);
            push.gray_push(mode, &state, &settings, true);
            restoring.restore(&state, &settings, IF_KEPT, Write::PictureToBothPlanes);
            for plan in [full, windows, base, push, restoring] {
                assert!(!plan.steps.is_full(), "{panel:?}");
            }
        }
    }
}
