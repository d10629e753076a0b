//! One picture on the 7.5" panel.
#![no_std]
#![no_main]

bench::show_one_frame!(Depg0750Rhu590f1);
