//! One picture on the 3.52" panel.
#![no_std]
#![no_main]

bench::show_one_frame!(Se0352n14);
