//! The chips that the simulator knows.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    Uc8159,
    Uc8253,
    Uc8276,
    Ssd1619a,
    Ssd1677,
    Ssd1680,
}

impl Model {
    pub fn named(name: &str) -> Self {
        match name {
            "UC8159" => Self::Uc8159,
            "UC8253" => Self::Uc8253,
            "UC8276" => Self::Uc8276,
            "SSD1619A" => Self::Ssd1619a,
            "SSD1677" => Self::Ssd1677,
            _ => Self::Ssd1680,
        }
    }

    pub fn is_solomon(self) -> bool {
        matches!(self, Self::Ssd1619a | Self::Ssd1677 | Self::Ssd1680)
    }
}
