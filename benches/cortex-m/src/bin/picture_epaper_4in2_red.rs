//! One picture on the three-colour 4.2" panel.
#![no_std]
#![no_main]

bench::show_one_frame!(Depg0420Rns19af0);
