//! Names the linker script. `rustflags` in the Cargo config would be lost whenever RUSTFLAGS is set.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-link-arg-bins=-Tlinkall.x");
}
