//! The Node-API binding. Its functions convert their arguments and call a core crate; the
//! TypeScript in `src/` has checked their types.

mod bare;
mod dh;
mod encoding;
mod failure;
mod format;
mod heap;
mod html;
mod lz4;
mod path;
mod pool;
mod strings;
mod task;
mod text;
