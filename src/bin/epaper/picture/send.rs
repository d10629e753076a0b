//! Sending a frame through the driver, whole or in bands.

use std::num::NonZeroUsize;

use epaper::mode::AnyMode;
use epaper::{AnyPanel, Color, Frame, Mono, Refresh};

use crate::common::Result;
use crate::common::area::{changed_area, copy_into};
use crate::common::display::Display;

/// `previous` is what the panel is thought to show. The driver checks that before it relies on it.
pub fn send<C: Color>(
    display: &mut impl Display,
    panel: AnyPanel,
    mode: AnyMode,
    frame: &Frame<'_, AnyPanel, C>,
    previous: &Frame<'_, AnyPanel, C>,
    band_rows: Option<NonZeroUsize>,
) -> Result<Refresh> {
    let Some(rows) = band_rows else { return display.show(mode, frame.since(previous)) };
    let mut buffer = vec![0; rows.get().min(panel.height().into()) * panel.row_len::<C>()];
    let window = changed_area(previous, frame);
    if mode == AnyMode::Partial && !window.is_zero_sized() {
        // Bands cannot bring the previous picture along, and the chip may have lost it.
        let mut bytes = previous.as_bytes().to_vec();
        let previous = panel.frame_from_bytes::<Mono>(&mut bytes)?;
        display.restore(panel.bands(&mut buffer, |band| copy_into(&previous, band))?)?;
    }
    let bands = panel.bands(&mut buffer, |band| copy_into(frame, band))?;
    display.show(mode, bands.with_rotation(frame.rotation()).with_window(window))
}
