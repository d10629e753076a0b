//! A ratatui screen on a simulated 4.2" panel, through mousefood. Each tick is a partial update.

use std::error::Error;
use std::sync::mpsc;

use epaper::panels::Depg0420Bnu276f14 as Screen;
use epaper::sim::Simulator;
use epaper::{Frame, OwnedFrame, Refresh, RgbTarget};
use mousefood::prelude::*;
use ratatui::Terminal;
use ratatui::layout::{Constraint, Layout};
use ratatui::widgets::{Block, Gauge, Paragraph};

type Display = RgbTarget<OwnedFrame<Screen, { Frame::<Screen>::LEN }>>;

fn main() -> Result<(), Box<dyn Error>> {
    for (refresh, bytes) in run(&Simulator::new(Screen))? {
        println!("{refresh:?}, {bytes} bytes");
    }
    Ok(())
}

/// Gives each refresh and its bytes on the bus.
fn run(sim: &Simulator<Screen>) -> Result<Vec<(Refresh, u64)>, Box<dyn Error>> {
    // The callback cannot return an error, so it sends its result.
    let (mut epd, (sender, results)) = (sim.epd(), mpsc::channel());
    let config = EmbeddedBackendConfig {
        flush_callback: Box::new(move |display: &mut Display| {
            let _ = sender.send(epd.update(display.frame()));
        }),
        color_theme: ColorTheme {
            foreground: Rgb888::new(0, 0, 0),
            background: Rgb888::new(255, 255, 255),
            ..ColorTheme::default()
        },
        ..Default::default()
    };
    let mut display = Display::new(OwnedFrame::new());
    let mut terminal = Terminal::new(EmbeddedBackend::new(&mut display, config))?;

    let mut refreshes = Vec::new();
    for litres in (100..140).step_by(8) {
        sim.clear_traffic();
        terminal.draw(|frame| draw(frame, litres))?;
        refreshes.push((results.try_recv()??, sim.traffic().bytes));
    }
    Ok(refreshes)
}

fn draw(frame: &mut ratatui::Frame<'_>, litres: u16) {
    let [top, bottom] =
        Layout::vertical([Constraint::Length(3), Constraint::Fill(1)]).areas(frame.area());
    frame.render_widget(
        Gauge::default().block(Block::bordered().title("Tank")).percent(litres / 2),
        top,
    );
    frame.render_widget(
        Paragraph::new(format!("{litres} litres")).block(Block::bordered().title("Greenhouse")),
        bottom,
    );
}

#[test]
fn each_tick_after_the_first_is_a_small_partial_update() {
    let sim = Simulator::new(Screen);
    let refreshes = run(&sim).unwrap();
    assert_eq!((refreshes.len(), refreshes[0].0), (5, Refresh::Full));
    assert!(
        refreshes[1..].iter().all(|&(refresh, bytes)| refresh == Refresh::Partial && bytes < 3000),
        "{refreshes:?}"
    );
    let black = sim.glass().pixels().iter().filter(|&&pixel| pixel == Rgb888::new(0, 0, 0)).count();
    assert!((2000..20_000).contains(&black) && sim.violations().is_empty(), "{black}");
}
