//! Telling Pimoroni's Inky boards apart by their EEPROM, as `eeprom.py` and `auto.py` in `inky` do.

use epaper::AnyPanel;

use crate::common::{self, Result};

/// Width and height as 16 bits each, the ink, the circuit board's version and the display's variant.
type Eeprom = [u8; 7];

pub fn detect() -> Result<AnyPanel> {
    let eeprom = read().map_err(|cause| {
        format!(
            "cannot read the Inky's EEPROM ({cause}); enable I2C with \
             `sudo raspi-config nonint do_i2c 0` and join the group `i2c`, or give --panel"
        )
    })?;
    let part = part_number(eeprom).ok_or_else(|| {
        format!("the EEPROM names the unknown display variant {}; give --panel", eeprom[6])
    })?;
    common::find_panel(&part)
}

pub fn is_only_on_an_inky(panel: AnyPanel) -> bool {
    ["PIMORONI-PHAT", "PIMORONI-WHAT"].iter().any(|start| panel.name().starts_with(start))
}

fn part_number([.., ink, _, variant]: Eeprom) -> Option<String> {
    let ink = match ink {
        1 => Some("BLACK"),
        2 if matches!(variant, 1 | 6) => Some("RED-HT"),
        2 => Some("RED"),
        3 => Some("YELLOW"),
        _ => None,
    };
    Some(match variant {
        1 | 4 | 5 => format!("PIMORONI-PHAT-{}", ink?),
        2 | 3 | 6..=8 => format!("PIMORONI-WHAT-{}", ink?),
        10..=12 => format!("PIMORONI-PHAT-SSD1608-{}", ink?),
        14 => "GDEP0565D90".into(),
        15 | 16 => "WAVESHARE-4IN01F".into(),
        17..=19 => format!("PIMORONI-WHAT-SSD1683-{}", ink?),
        20 => "GDEY073D46".into(),
        21 => "EL133UF1".into(),
        22 | 26 => "GDEP073E01".into(),
        23 => "GDEY0213F51".into(),
        24 => "GDEM042F52".into(),
        25 => "GDEP040E01".into(),
        27 => "EL133UF1-AC".into(),
        _ => return None,
    })
}

#[cfg(target_os = "linux")]
fn read() -> Result<Eeprom> {
    use i2cdev::core::{I2CMessage, I2CTransfer};
    use i2cdev::linux::{LinuxI2CDevice, LinuxI2CMessage};

    let mut eeprom = Eeprom::default();
    // With no stop between the two, another kind of EEPROM does not take the address for data.
    let mut messages = [LinuxI2CMessage::write(&[0, 0]), LinuxI2CMessage::read(&mut eeprom)];
    LinuxI2CDevice::new("/dev/i2c-1", 0x50)?.transfer(&mut messages)?;
    Ok(eeprom)
}

#[cfg(not(target_os = "linux"))]
fn read() -> Result<Eeprom> {
    Err("that needs Linux".into())
}

#[cfg(test)]
mod tests {
    use epaper::Inks::*;

    use super::*;

    /// Sizes and inks are those in the names of `DISPLAY_VARIANT` and the classes of `auto.py`.
    #[test]
    fn each_variant_gives_a_panel_of_its_size_and_inks() {
        for (variants, ink, inks, size) in [
            (&[1][..], 2, BlackWhiteRed, (212, 104)),
            (&[4], 1, BlackWhite, (212, 104)),
            (&[5], 3, BlackWhiteYellow, (212, 104)),
            (&[2, 19], 3, BlackWhiteYellow, (400, 300)),
            (&[3, 17], 1, BlackWhite, (400, 300)),
            (&[6, 7, 8, 18], 2, BlackWhiteRed, (400, 300)),
            (&[10], 1, BlackWhite, (250, 122)),
            (&[11], 2, BlackWhiteRed, (250, 122)),
            (&[12], 3, BlackWhiteYellow, (250, 122)),
            (&[14], 5, Acep, (600, 448)),
            (&[15, 16], 5, Acep, (640, 400)),
            (&[20], 5, Acep, (800, 480)),
            (&[21, 27], 6, Spectra, (1600, 1200)),
            (&[22, 26], 6, Spectra, (800, 480)),
            (&[23], 7, FourColor, (250, 122)),
            (&[24], 7, FourColor, (400, 300)),
            (&[25], 6, Spectra, (600, 400)),
        ] {
            for &variant in variants {
                let part = part_number([0, 0, 0, 0, ink, 12, variant]).unwrap();
                let panel = AnyPanel::find(&part).unwrap();
                let (width, height) = (panel.width(), panel.height());
                assert_eq!((panel.inks(), (width.max(height), width.min(height))), (inks, size));
                assert_eq!(part.ends_with("-HT"), matches!(variant, 1 | 6));
            }
        }
    }

    #[test]
    fn a_blank_eeprom_names_no_panel() {
        assert_eq!([[0; 7], [0xff; 7], [0, 0, 0, 0, 0, 0, 4]].map(part_number), [None, None, None]);
    }
}
