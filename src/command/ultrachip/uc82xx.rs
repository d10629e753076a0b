//! The commands of the UltraChips with two planes: the UC8276, the UC8253 and their older relatives.

use bitflags::bitflags;

use super::{encode, interval_code};
use crate::chip::data::TableFormat;
use crate::chip::data::UltraChipData;
use crate::chip::{HasAutoSequence, HasTwoPlanes};
use crate::command::{Border, Command, Effect, Temperature, Voltages};
use crate::input::{InputError, const_try, require};

bitflags! {
    /// The first byte of [`power_setting`].
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct PowerFlags: u8 {
        /// BD_EN: the border has a regulator of its own.
        const BORDER_REGULATOR = 0x10;
        /// VDS_EN: the booster makes the source voltages.
        const INTERNAL_SOURCES = 0x02;
        /// VDG_EN: the booster makes the gate voltages.
        const INTERNAL_GATES = 0x01;
    }

    /// DDX: what the bits in RAM mean.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Polarity: u8 {
        /// A set bit is white, not black.
        const WHITE_IS_ONE = 0x10;
        /// With three colours, a clear bit is red. In black and white, the old plane is ignored.
        const RED_IS_ZERO = 0x20;
    }

    /// The parameter of [`cascade`].
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct CascadeFlags: u8 {
        /// TSFIX: the temperature is that of [`force_temperature`].
        const FORCED_TEMPERATURE = 0x02;
        /// CCEN: the clock goes out to a second chip.
        const CLOCK_OUTPUT = 0x01;
    }
}

/// What the planes hold, as set by [`PanelFlags::BLACK_AND_WHITE`](super::PanelFlags::BLACK_AND_WHITE).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Planes {
    /// The old and the new picture.
    BlackAndWhite,
    /// Black and red.
    ThreeColor,
}

/// A waveform register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lut {
    /// `20` LUTC.
    Vcom = 0x20,
    /// `21` LUTWW.
    WhiteToWhite,
    /// `22` LUTKW, which is red with three colours.
    BlackToWhite,
    /// `23` LUTWK, which is white with three colours.
    WhiteToBlack,
    /// `24` LUTKK, which is black with three colours.
    BlackToBlack,
}

/// `01` PWR.
pub const fn power_setting<C: HasTwoPlanes>(
    flags: PowerFlags,
    voltages: Voltages<C>,
) -> Command<'static, C> {
    encode::power_setting(UltraChipData::of::<C>(), flags, &voltages)
}

/// `05` PMES: switches the bandgap on until the next power-off.
pub const fn power_on_measure<C: HasTwoPlanes>() -> Command<'static, C> {
    Command::new(0x05, [], Effect::Runs)
}

/// `13` DTM2: the new picture or the red plane.
pub const fn write_second_plane<C: HasTwoPlanes>(pixels: &[u8]) -> Command<'_, C> {
    Command::block(encode::SECOND_PLANE, pixels)
}

/// `17` AUTO: power on, refresh and power off in one.
pub const fn auto_refresh<C: HasAutoSequence>() -> Command<'static, C> {
    encode::auto_refresh()
}

/// `17` AUTO: [`auto_refresh`], then deep sleep.
pub const fn auto_refresh_and_sleep<C: HasAutoSequence>() -> Command<'static, C> {
    Command::new(0x17, [0xa7], Effect::RunsThenSleeps)
}

/// `20` to `24`: a waveform table of 42 bytes, or a longer one.
///
/// | Chip | Longer | For |
/// |---|---|---|
/// | UC8276, UC8253 | 56 | any but [`Lut::WhiteToWhite`] |
/// | UC8179 | 60 | the same |
/// | UC8176, UC8151, UC8151D | 44 | [`Lut::Vcom`] |
pub const fn write_lut<C: HasTwoPlanes>(
    lut: Lut,
    table: &[u8],
) -> Result<Command<'_, C>, InputError> {
    let longest = match (C::DATA.tables, lut) {
        (TableFormat::Opaque, _) => {
            return Err(InputError::Unsupported("no length is known for this chip's tables"));
        }
        (_, Lut::WhiteToWhite) => 42,
        (TableFormat::SevenByteGroups, _) => 56,
        (TableFormat::LongSixByteGroups, _) => 60,
        (_, Lut::Vcom) => 44,
        _ => 42,
    };
    const_try!(require(
        table.len() == 42 || table.len() == longest,
        "a table has 42 bytes, or the longer length that `write_lut` lists"
    ));
    Ok(Command::block(lut as u8, table))
}

/// `50` CDI: the border, the polarity, and 2 to 17 lines between VCOM and data (usually 10).
/// A red border needs [`Planes::ThreeColor`].
pub const fn data_interval<C: HasTwoPlanes>(
    planes: Planes,
    polarity: Polarity,
    border: Border,
    lines: u8,
) -> Result<Command<'static, C>, InputError> {
    const_try!(require(
        matches!(
            (planes, border),
            (Planes::ThreeColor, Border::Red)
                | (_, Border::White | Border::Black | Border::Floating)
        ),
        "a border is white, black or floating, or with three colours red"
    ));

    Ok(encode::Interval::new(planes, polarity, border, const_try!(interval_code(lines)))
        .command(UltraChipData::of::<C>()))
}

/// `E0` CCSET.
pub const fn cascade<C: HasTwoPlanes>(flags: CascadeFlags) -> Command<'static, C> {
    encode::cascade(flags)
}

/// `E5` TSSET: the temperature to use, to the nearest degree, under [`CascadeFlags::FORCED_TEMPERATURE`].
pub const fn force_temperature<C: HasTwoPlanes>(temperature: Temperature) -> Command<'static, C> {
    encode::force_temperature(temperature)
}
