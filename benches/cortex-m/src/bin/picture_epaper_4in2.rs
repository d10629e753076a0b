//! One picture on the 4.2" panel.
#![no_std]
#![no_main]

bench::show_one_frame!(Depg0420Bnu276f14);
