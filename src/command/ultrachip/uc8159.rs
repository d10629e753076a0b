//! The commands that only the UC8159 has, or that mean something else on it.

use bitflags::bitflags;

use super::interval_code;
use crate::chip::Uc8159;
use crate::color::PixelCode;
use crate::command::{Command, Effect, Voltages, defined};
use crate::input::{InputError, const_try, require, require_length};

bitflags! {
    /// The first byte of [`power_setting`].
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct PowerFlags: u8 {
        /// EDATA_SEL: in pure driver mode, the pixel value 3 gives VSL_LV, not VSH_LV.
        const THREE_IS_LOW = 0x20;
        /// EDATA_SET: in pure driver mode, pixels have two bits, not three.
        const TWO_BIT_PIXELS = 0x10;
        /// VCM_HZ: VCOM floats.
        const FLOAT_VCOM = 0x08;
        /// VS_EN: the booster makes the black and white voltages.
        const INTERNAL_SOURCES = 0x04;
        /// VSC_EN: the booster makes the red voltages.
        const INTERNAL_RED_SOURCES = 0x02;
        /// VG_EN: the booster makes the gate voltages.
        const INTERNAL_GATES = 0x01;
    }
}

/// The widths of line that [`process_image`] looks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LineWidths {
    /// One pixel.
    One,
    /// Two pixels.
    Two,
    /// Three pixels.
    Three,
    /// One or two pixels.
    UpToTwo,
    /// One to three pixels.
    UpToThree,
}

/// A waveform register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lut {
    /// `20` LUTC, 220 bytes.
    Vcom,
    /// `21` to `28`, 260 bytes each.
    Pixel(PixelCode),
    /// `29` LUTXON, 200 bytes.
    Gates,
}

impl Lut {
    pub(crate) const fn opcode(self) -> u8 {
        match self {
            Self::Vcom => 0x20,
            Self::Pixel(PixelCode::White) => 0x22,
            Self::Pixel(PixelCode::Gray1) => 0x23,
            Self::Pixel(PixelCode::Gray2) => 0x24,
            Self::Pixel(code) => 0x21 + code as u8,
            Self::Gates => 0x29,
        }
    }
}

/// `01` PWR.
pub const fn power_setting(
    flags: PowerFlags,
    voltages: Voltages<Uc8159>,
) -> Command<'static, Uc8159> {
    let [high, low, _] = voltages.sources;
    Command::setting(0x01, [defined!(PowerFlags, flags), voltages.gate, high, low])
}

/// `13` IPC: gives thin lines in RAM a grey waveform. `None` switches that off.
pub const fn process_image(widths: Option<LineWidths>) -> Command<'static, Uc8159> {
    match widths {
        Some(widths) => Command::new(0x13, [0x10 | widths as u8], Effect::Runs),
        None => Command::setting(0x13, [0]),
    }
}

/// `20` to `29`: a waveform table of the length that [`Lut`] states.
pub const fn write_lut(lut: Lut, table: &[u8]) -> Result<Command<'_, Uc8159>, InputError> {
    let expected = match lut {
        Lut::Vcom => 220,
        Lut::Pixel(_) => 260,
        Lut::Gates => 200,
    };
    const_try!(require_length(expected, table.len()));
    Ok(Command::block(lut.opcode(), table))
}

/// `50` CDI: the border (`None` floats it, and `Red3` is not possible), whether the order of the
/// greys and that of the reds is reversed, and 2 to 17 lines between VCOM and data (usually 10).
pub const fn data_interval(
    border: Option<PixelCode>,
    reversed: bool,
    lines: u8,
) -> Result<Command<'static, Uc8159>, InputError> {
    const_try!(require(!matches!(border, Some(PixelCode::Red3)), "the border cannot be `Red3`"));
    Ok(data_interval_coded(border, reversed, const_try!(interval_code(lines))))
}

/// `50` with the usual polarity and 10 lines.
pub(crate) const fn border(border: Option<PixelCode>) -> Command<'static, Uc8159> {
    data_interval_coded(border, false, super::encode::USUAL_INTERVAL)
}

const fn data_interval_coded(
    border: Option<PixelCode>,
    reversed: bool,
    interval: u8,
) -> Command<'static, Uc8159> {
    let code = match border {
        Some(code) => code as u8,
        None => 7,
    };
    let bits = if reversed { (code ^ 3) << 5 } else { (code << 5) | 0x10 };
    Command::setting(0x50, [bits | interval])
}

/// `65` DAM: hands the bus to the waveform flash, or takes it back.
pub const fn flash_access(enabled: bool) -> Command<'static, Uc8159> {
    Command::new(0x65, [enabled as u8], Effect::Alters)
}

/// `AB`: wakes the flash, under [`flash_access`]. The driver leaves it asleep, so a refresh or a
/// read of the revision by single commands needs this first.
pub const fn wake_flash() -> Command<'static, Uc8159> {
    Command::new(0xab, [], Effect::Alters)
}

/// `B9`: puts the flash to sleep, under [`flash_access`].
pub const fn sleep_flash() -> Command<'static, Uc8159> {
    Command::new(0xb9, [], Effect::Alters)
}

/// `E5 03`, which the sheet's flash flow sends and no command table explains.
pub const fn flash_mode() -> Command<'static, Uc8159> {
    Command::setting(0xe5, [0x03])
}
