//! `toMarkdown`: the last stage, which writes GitHub-flavoured Markdown.
//!
//! It writes no raw HTML. All text goes through `escape`, or between backticks that it cannot end,
//! and all addresses through `targets`. Markdown nests less freely than HTML, so this stage is its
//! own guard: an element that cannot stand where it is keeps only its text.

mod bare_addresses;
mod blocks;
mod delimiters;
mod escape;
mod grid;
mod inline;
mod notes;
mod pieces;
mod plain_urls;
mod spelling;
mod targets;
mod tex;
mod writer;

pub(super) use bare_addresses::Links;
pub(super) use writer::Markdown;
