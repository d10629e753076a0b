//! Writing pictures to glass with several chips, each of which gets its own tile.

use super::*;
use crate::command::ultrachip::encode::{cascade, force_temperature};
use crate::command::ultrachip::uc82xx::CascadeFlags;
use crate::command::{Sensor, Temperature};
use crate::controller::probe::Readable;
use crate::controller::{
    AddressTarget, Chips, PlaneWrite, Planes, Question, Reshaping, Script, Tile, Tiling, window,
};
use crate::driver::stream::WINDOW_BLOCK;
use crate::frame::geometry::Window;
use crate::frame::picture::Source;
use crate::frame::tile::TileOf;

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
    /// Being a constant, it keeps all of this out of firmware for one chip.
    pub(super) const MAY_HAVE_TILES: bool =
        !matches!(P::FIXED_DATA, Some(panel) if !panel.has_several_chips());

    #[inline]
    pub(super) fn has_tiles(&self) -> bool {
        Self::MAY_HAVE_TILES && self.settings.panel().has_several_chips()
    }

    fn tiles(&self) -> impl Iterator<Item = Tile> + use<SPI, BUSY, DC, RST, DELAY, P> {
        let panel = self.settings.panel();
        panel.tiling.tiles(panel.panel_size(), self.settings.tuning().reverses_rows_of(panel))
    }

    /// Writes a window of a picture, or with `None` all of it.
    pub(super) async fn write_tiles<S: Source<P>>(
        &mut self,
        planes: &Planes,
        picture: &mut S,
        window: Option<Window>,
    ) -> Fallible<(), SPI, BUSY> {
        let panel = self.settings.panel();
        // A Solomon chip always writes through a window.
        let is_windowed = window.is_some() || panel.chip.is_solomon();
        let window = window.unwrap_or(panel.whole());
        for plane in planes.as_slice() {
            for tile in self.tiles() {
                let Some(mut cut) = tile.cut(window) else { continue };
                window::fit_columns(&mut cut, tile.window);
                // A picture that arrives by rows has no second row to give.
                if window.rows() > 1 {
                    window::fit_rows(&mut cut, tile.window);
                }
                self.turn_to(tile.chip).await?;
                match is_windowed {
                    true => {
                        self.address_tile(&tile, AddressTarget::Write(cut, plane.opcode)).await?
                    }
                    // The 13.3" wants its select low from this command to the last pixel.
                    false => self.write(false, &[plane.opcode]).await?,
                }
                self.stream_tile(picture, plane, window, &tile, cut).await?;
                if is_windowed {
                    self.address_tile(&tile, AddressTarget::Whole).await?;
                }
            }
        }
        self.turn_to(Chips::ALL).await
    }

    /// Starts a plane on each chip, for [`append_to_tiles`](Self::append_to_tiles).
    pub(super) async fn open_tiles(&mut self, plane: &PlaneWrite) -> Fallible<(), SPI, BUSY> {
        for tile in self.tiles() {
            self.turn_to(tile.chip).await?;
            self.command(plane.opcode, &[]).await?;
        }
        self.turn_to(Chips::ALL).await
    }

    /// Gives each chip its part of the next rows.
    pub(super) async fn append_to_tiles<S: Source<P>>(
        &mut self,
        plane: &PlaneWrite,
        picture: &mut S,
        rows: Window,
    ) -> Fallible<(), SPI, BUSY> {
        for tile in self.tiles() {
            let Some(cut) = tile.cut(rows) else { continue };
            self.turn_to(tile.chip).await?;
            self.stream_tile(picture, plane, rows, &tile, cut).await?;
        }
        self.turn_to(Chips::ALL).await
    }

    /// Reads the first chip's sensor, and gives all chips that temperature.
    pub(super) async fn share_temperature(&mut self) -> Fallible<(), SPI, BUSY> {
        let Ok(chip) = Readable::of(self.settings.panel().chip) else { return Ok(()) };
        let (panel, tuning) = (self.settings.panel(), self.settings.tuning());
        let script =
            Question::SharedTemperature.script(&self.settings.full_mode().spec(panel, tuning));
        self.play(script.bytes()).await?;
        let sensed: Temperature = self.fetch(&chip.temperature(Sensor::Internal), |_| ()).await?;
        let flags = CascadeFlags::CLOCK_OUTPUT | CascadeFlags::FORCED_TEMPERATURE;
        for command in [cascade::<()>(flags), force_temperature(sensed)] {
            self.command(command.opcode(), command.data()).await?;
        }
        Ok(())
    }

    async fn turn_to(&mut self, chips: Chips) -> Fallible<(), SPI, BUSY> {
        match self.settings.panel().tiling {
            Tiling::TwoSelects | Tiling::FourSelects => self.address_chips(chips),
            Tiling::ChosenByCommand => {
                let choice = if chips == Chips::ALL { 0 } else { chips.0 };
                self.command(Tiling::CHOOSE, &[choice]).await?
            }
            // The opcodes say which chip is meant.
            Tiling::Cascade | Tiling::OneChip => {}
        }
        Ok(())
    }

    async fn address_tile(
        &mut self,
        tile: &Tile,
        target: AddressTarget,
    ) -> Fallible<(), SPI, BUSY> {
        let mut script = Script::empty();
        window::address_tile(
            &mut script,
            self.settings.panel(),
            self.settings.tuning(),
            tile,
            target,
        );
        self.play(script.bytes()).await
    }

    /// Sends `cut`, which is the part of `window` on this tile.
    async fn stream_tile<S: Source<P>>(
        &mut self,
        picture: &mut S,
        plane: &PlaneWrite,
        window: Window,
        tile: &Tile,
        cut: Window,
    ) -> Fallible<(), SPI, BUSY> {
        // These chips take just their own 396 pixels of a row, which is one byte less than 50 columns
        // make. A cascade's chips both take the whole byte of the seam.
        let is_chosen = self.settings.panel().tiling == Tiling::ChosenByCommand;
        let mut part = TileOf {
            picture,
            window,
            shift: if is_chosen { tile.overlap } else { 0 },
            is_folded: is_chosen,
            is_upside_down: self.reshaping().is_upside_down,
        };
        let reshaping = Reshaping { trim: is_chosen.into(), is_upside_down: false };
        self.stream::<WINDOW_BLOCK, _>(&mut part, plane, &cut, reshaping).await
    }
}
