//! The panels with an SSD1682.

use crate::chip::Ssd1682;
use crate::panels::declare::panels;
use crate::panels::{Drive, Setup};
use crate::setup;

const E0213A367: Setup<Ssd1682> = setup![Ssd1682;
    0x37 => [0x40, 0x80, 0x03, 0x0e], // display options
];

panels! {
    Ssd1682:

    /// Its drivers avoid deep sleep, which loses the RAM.
    E0213a367 {
        "E0213A367", 2.13 inches, 122 x 250, Mono;
        sold_as: "Heltec Wireless Paper, later production",
            "Heltec Vision Master E213, later production", "Heltec Mesh Solar";
        flex: "HINK-E0213A162-A1";
        with: with_setup(E0213A367);
        Full by "Meshtastic";
        Partial by "Meshtastic": Drive::stored();
    }
}
