//! What each chip must be sent before it can answer a question, and which query then asks it.

use super::{Job, Script, by_chip, solomon, uc82xx, uc8159};
use crate::chip::{Chip, HasOtpCrc, Model, Ssd1619a, Ssd1677, Ssd1680, Uc8159, Uc8253, Uc8276};
use crate::command::{
    DisplayOptions, Query, Revision, Sensor, Status, Temperature, solomon as ssd, ultrachip,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    Temperature,
    Revision,
    Supply,
    Glass,
    Crc,
    Vcom,
}

pub const fn before<C: Chip>(job: &Job<'_>, question: Question) -> Script {
    let mut script = Script::empty();
    by_chip!(C, probe(&mut script, job, question));
    script
}

/// A query of one chip, for a `C` that is known to answer it alike, with its reply converted.
macro_rules! adapt {
    ($query:expr $(, $convert:expr)?) => {
        $query.with_decoder(|bytes| $($convert)?(($query.decoder)(bytes)))
    };
}

pub fn temperature<C: Chip>(sensor: Sensor) -> Query<C, Temperature> {
    match (C::MODEL, sensor) {
        (model, _) if model.is_solomon() => adapt!(ssd::temperature::<Ssd1680>()),
        (_, Sensor::External) => adapt!(ultrachip::temperature::<Uc8276>(Sensor::External)),
        (Model::Uc8159, _) => adapt!(ultrachip::temperature::<Uc8159>(Sensor::Internal)),
        _ => adapt!(ultrachip::temperature::<Uc8276>(Sensor::Internal)),
    }
}

pub fn status<C: Chip>() -> Query<C, Status<C>> {
    match C::MODEL.is_solomon() {
        true => ssd::status::<Ssd1680>().with_decoder(|[bits, ..]| Status::new(bits)),
        false => ultrachip::status::<Uc8276>().with_decoder(|[bits, ..]| Status::new(bits)),
    }
}

pub fn revision<C: Chip>() -> Query<C, Revision> {
    fn of(options: DisplayOptions) -> Revision {
        Revision { chip: None, waveform: options.waveform_version }
    }
    match C::MODEL {
        Model::Uc8276 | Model::Uc8253 => adapt!(ultrachip::revision::<Uc8276>()),
        Model::Uc8159 => adapt!(ultrachip::revision::<Uc8159>()),
        Model::Ssd1619a => adapt!(ssd::display_options::<Ssd1619a>(), of),
        Model::Ssd1677 | Model::Ssd1680 => adapt!(ssd::display_options::<Ssd1680>(), of),
    }
}

pub fn is_supply_low<C: Chip>() -> Query<C, bool> {
    fn of(status: Status<Ssd1680>) -> bool {
        status.is_supply_low() == Some(true)
    }
    match C::MODEL.is_solomon() {
        true => adapt!(ssd::status::<Ssd1680>(), of),
        false => adapt!(ultrachip::is_supply_low::<Uc8276>()),
    }
}

pub fn otp_crc<C: HasOtpCrc>() -> Query<C, u16> {
    match C::MODEL.is_solomon() {
        true => adapt!(ssd::otp_crc::<Ssd1680>()),
        false => adapt!(ultrachip::uc8253::otp_crc()),
    }
}

pub fn measured_vcom<C: Chip>() -> Query<C, i16> {
    fn of(options: DisplayOptions) -> i16 {
        options.vcom_millivolts
    }
    match C::MODEL {
        Model::Uc8276 | Model::Uc8253 => adapt!(ultrachip::measured_vcom::<Uc8276>()),
        Model::Uc8159 => adapt!(ultrachip::measured_vcom::<Uc8159>()),
        Model::Ssd1619a => adapt!(ssd::display_options::<Ssd1619a>(), of),
        Model::Ssd1677 | Model::Ssd1680 => adapt!(ssd::display_options::<Ssd1680>(), of),
    }
}
