//! Ten panels that are known from public drivers' traffic and refresh times.

use super::mission::SSD1677_SUPPLY;
use super::{
    Descriptor, Drive, HasFast, HasGray, HasPartial, HasWindowed, Panel, panel, waveforms,
};
use crate::checked;
use crate::chip::{Ssd1677, Ssd1680, Uc8276};
use crate::color::{Mono, TriColor};
use crate::command::ultrachip::uc82xx::Polarity;
use crate::command::{Booster, BoosterPhase, Border, Temperature, Vcom};

panel!(
    /// SE0420NQ04: 4.2", 400x300, black and white, UC8276.
    ///
    /// Its OTP may be blank, so every mode uses a register waveform.
    Se0420nq04: Uc8276, Mono,
    Descriptor::new("SE0420NQ04", 400, 300)
        .with_full_refresh(Drive::registers(waveforms::UC8276_FAST))
        .with_register_supply(
            waveforms::UC8276_SUPPLY
                .with_vcom(checked!(Vcom::from_millivolts(-100)))
                .with_booster(checked!(Booster::from_phases([
                    BoosterPhase::new(40, 5, 6580),
                    BoosterPhase::new(40, 5, 6580),
                    BoosterPhase::new(0, 8, 1540),
                ])))
        )
        .with_refresh_millis(1040)
);

impl HasFast for Se0420nq04 {
    const FAST: Drive<'static, Uc8276> = Drive::registers(waveforms::UC8276_FAST);
}

impl HasPartial for Se0420nq04 {
    const PARTIAL: Drive<'static, Uc8276> = Drive::registers(waveforms::UC8276_PARTIAL);
}

impl HasGray for Se0420nq04 {
    const GRAY: Drive<'static, Uc8276> = Drive::registers(waveforms::UC8276_GRAY);
}

panel!(
    /// Good Display GDEQ042Z21: 4.2", 400x300, three colours, UC8276.
    Gdeq042z21: Uc8276, TriColor,
    Descriptor::new("GDEQ042Z21", 400, 300)
        .with_polarity(Polarity::all())
        .with_border(Border::Floating)
        .with_refresh_millis(15_200)
);

impl HasWindowed for Gdeq042z21 {}

panel!(
    /// Good Display GDEM133T91, also Waveshare 13.3" (K): 960x680, black and white, SSD1677.
    Gdem133t91: Ssd1677, Mono,
    Descriptor::new("GDEM133T91", 960, 680)
        .with_supply(SSD1677_SUPPLY)
        .with_refresh_millis(4070)
        .with_fast_and_partial_millis(1570, 530)
);

impl HasPartial for Gdem133t91 {
    const PARTIAL: Drive<'static, Ssd1677> = Drive::stored();
}

impl HasGray for Gdem133t91 {
    const GRAY: Drive<'static, Ssd1677> = Drive::registers(waveforms::SSD1677_GRAY.with_supply(
        waveforms::waveshare_supply::<_, 5000>().with_vcom(checked!(Vcom::from_millivolts(-1200))),
    ));
}

panel!(
    /// Good Display GDEM133Z91: 13.3", 960x680, three colours, SSD1677.
    Gdem133z91: Ssd1677, TriColor,
    Descriptor::new("GDEM133Z91", 960, 680).with_supply(SSD1677_SUPPLY).with_refresh_millis(20_500)
);

impl HasWindowed for Gdem133z91 {}

panel!(
    /// DKE DEPG0213BN: 2.13", 122x250, black and white, SSD1680.
    ///
    /// Newer stock is said to carry another controller.
    Depg0213Bn: Ssd1680, Mono,
    Descriptor::new("DEPG0213BN", 122, 250)
);

impl HasPartial for Depg0213Bn {
    const PARTIAL: Drive<'static, Ssd1680> = Drive::registers(waveforms::SSD1680_PARTIAL);
}

panel!(
    /// DKE DEPG0290BS: 2.9", 128x296, black and white, SSD1680.
    Depg0290Bs: Ssd1680, Mono,
    Descriptor::new("DEPG0290BS", 128, 296).with_refresh_millis(3800)
);

impl HasPartial for Depg0290Bs {
    const PARTIAL: Drive<'static, Ssd1680> = Drive::registers(waveforms::SSD1680_PARTIAL);
}

panel!(
    /// Good Display GDEY0213B74, also Waveshare 2.13" V4: 122x250, black and white, SSD1680.
    Gdey0213b74: Ssd1680, Mono,
    Descriptor::new("GDEY0213B74", 122, 250).with_refresh_millis(3500).with_fast_and_partial_millis(1600, 460)
);

impl HasFast for Gdey0213b74 {
    const FAST: Drive<'static, Ssd1680> = Drive::stored_at(Temperature::from_celsius(100));
}

impl HasPartial for Gdey0213b74 {
    const PARTIAL: Drive<'static, Ssd1680> = Drive::stored();
}

impl HasGray for Gdey0213b74 {
    const GRAY: Drive<'static, Ssd1680> = Drive::registers(waveforms::SSD1680_GRAY);
}

panel!(
    /// Good Display GDEY029T94: 2.9", 128x296, black and white, SSD1680.
    Gdey029t94: Ssd1680, Mono,
    Descriptor::new("GDEY029T94", 128, 296).with_refresh_millis(3200).with_fast_and_partial_millis(1700, 360)
);

impl HasFast for Gdey029t94 {
    const FAST: Drive<'static, Ssd1680> = Drive::stored_at(Temperature::from_celsius(100));
}

impl HasPartial for Gdey029t94 {
    const PARTIAL: Drive<'static, Ssd1680> = Drive::stored();
}

impl HasGray for Gdey029t94 {
    const GRAY: Drive<'static, Ssd1680> = Drive::registers(waveforms::SSD1680_GRAY);
}

panel!(
    /// Good Display GDEY0213Z98: 2.13", 122x250, three colours, SSD1680.
    Gdey0213z98: Ssd1680, TriColor,
    Descriptor::new("GDEY0213Z98", 122, 250).with_refresh_millis(14_600)
);

impl HasWindowed for Gdey0213z98 {}

panel!(
    /// Good Display GDEM029C90: 2.9", 128x296, three colours, SSD1680.
    ///
    /// The fast mode is known from Waveshare's 2.9" (B) V4 only.
    Gdem029c90: Ssd1680, TriColor,
    // No time is known for the fast waveform, so the simulator takes the full one's.
    Descriptor::new("GDEM029C90", 128, 296).with_refresh_millis(26_000).with_fast_and_partial_millis(26_000, 500)
);

impl HasFast for Gdem029c90 {
    const FAST: Drive<'static, Ssd1680> = Drive::stored_at(Temperature::from_celsius(90));
}

impl HasWindowed for Gdem029c90 {}
