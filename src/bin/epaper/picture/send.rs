//! Sending a frame through the driver, whole or in bands.

use std::num::NonZeroUsize;

use embedded_graphics::prelude::Dimensions;
use epaper::mode::AnyMode;
use epaper::{AnyPanel, Color, Frame, Mono, Refresh};

use crate::common::Result;
use crate::common::area::{changed_area, copy_into};
use crate::common::display::Display;

/// `previous` is what the panel shows, if that is known.
pub fn send<C: Color>(
    display: &mut impl Display,
    panel: AnyPanel,
    mode: AnyMode,
    frame: &Frame<'_, AnyPanel, C>,
    previous: Option<&Frame<'_, AnyPanel, C>>,
    band_rows: Option<NonZeroUsize>,
) -> Result<Refresh> {
    let window = previous.map_or(frame.bounding_box(), |previous| changed_area(previous, frame));
    if let Some(previous) = previous.filter(|_| mode == AnyMode::Partial && !window.is_zero_sized())
    {
        // The chip may have lost that picture. `since` does not help with bands, nor after them.
        let mut bytes = previous.as_bytes().to_vec();
        display.restore(&panel.frame_from_bytes::<Mono>(&mut bytes)?)?;
    }
    match (band_rows, previous) {
        (None, None) => display.show(mode, frame),
        (None, Some(previous)) => display.show(mode, frame.since(previous)),
        (Some(rows), _) => {
            let mut buffer = vec![0; rows.get().min(panel.height().into()) * panel.row_len::<C>()];
            let bands = panel.bands(&mut buffer, |band| copy_into(frame, band))?;
            display.show(mode, bands.with_rotation(frame.rotation()).with_window(window))
        }
    }
}
