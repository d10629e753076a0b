//! What stands beside the library: the compiler's messages, the examples and the manual.

mod compile_errors;
mod manual;
mod panel_list;
mod pictures;
