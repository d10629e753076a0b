//! Sending rows as they arrive.

use core::marker::PhantomData;

use super::call::Call;
use super::*;
use crate::color::Mono;
use crate::controller::{CompiledMode, DirtyRegisters, ScriptId, Tiling};
use crate::driver::Rows;
use crate::driver::plan::{PictureHash, Plan, Ram, Red, Shown, Step};
use crate::driver::stream::WINDOW_BLOCK;
use crate::frame::changes::fingerprint::Hasher;
use crate::frame::geometry::Window;
use crate::frame::picture::Source;
use crate::frame::row::{Row, pack};
use crate::frame::solid::Solid;
use crate::input::{InputError, require, require_length, require_room};
use crate::mode::Full;
use crate::panels::ShownOn;

#[front_end]
impl<SPI, BUSY, DC, RST, DELAY, P> FrontEnd<SPI, BUSY, DC, RST, DELAY, P>
where
    SPI: SpiDevice,
    BUSY: BusyInput,
    DC: DataCommand<BUSY::Error>,
    RST: OutputPin<Error = BUSY::Error>,
    DELAY: DelayNs,
    P: Drivable,
{
    /// Starts a full refresh of a picture whose [`Rows`] arrive once, as from a download or an SD
    /// card. `buffer` holds one row.
    ///
    /// # Errors
    /// As for [`show`](Self::show), and [`Error::Input`](crate::Error::Input) if `buffer` is shorter than
    /// [`Bands::ROW_LEN`](crate::Bands::ROW_LEN), if colour glass is [mirrored](Self::set_mirrored), on
    /// the four-colour 5.79" panels, which do not take their rows from the top, and on the 13.3" Spectra 6
    /// without [`Board::with_dc_heeded`](crate::Board::with_dc_heeded).
    pub async fn rows<'a, C: ShownOn<P>>(
        &'a mut self,
        buffer: &'a mut [u8],
    ) -> Outcome<Rows<'a, Self, C>, SPI, BUSY> {
        let panel_size = self.settings.panel().panel_size();
        let mut white = Solid::<P, C>::new(Mono::White.into(), panel_size);
        let mode = self.settings.mode_for(&Full, &white)?;
        let buffer = require_room(buffer, panel_size.row_len::<C>())?;
        if self.reshaping().is_upside_down {
            return Err(
                InputError::Unsupported("this chip cannot mirror rows that arrive once").into()
            );
        }
        if self.settings.panel().tiling == Tiling::ChosenByCommand {
            return Err(InputError::Unsupported(
                "this panel takes its rows from the bottom and the top in turn: use a frame or bands",
            )
            .into());
        }
        if self.settings.holds_select() {
            return Err(InputError::Unsupported(
                "this panel takes one half of a picture after the other: use bands, or see `Board::with_dc_heeded`",
            )
            .into());
        }
        let call = Call::begin(self)?;
        let result = call.epd.open_rows(mode, &mut white).await;
        let was_powered = call.end(result)?;
        Ok(Rows {
            epd: self,
            mode,
            buffer,
            hasher: Hasher::default(),
            was_powered,
            color: PhantomData,
        })
    }

    /// Whether each row is written to each plane through a window. Otherwise the rows are one
    /// stream into the last plane.
    fn has_row_windows(&self, mode: &CompiledMode<'_>) -> bool {
        mode.planes.as_slice().len() > 1 && self.settings.panel().chip.has_windows()
    }

    /// Returns whether the set-up started the booster.
    async fn open_rows<C: ShownOn<P>>(
        &mut self,
        mode: &CompiledMode<'_>,
        white: &mut Solid<P, C>,
    ) -> Fallible<bool, SPI, BUSY> {
        let mut plan = Plan::new();
        plan.before_picture(mode, &self.state);
        self.run(mode, &plan).await?;
        let was_powered = self.state.booster_may_be_on();
        // The rows may take long, or be dropped at any time.
        self.take(Step::PowerOff, mode).await?;
        self.state.ram_written(Ram::Lost);
        self.state.registers_written(DirtyRegisters::All);
        let mut planes = if self.has_row_windows(mode) { &[] } else { mode.planes.as_slice() };
        if let (true, [plane]) = (self.has_tiles(), planes) {
            linked_if!(Self::MAY_HAVE_TILES, self.open_tiles(plane)).await?;
            return Ok(was_powered);
        }
        while let [plane, later @ ..] = planes {
            self.play_script(mode, ScriptId::Home).await?;
            self.command(plane.opcode, &[]).await?;
            if !later.is_empty() {
                self.stream::<WINDOW_BLOCK, _>(
                    white,
                    plane,
                    &self.settings.panel().whole(),
                    self.reshaping(),
                )
                .await?;
            }
            planes = later;
        }
        Ok(was_powered)
    }

    async fn write_row<C: ShownOn<P>>(
        &mut self,
        mode: &CompiledMode<'_>,
        top: u16,
        row: &mut Row<'_, P, C>,
    ) -> Fallible<(), SPI, BUSY> {
        let window = Window { top, bottom: top + 1, ..row.panel_size().whole() };
        match mode.planes.as_slice().last().filter(|_| !self.has_row_windows(mode)) {
            Some(plane) if self.has_tiles() => {
                linked_if!(Self::MAY_HAVE_TILES, self.append_to_tiles(plane, row, window)).await
            }
            Some(plane) => {
                self.stream::<WINDOW_BLOCK, _>(row, plane, &window, self.reshaping()).await
            }
            None => self.write_windows(&mode.planes, row, &[window]).await,
        }
    }

    async fn refresh_rows(
        &mut self,
        mode: &CompiledMode<'_>,
        hasher: &Hasher,
        was_powered: bool,
    ) -> Fallible<(), SPI, BUSY> {
        self.state.refresh_chosen(None);
        self.state.registers_written(mode.dirty);
        let mut plan = Plan::new();
        // The booster must start again at its place among the maker's commands.
        if was_powered {
            plan.push(Step::SetUp);
        }
        plan.drive_glass(mode, &self.settings, true);
        self.run(mode, &plan).await?;
        let has_red = self.settings.panel().has_black_refresh;
        self.state.fully_refreshed(mode.is_remembered.then_some(Shown {
            hash: PictureHash::Whole(hasher.fingerprint()),
            red: if has_red { Red::Hashed(hasher.red_hash()) } else { Red::Unknown },
            is_mirrored: self.settings.tuning().is_mirrored,
            has_grays: false,
            ram: if mode.needs_sync || !self.has_row_windows(mode) {
                Ram::Lost
            } else {
                Ram::PICTURE
            },
        }));
        Ok(())
    }

    async fn push_row<C: ShownOn<P>>(
        &mut self,
        mode: &CompiledMode<'_>,
        hasher: &mut Hasher,
        bytes: &[u8],
    ) -> Outcome<(), SPI, BUSY> {
        let panel_size = self.settings.panel().panel_size();
        self.require_rows_intact()?;
        require(hasher.rows() < panel_size.height, "the picture has all of its rows")?;
        require_length(panel_size.row_len::<C>(), bytes.len())?;
        let call = Call::begin(self)?;
        let result =
            call.epd.write_row::<C>(mode, hasher.rows(), &mut Row::new(bytes, panel_size)).await;
        call.end(result).map(|()| hasher.add::<C>(bytes, panel_size, 1))
    }

    fn require_rows_intact(&self) -> Result<(), InputError> {
        match self.state.is_awake() {
            true => Ok(()),
            false => {
                Err(InputError::Unsupported("a push has failed, so the rows must start again"))
            }
        }
    }
}

/// Each of these fails as [`show`](crate::Epd::show) does, after which the picture must start again.
/// An [`Error::Input`](crate::Error::Input) for a wrong length sends nothing and loses nothing.
#[front_end]
impl<SPI, BUSY, DC, RST, DELAY, P, C> Rows<'_, FrontEnd<SPI, BUSY, DC, RST, DELAY, P>, C>
where
    SPI: SpiDevice,
    BUSY: BusyInput,
    DC: DataCommand<BUSY::Error>,
    RST: OutputPin<Error = BUSY::Error>,
    DELAY: DelayNs,
    P: Drivable,
    C: ShownOn<P>,
{
    /// Sends the next row, which has as many colours as the panel is wide.
    pub async fn push(&mut self, colors: impl IntoIterator<Item = C>) -> Outcome<(), SPI, BUSY> {
        pack(self.buffer, self.epd.settings.panel().panel_size(), colors.into_iter())?;
        self.epd.push_row::<C>(self.mode, &mut self.hasher, self.buffer).await
    }

    /// Sends the next row as it is [packed](crate::manual::formats), one plane's bytes after the other's.
    pub async fn push_packed(&mut self, bytes: &[u8]) -> Outcome<(), SPI, BUSY> {
        self.epd.push_row::<C>(self.mode, &mut self.hasher, bytes).await
    }

    /// Shows the picture. With rows missing it is an error, and the glass stays as it was.
    pub async fn refresh(self) -> Outcome<(), SPI, BUSY> {
        self.epd.require_rows_intact()?;
        require_length(self.epd.settings.panel().height.into(), self.pushed().into())?;
        let call = Call::begin(self.epd)?;
        let result = call.epd.refresh_rows(self.mode, &self.hasher, self.was_powered).await;
        call.end(result)
    }
}
