//! A panel's size, wiring and times, which are all that the simulator takes from a descriptor.

use core::time::Duration;

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::sheet::Sheet;
use crate::color::Inks;
use crate::panels::{OtpDefaults, PanelData};

#[derive(Clone, Copy, Debug)]
pub(super) struct Spec {
    pub name: &'static str,
    pub sheet: &'static Sheet,
    pub width: usize,
    pub height: usize,
    pub inks: Inks,
    pub first_source: usize,
    pub has_reversed_gates: bool,
    pub has_split_gates: bool,
    pub has_folded_gates: bool,
    pub has_reversed_sources: bool,
    pub full_time: Duration,
    pub fast_time: Duration,
    pub partial_time: Duration,
    /// The forced temperature of a stored grey waveform.
    pub gray_celsius: Option<i16>,
    /// Whether three-colour glass stores a flicker-free black-and-white waveform.
    pub has_black_refresh: bool,
    /// Whether the OTP has the full waveform where other glass has the partial one.
    pub is_full_in_mode_2: bool,
    pub otp_defaults: OtpDefaults,
}

impl Spec {
    pub fn of(data: &PanelData) -> Self {
        let millis = |millis: u32| Duration::from_millis(millis.into());
        Self {
            name: data.name,
            sheet: Sheet::named(data.chip.name),
            width: data.width.into(),
            height: data.height.into(),
            inks: data.inks,
            first_source: data.first_source.into(),
            has_reversed_gates: data.is_mirrored,
            has_split_gates: data.has_split_gates,
            has_folded_gates: false,
            has_reversed_sources: data.has_reversed_sources,
            full_time: millis(data.refresh_millis),
            fast_time: millis(data.fast_millis),
            partial_time: millis(data.partial_millis),
            gray_celsius: data.module.gray_celsius,
            has_black_refresh: data.has_black_refresh,
            is_full_in_mode_2: data.full.is_in_display_mode_2(),
            otp_defaults: data.module.defaults,
        }
    }

    /// Whether the glass has a third ink, which answers to the red voltage.
    pub fn has_red(&self) -> bool {
        self.inks != Inks::BlackWhite
    }

    pub fn third_ink(&self) -> Rgb888 {
        if self.inks == Inks::BlackWhiteYellow { Rgb888::YELLOW } else { Rgb888::RED }
    }

    pub fn max_hertz(&self, is_read: bool) -> u32 {
        if is_read { self.sheet.max_read_hertz } else { self.sheet.max_write_hertz }
    }
}
