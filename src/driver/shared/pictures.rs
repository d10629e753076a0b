//! The calls that change what the glass shows.

use core::task::Poll;
use core::time::Duration;

use super::call::Call;
use super::*;
use crate::color::{AcepColor, ColorKind, Layout, Mono};
use crate::driver::mode::sealed::Compile;
use crate::driver::plan::{Fallback, PictureHash, Ram, Shown, Write};
use crate::frame::Picture;
use crate::frame::changes::fingerprint::Fingerprint;
use crate::frame::picture::Source;
use crate::frame::solid::Solid;
use crate::input::InputError;
use crate::mode::{Full, Mode, Partial, Refresh};
use crate::panels::ShownOn;
use crate::panels::sealed::Updates;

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
    /// Shows a picture with a [`Full`] refresh: wakes the chip, sends, waits, and switches the booster off.
    ///
    /// # Errors
    /// A bus or pin error, [`Error::Timeout`](crate::Error::Timeout), or [`Error::NoResponse`](crate::Error::NoResponse) if no panel is connected.
    /// On an [`AnyPanel`](crate::AnyPanel), also [`Error::Input`](crate::Error::Input) for a mode, size or colours that it lacks.
    pub async fn show<X>(&mut self, mut picture: X) -> Outcome<(), SPI, BUSY>
    where
        X: Picture<P, Color: ShownOn<P>>,
    {
        self.present(&Full, &mut picture, true).await.map(drop)
    }

    /// Makes the whole glass one colour with a full refresh, with no frame.
    ///
    /// # Errors
    /// As for [`show`](Self::show).
    pub async fn clear(&mut self, color: P::Native) -> Outcome<(), SPI, BUSY> {
        self.show(Solid::new(color, self.settings.panel().panel_size())).await
    }

    /// Clears ACeP glass of ghosts with a refresh to its cleaning code, which leaves it taupe.
    ///
    /// # Errors
    /// As for [`show`](Self::show), and [`Error::Input`](crate::Error::Input) on the 7.3", whose code
    /// is reported to be unpredictable. Only the 4" and the 5.65" can be cleaned.
    pub async fn clean(&mut self) -> Outcome<(), SPI, BUSY>
    where
        AcepColor: ShownOn<P>,
    {
        let panel = self.settings.panel();
        let code =
            panel.clean_code().ok_or(InputError::Unsupported("this glass has no cleaning code"))?;
        self.show(Solid::<P, AcepColor>::of_code(code, panel.panel_size())).await
    }

    /// Shows a picture without flashing, sends only what changed, and returns which refresh it made.
    /// The panel needs [`HasPartial`](crate::panels::HasPartial), or is an [`AnyPanel`](crate::AnyPanel).
    ///
    /// It makes a full one when it does not know what the glass shows, when the chip has lost its
    /// RAM, and after the [partial limit](Self::set_partial_limit). [`last_fallback`](Self::last_fallback)
    /// tells which it was. If nothing changed, it sends nothing.
    ///
    /// # Errors
    /// As for [`show`](Self::show).
    pub async fn update<X>(&mut self, mut picture: X) -> Outcome<Refresh, SPI, BUSY>
    where
        P: Updates,
        X: Picture<P, Color = Mono>,
    {
        self.present(&Partial, &mut picture, true).await
    }

    /// Shows a picture in any [mode](crate::mode), and returns which refresh it made.
    ///
    /// # Errors
    /// As for [`show`](Self::show).
    pub async fn show_with<M, X>(&mut self, mode: M, mut picture: X) -> Outcome<Refresh, SPI, BUSY>
    where
        X: Picture<P>,
        M: Mode<P, X::Color>,
    {
        self.present(&mode, &mut picture, true).await
    }

    /// Like [`show_with`](Self::show_with), but returns as soon as the glass has begun to change.
    ///
    /// Go on with [`poll`](Self::poll), then [`finish`](Self::finish).
    ///
    /// # Errors
    /// As for [`show`](Self::show).
    pub async fn start<M, X>(&mut self, mode: M, mut picture: X) -> Outcome<Refresh, SPI, BUSY>
    where
        X: Picture<P>,
        M: Mode<P, X::Color>,
    {
        let refresh = self.present(&mode, &mut picture, false).await?;
        if let Some(window) = self.state.last_shown().and_then(Shown::lone_window) {
            self.state.window_hashed(Fingerprint::of_window(&mut picture, window));
            self.distrust_if_varied(&picture);
        }
        Ok(refresh)
    }

    /// Looks at BUSY once. When the refresh is over, it switches the booster off, which takes up to
    /// some 150 ms, and returns `Ready`.
    ///
    /// The driver has no clock, so `elapsed` is the time since [`start`](Self::start).
    ///
    /// # Errors
    /// A bus or pin error, or [`Error::Timeout`](crate::Error::Timeout) once `elapsed` is past the refresh timeout.
    pub async fn poll(&mut self, elapsed: Duration) -> Outcome<Poll<()>, SPI, BUSY> {
        let call = Call::begin(self)?;
        let result = call.epd.end_if_over(elapsed).await;
        call.end(result)
    }

    async fn end_if_over(&mut self, elapsed: Duration) -> Fallible<Poll<()>, SPI, BUSY> {
        if self.state.is_refreshing() && self.look(elapsed)?.is_pending() {
            return Ok(Poll::Pending);
        }
        self.state.work_waited_out();
        self.end_refresh().await.map(Poll::Ready)
    }

    /// Completes what [`start`](Self::start) began, and waits if it must.
    ///
    /// A partial refresh needs its pixels once more afterwards. If this is left out, or `picture`
    /// has changed since, the next update is a full refresh.
    ///
    /// # Errors
    /// A bus or pin error, or [`Error::Timeout`](crate::Error::Timeout).
    pub async fn finish<X: Picture<P>>(&mut self, mut picture: X) -> Outcome<(), SPI, BUSY> {
        let call = Call::begin(self)?;
        picture.rewind();
        let owed = call.epd.write_owed(&mut picture);
        let result = match (call.epd.end_refresh().await, owed) {
            (Ok(()), Some(write)) => call.epd.restore_ram(&mut picture, write).await.map(drop),
            (ended, _) => ended,
        };
        call.epd.distrust_if_varied(&picture);
        call.end(result)
    }

    /// Gives the driver the picture that the glass shows, so that partial refreshes can go on after
    /// the chip has lost its RAM. The glass does not change. It sends as much as a full refresh does,
    /// or nothing if RAM is intact or the next update must be a full one anyway.
    ///
    /// Returns `false`, and sends nothing, if the driver does not know the glass to show this
    /// picture. After a window of [`Bands`](crate::Bands) it cannot check, and takes the caller's word.
    ///
    /// # Errors
    /// A bus or pin error, or [`Error::Timeout`](crate::Error::Timeout).
    pub async fn restore<X>(&mut self, mut previous: X) -> Outcome<bool, SPI, BUSY>
    where
        Mono: ShownOn<P>,
        X: Picture<P, Color = Mono>,
    {
        self.settings.mode_for(&Full, &previous)?;
        let call = Call::begin(self)?;
        previous.rewind();
        let result = match call.epd.end_refresh().await {
            Ok(()) => call.epd.restore_ram(&mut previous, Write::PictureToBothPlanes).await,
            Err(fault) => Err(fault),
        };
        call.epd.distrust_if_varied(&previous);
        call.end(result)
    }

    /// Why the last picture got a full refresh although its mode asked for less, as when
    /// [`update`](Self::update) flashes. It is `None` if the picture got what its mode asked for.
    ///
    /// ```
    /// use epaper::{Fallback, Frame, Refresh, panels::Depg0420Bnu276f14 as Screen};
    ///
    /// # let mut epd = epaper::sim::Simulator::new(Screen).epd();
    /// # let mut buffer = vec![0; Frame::<Screen>::LEN];
    /// # let frame = Frame::<Screen>::new(&mut buffer)?;
    /// assert_eq!(epd.update(&frame)?, Refresh::Full);
    /// assert_eq!(epd.last_fallback(), Some(Fallback::UnknownPicture));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn last_fallback(&self) -> Option<Fallback> {
        self.state.last_fallback()
    }

    async fn present<M: Compile<P, S::Stored>, S: Source<P>>(
        &mut self,
        mode: &M,
        picture: &mut S,
        waits: bool,
    ) -> Outcome<Refresh, SPI, BUSY> {
        let mode = self.settings.mode_for(mode, picture)?;
        let call = Call::begin(self)?;
        let result = call.epd.refresh::<M, S>(mode, picture, waits).await;
        call.epd.distrust_if_varied(picture);
        call.end(result)
    }

    /// What a refresh that was started still needs of `picture`, if it is the same picture.
    fn write_owed<S: Source<P>>(&self, picture: &mut S) -> Option<Write> {
        let is_suitable = matches!(S::Stored::KIND, ColorKind::Mono | ColorKind::TriColor)
            && picture.panel_size() == self.settings.panel().panel_size();
        let shown = self.state.last_shown().filter(|_| is_suitable)?;
        match (shown.hash, shown.ram) {
            (PictureHash::Whole(_), Ram::OutOfSync(_)) => Some(Write::PictureToBothPlanes),
            // Nothing outside the window was checked against the glass, so nothing there is written.
            (PictureHash::OfWindow(hash), Ram::OutOfSync(window)) => {
                (Fingerprint::of_window(picture, window) == hash).then_some(Write::SyncWindows)
            }
            _ => None,
        }
    }

    /// The glass and the planes may each hold another of the pictures that a closure has drawn.
    fn distrust_if_varied(&mut self, picture: &impl Source<P>) {
        if picture.has_varied() {
            self.state.picture_lost();
        }
    }
}
