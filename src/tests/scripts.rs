//! Each script must fit its buffer on every chip, with all the tuning that there is.

use crate::AnyPanel;
use crate::color::ColorKind;
use crate::command::{Border, SupplyCodes, Temperature, TemperatureSource};
use crate::controller::{
    Drive, Origin, Question, RefreshKind, RefreshSpec, Script, ScriptId, Tuning, family,
};
use crate::waveform::{Format, Tables};

#[test]
fn each_script_fits_with_all_tuning() {
    let tables = Tables { bytes: &[], format: Format::Uc8159 };
    let host = TemperatureSource::Host(Temperature::from_celsius(0));
    for panel in AnyPanel::all() {
        for origin in [Origin::Stored(None), Origin::Registers(tables, SupplyCodes::NONE)] {
            for source in [host, TemperatureSource::External] {
                let tuning = Tuning {
                    supply: SupplyCodes::EVERY,
                    border: Some(Border::Black),
                    temperature: Some(source),
                    lacks_reset_pin: true,
                    ..Tuning::NONE
                };
                let (drive, kind) = (Drive::of(origin), RefreshKind::Partial);
                let spec = RefreshSpec::new(panel.data(), drive, kind, ColorKind::Mono, &tuning);
                let scripts = ScriptId::ALL.map(|id| {
                    let mut script = Script::empty();
                    family::append(&mut script, &spec, id);
                    script
                });
                let questions = [Question::Temperature, Question::Supply, Question::Vcom];
                let probes = questions.map(|question| question.script(&spec));
                assert!(scripts.iter().chain(&probes).all(Script::is_whole), "{panel:?}");
            }
        }
    }
}
