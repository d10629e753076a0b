//! Tests that span the layers and need their private types. The others are in `tests/suite`.

mod history;
mod planning;
mod scripts;
