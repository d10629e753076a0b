//! A panel as a value.

use core::convert::Infallible;
use core::fmt;
use core::ops::RangeInclusive;
use core::time::Duration;

use super::Drivable;
use super::listing::{Listing, SalesName};
use super::sealed::{Chosen, FullRefresh, Updates};
use crate::chip::Ssd1680;
use crate::color::{Color, ColorKind, Inks, Mono};
use crate::command::Temperature;
use crate::controller::{CompiledMode, PanelData, RefreshKind, RuntimePanel};
use crate::frame::geometry::PanelSize;
use crate::frame::{self, Band, Bands, Frame, Glass, Packed};
use crate::input::InputError;

/// A panel that is chosen while running: by [name](Self::find), or from a list that
/// [`any_panel!`](crate::any_panel) makes.
///
/// It takes the place of a panel's type in the driver, frames and simulator, which then send the
/// same bytes. A mode that the panel lacks, or a picture of another size or other colours, is an
/// [`Error::Input`](crate::Error::Input). A picture in [`Mono`] suits every panel, and red and yellow
/// stand in for each other on three-colour glass.
///
/// ```
/// use epaper::{AnyPanel, Mono, draw_test_card, mode::AnyMode, sim::Simulator};
///
/// let panel = AnyPanel::find("gdey0213b74")?;
/// let mut buffer = vec![0; panel.frame_len::<Mono>()];
/// let mut frame = panel.frame::<Mono>(&mut buffer)?;
/// draw_test_card(&mut frame)?;
///
/// let mut epd = Simulator::new(panel).epd(); // or `Epd::new(spi, busy, dc, rst, delay, panel)`
/// epd.show_with(if panel.has(AnyMode::Fast) { AnyMode::Fast } else { AnyMode::Full }, &frame)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyPanel {
    pub(super) runtime: &'static RuntimePanel,
    pub(super) listing: &'static Listing,
}

/// A mode of an [`AnyPanel`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum AnyMode {
    /// As [`Full`](crate::mode::Full).
    Full,
    /// As [`Fast`](crate::mode::Fast).
    Fast,
    /// As [`Partial`](crate::mode::Partial).
    Partial,
    /// As [`Full`](crate::mode::Full), for a [`GrayFrame`](crate::GrayFrame) only.
    Gray,
    /// As [`Windowed`](crate::mode::Windowed).
    Windowed,
    /// As [`Black`](crate::mode::Black).
    Black,
    /// As [`PartialGray`](crate::mode::PartialGray).
    PartialGray,
}

impl AnyMode {
    const ALL: &'static [Self] = &[
        Self::Full,
        Self::Fast,
        Self::Partial,
        Self::Gray,
        Self::Windowed,
        Self::Black,
        Self::PartialGray,
    ];

    /// The mode for pictures of these colours.
    pub(crate) fn compiled(
        self,
        runtime: &RuntimePanel,
        colors: ColorKind,
    ) -> Option<&'static CompiledMode<'static>> {
        let kind = match self {
            Self::Gray if colors != ColorKind::Gray => return None,
            Self::Full | Self::Gray => RefreshKind::Full,
            Self::Fast => RefreshKind::Fast,
            Self::Partial => RefreshKind::Partial,
            Self::Windowed => RefreshKind::Windowed,
            Self::Black => RefreshKind::Black,
            Self::PartialGray => RefreshKind::PartialGray,
        };
        runtime.mode(kind, colors)
    }
}

impl fmt::Display for AnyMode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Full => "full",
            Self::Fast => "fast",
            Self::Partial => "partial",
            Self::Gray => "grey",
            Self::Windowed => "windowed",
            Self::Black => "black",
            Self::PartialGray => "partial-grey",
        })
    }
}

impl AnyPanel {
    pub(crate) const fn data(self) -> &'static PanelData {
        &self.runtime.data
    }

    /// The part number.
    pub const fn name(self) -> &'static str {
        self.data().name
    }

    /// The name of its type in [`panels`](crate::panels). It is empty for a panel of your own.
    pub const fn type_name(self) -> &'static str {
        self.listing.type_name
    }

    /// The name of its controller.
    pub const fn chip(self) -> &'static str {
        self.data().chip.name
    }

    /// Pixels across, in the panel's own orientation.
    pub const fn width(self) -> u16 {
        self.data().width
    }

    /// Pixels down, in the panel's own orientation.
    pub const fn height(self) -> u16 {
        self.data().height
    }

    /// As [`Descriptor::chip_selects`](super::Descriptor::chip_selects).
    pub const fn chip_selects(self) -> u8 {
        self.data().tiling.selects()
    }

    /// The diagonal by which it is sold, such as `"4.2"`. It is empty for a panel of your own.
    pub const fn inches(self) -> &'static str {
        self.listing.inches
    }

    /// Its kind of glass, which says what colour type its frames have.
    pub const fn inks(self) -> Inks {
        self.data().inks
    }

    /// How long a full refresh takes at room temperature.
    pub const fn refresh_time(self) -> Duration {
        Duration::from_millis(self.data().refresh_millis as u64)
    }

    /// The fastest SPI clock for writing.
    pub const fn max_spi_hertz(self) -> u32 {
        self.data().chip.max_write_hertz
    }

    /// The fastest SPI clock for reading.
    pub const fn max_read_hertz(self) -> u32 {
        self.data().chip.max_read_hertz
    }

    /// The temperatures at which it may be refreshed.
    pub const fn operating_temperatures(self) -> RangeInclusive<Temperature> {
        self.data().operating_temperatures()
    }

    /// The advised time between full refreshes in lasting use.
    pub const fn refresh_interval(self) -> RangeInclusive<Duration> {
        self.data().refresh_interval()
    }

    /// As [`Descriptor::keeps_ram_in_sleep`](super::Descriptor::keeps_ram_in_sleep).
    pub const fn keeps_ram_in_sleep(self) -> bool {
        self.data().keeps_ram_asleep
    }

    /// The products that have this glass.
    pub fn sales_names(self) -> impl Iterator<Item = SalesName> + Clone {
        self.listing.sales_names()
    }

    /// What is printed on its flex. Other glass may have the same.
    pub const fn flex_markings(self) -> &'static [&'static str] {
        self.listing.flex
    }

    /// Whether it has a mode.
    pub fn has(self, mode: AnyMode) -> bool {
        let takes_grays = matches!(mode, AnyMode::Gray | AnyMode::PartialGray);
        mode.compiled(self.runtime, if takes_grays { ColorKind::Gray } else { ColorKind::Mono })
            .is_some()
    }

    /// Its modes.
    pub fn modes(self) -> impl Iterator<Item = AnyMode> + Clone {
        AnyMode::ALL.iter().copied().filter(move |&mode| self.has(mode))
    }

    /// What stands behind a mode of a listed panel, in the words of the [panel list](crate::manual::panel_list).
    pub fn evidence(self, mode: AnyMode) -> Option<&'static str> {
        self.listing.evidence.iter().find(|(listed, _)| *listed == mode).map(|(_, source)| *source)
    }

    /// As [`Frame::LEN`].
    pub const fn frame_len<C: Color>(self) -> usize {
        self.data().panel_size().frame_len::<C>()
    }

    /// As [`Bands::ROW_LEN`].
    pub const fn row_len<C: Color>(self) -> usize {
        self.data().panel_size().row_len::<C>()
    }

    /// As [`Frame::new`].
    ///
    /// # Errors
    /// [`InputError::WrongLength`] unless `buffer` has [`frame_len`](Self::frame_len) bytes.
    pub fn frame<C: Color>(self, buffer: &mut [u8]) -> Result<Frame<'_, Self, C>, InputError> {
        Frame::white(buffer, self.data().panel_size())
    }

    /// As [`Frame::from_bytes`].
    ///
    /// # Errors
    /// As for [`frame`](Self::frame).
    pub const fn frame_from_bytes<C: Color>(
        self,
        buffer: &mut [u8],
    ) -> Result<Frame<'_, Self, C>, InputError> {
        Frame::of_size(buffer, self.data().panel_size())
    }

    /// As [`Packed::new`].
    ///
    /// # Errors
    /// As for [`frame`](Self::frame).
    pub const fn packed<C: Color>(self, bytes: &[u8]) -> Result<Packed<'_, Self, C>, InputError> {
        Packed::of_size(bytes, self.data().panel_size())
    }

    /// As [`Bands::new`].
    ///
    /// # Errors
    /// [`InputError::TooShort`] if `buffer` has fewer than [`row_len`](Self::row_len) bytes.
    pub fn bands<C: Color, F>(
        self,
        buffer: &mut [u8],
        draw: F,
    ) -> Result<Bands<'_, Self, C, F>, InputError>
    where
        F: FnMut(&mut Band<'_, C>) -> Result<(), Infallible>,
    {
        Bands::of_size(buffer, self.data().panel_size(), draw)
    }
}

impl PartialEq for AnyPanel {
    fn eq(&self, other: &Self) -> bool {
        self.data() == other.data()
    }
}

impl Eq for AnyPanel {}

impl fmt::Debug for AnyPanel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("AnyPanel").field(&self.name()).finish()
    }
}

impl frame::Sealed for AnyPanel {
    const FIXED: Option<PanelSize> = None;
}

impl Glass for AnyPanel {
    const WIDTH: u16 = panic!(
        "an `AnyPanel` has no fixed size: make its pictures with its own methods, such as `frame`"
    );
    const HEIGHT: u16 = panic!("an `AnyPanel` has no fixed size: use its method `height`");
    type Native = Mono;
}

impl Chosen for AnyPanel {
    const FIXED_DATA: Option<&'static PanelData> = None;

    fn runtime(&self) -> Option<&'static RuntimePanel> {
        Some(self.runtime)
    }

    fn tuned_runtime() -> Option<&'static RuntimePanel> {
        None
    }
}

impl Drivable for AnyPanel {
    /// Wiring that reads a Solomon chip reads the others too.
    type ReadAs = Ssd1680;
}

impl<C: Color> FullRefresh<AnyPanel> for C {
    const FULL: Option<&'static CompiledMode<'static>> = None;
}

impl Updates for AnyPanel {
    const UPDATE: Option<&'static CompiledMode<'static>> = None;
}
