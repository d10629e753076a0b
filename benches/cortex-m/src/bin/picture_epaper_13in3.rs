//! One picture on the 13.3" panel.
#![no_std]
#![no_main]

bench::show_one_frame!(Depg1330Bns770f0);
