//! `ferrule/path` and `ferrule/pathname`.

mod call;
mod node;
mod ruby;
