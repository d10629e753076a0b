//! What the manual's own doctests cannot check.

use std::fs;
use std::path::Path;

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

/// It needs a real HAL, so CI compiles it there and not as a doctest.
#[test]
fn the_readmes_firmware_is_taken_from_the_rp2040_example() {
    let (readme, firmware) = (read("README.md"), read("examples/firmware/rp2040/src/bin/hello.rs"));
    let sample = readme.split("```rust,ignore").nth(1).unwrap().split("```").next().unwrap();
    let mut compiled = firmware.lines().map(str::trim);
    for line in sample.lines().filter(|line| !line.is_empty()) {
        assert!(compiled.any(|compiled| compiled == line), "hello.rs lacks `{line}`");
    }
}
