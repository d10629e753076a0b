//! Reading from a chip: what it must be sent before it can answer, and which query then asks it.

use super::{BusyTime, DirtyRegisters, PanelData, RefreshSpec, Script, solomon, uc8159, ultrachip};
use crate::chip::ChipData;
use crate::chip::data::{Family, SolomonData, UltraChipData};
use crate::command::solomon::encode as ssd;
use crate::command::ultrachip::encode as uc;
use crate::command::{Query, REPLY_CAPACITY, Revision, Sensor, Temperature, vcom_millivolts};
use crate::input::InputError;

pub use uc::{READ_OTP, is_glass_intact};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    Temperature,
    /// The same in the course of a set-up, to give to all chips of a panel. It starts no booster.
    SharedTemperature,
    Revision,
    Supply,
    Glass,
    Crc,
    Vcom,
}

impl Question {
    pub const fn time(self) -> BusyTime {
        BusyTime::from_millis(if matches!(self, Self::Vcom) { 10_000 } else { 100 })
    }

    /// Whether the chip must be set up as for a full refresh first.
    pub const fn needs_refresh_settings(self, panel: &PanelData) -> bool {
        // A booster that starts needs the maker's values.
        panel.has_setup() || (panel.chip.is_solomon() && matches!(self, Self::Vcom))
    }

    /// What the chip must be sent just before the query.
    pub const fn script(self, spec: &RefreshSpec<'_>) -> Script {
        let mut script = Script::empty();
        match spec.family {
            Family::Solomon(chip) => solomon::probe(&mut script, &spec.within(chip), self),
            Family::UltraChip(chip) if spec.chip().has_pixel_codes() => {
                uc8159::probe(&mut script, &spec.within(chip), self)
            }
            Family::UltraChip(chip) => ultrachip::probe(&mut script, &spec.within(chip), self),
            Family::MultiColor(_) => {}
        }
        script
    }
}

/// What a question's script leaves, on a chip that answers in the set-up of its flash flow.
pub const fn dirty_registers(panel: &PanelData) -> Option<DirtyRegisters> {
    match panel.chip.has_pixel_codes() && !panel.has_setup() {
        true => Some(DirtyRegisters::FLASH_MODE),
        false => None,
    }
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

/// A reply that only the chip's data can decode.
type Reply = [u8; REPLY_CAPACITY];

/// A chip that answers questions, which a colour chip does not.
#[derive(Clone, Copy)]
pub enum Readable {
    Solomon(&'static ChipData, &'static SolomonData),
    UltraChip(&'static ChipData, &'static UltraChipData),
}

impl Readable {
    pub const fn of(chip: &'static ChipData) -> Result<Self, InputError> {
        match &chip.family {
            Family::Solomon(family) => Ok(Self::Solomon(chip, family)),
            Family::UltraChip(family) => Ok(Self::UltraChip(chip, family)),
            Family::MultiColor(_) => {
                Err(InputError::Unsupported("this chip does not have the command"))
            }
        }
    }

    pub const fn temperature(self, sensor: Sensor) -> Query<(), Temperature> {
        match self {
            Self::Solomon(_, family) => ssd::temperature(family),
            Self::UltraChip(_, family) => uc::temperature(family, sensor),
        }
    }

    pub const fn revision(self) -> Query<(), Reply> {
        match self {
            Self::Solomon(_, family) => ssd::display_options(family),
            Self::UltraChip(_, family) => uc::revision::<()>(family).with_decoder(|reply| reply),
        }
    }

    pub fn decode_revision(self, reply: Reply) -> Revision {
        match self {
            Self::Solomon(chip, family) => {
                let options = ssd::decode_options(chip, family, reply);
                Revision { chip: None, waveform: options.waveform_version }
            }
            Self::UltraChip(_, family) => (uc::revision::<()>(family).decoder)(reply),
        }
    }

    pub const fn measured_vcom(self) -> Query<(), Reply> {
        match self {
            Self::Solomon(_, family) => ssd::display_options(family),
            Self::UltraChip(..) => uc::measured_vcom::<()>().with_decoder(|reply| reply),
        }
    }

    pub const fn decode_vcom(self, reply: Reply) -> i16 {
        match self {
            Self::Solomon(chip, family) => ssd::decode_options(chip, family, reply).vcom_millivolts,
            Self::UltraChip(chip, _) => vcom_millivolts(chip, reply[0]),
        }
    }
}
