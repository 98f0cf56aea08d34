//! The binary and the library, driven as their users drive them. One program, so that it is linked once.

mod commands;
mod damage;
mod devices;
mod faults;
mod interruptions;
mod library;
mod lineage;
mod manual;
mod measures;
mod named_files;
mod released;
mod resaved;
mod resume;
mod run;
mod support;
mod sweep;
mod tools;
mod units;
