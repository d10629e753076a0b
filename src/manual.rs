//! The manual: the pages of `docs/`, whose samples are compiled and run as tests.

macro_rules! pages {
    ($($module:ident: $file:literal,)*) => {$(
        // The first definition of a link wins, which keeps links between pages within rustdoc.
        #[doc = include_str!("manual_links.md")]
        #[doc = include_str!(concat!("../docs/", $file, ".md"))]
        pub mod $module {}
    )*};
}

pages! {
    adding_a_panel: "adding-a-panel",
    architecture: "architecture",
    command_line: "command-line",
    commands: "commands",
    drawing: "drawing",
    formats: "formats",
    from_epd_waveshare: "from-epd-waveshare",
    getting_started: "getting-started",
    how_e_paper_works: "how-e-paper-works",
    memory: "memory",
    panel_list: "panel-list",
    panels: "panels",
    performance: "performance",
    refresh: "refresh",
    sleep: "sleep",
    testing: "testing",
    troubleshooting: "troubleshooting",
    wiring: "wiring",
}
