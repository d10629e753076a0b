//! The drivers, on simulated and on mocked hardware.

mod any_panel;
mod black;
mod blank_otp;
mod boards;
mod borders;
mod changes;
mod changing_scenes;
mod color_glass;
mod exchanged_planes;
mod external_panel;
mod faults;
mod missing_wires;
mod mocks;
mod model;
mod partial;
mod programs;
mod reads;
mod red_wins;
mod resume;
mod rows;
mod sensors;
mod sequences;
mod show;
mod supply;
mod tuning;
mod waiting;
