//! What each chip must be sent before it can answer a question, and which query then asks it.

use super::{DirtyRegisters, PanelData, Question, RefreshSpec, Script, solomon, uc8159, ultrachip};
use crate::chip::ChipData;
use crate::command::solomon::encode as ssd;
use crate::command::ultrachip::encode as uc;
use crate::command::{Query, REPLY_CAPACITY, Revision, Sensor, Temperature, vcom_millivolts};

pub use uc::{READ_OTP, is_glass_intact};

/// A reply that only the chip's record can decode.
type Reply = [u8; REPLY_CAPACITY];

#[inline(always)]
pub const fn before(spec: &RefreshSpec<'_>, question: Question) -> Script {
    let mut script = Script::empty();
    match spec.chip() {
        chip if chip.is_solomon() => solomon::probe(&mut script, spec, question),
        chip if chip.has_pixel_codes() => uc8159::probe(&mut script, spec, question),
        _ => ultrachip::probe(&mut script, spec, question),
    }
    script
}

/// What [`before`] replaces, on a chip that answers in the set-up of its flash flow.
#[inline(always)]
pub const fn overrides(panel: &PanelData) -> Option<DirtyRegisters> {
    if panel.chip.has_pixel_codes() && !panel.has_setup() {
        Some(DirtyRegisters::FLASH_MODE)
    } else {
        None
    }
}

/// Whether the chip must be prepared as for a full refresh first.
#[inline(always)]
pub const fn needs_refresh_settings(panel: &PanelData, question: Question) -> bool {
    // A booster that starts needs the maker's values.
    panel.has_setup() || (panel.chip.is_solomon() && matches!(question, Question::Vcom))
}

pub const fn temperature(chip: &ChipData, sensor: Sensor) -> Query<(), Temperature> {
    if chip.is_solomon() { ssd::temperature(chip) } else { uc::temperature(chip, sensor) }
}

pub const fn status(chip: &ChipData) -> Query<(), u8> {
    if chip.is_solomon() { ssd::status() } else { uc::status() }
}

pub const fn is_supply_low(chip: &ChipData) -> Query<(), bool> {
    if chip.is_solomon() { ssd::is_supply_low() } else { uc::is_supply_low() }
}

pub const fn otp_crc(chip: &ChipData) -> Query<(), u16> {
    if chip.is_solomon() { ssd::otp_crc() } else { uc::otp_crc() }
}

pub const fn otp_len(chip: &ChipData) -> usize {
    chip.ultrachip().otp_len as usize
}

pub const fn has_otp_dummy(chip: &ChipData) -> bool {
    chip.ultrachip().has_otp_dummy
}

pub const fn revision(chip: &ChipData) -> Query<(), Reply> {
    if chip.is_solomon() {
        ssd::display_options(chip)
    } else {
        uc::revision::<()>(chip).with_decoder(|reply| reply)
    }
}

pub fn decode_revision(chip: &ChipData, reply: Reply) -> Revision {
    match chip.is_solomon() {
        true => {
            Revision { chip: None, waveform: ssd::decode_options(chip, reply).waveform_version }
        }
        false => (uc::revision::<()>(chip).decoder)(reply),
    }
}

pub const fn measured_vcom(chip: &ChipData) -> Query<(), Reply> {
    if chip.is_solomon() {
        ssd::display_options(chip)
    } else {
        uc::measured_vcom::<()>().with_decoder(|reply| reply)
    }
}

pub const fn decode_vcom(chip: &ChipData, reply: Reply) -> i16 {
    match chip.is_solomon() {
        true => ssd::decode_options(chip, reply).vcom_millivolts,
        false => vcom_millivolts(chip, reply[0]),
    }
}
